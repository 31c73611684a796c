_zippy_tui() {
  local kind line
  COMPREPLY=()
  {
    read -r kind
    while IFS= read -r line; do COMPREPLY+=("$line"); done
  } <<<"$(zippy-tui completion offer -- "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)"
  if [[ $kind == files ]]; then
    while IFS= read -r line; do
      [[ -z $line ]] || COMPREPLY+=("$line")
    done <<<"$(compgen -f -- "$2")"
  fi
}
complete -o filenames -F _zippy_tui zippy-tui
