#pragma once

#include <map>

#include <saddlebench/solvers/formula/algebra/algebra.hpp>
#include <saddlebench/solvers/formula/language/names.hpp>
#include <saddlebench/solvers/formula/steps/real_form.hpp>

namespace saddlebench::formula {

/// The matrices that a formula names, in the order and signs of the K that it is for. That K is the engine's
/// [A, B'; -C, D], with its unknowns reordered and some rows negated.
class Operands {
  public:
    /// The formula outlives it. Unless its form is the usual one, the rows start with the user's signs.
    Operands(Engine& engine, const Formula& formula);

    [[nodiscard]] const Outline& outline() const { return outline_; }
    [[nodiscard]] const Blocks& blocks() const { return blocks_; }
    /// For each of this process's unknowns in the formula's order, its position in the engine's. Empty if the
    /// orders are the same on all processes.
    [[nodiscard]] const std::vector<int>& order() const { return order_; }
    /// Whether each of the engine's rows is negated. Empty if none is, on any process.
    [[nodiscard]] const std::vector<bool>& negated() const { return negated_; }

    /// Negates these block rows. The `coefficients` are the numbers before the names in the pattern.
    void take_fit(const std::vector<bool>& negates, std::vector<std::vector<double>> coefficients);

    /// K in its blocks, and zero for a matrix without entries.
    Expression named(const std::string& name, Algebra& algebra);
    Matrix matrix(const std::string& name, bool transposed);
    /// Of the formula's K, times a sign.
    Matrix block(Part rows, Part columns, double sign = 1);
    /// Whether only its transpose is at hand.
    [[nodiscard]] bool is_stored_transposed(const std::string& name) const;
    /// Whether it can stand for its transpose.
    bool is_its_own_transpose(const std::string& name);

    /// The unknowns that the columns of a matrix belong to, in order. Empty if they are not known.
    [[nodiscard]] std::vector<Part> parts_of_columns(const Expression& matrix) const;
    /// Where they stand in the engine's order.
    [[nodiscard]] std::vector<int> positions_of(Part part) const;
    [[nodiscard]] Unknowns block_of(Part part) const;
    /// Of so many rows or columns, which are those of these parts if any are given.
    [[nodiscard]] ComplexSide complex_side(const std::vector<Part>& parts, Extent size) const;
    [[nodiscard]] bool blocks_are_complex() const {
        return !unknowns_.complex_places.empty() && (!outline_.blocks_are_parts || !formula_.has_blocks);
    }
    /// Where only their number is known.
    [[nodiscard]] ComplexSide side_of_size(Extent size) const;

  private:
    [[nodiscard]] std::optional<BlockName> block_name(const std::string& name) const;
    [[nodiscard]] int field_at(int position) const;
    /// The label's sizes, for labels from 0.
    std::vector<Extent> sizes_by(const std::vector<int>& labels);
    Outline outline_of_fields();
    void find_components();
    void find_order();
    /// These rows of the identity on their block, of which some may be negated. Null for the whole identity.
    Matrix selection(Part part, const std::vector<bool>& negated = {});
    Matrix restricted(Matrix M, const Matrix& rows, const Matrix& columns);
    Matrix stored(const std::string& name);
    Matrix stored_auxiliary(const std::string& name);
    Expression whole_K(Algebra& algebra);
    Expression block_of_K(std::size_t i, std::size_t j, Algebra& algebra);

    Engine& engine_;
    const Formula& formula_;
    const UnknownsOfK& unknowns_;
    std::vector<Unknowns> block_of_field_;
    Outline outline_;
    Blocks blocks_;
    std::map<std::string, Auxiliary> auxiliary_;
    std::vector<int> components_;
    std::vector<int> order_;
    std::vector<bool> negated_;
    std::vector<std::vector<double>> coefficients_;
    std::map<std::pair<std::string, bool>, Matrix> made_;
};

}  // namespace saddlebench::formula
