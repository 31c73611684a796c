#compdef zippy-tui
_zippy_tui() {
  local -a offer
  local result=1
  offer=(${(f)"$(zippy-tui completion offer -- "${(@)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)"})
  compset -P 1 '--*='
  compadd -- "${(@)offer[2,-1]}" && result=0
  [[ $offer[1] == files ]] && _files && result=0
  return result
}
if [[ $funcstack[1] == _zippy-tui ]]; then # loaded from a file in $fpath
  _zippy_tui "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i; }
  compdef _zippy_tui zippy-tui
fi
