# shellcheck shell=bash
# Clean Debian roots for the slow checks. They are kept between runs, so a second run only builds
# what has changed; delete one to start it afresh. Nothing of the host is mounted in a root, and its
# own mounts end with each command, so deleting one is always safe.

# shellcheck source=.ci/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

roots=${PIXELLIPSE_ROOTS:-/var/cache/pixellipse-roots}
((EUID == 0)) || fail "this check uses debootstrap and chroot: run it with sudo"
need roots

# in_root NAME USER COMMAND...: runs in private mount and process namespaces, with a bare
# environment, in the user's home.
in_root() {
  # shellcheck disable=SC2016 # The inner shell expands these.
  unshare --mount --pid --fork --kill-child bash -ec '
    mount -t proc proc "$0/proc"
    mount -t sysfs -o ro sysfs "$0/sys"
    mount -t devpts -o newinstance,ptmxmode=666 devpts "$0/dev/pts"
    mount -t tmpfs tmpfs "$0/dev/shm"
    mount -t tmpfs tmpfs "$0/tmp"
    chroot "$0" "$@"' "$roots/$1" \
    setpriv --reuid="$2" --regid="$2" --init-groups --reset-env \
    env PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 CMAKE_BUILD_PARALLEL_LEVEL="$jobs" \
    ${http_proxy:+"http_proxy=$http_proxy"} \
    sh -c 'cd && exec "$@"' sh "${@:3}" </dev/null
}

# bootstrap RELEASE: the smallest Debian, with an account "user" that may use sudo.
bootstrap() {
  local root=$roots/$1 mirror
  [[ ! -e $root/.complete ]] || return 0
  mirror=$(debian_mirror)
  step "Bootstrapping Debian $1 in $root"
  rm -rf --one-file-system "$root"
  mkdir -p "$root"
  unshare --mount debootstrap --variant=minbase --include=sudo "$1" "$root" "$mirror" >/dev/null ||
    fail "debootstrap failed: see $root/debootstrap/debootstrap.log"
  printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # Packages start no services.
  chmod +x "$root/usr/sbin/policy-rc.d"
  printf '127.0.0.1 localhost %s\n' "$(uname -n)" >"$root/etc/hosts"
  printf 'Defaults env_keep += http_proxy\nuser ALL=NOPASSWD: ALL\n' >"$root/etc/sudoers.d/user"
  in_root "$1" root useradd --create-home --uid 1000 user
  touch "$root/.complete"
}

# make_root NAME RELEASE: a copy of the bootstrapped release, unless NAME exists.
make_root() {
  if [[ ! -d $roots/$1 ]]; then
    bootstrap "$2"
    rm -rf --one-file-system "${roots:?}/$1.partial"
    cp -a "$roots/$2" "$roots/$1.partial"
    mv "$roots/$1.partial" "$roots/$1"
  fi
  cp --dereference --remove-destination /etc/resolv.conf "$roots/$1/etc/resolv.conf"
}

# copy_tree NAME FOLDER TREE: makes FOLDER in the user's home equal to TREE. Unchanged files keep
# their times, and build/ stays.
copy_tree() {
  rsync --recursive --links --perms --checksum --delete --exclude='/build*' --exclude=/.git \
    --owner --group --chown=1000:1000 "$3/" "$roots/$1/home/user/$2/"
}

# copy_head NAME FOLDER: the same from the committed HEAD.
copy_head() {
  local tree
  tree=$(mktemp -d)
  git -C "$checkout" archive HEAD | tar -x -C "$tree"
  copy_tree "$1" "$2" "$tree"
  rm -rf "$tree"
}
