# Shared by the scripts: finds each tool, and installs it when it is missing.
# Written for bash 3.2, which is what macOS has.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Tools live outside the clone, so that every clone shares them.
cache=${OMEGALAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/omegalab}
PATH=$PWD/node_modules/.bin:$PATH

say() { printf '==> %s\n' "$*" >&2; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
have() { command -v "$1" >/dev/null 2>&1; }
checksum() { cksum | cut -d ' ' -f 1; }

# setting FILE KEY prints the first `KEY = "value"` of a TOML file.
setting() { sed -n "s/^$2 = \"\(.*\)\"\$/\1/p" "$1" | head -n 1; }

wasm_target=$(setting wasm-pack.toml target)

apt_install() {
  have apt-get || fail "please install: $*"
  say "Installing the system packages $*"
  local as_root=env
  [ "$(id -u)" = 0 ] || as_root=sudo
  $as_root apt-get update -qq >&2
  $as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >&2
}

need_rust() {
  have cargo || fail "Rust is missing: install it from https://rustup.rs"
}

need_node_modules() {
  have node && have npm || fail "Node.js 20.19 or later is missing: see https://nodejs.org"
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "Installing the npm packages"
  npm ci --prefer-offline --no-audit --no-fund >&2
  cp package-lock.json node_modules/.installed-lock
}

# bindgen_cargo SUBCOMMAND ARGS... runs cargo on scripts/bindgen.
bindgen_cargo() {
  local subcommand=$1
  shift
  cargo "$subcommand" --locked --manifest-path scripts/bindgen/Cargo.toml \
    --target-dir "$cache/bindgen" "$@"
}

# Names the program in `bindgen`. It is kept by its sources' checksum, so every clone can share it.
need_bindgen() {
  bindgen=$cache/bindgen-$(cat scripts/bindgen/Cargo.* scripts/bindgen/src/* | checksum)
  [ -x "$bindgen" ] && return
  say "Compiling scripts/bindgen into $cache (once)"
  bindgen_cargo build --quiet
  cp "$cache/bindgen/debug/omegalab-bindgen" "$bindgen.$$"
  mv "$bindgen.$$" "$bindgen"
}

has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$wasm_target" ]; }
has_debian_rust() {
  [ -x /usr/bin/cargo-clippy ] && [ -d /usr/lib/rustlib/src/rust/library ] && have wasm-ld-22
}

need_wasm_toolchain() {
  need_rust
  if has_wasm_target || has_debian_rust; then return; fi
  say "Adding Rust's $wasm_target target"
  if have rustup && rustup target add "$wasm_target"; then return; fi
  say "rustup cannot add it, so Debian's Rust will compile the WebAssembly"
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22
}

# wasm_cargo SUBCOMMAND ARGS... runs cargo on the library, for WebAssembly.
wasm_cargo() {
  local subcommand=$1 options=(--lib --target "$wasm_target" --target-dir target/wasm)
  shift
  if has_wasm_target; then
    cargo "$subcommand" "${options[@]}" "$@"
    return
  fi
  # Debian's Rust has no standard library for this target, so cargo compiles one. Cargo would look
  # for clippy in rustup's folder first, hence the direct call.
  local cargo=/usr/bin/cargo
  [ "$subcommand" != clippy ] || cargo=/usr/bin/cargo-clippy
  PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 \
    $cargo "$subcommand" "${options[@]}" -Zbuild-std=std,panic_abort "$@"
}

# node_ts ARGS... runs Node with TypeScript understood.
node_ts() { node --import ./scripts/lib/typescript.js "$@"; }

# need_python REQUIREMENTS installs a file's packages, and names their Python in OMEGALAB_PYTHON.
need_python() {
  local venv=$cache/python stamp
  stamp=$venv/installed-$(checksum <"$1")
  export OMEGALAB_PYTHON=$venv/bin/python
  [ -f "$stamp" ] && [ -x "$OMEGALAB_PYTHON" ] && return
  say "Installing the Python packages of $1 into $venv"
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
  python3 -m venv "$venv"
  "$OMEGALAB_PYTHON" -m pip install --quiet --no-compile --requirement "$1"
  touch "$stamp"
}

has_browser() {
  node_ts --input-type=module --eval "
    import { $1 } from './scripts/lib/browsers.ts';
    process.exit($1() ? 0 : 1)"
}
is_debian() { grep -qs '^ID=debian' /etc/os-release; }

need_chromium() {
  need_node_modules
  has_browser findChromium && return
  if is_debian; then
    apt_install chromium fonts-dejavu-core
  else
    say "Installing Playwright's Chromium"
    playwright-core install chromium
  fi
}

need_firefox() {
  need_node_modules
  has_browser findFirefox && return
  if is_debian; then
    apt_install firefox-esr
  else
    say "Firefox was not found, so its test will be skipped. FIREFOX can give its path."
  fi
}
