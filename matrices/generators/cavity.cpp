// The lid-driven cavity [-1, 1]².

#include <saddlebench/matrices/generators/oseen.hpp>

namespace saddlebench {
namespace {

GeneratorEntry::Size cavity_size(const Options& options) {
    const double across = elements::elements_across(options, 2);
    return elements::checked_size(2 * std::pow(2 * across + 1, 2), std::pow(across + 1, 2), 26);
}

System cavity_system(const Options& options) {
    using namespace elements;
    cavity_size(options);
    const int across = elements_across(options, 2);
    const bool leaky = text(options, "lid") == "leaky";
    const auto boundary = [&](const Point& x) -> std::optional<Point> {
        if (lies_at(x.y(), 1)) return Point(leaky ? 1 : 1 - std::pow(x.x(), 4), 0, 0);
        if (lies_at(x.cwiseAbs().maxCoeff(), 1)) return Point::Zero();
        return std::nullopt;
    };
    return flow_system(
        {Mesh::squares({-1, -1, 0}, {across, across}, 2.0 / across, [](const Point&) { return true; }),
         boundary, [](const Point&) { return false; }},
        options);
}

}  // namespace

GeneratorEntry cavity_generator() {
    std::vector<OptionSpec> options = elements::flow_options();
    options.push_back({"lid",
                       OptionSpec::Kind::choice,
                       "its velocity is 1 - x⁴, or 1 up to the corners",
                       "regularised",
                       {"regularised", "leaky"}});
    return {.name = "cavity",
            .description = "the lid-driven cavity: Stokes or Oseen flow by Q2-Q1 elements",
            .make = cavity_system,
            .options = std::move(options),
            .size = cavity_size,
            .has_rhs = true,
            .is_slow = true,
            .auxiliary = {"Mu", "Mp", "Ap", "Fp"}};
}

}  // namespace saddlebench
