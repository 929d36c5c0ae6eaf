#include "tools/report/data/fields.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/support/spelling.hpp>
#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/registry.hpp>

#include "tools/harness/records/key_names.hpp"
#include "tools/report/data/mathematics.hpp"

namespace saddlebench::report {
namespace {

using harness::Format;

/// Null for an option, and for a field that reports do not show.
const harness::Field* shown_field(std::string_view name) {
    const harness::Field* field = harness::find_field(name);
    return field != nullptr && field->role != harness::Role::stored ? field : nullptr;
}

/// An option is headed by its own name, or by the letter that it spells.
std::string option_heading(std::string_view key) {
    static const std::map<std::string_view, std::string_view> letters = {
        {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"}, {"eta", "η"}, {"theta", "θ"}, {"mu", "μ"},
        {"nu", "ν"},   {"rho", "ρ"},   {"sigma", "σ"}, {"tau", "τ"}, {"omega", "ω"}};
    const std::string_view option = key.substr(key.find('.') + 1);
    const auto letter = letters.find(option);
    return std::string(letter != letters.end() ? letter->second : option);
}

std::string preconditioner_title(const std::string& name) {
    for (const PreconditionerEntry& entry : registry().preconditioners())
        if (entry.name == name && !entry.title.empty()) return entry.title;
    return name;
}

std::string_view unpublished(std::string_view field) {
    return field.starts_with(published_prefix) ? field.substr(published_prefix.size()) : field;
}

Format format_of(std::string_view field) {
    const harness::Field* found = shown_field(field);
    if (found != nullptr) return found->format;
    return field.starts_with(parameters_prefix) ? Format::digits5 : Format::exact;
}

/// 1e-07 becomes 1e-7, and 1e+05 becomes 1e5.
std::string short_exponent(const std::string& number) {
    const std::size_t e = number.find('e');
    return e == std::string::npos ? number
                                  : number.substr(0, e + 1) + std::to_string(std::stoi(number.substr(e + 1)));
}

}  // namespace

void require_field(std::string_view field, const harness::Node& place) {
    const std::string_view ours = unpublished(field);
    if (shown_field(ours) != nullptr || harness::is_key(ours) || field.starts_with("values.") ||
        field.starts_with(parameters_prefix) || harness::quantities_declared().contains(std::string(ours)))
        return;
    if (harness::is_key("preconditioner." + std::string(field)))
        place.fail(fmt::format("unknown field '{0}'; the value of that parameter is {1}{0}", field,
                               parameters_prefix));
    std::vector<std::string> known = harness::key_names();
    for (const harness::Field& entry : harness::fields())
        if (!entry.is_key() && entry.role != harness::Role::stored) known.emplace_back(entry.name);
    known.insert(known.end(), harness::quantities_declared().begin(), harness::quantities_declared().end());
    place.fail(unknown_name("field", field, known));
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

std::string NumberFormat::operator()(double value) const {
    if (kind == Kind::fixed) return fmt::format("{:.{}f}", value, digits);
    if (kind == Kind::significant) return significant(value, std::max(digits, 1));
    std::string text = short_exponent(fmt::format("{:.{}e}", value, digits));
    const std::size_t e = text.find('e');
    if (kind == Kind::exponent || e == std::string::npos) return text;
    const std::string factor = text.substr(0, e);
    if (text.ends_with("e0")) return text.substr(0, e);
    return (factor == "1" ? "" : factor + "×") + spelt_out("$10^{" + text.substr(e + 1) + "}$");
}

NumberFormat parse_number_format(const harness::Node& node) {
    constexpr std::string_view kinds = "fepg";  // in the order of the enumerators
    constexpr int most_digits = 16;
    std::string_view text = trimmed(node.text());
    text.remove_prefix(text.starts_with('%') ? 1 : 0);
    if (text == "d") return {};
    const std::size_t kind =
        text.size() > 2 && text.front() == '.' ? kinds.find(text.back()) : std::string_view::npos;
    if (kind == std::string_view::npos)
        node.fail("a format is .2f, .1e, .3g or d as in printf, or .1p for 8.4×10⁻⁸, and not " +
                  excerpt(node.text()));
    return {static_cast<NumberFormat::Kind>(kind),
            harness::Node::scalar(std::string(text.substr(1, text.size() - 2)), node.where())
                .integer(0, most_digits)};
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
        case Outcome::stale: return "stale";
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
    const harness::Field* found = shown_field(unpublished(field));
    if (found == nullptr) return option_heading(field);
    return std::string(found->heading) + (found->name == field ? "" : ", published");
}

Style Names::style(const std::string& preconditioner) const {
    const auto found = styles.find(preconditioner);
    return found != styles.end() ? found->second : preconditioner_style(preconditioner);
}

std::string Names::value(std::string_view field, const Value& value) const {
    const auto format = formats.find(unpublished(field));
    if (format != formats.end() && as_number(value)) return format->second(*as_number(value));
    std::string text = format_value(field, value);
    // A name for what was asked for, such as `inner: cg`, need not fit every cell that ended up with it.
    if (as_number(value) || field == "backends" || field == "chosen") return text;
    if (const auto found = own.find(text); found != own.end()) return found->second;
    return field == "preconditioner" ? preconditioner_title(text) : text;
}

std::string Names::phrase(std::string_view field, const Value& value) const {
    if (absent(value) || format_of(field) == Format::word) return this->value(field, value);
    return this->field(field == "alpha_asked" ? "alpha" : field) + " = " + this->value(field, value);
}

std::string Names::phrase(const std::vector<std::string>& fields, const Row& row) const {
    std::vector<std::string> parts;
    parts.reserve(fields.size());
    for (const std::string& name : fields) parts.push_back(phrase(name, row[name]));
    parts.erase(std::unique(parts.begin(), parts.end()), parts.end());  // `auto` chooses its inner solver too
    return joined(parts, ", ");
}

}  // namespace saddlebench::report
