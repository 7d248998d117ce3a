#!/usr/bin/env bash
# install_test.sh BUILD [--library-only]: installs a build, moves the installation and uses it.
set -euo pipefail

here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Naming the components keeps the manifest of a real installation from being overwritten.
for component in Unspecified program; do
  env -u DESTDIR cmake --install "$1" --prefix "$work/first" --component $component >/dev/null
done
mv "$work/first" "$work/moved here"
cd "$work"
bash "$here/use_installation.sh" "$work/moved here" "${@:2}"
