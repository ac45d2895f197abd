// A model's curves and surfaces, kept ready for evaluation.
#pragma once

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <vector>

#include "brepd/src/kernel/model/model.hpp"

namespace brepd::mesh {

struct Topology;

struct Evaluator {
  // An edge's curve in the parameter plane of one face.
  struct Trace {
    Handle(Geom2dAdaptor_Curve) curve;
    double offset, scale;  // from the edge's parameter to the curve's
  };

  void curve_points(size_t edge, rust::Slice<const double> parameters, rust::Slice<double> points) const;
  void trace_points(size_t coedge, rust::Slice<const double> parameters, rust::Slice<double> places) const;
  void surface_points(size_t face, rust::Slice<const double> places, rust::Slice<double> jets) const;

  std::vector<Handle(BRepAdaptor_Curve)> curves;
  std::vector<Trace> traces;
  std::vector<Handle(BRepAdaptor_Surface)> surfaces;
};

std::unique_ptr<Evaluator> open_geometry(const Model& model, Topology& topology);

}  // namespace brepd::mesh
