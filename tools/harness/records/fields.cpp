#include "tools/harness/records/fields.hpp"

#include <algorithm>

#include "tools/harness/methods/setting_table.hpp"

namespace saddlebench::harness {

namespace {

/// A setting without a line of its own is a key under its name, before `repetitions`.
std::vector<Field> with_settings(std::vector<Field> table) {
    const auto named = [&](std::string_view name) { return std::ranges::find(table, name, &Field::name); };
    for (const Setting& setting : setting_table()) {
        if (named(setting.name) == table.end())
            table.insert(named("repetitions"), {setting.name, {}, Role::method_key, setting.name});
    }
    return table;
}

}  // namespace

const std::vector<Field>& fields() {
    using enum Format;
    using enum Role;
    static const std::vector<Field> table = with_settings({
        {"kind", &Record::kind, stored},
        {"problem", &Record::problem, problem_key, "Problem", word},
        {"generator", {}, problem_key, "Generator", word},
        {"collection", {}, problem_key, "Matrix", word},
        {"file", {}, problem_key, "File", word},
        {"A", {}, problem_key, "A"},
        {"B", {}, problem_key, "B"},
        {"C", {}, problem_key, "C"},
        {"D", {}, problem_key, "D"},
        {"form", {}, problem_key, "Form", word},
        {"split", {}, problem_key, "split"},
        {"fields", {}, problem_key, "fields"},
        {"rhs", {}, problem_key, "rhs"},
        {"solution", {}, problem_key, "solution"},
        {"n", &Record::n, derived, "n", exact, Kind::properties},
        {"m", &Record::m, derived, "m", exact, Kind::properties},

        {"preconditioner", &Record::preconditioner, method_key, "Preconditioner", word},
        {"preconditioner_options", &Record::preconditioner_options, stored},
        {"formula", &Record::formula, method_key, "Formula", word},
        {"title", &Record::title, stored},
        {"given", &Record::given, any_result, "Form of K", word},
        {"label", &Record::label, method_key, "Label", word},
        {"inner", &Record::inner, method_key, "Inner", word},
        {"inner_options", &Record::inner_options, stored},
        {"alpha", &Record::alpha, method_key, "α", digits5},
        {"alpha_rule", &Record::alpha_rule, any_record, "α rule", word},
        {"alpha_estimate", &Record::alpha_estimate, any_result, "α_est", digits5},
        {"parameters", &Record::parameters, stored},
        {"backends", &Record::backends, any_result, "Backends", word},
        {"petsc_options", {}, method_key, "PETSc options", word},
        {"method", {}, method_key, "Outer", word},
        {"outer", &Record::outer, solve, "Outer method", word},
        {"scale", {}, method_key, "scale"},
        {"scaled", &Record::scaled, solve, "Scaled"},
        {"accuracy", &Record::accuracy, method_key, "accuracy"},
        {"tolerance", {}, method_key, "tolerance"},
        {"max_iterations", {}, method_key, "limit"},
        {"restart", {}, method_key, "restart"},
        {"time_limit", {}, method_key, "time limit"},
        {"repetitions", {}, method_key, "repetitions"},

        {"status", &Record::status, any_record, "Status", word},
        {"message", &Record::message, any_record, "Message"},
        {"notes", &Record::notes, stored},
        {"note_codes", &Record::note_codes, stored},
        {"right_hand_sides", &Record::right_hand_sides, stored},
        {"iterations", &Record::iterations, solve, "Iterations", exact, Kind::solve},
        {"probe_iterations", &Record::probe_iterations, solve, "Iterations of the probe", exact},
        {"residual", &Record::residual, solve, "Residual", scientific, Kind::solve},
        {"first_residual", &Record::first_residual, solve, "Residual in A's rows", scientific},
        {"second_residual", &Record::second_residual, solve, "Residual in the constraints", scientific},
        {"error", &Record::error, solve, "Error", scientific},
        {"relative_error", &Record::relative_error, solve, "ERR", scientific, Kind::solve},
        {"error_estimate", &Record::error_estimate, solve, "Estimated error", scientific},
        {"field_errors", &Record::field_errors, stored},
        {"inner_solves", &Record::inner_solves, work, "Inner solves"},
        {"inner_iterations", &Record::inner_iterations, work, "Inner steps"},
        {"inner_capped", &Record::inner_capped, derived, "Capped"},
        {"factor_entries", &Record::factor_entries, work, "Factor entries"},
        {"setup_seconds", &Record::setup_seconds, solve, "Set-up (s)", digits3},
        {"solve_seconds", &Record::solve_seconds, solve, "Solve (s)", digits3},
        {"tune_seconds", &Record::tune_seconds, derived, "Search (s)", digits3},
        {"repetition_seconds", &Record::repetition_seconds, stored},
        {"peak_memory_bytes", &Record::peak_memory_bytes, stored},
        {"total_memory_bytes", &Record::total_memory_bytes, stored},
        {"threads", &Record::threads, solve, "Threads"},
        {"engine", &Record::engine, method_key, "Engine", word},
        {"ranks", &Record::ranks, method_key, "ranks"},

        {"keys", &Record::keys, stored},
        {"command", &Record::command, derived, "Command"},
        {"fingerprint", &Record::fingerprint, stored},
        {"inputs", &Record::inputs, stored},
        {"commit", &Record::commit, stored},
        {"kept", &Record::kept, stored},
        {"values", &Record::values, stored},
        {"claims", &Record::claims, stored},
        {"trials", &Record::trials, derived, "Trials"},
        {"history", &Record::history, stored},
        {"eigenvalues", &Record::eigenvalues, stored},

        // Of a cell, in reports.
        {"unknowns", {}, derived, "Unknowns"},
        {"alpha_asked", {}, derived, "α asked for"},
        {"chosen", {}, derived, "Chosen method", word},
        {"field_error", {}, derived, "Field error", scientific},
        {"seconds", {}, derived, "Seconds", digits3, Kind::solve},
        {"total_seconds", {}, derived, "With search (s)", digits3},
        {"microseconds_per_unknown", {}, derived, "µs per unknown", digits3},
        {"spread", {}, derived, "Spread (s)"},
        {"memory", {}, derived, "Memory (MB)", digits3},
        {"rank", {}, derived, "Rank"},
        {"cells", {}, derived, "Cells"},
        {"regenerated", {}, derived, "Regenerated"},
        {"deflated", {}, derived, "Deflated"},
        {"stand_in", {}, derived, "Stand-in"},
        {"estimate", {}, derived, "Estimate"},
        {"far_off", {}, derived, "Far off"},
        {"unresolved", {}, derived, "Unresolved"},

        // Of a method over all problems, in standings.
        {"solved", {}, derived, "Solved"},
        {"wins", {}, derived, "Wins"},
        {"iterations_ratio", {}, derived, "Iterations / best", digits3},
        {"seconds_ratio", {}, derived, "Time / best", digits3},
        {"mesh_growth", {}, derived, "Mesh growth", digits3},
        {"parameter_growth", {}, derived, "Parameter growth", digits3},
        {"mesh_rank", {}, derived, "Its rank"},
        {"parameter_rank", {}, derived, "Its rank"},
        {"iterations_rank", {}, derived, "Its rank"},
        {"alike", {}, derived, "Same counts as"},

        // Of the comparison with published values.
        {"verdict", {}, derived, "Verdict", word},
        {"difference", {}, derived, "Difference"},
        {"known_iterations", {}, stored, "", exact, Kind::solve},
        {"reason", {}, derived, "Reason", exact, Kind::solve},

        // In a record's `values`.
        {"nnz_A", {}, derived, "nnz(A)", exact, Kind::properties},
        {"nnz_B", {}, derived, "nnz(B)", exact, Kind::properties},
        {"nnz_C", {}, derived, "nnz(C)", exact, Kind::properties},
        {"nnz_D", {}, derived, "nnz(D)", exact, Kind::properties},
        {"min_real", {}, derived, "Least Re λ", digits5, Kind::spectrum},
        {"max_real", {}, derived, "Largest Re λ", digits5, Kind::spectrum},
        {"max_imag", {}, derived, "Largest Im λ", digits5, Kind::spectrum},
        {"at_one", {}, derived, "Eigenvalues at 1", exact, Kind::spectrum},
        {"spectral_radius", {}, derived, "Spectral radius", rate, Kind::spectrum},
        {"pseudo_spectral_radius", {}, derived, "Pseudo-spectral radius", rate, Kind::spectrum},
        {"condition", {}, derived, "Condition", digits5, Kind::spectrum},
        {"nullity", {}, derived, "Nullity", exact, Kind::spectrum},
        {"observed_rate", {}, derived, "Observed rate", rate},
        {"steps", {}, derived, "Steps"},

        // Of the elements of a record's lists.
        {"step", {}, derived, "Iteration"},
        {"real", {}, derived, "Re λ", digits5},
        {"imag", {}, derived, "Im λ", digits5},
        {"claim", {}, derived, "Claim", word},
        {"statement", {}, derived, "Statement"},
        {"conditions", {}, derived, "Conditions"},
        {"conclusion", {}, derived, "Conclusion"},
        {"result", {}, derived, "Result", word},
        {"condition_margin", {}, derived, "Margin of the conditions", digits3},
        {"margin", {}, derived, "Margin of the conclusion", digits3},
        {"detail", {}, derived, "Evidence"},
    });
    return table;
}

const Field* find_field(std::string_view name) {
    const auto found = std::ranges::find(fields(), name, &Field::name);
    return found == fields().end() ? nullptr : &*found;
}

}  // namespace saddlebench::harness
