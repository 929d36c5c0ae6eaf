#pragma once

// Sparse matrices of 3×3 blocks in double precision, from which aggregation builds its levels.

#include <Eigen/Core>
#include <functional>

#include <saddlebench/solvers/kernels/machine/arena.hpp>
#include <saddlebench/solvers/kernels/node_matrix.hpp>

namespace saddlebench {

using Block = Eigen::Matrix3d;

struct BlockEntry {
    Block value;
    int column;
};

/// One row under construction: a sum of blocks in any order.
class alignas(128) BlockSum {
  public:
    explicit BlockSum(Index columns) : position_(columns, -1) {}

    Block& operator[](int column) {
        int& at = position_[column];
        if (at < 0) {
            at = static_cast<int>(entries_.size());
            entries_.push_back({Block::Zero(), column});
        }
        return entries_[at].value;
    }

    [[nodiscard]] std::span<const BlockEntry> entries() const { return entries_; }
    void clear() {
        for (const BlockEntry& entry : entries_) position_[entry.column] = -1;
        entries_.clear();
    }

  private:
    std::vector<int> position_;
    std::vector<BlockEntry> entries_;
};

/// The blocks of a row are in no order.
class BlockRows {
  public:
    /// Row i is what fill(i, sum) adds. `expected` is about the number of blocks.
    BlockRows(Index rows, Index columns, Index expected, const std::function<void(Index, BlockSum&)>& fill);

    [[nodiscard]] Index rows() const { return std::ssize(rows_); }
    [[nodiscard]] Index columns() const { return columns_; }
    [[nodiscard]] Index blocks() const { return blocks_; }
    std::span<BlockEntry> operator[](Index i) const { return rows_[i]; }
    [[nodiscard]] Partition parts() const { return {rows(), 9 * blocks_}; }

    [[nodiscard]] BlockRows transposed() const;
    /// A copy in single precision.
    [[nodiscard]] NodeMatrix for_the_cycle() const;

  private:
    Index columns_;
    Index blocks_ = 0;
    std::vector<std::span<BlockEntry>> rows_;
    std::unique_ptr<Arena<BlockEntry>> arena_ = std::make_unique<Arena<BlockEntry>>();
};

/// R·A·P. Of R·A only one row is held at a time.
BlockRows galerkin_product(const BlockRows& R, const BlockRows& A, const BlockRows& P);

}  // namespace saddlebench
