source [file join [file dirname [info script]] ../../support/input.tcl]

proc counted {args} {
    set ::count 0
    show [button .b -command {incr count} {*}$args]
}

test "a button leaves room to sink, and for the default ring" {
    button .b -font $mono -text abc -padx 0 -pady 0
    list [size .b] [.b configure -default normal; size .b]
} {27x21 37x31}
test "invoke returns the command's result" {[button .b -command {list a b}] invoke} {a b}
test "a disabled button does nothing" {counted -state disabled; .b invoke; press .b Enter; click .b 2 2; set count} 0
test "a button may destroy itself" {[button .b -command {destroy .b}] invoke; winfo exists .b} 0
test "flash leaves the state as it was" {counted; .b flash; .b cget -state} normal

test "a click lights, sinks and invokes a button" {
    counted
    lmap event {Enter Button-1 ButtonRelease-1 Leave} {
        press .b $event
        list [.b cget -state] [.b cget -relief] $count
    }
} {{active raised 0} {active sunken 0} {active raised 1} {normal raised 1}}
test "a release outside does not invoke" {counted; press .b Enter Button-1 Leave ButtonRelease-1; set count} 0
test "-overrelief shows under the pointer" {
    counted -overrelief ridge
    lmap event {Enter Leave} {press .b $event; .b cget -relief}
} {ridge raised}
test "a relief that the program sets during a press is kept" {
    counted
    press .b Enter Button-1
    .b configure -relief groove
    press .b ButtonRelease-1 Leave
    .b cget -relief
} groove
test "space invokes a button" {counted; press .b space; vwait count; list $count [.b cget -relief]} {1 raised}
test "a held button repeats, and the release adds nothing" {
    counted -repeatdelay 1 -repeatinterval 1
    press .b Enter Button-1
    while {$count < 3} {vwait count}
    set before $count
    press .b ButtonRelease-1 Leave
    expr {$count - $before}
} 0

test "a checkbutton's variable is named after it" {unset -nocomplain c; checkbutton .c; list [.c cget -variable] $c} {c 0}
test "a checkbutton stores its two values" {
    checkbutton .c -variable v -onvalue yes -offvalue no
    lmap action {select toggle invoke deselect} {.c $action; set v}
} {yes no yes no}
test "a press or a key toggles a checkbutton" {
    set v 0
    show [checkbutton .c -variable v]
    lmap event {Button-1 space Return} {press .c $event; set v}
} {1 0 1}
test "a checkbutton sets its variable before its command runs" {
    set v 0
    [checkbutton .c -variable v -command {set v}] invoke
} 1
test "an indicator takes room" {
    lmap on {1 0} {destroy .c; size [checkbutton .c -font $mono -text abc -indicatoron $on]}
} {46x21 27x21}
fails "a variable that cannot be set is an error" {
    array set table {a 1}
    checkbutton .c -variable table
} {can't set "table": variable is array}

test "radiobuttons share a variable" {
    radiobutton .a -variable pick -value a
    show [radiobutton .b -variable pick -value b]
    list [.a select; set pick] [press .b Button-1; set pick] [.a deselect; set pick] [.b deselect; set pick]
} {a b b {}}
