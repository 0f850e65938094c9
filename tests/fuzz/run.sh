#!/bin/sh
# Runs each fuzzer in the build folder $1 for $2 seconds, seeded from the project's own files.
# FUZZ_ONLY may name some of them.
# What they learn is kept in $1/corpus, and an input that fails is saved in $1.
set -eu
build=$1
seconds=$2

fuzz() {
    name=$1
    shift
    case " ${FUZZ_ONLY:-$name} " in *" $name "*) ;; *) return ;; esac
    corpus=$build/corpus/$name
    mkdir -p "$corpus"
    cp "$@" "$corpus"
    if "$build/tests/fuzz/${name}_fuzz" -seed=1 -max_total_time="$seconds" -max_len=4096 \
        -timeout=25 -artifact_prefix="$build/$name-" "$corpus" 2>"$build/$name.log"; then
        echo "$name: $(tail -n 1 "$build/$name.log")"
    else
        tail -n 60 "$build/$name.log"
        exit 1
    fi
}

samples=tests/samples
fuzz level levels/*.level levels/puzzles/*.level $samples/*.level $samples/*.lesson
fuzz draft $samples/*.level $samples/*.lesson $samples/*.lay $samples/mistakes
fuzz lesson levels/lessons/*.lesson $samples/*.lesson
fuzz import $samples/*.lay $samples/*.map $samples/*.dat
fuzz graph $samples/romania.txt $samples/exam.txt $samples/roads.csv $samples/*-roads.lesson
fuzz loose $samples/loose/*
fuzz scenario $samples/*.scen
fuzz progress $samples/progress-* $samples/settings-*
printf 'q\033[A\033Ov\033[<0;5;7M\033[M !!\033]0;a\007\033[200~s\033[201~\033\320\266' >"$build/keys"
fuzz input "$build/keys"
printf 'expand 0 0\nexpand 1 0\npath 0 0 1 0 2 0\npath none\nexpand 1\npath 0 1 2\n' >"$build/printed"
fuzz printout "$build/printed"
