// Fills a STEP reader, from our own parser's records or through the kernel's parser.
#include <Interface_Check.hxx>
#include <STEPControl_Reader.hxx>
#include <Standard_Version.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepReaderData.hxx>
#include <StepData_StepReaderTool.hxx>
#include <istream>

#include "brepd/src/kernel/model/load.hpp"
#include "brepd/src/kernel/model/mod.rs.h"

namespace brepd {
namespace {

// In the order of `ValueKind`.
constexpr Interface_ParamType VALUE_TYPES[] = {Interface_ParamMisc, Interface_ParamInteger, Interface_ParamReal,
                                               Interface_ParamIdent, Interface_ParamVoid,   Interface_ParamText,
                                               Interface_ParamEnum, Interface_ParamSub,     Interface_ParamHexa};

struct MemoryBuffer : std::streambuf {
  explicit MemoryBuffer(rust::Slice<const uint8_t> bytes) {
    // A get area is never written to.
    char* start = const_cast<char*>(reinterpret_cast<const char*>(bytes.data()));
    setg(start, start, start + bytes.size());
  }
};

}  // namespace

void load_records(STEPControl_Reader& reader, const StepRecords& file) {
  const Handle(StepData_StepModel) model = new StepData_StepModel;
#if OCC_VERSION_HEX >= 0x070800
  model->InternalParameters.InitFromStatic();
#endif
  const auto token = [&](uint32_t start) { return reinterpret_cast<const char*>(file.tokens.data()) + start; };
  const Handle(StepData_StepReaderData) data = new StepData_StepReaderData(file.header, file.records.size(), file.values.size());
  const StepValue* value = file.values.data();
  int number = 0;
  for (const StepRecord& record : file.records) {
    data->SetRecord(++number, token(record.id), token(record.name), record.values);
    for (const StepValue* end = value + record.values; value != end; ++value) {
      data->AddStepParam(number, token(value->token), VALUE_TYPES[value->kind]);
    }
    data->InitParams(number);
  }
  const auto protocol = Handle(StepData_Protocol)::DownCast(reader.WS()->Protocol());
  StepData_StepReaderTool tool(data, protocol);
  tool.SetErrorHandle(true);
  tool.PrepareHeader(Handle(StepData_FileRecognizer)());
  tool.Prepare(Handle(StepData_FileRecognizer)());
  tool.LoadModel(model);
  if (model->Protocol().IsNull()) model->SetProtocol(protocol);
  reader.WS()->SetModel(model);
  reader.WS()->InitTransferReader(/*begin a transfer*/ 4);
}

std::string load_text(STEPControl_Reader& reader, rust::Slice<const uint8_t> text) {
  MemoryBuffer buffer(text);
  std::istream stream(&buffer);
  if (reader.ReadStream("upload", stream) != IFSelect_RetDone) return "it is not valid ISO 10303-21";
  const Handle(Interface_Check)& check = reader.StepModel()->GlobalCheck();
  for (int index = 1; index <= check->NbFails(); ++index) {
    const std::string failure = check->CFail(index);
    if (failure.find("Incorrect syntax") != std::string::npos) return failure;
  }
  return "";
}

}  // namespace brepd
