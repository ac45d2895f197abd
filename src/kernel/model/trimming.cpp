#include "brepd/src/kernel/model/trimming.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Wire.hxx>
#include <algorithm>
#include <cmath>

namespace brepd {
namespace {

constexpr double CLASSIFIER_TOLERANCE = 1e-9, ON = CLASSIFIER_TOLERANCE / 10;
// Shares of the bounds: a point this near is on the boundary, and a wider gap leaves a loop open.
constexpr double NEAR = 1e-5, WIDEST_GAP = 1e-2;

int chord_count(const Geom2dAdaptor_Curve& curve) {
  if (curve.GetType() == GeomAbs_Line) return 1;
  const bool has_poles = curve.GetType() == GeomAbs_BSplineCurve || curve.GetType() == GeomAbs_BezierCurve;
  return has_poles ? std::max(8, 2 * curve.NbPoles()) : curve.GetType() == GeomAbs_Circle ? 8 : 32;
}

double squared_distance(const gp_XY& point, const gp_XY& start, const gp_XY& end) {
  const gp_XY along = end - start, offset = point - start;
  const double share = std::clamp(offset * along / std::max(along.SquareModulus(), 1e-300), 0.0, 1.0);
  return (offset - along * share).SquareModulus();
}

}  // namespace

Trimming::Trimming(const TopoDS_Face& oriented, const gp_XY& corner, const gp_XY& size)
    : face(TopoDS::Face(oriented.Oriented(TopAbs_FORWARD))), corner(corner), size(size), near(NEAR) {
  closed = face.NbChildren() > 0 && size.X() > 0 && size.Y() > 0;
  for (TopoDS_Iterator wire(face); closed && wire.More(); wire.Next()) closed = trace(wire.Value());
}

bool Trimming::trace(const TopoDS_Shape& wire) {
  if (wire.ShapeType() != TopAbs_WIRE) return false;
  const size_t first_chord = chords.size();
  const auto bridge_to = [&](const gp_XY& start) {
    const gp_XY end = chords.back().end;
    const double gap = (start - end).Modulus();
    if (gap > 0) chords.push_back({nullptr, 0, 0, end, start, 0});
    near = std::max(near, 2 * gap);
    exact &= unscaled(start - end).Modulus() < ON;
    return gap < WIDEST_GAP;
  };
  int edges = 0;
  for (BRepTools_WireExplorer edge(TopoDS::Wire(wire), face); edge.More(); edge.Next(), ++edges) {
    double from, to;
    const Handle(Geom2d_Curve) pcurve = BRep_Tool::CurveOnSurface(edge.Current(), face, from, to);
    if (pcurve.IsNull() || !(from < to) || edge.Current().Orientation() > TopAbs_REVERSED) return false;
    const Geom2dAdaptor_Curve& curve = curves.emplace_back(pcurve, from, to);
    if (edge.Current().Orientation() == TopAbs_REVERSED) std::swap(from, to);
    straight &= curve.GetType() == GeomAbs_Line;
    exact &= curve.GetType() <= GeomAbs_Circle;
    Chord chord{&curve, from, from, {}, at(curve, from), 0};
    vertices.push_back(chord.end);
    if (edges > 0 && !bridge_to(chord.end)) return false;
    const size_t first_of_edge = chords.size();
    double margin = 0;
    for (int index = 1, count = chord_count(curve); index <= count; ++index) {
      const double next = from + (to - from) * index / count;
      chord = {&curve, chord.to, next, chord.end, at(curve, next), 0};
      margin = std::max(margin, 2 * (at(curve, (chord.from + next) / 2) - (chord.start + chord.end) / 2).Modulus());
      chords.push_back(chord);
    }
    // One margin serves the whole edge, since a chord's middle shows nothing at an inflection.
    for (size_t index = first_of_edge; index < chords.size(); ++index) chords[index].margin = margin;
  }
  return edges > 0 && edges == wire.NbChildren() && bridge_to(gp_XY(chords[first_chord].start));
}

gp_XY Trimming::scaled(const gp_Pnt2d& parameters) const {
  return {(parameters.X() - corner.X()) / size.X(), (parameters.Y() - corner.Y()) / size.Y()};
}

gp_XY Trimming::unscaled(const gp_XY& point) const { return {point.X() * size.X(), point.Y() * size.Y()}; }

gp_XY Trimming::at(const Geom2dAdaptor_Curve& curve, double parameter) const { return scaled(curve.Value(parameter)); }

// Of the ray from `point` toward greater u, signed. Nothing if the curve is within `width`.
std::optional<int> Trimming::crossings(const Chord& chord, const gp_XY& point, double width) const {
  const double reach = chord.margin + width, low = chord.start.Y() - point.Y(), high = chord.end.Y() - point.Y();
  if (std::min(low, high) > reach || std::max(low, high) < -reach) return 0;
  if (std::max(chord.start.X(), chord.end.X()) < point.X() - reach) return 0;
  if (squared_distance(point, chord.start, chord.end) > reach * reach) {
    const bool passes_right = (((chord.start - point) ^ (chord.end - point)) > 0) == (high > low);
    return passes_right ? (high > 0) - (low > 0) : 0;
  }
  if (!chord.curve || !(chord.margin > width && chord.margin < 1)) return std::nullopt;
  // Halving a smooth chord quarters its margin.
  const double half = (chord.from + chord.to) / 2, margin = chord.margin / 3;
  const gp_XY middle = at(*chord.curve, half);
  const auto first = crossings({chord.curve, chord.from, half, chord.start, middle, margin}, point, width);
  const auto second = first ? crossings({chord.curve, half, chord.to, middle, chord.end, margin}, point, width) : first;
  return second ? *first + *second : second;
}

std::optional<int> Trimming::winding(const gp_XY& point, double width) const {
  int turns = 0;
  for (const Chord& chord : chords) {
    const std::optional<int> crossed = crossings(chord, point, width);
    if (!crossed) return crossed;
    turns += *crossed;
  }
  return turns;
}

bool Trimming::is_on_straight_edge(const gp_XY& point) const {
  return std::any_of(chords.begin(), chords.end(), [&](const Chord& chord) {
    return chord.curve && chord.curve->GetType() == GeomAbs_Line &&
           squared_distance(unscaled(point), unscaled(chord.start), unscaled(chord.end)) < ON * ON;
  });
}

// The classifier can call a point inside at a corner beside a curve, or beside a gap. Published
// features keep such answers, so it is spared only the points that it surely calls outside or on.
bool Trimming::holds_near_boundary(const gp_Pnt2d& parameters) {
  const gp_XY point = scaled(parameters);
  const auto is_here = [&](const gp_XY& vertex) { return (point - vertex).Modulus() <= near; };
  const GeomAbs_SurfaceType surface = BRepAdaptor_Surface(face, /*restricted=*/false).GetType();
  const bool has_odd_corners = surface == GeomAbs_Plane && !straight;
  const bool is_plain = closed && !(has_odd_corners && std::any_of(vertices.begin(), vertices.end(), is_here));
  if (is_plain && exact && is_on_straight_edge(point)) return false;
  if (!classifier) classifier.emplace(face, CLASSIFIER_TOLERANCE);
  // On the rim of the bounds, only its quick polygon takes in a point that is not truly inside.
  // One can be, where a free-form surface ends before its face does.
  const bool is_on_rim = std::max(std::abs(point.X() - 0.5), std::abs(point.Y() - 0.5)) > 0.5 - 1e-12;
  const double slack = ON / std::max({1.0, size.X(), size.Y()});
  const bool is_not_inside = is_plain && is_on_rim && (surface <= GeomAbs_Torus || winding(point, slack) != 1);
  if (is_not_inside && classifier->TestOnRestriction(parameters, slack) != TopAbs_IN) return false;
  return classifier->Perform(parameters) == TopAbs_IN;
}

bool Trimming::holds(const gp_Pnt2d& parameters) {
  const std::optional<int> turns = closed ? winding(scaled(parameters), near) : std::nullopt;
  return turns == 0 || turns == 1 ? *turns : holds_near_boundary(parameters);
}

}  // namespace brepd
