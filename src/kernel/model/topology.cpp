#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Wire.hxx>

#include "brepd/src/kernel/model/topology.rs.h"

namespace brepd {
namespace {

void set_frame(RawGeometry& geometry, const gp_Ax3& frame) {
  geometry.origin = to_array(frame.Location().XYZ());
  geometry.axis = to_array(frame.Direction().XYZ());
  geometry.direct = frame.Direct();
}

RawGeometry surface_of(const TopoDS_Face& face) {
  const BRepAdaptor_Surface surface(face, /*restricted=*/false);
  RawGeometry geometry{};
  geometry.kind = surface.GetType();
  switch (surface.GetType()) {
    case GeomAbs_Plane:
      set_frame(geometry, surface.Plane().Position());
      break;
    case GeomAbs_Cylinder:
      set_frame(geometry, surface.Cylinder().Position());
      geometry.sizes = {surface.Cylinder().Radius(), 0};
      break;
    case GeomAbs_Cone:
      set_frame(geometry, surface.Cone().Position());
      geometry.sizes = {surface.Cone().RefRadius(), surface.Cone().SemiAngle()};
      break;
    case GeomAbs_Sphere:
      set_frame(geometry, surface.Sphere().Position());
      geometry.sizes = {surface.Sphere().Radius(), 0};
      break;
    case GeomAbs_Torus:
      set_frame(geometry, surface.Torus().Position());
      geometry.sizes = {surface.Torus().MajorRadius(), surface.Torus().MinorRadius()};
      break;
    case GeomAbs_BezierSurface:
    case GeomAbs_BSplineSurface:
      geometry.rational = surface.IsURational() || surface.IsVRational();
      break;
    default:
      break;
  }
  return geometry;
}

RawGeometry curve_of(const TopoDS_Edge& edge) {
  const BRepAdaptor_Curve curve(edge);
  RawGeometry geometry{};
  geometry.kind = curve.GetType();
  switch (curve.GetType()) {
    case GeomAbs_Line:
      set_frame(geometry, gp_Ax3(curve.Line().Location(), curve.Line().Direction()));
      break;
    case GeomAbs_Circle:
      set_frame(geometry, curve.Circle().Position());
      geometry.sizes = {curve.Circle().Radius(), 0};
      break;
    case GeomAbs_Ellipse:
      set_frame(geometry, curve.Ellipse().Position());
      geometry.sizes = {curve.Ellipse().MajorRadius(), curve.Ellipse().MinorRadius()};
      break;
    case GeomAbs_BSplineCurve:
      geometry.rational = curve.IsRational();
      break;
    default:
      break;
  }
  return geometry;
}

RawCoedge coedge_of(const Model& model, const TopoDS_Shape& edge) {
  return {uint32_t(model.edges.FindIndex(edge) - 1), edge.Orientation() == TopAbs_REVERSED};
}

RawLoop loop_of(const Model& model, const TopoDS_Wire& wire) {
  RawLoop loop{};
  for (BRepTools_WireExplorer edge(wire); edge.More(); edge.Next()) loop.chained.push_back(coedge_of(model, edge.Current()));
  for (TopExp_Explorer edge(wire, TopAbs_EDGE); edge.More(); edge.Next()) {
    const TopAbs_Orientation orientation = edge.Current().Orientation();
    if (orientation == TopAbs_FORWARD || orientation == TopAbs_REVERSED) loop.listed.push_back(coedge_of(model, edge.Current()));
  }
  return loop;
}

}  // namespace

Topology read_topology(const Model& model) {
  Topology topology{};
  for (int index = 1; index <= model.faces.Extent(); ++index) {
    const TopoDS_Face& face = TopoDS::Face(model.faces(index));
    const Origin& origin = model.origin(face);
    RawFace raw{surface_of(face), face.Orientation() == TopAbs_REVERSED, origin.id, rust::String::lossy(origin.name), {}, {}};
    for (TopExp_Explorer wire(face, TopAbs_WIRE); wire.More(); wire.Next()) {
      raw.loops.push_back(loop_of(model, TopoDS::Wire(wire.Current())));
    }
    topology.faces.push_back(std::move(raw));
  }
  const TopTools_IndexedMapOfShape bodies = bodies_of(model.shape);
  for (int index = 1; index <= bodies.Extent(); ++index) {
    for (TopExp_Explorer face(bodies(index), TopAbs_FACE); face.More(); face.Next()) {
      topology.faces[model.faces.FindIndex(face.Current()) - 1].bodies.push_back(index - 1);
    }
  }
  for (int index = 1; index <= model.edges.Extent(); ++index) {
    const TopoDS_Edge& edge = TopoDS::Edge(model.edges(index));
    const auto number = [&](const TopoDS_Vertex& vertex) { return vertex.IsNull() ? -1 : model.vertices.FindIndex(vertex) - 1; };
    double first, last;
    TopLoc_Location placement;
    const bool degenerate = BRep_Tool::Degenerated(edge) || BRep_Tool::Curve(edge, placement, first, last).IsNull();
    topology.edges.push_back({curve_of(edge), {number(TopExp::FirstVertex(edge)), number(TopExp::LastVertex(edge))},
                              degenerate, model.origin(edge).id});
  }
  for (int index = 1; index <= model.vertices.Extent(); ++index) {
    for (const double value : to_array(BRep_Tool::Pnt(TopoDS::Vertex(model.vertices(index))).XYZ())) topology.vertices.push_back(value);
  }
  return topology;
}

}  // namespace brepd
