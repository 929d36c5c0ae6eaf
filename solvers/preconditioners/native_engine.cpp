#include <saddlebench/solvers/preconditioners/native_engine.hpp>

#include <algorithm>
#include <numeric>
#include <set>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/backends/pinning.hpp>
#include <saddlebench/solvers/kernels/assembly.hpp>
#include <saddlebench/solvers/kernels/matrix_products.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/preconditioners/found/found.hpp>
#include <saddlebench/solvers/preconditioners/stabilisation.hpp>
#include <saddlebench/solvers/settings/tree.hpp>
#include <saddlebench/solvers/structure/fields/field.hpp>
#include <saddlebench/solvers/structure/graph.hpp>
#include <saddlebench/solvers/structure/norms.hpp>
#include <saddlebench/solvers/structure/properties.hpp>
#include <saddlebench/solvers/structure/scaling.hpp>

namespace saddlebench {
namespace {

struct NativeMatrix : formula::Stored {
    /// One of the system's, which is not copied.
    explicit NativeMatrix(const SparseMatrix* borrowed)
        : Stored(formula::Extent::whole(borrowed->rows()), formula::Extent::whole(borrowed->cols())),
          entries(borrowed) {}
    explicit NativeMatrix(SparseMatrix made) : NativeMatrix(&made) {
        own = std::move(made);
        entries = &own;
    }

    SparseMatrix own;
    const SparseMatrix* entries;
};

const SparseMatrix* entries_or_null(const formula::Matrix& M) {
    return M ? &NativeEngine::entries_of(*M) : nullptr;
}

formula::Matrix stored(SparseMatrix M) {
    return std::make_shared<NativeMatrix>(std::move(M));
}

}  // namespace

NativeEngine::NativeEngine(Setup& setup) : setup_(setup) {
    const System& K = system();
    unknowns_ = {Extent::whole(K.n()), Extent::whole(K.m()), K.fields, K.layout.negated_row};
    for (int i = 0; K.complex_form == ComplexForm::stacked && i < K.size(); ++i)
        unknowns_.complex_places.push_back(static_cast<int>(K.layout.user_position(i)));
}

const SparseMatrix& NativeEngine::entries_of(const Stored& M) {
    return *static_cast<const NativeMatrix&>(M).entries;
}

formula::Matrix NativeEngine::block(Block which) {
    const System& K = system();
    return std::make_shared<NativeMatrix>(which == Block::A    ? &K.A
                                          : which == Block::Bt ? &K.Bt
                                          : which == Block::C  ? &K.C
                                                               : &K.D);
}

std::vector<std::string> NativeEngine::auxiliary_names() const {
    std::vector<std::string> names;
    for (const auto& [name, matrix] : system().auxiliary) names.push_back(name);
    return names;
}

formula::Auxiliary NativeEngine::auxiliary(const std::string& name) {
    using enum AuxiliaryMatrix::Field;
    const auto& [field, matrix, is_negated, is_of_the_problem] = system().auxiliary.at(name);
    return {std::make_shared<NativeMatrix>(&matrix),
            field == first    ? Unknowns::first
            : field == second ? Unknowns::second
                              : Unknowns::unsaid,
            is_negated, is_of_the_problem};
}

std::vector<int> NativeEngine::components() {
    const bool are_given = std::ssize(system().components) == system().n();
    std::vector<int> labels = are_given ? system().components : setup_.structure().components.labels;
    // An unknown that is found to belong to none is prescribed, and may go with any.
    if (!are_given) std::replace(labels.begin(), labels.end(), Components::apart, 0);
    labels.resize(system().n());
    const std::set<int> distinct(labels.begin(), labels.end());
    if (std::ssize(distinct) > most_fields) return {};
    for (int& label : labels) label = static_cast<int>(std::distance(distinct.begin(), distinct.find(label)));
    return labels;
}

double NativeEngine::alpha_estimate(const Stored& R) {
    return estimate_alpha(system(), &entries_of(R));
}

InnerSolver& NativeEngine::solver_of_A() {
    if (of_A_ == nullptr) of_A_ = &setup_.inner({.name = "A", .M = &system().A, .unknowns = Unknowns::first});
    return *of_A_;
}

formula::Matrix NativeEngine::found(const std::string& name) {
    if (!found_.contains(name)) {
        for (auto& [each, M] : find_matrices(name, setup_, std::bind_front(&NativeEngine::solver_of_A, this)))
            found_[each] = stored(std::move(M));
    }
    return found_.at(name);
}

formula::Matrix NativeEngine::from_rows(Extent rows, Extent columns,
                                        const std::function<void(Index, const formula::EntrySink&)>& fill) {
    return stored(build_rows(rows.global, columns.global, [&](Index i, RowAccumulator& row) {
        fill(i, [&row](Index column, double value) { row.add(static_cast<int>(column), value); });
    }));
}

void NativeEngine::for_each_in_row(const Stored& M, Index row, const formula::EntrySink& visit) {
    for_each_entry(entries_of(M), row, visit);
}

formula::Matrix NativeEngine::transposed(const Stored& M) {
    return stored(saddlebench::transposed(entries_of(M)));
}

formula::Matrix NativeEngine::product(const Stored& L, const Stored& R, const std::string& name) {
    const RowsView left(entries_of(L));
    const RowsView right(entries_of(R));
    require_room_to_form(name, left.rows, right.columns, product_terms(left, right),
                         [&](Index i, const auto& add) {
                             for_each_entry(left, i, [&](int k, double) { for_each_entry(right, k, add); });
                         });
    return stored(saddlebench::product(left, right));
}

formula::Matrix NativeEngine::joined(const std::vector<std::vector<Matrix>>& blocks,
                                     const std::vector<Extent>& heights, const std::vector<Extent>& widths) {
    const auto total = [](const std::vector<Extent>& sizes) {
        return std::accumulate(sizes.begin(), sizes.end(), Extent()).global;
    };
    return stored(build_rows(total(heights), total(widths), [&](Index i, RowAccumulator& row) {
        std::size_t k = 0;
        while (i >= heights[k].global) i -= heights[k++].global;
        int offset = 0;
        for (std::size_t l = 0; l < widths.size(); offset += static_cast<int>(widths[l++].global)) {
            if (blocks[k][l])
                for_each_entry(entries_of(*blocks[k][l]), i,
                               [&](int j, double value) { row.add(offset + j, value); });
        }
    }));
}

bool NativeEngine::is_symmetric(const Stored& M) {
    return saddlebench::is_symmetric(entries_of(M));
}

Index NativeEngine::largest_block(const Stored& M) {
    return saddlebench::largest_block(entries_of(M), formula::largest_inverted_block);
}

formula::Matrix NativeEngine::inverse_by_blocks(const Stored& M) {
    try {
        return stored(saddlebench::inverse_by_blocks(std::vector<double>(M.rows.global), entries_of(M)));
    } catch (const MemoryShortage&) {
        throw;
    } catch (const SolverError&) {
        return nullptr;
    }
}

void NativeEngine::multiply_add(double a, const Stored& M, ConstSpan x, const ConstSpan* y, Span out) {
    if (y == nullptr) return multiply(a, entries_of(M), x, out);
    saddlebench::multiply_add(a, entries_of(M), x, *y, out);
}

void NativeEngine::combine(double a, ConstSpan x, double b, ConstSpan y, Span out) {
    if (b == 0) return scale(a, x, out);
    saddlebench::combine(a, x, b, y, out);
}

bool NativeEngine::takes_an_operator(Unknowns unknowns) {
    return setup_.takes_an_operator_ && setup_.takes_an_operator_(unknowns);
}

/// A Schur complement with the constant in its null space is pinned as a subsystem would be, but within its
/// bordered matrix.
void NativeEngine::pin_constant_pressure(formula::SubsystemParts& parts) {
    const Index m = system().m();
    const SparseMatrix& M = entries_of(*parts.M);
    if (m == 0 || parts.leading.global != m ||
        (!parts.positions.empty() && parts.positions.front() < system().n()))
        return;
    Vector constant = Vector::Zero(M.rows());
    constant.head(m).setOnes();
    if (const Vector& units = system().scaling.columns; units.size() > 0)
        constant.head(m) = units.tail(m).cwiseInverse();
    if (!sums_vanish(M * constant, M.cwiseAbs() * constant)) return;
    double size = std::abs(M.coeff(m - 1, m - 1));
    for_each_entry(M, m - 1, [&](int j, double value) {
        size += j >= m && M.coeff(j, j) != 0 ? std::abs(value * M.coeff(j, m - 1) / M.coeff(j, j)) : 0;
    });
    SparseMatrix pinned = M;
    pinned.coeffRef(m - 1, m - 1) += size > 0 ? size : 1;
    pinned.makeCompressed();
    parts.M = stored(std::move(pinned));
}

Subsystem NativeEngine::subsystem_of(Kept& kept) {
    const formula::SubsystemParts& parts = kept.parts;
    const System& K = system();
    // `Setup` knows a whole block in its own order.
    if (!parts.is_all_of_its_block && parts.unknowns != Unknowns::both) {
        for (const int i : parts.positions) {
            if (K.scaling.columns.size() > 0) kept.units.push_back(K.scaling.columns[i]);
            if (parts.unknowns == Unknowns::first && parts.size.global == K.n())
                kept.components.push_back(K.components.empty() ? 0 : K.components[i]);
        }
    }
    return {.name = parts.name,
            .shift = parts.shift,
            .M = entries_or_null(parts.M),
            .scale = parts.scale,
            .L = entries_or_null(parts.L),
            .R = entries_or_null(parts.R),
            .units = kept.units,
            .components = kept.components,
            .is_scalar = parts.is_component,
            .unknowns = parts.unknowns,
            .product = parts.product,
            .rows_of_product = parts.size.global,
            .is_complex = parts.is_complex && setup_.has_complex_arithmetic_};
}

formula::Map NativeEngine::solver(formula::SubsystemParts parts, formula::Solved how) {
    if (parts.leading.global > 0) pin_constant_pressure(parts);
    const auto factor = [this](const Subsystem& subsystem) {
        return make_inner_solver({"direct"}, subsystem, system());
    };
    if (how == formula::Solved::exactly_for_a_while) {
        Kept kept{std::move(parts)};
        Subsystem subsystem = subsystem_of(kept);
        subsystem.is_scalar = subsystem.unknowns == Unknowns::second;
        if (kept.parts.is_all_of_its_block && subsystem.is_scalar)
            subsystem.units =
                view(system().scaling.columns).last(system().scaling.columns.size() > 0 ? system().m() : 0);
        // A factorisation no longer needs its matrices.
        return [factors = std::shared_ptr(factor(subsystem))](ConstSpan b, Span x) { factors->solve(b, x); };
    }
    const Subsystem subsystem = subsystem_of(kept_.emplace_back(Kept{std::move(parts)}));
    if (how == formula::Solved::exactly)
        setup_.note("within a subsystem that is only applied, " + subsystem.name + " is factored",
                    NoteCode::backend);
    const bool is_A = subsystem.M == &system().A && subsystem.L == nullptr && subsystem.shift == 0;
    InnerSolver& inner = how == formula::Solved::exactly ? setup_.inner(subsystem, factor)
                         : is_A                          ? solver_of_A()
                                                         : setup_.inner(subsystem);
    kept_.back().parts.positions = std::vector<int>();
    return [&inner](ConstSpan b, Span x) { inner.solve(b, x); };
}

Notes NativeEngine::notes() const {
    Notes all;
    for (const auto& [code, text] : setup_.notes_) all.push_back({code, text});
    return all;
}

EngineApart::EngineApart(const System& system, const char* backend, Options options,
                         std::function<const FieldStructure&()> structure)
    : setup(
          system, 0, std::move(options),
          [&system, backend](const Subsystem& subsystem) {
              return make_inner_solver(completed(NodeRole::backend, {backend}), subsystem, system);
          },
          {}, std::move(structure)) {}

}  // namespace saddlebench
