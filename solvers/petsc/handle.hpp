#pragma once

#include <petscksp.h>

#include <new>
#include <string>
#include <type_traits>
#include <utility>

namespace saddlebench::petsc {

static_assert(std::is_same_v<PetscScalar, double>, "PETSc must be built for real double precision");

/// An error that PETSc's handler has already been told of, on its way to the nearest `guarded`.
struct Failure {
    PetscErrorCode code;
};

/// PetscCall for code that owns objects: it adds a line to PETSc's traceback, and unwinds.
inline void ok(PetscErrorCode code, const char* function = __builtin_FUNCTION(),
               const char* file = __builtin_FILE(), int line = __builtin_LINE()) {
    if (code == 0) return;
    throw Failure{PetscError(PETSC_COMM_SELF, line, function, file, code, PETSC_ERROR_REPEAT, " ")};
}

/// SETERRQ, likewise.
[[noreturn]] inline void fail(MPI_Comm comm, PetscErrorCode code, const std::string& message,
                              const char* function = __builtin_FUNCTION(),
                              const char* file = __builtin_FILE(), int line = __builtin_LINE()) {
    throw Failure{PetscError(comm, line, function, file, code, PETSC_ERROR_INITIAL, "%s", message.c_str())};
}

/// Runs the body of a function that PETSc calls, so that no exception crosses into C.
template <class Body>
PetscErrorCode guarded(const Body& body) noexcept {
    try {
        body();
        return 0;
    } catch (const Failure& failure) {
        return failure.code;
    } catch (const std::bad_alloc&) {
        SETERRQ(PETSC_COMM_SELF, PETSC_ERR_MEM, "out of memory");
    } catch (const std::exception& error) {
        SETERRQ(PETSC_COMM_SELF, PETSC_ERR_LIB, "%s", error.what());
    }
}

template <class Object>
PetscObject object(Object handle) {
    return reinterpret_cast<PetscObject>(handle);
}

template <class Object>
MPI_Comm comm(Object handle) {
    return PetscObjectComm(object(handle));
}

template <class Object>
bool has_type(Object handle, const char* type) {
    PetscBool same = PETSC_FALSE;
    ok(PetscObjectTypeCompare(object(handle), type, &same));
    return same == PETSC_TRUE;
}

/// One reference to a PETSc object.
template <class Object>
class Owned {
  public:
    Owned() = default;
    Owned(Owned&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
    Owned& operator=(Owned&& other) noexcept {
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~Owned() { PetscObjectDestroy(reinterpret_cast<PetscObject*>(&handle_)); }

    /// A further reference to an object that somebody else made.
    static Owned share(Object handle) {
        ok(PetscObjectReference(object(handle)));
        Owned owned;
        owned.handle_ = handle;
        return owned;
    }

    operator Object() const { return handle_; }
    [[nodiscard]] Object get() const { return handle_; }
    /// The output argument of a function that creates the object.
    Object* out() { return &handle_; }

  private:
    Object handle_ = nullptr;
};

/// `value` combined over all ranks.
inline double reduce(double value, MPI_Op operation, MPI_Comm ranks) {
    if (MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_DOUBLE, operation, ranks) != MPI_SUCCESS) {
        fail(PETSC_COMM_SELF, PETSC_ERR_MPI, "MPI_Allreduce failed");
    }
    return value;
}

inline int rank_count(MPI_Comm ranks) {
    int count = 1;
    MPI_Comm_size(ranks, &count);
    return count;
}

}  // namespace saddlebench::petsc
