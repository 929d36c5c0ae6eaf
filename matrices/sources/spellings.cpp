#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/matrices/support/refuse.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench {
namespace {

std::optional<int> parse_whole_number(std::string_view text) {
    const std::optional<double> value = parse_number(text);
    if (!value || *value != std::floor(*value) || std::abs(*value) > std::numeric_limits<int>::max())
        return std::nullopt;
    return static_cast<int>(*value);
}

void set_stokes_parameter(StokesParameters& parameters, const std::string& key, std::string_view text) {
    if (key == "s" || key == "dim") {
        const std::optional<int> value = parse_whole_number(text);
        if (!value) refuse("stokes", "{} must be a whole number below 2³¹, but is {}", key, excerpt(text));
        (key == "s" ? parameters.s : parameters.dim) = *value;
    } else if (key == "mu" || key == "k" || key == "contrast") {
        const std::optional<double> value = parse_number(text);
        if (!value) refuse("stokes", "{} must be a finite number, but is {}", key, excerpt(text));
        (key == "mu" ? parameters.mu : key == "k" ? parameters.k : parameters.contrast) = *value;
    } else {
        refuse("stokes", "unknown parameter {}. Known: s, mu, k, contrast, dim", excerpt(key));
    }
}

/// A file whose name would be read as a word or a number gets "./" before it.
std::string unmistakable(const MatrixFile& file) {
    const std::string text = to_string(file);
    const std::string word = lower_case(text);
    const bool mistakable =
        word == "auto" || word == "included" || word == "unit-solution" || parse_number(word);
    return mistakable ? "./" + text : text;
}

}  // namespace

StokesParameters parse_generator(std::string_view text) {
    const std::size_t colon = std::min(text.find(':'), text.size());
    if (const std::string name = lower_case(trimmed(text.substr(0, colon))); name != "stokes") {
        throw InputError(
            fmt::format("unknown generator {}. Known: stokes, as in stokes:s=64,mu=1", excerpt(name)));
    }
    StokesParameters parameters;
    std::set<std::string> seen;
    for (std::size_t start = colon + 1; start < text.size();) {
        const std::size_t end = std::min(text.find(',', start), text.size());
        const std::string_view setting = text.substr(start, end - start);
        const std::size_t equals = setting.find('=');
        if (equals == std::string_view::npos) {
            refuse("stokes", "expected NAME=VALUE with a decimal point, as in mu=0.1, but found {}",
                   excerpt(setting));
        }
        const std::string key = lower_case(trimmed(setting.substr(0, equals)));
        set_stokes_parameter(parameters, key, trimmed(setting.substr(equals + 1)));
        if (!seen.insert(key).second) refuse("stokes", "{} is given twice", key);
        start = end + 1;
    }
    validate(parameters);
    return parameters;
}

MatrixFile parse_matrix_file(std::string_view text, const std::filesystem::path& base) {
    if (text.empty()) throw InputError("the name of a file is empty");
    std::error_code ignored;
    const std::size_t colon = text.rfind(':');
    if (colon != std::string_view::npos && colon > 0 && !std::filesystem::exists(base / text, ignored)) {
        return {base / text.substr(0, colon), std::string(text.substr(colon + 1))};
    }
    return {base / text};
}

SplitSource parse_split(std::string_view text, const std::filesystem::path& base) {
    if (lower_case(trimmed(text)) == "auto") return AutomaticSplit{};
    if (!parse_number(trimmed(text))) return IndexFile{parse_matrix_file(text, base)};
    const std::optional<int> n = parse_whole_number(trimmed(text));
    if (!n || *n < 1) {
        throw InputError(fmt::format("the split must be 'auto', a whole number from 1, or a file, but is {}",
                                     excerpt(text)));
    }
    return SplitAt{*n};
}

RhsSource parse_rhs(std::string_view text, const std::filesystem::path& base) {
    const std::string word = lower_case(trimmed(text));
    if (word == "unit-solution") return UnitSolution{};
    if (word == "included") return IncludedRhs{};
    return parse_matrix_file(text, base);
}

CollectionName parse_collection_name(std::string_view text) {
    // The parts become folders and pieces of an address, so nothing but a plain name may pass.
    const auto plain = [](std::string_view part) {
        return !part.empty() && part.size() <= 100 && part.front() != '.' &&
               lower_case(part).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-.") ==
                   std::string::npos;
    };
    const std::string_view whole = trimmed(text);
    const std::size_t slash = whole.find('/');
    if (slash == std::string_view::npos || !plain(whole.substr(0, slash)) ||
        !plain(whole.substr(slash + 1))) {
        throw InputError(fmt::format(
            "a matrix of the collection is named GROUP/NAME, as in Szczerba/Ill_Stokes, but this is {}",
            excerpt(text)));
    }
    return {std::string(whole.substr(0, slash)), std::string(whole.substr(slash + 1))};
}

std::string to_string(const StokesParameters& parameters) {
    const StokesParameters usual;
    std::string text = fmt::format("stokes:s={},mu={},k={}", parameters.s, parameters.mu, parameters.k);
    if (parameters.contrast != usual.contrast) text += fmt::format(",contrast={}", parameters.contrast);
    if (parameters.dim != usual.dim) text += fmt::format(",dim={}", parameters.dim);
    return text;
}

std::string to_string(const MatrixFile& file) {
    return file.variable.empty() ? file.path.string() : file.path.string() + ":" + file.variable;
}

std::string to_string(const SplitSource& split) {
    if (const auto* at = std::get_if<SplitAt>(&split)) return std::to_string(at->n);
    if (const auto* indices = std::get_if<IndexFile>(&split)) return unmistakable(indices->file);
    return "auto";
}

std::string to_string(const RhsSource& rhs) {
    if (const auto* file = std::get_if<MatrixFile>(&rhs)) return unmistakable(*file);
    return std::holds_alternative<IncludedRhs>(rhs) ? "included" : "unit-solution";
}

std::string to_string(const CollectionName& name) {
    return name.group + "/" + name.name;
}

}  // namespace saddlebench
