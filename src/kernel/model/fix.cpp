// The kernel's default repair of each solid that it reads, less the work that can change nothing.
// On a flat face it projects every edge dozens of times, and compares each loop with every other.
#include "brepd/src/kernel/model/fix.hpp"

#include <Standard_Version.hxx>

// This follows the repair of 7.6. Later versions change it and its hook, and do all the work.
#if OCC_VERSION_MAJOR == 7 && OCC_VERSION_MINOR == 6

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ElSLib.hxx>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix.hxx>
#include <ShapeFix_Edge.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Shape.hxx>
#include <ShapeFix_Shell.hxx>
#include <ShapeFix_Solid.hxx>
#include <ShapeFix_Wire.hxx>
#include <ShapeProcess_ShapeContext.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>
#include <XSAlgo.hxx>
#include <XSAlgo_AlgoContainer.hxx>
#include <algorithm>
#include <cmath>
#include <cstring>
#include <vector>

#include "brepd/src/kernel/model/fix.rs.h"

namespace brepd {
namespace {

// In millimetres. The kernel may well mend a face with a looser vertex.
constexpr double MAX_TOLERANCE = 1e-5;
constexpr double MAX_CHORD_ANGLE = M_PI / 8;
constexpr int MANY_LOOPS = 16;

// Appends the chords of a line or an arc that lies in `plane` and ends at its vertices.
bool add_chords(const TopoDS_Edge& edge, const gp_Pln& plane, uint32_t in_loop, std::vector<Chord>& chords) {
  if (edge.Orientation() > TopAbs_REVERSED || !BRep_Tool::IsGeometric(edge) || BRep_Tool::Degenerated(edge)) return false;
  const BRepAdaptor_Curve curve(edge);
  if (curve.GetType() > GeomAbs_Circle || !curve.Is3DCurve() || BRep_Tool::Tolerance(edge) > MAX_TOLERANCE) return false;
  double from = curve.FirstParameter(), to = curve.LastParameter();
  const bool is_arc = curve.GetType() == GeomAbs_Circle;
  if (!(from < to) || (is_arc && to - from > 2 * M_PI + 1e-9)) return false;
  const int count = is_arc ? std::ceil((to - from) / MAX_CHORD_ANGLE) : 1;
  const double bulge = is_arc ? curve.Circle().Radius() * (1 - std::cos((to - from) / count / 2)) : 0;
  if (edge.Orientation() == TopAbs_REVERSED) std::swap(from, to);
  for (const auto& [vertex, at] : {std::pair(TopExp::FirstVertex(edge, true), from), {TopExp::LastVertex(edge, true), to}}) {
    if (vertex.IsNull() || BRep_Tool::Tolerance(vertex) > MAX_TOLERANCE) return false;
    if (BRep_Tool::Pnt(vertex).Distance(curve.Value(at)) > BRep_Tool::Tolerance(vertex)) return false;
  }
  if (plane.Distance(curve.Value((from + to) / 2)) > BRep_Tool::Tolerance(edge)) return false;
  std::array<double, 2> start{}, end{};
  for (int index = 0; index <= count; ++index, start = end) {
    const gp_Pnt point = curve.Value(from + (to - from) * index / count);
    if (plane.Distance(point) > BRep_Tool::Tolerance(edge)) return false;
    ElSLib::Parameters(plane, point, end[0], end[1]);
    if (index > 0) chords.push_back({start, end, bulge + 2 * MAX_TOLERANCE, in_loop});
  }
  return true;
}

// The edges must be listed in the order in which they chain, or the kernel would list them anew.
bool add_loop(const TopoDS_Shape& wire, const gp_Pln& plane, uint32_t in_loop, std::vector<Chord>& chords) {
  if (wire.ShapeType() != TopAbs_WIRE || wire.Orientation() > TopAbs_REVERSED || wire.NbChildren() == 0) return false;
  std::vector<TopoDS_Edge> edges;
  for (TopoDS_Iterator edge(wire); edge.More(); edge.Next()) edges.push_back(TopoDS::Edge(edge.Value()));
  if (wire.Orientation() == TopAbs_REVERSED) std::reverse(edges.begin(), edges.end());
  for (size_t index = 0; index < edges.size(); ++index) {
    const bool chains = TopExp::LastVertex(edges[index], true).IsSame(TopExp::FirstVertex(edges[(index + 1) % edges.size()], true));
    if (!chains || !add_chords(edges[index], plane, in_loop, chords)) return false;
  }
  return true;
}

bool is_sound_and_flat(const TopoDS_Face& face) {
  const BRepAdaptor_Surface surface(face, /*restricted=*/false);
  if (surface.GetType() != GeomAbs_Plane) return false;
  std::vector<Chord> chords;
  uint32_t loops = 0;
  for (TopoDS_Iterator wire(face.Oriented(TopAbs_FORWARD)); wire.More(); wire.Next()) {
    if (!add_loop(wire.Value(), surface.Plane(), loops++, chords)) return false;
  }
  return bounds_one_area({chords.data(), chords.size()});
}

// Whether the repair of a neighbour has replaced any part of `shape`.
bool is_touched(const TopoDS_Shape& shape, const ShapeBuild_ReShape& changes) {
  for (TopoDS_Iterator part(shape); part.More(); part.Next()) {
    if (is_touched(part.Value(), changes)) return true;
  }
  return changes.IsRecorded(shape);
}

// A patch of a cylinder, cone or torus between four lines and circles that meet square. They can
// only be parameter lines, which neither cross nor double back.
bool is_rectangle(const TopoDS_Face& face) {
  const GeomAbs_SurfaceType type = BRepAdaptor_Surface(face, /*restricted=*/false).GetType();
  if (face.NbChildren() != 1 || (type != GeomAbs_Cylinder && type != GeomAbs_Cone && type != GeomAbs_Torus)) return false;
  struct End {
    TopoDS_Vertex vertex;
    gp_Vec tangent;
  };
  std::vector<End> ends;
  for (TopExp_Explorer side(face, TopAbs_EDGE); side.More(); side.Next()) {
    const TopoDS_Edge& edge = TopoDS::Edge(side.Current());
    if (ends.size() == 8 || !BRep_Tool::IsGeometric(edge) || BRep_Tool::Degenerated(edge)) return false;
    const BRepAdaptor_Curve curve(edge);
    if (curve.GetType() > GeomAbs_Circle) return false;
    for (const auto& [vertex, at] : {std::pair(TopExp::FirstVertex(edge), curve.FirstParameter()), {TopExp::LastVertex(edge), curve.LastParameter()}}) {
      if (vertex.IsNull() || BRep_Tool::Tolerance(vertex) > MAX_TOLERANCE) return false;
      ends.push_back({vertex, curve.DN(at, 1).Normalized()});
    }
  }
  return ends.size() == 8 && std::all_of(ends.begin(), ends.end(), [&](const End& own) {
    return std::any_of(ends.begin(), ends.end(), [&](const End& other) {
      return own.vertex.IsSame(other.vertex) && std::abs(own.tangent * other.tangent) < 1e-6;
    });
  });
}

// Whether the face could be left alone.
bool spare_or_fix(const TopoDS_Face& face, ShapeFix_Face& tool) {
  const bool touched = is_touched(face, *tool.Context());
  const bool sound = (!touched || face.NbChildren() >= MANY_LOOPS) && is_sound_and_flat(face);
  if (sound && !touched) return true;
  constexpr int OFF = 0, DEFAULT = -1;
  // If it is sound, a seam beside it has split an edge. Its loops need relisting, but no comparison.
  tool.FixIntersectingWiresMode() = tool.FixOrientationMode() = sound ? OFF : DEFAULT;
  ShapeFix_Wire& loops = *tool.FixWireTool();
  loops.FixSelfIntersectionMode() = loops.FixNotchedEdgesMode() = !touched && is_rectangle(face) ? OFF : DEFAULT;
  tool.Init(face);
  tool.Perform();
  return false;
}

// The last steps of the default repair, which widen tolerances. A spared face gives no cause to.
// Gives whether a vertex was replaced.
bool fix_tolerances(const TopoDS_Shape& shape, const TopTools_MapOfShape& spared, ShapeFix_Edge& tool) {
  const BRep_Builder builder;
  TopoDS_Compound faces;
  builder.MakeCompound(faces);
  for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
    if (!spared.Contains(face.Current())) builder.Add(faces, face.Current());
  }
  ShapeFix::SameParameter(faces, /*enforce=*/false);
  if (faces.NbChildren() + spared.Extent() < 2) return false;
  bool replaced = false;
  for (TopoDS_Iterator face(faces); face.More(); face.Next()) {
    for (TopExp_Explorer edge(face.Value(), TopAbs_EDGE); edge.More(); edge.Next()) {
      replaced |= tool.FixVertexTolerance(TopoDS::Edge(edge.Current()), TopoDS::Face(face.Value()));
    }
  }
  return replaced;
}

class SparingFixer : public XSAlgo_AlgoContainer {
 public:
  TopoDS_Shape ProcessShape(const TopoDS_Shape& shape, const double precision, const double max_tolerance,
                            const char* const resources, const char* const sequence, Handle(Standard_Transient)& history,
                            const Message_ProgressRange& progress, const bool non_manifold) const override {
    if (shape.IsNull() || shape.ShapeType() != TopAbs_SOLID || !history.IsNull() || std::strcmp(sequence, "read.step.sequence") != 0) {
      return XSAlgo_AlgoContainer::ProcessShape(shape, precision, max_tolerance, resources, sequence, history, progress, non_manifold);
    }
    const Handle(ShapeProcess_ShapeContext) record = new ShapeProcess_ShapeContext(shape, "");
    record->SetDetalisation(TopAbs_EDGE);
    history = record;
    try {
      ShapeFix_Shape fixer(shape);
      fixer.SetPrecision(precision);
      fixer.SetMaxTolerance(max_tolerance);
      fixer.FixWireTool()->FixSameParameterMode() = false;
      fixer.FixSolidTool()->CreateOpenSolidMode() = false;
      fixer.FixFaceTool()->SetContext(fixer.Context());
      TopTools_MapOfShape spared;
      for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        if (spare_or_fix(TopoDS::Face(face.Current()), *fixer.FixFaceTool())) spared.Add(face.Current());
      }
      fixer.FixShellTool()->FixFaceMode() = fixer.FixSameParameterMode() = fixer.FixVertexTolMode() = false;
      fixer.Perform();
      const bool replaced = fix_tolerances(fixer.Shape(), spared, *fixer.FixEdgeTool());
      const TopoDS_Shape fixed = replaced ? fixer.Context()->Apply(fixer.Shape()) : fixer.Shape();
      if (!fixed.IsNull() && fixed != shape) {
        record->RecordModification(fixer.Context());
        record->SetResult(fixed);
      }
    } catch (const Standard_Failure&) {
      // As by default, the solid stays as it was read. Our own checks judge it.
    }
    return record->Result();
  }
};

}  // namespace

void spare_sound_faces() { XSAlgo::SetAlgoContainer(new SparingFixer); }

}  // namespace brepd

#else

void brepd::spare_sound_faces() {}

#endif
