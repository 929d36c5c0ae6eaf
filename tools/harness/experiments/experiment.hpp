#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tools/harness/experiments/cell.hpp"
#include "tools/harness/records/run.hpp"

namespace saddlebench::harness {

inline constexpr int latest_version = 2;

/// An experiment file, checked whole and expanded.
struct Experiment {
    Run plan;                              ///< a row for each cell, without records or provenance
    std::vector<Cell> cells;               ///< in the order of the rows
    std::filesystem::path baseline_file;   ///< empty if it names none; the file may not exist yet
    std::filesystem::path published_file;  ///< empty if it names none
    std::vector<std::string> notes;        ///< what is odd, but no error
    Node root;                             ///< as it was read
    std::filesystem::path base;            ///< where its relative paths start
    std::filesystem::path file;            ///< empty for one made up on the command line
    int version = latest_version;          ///< that it was read as, and that its copies state

    [[nodiscard]] const std::string& name() const { return plan.description.name; }
};

/// Reads the top level of an experiment that stands in `file`; for one made up on the command line, `file`
/// is empty. Throws InputError.
Experiment read_experiment(const Node& root, const std::filesystem::path& file);

/// The files that an argument stands for: a file, a folder of them, or the name of an experiment that the
/// program carries. Throws InputError.
std::vector<std::filesystem::path> find_experiments(const std::string& argument);

/// In the order of their names. There are none in what is no folder.
std::vector<std::filesystem::path> yaml_files_in(const std::filesystem::path& folder);

/// The experiment files that are installed with the program, or that stand in its checkout.
std::vector<std::filesystem::path> built_in_experiments();
/// It is not among them, since its lists mean meshes and cases, and not a sweep.
std::filesystem::path built_in_league();

}  // namespace saddlebench::harness
