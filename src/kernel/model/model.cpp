#include <BRep_Builder.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>

#include "brepd/src/kernel/model/mod.rs.h"

namespace brepd {

Model::Model(const TopoDS_Shape& shape) : shape(shape), origins(std::make_shared<Origins>()) {
  TopExp::MapShapes(shape, TopAbs_SOLID, solids);
  TopExp::MapShapes(shape, TopAbs_FACE, faces);
  TopExp::MapShapes(shape, TopAbs_EDGE, edges);
  TopExp::MapShapes(shape, TopAbs_VERTEX, vertices);
}

std::unique_ptr<Model> Model::with_shape(const TopoDS_Shape& other) const {
  auto model = std::make_unique<Model>(other);
  model->session = session;
  model->origins = origins;
  return model;
}

const Origin& Model::origin(const TopoDS_Shape& entity) const {
  static const Origin unknown;
  const auto found = origins->find(entity.TShape().get());
  return found == origins->end() ? unknown : found->second;
}

TopTools_IndexedMapOfShape bodies_of(const TopoDS_Shape& shape) {
  TopTools_IndexedMapOfShape bodies;
  TopExp::MapShapes(shape, TopAbs_SOLID, bodies);
  for (TopExp_Explorer it(shape, TopAbs_SHELL, TopAbs_SOLID); it.More(); it.Next()) bodies.Add(it.Current());
  for (TopExp_Explorer it(shape, TopAbs_FACE, TopAbs_SHELL); it.More(); it.Next()) bodies.Add(it.Current());
  return bodies;
}

rust::Vec<BodyInfo> list_bodies(const Model& model) {
  rust::Vec<BodyInfo> list;
  const TopTools_IndexedMapOfShape bodies = bodies_of(model.shape);
  for (int index = 1; index <= bodies.Extent(); ++index) {
    const TopoDS_Shape& body = bodies(index);
    const auto& entity = model.origin(body).entity;
    const bool declared_solid = !entity.IsNull() && entity->IsKind("StepShape_ManifoldSolidBrep");
    list.push_back({body.ShapeType() == TopAbs_SOLID || declared_solid});
  }
  return list;
}

std::unique_ptr<Model> select_bodies(const Model& model, rust::Slice<const uint32_t> chosen) {
  const TopTools_IndexedMapOfShape bodies = bodies_of(model.shape);
  TopoDS_Compound compound;
  BRep_Builder builder;
  builder.MakeCompound(compound);
  for (const uint32_t index : chosen) builder.Add(compound, bodies(index + 1));
  return model.with_shape(compound);
}

}  // namespace brepd
