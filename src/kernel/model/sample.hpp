#pragma once

#include "brepd/src/kernel/model/model.hpp"

namespace brepd {
struct EdgeSides;
void face_areas(const Model& model, rust::Slice<double> areas);
void edge_lengths(const Model& model, rust::Slice<double> lengths);
void sample_faces(const Model& model, size_t u_count, size_t v_count, rust::Slice<double> grids);
void sample_curves(const Model& model, rust::Slice<const uint32_t> edges, size_t count, rust::Slice<double> points);
void sample_edges(const Model& model, rust::Slice<const EdgeSides> edges, rust::Slice<const double> fractions,
                  rust::Slice<double> samples);
}  // namespace brepd
