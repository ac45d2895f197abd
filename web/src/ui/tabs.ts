import type { Kind } from "../files/kind";
import type { View } from "../views/view";
import { byId, element, stepTo } from "./dom";

/** One tab for each view. Arrows only move the focus, since opening a view starts a job. */
export class Tabs {
  private readonly tabs: Map<View, HTMLElement>;

  constructor(views: View[], onChoose: (view: View) => void) {
    const tabOf = (view: View) =>
      element(
        "button",
        { type: "button", role: "tab", id: `tab-${view.route}`, onclick: () => onChoose(view) },
        view.title,
      );
    this.tabs = new Map(views.map((view) => [view, tabOf(view)]));
    const tabs = [...this.tabs.values()];
    const list = byId("tabs", HTMLElement);
    list.append(...tabs);
    list.addEventListener("keydown", (event) => {
      const from = tabs.findIndex((tab) => tab === event.target);
      const to = tabs[stepTo(event.key, from, tabs.length) ?? -1];
      if (to) event.preventDefault();
      to?.focus();
    });
  }

  /** A view that does not take `kind` is dimmed but still opens, since the kind is a guess. */
  mark(current: View, kind: Kind | undefined): void {
    for (const [view, tab] of this.tabs) {
      const isUnfit = kind !== undefined && !view.takes.includes(kind);
      tab.ariaSelected = String(view === current);
      tab.tabIndex = view === current ? 0 : -1;
      tab.classList.toggle("unfit", isUnfit);
      tab.title = isUnfit ? "Not for this kind of file" : "";
    }
    byId("view", HTMLElement).setAttribute("aria-labelledby", `tab-${current.route}`);
  }
}
