#include <SDL_surface.h>
#include <doctest/doctest.h>

#include <algorithm>
#include <array>

#include "pixellipse/pixellipse.hpp"

namespace {

pixellipse::Surface as_in_the_manual(const SDL_Surface* sdl) {
#include "sdl_surface.inc"
  return surface;
}

}  // namespace

TEST_CASE("the manual's line wraps an SDL_Surface with padded rows") {
  std::array<std::array<std::uint32_t, 8>, 3> rows{};
  SDL_Surface* sdl = SDL_CreateRGBSurfaceWithFormatFrom(rows.data(), 5, 3, 32, sizeof rows[0],
                                                        SDL_PIXELFORMAT_ARGB8888);
  REQUIRE(sdl != nullptr);
  const pixellipse::Surface surface = as_in_the_manual(sdl);
  const auto point = pixellipse::Ellipse::from_radii({4.0, 2.0}, 0.0, 0.0, pixellipse::Degrees{0});
  pixellipse::draw_outline(surface, point, pixellipse::Color{255, 160, 0});
  CHECK(rows[2][4] == SDL_MapRGB(sdl->format, 255, 160, 0));
  SDL_FreeSurface(sdl);
}

TEST_CASE("a translucent white sprite on a clear SDL_Surface leaves white paper white") {
  SDL_Surface* sdl = SDL_CreateRGBSurfaceWithFormat(0, 16, 16, 32, SDL_PIXELFORMAT_ARGB8888);
  SDL_Surface* paper = SDL_CreateRGBSurfaceWithFormat(0, 16, 16, 32, SDL_PIXELFORMAT_ARGB8888);
  REQUIRE(sdl != nullptr);
  REQUIRE(paper != nullptr);
  const pixellipse::Surface surface = as_in_the_manual(sdl);
  const pixellipse::Shape disc{.ellipse = pixellipse::Ellipse::from_radii({8, 8}, 6, 5),
                               .style = pixellipse::Style::fill,
                               .antialias = true};
  pixellipse::draw(surface, disc, pixellipse::Color{255, 255, 255, 128});
  CHECK(static_cast<const std::uint32_t*>(sdl->pixels)[8 * 16 + 8] == 0x80ffffff);
  SDL_FillRect(paper, nullptr, 0xffffffff);
  SDL_BlitSurface(sdl, nullptr, paper, nullptr);
  const auto* const pixels = static_cast<const std::uint32_t*>(paper->pixels);
  // SDL's own blend rounds down, by 2 at most.
  CHECK(std::all_of(pixels, pixels + 16 * 16,
                    [](std::uint32_t pixel) { return (pixel & 0xff) >= 253; }));
  SDL_FreeSurface(paper);
  SDL_FreeSurface(sdl);
}
