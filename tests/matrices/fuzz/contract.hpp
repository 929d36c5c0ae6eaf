#pragma once

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/formats/parsers.hpp>

namespace saddlebench::formats {

inline std::vector<std::string> pieces(const std::string& bytes, std::string_view separator) {
    std::vector<std::string> found;
    for (std::size_t start = 0, end = 0; end != std::string::npos; start = end + separator.size()) {
        end = bytes.find(separator, start);
        found.push_back(bytes.substr(start, end - start));
    }
    return found;
}

/// Whatever the bytes, a parser gives finite entries within its shape, or an InputError that names the file.
template <class Parse>
void hold_to_contract(const std::uint8_t* data, std::size_t size, Parse parse) {
    const auto require = [](bool holds) {
        if (!holds) std::abort();
    };
    const auto check = [&](const Entries& entries) {
        require(entries.rows >= 0 && entries.rows <= max_count);
        require(entries.columns >= 0 && entries.columns <= max_count);
        for (const auto& [row, column, value] : entries.list) {
            require(row >= 0 && row < entries.rows && column >= 0 && column < entries.columns);
            require(std::isfinite(value));
        }
    };
    try {
        parse(std::string(reinterpret_cast<const char*>(data), size), "input", check);
    } catch (const InputError& error) {
        require(std::string_view(error.what()).starts_with("input:"));
    }
}

}  // namespace saddlebench::formats
