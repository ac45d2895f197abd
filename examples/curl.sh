#!/bin/sh
# Sends one part to a running service, and saves what each job makes of it.
#
#   examples/curl.sh samples/block.step out/
#
# BREPD_URL names the service, and BREPD_API_KEY is its key if it has one.
set -eu

if [ $# -ne 2 ]; then
    echo "Usage: $0 PART OUTPUT_FOLDER" >&2
    exit 2
fi
part=$1
out=$2
mkdir -p "$out"

# post ROUTE FILE. --retry waits for as long as a full service's Retry-After asks.
post() {
    rm -f "$out/$2"
    if curl --silent --show-error --fail-with-body --retry 5 \
        ${BREPD_API_KEY:+--header "Authorization: Bearer $BREPD_API_KEY"} \
        --data-binary "@$part" --output "$out/$2" "${BREPD_URL:-http://localhost:8080}/v1/$1"; then
        echo "$out/$2"
    else
        # The body of an error names its cause and the mend.
        [ ! -f "$out/$2" ] || { cat "$out/$2" && echo && rm "$out/$2"; } >&2
        exit 1
    fi
}

post segment segment.json
post 'segment?format=glb' segment.glb
post 'features?format=npz' features.npz
post 'mesh?format=stl' mesh.stl
post 'subdivide?levels=1&format=obj' subdivided.obj
post attributes attributes.json
post complex complex.json
