// Tells the points of a surface that lie strictly inside a face.
#pragma once

#include <BRepTopAdaptor_FClass2d.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <TopoDS_Face.hxx>
#include <deque>
#include <optional>
#include <vector>

namespace brepd {

// It counts how often the boundary winds round a point, halving the chords that come close. The
// kernel's classifier, which is many times slower, decides on the boundary and on unclosed loops.
class Trimming {
 public:
  // `corner` and `size` give the face's parameter bounds.
  Trimming(const TopoDS_Face& face, const gp_XY& corner, const gp_XY& size);
  bool holds(const gp_Pnt2d& parameters);

 private:
  // In the unit square of the bounds.
  struct Chord {
    const Geom2dAdaptor_Curve* curve;
    double from, to;
    gp_XY start, end;
    double margin;  // how far the curve may stray from it
  };

  bool trace(const TopoDS_Shape& wire);
  gp_XY at(const Geom2dAdaptor_Curve& curve, double parameter) const;
  gp_XY scaled(const gp_Pnt2d& parameters) const;
  gp_XY unscaled(const gp_XY& point) const;
  std::optional<int> crossings(const Chord& chord, const gp_XY& point, double width) const;
  std::optional<int> winding(const gp_XY& point, double width) const;
  bool is_on_straight_edge(const gp_XY& point) const;
  bool holds_near_boundary(const gp_Pnt2d& parameters);

  TopoDS_Face face;
  gp_XY corner, size;
  std::deque<Geom2dAdaptor_Curve> curves;
  std::vector<Chord> chords;
  std::vector<gp_XY> vertices;
  // Nearer to the boundary than this, the classifier decides. Gaps between edges widen it.
  double near;
  // `exact` loops are of lines and circles, with no gap.
  bool closed = true, exact = true, straight = true;
  std::optional<BRepTopAdaptor_FClass2d> classifier;
};

}  // namespace brepd
