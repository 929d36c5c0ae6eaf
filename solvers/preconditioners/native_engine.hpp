#pragma once

#include <deque>
#include <map>

#include <saddlebench/solvers/formula/steps/engine.hpp>
#include <saddlebench/solvers/preconditioner.hpp>

namespace saddlebench {

/// A formula's view of a `Setup`.
class NativeEngine : public formula::Engine {
    using Extent = formula::Extent;
    using Matrix = formula::Matrix;
    using Stored = formula::Stored;

  public:
    explicit NativeEngine(Setup& setup);

    [[nodiscard]] const formula::UnknownsOfK& unknowns() const override { return unknowns_; }
    Matrix block(Block which) override;
    [[nodiscard]] std::vector<std::string> auxiliary_names() const override;
    formula::Auxiliary auxiliary(const std::string& name) override;
    std::vector<int> components() override;
    double alpha_estimate(const Stored& R) override;
    [[nodiscard]] bool has_analysis() const override { return true; }
    Matrix found(const std::string& name) override;

    double sum_of(double value) override { return value; }
    double largest_of(double value) override { return value; }
    Extent extent_of(Index local) override { return Extent::whole(local); }

    Matrix from_rows(Extent rows, Extent columns,
                     const std::function<void(Index, const formula::EntrySink&)>& fill) override;
    void for_each_in_row(const Stored& M, Index row, const formula::EntrySink& visit) override;
    Matrix transposed(const Stored& M) override;
    Matrix product(const Stored& L, const Stored& R, const std::string& name) override;
    Matrix joined(const std::vector<std::vector<Matrix>>& blocks, const std::vector<Extent>& heights,
                  const std::vector<Extent>& widths) override;
    bool is_symmetric(const Stored& M) override;
    Index largest_block(const Stored& M) override;
    Matrix inverse_by_blocks(const Stored& M) override;

    void multiply_add(double a, const Stored& M, ConstSpan x, const ConstSpan* y, Span out) override;
    void combine(double a, ConstSpan x, double b, ConstSpan y, Span out) override;

    bool takes_an_operator(Unknowns unknowns) override;
    formula::Map solver(formula::SubsystemParts parts, formula::Solved how) override;
    bool solves_both_blocks() override { return setup_.can_solve_both_blocks(); }
    void note(Note note) override { setup_.note(std::move(note.text), note.code); }
    [[nodiscard]] Notes notes() const;

    /// The entries of one of its matrices.
    static const SparseMatrix& entries_of(const Stored& M);

  private:
    /// All that a subsystem points to.
    struct Kept {
        formula::SubsystemParts parts;
        std::vector<double> units = {};
        std::vector<int> components = {};
    };

    [[nodiscard]] const System& system() const { return setup_.system(); }
    /// The analysis may need it before the formula does.
    InnerSolver& solver_of_A();
    Subsystem subsystem_of(Kept& kept);
    void pin_constant_pressure(formula::SubsystemParts& parts);

    Setup& setup_;
    InnerSolver* of_A_ = nullptr;
    std::map<std::string, Matrix> found_;
    formula::UnknownsOfK unknowns_;
    std::deque<Kept> kept_;
};

/// An engine for numbers and matrices, which are no part of a method.
struct EngineApart {
    explicit EngineApart(const System& system, const char* backend = "direct", Options options = {},
                         std::function<const FieldStructure&()> structure = {});

    Setup setup;
    NativeEngine engine{setup};
};

}  // namespace saddlebench
