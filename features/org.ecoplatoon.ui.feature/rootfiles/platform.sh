# shellcheck shell=sh
# Sourced, once JAVA_HOME is set. The workbench's toolkit has native code for each system and processor.

# Takes "any", or else the folder of the product that is to start. Java's processor counts, since it may be emulated.
require_toolkit() {
  processor=$(sed -n 's/^OS_ARCH="\(.*\)".*/\1/p' "$JAVA_HOME/release")
  case "$(uname) ${processor:-$(uname -m)}" in
  "Linux x86_64" | "Linux amd64") toolkit=gtk.linux.x86_64 ;;
  "Darwin aarch64" | "Darwin arm64") toolkit=cocoa.macosx.aarch64 ;;
  *)
    echo "error: there is no workbench for $(uname) with a Java for ${processor:-$(uname -m)}, only for Linux and Windows on x86-64 and macOS on Apple silicon. The command line needs none: ecoplatoon run" >&2
    return 2
    ;;
  esac
  [ "$1" = any ] && return
  for jar in "$1/plugins/org.eclipse.swt.$toolkit"_*; do
    [ -e "$jar" ] && return
  done
  echo "error: this archive is for another system. Use the one for $(uname | sed s/Darwin/macOS/)." >&2
  return 2
}
