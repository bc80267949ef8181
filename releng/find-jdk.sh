# shellcheck shell=sh
# Sourced. Sets JAVA_HOME to a JDK of 21 or newer, which need not be the default java.

find_jdk() {
  on_path=$(command -v javac) && on_path=$(dirname "$(dirname "$(readlink -f "$on_path")")")
  for jdk in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    [ -x "$jdk/bin/javac" ] || continue
    major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$jdk/release" 2>/dev/null) || continue
    if [ "${major:-0}" -ge 21 ]; then
      export JAVA_HOME="$jdk"
      return 0
    fi
  done
  echo "error: no JDK 21 or newer was found. Install one, and set JAVA_HOME to its folder." >&2
  return 2
}
