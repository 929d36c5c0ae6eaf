#include "tools/support/child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <system_error>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <saddlebench/solvers/machine/stopwatch.hpp>

namespace saddlebench::harness {
namespace {

/// Between SIGTERM and SIGKILL, so that an MPI launcher can take its ranks down.
constexpr double seconds_to_stop = 3;

[[noreturn]] void be_the_child(const std::function<int(const SendLine&)>& work, int pipe_end,
                               pid_t parent) noexcept {
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    if (getppid() != parent) _exit(1);
    const int code = work([&](const std::string& line) {
        const std::string bytes = line + '\n';
        for (std::size_t sent = 0; sent < bytes.size();) {
            const ssize_t count = write(pipe_end, bytes.data() + sent, bytes.size() - sent);
            if (count < 0 && errno != EINTR) _exit(1);
            sent += static_cast<std::size_t>(std::max<ssize_t>(count, 0));
        }
    });
    std::fflush(nullptr);
    _exit(code);  // the parent's objects are not ours to destroy
}

/// Reads until the pipe is closed, and returns false if the deadline comes first.
bool read_until(int pipe_end, const Stopwatch& clock, double deadline, std::string& bytes) {
    std::array<char, 1 << 16> buffer;
    while (true) {
        const double left = std::clamp(deadline - clock.seconds(), 0.0, 60.0);
        pollfd waiting = {pipe_end, POLLIN, 0};
        if (poll(&waiting, 1, static_cast<int>(left * 1000) + 1) <= 0) {
            if (left == 0) return false;
            continue;
        }
        const ssize_t count = read(pipe_end, buffer.data(), buffer.size());
        if (count > 0) {
            bytes.append(buffer.data(), static_cast<std::size_t>(count));
        } else if (count == 0 || errno != EINTR) {
            return true;
        }
    }
}

}  // namespace

ChildResult run_in_child(const std::function<int(const SendLine&)>& work, double time_limit) {
#ifdef __GLIBC__
    malloc_trim(0);  // what the parent has freed must not count in the child's peak
#endif
    std::fflush(nullptr);
    std::signal(SIGCHLD, SIG_DFL);  // where it was inherited as ignored, wait4 would report nothing
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw std::system_error(errno, std::generic_category(), "pipe");
    const Stopwatch clock;
    const pid_t parent = getpid();
    const pid_t child = fork();
    const int fork_error = errno;
    if (child <= 0) close(ends[0]);
    if (child == 0) be_the_child(work, ends[1], parent);
    close(ends[1]);
    if (child < 0) throw std::system_error(fork_error, std::generic_category(), "cannot start a process");

    ChildResult result;
    std::string bytes;
    result.timed_out = !read_until(ends[0], clock, time_limit, bytes);
    result.seconds = clock.seconds();
    if (result.timed_out) {
        kill(child, SIGTERM);
        if (!read_until(ends[0], clock, clock.seconds() + seconds_to_stop, bytes)) kill(child, SIGKILL);
    }
    close(ends[0]);

    int status = 0;
    rusage usage{};
    while (wait4(child, &status, 0, &usage) < 0 && errno == EINTR) {
    }
    result.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    result.exit_code = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
    result.peak_memory_bytes = std::int64_t{usage.ru_maxrss} * 1024;
    for (std::size_t start = 0, end = 0; (end = bytes.find('\n', start)) != std::string::npos;
         start = end + 1) {
        result.lines.push_back(bytes.substr(start, end - start));
    }
    return result;
}

}  // namespace saddlebench::harness
