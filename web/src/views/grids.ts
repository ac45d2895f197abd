import { readNpz, type NumpyArray } from "../files/npy";
import { BLUE, INK, ORANGE, type Marks } from "../scene/picture";
import { legendOf, SURFACE_PAINTS } from "./paints";
import { loadShape } from "./shape";
import type { View } from "./view";
import { measured, stepId, whole } from "./wording";

/** The first five columns of `face_features`, which has the area next. */
const SURFACE_COLUMNS = ["Plane", "Cylinder", "Cone", "Sphere", "Torus"] as const;
const AREA_COLUMN = 5;
const NORMAL_CHANNEL = 3;
const MASK_CHANNEL = 6;
/** In the arrays' unit, in which the part's longest side is 2. */
const NORMAL_LENGTH = 0.1;
/** From this many faces on, samples are drawn smaller, or they would hide the part. */
const CROWD = 200;

export const grids: View = {
  route: "features",
  title: "UV grids",
  takes: ["cad"],
  formats: { npz: "NumPy npz", json: "JSON" },

  async load(loading) {
    const { part, query, task } = loading;
    const shape = await loadShape(loading);
    const options = { ...query, format: "npz", dtype: "f32" };
    const { bytes, warnings } = await part.post("features", options, "Sampling", task);
    const read = (key: string) => readNpz(bytes, key);
    const [table, stepIds, owners] = [read("face_features"), read("face_step_id"), read("face")];
    const scale = read("scale").values[0] ?? 1;
    const frame = { centre: read("centre").values, scale };
    const faceGrids = new Grids(read("face_point_grids"), frame);
    await nextTurn();
    const coedgeGrids = new Grids(read("coedge_point_grids"), frame);
    await nextTurn();

    const cell = (face: number, column: number) =>
      table.values[face * (table.shape[1] ?? 0) + column] ?? 0;
    const faces = [...stepIds.values.keys()];
    const types = faces.map((face) => SURFACE_COLUMNS.find((_, column) => cell(face, column)));
    const titles = types.map((type) => type ?? "Free-form");
    const paints = types.map((type) => SURFACE_PAINTS[type ?? "BSpline"]);
    const inside = faceGrids.samples(faces, "inside");
    const positions = faceGrids.positions;
    const size = faces.length < CROWD ? 3.5 : 2;

    return {
      picture: {
        surface: shape.surface,
        paints,
        marks: [
          { ...lines(positions, faceGrids.links(inside)), opacity: 0.35, layer: "grid" },
          { ...points(positions, inside, size), layer: "samples" },
          { ...points(coedgeGrids.positions, undefined, size), color: ORANGE, layer: "coedges" },
        ],
        marksOf: (face) => marksOfFace(faceGrids, face),
      },
      facts: [
        ["Faces", whole(faces.length)],
        ["Edges", whole(read("edge_features").shape[0] ?? 0)],
        ["Coedges", whole(owners.values.length)],
      ],
      warnings: [...warnings, ...shape.warnings],
      faces: {
        noun: "Face",
        count: faces.length,
        describe: (face) => [
          ["Surface", titles[face] ?? ""],
          ["Area", `${measured(cell(face, AREA_COLUMN) / scale ** 2)} mm²`],
          ["Samples inside", `${faceGrids.samples([face], "inside").length} of ${faceGrids.size}`],
          ["Coedges", whole(owners.values.filter((owner) => owner === face).length)],
          ["STEP id", stepId(stepIds.values[face])],
        ],
      },
      legend: { title: "Surfaces", groups: legendOf(titles, paints) },
    };
  },
};

/** The whole grid with its trimmed samples, and the normals of the others. */
function marksOfFace(grids: Grids, face: number): Marks[] {
  const [all, inside] = [grids.samples([face], "all"), grids.samples([face], "inside")];
  return [
    { ...lines(grids.positions, grids.links(all)), color: BLUE, opacity: 0.5 },
    { ...lines(grids.normals(inside), undefined), color: ORANGE, size: 1.5 },
    { ...points(grids.positions, all, 4), color: BLUE },
    { ...points(grids.positions, inside, 7), color: BLUE },
  ];
}

function points(positions: Float32Array, indices: Uint32Array | undefined, size: number): Marks {
  return { shape: "points", positions, indices, color: INK, size };
}

function lines(positions: Float32Array, indices: Uint32Array | undefined): Marks {
  return { shape: "lines", positions, indices, color: INK, size: 1 };
}

/** Lets the browser handle input between two long steps. */
function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** An array of entities × channels × samples. Samples are numbered through all the entities. */
class Grids {
  /** In millimetres. */
  readonly positions: Float32Array;
  /** The samples of one entity, and of one of its rows. */
  readonly size: number;
  private readonly row: number;
  private readonly channels: number;

  constructor(
    private readonly array: NumpyArray,
    private readonly frame: { centre: ArrayLike<number>; scale: number },
  ) {
    const [count = 0, channels = 0, ...sides] = array.shape;
    this.channels = channels;
    this.size = sides.reduce((product, side) => product * side);
    this.row = sides.at(-1) ?? 1;
    this.positions = new Float32Array(3 * count * this.size);
    for (let at = 0; at < this.positions.length; at++) {
      this.positions[at] = this.millimetres(this.value(Math.floor(at / 3), at % 3), at % 3);
    }
  }

  samples(faces: number[], which: "all" | "inside"): Uint32Array {
    const found: number[] = [];
    for (const face of faces) {
      for (let sample = face * this.size; sample < (face + 1) * this.size; sample++) {
        if (which === "all" || this.value(sample, MASK_CHANNEL)) found.push(sample);
      }
    }
    return new Uint32Array(found);
  }

  /** Pairs of `samples` that are neighbours in their grid. */
  links(samples: Uint32Array): Uint32Array {
    const isGiven = new Uint8Array(this.positions.length / 3);
    for (const sample of samples) isGiven[sample] = 1;
    const pairs: number[] = [];
    for (const sample of samples) {
      const [across, down] = [sample + 1, sample + this.row];
      if (across % this.row > 0 && isGiven[across]) pairs.push(sample, across);
      if (down % this.size >= this.row && isGiven[down]) pairs.push(sample, down);
    }
    return new Uint32Array(pairs);
  }

  /** The two ends of each sample's normal. */
  normals(samples: Uint32Array): Float32Array {
    const end = (sample: number, length: number) =>
      [0, 1, 2].map((axis) => {
        const offset = length * this.value(sample, NORMAL_CHANNEL + axis);
        return this.millimetres(this.value(sample, axis) + offset, axis);
      });
    return new Float32Array(
      [...samples].flatMap((at) => [...end(at, 0), ...end(at, NORMAL_LENGTH)]),
    );
  }

  private value(sample: number, channel: number): number {
    const entity = Math.floor(sample / this.size);
    const start = (entity * this.channels + channel) * this.size;
    return this.array.values[start + (sample % this.size)] ?? 0;
  }

  private millimetres(coordinate: number, axis: number): number {
    return coordinate / this.frame.scale + (this.frame.centre[axis] ?? 0);
  }
}
