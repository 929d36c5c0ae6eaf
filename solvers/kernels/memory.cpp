#include <saddlebench/solvers/kernels/memory.hpp>

#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <limits>
#include <new>
#include <optional>
#include <string>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench {
namespace {

/// The number after the word `key` in a file of the kernel's, or its first word if `key` is empty.
std::optional<double> kernel_figure(const std::string& path, std::string_view key = {}) {
    std::ifstream file(path);
    file.imbue(std::locale::classic());
    for (std::string word; !key.empty() && file >> word && word != key;) {
    }
    double value = 0;
    if (file >> value) return value;
    return std::nullopt;
}

/// The least room under this process's control group (version 2) and those above it.
double control_group_room() {
    double room = std::numeric_limits<double>::infinity();
    std::ifstream groups("/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        if (!line.starts_with("0::/")) continue;
        for (std::string group = line.substr(3) + "/"; !group.empty();) {
            group.resize(group.rfind('/'));
            const std::string folder = "/sys/fs/cgroup" + group;
            if (const auto limit = kernel_figure(folder + "/memory.max")) {
                room = std::min(room, *limit - kernel_figure(folder + "/memory.stat", "anon").value_or(0));
            }
        }
    }
    return room;
}

}  // namespace

double available_memory() {
    double room = control_group_room();
    if (const auto free = kernel_figure("/proc/meminfo", "MemAvailable:"))
        room = std::min(room, *free * 1024);
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
        const double mapped = kernel_figure("/proc/self/status", "VmSize:").value_or(0) * 1024;
        room = std::min(room, static_cast<double>(limit.rlim_cur) - mapped);
    }
    return std::max(room, 0.0);
}

void require_memory(double bytes, std::string_view purpose) {
    if (const double room = available_memory(); bytes > room) {
        throw SolverError(fmt::format("{} needs about {:.3g} GB of memory, and {:.3g} GB are available",
                                      purpose, bytes / 1e9, room / 1e9));
    }
}

void* allocate_aligned(std::size_t bytes) {
    void* memory = nullptr;
    // From half a huge page on, one fault for all of it is cheaper than hundreds for the small pages.
    const std::size_t alignment = bytes >= huge_page / 2 ? huge_page : 64;
    bytes = (std::max<std::size_t>(bytes, 1) + alignment - 1) / alignment * alignment;
    if (posix_memalign(&memory, alignment, bytes) != 0) throw std::bad_alloc();
    prefer_huge_pages(memory, bytes);
    return memory;
}

}  // namespace saddlebench
