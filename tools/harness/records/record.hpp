#pragma once

#include <complex>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <saddlebench/solvers/notes.hpp>

#include "tools/support/keys.hpp"

namespace saddlebench::harness {

/// What an experiment computes in each cell.
enum class Kind { solve, properties, spectrum, theory };

/// How a cell ended: the record's `status`.
enum class Outcome {
    converged,
    max_iterations,
    breakdown,
    time_limit,
    computed,  ///< a cell of another kind than `solve` ran to its end
    failed,
    skipped,  ///< its matrix could not be had
    stopped,  ///< by a callback, which only Python can set
};

std::string_view name(Kind kind);
std::string_view name(Outcome outcome);
Outcome to_outcome(Status status);
/// In the order of the enumerators.
const std::vector<std::string>& kind_names();
const std::vector<std::string>& outcome_names();
/// Throws InputError for an unknown name.
Kind to_kind(std::string_view name);

/// Where a claim puts the eigenvalues: in a disc, or with their real parts in an interval that may be open.
struct Region {
    std::complex<double> centre;
    std::optional<double> radius;
    std::optional<double> from;
    std::optional<double> to;
};

/// One statement of the theory, checked on one system.
struct Claim {
    std::string name;       ///< "Theorem 2"
    std::string statement;  ///< what it concludes, in a few words
    bool conditions_hold = false;
    bool conclusion_holds = false;
    std::optional<double> condition_margin;  ///< positive where the conditions hold
    std::optional<double> margin;            ///< positive where the conclusion holds
    std::string detail;                      ///< the evidence, in a sentence
    bool is_undecided = false;               ///< its conclusion holds only as far as rounding can tell
    std::vector<Region> regions = {};
};

/// The relative residual at which the paper stops.
inline constexpr double papers_tolerance = 1e-7;

/// The entry of a record's `inputs` that stands for all files of its problem.
inline constexpr std::string_view problem_input = "problem";

/// The result of one cell. Each member has a line in fields.cpp, and in docs/reference/records.md.
struct Record {
    // Which cell this is. The harness fills these in, whatever computed the rest.
    Kind kind = Kind::solve;
    Keys keys;                ///< the cell as it was asked for; unique within an experiment
    Keys problem;             ///< the problem's parameters
    std::string label;        ///< the method's `label:`, or empty
    std::string alpha_rule;   ///< "fixed", "est", "tune" or "auto"; empty without a shift
    std::string command;      ///< the command line that repeats the cell
    std::string fingerprint;  ///< of the system's entries; empty for a generated one
    Keys inputs;         ///< fingerprints of the files read: the problem's, and each of a method's options
    std::string commit;  ///< of the program that computed it
    bool kept = false;   ///< from an earlier run, because the matrix could not be had in the last one

    Outcome status = Outcome::failed;
    std::string message;
    std::vector<std::string> notes;
    std::vector<NoteCode> note_codes;  ///< one for each note; none in a record of an earlier release
    std::int64_t n = 0;
    std::int64_t m = 0;
    int right_hand_sides = 1;

    // The method as it was used.
    std::string outer;  ///< empty in a record of the first release
    std::string preconditioner;
    Keys preconditioner_options;
    std::string formula;  ///< of a preconditioner that is one
    std::string title;    ///< what tables call that
    std::string given;    ///< the form of K that the preconditioner is of, or "K" for the user's own
    std::optional<double> alpha;
    std::optional<double> alpha_estimate;
    /// The numbers that the preconditioner got, alpha among them, and under its key each other one that was
    /// searched or estimated, such as "inner.tolerance".
    Keys parameters;
    std::string inner;  ///< empty for a preconditioner without subsystems
    Keys inner_options;
    std::vector<std::string> backends;
    bool scaled = false;
    std::optional<double> accuracy;  ///< that it stopped on, asked for or by default
    std::string engine = "native";
    int ranks = 1;
    int threads = 1;

    // Kind::solve
    int iterations = 0;
    int probe_iterations = 0;        ///< those of `iterations` that went to the probe
    std::optional<double> residual;  ///< none where the cell was stopped before it had an iterate
    std::optional<double> first_residual;
    std::optional<double> second_residual;
    std::optional<double> error;
    std::optional<double> relative_error;
    std::optional<double> error_estimate;
    std::vector<double> field_errors;
    std::vector<double> history;
    std::int64_t inner_solves = 0;
    std::int64_t inner_iterations = 0;
    std::int64_t inner_capped = 0;
    std::int64_t factor_entries = 0;
    std::vector<TuningTrial> trials;

    // Costs. With repetitions, the two times are medians.
    double setup_seconds = 0;
    double solve_seconds = 0;
    double tune_seconds = 0;
    std::vector<double> repetition_seconds;          ///< set-up plus solve of each repetition; empty for one
    std::int64_t peak_memory_bytes = 0;              ///< resident; that of the largest rank under MPI
    std::optional<std::int64_t> total_memory_bytes;  ///< under MPI, the sum of all ranks' peaks

    /// The numbers of the other kinds, which published values and baselines are compared with.
    /// properties: nnz_A, nnz_B, nnz_C, nnz_D. spectrum: min_real, max_real, max_imag, at_one,
    /// spectral_radius, condition. theory: spectral_radius, observed_rate, steps. Any kind: its quantities.
    Keys values;
    std::vector<std::complex<double>> eigenvalues;  ///< Kind::spectrum
    std::vector<Claim> claims;

    [[nodiscard]] double seconds() const { return setup_seconds + solve_seconds; }
    [[nodiscard]] bool has_result() const { return status != Outcome::failed && status != Outcome::skipped; }
};

/// What tells a cell from the others of its experiment.
std::string identity(Kind kind, const Keys& keys);

/// One line of JSON, without the newline.
std::string to_json(const Record& record);
/// Throws InputError. Fields that are absent keep their defaults, and unknown ones are ignored.
Record record_from_json(std::string_view line);

/// Which K its preconditioner or its spectrum is of, as in "K = [A, B'; -C, D], equilibrated".
std::string system_words(const Record& record);

}  // namespace saddlebench::harness
