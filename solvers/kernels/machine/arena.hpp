#pragma once

// Memory for many arrays that any thread may ask for. The first touch of a page costs as much as several passes
// over it, so these take huge pages, and use them again.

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
            blocks_.emplace_back(std::max(count, blocks_.front().size() / 2));
            used_ = 0;
        }
        return blocks_.back().data() + std::exchange(used_, used_ + count);
    }

  private:
    std::mutex mutex_;
    std::vector<Buffer<T>> blocks_;
    Index used_ = 0;  ///< of the last block
};

/// For arrays that come and go. Each gets the first gap that it fits in, so few pages are ever touched.
template <class T>
class Pool {
  public:
    struct Release {
        Pool* pool = nullptr;  ///< null for an array of the ordinary heap
        Index count = 0;

        void operator()(T* data) const { pool != nullptr ? pool->give_back(data, count) : std::free(data); }
    };
    using Array = std::unique_ptr<T, Release>;

    explicit Pool(Index capacity) : block_(capacity), gaps_{{block_.data(), capacity}} {}

    Array take(Index count) {
        // The heap serves small arrays from memory that it has used before, and without a lock.
        constexpr Index small = (Index{64} << 10) / sizeof(T);
        if (count > small) {
            const std::scoped_lock lock(mutex_);
            const auto gap = std::ranges::find_if(gaps_, [=](const auto& one) { return one.second >= count; });
            if (gap != gaps_.end()) {
                const auto [start, length] = *gap;
                gaps_.erase(gap);
                if (length > count) gaps_[start + count] = length - count;
                return {start, {this, count}};
            }
        }
        return {static_cast<T*>(allocate_aligned(count * sizeof(T))), {}};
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
    std::map<T*, Index> gaps_;
    std::mutex mutex_;
};

}  // namespace saddlebench
