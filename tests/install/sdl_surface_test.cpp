#include <SDL_surface.h>
#include <doctest/doctest.h>

#include <array>

#include "pixellipse/pixellipse.hpp"

TEST_CASE("the manual's line wraps an SDL_Surface with padded rows") {
  std::array<std::array<std::uint32_t, 8>, 3> rows{};
  SDL_Surface* sdl = SDL_CreateRGBSurfaceWithFormatFrom(rows.data(), 5, 3, 32, sizeof rows[0],
                                                        SDL_PIXELFORMAT_ARGB8888);
  REQUIRE(sdl != nullptr);
#include "sdl_surface.inc"
  const auto point = pixellipse::Ellipse::from_radii({4.0, 2.0}, 0.0, 0.0, pixellipse::Degrees{0});
  pixellipse::draw_outline(surface, point, pixellipse::Color{255, 160, 0});
  CHECK(rows[2][4] == SDL_MapRGB(sdl->format, 255, 160, 0));
  SDL_FreeSurface(sdl);
}
