// Giving up Python's global lock, and taking it back safely.
//
// Once Python is exiting, it ends any other thread that asks for the lock, by unwinding its stack.
// Our destructors would then touch Python's objects without the lock, or abort the process. So such
// a thread sleeps here until the process ends, as Python 3.14 makes it do anyway.
#pragma once

#include <pybind11/pybind11.h>

#include <chrono>
#include <thread>

namespace pixellipse::python {

namespace py = pybind11;

/// Returns `enter()`, a bare call of Python's C API that may give up the lock or run Python code.
auto into_python(auto enter) {
  struct Parking {
    bool returned = false;
    ~Parking() {
      while (!returned) {  // NOLINT(bugprone-infinite-loop)
        std::this_thread::sleep_for(std::chrono::hours{1});
      }
    }
  } parking;
  const auto result = enter();
  parking.returned = true;
  return result;
}

/// Takes over a new reference, or raises Python's error if it is null.
[[nodiscard]] py::object owned(PyObject* result);

/// Calls a function of a module.
py::object call(const char* module, const char* function, const py::tuple& arguments);

/// Other Python threads run while this lives, and this one may touch no Python object.
class WithoutGil {
 public:
  WithoutGil() = default;
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
  ~WithoutGil() noexcept(false);  // With `noexcept`, it could abort before the thread is parked.

 private:
  PyThreadState* state_ = PyEval_SaveThread();
};

}  // namespace pixellipse::python
