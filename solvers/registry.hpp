#pragma once

#include <concepts>
#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include <saddlebench/matrices/generator.hpp>
#include <saddlebench/solvers/settings.hpp>
#include <saddlebench/solvers/status.hpp>

// An entry has a name, a description, a maker and options. The rest is what others need to know of it.

namespace saddlebench {

struct CatalogueEntry;
class InnerSolver;
class OuterSolver;
struct OuterSetup;
class Preconditioner;
class Setup;
class SparseMatrix;
struct Subsystem;

struct OuterMethodEntry {
    std::string name;
    std::string description;
    /// Throws SolverError for a system or a preconditioner that it cannot work with.
    std::function<std::unique_ptr<OuterSolver>(const OuterSetup&)> make;
    std::vector<OptionSpec> options = {};
    std::string title = {};  ///< what a sentence calls it, if not by its name
    /// The preconditioner that it is meant for. `auto` then takes that one, at alpha_est, and no other.
    std::string splitting = {};
    bool keeps_basis = true;              ///< or else `restart` means nothing to it
    bool needs_symmetry = false;          ///< so that the scaling must keep it
    bool gives_way = false;               ///< as for a preconditioner
    bool has_complex_arithmetic = false;  ///< it makes use of `OuterSetup::imaginary_unit`
};

struct PreconditionerEntry {
    struct Disc {
        double centre = 0;
        double radius = 0;
    };

    std::string name;
    std::string description;
    std::function<std::unique_ptr<Preconditioner>(Setup&)> make;
    std::vector<OptionSpec> options = {};
    bool uses_alpha = true;
    bool uses_inner = true;
    bool needs_split = true;       ///< false where it also takes a matrix of one field, with m = 0
    bool tends_to_system = false;  ///< P → K as α → 0, so with exact inner solves `auto` takes a small α
    bool is_identity = false;
    bool on_petsc = false;              ///< the PETSc engine has it too
    std::string title = {};             ///< what tables call it, if not by its name
    std::optional<Disc> spectrum = {};  ///< where the theory puts the eigenvalues of P⁻¹K; figures draw it
    std::vector<std::string> auxiliary = {};  ///< the auxiliary matrices that it cannot do without
    /// It was built in after plugins could have its name, and so a plugin's entry takes its place.
    bool gives_way = false;
    /// Its stationary iteration is x ← x + step·P⁻¹(f - Kx). That is 1 for the splitting K = P - N, and 2
    /// where P is twice the splitting's matrix, as αI + K is.
    double stationary_step = 2;
    std::string formula = {};  ///< where that is all that it is, at its default options
    std::string origin = {};   ///< the file and line of that formula, for messages
    /// The rules for parameters that the settings do not give, alpha among them.
    std::map<std::string, Parameter, std::less<>> default_parameters = {};
    bool compared = true;  ///< false where a comparison takes it only when asked
    UnderScaling under_scaling = UnderScaling::of_scaled_K;
    const CatalogueEntry* listed = nullptr;  ///< for one of the catalogue
};

/// The entry of a preconditioner that is a formula. Throws an InputError with a caret at a mistake.
PreconditionerEntry entry_for_formula(std::string name, const std::string& text,
                                      std::map<std::string, Parameter, std::less<>> default_parameters = {});

struct BackendEntry {
    std::string name;
    std::string description;
    /// Gets the options with their defaults filled in. Throws SolverError for a subsystem it cannot solve.
    std::function<std::unique_ptr<InnerSolver>(const Subsystem&, const Options&)> make;
    std::vector<OptionSpec> options = {};
    bool exact = false;  ///< solves to rounding error, so that P is a fixed matrix
    /// False where another backend chooses this one, so that a comparison leaves it out.
    bool compared = true;
    /// It needs no symmetry or definiteness, so it can solve a subsystem on both blocks of unknowns.
    bool takes_any_matrix = false;
    /// It is as good in any numbering, so a Krylov method that holds it may renumber the unknowns.
    bool ignores_numbering = false;
    bool gives_way = false;        ///< as for a preconditioner
    bool takes_operators = false;  ///< it needs only products with the subsystem
};

/// Every problem and method by name. The library, YAML, the command line, `list` and the reports all read it.
class Registry {
  public:
    /// Throws InputError if the name is taken, or is not made of a-z, 0-9, '-' and '_'.
    void add(PreconditionerEntry entry);
    void add(BackendEntry entry);
    /// A template, so that a list in braces still stands for one of the two above.
    template <class Entry>
    void add(
        Entry entry) requires std::same_as<Entry, GeneratorEntry> || std::same_as<Entry, OuterMethodEntry> {
        insert(std::move(entry));
    }

    /// Throw InputError, with the nearest known name, for an unknown one.
    [[nodiscard]] const GeneratorEntry& generator(std::string_view name) const;
    [[nodiscard]] const OuterMethodEntry& outer_method(std::string_view name) const;
    [[nodiscard]] const PreconditionerEntry& preconditioner(std::string_view name) const;
    [[nodiscard]] const BackendEntry& backend(std::string_view name) const;

    [[nodiscard]] const std::deque<GeneratorEntry>& generators() const { return std::get<0>(tables_); }
    [[nodiscard]] const std::deque<OuterMethodEntry>& outer_methods() const { return std::get<1>(tables_); }
    [[nodiscard]] const std::deque<PreconditionerEntry>& preconditioners() const {
        return std::get<2>(tables_);
    }
    [[nodiscard]] const std::deque<BackendEntry>& backends() const { return std::get<3>(tables_); }

  private:
    template <class Entry>
    void insert(Entry entry);

    std::tuple<std::deque<GeneratorEntry>, std::deque<OuterMethodEntry>, std::deque<PreconditionerEntry>,
               std::deque<BackendEntry>>
        tables_;
};

Registry& registry();

/// The maker for a preconditioner that is constructed from a Setup.
template <class Method>
std::unique_ptr<Preconditioner> make(Setup& setup) {
    return std::make_unique<Method>(setup);
}

}  // namespace saddlebench

/// A plugin defines this function, and adds its entries in it.
extern "C" void saddlebench_register(saddlebench::Registry& registry);
