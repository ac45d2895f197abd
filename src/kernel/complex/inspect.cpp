// Checks, merges and samples a finished shape.

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Geom_Surface.hxx>
#include <Precision.hxx>
#include <ShapeAnalysis_ShapeTolerance.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>

#include "brepd/src/kernel/complex/mod.rs.h"

namespace brepd::complex {

std::unique_ptr<Model> unify(const Model& model) {
  try {
    // The merger changes its input, which has to outlast a failure.
    ShapeUpgrade_UnifySameDomain merger(BRepBuilderAPI_Copy(model.shape).Shape());
    merger.Build();
    if (BRepCheck_Analyzer(merger.Shape()).IsValid()) return model.with_shape(merger.Shape());
  } catch (const Standard_Failure&) {
    // The shape as it came is still a good answer.
  }
  return model.with_shape(model.shape);
}

std::unique_ptr<Model> faces_alone(const Model& model) {
  const BRep_Builder builder;
  TopoDS_Compound faces;
  builder.MakeCompound(faces);
  for (int index = 1; index <= model.faces.Extent(); ++index) builder.Add(faces, model.faces(index));
  return model.with_shape(faces);
}

Inspection inspect(const Model& model) {
  Inspection found{};
  const BRepCheck_Analyzer check(model.shape);
  found.is_valid = check.IsValid();
  for (int index = 1; !found.is_valid && index <= model.faces.Extent(); ++index) {
    if (!check.IsValid(model.faces(index))) found.invalid_faces.push_back(index - 1);
  }
  found.is_closed = !model.solids.IsEmpty();
  for (TopExp_Explorer shell(model.shape, TopAbs_SHELL); shell.More(); shell.Next()) found.is_closed &= BRep_Tool::IsClosed(shell.Current());
  GProp_GProps properties;
  BRepGProp::VolumeProperties(model.shape, properties);
  found.volume = properties.Mass();
  found.tolerance = ShapeAnalysis_ShapeTolerance().Tolerance(model.shape, 1);
  return found;
}

rust::Vec<double> surface_grid(const Model& model, size_t face, size_t side) {
  const Handle(Geom_Surface) surface = BRep_Tool::Surface(TopoDS::Face(model.faces(face + 1)));
  double u_first, u_last, v_first, v_last;
  surface->Bounds(u_first, u_last, v_first, v_last);
  rust::Vec<double> numbers;
  if (Precision::IsInfinite(u_last - u_first) || Precision::IsInfinite(v_last - v_first)) return numbers;
  for (size_t index = 0; index < side * side; ++index) {
    const double u = u_first + (u_last - u_first) * (index / side) / (side - 1);
    const double v = v_first + (v_last - v_first) * (index % side) / (side - 1);
    for (const double coordinate : to_array(surface->Value(u, v).XYZ())) numbers.push_back(coordinate);
  }
  return numbers;
}

}  // namespace brepd::complex
