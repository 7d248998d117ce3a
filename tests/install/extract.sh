#!/usr/bin/env bash
# extract.sh PAGE [TEXT]: prints a Markdown page's first C++ block, or the first that holds TEXT.
set -euo pipefail

awk -v text="${2-}" '
  /^```cpp/ { inside = 1; block = ""; next }
  inside && /^```/ { inside = 0; if (text == "" || index(block, text)) { found = 1; exit } }
  inside { block = block $0 "\n" }
  END { if (found) printf "%s", block; exit !found }' "$1" || {
  echo "$1 has no C++ block${2:+ with $2}" >&2
  exit 1
}
