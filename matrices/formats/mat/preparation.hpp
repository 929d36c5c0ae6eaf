#pragma once

// matio cannot list the variables that follow one which it does not understand. So it gets a copy of the file
// that holds nothing but numbers and structs.

#include <string>
#include <string_view>
#include <vector>

namespace saddlebench::formats {

constexpr std::size_t mat_header_bytes = 128;

struct PreparedMatFile {
    std::size_t variables = 0;           ///< that are left
    std::vector<std::string> functions;  ///< the names of the function handles that were taken out
    std::string bytes = {};              ///< of version 5, where they had to change
};

bool is_version_73(std::string_view bytes);
/// Refuses a file whose lengths, checksums or nesting are wrong.
PreparedMatFile prepare_version_5(std::string_view bytes, const std::string& origin);
/// Changes the file at `copy`.
PreparedMatFile prepare_version_73(const std::string& copy, const std::string& origin);

}  // namespace saddlebench::formats
