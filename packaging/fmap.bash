# Bash completion for fmap. Names and parameters come from fmap itself, but no script of the user's is run.

_fmap_names() {
  "$1" list 2>/dev/null | awk -v kind="$2" -v place="$3" '$1 == kind && $3 ~ place && $2 ~ /^[[:alnum:]_.-]+$/ { print $2 }'
}

_fmap_words() {
  local command=$1 previous=$2 first=${COMP_WORDS[1]}
  if ((COMP_CWORD == 1)); then
    echo edit check new list info --help --version
    _fmap_names "$command" script
  elif [[ $previous == --style ]]; then
    _fmap_names "$command" style
  elif [[ $previous == --paper ]]; then
    echo A0 A1 A2 A3 A4 A5 A6 letter legal tabloid
  elif [[ $previous == --grid ]]; then
    echo hex square
  elif [[ $previous == --set ]]; then
    _fmap_names "$command" script shipped | grep -qx -- "$first" &&
      (cd / && "$command" "$first" --help) 2>/dev/null | sed -n '/^Parameters/,$s/^   \([[:alnum:]_]*\).*/\1=/p'
  elif [[ $3 == -* ]]; then
    [[ $first =~ ^(edit|check)$ ]] || first=--help
    "$command" "$first" --help | grep -oE -- '--[a-z-]+' | sort -u
  elif ((COMP_CWORD == 2)); then
    case $first in
      new) echo world script style tileset ;;
      check) _fmap_names "$command" tileset ;;
      edit) _fmap_names "$command" script ;;
    esac
  fi
}

_fmap() {
  local command
  command=$(realpath "$(command -v -- "$1")") || return
  mapfile -t COMPREPLY < <(compgen -W "$(_fmap_words "$command" "$3" "$2")" -- "$2")
  [[ ${COMPREPLY[0]} != *= ]] || compopt -o nospace 2>/dev/null
}

complete -o default -F _fmap fmap
