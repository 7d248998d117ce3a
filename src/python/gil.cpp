#include "python/gil.hpp"

namespace pixellipse::python {

py::object owned(PyObject* result) {
  if (result == nullptr) {
    throw py::error_already_set{};
  }
  return py::reinterpret_steal<py::object>(result);
}

py::object call(const char* module, const char* function, const py::tuple& arguments) {
  const py::object callable =
      owned(into_python([&] { return PyImport_ImportModule(module); })).attr(function);
  return owned(into_python([&] { return PyObject_CallObject(callable.ptr(), arguments.ptr()); }));
}

WithoutGil::~WithoutGil() noexcept(false) {
  into_python([this] {
    PyEval_RestoreThread(state_);
    return true;
  });
}

}  // namespace pixellipse::python
