// Arm's MPS2 board with a Cortex-M4, as QEMU emulates it. Semihosting gives it a console.
#include <algorithm>
#include <array>

#include "board.hpp"

struct SysTick {
  std::uint32_t control;
  std::uint32_t reload;
  std::uint32_t count;  ///< It runs down, in 24 bits.
};

// From mps2.ld and start.S.
extern "C" {
extern volatile SysTick systick;
extern std::uint32_t stack_bottom;
extern std::uint32_t stack_top;
void semihost(int operation, const void* argument);
}

namespace {

/// With -icount shift=0 an instruction takes a nanosecond, and the clock runs at 25 MHz.
constexpr std::uint32_t instructions_per_tick = 40;
constexpr std::uint32_t most_ticks = 0xFFFFFF;

/// start.S fills the stack with this.
constexpr std::uint32_t unused_stack = 0xA5A5A5A5;

void print(const char* text) {
  constexpr int write_string = 4;
  semihost(write_string, text);
}

}  // namespace

void board::report(const char* name, std::uint32_t value) {
  std::array<char, 13> text{};
  char* first = &text.back();
  *--first = '\n';
  do {
    *--first = static_cast<char>('0' + value % 10);
    value /= 10;
  } while (value != 0);
  *--first = ' ';
  print(name);
  print(first);
}

std::uint32_t board::instructions() {
  return (most_ticks - systick.count) * instructions_per_tick;
}

/// start.S calls this, and tells the emulator the result.
extern "C" bool run_on_board() {
  constexpr std::uint32_t on_from_the_cpu_clock = 5;
  systick.reload = most_ticks;
  systick.count = 0;
  systick.control = on_from_the_cpu_clock;
  const bool went_well = run_program();
  const std::uint32_t* const deepest = std::find_if(
      &stack_bottom, &stack_top, [](std::uint32_t word) { return word != unused_stack; });
  board::report("stack", 4 * static_cast<std::uint32_t>(&stack_top - deepest));
  return went_well;
}
