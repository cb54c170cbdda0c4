source [file join [file dirname [info script]] ../../support/input.tcl]

proc bar {args} {
    set ::calls {}
    scrollbar .s -command {lappend calls} {*}$args
    .s set 0.25 0.5
    place .s -height 127 -width 13
    update
    focus -force .s
    update
}

test "set keeps fractions in order and in range" {[scrollbar .s] set 0.6 0.2; list [.s get] [.s set -1 2; .s get]} {{0.6 0.6} {0.0 1.0}}
test "set also takes the old four integers" {[scrollbar .s] set 100 10 20 29; .s get} {100 10 20 29}
test "identify names the parts" {bar; lmap y {0 5 20 50 90 120} {.s identify 5 $y}} {{} arrow1 trough1 slider trough2 arrow2}
test "fraction and delta measure along the trough" {bar; list [.s fraction 0 63] [.s delta 0 25]} {0.5 0.25}
test "only arrows and the slider can be active" {bar; lmap part {slider trough1} {.s activate $part; .s activate}} {slider {}}
test "clicks scroll by units and pages" {
    bar
    foreach y {5 20 90 120} {click .s 5 $y}
    set calls
} {scroll -1 units scroll -1 pages scroll 1 pages scroll 1 units}
test "a drag moves the view" {bar; drag .s 5 50 5 75; set calls} {moveto 0.5}
test "with -jump the view waits for the release" {
    bar -jump 1
    mouse .s Button-1 5 50
    mouse .s B1-Motion 5 75
    list $calls [.s get] [mouse .s ButtonRelease-1 5 75; set calls]
} {{} {0.5 0.75} {moveto 0.5}}
test "keys across the scrollbar do nothing" {bar; press .s Left Down Next End; set calls} {scroll 1 units scroll 1 pages moveto 1}
test "an old widget is given a unit's number" {bar; .s set 100 10 20 29; press .s Down Prior; set calls} {21 11}
