#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/collection.hpp>
#include <saddlebench/matrices/compress.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/refuse.hpp>
#include <saddlebench/matrices/source.hpp>
#include <saddlebench/matrices/stokes.hpp>

namespace saddlebench {
namespace {

using formats::Contents;
using formats::Entries;

/// Reads one source, and gathers the notes of its files.
class Loader {
  public:
    explicit Loader(const LoadOptions& options) : options_(options) {}

    System operator()(const GeneratorSource& source) {
        System system = stokes(source.parameters);
        if (std::holds_alternative<UnitSolution>(source.rhs)) return system;
        origin_ = to_string(source.parameters);
        return completed(std::move(system), source.rhs);
    }

    System operator()(const FileSource& source) {
        origin_ = to_string(source.file);
        std::optional<Contents> contents(source.file.path);
        seek_included_rhs(source.rhs, *contents, source.file.path);
        if (source.file.variable.empty() && contents->has_blocks()) {
            if (!std::holds_alternative<AutomaticSplit>(source.split)) {
                refuse(origin_,
                       "this file holds the blocks A and B, which need no split; for one matrix, write "
                       "FILE:VARIABLE");
            }
            const auto block = [&](const char* name) {
                return contents->has(name) ? std::optional(matrix_of(contents->matrix(name))) : std::nullopt;
            };
            notes_.push_back(origin_ + ": its variables are taken as the blocks of K = [A Bᵀ; -C D]");
            return completed(from_blocks(*block("A"), *block("B"), block("C"), block("D")), source.rhs);
        }
        Entries entries = contents->matrix(source.file.variable);
        contents.reset();
        SparseMatrix K = matrix_of(std::move(entries));
        return completed(from_whole(std::move(K), source.split), source.rhs);
    }

    System operator()(const BlockSource& source) {
        const auto block = [&](const std::optional<MatrixFile>& file,
                               const std::string& name) -> std::optional<SparseMatrix> {
            if (!file) return std::nullopt;
            origin_ += fmt::format("{}{} = {}", origin_.empty() ? "" : ", ", name, to_string(*file));
            const Contents contents(file->path);
            if (name == "A") seek_included_rhs(source.rhs, contents, file->path);
            return matrix_of(contents.matrix(file->variable, name));
        };
        auto A = block(source.A, "A");
        auto B = block(source.B, "B");
        auto C = block(source.C, "C");
        auto D = block(source.D, "D");
        return completed(from_blocks(std::move(*A), std::move(*B), std::move(C), std::move(D)), source.rhs);
    }

    System operator()(const CollectionSource& source) {
        origin_ = to_string(source.matrix);
        CollectionMatrix matrix = fetch(source.matrix, options_);
        notes_ = std::move(matrix.notes);
        seek_included_rhs(source.rhs, matrix.contents, matrix.path);
        return completed(from_whole(std::move(matrix.K), source.split), source.rhs);
    }

  private:
    void keep_notes(const Entries& entries) {
        notes_.insert(notes_.end(), entries.notes.begin(), entries.notes.end());
    }

    SparseMatrix matrix_of(Entries&& read) {
        const Entries entries = std::move(read);
        keep_notes(entries);
        return to_matrix(entries);
    }

    void seek_included_rhs(const RhsSource& rhs, const Contents& contents,
                           const std::filesystem::path& path) {
        if (!std::holds_alternative<IncludedRhs>(rhs)) return;
        included_rhs_ = contents.included_rhs();
        if (const auto beside = rhs_beside(path); beside && !included_rhs_)
            included_rhs_ = Contents(*beside).vector({});
    }

    /// The rows that a file lists, or marks with ones among zeros.
    ConstraintRows read_constraint_rows(const MatrixFile& file, Index size) {
        const Contents contents(file.path);
        const Entries entries =
            contents.vector(file.variable.empty() && contents.has("IS1") ? "IS1" : file.variable);
        const std::vector<double> values = formats::dense_vector(entries);
        ConstraintRows split;
        if (std::ssize(values) == size &&
            std::all_of(values.begin(), values.end(), [](double v) { return v == 0 || v == 1; })) {
            for (int row = 0; row < size; ++row) {
                if (values[row] == 1) split.rows.push_back(row);
            }
            return split;
        }
        const int base = std::find(values.begin(), values.end(), 0.0) == values.end() ? 1 : 0;
        std::vector<bool> listed(size);
        for (const double value : values) {
            if (value != std::floor(value) || value < base || value >= static_cast<double>(size + base)) {
                refuse(entries.origin, "the index {} is not a whole number from {} to {}", value, base,
                       size - 1 + base);
            }
            const int row = static_cast<int>(value) - base;
            if (listed[row]) refuse(entries.origin, "the index {} is listed twice", value);
            listed[row] = true;
            split.rows.push_back(row);
        }
        if (!contents.has("IS1"))
            notes_.push_back(
                fmt::format("{}: read as the constraint rows, counted from {}", entries.origin, base));
        return split;
    }

    System from_whole(SparseMatrix K, const SplitSource& source) {
        Split split;
        if (const auto* at = std::get_if<SplitAt>(&source)) split = *at;
        if (const auto* indices = std::get_if<IndexFile>(&source))
            split = read_constraint_rows(indices->file, K.rows());
        return blaming(origin_, [&] { return make_system(std::move(K), split); });
    }

    System from_blocks(SparseMatrix A, SparseMatrix B, std::optional<SparseMatrix> C,
                       std::optional<SparseMatrix> D) {
        if (!C) {
            notes_.push_back(fmt::format("no C was given, so C = B and K = [A Bᵀ; -B {}]", D ? "D" : "0"));
            C = B.cols() == A.rows() ? B : SparseMatrix(B.transpose());
        }
        return blaming(origin_, [&] {
            return make_system(std::move(A), std::move(B), std::move(*C),
                               std::move(D).value_or(SparseMatrix()));
        });
    }

    void use_rhs(System& system, const Entries& entries) {
        keep_notes(entries);
        Vector f = to_vector(entries);
        if (f.size() == system.size() + 1 && f[0] == static_cast<double>(system.size())) {
            notes_.push_back(entries.origin + ": the first number is taken as the length");
            f = f.tail(system.size()).eval();
        }
        blaming(entries.origin, [&] { set_rhs(system, std::move(f)); });
    }

    System completed(System system, const RhsSource& rhs) {
        if (const auto* file = std::get_if<MatrixFile>(&rhs)) {
            use_rhs(system, Contents(file->path).vector(file->variable));
        } else if (included_rhs_) {
            use_rhs(system, *included_rhs_);
        } else if (std::holds_alternative<IncludedRhs>(rhs)) {
            refuse(origin_,
                   "no right-hand side came with the matrix; give --rhs FILE or --rhs FILE:VARIABLE");
        } else {
            system.notes.emplace_back(
                "no right-hand side was given, so f = K·1 and the solution is all ones");
        }
        system.notes.insert(system.notes.begin(), notes_.begin(), notes_.end());
        return system;
    }

    LoadOptions options_;
    std::string origin_;
    std::vector<std::string> notes_;
    std::optional<Entries> included_rhs_;
};

}  // namespace

System load(const Source& source, const LoadOptions& options) {
    return std::visit(Loader(options), source);
}

}  // namespace saddlebench
