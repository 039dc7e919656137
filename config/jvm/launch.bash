# What the checkout's launcher and the archive's share. The caller has set $root, and sets $classes,
# the class path, and $archive, the file for class-data sharing, before it calls these functions.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$java"); then
  echo "lineside: Java is not found; install a JDK (17 or later), or correct JAVA_HOME" >&2
  exit 2
fi

separator=:
case $OSTYPE in cygwin* | msys*) separator=';' ;; esac

while IFS='=' read -r name value; do
  case $name in [A-Z]*) export "$name=${!name:-$value}" ;; esac
done <"$root/config/jvm/environment"
options=("@$root/config/jvm/all.options")

# The class archive fits only the Java and the jars (the arguments) that it was made with.
archive_older_than() {
  if [ ! -f "$archive.stamp" ] || [ "$(<"$archive.stamp")" != "$root $java" ]; then return 0; fi
  for file in "$java" "$@"; do
    if [ "$file" -nt "$archive.stamp" ]; then return 0; fi
  done
  return 1
}

# Lineside only starts more slowly without it, so a failure is noted and not tried again.
make_archive() {
  local work=$archive.rehearsal
  rm -rf "$work" "$archive"
  mkdir -p "$work"
  if "$java" "${options[@]}" "@$root/config/jvm/run.options" "-XX:DumpLoadedClassList=$work/classes" \
    -cp "$classes" lineside.app.Rehearsal "$work" &&
    "$java" "${options[@]}" -Xshare:dump "-XX:SharedClassListFile=$work/classes" \
      "-XX:SharedArchiveFile=$work/archive" -cp "$classes"; then
    mv "$work/archive" "$archive"
  fi </dev/null >"$work/log" 2>&1
  echo "$root $java" >"$archive.stamp"
}

# Adds the JVM options of one command, if it has any.
options_of() {
  if [ "${1:-all}" != all ] && [ -f "$root/config/jvm/$1.options" ]; then
    options+=("@$root/config/jvm/$1.options")
  fi
}

# Takes the launcher's own path, the main class and its arguments.
launch() {
  local launcher=$1
  shift
  if [ -n "${LINESIDE_CLASSPATH:-}" ]; then
    classes=$LINESIDE_CLASSPATH$separator$classes
  elif [ -f "$archive" ]; then
    options+=("-XX:SharedArchiveFile=$archive")
  fi
  # shellcheck disable=SC2086 # LINESIDE_JAVA_OPTS holds several words
  exec "$java" "${options[@]}" "-Dlineside.launcher=$launcher" ${LINESIDE_JAVA_OPTS:-} \
    -cp "$classes" "$@"
}
