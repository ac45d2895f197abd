import { GREY } from "../scene/picture";
import { parseJson } from "../service/client";
import type { Feature, Segmentation } from "../service/schema";
import { classPaint, legendOf } from "./paints";
import { loadShape } from "./shape";
import type { View } from "./view";
import { counted, measured, stepId, whole } from "./wording";

const byName = new Intl.Collator("en");

export const segments: View = {
  route: "segment",
  title: "Segments",
  takes: ["cad"],
  formats: {
    json: "JSON",
    step: "STEP, coloured",
    glb: "GLB, coloured",
    npz: "NumPy npz",
    seg: "Labels (.seg)",
  },

  async load(loading) {
    const { part, query, models, task } = loading;
    const shape = await loadShape(loading);
    const answer = await part.post("segment", { ...query, format: "json" }, "Segmenting", task);
    const result = parseJson<Segmentation>(answer);
    const model = models.find(({ name }) => name === result.model);
    const paints = result.labels.map((label) => classPaint(model, label));
    const titles = result.labels.map((label) => readable(result.classes[label] ?? ""));

    return {
      picture: { surface: shape.surface, paints, marks: [] },
      facts: [
        ["Faces", whole(titles.length)],
        ["Features", whole(result.features.length)],
        ["Solids", whole(new Set(result.faces.map((face) => face.body)).size)],
      ],
      warnings: [...result.warnings, ...shape.warnings],
      faces: {
        noun: "Face",
        count: titles.length,
        describe: (face) => [
          ["Class", titles[face] ?? ""],
          ["Confidence", `${(100 * (result.confidence[face] ?? 0)).toFixed(1)}%`],
          ["Name", result.faces[face]?.name ?? ""],
          ["STEP id", stepId(result.faces[face]?.step_id)],
          ["Solid", String(result.faces[face]?.body)],
        ],
      },
      legend: { title: "Classes", groups: legendOf(titles, paints) },
      list: {
        title: "Features",
        groups: result.features.sort(byClassAndSize).map((feature) => ({
          title: readable(feature.class),
          note: [...sizesOf(feature), counted(feature.faces.length, "face")].join(" · "),
          paint: paints[feature.faces[0] ?? -1] ?? GREY,
          faces: feature.faces,
        })),
      },
    };
  },
};

/** Those with sizes come first. */
function byClassAndSize(a: Feature, b: Feature): number {
  const size = ({ diameter, radius }: Feature) => Number((diameter ?? radius ?? 0).toPrecision(5));
  return (
    Number(size(b) > 0) - Number(size(a) > 0) ||
    byName.compare(a.class, b.class) ||
    size(b) - size(a)
  );
}

function readable(name: string): string {
  return name.replaceAll("_", " ");
}

function sizesOf(feature: Feature): string[] {
  const bore = (diameter?: number, depth = 0) =>
    diameter && `Ø${measured(diameter)} × ${measured(depth)} mm`;
  const counterbore = bore(feature.counterbore_diameter, feature.counterbore_depth);
  return [
    bore(feature.diameter, feature.depth),
    counterbore && `counterbore ${counterbore}`,
    feature.point_angle && `${measured(feature.point_angle)}° point`,
    feature.radius && `R${measured(feature.radius)} mm`,
  ].filter((size) => typeof size === "string");
}
