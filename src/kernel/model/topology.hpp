#pragma once

#include "brepd/src/kernel/model/model.hpp"

namespace brepd {
struct Topology;
Topology read_topology(const Model& model);
}  // namespace brepd
