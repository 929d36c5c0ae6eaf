#include <saddlebench/solvers/formula/steps/operands.hpp>

#include <algorithm>
#include <numeric>

#include <saddlebench/solvers/formula/steps/entrywise.hpp>
#include <saddlebench/solvers/formula/steps/named_matrices.hpp>

namespace saddlebench::formula {
namespace {

bool is_set(const std::vector<bool>& flags, Index i) {
    return !flags.empty() && flags[i];
}

}  // namespace

Operands::Operands(Engine& engine, const Formula& formula)
    : engine_(engine),
      formula_(formula),
      unknowns_(engine.unknowns()),
      outline_(outline_of_fields()),
      blocks_(formula, outline_.fields.size()) {
    outline_.auxiliary.emplace();
    for (const std::string& name : engine.auxiliary_names()) {
        Shape shape;
        if (std::ranges::count(formula.matrices, name) > 0 && !blocks_.bound(name)) {
            const Stored& M = *(auxiliary_[name] = engine.auxiliary(name)).matrix;
            shape = {M.rows, M.columns};
            if (blocks_.named(name) && !auxiliary_[name].is_of_the_problem)
                engine.note(
                    {NoteCode::other, name + " in the formula is your auxiliary matrix, and no block of K"});
        }
        outline_.auxiliary->emplace_back(name, shape);
    }
    if (blocks_.are_ordered_by(Part::Kind::component)) find_components();
    if (blocks_.are_ordered_by(Part::Kind::field) || blocks_.are_ordered_by(Part::Kind::component))
        find_order();
    if (formula.form != Form::usual) negated_ = unknowns_.negated;
}

int Operands::field_at(int position) const {
    return !unknowns_.fields.empty() ? unknowns_.fields[position] : position < unknowns_.n.local ? 0 : 1;
}

std::vector<Extent> Operands::sizes_by(const std::vector<int>& labels) {
    const double last = engine_.largest_of(labels.empty() ? -1 : std::ranges::max(labels));
    std::vector<Extent> sizes;
    for (int label = 0; label <= static_cast<int>(last); ++label)
        sizes.push_back(engine_.extent_of(std::ranges::count(labels, label)));
    return sizes;
}

Outline Operands::outline_of_fields() {
    Outline outline{
        .n = unknowns_.n, .m = unknowns_.m, .has_analysis = engine_.has_analysis(), .is_complete = true};
    std::vector<int> fields(unknowns_.n.local + unknowns_.m.local);
    for (int i = 0; i < std::ssize(fields); ++i) fields[i] = field_at(i);
    outline.fields = sizes_by(fields);
    for (int field = 0; field < std::ssize(outline.fields); ++field) {
        const bool is_in_A = std::ranges::count(std::span(fields).first(unknowns_.n.local), field) > 0;
        block_of_field_.push_back(engine_.largest_of(is_in_A ? 1 : 0) > 0 ? Unknowns::first
                                                                          : Unknowns::second);
    }
    const std::vector<int>& places = unknowns_.complex_places;
    outline.blocks_are_parts = !places.empty() && std::ranges::is_sorted(places);
    outline.fields_follow_the_blocks = std::ranges::is_sorted(block_of_field_);
    return outline;
}

void Operands::find_components() {
    components_ = engine_.components();
    // Where A is the first field, the other fields of the first block have none.
    for (int i = 0; blocks_.are_fields() && i < std::ssize(components_); ++i) {
        if (field_at(i) != 0) components_[i] = -1;
    }
    outline_.components = sizes_by(components_);
}

void Operands::find_order() {
    const bool by_fields = blocks_.are_ordered_by(Part::Kind::field);
    const auto rank = [&](int i) {
        const int block = i < unknowns_.n.local ? 0 : 1;
        return std::pair(by_fields ? field_at(i) : block, i < std::ssize(components_) ? components_[i] : 0);
    };
    order_.resize(unknowns_.n.local + unknowns_.m.local);
    std::iota(order_.begin(), order_.end(), 0);
    if (engine_.largest_of(std::ranges::is_sorted(order_, {}, rank) ? 0 : 1) == 0)
        order_ = std::vector<int>();
    std::ranges::stable_sort(order_, {}, rank);
}

void Operands::take_fit(const std::vector<bool>& negates, std::vector<std::vector<double>> coefficients) {
    coefficients_ = std::move(coefficients);
    made_.clear();
    for (std::size_t k = 0; k < negates.size(); ++k) {
        if (!negates[k]) continue;
        negated_.resize(unknowns_.n.local + unknowns_.m.local);
        for (const int i : positions_of(blocks_.division()[k])) negated_[i].flip();
    }
    if (engine_.largest_of(std::ranges::count(negated_, true) > 0 ? 1 : 0) == 0) negated_.clear();
}

Unknowns Operands::block_of(Part part) const {
    if (part.kind == Part::Kind::field) return block_of_field_.at(part.index);
    return part.kind == Part::Kind::second_block ? Unknowns::second : Unknowns::first;
}

std::vector<int> Operands::positions_of(Part part) const {
    const bool is_first = block_of(part) == Unknowns::first;
    std::vector<int> positions;
    for (int k = 0; k < unknowns_.n.local + unknowns_.m.local; ++k) {
        const int i = order_.empty() ? k : order_[k];
        if ((i < unknowns_.n.local) != is_first ||
            (part.kind == Part::Kind::field && field_at(i) != part.index))
            continue;
        if (part.kind != Part::Kind::component || components_[i] == part.index) positions.push_back(i);
    }
    return positions;
}

Matrix Operands::selection(Part part, const std::vector<bool>& negated) {
    const bool is_first = block_of(part) == Unknowns::first;
    const Extent block = is_first ? unknowns_.n : unknowns_.m;
    const bool is_a_block = part.kind == Part::Kind::first_block || part.kind == Part::Kind::second_block;
    if (engine_.largest_of(is_a_block && order_.empty() && negated.empty() ? 0 : 1) == 0) return nullptr;
    const std::vector<int> positions = positions_of(part);
    const bool is_identity = std::ssize(positions) == block.local && std::ranges::is_sorted(positions) &&
                             std::ranges::none_of(positions, [&](int i) { return is_set(negated, i); });
    if (engine_.largest_of(is_identity ? 0 : 1) == 0) return nullptr;
    const Index offset = block.first - (is_first ? 0 : unknowns_.n.local);
    return engine_.from_rows(engine_.extent_of(std::ssize(positions)), block,
                             [&](Index row, const EntrySink& add) {
                                 add(positions[row] + offset, is_set(negated, positions[row]) ? -1 : 1);
                             });
}

Matrix Operands::restricted(Matrix M, const Matrix& rows, const Matrix& columns) {
    if (rows) M = engine_.product(*rows, *M, "a block of K");
    return columns ? engine_.product(*M, *engine_.transposed(*columns), "a block of K") : M;
}

Matrix Operands::block(Part rows, Part columns, double sign) {
    const bool is_upper = block_of(rows) == Unknowns::first;
    const bool is_left = block_of(columns) == Unknowns::first;
    using enum Engine::Block;
    Matrix M = engine_.block(is_upper ? (is_left ? A : Bt) : (is_left ? C : D));
    const Matrix of_rows = selection(rows, negated_);
    M = restricted(M, of_rows, selection(columns));
    return linear_combination(engine_, M->rows, M->columns, 0, {{!is_upper && is_left ? -sign : sign, M}});
}

Matrix Operands::stored_auxiliary(const std::string& name) {
    const Auxiliary& auxiliary = auxiliary_.at(name);
    const Matrix& given = auxiliary.matrix;
    const double sign = auxiliary.is_negated && !keeps_normalised_sign(name, formula_) ? -1 : 1;
    const Matrix M = linear_combination(engine_, given->rows, given->columns, 0, {{sign, given}});
    if (acts_on_both_parts(formula_, outline_, {M->rows, M->columns}))
        return engine_.joined({{M, nullptr}, {nullptr, M}}, {M->rows, M->rows}, {M->rows, M->rows});
    const Extent all = unknowns_.n + unknowns_.m;
    // One as large as K has the signs of the user's K, and its rows are negated with those.
    const auto in_order = [&](Extent size, bool has_signs) -> Matrix {
        if (size == all) {
            return engine_.from_rows(all, all, [&](Index row, const EntrySink& add) {
                const Index i = order_.empty() ? row : order_[row];
                add(all.first + i, has_signs && is_set(unknowns_.negated, i) != is_set(negated_, i) ? -1 : 1);
            });
        }
        if (size == unknowns_.n && auxiliary.block != Unknowns::second)
            return selection({Part::Kind::first_block});
        return size == unknowns_.m ? selection({Part::Kind::second_block}) : nullptr;
    };
    const Matrix of_rows = in_order(M->rows, M->columns == all);
    return restricted(M, of_rows, in_order(M->columns, false));
}

std::optional<BlockName> Operands::block_name(const std::string& name) const {
    return auxiliary_.contains(name) ? std::nullopt : blocks_.named(name);
}

bool Operands::is_stored_transposed(const std::string& name) const {
    return block_name(name).value_or(BlockName()).is_transposed;
}

bool Operands::is_its_own_transpose(const std::string& name) {
    const BlockName at = block_name(name).value_or(BlockName());
    // A real form needs to know whose unknowns the columns are. A square B is not asked, which would form it.
    if (at.is_transposed || (at.rows != at.columns && !unknowns_.complex_places.empty())) return false;
    return engine_.is_symmetric(*matrix(name, false));
}

Matrix Operands::stored(const std::string& name) {
    if (const std::optional<BlockName> at = block_name(name)) {
        Matrix M = block(at->rows, at->columns, at->sign);
        if (!at->is_conjugated) return M;
        return conjugate_of(engine_, M, complex_side({at->rows}, M->rows),
                            complex_side({at->columns}, M->columns));
    }
    if (auxiliary_.contains(name)) return stored_auxiliary(name);
    const Matrix M = make_named_matrix(engine_, name);
    const Matrix of_rows = selection(named_matrix(name)->rows);
    return restricted(M, of_rows, selection(named_matrix(name)->columns));
}

Matrix Operands::matrix(const std::string& name, bool transposed) {
    if (const auto made = made_.find({name, transposed}); made != made_.end()) return made->second;
    Matrix M = transposed != is_stored_transposed(name) ? engine_.transposed(*matrix(name, !transposed))
                                                        : stored(name);
    return made_[{name, transposed}] = std::move(M);
}

/// In the names that the formula itself has for it, so that like terms meet.
Expression Operands::block_of_K(std::size_t i, std::size_t j, Algebra& algebra) {
    const auto in_fields = [&] {
        return named("K" + std::to_string(i + 1) + std::to_string(j + 1), algebra);
    };
    if (blocks_.has_name_of(Part::Kind::field)) return in_fields();
    if (formula_.form == Form::stated) {
        const GivenBlock& given = formula_.given[i][j];
        const Extent rows = engine_.extent_of(std::ssize(positions_of(blocks_.division()[i])));
        if (given.name.empty())
            return {rows, engine_.extent_of(std::ssize(positions_of(blocks_.division()[j])))};
        Expression block = given.name == "I" ? identity(rows) : named(given.name, algebra);
        if (given.is_transposed) block = algebra.transposed(block);
        return Scalar{coefficients_[i][j]} * (given.is_conjugated ? algebra.conjugate(block) : block);
    }
    const bool has_name = formula_.form == Form::usual || (i == 0 && j < 2);
    const std::string name(1, "ABCD"[has_name ? 2 * i + j : 0]);
    if (!has_name || auxiliary_.contains(name)) return in_fields();
    const Expression block = named(name, algebra);
    return name == "B" ? algebra.transposed(block) : Scalar{name == "C" ? -1.0 : 1.0} * block;
}

Expression Operands::whole_K(Algebra& algebra) {
    const bool by_fields = blocks_.has_name_of(Part::Kind::field) || unknowns_.m.global == 0;
    Grid cells(by_fields ? outline_.fields.size() : blocks_.division().size());
    for (std::size_t i = 0; i < cells.size(); ++i) {
        for (std::size_t j = 0; j < cells.size(); ++j) cells[i].push_back(block_of_K(i, j, algebra));
    }
    return algebra.blocks(std::move(cells));
}

Expression Operands::named(const std::string& name, Algebra& algebra) {
    if (!auxiliary_.contains(name)) {
        if (name == "K") return whole_K(algebra);
        if (formula_.form == Form::usual && !auxiliary_.contains("D") && is_all_of_D(engine_, name))
            return named("D", algebra);
        const bool has_two_names = formula_.form == Form::users && blocks_.has_name_of(Part::Kind::field);
        if (has_two_names && name == "A") return named("K11", algebra);
        if (has_two_names && name == "B") return algebra.transposed(named("K12", algebra));
    }
    const bool is_transposed = is_stored_transposed(name);
    const Matrix M = matrix(name, is_transposed);
    const auto [rows, columns] =
        is_transposed ? std::pair(M->columns, M->rows) : std::pair(M->rows, M->columns);
    return has_entries(engine_, *M) ? algebra.operand(name, rows, columns) : Expression{rows, columns};
}

std::vector<Part> Operands::parts_of_columns(const Expression& matrix) const {
    const auto of_operand = [&](const Factor& operand) -> std::vector<Part> {
        if (const std::optional<BlockName> at = block_name(operand.name))
            return {operand.transposed != at->is_transposed ? at->rows : at->columns};
        if (const NamedMatrix* made = named_matrix(operand.name))
            return {operand.transposed ? made->rows : made->columns};
        const Unknowns block = auxiliary_.at(operand.name).block;
        if (block == Unknowns::unsaid || operand.rows == unknowns_.n + unknowns_.m) return {};
        return {{block == Unknowns::first ? Part::Kind::first_block : Part::Kind::second_block}};
    };
    for (const Term& term : matrix.terms) {
        if (term.factors.empty()) continue;
        const Factor& last = *term.factors.back();
        std::vector<Part> parts =
            last.kind == Factor::Kind::operand ? of_operand(last) : parts_of_columns(last.inner);
        for (std::size_t j = 0; !last.cells.empty() && j < last.cells.front().size(); ++j) {
            std::vector<Part> column;
            for (auto row = last.cells.begin(); row != last.cells.end() && column.empty(); ++row)
                column = parts_of_columns((*row)[j]);
            if (column.empty()) parts.clear();
            if (column.empty()) break;
            parts.insert(parts.end(), column.begin(), column.end());
        }
        if (!parts.empty()) return parts;
    }
    return {};
}

ComplexSide Operands::side_of_size(Extent size) const {
    const bool is_of_A = size == unknowns_.n && (size != unknowns_.m || outline_.blocks_are_parts);
    return complex_side(is_of_A ? std::vector{Part{Part::Kind::first_block}} : std::vector<Part>(), size);
}

ComplexSide Operands::complex_side(const std::vector<Part>& parts, Extent size) const {
    const std::vector<int>& of_all = unknowns_.complex_places;
    if (of_all.empty()) return {};
    std::vector<int> places;
    for (const Part part : parts) {
        for (const int i : positions_of(part)) places.push_back(of_all[i]);
    }
    for (Index k = 0; parts.empty() && size.global == std::ssize(of_all) && k < size.global; ++k)
        places.push_back(of_all[order_.empty() ? k : order_[k]]);
    if (!places.empty()) return {places, std::ssize(of_all) / 2};
    // Any other matrix has all of its real parts first.
    places.resize(size.global - size.global % 2);
    std::iota(places.begin(), places.end(), 0);
    return size.global % 2 == 0 ? ComplexSide(places, size.global / 2) : ComplexSide();
}

}  // namespace saddlebench::formula
