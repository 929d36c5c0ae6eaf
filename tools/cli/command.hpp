#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tools/support/node.hpp"

namespace saddlebench::cli {

enum class Exit {
    done = 0,
    failed = 1,     ///< a solve did not converge, a check failed or a cell failed
    bad_input = 2,  ///< what an InputError ends in
};

struct Option {
    enum class Count { optional, required, any, at_least_one };

    std::string name;   ///< "--out", or "FILE" for a positional argument
    std::string value;  ///< what the help calls its value; empty for a flag
    std::string help;
    Count count = Count::optional;
    std::string group = "Options";
};

/// The options that were given, by name.
class Arguments {
  public:
    explicit Arguments(std::map<std::string, std::vector<std::string>> given) : given_(std::move(given)) {}

    [[nodiscard]] bool has(const std::string& name) const { return given_.contains(name); }
    [[nodiscard]] std::string text(const std::string& name, const std::string& otherwise = {}) const {
        return has(name) ? given_.at(name).back() : otherwise;
    }
    [[nodiscard]] std::vector<std::string> all(const std::string& name) const {
        return has(name) ? given_.at(name) : std::vector<std::string>();
    }
    /// The value, to be read as strictly as one in an experiment file. Errors name the option.
    [[nodiscard]] harness::Node node(const std::string& name, const std::string& otherwise = {}) const {
        return harness::Node::scalar(text(name, otherwise), name);
    }

  private:
    std::map<std::string, std::vector<std::string>> given_;
};

/// A subcommand. All of them also get --threads, --offline, --plugin and --problems.
struct Command {
    std::string name;
    std::string summary;
    std::vector<Option> options;
    std::vector<std::string> examples;  ///< without the program's name
    Exit (*run)(const Arguments&) = nullptr;
};

Command run_command();
Command check_command();
Command refute_command();
Command bundle_command();
Command league_command();
Command solve_command();
Command explain_command();
Command spectrum_command();
Command inspect_command();
Command compare_command();
Command convert_command();
Command report_command();
Command list_command();

}  // namespace saddlebench::cli
