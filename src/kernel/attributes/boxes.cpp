// Tight bounding boxes. The kernel's own for a trimmed free-form face is slow and depends on the
// parametrisation, so it would differ between two exports of one face.

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepTools.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <gp_Pnt2d.hxx>

#include "brepd/src/kernel/attributes/mod.rs.h"

namespace brepd::attributes {
namespace {

constexpr int FEWEST_CELLS = 8;
constexpr int MOST_CELLS = 48;
constexpr int MOST_CLIMBING_STEPS = 400;
constexpr double FINEST_STEP = 1e-6;  // of a cell; the error in height is its square
constexpr double NEGLIGIBLE = 1e-9;   // mm

// On these, a line through each point lies in the surface, so the boundary holds the extremes.
bool is_ruled(GeomAbs_SurfaceType type) {
  return type == GeomAbs_Plane || type == GeomAbs_Cylinder || type == GeomAbs_Cone ||
         type == GeomAbs_SurfaceOfExtrusion;
}

// Finds where a face bulges out of the box of its edges, by climbing from the peaks of a grid.
class Bulges {
 public:
  explicit Bulges(const TopoDS_Face& face) : face_(face), surface_(face, false) {
    BRepTools::UVBounds(face, u_min_, u_max_, v_min_, v_max_);
    const bool spline = surface_.GetType() == GeomAbs_BSplineSurface;
    columns_ = std::clamp(spline ? 2 * surface_.NbUPoles() : 16, FEWEST_CELLS, MOST_CELLS);
    rows_ = std::clamp(spline ? 2 * surface_.NbVPoles() : 16, FEWEST_CELLS, MOST_CELLS);
    for (int i = 0; i <= columns_; ++i)
      for (int j = 0; j <= rows_; ++j) grid_.push_back(point(gp_XY(i, j)));
  }

  void add_to(Bnd_Box& box, const gp_XYZ& up) {
    for (int i = 0; i <= columns_; ++i) {
      for (int j = 0; j <= rows_; ++j) {
        if (!may_exceed(i, j, up, top(box, up))) continue;
        const gp_XY peak = climb(gp_XY(i, j), up);
        if (point(peak).Dot(up) > top(box, up) && is_inside(peak)) box.Add(gp_Pnt(point(peak)));
      }
    }
  }

 private:
  static double top(const Bnd_Box& box, const gp_XYZ& up) {
    if (box.IsVoid()) return std::numeric_limits<double>::lowest();
    return std::max(box.CornerMin().XYZ().Dot(up), box.CornerMax().XYZ().Dot(up)) + NEGLIGIBLE;
  }

  gp_Pnt2d parameters(const gp_XY& cell) const {
    return {u_min_ + (u_max_ - u_min_) * cell.X() / columns_, v_min_ + (v_max_ - v_min_) * cell.Y() / rows_};
  }

  gp_XYZ point(const gp_XY& cell) const {
    const gp_Pnt2d uv = parameters(cell);
    return surface_.Value(uv.X(), uv.Y()).XYZ();
  }

  // Whether a grid point is a peak, and could rise above `limit` by as much as it falls nearby.
  bool may_exceed(int i, int j, const gp_XYZ& up, double limit) const {
    const double height = grid_[i * (rows_ + 1) + j].Dot(up);
    double fall = 0;
    for (int a = std::max(i - 1, 0); a <= std::min(i + 1, columns_); ++a) {
      for (int b = std::max(j - 1, 0); b <= std::min(j + 1, rows_); ++b) {
        const double drop = height - grid_[a * (rows_ + 1) + b].Dot(up);
        if (drop < -NEGLIGIBLE) return false;
        fall = std::max(fall, drop);
      }
    }
    return height + fall > limit;
  }

  gp_XY climb(gp_XY at, const gp_XYZ& up) const {
    double height = point(at).Dot(up), step = 0.5;
    for (int round = 0; round < MOST_CLIMBING_STEPS && step > FINEST_STEP; ++round) {
      const gp_XY from = at;
      bool rose = false;
      for (int neighbour = 0; neighbour < 9; ++neighbour) {
        const gp_XY next(std::clamp<double>(from.X() + step * (neighbour / 3 - 1), 0, columns_),
                         std::clamp<double>(from.Y() + step * (neighbour % 3 - 1), 0, rows_));
        const double next_height = point(next).Dot(up);
        if (next_height > height + 1e-3 * NEGLIGIBLE) at = next, height = next_height, rose = true;
      }
      if (!rose) step /= 4;
    }
    return at;
  }

  bool is_inside(const gp_XY& cell) {
    if (!classifier_) classifier_.emplace(face_, Precision::PConfusion());
    return classifier_->Perform(parameters(cell)) != TopAbs_OUT;
  }

  TopoDS_Face face_;
  BRepAdaptor_Surface surface_;
  std::optional<BRepTopAdaptor_FClass2d> classifier_;
  double u_min_, u_max_, v_min_, v_max_;
  int columns_, rows_;
  std::vector<gp_XYZ> grid_;
};

Bnd_Box box_of(BoxCache& cache, const TopoDS_Shape& shape, std::uint8_t dim) {
  if (const Bnd_Box* known = cache.known.Seek(shape)) return *known;
  Bnd_Box box;
  if (dim == 0) {
    box.Add(BRep_Tool::Pnt(TopoDS::Vertex(shape)));
  } else if (dim == 1 && BRep_Tool::IsGeometric(TopoDS::Edge(shape)) && !BRep_Tool::Degenerated(TopoDS::Edge(shape))) {
    BRepBndLib::AddOptimal(shape, box, false, false);
    box.SetGap(0);
  } else {
    for (TopExp_Explorer part(shape, TYPE_OF_DIM[dim - 1]); part.More(); part.Next())
      box.Add(box_of(cache, part.Current(), dim - 1));
  }
  if (dim == 2 && !is_ruled(BRepAdaptor_Surface(TopoDS::Face(shape), false).GetType())) {
    Bulges bulges(TopoDS::Face(shape));
    for (const gp_XYZ& axis : {gp_XYZ(1, 0, 0), gp_XYZ(0, 1, 0), gp_XYZ(0, 0, 1)}) {
      bulges.add_to(box, axis);
      bulges.add_to(box, axis.Reversed());
    }
  }
  cache.known.Bind(shape, box);
  return box;
}

}  // namespace

std::unique_ptr<BoxCache> new_box_cache() { return std::make_unique<BoxCache>(); }

rust::Vec<double> boxes(BoxCache& cache, const Model& model, rust::Slice<const Item> items) {
  rust::Vec<double> bounds;
  for (const Item item : items) {
    const Bnd_Box box = box_of(cache, shape_of(model, item), item.dim);
    std::array<double, 6> six;
    six.fill(std::nan(""));
    if (!box.IsVoid()) box.Get(six[0], six[1], six[2], six[3], six[4], six[5]);
    for (const double bound : six) bounds.push_back(bound);
  }
  return bounds;
}

}  // namespace brepd::attributes
