#pragma once

#include <stdexcept>

namespace saddlebench {

/// The caller's input is wrong. The message names the file and line, where there is one, and the cause.
class InputError : public std::runtime_error {
  public:
    using std::runtime_error::runtime_error;
};

/// A matrix of the collection is neither on this machine nor to be downloaded.
class MatrixUnavailable : public InputError {
  public:
    using InputError::InputError;
};

/// The input is well formed, but the method cannot be set up for it: a singular factor, too little memory.
class SolverError : public std::runtime_error {
  public:
    using std::runtime_error::runtime_error;
};

}  // namespace saddlebench
