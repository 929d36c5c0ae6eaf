#include "tools/harness/execution/petsc/transcript.hpp"

#include <sstream>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/petsc/worker/protocol.hpp>

namespace saddlebench::launcher {

void Transcript::add_line(std::string_view line) {
    constexpr std::size_t most_other_output = 1 << 20;
    // A launcher may put the rank before each line.
    const std::size_t mark = line.find(petsc::report_mark);
    if (mark == std::string_view::npos) {
        if (other_output_.size() < most_other_output) other_output_.append(line).push_back('\n');
        return;
    }
    line.remove_prefix(mark + petsc::report_mark.size());
    const std::string_view key = line.substr(0, line.find(' '));
    reported_[std::string(trimmed(key))].emplace_back(trimmed(line.substr(key.size())));
}

std::string Transcript::explanation() const {
    constexpr std::size_t longest = 800;
    if (const auto failures = all("failure"); !failures.empty()) return failures.front();
    std::istringstream stream(other_output_);
    std::string text;
    for (std::string word; text.size() < longest && stream >> word;) {
        if (!word.starts_with("----")) text += (text.empty() ? "" : " ") + word;
    }
    return text;
}

std::vector<std::string> Transcript::all(const std::string& key) const {
    const auto found = reported_.find(key);
    return found == reported_.end() ? std::vector<std::string>() : found->second;
}

std::optional<double> Transcript::total(const std::string& key) const {
    std::optional<double> sum;
    for (const std::string& text : all(key)) {
        if (const auto value = parse_number(text)) sum = sum.value_or(0) + *value;
    }
    return sum;
}

void Transcript::fill(harness::Record& record) const {
    using harness::Outcome;
    const auto count = [&](const char* key) { return static_cast<std::int64_t>(total(key).value_or(0)); };
    record.n = count("n");
    record.m = count("m");
    for (const std::string& text : all("step")) record.history.push_back(parse_number(text).value_or(0));
    record.iterations = static_cast<int>(complete() ? count("iterations") : std::ssize(record.history));
    if (!complete()) return;
    record.probe_iterations = static_cast<int>(count("probe_iterations"));

    for (const Outcome outcome :
         {Outcome::converged, Outcome::max_iterations, Outcome::breakdown, Outcome::time_limit}) {
        if (all("status") == std::vector{std::string(name(outcome))}) record.status = outcome;
    }
    for (const std::string& message : all("message")) record.message = message;
    for (const std::string& line : all("parameter")) {
        const std::size_t space = line.find(' ');
        record.parameters.set(line.substr(0, space), parse_number(line.substr(space + 1)).value_or(0));
    }
    record.alpha = record.parameters.number("alpha");
    record.backends = all("backend");
    record.residual = total("residual");
    record.first_residual = total("first_residual");
    record.second_residual = total("second_residual");
    record.error = total("error");
    record.relative_error = total("relative_error");
    record.error_estimate = total("error_estimate");
    for (const std::string& text : all("field_error"))
        record.field_errors.push_back(parse_number(text).value_or(1));
    for (const std::string& line : all("note")) {
        const std::size_t end_of_code = line.find(' ');
        add_notes(record, {{to_note_code(line.substr(0, end_of_code)), line.substr(end_of_code + 1)}});
    }
    record.inner_solves = count("inner_solves");
    record.inner_iterations = count("inner_iterations");
    record.inner_capped = count("inner_capped");
    record.factor_entries = count("factor_entries");
    record.setup_seconds = total("setup_seconds").value_or(0);
    record.solve_seconds = total("solve_seconds").value_or(0);
    record.peak_memory_bytes = count("rank_peak_bytes");
    record.total_memory_bytes = count("peak_bytes");
}

}  // namespace saddlebench::launcher
