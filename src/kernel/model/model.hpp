// A shape with its entities numbered. Every bridge includes this header.
#pragma once

#include <Standard_Failure.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Shape.hxx>
#include <XSControl_WorkSession.hxx>
#include <gp_XYZ.hxx>
#include <array>
#include <memory>
#include <string>
#include <unordered_map>

#include "rust/cxx.h"

namespace rust::behavior {
// The kernel's exceptions do not derive from std::exception, which is all that cxx would catch.
template <typename Try, typename Fail>
static void trycatch(Try&& work, Fail&& fail) noexcept try {
  work();
} catch (const Standard_Failure& failure) {
  fail((std::string(failure.DynamicType()->Name()) + ": " + failure.GetMessageString()).c_str());
} catch (const std::exception& failure) {
  fail(failure.what());
}
}  // namespace rust::behavior

namespace brepd {

// The entity of the file that a shape was made from.
struct Origin {
  Handle(Standard_Transient) entity;
  uint32_t id = 0;  // `#123`, or an IGES directory number; 0 if unknown
  std::string name;
  Handle(TopoDS_TShape) shape;  // keeps the map's key alive
};

// Keyed without the placement, so all the instances of an entity share its origin.
using Origins = std::unordered_map<const TopoDS_TShape*, Origin>;

struct Model {
  explicit Model(const TopoDS_Shape& shape);
  // A model of `shape` that remembers the same file.
  std::unique_ptr<Model> with_shape(const TopoDS_Shape& shape) const;
  // Empty for a shape that healing or modelling has made.
  const Origin& origin(const TopoDS_Shape& entity) const;

  TopoDS_Shape shape;
  // In explorer order, counted from 1, each with the orientation of its first occurrence.
  TopTools_IndexedMapOfShape solids, faces, edges, vertices;
  // The reader's state; null unless the model came from a file.
  Handle(XSControl_WorkSession) session;
  std::shared_ptr<Origins> origins;
};

inline std::array<double, 3> to_array(const gp_XYZ& xyz) { return {xyz.X(), xyz.Y(), xyz.Z()}; }

// The solids, then the shells and faces that belong to none.
TopTools_IndexedMapOfShape bodies_of(const TopoDS_Shape& shape);

struct BodyInfo;
struct Healing;
struct ReadReport;
struct StepRecords;

void initialise();
void release_files();
std::unique_ptr<Model> read_step_records(StepRecords file, ReadReport& report);
std::unique_ptr<Model> read_step_text(rust::Slice<const uint8_t> text, ReadReport& report);
std::unique_ptr<Model> read_iges(rust::Str path, ReadReport& report);
std::unique_ptr<Model> heal(const Model& model, double tolerance, Healing& healing);
rust::Vec<BodyInfo> list_bodies(const Model& model);
std::unique_ptr<Model> select_bodies(const Model& model, rust::Slice<const uint32_t> bodies);
std::array<double, 6> tight_box(const Model& model);

}  // namespace brepd
