#include <saddlebench/solvers/formula/problems/operations.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace saddlebench::formula {
namespace {

Complex finite(Complex value) {
    if (std::isfinite(value.real() + value.imag())) return value;
    throw Mistake("this is not finite, as after a division by zero");
}

Array with_blocks_of(Array made, const Array& model) {
    made.heights = model.heights;
    made.widths = model.widths;
    return made;
}

/// For X and Y of one size, and an f that is zero where both are.
template <class Function>
Array merged(Workshop& shop, const Array& X, const Array& Y, const Function& f, bool may_be_complex) {
    std::vector<std::pair<Index, Complex>> left;
    const auto fill = [&](Index row, RowWriter& add) {
        left.clear();
        X.for_each(row, [&](Index j, auto value) { left.emplace_back(j, value); });
        auto next = left.begin();
        const auto add_before = [&](Index column) {
            for (; next != left.end() && next->first < column; ++next)
                add(next->first, f(next->second, Complex()));
        };
        Y.for_each(row, [&](Index j, auto value) {
            add_before(j);
            add(j, f(next != left.end() && next->first == j ? (next++)->second : Complex(), Complex(value)));
        });
        add_before(X.columns);
    };
    return with_blocks_of(
        shop.by_rows(bounded_size(X.rows, X.columns, X.entries + Y.entries), {&X, &Y}, fill, may_be_complex),
        X.heights.empty() ? Y : X);
}

Array repeated_to(Workshop& shop, const Array& X, Index rows, Index columns) {
    if (X.rows == rows && X.columns == columns) return X;
    return kron(shop, constant(shop, X.rows == rows ? 1 : rows, X.columns == columns ? 1 : columns, 1), X);
}

SparseMatrix product_of_parts(const SparseMatrix& left, const SparseMatrix& right, Index rows,
                              Index columns) {
    return left.nonZeros() == 0 || right.nonZeros() == 0 ? SparseMatrix(rows, columns)
                                                         : SparseMatrix(left * right);
}

/// How many products of two entries X·Y takes.
double terms_of_product(const Array& X, const Array& Y) {
    if (!X.parts || !Y.parts) return X.entries * Y.entries / static_cast<double>(std::max<Index>(Y.rows, 1));
    std::vector<double> lengths(Y.rows);
    for (Index k = 0; k < Y.rows; ++k) Y.for_each(k, [&](Index, auto) { lengths[k] += 1; });
    double terms = 0;
    for (Index i = 0; i < X.rows; ++i) X.for_each(i, [&](Index k, auto) { terms += lengths[k]; });
    return terms;
}

}  // namespace

Complex quotient_of(Complex above, Complex below) {
    return below.imag() == 0 ? above / below.real() : above / below;
}

Complex power_of(Complex base, Complex exponent) {
    constexpr double most_products = 100;
    const double power = exponent.real();
    const bool is_whole = exponent.imag() == 0 && power == std::floor(power);
    if (base.imag() == 0 && exponent.imag() == 0 && (is_whole || base.real() >= 0))
        return std::pow(base.real(), power);
    if (exponent == 0.5) return std::sqrt(base + Complex());  // which makes an imaginary -0 positive
    if (!is_whole || std::abs(power) > most_products) return std::pow(base, exponent);
    Complex product = 1;
    for (int k = 0; k < std::abs(static_cast<int>(power)); ++k) product *= base;
    return power < 0 ? 1.0 / product : product;
}

Array filled(Workshop& shop, Index rows, Index columns, const std::function<Complex(Index, Index)>& value) {
    const auto fill = [&](Index i, RowWriter& add) {
        for (Index j = 0; j < columns; ++j) add(j, value(i, j));
    };
    return shop.by_rows(bounded_size(rows, columns, static_cast<double>(rows) * static_cast<double>(columns)),
                        {}, fill, true);
}

Array constant(Workshop& shop, Index rows, Index columns, Complex value) {
    if (value == 0.0) return shop.by_rows(bounded_size(rows, columns, 0), {}, [](Index, RowWriter&) {});
    return filled(shop, rows, columns, [=](Index, Index) { return value; });
}

Array banded(Workshop& shop, Index rows, Index columns, const std::vector<Index>& offsets,
             const Array& source, const std::function<Complex(Index, Index, Index)>& value) {
    std::vector<Index> order(offsets.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](Index k) { return offsets[k]; });
    const auto fill = [&](Index i, RowWriter& add) {
        for (const Index k : order) {
            if (const Index j = i + offsets[k]; j >= 0 && j < columns) add(j, value(k, i, j));
        }
    };
    return shop.by_rows(bounded_size(rows, columns, static_cast<double>(rows * std::ssize(offsets))),
                        {&source}, fill);
}

Array identity_times(Workshop& shop, Index size, Complex value) {
    return banded(shop, size, size, {0}, array_of(value), [=](Index, Index, Index) { return value; });
}

Array scaled(Workshop& shop, const Array& X, Complex factor) {
    const auto by = [&](auto number) {
        const auto fill = [&](Index row, RowWriter& add) {
            X.for_each(row, [&](Index j, auto value) { add(j, number * value); });
        };
        return shop.by_rows(bounded_size(X.rows, X.columns, X.entries), {&X}, fill, factor.imag() != 0);
    };
    return with_blocks_of(factor.imag() == 0 ? by(factor.real()) : by(factor), X);
}

Array transposed(Workshop& shop, const Array& X, bool conjugates) {
    Array made = shop.made(bounded_size(X.columns, X.rows, X.entries), {&X}, [&] {
        ComplexSparse parts{X.parts->real.transpose(), X.parts->imaginary.transpose()};
        if (conjugates) parts.imaginary.coeffs() *= -1;
        return array_of(std::move(parts));
    });
    made.is_logical = X.is_logical;
    made.heights = X.widths;
    made.widths = X.heights;
    return made;
}

Array mapped(Workshop& shop, const Array& X, const Unary& f) {
    const bool keeps_zeros = f(0) == 0.0;
    const auto fill = [&](Index row, RowWriter& add) {
        Index next = 0;
        const auto add_zeros_before = [&](Index column) {
            for (; !keeps_zeros && next < column; ++next) add(next, finite(f(0)));
        };
        X.for_each(row, [&](Index j, auto value) {
            add_zeros_before(j);
            add(j, finite(f(value)));
            next = j + 1;
        });
        add_zeros_before(X.columns);
    };
    return with_blocks_of(
        shop.by_rows(bounded_size(X.rows, X.columns, keeps_zeros ? X.entries : X.count()), {&X}, fill, true),
        X);
}

Array combined(Workshop& shop, const Array& X, const Array& Y, const Binary& f) {
    if (Y.is_number()) return mapped(shop, X, [&, y = Y.number()](Complex x) { return f(x, y); });
    if (X.is_number()) return mapped(shop, Y, [&, x = X.number()](Complex y) { return f(x, y); });
    const auto fit = [](Index one, Index other) { return one == other || one == 1 || other == 1; };
    if (!fit(X.rows, Y.rows) || !fit(X.columns, Y.columns))
        throw Mistake(fmt::format("these are {} and {}, so their entries do not pair up", X.size_words(),
                                  Y.size_words()));
    const Index rows = X.rows == 1 ? Y.rows : X.rows;
    const Index columns = X.columns == 1 ? Y.columns : X.columns;
    const Array left = repeated_to(shop, X, rows, columns);
    const Array right = repeated_to(shop, Y, rows, columns);
    const auto checked = [&](Complex x, Complex y) { return finite(f(x, y)); };
    if (f(0, 0) == 0.0) return merged(shop, left, right, checked, true);
    return shop.made(bounded_size(rows, columns, left.count()), {&left, &right}, [&] {
        return filled(shop, rows, columns, [&, x = left.listed(), y = right.listed()](Index i, Index j) {
            return checked(x[j * rows + i], y[j * rows + i]);
        });
    });
}

Array sum_of(Workshop& shop, const Array& X, const Array& Y, double sign) {
    const auto add = [sign](Complex x, Complex y) { return x + sign * y; };
    if (X.rows == Y.rows && X.columns == Y.columns) return merged(shop, X, Y, add, false);
    if (!X.is_vector() && !Y.is_vector())
        throw Mistake(
            fmt::format("these are {} and {}, so they cannot be added", X.size_words(), Y.size_words()));
    return combined(shop, X, Y, add);
}

Array product_of(Workshop& shop, const Array& X, const Array& Y) {
    if (X.is_number()) return scaled(shop, Y, X.number());
    if (Y.is_number()) return scaled(shop, X, Y.number());
    if (X.columns != Y.rows)
        throw Mistake(
            fmt::format("these are {} and {}, so they cannot be multiplied", X.size_words(), Y.size_words()));
    Array made = shop.made(bounded_size(X.rows, Y.columns, terms_of_product(X, Y)), {&X, &Y}, [&] {
        const auto times = [&](SparseMatrix ComplexSparse::*left, SparseMatrix ComplexSparse::*right) {
            return product_of_parts(*X.parts.*left, *Y.parts.*right, X.rows, Y.columns);
        };
        constexpr auto real = &ComplexSparse::real;
        constexpr auto imaginary = &ComplexSparse::imaginary;
        ComplexSparse parts{times(real, real)};
        if (!X.is_real() || !Y.is_real()) {
            parts.real -= times(imaginary, imaginary);
            parts.imaginary = times(real, imaginary) + times(imaginary, real);
        }
        for (SparseMatrix* part : {&parts.real, &parts.imaginary})
            part->prune([](Index, Index, double value) { return value != 0; });
        return array_of(std::move(parts));
    });
    made.heights = X.heights;
    made.widths = Y.widths;
    return made;
}

Array inverse_of(Workshop& shop, const Array& X) {
    const auto refuse = [] {
        throw Mistake(
            "a problem takes no solves, so it can invert only a number, or a diagonal matrix without "
            "zeros on its diagonal");
    };
    if (X.rows != X.columns) refuse();
    const auto fill = [&](Index row, RowWriter& add) {
        int count = 0;
        X.for_each(row, [&](Index j, auto value) {
            if (j != row) refuse();
            add(j, finite(quotient_of(1, value)));
            ++count;
        });
        if (count == 0) refuse();
    };
    return shop.by_rows(bounded_size(X.rows, X.rows, static_cast<double>(X.rows)), {&X}, fill);
}

Array kron(Workshop& shop, const Array& X, const Array& Y) {
    const auto fill = [&](Index row, RowWriter& add) {
        const Index inner = row % Y.rows;
        X.for_each(row / Y.rows, [&](Index j, auto x) {
            Y.for_each(inner, [&](Index l, auto y) { add(j * Y.columns + l, x * y); });
        });
    };
    const auto times = [](Index one, Index other) {
        return static_cast<double>(one) * static_cast<double>(other);
    };
    Array made = shop.by_rows({times(X.rows, Y.rows), times(X.columns, Y.columns), X.entries * Y.entries},
                              {&X, &Y}, fill);
    made.is_logical = X.is_logical && Y.is_logical;
    return made;
}

Array reshaped(Workshop& shop, const Array& X, Index rows, Index columns) {
    if (static_cast<double>(rows) * static_cast<double>(columns) != X.count())
        throw Mistake(fmt::format("a matrix of {} cannot be made {}×{}", X.size_words(), rows, columns));
    Array made = shop.made(bounded_size(rows, columns, X.entries), {&X}, [&] {
        const auto moved = [&](const SparseMatrix& part) {
            std::vector<Eigen::Triplet<double>> entries;
            for (Index i = 0; i < part.rows(); ++i) {
                for (SparseMatrix::InnerIterator entry(part, i); entry; ++entry) {
                    const Index place = entry.col() * X.rows + i;
                    entries.emplace_back(place % rows, place / rows, entry.value());
                }
            }
            SparseMatrix M(rows, columns);
            M.setFromTriplets(entries.begin(), entries.end());
            return M;
        };
        return array_of({moved(X.parts->real), moved(X.parts->imaginary)});
    });
    made.is_logical = X.is_logical;
    return made;
}

Array diagonal_of(Workshop& shop, const Array& X, Index offset) {
    const Index first = std::max<Index>(-offset, 0);
    const Index count = std::max<Index>(std::min(X.rows, X.columns - offset) - first, 0);
    return shop.by_rows(bounded_size(count, 1, static_cast<double>(count)), {&X},
                        [&](Index k, RowWriter& add) {
                            X.for_each(first + k, [&](Index j, auto value) {
                                if (j == first + k + offset) add(0, value);
                            });
                        });
}

}  // namespace saddlebench::formula
