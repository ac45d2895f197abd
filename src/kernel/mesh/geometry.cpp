#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>
#include <algorithm>
#include <stdexcept>

#include "brepd/src/kernel/mesh/mod.rs.h"

namespace brepd::mesh {
namespace {

bool bounds_a_side(const TopoDS_Shape& shape) {
  return shape.Orientation() == TopAbs_FORWARD || shape.Orientation() == TopAbs_REVERSED;
}

void add_edge(const Model& model, const TopoDS_Edge& edge, Evaluator& evaluator, Topology& topology) {
  const auto number = [&](const TopoDS_Vertex& vertex) {
    return vertex.IsNull() ? UINT32_MAX : uint32_t(model.vertices.FindIndex(vertex) - 1);
  };
  Edge info{};
  info.vertices = {number(TopExp::FirstVertex(edge)), number(TopExp::LastVertex(edge))};
  BRep_Tool::Range(edge, info.range[0], info.range[1]);
  info.degenerate = BRep_Tool::Degenerated(edge) || !BRep_Tool::IsGeometric(edge);
  Handle(BRepAdaptor_Curve) curve;
  if (!info.degenerate) {
    curve = new BRepAdaptor_Curve(edge);
    info.straight = curve->GetType() == GeomAbs_Line;
    info.spans = curve->GetType() == GeomAbs_BSplineCurve ? curve->NbKnots() - 1 : 1;
  }
  evaluator.curves.push_back(curve);
  topology.edges.push_back(info);
}

// Returns false if the edge has no curve on the face.
bool add_coedge(const Model& model, const TopoDS_Face& face, const TopoDS_Edge& edge, Evaluator& evaluator,
                Topology& topology) {
  const uint32_t index = model.edges.FindIndex(edge) - 1;
  const Edge& info = topology.edges[index];
  if (info.degenerate || !bounds_a_side(edge)) return true;
  double first, last;
  const Handle(Geom2d_Curve) curve = BRep_Tool::CurveOnSurface(edge, face, first, last);
  if (curve.IsNull()) return false;
  const double scale = (last - first) / (info.range[1] - info.range[0]);
  evaluator.traces.push_back({new Geom2dAdaptor_Curve(curve), first - scale * info.range[0], scale});
  topology.coedges.push_back({index, uint32_t(topology.faces.size()), edge.Orientation() == TopAbs_REVERSED});
  return true;
}

void add_face(const Model& model, const TopoDS_Face& face, Evaluator& evaluator, Topology& topology) {
  const Handle(BRepAdaptor_Surface) surface = new BRepAdaptor_Surface(face, /*restricted=*/false);
  Face info{};
  info.step_id = model.origin(face).id;
  info.planar = surface->GetType() == GeomAbs_Plane;
  info.freeform = surface->GetType() > GeomAbs_Torus;
  info.traced = true;
  info.coedges[0] = topology.coedges.size();
  for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
    info.traced &= add_coedge(model, face, TopoDS::Edge(edge.Current()), evaluator, topology);
  }
  info.coedges[1] = topology.coedges.size();
  evaluator.surfaces.push_back(surface);
  topology.faces.push_back(info);
}

// The faces of `shape` that are not within a shape of kind `outside`.
Body body_of(const Model& model, const TopoDS_Shape& shape, TopAbs_ShapeEnum outside) {
  Body body{};
  body.solid = outside == TopAbs_SHAPE;
  for (TopExp_Explorer face(shape, TopAbs_FACE, outside); face.More(); face.Next()) {
    if (body.solid && !bounds_a_side(face.Current())) continue;
    const uint32_t index = model.faces.FindIndex(face.Current()) - 1;
    body.faces.push_back({index, face.Current().Orientation() == TopAbs_REVERSED});
  }
  return body;
}

double* put(double* out, const gp_XYZ& xyz) { return std::copy_n(xyz.GetData(), 3, out); }

}  // namespace

std::unique_ptr<Evaluator> open_geometry(const Model& model, Topology& topology) {
  auto evaluator = std::make_unique<Evaluator>();
  for (int index = 1; index <= model.vertices.Extent(); ++index) {
    const gp_Pnt point = BRep_Tool::Pnt(TopoDS::Vertex(model.vertices(index)));
    for (const double value : to_array(point.XYZ())) topology.coordinates.push_back(value);
  }
  for (int index = 1; index <= model.edges.Extent(); ++index) {
    add_edge(model, TopoDS::Edge(model.edges(index).Oriented(TopAbs_FORWARD)), *evaluator, topology);
  }
  for (int index = 1; index <= model.faces.Extent(); ++index) {
    add_face(model, TopoDS::Face(model.faces(index).Oriented(TopAbs_FORWARD)), *evaluator, topology);
  }
  for (int index = 1; index <= model.solids.Extent(); ++index) {
    topology.bodies.push_back(body_of(model, model.solids(index), TopAbs_SHAPE));
  }
  topology.bodies.push_back(body_of(model, model.shape, TopAbs_SOLID));
  return evaluator;
}

void Evaluator::curve_points(size_t edge, rust::Slice<const double> parameters, rust::Slice<double> points) const {
  const Handle(BRepAdaptor_Curve)& curve = curves.at(edge);
  if (curve.IsNull() || points.size() != 6 * parameters.size()) throw std::invalid_argument("curve_points");
  double* out = points.data();
  for (const double parameter : parameters) {
    gp_Pnt point;
    gp_Vec tangent;
    curve->D1(parameter, point, tangent);
    out = put(put(out, point.XYZ()), tangent.XYZ());
  }
}

void Evaluator::trace_points(size_t coedge, rust::Slice<const double> parameters, rust::Slice<double> places) const {
  const Trace& trace = traces.at(coedge);
  if (places.size() != 2 * parameters.size()) throw std::invalid_argument("trace_points");
  for (size_t i = 0; i < parameters.size(); ++i) {
    trace.curve->Value(trace.offset + trace.scale * parameters[i]).Coord(places[2 * i], places[2 * i + 1]);
  }
}

// `jets` has room for 3 vectors a place, or for 6 if second derivatives are wanted.
void Evaluator::surface_points(size_t face, rust::Slice<const double> places, rust::Slice<double> jets) const {
  const BRepAdaptor_Surface& surface = *surfaces.at(face);
  const size_t count = places.size() / 2;
  const bool second = jets.size() == 18 * count;
  if (!second && jets.size() != 9 * count) throw std::invalid_argument("surface_points");
  double* out = jets.data();
  for (size_t i = 0; i < count; ++i) {
    const double u = places[2 * i], v = places[2 * i + 1];
    gp_Pnt point;
    gp_Vec d[5];
    try {
      second ? surface.D2(u, v, point, d[0], d[1], d[2], d[3], d[4]) : surface.D1(u, v, point, d[0], d[1]);
    } catch (const Standard_Failure&) {
      // An offset surface has no derivatives where its base has no normal.
      point = surface.Value(u, v);
    }
    out = put(out, point.XYZ());
    for (int k = 0; k < (second ? 5 : 2); ++k) out = put(out, d[k].XYZ());
  }
}

}  // namespace brepd::mesh
