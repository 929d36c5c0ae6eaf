#include <saddlebench/solvers/machine/memory.hpp>

#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <new>
#include <string>

#include <saddlebench/solvers/machine/control_groups.hpp>
#include <saddlebench/solvers/machine/kernel_figure.hpp>

namespace saddlebench {

double available_address_space() {
    double room = std::numeric_limits<double>::infinity();
    for (const auto& [resource, mapped] : {std::pair(RLIMIT_AS, "VmSize:"), {RLIMIT_DATA, "VmData:"}}) {
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
            const double used = kernel_figure("/proc/self/status", mapped).value_or(0) * 1024;
            room = std::min(room, static_cast<double>(limit.rlim_cur) - used);
        }
    }
    return std::max(room, 0.0);
}

double available_memory() {
    double room = std::min(ControlGroups::of_this_process().memory_room(), available_address_space());
    if (const auto free = kernel_figure("/proc/meminfo", "MemAvailable:"))
        room = std::min(room, *free * 1024);
    return room;
}

MemoryShortage memory_shortage(std::string_view purpose, Need need, double bytes, double available) {
    int digits = 3;
    const auto gigabytes = [&](double figure) { return fmt::format("{:.{}g}", figure / 1e9, digits); };
    while (digits < 6 && gigabytes(bytes) == gigabytes(available)) ++digits;
    MemoryShortage error(fmt::format("{} needs {} {} GB of memory, and {} GB are available", purpose,
                                     need == Need::about ? "about" : "at least", gigabytes(bytes),
                                     gigabytes(available)));
    return error;
}

void require_memory(double bytes, std::string_view purpose) {
    if (const double room = available_memory(); bytes > room)
        throw memory_shortage(purpose, Need::about, bytes, room);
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
