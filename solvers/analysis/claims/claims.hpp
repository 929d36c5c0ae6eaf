#pragma once

// Quantities and theorems that a user states as formulas, evaluated on one system.

#include <map>
#include <memory>

#include <saddlebench/solvers/analysis/spectrum.hpp>
#include <saddlebench/solvers/formula/language/names.hpp>

namespace saddlebench::claims {

/// The most rows of a matrix whose rank or whose eigenvalues are all computed.
inline constexpr Index dense_size_limit = 3200;

/// It takes all eigenvalues of a matrix that is too large for that.
struct TooLarge : std::runtime_error {
    using std::runtime_error::runtime_error;
};

enum class Sort { number, statement, matrix };

/// The names that have a value on any system, such as `lambda`.
const std::vector<std::string>& built_in_names();

/// Throws an InputError with a caret unless the formula is a number or a statement, as it is meant to be, and
/// its matrices fit what is known of the system.
void check(const formula::Formula& claim, Sort meant, const formula::Outline& outline = {});

/// One side of a theorem, on one system.
struct Finding {
    bool holds = true;
    /// Of its tightest inequality: positive where that holds, and zero where rounding cannot tell.
    std::optional<double> margin = {};
    bool is_undecided = false;  ///< a strict inequality has equal sides up to rounding
    std::string detail = {};
};

/// Where a conclusion puts the eigenvalues: in a disc, or with their real parts in an interval.
struct Region {
    std::complex<double> centre = {};
    std::optional<double> radius = {};
    std::optional<double> from = {};
    std::optional<double> to = {};
};

/// Both sides are computed, each by itself. Rounding never refutes it: what is undecided counts against the
/// conditions, and for the conclusion.
struct Implication {
    Finding conditions;
    Finding conclusion;
    std::vector<Region> regions = {};

    [[nodiscard]] bool is_refuted() const { return conditions.holds && !conclusion.holds; }
};

struct Evidence;

class Inquiry {
  public:
    /// The system outlives it. `spectrum` gives that of P⁻¹K with its errors, and is called at most once.
    Inquiry(const System& system, formula::ClaimSetting setting, const std::map<std::string, double>& numbers,
            std::function<Spectrum()> spectrum);
    ~Inquiry();

    /// Later formulas can name it. Throws SolverError where it has no value, and TooLarge.
    double define(const std::string& name, const std::string& text);
    /// The conditions may be empty. Throws as `define` does.
    Implication test(const std::string& conditions, const std::string& conclusion);
    [[nodiscard]] const Notes& notes() const;

  private:
    formula::ClaimSetting setting_;
    std::unique_ptr<Evidence> evidence_;
};

}  // namespace saddlebench::claims
