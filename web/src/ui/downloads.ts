import type { Part } from "../files/part";
import type { Client, Query } from "../service/client";
import { curlLine } from "../service/curl";
import type { Problem } from "../service/problem";
import type { View } from "../views/view";
import { byId, element } from "./dom";
import { Activity, type Remedy } from "./status";

const COPIED_FOR = 1500; // ms
/** The browser needs a download's address until it has begun to save. */
const ADDRESS_LIFE = 60_000; // ms

/** The Download button, and the curl line that gives the same file. */
export class Downloads {
  private readonly format = byId("format", HTMLSelectElement);
  private readonly curl = byId("curl", HTMLElement);
  private readonly activity = new Activity("download-progress");
  private subject?: { part: Part; view: View; query: Query };

  constructor(
    private readonly client: Client,
    remediesFor: (problem: Problem) => Remedy[],
  ) {
    this.format.addEventListener("change", () => this.showCurl());
    byId("download", HTMLElement).addEventListener("click", () => this.download(remediesFor));
    byId("copy", HTMLElement).addEventListener("click", () => void this.copy());
  }

  offer(part: Part, view: View, query: Query): void {
    if (view !== this.subject?.view) {
      const formats = Object.entries(view.formats);
      this.format.replaceChildren(...formats.map(([value, name]) => new Option(name, value)));
    }
    this.subject = { part, view, query };
    this.showCurl();
  }

  private request() {
    if (!this.subject) return undefined;
    const { part, view, query } = this.subject;
    const format = this.format.value;
    const name = part.outputName(view.route, format);
    return { part, route: view.route, query: { ...query, format }, name };
  }

  private showCurl(): void {
    const request = this.request();
    if (!request) return;
    const { part, route, query, name } = request;
    this.curl.textContent = curlLine(part, route, query, name, this.client.hasKey);
  }

  private download(remediesFor: (problem: Problem) => Remedy[]): void {
    const request = this.request();
    if (!request) return;
    const { part, route, query, name } = request;
    void this.activity.run(async (task) => {
      const { bytes } = await part.post(route, query, "Preparing the download", task);
      const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
      element("a", { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE);
    }, remediesFor);
  }

  private async copy(): Promise<void> {
    const button = byId("copy", HTMLElement);
    try {
      await navigator.clipboard.writeText(this.curl.textContent);
      button.textContent = "Copied";
    } catch {
      // A page that came over plain HTTP from another machine has no clipboard.
      getSelection()?.selectAllChildren(this.curl);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), COPIED_FOR);
  }
}
