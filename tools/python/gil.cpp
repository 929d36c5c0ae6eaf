#include "tools/python/gil.hpp"

#include <pthread.h>
#include <unistd.h>

#include <atomic>

namespace saddlebench::python {
namespace {

namespace py = pybind11;

std::atomic<int> working_threads = 0;
std::atomic<bool> exited = false;
thread_local PyThreadState* suspended_state = nullptr;

[[noreturn]] void sleep_until_the_process_ends() {
    while (true) pause();
}

/// Python's C functions throw nothing, so all that can be caught here is the unwinding of the thread.
template <class Call>
auto unless_python_exits(const Call& call) {
    try {
        return call();
    } catch (...) {
        sleep_until_the_process_ends();
    }
}

void leave_python() {
    ++working_threads;
    suspended_state = PyEval_SaveThread();
}

void return_to_python() {
    if (--working_threads == 0) working_threads.notify_all();
    if (exited) sleep_until_the_process_ends();
    unless_python_exits([] { PyEval_RestoreThread(suspended_state); });
}

}  // namespace

WithoutGil::WithoutGil() {
    leave_python();
}

WithoutGil::~WithoutGil() {
    return_to_python();
}

WithGil::WithGil() {
    return_to_python();
}

WithGil::~WithGil() {
    leave_python();
}

py::object call_python(const py::handle& function, const py::tuple& arguments) {
    PyObject* result =
        unless_python_exits([&] { return PyObject_CallObject(function.ptr(), arguments.ptr()); });
    if (result == nullptr) throw py::error_already_set();
    return py::reinterpret_steal<py::object>(result);
}

void make_exit_wait_for_work() {
    // This runs after all of Python's own handlers, which may still need a thread's result.
    Py_AtExit([] {
        exited = true;
        while (const int count = working_threads) working_threads.wait(count);
    });
    // A forked child has none of the other threads.
    pthread_atfork(nullptr, nullptr, [] { working_threads = 0; });
}

bool python_has_exited() {
    return exited;
}

}  // namespace saddlebench::python
