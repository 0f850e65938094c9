#!/bin/sh
# Runs the benchmarks in the build folder $1. With a corpus folder $2, it races libtcod too.
set -eu
hauntpath=$1/hauntpath
benches=$1/tests/bench
corpus=${2:+$(cd "$2" && pwd)}

# The games that are measured save settings and scores, so they get a home of their own.
HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
cd "$HOME"
unset XDG_STATE_HOME XDG_CONFIG_HOME XDG_DATA_HOME NO_COLOR
export HOME TERM=xterm-256color LC_ALL=C.UTF-8

echo "== Manners"
"$benches/manners_bench" "$hauntpath"
echo "== Scale"
"$benches/scale_bench" "$hauntpath"
echo "== Course"
"$benches/course_bench"
echo "== Puzzles"
"$benches/puzzle_bench"
echo "== Campaign"
"$benches/campaign_bench"
echo "== Search"
"$benches/search_bench" "$hauntpath"
echo "== Speed"
if [ -n "$corpus" ]; then
    "$benches/speed_bench" "$hauntpath" "$benches/libtcod_bench" "$corpus"/movingai/*.scen
else
    echo "Not measured: give CORPUS=DIR (see docs/code.md)."
fi
