import { GREY, PATTERNS, type Paint } from "../scene/picture";
import type { Model, SurfaceType } from "../service/schema";
import type { FaceGroup } from "./view";
import { counted } from "./wording";

/** The service's first nine colours are safe for colour-blind people. The rest are shades of them. */
const SAFE_COLORS = 9;
const SHADES_TO_A_PATTERN = 3;

/** The colours of the GLB and STEP downloads, with patterns to tell the shades apart. */
export function classPaint(model: Model | undefined, label: number): Paint {
  const rgba = model?.colors[label];
  if (!rgba) return GREY;
  const level = (channel: 0 | 1 | 2) => Math.round(255 * rgba[channel]);
  const isPlain = label < SAFE_COLORS || model.classes[label]?.toLowerCase() === "stock";
  const turn = Math.floor((label - SAFE_COLORS) / SHADES_TO_A_PATTERN) % (PATTERNS.length - 1);
  const pattern = PATTERNS[isPlain ? 0 : 1 + turn] ?? "plain";
  return { color: [level(0), level(1), level(2)], pattern };
}

/** From Okabe and Ito's palette, as in the GLB of a complex. */
export const SURFACE_PAINTS: Record<SurfaceType, Paint> = {
  Plane: { color: [191, 199, 209], pattern: "plain" },
  Cylinder: { color: [87, 181, 232], pattern: "plain" },
  Cone: { color: [230, 158, 0], pattern: "plain" },
  Sphere: { color: [0, 158, 115], pattern: "dots" },
  Torus: { color: [204, 120, 166], pattern: "rising" },
  BSpline: { color: [240, 227, 66], pattern: "falling" },
};

/** One group for each title among the faces, the largest first. */
export function legendOf(
  titles: string[],
  paints: Paint[],
  nouns = ["face", "faces"],
): FaceGroup[] {
  const groups = new Map<string, FaceGroup>();
  titles.forEach((title, face) => {
    const group = groups.get(title) ?? { title, note: "", paint: paints[face] ?? GREY, faces: [] };
    group.faces.push(face);
    groups.set(title, group);
  });
  const [one = "", many] = nouns;
  return [...groups.values()]
    .map((group) => ({ ...group, note: counted(group.faces.length, one, many) }))
    .sort((a, b) => b.faces.length - a.faces.length);
}
