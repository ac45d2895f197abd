#include <BRep_Builder.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESEntity.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Controller.hxx>
#include <STEPControl_Reader.hxx>
#include <StepData_StepModel.hxx>
#include <StepRepr_RepresentationItem.hxx>
#include <StepShape_ConnectedFaceSet.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <vector>

#include "brepd/src/kernel/model/fix.hpp"
#include "brepd/src/kernel/model/load.hpp"
#include "brepd/src/kernel/model/mod.rs.h"

namespace brepd {
namespace {

// Of the files that this task has read. Freeing them is slow, and can wait until it has replied.
std::vector<Handle(XSControl_WorkSession)> readers;

// Counts each instance without visiting it, since nested assemblies multiply.
double count_faces(const TopoDS_Shape& shape, std::unordered_map<const TopoDS_TShape*, double>& counted) {
  if (shape.IsNull() || shape.ShapeType() > TopAbs_FACE) return 0;
  if (shape.ShapeType() == TopAbs_FACE) return 1;
  if (const auto known = counted.find(shape.TShape().get()); known != counted.end()) return known->second;
  double count = 0;
  for (TopoDS_Iterator child(shape, false, false); child.More(); child.Next()) count += count_faces(child.Value(), counted);
  return counted[shape.TShape().get()] = count;
}

// Healing can split an entity, so its origin goes to every piece of the given type.
void record(Origins& origins, const TopoDS_Shape& result, TopAbs_ShapeEnum type, Origin origin) {
  for (TopExp_Explorer piece(result, type); piece.More(); piece.Next()) {
    origin.shape = piece.Current().TShape();
    origins.emplace(origin.shape.get(), origin);
  }
}

std::string text_of(const Handle(TCollection_HAsciiString)& text) { return text.IsNull() ? "" : text->ToCString(); }

// TransferRoots would walk every instance of an assembly before its faces can be counted.
TopoDS_Shape transfer_roots(XSControl_Reader& reader) {
  const Handle(XSControl_TransferReader)& transfer = reader.WS()->TransferReader();
  const int roots = reader.NbRootsForTransfer();
  transfer->BeginTransfer();
  BRep_Builder builder;
  TopoDS_Compound shapes;
  builder.MakeCompound(shapes);
  for (int index = 1; index <= roots; ++index) {
    const Handle(Standard_Transient) root = reader.RootForTransfer(index);
    if (transfer->TransferOne(root, /*record=*/false) == 0) continue;
    const TopoDS_Shape shape = TransferBRep::ShapeResult(transfer->TransientProcess(), root);
    if (!shape.IsNull()) builder.Add(shapes, shape);
  }
  return shapes;
}

// All that the file holds, or an empty model if it has more faces than the report allows.
std::unique_ptr<Model> transferred(XSControl_Reader& reader, ReadReport& report) {
  const TopoDS_Shape shape = transfer_roots(reader);
  std::unordered_map<const TopoDS_TShape*, double> counted;
  report.faces = count_faces(shape, counted);
  auto model = std::make_unique<Model>(report.faces == 0 || report.faces > report.max_faces ? TopoDS_Shape() : shape);
  model->session = reader.WS();
  readers.push_back(reader.WS());
  report.loose_curves = TopExp_Explorer(model->shape, TopAbs_EDGE, TopAbs_FACE).More() ||
                        TopExp_Explorer(model->shape, TopAbs_VERTEX, TopAbs_EDGE).More();
  return model;
}

void find_step_origins(Model& model, const StepData_StepModel& file, ReadReport& report) {
  const Handle(Transfer_TransientProcess)& process = model.session->TransferReader()->TransientProcess();
  if (process.IsNull()) return;
  const auto report_lost_faces = [&](const Handle(StepShape_ConnectedFaceSet)& shell) {
    if (shell.IsNull() || shell->CfsFaces().IsNull()) return;
    for (const Handle(StepShape_Face)& face : shell->CfsFaces()->Array1()) {
      if (face.IsNull() || TransferBRep::ShapeResult(process, face).IsNull()) {
        report.lost.push_back(file.IdentLabel(face.IsNull() ? Handle(Standard_Transient)(shell) : Handle(Standard_Transient)(face)));
      }
    }
  };
  for (int index = 1; index <= process->NbMapped(); ++index) {
    const auto item = Handle(StepRepr_RepresentationItem)::DownCast(process->Mapped(index));
    if (item.IsNull()) continue;
    const TopoDS_Shape result = TransferBRep::ShapeResult(process->MapItem(index));
    const auto origin = [&] { return Origin{item.get(), uint32_t(file.IdentLabel(item)), text_of(item->Name()), {}}; };
    if (const auto solid = Handle(StepShape_ManifoldSolidBrep)::DownCast(item)) {
      if (result.IsNull()) {
        report.lost.push_back(origin().id);
        continue;
      }
      report_lost_faces(solid->Outer());
      record(*model.origins, result, TopAbs_SOLID, origin());
      // A solid that does not close is read as a shell.
      record(*model.origins, result, TopAbs_SHELL, origin());
    } else if (item->IsKind(STANDARD_TYPE(StepShape_Face))) {
      record(*model.origins, result, TopAbs_FACE, origin());
    } else if (item->IsKind("StepShape_Edge")) {
      record(*model.origins, result, TopAbs_EDGE, origin());
    } else if (item->IsKind("StepShape_Vertex")) {
      record(*model.origins, result, TopAbs_VERTEX, origin());
    } else if (item->IsKind("StepShape_ClosedShell") || (item->IsKind("StepShape_OpenShell") && model.solids.IsEmpty())) {
      // An open shell beside solids is left out in any case.
      report_lost_faces(Handle(StepShape_ConnectedFaceSet)::DownCast(item));
    }
  }
}

void find_iges_origins(Model& model) {
  const Handle(Transfer_TransientProcess)& process = model.session->TransferReader()->TransientProcess();
  for (int index = 1; !process.IsNull() && index <= process->NbMapped(); ++index) {
    const auto entity = Handle(IGESData_IGESEntity)::DownCast(process->Mapped(index));
    const TopoDS_Shape result = TransferBRep::ShapeResult(process->MapItem(index));
    if (entity.IsNull() || result.IsNull()) continue;
    const uint32_t directory_number = 2 * model.session->Model()->Number(entity) - 1;
    record(*model.origins, result, result.ShapeType(), {entity.get(), directory_number, text_of(entity->NameValue()), {}});
  }
}

std::unique_ptr<Model> transfer_step(STEPControl_Reader& reader, ReadReport& report) {
  auto model = transferred(reader, report);
  find_step_origins(*model, *reader.StepModel(), report);
  return model;
}

}  // namespace

void initialise() {
  Message::DefaultMessenger()->ChangePrinters().Clear();
  STEPControl_Controller::Init();
  spare_sound_faces();
}

void release_files() { readers.clear(); }

std::unique_ptr<Model> read_step_records(StepRecords file, ReadReport& report) {
  STEPControl_Reader reader;
  load_records(reader, file);
  // The entities hold their own copies, and the transfer can use the room.
  file = {};
  return transfer_step(reader, report);
}

std::unique_ptr<Model> read_step_text(rust::Slice<const uint8_t> text, ReadReport& report) {
  STEPControl_Reader reader;
  report.syntax_error = rust::String::lossy(load_text(reader, text));
  return report.syntax_error.empty() ? transfer_step(reader, report) : std::make_unique<Model>(TopoDS_Shape());
}

std::unique_ptr<Model> read_iges(rust::Str path, ReadReport& report) {
  IGESControl_Reader reader;
  if (reader.ReadFile(std::string(path).c_str()) != IFSelect_RetDone) {
    report.syntax_error = "it is not valid IGES";
    return std::make_unique<Model>(TopoDS_Shape());
  }
  auto model = transferred(reader, report);
  find_iges_origins(*model);
  return model;
}

}  // namespace brepd
