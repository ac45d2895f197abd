#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepTools_ReShape.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Shape.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Solid.hxx>

#include "brepd/src/kernel/model/mod.rs.h"

namespace brepd {
namespace {

// Gives what each face and edge of `before` has become the origin that it had.
template <typename Image>
void carry_origins(const Model& model, const TopoDS_Shape& before, Image image) {
  for (const TopAbs_ShapeEnum type : {TopAbs_FACE, TopAbs_EDGE}) {
    for (TopExp_Explorer old(before, type); old.More(); old.Next()) {
      Origin origin = model.origin(old.Current());
      if (origin.entity.IsNull()) continue;
      for (TopExp_Explorer piece(image(old.Current()), type); piece.More(); piece.Next()) {
        origin.shape = piece.Current().TShape();
        model.origins->emplace(origin.shape.get(), origin);
      }
    }
  }
}

TopoDS_Shape sew(const Model& model, const TopoDS_Shape& faces, double tolerance, Healing& healing) {
  BRepBuilderAPI_Sewing sewing(tolerance);
  for (TopExp_Explorer face(faces, TopAbs_FACE); face.More(); face.Next()) sewing.Add(face.Current());
  sewing.Perform();
  healing.sewn_edges += sewing.NbContigousEdges();
  carry_origins(model, faces, [&](const TopoDS_Shape& old) {
    return old.ShapeType() == TopAbs_FACE && sewing.IsModified(old) ? sewing.Modified(old) : sewing.ModifiedSubShape(old);
  });
  return sewing.SewedShape();
}

// Puts the closed shells in one solid, which the fixer then sorts into bodies and their voids.
TopoDS_Shape close_and_fix(const Model& model, const TopoDS_Shape& sewn, double tolerance) {
  BRep_Builder builder;
  TopoDS_Compound pieces;
  builder.MakeCompound(pieces);
  TopoDS_Solid solid;
  builder.MakeSolid(solid);
  const TopTools_IndexedMapOfShape bodies = bodies_of(sewn);
  for (int index = 1; index <= bodies.Extent(); ++index) {
    const bool closed = bodies(index).ShapeType() == TopAbs_SHELL && BRep_Tool::IsClosed(bodies(index));
    builder.Add(closed ? static_cast<TopoDS_Shape&>(solid) : pieces, bodies(index));
  }
  if (solid.NbChildren() > 0) builder.Add(pieces, solid);
  ShapeFix_Shape fixer(pieces);
  fixer.SetMaxTolerance(tolerance);
  fixer.Perform();
  carry_origins(model, pieces, [&](const TopoDS_Shape& old) { return fixer.Context()->Apply(old); });
  return fixer.Shape();
}

}  // namespace

std::unique_ptr<Model> heal(const Model& model, double tolerance, Healing& healing) {
  BRep_Builder builder;
  TopoDS_Compound healed, loose;
  builder.MakeCompound(healed);
  builder.MakeCompound(loose);
  const auto mend = [&](const TopoDS_Shape& faces) {
    builder.Add(healed, close_and_fix(model, sew(model, faces, tolerance, healing), tolerance));
  };
  // Solids are sewn one by one, so that those that touch stay apart.
  const TopTools_IndexedMapOfShape bodies = bodies_of(model.shape);
  for (int index = 1; index <= bodies.Extent(); ++index) {
    if (bodies(index).ShapeType() == TopAbs_SOLID) {
      mend(bodies(index));
    } else {
      builder.Add(loose, bodies(index));
    }
  }
  if (loose.NbChildren() > 0) mend(loose);
  return model.with_shape(healed);
}

}  // namespace brepd
