# Builds the update site, installs it into a bare Eclipse, and opens that. Sourced by ./batten.

ide=$state/ide

eclipse() {
  local options=(-Dosgi.requiredJavaVersion=17)
  [ "$(uname)" = Darwin ] && options+=(-XstartOnFirstThread)
  "$java" "${options[@]}" -jar "$ide"/plugins/org.eclipse.equinox.launcher_*.jar "$@"
}

install_ide() {
  local plugins
  package releng/site,releng/ide
  echo "Installing Batten from its update site..."
  plugins=$(find "$root/releng/ide/target/products" -type d -name plugins -prune)
  rm -rf "$ide"
  cp -R "$(dirname "$plugins")" "$ide"
  eclipse -nosplash -consoleLog -application org.eclipse.equinox.p2.director \
    -repository "$(file_uri "$root/releng/site/target/repository")" \
    -installIU org.batten.feature.feature.group >"$state/install.log" 2>&1 ||
    fail "Installing into Eclipse failed. The log is $state/install.log"
}

file_uri() {
  printf 'file:%s' "$1" | sed 's/%/%25/g; s/ /%20/g; s/#/%23/g; s/?/%3F/g; s/,/%2C/g'
}

# Leaves the files' names where the trial IDE looks for them, whether it is running already or about to start.
request_files() {
  local file
  for file; do
    [ -f "$file" ] || fail "$file: no such file"
  done
  mkdir -p "$state/requests"
  for file; do
    [[ $file = /* ]] || file=$PWD/$file
    printf '%s\0' "$file"
  done >"$state/request.$$"
  mv "$state/request.$$" "$state/requests/"
}

check_desktop() {
  [ "$(uname)" = Linux ] || return 0
  [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
    fail "There is no display to open Eclipse on. ./batten --help lists the commands that need none."
  local libraries
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  [[ $libraries = *libgtk-3.so* ]] || fail "Eclipse needs GTK 3. On Debian: apt-get install libgtk-3-0"
}

open_ide() {
  check_desktop
  [ $# -eq 0 ] || request_files "$@"
  if ! try_lock ide; then
    echo "Eclipse is open already${1:+, and will show the files}." >&2
    return
  fi
  trap 'rm -f "$state/ide.lock"' EXIT
  refresh ide install_ide bundles docs features releng
  eclipse -data "$state/workspace" -perspective org.batten.ui.perspective \
    -pluginCustomization "$root/releng/ide/preferences.ini" \
    -battenRequests "$state/requests" -battenExamples "$root/examples/curves"
}
