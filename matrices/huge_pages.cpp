#include <saddlebench/matrices/huge_pages.hpp>

#include <sys/mman.h>

#include <memory>

namespace saddlebench {

void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
        madvise(start, bytes / huge_page * huge_page, MADV_HUGEPAGE);
    }
#endif
}

}  // namespace saddlebench
