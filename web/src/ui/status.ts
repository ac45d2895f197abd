import type { Task } from "../service/client";
import { Problem } from "../service/problem";
import { byId, element } from "./dom";

export interface Remedy {
  label: string;
  apply: () => void;
}

/** A line of progress with its Cancel button. It runs one piece of work at a time. */
export class Activity {
  private running?: AbortController;
  private readonly line: HTMLElement;
  private readonly text = element("span", { role: "status" });
  private readonly bar = element("progress", { ariaLabel: "Progress" });
  private readonly cancel = element("button", { type: "button" }, "Cancel");

  constructor(id: string) {
    this.line = byId(id, HTMLElement);
    this.line.append(this.text, this.bar, this.cancel);
  }

  /** Ends any earlier work without a word. `remediesFor` may offer ways out of a failure. */
  async run(
    work: (task: Task) => Promise<unknown>,
    remediesFor: (problem: Problem) => Remedy[] = () => [],
  ): Promise<void> {
    this.running?.abort();
    const controller = (this.running = new AbortController());
    const { signal } = controller;
    const retry = { label: "Try again", apply: () => void this.run(work, remediesFor) };
    this.cancel.onclick = () => {
      controller.abort();
      showAlert("Cancelled", "", [retry]);
    };
    hideAlert();
    this.report("Working");
    this.line.hidden = false;
    try {
      await work({
        signal,
        report: (text, share) => {
          if (!signal.aborted) this.report(text, share);
        },
      });
    } catch (error) {
      if (signal.aborted) return;
      const problem = asProblem(error);
      const remedies = [...remediesFor(problem), ...(problem.isPassing ? [retry] : [])];
      showAlert(headlineOf(problem), problem.message, remedies);
    } finally {
      if (this.running === controller) this.line.hidden = true;
    }
  }

  private report(text: string, share?: number): void {
    // Writing the same text again would make a screen reader repeat it.
    if (this.text.textContent !== `${text}…`) this.text.textContent = `${text}…`;
    if (share === undefined) this.bar.removeAttribute("value");
    else this.bar.value = share;
  }
}

function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  console.error(error);
  return new Problem(`The page could not read the service's answer (${String(error)}).`);
}

function headlineOf({ status }: Problem): string {
  const headlines: Record<number, string> = {
    401: "An API key is needed",
    413: "This is too large",
    415: "This view cannot use this kind of file",
    422: "This file could not be used",
    503: "The service is busy",
    504: "This took too long",
  };
  return headlines[status] ?? "That did not work";
}

function showAlert(headline: string, detail: string, remedies: Remedy[]): void {
  const button = ({ label, apply }: Remedy, className: string) => {
    const onclick = () => {
      // The button is about to go, and the keyboard's place would go with it.
      byId("view", HTMLElement).focus({ preventScroll: true });
      apply();
    };
    return element("button", { type: "button", className, onclick }, label);
  };
  const buttons = remedies.map((remedy) => button(remedy, "primary"));
  byId("alert", HTMLElement).replaceChildren(
    element("strong", {}, headline),
    element("p", {}, detail),
    element("div", {}, ...buttons, button({ label: "Dismiss", apply: hideAlert }, "")),
  );
}

function hideAlert(): void {
  byId("alert", HTMLElement).replaceChildren();
}
