#include <saddlebench/solvers/backends/multigrid/aggregation/block_rows.hpp>

#include <numeric>

#include <saddlebench/solvers/threads.hpp>

namespace saddlebench {

BlockRows::BlockRows(Index rows, Index columns, Index expected,
                     const std::function<void(Index, BlockSum&)>& fill)
    : columns_(columns), rows_(rows) {
    struct alignas(128) Scratch {
        BlockSum sum;
        std::vector<BlockEntry> part;
    };
    arena_->reset(expected);
    std::vector<Scratch> scratch(threads(), {BlockSum(columns), {}});
    blocks_ = static_cast<Index>(Partition(rows, 9 * expected).sum([&](Index, Index begin, Index end) {
        auto& [sum, part] = scratch[team_member()];
        part.clear();
        std::vector<std::size_t> lengths;
        for (Index i = begin; i < end; ++i, sum.clear()) {
            fill(i, sum);
            part.insert(part.end(), sum.entries().begin(), sum.entries().end());
            lengths.push_back(sum.entries().size());
        }
        BlockEntry* kept = arena_->take(std::ssize(part));
        std::uninitialized_copy(part.begin(), part.end(), kept);
        for (Index i = begin; i < end; kept += lengths[i++ - begin]) rows_[i] = {kept, lengths[i - begin]};
        return static_cast<double>(part.size());
    }));
}

BlockRows BlockRows::transposed() const {
    std::vector<std::vector<std::pair<int, const Block*>>> of_column(columns_);
    for (int i = 0; i < rows(); ++i) {
        for (const BlockEntry& entry : rows_[i]) of_column[entry.column].emplace_back(i, &entry.value);
    }
    return {columns_, rows(), blocks_, [&](Index j, BlockSum& sum) {
                for (const auto& [i, value] : of_column[j]) sum[i] = value->transpose();
            }};
}

NodeMatrix BlockRows::for_the_cycle() const {
    NodeBlocks single;
    single.components = 3;
    single.start = {0};
    for (const auto row : rows_) single.start.push_back(single.start.back() + static_cast<int>(row.size()));
    single.columns.resize(blocks_);
    single.values = Buffer<float>(9 * blocks_ + 1);
    single.values[9 * blocks_] = 0;
    for_each_row(parts(), [&](Index i) {
        Index at = single.start[i];
        for (const auto& [value, column] : rows_[i]) {
            single.columns[at] = column;
            Eigen::Map<Eigen::Matrix3f>(&single.at(at++, 0, 0)) = value.cast<float>();
        }
    });
    return NodeMatrix(std::move(single));
}

BlockRows galerkin_product(const BlockRows& R, const BlockRows& A, const BlockRows& P) {
    std::vector<BlockSum> rows_of_RA(threads(), BlockSum(A.columns()));
    return {R.rows(), P.columns(), A.blocks(), [&](Index i, BlockSum& sum) {
                BlockSum& RA = rows_of_RA[team_member()];
                for (const auto& [r, k] : R[i]) {
                    for (const auto& [a, j] : A[k]) RA[j].noalias() += r * a;
                }
                for (const auto& [ra, k] : RA.entries()) {
                    for (const auto& [p, j] : P[k]) sum[j].noalias() += ra * p;
                }
                RA.clear();
            }};
}

}  // namespace saddlebench
