#include <saddlebench/solvers/formula/problems/blocks.hpp>

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/solvers/formula/language/sizes.hpp>
#include <saddlebench/solvers/formula/problems/operations.hpp>

namespace saddlebench::formula {
namespace {

bool takes_its_size(const ArrayBlock& block) {
    return block.is_written_zero || block.value.is_sizeless;
}

/// The heights and widths of a grid's blocks, by the rules that a preconditioner's have.
class GridSizes {
  public:
    GridSizes(const ArrayGrid& grid, std::string_view text) : text_(text) {
        std::optional<Sizes::Size> total;
        for (const std::vector<ArrayBlock>& row : grid) {
            const Sizes::Size height = heights_.emplace_back(sizes_.unknown());
            std::vector<Sizes::Size>& widths = widths_.emplace_back();
            for (const ArrayBlock& block : row) widths.push_back(width_of(block, height));
            const Place place{row.front().place.begin, row.back().place.end};
            const Sizes::Size width = sizes_.sum_of(widths, place);
            if (total && !sizes_.equate(*total, width))
                fail_at(text, place,
                        fmt::format("this block row is {} wide, and the first is {}", known(width),
                                    known(*total)));
            total = width;
            if (row.size() == grid.size() && grid.size() > 1)
                sizes_.suggest_equal(height, widths[heights_.size() - 1]);
        }
        settle();
        // A 0 whose size nothing tells is a number, as in MATLAB.
        for (std::size_t i = 0; i < grid.size(); ++i) {
            for (std::size_t j = 0; j < grid[i].size(); ++j) {
                for (const Sizes::Size size : {heights_[i], widths_[i][j]}) {
                    if (sizes_[size]) continue;
                    if (grid[i][j].value.is_sizeless)
                        fail_at(text, grid[i][j].place, "the size of I cannot be told here; write eye(n)");
                    sizes_.equate(size, sizes_.known(Extent::whole(1)));
                    settle();
                }
            }
        }
    }

    [[nodiscard]] Index height(std::size_t i) const { return known(heights_[i]); }
    [[nodiscard]] Index width(std::size_t i, std::size_t j) const { return known(widths_[i][j]); }

  private:
    [[nodiscard]] Index known(Sizes::Size size) const { return sizes_[size].value_or(Extent()).global; }

    Sizes::Size width_of(const ArrayBlock& block, Sizes::Size height) {
        if (takes_its_size(block)) return block.value.is_sizeless ? height : sizes_.unknown();
        if (!sizes_.equate(height, sizes_.known(Extent::whole(block.value.rows))))
            fail_at(text_, block.place,
                    fmt::format("this is {}, so it cannot stand beside a block with {} rows",
                                block.value.size_words(), known(height)));
        return sizes_.known(Extent::whole(block.value.columns));
    }

    void settle() {
        if (const auto misfit = sizes_.settle())
            fail_at(text_, misfit->place,
                    fmt::format(
                        "the sized blocks here add up to {} columns, where {} are needed with each 0 and I",
                        misfit->sum, misfit->total));
    }

    std::string_view text_;
    Sizes sizes_;
    std::vector<Sizes::Size> heights_;
    std::vector<std::vector<Sizes::Size>> widths_;
};

}  // namespace

ArrayGrid fitted(Workshop& shop, ArrayGrid grid, std::string_view text) {
    for (std::vector<ArrayBlock>& row : grid)
        std::erase_if(row, [](const ArrayBlock& block) { return block.value.count() == 0; });
    std::erase_if(grid, [](const std::vector<ArrayBlock>& row) { return row.empty(); });
    // Among numbers a 0 is a number too, so a row that is too short is a mistake.
    const auto holds_numbers = [](const std::vector<ArrayBlock>& row) {
        return std::ranges::all_of(
            row, [](const ArrayBlock& block) { return block.value.is_number() && !block.value.is_sizeless; });
    };
    if (std::ranges::all_of(grid, holds_numbers)) {
        for (std::vector<ArrayBlock>& row : grid) {
            for (ArrayBlock& block : row) block.is_written_zero = false;
        }
    }
    const GridSizes sizes(grid, text);
    for (std::size_t i = 0; i < grid.size(); ++i) {
        for (std::size_t j = 0; j < grid[i].size(); ++j) {
            ArrayBlock& block = grid[i][j];
            if (!takes_its_size(block)) continue;
            block.value = block.is_written_zero ? constant(shop, sizes.height(i), sizes.width(i, j), 0)
                                                : identity_times(shop, sizes.height(i), block.value.number());
        }
    }
    return grid;
}

Array outline_of(const ArrayGrid& grid) {
    Array whole{.is_logical = !grid.empty()};
    for (const std::vector<ArrayBlock>& row : grid) {
        whole.rows += whole.heights.emplace_back(row.front().value.rows);
        for (const ArrayBlock& block : row) {
            if (&row == &grid.front()) whole.columns += whole.widths.emplace_back(block.value.columns);
            whole.entries += block.value.entries;
            whole.is_logical = whole.is_logical && block.value.is_logical;
        }
    }
    return whole;
}

Array joined(Workshop& shop, const ArrayGrid& grid) {
    if (grid.size() == 1 && grid.front().size() == 1) return grid.front().front().value;
    Array whole = outline_of(grid);
    Array sample = array_of(0);  // a sketch if any block is, or else complex if any is
    for (const std::vector<ArrayBlock>& row : grid) {
        for (const ArrayBlock& block : row) {
            if (sample.parts && (!block.value.parts || !block.value.is_real())) sample = block.value;
        }
    }
    auto row = grid.begin();
    Index first = 0;
    const auto fill = [&](Index i, RowWriter& add) {
        while (i - first == row->front().value.rows) first += (row++)->front().value.rows;
        Index offset = 0;
        for (const ArrayBlock& block : *row) {
            block.value.for_each(i - first, [&](Index j, auto value) { add(offset + j, value); });
            offset += block.value.columns;
        }
    };
    whole.parts = shop.by_rows(bounded_size(whole.rows, whole.columns, whole.entries), {&sample}, fill).parts;
    return whole;
}

Array block_diagonal(Workshop& shop, const std::vector<Array>& blocks) {
    ArrayGrid grid;
    for (const Array& row : blocks) {
        grid.emplace_back();
        // Only its size counts of a zero beside it, so one matrix serves for all.
        const Array zero = constant(shop, row.rows, 0, 0);
        for (const Array& column : blocks) {
            Array& block = grid.back().emplace_back(ArrayBlock{&row == &column ? row : zero}).value;
            block.columns = column.columns;
        }
    }
    return joined(shop, grid);
}

}  // namespace saddlebench::formula
