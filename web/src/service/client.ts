import { Problem, problemOf } from "./problem";

export type Query = Record<string, string>;

export interface Answer {
  bytes: ArrayBuffer;
  warnings: string[];
}

/** A piece of work that can be cancelled, and that says how far it is. */
export interface Task {
  signal: AbortSignal;
  /** `share` is from 0 to 1, where it is known. */
  report(text: string, share?: number): void;
}

export interface Call {
  path: string;
  query?: Query;
  body?: Blob;
  /** What the user waits for, such as "Meshing". */
  doing: string;
}

const BUSY_RETRIES = 3;

/** An absolute address under the page's own, without any password that the page's has. */
export function addressOf(path: string, query: Query = {}): string {
  const url = new URL(path, location.origin + location.pathname);
  url.search = new URLSearchParams(query).toString();
  return url.href;
}

// The type is the caller's claim about the service's answer.
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function parseJson<T>(answer: Answer): T {
  return JSON.parse(new TextDecoder().decode(answer.bytes)) as T;
}

/** Calls the service. It asks for a key on a 401, and waits out a 503. */
export class Client {
  private key = "";

  constructor(private readonly askForKey: (wasWrong: boolean) => Promise<string | undefined>) {}

  get hasKey(): boolean {
    return this.key !== "";
  }

  async send(call: Call, task: Task): Promise<Answer> {
    for (let retries = 0; ;) {
      const request = await exchange(call, this.key, task);
      const bytes = request.response as ArrayBuffer;
      if (request.status === 200) return { bytes, warnings: warningsOf(request) };

      const problem = problemOf(request.status, bytes);
      if (problem.code === "unauthorized") {
        task.report("Waiting for the API key");
        this.key = (await this.askForKey(this.hasKey)) ?? "";
        if (!this.hasKey) throw new Problem("This service needs an API key.", problem.code, 401);
      } else if (request.status === 503 && retries < BUSY_RETRIES) {
        const asked = Number(request.getResponseHeader("Retry-After") ?? NaN);
        const seconds = (Number.isNaN(asked) ? 1 : asked) * 2 ** retries++;
        task.report(`The service is busy. Trying again in ${seconds} s`);
        await pause(seconds, task.signal);
      } else {
        throw problem;
      }
    }
  }
}

// `fetch` cannot report the progress of an upload.
async function exchange(call: Call, key: string, task: Task): Promise<XMLHttpRequest> {
  task.signal.throwIfAborted();
  const request = new XMLHttpRequest();
  request.open(call.body ? "POST" : "GET", addressOf(call.path, call.query));
  request.responseType = "arraybuffer";
  if (key) {
    // A header takes bytes, one to a character.
    const bytes = String.fromCharCode(...new TextEncoder().encode(key));
    request.setRequestHeader("X-Api-Key", bytes);
  }
  const follow = (doing: string) => (event: ProgressEvent) => {
    if (event.loaded < event.total) task.report(doing, event.loaded / event.total);
    else task.report(call.doing);
  };
  request.upload.onprogress = follow("Uploading");
  request.onprogress = follow("Receiving");
  task.report(call.doing);

  const abort = () => request.abort();
  task.signal.addEventListener("abort", abort);
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(call.body);
  });
  task.signal.removeEventListener("abort", abort);
  task.signal.throwIfAborted();
  if (request.status === 0) throw await silence(call.body);
  return request;
}

/** A browser fails alike when the network is down and when the chosen file has changed. */
async function silence(body: Blob | undefined): Promise<Problem> {
  try {
    await body?.slice(0, 1).arrayBuffer();
  } catch {
    return new Problem("The file has changed or moved. Open it again.", "", 400);
  }
  const size = body ? ", and that the file is within its upload limit" : "";
  return new Problem(`The service did not answer. Check that it is running${size}.`);
}

function warningsOf(request: XMLHttpRequest): string[] {
  // The browser joins repeated headers with a comma, and each warning ends in a full stop.
  const joined = request.getResponseHeader("X-Brepd-Warning");
  return joined ? joined.split(/(?<=\.), /).map(decodeURIComponent) : [];
}

function pause(seconds: number, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    setTimeout(resolve, seconds * 1000);
    signal.addEventListener("abort", resolve, { once: true });
  });
}
