#include "python/keywords.hpp"

#include <algorithm>

#include "python/ellipse.hpp"

namespace pixellipse::python {
namespace {

using Names = std::initializer_list<std::string_view>;

const Names shape_keys{"style", "thickness", "rule", "arc",         "align",
                       "cap",   "close",     "dash", "dash_offset", "dash_fit"};

bool among(Names names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

std::string listed(Names names) {
  std::string text;
  for (const std::string_view name : names) {
    text += (text.empty() ? "'" : ", '") + std::string{name} + "'";
  }
  return text;
}

/// Empty for anything but a string.
std::string_view text_of(py::handle value) {
  Py_ssize_t size = 0;
  const char* text = PyUnicode_AsUTF8AndSize(value.ptr(), &size);
  if (text == nullptr) {
    PyErr_Clear();
    return {};
  }
  return {text, static_cast<std::size_t>(size)};
}

std::string_view known_key(py::handle name, Names own_keys) {
  const std::string_view key = text_of(name);
  if (!among(shape_keys, key) && !among(own_keys, key)) {
    const std::string more = own_keys.size() > 0 ? ", " + listed(own_keys) : "";
    throw py::type_error{complaint("a keyword", "one of " + listed(shape_keys) + more, name)};
  }
  return key;
}

/// `names` are in the order of the enumeration.
template <typename Enum>
void choose(Enum& choice, std::string_view key, py::handle value, Names names) {
  const auto* found = std::find(names.begin(), names.end(), text_of(value));
  if (found == names.end()) {
    throw py::value_error{complaint(key, "one of " + listed(names), value)};
  }
  choice = static_cast<Enum>(found - names.begin());
}

bool to_flag(std::string_view key, py::handle value) {
  if (PyNumber_Check(value.ptr()) == 0) {
    throw py::type_error{complaint(key, "True or False", value)};
  }
  return to_number(key, value) != 0;
}

int to_count(std::string_view key, py::handle value) {
  const double number = to_number(key, value);
  if (PyIndex_Check(value.ptr()) == 0 || number < 0) {
    throw py::value_error{complaint(key, "a whole number from 0 up", value)};
  }
  return static_cast<int>(std::min<double>(number, max_threads()));
}

void warn_if(bool idle, std::string_view key, std::string_view when) {
  if (idle) {
    warn(std::string{key} + " has no effect " + std::string{when});
  }
}

// Any arc counts as a part of the curve, so that a gauge which reaches 360 gives no warning.
void warn_of_idle_keys(Shape shape, bool has_arc) {
  if (has_arc) {
    shape.arc = Arc{Degrees{0}, Degrees{90}};
  }
  const Shape effective = simplified(shape);
  warn_if(shape.thickness != effective.thickness, "thickness", R"(without style="stroke")");
  warn_if(shape.rule != effective.rule, "rule",
          effective.rule == Rule::eberly
              ? R"(beyond "eberly", except on an outline without cap, dash or close)"
              : R"(with antialias, align or style="interior")");
  warn_if(shape.align != effective.align, "align", R"(without style="stroke", or with close)");
  warn_if(shape.cap != effective.cap, "cap",
          "without arc or dash, on a filled style, or with close");
  warn_if(shape.close != effective.close, "close", "without arc");
  warn_if(!shape.dash.solid() && effective.dash.solid(), "dash",
          "on a filled style, or with close");
  if (!effective.dash.solid() && effective.dash.on() == 0 && effective.cap != Cap::round) {
    warn(R"(nothing is drawn, since dashes of length 0 are dots only with cap="round")");
  }
}

py::handle unless_none(py::handle value) {
  return value.is_none() ? py::handle{} : value;
}

}  // namespace

void Keywords::read(const py::args& extra, const py::kwargs& given, Names own_keys) {
  if (!extra.empty()) {
    throw py::type_error{complaint("further arguments",
                                   R"(keywords, such as style="stroke", thickness=2)", extra[0])};
  }
  py::handle dash;
  double dash_offset = 0;
  bool dash_fit = false;
  for (const auto& [name, value] : given) {
    const std::string_view key = known_key(name, own_keys);
    if (key == "style") {
      choose(shape.style, key, value, {"outline", "interior", "fill", "stroke"});
    } else if (key == "thickness") {
      shape.thickness = Thickness{to_number(key, value)};
    } else if (key == "antialias") {
      shape.antialias = to_flag(key, value);
    } else if (key == "rule") {
      choose(shape.rule, key, value, {"nearest", "eberly", "published"});
    } else if (key == "arc") {
      arc = unless_none(value);
    } else if (key == "align") {
      choose(shape.align, key, value, {"center", "inside", "outside"});
    } else if (key == "cap") {
      choose(shape.cap, key, value, {"radial", "butt", "round"});
    } else if (key == "close") {
      choose(shape.close, key, value, {"open", "pie", "chord"});
    } else if (key == "dash") {
      dash = unless_none(value);
    } else if (key == "dash_offset") {
      dash_offset = to_number(key, value);
    } else if (key == "dash_fit") {
      dash_fit = to_flag(key, value);
    } else if (key == "blend") {
      choose(blend, key, value, {"over", "copy", "xor", "add"});
    } else if (key == "group") {
      group = to_flag(key, value);
    } else {
      threads = to_count(key, value);
    }
  }
  if (dash) {
    const auto [on, off] = to_pair("dash", "(on, off)", dash);
    const Dash pattern{on, off, dash_offset};
    shape.dash = dash_fit ? pattern.fitted() : pattern;
  }
  warn_of_idle_keys(shape, static_cast<bool>(arc));
  warn_if(!dash && dash_offset != 0, "dash_offset", "without dash");
  warn_if(!dash && dash_fit, "dash_fit", "without dash");
  warn_if(group && blend != Blend::over, "blend", "with group=True");
}

Shape Keywords::shape_of(py::handle ellipse) const {
  Shape one = shape;
  one.ellipse = to_ellipse("the ellipse", ellipse);
  if (arc) {
    const auto [from, to] = to_pair("arc", "(from, to)", arc);
    one.arc = Arc{Degrees{from}, Degrees{to}};
  }
  return one;
}

}  // namespace pixellipse::python
