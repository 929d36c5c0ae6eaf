#pragma once

#include <string>
#include <string_view>

#include "tools/harness/records/run.hpp"

namespace saddlebench::harness {

/// The version of records.jsonl and provenance.json.
inline constexpr int file_format = 1;

/// A file was written by a later version, in a format that this one does not know.
class NewerFormat : public InputError {
  public:
    using InputError::InputError;
};

/// provenance.json: all of a run but its records and verdicts.
std::string provenance_json(const Run& run);
/// Throws InputError.
Run run_from_provenance(std::string_view content);

}  // namespace saddlebench::harness
