#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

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

std::optional<RandomRhs> random_rhs_in(std::string_view text) {
    const std::string word = lower_case(trimmed(text));
    if (word == "random") return RandomRhs{};
    const auto seed =
        word.starts_with("random:") ? parse_whole_number(word.substr(word.find(':') + 1)) : std::nullopt;
    return seed && *seed >= 0 ? std::optional(RandomRhs{*seed}) : std::nullopt;
}

}  // namespace

std::string unmistakable(const std::string& file) {
    const std::string word = lower_case(file);
    const bool mistakable = word == "auto" || word == "included" || word == "unit-solution" ||
                            random_rhs_in(word) || parse_number(word) || word.starts_with('-');
    return mistakable ? "./" + file : file;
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

FieldsSource parse_fields(std::string_view text, const std::filesystem::path& base) {
    if (!parse_number(trimmed(text.substr(0, text.find(','))))) return parse_matrix_file(text, base);
    std::vector<int> sizes;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(',', start), text.size());
        const std::optional<int> size = parse_whole_number(trimmed(text.substr(start, end - start)));
        if (!size || *size < 1) {
            throw InputError(
                fmt::format("the fields must be sizes from 1, such as 512,256,256, or a file, but are {}",
                            excerpt(text)));
        }
        sizes.push_back(*size);
        start = end + 1;
    }
    return sizes;
}

std::string to_string(const FieldsSource& fields) {
    const auto* sizes = std::get_if<std::vector<int>>(&fields);
    return sizes != nullptr ? fmt::format("{}", fmt::join(*sizes, ","))
                            : to_string(std::get<MatrixFile>(fields));
}

std::vector<std::string> rhs_file_names(std::string_view text, const std::filesystem::path& base) {
    const std::string word = lower_case(trimmed(text));
    if (word == "unit-solution" || word == "included") return {};
    // A comma may also stand in the name of a file, or between two variables. What exists decides.
    std::error_code ignored;
    const auto is_file = [&](std::string_view name) {
        return !name.empty() && std::filesystem::exists(parse_matrix_file(name, base).path, ignored);
    };
    std::vector<std::string> names{std::string(text)};
    if (std::filesystem::exists(base / text, ignored)) return names;
    if (random_rhs_in(text)) return {};
    for (auto comma = text.find(','); comma != std::string_view::npos; comma = text.find(',', comma + 1)) {
        const std::string first(trimmed(text.substr(0, comma)));
        const std::string second(trimmed(text.substr(comma + 1)));
        if (is_file(first) && is_file(second)) return {first, second};
        // Then the error is about the part that is missing.
        if (!is_file(text) && (is_file(first) || is_file(second))) names = {first, second};
    }
    return names;
}

std::string rename_rhs_files(std::string_view text, const std::filesystem::path& base,
                             const std::function<std::string(const std::string&)>& rename) {
    std::string renamed;
    for (const std::string& name : rhs_file_names(text, base))
        renamed += (renamed.empty() ? "" : ",") + rename(name);
    return renamed;
}

RhsSource parse_rhs(std::string_view text, const std::filesystem::path& base) {
    const std::vector<std::string> names = rhs_file_names(text, base);
    if (names.size() == 2)
        return RhsParts{parse_matrix_file(names[0], base), parse_matrix_file(names[1], base)};
    if (names.size() == 1) return parse_matrix_file(text, base);
    if (const std::optional<RandomRhs> random = random_rhs_in(text)) return *random;
    return lower_case(trimmed(text)) == "included" ? RhsSource(IncludedRhs{}) : UnitSolution{};
}

std::vector<MatrixFile> files_of(const RhsSource& rhs) {
    if (const auto* file = std::get_if<MatrixFile>(&rhs)) return {*file};
    if (const auto* parts = std::get_if<RhsParts>(&rhs)) return {parts->first, parts->second};
    return {};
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

std::string to_string(const GeneratorSource& source) {
    std::string text = source.generator->name;
    char separator = ':';
    for (const OptionSpec& spec : source.generator->options) {
        const auto option = source.options.find(spec.name);
        if (option == source.options.end()) continue;
        text += std::exchange(separator, ',') + spec.name + '=' +
                std::visit([](const auto& value) { return fmt::format("{}", value); }, option->second);
    }
    return text;
}

std::string to_string(const SplitSource& split) {
    if (const auto* at = std::get_if<SplitAt>(&split)) return std::to_string(at->n);
    if (const auto* indices = std::get_if<IndexFile>(&split)) return unmistakable(to_string(indices->file));
    return "auto";
}

std::string to_string(const RhsSource& rhs) {
    if (const auto* file = std::get_if<MatrixFile>(&rhs)) return unmistakable(to_string(*file));
    if (const auto* parts = std::get_if<RhsParts>(&rhs))
        return unmistakable(to_string(parts->first)) + ',' + to_string(parts->second);
    if (const auto* random = std::get_if<RandomRhs>(&rhs)) return fmt::format("random:{}", random->seed);
    return std::holds_alternative<IncludedRhs>(rhs) ? "included" : "unit-solution";
}

std::string to_string(const CollectionName& name) {
    return name.group + "/" + name.name;
}

}  // namespace saddlebench
