// What the programs need from the machine that they run on.
#pragma once

#include <cstdint>

namespace board {

/// Prints one line.
void report(const char* name, std::uint32_t value);

/// A count that rises by one with each instruction; always 0 on a desktop.
std::uint32_t instructions();

}  // namespace board

/// Each program defines this, and returns whether all went well.
bool run_program();
