import { Part } from "./files/part";
import { Client, parseJson, type Task } from "./service/client";
import type { Problem } from "./service/problem";
import type { Model } from "./service/schema";
import { byId } from "./ui/dom";
import { Downloads } from "./ui/downloads";
import { watchFileSources } from "./ui/file-sources";
import { askForKey } from "./ui/key-dialog";
import { Options } from "./ui/options";
import { Results } from "./ui/results";
import { Activity } from "./ui/status";
import { Tabs } from "./ui/tabs";
import { complex } from "./views/complex";
import { grids } from "./views/grids";
import { segments } from "./views/segments";
import { subdivision } from "./views/subdivision";
import type { View } from "./views/view";

/** A new kind of file opens in the first view that takes it. */
const VIEWS = [segments, grids, subdivision, complex];

/** Holds the open part and the current view, and loads the one for the other. */
export class App {
  private readonly client = new Client(askForKey);
  private readonly activity = new Activity("progress");
  private readonly results = new Results();
  private readonly options = new Options(() => this.refresh());
  private readonly remediesFor = (problem: Problem) => this.options.recommendedBy(problem.message);
  private readonly downloads = new Downloads(this.client, this.remediesFor);
  private readonly tabs = new Tabs(VIEWS, (view) => {
    this.view = view;
    this.refresh();
  });
  private view: View = segments;
  private part?: Part;
  private models?: Model[];
  /** The `body` option that the 3D view is fitted to. */
  private body?: string;

  start(): void {
    watchFileSources(
      (file) => this.open(() => Part.open(this.client, file)),
      (name) => this.open((task) => Part.sample(this.client, name, task)),
    );
    this.tabs.mark(this.view, undefined);
    void this.activity.run((task) => this.loadModels(task));
  }

  private open(read: (task: Task) => Promise<Part>): void {
    void this.activity.run(async (task) => {
      const part = await read(task);
      task.signal.throwIfAborted();
      if (part.kind !== this.part?.kind) {
        this.view = VIEWS.find((view) => view.takes.includes(part.kind)) ?? this.view;
      }
      this.part = part;
      this.options.reset();
      this.results.forget();
      const heading = byId("file-name", HTMLElement);
      heading.textContent = heading.title = part.name;
      document.title = `${part.name} · brepd`;
      document.body.classList.remove("empty");
      this.refresh();
    });
  }

  private refresh(): void {
    const { part, view, options, results } = this;
    this.tabs.mark(view, part?.kind);
    options.fitTo(view.route, part?.kind);
    if (!part) return;
    const offerDownloads = () => this.downloads.offer(part, view, options.query);

    void this.activity.run(async (task) => {
      results.show(undefined);
      offerDownloads();
      // This comes before any upload, so that a large file is not sent only to meet a 401.
      const models = await this.loadModels(task);
      const query = options.query;
      if (query.body !== this.body) results.forget();
      this.body = query.body;
      offerDownloads();
      const result = await view.load({
        part,
        query,
        models,
        task,
        preview: (picture) => {
          task.signal.throwIfAborted();
          results.preview(picture);
        },
        amend: (name, value) => {
          task.signal.throwIfAborted();
          options.set(name, value);
        },
      });
      task.signal.throwIfAborted();
      results.show(result);
      offerDownloads();
    }, this.remediesFor);
  }

  private async loadModels(task: Task): Promise<Model[]> {
    if (!this.models) {
      const answer = await this.client.send({ path: "v1/models", doing: "Connecting" }, task);
      this.models = parseJson<{ models: Model[] }>(answer).models;
      this.options.offer(this.models);
    }
    return this.models;
  }
}
