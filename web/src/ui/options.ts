import type { Kind } from "../files/kind";
import type { Query } from "../service/client";
import type { Model } from "../service/schema";
import { byId } from "./dom";

const DEFAULT_MODEL = "machining";

/** The form whose fields are the request's parameters, under the same names. */
export class Options {
  private readonly form = byId("options", HTMLFormElement);
  private readonly model = byId("model", HTMLSelectElement);

  constructor(private readonly onChange: () => void) {
    this.form.addEventListener("submit", (event) => event.preventDefault());
    this.form.addEventListener("change", () => {
      if (this.form.reportValidity()) onChange();
    });
  }

  /** Empty and invalid fields are left to the service's defaults. */
  get query(): Query {
    const fields = this.form.querySelectorAll<HTMLInputElement>("[name]:enabled:valid");
    const given = [...fields].filter((one) => (one.type === "checkbox" ? one.checked : one.value));
    return Object.fromEntries(given.map(({ name, value }) => [name, value]));
  }

  /** Shows the controls, here and elsewhere, whose `data-routes` and `data-kind` fit. */
  fitTo(route: string, kind: Kind | undefined): void {
    for (const holder of document.querySelectorAll<HTMLElement>("[data-routes]")) {
      const { routes = "", kind: needed = kind } = holder.dataset;
      holder.hidden = !routes.split(" ").includes(route) || needed !== kind;
      for (const field of holder.querySelectorAll("input, select")) {
        field.toggleAttribute("disabled", holder.hidden);
      }
    }
  }

  offer(models: Model[]): void {
    this.model.replaceChildren(
      ...models.map(({ name, description }) => {
        const option = new Option(name, name, false, name === DEFAULT_MODEL);
        return Object.assign(option, { title: description });
      }),
    );
  }

  /** For a new file. The model is a matter of the user, not of the file, so it stays. */
  reset(): void {
    const model = this.model.value;
    this.form.reset();
    this.model.value = model;
  }

  set(name: string, value: string): void {
    const field = this.form.elements.namedItem(name);
    if (field instanceof HTMLInputElement || field instanceof HTMLSelectElement)
      field.value = value;
  }

  /** The unticked checkboxes that an error's `detail` recommends, as in "Try heal=true". */
  recommendedBy(detail: string): { label: string; apply: () => void }[] {
    const boxes = this.form.querySelectorAll<HTMLInputElement>("[data-remedy]:enabled");
    return [...boxes]
      .filter((box) => !box.checked && detail.includes(`${box.name}=true`))
      .map((box) => ({
        label: box.dataset.remedy ?? "",
        apply: () => {
          box.checked = true;
          this.onChange();
        },
      }));
  }
}
