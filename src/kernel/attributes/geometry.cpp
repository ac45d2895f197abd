// Measures of entities, points on them, and whether they are valid.

#include <algorithm>
#include <cmath>

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepCheck_Shell.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepGProp.hxx>
#include <BRepTools.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include "brepd/src/kernel/attributes/mod.rs.h"

namespace brepd::attributes {
namespace {

// A thin ring fills little of its parameter range, and a thin wall little of its box.
constexpr std::size_t TRIES_PER_FACE_SAMPLE = 100;
constexpr std::size_t TRIES_PER_SOLID_SAMPLE = 12;

// The nth place between two bounds. Steps of an irrational share spread evenly and favour no symmetry.
double spread(std::size_t n, int axis, double low, double high) {
  constexpr double STEPS[] = {0.8191725133961645, 0.6710436067037893, 0.5497004779019703};
  return low + (high - low) * std::fmod(0.5 + STEPS[axis] * (n + 1), 1.0);
}

// The vertex that a vertex, or an edge without length, comes down to.
TopoDS_Shape as_point(const TopoDS_Shape& shape) {
  const bool collapsed = shape.ShapeType() == TopAbs_EDGE &&
                         (BRep_Tool::Degenerated(TopoDS::Edge(shape)) || !BRep_Tool::IsGeometric(TopoDS::Edge(shape)));
  const TopExp_Explorer vertices(shape, TopAbs_VERTEX);
  return collapsed && vertices.More() ? vertices.Current() : shape;
}

Measure measure_of(const TopoDS_Shape& shape) {
  GProp_GProps properties;
  int kind = 0;
  switch (shape.ShapeType()) {
    case TopAbs_VERTEX:
      return {0, 0, to_array(BRep_Tool::Pnt(TopoDS::Vertex(shape)).XYZ())};
    case TopAbs_EDGE:
      kind = 1 + BRepAdaptor_Curve(TopoDS::Edge(shape)).GetType();
      BRepGProp::LinearProperties(shape, properties);
      break;
    case TopAbs_FACE:
      kind = BRepAdaptor_Surface(TopoDS::Face(shape), false).GetType();
      BRepGProp::SurfaceProperties(shape, properties);
      break;
    default:
      BRepGProp::VolumeProperties(shape, properties);
  }
  return {static_cast<std::uint8_t>(kind), properties.Mass(), to_array(properties.CentreOfMass().XYZ())};
}

void sample_edge(const TopoDS_Edge& edge, std::size_t wanted, rust::Vec<Sample>& found) {
  const BRepAdaptor_Curve curve(edge);
  for (std::size_t n = 0; n < wanted; ++n)
    found.push_back({to_array(curve.Value(spread(n, 1, curve.FirstParameter(), curve.LastParameter())).XYZ()), {}});
}

void sample_face(const TopoDS_Face& face, std::size_t wanted, rust::Vec<Sample>& found) {
  const BRepAdaptor_Surface surface(face);
  const BRepTopAdaptor_FClass2d classifier(face, Precision::PConfusion());
  for (std::size_t n = 0; n < wanted * TRIES_PER_FACE_SAMPLE && found.size() < wanted; ++n) {
    const gp_Pnt2d uv(spread(n, 0, surface.FirstUParameter(), surface.LastUParameter()),
                      spread(n, 2, surface.FirstVParameter(), surface.LastVParameter()));
    if (classifier.Perform(uv) != TopAbs_IN) continue;
    gp_Pnt point;
    gp_Vec along_u, along_v;
    surface.D1(uv.X(), uv.Y(), point, along_u, along_v);
    const gp_Vec normal = along_u.Crossed(along_v) * (face.Orientation() == TopAbs_REVERSED ? -1 : 1);
    if (normal.Magnitude() <= gp::Resolution()) continue;
    found.push_back({to_array(point.XYZ()), to_array(normal.Normalized().XYZ())});
  }
}

void sample_solid(const TopoDS_Shape& solid, std::size_t wanted, rust::Vec<Sample>& found) {
  Bnd_Box box;
  BRepBndLib::Add(solid, box, false);
  const gp_Pnt low = box.CornerMin(), high = box.CornerMax();
  BRepClass3d_SolidClassifier classifier(solid);
  for (std::size_t n = 0; n < wanted * TRIES_PER_SOLID_SAMPLE && found.size() < wanted; ++n) {
    const gp_Pnt point(spread(n, 0, low.X(), high.X()), spread(n, 1, low.Y(), high.Y()), spread(n, 2, low.Z(), high.Z()));
    classifier.Perform(point, Precision::Confusion());
    if (classifier.State() == TopAbs_IN) found.push_back({to_array(point.XYZ()), {}});
  }
}

template <typename Test>
std::size_t count_where(rust::Slice<const Sample> samples, Test holds) {
  std::size_t found = 0;
  for (const Sample& sample : samples) found += holds(gp_Pnt(sample.point[0], sample.point[1], sample.point[2]));
  return found;
}

std::size_t count_on_edge(const TopoDS_Edge& edge, rust::Slice<const Sample> points, double tolerance) {
  const BRepAdaptor_Curve curve(edge);
  const double first = curve.FirstParameter(), last = curve.LastParameter();
  return count_where(points, [&](const gp_Pnt& point) {
    gp_Pnt foot;
    double parameter = first;
    ShapeAnalysis_Curve().Project(curve, point, tolerance, foot, parameter, false);
    if (curve.IsPeriodic()) parameter -= curve.Period() * std::floor((parameter - first) / curve.Period());
    return curve.Value(std::clamp(parameter, first, last)).Distance(point) <= tolerance;
  });
}

std::size_t count_on_face(const TopoDS_Face& face, rust::Slice<const Sample> points, double tolerance) {
  ShapeAnalysis_Surface surface(BRep_Tool::Surface(face));
  const BRepTopAdaptor_FClass2d classifier(face, Precision::PConfusion());
  return count_where(points, [&](const gp_Pnt& point) {
    const gp_Pnt2d uv = surface.ValueOfUV(point, tolerance);
    return surface.Value(uv).Distance(point) <= tolerance && classifier.Perform(uv) != TopAbs_OUT;
  });
}

}  // namespace

const TopTools_IndexedMapOfShape& entities(const Model& model, std::uint8_t dim) {
  return *std::array{&model.vertices, &model.edges, &model.faces, &model.solids}.at(dim);
}

const TopoDS_Shape& shape_of(const Model& model, Item item) { return entities(model, item.dim)(item.index + 1); }

std::size_t count(const Model& model, std::uint8_t dim) { return entities(model, dim).Extent(); }

rust::Vec<std::uint32_t> boundary(const Model& model, Item item, std::uint8_t dim) {
  TopTools_IndexedMapOfShape parts;
  TopExp::MapShapes(shape_of(model, item), TYPE_OF_DIM.at(dim), parts);
  rust::Vec<std::uint32_t> indices;
  for (int i = 1; i <= parts.Extent(); ++i)
    if (const int number = entities(model, dim).FindIndex(parts(i))) indices.push_back(number - 1);
  return indices;
}

rust::Vec<Measure> measures(const Model& model, std::uint8_t dim) {
  rust::Vec<Measure> all;
  for (std::uint32_t index = 0; index < count(model, dim); ++index)
    all.push_back(measure_of(as_point(shape_of(model, {dim, index}))));
  return all;
}

rust::Vec<Sample> samples(const Model& model, Item item, std::size_t wanted) {
  const TopoDS_Shape shape = as_point(shape_of(model, item));
  rust::Vec<Sample> found;
  switch (shape.ShapeType()) {
    case TopAbs_VERTEX: found.push_back({measure_of(shape).centroid, {}}); break;
    case TopAbs_EDGE: sample_edge(TopoDS::Edge(shape), wanted, found); break;
    case TopAbs_FACE: sample_face(TopoDS::Face(shape), wanted, found); break;
    default: sample_solid(shape, wanted, found);
  }
  return found;
}

std::size_t count_on(const Model& model, Item item, rust::Slice<const Sample> points, double tolerance) {
  const TopoDS_Shape shape = as_point(shape_of(model, item));
  if (shape.ShapeType() == TopAbs_EDGE) return count_on_edge(TopoDS::Edge(shape), points, tolerance);
  if (shape.ShapeType() == TopAbs_FACE) return count_on_face(TopoDS::Face(shape), points, tolerance);
  if (shape.ShapeType() == TopAbs_VERTEX) {
    const gp_Pnt vertex = BRep_Tool::Pnt(TopoDS::Vertex(shape));
    return count_where(points, [&](const gp_Pnt& point) { return point.Distance(vertex) <= tolerance; });
  }
  BRepClass3d_SolidClassifier classifier(shape);
  return count_where(points, [&](const gp_Pnt& point) {
    classifier.Perform(point, Precision::Confusion());
    return classifier.State() != TopAbs_OUT;
  });
}

bool is_valid(const Model& model, Item item) {
  if (item.dim < 3) return BRepCheck_Analyzer(shape_of(model, item)).IsValid();
  for (TopExp_Explorer shell(shape_of(model, item), TopAbs_SHELL); shell.More(); shell.Next()) {
    // A sheet that ends inside a solid is kept as a shell of internal faces, which is open.
    const TopExp_Explorer face(shell.Current(), TopAbs_FACE);
    if (face.More() && face.Current().Orientation() == TopAbs_INTERNAL) continue;
    BRepCheck_Shell check(TopoDS::Shell(shell.Current()));
    if (check.Closed() != BRepCheck_NoError || check.Orientation() != BRepCheck_NoError) return false;
  }
  return true;
}

std::uint32_t unclosed_solid(const Model& model) {
  for (TopExp_Explorer shell(model.shape, TopAbs_SHELL, TopAbs_SOLID); shell.More(); shell.Next()) {
    const Origin& origin = model.origin(shell.Current());
    if (!origin.entity.IsNull() && origin.entity->IsKind("StepShape_ManifoldSolidBrep")) return origin.id;
  }
  return 0;
}

}  // namespace brepd::attributes
