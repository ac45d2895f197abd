import type { Picture } from "../scene/picture";
import { Viewer } from "../scene/viewer";
import type { FaceGroup, Result } from "../views/view";
import { byId, element, showFacts, swatch } from "./dom";
import { GroupList } from "./group-list";
import { followPointer } from "./pointer";

/** Shows a result, and keeps the picture, the legend, the list and the chosen face in step. */
export class Results {
  private readonly canvas = byId("canvas", HTMLCanvasElement);
  private readonly viewer = Viewer.create(this.canvas);
  private readonly number = byId("face-number", HTMLInputElement);
  private readonly list = new GroupList(byId("list", HTMLElement), (group) => {
    this.choose(group.faces[0], group);
  });
  private readonly legend = new Map<FaceGroup, HTMLElement>();
  private result?: Result;
  private face?: number;
  private group?: FaceGroup;

  constructor() {
    const { canvas, viewer, number } = this;
    const reset = byId("reset", HTMLElement);
    const layers = byId("layers", HTMLElement);
    canvas.hidden = reset.hidden = layers.hidden = !viewer;
    byId("no-webgl", HTMLElement).hidden = viewer !== undefined;
    if (viewer) {
      const nameOf = (face: number) => this.result?.faces?.describe(face)[0]?.[1];
      followPointer(canvas, viewer, (face) => this.choose(face), nameOf);
      reset.addEventListener("click", () => viewer.resetCamera());
      layers.addEventListener("change", () => this.applyLayers());
    }

    byId("previous", HTMLElement).addEventListener("click", () => this.step(-1));
    byId("next", HTMLElement).addEventListener("click", () => this.step(1));
    number.addEventListener("change", () => {
      if (number.reportValidity()) this.choose(number.value ? number.valueAsNumber : undefined);
    });
    canvas.addEventListener("keydown", ({ key, ctrlKey, metaKey, altKey }) => {
      const step = { n: 1, p: -1 }[key.toLowerCase()];
      if (step && !ctrlKey && !metaKey && !altKey) this.step(step);
    });
    document.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") this.choose(undefined);
    });
  }

  /** Before another part or solid, which the view must be fitted to. */
  forget(): void {
    this.show(undefined);
    this.viewer?.forget();
  }

  preview(picture: Picture): void {
    this.viewer?.show(picture);
  }

  show(result: Result | undefined): void {
    this.result = result;
    this.applyLayers();
    this.viewer?.show(result?.picture);
    const { facts = [], warnings = [], faces, legend, list } = result ?? {};
    showFacts(byId("facts", HTMLElement), facts);
    const notes = [...new Set(warnings)].map((warning) => element("li", {}, warning));
    byId("warnings", HTMLElement).replaceChildren(...notes);

    byId("inspector", HTMLElement).classList.toggle("unused", !faces);
    byId("face-noun", HTMLElement).textContent = faces?.noun ?? "Face";
    this.number.max = String((faces?.count ?? 1) - 1);

    this.legend.clear();
    for (const group of legend?.groups ?? []) this.legend.set(group, this.legendButton(group));
    byId("legend", HTMLElement).replaceChildren(...this.legend.values());
    showSection("legend", legend);
    showSection("list", list);
    this.list.show(list?.groups ?? []);
    this.choose(undefined);
  }

  private applyLayers(): void {
    const off = document.querySelectorAll<HTMLInputElement>("#layers :enabled:not(:checked)");
    this.viewer?.hide(new Set([...off].map((box) => box.name)));
  }

  private legendButton(group: FaceGroup): HTMLElement {
    const { paint, title, note, faces } = group;
    const onclick = () => this.choose(undefined, this.group === group ? undefined : group);
    const count = element("small", {}, String(faces.length));
    const properties = { type: "button", ariaLabel: `${title}, ${note}`, onclick } as const;
    return element("button", properties, swatch(paint), element("span", {}, title), count);
  }

  /** Goes through the chosen group's faces, or else through all. */
  private step(by: number): void {
    const within = this.group && this.group.faces.length > 1 ? this.group : undefined;
    const faces = within?.faces ?? [...Array(this.result?.faces?.count ?? 0).keys()];
    const from = this.face === undefined ? Math.min(0, -by) : faces.indexOf(this.face);
    this.choose(faces.at((from + by) % faces.length), within, "face");
  }

  private choose(face: number | undefined, group?: FaceGroup, lit: "group" | "face" = "group") {
    const faces = this.result?.faces;
    if (!faces || (face !== undefined && face >= faces.count)) face = undefined;
    this.face = face;
    this.group = group;
    const alone = face === undefined ? [] : [face];
    this.viewer?.choose(group && lit === "group" ? group.faces : alone);

    this.number.value = alone.join();
    const blank = faces?.describe(0).map(([name]): [string, string] => [name, ""]) ?? [];
    showFacts(
      byId("face-facts", HTMLElement),
      faces && face !== undefined ? faces.describe(face) : blank,
    );
    for (const [own, button] of this.legend) button.ariaPressed = String(own === group);
    const listed = this.result?.list?.groups ?? [];
    const holdsFace = (own: FaceGroup) => own.faces.includes(face ?? -1);
    this.list.mark(listed.find((own) => own === group) ?? listed.find(holdsFace));
  }
}

function showSection(name: string, content: Result["list"]): void {
  byId(`${name}-section`, HTMLElement).hidden = !content?.groups.length;
  byId(`${name}-title`, HTMLElement).textContent = content?.title ?? "";
}
