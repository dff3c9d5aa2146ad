# Shared by the scripts: finds each tool, and installs it when it is missing.
# Written for bash 3.2, which is what macOS has.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Tools live outside the clone, so that every clone shares them.
cache=${OMEGALAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/omegalab}
PATH=$PWD/node_modules/.bin:$PATH
wasm_target=wasm32-unknown-unknown

say() { printf '==> %s\n' "$*" >&2; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
have() { command -v "$1" >/dev/null 2>&1; }
checksum() { cksum | cut -d ' ' -f 1; }

# setting KEY prints the first `KEY = value` of Cargo.toml, without quotes, commas and brackets.
setting() { sed -n "s/^$1 = //p" Cargo.toml | head -n 1 | tr -d '",[]'; }

apt_install() {
  have apt-get || fail "please install: $*"
  say "Installing the system packages $*"
  local as_root=env
  [ "$(id -u)" = 0 ] || as_root=sudo
  $as_root apt-get update -qq >&2
  $as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >&2
}

# Also sets CARGO_TARGET_DIR to the whole path of cargo's output, wherever the user has put it.
need_rust() {
  have cargo || fail "Rust is missing: install it from https://rustup.rs"
  CARGO_TARGET_DIR=$(cargo metadata --no-deps --format-version 1 |
    sed 's/.*"target_directory":"\([^"]*\)".*/\1/')
  export CARGO_TARGET_DIR
}

need_node_modules() {
  cmp -s package-lock.json node_modules/.installed-lock && return
  have npm || fail "Node.js is missing: see https://nodejs.org"
  say "Installing the npm packages"
  # This refuses a Node.js outside `engines` in package.json, and names those that will do.
  npm ci --engine-strict --prefer-offline --no-audit --no-fund >&2
  cp package-lock.json node_modules/.installed-lock
}

# bindgen_cargo SUBCOMMAND ARGS... runs cargo on scripts/bindgen.
bindgen_cargo() {
  local subcommand=$1
  shift
  nice cargo "$subcommand" --quiet --locked --examples \
    --manifest-path scripts/bindgen/Cargo.toml --target-dir "$cache/bindgen" "$@"
}

# The program is kept under its sources' checksum, so that every clone can share it.
bindgen=$cache/bindgen-$(cat scripts/bindgen/{Cargo.*,*.rs} | checksum)

need_bindgen() {
  [ -x "$bindgen" ] && return
  say "Compiling scripts/bindgen into $cache (once)"
  bindgen_cargo build
  cp "$cache/bindgen/debug/examples/bindgen" "$bindgen.$$"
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

# wasm_cargo SUBCOMMAND ARGS... runs cargo on the library, for WebAssembly. It has a folder of its
# own, so that it need not wait for a native build's lock.
wasm_cargo() (
  subcommand=$1 options=(--lib --target "$wasm_target" --target-dir "$CARGO_TARGET_DIR/wasm")
  shift
  # Either variable, even when empty, replaces the flags of .cargo/config.toml.
  simd=-Ctarget-feature=+simd128
  [ -z "${RUSTFLAGS+set}" ] || RUSTFLAGS+=" $simd"
  [ -z "${CARGO_ENCODED_RUSTFLAGS+set}" ] ||
    CARGO_ENCODED_RUSTFLAGS+=${CARGO_ENCODED_RUSTFLAGS:+$'\x1f'}$simd
  if has_wasm_target; then exec cargo "$subcommand" "${options[@]}" "$@"; fi
  # Debian's Rust has no standard library for this target, so cargo compiles one. Cargo would look
  # for clippy in rustup's folder first, hence the direct call.
  cargo=/usr/bin/cargo
  [ "$subcommand" != clippy ] || cargo=/usr/bin/cargo-clippy
  PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 \
    CARGO_PROFILE_RELEASE_PANIC=abort \
    $cargo "$subcommand" "${options[@]}" -Zbuild-std=std,panic_abort "$@"
)

# write_schema PROFILE keeps the schema of cases, as that build of the command prints it.
write_schema() { "$CARGO_TARGET_DIR/$1/omegalab" schema >"$CARGO_TARGET_DIR/case.schema.json"; }

# The page does not need the schema, so scripts/serve goes without until the command is built.
copy_schema() {
  local folder schema=$CARGO_TARGET_DIR/case.schema.json
  for folder in pkg dist; do
    if [ -d $folder ] && [ -f "$schema" ]; then cp "$schema" $folder; fi
  done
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

# need_browsers NAME... finds or installs each of Chromium, Firefox and WebKit that is named.
need_browsers() {
  need_node_modules
  local missing name packages=()
  missing=$(node_ts --input-type=module --eval "
    import * as browsers from './scripts/lib/browsers.ts';
    for (const name of process.argv.slice(1)) if (!browsers['find' + name]()) console.log(name)" "$@")
  for name in $missing; do
    case $name-$(sed -n 's/^ID=//p' /etc/os-release 2>/dev/null) in
      Chromium-debian) packages+=(chromium-headless-shell fonts-dejavu-core) ;;
      Firefox-debian) packages+=(firefox-esr) ;;
      WebKit-debian | WebKit-ubuntu) packages+=(webkit2gtk-driver xvfb) ;;
      Chromium-*)
        say "Installing Playwright's Chromium"
        playwright-core install chromium
        ;;
      *) say "$name was not found, so its test will be skipped." ;;
    esac
  done
  [ ${#packages[@]} = 0 ] || apt_install "${packages[@]}"
}
