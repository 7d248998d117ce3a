#include <iostream>

#include "board.hpp"

void board::report(const char* name, std::uint32_t value) {
  std::cout << name << ' ' << value << '\n';
}

std::uint32_t board::instructions() {
  return 0;
}

int main() {
  return run_program() ? 0 : 1;
}
