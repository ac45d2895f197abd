// Booleans and sweeps, with the history of each entity.

#include <BOPAlgo_BOP.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <Message_Report.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>

#include "brepd/src/kernel/attributes/mod.rs.h"

namespace brepd::attributes {
namespace {

using Neighbours = TopTools_IndexedDataMapOfShapeListOfShape;

void name_alerts(const BOPAlgo_Builder& builder, Message_Gravity gravity, rust::Vec<rust::String>& names) {
  for (const auto& alert : builder.GetReport()->GetAlerts(gravity)) names.push_back(alert->DynamicType()->Name());
}

void link(Report& report, const Model& result, std::uint32_t operand, Item from, const TopoDS_Shape& to,
          Relation relation) {
  const std::uint8_t dim = from.dim + (relation == Relation::Swept);
  if (const int number = to.IsNull() ? 0 : entities(result, dim).FindIndex(to))
    report.links.push_back({operand, from, {dim, static_cast<std::uint32_t>(number - 1)}, relation});
}

// A fuse builds its solids anew and keeps no history of them. This follows the pieces of an
// operand's solid, across the faces that they share, to a face of the result.
class FusedSolids {
 public:
  FusedSolids(const BOPAlgo_Builder& builder, const Operands& operands, const Model& result) : builder_(builder) {
    TopExp::MapShapesAndAncestors(result.shape, TopAbs_FACE, TopAbs_SOLID, fused_);
    for (const auto& model : operands.models)
      for (int i = 1; i <= model->solids.Extent(); ++i)
        for (const TopoDS_Shape& piece : pieces(model->solids(i)))
          TopExp::MapShapesAndAncestors(piece, TopAbs_FACE, TopAbs_SOLID, pieces_);
  }

  TopoDS_Shape holding(const TopoDS_Shape& solid) const {
    TopTools_IndexedMapOfShape reached;
    for (const TopoDS_Shape& piece : pieces(solid)) reached.Add(piece);
    for (int i = 1; i <= reached.Extent(); ++i) {
      for (TopExp_Explorer face(reached(i), TopAbs_FACE); face.More(); face.Next()) {
        const TopTools_ListOfShape* owners = fused_.Seek(face.Current());
        if (owners && !owners->IsEmpty()) return owners->First();
        for (const TopoDS_Shape& neighbour : pieces_.FindFromKey(face.Current())) reached.Add(neighbour);
      }
    }
    return {};
  }

 private:
  TopTools_ListOfShape pieces(const TopoDS_Shape& solid) const {
    if (const TopTools_ListOfShape* split = builder_.Images().Seek(solid)) return *split;
    TopTools_ListOfShape whole;
    whole.Append(solid);
    return whole;
  }

  const BOPAlgo_Builder& builder_;
  Neighbours fused_, pieces_;
};

void link_history(const BOPAlgo_Builder& builder, const Operands& operands, const Model& result, bool fused,
                  Report& report) {
  const auto solids = fused ? std::make_unique<FusedSolids>(builder, operands, result) : nullptr;
  for (std::uint32_t operand = 0; operand < operands.models.size(); ++operand) {
    const Model& model = *operands.models[operand];
    for (std::uint8_t dim = 0; dim < 4; ++dim) {
      for (std::uint32_t index = 0; index < count(model, dim); ++index) {
        const Item from{dim, index};
        const TopoDS_Shape& shape = shape_of(model, from);
        if (entities(result, dim).Contains(shape)) {
          link(report, result, operand, from, shape, Relation::Same);
        } else if (dim == 3 && solids) {
          link(report, result, operand, from, solids->holding(shape), Relation::Image);
        } else if (const TopTools_ListOfShape* images = builder.Images().Seek(shape)) {
          for (const TopoDS_Shape& image : *images) link(report, result, operand, from, image, Relation::Image);
        }
      }
    }
  }
}

std::unique_ptr<BOPAlgo_Builder> prepare(const Operands& operands, Operator op) {
  auto boolean = op == Operator::Fragment ? nullptr : std::make_unique<BOPAlgo_BOP>();
  BOPAlgo_BOP* const with_tools = boolean.get();
  std::unique_ptr<BOPAlgo_Builder> builder = boolean ? std::move(boolean) : std::make_unique<BOPAlgo_Builder>();
  if (with_tools)
    with_tools->SetOperation(op == Operator::Fuse ? BOPAlgo_FUSE : op == Operator::Cut ? BOPAlgo_CUT : BOPAlgo_COMMON);
  for (const auto& model : operands.models) {
    const bool is_tool = with_tools && model != operands.models.front();
    // The kernel takes one argument to be free of overlaps, which the parts of an assembly are not.
    const TopTools_IndexedMapOfShape bodies = bodies_of(model->shape);
    for (int i = 1; i <= bodies.Extent(); ++i) is_tool ? with_tools->AddTool(bodies(i)) : builder->AddArgument(bodies(i));
  }
  return builder;
}

}  // namespace

std::unique_ptr<Operands> new_operands() { return std::make_unique<Operands>(); }

void add_operand(Operands& operands, const Model& model) {
  operands.models.push_back(std::make_unique<Model>(model));
}

std::unique_ptr<Model> combine(const Operands& operands, Operator op, double fuzzy, Report& report) {
  const auto builder = prepare(operands, op);
  // Instances share their geometry, so a change made for one must not reach the others.
  builder->SetNonDestructive(true);
  builder->SetFuzzyValue(fuzzy);
  // The reader has turned every solid the right way out, and the images are all the history we need.
  builder->SetCheckInverted(false);
  builder->SetToFillHistory(false);
  builder->Perform();
  name_alerts(*builder, Message_Fail, report.errors);
  name_alerts(*builder, Message_Warning, report.warnings);
  if (builder->HasErrors()) return nullptr;
  auto result = std::make_unique<Model>(builder->Shape());
  link_history(*builder, operands, *result, op == Operator::Fuse, report);
  return result;
}

std::unique_ptr<Model> sweep(const Model& model, std::uint32_t face, std::array<double, 3> vector, Report& report) {
  const Item swept{2, face};
  BRepPrimAPI_MakePrism prism(shape_of(model, swept), gp_Vec(vector[0], vector[1], vector[2]));
  auto result = std::make_unique<Model>(prism.Shape());
  for (std::uint8_t dim = 0; dim < 3; ++dim) {
    for (const std::uint32_t index : dim == 2 ? rust::Vec<std::uint32_t>{face} : boundary(model, swept, dim)) {
      const Item from{dim, index};
      const TopoDS_Shape& shape = shape_of(model, from);
      link(report, *result, 0, from, prism.FirstShape(shape), Relation::Same);
      link(report, *result, 0, from, prism.LastShape(shape), Relation::Image);
      const TopTools_ListOfShape& traces = prism.Generated(shape);
      link(report, *result, 0, from, dim == 2 ? prism.Shape() : traces.IsEmpty() ? TopoDS_Shape() : traces.First(),
           Relation::Swept);
    }
  }
  return result;
}

}  // namespace brepd::attributes
