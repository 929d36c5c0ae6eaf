// The only file that knows CLI11: it turns the subcommands' descriptions into a parser.

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <csignal>
#include <cstdio>

#include <saddlebench/matrices/support/spelling.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/threads.hpp>

#include "tools/cli/options.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/execution/plugins.hpp"
#include "tools/harness/experiments/problems.hpp"
#include "tools/harness/records/provenance.hpp"

namespace saddlebench::cli {
namespace {

std::string examples_text(const std::vector<std::string>& examples) {
    std::string text = "Examples:";
    for (const auto& example : examples) text += "\n  saddlebench " + example;
    return text;
}

/// Later versions of CLI11 wrap a footer, and so break its commands.
template <class Formatter>
void keep_footers_whole(Formatter& formatter) {
    if constexpr (requires { formatter.enable_footer_formatting(false); })
        formatter.enable_footer_formatting(false);
}

void add_command(CLI::App& app, const Command& command) {
    CLI::App* parser = app.add_subcommand(command.name, command.summary);
    parser->footer(examples_text(command.examples))->allow_extras();
    for (const Option& option : command.options) {
        const bool positional = !option.name.starts_with('-');
        if (option.value.empty() && !positional) {
            parser->add_flag(option.name, option.help)->group(option.group)->disable_flag_override();
            continue;
        }
        CLI::Option* added = parser->add_option(option.name, CLI::callback_t(), option.help);
        added->type_name(positional ? "" : option.value)->group(option.group);
        added->required(option.count == Option::Count::required ||
                        option.count == Option::Count::at_least_one);
        if (option.count == Option::Count::any || option.count == Option::Count::at_least_one) {
            added->take_all();
            if (positional) added->expected(1, -1)->allow_extra_args();
        }
    }
}

Arguments given_arguments(const CLI::App& parser, const Command& command) {
    std::map<std::string, std::vector<std::string>> given;
    std::vector<std::string> names;
    for (const Option& option : command.options) {
        const auto& values = parser.get_option(option.name)->results();
        if (!values.empty()) given[option.name] = values;
        if (option.name.starts_with('-')) names.push_back(option.name);
    }
    for (const std::string& extra : parser.remaining()) {
        if (extra == "--") continue;
        if (extra.starts_with('-'))
            throw InputError(unknown_name("option", extra.substr(0, extra.find('=')), names));
        throw InputError(
            fmt::format("unexpected argument '{}'; see `saddlebench {} --help`", extra, command.name));
    }
    spell_settings_as(names);
    return Arguments(std::move(given));
}

void register_problems_of(const std::string& file) {
    const harness::Node root = harness::read_yaml(file);
    if (!root.find("problems")) root.fail("has no `problems`");
    for (const auto& defined : harness::problems_defined_in(root)) {
        GeneratorEntry entry = *defined.second;
        entry.file = file;
        root.at("problems").checked([&] { registry().add(std::move(entry)); });
    }
}

Exit parse_and_run(int argc, char** argv) {
    std::vector<Command> commands = {
        run_command(),     check_command(),   solve_command(),  explain_command(), spectrum_command(),
        inspect_command(), compare_command(), league_command(), refute_command(),  bundle_command(),
        convert_command(), report_command(),  list_command()};
    CLI::App app("Solves saddle point systems [A Bᵀ; -C D] x = f, and compares preconditioners on them.",
                 "saddlebench");
    app.get_formatter()->column_width(32);
    keep_footers_whole(*app.get_formatter());
    app.set_version_flag("--version",
                         fmt::format("saddlebench {} ({})", harness::version(), harness::commit()));
    app.footer(examples_text({"solve K.mtx --solution x.mtx", "compare K.mtx --out comparison",
                              "run table2 --filter s=16", "solve --help"}));
    app.require_subcommand(0, 1)->allow_extras();
    std::vector<std::string> names;
    for (Command& command : commands) {
        command.options = join({command.options, common_options()});
        add_command(app, command);
        names.push_back(command.name);
    }
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return Exit::done;
    } catch (const CLI::ParseError& error) {
        const auto chosen = app.get_subcommands();
        throw InputError(fmt::format("{}; see `saddlebench {}--help`", error.what(),
                                     chosen.empty() ? "" : chosen.front()->get_name() + ' '));
    }
    if (const auto extras = app.remaining(); !extras.empty()) {
        if (extras.front().starts_with('-'))
            throw InputError(extras.front() + ": options follow the command");
        throw InputError(unknown_name("command", extras.front(), names));
    }
    for (const Command& command : commands) {
        if (!app.got_subcommand(command.name)) continue;
        const Arguments arguments = given_arguments(*app.get_subcommand(command.name), command);
        set_threads(context_from(arguments).threads);
        for (const auto& plugin : arguments.all("--plugin")) harness::load_plugin(plugin);
        for (const auto& file : arguments.all("--problems")) register_problems_of(file);
        return command.run(arguments);
    }
    fmt::print(stderr, "{}", app.help());
    return Exit::bad_input;
}

Exit run_reporting_errors(int argc, char** argv) {
    try {
        const Exit status = parse_and_run(argc, argv);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
            throw InputError("cannot write to standard output");
        return status;
    } catch (const InputError& error) {
        complain(error.what());
    } catch (const std::filesystem::filesystem_error& error) {
        complain(error.path1().string() + ": " + error.code().message());
    } catch (const std::bad_alloc&) {
        complain("out of memory");
        return Exit::failed;
    } catch (const std::exception& error) {
        complain(error.what());
        return Exit::failed;
    }
    return Exit::bad_input;
}

}  // namespace
}  // namespace saddlebench::cli

int main(int argc, char** argv) {   // NOLINT(bugprone-exception-escape): only from printing an error
    std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is then an error like a full disk
    return static_cast<int>(saddlebench::cli::run_reporting_errors(argc, argv));
}
