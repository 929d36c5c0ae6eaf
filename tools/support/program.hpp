#pragma once

#include <filesystem>
#include <functional>
#include <limits>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace saddlebench::harness {

struct Program {
    std::vector<std::string> command;
    std::filesystem::path folder = {};                            ///< to run in; empty for ours
    std::map<std::string, std::string> default_environment = {};  ///< for variables that are not set
    double silence_seconds = std::numeric_limits<double>::infinity();
};

struct ProgramResult {
    std::string failure;  ///< such as "exited with status 1"; empty where it did not fail
    bool fell_silent = false;
};

/// Runs the program with no shell and no input, and hands each line of its output and its errors to
/// `on_line`. One that cannot be started gives the line "cannot start NAME: CAUSE".
/// It is stopped, with all that it started, after `silence_seconds` without output, and when this process
/// is told to end. That signal then takes effect, unless the caller holds a DeferredSignals.
ProgramResult run_program(const Program& program, const std::function<void(std::string_view)>& on_line);

}  // namespace saddlebench::harness
