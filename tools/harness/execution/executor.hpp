#pragma once

#include <map>

#include <saddlebench/solvers/formula/language/names.hpp>

#include <memory>
#include <string>

#include "tools/harness/execution/compute.hpp"

namespace saddlebench::harness {

/// Computes cells, each in a process of its own. That gives its true peak memory, makes its time limit hard,
/// and turns a crash into a record.
class Executor {
  public:
    struct Computed {
        Record record;
        bool bad_input = false;  ///< it failed with an InputError
    };

    explicit Executor(Context context) : context_(std::move(context)) {}

    /// Reads the cell's system, unless it is generated or PETSc's, and keeps it for the cells that follow.
    /// Returns the number of unknowns, or 0 where that is not known. Throws as `load` does.
    double prepare(const Cell& cell);

    /// Throws an InputError if a formula of the cell does not fit its system, as far as that shows without
    /// generating it.
    void check_formulas(const Cell& cell);

    /// A slow generator runs at the first cell that needs it. Throws only what that and `prepare` do.
    Computed compute(const Cell& cell);

  private:
    void keep(std::shared_ptr<const System> system, const Source& source);
    [[nodiscard]] Computed compute_once(const Cell& cell) const;

    Context context_;
    std::string loaded_;  ///< the files and options of `system_`
    std::shared_ptr<const System> system_;
    Record about_system_;
    std::map<std::string, formula::Outline> outlines_;  ///< by source
};

/// Fills in the fields of a record that say which cell it is.
void name_record(Record& record, const Cell& cell);
/// The record of a cell that has no result.
Record record_without_result(const Cell& cell, Outcome status, std::string message);

// These two need Eigen, which the executor does without.
std::shared_ptr<const System> load_shared(const Source& source, const LoadOptions& options);
/// A record with the system's sizes, notes and fingerprint.
Record record_of_system(const System& system, const Source& source);

}  // namespace saddlebench::harness
