#!/bin/sh
# Runs the server until it gets a signal. README.md lists its settings.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "The server needs Java 17 or newer. Install it, or set JAVA_HOME to it." >&2
  exit 1
fi
# shellcheck disable=SC2086 # The options are several words.
exec "$java" -Dfile.encoding=UTF-8 -XX:+UseSerialGC -Xmn32m -XX:MaxRAMPercentage=60 ${JAVA_OPTS:-} -jar "$(dirname "$0")/server.jar"
