/** `points` covers all that only reconstruction takes, so predictions too. */
export type Kind = "cad" | "mesh" | "points";

const HEAD = 16 << 10;
const SIGNATURES: [RegExp, Kind][] = [
  [/ISO-10303-21/i, "cad"],
  [/^ply\s[^]*?^element face +[1-9]/im, "mesh"],
  [/^(ply\s|.NUMPY)/i, "points"],
  [/^\s*(facet normal|v\s+[-\d.]|OFF\b)/m, "mesh"],
];
const EXTENSIONS: [RegExp, Kind][] = [
  [/\.(stl|obj|off)(\.gz|\.zip)?$/i, "mesh"],
  [/\.(ply|xyzc?|pts|csv|tsv|txt|asc|npy|npz|pkl|json)(\.gz|\.zip)?$/i, "points"],
];

/** Only chooses the first view. The service has the last word on what a file is. */
export async function guessKind(file: Blob, name: string): Promise<Kind> {
  const head = await file.slice(0, HEAD).arrayBuffer();
  const isBinaryStl =
    head.byteLength >= 84 && file.size === 84 + 50 * new DataView(head).getUint32(80, true);
  if (isBinaryStl) return "mesh";
  const text = new TextDecoder().decode(head);
  const match =
    SIGNATURES.find(([signature]) => signature.test(text)) ??
    EXTENSIONS.find(([extension]) => extension.test(name));
  return match?.[1] ?? "cad";
}
