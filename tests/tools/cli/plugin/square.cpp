// A generator and an outer method with options of their own. SIZE_OPTION renames the generator's.

#include <cstdlib>

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/registry.hpp>

extern "C" void saddlebench_register(saddlebench::Registry& registry) {
    using namespace saddlebench;
    const char* renamed = std::getenv("SIZE_OPTION");
    const auto make_square = [stokes = registry.generator("stokes")](const Options& options) {
        return stokes.make(with_defaults({{"s", options.at("points")}}, stokes.options, stokes.name));
    };
    registry.add(GeneratorEntry{
        "square",
        "for tests",
        make_square,
        {{renamed != nullptr ? renamed : "points", OptionSpec::Kind::integer, "along a side", 4.0}}});

    OuterMethodEntry outer = registry.outer_method("fgmres");
    outer.name = "deep";
    outer.options.push_back({"depth", OptionSpec::Kind::integer, "has no effect", 1.0});
    registry.add(outer);
}
