#pragma once

#include <array>
#include <memory>
#include <vector>

#include <Bnd_Box.hxx>
#include <NCollection_DataMap.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopTools_ShapeMapHasher.hxx>

#include "brepd/src/kernel/model/model.hpp"

namespace brepd::attributes {

struct Item;
struct Provenance;
struct Measure;
struct Sample;
struct Report;
struct Written;
enum class Operator : std::uint8_t;

struct BoxCache {
  NCollection_DataMap<TopoDS_Shape, Bnd_Box, TopTools_ShapeMapHasher> known;
};

struct Operands {
  std::vector<std::unique_ptr<Model>> models;
};

constexpr std::array<TopAbs_ShapeEnum, 4> TYPE_OF_DIM{TopAbs_VERTEX, TopAbs_EDGE, TopAbs_FACE, TopAbs_SOLID};

const TopTools_IndexedMapOfShape& entities(const Model& model, std::uint8_t dim);
const TopoDS_Shape& shape_of(const Model& model, Item item);

// The functions below are described in mod.rs.

std::size_t count(const Model& model, std::uint8_t dim);
rust::Vec<std::uint32_t> boundary(const Model& model, Item item, std::uint8_t dim);
Provenance provenance(const Model& model);

std::unique_ptr<BoxCache> new_box_cache();
rust::Vec<double> boxes(BoxCache& cache, const Model& model, rust::Slice<const Item> items);
rust::Vec<Measure> measures(const Model& model, std::uint8_t dim);
rust::Vec<Sample> samples(const Model& model, Item item, std::size_t wanted);
std::size_t count_on(const Model& model, Item item, rust::Slice<const Sample> points, double tolerance);
bool is_valid(const Model& model, Item item);
std::uint32_t unclosed_solid(const Model& model);

std::unique_ptr<Operands> new_operands();
void add_operand(Operands& operands, const Model& model);
std::unique_ptr<Model> combine(const Operands& operands, Operator op, double fuzzy, Report& report);
std::unique_ptr<Model> sweep(const Model& model, std::uint32_t face, std::array<double, 3> vector, Report& report);

rust::Vec<std::uint8_t> write_step(const Model& model, rust::Vec<Written>& written);

}  // namespace brepd::attributes
