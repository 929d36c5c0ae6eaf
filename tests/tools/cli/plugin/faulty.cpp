// Preconditioners that work as `ss` does, or go wrong in the ways that a researcher's first attempt may.

#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <memory>

#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/registry.hpp>

extern "C" void saddlebench_register(saddlebench::Registry& registry) {
    const auto add = [&](const char* name, void (*before)()) {
        registry.add(saddlebench::PreconditionerEntry{
            name, "for tests",
            [before, make = registry.preconditioner("ss").make](saddlebench::Setup& setup) {
                before();
                return make(setup);
            }});
    };
    add("mine", [] {});
    add("crashes", [] { std::raise(SIGKILL); });
    add("hangs", [] { pause(); });
    // As if the run were killed during this cell.
    add("interrupted", [] {
        if (std::getenv("INTERRUPT") == nullptr) return;
        kill(getppid(), SIGTERM);
        pause();
    });
}
