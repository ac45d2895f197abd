import { readCloud } from "../files/cloud";
import { indicesOf, positionsOf, readGlb, surfaceOf } from "../files/glb";
import { BLUE, INK, ORANGE, type Marks, type Rgb } from "../scene/picture";
import { parseJson } from "../service/client";
import type { Complex, Patch } from "../service/schema";
import { legendOf, SURFACE_PAINTS } from "./paints";
import type { Fact, Loading, View } from "./view";
import { counted, measured, whole } from "./wording";

const MAX_DRAWN_POINTS = 100_000;
/** Dark enough for the patches, and light enough for the dark background. */
const POINT_COLOR: Rgb = [96, 106, 122];

export const complex: View = {
  route: "complex",
  title: "Complex",
  takes: ["cad", "mesh", "points"],
  formats: { step: "STEP solid", json: "JSON", complex: "ComplexGen text", glb: "GLB" },

  async load(loading) {
    const { part, task } = loading;
    // It bears only on the STEP download, so it must not cause a new reconstruction.
    const query = { ...loading.query };
    delete query.open_faces;
    const answer = await part.post("complex", { ...query, format: "json" }, "Reconstructing", task);
    const result = parseJson<Complex>(answer);
    const input = await loadInput(loading, result.point_patch.length);
    const cloud = input.positions ? [pointMarks(input.positions)] : [];
    const scene = await part.post("complex", { ...query, format: "glb" }, "Trimming patches", task);
    const nodes = await readGlb(scene.bytes);

    const marks = [...cloud];
    const [curves, corners] = [nodes.get("curves"), nodes.get("corners")];
    if (curves) {
      const ends = { positions: positionsOf(curves), indices: indicesOf(curves) };
      marks.push({ shape: "lines", ...ends, color: INK, size: 2.5, layer: "curves" });
    }
    if (corners) {
      const positions = positionsOf(corners);
      marks.push({ shape: "points", positions, color: ORANGE, size: 10, layer: "corners" });
    }
    const { patches } = result;
    const titles = patches.map(({ type }) => (type === "BSpline" ? "B-spline" : type));
    const paints = patches.map(({ type }) => SURFACE_PAINTS[type]);
    const curvesOf = (patch: number) => result.patch2curve[patch]?.filter(Boolean).length ?? 0;
    const pointsOf = (patch: number) => result.point_patch.filter((own) => own === patch).length;

    return {
      picture: {
        surface: surfaceOf(nodes),
        paints,
        marks,
        marksOf: (patch) =>
          cloud.map((all) => {
            const indices = all.indices?.filter((point) => result.point_patch[point] === patch);
            return { ...all, indices, color: BLUE, size: 4 };
          }),
      },
      facts: factsOf(result),
      warnings: [...shortcomingsOf(result), ...result.warnings, ...input.warnings],
      faces: {
        noun: "Patch",
        count: patches.length,
        describe: (patch) => [
          ["Surface", titles[patch] ?? ""],
          ["Size", sizeOf(patches[patch])],
          ["Curves", whole(curvesOf(patch))],
          ["Points", whole(pointsOf(patch))],
        ],
      },
      legend: { title: "Surfaces", groups: legendOf(titles, paints, ["patch", "patches"]) },
      list: {
        title: "Patches",
        groups: patches.map((patch, index) => ({
          title: titles[index] ?? "",
          note: [sizeOf(patch), counted(curvesOf(index), "curve")].filter(Boolean).join(" · "),
          paint: SURFACE_PAINTS[patch.type],
          faces: [index],
        })),
      },
    };
  },
};

/** A cloud's points or a mesh's vertices, of which the service counted `count`. */
async function loadInput(
  { part, task }: Loading,
  count: number,
): Promise<{ positions?: Float32Array; warnings: string[] }> {
  if (count === 0) return { warnings: [] };
  const vertices = async () => {
    const { bytes } = await part.post("mesh", { format: "glb" }, "Reading the mesh", task);
    return surfaceOf(await readGlb(bytes))?.positions;
  };
  try {
    const positions = await (part.kind === "mesh" ? vertices() : readCloud(part.file));
    if (positions?.length === 3 * count) return { positions, warnings: [] };
    throw new Error("the page does not read this layout");
  } catch (error) {
    task.signal.throwIfAborted();
    const reason = error instanceof Error ? error.message : String(error);
    return { warnings: [`The result is whole, but the input points are not drawn: ${reason}.`] };
  }
}

function pointMarks(positions: Float32Array): Marks {
  const count = positions.length / 3;
  const drawn = Math.min(count, MAX_DRAWN_POINTS);
  const indices = new Uint32Array(drawn).map((_, at) => (at * count) / drawn);
  const size = drawn > 20_000 ? 2 : 3;
  return { shape: "points", positions, indices, color: POINT_COLOR, size, layer: "input" };
}

function factsOf({ patches, curves, corners, report, point_patch }: Complex): Fact[] {
  return [
    ["Patches", whole(patches.length)],
    ["Curves", whole(curves.length)],
    ["Corners", whole(corners.length)],
    ["Input points", whole(point_patch.length)],
    ["Volume", report.volume === undefined ? "no solid" : measured(report.volume)],
    ["RMS error", report.residuals.after?.points.toPrecision(2) ?? ""],
  ];
}

function shortcomingsOf({ report }: Complex): string[] {
  return [
    !report.solid && `The patches make no valid solid: ${report.reason ?? ""}.`,
    report.status === "time_limit" &&
      "The search met its time limit, so the picture, the list and a download may differ.",
  ].filter((text) => typeof text === "string");
}

/** In the input's own unit. */
function sizeOf(patch: Patch | undefined): string {
  if (patch?.torus)
    return patch.torus
      .slice(6)
      .map((radius) => `R${measured(radius)}`)
      .join(", ");
  if (!patch?.with_param) return "";
  const parameter = (index: number) => patch.param[index] ?? 0;
  switch (patch.type) {
    case "Cylinder":
      return `Ø${measured(2 * parameter(6))}`;
    case "Sphere":
      return `R${measured(parameter(3))}`;
    case "Cone":
      return `${measured((360 * parameter(6)) / Math.PI)}° tip`;
    default:
      return "";
  }
}
