// Finding experiment files: those that the user names, and those that the program carries.

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/matrices/support/spelling.hpp>

#include "tools/harness/experiments/experiment.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::harness {
namespace {

/// Where the program is installed, or in the checkout that it was built in.
std::filesystem::path built_in_folder() {
    const auto above = program_path().parent_path().parent_path();
    auto installed = above / "share/saddlebench/experiments";
    for (const auto& folder : {installed, above / "experiments", above.parent_path() / "experiments"}) {
        if (!yaml_files_in(folder).empty()) return folder;
    }
    return installed;
}

}  // namespace

std::vector<std::filesystem::path> yaml_files_in(const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> files;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
        if (entry.path().extension() == ".yaml" || entry.path().extension() == ".yml")
            files.push_back(entry.path());
    }
    std::sort(files.begin(), files.end());
    return files;
}

std::filesystem::path built_in_league() {
    return built_in_folder() / "league/league.yaml";
}

std::vector<std::filesystem::path> built_in_experiments() {
    const std::filesystem::path folder = built_in_folder();
    std::vector<std::filesystem::path> files = yaml_files_in(folder);
    std::error_code ignored;
    for (const auto& source : std::filesystem::directory_iterator(folder, ignored))
        std::ranges::copy(yaml_files_in(source.path()), std::back_inserter(files));
    std::erase(files, built_in_league());
    std::ranges::sort(files);
    return files;
}

std::vector<std::filesystem::path> find_experiments(const std::string& argument) {
    const std::filesystem::path path = argument;
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) {
        auto files = yaml_files_in(path);
        if (!files.empty()) return files;
    } else if (std::filesystem::exists(path, ignored)) {
        return {path};
    }
    if (std::filesystem::is_regular_file(argument + ".yaml", ignored)) return {argument + ".yaml"};

    std::vector<std::string> names;
    for (const auto& file : built_in_experiments()) {
        if (file.stem() == path || file.native().ends_with('/' + argument)) return {file};
        names.push_back(file.stem().string());
    }
    if (names.empty() || path.has_parent_path() || path.has_extension()) {
        throw InputError(fmt::format("{}: no such experiment file", argument));
    }
    throw InputError(unknown_name("experiment", argument, names));
}

}  // namespace saddlebench::harness
