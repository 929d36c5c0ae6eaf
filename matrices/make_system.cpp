#include <saddlebench/matrices/make_system.hpp>

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/formats/compress.hpp>
#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/matrices/structure/saddle_form.hpp>
#include <saddlebench/matrices/structure/triangles.hpp>

namespace saddlebench {
namespace {

/// Makes B or C m×n, where it was given as n×m.
void orient(SparseMatrix& M, std::string_view name, Index n, System& system) {
    if (M.cols() == n) return;
    if (M.rows() != n) {
        throw InputError(
            fmt::format("{} is {}×{}, but must have {} columns, as A has", name, M.rows(), M.cols(), n));
    }
    system.notes.push_back(
        fmt::format("{} was given as n×m ({}×{}), and has been transposed", name, n, M.cols()));
    M = SparseMatrix(M.transpose());
}

System checked_blocks(SparseMatrix A, SparseMatrix B, SparseMatrix C, SparseMatrix D) {
    const Index n = A.rows();
    if (A.cols() != n || n == 0) throw InputError(fmt::format("A must be square, but is {}×{}", n, A.cols()));
    System system;
    orient(B, "B", n, system);
    const Index m = B.rows();
    if (m == 0) throw InputError("B must have a row or more");
    if (m != n && C.rows() == m && C.cols() == m) {
        throw InputError(
            fmt::format("C is {0}×{0}, but must be {0}×{1} as B is; a stabilisation block is D in "
                        "K = [A Bᵀ; -C D]",
                        m, n));
    }
    orient(C, "C", n, system);
    if (C.rows() != m) throw InputError(fmt::format("C has {} rows, but B has {}", C.rows(), m));
    if (D.rows() == 0 && D.cols() == 0) D = SparseMatrix(m, m);
    if (D.rows() != m || D.cols() != m) {
        throw InputError(fmt::format("D is {0}×{1}, but must be {2}×{2}", D.rows(), D.cols(), m));
    }
    refuse_one_triangle(A, "A");
    refuse_one_triangle(D, "D");
    clean(A, "A");
    clean(B, "B");
    clean(C, "C");
    clean(D, "D");
    system.A = std::move(A);
    system.Bt = SparseMatrix(B.transpose());
    system.C = std::move(C);
    system.D = std::move(D);
    note_doubtful_signs(system);
    return system;
}

void finish(System& system) {
    normalise_signs(system);
    use_unit_solution(system);
    if (!system.rhs.allFinite()) throw InputError("the entries are so large that the sum of a row overflows");
}

}  // namespace

System make_system(SparseMatrix K, const Split& split) {
    return make_system(std::move(K), split, std::vector<int>());
}

System make_system(SparseMatrix K, const Split& split, const std::vector<int>& fields) {
    if (K.rows() != K.cols() || K.rows() < 2) {
        throw InputError(fmt::format(
            "a system's matrix must be square with 2 rows or more, but this is {}×{}", K.rows(), K.cols()));
    }
    refuse_one_triangle(K, "K");
    clean(K, "K");
    if (2 * K.nonZeros() < K.rows()) {
        throw InputError(fmt::format("most rows are empty: there are {} rows, and {} nonzero entries",
                                     K.rows(), K.nonZeros()));
    }
    System system;
    const bool by_fields = !fields.empty() && std::holds_alternative<AutomaticSplit>(split);
    take_blocks(
        K,
        by_fields ? constraints_by_fields(K, fields, system.notes) : find_constraints(K, split, system.notes),
        system);
    if (!fields.empty()) set_fields(system, fields);
    finish(system);
    return system;
}

System make_system(SparseMatrix A, SparseMatrix B, SparseMatrix C, SparseMatrix D) {
    System system = checked_blocks(std::move(A), std::move(B), std::move(C), std::move(D));
    finish(system);
    return system;
}

System make_system(SparseMatrix A, SparseMatrix B, BlockForm form, SparseMatrix D) {
    SparseMatrix C = B.cols() == A.rows() ? B : SparseMatrix(B.transpose());
    System system = checked_blocks(std::move(A), std::move(B), std::move(C), std::move(D));
    if (form == BlockForm::symmetric) {
        system.C.coeffs() *= -1;
        system.D.coeffs() *= -1;
    }
    finish(system);
    return system;
}

System with_values(const System& system, SparseMatrix K) {
    if (K.rows() != system.size() || K.cols() != system.size()) {
        throw InputError(fmt::format("the new matrix must be {0}×{0}, as the system is, but is {1}×{2}",
                                     system.size(), K.rows(), K.cols()));
    }
    clean(K, "K");
    System next = with_blocks(system, {}, {}, {}, {});
    next.rhs = system.rhs;
    next.notes = system.notes;
    take_blocks(K, constraint_rows(system), next);
    refuse_lost_triangle(system, next);
    repeat_signs(next);
    return next;
}

void set_rhs(System& system, Vector f) {
    if (f.size() != system.size()) {
        throw InputError(
            fmt::format("the right-hand side has {} entries, but the system has {} + {} = {} rows", f.size(),
                        system.n(), system.m(), system.size()));
    }
    if (!f.allFinite()) throw InputError("the right-hand side must be finite");
    system.rhs = std::move(f);
    system.further_rhs.clear();
    system.solution.reset();
}

SparseMatrix user_matrix(const System& system) {
    const Layout& layout = system.layout;
    const auto user = [&](int i) { return static_cast<int>(layout.user_position(i)); };
    formats::Entries entries{"K", system.size(), system.size()};
    for_all_entries(assemble(system), [&](int row, int column, double value) {
        const bool negated = !layout.negated_row.empty() && layout.negated_row[row];
        entries.list.push_back({user(row), user(column), negated ? -value : value});
    });
    return to_matrix(entries);
}

}  // namespace saddlebench
