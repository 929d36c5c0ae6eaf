#include <saddlebench/solvers/multigrid/components.hpp>

#include <saddlebench/solvers/kernels/assembly.hpp>
#include <saddlebench/solvers/structure/graph.hpp>

namespace saddlebench {

SparseMatrix decoupled(const Subsystem& subsystem, int block_size) {
    const auto keep_within = [&](std::span<const int> component) {
        return assemble_where(subsystem, [=](Index i, int j) { return component[i] == component[j]; });
    };
    if (subsystem.M == nullptr || subsystem.is_scalar) return assemble(subsystem);
    if (block_size > 0) {
        std::vector<int> component(size(subsystem));
        for (int i = 0; i < std::ssize(component); ++i) component[i] = i % block_size;
        return keep_within(component);
    }
    if (!subsystem.components.empty()) return keep_within(subsystem.components);
    // M alone couples none of the parts of its own graph.
    return subsystem.L == nullptr ? assemble(subsystem) : keep_within(graph_components(*subsystem.M));
}

}  // namespace saddlebench
