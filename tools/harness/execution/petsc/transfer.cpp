#include "tools/harness/execution/petsc/transfer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <map>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/io.hpp>
#include <saddlebench/matrices/structure/complex.hpp>
#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/kernels/machine/stopwatch.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/structure/groups.hpp>
#include <saddlebench/solvers/structure/modes/modes.hpp>
#include <saddlebench/solvers/structure/scaling.hpp>

#include "tools/harness/experiments/petsc/stock_options.hpp"

namespace saddlebench::launcher {
namespace {

/// PETSc's binary form: big-endian, with 32-bit indices.
class PetscWriter {
  public:
    explicit PetscWriter(const std::filesystem::path& path) : path_(path), file_(path, std::ios::binary) {}

    void matrix(const SparseMatrix& M, double sign) {
        constexpr Index matrix_class = 1211216;
        for (const Index value : {matrix_class, M.rows(), M.cols(), M.nonZeros()})
            put(static_cast<int>(value));
        for (Index i = 0; i < M.rows(); ++i) put(M.outerIndexPtr()[i + 1] - M.outerIndexPtr()[i]);
        for (Index i = 0; i < M.nonZeros(); ++i) put(M.innerIndexPtr()[i]);
        for (Index i = 0; i < M.nonZeros(); ++i) put(sign * M.valuePtr()[i]);
    }

    /// The first n entries as one vector, and the rest as another.
    void fields(const Vector& x, Index n) {
        constexpr int vector_class = 1211214;
        for (const ConstSpan part : {view(x).first(n), view(x).subspan(n)}) {
            put(vector_class);
            put(static_cast<int>(part.size()));
            for (const double value : part) put(value);
        }
    }

    template <class Label>
    void labels(std::span<const Label> values, Index n) {
        fields(Eigen::Map<const Eigen::VectorX<Label>>(values.data(), std::ssize(values))
                   .template cast<double>(),
               n);
    }

    void close() {
        file_.close();
        if (!file_) throw SolverError(fmt::format("cannot write {}; TMPDIR sets the folder", path_.string()));
    }

  private:
    template <class Number>
    void put(Number value) {
        auto bytes = std::bit_cast<std::array<char, sizeof value>>(value);
        if (std::endian::native == std::endian::little) std::reverse(bytes.begin(), bytes.end());
        file_.write(bytes.data(), bytes.size());
    }

    std::filesystem::path path_;
    std::ofstream file_;
};

/// The d for which unknown i is of component i mod d, or else 1.
int block_size_of(const std::vector<int>& components) {
    if (components.empty()) return 1;
    const auto size = static_cast<std::size_t>(
        std::find(components.begin() + 1, components.end(), components[0]) - components.begin());
    const bool repeats =
        components.size() % size == 0 && size < components.size() &&
        std::equal(components.begin() + static_cast<Index>(size), components.end(), components.begin());
    return repeats ? static_cast<int>(size) : 1;
}

/// Mp, where the options ask PETSc for the user's approximation of the Schur complement.
const SparseMatrix* users_schur_matrix(const harness::Cell& cell, const System& system) {
    const Words words =
        cell.petsc_options.empty() ? Words() : checked_stock_options(lower_case(cell.petsc_options));
    const Words request{"-pc_fieldsplit_schur_precondition", "user"};
    if (std::search(words.begin(), words.end(), request.begin(), request.end()) == words.end())
        return nullptr;
    return &required_auxiliary(system, "Mp");
}

/// What the cell's formulas need beside K and f.
struct Attachments {
    std::map<std::string, Vector> vectors;
    std::map<std::string, SparseMatrix> matrices;
};

std::vector<Index> sizes_of_fields_inside_blocks(const System& system) {
    std::vector<Index> sizes;
    for (int field = 0; !system.fields.empty() && field < system.field_count(); ++field) {
        const Index size = std::ranges::count(system.fields, field);
        const bool is_in_A = std::ranges::find(system.fields, field) - system.fields.begin() < system.n();
        if (size < (is_in_A ? system.n() : system.m())) sizes.push_back(size);
    }
    return sizes;
}

Attachments attachments_for(const Candidate& method, const WorkingSystem& working) {
    const System& system = working.system();
    const std::vector<formula::Formula> formulas = formulas_of(resolved(method.cell));
    Attachments attached{.matrices = method.found};
    if (formulas.empty()) return attached;
    const auto attach = [&](const char* name, const auto& labels, const auto& value) {
        if (labels.empty()) return;
        Vector& vector = attached.vectors[name] = Vector::Zero(system.size());
        for (Index i = 0; i < std::ssize(labels); ++i) vector[i] = value(labels[i]);
    };
    attach("fields", system.fields, std::identity());
    attach("signs", system.layout.negated_row, [](bool is_negated) { return is_negated ? -1 : 1; });
    attach("components", method.components, std::identity());
    const std::vector<Index> inner_fields = sizes_of_fields_inside_blocks(system);
    // The ranks share a matrix of n or m rows as they do that block. A field inside a block is shared
    // otherwise.
    const auto is_a_block = [&](Index size, bool may_be_of_a_field) {
        const bool is_of_a_field_too = may_be_of_a_field && std::ranges::count(inner_fields, size) > 0;
        return method.cell.ranks == 1 || ((size == system.n() || size == system.m()) && !is_of_a_field_too);
    };
    std::vector<std::string> names;
    for (const auto& [name, auxiliary] : system.auxiliary) names.push_back(name);
    for (const formula::Formula& written : formulas) {
        const formula::Formula one = with_own_names(written, names);
        if (formula::Blocks(one, system.field_count()).are_ordered_by(formula::Part::Kind::component))
            attach("components", components_of(working.given()), std::identity());
        for (const std::string& name : one.matrices) {
            const auto found = system.auxiliary.find(name);
            if (found == system.auxiliary.end() || formula::Blocks(one).bound(name)) continue;
            const auto& [field, given, is_negated, is_of_the_problem] = found->second;
            if (!is_a_block(given.rows(), is_of_the_problem) || !is_a_block(given.cols(), is_of_the_problem))
                throw InputError(
                    fmt::format("several ranks cannot share {}, since it is not of the size of A or of the "
                                "constraints alone. Name the blocks of K, as in K23, or use one rank",
                                name));
            attached.matrices[name] = (is_negated && !keeps_normalised_sign(name, one) ? -1.0 : 1.0) * given;
        }
    }
    return attached;
}

template <class Map>
std::string names_of(const Map& map) {
    std::string names;
    for (const auto& [name, value] : map) names += (names.empty() ? "" : ",") + name;
    return names;
}

void write_for_worker(const System& system, const Scaling& scaling, const Groups& groups,
                      const SparseMatrix* Mp, const Attachments& attached,
                      const std::filesystem::path& path) {
    PetscWriter out(path);
    out.matrix(system.A, 1);
    out.matrix(system.Bt, 1);
    out.matrix(system.C, -1);
    out.matrix(system.D, 1);
    out.fields(system.layout.rhs_from_user(system.rhs), system.n());
    if (system.solution) out.fields(system.layout.solution_from_user(*system.solution), system.n());
    out.fields(scaling.rows, system.n());
    out.fields(scaling.columns, system.n());
    if (Mp != nullptr) out.matrix(*Mp, 1);
    if (!system.fields.empty()) out.labels<int>(system.fields, system.n());
    out.labels(groups.labels(), system.n());
    out.labels(groups.hosts(), system.n());
    for (const auto& [name, vector] : attached.vectors) out.fields(vector, system.n());
    for (const auto& [name, matrix] : attached.matrices) out.matrix(matrix, 1);
    out.close();
}

Words arguments_for(const Groups& groups, const System& system, const Scaling& scaling) {
    const Vector f = system.layout.rhs_from_user(system.rhs);
    const std::vector<double> sizes = groups.sizes(scaling, view(f));
    const auto listed = [](const auto& numbers) { return fmt::format("{}", fmt::join(numbers, ",")); };
    Words words{"-job_groups", listed(groups.fields()), "-job_group_sizes",
                listed(sizes), "-job_group_weights",    listed(weights_for(sizes))};
    if (!groups.boundary_values().empty()) words.emplace_back("-job_has_boundary_values");
    return words;
}

}  // namespace

std::filesystem::path Transfer::file(const char* name) {
    return (folder_ ? *folder_ : folder_.emplace()).path() / name;
}

Transfer::Transfer(const Candidate& method, const WorkingSystem* working, std::filesystem::path solution_file)
    : solution_file_(std::move(solution_file)) {
    const harness::Cell& cell = method.cell;
    if (working == nullptr) {
        arguments_ = generator_arguments(cell.problem.source).value();
    } else {
        system_ = &working->given();
        const Scaling& scaling = working->scaling();
        arguments_ = arguments_for(working->groups(), *system_, scaling);
        arguments_.insert(arguments_.end(), {"-job_has_scaling", "-job_system", file("system")});
        const SparseMatrix* Mp = users_schur_matrix(cell, *system_);
        const Attachments attached = attachments_for(method, *working);
        write_for_worker(*system_, scaling, working->groups(), Mp, attached, arguments_.back());
        if (!attached.vectors.empty())
            arguments_.insert(arguments_.end(), {"-job_vectors", names_of(attached.vectors)});
        if (!attached.matrices.empty())
            arguments_.insert(arguments_.end(), {"-job_matrices", names_of(attached.matrices)});
        if (Mp != nullptr) arguments_.emplace_back("-job_has_mp");
        if (!system_->fields.empty()) arguments_.emplace_back("-job_has_fields");
        if (!cell.petsc_options.empty())
            arguments_.insert(arguments_.end(),
                              {"-job_block_size", std::to_string(block_size_of(system_->components))});
        if (obvious_modes(*system_, scaling).is_constant_pressure)
            arguments_.emplace_back("-job_has_constant_pressure");
        if (system_->solution) arguments_.emplace_back("-job_has_solution");
    }
    if (!solution_file_.empty()) {
        worker_solution_ = file("solution");
        arguments_.insert(arguments_.end(), {"-job_solution", worker_solution_});
    }
}

std::vector<std::string> Transfer::notes() const {
    return system_ != nullptr ? system_->notes : std::vector<std::string>();
}

void Transfer::deliver_solution() const {
    if (solution_file_.empty()) return;
    const Vector x = read_vector(worker_solution_);
    if (system_ == nullptr) return write_solutions(solution_file_, {x}, ComplexForm::none);
    write_solutions(solution_file_, {system_->layout.solution_to_user(x)}, system_->complex_form);
}

}  // namespace saddlebench::launcher
