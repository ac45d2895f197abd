import {
  BufferAttribute,
  BufferGeometry,
  Group,
  LineSegments,
  Mesh,
  Points,
  type Object3D,
  type Raycaster,
} from "three";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import { positionsOf } from "../files/glb";
import { edgesOf } from "./edges";
import { FaceMaterial, markMaterial, wideLineMaterial } from "./materials";
import { BLUE, INK, type Marks, type Picture, type Surface } from "./picture";

type Drawn = Object3D & { geometry: BufferGeometry };

/** A wide line costs six triangles a segment. */
const MAX_WIDE_SEGMENTS = 3000;

/** The three.js objects of a picture: one for all its faces, and one for each set of marks. */
export class Drawing extends Group {
  private readonly faces?: Mesh<BufferGeometry, FaceMaterial>;
  private readonly outlines: Uint32Array = new Uint32Array();
  private readonly lasting: Drawn[] = [];
  private chosen: Drawn[] = [];

  constructor(private readonly picture: Picture) {
    super();
    const { surface, paints } = picture;
    if (surface) {
      this.faces = drawFaces(surface, paints);
      this.outlines = edgesOf(surface.triangles, "border");
      const outlines = { positions: surface.positions, indices: this.outlines, layer: "surface" };
      this.lasting.push(
        this.faces,
        draw({ shape: "lines", ...outlines, color: INK, size: 1, opacity: 0.6 }),
      );
    }
    this.lasting.push(...picture.marks.map(draw));
    this.lasting.forEach((object, order) => {
      object.renderOrder = order;
      this.add(object);
    });
  }

  get triangleCount(): number {
    return (this.picture.surface?.triangles.length ?? 0) / 3;
  }

  hide(layers: ReadonlySet<string>): void {
    for (const object of this.lasting) object.visible = !layers.has(object.name);
  }

  faceOn(ray: Raycaster): number | undefined {
    const vertex = this.faces && ray.intersectObject(this.faces)[0]?.face?.a;
    return vertex === undefined ? undefined : this.picture.surface?.faceIds?.[vertex];
  }

  /** Outlines `faces`, thinly where something hides them, and fades the rest. */
  choose(faces: readonly number[]): void {
    this.chosen.forEach(discard);
    const wanted = new Set(faces);
    this.faces?.material.emphasise(wanted);
    const [only, second] = faces;
    const extra = only !== undefined && second === undefined ? this.picture.marksOf?.(only) : [];
    const outlines = this.outlinesOf(wanted);
    this.chosen = [
      ...outlines.map((marks) => draw({ ...marks, size: 3 })),
      ...[...outlines, ...(extra ?? [])].map((marks) => draw({ ...marks, isInFront: true })),
    ];
    this.chosen.forEach((object, order) => {
      object.renderOrder = this.lasting.length + order;
      this.add(object);
    });
  }

  release(): void {
    [...this.lasting, ...this.chosen].forEach(discard);
    this.faces?.material.dispose();
    this.removeFromParent();
  }

  private outlinesOf(faces: ReadonlySet<number>): Marks[] {
    const { positions, faceIds } = this.picture.surface ?? {};
    if (!positions || !faceIds || faces.size === 0) return [];
    const indices = this.outlines.filter((vertex) => faces.has(faceIds[vertex] ?? -1));
    return [{ shape: "lines", positions, indices, color: BLUE, size: 1 }];
  }
}

function geometryOf(positions: Float32Array, indices?: Uint32Array): BufferGeometry {
  const geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3));
  return indices ? geometry.setIndex(new BufferAttribute(indices, 1)) : geometry;
}

function drawFaces(surface: Surface, paints: Picture["paints"]) {
  const faceIds = surface.faceIds ?? new Float32Array(surface.positions.length / 3);
  const geometry = geometryOf(surface.positions, surface.triangles)
    .setAttribute("normal", new BufferAttribute(surface.normals, 3))
    .setAttribute("faceId", new BufferAttribute(faceIds, 1));
  const faceCount = faceIds.reduce((most, face) => Math.max(most, face), 0) + 1;
  const mesh = new Mesh(geometry, new FaceMaterial(paints, faceCount));
  mesh.name = "surface";
  return mesh;
}

function draw(marks: Marks): Drawn {
  const { shape, positions, indices, size } = marks;
  const geometry = geometryOf(positions, indices);
  const segments = (indices?.length ?? positions.length / 3) / 2;
  let object: Drawn;
  if (shape === "points") {
    object = new Points(geometry, markMaterial(marks));
  } else if (size > 1 && segments > 0 && segments <= MAX_WIDE_SEGMENTS) {
    const pairs = positionsOf(indices ? geometry.toNonIndexed() : geometry);
    object = new LineSegments2(
      new LineSegmentsGeometry().setPositions(pairs),
      wideLineMaterial(marks),
    );
  } else {
    object = new LineSegments(geometry, markMaterial(marks));
  }
  object.name = marks.layer ?? "";
  return object;
}

function discard(object: Drawn): void {
  object.removeFromParent();
  object.geometry.dispose();
}
