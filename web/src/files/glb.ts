import type { BufferGeometry } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import type { Surface } from "../scene/picture";

/** The geometry of each node of one of the service's scenes, by the node's name. */
export async function readGlb(bytes: ArrayBuffer): Promise<Map<string, BufferGeometry>> {
  const { scenes } = await new GLTFLoader().parseAsync(bytes, "");
  const nodes = scenes.flatMap((scene) => scene.children);
  return new Map(
    nodes.flatMap((node) =>
      "geometry" in node ? [[node.name, node.geometry as BufferGeometry] as const] : [],
    ),
  );
}

export function positionsOf(geometry: BufferGeometry): Float32Array {
  return geometry.getAttribute("position").array as Float32Array;
}

export function indicesOf(geometry: BufferGeometry): Uint32Array {
  return geometry.getIndex()?.array as Uint32Array;
}

/** The scene's one node of triangles. */
export function surfaceOf(nodes: Map<string, BufferGeometry>): Surface | undefined {
  const geometry = [...nodes.values()].find((node) => node.hasAttribute("normal"));
  if (!geometry) return undefined;
  const hasFaces = geometry.hasAttribute("_face_id");
  return {
    positions: positionsOf(geometry),
    normals: geometry.getAttribute("normal").array as Float32Array,
    triangles: indicesOf(geometry),
    faceIds: hasFaces ? (geometry.getAttribute("_face_id").array as Float32Array) : undefined,
  };
}
