import { unzipSync } from "fflate";

export interface NumpyArray {
  shape: number[];
  /** In C order. */
  values: Float32Array | Float64Array | Uint32Array;
}

const TYPES = { "<f4": Float32Array, "<f8": Float64Array, "<u4": Uint32Array };

/** Reads vectors and matrices in either order, and larger arrays in C order. */
export function readNpy(bytes: Uint8Array): NumpyArray {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const start = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const header = new TextDecoder().decode(bytes.subarray(10, start));
  const Type = Object.entries(TYPES).find(([name]) => header.includes(`'${name}'`))?.[1];
  if (!Type) throw new Error("the array's number type is not one that the page reads");
  const shape = (/\((.*?)\)/.exec(header)?.[1]?.match(/\d+/g) ?? []).map(Number);
  const values = new Type(bytes.slice(start).buffer);
  if (!/'fortran_order': *True/.test(header)) return { shape, values };
  const columns = shape.at(-1) ?? 1;
  const rows = values.length / columns;
  const stored = (at: number) => values[(at % columns) * rows + Math.floor(at / columns)] ?? 0;
  return { shape, values: values.map((_, at) => stored(at)) };
}

/** Inflates only the array that is asked for. */
export function readNpz(archive: ArrayBuffer, key: string): NumpyArray {
  const name = `${key}.npy`;
  const bytes = unzipSync(new Uint8Array(archive), { filter: (file) => file.name === name })[name];
  if (!bytes) throw new Error(`the archive has no array ${key}`);
  return readNpy(bytes);
}
