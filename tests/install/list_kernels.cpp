// Prints the kernels that this build offers on this CPU, so that a check knows what it has tested.
#include <iostream>

#include "pixellipse/kernel.hpp"

int main() {
  for (const pixellipse::Kernel kernel : pixellipse::Kernel::available()) {
    std::cout << kernel.name() << '\n';
  }
}
