#include <saddlebench/matrices/support/huge_pages.hpp>

#include <sys/mman.h>
#include <unistd.h>
#ifdef MADV_HUGEPAGE
#include <malloc.h>
#endif

#include <cstdint>
#include <memory>

namespace saddlebench {

void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
        madvise(start, bytes / huge_page * huge_page, MADV_HUGEPAGE);
    }
#endif
}

void prefer_huge_pages_for_block([[maybe_unused]] void* block) {
#ifdef MADV_HUGEPAGE
    const std::size_t bytes = malloc_usable_size(block);
    if (bytes < huge_page) return;
    const std::size_t into_page = reinterpret_cast<std::uintptr_t>(block) % sysconf(_SC_PAGESIZE);
    madvise(static_cast<char*>(block) - into_page, into_page + bytes, MADV_HUGEPAGE);
#endif
}

}  // namespace saddlebench
