/** Each edge of the triangles once, as pairs of vertices. `border` takes only those with one triangle. */
export function edgesOf(triangles: Uint32Array, which: "all" | "border"): Uint32Array {
  const start = (side: number) => triangles[side] ?? 0;
  const end = (side: number) => triangles[side % 3 === 2 ? side - 2 : side + 1] ?? 0;

  // The sides that leave each vertex, as linked lists. A Map is too slow for a million triangles.
  const vertexCount = triangles.reduce((most, vertex) => Math.max(most, vertex), 0) + 1;
  const first = new Int32Array(vertexCount).fill(-1);
  const next = new Int32Array(triangles.length);
  for (let side = 0; side < triangles.length; side++) {
    next[side] = first[start(side)] ?? -1;
    first[start(side)] = side;
  }
  const hasTwin = (side: number) => {
    for (let other = first[end(side)] ?? -1; other >= 0; other = next[other] ?? -1) {
      if (end(other) === start(side)) return true;
    }
    return false;
  };

  const edges = new Uint32Array(2 * triangles.length);
  let length = 0;
  for (let side = 0; side < triangles.length; side++) {
    if ((which === "all" && start(side) < end(side)) || !hasTwin(side)) {
      edges[length++] = start(side);
      edges[length++] = end(side);
    }
  }
  return edges.slice(0, length);
}
