// The tree of assemblies, instances and bodies that a file gave, and the file's entity behind each.

#include <algorithm>
#include <unordered_map>

#include <BRep_Tool.hxx>
#include <Geom_Surface.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESGraph_Color.hxx>
#include <StepData_StepModel.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>

#include "brepd/src/kernel/attributes/mod.rs.h"

namespace brepd::attributes {
namespace {

constexpr int IGES_SUBFIGURE_INSTANCE = 408;

IgesEntry describe(const IGESData_IGESEntity& entity, std::uint32_t id) {
  IgesEntry entry{id, {}, {}, 0, entity.TypeNumber() == IGES_SUBFIGURE_INSTANCE};
  if (const Handle(TCollection_HAsciiString) name = entity.NameValue(); !name.IsNull())
    std::copy_n(name->ToCString(), name->Length(), std::back_inserter(entry.name));
  if (const auto color = Handle(IGESGraph_Color)::DownCast(entity.Color()); !color.IsNull()) {
    double red, green, blue;
    color->RGBIntensity(red, green, blue);
    entry.color = {red, green, blue};
  } else {
    entry.color_number = entity.RankColor();
  }
  return entry;
}

class Tracer {
 public:
  explicit Tracer(const Model& model) : model_(model) {}

  Provenance trace() && {
    if (model_.session.IsNull()) return std::move(found_);
    const Handle(Transfer_TransientProcess) process = model_.session->TransferReader()->TransientProcess();
    collect_results(*process);
    for (int i = 1; i <= process->NbRoots(); ++i) {
      const TopoDS_Shape root = TransferBRep::ShapeResult(process->RootItem(i));
      if (!root.IsNull()) visit(root, root.Location(), -1);
    }
    for (std::uint8_t dim = 0; dim < 2; ++dim) housed_[dim].resize(count(model_, dim));
    for (std::uint32_t index = 0; index < count(model_, 2); ++index) house_face(index);
    return std::move(found_);
  }

 private:
  struct Result {
    std::uint32_t id;
    TopLoc_Location location;
  };
  struct PlacedFace {
    std::uint32_t node;
    TopLoc_Location location;
  };

  void collect_results(const Transfer_TransientProcess& process) {
    const auto step = Handle(StepData_StepModel)::DownCast(process.Model());
    const auto iges = Handle(IGESData_IGESModel)::DownCast(process.Model());
    if (!iges.IsNull()) found_.iges_resolution = iges->GlobalSection().Resolution() * iges->GlobalSection().UnitValue();
    for (int i = 1; i <= process.NbMapped(); ++i) {
      const TopoDS_Shape shape = TransferBRep::ShapeResult(process.MapItem(i));
      if (shape.IsNull()) continue;
      const auto iges_entity = Handle(IGESData_IGESEntity)::DownCast(process.Mapped(i));
      if (step.IsNull() && iges_entity.IsNull()) continue;
      const std::uint32_t id = step.IsNull() ? iges->DNum(iges_entity) : step->IdentLabel(process.Mapped(i));
      if (step.IsNull()) found_.iges_entries.push_back(describe(*iges_entity, id));
      if (shape.ShapeType() <= TopAbs_FACE) results_[shape.TShape().get()].push_back({id, shape.Location()});
    }
  }

  // `own` is the shape's placement within its parent.
  std::uint32_t add_node(const TopoDS_Shape& shape, const TopLoc_Location& own, std::int32_t parent) {
    const std::uint32_t node = found_.nodes.size();
    const auto dim = std::find(TYPE_OF_DIM.begin(), TYPE_OF_DIM.end(), shape.ShapeType()) - TYPE_OF_DIM.begin();
    found_.nodes.push_back({parent, static_cast<std::int8_t>(dim < 4 ? dim : -1)});
    std::uint32_t origin = model_.origin(shape).id;
    if (const auto results = results_.find(shape.TShape().get()); results != results_.end()) {
      for (const Result& result : results->second) {
        found_.bindings.push_back({node, result.id, result.location == own});
        if (result.id == origin) origin = 0;
      }
    }
    if (origin) found_.bindings.push_back({node, origin, false});
    return node;
  }

  void visit(const TopoDS_Shape& shape, const TopLoc_Location& own, std::int32_t parent) {
    if (shape.ShapeType() > TopAbs_FACE) return;
    const std::uint32_t node = add_node(shape, own, parent);
    if (shape.ShapeType() == TopAbs_FACE) {
      if (model_.faces.Contains(shape)) {
        face_nodes_.emplace(model_.faces.FindIndex(shape) - 1, node);
      } else {
        replaced_faces_[lasting_key(shape)].push_back({node, shape.Location()});
      }
      return;
    }
    if (const std::uint32_t number = model_.solids.FindIndex(shape)) found_.homes.push_back({{3, number - 1}, node});
    TopoDS_Iterator placed(shape), unplaced(shape, false, false);
    for (; placed.More(); placed.Next(), unplaced.Next()) visit(placed.Value(), unplaced.Value().Location(), node);
  }

  // What a face keeps when sewing replaces it.
  const void* lasting_key(const TopoDS_Shape& face) const {
    TopLoc_Location unused;
    const Standard_Transient* origin = model_.origin(face).entity.get();
    return origin ? origin : BRep_Tool::Surface(TopoDS::Face(face), unused).get();
  }

  std::uint32_t node_of_face(std::uint32_t index) {
    if (const auto known = face_nodes_.find(index); known != face_nodes_.end()) return known->second;
    const TopoDS_Shape& face = shape_of(model_, {2, index});
    const std::vector<PlacedFace>& earlier = replaced_faces_[lasting_key(face)];
    for (const PlacedFace& candidate : earlier)
      if (earlier.size() == 1 || candidate.location == face.Location()) return candidate.node;
    return add_node(face, {}, -1);
  }

  // An edge or a vertex hangs below the first face that has it.
  void house_face(std::uint32_t index) {
    const std::uint32_t node = node_of_face(index);
    found_.homes.push_back({{2, index}, node});
    for (std::uint8_t dim = 0; dim < 2; ++dim) {
      for (TopExp_Explorer part(shape_of(model_, {2, index}), TYPE_OF_DIM[dim]); part.More(); part.Next()) {
        const std::uint32_t part_index = entities(model_, dim).FindIndex(part.Current()) - 1;
        if (housed_[dim].at(part_index)) continue;
        housed_[dim][part_index] = true;
        found_.homes.push_back({{dim, part_index}, add_node(part.Current(), {}, node)});
      }
    }
  }

  const Model& model_;
  Provenance found_{};
  std::unordered_map<const TopoDS_TShape*, std::vector<Result>> results_;
  std::unordered_map<std::uint32_t, std::uint32_t> face_nodes_;
  std::unordered_map<const void*, std::vector<PlacedFace>> replaced_faces_;
  std::array<std::vector<bool>, 2> housed_;
};

}  // namespace

Provenance provenance(const Model& model) { return Tracer(model).trace(); }

}  // namespace brepd::attributes
