#include <saddlebench/matrices/generators/elements/services.hpp>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/solver.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

namespace saddlebench::elements {

void in_parallel(Index count, const std::function<void(Index)>& body) {
    for_each_row(count, body);
}

SparseMatrix matrix_with_room(Index rows, Index columns, Index entries) {
    require_memory(12 * static_cast<double>(entries), "assembling the problem");
    SparseMatrix M(rows, columns);
    reserve_entries(M, entries);
    return M;
}

Vector solve_by_factoring(System system) {
    if (has_constant_pressure_null_space(system)) system.D.insert(system.m() - 1, system.m() - 1) = 1;
    system.D.makeCompressed();
    Result result = solve(system, {.preconditioner = {"lu"}, .scale = Scale::on, .accuracy = 1e-9});
    if (!result.converged()) throw InputError("a solve within the generator failed: " + result.message);
    return std::move(result.solution);
}

}  // namespace saddlebench::elements
