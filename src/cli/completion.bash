# Bash completion for hauntpath. Every word comes from the program's own tables; see complete.c.

_hauntpath() {
    local program=${1/#\~\//$HOME/} typed=$2 kind='' word
    program=${program/#\$HOME\//$HOME/}
    COMPREPLY=()
    {
        read -r kind
        while IFS= read -r word; do
            COMPREPLY+=("$word")
        done
    } < <("$program" --complete "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)

    # Only here is a word that matches a folder's name given a slash.
    if [[ $kind == files ]]; then
        compopt -o filenames 2>/dev/null
        while IFS= read -r word; do
            COMPREPLY+=("$word")
        done < <(compgen -f -- "$typed")
    fi
}

complete -F _hauntpath hauntpath
