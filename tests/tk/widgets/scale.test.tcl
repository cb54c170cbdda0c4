source [file join [file dirname [info script]] ../../support/input.tcl]

proc slider {args} {
    show [scale .s -orient horizontal -length 132 -showvalue 0 {*}$args]
}

test "labels, values and ticks take room" {
    scale .s -font $mono
    list [size .s] [.s configure -label ab -tickinterval 50; size .s] [.s configure -orient horizontal; size .s]
} {46x104 99x104 104x76}
test "a value is rounded and confined" {scale .s -from 1 -to 21 -resolution 5; lmap v {7 99 -4} {.s set $v; .s get}} {6 21 1}
test "the resolution or -digits decides the digits" {
    scale .s -to 1 -resolution 0.01
    .s set 0.5
    list [.s get] [.s configure -digits 5; .s get]
} {0.50 0.5000}
test "-variable goes both ways, and is corrected" {
    set level 5
    scale .s -variable level
    list [.s get] [.s set 7; set level] [set level 500; set level]
} {5 7 100}
fails "-variable must stay a number" {scale .s -variable level; set level x} {can't set "level": can't assign non-numeric value to scale variable}
test "-command hears once of several changes" {
    set calls {}
    slider -command {lappend calls}
    .s set 3
    .s set 4
    update
    set calls
} 4
test "coords, get and identify agree" {
    slider
    .s set 50
    list [.s coords] [.s get 43 0] [lmap x {5 68 120} {.s identify $x 10}]
} {{68 10} 25 {trough1 slider trough2}}
test "the slider can be dragged" {slider; drag .s 20 10 60 10; .s get} 40
test "a click in the trough steps, and with Control goes to the end" {
    slider
    list [click .s 100 10; .s get] [click .s 100 10 Control-; .s get]
} {1 100}
test "the keys step" {slider; lmap key {Right Control-Right Left End Home} {press .s $key; .s get}} {1 11 10 100 0}
test "a disabled scale stays put" {slider -state disabled; press .s Right; .s set 5; .s get} 0
