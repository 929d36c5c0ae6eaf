#pragma once

#include <algorithm>
#include <cstddef>

namespace saddlebench {

constexpr std::size_t huge_page = std::size_t{2} << 20;

/// Asks for huge pages under memory not yet touched. Page faults otherwise cost as much as a kernel.
void prefer_huge_pages(void* start, std::size_t bytes);

/// The same for a block from malloc that realloc may resize. Advice on a part would split the block's
/// mapping, and realloc would have to copy it.
void prefer_huge_pages_for_block(void* block);

/// Makes room for `count` elements of a string or vector, on huge pages. The room at least doubles.
template <class Container>
void reserve_huge(Container& container, std::size_t count) {
    if (count <= container.capacity()) return;
    Container larger;
    larger.reserve(std::max(count, 2 * container.capacity()));
    prefer_huge_pages(larger.data(), larger.capacity() * sizeof(*larger.data()));
    larger.insert(larger.end(), container.begin(), container.end());
    container.swap(larger);
}

/// Gives a compressed sparse matrix so many entries, on huge pages, and touches none.
template <class Matrix>
void resize_entries_huge(Matrix& M, std::size_t count) {
    M.resizeNonZeros(static_cast<std::ptrdiff_t>(count));
    prefer_huge_pages(M.innerIndexPtr(), count * sizeof(*M.innerIndexPtr()));
    prefer_huge_pages(M.valuePtr(), count * sizeof(*M.valuePtr()));
}

}  // namespace saddlebench
