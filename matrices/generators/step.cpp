// The backward-facing step: [-1, 5]×[-1, 1] without [-1, 0]×[-1, 0].

#include <saddlebench/matrices/generators/oseen.hpp>

namespace saddlebench {
namespace {

GeneratorEntry::Size step_size(const Options& options) {
    // The lattice points of the rectangle, less those of the corner, at k intervals to a unit of length.
    const auto points = [](double k) { return (6 * k + 1) * (2 * k + 1) - k * k; };
    const double across = elements::elements_across(options, 4);
    return elements::checked_size(2 * points(across), points(across / 2), 26);
}

System step_system(const Options& options) {
    using namespace elements;
    step_size(options);
    const int across = elements_across(options, 4);
    const auto inside = [](const Point& x) { return x.x() > 0 || x.y() > 0; };
    const auto is_inflow = [](const Point& x) { return lies_at(x.x(), -1); };
    // The outflow at x = 5 is left free, but for its two corners.
    const auto boundary = [&](const Point& x) -> std::optional<Point> {
        if (is_inflow(x)) return Point(4 * x.y() * (1 - x.y()), 0, 0);
        if (lies_at(std::abs(x.y()), 1) || lies_at(std::max(x.x(), x.y()), 0)) return Point::Zero();
        return std::nullopt;
    };
    return flow_system(
        {Mesh::squares({-1, -1, 0}, {3 * across, across}, 2.0 / across, inside), boundary, is_inflow},
        options);
}

}  // namespace

GeneratorEntry step_generator() {
    return {.name = "step",
            .description = "the backward-facing step: Stokes or Oseen flow by Q2-Q1 elements",
            .make = step_system,
            .options = elements::flow_options(),
            .size = step_size,
            .has_rhs = true,
            .is_slow = true,
            .auxiliary = {"Mu", "Mp", "Ap", "Fp"}};
}

}  // namespace saddlebench
