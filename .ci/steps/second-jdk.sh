# shellcheck shell=bash
# The tests compare results with those of a JDK other than the default one, where the machine has one.
for jdk in /usr/lib/jvm/*-2[1-9]-*; do
  if [ -x "$jdk/bin/java" ]; then export OTHER_JAVA_HOME=${OTHER_JAVA_HOME:-$jdk}; fi
done
