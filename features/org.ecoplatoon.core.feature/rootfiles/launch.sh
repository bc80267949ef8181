# shellcheck shell=sh
# Sourced by a product's script, which has set its folder in $home and its JVM options in $options.
# It has found Java, and it may have set $prepared to the folder that prepare-start wrote.
: "${home:?}"

# Equinox takes arguments such as -data and -name as its own, unless they are marked.
for argument; do
  shift
  set -- "$@" "arg:$argument"
done

# In the C locale Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# A private configuration area: the install may be read-only, runs may overlap, and plug-ins
# installed by one run must not leak into the next.
state=$(mktemp -d) || exit 2
# shellcheck disable=SC2317 # The trap calls it.
finish() {
  code=$?
  rm -rf "$state"
  [ -f "$state.log" ] || return
  # That is Equinox's code for a failure.
  if [ "$code" = 13 ]; then
    echo "error: EcoPlatoon could not start. Unpack it again, and check JAVA_OPTS. The log $state.log says why." >&2
  else
    cat "$state.log" >&2
    rm -f "$state.log"
  fi
}
trap finish EXIT

if [ -z "${prepared:-}" ]; then
  set -- -jar "$home"/plugins/org.eclipse.equinox.launcher_*.jar "$@"
else
  # Java archives more of a class if it comes from the class path.
  set -- -cp "$prepared/launcher.jar:$prepared/equinox.jar" -Dosgi.frameworkParentClassloader=app \
    -Dosgi.frameworkClassPath=../prepared/equinox.jar -Dosgi.install.area="$home" org.eclipse.equinox.launcher.Main "$@"
  if [ -f "$prepared/classes.jsa" ]; then
    cp -R "$prepared/org.eclipse.osgi" "$state" || exit 2
    # Java does without an archive that does not suit its options, and would say so on standard output.
    options="${options:?} -Xlog:disable"
    set -- -XX:SharedArchiveFile="$prepared/classes.jsa" "$@"
  fi
fi

exec 3<&0
# The MAT file library calls sun.misc.Unsafe; as a property, its permission also suits Java 21.
# shellcheck disable=SC2086 # These variables hold several options.
"$JAVA_HOME/bin/java" ${options:?} --add-exports=java.base/jdk.internal.module=ALL-UNNAMED \
  -Dosgi.configuration.area="$state" -Dosgi.instance.area="$state/workspace" -Dosgi.logfile="$state.log" \
  -Decoplatoon.home="$home" -Decoplatoon.script=$$ -Dsun.misc.unsafe.memory.access=allow \
  ${JAVA_OPTS:-} "$@" <&3 &
jvm=$!
trap 'kill $jvm; wait $jvm; exit 130' INT
trap 'kill $jvm; wait $jvm; exit 143' TERM HUP
wait $jvm
