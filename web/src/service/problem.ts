/** A failure whose message can be shown as it is. */
export class Problem extends Error {
  constructor(
    message: string,
    /** The service's stable code, where the service gave the answer. */
    readonly code = "",
    /** 0 if there was no answer. */
    readonly status = 0,
  ) {
    super(message);
  }

  /** Whether the same request may well succeed later. */
  get isPassing(): boolean {
    return [0, 401, 408, 429].includes(this.status) || this.status >= 500;
  }
}

const UNAVAILABLE = "The service is not answering behind its proxy. Try again in a moment.";
const PROXY_ANSWERS: Record<number, string> = {
  413: "The file is larger than a proxy in front of the service allows. Compress it with gzip, or raise the proxy's limit.",
  502: UNAVAILABLE,
  503: UNAVAILABLE,
  504: "A proxy in front of the service stopped waiting. Try again, or raise the proxy's time limit.",
};

export function problemOf(status: number, body: ArrayBuffer): Problem {
  try {
    const { detail, code } = JSON.parse(new TextDecoder().decode(body)) as Record<string, unknown>;
    if (typeof detail === "string" && typeof code === "string") {
      return new Problem(detail, code, status);
    }
  } catch {
    // A proxy's error is a web page.
  }
  const unknown = `The answer was HTTP ${status}, and not from brepd. Check any proxy in between.`;
  return new Problem(PROXY_ANSWERS[status] ?? unknown, "", status);
}
