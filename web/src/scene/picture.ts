// What a view asks to have drawn, free of three.js.

/** sRGB, from 0 to 255. */
export type Rgb = readonly [number, number, number];

/** In the order that the shader in `materials.ts` numbers them. */
export const PATTERNS = ["plain", "rising", "falling", "dots", "level", "upright"] as const;

export interface Paint {
  color: Rgb;
  pattern: (typeof PATTERNS)[number];
}

/** Triangles whose faces share no vertices. */
export interface Surface {
  positions: Float32Array;
  normals: Float32Array;
  triangles: Uint32Array;
  /** One for each vertex. A mesh file has none. */
  faceIds?: Float32Array;
}

export interface Marks {
  /** Lines take their positions in pairs. */
  shape: "points" | "lines";
  positions: Float32Array;
  indices?: Uint32Array;
  color: Rgb;
  /** In CSS pixels. */
  size: number;
  opacity?: number;
  /** Nothing hides them. */
  isInFront?: boolean;
  /** The name of the checkbox that shows them, if they can be hidden. */
  layer?: string;
}

export interface Picture {
  surface?: Surface;
  /** One for each face. Faces beyond its end are grey. */
  paints: Paint[];
  marks: Marks[];
  /** What to add, in front of all else, while one face is chosen. */
  marksOf?(face: number): Marks[];
}

export const GREY: Paint = { color: [204, 204, 204], pattern: "plain" };
export const INK: Rgb = [24, 30, 40];
/** These two stand out from the light and the dark background alike. */
export const BLUE: Rgb = [20, 110, 235];
export const ORANGE: Rgb = [230, 97, 0];
