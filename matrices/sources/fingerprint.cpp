#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/sources/fingerprint.hpp>

#include <array>
#include <bit>
#include <chrono>
#include <cstdint>

#include <saddlebench/matrices/sources/collection.hpp>
#include <saddlebench/matrices/sources/sha256.hpp>
#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/matrices/support/files.hpp>
#include <saddlebench/matrices/support/refuse.hpp>
#include <saddlebench/matrices/system.hpp>

namespace saddlebench {
namespace {

/// Hashes 64-bit words, least significant byte first. The pins of the collection depend on this layout.
class WordHash {
  public:
    void add_integer(std::uint64_t word) {
        if (filled_ == buffer_.size()) flush();
        for (int byte = 0; byte < 8; ++byte) buffer_[filled_ + byte] = static_cast<char>(word >> 8 * byte);
        filled_ += 8;
    }

    void add_real(double value) { add_integer(value == 0 ? 0 : std::bit_cast<std::uint64_t>(value)); }

    /// Rows and columns; then for each nonzero, row by row, 2³²·row + column and the value.
    void add_matrix(const SparseMatrix& M) {
        add_integer(M.rows());
        add_integer(M.cols());
        for_all_entries(M, [&](Index row, Index column, double value) {
            if (value == 0) return;
            add_integer(row << 32 | column);
            add_real(value);
        });
    }

    std::string hex() {
        flush();
        return hash_.hex();
    }

  private:
    void flush() {
        hash_.add({buffer_.data(), filled_});
        filled_ = 0;
    }

    Sha256 hash_;
    std::array<char, 4096> buffer_{};
    std::size_t filled_ = 0;
};

/// A text that stands for a source, with each file replaced by the hash of its bytes.
struct SourceDigest {
    const LoadOptions& options;
    const RhsSource& rhs;

    static std::string of(const MatrixFile& file) {
        // A pipe can be read only once, so it stands for content that never comes again.
        std::error_code ignored;
        if (std::filesystem::is_fifo(file.path, ignored)) {
            return fmt::format("pipe {}", std::chrono::system_clock::now().time_since_epoch().count());
        }
        Sha256 hash;
        for (const auto& part : formats::files_of_all_ranks(file.path))
            hash.add(read_bytes(part, formats::max_file_bytes));
        return hash.hex() + ":" + file.variable + "\n";
    }
    static std::string of(const std::optional<MatrixFile>& file) { return file ? of(*file) : "none\n"; }
    static std::string of(const SplitSource& split) {
        const auto* indices = std::get_if<IndexFile>(&split);
        return indices == nullptr ? to_string(split) + "\n" : of(indices->file);
    }
    static std::string of(const RhsSource& wanted, const std::filesystem::path& matrix = {}) {
        if (const auto* file = std::get_if<MatrixFile>(&wanted)) return of(*file);
        if (const auto* parts = std::get_if<RhsParts>(&wanted)) return of(parts->first) + of(parts->second);
        const auto beside = std::holds_alternative<IncludedRhs>(wanted) ? rhs_beside(matrix) : std::nullopt;
        return beside ? of(MatrixFile{*beside}) : to_string(wanted);
    }

    std::string operator()(const GeneratorSource& source) const {
        std::string text = to_string(source) + source.generator->formula + "\n" + of(rhs);
        for (const OptionSpec& spec : source.generator->options) {
            if (spec.kind == OptionSpec::Kind::file && source.options.contains(spec.name))
                text += of(parse_matrix_file(saddlebench::text(source.options, spec.name)));
        }
        return text;
    }
    std::string operator()(const FileSource& source) const {
        return "file\n" + of(source.file) + of(source.split) + of(rhs, source.file.path);
    }
    std::string operator()(const BlockSource& source) const {
        return "blocks\n" + of(source.A) + of(source.B) + of(source.C) + of(source.D) +
               of(rhs, source.A.path);
    }
    std::string operator()(const CollectionSource& source) const {
        if (local_copies(source.matrix, options).empty()) fetch(source.matrix, options);
        std::string text = to_string(source.matrix) + "\n" + of(source.split) + of(rhs);
        for (const auto& copy : local_copies(source.matrix, options))
            text += of(MatrixFile{copy}) + of(rhs, copy);
        return text;
    }
};

}  // namespace

std::string fingerprint(const SparseMatrix& matrix) {
    WordHash hash;
    hash.add_matrix(matrix);
    return hash.hex();
}

std::string fingerprint(const System& system) {
    WordHash hash;
    for (const SparseMatrix* block : {&system.A, &system.Bt, &system.C, &system.D}) {
        hash.add_integer(block->nonZeros());
        hash.add_matrix(*block);
    }
    hash.add_integer(system.layout.order.size());
    for (const int position : system.layout.order) hash.add_integer(position);
    hash.add_integer(system.layout.negated_row.size());
    for (const bool negated : system.layout.negated_row) hash.add_integer(negated ? 1 : 0);
    for (const double value : view(system.rhs)) hash.add_real(value);
    for (const Vector& f : system.further_rhs) {
        for (const double value : view(f)) hash.add_real(value);
    }
    for (const auto& [name, auxiliary] : system.auxiliary) {
        for (const unsigned char letter : name) hash.add_integer(letter);
        hash.add_matrix(auxiliary.matrix);
    }
    for (const int component : system.components) hash.add_integer(component);
    for (const int field : system.fields) hash.add_integer(field);
    for (const std::vector<Vector>* table : {&system.modes, &system.coordinates}) {
        for (const Vector& column : *table) {
            for (const double value : view(column)) hash.add_real(value);
        }
    }
    return hash.hex();
}

std::string source_fingerprint(const Source& source, const LoadOptions& options) {
    Sha256 hash;
    hash.add(std::visit(SourceDigest{options, source.rhs}, source.matrix));
    for (const auto& [name, file] : source.auxiliary) hash.add("\n" + name + "=" + SourceDigest::of(file));
    if (source.solution) hash.add("\nsolution " + SourceDigest::of(*source.solution));
    if (source.form == BlockForm::symmetric) hash.add("\nsymmetric form");
    if (source.fields) {
        const auto* file = std::get_if<MatrixFile>(&*source.fields);
        hash.add("\nfields " + (file != nullptr ? SourceDigest::of(*file) : to_string(*source.fields)));
    }
    return hash.hex();
}

}  // namespace saddlebench
