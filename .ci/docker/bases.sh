#!/usr/bin/env bash
# Makes stand-ins for the Dockerfile's two base images from this machine's files, for where no image can be pulled.
set -euo pipefail

# Copies programs into the image at $files, with the libraries that they load.
add() {
  local library
  for library in $(ldd "$@" 2>/dev/null | grep -oP '\s\K/(usr/)?lib\S+(?= \()' | grep -v /jvm/ | sort -u); do
    cp -L --parents "$library" "$files"
  done
}

add_programs() {
  local name path
  for name; do
    path=$(PATH=/usr/bin type -P "$name")
    cp -L "$path" "$files/usr/bin/"
    add "$path"
  done
}

jdk=$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")
maven=$(dirname "$(dirname "$(readlink -f "$(command -v mvn)")")")
container=$(buildah from scratch)
files=$(buildah mount "$container")

# Only what every Debian has, so that the image's scripts cannot come to need more.
mkdir -p "$files"/{etc,opt,root,usr/bin,usr/lib/locale}
mkdir -m 1777 "$files/tmp"
ln -s usr/bin "$files/bin"
echo 'root:x:0:0::/root:/bin/bash' >"$files/etc/passwd"
echo 'root:x:0:' >"$files/etc/group"
cp -r /usr/lib/locale/C.utf8 "$files/usr/lib/locale/"
add_programs awk basename bash cat chmod chown cmp cp diff dirname env find grep id ls mkdir mktemp mv readlink rm \
  sed sh tail tee tr uname expr
add "$jdk"/lib/{server/libjvm,libzip}.so
cp -L --parents /lib/*-linux-gnu/lib{dl.so.2,pthread.so.0,rt.so.1} "$files"
buildah commit --quiet "$container" runtime-base

# The JDK's links to its sources and manuals may lead nowhere.
mkdir "$files/opt/jdk"
cp -rL "$jdk"/{bin,conf,jmods,release} "$files/opt/jdk/"
(cd "$jdk" && find -L lib -type f ! -name src.zip -exec cp -L --parents -t "$files/opt/jdk" {} +)
cp -rL "$maven" "$files/opt/maven"
buildah config --env JAVA_HOME=/opt/jdk --env PATH=/opt/jdk/bin:/opt/maven/bin:/usr/bin "$container"
buildah commit --quiet --rm "$container" build-base
