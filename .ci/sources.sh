# shellcheck shell=bash
# The pinned releases of third_party/releases.txt, for the builds that cannot use Debian's binary
# packages. They come as Debian 13's source packages, so a check needs no host but Debian's mirror.

# shellcheck source=.ci/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

sources=$checkout/build/sources

# An apt that knows only Debian 13's sources, and leaves the system's own lists alone.
source_apt() {
  apt-get -qq -o Dir::Etc::SourceList="$sources/apt/sources.list" \
    -o Dir::Etc::SourceParts="$sources/apt/none" \
    -o Dir::State::Lists="$sources/apt/lists" -o Dir::Cache="$sources/apt" \
    -o APT::Sandbox::User="$(id -un)" "$@"
}

# unpack_source PACKAGE VERSION FOLDER: the release as its authors made it, without Debian's patches.
unpack_source() {
  local mirror work=$3.partial
  if [[ ! -e $sources/apt/updated ]]; then
    mirror=$(debian_mirror)
    mkdir -p "$sources/apt/lists/partial" "$sources/apt/none"
    echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" \
      >"$sources/apt/sources.list"
    source_apt update
    touch "$sources/apt/updated"
  fi
  mkdir -p "$work/release"
  (cd "$work" && source_apt source --download-only --tar-only "$1")
  tar -x -f "$work/$1"_*"$2"*.orig.tar.* -C "$work/release" --strip-components=1 ||
    fail "Debian 13's $1 is not release $2"
  mv "$work/release" "$3"
  rm -rf "$work"
}

# pinned_sources all | NAME...: fills the array `pinned` with the CMake options that take those
# releases from here. Without apt it stays empty, and CMake downloads them.
pinned_sources() {
  local name package version
  pinned=()
  command -v apt-get >/dev/null || return 0
  need sources
  while read -r name package version _; do
    [[ $name == [a-z]* && $package != - && ($1 == all || " $* " == *" $name "*) ]] || continue
    [[ -d $sources/$name-$version ]] ||
      unpack_source "$package" "$version" "$sources/$name-$version" </dev/null
    pinned+=("-DFETCHCONTENT_SOURCE_DIR_${name^^}=$sources/$name-$version")
  done <"$checkout/third_party/releases.txt"
}
