import { readGlb, surfaceOf } from "../files/glb";
import type { Surface } from "../scene/picture";
import type { Query } from "../service/client";
import { Problem } from "../service/problem";
import type { Loading } from "./view";

export interface Shape {
  surface?: Surface;
  warnings: string[];
}

/** The part's triangles, with faces numbered as in its features and labels. It is shown at once, in grey. */
export async function loadShape({ part, query, task, preview }: Loading): Promise<Shape> {
  const options: Query = { format: "glb", ...(query.body && { body: query.body }) };
  try {
    // Healing numbers the faces anew, and /v1/mesh does not heal.
    const answer = query.heal
      ? await part.post("segment", { ...options, heal: query.heal }, "Healing", task)
      : await part.post("mesh", options, "Meshing", task);
    const surface = surfaceOf(await readGlb(answer.bytes));
    preview({ surface, paints: [], marks: [] });
    return { surface, warnings: answer.warnings };
  } catch (error) {
    if (!(error instanceof Problem) || error.isPassing) throw error;
    // The job itself may still succeed, or say better what is wrong.
    return { warnings: [`The part cannot be drawn. ${error.message}`] };
  }
}
