import type { Answer, Client, Query, Task } from "../service/client";
import { Problem } from "../service/problem";
import { guessKind, type Kind } from "./kind";

const KEPT_ANSWERS = 8;

/** The open file, and the service's latest answers about it. */
export class Part {
  private readonly answers = new Map<string, Answer>();

  private constructor(
    private readonly client: Client,
    readonly file: File,
    readonly kind: Kind,
    /** Where the service has the file, if it is a sample. */
    readonly samplePath?: string,
  ) {}

  static async open(client: Client, file: File, samplePath?: string): Promise<Part> {
    const kind = await guessKind(file, file.name).catch(() => {
      const mend = "If it is a folder, choose one file in it.";
      throw new Problem(`${file.name} could not be read. ${mend}`, "", 400);
    });
    return new Part(client, file, kind, samplePath);
  }

  static async sample(client: Client, name: string, task: Task): Promise<Part> {
    const path = `samples/${name}`;
    const { bytes } = await client.send({ path, doing: "Fetching the sample" }, task);
    return Part.open(client, new File([bytes], name), path);
  }

  get name(): string {
    return this.file.name;
  }

  /** A name for a result, which is never that of the file itself. */
  outputName(route: string, format: string): string {
    return `${this.name.replace(/(?<=.)\.\w+(\.gz|\.zip)?$/i, "")}.${route}.${format}`;
  }

  async post(route: string, query: Query, doing: string, task: Task): Promise<Answer> {
    const key = JSON.stringify([route, Object.entries(query).sort()]);
    const answer =
      this.answers.get(key) ??
      (await this.client.send({ path: `v1/${route}`, query, body: this.file, doing }, task));
    // A map keeps the order of insertion, so its first key is the least recently used.
    this.answers.delete(key);
    this.answers.set(key, answer);
    for (const old of [...this.answers.keys()].slice(0, -KEPT_ANSWERS)) this.answers.delete(old);
    return answer;
  }
}
