// Faces that share their edges and vertices from the start, so that nothing is left to sew.

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ElCLib.hxx>
#include <GProp_GProps.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_Circle.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Line.hxx>
#include <Geom_Plane.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <Precision.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Shape.hxx>
#include <TColgp_HArray1OfPnt.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>
#include <algorithm>
#include <vector>

#include "brepd/src/kernel/complex/mod.rs.h"

namespace brepd::complex {
namespace {

const BRep_Builder builder;

gp_XYZ xyz(const double* numbers) { return {numbers[0], numbers[1], numbers[2]}; }

gp_Ax2 axes(const std::array<double, 9>& frame) { return {xyz(&frame[0]), xyz(&frame[3]), xyz(&frame[6])}; }

struct Arc {
  Handle(Geom_Curve) curve;
  double first, last;
};

Arc interpolate(const rust::Vec<double>& numbers, bool closed) {
  const int count = numbers.size() / 3 - closed;
  const Handle(TColgp_HArray1OfPnt) points = new TColgp_HArray1OfPnt(1, count);
  for (int index = 0; index < count; ++index) points->SetValue(index + 1, xyz(&numbers[3 * index]));
  GeomAPI_Interpolate fit(points, closed, 1e-12);
  fit.Perform();
  return {fit.Curve().get(), fit.Curve()->FirstParameter(), fit.Curve()->LastParameter()};
}

template <typename Curve, typename Conic>
Arc conic_arc(const Conic& conic, const gp_Pnt& start, const gp_Pnt& end, bool closed) {
  const double first = ElCLib::Parameter(conic, start);
  const double last = closed ? first + 2 * M_PI : ElCLib::InPeriod(ElCLib::Parameter(conic, end), first, first + 2 * M_PI);
  return {new Curve(conic), first, last};
}

Arc arc_of(const EdgePlan& plan, const gp_Pnt& start, const gp_Pnt& end) {
  const bool closed = plan.vertices[0] == plan.vertices[1];
  switch (plan.kind) {
    case EdgeKind::Line:
      return {new Geom_Line(start, gp_Vec(start, end)), 0, start.Distance(end)};
    case EdgeKind::Circle: {
      // The circle's parameter starts where the edge does.
      gp_Ax2 frame = axes(plan.frame);
      frame.SetXDirection(gp_Vec(frame.Location(), start));
      const Arc arc = conic_arc<Geom_Circle>(gp_Circ(frame, plan.radii[0]), start, end, closed);
      return arc.first > M_PI ? Arc{arc.curve, 0, arc.last - 2 * M_PI} : arc;
    }
    case EdgeKind::Ellipse:
      return conic_arc<Geom_Ellipse>(gp_Elips(axes(plan.frame), plan.radii[0], plan.radii[1]), start, end, closed);
    default:
      return interpolate(plan.points, closed);
  }
}

TopoDS_Edge make_edge(const EdgePlan& plan, const std::vector<TopoDS_Vertex>& vertices) {
  const TopoDS_Vertex &start = vertices.at(plan.vertices[0]), &end = vertices.at(plan.vertices[1]);
  const Arc arc = arc_of(plan, BRep_Tool::Pnt(start), BRep_Tool::Pnt(end));
  TopoDS_Edge edge;
  builder.MakeEdge(edge, arc.curve, Precision::Confusion());
  builder.Add(edge, start.Oriented(TopAbs_FORWARD));
  builder.Add(edge, end.Oriented(TopAbs_REVERSED));
  builder.Range(edge, arc.first, arc.last);
  builder.UpdateVertex(start, 1.01 * BRep_Tool::Pnt(start).Distance(arc.curve->Value(arc.first)));
  builder.UpdateVertex(end, 1.01 * BRep_Tool::Pnt(end).Distance(arc.curve->Value(arc.last)));
  return edge;
}

Handle(Geom_Surface) uniform_spline(const FacePlan& plan) {
  const int rows = plan.pole_rows, columns = plan.poles.size() / 3 / rows;
  TColgp_Array2OfPnt poles(1, rows, 1, columns);
  for (int index = 0; index < rows * columns; ++index) poles(index / columns + 1, index % columns + 1) = xyz(&plan.poles[3 * index]);
  const auto knots = [](int count) {
    TColStd_Array1OfReal values(1, count);
    for (int index = 1; index <= count; ++index) values(index) = index;
    return values;
  };
  const auto ones = [](int count) {
    TColStd_Array1OfInteger values(1, count);
    values.Init(1);
    return values;
  };
  const int in_u = rows + (plan.periodic ? 1 : 4), in_v = columns + 4;
  const Handle(Geom_BSplineSurface) surface =
      new Geom_BSplineSurface(poles, knots(in_u), knots(in_v), ones(in_u), ones(in_v), 3, 3, plan.periodic, false);
  // Many readers take only clamped knots, which this gives.
  double u_first, u_last, v_first, v_last;
  surface->Bounds(u_first, u_last, v_first, v_last);
  surface->Segment(u_first, u_last, v_first, v_last);
  if (plan.periodic) surface->SetUPeriodic();
  return surface.get();
}

Handle(Geom_Surface) surface_of(const FacePlan& plan) {
  if (plan.kind == FaceKind::Spline) return uniform_spline(plan);
  const gp_Ax3 frame(axes(plan.frame));
  switch (plan.kind) {
    case FaceKind::Cylinder:
      return new Geom_CylindricalSurface(frame, plan.sizes[0]);
    case FaceKind::Cone:
      return new Geom_ConicalSurface(frame, plan.sizes[1], plan.sizes[0]);
    case FaceKind::Sphere:
      return new Geom_SphericalSurface(frame, plan.sizes[0]);
    case FaceKind::Torus:
      return new Geom_ToroidalSurface(frame, plan.sizes[0], plan.sizes[1]);
    default:
      return new Geom_Plane(frame);
  }
}

TopoDS_Face make_face(const FacePlan& plan, const std::vector<TopoDS_Edge>& edges) {
  TopoDS_Face face;
  if (plan.loops.empty()) {
    face = BRepBuilderAPI_MakeFace(surface_of(plan), Precision::Confusion());
  } else {
    builder.MakeFace(face, surface_of(plan), Precision::Confusion());
  }
  for (const LoopPlan& loop : plan.loops) {
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    for (const EdgeUse& use : loop.uses) builder.Add(wire, edges.at(use.edge).Oriented(use.forward ? TopAbs_FORWARD : TopAbs_REVERSED));
    wire.Closed(true);
    builder.Add(face, wire);
  }
  if (plan.reversed) face.Reverse();
  return face;
}

// Adds what a complex leaves out: curves in the surfaces' parameters, seams and poles.
TopoDS_Shape complete(const TopoDS_Shape& shell, double widest_tolerance) {
  ShapeFix_Shape fixer(shell);
  fixer.SetMaxTolerance(widest_tolerance);
  fixer.FixShellTool()->FixOrientationMode() = 0;
  fixer.Perform();
  return fixer.Shape();
}

TopoDS_Solid solid_of(const TopoDS_Shape& shells) {
  TopoDS_Solid solid;
  builder.MakeSolid(solid);
  for (TopExp_Explorer shell(shells, TopAbs_SHELL); shell.More(); shell.Next()) builder.Add(solid, shell.Current());
  return solid;
}

struct Enclosure {
  TopoDS_Shape shell;  // facing outwards
  double volume;
  size_t index;
};

// A shell within a body is a void of it, and one within a void is a body again.
TopoDS_Shape nest(std::vector<Enclosure> enclosures, rust::Vec<bool>& turned) {
  std::stable_sort(enclosures.begin(), enclosures.end(), [](const auto& a, const auto& b) { return a.volume > b.volume; });
  std::vector<TopoDS_Solid> bodies;
  for (const Enclosure& enclosure : enclosures) {
    const TopExp_Explorer vertex(enclosure.shell, TopAbs_VERTEX);
    const auto around = std::find_if(bodies.begin(), bodies.end(), [&](const TopoDS_Solid& body) {
      return BRepClass3d_SolidClassifier(body, BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current())), Precision::Confusion()).State() == TopAbs_IN;
    });
    if (around == bodies.end()) {
      bodies.push_back(solid_of(enclosure.shell));
    } else {
      builder.Add(*around, enclosure.shell.Reversed());
      turned[enclosure.index] = !turned[enclosure.index];
    }
  }
  if (bodies.size() == 1) return bodies.front();
  TopoDS_Compound all;
  builder.MakeCompound(all);
  for (const TopoDS_Solid& body : bodies) builder.Add(all, body);
  return all;
}

}  // namespace

std::unique_ptr<Model> build(const Plan& plan, rust::Vec<bool>& turned) {
  std::vector<TopoDS_Vertex> vertices(plan.vertices.size() / 3);
  for (size_t index = 0; index < vertices.size(); ++index) builder.MakeVertex(vertices[index], xyz(&plan.vertices[3 * index]), Precision::Confusion());
  std::vector<TopoDS_Edge> edges;
  for (const EdgePlan& edge : plan.edges) edges.push_back(make_edge(edge, vertices));
  std::vector<TopoDS_Shell> shells;
  for (const FacePlan& face : plan.faces) {
    while (shells.size() <= face.shell) builder.MakeShell(shells.emplace_back());
    builder.Add(shells[face.shell], make_face(face, edges));
  }
  std::vector<Enclosure> enclosures;
  for (const TopoDS_Shell& bare : shells) {
    TopoDS_Shape shell = complete(bare, plan.widest_tolerance);
    shell.Closed(BRep_Tool::IsClosed(shell));
    GProp_GProps properties;
    BRepGProp::VolumeProperties(shell, properties);
    turned.push_back(properties.Mass() < 0);
    enclosures.push_back({turned.back() ? shell.Reversed() : shell, std::abs(properties.Mass()), enclosures.size()});
  }
  return std::make_unique<Model>(nest(enclosures, turned));
}

}  // namespace brepd::complex
