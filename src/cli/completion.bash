# Bash completion for hauntpath. Commands, options and built-ins come from the program itself.

_hauntpath() {
    local program=$1 word=$2 previous=$3 command='' words='' wants_files='' i
    for ((i = COMP_CWORD - 1; i > 0; i--)); do
        [[ ${COMP_WORDS[i]} == -* ]] || command=${COMP_WORDS[i]}
    done

    case $previous in
    --algorithm) words='astar dijkstra greedy bfs' ;;
    --heuristic) words='manhattan octile euclidean chebyshev zero squared patchy' ;;
    --ties) words='low-h high-h newest oldest' ;;
    --moves) words='4 8' ;;
    --trace) words='table jsonl' ;;
    --difficulty) words='easy normal hard' ;;
    --style) words='arcade maze rooms terrain' ;;
    --map) wants_files=yes ;;
    --from | --to | --weight | --step-cost | --seed | --ticks | --size | --ghosts) ;;
    *)
        if [[ $word == -* ]]; then
            words=$("$program" ${command:+"$command"} --help 2>/dev/null | awk '/^  --/ { print $1 }')
        elif [[ -z $command ]]; then
            words=$("$program" --help | awk '/^  [a-z]/ { print $1 }')
        elif [[ $command != generate && $command != list ]]; then
            wants_files=yes
            [[ $command == scen ]] || words=$("$program" list | cut -d' ' -f1)
            [[ $command != learn ]] || words+=" $("$program" list --lessons | cut -d' ' -f1)"
        fi
        ;;
    esac

    COMPREPLY=()
    while IFS= read -r i; do
        COMPREPLY+=("$i")
    done < <(compgen -W "$words" -- "$word"; [[ -z $wants_files ]] || compgen -f -- "$word")
}

complete -o filenames -F _hauntpath hauntpath
