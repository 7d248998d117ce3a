#!/usr/bin/env bash
# use_installation.sh PREFIX [--library-only]: uses an installed Pixellipse as a stranger would.
# It works in the current folder, and leaves the README example's ellipse.ppm there.
set -euo pipefail

prefix=$1
here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
fail() { echo "$*" >&2; exit 1; }

bash "$here/extract.sh" "$prefix/share/doc/pixellipse/README.md" >example.cpp

echo "The example, through find_package"
cmake -S "$here/consumer" -B consumer -DCMAKE_PREFIX_PATH="$prefix" -DEXAMPLE="$PWD/example.cpp"
grep -qF "pixellipse_DIR:PATH=$prefix/" consumer/CMakeCache.txt || fail "found another installation"
cmake --build consumer
consumer/example
[[ $(head -c 2 ellipse.ppm) == P6 ]] || fail "the example wrote no PPM picture"
colours=$(tail -n +4 ellipse.ppm | od -An -v -tx1 | tr -d ' \n' | fold -w 6 | sort -u | wc -l)
((colours >= 3)) || fail "the example's picture lacks a background, a fill or an outline"
mv ellipse.ppm find_package.ppm

echo "The example, through pkg-config"
module=$(find "$prefix"/lib* -maxdepth 3 -name pixellipse.pc -print -quit)
export PKG_CONFIG_PATH=${module%/*}${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
# xargs reads the backslashes that pkg-config puts before a path's spaces.
pkg-config --cflags --libs pixellipse | xargs "${CXX:-c++}" -std=c++20 -o example example.cpp
LD_LIBRARY_PATH=${module%/*}/.. ./example
cmp ellipse.ppm find_package.ppm

[[ ${2-} != --library-only ]] || exit 0

echo "The program and its scenes"
version=$("$prefix/bin/pixellipse" --version)
[[ $version == *"$(pkg-config --modversion pixellipse)"* ]] || fail "unexpected version: $version"
for scene in "$prefix"/share/pixellipse/scenes/*.json; do
  "$prefix/bin/pixellipse" render "$scene" -o scene.ppm
done
