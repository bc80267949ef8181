# shellcheck shell=sh disable=SC2034 # The scripts that source this use its variables.
# What ecoplatoon and prepare-start share. They have set their folder in $home.
: "${home:?}"
# shellcheck source=releng/find-jdk.sh
. "$home/find-jdk.sh"
find_jdk java || exit 2

options="-Xmx1g -XX:+UseSerialGC"
# This halves the JIT compiler's work, which competes with the runs when every core has a job.
options="$options -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=50000"
options="$options -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000"
# The matrices of a set-up are garbage when its run ends. In a larger heap, few of them are ever copied.
options="$options -XX:InitialRAMPercentage=4"

# A prepared start suits only the folder, the Java and the bundles that it was made for.
fingerprint() {
  { echo "$home $JAVA_HOME" && cat "$JAVA_HOME/release" "$home"/configuration/*/bundles.info; } | cksum
}
