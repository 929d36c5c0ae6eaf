#include <saddlebench/matrices/sources/mat_system.hpp>

#include <cctype>
#include <set>

#include <saddlebench/matrices/formats/compress.hpp>
#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/matrices/structure/complex.hpp>
#include <saddlebench/matrices/support/refuse.hpp>

namespace saddlebench {
namespace {

/// W + iT from the left half of [W, -T; T, W].
formats::Entries complex_entries(const SparseMatrix& real_form) {
    formats::Entries entries{"K", real_form.rows() / 2, real_form.cols() / 2};
    for_all_entries(real_form, [&](int row, int column, double value) {
        if (column >= entries.columns) return;
        (row < entries.rows ? entries.list : entries.imaginary)
            .push_back({static_cast<int>(row % entries.rows), column, value});
    });
    return entries;
}

}  // namespace

formats::NamedEntries named_numbers(std::string name, const std::vector<int>& numbers) {
    const Vector column =
        Eigen::Map<const Eigen::VectorXi>(numbers.data(), std::ssize(numbers)).cast<double>();
    return {std::move(name), to_entries(std::vector{column})};
}

std::vector<formats::NamedEntries> carried_by(const System& system) {
    std::vector<formats::NamedEntries> carried;
    for (const auto& [name, auxiliary] : system.auxiliary)
        carried.push_back(
            {name, to_entries(SparseMatrix((auxiliary.is_negated ? -1 : 1) * auxiliary.matrix)), true});
    if (!system.components.empty()) carried.push_back(named_numbers("components", system.components));
    std::vector<Vector> modes = system.modes;
    for (Vector& mode : modes) mode = system.layout.solution_to_user(mode);
    if (!modes.empty()) carried.push_back({"modes", to_entries(modes)});
    if (!system.coordinates.empty()) carried.push_back({"coordinates", to_entries(system.coordinates)});
    if (system.fields.empty()) return carried;
    Vector fields(system.size());
    for (Index i = 0; i < system.size(); ++i) fields[i] = system.fields[i] + 1;
    carried.push_back({"fields", to_entries(std::vector{system.layout.solution_to_user(fields)})});
    return carried;
}

void write_mat_system(const std::filesystem::path& path, const WholeMatrix& whole,
                      const std::vector<Vector>& f) {
    // Under the later ones of these names, a matrix would be read as the right-hand side or as a part of it.
    std::set<std::string> taken{"K", "f", "g", "b", "rhs", "K_b", "Vec1"};
    for (const formats::NamedEntries& variable : whole.carried) {
        if (std::isalpha(static_cast<unsigned char>(variable.name.front())) == 0 ||
            !taken.insert(variable.name).second)
            refuse(path.string(), "'{}' cannot name an auxiliary matrix in this file; give it another name",
                   variable.name);
    }
    const ComplexColumns given = complex_columns(f, whole.complex_form);
    std::vector<formats::NamedEntries> variables;
    variables.push_back(
        {"K", whole.complex_form == ComplexForm::stacked ? complex_entries(whole.K) : to_entries(whole.K),
         true});
    variables.push_back({"f", to_entries(given.real, given.imaginary)});
    variables.insert(variables.end(), whole.carried.begin(), whole.carried.end());
    write_mat_file(path, variables);
}

}  // namespace saddlebench
