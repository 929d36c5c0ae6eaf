#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include <saddlebench/solvers/petsc/fields.hpp>
#include <saddlebench/solvers/petsc/inner.hpp>
#include <saddlebench/solvers/petsc/weight.hpp>

namespace saddlebench::petsc {

/// What `Setup` is to the native engine: the templates of solvers/preconditioners run on either.
class Engine {
  public:
    struct Blocks {
        Part first;
        Part second;
    };
    using ConstBlocks = Blocks;
    using Matrix = petsc::Matrix;
    using Inner = petsc::Inner;
    using Weight = petsc::Weight;
    using Work = Part;

    class Preconditioner {
      public:
        virtual ~Preconditioner() = default;
        virtual void apply(ConstBlocks r, Blocks z) = 0;
    };

    Engine(PC owner, Fields fields, double alpha, InnerSettings settings)
        : owner_(owner), fields_(std::move(fields)), alpha_(alpha), settings_(settings) {}
    Engine(const Engine&) = delete;

    [[nodiscard]] const Matrix& A() const { return fields_.A; }
    [[nodiscard]] const Matrix& Bt() const { return fields_.Bt; }
    [[nodiscard]] const Matrix& C() const { return fields_.C; }
    [[nodiscard]] const Matrix* D() const { return fields_.D ? &*fields_.D : nullptr; }
    [[nodiscard]] double alpha() const { return alpha_; }

    /// `is_whole_block` is false for a subsystem on only some of a block's unknowns, or on all in another
    /// order.
    Inner& inner(const Subsystem& subsystem, bool is_whole_block = true) {
        InnerSettings settings = settings_;
        const bool needs_definiteness = settings.preset == InnerPreset::cholmod ||
                                        settings.preset == InnerPreset::cg ||
                                        settings.preset == InnerPreset::amg;
        if (subsystem.unknowns == Unknowns::both && needs_definiteness) {
            settings.preset = InnerPreset::direct;
            has_replaced_a_backend = true;
        }
        return inner_.emplace_back(owner_, subsystem,
                                   is_whole_block ? hints_on(subsystem.unknowns) : Inner::Hints(), settings);
    }
    const Weight& weight(double shift) { return weights_.emplace_back(fields_, shift); }
    Work first_work() { return {vectors_.emplace_back(output_vector(Bt().mat))}; }
    Work second_work() { return {vectors_.emplace_back(output_vector(C().mat))}; }

    [[nodiscard]] const Fields& fields() const { return fields_; }
    [[nodiscard]] const std::deque<Inner>& inner_solvers() const { return inner_; }
    /// Whether a large block of D has been replaced by its diagonal.
    [[nodiscard]] bool has_stand_in() const { return !weights_.empty() && weights_.front().is_stand_in; }
    [[nodiscard]] const InnerSettings& settings() const { return settings_; }

    /// A subsystem that is not definite was factored, since the backend could not take it.
    bool has_replaced_a_backend = false;
    // Of a formula.
    std::map<std::string, double> parameters;
    std::vector<std::string> steps;

  private:
    [[nodiscard]] Inner::Hints hints_on(Unknowns unknowns) const {
        if (unknowns == Unknowns::second) return {.smooth = composed_block(owner_, "smooth", fields_, 1)};
        if (unknowns != Unknowns::first) return {};
        return {A().mat, composed_block(owner_, "components", fields_, 0),
                composed_block(owner_, "smooth", fields_, 0)};
    }

    PC owner_;
    Fields fields_;
    double alpha_;
    InnerSettings settings_;
    std::deque<Owned<Vec>> vectors_;
    std::deque<Weight> weights_;
    std::deque<Inner> inner_;
};

}  // namespace saddlebench::petsc
