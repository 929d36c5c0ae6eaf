#pragma once

// What the names in a formula stand for.

#include <compare>

#include <saddlebench/solvers/formula/language/checking.hpp>

namespace saddlebench::formula {

/// Some of the unknowns, or the rows that belong to them.
struct Part {
    enum class Kind { first_block, second_block, field, component };

    Kind kind = Kind::first_block;
    int index = 0;  ///< of a field or a component, from 0

    auto operator<=>(const Part&) const = default;
};

/// A block of the formula's K is sign·name, or its transpose.
struct BlockName {
    Part rows;
    Part columns;
    bool is_transposed = false;
    double sign = 1;
    bool is_conjugated = false;
};

/// A matrix that is made from K = [A, B'; -C, D], and that any formula can name.
struct NamedMatrix {
    std::string_view name;
    Part rows;
    Part columns;
    bool needs_the_analysis = true;  ///< which only the native engine has
};

inline constexpr std::string_view schur_diagonal_name = "Sdiag";
inline constexpr std::string_view small_blocks_name = "Dsmall";
inline constexpr std::string_view fitting_blocks_name = "Dfit";

/// Null for any other name.
const NamedMatrix* named_matrix(std::string_view name);

/// For C, D, C1, C2, ..., which only the usual form has.
bool is_of_the_usual_form(const std::string& name);

/// The block of unknowns that "Mu", "Mp", "Ap" or "Fp" is on. None for any other auxiliary matrix.
std::optional<Part> part_of_auxiliary(std::string_view name);

/// Whether a formula takes an auxiliary matrix with the positive diagonal that it was given on its way in.
/// Those four do, in a formula for the usual form.
bool keeps_normalised_sign(std::string_view auxiliary, const Formula& formula);

/// A system as far as it is known. An empty list of sizes is not known.
struct Outline {
    std::optional<Extent> n = {};
    std::optional<Extent> m = {};
    std::vector<Extent> fields = {};
    std::vector<Extent> components = {};
    /// None if even their names are not known.
    std::optional<std::vector<std::pair<std::string, Shape>>> auxiliary = {};
    bool fields_follow_the_blocks = true;  ///< those of A come before those of the constraints
    bool has_analysis = true;
    bool blocks_are_parts = false;  ///< the real and the imaginary ones, of a complex K without a split
    bool is_complete = false;

    [[nodiscard]] std::vector<std::string> auxiliary_names() const;
};

/// The blocks of one formula's K, on a system of so many fields. The formula outlives it.
class Blocks {
  public:
    /// No fields means that their number is not known.
    explicit Blocks(const Formula& formula, std::size_t fields = 0);

    /// The block rows of its K: the fields, or else the two blocks, or else the components and the
    /// constraints.
    [[nodiscard]] const std::vector<Part>& division() const { return division_; }
    [[nodiscard]] bool are_fields() const { return division_.front().kind == Part::Kind::field; }

    /// For a name that `given` binds.
    [[nodiscard]] std::optional<BlockName> bound(std::string_view name) const;
    /// For those too, for A, B, C and D, for K11, K12, ..., and for A11, B1, C1, ...
    [[nodiscard]] std::optional<BlockName> named(std::string_view name) const;
    /// Whether the formula has a name such as K11, or such as A11.
    [[nodiscard]] bool has_name_of(Part::Kind kind) const;

    /// Whether its unknowns stand field by field, and component by component.
    [[nodiscard]] bool are_ordered_by(Part::Kind kind) const {
        return division_.front().kind == kind || has_name_of(kind);
    }

  private:
    const Formula& formula_;
    std::vector<Part> division_;
};

/// A formula that names C or D is for the usual form only if it means K's blocks by them.
Formula with_own_names(Formula formula, const std::vector<std::string>& auxiliary);

/// Whether an auxiliary matrix of this shape acts on complex vectors, and so stands for its real form. It
/// does in a formula that never parts the real from the imaginary block.
bool acts_on_both_parts(const Formula& formula, const Outline& outline, const Shape& shape);

/// A name that `given` binds comes first, and then an auxiliary matrix. Throws an InputError with a caret if
/// the pattern has another number of blocks than the system.
Surroundings surroundings_of(const Formula& formula, const Outline& outline);

}  // namespace saddlebench::formula
