#include "tools/support/program.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "tools/support/process.hpp"
#include "tools/support/signals.hpp"

namespace saddlebench::harness {
namespace {

constexpr double tick_seconds = 0.05;
constexpr double program_grace_seconds = 2.5;  // mpirun takes a second or two to end its ranks

/// Returns, with an exit code, only if the program cannot be started.
int become(const Program& program, int output) {
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    for (const auto& [name, value] : program.default_environment) setenv(name.c_str(), value.c_str(), 0);
    std::vector<char*> words(program.command.size() + 1);
    for (std::size_t i = 0; i < program.command.size(); ++i)
        words[i] = const_cast<char*>(program.command[i].c_str());
    if (program.folder.empty() || chdir(program.folder.c_str()) == 0) execvp(words[0], words.data());
    dprintf(STDERR_FILENO, "cannot start %s: %s\n", words[0], std::strerror(errno));
    return 127;
}

std::string describe_ending(const Process::Ending& ending) {
    if (ending.signal != 0) return fmt::format("was killed by signal {}", ending.signal);
    return ending.exit_code == 0 ? "" : fmt::format("exited with status {}", ending.exit_code);
}

}  // namespace

ProgramResult run_program(const Program& program, const std::function<void(std::string_view)>& on_line) {
    const DeferredSignals deferred;
    Process process([&](int output) { return become(program, output); }, Process::Group::own,
                    program_grace_seconds);
    // Silence is counted in ticks and not by the clock, so that a suspended job is not taken to hang.
    for (double silence = 0; silence < program.silence_seconds;) {
        if (deferred.arrived()) return {"was stopped from outside"};
        const bool ended = process.has_ended();
        const bool heard = process.listen(tick_seconds);
        while (const auto line = process.take_line()) on_line(*line);
        if (ended && !heard) {
            if (const std::string rest = process.rest(); !rest.empty()) on_line(rest);
            return {describe_ending(process.wait())};
        }
        silence = heard ? 0 : silence + tick_seconds;
    }
    return {fmt::format("was stopped after {} s without a sign of life", program.silence_seconds), true};
}

}  // namespace saddlebench::harness
