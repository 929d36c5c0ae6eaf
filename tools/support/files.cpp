#include "tools/support/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <csignal>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/support/files.hpp>

namespace saddlebench::harness {
namespace {

/// Puts off Ctrl-C and a polite kill, so that they leave no temporary file behind.
class DeferredSignals {
  public:
    DeferredSignals() {
        sigset_t deferred;
        sigemptyset(&deferred);
        for (const int signal : {SIGINT, SIGTERM, SIGHUP}) sigaddset(&deferred, signal);
        pthread_sigmask(SIG_BLOCK, &deferred, &before_);
    }
    DeferredSignals(const DeferredSignals&) = delete;
    DeferredSignals& operator=(const DeferredSignals&) = delete;
    ~DeferredSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

  private:
    sigset_t before_{};
};

}  // namespace

void make_folder(const std::filesystem::path& folder) {
    if (folder.empty()) return;
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error)
        throw InputError(fmt::format("{}: cannot make the folder: {}", folder.string(), error.message()));
}

void write_file(const std::filesystem::path& file, std::string_view content) {
    make_folder(file.parent_path());
    const DeferredSignals deferred;
    AtomicFile out(file);
    out.write(content);
    out.commit();
}

std::filesystem::path program_path() {
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/exe", ignored);
}

// Where the file system has no locks, files are still replaced whole.
FolderLock::FolderLock(const std::filesystem::path& folder) {
    make_folder(folder);
    descriptor_ = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor_ >= 0) flock(descriptor_, LOCK_EX);
}

FolderLock::~FolderLock() {
    if (descriptor_ >= 0) close(descriptor_);
}

}  // namespace saddlebench::harness
