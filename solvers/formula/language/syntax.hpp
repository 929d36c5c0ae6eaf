#pragma once

// The language of formulas: the part of MATLAB in which papers write a preconditioner, a problem or a
// theorem. A formula is data. It can only name matrices, numbers, and the functions of its dialect.

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace saddlebench::formula {

// Limits, far above any published preconditioner. They bound the time and the stack that a formula can take.
inline constexpr std::size_t longest_formula = 4000;  ///< bytes
inline constexpr int deepest_nesting = 100;           ///< of brackets and operations together
inline constexpr std::size_t most_block_rows = 16;    ///< and block columns, in one pair of brackets
inline constexpr std::size_t most_operations = 5000;  ///< once each definition is written out

/// The bytes [begin, end) of a formula's text.
struct Place {
    std::size_t begin = 0;
    std::size_t end = 0;
};

enum class Dialect { preconditioner, problem, claim };

enum class Function {
    inv,
    diag,
    tril,
    triu,
    tridiag,
    blkdiag,
    either,
    sqrt,
    abs,
    trace,
    median,
    norm,
    lmin,
    lmax,
    lmin_nonzero,
    real,
    imag,
    conj,
    // Only in a claim:
    min,
    max,
    exp,
    log,
    eig,
    smin,
    cond,
    rank,
    multiplicity,
    symmetric,
    spd,
    nonsingular,
    proportional,
};

inline bool is_only_for_claims(Function function) {
    return function >= Function::min;
}

struct Syntax {
    enum class Kind {
        number,
        imaginary,  ///< its value times i
        parameter,
        estimate,  ///< alpha_est, whose one part may be a weight
        identity,
        matrix,   ///< a block of the system, or an auxiliary matrix
        defined,  ///< the value of an earlier definition
        word,     ///< the 'fro' or inf of a norm
        call,
        negate,
        transpose,
        plain_transpose,  ///< which does not conjugate
        add,
        subtract,
        multiply,
        divide,
        left_divide,
        power,
        blocks,  ///< its parts are rows
        row,
        // Not in a preconditioner:
        multiply_entries,
        divide_entries,
        power_of_entries,
        comparison,  ///< its name is its sign
        conjunction,
        disjunction,
        negation,
        range,
        colon,
        applied,  ///< a name with subscripts, or in a problem a function with its arguments
    };

    Kind kind = Kind::number;
    Place place = {};
    std::vector<Syntax> parts = {};
    std::string name = {};
    double value = 0;
    Function function = Function::inv;
    std::size_t definition = 0;
    int height = 1;        ///< of its tree, with the definitions written out
    std::size_t size = 1;  ///< the nodes of that tree
};

/// One block of the pattern after `given`: sign·factor·name, or its transpose.
struct GivenBlock {
    Place place = {};
    std::string name = {};  ///< "I" for the identity, and empty for 0
    double sign = 1;
    std::optional<Syntax> factor = {};
    bool is_transposed = false;
    bool is_conjugated = false;  ///< by .' in place of '
    bool binds = false;          ///< the name stands for this block, and any other block with it must agree
};

/// The K that a formula is for.
enum class Form {
    users,   ///< with the user's signs and order of fields
    usual,   ///< [A, B'; -C, D], with C like B
    stated,  ///< another pattern after `given`
};

inline constexpr std::string_view usual_pattern = "[A, B'; -C, D]";

struct Formula {
    std::string text;
    Form form = Form::users;
    std::vector<std::vector<GivenBlock>> given;  ///< empty without that statement
    Place place_of_given;
    std::vector<std::size_t> order;  ///< the block rows after `eliminate`, from 0
    Place place_of_order;
    std::vector<Syntax> definitions;
    Syntax result;
    std::size_t start_of_result = 0;  ///< of the last statement, in the text
    /// Those that the result depends on, in the order in which they first stand in it.
    std::vector<std::string> parameters;
    std::vector<std::string> matrices;
    std::vector<std::string> usual_names;  ///< such as C, which make its form the usual one without `given`
    std::vector<std::string> optional_matrices;  ///< those for which `either` has another
    bool has_identity = false;
    bool has_blocks = false;     ///< between brackets, or by blkdiag
    bool reads_entries = false;  ///< as `diag` does, so that a real form is not its complex matrix
    bool defines_estimate = false;

    [[nodiscard]] std::string_view at(Place place) const {
        return std::string_view(text).substr(place.begin, place.end - place.begin);
    }
};

/// The cause, the line of the text and a caret under the place.
std::string with_caret(std::string_view text, Place place, std::string_view cause);
/// Throws an InputError with that.
[[noreturn]] void fail_at(std::string_view text, Place place, std::string_view cause);

/// Perhaps "given K = [...]", definitions such as "H = (A + A')/2", and then the result, with semicolons or
/// line ends between them.
Formula parse(std::string text);

/// A formula for one of P's numbers. It is for the same K, and may use P's definitions.
Formula parse_beside(const Formula& P, const std::string& text);

/// What a quantity or a claim stands beside.
struct ClaimSetting {
    std::string preconditioner = {};     ///< its formula, if it has one. The claim names it as P
    bool shares_definitions = false;     ///< the claim may use that formula's definitions too
    std::set<std::string> numbers = {};  ///< names that are no matrices, even if they start with a capital
};

/// For the K of the preconditioner, unless it has a `given` of its own.
Formula parse_claim(const std::string& text, const ClaimSetting& setting);

/// One expression of a claim as a formula by itself.
Formula part_of(const Formula& whole, Syntax part);

/// The pattern of the formula's K, or "K" for the user's own.
std::string pattern_of(const Formula& formula);

}  // namespace saddlebench::formula
