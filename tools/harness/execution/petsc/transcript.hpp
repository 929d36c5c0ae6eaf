#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "tools/harness/records/record.hpp"

namespace saddlebench::launcher {

/// All that the worker and its launcher printed.
class Transcript {
  public:
    void add_line(std::string_view line);

    /// Whether the worker got to the end of its report.
    [[nodiscard]] bool complete() const { return reported_.contains("done"); }
    /// Whether rounding errors have stopped the method, so that no other would do better.
    [[nodiscard]] bool is_limited_by_rounding() const { return reported_.contains("limited_by_rounding"); }
    /// The worker's own error message, or else the start of what MPI and PETSc printed.
    [[nodiscard]] std::string explanation() const;
    /// What was printed beside the report, such as PETSc's -log_view.
    [[nodiscard]] const std::string& other_output() const { return other_output_; }

    /// The values of `key` in the order of their lines.
    [[nodiscard]] std::vector<std::string> all(const std::string& key) const;
    /// Copies what was reported, which for a worker that died is its sizes and its first steps.
    void fill(harness::Record& record) const;

  private:
    /// The sum of the values of `key`; none where it was not reported.
    [[nodiscard]] std::optional<double> total(const std::string& key) const;

    std::map<std::string, std::vector<std::string>> reported_;
    std::string other_output_;
};

}  // namespace saddlebench::launcher
