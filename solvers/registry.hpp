#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <saddlebench/solvers/options.hpp>

namespace saddlebench {

class InnerSolver;
class Preconditioner;
class Setup;
class SparseMatrix;
template <class Matrix>
struct BasicSubsystem;

struct PreconditionerEntry {
    std::string name;
    std::string description;
    std::function<std::unique_ptr<Preconditioner>(Setup&)> make;
    std::vector<OptionSpec> options = {};
    bool uses_alpha = true;
    bool uses_inner = true;
    bool needs_split = true;  ///< false where it also takes a matrix of one field, with m = 0
};

struct BackendEntry {
    std::string name;
    std::string description;
    /// Gets the options with their defaults filled in. Throws SolverError for a subsystem it cannot solve.
    std::function<std::unique_ptr<InnerSolver>(const BasicSubsystem<SparseMatrix>&, const Options&)> make;
    std::vector<OptionSpec> options = {};
    bool exact = false;  ///< solves to rounding error, so that P is a fixed matrix
};

/// Every method by name. The library, YAML, the command line and `list` all read this one table.
class Registry {
  public:
    /// Throws InputError if the name is taken, or is not made of a-z, 0-9, '-' and '_'.
    void add(PreconditionerEntry entry);
    void add(BackendEntry entry);

    /// Throw InputError, with the nearest known name, for an unknown one.
    [[nodiscard]] const PreconditionerEntry& preconditioner(std::string_view name) const;
    [[nodiscard]] const BackendEntry& backend(std::string_view name) const;

    [[nodiscard]] const std::deque<PreconditionerEntry>& preconditioners() const { return preconditioners_; }
    [[nodiscard]] const std::deque<BackendEntry>& backends() const { return backends_; }

  private:
    std::deque<PreconditionerEntry> preconditioners_;
    std::deque<BackendEntry> backends_;
};

Registry& registry();

/// The maker for a preconditioner that is constructed from a Setup.
template <class Method>
std::unique_ptr<Preconditioner> make(Setup& setup) {
    return std::make_unique<Method>(setup);
}

}  // namespace saddlebench

/// A plugin defines this function, and adds its methods in it.
extern "C" void saddlebench_register(saddlebench::Registry& registry);
