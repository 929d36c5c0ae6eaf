#include <saddlebench/matrices/sources/parts.hpp>

#include <algorithm>
#include <array>
#include <cmath>

#include <saddlebench/matrices/formats/compress.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/sources/load_matrix.hpp>
#include <saddlebench/matrices/sources/mat_system.hpp>
#include <saddlebench/matrices/sources/right_hand_side.hpp>
#include <saddlebench/matrices/support/refuse.hpp>

namespace saddlebench {

using formats::Contents;
using formats::Entries;
using formats::Expect;

namespace {

/// `noun` is what each is. Unless a variable is named, one called by its plural is taken.
std::vector<int> read_whole_numbers(const MatrixFile& file, const std::string& noun) {
    const Contents contents(file.path);
    const Entries entries =
        contents.vector(file.variable.empty() && contents.has(noun + 's') ? noun + 's' : file.variable);
    std::vector<int> numbers;
    for (const double value : formats::dense_vector(entries)) {
        if (value != std::floor(value) || std::abs(value) > 1e9)
            refuse(entries.origin, "the {} {} is not a whole number", noun, value);
        numbers.push_back(static_cast<int>(value));
    }
    return numbers;
}

}  // namespace

Expect expectation_of(std::string_view matrix) {
    constexpr std::array<std::string_view, 6> two_sided{"K", "A", "D", "Mp", "Mu", "Ap"};
    return std::count(two_sided.begin(), two_sided.end(), matrix) > 0 ? Expect::both_triangles
                                                                      : Expect::matrix;
}

Entries read_fitting(const Contents& contents, const std::string& variable, const std::string& name,
                     std::optional<Index> n) {
    Entries entries = contents.matrix(variable, name, expectation_of(name));
    const bool fits = n ? entries.rows == *n || entries.columns == *n : entries.rows == entries.columns;
    constexpr Index triplet_width = 3;
    if (fits || entries.columns != triplet_width || entries.rows < triplet_width) return entries;
    return contents.matrix(variable, name, Expect::triplets);
}

ConstraintRows read_constraint_rows(const MatrixFile& file, Index size, std::vector<std::string>& notes) {
    const Contents contents(file.path);
    const Entries entries =
        contents.vector(file.variable.empty() && contents.has("IS1") ? "IS1" : file.variable);
    const std::vector<double> values = formats::dense_vector(entries);
    ConstraintRows split;
    if (std::ssize(values) == size &&
        std::all_of(values.begin(), values.end(), [](double v) { return v == 0 || v == 1; })) {
        for (int row = 0; row < size; ++row) {
            if (values[row] == 1) split.rows.push_back(row);
        }
        return split;
    }
    const int base = std::find(values.begin(), values.end(), 0.0) == values.end() ? 1 : 0;
    std::vector<bool> listed(size);
    for (const double value : values) {
        if (value != std::floor(value) || value < base || value >= static_cast<double>(size + base)) {
            refuse(entries.origin, "the index {} is not a whole number from {} to {}", value, base,
                   size - 1 + base);
        }
        const int row = static_cast<int>(value) - base;
        if (listed[row]) refuse(entries.origin, "the index {} is listed twice", value);
        listed[row] = true;
        split.rows.push_back(row);
    }
    if (!contents.has("IS1"))
        notes.push_back(
            fmt::format("{}: read as the constraint rows, counted from {}", entries.origin, base));
    return split;
}

void read_auxiliary(const std::string& name, const MatrixFile& file, System& system) {
    if (name == "modes" || name == "coordinates") {
        const std::vector<Vector> columns = read_columns(file.path, file.variable);
        return blaming(to_string(file),
                       [&] { (name == "modes" ? set_modes : set_coordinates)(system, columns); });
    }
    if (name == "components") {
        const std::vector<int> components = read_whole_numbers(file, "component");
        return blaming(to_string(file), [&] { set_components(system, components); });
    }
    Entries entries = read_fitting(Contents(file.path), file.variable, name);
    system.notes.insert(system.notes.end(), entries.notes.begin(), entries.notes.end());
    ComplexSparse matrix = to_complex_matrix(std::move(entries));
    blaming(to_string(file), [&] { set_complex_auxiliary(system, name, std::move(matrix)); });
}

formats::NamedEntries auxiliary_as_given(const std::string& name, const MatrixFile& file) {
    if (name == "modes" || name == "coordinates")
        return {name, to_entries(read_columns(file.path, file.variable))};
    if (name == "components") return named_numbers(name, read_whole_numbers(file, "component"));
    return {name, read_fitting(Contents(file.path), file.variable, name), true};
}

std::vector<int> read_fields(const std::optional<FieldsSource>& fields) {
    if (!fields) return {};
    if (const auto* sizes = std::get_if<std::vector<int>>(&*fields)) return *sizes;
    return read_whole_numbers(std::get<MatrixFile>(*fields), "field");
}

void read_solution(const MatrixFile& file, bool has_rhs, System& system) {
    const bool is_complex = system.complex_form == ComplexForm::stacked;
    std::vector<std::string> unheard;
    ComplexColumns x = RhsReader(file).read({system.size() / (is_complex ? 2 : 1)}, "the system", unheard);
    if (x.real.size() != 1 || (!is_complex && !x.imaginary.empty()) || !system.further_rhs.empty())
        refuse(to_string(file),
               "a solution is one vector for one right-hand side, and is complex only if K is");
    Vector solution = real_right_hand_sides(std::move(x), system.complex_form).front();
    if (!has_rhs) set_rhs(system, user_matrix(system) * solution);
    system.solution = std::move(solution);
}

}  // namespace saddlebench
