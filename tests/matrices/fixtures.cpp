#include "tests/matrices/fixtures.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <cstdlib>
#include <fstream>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/io.hpp>

namespace saddlebench::testing {

Rows rows_of(const SparseMatrix& matrix) {
    Rows rows(matrix.rows(), Values(matrix.cols()));
    for (Index i = 0; i < matrix.rows(); ++i) {
        for (SparseMatrix::InnerIterator entry(matrix, i); entry; ++entry)
            rows[i][entry.col()] = entry.value();
    }
    return rows;
}

SparseMatrix sparse(const Rows& rows) {
    SparseMatrix matrix(std::ssize(rows), std::ssize(rows.front()));
    for (Index i = 0; i < matrix.rows(); ++i) {
        matrix.startVec(i);
        for (Index j = 0; j < matrix.cols(); ++j) {
            if (rows[i][j] != 0) matrix.insertBack(i, j) = rows[i][j];
        }
    }
    matrix.finalize();
    return matrix;
}

Values values_of(const Vector& vector) {
    return {vector.data(), vector.data() + vector.size()};
}

std::string refusal(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

std::string packed(Packing packing, const std::vector<PackedFile>& files) {
    archive* writer = archive_write_new();
    switch (packing) {
        case Packing::tar:
        case Packing::tar_gz: archive_write_set_format_ustar(writer); break;
        case Packing::zip: archive_write_set_format_zip(writer); break;
        default: archive_write_set_format_raw(writer);
    }
    if (packing == Packing::tar_gz || packing == Packing::gz) archive_write_add_filter_gzip(writer);
    if (packing == Packing::bz2) archive_write_add_filter_bzip2(writer);
    if (packing == Packing::xz) archive_write_add_filter_xz(writer);
    if (packing == Packing::zstd) archive_write_add_filter_zstd(writer);
    archive_write_set_bytes_in_last_block(writer, 1);

    std::string bytes;
    const auto append = [](archive*, void* destination, const void* data, std::size_t size) {
        static_cast<std::string*>(destination)->append(static_cast<const char*>(data), size);
        return static_cast<la_ssize_t>(size);
    };
    archive_write_open(writer, &bytes, nullptr, append, nullptr);
    for (const auto& [name, content] : files) {
        archive_entry* entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.c_str());
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, std::ssize(content));
        archive_write_header(writer, entry);
        archive_write_data(writer, content.data(), content.size());
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    return bytes;
}

WithFiles::WithFiles() {
    std::string pattern = (std::filesystem::temp_directory_path() / "saddlebench-test-XXXXXX").string();
    if (::mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("no temporary folder");
    folder = pattern;
    set_variable("SADDLEBENCH_OFFLINE", "1");
    set_variable("SADDLEBENCH_CACHE", folder / "cache");
}

WithFiles::~WithFiles() {
    for (; !saved_variables_.empty(); saved_variables_.pop_back()) {
        const auto& [name, value] = saved_variables_.back();
        value ? ::setenv(name.c_str(), value->c_str(), 1) : ::unsetenv(name.c_str());
    }
    std::filesystem::remove_all(folder);
}

std::filesystem::path WithFiles::file(const std::string& bytes, const std::string& name) {
    std::filesystem::path path = folder / name;
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path, std::ios::binary) << bytes;
    return path;
}

void WithFiles::set_variable(const std::string& name, const std::string& value) {
    const char* old = std::getenv(name.c_str());
    saved_variables_.emplace_back(name, old == nullptr ? std::nullopt : std::optional<std::string>(old));
    ::setenv(name.c_str(), value.c_str(), 1);
}

Rows WithFiles::matrix_in(const std::string& bytes, const std::string& variable) {
    return rows_of(read_matrix(file(bytes), variable));
}

Values WithFiles::vector_in(const std::string& bytes, const std::string& variable) {
    return values_of(read_vector(file(bytes), variable));
}

std::string WithFiles::refusal_of(const std::string& bytes, const std::string& variable) {
    return refusal([&] { read_matrix(file(bytes), variable); });
}

}  // namespace saddlebench::testing
