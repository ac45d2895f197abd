#pragma once

#include "brepd/src/kernel/model/model.hpp"

class STEPControl_Reader;

namespace brepd {

void load_records(STEPControl_Reader& reader, const StepRecords& file);
// Gives the syntax error, or nothing.
std::string load_text(STEPControl_Reader& reader, rust::Slice<const uint8_t> text);

}  // namespace brepd
