# shellcheck shell=sh
# Sourced. Sets JAVA_HOME to a JDK of 21 or newer, which need not be the default java.
# With the argument "java", a runtime without a compiler will do.

is_new_enough() {
  [ -x "$1/bin/$tool" ] || return 1
  major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release" 2>/dev/null) || return 1
  [ "${major:-0}" -ge 21 ] && export JAVA_HOME="$1"
}

find_jdk() {
  tool=${1:-javac}
  on_path=$(command -v "$tool") && on_path=$(dirname "$(dirname "$(readlink -f "$on_path")")")
  for jdk in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    is_new_enough "$jdk" && return 0
  done
  # A version manager puts a script on the PATH, so only Java itself knows where it lies.
  is_new_enough "$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')" && return 0
  echo "error: no JDK 21 or newer was found. Install one, and set JAVA_HOME to its folder." >&2
  return 2
}
