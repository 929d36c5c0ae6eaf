#pragma once

// Leaving Python and coming back, in a thread that may outlive it.
//
// Once Python exits, it ends a daemon thread that asks for the GIL by unwinding its stack. That aborts in a
// destructor such as pybind11's gil_scoped_release, so here the thread sleeps until the process ends instead.

#include <pybind11/pybind11.h>

namespace saddlebench::python {

/// Releases the GIL while it lives.
class WithoutGil {
  public:
    WithoutGil();
    WithoutGil(const WithoutGil&) = delete;
    WithoutGil& operator=(const WithoutGil&) = delete;
    ~WithoutGil();
};

/// Takes the GIL back while it lives, within a WithoutGil of the same thread.
class WithGil {
  public:
    WithGil();
    WithGil(const WithGil&) = delete;
    WithGil& operator=(const WithGil&) = delete;
    ~WithGil();
};

template <class Work>
auto without_gil(const Work& work) {
    const WithoutGil released;
    return work();
}

/// For a function written in Python, which may give up the GIL and ask for it again.
pybind11::object call_python(const pybind11::handle& function, const pybind11::tuple& arguments);

/// Makes the exit wait for all work without the GIL, since it would destroy the libraries under that work.
void make_exit_wait_for_work();
/// Then work should end as soon as it can.
bool python_has_exited();

}  // namespace saddlebench::python
