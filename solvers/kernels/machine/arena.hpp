#pragma once

// Memory for many arrays that any thread may ask for. The first touch of a page costs as much as several
// passes over it, so these take huge pages, and use them again.

#include <map>
#include <mutex>
#include <vector>

#include <saddlebench/solvers/kernels/machine/memory.hpp>

namespace saddlebench {

/// For arrays that are all released together.
template <class T>
class Arena {
  public:
    /// Forgets what it has handed out, and has room for so many elements without a new block.
    void reset(Index expected) {
        blocks_.resize(1);
        if (blocks_.front().size() < expected) blocks_.front() = Buffer<T>(expected);
        used_ = 0;
    }

    T* take(Index count) {
        const std::scoped_lock lock(mutex_);
        if (used_ + count > blocks_.back().size()) {
            blocks_.emplace_back(
                std::max({count, blocks_.front().size() / 2, std::min(2 * blocks_.back().size(), longest)}));
            used_ = 0;
        }
        return blocks_.back().data() + std::exchange(used_, used_ + count);
    }

  private:
    /// Further blocks double up to this length.
    static constexpr Index longest = (Index{16} << 20) / sizeof(T);

    std::mutex mutex_;
    std::vector<Buffer<T>> blocks_;
    Index used_ = 0;  ///< of the last block
};

/// For arrays that come and go, from the end of one block, while others are kept, from its start. So the kept
/// ones grow into pages that the others have touched. What finds no gap comes from the heap.
template <class T>
class Pool {
  public:
    struct Release {
        Pool* pool = nullptr;  ///< null for an array of the heap
        Index count = 0;

        void operator()(T* data) const { pool != nullptr ? pool->give_back(data, count) : std::free(data); }
    };
    using Array = std::unique_ptr<T, Release>;

    [[nodiscard]] Index capacity() const { return touched_; }

    /// Touches so many elements ahead of a `reset`, which can then grow up to `most` without moving.
    void prepare(Index count, Index most) {
        if (block_.size() < most) {
            block_ = {};
            block_ = Buffer<T>(most);
            touched_ = 0;
        }
        if (count <= touched_) return;
        populate(block_.data() + touched_, (count - touched_) * sizeof(T));
        touched_ = count;
    }

    /// Forgets what was kept. No array may be in use.
    void reset(Index capacity) {
        prepare(capacity, capacity);
        gaps_ = {{block_.data(), touched_}};
        overflow_.reset(0);
    }

    Array take(Index count) {
        // The heap serves small arrays from memory that it has used before, and without a lock.
        constexpr Index small = (Index{64} << 10) / sizeof(T);
        if (count > small) {
            const std::scoped_lock lock(mutex_);
            const auto gap =
                std::find_if(gaps_.rbegin(), gaps_.rend(), [=](auto one) { return one.second >= count; });
            if (gap != gaps_.rend()) {
                T* const start = gap->first + (gap->second -= count);
                if (gap->second == 0) gaps_.erase(start);
                return {start, {this, count}};
            }
        }
        return {static_cast<T*>(allocate_aligned(count * sizeof(T))), {}};
    }

    T* keep(Index count) {
        const std::scoped_lock lock(mutex_);
        const auto gap = std::ranges::find_if(gaps_, [=](auto one) { return one.second > count; });
        if (gap == gaps_.end()) return overflow_.take(count);
        auto rest = gaps_.extract(gap);
        rest.mapped() -= count;
        T* const start = std::exchange(rest.key(), rest.key() + count);
        gaps_.insert(std::move(rest));
        return start;
    }

  private:
    void give_back(T* start, Index length) {
        const std::scoped_lock lock(mutex_);
        if (const auto next = gaps_.extract(start + length)) length += next.mapped();
        const auto gap = gaps_.emplace(start, length).first;
        if (gap == gaps_.begin()) return;
        if (auto& [earlier, its_length] = *std::prev(gap); earlier + its_length == start) {
            its_length += length;
            gaps_.erase(gap);
        }
    }

    Buffer<T> block_;
    Index touched_ = 0;  ///< the part of the block that is in use
    std::map<T*, Index> gaps_;
    Arena<T> overflow_;
    std::mutex mutex_;
};

}  // namespace saddlebench
