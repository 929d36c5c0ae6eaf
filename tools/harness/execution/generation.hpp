#pragma once

#include <memory>

#include <saddlebench/matrices/sources/source.hpp>

namespace saddlebench::harness {

/// Loads a generated system in a process of its own, and brings it here. This process then has none of the
/// generator's threads or memory, and can still fork. Throws InputError for every failure.
std::shared_ptr<const System> generate_apart(const Source& source, const LoadOptions& options);

}  // namespace saddlebench::harness
