# history, parray and the word-break procedures.

proc record {args} {
    history clear
    foreach event $args {
        history add $event
    }
}

test {history lists numbered events} {
    record {set a 1} "if 1 {\n}"; history
} "     1  set a 1\n     2  if 1 {\n\t}"

test {an event is named by number, age or text} {
    record one two three now; lmap event {1 -1 tw *e} {history event $event}
} {one three two three}

test {history add can run the event} {
    history add {set fromHistory 5} exec
} 5

test {history redo runs an event and records it} {
    set count 0; record {incr count} {history redo}; list [history redo] [history event 0]
} {1 {incr count}}

test {history change replaces an event} {
    record one two; history change new 1; history info
} {     1  new
     2  two}

test {history keep drops old events} {
    record a b c d; history keep 2; list [history nextid] [history keep] [catch {history event 1} message] $message
} {5 2 1 {event "1" is too far in the past}}

fails {history names its subcommand in a usage message} {
    history event 1 2
} {wrong # args: should be "history event ?event?"} {TCL WRONGARGS}

test {parray lines values up} {
    array set colours {red 1 yellow 2 blue 3}
    rename puts realPuts
    proc puts {channel line} {lappend ::lines $line}
    parray colours *l*
    rename puts {}
    rename realPuts puts
    set lines
} {{colours(blue)   = 3} {colours(yellow) = 2}}

fails {parray needs an array} {
    parray nothing
} {"nothing" isn't an array}

proc positions {procedure} {
    lmap start {0 1 2 3 4 6 8 9 12 end} {$procedure {ab, c_d  é} $start}
}

test {tcl_endOfWord} {
    positions tcl_endOfWord
} {2 2 7 7 7 7 -1 -1 -1 -1}

test {tcl_startOfNextWord} {
    positions tcl_startOfNextWord
} {4 4 4 4 9 9 9 -1 -1 -1}

test {tcl_startOfPreviousWord} {
    positions tcl_startOfPreviousWord
} {-1 0 0 0 0 4 4 4 9 4}

test {tcl_wordBreakAfter} {
    positions tcl_wordBreakAfter
} {2 2 4 4 7 7 9 -1 -1 -1}

test {tcl_wordBreakBefore} {
    positions tcl_wordBreakBefore
} {-1 -1 2 2 4 4 7 9 9 9}

test {a script can say what words are made of} {
    set tcl_wordchars {\S}; set tcl_nonwordchars {\s}; positions tcl_endOfWord
} {3 3 3 7 7 7 -1 -1 -1 -1}
