#include <saddlebench/solvers/formula/problems/functions.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <set>

#include <saddlebench/solvers/formula/problems/blocks.hpp>
#include <saddlebench/solvers/formula/problems/operations.hpp>

namespace saddlebench::formula {
namespace {

constexpr std::size_t many_arguments = 64;

struct Dimensions {
    Index rows = 1;
    Index columns = 1;
};

/// From n, from m and n, or from size(X).
Dimensions dimensions_in(const Call& call, std::size_t first = 0) {
    if (call.size() == first) return {};
    if (call.size() == first + 1 && call[first].rows == 1 && call[first].columns == 2) {
        const std::vector<Complex> both = call[first].listed();
        return {array_of(both.front()).whole_number(0), array_of(both.back()).whole_number(0)};
    }
    return {call[first].whole_number(0), call.arguments.back().whole_number(0)};
}

std::vector<Complex> listed_unless_sketched(const Array& X) {
    return X.parts ? X.listed() : std::vector<Complex>();
}

double real_only(Complex value) {
    if (value.imag() != 0) throw Mistake("this takes only real numbers");
    return value.real();
}

ArrayFunction of_each_entry(const Unary& f) {
    return {1, 1, [f](const Call& call) { return mapped(call.shop, call[0], f); }};
}

ArrayFunction of_each_real_entry(double (*f)(double)) {
    return of_each_entry([f](Complex x) { return f(real_only(x)); });
}

ArrayFunction all_equal_to(double value) {
    return {1, 2, [value](const Call& call) {
                const Dimensions size = dimensions_in(call);
                return constant(call.shop, size.rows, size.columns, value);
            }};
}

ArrayFunction drawn_by(double (RandomNumbers::*draw)()) {
    return {0, 2, [draw](const Call& call) {
                const Dimensions size = dimensions_in(call);
                const Array like = Workshop::sketch(bounded_size(size.rows, size.columns, INFINITY));
                // A sketch would leave the later numbers other than they will be.
                Array made = filled(call.shop, size.rows, size.columns,
                                    [&](Index, Index) { return (call.random.*draw)(); });
                return call.shop.has_sketched() ? like : made;
            }};
}

ArrayFunction extreme(double sign) {
    const Binary better = [sign](Complex x, Complex y) {
        return sign * real_only(x) >= sign * real_only(y) ? x : y;
    };
    return {1, 2, [better](const Call& call) {
                if (call.size() == 2) return combined(call.shop, call[0], call[1], better);
                if (!call[0].is_vector() || call[0].count() == 0)
                    throw Mistake("this takes a vector, or two arguments; X(:) is all of X");
                const std::vector<Complex> all = call[0].listed();
                Complex best = all.front();
                for (const Complex entry : all) best = better(best, entry);
                return array_of(best);
            }};
}

Array eye(const Call& call) {
    const Dimensions size = dimensions_in(call);
    return banded(call.shop, size.rows, size.columns, {0}, array_of(1),
                  [](Index, Index, Index) { return 1; });
}

Array diag(const Call& call) {
    const Index offset = call.size() == 2 ? call[1].whole_number(-most_rows) : 0;
    if (!call[0].is_vector()) return diagonal_of(call.shop, call[0], offset);
    const Index size = call[0].rows * call[0].columns + std::abs(offset);
    return banded(call.shop, size, size, {offset}, call[0],
                  [entries = listed_unless_sketched(call[0])](Index, Index i, Index j) {
                      return entries[std::min(i, j)];
                  });
}

Array tridiag(const Call& call) {
    const std::vector entries{call[0].number(), call[1].number(), call[2].number()};
    const Index size = call[3].whole_number(1);
    const Array& source = !call[0].is_real() ? call[0] : !call[1].is_real() ? call[1] : call[2];
    return banded(call.shop, size, size, {-1, 0, 1}, source,
                  [&](Index k, Index, Index) { return entries[k]; });
}

/// An entry comes from the row of its column, or in a wide matrix from that of its row.
Array spdiags(const Call& call) {
    std::vector<Index> offsets;
    for (const Complex offset : call[1].listed())
        offsets.push_back(array_of(offset).whole_number(-most_rows));
    if (std::set(offsets.begin(), offsets.end()).size() < offsets.size())
        throw Mistake("a diagonal is named twice");
    const Array& table = call[0];
    const Dimensions size = dimensions_in(call, 2);
    const Index length = std::min(size.rows, size.columns);
    if ((table.columns != std::ssize(offsets) && table.columns != 1) ||
        (table.rows < length && table.rows != 1))
        throw Mistake(fmt::format("the diagonals are given as {}, and must be {}×{}", table.size_words(),
                                  length, offsets.size()));
    return banded(call.shop, size.rows, size.columns, offsets, table,
                  [&, entries = listed_unless_sketched(table)](Index k, Index i, Index j) {
                      const Index row = table.rows == 1 ? 0 : size.rows >= size.columns ? j : i;
                      return entries[(table.columns == 1 ? 0 : k) * table.rows + row];
                  });
}

/// Entries in one place are added.
Array sparse(const Call& call) {
    if (call.size() == 1) return call[0];
    if (call.size() == 2) return all_equal_to(0).apply(call);
    if (call.size() == 4)
        throw Mistake("sparse takes a matrix, or m and n, or i, j, the values and perhaps m and n");
    const auto largest = [&](std::size_t k) {
        return extreme(1).apply({call.shop, call.random, {call[k]}}).whole_number(1);
    };
    const Dimensions size = call.size() == 3 ? Dimensions{largest(0), largest(1)} : dimensions_in(call, 3);
    const double count = std::max({call[0].count(), call[1].count(), call[2].count()});
    for (const std::size_t k : {0, 1, 2}) {
        if (call[k].count() != count && !call[k].is_number())
            throw Mistake("the rows, the columns and the values must be equally many");
    }
    return call.shop.made(bounded_size(size.rows, size.columns, count), {&call[0], &call[1], &call[2]}, [&] {
        const std::array lists{call[0].listed(), call[1].listed(), call[2].listed()};
        std::vector<Eigen::Triplet<double>> real, imaginary;
        for (std::size_t k = 0; k < static_cast<std::size_t>(count); ++k) {
            const auto entry = [&](std::size_t list) { return lists[list][lists[list].size() == 1 ? 0 : k]; };
            const auto place = [&](std::size_t list, Index last) {
                const double at = real_only(entry(list));
                if (at != std::floor(at) || at < 1 || at > static_cast<double>(last))
                    throw Mistake(
                        fmt::format("the subscript {} is not a whole number from 1 to {}", at, last));
                return static_cast<int>(at) - 1;
            };
            real.emplace_back(place(0, size.rows), place(1, size.columns), entry(2).real());
            imaginary.emplace_back(real.back().row(), real.back().col(), entry(2).imag());
        }
        const auto matrix_of = [&](const std::vector<Eigen::Triplet<double>>& entries) {
            SparseMatrix M(size.rows, size.columns);
            M.setFromTriplets(entries.begin(), entries.end());
            M.prune([](Index, Index, double value) { return value != 0; });
            return M;
        };
        return array_of({matrix_of(real), matrix_of(imaginary)});
    });
}

ArrayFunction triangle(Index side) {
    return {1, 2, [side](const Call& call) {
                const Array& X = call[0];
                const Index offset = call.size() == 2 ? call[1].whole_number(-most_rows) : 0;
                return call.shop.by_rows(bounded_size(X.rows, X.columns, X.entries), {&X},
                                         [&](Index i, RowWriter& add) {
                                             X.for_each(i, [&](Index j, auto value) {
                                                 if (side * (j - i - offset) >= 0) add(j, value);
                                             });
                                         });
            }};
}

Index dimension_in(const Array& argument) {
    if (argument.whole_number(1) > 2) throw Mistake("a matrix has the dimensions 1 and 2");
    return argument.whole_number(1);
}

Array sum(const Call& call) {
    const Array& X = call[0];
    const bool of_rows = call.size() == 2 ? dimension_in(call[1]) == 2 : X.rows == 1;
    return of_rows ? product_of(call.shop, X, constant(call.shop, X.columns, 1, 1))
                   : product_of(call.shop, constant(call.shop, 1, X.rows, 1), X);
}

Array size(const Call& call) {
    const auto along = [&](Index k) { return static_cast<double>(k == 0 ? call[0].rows : call[0].columns); };
    if (call.size() == 2) return array_of(along(dimension_in(call[1]) - 1));
    return filled(call.shop, 1, 2, [&](Index, Index k) { return along(k); });
}

Array linspace(const Call& call) {
    const Index count = call[2].whole_number(1);
    return filled(
        call.shop, 1, count, [count, a = call[0].real_number(), b = call[1].real_number()](Index, Index k) {
            return count == 1 ? b : std::lerp(a, b, static_cast<double>(k) / static_cast<double>(count - 1));
        });
}

Array norm(const Call& call) {
    if (!call[0].is_vector()) throw Mistake("in a problem, norm takes a vector");
    double length = 0;
    for (const Complex entry : call[0].listed()) length = std::hypot(length, std::abs(entry));
    return array_of(length);
}

Array kron_of_all(const Call& call) {
    Array product = call[0];
    for (std::size_t k = 1; k < call.size(); ++k) product = kron(call.shop, product, call[k]);
    return product;
}

Array reshape(const Call& call) {
    if (call.size() == 3 && (call[1].count() == 0) != (call[2].count() == 0)) {
        const bool rows_are_open = call[1].count() == 0;
        const Index given = call[rows_are_open ? 2 : 1].whole_number(1);
        const Index rest = call[0].rows * call[0].columns / given;
        return reshaped(call.shop, call[0], rows_are_open ? rest : given, rows_are_open ? given : rest);
    }
    const Dimensions size = dimensions_in(call, 1);
    return reshaped(call.shop, call[0], size.rows, size.columns);
}

Array repmat(const Call& call) {
    const Dimensions size = dimensions_in(call, 1);
    return kron(call.shop, constant(call.shop, size.rows, size.columns, 1), call[0]);
}

Complex modulo(Complex x, Complex y) {
    if (y == 0.0) return x;
    const double quotient = real_only(x) / real_only(y);
    // As in MATLAB, 0.3 is a multiple of 0.1.
    const bool is_a_multiple =
        y.real() != std::floor(y.real()) && std::abs(quotient - std::round(quotient)) <=
                                                std::numeric_limits<double>::epsilon() * std::abs(quotient);
    return is_a_multiple ? 0 : x.real() - std::floor(quotient) * y.real();
}

}  // namespace

const std::map<std::string, ArrayFunction>& array_functions() {
    static const std::map<std::string, ArrayFunction> table{
        {"eye", {1, 2, eye}},
        {"speye", {1, 2, eye}},
        {"ones", all_equal_to(1)},
        {"zeros", all_equal_to(0)},
        {"rand", drawn_by(&RandomNumbers::uniform)},
        {"randn", drawn_by(&RandomNumbers::normal)},
        {"linspace", {3, 3, linspace}},
        {"diag", {1, 2, diag}},
        {"tridiag", {4, 4, tridiag}},
        {"spdiags", {4, 4, spdiags}},
        {"sparse", {1, 5, sparse}},
        {"full", {1, 1, [](const Call& call) { return call[0]; }}},
        {"kron", {2, many_arguments, kron_of_all}},
        {"blkdiag",
         {1, many_arguments, [](const Call& call) { return block_diagonal(call.shop, call.arguments); }}},
        {"repmat", {2, 3, repmat}},
        {"reshape", {2, 3, reshape}},
        {"tril", triangle(-1)},
        {"triu", triangle(1)},
        {"inv", {1, 1, [](const Call& call) { return inverse_of(call.shop, call[0]); }}},
        {"size", {1, 2, size}},
        {"numel", {1, 1, [](const Call& call) { return array_of(call[0].count()); }}},
        {"length",
         {1, 1,
          [](const Call& call) {
              return array_of(
                  std::min(static_cast<double>(std::max(call[0].rows, call[0].columns)), call[0].count()));
          }}},
        {"sum", {1, 2, sum}},
        {"norm", {1, 1, norm}},
        {"min", extreme(-1)},
        {"max", extreme(1)},
        {"mod", {2, 2, [](const Call& call) { return combined(call.shop, call[0], call[1], modulo); }}},
        {"real", of_each_entry([](Complex x) { return x.real(); })},
        {"imag", of_each_entry([](Complex x) { return x.imag(); })},
        {"conj", of_each_entry([](Complex x) { return std::conj(x); })},
        {"abs", of_each_entry([](Complex x) { return std::abs(x); })},
        {"sqrt", of_each_entry([](Complex x) { return std::sqrt(x + Complex()); })},
        {"exp", of_each_entry([](Complex x) { return std::exp(x); })},
        {"log", of_each_entry([](Complex x) { return std::log(x + Complex()); })},
        {"sin", of_each_entry([](Complex x) { return std::sin(x); })},
        {"cos", of_each_entry([](Complex x) { return std::cos(x); })},
        {"tan", of_each_entry([](Complex x) { return std::tan(x); })},
        {"tanh", of_each_entry([](Complex x) { return std::tanh(x); })},
        {"sign", of_each_entry([](Complex x) { return x == 0.0 ? x : x / std::abs(x); })},
        {"floor", of_each_real_entry([](double x) { return std::floor(x); })},
        {"ceil", of_each_real_entry([](double x) { return std::ceil(x); })},
        {"round", of_each_real_entry([](double x) { return std::round(x); })},
    };
    return table;
}

Array range_of(Workshop& shop, double first, double step, double last) {
    constexpr double slack = 1e-10;  // so that h:h:1 reaches its end
    const double count = step == 0 ? 0 : std::max(std::floor((last - first) / step + slack) + 1, 0.0);
    if (!(count <= most_rows)) throw Mistake(fmt::format("a range can have at most {:g} entries", most_rows));
    return filled(shop, 1, static_cast<Index>(count),
                  [=](Index, Index k) { return first + static_cast<double>(k) * step; });
}

}  // namespace saddlebench::formula
