function __zippy_tui_offer
    set -l before (commandline -opc)
    set -l word (commandline -ct)
    set -e before[1]
    zippy-tui completion offer -- $before "$word" 2>/dev/null
end

function __zippy_tui_words
    set -l offer (__zippy_tui_offer)
    set -l flag (commandline -ct | string match -r -- '^--[^=]*=')
    set -e offer[1]
    string join -- \n "$flag"$offer
end

function __zippy_tui_takes_files
    set -l offer (__zippy_tui_offer)
    test "$offer[1]" = files
end

complete -c zippy-tui -e
complete -c zippy-tui -f -a '(__zippy_tui_words)'
complete -c zippy-tui -F -n __zippy_tui_takes_files
