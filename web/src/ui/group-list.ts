import type { FaceGroup } from "../views/view";
import { element, stepTo, swatch } from "./dom";

const ROW_REMS = 3;
const SPARE_ROWS = 6;

/** A list box that holds only the rows in sight, since a part can have thousands of features. */
export class GroupList {
  private readonly rows = element("div", { className: "rows" });
  private groups: FaceGroup[] = [];
  private current = -1;

  constructor(
    private readonly box: HTMLElement,
    onChoose: (group: FaceGroup) => void,
  ) {
    const choose = (index: number | undefined) => {
      const group = this.groups[index ?? -1];
      if (group) onChoose(group);
      return group !== undefined;
    };
    box.append(this.rows);
    box.addEventListener("scroll", () => this.fill());
    new ResizeObserver(() => this.fill()).observe(box);
    this.rows.addEventListener("click", ({ clientY }) => {
      choose(Math.floor((clientY - this.rows.getBoundingClientRect().top) / rowHeight()));
    });
    box.addEventListener("keydown", (event) => {
      if (choose(stepTo(event.key, this.current, this.groups.length))) event.preventDefault();
    });
  }

  show(groups: FaceGroup[]): void {
    this.groups = groups;
    this.rows.style.height = `${groups.length * ROW_REMS}rem`;
    this.box.scrollTop = 0;
    this.mark(undefined);
  }

  /** Marks a group's row, and scrolls the list, but not the page, to it. */
  mark(group: FaceGroup | undefined): void {
    this.current = group ? this.groups.indexOf(group) : -1;
    if (this.current >= 0) {
      const top = this.current * rowHeight();
      const least = top + rowHeight() - this.box.clientHeight;
      this.box.scrollTop = Math.min(Math.max(this.box.scrollTop, least), top);
      this.box.setAttribute("aria-activedescendant", `row-${this.current}`);
    } else {
      this.box.removeAttribute("aria-activedescendant");
    }
    this.fill();
  }

  private fill(): void {
    const { scrollTop, clientHeight } = this.box;
    const first = Math.max(0, Math.floor(scrollTop / rowHeight()) - SPARE_ROWS);
    const end = Math.ceil((scrollTop + clientHeight) / rowHeight()) + SPARE_ROWS;
    const rows = this.groups.slice(first, end).map((group, at) => this.row(group, first + at));
    this.rows.replaceChildren(...rows);
  }

  private row({ title, note, paint }: FaceGroup, index: number): HTMLElement {
    const row = element(
      "div",
      {
        id: `row-${index}`,
        role: "option",
        title: `${title}: ${note}`,
        ariaSelected: String(index === this.current),
        ariaPosInSet: String(index + 1),
        ariaSetSize: String(this.groups.length),
      },
      swatch(paint),
      element("span", {}, title),
      element("small", {}, note),
    );
    row.style.top = `${index * ROW_REMS}rem`;
    row.style.height = `${ROW_REMS}rem`;
    return row;
  }
}

function rowHeight(): number {
  return ROW_REMS * parseFloat(getComputedStyle(document.documentElement).fontSize);
}
