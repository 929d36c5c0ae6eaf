#pragma once

// A complex system (W + iT)(u + iv) = p + iq is solved in its real form [W, -T; T, W] [u; v] = [p; q].

#include <filesystem>
#include <optional>
#include <vector>

#include <saddlebench/matrices/block_form.hpp>
#include <saddlebench/matrices/formats/entries.hpp>
#include <saddlebench/matrices/split.hpp>
#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

struct ComplexSparse {
    SparseMatrix real;
    SparseMatrix imaginary = {};  ///< without entries for a real matrix

    [[nodiscard]] bool is_real() const { return imaginary.nonZeros() == 0; }
};

struct ComplexColumns {
    std::vector<Vector> real;
    std::vector<Vector> imaginary = {};  ///< none for real vectors
};

ComplexSparse to_complex_matrix(formats::Entries entries);

/// The blocks that a user gave. Without C, the form says which K they make.
struct GivenBlocks {
    ComplexSparse A;
    ComplexSparse B;
    std::optional<ComplexSparse> C;
    std::optional<ComplexSparse> D;
    BlockForm form = BlockForm::asymmetric;

    [[nodiscard]] bool is_real() const;
};

/// Their K, in which Bᵀ is not conjugated. Throws InputError as `make_system` does.
ComplexSparse from_blocks(const GivenBlocks& blocks);

SparseMatrix real_form(const ComplexSparse& M);

/// The system of K's real form. The split and the fields are those of K. Where neither is given and K has no
/// zeros on its diagonal, the two blocks are the real and the imaginary parts.
System make_complex_system(const ComplexSparse& K, const Split& split, const std::vector<int>& fields);

/// `set_auxiliary` for a matrix that may be complex if the system is.
void set_complex_auxiliary(System& system, const std::string& name, ComplexSparse matrix);

/// The same for a matrix that a problem's formula defines. A complex one that fits no block is passed over.
void offer_auxiliary(System& system, const std::string& name, ComplexSparse matrix);

/// The right-hand sides of the real system. A real K gets the two parts of a complex vector one after the
/// other.
std::vector<Vector> real_right_hand_sides(ComplexColumns f, ComplexForm form);

/// The reverse: vectors of the real system as those of the system that was given.
ComplexColumns complex_columns(const std::vector<Vector>& vectors, ComplexForm form);

/// Writes solutions of the real system as those of the system that was given, in the formats of
/// `write_columns`.
void write_solutions(const std::filesystem::path& path, const std::vector<Vector>& solutions,
                     ComplexForm form);

}  // namespace saddlebench
