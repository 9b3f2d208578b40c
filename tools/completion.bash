# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for auxlcd. The options and their values come from its --help.

_auxlcd_words() {
	local command=$1 previous=$2 help panels=(/sys/class/auxlcd/lcd*)

	[[ -e ${panels[0]} ]] || panels=()
	case $command:$previous in
	:*) echo setup doctor list show console --help --version ;;
	show:--on) echo "${panels[@]##*/}" ;;
	console:console) echo "${panels[@]##*/}" none auto show apply ;;
	console:--vt) echo all 1 2 3 4 5 6 ;;
	console:--font) echo keep auxlcd-4x6 auxlcd-5x8 ;;
	console:*) echo --vt --font ;;
	*)
		help=$(COLUMNS=999 auxlcd "$command" --help 2>/dev/null)
		if [[ $previous == --* && $help =~ "$previous {"([^}]*) ]]; then
			echo "${BASH_REMATCH[1]//,/ }"
		elif [[ $previous != --* || $help != *"[$previous "[A-Z]* ]]; then
			grep -o -- '--[a-z-]*' <<<"$help" | sort -u
		fi
		;;
	esac
}

_auxlcd() {
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=''

	((COMP_CWORD == 1)) || command=${COMP_WORDS[1]}
	if [[ $command == show && $current != -* && $previous != --on && $previous != --fit ]]; then
		compopt -o default 2>/dev/null
		COMPREPLY=()
	else
		mapfile -t COMPREPLY < <(compgen -W "$(_auxlcd_words "$command" "$previous")" -- "$current")
	fi
}

complete -F _auxlcd auxlcd
