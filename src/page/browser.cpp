#ifdef __EMSCRIPTEN__  // The linter reads every source, on Linux.

#include "page/browser.hpp"

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <iterator>
#include <utility>

#include "system/system.hpp"

namespace pixellipse::page {
namespace {

using emscripten::val;

/// A larger file would not fit in the page's memory beside its copies.
constexpr double largest_file = 400e6;

Listeners listeners;

val element(const char* id) {
  return val::global("document").call<val>("getElementById", val{id});
}

/// One of the functions that are bound below, with its first arguments given.
val bound(const char* name, auto... first) {
  return val::module_property(name).call<val>("bind", val::null(), first...);
}

void listen(const val& target, const char* event, const char* function, bool early = false) {
  target.call<void>("addEventListener", val{event}, bound(function), early);
}

void prevent_default(val event) {
  event.call<void>("preventDefault");
}

void fail_to_read(val name, val error) {
  listeners.on_failure("cannot read " + name.as<std::string>() + ": " +
                       error.call<std::string>("toString"));
}

void keep_file(val name, val bytes) {
  try {
    const std::filesystem::path path = inbox / name.as<std::string>();
    system::write_file(path, bytes.as<std::string>());
    listeners.on_file(path);
  } catch (const std::exception& error) {
    fail_to_read(name, val{error.what()});
  }
}

void read_first(const val& files) {
  const val file = files[0];
  if (file.isUndefined()) {
    return;
  }
  if (file["size"].as<double>() > largest_file) {
    fail_to_read(file["name"], val{"a page can open at most 400 MB"});
    return;
  }
  file.call<val>("arrayBuffer")
      .call<void>("then", bound("keep_file", file["name"]), bound("fail_to_read", file["name"]));
}

void take_picked(val event) {
  read_first(event["target"]["files"]);
  event["target"].set("value", "");  // Or picking the same file again would be no change.
}

void take_dropped(val event) {
  prevent_default(event);
  read_first(event["dataTransfer"]["files"]);
}

void guard_work(val event) {
  if (listeners.has_unsaved_work()) {
    prevent_default(event);
  }
}

/// Ctrl with Alt is AltGr, which types.
bool is_shortcut(const val& key) {
  return key["metaKey"].isTrue() || (key["ctrlKey"].isTrue() && key["altKey"].isFalse());
}

/// Some browsers report a shortcut as typed text too, which SDL would keep from them.
void hide_shortcut(val event) {
  if (is_shortcut(event)) {
    event.call<void>("stopPropagation");
  }
}

/// A key that types is not whole until its text has come.
void follow_gesture(val event) {
  const bool early = event["type"].as<std::string>() == "keydown" && !is_shortcut(event);
  if (!early && !event["repeat"].isTrue()) {
    listeners.on_gesture();
  }
}

void lose_graphics(val event) {
  prevent_default(event);  // Or the browser would never bring them back.
  listeners.on_graphics(false);
}

void regain_graphics(val /*event*/) {
  listeners.on_graphics(true);
}

void fail_to_copy(val error) {
  listeners.on_failure("cannot use the clipboard: " + error.call<std::string>("toString"));
}

EMSCRIPTEN_BINDINGS(page) {
  emscripten::function("prevent_default", prevent_default);
  emscripten::function("fail_to_read", fail_to_read);
  emscripten::function("keep_file", keep_file);
  emscripten::function("take_picked", take_picked);
  emscripten::function("take_dropped", take_dropped);
  emscripten::function("guard_work", guard_work);
  emscripten::function("hide_shortcut", hide_shortcut);
  emscripten::function("follow_gesture", follow_gesture);
  emscripten::function("lose_graphics", lose_graphics);
  emscripten::function("regain_graphics", regain_graphics);
  emscripten::function("fail_to_copy", fail_to_copy);
}

}  // namespace

void connect(Listeners new_listeners) {
  listeners = std::move(new_listeners);
  std::filesystem::create_directory(inbox);
  std::filesystem::create_directory(outbox);
  const val canvas = element("canvas");
  val::global("Module").set("canvas", canvas);
  listen(canvas, "contextmenu", "prevent_default");
  listen(canvas, "dragover", "prevent_default");
  listen(canvas, "drop", "take_dropped");
  listen(canvas, "webglcontextlost", "lose_graphics");
  listen(canvas, "webglcontextrestored", "regain_graphics");
  listen(element("picker"), "change", "take_picked");
  const val window = val::global("window");
  listen(window, "beforeunload", "guard_work");
  listen(window, "keypress", "hide_shortcut", true);
  for (const char* gesture : {"mouseup", "touchend", "keydown", "keypress"}) {
    listen(window, gesture, "follow_gesture");
  }
}

void pick_file() {
  element("picker").call<void>("click");
}

void download(const std::filesystem::path& path) {
  const std::string bytes{std::istreambuf_iterator<char>{*system::open_for_reading(path)}, {}};
  std::filesystem::remove(path);
  val parts = val::array();
  parts.call<void>("push", emscripten::typed_memory_view(bytes.size(), bytes.data()));
  const val urls = val::global("URL");
  const val url = urls.call<val>("createObjectURL", val::global("Blob").new_(parts));

  val link = val::global("document").call<val>("createElement", val{"a"});
  link.set("href", url);
  link.set("download", path.filename().string());
  link.call<void>("click");
  // A browser may still be asking where to save it.
  constexpr int kept_milliseconds = 600'000;
  val::global("setTimeout")(urls["revokeObjectURL"].call<val>("bind", urls, url),
                            kept_milliseconds);
}

void copy_to_clipboard(const std::string& text) {
  const val clipboard = val::global("navigator")["clipboard"];
  if (clipboard.isUndefined()) {
    fail_to_copy(val{"the browser keeps it from pages that are not served securely"});
  } else {
    clipboard.call<val>("writeText", text).call<void>("catch", bound("fail_to_copy"));
  }
}

bool is_touch_screen() {
  return val::global("matchMedia")(val{"(pointer: coarse)"})["matches"].isTrue();
}

std::optional<std::string> ask(const std::string& question, const std::string& answer) {
  const val given = val::global("prompt")(question, answer);
  return given.isString() ? std::optional{given.as<std::string>()} : std::nullopt;
}

void describe_canvas(const std::string& text) {
  element("canvas").call<void>("setAttribute", val{"aria-label"}, text);
}

void show_notice(const std::string& text) {
  element("notice").set("textContent", text);
  element("notice").set("hidden", text.empty());
  element("canvas").set("hidden", !text.empty());
}

}  // namespace pixellipse::page

#endif
