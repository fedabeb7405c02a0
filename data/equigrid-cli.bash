# shellcheck shell=bash
# Completion for equigrid-cli. Commands and options come from its --help, so they stay in step.

_equigrid_cli() {
  local program=$1 current=$2 previous=$3 command=${COMP_WORDS[1]} words=

  # Bash splits "--option=value" into three words.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  case $command:$previous in
    *:--objective) words='valid min-max max-min min-reserve' ;;
    *:--sharing) words='equal controlled' ;;
    *:--method) words='fast reference' ;;
    *:--max-operations) words='0 2 4 6 8' ;;
    *:--paper) words='a4 letter' ;;
    *:--page) words='a4 letter slide' ;;
    *:--detail) words='auto full' ;;
    *:--colour) words='auto none supply load' ;;
    *:--studies) words='all compare tradeoff outages scenarios time' ;;
    *:--annotations) words='names ratings loads flows none' ;;
    convert:--format) words='graphml csv tsv xlsx' ;;
    *:--format) words='svg pdf png tex html csv xlsx' ;;
    study:study) words='compare tradeoff outages scenarios time' ;;
    generate:generate) words=subset-sum ;;
  esac
  if ((COMP_CWORD == 1)); then
    words="--help --version $(LC_ALL=C "$program" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p')"
  elif [[ $current == -* ]]; then
    words=$(LC_ALL=C "$program" "$command" --help 2>/dev/null | grep -o -- ' --[a-z-]*')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _equigrid_cli equigrid-cli
