#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <charconv>
#include <cmath>
#include <iostream>
#include <sstream>

#include "cli/commands.hpp"
#include "scene/image.hpp"
#include "scene/text.hpp"
#include "system/system.hpp"
#include "window/run.hpp"

namespace pixellipse::cli {
namespace {

/// Adds an option that takes a decimal count. CLI11's own parser would read 010 as eight.
void add_count(CLI::App& app, const std::string& name, auto& count, const std::string& help) {
  const auto store = [name, &count](const std::string& text) {
    int value = 0;
    const char* const end = text.data() + text.size();
    if (std::from_chars(text.data(), end, value).ptr != end || value < 1) {
      throw UsageError{name + " must be a whole number from 1 to 2147483647, not " +
                       scene::in_quotes(text)};
    }
    count = value;
  };
  app.add_option_function<std::string>(name, store, help)->type_name("N");
}

/// Adds an option that takes a file's name as it is.
CLI::Option* add_path(CLI::App& app, const std::string& name, std::filesystem::path& path,
                      const std::string& help) {
  const auto store = [name, &path](const std::string& text) {
    if (text.empty()) {
      throw UsageError{"the file name for " + name + " is empty"};
    }
    path = system::to_path(text);
  };
  return app.add_option_function<std::string>(name, store, help)->type_name("");
}

/// A stream such as /dev/stdout has no extension to go by, and gets a PNG.
void check_image_name(const std::filesystem::path& path) {
  if (!scene::image_format(path) && !path.string().starts_with("/dev/") &&
      !system::is_stream(path)) {
    throw UsageError{"the image's name must end in .png or .ppm, unlike " + path.string()};
  }
}

Kernel kernel_named(const std::string& name) {
  if (scene::is_name(name, "scalar")) {
    return Kernel::scalar();
  }
  if (!scene::is_name(name, "auto")) {
    throw UsageError{"--kernel must be auto or scalar, not " + scene::in_quotes(name)};
  }
  return {};
}

double to_time(const std::string& text) {
  std::istringstream stream{text};  // `std::from_chars` has no floating point in some libraries.
  stream.imbue(std::locale::classic());
  double seconds = 0;
  if (!(stream >> seconds) || !stream.eof() || std::abs(seconds) > scene::max_time) {
    throw UsageError{"--time must be seconds from -1e12 to 1e12, written like 2.5, not " +
                     scene::in_quotes(text)};
  }
  return seconds;
}

void add_window_options(CLI::App& app, window::Options& options) {
  add_path(app, "SCENE", options.scene, "A scene file to open in the window");
  add_count(app, "--frames", options.frames, "Close the window after N frames");
  add_path(app, "--screenshot", options.screenshot, "Save the last frame, panels included")
      ->type_name("FILE.png");
}

CLI::App* add_render_command(CLI::App& app, RenderOptions& options) {
  CLI::App* command = app.add_subcommand("render", "Draw a scene file to a PNG or PPM image");
  add_path(*command, "SCENE", options.scene, "The scene file to draw")->required();
  add_path(*command, "-o,--output", options.output, "The image to write: FILE.png or FILE.ppm")
      ->type_name("FILE")
      ->required();
  command
      ->add_option_function<std::string>(
          "--time", [&](const std::string& text) { options.time = to_time(text); },
          "Draw the moment T, in seconds (default: the scene's own time)")
      ->type_name("T");
  command
      ->add_option_function<std::string>(
          "--kernel", [&](const std::string& name) { options.batch.kernel = kernel_named(name); },
          "The fastest for this CPU (default), or plain C++")
      ->type_name("auto|scalar");
  add_count(*command, "--threads", options.batch.threads,
            "Use at most N threads (default: all cores)");
  return command;
}

/// The arguments, with the words "help" and "version" in first place read as their flags.
std::vector<const char*> with_flags(int count, const char* const* arguments) {
  std::vector<const char*> words(arguments, arguments + count);
  for (const std::string_view flag : {"--help", "--version"}) {
    if (words.size() > 1 && flag.substr(2) == words[1]) {
      words.erase(words.begin() + 1);
      words.push_back(flag.data());
    }
  }
  return words;
}

std::function<void()> printing(std::string text) {
  return [text = std::move(text)] { std::cout << text; };
}

}  // namespace

std::function<void()> parse_arguments(int count, const char* const* arguments) {
  CLI::App app{
      "Pixellipse draws exact ellipses at any angle, and shows how fast.\n"
      "Without a subcommand it opens the window.",
      "pixellipse"};
  app.set_version_flag("--version", std::string{"pixellipse "}.append(version()),
                       "Print the version and exit");
  app.footer("Exit status: 0 done, 1 bad input or a failed write, 2 bad usage.");
  app.require_subcommand(0, 1);

  window::Options window_options;
  add_window_options(app, window_options);
  RenderOptions render_options;
  const CLI::App* render_command = add_render_command(app, render_options);
  BenchOptions bench_options;
  CLI::App* bench_command =
      app.add_subcommand("bench", "Measure pixels per second without a window");
  add_path(*bench_command, "SCENE", bench_options.scene,
           "A scene file to race on (default: the standard workloads)");
  bench_command->add_flag("--json", bench_options.as_json, "Print JSON instead of a table");

  try {
    const auto words = with_flags(count, arguments);
    app.parse(count, words.data());
  } catch (const CLI::CallForHelp&) {
    return printing(app.help());
  } catch (const CLI::CallForVersion& version_text) {
    return printing(std::string{version_text.what()} + '\n');
  } catch (const CLI::ExtrasError&) {
    std::string message = "unexpected";
    for (const std::string& extra : app.remaining(true)) {
      message += ' ' + scene::in_quotes(extra);
    }
    throw UsageError{app.get_subcommands().empty()
                         ? message + "; to write an image, use: pixellipse render SCENE -o FILE"
                         : message};
  } catch (const CLI::ParseError& error) {
    throw UsageError{error.what()};
  }

  if (app.get_subcommands().empty()) {
    if (!window_options.screenshot.empty()) {
      check_image_name(window_options.screenshot);
    }
    return [window_options] { window::run(window_options); };
  }
  if (!app.parse_order().empty()) {
    throw UsageError{app.parse_order().front()->get_name() +
                     " is for the window, and cannot stand before " +
                     app.get_subcommands().front()->get_name()};
  }
  if (render_command->parsed()) {
    check_image_name(render_options.output);
    return [render_options] { render(render_options); };
  }
  return [bench_options] { bench(bench_options); };
}

}  // namespace pixellipse::cli
