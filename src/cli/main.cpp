#include <iostream>
#include <new>
#include <string>

#include "cli/arguments.hpp"
#include "cli/terminal.hpp"
#include "system/system.hpp"

int main(int count, char** arguments) {
  using namespace pixellipse::cli;
  constexpr int failed = 1;
  constexpr int bad_usage = 2;
  pixellipse::system::prepare_standard_streams();
  try {
    parse_arguments(count, arguments)();
    if (std::cout.flush()) {
      return 0;
    }
    report("cannot write to standard output");
  } catch (const UsageError& error) {
    report(std::string{error.what()} + " (see pixellipse --help)");
    return bad_usage;
  } catch (const std::bad_alloc&) {
    report("out of memory");
  } catch (const std::exception& error) {
    report(error.what());
  }
  return failed;
}
