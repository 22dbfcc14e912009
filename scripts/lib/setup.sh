# shellcheck shell=bash
# Sourced by every script: moves to the project's root and installs what is missing.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

readonly IMGUI_VERSION=1.90.1
readonly IMGUI_SHA256=ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c
readonly IMGUI_DIR="$PWD/build/deps/imgui-$IMGUI_VERSION"

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }
cores() { echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}"; }
# Others have apt too, but not under Debian's package names: Ubuntu has no firefox-esr.
on_debian() { has apt-get && grep -qsx ID=debian /etc/os-release; }
lacks_display() { [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; }

apt_install() {
  local sudo=()
  if [ "$(id -u)" -ne 0 ]; then
    has sudo || die "as root, run: apt-get install $*"
    sudo=(sudo)
  fi
  say "Installing with apt: $*"
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need COMMAND:PACKAGE... installs the package of each missing command. A bare :PACKAGE is a
# library, which CMake finds or fetches by itself where there is no apt.
need() {
  local entry tool package tools=() packages=()
  for entry in "$@"; do
    tool=${entry%%:*} package=${entry#*:}
    if [ -n "$tool" ]; then
      has "$tool" && continue
      tools+=("$tool")
    elif ! has apt-get || dpkg-query -Wf '${Status}' "$package" 2>/dev/null | grep -q 'ok installed'; then
      continue
    fi
    packages+=("$package")
  done
  [ ${#packages[@]} -gt 0 ] || return 0
  has apt-get || die "put these on the PATH and run this again: ${tools[*]} (Debian calls them: ${packages[*]})"
  apt_install "${packages[@]}"
}

# need_npm build|dev installs the locked packages: those that the site needs, or all of them.
need_npm() {
  local stamp=node_modules/.foglab-installed lock have=""
  lock=$(cksum <package-lock.json)
  [ ! -f $stamp ] || have=$(cat $stamp)
  if [ "$have" = "dev $lock" ] || [ "$have" = "$1 $lock" ]; then return 0; fi
  say "Installing the npm packages ($1) of package-lock.json into node_modules/"
  if [ "$1" = dev ]; then npm ci --include=dev --ignore-scripts; else npm ci --omit=dev --ignore-scripts; fi
  echo "$1 $lock" >$stamp
}

debian_mirrors() {
  # shellcheck disable=SC2016 # apt expands the field, not the shell
  local field='$(REPO_URI)'
  [ -n "$(apt-get indextargets --format "$field")" ] || apt_install ca-certificates
  apt-get indextargets --format "$field" 'Origin: Debian' | grep -v security | sort -u
}

# Debian 12's own Dear ImGui is too old and has no sources, so take Debian 13's source package.
# Private lists leave the system's apt set-up alone; the checksum stands in for a signature.
download_imgui() {
  local work=$1 mirror options
  mkdir -p "$work/lists/partial"
  options=(-qq -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=/dev/null
    -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")
  for mirror in $(debian_mirrors); do
    echo "deb-src [trusted=yes] $mirror trixie main" >"$work/sources.list"
    (cd "$work" && apt-get "${options[@]}" update && apt-get "${options[@]}" source --download-only imgui) \
      >"$work/log" 2>&1 && return 0
  done
  return 1
}

need_imgui() {
  if [ -d "$IMGUI_DIR" ] || [ -d build/wasm/_deps/imgui-src ] || ! has apt-get; then return 0; fi
  need xz:xz-utils
  say "Fetching Dear ImGui $IMGUI_VERSION into build/deps/"
  local work
  work=$(mktemp -d)
  local archive="$work/imgui_$IMGUI_VERSION+ds.orig.tar.xz"
  if download_imgui "$work" && [ -f "$archive" ]; then
    echo "$IMGUI_SHA256  $archive" | sha256sum --check --quiet || die "Dear ImGui's checksum is wrong"
    mkdir -p "$work/source" build/deps
    tar -xf "$archive" -C "$work/source" --strip-components=1
    mv "$work/source" "$IMGUI_DIR"
  else
    say "apt has no Dear ImGui $IMGUI_VERSION here; CMake will fetch it with git"
    need git:git
  fi
  rm -rf "$work"
}

need_build_tools() {
  need cmake:cmake ninja:ninja-build emcmake:emscripten node:nodejs npm:npm :libglm-dev :libstb-dev
}

# Prints where the browser is, or fails and prints why.
find_browser() { node scripts/lib/browsers.js "$1"; }

install_chromium() {
  if on_debian && [ -z "${CHROME:-}" ]; then need chromium-headless-shell:chromium-headless-shell; fi
}

need_chromium() {
  local found
  install_chromium
  found=$(find_browser chromium) || die "$found"
}

need_display() {
  if lacks_display; then need Xvfb:xvfb :libgl1-mesa-dri; fi
}

configure_wasm() {
  need_imgui
  local options=(-G Ninja -S . "-DFETCHCONTENT_BASE_DIR=$PWD/build/wasm/_deps")
  [ ! -d "$IMGUI_DIR" ] || options+=("-DFETCHCONTENT_SOURCE_DIR_IMGUI=$IMGUI_DIR")
  [ -f build/wasm/build.ninja ] ||
    emcmake cmake "${options[@]}" -B build/wasm "-DFOGLAB_SITE_DIR=$PWD/build/site"
  # The build compiles folders, and editors need a command for each file.
  [ -f build/editor/build.ninja ] ||
    emcmake cmake "${options[@]}" -B build/editor -DFOGLAB_UNITY=OFF >/dev/null
  # Nothing is built there, so only this notices a new source file.
  ninja -C build/editor build.ninja >/dev/null
  ln -sf build/editor/compile_commands.json compile_commands.json
}

# Clang, because the fuzzers need its libFuzzer.
configure_native() {
  need clang++:clang :libclang-rt-dev :libgtest-dev
  [ -f build/native/build.ninja ] || cmake -G Ninja -S . -B build/native -DCMAKE_CXX_COMPILER=clang++
}

has_libfuzzer() { grep -q '^FOGLAB_HAS_LIBFUZZER:.*=1' build/native/CMakeCache.txt; }
