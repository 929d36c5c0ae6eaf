#pragma once

#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench::testing {

inline Source generated(const std::string& name, const Options& options = {}) {
    const GeneratorEntry& entry = registry().generator(name);
    return GeneratorSource{&entry, with_defaults(options, entry.options, name)};
}

/// With the problem's own right-hand side.
inline System own_system(const std::string& name, const Options& options = {}) {
    const GeneratorEntry& entry = registry().generator(name);
    return entry.make(with_defaults(options, entry.options, name));
}

}  // namespace saddlebench::testing
