// Inputs that the seeded tests reach only in a soak.
#include <doctest/doctest.h>

#include "support/trial.hpp"

namespace pixellipse::testing {

TEST_SUITE("rare") {
  TEST_CASE("rare meetings of thin curves, thick bands, borders and corners") {
    // A foot far along a flank.
    CHECK_NOTHROW(check_spans(Shape{Ellipse::from_axes({131075, -159}, {0, 320}, {1, -160}),
                                    Style::stroke, Rule::eberly, true, Thickness{262143.99609375}},
                              Rect{0, 0, 5, 8}));
    CHECK_NOTHROW(
        check_spans(Shape{Ellipse::from_axes({-17, 16383}, {0, 0.140625}, {23.3203125, 0}),
                          Style::stroke, Rule::nearest, false, Thickness{32767}, Arc{},
                          Align::center, Cap::radial, Close::open, Dash{6.25, 6.25}},
                    Rect{0, 0, 6, 7}));
    CHECK_NOTHROW(check_spans(
        Shape{Ellipse::from_axes({9, 14}, {-2.35546875, -7.63671875}, {0.25, -0.078125}),
              Style::stroke, Rule::eberly, true, Thickness{4}, Arc{}, Align::outside, Cap::radial,
              Close::open, Dash{4.171875, 0.828125, -2660941968}},
        Rect{0, 0, 20, 30}));
    // A line's normals, far from it.
    CHECK_NOTHROW(check_spans(Shape{Ellipse::from_axes({8.5, -2953.75}, {-4, 0}, {-2, 0}),
                                    Style::stroke, Rule::nearest, true, Thickness{5919}, Arc{},
                                    Align::center, Cap::butt, Close::open, Dash{7.74609375, 7.75}},
                              Rect{0, 0, 12, 8}));
    // A cap that overhangs a needle.
    CHECK_NOTHROW(check_spans(
        Shape{Ellipse::from_axes({2, 5}, {6.171875, -5.0546875}, {0.01171875, 0.015625}),
              Style::stroke, Rule::eberly, true, Thickness{8},
              Arc{{340.611328125}, {328.916015625}}, Align::inside, Cap::round},
        Rect{0, 0, 7, 6}));
    // A cap that reaches past the centre.
    CHECK_NOTHROW(
        check_spans(Shape{Ellipse::from_axes({16.5, 17.99609375}, {5, 0}, {0, -5}), Style::stroke,
                          Rule::eberly, true, Thickness{20}, Arc{{190}, {-107}}, Align::center,
                          Cap::round, Close::open, Dash{0.98828125, 0.9921875}},
                    Rect{0, 0, 35, 35}));
    // A giant's cap, which feels the curve's bend.
    CHECK_NOTHROW(
        check_spans(Shape{Ellipse::from_axes({5310, -34968}, {1585, 32729}, {-32729, 1585}),
                          Style::stroke, Rule::nearest, true, Thickness{3322.44140625}, Arc{},
                          Align::outside, Cap::round, Close::open, Dash{5238.375, 5238.37890625}},
                    Rect{0, 0, 2, 2}));
    // A border at a line's tip.
    CHECK_NOTHROW(check_spans(Shape{Ellipse::from_axes({0, 0}, {120, 0}, {0, 0}), Style::outline,
                                    Rule::nearest, true, Thickness{}, Arc{}, Align::center,
                                    Cap::butt, Close::open, Dash{0.46484375, 1.53515625}},
                              Rect{-123, -4, 7, 10}));
    // A dash that ends where the arc starts.
    CHECK_NOTHROW(check_spans(
        Shape{Ellipse::from_axes({11.5, 13.5}, {8, 0}, {0, -8}), Style::stroke, Rule::eberly, true,
              Thickness{2.02734375}, Arc{{135}, {261.5693359375}}, Align::outside, Cap::butt,
              Close::open, Dash{4.13671875, 0.86328125, 4.13671875}},
        Rect{0, 0, 25, 26}));
    // A point has no length to dash.
    CHECK_NOTHROW(check_spans(Shape{Ellipse::from_axes({3, 3}, {0, 0}, {0, 0}), Style::stroke,
                                    Rule::nearest, false, Thickness{4}, Arc{}, Align::center,
                                    Cap::radial, Close::open, Dash{0.00390625, 5.99609375}},
                              Rect{0, 0, 8, 8}));
    // A chord that is no longer than its rounding.
    CHECK_NOTHROW(check_spans(
        Shape{Ellipse::from_axes({17.50390625, 18.5}, {-0.9453125, 0.9375}, {0.94140625, -0.9375}),
              Style::fill, Rule::eberly, false, Thickness{}, Arc{{452}, {90}}, Align::center,
              Cap::radial, Close::chord},
        Rect{0, 0, 37, 37}));
    CHECK_NOTHROW(check_spans(
        Shape{Ellipse::from_axes({4, 4}, {2, 2}, {-1, -1}), Style::fill, Rule::eberly, true,
              Thickness{}, Arc{{585}, {585.0703125}}, Align::center, Cap::radial, Close::chord},
        Rect{0, 0, 7, 9}));
    // Two caps at one place, on a line.
    CHECK_NOTHROW(check_spans(
        Shape{Ellipse::from_axes({6, 0}, {568720, -571068}, {0, 0}), Style::outline, Rule::eberly,
              true, Thickness{1}, Arc{{-324}, {-323.6416015625}}, Align::center, Cap::round},
        Rect{0, 0, 7, 5}));
    CHECK_NOTHROW(check_spans(
        Shape{Ellipse::from_axes({0, -80337}, {-29, 0}, {0, 0}), Style::stroke, Rule::nearest, true,
              Thickness{80338}, Arc{{211.791015625}, {-88}}, Align::outside, Cap::round},
        Rect{0, 0, 1, 3}));
    // A line's pie, whose edges have no length.
    CHECK_NOTHROW(
        check_spans(Shape{Ellipse::from_axes({3.25, 1.49609375}, {0, 962.9140625}, {0, 0}),
                          Style::stroke, Rule::nearest, true, Thickness{1.53125},
                          Arc{{90}, {89.998046875}}, Align::center, Cap::radial, Close::pie},
                    Rect{0, 0, 5, 3}));
    // A reflex pie whose short edge points across its gap.
    CHECK_NOTHROW(
        check_spans(Shape{Ellipse::from_axes({11, 6.5}, {9.6796875, 0}, {0, -2.0703125}),
                          Style::stroke, Rule::nearest, true, Thickness{3.9765625},
                          Arc{{50.806640625}, {364}}, Align::center, Cap::radial, Close::pie},
                    Rect{0, 0, 23, 11}));
  }

  TEST_CASE("a short chord keeps no pixel that only grazes its line") {
    for (const double from : {-50, -20, 130}) {
      const Shape shape{.ellipse = Ellipse::from_axes({3, 7}, {1, 1}, {-8796, -12382}),
                        .style = Style::interior,
                        .arc = {Degrees{from}, Degrees{from + 1.0 / 1024}},
                        .close = Close::chord};
      CHECK_NOTHROW(check(Trial{shape, Layout{10, 10}, Color{255, 255, 255}, Rect{0, 0, 10, 10}}));
    }
  }
}

}  // namespace pixellipse::testing
