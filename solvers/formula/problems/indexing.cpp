#include <saddlebench/solvers/formula/problems/indexing.hpp>

#include <fmt/format.h>

#include <cmath>

#include <saddlebench/solvers/formula/problems/operations.hpp>

namespace saddlebench::formula {
namespace {

/// The rows of the identity that a subscript picks from so many. Every operation here is a product with it.
Array picking(Workshop& shop, const std::optional<Array>& subscript, Index size) {
    if (!subscript) return identity_times(shop, size, 1);
    if (!subscript->parts && !subscript->is_logical)
        return Workshop::sketch({subscript->count(), static_cast<double>(size), subscript->count()});
    std::vector<Index> places;
    Index position = 0;
    for (const Complex entry : subscript->listed()) {
        const double place = subscript->is_logical ? static_cast<double>(++position) : entry.real();
        if (subscript->is_logical && entry == 0.0) continue;
        if (entry.imag() != 0 || place != std::floor(place) || place < 1 || place > static_cast<double>(size))
            throw Mistake(fmt::format("the subscript {} is not a whole number from 1 to {}", place, size));
        places.push_back(static_cast<Index>(place) - 1);
    }
    return shop.by_rows(bounded_size(std::ssize(places), size, static_cast<double>(places.size())), {},
                        [&](Index k, RowWriter& add) { add(places[k], 1.0); });
}

/// How often each row is picked, as a column.
Array times_picked(Workshop& shop, const Array& picks) {
    return product_of(shop, transposed(shop, picks, false), constant(shop, picks.rows, 1, 1));
}

Array picking_the_others(Workshop& shop, const Array& picks) {
    const Array counts = times_picked(shop, picks);
    if (!counts.parts) {
        const auto left = static_cast<double>(std::max<Index>(picks.columns - picks.rows, 0));
        return Workshop::sketch({left, static_cast<double>(picks.columns), left});
    }
    Array others = mapped(shop, counts, [](Complex count) { return count == 0.0 ? 1 : 0; });
    others.is_logical = true;
    return picking(shop, others, picks.columns);
}

Array between(Workshop& shop, const Array& left, const Array& X, const Array& right) {
    Array made = product_of(shop, product_of(shop, left, X), right);
    made.heights = made.widths = {};
    return made;
}

Array as_column(Workshop& shop, const Array& X) {
    if (X.count() > most_rows)
        throw Mistake(fmt::format("one subscript can count at most {:g} entries; give two", most_rows));
    return reshaped(shop, X, X.rows * X.columns, 1);
}

Array without(Workshop& shop, const Array& X, const Subscripts& at) {
    if (at.front() && at.back())
        throw Mistake("only whole rows or columns can be deleted, as in X(end, :) = []");
    const bool of_rows = !at.back();
    const Array kept = picking_the_others(
        shop, picking(shop, of_rows ? at.front() : at.back(), of_rows ? X.rows : X.columns));
    return of_rows ? between(shop, kept, X, array_of(1))
                   : between(shop, array_of(1), X, transposed(shop, kept, false));
}

}  // namespace

Array entries_at(Workshop& shop, const Array& X, const Subscripts& at) {
    Array made;
    if (at.size() == 2) {
        made = between(shop, picking(shop, at.front(), X.rows), X,
                       transposed(shop, picking(shop, at.back(), X.columns), false));
    } else {
        const std::optional<Array>& places = at.front();
        made = entries_at(shop, as_column(shop, X), {places, std::nullopt});
        // A vector keeps its direction, and any other matrix takes the shape of the subscript.
        const bool keeps_direction = places && X.is_vector() && !X.is_number() && places->is_vector();
        if (keeps_direction && X.rows == 1) made = transposed(shop, made, false);
        if (places && !keeps_direction && !places->is_logical)
            made = reshaped(shop, made, places->rows, places->columns);
    }
    made.is_logical = X.is_logical;
    return made;
}

Array with_entries_at(Workshop& shop, const Array& X, const Subscripts& at, const Array& values) {
    const bool deletes = values.rows == 0 && values.columns == 0;
    if (at.size() == 1) {
        if (deletes && !X.is_vector()) throw Mistake("give two subscripts, as in X(end, :) = []");
        const Array column = with_entries_at(shop, as_column(shop, X), {at.front(), std::nullopt},
                                             deletes ? values : as_column(shop, values));
        if (deletes) return X.rows == 1 ? transposed(shop, column, false) : column;
        Array made = reshaped(shop, column, X.rows, X.columns);
        made.heights = X.heights;
        made.widths = X.widths;
        return made;
    }
    if (deletes) return without(shop, X, at);
    const Array rows = picking(shop, at.front(), X.rows);
    const Array columns = picking(shop, at.back(), X.columns);
    for (const Array* picks : {&rows, &columns}) {
        mapped(shop, times_picked(shop, *picks), [](Complex count) {
            if (count.real() > 1) throw Mistake("a subscript that is assigned to names a place twice");
            return count;
        });
    }
    const Array shape{rows.rows, columns.rows};
    const bool fits = values.rows == shape.rows && values.columns == shape.columns;
    if (!fits && !values.is_number() &&
        !(values.is_vector() && shape.is_vector() && values.count() == shape.count()))
        throw Mistake(fmt::format("these places are {}, and the values are {}", shape.size_words(),
                                  values.size_words()));
    const Array fresh = values.is_number() ? constant(shop, shape.rows, shape.columns, values.number())
                                           : reshaped(shop, values, shape.rows, shape.columns);
    const auto spread = [&](const Array& part) {
        return between(shop, transposed(shop, rows, false), part, columns);
    };
    Array made = sum_of(shop, sum_of(shop, X, spread(entries_at(shop, X, at)), -1), spread(fresh), 1);
    made.is_logical = X.is_logical && values.is_logical;
    return made;
}

}  // namespace saddlebench::formula
