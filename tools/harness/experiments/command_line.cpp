#include "tools/harness/experiments/command_line.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include <saddlebench/solvers/accuracy/goal.hpp>

namespace saddlebench::harness {
namespace {

std::string shell_word(const std::string& word) {
    const auto plain = [](unsigned char letter) {
        return std::isalnum(letter) != 0 ||
               std::string_view("_-+=:,./@%").find(static_cast<char>(letter)) != std::string_view::npos;
    };
    if (!word.empty() && std::all_of(word.begin(), word.end(), plain)) return word;
    std::string quoted = "'";
    for (const char letter : word) quoted += letter == '\'' ? std::string("'\\''") : std::string(1, letter);
    return quoted + "'";
}

/// "cg:max_iterations=50,tolerance=0.1"
std::string method_argument(const MethodChoice& choice) {
    std::string text = choice.name;
    char separator = ':';
    for (const auto& [option, value] : choice.options) {
        text += std::exchange(separator, ',') + option + '=' + to_text(value);
    }
    return text;
}

}  // namespace

std::string shell_words(const std::vector<std::string>& words) {
    std::string line;
    for (const auto& word : words) line += (line.empty() ? "" : " ") + shell_word(word);
    return line;
}

std::string describe_source(const Source& source) {
    const auto optional = [](const std::optional<MatrixFile>& file) { return file ? to_string(*file) : ""; };
    std::string text = to_string(source.rhs);
    for (const auto& [name, file] : source.auxiliary) text += fmt::format("\n{}={}", name, to_string(file));
    if (const auto* generated = std::get_if<GeneratorSource>(&source.matrix)) {
        text += "\ngenerator\n" + to_string(*generated);
    } else if (const auto* file = std::get_if<FileSource>(&source.matrix)) {
        text += fmt::format("\nfile\n{}\n{}", to_string(file->file), to_string(file->split));
    } else if (const auto* blocks = std::get_if<BlockSource>(&source.matrix)) {
        text += fmt::format("\nblocks\n{}\n{}\n{}\n{}", to_string(blocks->A), to_string(blocks->B),
                            optional(blocks->C), optional(blocks->D));
    } else if (const auto* named = std::get_if<CollectionSource>(&source.matrix)) {
        text += fmt::format("\ncollection\n{}\n{}", to_string(named->matrix), to_string(named->split));
    }
    return text;
}

Value alpha_value(const Alpha& alpha) {
    switch (alpha.rule) {
        case Alpha::Rule::fixed: return alpha.value;
        case Alpha::Rule::estimate: return alpha.value == 1 ? "est" : to_text(alpha.value) + "*est";
        case Alpha::Rule::tune: return "tune";
        case Alpha::Rule::automatic: break;
    }
    return "auto";
}

std::string single_cell_command(const Cell& cell) {
    if (cell.kind == Kind::theory) return {};
    if (cell.kind == Kind::properties) return "saddlebench inspect " + cell.problem.arguments;

    const Settings& settings = cell.settings;
    const Settings defaults;
    std::vector<std::string> words;
    const auto add = [&](bool wanted, const char* option, const Value& value) {
        if (wanted) words.insert(words.end(), {option, to_text(value)});
    };
    const std::string& preconditioner = settings.preconditioner.name;
    add(preconditioner != "auto" && cell.petsc_options.empty(), "--preconditioner",
        method_argument(settings.preconditioner));
    add(settings.alpha.rule != Alpha::Rule::automatic, "--alpha", alpha_value(settings.alpha));
    add(settings.inner.name != "auto", "--inner", method_argument(settings.inner));
    const MethodChoice outer = outer_choice(settings);
    add(outer.name != outer_choice(defaults).name || !outer.options.empty() ||
            (preconditioner == "auto" && !leaves_outer_open(settings)),
        "--method", method_argument(outer));
    add(settings.scale != defaults.scale, "--scale", settings.scale == Scale::on ? "on" : "off");
    add(settings.accuracy.has_value(), "--accuracy", settings.accuracy.value_or(0));
    // The default tolerance is written out where leaving it out would stop on something else.
    Settings implied = settings;
    implied.stop = Stop::automatic;
    add(settings.tolerance != defaults.tolerance ||
            required_tolerance(implied) != required_tolerance(settings),
        "--tolerance", settings.tolerance);
    add(settings.max_iterations != defaults.max_iterations, "--max-iterations",
        std::to_string(settings.max_iterations));
    add(settings.restart != defaults.restart, "--restart", std::to_string(settings.restart));
    add(std::isfinite(settings.time_limit), "--time-limit", settings.time_limit);
    add(cell.engine == Engine::petsc, "--engine", "petsc");
    add(cell.ranks != 1, "--ranks", std::to_string(cell.ranks));
    if (!cell.petsc_options.empty()) words.push_back("--petsc-options=" + cell.petsc_options);
    add(cell.kind == Kind::spectrum, "--out", "spectrum");

    const std::string start = "saddlebench " + std::string(name(cell.kind)) + ' ' + cell.problem.arguments;
    return words.empty() ? start : start + ' ' + shell_words(words);
}

std::string filtered_run_command(const std::string& experiment, const Keys& keys) {
    std::vector<std::string> words = {"saddlebench", "run", unmistakable(experiment)};
    for (const auto& [key, value] : keys) words.insert(words.end(), {"--filter", key + '=' + to_text(value)});
    return shell_words(words);
}

std::string path_for_command(const std::string& written, const std::filesystem::path& base) {
    if (base.empty() || written.starts_with('/')) return unmistakable(written);
    const std::filesystem::path whole = base / written;
    if (whole.is_relative()) return unmistakable(whole.string());
    std::error_code error;
    const auto folder = std::filesystem::relative(whole.parent_path(), error);
    if (error || folder.empty() || *folder.begin() == "..") return whole.string();
    return unmistakable((folder / whole.filename()).lexically_normal().string());
}

std::string portable_name(const std::string& written, const std::set<std::filesystem::path>& others) {
    if (!written.starts_with('/')) return written;
    for (auto slash = written.rfind('/'); slash > 0; slash = written.rfind('/', slash - 1)) {
        const std::string end = written.substr(slash);
        const auto shares_end = [&](const std::filesystem::path& other) {
            return other != written && other.native().ends_with(end);
        };
        if (std::none_of(others.begin(), others.end(), shares_end)) return end.substr(1);
    }
    return written.substr(1);
}

}  // namespace saddlebench::harness
