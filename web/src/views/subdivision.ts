import { readGlb, surfaceOf } from "../files/glb";
import { edgesOf } from "../scene/edges";
import { INK, type Marks, type Paint, type Surface } from "../scene/picture";
import type { Loading, View } from "./view";
import { whole } from "./wording";

/** The page asks for no level with more. The service itself goes much further. */
const MAX_TRIANGLES = 1_000_000;
const PAINT: Paint = { color: [176, 208, 236], pattern: "plain" };

export const subdivision: View = {
  route: "subdivide",
  title: "Subdivision",
  takes: ["cad", "mesh"],
  formats: { stl: "STL", obj: "OBJ", ply: "PLY", glb: "GLB", json: "JSON" },

  async load(loading) {
    const first = await loadLevel(loading, 0);
    const asked = Number(loading.query.levels);
    let level = asked;
    while (level > 0 && first.triangles * 4 ** level > MAX_TRIANGLES) level--;
    const { surface, triangles, warnings } = level > 0 ? await loadLevel(loading, level) : first;
    const notes = [];
    if (level < asked) {
      loading.amend("levels", String(level));
      notes.push(
        `Level ${asked} would have ${whole(first.triangles * 4 ** asked)} triangles, which is too many to draw. This is level ${level}. For more, raise levels in the curl line.`,
      );
    }
    const lastFace = surface?.faceIds?.reduce((most, face) => Math.max(most, face), 0) ?? 0;

    return {
      picture: {
        surface,
        paints: new Array<Paint>(lastFace + 1).fill(PAINT),
        marks: surface && triangles <= MAX_TRIANGLES ? [wireframe(surface)] : [],
      },
      facts: [
        ["Level", String(level)],
        ["Triangles", whole(triangles)],
        ["At level 0", whole(first.triangles)],
      ],
      warnings: [...notes, ...warnings],
    };
  },
};

async function loadLevel({ part, query, task }: Loading, level: number) {
  const options = { ...query, levels: String(level), format: "glb" };
  const doing = level > 0 ? "Subdividing" : "Meshing";
  const { bytes, warnings } = await part.post("subdivide", options, doing, task);
  const surface = surfaceOf(await readGlb(bytes));
  return { surface, triangles: (surface?.triangles.length ?? 0) / 3, warnings };
}

function wireframe({ positions, triangles }: Surface): Marks {
  const indices = edgesOf(triangles, "all");
  return { shape: "lines", positions, indices, color: INK, size: 1, opacity: 0.4, layer: "wires" };
}
