#!/bin/sh
# Installs from the dist archive and from a git clone, removes the sources, and plays elsewhere.
set -eu
export SHELL=/bin/sh
project=$(pwd)
scratch=$(mktemp -d)
trap 'tmux -S "$scratch/tmux" kill-server 2>/dev/null || true; rm -rf "$scratch"' EXIT
jobs=$(getconf _NPROCESSORS_ONLN)

wait_for() {
    tries=0
    until tmux -S "$scratch/tmux" capture-pane -p | grep -q "$1"; do
        tries=$((tries + 1))
        [ $tries -lt 300 ] || { echo "The screen never showed: $1" >&2; exit 1; }
        sleep 0.1
    done
}

completions() {
    bash -c '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _hauntpath "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[*]}"' \
        "$prefix/share/bash-completion/completions/hauntpath" "$prefix/bin/hauntpath" "$@"
}

try_installed() {
    cd "$scratch"
    hauntpath=$prefix/bin/hauntpath
    "$hauntpath" check "$prefix"/share/hauntpath/examples/*.level \
        "$prefix"/share/hauntpath/examples/puzzles/*.level \
        "$prefix"/share/hauntpath/examples/lessons/*.lesson >/dev/null
    test -s "$prefix/share/man/man6/hauntpath.6"
    test "$(completions so)" = solve
    test "$(completions learn ripp)" = ripples
    test "$(completions solve ties --heu)" = --heuristic
    tmux -S "$scratch/tmux" -f /dev/null new-session -d -x 80 -y 24 \
        "env -i HOME='$scratch' TERM=screen '$hauntpath' play --turn-based"
    wait_for 'Ready?'
    tmux -S "$scratch/tmux" send-keys Left
    wait_for 'Score 10'
    tmux -S "$scratch/tmux" kill-server
    rm -f "$scratch/tmux"
}

echo "From the archive, staged with DESTDIR"
make -s dist BUILD="$scratch/dist"
tar -xzf "$scratch"/dist/hauntpath-*.tar.gz -C "$scratch"
cd "$scratch"/hauntpath-*/
make -s -j"$jobs" install DESTDIR="$scratch/stage" PREFIX=/usr CFLAGS=-O1 \
    CPPFLAGS=-D_FORTIFY_SOURCE=2 LDFLAGS=-s >/dev/null
rm -rf "$scratch"/hauntpath-*/
prefix=$scratch/stage/usr
try_installed

if [ -e "$project/.git" ]; then
    echo "From a clone, into a PREFIX"
    prefix=$scratch/prefix
    git clone -q "$project" "$scratch/clone"
    make -s -j"$jobs" -C "$scratch/clone" install PREFIX="$prefix" CFLAGS=-O1 >/dev/null
    rm -rf "$scratch/clone"
    try_installed
fi

echo "Uninstalling"
make -s -C "$project" uninstall DESTDIR="$scratch/stage" PREFIX=/usr
test -z "$(find "$scratch/stage" -type f)"
