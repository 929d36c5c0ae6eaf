#include <saddlebench/solvers/formula/problems/array.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/support/huge_pages.hpp>

namespace saddlebench::formula {

std::string Array::size_words() const {
    return fmt::format("{}×{}", rows, columns);
}

Complex Array::number() const {
    if (!is_number()) throw Mistake("a number is needed here, and not a matrix of " + size_words());
    return listed().front();
}

double Array::real_number() const {
    if (number().imag() != 0) throw Mistake("a real number is needed here");
    return number().real();
}

Index Array::whole_number(double least) const {
    const double value = real_number();
    if (value != std::floor(value) || value < least || std::abs(value) > most_rows)
        throw Mistake(fmt::format("a whole number from {:g} to {:g} is needed here, and not {}", least,
                                  most_rows, value));
    return static_cast<Index>(value);
}

std::vector<Complex> Array::listed() const {
    if (count() > most_rows) throw Mistake("a vector is needed here, and not a matrix of " + size_words());
    if (!parts) throw NeedsEntries();
    std::vector<Complex> all(rows * columns);
    for (Index i = 0; i < rows; ++i) for_each(i, [&](Index j, auto value) { all[j * rows + i] = value; });
    return all;
}

Array array_of(Complex number) {
    if (!std::isfinite(std::abs(number))) throw Mistake("this is not finite");
    RowWriter add(1, 1, 1, number.imag() == 0);
    add(0, number);
    add.end_row(0);
    return std::move(add).finish();
}

Array array_of(ComplexSparse parts) {
    if (parts.is_real()) parts.imaginary = SparseMatrix();
    return {parts.real.rows(), parts.real.cols(),
            static_cast<double>(parts.real.nonZeros() + parts.imaginary.nonZeros()),
            std::make_shared<ComplexSparse>(std::move(parts))};
}

RowWriter::RowWriter(Index rows, Index columns, Index most, bool is_real) {
    for (Part* part : {&real_, &imaginary_}) {
        if (part == &imaginary_ && is_real) continue;
        part->M = SparseMatrix(rows, columns);
        resize_entries_huge(part->M, most);
    }
}

Array RowWriter::finish() && {
    for (Part* part : {&real_, &imaginary_}) part->M.resizeNonZeros(part->count);
    return array_of({std::move(real_.M), std::move(imaginary_.M)});
}

Array Workshop::sketch(Size size) {
    return {static_cast<Index>(size.rows), static_cast<Index>(size.columns),
            std::min(size.entries, size.rows * size.columns)};
}

bool Workshop::admits(Size size, Inputs inputs) {
    // Vectors of a fine grid's one direction stay below this, and 5000 operations on them take no time.
    constexpr double largest_unsketched = 2e4;
    constexpr double bytes_of_an_entry = sizeof(double) + sizeof(int);
    if (std::max(size.rows, size.columns) > most_rows)
        throw Mistake(
            fmt::format("this would be {:.0f}×{:.0f}, and a matrix can have at most {:g} rows and columns",
                        size.rows, size.columns, most_rows));
    if (size.entries > most_entries)
        throw Mistake(fmt::format("this would have {:.3g} entries, and a matrix can have at most {:g}",
                                  size.entries, most_entries));
    double effort = size.rows + size.columns + size.entries;
    for (const Array* input : inputs) effort = std::max(effort, input->entries);
    if ((work_ += effort) > most_work)
        throw Mistake(fmt::format(
            "by here the problem has made over {:g} rows and entries, which is the limit", most_work));
    if (!require_memory_)
        return effort <= largest_unsketched &&
               std::all_of(inputs.begin(), inputs.end(),
                           [](const Array* one) { return one->parts != nullptr; });
    if (effort * bytes_of_an_entry > 32 * huge_page) require_memory_(effort * bytes_of_an_entry);
    return true;
}

}  // namespace saddlebench::formula
