#pragma once

#include <sys/types.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace saddlebench::harness {

/// A fork of this process, with a pipe back. It outlives neither this object nor this process.
/// Every process that the tools start is one of these: child.hpp runs a function in it, and program.hpp a
/// program.
class Process {
  public:
    /// In a group of its own, what the process has started is stopped with it. In ours, it gets the
    /// terminal's Ctrl-C and Ctrl-Z.
    enum class Group { ours, own };

    struct Ending {
        int signal = 0;  ///< that ended it; 0 if it exited
        int exit_code = 0;
        std::int64_t peak_memory_bytes = 0;
    };

    /// `body` is given the pipe to write to, and returns an exit code. When the process is stopped, it has
    /// `grace_seconds` between SIGTERM and SIGKILL. Throws std::system_error.
    Process(const std::function<int(int pipe_end)>& body, Group group, double grace_seconds);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// Waits at most `seconds` for output or for the end. Returns whether there was output.
    bool listen(double seconds);
    /// Takes the next whole line of the output, without its line end.
    std::optional<std::string> take_line();
    /// The output that has not been taken.
    [[nodiscard]] std::string rest() const { return output_.substr(taken_); }
    [[nodiscard]] bool pipe_is_open() const { return pipe_end_ >= 0; }

    [[nodiscard]] bool has_ended();
    Ending wait();
    /// Ends it, if it still runs, and keeps what it writes meanwhile.
    void stop();

  private:
    void reap(int options);
    void send(int signal) const;

    Group group_;
    double grace_seconds_;
    pid_t id_ = 0;
    int pipe_end_ = -1;
    std::string output_;
    std::size_t taken_ = 0;
    std::optional<Ending> ending_;
};

}  // namespace saddlebench::harness
