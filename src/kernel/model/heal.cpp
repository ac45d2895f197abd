#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepTools_ReShape.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Shape.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Solid.hxx>
#include <algorithm>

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

TopoDS_Compound empty_compound() {
  TopoDS_Compound compound;
  BRep_Builder().MakeCompound(compound);
  return compound;
}

// An IGES file groups the faces of each solid. A group that closes by itself goes to `shells`, and
// the faces of any other to `loose`.
void sew_groups(const Model& model, const TopoDS_Shape& group, double tolerance, Healing& healing, TopoDS_Compound& shells,
                TopoDS_Compound& loose) {
  const BRep_Builder builder;
  TopoDS_Compound faces = empty_compound();
  for (TopoDS_Iterator member(group); member.More(); member.Next()) {
    const TopAbs_ShapeEnum type = member.Value().ShapeType();
    if (type == TopAbs_COMPOUND) sew_groups(model, member.Value(), tolerance, healing, shells, loose);
    if (type == TopAbs_SHELL || type == TopAbs_FACE) builder.Add(faces, member.Value());
  }
  if (faces.NbChildren() == 0) return;
  if (!group.IsSame(model.shape)) {
    Healing trial{};
    const TopoDS_Shape sewn = sew(model, faces, tolerance, trial);
    const TopTools_IndexedMapOfShape bodies = bodies_of(sewn);
    const auto is_closed = [](const TopoDS_Shape& body) { return body.ShapeType() == TopAbs_SHELL && BRep_Tool::IsClosed(body); };
    if (!bodies.IsEmpty() && std::all_of(bodies.cbegin(), bodies.cend(), is_closed)) {
      healing.sewn_edges += trial.sewn_edges;
      builder.Add(shells, sewn);
      return;
    }
  }
  builder.Add(loose, faces);
}

// Puts the closed shells in one solid, which the fixer then sorts into bodies and their voids.
TopoDS_Shape close_and_fix(const Model& model, const TopoDS_Shape& sewn, double tolerance) {
  BRep_Builder builder;
  TopoDS_Compound pieces = empty_compound();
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
  const BRep_Builder builder;
  TopoDS_Compound healed = empty_compound(), shells = empty_compound(), loose = empty_compound();
  // Solids are sewn one by one, so that those that touch stay apart.
  for (int index = 1; index <= model.solids.Extent(); ++index) {
    builder.Add(healed, close_and_fix(model, sew(model, model.solids(index), tolerance, healing), tolerance));
  }
  sew_groups(model, model.shape, tolerance, healing, shells, loose);
  if (loose.NbChildren() > 0) builder.Add(shells, sew(model, loose, tolerance, healing));
  if (shells.NbChildren() > 0) builder.Add(healed, close_and_fix(model, shells, tolerance));
  return model.with_shape(healed);
}

}  // namespace brepd
