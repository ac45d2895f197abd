// The areas of BRepGProp, by its own quadrature, since the published features have its error too.
// This leaves out the moments of inertia, and the points that add nothing.
#include <BRepAdaptor_Surface.hxx>
#include <BRepGProp.hxx>
#include <BRepGProp_Domain.hxx>
#include <BRepGProp_Face.hxx>
#include <BRepLib.hxx>
#include <GProp_GProps.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <algorithm>
#include <math.hxx>
#include <math_Vector.hxx>
#include <vector>

#include "brepd/src/kernel/model/sample.hpp"

namespace brepd {
namespace {

template <typename Function>
double integrate(double from, double to, int order, Function function) {
  // Points and weights on −1 to 1, by order.
  static std::vector<std::vector<std::array<double, 2>>> rules(math::GaussPointsMax() + 1);
  order = std::clamp(order, 1, math::GaussPointsMax());
  if (rules[order].empty()) {
    math_Vector points(1, order), weights(1, order);
    math::GaussPoints(order, points);
    math::GaussWeights(order, weights);
    for (int index = 1; index <= order; ++index) rules[order].push_back({points(index), weights(index)});
  }
  const double middle = (from + to) / 2, half = (to - from) / 2;
  double sum = 0;
  for (const auto& [point, weight] : rules[order]) sum += weight * function(middle + half * point);
  return half * sum;
}

// Green's theorem: each point of the boundary adds the strip that runs to it along u.
double area_of(const TopoDS_Face& face) {
  if (face.NbChildren() == 0) {
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(face, properties);
    return properties.Mass();
  }
  const GeomAbs_SurfaceType type = BRepAdaptor_Surface(face, /*restricted=*/false).GetType();
  // The kernel projects an edge onto a plane anew each time, unless the curve is stored.
  for (TopExp_Explorer edge(face, TopAbs_EDGE); type == GeomAbs_Plane && edge.More(); edge.Next()) {
    BRepLib::BuildPCurveForEdgeOnPlane(TopoDS::Edge(edge.Current()), face);
  }
  BRepGProp_Face surface(face);
  double u_first, u_last, v_first, v_last;
  surface.Bounds(u_first, u_last, v_first, v_last);
  const int order = std::max(surface.UIntegrationOrder(), surface.VIntegrationOrder());
  const bool is_even_along_u = type <= GeomAbs_Torus;
  const auto strip = [&](double parameter) {
    gp_Pnt2d end;
    gp_Vec2d tangent;
    surface.D12d(parameter, end, tangent);
    if (tangent.Y() == 0) return 0.0;
    return tangent.Y() * integrate(u_first, end.X(), is_even_along_u ? 1 : order, [&](double u) {
      gp_Pnt point;
      gp_Vec normal;
      surface.Normal(u, end.Y(), point, normal);
      return normal.Magnitude();
    });
  };
  double area = 0;
  for (BRepGProp_Domain edges(face); edges.More(); edges.Next()) {
    if (!surface.Load(edges.Value())) return 0;
    area += integrate(surface.FirstParameter(), surface.LastParameter(), std::max(surface.IntegrationOrder(), order), strip);
  }
  return area;
}

}  // namespace

void face_areas(const Model& model, rust::Slice<double> areas) {
  for (size_t index = 0; index < areas.size(); ++index) areas[index] = area_of(TopoDS::Face(model.faces(index + 1)));
}

}  // namespace brepd
