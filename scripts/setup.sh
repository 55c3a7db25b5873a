# shellcheck shell=bash
# What scripts/demo and scripts/test need of a machine. They source this file from the repository's root.

NODE_VERSION=20.20.2

say() { printf '==> %s\n' "$*"; }

fail() {
  printf '%s\n' "$*" >&2
  exit 1
}

have() { command -v "$1" >/dev/null; }

need_java() {
  have mvn || fail "Maven is not on the PATH. Install Maven 3.8.7 or later."
  JAVA="${JAVA_HOME:+$JAVA_HOME/bin/}java"
  have "$JAVA" || fail "Java is not on the PATH. Install a JDK, 17 or later."
}

have_browser() {
  local candidate
  for candidate in chromium chromium-browser google-chrome google-chrome-stable chrome microsoft-edge msedge \
    /snap/bin/chromium /opt/google/chrome/chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" \
    "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge" \
    "/c/Program Files/Google/Chrome/Application/chrome.exe" \
    "/c/Program Files (x86)/Microsoft/Edge/Application/msedge.exe"; do
    have "$candidate" && return
  done
  return 1
}

# Selenium Manager fetches a missing driver, and the browser too where apt has none.
need_browser() {
  have_browser && return
  # Ubuntu's chromium is a snap, which cannot run in a container or read a profile under /tmp.
  if ! have apt-get || grep -qsi '^ID.*ubuntu' /etc/os-release; then
    say "No browser was found. Selenium Manager will download Chrome into ~/.cache/selenium."
    return
  fi
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  if [ "$(id -u)" != 0 ]; then
    have sudo || fail "No browser was found. As root, run: apt-get install chromium chromium-driver"
    apt=(sudo "${apt[@]}")
  fi
  say "No browser was found. Installing the system packages chromium, chromium-driver, chromium-headless-shell and fonts-liberation with apt-get."
  { "${apt[@]}" update && "${apt[@]}" install -y --no-install-recommends chromium chromium-driver fonts-liberation; } >/dev/null ||
    fail "apt-get could not install the browser. Install Chromium, Chrome or Edge, and run this again."
  # It only saves time, and older releases of Debian lack it.
  "${apt[@]}" install -y --no-install-recommends chromium-headless-shell >/dev/null || true
}

have_node() {
  have npm && have node &&
    node -e 'const [major, minor] = process.versions.node.split(".").map(Number);
             process.exit(major * 100 + minor >= 2019 ? 0 : 1)'
}

# Only the JavaScript checks use Node, so a missing one goes into .cache and not into the system.
need_node() {
  have_node && return
  local name url sum
  name="node-v$NODE_VERSION-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')"
  if [ ! -x ".cache/$name/bin/node" ]; then
    url="${NODE_MIRROR:-https://nodejs.org/dist}/v$NODE_VERSION"
    say "Node 20.19 or later was not found. Downloading $url/$name.tar.gz into .cache."
    mkdir -p .cache
    if have sha256sum; then sum=(sha256sum); else sum=(shasum -a 256); fi
    (cd .cache &&
      curl -fsSLO "$url/$name.tar.gz" &&
      curl -fsSL "$url/SHASUMS256.txt" | grep " $name.tar.gz$" | "${sum[@]}" -c - >/dev/null &&
      tar -xzf "$name.tar.gz" && rm "$name.tar.gz") ||
      fail "Node could not be downloaded. Install Node 20.19 or later, or set NODE_MIRROR."
  fi
  PATH="$PWD/.cache/$name/bin:$PATH"
}
