#pragma once

#include <concepts>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <saddlebench/matrices/block_form.hpp>
#include <saddlebench/matrices/formats/matrix_file.hpp>
#include <saddlebench/matrices/generator.hpp>
#include <saddlebench/matrices/split.hpp>

namespace saddlebench {

struct System;

/// A file that lists the constraint rows.
struct IndexFile {
    MatrixFile file;
};
using SplitSource = std::variant<AutomaticSplit, SplitAt, IndexFile>;

/// The sizes of consecutive fields, or a file with those or with the field of each unknown.
using FieldsSource = std::variant<std::vector<int>, MatrixFile>;

/// f = K·1.
struct UnitSolution {};
/// The right-hand side that came with the matrix, in its archive, MAT-file or PETSc file.
struct IncludedRhs {};
/// [f; g], from a file for each part.
struct RhsParts {
    MatrixFile first;
    MatrixFile second;
};
/// Entries from the normal distribution, which are complex if K is.
struct RandomRhs {
    int seed = 1;
};
using RhsSource = std::variant<UnitSolution, IncludedRhs, MatrixFile, RhsParts, RandomRhs>;

/// The files that it names: none, one or two.
std::vector<MatrixFile> files_of(const RhsSource& rhs);

struct GeneratorSource {
    const GeneratorEntry* generator = nullptr;
    Options options;  ///< with their defaults
};

struct FileSource {
    MatrixFile file;
    SplitSource split = {};
};

/// K = [A Bᵀ; -C D]. Left out, D is zero, and `Source::form` stands in for C.
struct BlockSource {
    MatrixFile A;
    MatrixFile B;
    std::optional<MatrixFile> C = {};
    std::optional<MatrixFile> D = {};
};

/// A matrix of the SuiteSparse collection.
struct CollectionName {
    std::string group;
    std::string name;
};

struct CollectionSource {
    CollectionName matrix;
    SplitSource split = {};
};

/// Where a system comes from.
struct Source {
    using Matrix = std::variant<GeneratorSource, FileSource, BlockSource, CollectionSource>;

    Source() = default;
    template <std::convertible_to<Matrix> One>
    Source(One one, RhsSource f = {}) : matrix(std::move(one)), rhs(std::move(f)) {}

    Matrix matrix;
    RhsSource rhs = {};
    /// By name. Under "components" stands each unknown's component, and under "modes" and "coordinates" a
    /// table.
    std::map<std::string, MatrixFile> auxiliary = {};
    std::optional<FieldsSource> fields = {};
    /// Of blocks without C. Unless it is given they are taken as asymmetric, and g must be zero.
    std::optional<BlockForm> form = {};
    /// The exact x. Without a right-hand side, that is K·x.
    std::optional<MatrixFile> solution = {};

    [[nodiscard]] bool reads_files() const {
        return generated() == nullptr || !auxiliary.empty() || fields || solution || !files_of(rhs).empty();
    }
    /// Null unless the matrix is generated.
    [[nodiscard]] const GeneratorSource* generated() const { return std::get_if<GeneratorSource>(&matrix); }
};

// The spellings of the command line and of experiment files. A parser throws InputError, and takes relative
// paths from `base`. Each `to_string` gives a text that its parser reads back.

/// "auto", a number n, or a file of indices.
SplitSource parse_split(std::string_view text, const std::filesystem::path& base = {});
/// Whole numbers with commas between them, or a file.
FieldsSource parse_fields(std::string_view text, const std::filesystem::path& base = {});
/// "unit-solution", "included", "random" or "random:SEED", a file, or two files with a comma between them.
RhsSource parse_rhs(std::string_view text, const std::filesystem::path& base = {});
/// The names of those files, as they are written in the text.
std::vector<std::string> rhs_file_names(std::string_view text, const std::filesystem::path& base = {});
/// The text with each of those names replaced. It must name a file.
std::string rename_rhs_files(std::string_view text, const std::filesystem::path& base,
                             const std::function<std::string(const std::string&)>& rename);
/// "GROUP/NAME".
CollectionName parse_collection_name(std::string_view text);

/// The name of a file, with "./" before it where it would be read as a word, a number or an option.
std::string unmistakable(const std::string& file);

/// "stokes:s=64,mu=1,k=2,contrast=1,dim=2".
std::string to_string(const GeneratorSource& source);
std::string to_string(const SplitSource& split);
std::string to_string(const FieldsSource& fields);
std::string to_string(const RhsSource& rhs);
std::string to_string(const CollectionName& name);

struct LoadOptions {
    bool offline = false;  ///< never download; SADDLEBENCH_OFFLINE=1 says the same
    /// Where matrices of the collection are sought before SADDLEBENCH_MATRIX_PATH.
    std::vector<std::filesystem::path> folders = {};
};

/// Generates or reads the system. Throws MatrixUnavailable for a matrix of the collection that cannot be
/// had, and InputError for all other bad input. `System::notes` says what was assumed or changed.
System load(const Source& source, const LoadOptions& options = {});

/// A SHA-256 that changes whenever `load` would give another system, found without parsing or generating:
/// it covers the description and the bytes of the files, but not their names. Throws as `load` does for a
/// file that is missing.
std::string source_fingerprint(const Source& source, const LoadOptions& options = {});

/// The SHA-256 of the system's entries, layout, right-hand side and all that it carries, the same for every
/// format of its files.
std::string fingerprint(const System& system);

}  // namespace saddlebench
