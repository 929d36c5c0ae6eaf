#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include <saddlebench/matrices/split.hpp>
#include <saddlebench/matrices/stokes_parameters.hpp>

namespace saddlebench {

struct System;

/// A file, and for a MAT-file or an archive perhaps one thing in it.
struct MatrixFile {
    std::filesystem::path path;
    std::string variable = {};
};

/// A file that lists the constraint rows.
struct IndexFile {
    MatrixFile file;
};
using SplitSource = std::variant<AutomaticSplit, SplitAt, IndexFile>;

/// f = K·1.
struct UnitSolution {};
/// The right-hand side that came with the matrix, in its archive, MAT-file or PETSc file.
struct IncludedRhs {};
using RhsSource = std::variant<UnitSolution, IncludedRhs, MatrixFile>;

struct GeneratorSource {
    StokesParameters parameters;
    RhsSource rhs = {};
};

struct FileSource {
    MatrixFile file;
    SplitSource split = {};
    RhsSource rhs = {};
};

/// K = [A Bᵀ; -C D]. Left out, C is B and D is zero.
struct BlockSource {
    MatrixFile A;
    MatrixFile B;
    std::optional<MatrixFile> C = {};
    std::optional<MatrixFile> D = {};
    RhsSource rhs = {};
};

/// A matrix of the SuiteSparse collection.
struct CollectionName {
    std::string group;
    std::string name;
};

struct CollectionSource {
    CollectionName matrix;
    SplitSource split = {};
    RhsSource rhs = {};
};

/// Where a system comes from.
using Source = std::variant<GeneratorSource, FileSource, BlockSource, CollectionSource>;

// The spellings of the command line and of experiment files. A parser throws InputError, and takes relative
// paths from `base`. Each `to_string` gives a text that its parser reads back.

/// "stokes" or "stokes:s=64,mu=1,k=2,contrast=1,dim=2".
StokesParameters parse_generator(std::string_view text);
/// "FILE" or "FILE:VARIABLE". A file that exists under the whole text wins.
MatrixFile parse_matrix_file(std::string_view text, const std::filesystem::path& base = {});
/// "auto", a number n, or a file of indices.
SplitSource parse_split(std::string_view text, const std::filesystem::path& base = {});
/// "unit-solution", "included", or a file.
RhsSource parse_rhs(std::string_view text, const std::filesystem::path& base = {});
/// "GROUP/NAME".
CollectionName parse_collection_name(std::string_view text);

std::string to_string(const StokesParameters& parameters);
std::string to_string(const MatrixFile& file);
std::string to_string(const SplitSource& split);
std::string to_string(const RhsSource& rhs);
std::string to_string(const CollectionName& name);

struct LoadOptions {
    bool offline = false;  ///< never download; SADDLEBENCH_OFFLINE=1 says the same
};

/// Generates or reads the system. Throws MatrixUnavailable for a matrix of the collection that cannot be
/// had, and InputError for all other bad input. `System::notes` says what was assumed or changed.
System load(const Source& source, const LoadOptions& options = {});

/// A SHA-256 that changes whenever `load` would give another system, found without parsing or generating:
/// it covers the description and the bytes of the files, but not their names. Throws as `load` does for a
/// file that is missing.
std::string source_fingerprint(const Source& source, const LoadOptions& options = {});

/// The SHA-256 of the system's entries, layout and right-hand side, the same for every format of its files.
std::string fingerprint(const System& system);

}  // namespace saddlebench
