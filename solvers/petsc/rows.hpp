#pragma once

#include <vector>

#include <saddlebench/solvers/petsc/handle.hpp>

namespace saddlebench::petsc {

/// The global indices that one rank owns.
struct Range {
    PetscInt begin = 0;
    PetscInt end = 0;

    [[nodiscard]] PetscInt size() const { return end - begin; }
    [[nodiscard]] bool contains(PetscInt index) const { return begin <= index && index < end; }
};

inline Range own_rows(Mat matrix) {
    Range rows;
    ok(MatGetOwnershipRange(matrix, &rows.begin, &rows.end));
    return rows;
}

/// Calls `visit(column, value)` for the stored entries of one of this rank's rows.
template <class Visit>
void for_each_in_row(Mat matrix, PetscInt row, const Visit& visit) {
    PetscInt count = 0;
    const PetscInt* columns = nullptr;
    const double* values = nullptr;
    ok(MatGetRow(matrix, row, &count, &columns, &values));
    for (PetscInt i = 0; i < count; ++i) visit(columns[i], values[i]);
    ok(MatRestoreRow(matrix, row, &count, &columns, &values));
}

/// Calls `visit(row, column, value)` for all of this rank's stored entries.
template <class Visit>
void for_each_entry(Mat matrix, const Visit& visit) {
    const Range rows = own_rows(matrix);
    for (PetscInt row = rows.begin; row < rows.end; ++row) {
        for_each_in_row(matrix, row, [&](PetscInt column, double value) { visit(row, column, value); });
    }
}

/// An AIJ matrix of which this rank owns `rows`, and `columns` of the vectors that it multiplies.
/// `make_row(row, add)` calls `add(column, value)` for each entry. It runs twice, first to count.
template <class MakeRow>
Owned<Mat> matrix_from_rows(MPI_Comm ranks, Range rows, Range columns, const MakeRow& make_row) {
    std::vector<PetscInt> near(rows.size());
    std::vector<PetscInt> far(rows.size());
    for (PetscInt i = 0; i < rows.size(); ++i) {
        make_row(rows.begin + i,
                 [&](PetscInt column, double) { ++(columns.contains(column) ? near : far)[i]; });
    }
    Owned<Mat> matrix;
    ok(MatCreateAIJ(ranks, rows.size(), columns.size(), PETSC_DETERMINE, PETSC_DETERMINE, 0, near.data(), 0,
                    far.data(), matrix.out()));
    std::vector<PetscInt> indices;
    std::vector<double> values;
    for (PetscInt row = rows.begin; row < rows.end; ++row) {
        indices.clear();
        values.clear();
        make_row(row, [&](PetscInt column, double value) {
            indices.push_back(column);
            values.push_back(value);
        });
        ok(MatSetValues(matrix, 1, &row, static_cast<PetscInt>(indices.size()), indices.data(), values.data(),
                        INSERT_VALUES));
    }
    ok(MatAssemblyBegin(matrix, MAT_FINAL_ASSEMBLY));
    ok(MatAssemblyEnd(matrix, MAT_FINAL_ASSEMBLY));
    return matrix;
}

}  // namespace saddlebench::petsc
