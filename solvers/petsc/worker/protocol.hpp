#pragma once

#include <string_view>

namespace saddlebench::petsc {

/// The worker reports on standard output, in lines of this mark, a key and a value. Whatever else MPI and
/// PETSc print there does not start with it.
constexpr std::string_view report_mark = "saddlebench-worker 1 ";

}  // namespace saddlebench::petsc
