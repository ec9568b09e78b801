# Finds the system packages that are missing, and installs them on Debian or names them elsewhere.
# Sourced by ./understory and the test scripts. All messages go to standard error.

has_library() {
  case "$known_libraries" in *"$1"*) return 0 ;; *) return 1 ;; esac
}

has_file() {
  compgen -G "$1" >/dev/null
}

# Prints the Debian names of what is missing. Looks for files, so it works on any distribution.
missing_packages() {
  local known_libraries
  known_libraries=$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null || true)
  has_library libgtk-3.so.0 || echo libgtk-3-0
  has_library libXtst.so.6 || echo libxtst6
  has_library libGL.so.1 || echo libgl1
  has_library libEGL.so.1 || echo libegl1
  has_library libEGL_mesa.so.0 || echo libegl-mesa0
  has_file '/usr/lib*/dri/*_dri.so' || has_file '/usr/lib/*/dri/*_dri.so' || echo libgl1-mesa-dri
  has_library libfontconfig.so.1 || echo fontconfig
  [ -n "$(find /usr/share/fonts -name '*.[ot]tf' -print -quit 2>/dev/null)" ] || echo fonts-dejavu-core
  if [ "$1" != run ]; then
    command -v xvfb-run >/dev/null || echo xvfb
    command -v git >/dev/null || echo git
    command -v unzip >/dev/null || echo unzip
    command -v xauth >/dev/null || echo xauth
    command -v glslangValidator >/dev/null || echo glslang-tools
    command -v gdalinfo >/dev/null || echo gdal-bin
    command -v blender >/dev/null || echo blender
    [ ! -f /etc/debian_version ] || [ -d /usr/lib/python3/dist-packages/numpy ] || echo python3-numpy
  fi
  if [ "$1" = windows ]; then
    command -v wine >/dev/null || echo wine
    has_file '/usr/lib*/wine/wine64' || command -v wine64 >/dev/null || echo wine64
    command -v xdotool >/dev/null || echo xdotool
    command -v import >/dev/null || echo imagemagick
  fi
}

# ensure_packages run|test|windows. Fails if something is still missing.
ensure_packages() {
  [ "$(uname -s)" = Linux ] || return 0
  local missing as_root=()
  mapfile -t missing < <(missing_packages "$1")
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ ! -f /etc/debian_version ]; then
    echo "Understory needs these system packages (Debian's names); please install them: ${missing[*]}" >&2
    return 1
  fi
  echo "Understory needs these system packages and will now install them: ${missing[*]}" >&2
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq </dev/null >&2 || true
  if ! "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2; then
    echo "That failed. As root, run: apt-get install ${missing[*]}" >&2
    return 1
  fi
}

require_tool() {
  command -v "$1" >/dev/null && return 0
  echo "Understory needs $2, and '$1' was not found." >&2
  exit 1
}
