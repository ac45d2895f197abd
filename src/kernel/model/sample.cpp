#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepGProp.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <CSLib.hxx>
#include <GProp_GProps.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2d_Curve.hxx>
#include <TopoDS.hxx>
#include <unordered_map>

#include "brepd/src/kernel/model/sample.rs.h"
#include "brepd/src/kernel/model/trimming.hpp"

namespace brepd {
namespace {

constexpr double TOLERANCE = 1e-9;

double between(double first, double last, double fraction) { return (1 - fraction) * first + fraction * last; }

double* put(double* out, const gp_XYZ& value) {
  for (const double coordinate : to_array(value)) *out++ = coordinate;
  return out;
}

struct FaceEvaluator {
  explicit FaceEvaluator(const TopoDS_Shape& shape) : face(TopoDS::Face(shape)), surface(face, /*restricted=*/false) {}

  // Points out of the material, and is zero where the surface has none.
  gp_XYZ normal(double u, double v, gp_Pnt& point) const {
    gp_Vec along_u, along_v;
    surface.D1(u, v, point, along_u, along_v);
    CSLib_DerivativeStatus status;
    gp_Dir direction;
    CSLib::Normal(along_u, along_v, TOLERANCE, status, direction);
    if (status != CSLib_Done) return gp_XYZ();
    return face.Orientation() == TopAbs_REVERSED ? -1 * direction.XYZ() : direction.XYZ();
  }

  TopoDS_Face face;
  BRepAdaptor_Surface surface;
};

// The normals of one face along one of its edges.
struct Side {
  Side(const FaceEvaluator& face, const TopoDS_Shape& coedge) : face(face), planar(face.surface.GetType() == GeomAbs_Plane) {
    double first, last;
    if (!planar) pcurve.Load(BRep_Tool::CurveOnSurface(TopoDS::Edge(coedge), face.face, first, last));
  }

  gp_XYZ normal(double parameter) const {
    const gp_Pnt2d uv = planar ? gp_Pnt2d() : pcurve.Value(parameter);
    gp_Pnt point;
    return face.normal(uv.X(), uv.Y(), point);
  }

  const FaceEvaluator& face;
  bool planar;
  Geom2dAdaptor_Curve pcurve;
};

}  // namespace

void edge_lengths(const Model& model, rust::Slice<double> lengths) {
  for (size_t index = 0; index < lengths.size(); ++index) {
    GProp_GProps properties;
    BRepGProp::LinearProperties(model.edges(index + 1), properties);
    lengths[index] = properties.Mass();
  }
}

void sample_faces(const Model& model, size_t u_count, size_t v_count, rust::Slice<double> grids) {
  double* out = grids.data();
  for (size_t index = 0; index < grids.size() / (7 * u_count * v_count); ++index) {
    const FaceEvaluator evaluator(model.faces(index + 1));
    double u_first, u_last, v_first, v_last;
    BRepTools::UVBounds(evaluator.face, u_first, u_last, v_first, v_last);
    Trimming trimming(evaluator.face, {u_first, v_first}, {u_last - u_first, v_last - v_first});
    const bool reversed = evaluator.face.Orientation() == TopAbs_REVERSED;
    for (size_t i = 0; i < u_count; ++i) {
      const double u = between(u_first, u_last, double(reversed ? u_count - 1 - i : i) / (u_count - 1));
      for (size_t j = 0; j < v_count; ++j) {
        const double v = between(v_first, v_last, double(j) / (v_count - 1));
        gp_Pnt point;
        const gp_XYZ normal = evaluator.normal(u, v, point);
        out = put(put(out, point.XYZ()), normal);
        *out++ = trimming.holds({u, v});
      }
    }
  }
}

void sample_curves(const Model& model, rust::Slice<const uint32_t> edges, size_t count, rust::Slice<double> points) {
  double* out = points.data();
  for (const uint32_t edge : edges) {
    const BRepAdaptor_Curve curve(TopoDS::Edge(model.edges(edge + 1)));
    for (size_t i = 0; i < count; ++i) {
      out = put(out, curve.Value(between(curve.FirstParameter(), curve.LastParameter(), double(i) / (count - 1))).XYZ());
    }
  }
}

void sample_edges(const Model& model, rust::Slice<const EdgeSides> edges, rust::Slice<const double> fractions,
                  rust::Slice<double> samples) {
  std::unordered_map<uint32_t, FaceEvaluator> faces;
  const auto face = [&](uint32_t index) -> const FaceEvaluator& {
    return faces.try_emplace(index, model.faces(index + 1)).first->second;
  };
  const double* fraction = fractions.data();
  double* out = samples.data();
  for (const EdgeSides& sides : edges) {
    const TopoDS_Shape& edge = model.edges(sides.edge + 1);
    const BRepAdaptor_Curve curve(TopoDS::Edge(edge));
    const Side left(face(sides.left), edge.Oriented(TopAbs_FORWARD));
    const Side right(face(sides.right), edge.Oriented(TopAbs_REVERSED));
    for (size_t i = 0; i < fractions.size() / edges.size(); ++i) {
      const double parameter = between(curve.FirstParameter(), curve.LastParameter(), *fraction++);
      gp_Pnt point;
      gp_Vec derivative;
      curve.D1(parameter, point, derivative);
      out = put(put(out, point.XYZ()), derivative.XYZ());
      out = put(put(out, left.normal(parameter)), right.normal(parameter));
    }
  }
}

}  // namespace brepd
