// What a system carries beside K, brought to the order and signs of its blocks.

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/matrices/structure/complex.hpp>

namespace saddlebench {
namespace {

using Field = AuxiliaryMatrix::Field;

std::optional<Field> field_by_name(const std::string& name) {
    if (name == "Mu") return Field::first;
    if (name == "Mp" || name == "Ap" || name == "Fp") return Field::second;
    return std::nullopt;
}

/// One field's block of a matrix on all unknowns, as a finite element code assembles it.
AuxiliaryMatrix block_of_whole(const System& system, const std::string& name, const SparseMatrix& whole,
                               bool stays) {
    System parts;
    take_blocks(whole, constraint_rows(system), parts);
    std::optional<Field> field = field_by_name(name);
    const bool is_on_one_field =
        parts.A.nonZeros() == whole.nonZeros() || parts.D.nonZeros() == whole.nonZeros();
    if (stays || (!field && !is_on_one_field)) return {Field::neither, assemble(parts)};
    if (!field) field = parts.D.nonZeros() > 0 ? Field::second : Field::first;
    return {*field, std::move(field == Field::first ? parts.A : parts.D)};
}

/// Whether a matrix of so many rows belongs to the complex system, and not to its real form.
bool has_complex_size(const System& system, const std::string& name, Index rows) {
    if (system.complex_form != ComplexForm::stacked) return false;
    if (const std::optional<Field> field = field_by_name(name)) {
        const Index real_rows = field == Field::first ? system.n() : system.m();
        return rows != real_rows && (2 * rows == real_rows || 2 * rows == system.size());
    }
    // In the user's order, the two blocks are the real and the imaginary parts, and have no halves.
    if (system.layout.order.empty()) return false;
    bool is_half = 2 * rows == system.n() || 2 * rows == system.m() || 2 * rows == system.size();
    for (int field = 0; field < system.field_count(); ++field)
        is_half = is_half || 2 * rows == std::ranges::count(system.fields, field);
    return is_half;
}

bool is_all_of_K(const System& system, const ComplexSparse& matrix) {
    return system.complex_form == ComplexForm::stacked && !matrix.is_real() &&
           2 * matrix.real.rows() == system.size();
}

/// A problem's own matrix keeps its size and its sign, unless its name says what it is.
void set_real_auxiliary(System& system, const std::string& name, SparseMatrix matrix,
                        bool is_of_the_problem = false) {
    const bool stays = is_of_the_problem && !field_by_name(name);
    clean(matrix, name);
    const Field field =
        field_by_name(name).value_or(matrix.rows() == system.m() ? Field::second : Field::first);
    const Index rows = field == Field::first ? system.n() : system.m();
    if (matrix.rows() != matrix.cols() || (matrix.rows() != rows && matrix.rows() != system.size())) {
        if (field_by_name(name)) {
            throw InputError(fmt::format("{} must be square with {} or {} rows, but is {}×{}", name, rows,
                                         system.size(), matrix.rows(), matrix.cols()));
        }
        system.auxiliary[name] = {Field::neither, std::move(matrix), false, is_of_the_problem};
        return;
    }
    AuxiliaryMatrix auxiliary = matrix.rows() == rows ? AuxiliaryMatrix{field, std::move(matrix)}
                                                      : block_of_whole(system, name, matrix, stays);
    auxiliary.is_of_the_problem = is_of_the_problem;
    if (auxiliary.matrix.nonZeros() == 0 && !stays) throw InputError(name + " has no entries in its field");
    // The blocks have the signs that make A and the Schur complement positive, whatever the user's were.
    const Vector diagonal = auxiliary.matrix.diagonal();
    if (auxiliary.field != Field::neither && !stays &&
        (diagonal.array() < 0).count() > (diagonal.array() > 0).count()) {
        auxiliary.matrix *= -1;
        auxiliary.is_negated = true;
        system.notes.push_back(
            fmt::format("sign: {} was negated to give it a positive diagonal, though not for a formula{}",
                        name, field_by_name(name) ? " of another form than [A, B'; -C, D]" : ""));
    }
    system.auxiliary[name] = std::move(auxiliary);
}

}  // namespace

const SparseMatrix& required_auxiliary(const System& system, std::string_view name) {
    const auto found = system.auxiliary.find(name);
    if (found == system.auxiliary.end()) {
        throw InputError(fmt::format(
            "this method needs the auxiliary matrix {0}, and the system has none. Give `aux` {0}=FILE, "
            "or in a program call set_auxiliary",
            name));
    }
    const SparseMatrix& M = found->second.matrix;
    if (found->second.field != Field::neither) return M;
    throw InputError(fmt::format("this method needs {} on one field, with {} or {} rows, but it is {}×{}",
                                 name, system.n(), system.m(), M.rows(), M.cols()));
}

void set_complex_auxiliary(System& system, const std::string& name, ComplexSparse matrix) {
    if (has_complex_size(system, name, matrix.real.rows()) || is_all_of_K(system, matrix))
        return set_real_auxiliary(system, name, real_form(matrix));
    if (!matrix.is_real())
        throw InputError(name + " is complex, and so must be as large as a block of a complex system");
    set_real_auxiliary(system, name, std::move(matrix.real));
}

void offer_auxiliary(System& system, const std::string& name, ComplexSparse matrix) {
    const bool is_complex = has_complex_size(system, name, matrix.real.rows()) || is_all_of_K(system, matrix);
    if (is_complex || matrix.is_real())
        set_real_auxiliary(system, name, is_complex ? real_form(matrix) : std::move(matrix.real), true);
}

void set_auxiliary(System& system, const std::string& name, SparseMatrix matrix) {
    set_complex_auxiliary(system, name, {std::move(matrix)});
}

void set_components(System& system, const std::vector<int>& components) {
    const Index count = std::ssize(components);
    if (count != system.n() && count != system.size()) {
        if (system.complex_form == ComplexForm::stacked &&
            (2 * count == system.n() || 2 * count == system.size())) {
            std::vector<int> of_both_parts = components;
            of_both_parts.insert(of_both_parts.end(), components.begin(), components.end());
            return set_components(system, of_both_parts);
        }
        throw InputError(
            fmt::format("there must be a component for each of the {} unknowns of A, or for each of the {} "
                        "rows of K, but there are {}",
                        system.n(), system.size(), count));
    }
    std::vector<int> of_A(system.n());
    for (Index i = 0; i < system.n(); ++i)
        of_A[i] = components[count == system.n() ? i : system.layout.user_position(i)];
    system.components = std::move(of_A);
}

void set_modes(System& system, const std::vector<Vector>& modes) {
    std::vector<Vector> ordered;
    for (const Vector& mode : modes) {
        if (!mode.allFinite() || mode.isZero(0))
            throw InputError(fmt::format("mode {} is zero, or holds NaN or Inf", ordered.size() + 1));
        Vector& whole = ordered.emplace_back(Vector::Zero(system.size()));
        if (mode.size() == system.size()) {
            whole = system.layout.solution_from_user(mode);
        } else if (mode.size() == system.n()) {
            whole.head(system.n()) = mode;
        } else if (mode.size() == system.m()) {
            whole.tail(system.m()) = mode;
        } else {
            throw InputError(fmt::format("a mode must have {}, {} or {} entries, but has {}", system.n(),
                                         system.m(), system.size(), mode.size()));
        }
    }
    system.modes = std::move(ordered);
}

void set_coordinates(System& system, const std::vector<Vector>& axes) {
    const Index dimension = std::ssize(axes);
    if (dimension < 2 || dimension > 3)
        throw InputError(fmt::format("the coordinates must have 2 or 3 columns, but have {}", dimension));
    // A file of a plane mesh often has a third coordinate.
    if (dimension == 3 && 2 * axes[0].size() == system.n() && axes[2].isConstant(axes[2][0], 0))
        return set_coordinates(system, {axes[0], axes[1]});
    std::vector<Vector> of_A;
    for (const Vector& axis : axes) {
        const Index rows = axis.size();
        if (rows != axes.front().size() ||
            (rows != system.n() && rows != system.size() && rows * dimension != system.n())) {
            throw InputError(
                fmt::format("the coordinates have {} rows. They need one for each of the {} unknowns of A, "
                            "for each node of {} "
                            "unknowns, or for each of the {} rows of K",
                            rows, system.n(), dimension, system.size()));
        }
        of_A.push_back(rows == system.size() ? system.layout.solution_from_user(axis).head(system.n())
                                             : axis);
        if (!of_A.back().allFinite()) throw InputError("the coordinates hold NaN or Inf");
    }
    system.coordinates = std::move(of_A);
}

}  // namespace saddlebench
