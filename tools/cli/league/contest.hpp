#pragma once

// A league's file, and what the command line adds to it, as the top level of one experiment.

#include <filesystem>
#include <string>
#include <vector>

#include "tools/support/node.hpp"

namespace saddlebench::cli {

/// A method that joins those of the league's file.
struct Entrant {
    std::string name;
    harness::Node definition;  ///< as under `preconditioners:`
    harness::Node method;      ///< as under `methods:`. It has only what differs from the league's `entry`
    std::string division = {};
};

/// From a file of its own, which also gives it its name. Throws InputError.
Entrant read_entrant(const std::filesystem::path& file);

/// The files in the folder `entries` beside a league's.
std::vector<std::filesystem::path> entry_files_of(const std::filesystem::path& league);

/// In the order of the problems. A league without divisions has one, with an empty name.
std::vector<std::string> divisions_of(const harness::Node& league);

/// Without the problems, methods, tables and figures of the other divisions.
harness::Node in_division(harness::Node league, const std::string& division);

/// The names that a formula leaves open. Throws InputError.
std::vector<std::string> parameters_in(const harness::Node& text);

/// With the entrant among the methods. Those of its parameters that have no value are tuned.
harness::Node with_entrant(harness::Node league, const Entrant& entrant);

/// The verdicts of the standings then speak of the entrant.
harness::Node with_verdicts_on(harness::Node league, const Entrant& entrant);

/// With the problems of an experiment's file in place of its own, for a league of one division.
harness::Node on_problems_of(harness::Node league, const std::filesystem::path& file);

/// Writes each family out. In a problem, a list of three values runs with the mesh, and one of two with the
/// case.
harness::Node with_families_written_out(harness::Node league);

}  // namespace saddlebench::cli
