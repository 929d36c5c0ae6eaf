#pragma once

#include <functional>
#include <string>
#include <vector>

#include <saddlebench/matrices/options.hpp>
#include <saddlebench/matrices/span.hpp>
#include <saddlebench/solvers/status.hpp>

namespace saddlebench {

class ImaginaryUnit;
struct System;

/// y = (a matrix or a preconditioner)·x
using LinearMap = std::function<void(ConstSpan x, Span y)>;

/// Forms the present iterate in its argument, which may cost as much as a step.
using Iterate = std::function<void(Span x)>;

/// Hears the relative residual after each step, and returns false to end the iteration.
using Monitor = std::function<bool(double residual, const Iterate& iterate)>;

struct Stopping {
    double tolerance = 1e-7;  ///< on ‖b - S x‖₂ / ‖b‖₂
    int max_iterations = 1000;
};

struct Outcome {
    Status status = Status::converged;  ///< `stopped` where the monitor ended it
    int iterations = 0;
    double residual = 0;     ///< relative, of the x returned
    const char* cause = "";  ///< of a breakdown
};

/// What an outer method is made from. All of it outlives the method.
struct OuterSetup {
    const System& system;
    Index size = 0;                  ///< n + m
    LinearMap K;                     ///< y = K x
    LinearMap preconditioner;        ///< z = P⁻¹r. With inexact inner solves, P changes from call to call
    bool has_preconditioner = true;  ///< false where P = I
    int restart = 0;
    Options options = {};        ///< with their defaults filled in
    double stationary_step = 2;  ///< that of the preconditioner's entry
    /// Null unless K is a real form, and the method may work in complex arithmetic.
    const ImaginaryUnit* imaginary_unit = nullptr;
};

/// An iteration on K x = f. Scaling, the starting guess and stopping on the error are done around it.
class OuterSolver {
  public:
    virtual ~OuterSolver() = default;

    /// Iterates from x = 0, and calls `monitor` after each step. It ends when that returns false, or as
    /// `stopping` says. What x held before is ignored, and f is not zero.
    virtual Outcome solve(ConstSpan f, Span x, Stopping stopping, const Monitor& monitor) = 0;
    /// For the result, after a solve.
    [[nodiscard]] virtual std::vector<std::string> notes() const { return {}; }
    /// Whether the residual that it reports and stops on is that of P⁻¹K x = P⁻¹f.
    [[nodiscard]] virtual bool preconditions_its_residual() const { return false; }
    /// For a method that holds a basis: each later solve starts in the space that the last one has built.
    virtual void keep_space() {}
    /// Ends that. False if no space was kept.
    virtual bool drop_space() { return false; }

    /// Whether it gives P⁻¹ the residual of the symmetric matrix, which is K with its constraint rows
    /// negated.
    [[nodiscard]] virtual bool negates_the_constraints() const { return false; }
};

}  // namespace saddlebench
