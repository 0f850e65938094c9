#!/bin/sh
# Prints what the hauntpath on the PATH does, a line a command: sh record.sh searches|games|files.
# The .txt files beside this were printed by release 1. They are never recorded again: a
# line changes only to correct a wrong result. Sentences may be reworded, so none is recorded.
set -eu
export LC_ALL=C
cd "$(dirname "$0")"

digest() {
    cksum | tr ' ' /
}

# The answer in full but for its path, and a digest of the path and of every event.
search() {
    status=0
    json=$(hauntpath solve "$@" --json 2>/dev/null) || status=$?
    events=$({ echo "$json"; hauntpath solve "$@" --trace jsonl 2>/dev/null || :; } | digest)
    echo "$* => $status ${json%%,\"path\"*}${json##*]} $events"
}

# Only the open and closed lists of each step.
table() {
    echo "$* => table $(hauntpath solve "$@" --trace table | grep -E '^(Step|    |  Closed)' | digest)"
}

searches() {
    for map in maps/field.level maps/torus.level; do
        for moves in 4 8; do
            for ties in low-h high-h newest oldest; do
                for algorithm in astar dijkstra greedy bfs; do
                    search $map --moves $moves --algorithm $algorithm --ties $ties
                done
            done
            for heuristic in manhattan octile euclidean chebyshev zero squared patchy; do
                search $map --moves $moves --heuristic $heuristic
                search $map --moves $moves --heuristic $heuristic --weight 1.7 --no-reopen
            done
        done
        search $map --heuristic patchy --no-reopen
        search $map --weight 0
        search $map --weight 0.333 --step-cost 7
        search $map --from 0,0 --to 8,2
        for costs in 10,14 10,15 1,1 5,3 3,9; do
            search $map --moves 8 --step-cost $costs --cut-corners --heuristic euclidean
            search $map --moves 8 --step-cost $costs
        done
        for ties in low-h high-h newest oldest; do
            table $map --ties $ties --heuristic patchy
        done
    done
    search maps/sealed.level --ties newest
    search maps/sealed.level --moves 8
    search maps/sealed.level --moves 8 --cut-corners
    for map in lessons/when-to-stop.lesson lessons/second-thoughts.lesson lessons/market-day.lesson; do
        for option in --algorithm=astar --algorithm=dijkstra --algorithm=greedy --algorithm=bfs \
            --heuristic=zero --weight=2 --no-reopen; do
            search $map $option
        done
    done
    # The shortest way to write each option.
    search maps/field.level --f 0,0 --to 11,5 --a greedy --heu octile --w 2 --ti oldest --m 8 --c \
        --s 3,4 --n
    search maps/field.level --st 3
    table maps/field.level --tr table
}

# How the game ended, and a digest of every tick.
game() {
    ticks=$(hauntpath simulate "$@" 2>/dev/null)
    echo "$* => $(echo "$ticks" | sed -n '$s/,"player".*/}/p') $(echo "$ticks" | digest)"
}

games() {
    for level in levels/*.level; do
        game "$level" --bot --seed 7
        game "$level" --difficulty hard
    done
    game levels/witching-hour.level --b --s 3 --d easy --t 900
    game ../samples/format-1.level --bot
    game ../samples/yard.lay --bot
    # So many ghosts that some must wait their turn to search.
    hauntpath generate --style maze --size 201x201 --ghosts 64 --seed 5 | game - --ticks 330
}

files() {
    for style in arcade maze rooms terrain; do
        echo "generate $style => $(hauntpath generate --st $style --se 9 --si 41x21 --g 6 | digest)"
    done
    for file in format-1.level format-1.lesson yard.lay yard.dat yard.map yard.map.scen; do
        echo "convert $file => $(hauntpath convert ../samples/$file | digest)"
    done
    for moves in 4 8; do
        echo "scen $moves =>" $(hauntpath scen ../samples/yard.map.scen --mo $moves 2>/dev/null)
    done
    status=0
    hauntpath check levels/*.level lessons/*.lesson >/dev/null 2>&1 || status=$?
    echo "check => $status"
}

"$1"
