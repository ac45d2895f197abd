// Reads a cloud's positions, only to draw them: the service's answer does not repeat its input.

import { gunzipSync, unzipSync } from "fflate";
import { PLYLoader } from "three/addons/loaders/PLYLoader.js";
import { positionsOf } from "./glb";
import { readNpy } from "./npy";

/** Reading more would stall the page for seconds. */
const MAX_BYTES = 32 << 20;

/** x, y and z of each point. It throws an error that says why, if it cannot read them. */
export async function readCloud(file: Blob): Promise<Float32Array> {
  checkSize(file.size);
  const bytes = unpack(new Uint8Array(await file.arrayBuffer()));
  const signature = String.fromCharCode(...bytes.subarray(0, 6));
  if (signature.startsWith("ply")) return positionsOf(new PLYLoader().parse(bytes.slice().buffer));
  if (signature === "\x93NUMPY") return fromArray(bytes);
  const encoding = { "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" }[signature.slice(0, 2)];
  return fromTable(new TextDecoder(encoding).decode(bytes));
}

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`the file is over ${MAX_BYTES >> 20} MiB`);
}

function unpack(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer);
  if (view.getUint16(0) === 0x1f8b) {
    // gzip ends with the unpacked length.
    checkSize(view.getUint32(bytes.length - 4, true));
    return gunzipSync(bytes);
  }
  if (view.getUint32(0) !== 0x504b0304) return bytes;
  const files = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      checkSize(originalSize);
      return originalSize > 0 && !name.startsWith("__MACOSX/");
    },
  });
  return Object.values(files)[0] ?? bytes;
}

function fromArray(bytes: Uint8Array): Float32Array {
  const { shape, values } = readNpy(bytes);
  const width = shape.at(-1) ?? 3;
  const positions = new Float32Array((values.length / width) * 3);
  return positions.map((_, at) => values[Math.floor(at / 3) * width + (at % 3)] ?? 0);
}

function fromTable(text: string): Float32Array {
  const positions: number[] = [];
  let columns = [0, 1, 2];
  for (const line of text.split(/[\r\n]+/)) {
    const fields = fieldsOf(line.trim());
    const point = columns.map((column) => Number(fields[column]?.replace(",", ".") ?? NaN));
    if (point.every(Number.isFinite) && columns.every((column) => fields[column] !== "")) {
      positions.push(...point);
    } else if (positions.length === 0) {
      const names = fieldsOf(line.replace(/^[\s#/]+|\s*[([].*?[)\]]/g, "").toLowerCase());
      const named = ["x", "y", "z"].map((axis) => names.indexOf(axis));
      if (!named.includes(-1)) columns = named;
    }
  }
  return new Float32Array(positions);
}

/** A comma separates fields only if nothing else does. Otherwise it is a decimal comma. */
function fieldsOf(line: string): string[] {
  const separator = [/[;|\t]/, /","/, /,\s/, /\s+/].find((one) => line.split(one).length >= 3);
  return line.split(separator ?? ",").map((field) => field.replaceAll('"', "").trim());
}
