#include "tools/report/data/fields.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace saddlebench::report {
namespace {

enum class Format {
    exact,       ///< as it was given
    word,        ///< the same, and understood without the field's name
    digits3,     ///< to three significant digits
    digits5,     ///< to five
    rate,        ///< to six decimals, since it is close to 1
    scientific,  ///< 8.4e-8
};

struct FieldInfo {
    std::string_view label;
    Format format = Format::exact;
};

const std::map<std::string_view, FieldInfo>& field_table() {
    using enum Format;
    // clang-format off
    static const std::map<std::string_view, FieldInfo> table = {
        {"problem", {"Problem", word}}, {"generator", {"Generator", word}}, {"s", {"s"}}, {"mu", {"μ"}},
        {"k", {"k"}}, {"contrast", {"contrast"}}, {"dim", {"dim"}}, {"collection", {"Matrix", word}},
        {"file", {"File", word}}, {"A", {"A"}}, {"B", {"B"}}, {"C", {"C"}}, {"D", {"D"}},
        {"split", {"split"}}, {"rhs", {"rhs"}}, {"n", {"n"}}, {"m", {"m"}}, {"unknowns", {"Unknowns"}},

        {"preconditioner", {"Preconditioner", word}}, {"inner", {"Inner", word}}, {"label", {"Label", word}},
        {"petsc_options", {"PETSc options", word}}, {"alpha", {"α", digits5}}, {"alpha_asked", {"α asked for"}},
        {"alpha_rule", {"α rule", word}}, {"alpha_estimate", {"α_est", digits5}}, {"method", {"Outer", word}},
        {"tolerance", {"tolerance"}}, {"max_iterations", {"limit"}}, {"restart", {"restart"}},
        {"scale", {"scale"}}, {"accuracy", {"accuracy"}}, {"scaled", {"Scaled"}},
        {"time_limit", {"time limit"}}, {"engine", {"Engine", word}}, {"ranks", {"ranks"}},
        {"threads", {"Threads"}}, {"backends", {"Backends", word}}, {"chosen", {"Chosen", word}},

        {"status", {"Status", word}}, {"message", {"Message"}}, {"command", {"Command"}},
        {"iterations", {"Iterations"}}, {"residual", {"Residual", scientific}}, {"error", {"Error", scientific}},
        {"field_error", {"Field error", scientific}}, {"error_estimate", {"Estimated error", scientific}},
        {"first_residual", {"First residual", scientific}}, {"second_residual", {"Second residual", scientific}},
        {"inner_solves", {"Inner solves"}}, {"inner_iterations", {"Inner steps"}}, {"inner_capped", {"Capped"}},
        {"factor_entries", {"Factor entries"}}, {"seconds", {"Seconds", digits3}},
        {"setup_seconds", {"Set-up (s)", digits3}}, {"solve_seconds", {"Solve (s)", digits3}},
        {"tune_seconds", {"Search (s)", digits3}}, {"spread", {"Spread (s)"}}, {"trials", {"Trials"}},
        {"memory", {"Memory (MB)", digits3}}, {"microseconds_per_unknown", {"µs per unknown", digits3}},
        {"total_seconds", {"With search (s)", digits3}},
        {"step", {"Iteration"}}, {"rank", {"Rank"}}, {"cells", {"Cells"}},
        {"verdict", {"Verdict", word}}, {"difference", {"Difference"}}, {"reason", {"Reason"}},

        {"nnz_A", {"nnz(A)"}}, {"nnz_B", {"nnz(B)"}}, {"nnz_C", {"nnz(C)"}}, {"nnz_D", {"nnz(D)"}},
        {"min_real", {"Least Re λ", digits5}}, {"max_real", {"Largest Re λ", digits5}},
        {"max_imag", {"Largest Im λ", digits5}}, {"at_one", {"At 1"}},
        {"real", {"Re λ", digits5}}, {"imag", {"Im λ", digits5}},

        {"spectral_radius", {"Spectral radius", rate}}, {"observed_rate", {"Observed rate", rate}},
        {"steps", {"Steps"}}, {"claim", {"Claim", word}}, {"statement", {"Statement"}},
        {"conditions", {"Conditions"}}, {"conclusion", {"Conclusion"}}, {"result", {"Result", word}},
        {"condition_margin", {"Their margin", digits3}}, {"margin", {"Its margin", digits3}},
        {"detail", {"Evidence"}}};
    // clang-format on
    return table;
}

std::string_view unpublished(std::string_view field) {
    return field.starts_with(published_prefix) ? field.substr(published_prefix.size()) : field;
}

Format format_of(std::string_view field) {
    const auto found = field_table().find(field);
    return found == field_table().end() ? Format::exact : found->second.format;
}

/// 1e-07 becomes 1e-7, and 1e+05 becomes 1e5.
std::string short_exponent(const std::string& number) {
    const std::size_t e = number.find('e');
    return e == std::string::npos ? number
                                  : number.substr(0, e + 1) + std::to_string(std::stoi(number.substr(e + 1)));
}

}  // namespace

const std::vector<std::string>& problem_fields() {
    static const std::vector<std::string> fields = {"problem",  "generator", "s",          "mu",    "k",
                                                    "contrast", "dim",       "collection", "file",  "A",
                                                    "B",        "C",         "D",          "split", "rhs"};
    return fields;
}

bool is_problem_field(std::string_view field) {
    return std::find(problem_fields().begin(), problem_fields().end(), field) != problem_fields().end();
}

std::vector<std::string> known_fields() {
    std::vector<std::string> fields;
    for (const auto& entry : field_table()) fields.emplace_back(entry.first);
    return fields;
}

bool is_known_field(std::string_view field) {
    return field.starts_with("inner.") || field.starts_with("preconditioner.") ||
           field.starts_with("values.") || field_table().contains(unpublished(field));
}

std::string significant(double value, int digits) {
    const bool whole = std::abs(value) >= std::pow(10, digits) - 0.5 && std::abs(value) < 1e9;
    return whole ? fmt::format("{:.0f}", value) : short_exponent(fmt::format("{:.{}g}", value, digits));
}

std::string format_value(std::string_view field, const Value& value) {
    const auto number = as_number(value);
    if (!number) return as_text(value);
    if (*number == 0) return "0";
    const Format format = format_of(unpublished(field));
    if (format == Format::scientific) {
        const std::string text = short_exponent(fmt::format("{:.1e}", *number));
        return text.ends_with("e0") ? text.substr(0, text.size() - 2) : text;
    }
    if (field.starts_with(published_prefix)) return significant(*number, 10);
    switch (format) {
        case Format::digits3: {
            const double size = std::abs(*number);
            if (size < 1e-3) return significant(*number, 2);
            return fmt::format("{:.{}f}", *number,
                               size < 0.01  ? 4
                               : size < 1   ? 3
                               : size < 10  ? 2
                               : size < 100 ? 1
                                            : 0);
        }
        case Format::digits5: return significant(*number, 5);
        case Format::rate:
            return std::abs(*number) < 1e3 ? fmt::format("{:.6f}", *number) : significant(*number, 3);
        default: return significant(*number, 10);
    }
}

std::string_view describe(Outcome outcome) {
    switch (outcome) {
        case Outcome::done: return "done";
        case Outcome::inaccurate: return "inaccurate";
        case Outcome::max_iterations: return "iteration limit";
        case Outcome::time_limit: return "time limit";
        case Outcome::breakdown: return "breakdown";
        case Outcome::failed: return "failed";
        case Outcome::skipped: return "skipped";
        case Outcome::missing: return "missing";
    }
    return "";
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string out;
    for (const std::string& part : parts)
        if (!part.empty()) out.append(out.empty() ? "" : separator).append(part);
    return out;
}

std::string Names::field(std::string_view field) const {
    if (const auto found = own.find(field); found != own.end()) return found->second;
    const auto found = field_table().find(unpublished(field));
    if (found == field_table().end()) return std::string(field.substr(field.find('.') + 1));
    return std::string(found->second.label) + (found->first == field ? "" : ", published");
}

std::string Names::value(std::string_view field, const Value& value) const {
    static const std::map<std::string, std::string> preconditioners = {
        {"none", "No prec."}, {"ss", "SS"},   {"rss", "RSS"}, {"ppss", "PPSS"},
        {"aug", "Aug"},       {"gss", "GSS"}, {"lu", "LU"}};
    std::string text = format_value(field, value);
    // A name for what was asked for, such as `inner: cg`, need not fit every cell that ended up with it.
    if (as_number(value) || field == "backends" || field == "chosen") return text;
    if (const auto found = own.find(text); found != own.end()) return found->second;
    const auto found = preconditioners.find(text);
    return field == "preconditioner" && found != preconditioners.end() ? found->second : text;
}

std::string Names::phrase(std::string_view field, const Value& value) const {
    if (absent(value) || format_of(field) == Format::word) return this->value(field, value);
    return this->field(field == "alpha_asked" ? "alpha" : field) + " = " + this->value(field, value);
}

std::string Names::phrase(const std::vector<std::string>& fields, const Row& row) const {
    std::vector<std::string> parts;
    parts.reserve(fields.size());
    for (const std::string& name : fields) parts.push_back(phrase(name, row[name]));
    return joined(parts, ", ");
}

}  // namespace saddlebench::report
