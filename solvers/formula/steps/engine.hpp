#pragma once

// What a formula asks of an engine. The native one and PETSc both give this, and share all else.

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include <saddlebench/solvers/formula/language/extent.hpp>
#include <saddlebench/solvers/notes.hpp>

namespace saddlebench::formula {

/// Enough for the pressures of an element or a macroelement. A block of b rows makes BᵀW⁻¹C about b times as
/// dense as BᵀC.
inline constexpr int largest_inverted_block = 16;

/// A sparse matrix of an engine.
struct Stored {
    Stored(Extent height, Extent width) : rows(height), columns(width) {}
    Stored(const Stored&) = delete;
    virtual ~Stored() = default;

    Extent rows;
    Extent columns;
};

using Matrix = std::shared_ptr<const Stored>;

/// y = (a matrix or its inverse)·x, on this process's entries.
using Map = std::function<void(ConstSpan x, Span y)>;

/// Takes a global column and its value.
using EntrySink = std::function<void(Index column, double value)>;

/// The unknowns of a process: its share of those of A, and then its share of the constraints'.
struct UnknownsOfK {
    Extent n;
    Extent m;
    std::vector<int> fields = {};    ///< of each, from 0. Empty where the two blocks are the fields
    std::vector<bool> negated = {};  ///< whether each row is minus the user's. Empty if none is
    /// In the real form of a complex system, the place of each among the real parts and then the imaginary
    /// ones.
    std::vector<int> complex_places = {};
};

struct Auxiliary {
    Matrix matrix;
    /// The block that it is square on, if any.
    Unknowns block = Unknowns::unsaid;
    /// The engine has changed its sign, to give it a positive diagonal.
    bool is_negated = false;
    bool is_of_the_problem = false;  ///< as in `AuxiliaryMatrix`
};

/// shift·I + M + scale·L·R, as in `Subsystem`, or else an operator that takes solves itself.
struct SubsystemParts {
    std::string name;
    Extent size;
    double shift = 0;
    Matrix M = {};
    double scale = 1;
    Matrix L = {};
    Matrix R = {};
    Map product = {};
    Unknowns unknowns = Unknowns::unsaid;
    /// Where its first unknowns stand among those of this process. Empty if that is not known.
    std::vector<int> positions = {};
    bool is_all_of_its_block = false;  ///< in the block's own order
    bool is_component = false;
    bool is_complex = false;  ///< a real form, with all of its real parts first
    /// It is bordered, and its first so many unknowns are those of the matrix that is to be solved with.
    Extent leading = {};
};

/// Whose solver a subsystem gets.
enum class Solved {
    by_the_user,
    exactly,              ///< within an operator, which must not change from step to step
    exactly_for_a_while,  ///< for a number, so that the solver is no part of the method
};

class Engine {
  public:
    enum class Block { A, Bt, C, D };

    virtual ~Engine() = default;

    [[nodiscard]] virtual const UnknownsOfK& unknowns() const = 0;
    virtual Matrix block(Block which) = 0;
    [[nodiscard]] virtual std::vector<std::string> auxiliary_names() const = 0;
    virtual Auxiliary auxiliary(const std::string& name) = 0;
    /// Of each of this process's unknowns of A, from 0. Empty on all processes if they are not known.
    virtual std::vector<int> components() = 0;
    /// ‖BᵀR‖₂/‖A‖₂
    virtual double alpha_estimate(const Stored& R) = 0;
    /// Whether it has the named matrices that need the analysis of K.
    [[nodiscard]] virtual bool has_analysis() const = 0;
    virtual Matrix found(const std::string& name) = 0;

    // Over all processes.
    virtual double sum_of(double value) = 0;
    virtual double largest_of(double value) = 0;
    /// Of a vector of which this process has so many entries.
    virtual Extent extent_of(Index local) = 0;

    /// `fill` gets each local row. It may be called more than once for a row, and from several threads.
    virtual Matrix from_rows(Extent rows, Extent columns,
                             const std::function<void(Index row, const EntrySink&)>& fill) = 0;
    virtual void for_each_in_row(const Stored& M, Index row, const EntrySink& visit) = 0;
    virtual Matrix transposed(const Stored& M) = 0;
    /// Throws SolverError, before it is formed, for a product that would not fit in memory.
    virtual Matrix product(const Stored& L, const Stored& R, const std::string& name) = 0;
    /// A null block is zero.
    virtual Matrix joined(const std::vector<std::vector<Matrix>>& blocks, const std::vector<Extent>& heights,
                          const std::vector<Extent>& widths) = 0;
    virtual bool is_symmetric(const Stored& M) = 0;
    /// The most rows of a connected block, or any number above `largest_inverted_block` if there are more.
    virtual Index largest_block(const Stored& M) = 0;
    /// Of a matrix of small blocks. Null if one is singular.
    virtual Matrix inverse_by_blocks(const Stored& M) = 0;

    /// out = y + a·M·x, where y may be `out`, or absent.
    virtual void multiply_add(double a, const Stored& M, ConstSpan x, const ConstSpan* y, Span out) = 0;
    /// out = a·x + b·y
    virtual void combine(double a, ConstSpan x, double b, ConstSpan y, Span out) = 0;

    /// Whether the backend of the next subsystem would take it as an operator.
    virtual bool takes_an_operator(Unknowns unknowns) = 0;
    /// Whether the user's backend takes an indefinite subsystem on both blocks.
    virtual bool solves_both_blocks() = 0;
    /// The solver keeps the matrices.
    virtual Map solver(SubsystemParts parts, Solved how) = 0;

    /// Tells the user of a choice that was made for the formula.
    virtual void note(Note note) = 0;
};

}  // namespace saddlebench::formula
