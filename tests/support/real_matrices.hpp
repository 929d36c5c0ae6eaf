#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <sstream>
#include <string>

namespace saddlebench::testing {

/// The file of this name in a folder of SADDLEBENCH_MATRIX_PATH, or an empty path.
inline std::filesystem::path real_matrix(const std::string& name) {
    const char* folders = std::getenv("SADDLEBENCH_MATRIX_PATH");
    std::istringstream list(folders == nullptr ? "" : folders);
    for (std::string folder; std::getline(list, folder, ':');) {
        const auto path = std::filesystem::path(folder) / name;
        if (std::filesystem::exists(path)) return std::filesystem::absolute(path);
    }
    return {};
}

}  // namespace saddlebench::testing

/// Skips the test when something it needs is missing. In CI a skip is a failure.
#define SKIP_UNLESS(available, what)                                           \
    do {                                                                       \
        if (!(available)) {                                                    \
            if (std::getenv("CI") != nullptr) FAIL() << "missing: " << (what); \
            GTEST_SKIP() << "missing: " << (what);                             \
        }                                                                      \
    } while (false)
