#include <saddlebench/matrices/system.hpp>

#include <algorithm>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench {
namespace {

double row_sign(const Layout& layout, Index i) {
    return !layout.negated_row.empty() && layout.negated_row[i] ? -1 : 1;
}

void require_fit(const Layout& layout, const Vector& vector) {
    for (const Index rows : {std::ssize(layout.order), std::ssize(layout.negated_row)})
        if (rows != 0 && rows != vector.size()) throw InputError("a vector must be as long as K has rows");
}

}  // namespace

Vector Layout::rhs_from_user(const Vector& f) const {
    require_fit(*this, f);
    Vector ours(f.size());
    for (Index i = 0; i < f.size(); ++i) ours[i] = row_sign(*this, i) * f[user_position(i)];
    return ours;
}

Vector Layout::solution_to_user(const Vector& x) const {
    require_fit(*this, x);
    Vector users(x.size());
    for (Index i = 0; i < x.size(); ++i) users[user_position(i)] = x[i];
    return users;
}

Vector Layout::solution_from_user(const Vector& x) const {
    require_fit(*this, x);
    return order.empty() ? x : Vector(x(order));
}

SparseMatrix assemble(const System& system) {
    const Index n = system.n();
    SparseMatrix K(system.size(), system.size());
    K.reserve(system.A.nonZeros() + system.Bt.nonZeros() + system.C.nonZeros() + system.D.nonZeros());
    for (Index i = 0; i < system.size(); ++i) {
        const auto append = [&](const SparseMatrix& block, Index row, Index first_column, double sign) {
            for (SparseMatrix::InnerIterator entry(block, row); entry; ++entry) {
                K.insertBack(i, first_column + entry.col()) = sign * entry.value();
            }
        };
        K.startVec(i);
        if (i < n) {
            append(system.A, i, 0, 1);
            append(system.Bt, i, n, 1);
        } else {
            append(system.C, i - n, 0, -1);
            append(system.D, i - n, n, 1);
        }
    }
    K.finalize();
    return K;
}

System with_blocks(const System& like, SparseMatrix A, SparseMatrix Bt, SparseMatrix C, SparseMatrix D) {
    return {.A = std::move(A),
            .Bt = std::move(Bt),
            .C = std::move(C),
            .D = std::move(D),
            .layout = like.layout,
            .auxiliary = like.auxiliary,
            .components = like.components,
            .modes = like.modes,
            .fields = like.fields,
            .complex_form = like.complex_form,
            .coordinates = like.coordinates};
}

void use_unit_solution(System& system) {
    const Vector ones_n = Vector::Ones(system.n());
    const Vector ones_m = Vector::Ones(system.m());
    Vector f(system.size());
    f << system.A * ones_n + system.Bt * ones_m, system.D * ones_m - system.C * ones_n;
    for (Index i = 0; i < f.size(); ++i) f[i] *= row_sign(system.layout, i);
    system.rhs = system.layout.solution_to_user(f);
    system.solution = Vector::Ones(system.size());
}

int System::field_count() const {
    return !fields.empty() ? *std::max_element(fields.begin(), fields.end()) + 1 : m() > 0 ? 2 : 1;
}

}  // namespace saddlebench
