#include <saddlebench/solvers/formula/steps/real_form.hpp>

#include <cmath>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench::formula {

ComplexSide::ComplexSide(const std::vector<int>& places, Index unknowns) {
    std::vector<int> index_of(unknowns, -1);
    int count = 0;
    for (const int place : places) {
        int& known = index_of[place % unknowns];
        index.push_back(known = known < 0 ? count++ : known);
        is_imaginary.push_back(place >= unknowns);
    }
    if (2 * Index{count} != std::ssize(places)) index.clear();
    std::vector<int> sum_of_both(count);
    for (int k = 0; k < std::ssize(index); ++k) sum_of_both[index[k]] += k;
    for (int k = 0; k < std::ssize(index); ++k) partner.push_back(sum_of_both[index[k]] - k);
}

Matrix conjugate_of(Engine& engine, const Matrix& M, const ComplexSide& rows, const ComplexSide& columns) {
    if (rows.is_real() || columns.is_real()) return M;
    return engine.from_rows(M->rows, M->columns, [&](Index row, const EntrySink& add) {
        engine.for_each_in_row(*M, row, [&](Index column, double value) {
            add(column, rows.is_imaginary[row] == columns.is_imaginary[column] ? value : -value);
        });
    });
}

Matrix real_or_imaginary_part(Engine& engine, const Matrix& M, const ComplexSide& rows,
                              const ComplexSide& columns, bool is_imaginary) {
    if (rows.is_real() || columns.is_real())
        return is_imaginary ? engine.from_rows(M->rows, M->columns, [](Index, const EntrySink&) {}) : M;
    // The imaginary part of M is the real part of -i·M.
    return engine.from_rows(M->rows, M->columns, [&](Index row, const EntrySink& add) {
        const double sign = is_imaginary && rows.is_imaginary[row] ? -1 : 1;
        engine.for_each_in_row(*M, is_imaginary ? rows.partner[row] : row, [&](Index column, double value) {
            if (rows.is_imaginary[row] == columns.is_imaginary[column]) add(column, sign * value);
        });
    });
}

Matrix times_i(Engine& engine, const ComplexSide& side, Extent size) {
    if (side.is_real())
        throw InputError("the formula multiplies a block by i that has only real or only imaginary parts");
    return engine.from_rows(size, size, [&](Index row, const EntrySink& add) {
        add(side.partner[row], side.is_imaginary[row] ? 1 : -1);
    });
}

Matrix moduli_of(Engine& engine, const Matrix& M, const ComplexSide& rows, const ComplexSide& columns) {
    if (rows.is_real() || columns.is_real()) return M;
    // The row of the real parts has both parts of each entry.
    const Matrix squares = engine.from_rows(M->rows, M->columns, [&](Index row, const EntrySink& add) {
        if (!rows.is_imaginary[row])
            engine.for_each_in_row(*M, row,
                                   [&](Index column, double value) { add(columns[column], value * value); });
    });
    return engine.from_rows(M->rows, M->columns, [&](Index row, const EntrySink& add) {
        engine.for_each_in_row(*squares, row,
                               [&](Index column, double value) { add(column, std::sqrt(value)); });
    });
}

}  // namespace saddlebench::formula
