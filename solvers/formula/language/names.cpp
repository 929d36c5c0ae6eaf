#include <saddlebench/solvers/formula/language/names.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench::formula {
namespace {

constexpr Part of_A{Part::Kind::first_block};
constexpr Part of_constraints{Part::Kind::second_block};

constexpr std::array<NamedMatrix, 11> named_matrices{
    {{schur_diagonal_name, of_constraints, of_constraints, false},
     {small_blocks_name, of_constraints, of_constraints, false},
     {fitting_blocks_name, of_constraints, of_constraints, false},
     {"Sviscous", of_constraints, of_constraints},
     {"Gflow", of_A, of_A},
     {"Drag", of_constraints, of_constraints},
     {"Convection", of_constraints, of_constraints},
     {"Slocal", of_constraints, of_constraints},
     {"Gmass", of_A, of_A},
     {"States", of_A, of_constraints},
     {"Sfile", of_constraints, of_constraints}}};

/// A name such as A, K12 or B1, where A is on the first of these parts, and D on the second.
std::optional<BlockName> standard_block(std::string_view name, Part first, Part second) {
    using enum Part::Kind;
    if (name.find_first_not_of("123456789", 1) != std::string_view::npos) return std::nullopt;
    const std::size_t digits = name.size() - 1;
    const auto part = [&](Part::Kind kind, std::size_t digit) {
        return digits == 0 ? first : Part{kind, name[digit] - '1'};
    };
    if (name.front() == 'K' && digits == 2) return BlockName{part(field, 1), part(field, 2)};
    if (name.front() == 'A' && (digits == 0 || digits == 2))
        return BlockName{part(component, 1), part(component, 2)};
    if (name.front() == 'B' && digits <= 1) return BlockName{part(component, 1), second, true};
    if (name.front() == 'C' && digits <= 1) return BlockName{second, part(component, 1), false, -1};
    return name == "D" ? std::optional(BlockName{second, second}) : std::nullopt;
}

std::optional<Extent> size_of(Part part, const Outline& outline) {
    if (part.kind == Part::Kind::first_block) return outline.n;
    const bool is_field = part.kind == Part::Kind::field;
    if (outline.m && outline.m->global == 0 && (part == of_constraints || (is_field && part.index > 0)))
        throw InputError(
            "K has no constraints, since no split was found. Give `split`, with the size of A or the "
            "constraint rows");
    if (part == of_constraints) return outline.m;
    const std::vector<Extent>& sizes = is_field ? outline.fields : outline.components;
    if (part.index < std::ssize(sizes)) return sizes[part.index];
    if (sizes.empty() && !outline.is_complete) return std::nullopt;
    if (is_field)
        throw InputError(fmt::format("the system has {} fields; `fields` can name more", sizes.size()));
    throw InputError(fmt::format("A has {} component{}; `aux` components=FILE can name them",
                                 std::max<std::size_t>(sizes.size(), 1), sizes.size() > 1 ? "s" : ""));
}

Shape shape_in(const Formula& formula, const Outline& outline, const Blocks& blocks,
               const std::string& name) {
    std::vector<std::string> known{"A", "B", "C", "D", "K", "I"};
    for (const auto& [other, shape] :
         outline.auxiliary.value_or(std::vector<std::pair<std::string, Shape>>())) {
        if (other == name && !blocks.bound(name))
            return acts_on_both_parts(formula, outline, shape)
                       ? Shape{*shape.rows + *shape.rows, *shape.columns + *shape.columns}
                       : shape;
        known.push_back(other);
    }
    if (name == "K")
        return outline.n && outline.m ? Shape{*outline.n + *outline.m, *outline.n + *outline.m} : Shape();
    if (const std::optional<BlockName> block = blocks.named(name)) {
        const Shape stored{size_of(block->rows, outline), size_of(block->columns, outline)};
        return block->is_transposed ? Shape{stored.columns, stored.rows} : stored;
    }
    const NamedMatrix* made = named_matrix(name);
    if (made != nullptr && (outline.has_analysis || !made->needs_the_analysis))
        return {size_of(made->rows, outline), size_of(made->columns, outline)};
    if (!outline.auxiliary) return {};
    std::ranges::sort(known);
    known.erase(std::unique(known.begin(), known.end()), known.end());
    throw InputError(
        fmt::format("this method needs the auxiliary matrix {0}, and the system has only {1}. Give `aux` "
                    "{0}=FILE, or define it in the formula",
                    name, fmt::join(known, ", ")));
}

void require_as_many_blocks(const Formula& formula, const Blocks& blocks, const Outline& outline) {
    const std::size_t rows = formula.given.size();
    const bool has_components = outline.components.size() + 1 == rows && outline.fields.size() == 2;
    const bool may_have_them = !outline.is_complete && outline.fields.size() == 2;
    if (blocks.division().front().kind != Part::Kind::component || has_components || may_have_them) return;
    fail_at(formula.text, formula.place_of_given,
            fmt::format("this K has {} block rows, and the system has {} field{}; `fields` can name them",
                        rows, outline.fields.size(), outline.fields.size() == 1 ? "" : "s"));
}

}  // namespace

const NamedMatrix* named_matrix(std::string_view name) {
    const auto* const found = std::ranges::find(named_matrices, name, &NamedMatrix::name);
    return found != named_matrices.end() ? found : nullptr;
}

bool is_of_the_usual_form(const std::string& name) {
    const std::optional<BlockName> block = standard_block(name, of_A, of_constraints);
    return block && block->rows == of_constraints;
}

std::optional<Part> part_of_auxiliary(std::string_view name) {
    if (name == "Mp" || name == "Ap" || name == "Fp") return of_constraints;
    return name == "Mu" ? std::optional(of_A) : std::nullopt;
}

bool keeps_normalised_sign(std::string_view auxiliary, const Formula& formula) {
    return formula.form == Form::usual && part_of_auxiliary(auxiliary);
}

Blocks::Blocks(const Formula& formula, std::size_t fields) : formula_(formula) {
    const std::size_t rows = formula.given.empty() ? std::max<std::size_t>(fields, 1) : formula.given.size();
    const bool by_fields = formula.form != Form::usual && (fields == 0 || fields == rows);
    if (!by_fields && (formula.form == Form::usual || rows == 2)) {
        division_ = {of_A, of_constraints};
        return;
    }
    for (int k = 0; k < static_cast<int>(rows); ++k)
        division_.push_back({by_fields ? Part::Kind::field : Part::Kind::component, k});
    if (!by_fields) division_.back() = of_constraints;
}

std::optional<BlockName> Blocks::bound(std::string_view name) const {
    for (std::size_t i = 0; i < formula_.given.size(); ++i) {
        for (std::size_t j = 0; j < formula_.given.size(); ++j) {
            if (const GivenBlock& block = formula_.given[i][j]; block.binds && block.name == name)
                return BlockName{division_[i], division_[j], block.is_transposed, block.sign,
                                 block.is_conjugated};
        }
    }
    return std::nullopt;
}

std::optional<BlockName> Blocks::named(std::string_view name) const {
    if (const std::optional<BlockName> block = bound(name)) return block;
    return are_fields() ? standard_block(name, {Part::Kind::field, 0}, {Part::Kind::field, 1})
                        : standard_block(name, of_A, of_constraints);
}

bool Blocks::has_name_of(Part::Kind kind) const {
    return std::ranges::any_of(formula_.matrices, [&](const std::string& name) {
        const std::optional<BlockName> block = standard_block(name, of_A, of_constraints);
        return block && !bound(name) && (block->rows.kind == kind || block->columns.kind == kind);
    });
}

std::vector<std::string> Outline::auxiliary_names() const {
    std::vector<std::string> names;
    for (std::size_t k = 0; auxiliary && k < auxiliary->size(); ++k) names.push_back((*auxiliary)[k].first);
    return names;
}

Formula with_own_names(Formula formula, const std::vector<std::string>& auxiliary) {
    const auto is_own = [&](const std::string& name) { return std::ranges::count(auxiliary, name) > 0; };
    if (!formula.usual_names.empty() && std::ranges::all_of(formula.usual_names, is_own))
        formula.form = Form::users;
    return formula;
}

bool acts_on_both_parts(const Formula& formula, const Outline& outline, const Shape& shape) {
    return outline.blocks_are_parts && !formula.has_blocks && formula.given.empty() && shape.rows &&
           shape.columns && shape.rows == outline.n && shape.columns == outline.n;
}

Surroundings surroundings_of(const Formula& formula, const Outline& outline) {
    const Blocks blocks(formula, outline.fields.size());
    require_as_many_blocks(formula, blocks, outline);
    Surroundings surroundings{
        .shape_of = [&formula, outline,
                     blocks](const std::string& name) { return shape_in(formula, outline, blocks, name); },
        .constraints = outline.m,
        .is_complete = outline.is_complete};
    if (!outline.n || !outline.m) return surroundings;
    surroundings.size = *outline.n + *outline.m;
    const bool by_fields = blocks.are_ordered_by(Part::Kind::field);
    const bool are_alike = outline.fields_follow_the_blocks && !outline.fields.empty();
    std::vector<Extent> by_components = outline.components;
    by_components.push_back(*outline.m);
    if (by_fields || are_alike) surroundings.divisions.push_back(outline.fields);
    if (!by_fields || are_alike)
        surroundings.divisions.insert(surroundings.divisions.end(),
                                      {{*outline.n, *outline.m}, by_components});
    return surroundings;
}

}  // namespace saddlebench::formula
