# shellcheck shell=bash
# Newer Debian releases, unpacked under build/roots/ so that the system stays as it is.

# need_root NAME SUITE PACKAGE... makes build/roots/NAME, unless it is there with those packages.
need_root() {
  local root=build/roots/$1 suite=$2 wanted="${*:2}" check_expiry=true mirror
  [ "$(cat "$root/.made" 2>/dev/null)" != "$wanted" ] || return 0
  has apt-get || die "unpacking Debian $suite needs apt"
  need mmdebstrap:mmdebstrap newuidmap:uidmap bwrap:bubblewrap :debian-archive-keyring
  mirror=$(debian_mirrors | head -n 1)
  [ -n "$mirror" ] || die "apt names no Debian mirror to take $suite from"
  eval "$(apt-config shell check_expiry Acquire::Check-Valid-Until)"
  say "Unpacking Debian $suite into $root/ with: ${*:3}"
  rm -rf "$root" "build/compat/$1"
  mkdir -p "$root"
  # Through tar, the files belong to whoever runs this.
  mmdebstrap --quiet --variant=apt --include="${*:3}" \
    --aptopt="Acquire::Check-Valid-Until \"$check_expiry\"" "$suite" - "deb $mirror $suite main" |
    tar -x -C "$root" --exclude=./dev --no-same-owner
  echo "$wanted" >"$root/.made"
}
