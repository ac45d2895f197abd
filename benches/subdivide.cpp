// Times OpenSubdiv's CPU refiner for subdivide.py: Loop topology and double-precision positions.
// Usage: subdivide VERTICES TRIANGLES LEVELS, where the files hold raw float64 and int32 triples.
// Prints the seconds of a warm run, and the number of triangles.
#include <opensubdiv/far/primvarRefiner.h>
#include <opensubdiv/far/topologyDescriptor.h>

#include <chrono>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <memory>
#include <vector>

namespace Far = OpenSubdiv::Far;
namespace Sdc = OpenSubdiv::Sdc;

struct Point {
  double xyz[3];

  void Clear() { *this = {}; }
  void AddWithWeight(const Point& other, double weight) {
    for (int axis = 0; axis < 3; ++axis) xyz[axis] += weight * other.xyz[axis];
  }
};

template <typename T>
std::vector<T> read(const char* path) {
  std::vector<T> values(std::filesystem::file_size(path) / sizeof(T));
  std::ifstream(path, std::ios::binary)
      .read(reinterpret_cast<char*>(values.data()), values.size() * sizeof(T));
  return values;
}

int refine(std::vector<Point> points, const std::vector<int>& corners, int levels) {
  const std::vector<int> sizes(corners.size() / 3, 3);
  Far::TopologyDescriptor mesh;
  mesh.numVertices = points.size();
  mesh.numFaces = sizes.size();
  mesh.numVertsPerFace = sizes.data();
  mesh.vertIndicesPerFace = corners.data();

  Sdc::Options rules;
  rules.SetVtxBoundaryInterpolation(Sdc::Options::VTX_BOUNDARY_EDGE_ONLY);
  using Factory = Far::TopologyRefinerFactory<Far::TopologyDescriptor>;
  const std::unique_ptr<Far::TopologyRefiner> refiner(
      Factory::Create(mesh, Factory::Options(Sdc::SCHEME_LOOP, rules)));
  // By default the last level gets only its faces' vertices, as ours does.
  refiner->RefineUniform(Far::TopologyRefiner::UniformOptions(levels));

  const Far::PrimvarRefinerReal<double> interpolator(*refiner);
  for (int level = 1; level <= levels; ++level) {
    std::vector<Point> finer(refiner->GetLevel(level).GetNumVertices());
    interpolator.Interpolate(level, points, finer);
    points.swap(finer);
  }
  return refiner->GetLevel(levels).GetNumFaces();
}

int main(int count, char** arguments) {
  if (count != 4) return 2;
  const auto points = read<Point>(arguments[1]);
  const auto corners = read<int>(arguments[2]);
  const int levels = std::stoi(arguments[3]);
  refine(points, corners, levels);
  const auto start = std::chrono::steady_clock::now();
  const int triangles = refine(points, corners, levels);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  std::cout << elapsed.count() << ' ' << triangles << '\n';
}
