#include <saddlebench/solvers/inner/suitesparse.hpp>

#include <cstdlib>
#include <mutex>

#include <saddlebench/solvers/kernels/memory.hpp>

namespace saddlebench {

void give_suitesparse_huge_pages() {
#if SUITESPARSE_MAIN_VERSION < 7
    static std::once_flag once;
    std::call_once(once, [] {
        if (SuiteSparse_config.malloc_func != std::malloc) return;
        SuiteSparse_config.malloc_func = [](std::size_t bytes) {
            void* memory = std::malloc(bytes);
            if (memory != nullptr) prefer_huge_pages(memory, bytes);
            return memory;
        };
    });
#endif
}

}  // namespace saddlebench
