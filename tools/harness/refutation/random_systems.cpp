#include "tools/harness/refutation/random_systems.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/solvers/structure/properties.hpp>
#include <saddlebench/solvers/structure/rounding.hpp>

namespace saddlebench::harness {
namespace {

/// The blocks of the user's K, field by field.
std::vector<SparseMatrix> blocks_of_fields(const System& system, const std::vector<Index>& sizes) {
    std::vector<int> field(system.size()), place(system.size()), next(sizes.size());
    for (Index i = 0; i < system.size(); ++i) field[system.layout.user_position(i)] = system.field_at(i);
    for (std::size_t i = 0; i < field.size(); ++i) place[i] = next[field[i]]++;
    std::vector<std::vector<Eigen::Triplet<double>>> entries(sizes.size() * sizes.size());
    for_all_entries(user_matrix(system), [&](int i, int j, double value) {
        entries[field[i] * sizes.size() + field[j]].emplace_back(place[i], place[j], value);
    });
    std::vector<SparseMatrix> blocks;
    for (const auto& list : entries)
        blocks.emplace_back(sizes[blocks.size() / sizes.size()], sizes[blocks.size() % sizes.size()])
            .setFromTriplets(list.begin(), list.end());
    return blocks;
}

std::optional<double> factor_between(const SparseMatrix& X, const SparseMatrix& Y) {
    if (X.rows() != Y.rows() || X.cols() != Y.cols() || Y.nonZeros() == 0) return std::nullopt;
    const double factor = X.cwiseProduct(Y).sum() / Y.squaredNorm();
    return SparseMatrix(X - factor * Y).norm() <= file_rounding * X.norm() ? std::optional(factor)
                                                                           : std::nullopt;
}

/// Few values make exact coincidences, such as a singular matrix, and many make a general one.
Eigen::MatrixXi whole_numbers(int rows, int columns, RandomNumbers& random) {
    const int reach = std::array{1, 1, 2, 9}.at(random.below(4));
    Eigen::MatrixXi M(rows, columns);
    for (int& entry : M.reshaped()) entry = random.below(2 * reach + 1) - reach;
    return M;
}

Eigen::MatrixXi positive_definite(int size, bool is_symmetric, RandomNumbers& random) {
    Eigen::MatrixXi M = (1 + random.below(2)) * Eigen::MatrixXi::Identity(size, size);
    const Eigen::MatrixXi G = whole_numbers(size, size, random);
    if (random.below(4) > 0) M += G.lazyProduct(G.transpose());
    const Eigen::MatrixXi S = whole_numbers(size, size, random);
    if (!is_symmetric) M += S - S.transpose();
    return M;
}

std::string in_brackets(const Eigen::MatrixXi& M) {
    std::string text;
    for (Index i = 0; i < M.rows(); ++i) {
        for (Index j = 0; j < M.cols(); ++j)
            text += fmt::format("{}{}", j > 0 ? ", " : i > 0 ? "; " : "", M(i, j));
    }
    return '[' + text + ']';
}

}  // namespace

RandomSystems::RandomSystems(const System& model, const std::set<std::string>& names)
    : field_sizes_(model.field_count()) {
    if (model.complex_form == ComplexForm::stacked) throw InputError("the problem is complex");
    if (model.m() == 0) throw InputError("the problem has only one field");
    for (Index i = 0; i < model.size(); ++i) ++field_sizes_[model.field_at(i)];
    const int fields = model.field_count();
    frees_C_ = fields == 2 && names.contains("C") && !model.auxiliary.contains("C");

    std::vector<SparseMatrix> seen;
    for (SparseMatrix& block : blocks_of_fields(model, field_sizes_)) {
        const int i = static_cast<int>(seen.size()) / fields;
        const int j = static_cast<int>(seen.size()) % fields;
        add({i + j == 0                 ? "A"
             : i + 2 * j == 2 && i == 0 ? "B'"
                                        : fmt::format("Block{}{}", i + 1, j + 1),
             i, j},
            std::move(block), seen);
    }
    // By that name it would be a matrix of the problem, which keeps its sign.
    if (frees_C_ && model.layout.negated_row.empty()) parts_[2].name = "-C";
    for (const auto& [name, auxiliary] : model.auxiliary) {
        if (!names.contains(name)) continue;
        const auto field_of = [&, &matrix = name](Index size) {
            const auto found = std::ranges::find(field_sizes_, size);
            if (found == field_sizes_.end()) throw InputError(matrix + " has the size of no field");
            return static_cast<int>(found - field_sizes_.begin());
        };
        add({name, field_of(auxiliary.matrix.rows()), field_of(auxiliary.matrix.cols())},
            SparseMatrix((auxiliary.is_negated ? -1.0 : 1.0) * auxiliary.matrix), seen);
    }
}

void RandomSystems::add(Part part, SparseMatrix entries, std::vector<SparseMatrix>& seen) {
    part.is_zero = entries.nonZeros() == 0;
    if (part.rows == part.columns) {
        part.is_symmetric = is_symmetric(entries);
        part.sign = entries.diagonal().sum() < 0 ? -1 : 1;
    }
    for (std::size_t k = 0; k < seen.size() && !part.is_zero && !part.relation; ++k) {
        // Of a symmetric block, the transpose is what other systems of this form have.
        for (const bool is_transposed : {false, true}) {
            const auto factor =
                factor_between(entries, is_transposed ? SparseMatrix(seen[k].transpose()) : seen[k]);
            if (factor && !parts_[k].relation) part.relation = {k, is_transposed, *factor};
        }
    }
    if (part.relation &&
        factor_between(seen[part.relation->other], SparseMatrix(seen[part.relation->other].transpose())))
        parts_[part.relation->other].is_symmetric = true;
    parts_.push_back(std::move(part));
    seen.push_back(std::move(entries));
}

/// A field is no larger than one that it is smaller than in the model, and equal ones stay equal.
std::vector<int> RandomSystems::sizes(int largest, RandomNumbers& random) const {
    std::map<Index, int, std::greater<>> drawn;
    for (const Index size : field_sizes_) drawn[size] = 0;
    int last = 0;
    for (auto& [size, ours] : drawn) ours = last = last == 0 ? largest : 1 + random.below(last);
    std::vector<int> all;
    all.reserve(field_sizes_.size());
    for (const Index size : field_sizes_) all.push_back(drawn.at(size));
    return all;
}

std::string RandomSystems::written(const Relation& relation) const {
    std::string name = parts_[relation.other].name;
    double factor = relation.factor;
    if (name.starts_with('-')) {
        name.erase(0, 1);
        factor = -factor;
    }
    if (relation.is_transposed) name = name.ends_with('\'') ? name.substr(0, name.size() - 1) : name + '\'';
    const std::string multiple = fmt::format("{:.15g}", factor);
    return (multiple == "1" ? "" : multiple == "-1" ? "-" : multiple + '*') + name;
}

std::string RandomSystems::draw(int largest, RandomNumbers& random) const {
    const std::vector<int> size = sizes(largest, random);
    std::string before, K, after;
    for (std::size_t k = 0; k < parts_.size(); ++k) {
        const Part& part = parts_[k];
        const bool is_of_K = k < size.size() * size.size();
        const bool is_free_C = frees_C_ && k == 2;
        std::string name = part.name;
        std::string value;
        if (part.is_zero) {
            value = fmt::format("zeros({}, {})", size[part.rows], size[part.columns]);
        } else if (part.relation && !is_free_C) {
            value = written(*part.relation);
        } else if (is_free_C && random.below(2) == 0) {
            Relation like_B = part.relation.value_or(Relation{1, true, -1});
            like_B.factor *= std::array{1.0, 1.0, 0.5, 3.0}.at(random.below(4)) * (name == "-C" ? -1 : 1);
            value = written(like_B);
        } else {
            const bool is_definite = part.sign != 0 || part.is_symmetric;
            const Eigen::MatrixXi M =
                is_definite
                    ? (part.sign < 0 ? -1 : 1) * positive_definite(size[part.rows], part.is_symmetric, random)
                    : whole_numbers(size[part.rows], size[part.columns], random);
            value = in_brackets(name == "B'" ? Eigen::MatrixXi(M.transpose()) : M);
        }
        const bool is_inline = is_of_K && !is_free_C && (part.is_zero || part.relation);
        if (is_of_K) K += (k == 0 ? "" : part.columns == 0 ? "; " : ", ") + (is_inline ? value : name);
        std::erase_if(name, [](char letter) { return letter == '-' || letter == '\''; });
        if (!is_inline) (is_of_K ? before : after) += fmt::format("{} = {}; ", name, value);
    }
    return before + after + "K = [" + K + ']';
}

}  // namespace saddlebench::harness
