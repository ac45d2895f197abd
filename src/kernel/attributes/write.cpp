// STEP geometry, and the record that each entity became.

#include <sstream>
#include <stdexcept>

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepTools_Modifier.hxx>
#include <Interface_Static.hxx>
#include <STEPControl_Writer.hxx>
#include <ShapeCustom_DirectModification.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <TransferBRep.hxx>
#include <TransferBRep_ShapeMapper.hxx>
#include <Transfer_FinderProcess.hxx>
#include <Transfer_SimpleBinderOfTransient.hxx>
#include <XSControl_TransferWriter.hxx>
#include <XSControl_WorkSession.hxx>

#include "brepd/src/kernel/attributes/mod.rs.h"

namespace brepd::attributes {
namespace {

constexpr const char* RECORD_OF_DIM[] = {"StepShape_VertexPoint", "StepShape_EdgeCurve", "StepShape_FaceSurface",
                                         "StepShape_ManifoldSolidBrep"};

// Changes one of the kernel's process-wide settings until the end of the scope.
class Setting {
 public:
  Setting(const char* name, int value) : name_(name), before_(Interface_Static::IVal(name)) {
    Interface_Static::SetIVal(name, value);
  }
  ~Setting() { Interface_Static::SetIVal(name_, before_); }

 private:
  const char* name_;
  int before_;
};

}  // namespace

rust::Vec<std::uint8_t> write_step(const Model& model, rust::Vec<Written>& written) {
  // The writer mixes up the records of instances that share their topology.
  const BRepBuilderAPI_Copy copy(model.shape, /*copyGeom=*/false);
  // It would also replace faces with left-handed axes itself, and lose track of their vertices.
  const BRepTools_Modifier direct(copy.ModifiedShape(model.shape), new ShapeCustom_DirectModification);
  const auto prepared = [&](const TopoDS_Shape& shape) { return direct.ModifiedShape(copy.ModifiedShape(shape)); };

  STEPControl_Writer writer;
  // Instances of one part may differ in their attributes, so each is written out in its place.
  const Setting flat("write.step.assembly", 0);
  if (writer.Transfer(prepared(model.shape), STEPControl_AsIs) != IFSelect_RetDone)
    throw std::runtime_error("the shape has no STEP form");

  const Handle(StepData_StepModel) file = writer.Model();
  const Handle(Transfer_FinderProcess) process = writer.WS()->TransferWriter()->FinderProcess();
  for (std::uint8_t dim = 0; dim < 4; ++dim) {
    for (std::uint32_t index = 0; index < count(model, dim); ++index) {
      const auto key = TransferBRep::ShapeMapper(process, prepared(shape_of(model, {dim, index})));
      for (auto binder = process->Find(key); !binder.IsNull(); binder = binder->NextResult()) {
        const auto result = Handle(Transfer_SimpleBinderOfTransient)::DownCast(binder);
        if (result.IsNull() || result->Result().IsNull() || !result->Result()->IsKind(RECORD_OF_DIM[dim])) continue;
        if (const int id = file->Number(result->Result()))
          written.push_back({{dim, index}, static_cast<std::uint32_t>(id)});
      }
    }
  }

  StepData_StepWriter printer(file);
  printer.SendModel(Handle(StepData_Protocol)::DownCast(file->Protocol()));
  std::ostringstream stream;
  printer.Print(stream);
  rust::Vec<std::uint8_t> bytes;
  const std::string text = stream.str();
  bytes.reserve(text.size());
  std::copy(text.begin(), text.end(), std::back_inserter(bytes));
  return bytes;
}

}  // namespace brepd::attributes
