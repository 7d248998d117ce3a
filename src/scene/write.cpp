#include "scene/write.hpp"

#include <fmt/format.h>

#include "scene/read.hpp"
#include "scene/save_file.hpp"
#include "scene/schema.hpp"
#include "scene/text.hpp"

namespace pixellipse::scene {
namespace {

class Writer {
 public:
  std::string text(const Scene& scene) && {
    separator_ = "\n  ";
    put("version", format_version);
    separator_ = ",\n  ";
    put_members(scene);
    put("shapes", scene.shapes);
    out_ += "\n}\n";
    return std::move(out_);
  }

 private:
  template <typename... Arguments>
  void print(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    out_ += fmt::format(format, std::forward<Arguments>(arguments)...);
  }

  void put(std::string_view key, const auto& value) {
    print("{}\"{}\": ", out_.back() == '{' && separator_ == ", " ? "" : separator_, key);
    write(value);
  }

  void put(std::string_view key, const Dash& dash) {
    put(key, Point{dash.on(), dash.off()});
    if (dash.offset() != 0) {
      put(dash_offset.name, dash.offset());
    }
  }

  template <typename Owner>
  void put_members(const Owner& owner) {
    static const Owner defaults{};
    for_each_value(owner, defaults, [this](const Key& key, const auto& value, const auto& usual) {
      if (value != usual || key.always) {
        this->put(key.name, value);
      }
    });
  }

  void put_geometry(const Radii& form) {
    put("center", form.center);
    put("radii", form.radii);
    if (form.angle != 0) {
      put("angle", form.angle);
    }
  }

  void put_geometry(const Axes& form) {
    put("center", form.center);
    put("axes", form);
  }

  void put_geometry(const Box& box) { put("box", box); }

  /// A double prints as the shortest text that reads back as the same number.
  template <typename Number>
  requires std::is_arithmetic_v<Number>
  void write(Number number) { print("{}", number); }

  void write(Named auto value) { print("\"{}\"", name_of(value)); }
  void write(Thickness thickness) { write(shortest_decimal(thickness)); }
  void write(Point point) { print("[{}, {}]", point.x, point.y); }
  void write(const Arc& arc) { write(Point{arc.from().value, arc.to().value}); }
  void write(const Axes& form) {
    print("[[{}, {}], [{}, {}]]", form.a.x, form.a.y, form.b.x, form.b.y);
  }
  void write(const Box& box) { print("[{}, {}, {}, {}]", box.x, box.y, box.width, box.height); }
  void write(const std::string& text) { out_ += in_quotes(text, text.size()); }

  void write(Color color) {
    print("\"#{:02x}{:02x}{:02x}", color.red, color.green, color.blue);
    if (color.alpha != 255) {
      print("{:02x}", color.alpha);
    }
    out_ += '"';
  }

  void write(const Record auto& record) {
    out_ += '{';
    put_members(record);
    out_ += '}';
  }

  void write(const std::vector<Repeat>& repeats) {
    out_ += repeats.size() > 1 ? "[" : "";
    for (const Repeat& repeat : repeats) {
      out_ += &repeat == repeats.data() ? "" : ", ";
      write(repeat);
    }
    out_ += repeats.size() > 1 ? "]" : "";
  }

  void write(const std::vector<Item>& items) {
    separator_ = ", ";
    out_ += '[';
    for (const Item& item : items) {
      out_ += &item == items.data() ? "\n    {" : ",\n    {";
      std::visit([this](const auto& form) { put_geometry(form); }, item.geometry);
      put_members(simplified(item));
      out_ += '}';
    }
    out_ += items.empty() ? "]" : "\n  ]";
  }

  std::string out_{"{"};
  std::string_view separator_;
};

}  // namespace

std::string to_json(const Scene& scene) {
  return Writer{}.text(scene);
}

void save_scene(const std::filesystem::path& path, const Scene& scene) {
  const std::string text = to_json(scene);
  try {
    static_cast<void>(parse_scene(text));
  } catch (const Error& error) {
    throw Error{fmt::format("cannot write {}: {}", one_line(path.string()), error.what())};
  }
  save_file(path, text);
}

}  // namespace pixellipse::scene
