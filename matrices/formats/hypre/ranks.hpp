#pragma once

// hypre writes a file for each rank, and each file says which rows it holds.

#include <string_view>

#include <saddlebench/matrices/formats/entries.hpp>

namespace saddlebench::formats {

/// The rows of the files that have been read, which must follow each other without a gap.
class RankRows {
  public:
    /// A rank without rows has its last one before its first. `where` names the file in a refusal.
    void add(Index first, Index last, std::string_view where);
    /// Refuses files that hold more or fewer rows than they say that there are in all.
    void require_total(Index rows, std::string_view where) const;
    /// Tells the user of files that were read without being named.
    void note_on(Entries& entries) const;

    /// 0 or 1: what the rows are counted from.
    [[nodiscard]] Index base() const { return base_; }
    [[nodiscard]] Index count() const { return end_ - base_; }

  private:
    int ranks_ = 0;
    Index base_ = 0;
    Index end_ = 0;
};

}  // namespace saddlebench::formats
