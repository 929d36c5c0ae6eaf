#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace saddlebench {

/// A file, and for a MAT-file or an archive perhaps one thing in it.
struct MatrixFile {
    std::filesystem::path path;
    std::string variable = {};
};

/// "FILE" or "FILE:VARIABLE", relative to `base`. A file that exists under the whole text wins.
MatrixFile parse_matrix_file(std::string_view text, const std::filesystem::path& base = {});
std::string to_string(const MatrixFile& file);

}  // namespace saddlebench
