// Two test problems of the literature on shift-splitting, on the grid of `stokes`.

#include <saddlebench/matrices/stokes_parameters.hpp>
#include <saddlebench/solvers/problems/by_formula.hpp>

namespace saddlebench {
namespace {

constexpr const char* on_the_grid = R"(
    h = 1/(s + 1); E = eye(s); w = 1/(h*h); T = tridiag(-w, 2*w, -w, s); L = kron(E, T) + kron(T, E)
)";

/// Its matrices are not kept, so that a formula's names are those of K's blocks.
GeneratorEntry built_in_formula(std::string name, std::string description, const char* text,
                                Index blocks_in_A) {
    GeneratorEntry entry =
        generator_for_formula(std::move(name), std::string(on_the_grid) + text,
                              {{"s", OptionSpec::Kind::integer, "grid points in each direction",
                                static_cast<double>(StokesParameters().s)}});
    return {.name = entry.name,
            .description = std::move(description),
            .make =
                [make = entry.make](const Options& options) {
                    System system = make(options);
                    system.auxiliary.clear();
                    return system;
                },
            .options = entry.options,
            .size =
                [blocks_in_A, of_K = entry.size](const Options& options) {
                    const Index points = of_K(options).n / (blocks_in_A + 1);
                    return GeneratorEntry::Size{blocks_in_A * points, points};
                },
            .gives_way = true};
}

}  // namespace

GeneratorEntry double_saddle_generator() {
    return built_in_formula("double-saddle",
                            "three fields: [A, Bᵀ, 0; -B, 0, -Gᵀ; 0, G, 0], with the A and B of stokes", R"(
        F = tridiag(-1, 1, 0, s)/h; B = [kron(E, F); kron(F, E)]'
        G = kron(diag(1:s:s^2), tridiag(0, s + 1, -s - 1, s))
        K = [blkdiag(L, L), B', 0; -B, 0, -G'; 0, G, 0])",
                            3);
}

GeneratorEntry complex_symmetric_generator() {
    return built_in_formula("complex-symmetric",
                            "[W, -T; T, W], the real form of W + iT for two shifted Laplacians", R"(
        W = h*h*L + (3 - sqrt(3))*h*I; T = h*h*L + (3 + sqrt(3))*h*I
        K = [W, -T; T, W])",
                            1);
}

}  // namespace saddlebench
