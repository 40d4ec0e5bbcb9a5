#!/usr/bin/env bash
# The containers' health checks, in Bash since the image has no curl.
#   healthy.sh serves PORT       the service on this port answers that it is well
#   healthy.sh connected PORT    this container has a connection to that port, as a worker has to its broker
set -euo pipefail
case ${1:-} in
  serves)
    exec 3<>"/dev/tcp/127.0.0.1/$2"
    printf 'GET /health HTTP/1.0\r\nHost: localhost\r\n\r\n' >&3
    grep -q '"status" *: *"ok"' <&3
    ;;
  connected)
    # A line has the local address, the remote one, and the state, of which 01 is established.
    grep -qsE "^ *[0-9]+: [0-9A-F:]+ [0-9A-F]+:$(printf %04X "$2") 01 " /proc/net/tcp /proc/net/tcp6
    ;;
  *)
    echo "usage: healthy.sh serves|connected PORT" >&2
    exit 2
    ;;
esac
