import type { Paint } from "../scene/picture";
import type { Fact } from "../views/view";

export function byId<T extends HTMLElement>(id: string, Type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof Type)) throw new Error(`The page has no ${Type.name} #${id}.`);
  return found;
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function swatch({ color, pattern }: Paint): HTMLElement {
  const [red, green, blue] = color;
  const tone = 0.3 * red + 0.59 * green + 0.11 * blue < 128 ? "dark" : "light";
  const made = element("span", { className: `swatch ${tone}` });
  made.dataset.pattern = pattern;
  made.style.backgroundColor = `rgb(${color.join(" ")})`;
  return made;
}

export function showFacts(list: HTMLElement, facts: Fact[]): void {
  const entry = ([name, value]: Fact) =>
    element("div", {}, element("dt", {}, name), element("dd", { title: value }, value || "–"));
  list.replaceChildren(...facts.map(entry));
}

/** Where an arrow key, Home or End leads among `count` items, if the key is one of those. */
export function stepTo(key: string, from: number, count: number): number | undefined {
  const to = {
    ArrowUp: from - 1,
    ArrowLeft: from - 1,
    ArrowDown: from + 1,
    ArrowRight: from + 1,
    PageUp: from - 10,
    PageDown: from + 10,
    Home: 0,
    End: count - 1,
  }[key];
  return to === undefined ? undefined : Math.max(0, Math.min(to, count - 1));
}
