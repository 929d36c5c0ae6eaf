#include <saddlebench/solvers/kernels/node_matrix.hpp>

#include <bit>
#include <cstdint>
#include <cstring>
#include <numeric>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

using Floats2 [[gnu::vector_size(8)]] = float;
using Floats4 [[gnu::vector_size(16)]] = float;
using Pairs2 [[gnu::vector_size(16)]] = double;

template <int Width>
using NodeValue = std::conditional_t<Width == 1, float, std::conditional_t<Width == 2, Floats2, Floats4>>;

template <class T>
T load_as(const float* from) {
    T value;
    std::memcpy(&value, from, sizeof value);
    return value;
}

/// The four sums of a group's rows.
template <int Width, class Step>
std::array<NodeValue<Width>, 4> multiply_group(const Step* step, int length, const float* x) {
    std::array<Floats4, Width> sums{};
    for (const Step* const end = step + length; step != end; ++step) {
        __builtin_prefetch(step + 32);
        const auto a = load_as<Floats4>(step->values.data());
        const auto node = [&](int row) { return x + Index{Width} * step->columns[row]; };
        if constexpr (Width == 1) {
            sums[0] += a * Floats4{*node(0), *node(1), *node(2), *node(3)};
        } else if constexpr (Width == 2) {
            const auto two_nodes = [&](int row) {
                return std::bit_cast<Floats4>(
                    Pairs2{load_as<double>(node(row)), load_as<double>(node(row + 1))});
            };
            sums[0] += Floats4{a[0], a[0], a[1], a[1]} * two_nodes(0);
            sums[1] += Floats4{a[2], a[2], a[3], a[3]} * two_nodes(2);
        } else {
            for (int row = 0; row < 4; ++row) sums[row] += a[row] * load_as<Floats4>(node(row));
        }
    }
    return std::bit_cast<std::array<NodeValue<Width>, 4>>(sums);
}

/// One row of blocks times x.
template <int Width>
NodeValue<Width> multiply_blocks(const float* values, const int* column, const int* end, const float* x) {
    if constexpr (Width == 2) {
        Floats4 sum{};
        for (; column != end; ++column, values += 4) {
            const auto node = load_as<Floats2>(x + Index{2} * *column);
            sum += load_as<Floats4>(values) * Floats4{node[0], node[0], node[1], node[1]};
        }
        return Floats2{sum[0] + sum[2], sum[1] + sum[3]};
    } else {
        // A block's columns are loaded with the number that follows them, whose lane is dropped.
        std::array<Floats4, 3> sums{};
        for (; column != end; ++column, values += 9) {
            __builtin_prefetch(values + 256);
            const auto node = load_as<Floats4>(x + Index{4} * *column);
            for (Index c = 0; c < 3; ++c) sums[c] += load_as<Floats4>(values + 3 * c) * node[c];
        }
        const Floats4 sum = sums[0] + sums[1] + sums[2];
        return Floats4{sum[0], sum[1], sum[2], 0};
    }
}

/// body(width), with the width as a constant.
template <class Body>
void with_width(int width, const Body& body) {
    if (width == 1) return body(std::integral_constant<int, 1>{});
    if (width == 2) return body(std::integral_constant<int, 2>{});
    body(std::integral_constant<int, 4>{});
}

/// The rows [begin, end) by their lengths, which are counted up to a limit.
void sort_by_length(const RowsView& M, Index begin, Index end, std::vector<int>& sorted) {
    constexpr int limit = 255;
    const auto length = [&](Index i) { return std::min(limit, M.start[i + 1] - M.start[i]); };
    std::array<int, limit + 1> next{};
    for (Index i = begin; i < end; ++i) ++next[length(i)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), 0);
    sorted.resize(end - begin);
    for (Index i = begin; i < end; ++i) sorted[next[length(i)]++] = static_cast<int>(i);
}

}  // namespace

NodeMatrix::NodeMatrix(const RowsView& M, int width, double factor)
    : width_(width),
      rows_(rows_of(M)),
      groups_((M.rows + group_rows - 1) / group_rows),
      first_step_(rows_.parts() + 1) {
    rows_.for_each([&](Index part, Index begin, Index end) {
        constexpr Index window = 256;  // rows move no further, so that their vectors stay in the cache
        std::vector<int> sorted;
        Index steps = 0;
        for (Index first = begin; first < end; first += window) {
            sort_by_length(M, first, std::min(end, first + window), sorted);
            for (Index k = 0; k < std::ssize(sorted); k += group_rows) {
                Group& group = groups_[(first + k) / group_rows] = {};
                for (int g = 0; g < group_rows; ++g) {
                    const int row = group.rows[g] = sorted[std::min(k + g, std::ssize(sorted) - 1)];
                    group.length = std::max(group.length, M.start[row + 1] - M.start[row]);
                }
                steps += group.length;
            }
        }
        first_step_[part + 1] = steps;
    });
    std::partial_sum(first_step_.begin(), first_step_.end(), first_step_.begin());
    steps_ = Buffer<Step>(first_step_.back());
    rows_.for_each([&](Index part, Index begin, Index end) {
        Step* step = steps_.data() + first_step_[part];
        for (Index first = begin; first < end; first += group_rows) {
            const Group& group = groups_[first / group_rows];
            for (int g = 0; g < group_rows; ++g) {
                const int start = M.start[group.rows[g]];
                const int length = M.start[group.rows[g] + 1] - start;
                for (int k = 0; k < group.length; ++k) {
                    step[k].values[g] = k < length ? static_cast<float>(factor * M.value[start + k]) : 0;
                    step[k].columns[g] = k < length ? M.column[start + k] : 0;
                }
            }
            step += group.length;
        }
    });
}

NodeBlocks::NodeBlocks(const RowsView& pattern, int count)
    : components(count),
      start(pattern.start, pattern.start + pattern.rows + 1),
      columns(pattern.column, pattern.column + start.back()),
      values(std::ssize(columns) * components * components + 1) {
    for_each_row(values.size(), [to = values.data()](Index k) { to[k] = 0; });
}

NodeMatrix::NodeMatrix(NodeBlocks blocks)
    : width_(node_width(blocks.components)),
      rows_(std::ssize(blocks.start) - 1, blocks.values.size() / blocks.components),
      blocks_(std::move(blocks)) {}

template <class Finish>
void NodeMatrix::sweep_blocks(In x, Out out, const Finish& finish) const {
    const auto with = [&](auto width) {
        using Value = NodeValue<width>;
        rows_.for_each([=, start = blocks_.start.data(), columns = blocks_.columns.data(),
                        values = blocks_.values.data()](Index, Index begin, Index end) {
            constexpr Index block_size = width == 2 ? 4 : 9;
            for (Index row = begin; row < end; ++row) {
                const Value sum =
                    multiply_blocks<width>(values + block_size * start[row], columns + start[row],
                                           columns + start[row + 1], x.data());
                const Value value = finish(sum, row, [&](In v) { return load_as<Value>(&v[width * row]); });
                std::memcpy(&out[width * row], &value, sizeof value);
            }
        });
    };
    if (width_ == 2) return with(std::integral_constant<int, 2>{});
    with(std::integral_constant<int, 4>{});
}

template <class Finish>
void NodeMatrix::sweep(In x, Out out, const Finish& finish) const {
    if (blocks_.components > 0) return sweep_blocks(x, out, finish);
    with_width(width_, [&](auto width) {
        using Value = NodeValue<width>;
        rows_.for_each([=, groups = groups_.data(), steps = steps_.data(), first_step = first_step_.data()](
                           Index part, Index begin, Index end) {
            const Step* step = steps + first_step[part];
            for (Index first = begin; first < end; first += group_rows) {
                const Group group = groups[first / group_rows];
                auto sums = multiply_group<width>(step, group.length, x.data());
                step += group.length;
#pragma GCC unroll 4
                for (int g = 0; g < group_rows; ++g) {
                    const Index row = group.rows[g];
                    sums[g] = finish(sums[g], row, [&](In v) { return load_as<Value>(&v[width * row]); });
                }
#pragma GCC unroll 4
                for (int g = 0; g < group_rows; ++g)
                    std::memcpy(&out[Index{width} * group.rows[g]], &sums[g], sizeof(Value));
            }
        });
    });
}

void NodeMatrix::multiply(In x, Out out) const {
    sweep(x, out, [](auto Mx, Index, auto) { return Mx; });
}

void NodeMatrix::multiply_add(float a, In x, In y, Out out) const {
    sweep(x, out, [=](auto Mx, Index, auto at) { return at(y) + a * Mx; });
}

void NodeMatrix::relax(float a, In d, In b, In x, Out out) const {
    sweep(x, out, [=](auto Mx, Index row, auto at) { return at(x) + a * d[row] * (at(b) - Mx); });
}

void NodeMatrix::relax_from_zero(float a, In d, In b, Out out) const {
    with_width(width_, [&](auto width) {
        rows_.for_each([=](Index, Index begin, Index end) {
            for (Index row = begin; row < end; ++row) {
                const auto value = a * d[row] * load_as<NodeValue<width>>(&b[width * row]);
                std::memcpy(&out[width * row], &value, sizeof value);
            }
        });
    });
}

}  // namespace saddlebench
