#pragma once

// The values of a problem's formula. As in MATLAB each is a matrix, and a number is one of 1×1.

#include <algorithm>
#include <complex>
#include <functional>
#include <initializer_list>
#include <memory>
#include <stdexcept>
#include <vector>

#include <saddlebench/matrices/structure/complex.hpp>

namespace saddlebench::formula {

using Complex = std::complex<double>;

// Limits, which bound the memory and the time that a problem can take.
inline constexpr double most_rows = 1e8;     ///< and columns
inline constexpr double most_entries = 5e8;  ///< of one matrix
inline constexpr double most_work = 4e9;     ///< the rows and entries of all matrices that are made

/// What is wrong with an operation. The interpreter adds its place.
struct Mistake : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A size depends on the entries of a matrix that has only been sketched.
struct NeedsEntries : std::exception {};

struct Array {
    Index rows = 0;
    Index columns = 0;
    double entries = 0;                               ///< that are stored; of a sketch, an estimate
    std::shared_ptr<const ComplexSparse> parts = {};  ///< null for a sketch, which has only its size
    bool is_logical = false;                          ///< made by a comparison
    bool is_sizeless = false;  ///< a multiple of an I that takes its size from its place, held as a number
    /// The sizes of its block rows and block columns, if it was made of blocks.
    std::vector<Index> heights = {};
    std::vector<Index> widths = {};

    [[nodiscard]] bool is_number() const { return rows == 1 && columns == 1; }
    [[nodiscard]] bool is_vector() const { return rows == 1 || columns == 1; }
    [[nodiscard]] bool is_real() const { return !parts || parts->is_real(); }
    [[nodiscard]] double count() const { return static_cast<double>(rows) * static_cast<double>(columns); }
    /// "512×256"
    [[nodiscard]] std::string size_words() const;

    // These throw a Mistake for any other value.
    [[nodiscard]] Complex number() const;
    [[nodiscard]] double real_number() const;
    [[nodiscard]] Index whole_number(double least) const;
    /// All entries, column by column.
    [[nodiscard]] std::vector<Complex> listed() const;

    /// visit(column, value) in the order of the columns. The value is a double if the matrix is real.
    template <class Visit>
    void for_each(Index row, const Visit& visit) const {
        SparseMatrix::InnerIterator real(parts->real, row);
        if (parts->is_real()) {
            for (; real; ++real) visit(Index{real.index()}, real.value());
            return;
        }
        for (SparseMatrix::InnerIterator imaginary(parts->imaginary, row); real || imaginary;) {
            const Index column = std::min(real ? real.col() : columns, imaginary ? imaginary.col() : columns);
            const auto next_of = [column](SparseMatrix::InnerIterator& part) {
                if (!part || part.col() != column) return 0.0;
                const double value = part.value();
                ++part;
                return value;
            };
            visit(column, Complex(next_of(real), next_of(imaginary)));
        }
    }
};

Array array_of(Complex number);
Array array_of(ComplexSparse parts);

/// Takes a matrix row by row, with the columns in order, and drops its zeros.
class RowWriter {
  public:
    RowWriter(Index rows, Index columns, Index most, bool is_real);

    void operator()(Index column, double value) { real_.add(column, value); }
    void operator()(Index column, Complex value) {
        real_.add(column, value.real());
        if (value.imag() != 0) imaginary_.add(column, value.imag());
    }
    void end_row(Index row) {
        real_.M.outerIndexPtr()[row + 1] = real_.count;
        if (imaginary_.M.rows() > 0) imaginary_.M.outerIndexPtr()[row + 1] = imaginary_.count;
    }
    Array finish() &&;

  private:
    struct Part {
        SparseMatrix M;
        int count = 0;

        void add(Index column, double value) {
            if (value == 0) return;
            M.innerIndexPtr()[count] = static_cast<int>(column);
            M.valuePtr()[count++] = value;
        }
    };

    Part real_, imaginary_;
};

/// Makes every matrix of one run, within the limits.
class Workshop {
  public:
    using Inputs = std::initializer_list<const Array*>;
    struct Size {
        double rows = 0;
        double columns = 0;
        double entries = 0;  ///< at most
    };

    /// `require_memory` throws unless so many bytes can be had. Without it, all but small matrices are only
    /// sketched, which finds the mistakes and the sizes in no time.
    explicit Workshop(std::function<void(double bytes)> require_memory = {})
        : require_memory_(std::move(require_memory)) {}

    template <class Make>
    Array made(Size size, Inputs inputs, const Make& make) {
        if (admits(size, inputs)) return make();
        has_sketched_ = true;
        return sketch(size);
    }

    /// From fill(row, add), which calls add(column, value). It is real if its inputs are, unless it
    /// `may_be_complex`.
    template <class Fill>
    Array by_rows(Size size, Inputs inputs, const Fill& fill, bool may_be_complex = false) {
        return made(size, inputs, [&] {
            const auto rows = static_cast<Index>(size.rows);
            const bool is_real = std::all_of(inputs.begin(), inputs.end(), std::mem_fn(&Array::is_real));
            RowWriter add(rows, static_cast<Index>(size.columns), static_cast<Index>(size.entries),
                          is_real && !may_be_complex);
            for (Index row = 0; row < rows; add.end_row(row++)) fill(row, add);
            return std::move(add).finish();
        });
    }

    static Array sketch(Size size);
    [[nodiscard]] bool has_sketched() const { return has_sketched_; }

  private:
    /// Throws a Mistake beyond the limits. False if the matrix is only to be sketched.
    bool admits(Size size, Inputs inputs);

    std::function<void(double)> require_memory_;
    double work_ = 0;
    bool has_sketched_ = false;
};

inline Workshop::Size bounded_size(Index rows, Index columns, double entries) {
    return {static_cast<double>(rows), static_cast<double>(columns), entries};
}

}  // namespace saddlebench::formula
