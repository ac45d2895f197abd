import type { Part } from "../files/part";
import { addressOf, type Query } from "./client";

/** The command for a POSIX shell that saves the same answer as `output`. */
export function curlLine(
  part: Part,
  route: string,
  query: Query,
  output: string,
  needsKey: boolean,
): string {
  const source = part.samplePath
    ? `curl -fsS ${quote(addressOf(part.samplePath))} | curl -f --data-binary @-`
    : `curl -f --data-binary @${quotePath(part.name)}`;
  const key = needsKey ? ' -H "X-Api-Key: $BREPD_API_KEY"' : "";
  return `${source}${key} ${quote(addressOf(`v1/${route}`, query))} -o ${quotePath(output)}`;
}

function quote(word: string): string {
  return /^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** To curl, a lone dash is standard input. */
function quotePath(name: string): string {
  return quote(name.startsWith("-") ? `./${name}` : name);
}
