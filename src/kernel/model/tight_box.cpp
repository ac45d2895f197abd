// The box of BRepBndLib::AddOptimal, without its cost: it runs a particle swarm on every torus and
// spline, which can take longer than reading the file. Here it runs only on what could widen the box.
#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <algorithm>
#include <cmath>
#include <vector>

#include "brepd/src/kernel/model/model.hpp"

namespace brepd {
namespace {

// The greatest value of a cos t + b sin t for t from `first` to `last`.
double wave_peak(double a, double b, double first, double last) {
  const double crest = std::atan2(b, a);
  if (crest + 2 * M_PI * std::ceil((first - crest) / (2 * M_PI)) <= last) return std::hypot(a, b);
  return std::max(a * std::cos(first) + b * std::sin(first), a * std::cos(last) + b * std::sin(last));
}

// The exact box of a torus over a face's parameter bounds.
Bnd_Box torus_box(const BRepAdaptor_Surface& patch) {
  const gp_Torus torus = patch.Torus();
  const gp_Ax3& frame = torus.Position();
  const auto reach = [&](const gp_XYZ& direction) {
    const double x = direction * frame.XDirection().XYZ(), y = direction * frame.YDirection().XYZ();
    const auto at_radial = [&](double radial) {
      const double tube = wave_peak(radial, direction * frame.Direction().XYZ(), patch.FirstVParameter(), patch.LastVParameter());
      return torus.MajorRadius() * radial + torus.MinorRadius() * tube;
    };
    const double first = patch.FirstUParameter(), last = patch.LastUParameter();
    return direction * frame.Location().XYZ() + std::max(at_radial(wave_peak(x, y, first, last)), at_radial(-wave_peak(-x, -y, first, last)));
  };
  Bnd_Box box;
  box.Update(-reach({-1, 0, 0}), -reach({0, -1, 0}), -reach({0, 0, -1}), reach({1, 0, 0}), reach({0, 1, 0}), reach({0, 0, 1}));
  return box;
}

// A box that is quick to find and surely holds `shape`.
Bnd_Box loose_box(const TopoDS_Shape& shape) {
  if (shape.ShapeType() == TopAbs_FACE && BRepAdaptor_Surface(TopoDS::Face(shape), false).GetType() == GeomAbs_Torus) {
    return torus_box(BRepAdaptor_Surface(TopoDS::Face(shape)));
  }
  Bnd_Box box;
  BRepBndLib::Add(shape, box, /*useTriangulation=*/false);
  return box;
}

bool holds(Bnd_Box outer, const Bnd_Box& inner) {
  if (outer.IsVoid() || inner.IsVoid()) return false;
  outer.Enlarge(1e-7 * std::sqrt(outer.SquareExtent()));
  return !outer.IsOut(inner.CornerMin()) && !outer.IsOut(inner.CornerMax());
}

}  // namespace

std::array<double, 6> tight_box(const Model& model) {
  Bnd_Box box;
  const auto add = [&](const TopoDS_Shape& shape) {
    BRepBndLib::AddOptimal(shape, box, /*useTriangulation=*/false, /*useShapeTolerance=*/false);
  };
  // A ruled face reaches no further than its edges.
  TopTools_IndexedMapOfShape rims;
  std::vector<TopoDS_Shape> costly;
  for (int index = 1; index <= model.faces.Extent(); ++index) {
    const TopoDS_Face& face = TopoDS::Face(model.faces(index));
    if (face.NbChildren() > 0 && BRepAdaptor_Surface(face, false).GetType() <= GeomAbs_Cone) {
      TopExp::MapShapes(face, TopAbs_EDGE, rims);
    } else {
      costly.push_back(face);
    }
  }
  for (int index = 1; index <= rims.Extent(); ++index) {
    const TopoDS_Edge& edge = TopoDS::Edge(rims(index));
    if (BRep_Tool::Degenerated(edge)) continue;
    if (BRepAdaptor_Curve(edge).GetType() <= GeomAbs_Parabola) {
      add(edge);
    } else {
      costly.push_back(edge);
    }
  }
  for (const TopoDS_Shape& shape : costly) {
    if (!holds(box, loose_box(shape))) add(shape);
  }
  std::array<double, 6> bounds;
  box.Get(bounds[0], bounds[1], bounds[2], bounds[3], bounds[4], bounds[5]);
  return bounds;
}

}  // namespace brepd
