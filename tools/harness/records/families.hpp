#pragma once

// The keys that place a problem of a league in its family.

#include <algorithm>
#include <array>
#include <string_view>

namespace saddlebench::harness {

inline constexpr const char* division_key = "division";
inline constexpr const char* mesh_key = "mesh";
inline constexpr const char* case_key = "case";

inline constexpr std::array<std::string_view, 3> mesh_names{"coarse", "medium", "fine"};
inline constexpr std::array<std::string_view, 2> case_names{"easy", "hard"};

/// From 0 for the coarsest. A problem of one size has no mesh, and 0 too.
inline int mesh_level(std::string_view mesh) {
    const auto* const found = std::ranges::find(mesh_names, mesh);
    return found == mesh_names.end() ? 0 : static_cast<int>(found - mesh_names.begin());
}

}  // namespace saddlebench::harness
