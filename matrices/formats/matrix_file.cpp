#include <saddlebench/matrices/formats/matrix_file.hpp>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench {

MatrixFile parse_matrix_file(std::string_view text, const std::filesystem::path& base) {
    if (text.empty()) throw InputError("the name of a file is empty");
    std::error_code ignored;
    const std::size_t colon = text.rfind(':');
    if (colon != std::string_view::npos && colon > 0 && !std::filesystem::exists(base / text, ignored)) {
        return {base / text.substr(0, colon), std::string(text.substr(colon + 1))};
    }
    return {base / text};
}

std::string to_string(const MatrixFile& file) {
    return file.variable.empty() ? file.path.string() : file.path.string() + ":" + file.variable;
}

}  // namespace saddlebench
