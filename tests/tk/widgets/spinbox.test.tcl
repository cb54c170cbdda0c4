source [file join [file dirname [info script]] ../../support/input.tcl]

proc spin {args} {
    lmap arrow $args {.s invoke button$arrow; .s get}
}

test "a spinbox is an entry with room for its arrows" {size [spinbox .s -font $mono -width 10]} 87x21
test "a range stops at its ends" {spinbox .s -from 1 -to 3; spin down up up up} {1 2 3 3}
test "-wrap goes round" {spinbox .s -from 1 -to 2 -wrap 1; spin down up} {2 1}
test "-increment decides the digits" {spinbox .s -to 1 -increment 0.25 -format %4.2f; spin up up} {0.25 0.50}
test "text that is no number restarts the range" {spinbox .s -from 5 -to 9; .s set junk; spin up} 5
test "-values goes on from the current text" {spinbox .s -values {a b c d}; .s set c; spin up up down} {d d c}
test "-command is told the value and the direction" {
    spinbox .s -values {a {b c}} -command {set told [list %W %s %d]}
    spin up
    set told
} {.s {b c} up}
test "a disabled spinbox does not spin" {spinbox .s -to 5 -state disabled; spin up} 0
fails "-from may not exceed -to" {spinbox .s -from 2 -to 1} {-to value must be greater than -from value}
fails "-format must be for a float" {spinbox .s -format %d} {bad spinbox format specifier "%d"}
test "identify names the parts" {
    show [spinbox .s -font $mono -width 10]
    lmap point {{5 5} {80 5} {80 17} {-1 5}} {.s identify {*}$point}
} {entry buttonup buttondown {}}
test "the arrows answer the mouse and the keys" {
    show [spinbox .s -font $mono -width 10 -to 9]
    list [click .s 80 5; .s get] [press .s Up Up; .s get] [click .s 80 17; .s get] [.s selection element]
} {1 3 2 none}
test "a held arrow repeats" {
    set v 0
    show [spinbox .s -font $mono -width 10 -to 3 -textvariable v -repeatdelay 1 -repeatinterval 1]
    mouse .s Button-1 80 5
    while {$v < 3} {vwait v}
    mouse .s ButtonRelease-1 80 5
    set v
} 3
