#pragma once

#include <functional>

#include <saddlebench/matrices/span.hpp>
#include <saddlebench/solvers/status.hpp>

namespace saddlebench {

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
    Status status = Status::converged;  ///< `time_limit` where the monitor ended it
    int iterations = 0;
    double residual = 0;     ///< relative, of the x returned
    const char* cause = "";  ///< of a breakdown
};

}  // namespace saddlebench
