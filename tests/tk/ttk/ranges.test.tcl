source [file join [file dirname [info script]] ../../support/input.tcl]

proc wait {milliseconds} {
    after $milliseconds {set ::waited 1}
    vwait ::waited
}

# Its slider's middle goes from x = 16 to 116.
proc hundred {args} {
    show [ttk::scale .s -length 132 -to 100 {*}$args]
}

test "a scale converts between points and values" {
    hundred -value 25
    list [.s coords] [.s coords 500] [.s get 66 0] [.s get -9 0] [.s identify 41 8] [.s identify 90 8]
} {{41 8} {116 8} 50.0 0.0 slider trough}
test "set keeps within the range, and tells the variable and the command" {
    set calls {}
    hundred -from 10 -to -10 -variable level -command {lappend calls}
    list [.s set 3] [.s set -50] $level
} {3.0 {3.0 -10.0} -10.0}
test "a scale is invalid while its variable holds no number" {
    set level 7
    ttk::scale .s -variable level
    list [.s get] [set level x; .s state] [.s get] [set level 2; .s state]
} {7.0 invalid 7.0 {}}
test "a disabled scale stays put" {hundred -state disabled; .s set 5; drag .s 16 8 60 8; .s get} 0
test "the slider is dragged" {hundred; drag .s 16 8 56 8; .s get} 40.0
test "a click in the trough steps towards the pointer" {
    lmap {from to} {0 100 100 0} {
        destroy .s
        hundred -from $from -to $to -value 50
        click .s 110 8
        .s get
    }
} {51.0 49.0}
test "the other buttons jump" {hundred; drag .s 96 8 106 8 3; .s get} 90.0
test "keys move a scale" {
    hundred -value 50
    lmap key {Right Up Control-Down End Home} {press .s $key; .s get}
} {51.0 50.0 60.0 100.0 0.0}

# Its thumb has 100 pixels to move and grow in, from y = 11.
proc tallScrollbar {} {
    set ::calls {}
    show [ttk::scrollbar .s -command {lappend calls}] -ipady 50
    .s set 0.25 0.5
    update
}

test "a scrollbar's parts" {
    tallScrollbar
    list [lmap y {5 20 40 100 125} {.s identify 7 $y}] [.s delta 0 10] [.s fraction 0 61]
} {{uparrow trough thumb trough downarrow} 0.1 0.5}
test "a scrollbar with nothing to scroll is disabled" {
    ttk::scrollbar .s
    lmap {first last} {-1 2  0.7 0.2} {.s set $first $last; list [.s get] [.s state]}
} {{{0.0 1.0} disabled} {{0.7 0.7} {}}}
test "arrows scroll by units and the trough by pages" {
    tallScrollbar
    foreach y {5 125 20 100} {click .s 7 $y}
    set calls
} {scroll -1 units scroll 1 units scroll -1 pages scroll 1 pages}
test "the thumb is dragged" {tallScrollbar; drag .s 7 40 7 65; set calls} {moveto 0.5}
test "the middle button jumps" {tallScrollbar; drag .s 7 61 7 86 2; set calls} {moveto 0.5 moveto 0.75}
test "the wheel scrolls, and with Shift is for horizontal scrollbars" {
    tallScrollbar
    press .s Button-5 Shift-Button-5 Button-4
    set calls
} {scroll 5 units scroll -5 units}
test "a held arrow repeats until it is released" {
    tallScrollbar
    array set ttk::Repeat {delay 1 interval 1}
    mouse .s Button-1 7 5
    while {[llength $calls] < 9} {wait 1}
    mouse .s ButtonRelease-1 7 5
    set calls {}
    wait 20
    array set ttk::Repeat {delay 300 interval 100}
    set calls
} {}

# Where the bar is along a line through the middle: its first and last pixel.
proc barOf {w} {
    update
    set isUpright [expr {[$w cget -orient] eq "vertical"}]
    set covered [lsearch -all [lmap at [lrepeat 102 {}] {
        incr step
        $w identify {*}[expr {$isUpright ? "8 [expr {$step - 1}]" : "[expr {$step - 1}] 8"}]
    }] pbar]
    list [lindex $covered 0] [lindex $covered end]
}

test "a progressbar fills from the left, or from the bottom" {
    lmap orient {horizontal vertical} {barOf [show [ttk::progressbar .$orient -orient $orient -length 102 -value 30]]}
} {{1 30} {71 100}}
test "an indeterminate bar goes there and back" {
    show [ttk::progressbar .p -length 102 -mode indeterminate]
    lmap value {0 100 150} {.p configure -value $value; barOf .p}
} {{1 32} {69 100} {35 66}}
test "step wraps round, in the variable too" {
    set done 95
    ttk::progressbar .p -variable done
    .p step 10
    list $done [.p cget -value]
} {5.0 5.0}
test "a progressbar shows what is wrong with its variable" {
    ttk::progressbar .p -variable done
    list [set done x; .p state] [set done 1; unset done; .p state]
} {invalid disabled}
test "start steps until stop" {
    ttk::progressbar .p -variable done
    .p start 1
    while {$done < 3} {vwait done}
    .p stop
    set before $done
    wait 20
    expr {$done == $before}
} 1
test "a style with a period counts the phase round" {
    ttk::style configure Pulse.Horizontal.TProgressbar -period 1 -maxphase 3
    ttk::progressbar .p -style Pulse.Horizontal.TProgressbar -value 5
    set seen {}
    for {set turn 0} {$turn < 2000 && [dict size $seen] < 3} {incr turn} {
        dict set seen [.p cget -phase] {}
        wait [expr {$turn % 2}]
    }
    lsort [dict keys $seen]
} {0 1 2}
