#pragma once

#include "brepd/src/kernel/model/model.hpp"

namespace brepd::complex {
struct Inspection;
struct Plan;
std::unique_ptr<Model> build(const Plan& plan, rust::Vec<bool>& turned);
std::unique_ptr<Model> unify(const Model& model);
std::unique_ptr<Model> faces_alone(const Model& model);
Inspection inspect(const Model& model);
rust::Vec<double> surface_grid(const Model& model, size_t face, size_t side);
}  // namespace brepd::complex
