#!/bin/sh
# Prints the C for builtin.h from the files in the folder $1, and for starter.c from the other
# arguments.
# levels/05-the-marsh.level becomes the built-in "the-marsh".
set -eu
LC_ALL=C

embed() {
    list=$1
    shift
    index=0
    for file; do
        echo "static const uint8_t ${list}_${index}[] = {"
        od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
        echo "};"
        index=$((index + 1))
    done
    echo "static const Builtin ${list}[] = {"
    index=0
    for file; do
        name=$(basename "$file" | sed 's/^[0-9]*-//; s/\.[a-z]*$//')
        echo "    {\"$name\", ${list}_$index, sizeof ${list}_$index},"
        index=$((index + 1))
    done
    echo "};"
    echo "const BuiltinList builtin_$list = {$list, $index};"
}

echo '#include "level/builtin.h"'
embed levels "$1"/*.level
embed puzzles "$1"/puzzles/*.level
embed lessons "$1"/lessons/*.lesson
shift
embed starters "$@"
