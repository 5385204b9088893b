# Completion of rankfft for bash. The program knows the words; where it has none, bash offers files.
_rankfft() {
    local command=${COMP_WORDS[1]} previous=$3 current=$2
    ((COMP_CWORD > 1)) || command=
    # Bash splits --norm=ortho into three words.
    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $current != = ]] || current=
    mapfile -t COMPREPLY < <("$1" --complete "$command" "$previous" "$current" 2>/dev/null)
}
complete -o default -F _rankfft rankfft
