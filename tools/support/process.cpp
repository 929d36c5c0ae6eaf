#include "tools/support/process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <optional>
#include <system_error>

namespace saddlebench::launcher {
namespace {

constexpr int tick_milliseconds = 50;
constexpr int ticks_to_end = 50;  // mpirun takes a second or two to end its ranks

volatile std::sig_atomic_t told_to_end = 0;

/// Puts off SIGINT and SIGTERM while it lives, so that the child and its files can be cleared away.
class DeferredSignals {
  public:
    DeferredSignals() {
        told_to_end = 0;
        struct sigaction action {};
        action.sa_handler = [](int) { told_to_end = 1; };
        sigaction(SIGINT, &action, &interrupt_);
        sigaction(SIGTERM, &action, &terminate_);
    }
    DeferredSignals(const DeferredSignals&) = delete;
    ~DeferredSignals() {
        sigaction(SIGINT, &interrupt_, nullptr);
        sigaction(SIGTERM, &terminate_, nullptr);
    }

  private:
    struct sigaction interrupt_ {};
    struct sigaction terminate_ {};
};

/// A child in a process group of its own, which does not outlive this object.
class Child {
  public:
    explicit Child(const std::vector<std::string>& command) {
        std::array<int, 2> ends{};
        if (pipe2(ends.data(), O_CLOEXEC) != 0)
            throw std::system_error(errno, std::generic_category(), "pipe");
        id_ = fork();
        if (id_ == 0) become(command, ends[1]);
        if (id_ < 0) throw std::system_error(errno, std::generic_category(), "fork");
        setpgid(id_, id_);
        close(ends[1]);
        output_ = ends[0];
    }
    Child(const Child&) = delete;

    ~Child() {
        if (!status()) {
            kill(-id_, SIGTERM);
            for (int tick = 0; tick < ticks_to_end && !status(); ++tick) poll(nullptr, 0, tick_milliseconds);
        }
        if (!status()) {
            kill(-id_, SIGKILL);
            waitpid(id_, nullptr, 0);
        }
        if (output_ >= 0) close(output_);
    }

    /// What it prints within one tick; empty if nothing.
    std::string read_some() {
        pollfd ready{.fd = output_, .events = POLLIN};
        if (poll(&ready, 1, tick_milliseconds) <= 0) return {};
        std::array<char, 4096> buffer{};
        const ssize_t count = read(output_, buffer.data(), buffer.size());
        if (count > 0) return {buffer.data(), static_cast<std::size_t>(count)};
        if (count == 0) {
            close(output_);
            output_ = -1;
        }
        return {};
    }

    /// The wait status, once it has ended.
    std::optional<int> status() {
        if (int code = 0; !status_ && waitpid(id_, &code, WNOHANG) == id_) status_ = code;
        return status_;
    }

  private:
    [[noreturn]] static void become(const std::vector<std::string>& command, int output) {
        setpgid(0, 0);
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
        dup2(output, STDOUT_FILENO);
        dup2(output, STDERR_FILENO);
        // The ranks fill the cores, so the libraries under PETSc get no threads unless the user asks.
        setenv("OMP_NUM_THREADS", "1", 0);
        setenv("OPENBLAS_NUM_THREADS", "1", 0);
        std::vector<char*> words(command.size() + 1);
        for (std::size_t i = 0; i < command.size(); ++i) words[i] = const_cast<char*>(command[i].c_str());
        execvp(words[0], words.data());
        dprintf(STDERR_FILENO, "cannot start %s: %s\n", words[0], std::strerror(errno));
        _exit(127);
    }

    pid_t id_ = 0;
    int output_ = -1;
    std::optional<int> status_;
};

std::string describe_ending(int status) {
    if (WIFSIGNALED(status)) return fmt::format("was killed by signal {}", WTERMSIG(status));
    return WEXITSTATUS(status) == 0 ? "" : fmt::format("exited with status {}", WEXITSTATUS(status));
}

}  // namespace

std::string run_process(const std::vector<std::string>& command, double silence_seconds,
                        const std::function<void(std::string_view)>& on_line) {
    const DeferredSignals deferred;
    Child child(command);
    std::string pending;
    // Silence is counted in ticks and not by the clock, so that a suspended job is not taken to hang.
    for (double silence = 0; silence < silence_seconds;) {
        if (told_to_end != 0) return "was stopped from outside";
        const std::optional<int> status = child.status();
        const std::string text = child.read_some();
        if (text.empty() && status) {
            if (!pending.empty()) on_line(pending);
            return describe_ending(*status);
        }
        silence = text.empty() ? silence + tick_milliseconds / 1000.0 : 0;
        pending += text;
        for (std::size_t end = 0; (end = pending.find('\n')) != std::string::npos;
             pending.erase(0, end + 1)) {
            on_line(std::string_view(pending).substr(0, end));
        }
    }
    return fmt::format("was stopped after {} s without a sign of life (SADDLEBENCH_PETSC_TIMEOUT)",
                       silence_seconds);
}

}  // namespace saddlebench::launcher
