# shellcheck shell=bash disable=SC2034,SC2154 # ./run reads java_options, and setup.sh sets jdk_version.
# The options and the caches with which ./run starts Java; see docs/setup.md.

unpacked=target/unpacked

# Java's caches need the jar unpacked.
unpack() {
  if [ "$1" -nt "$unpacked.done" ]; then
    "$JAVA_HOME/bin/java" -Djarmode=tools -jar "$1" extract --force --destination "$unpacked"
    touch "$unpacked.done"
  fi
}

choose_heap_options() {
  # Left alone, the collector gives most of the heap to new objects, and then scans the old ones without a pause.
  java_options=(-XX:NewRatio=3)
  # Pages consist of small objects.
  [ "$jdk_version" -lt 25 ] || java_options+=(-XX:+UseCompactObjectHeaders)
}

# A cache fits only the Java that made it.
cache() { echo "$PWD/$unpacked/$(cksum <"$JAVA_HOME/release" | sed 's/ .*//').aot"; }

is_trained() { [ "$jdk_version" -ge 25 ] && [ "$(cache)" -nt "$unpacked.done" ]; }

# From Java 25 on, a short run of simulated classes makes a cache of the loaded classes and of which code is hot.
train() {
  [ "$jdk_version" -ge 25 ] || return 0
  unpack "$1"
  is_trained && return
  choose_heap_options
  echo "Preparing a quick start. This takes about a minute."
  "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -cp "$unpacked/aktuarium.jar" \
    src/test/java/de/aktuarium/benchmark/load/Training.java "${java_options[@]}" "-XX:AOTCacheOutput=$(cache)" \
    >"$unpacked.log" 2>&1 || echo "That failed, so the server will start more slowly. See $unpacked.log." >&2
}

choose_java_options() {
  choose_heap_options
  if is_trained; then
    java_options+=("-XX:AOTCache=$(cache)")
  else
    # Java then archives the classes when the first run ends.
    java_options+=(-XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=$PWD/$unpacked/classes.jsa" '-Xlog:cds*=off')
  fi
}
