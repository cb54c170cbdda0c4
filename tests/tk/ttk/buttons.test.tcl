source [file join [file dirname [info script]] ../../support/input.tcl]

proc counted {kind args} {
    set ::count 0
    show [ttk::$kind .b -command {incr count} {*}$args]
}

proc flags {w args} {
    lmap flag $args {$w instate $flag}
}

test "a click lights, presses and invokes a button" {
    counted button
    lmap event {Enter Button-1 ButtonRelease-1 Leave} {
        press .b $event
        list {*}[flags .b active pressed] $count
    }
} {{1 0 0} {1 1 0} {1 0 1} {0 0 1}}
test "a release outside does not invoke" {
    counted button
    press .b Enter Button-1
    mouse .b Leave -5 0 -state 0x100
    press .b ButtonRelease-1
    set count
} 0
test "coming back presses again" {
    counted button
    press .b Enter Button-1
    mouse .b Leave -5 0 -state 0x100
    mouse .b Enter 5 0 -state 0x100
    press .b ButtonRelease-1
    set count
} 1
test "a disabled button does nothing" {
    counted button -state disabled
    press .b Enter Button-1 ButtonRelease-1 space
    list [.b invoke] $count [.b instate active]
} {{} 0 0}
test "a button that is disabled while pressed is not invoked" {
    counted button
    press .b Enter Button-1
    .b state disabled
    press .b ButtonRelease-1
    list $count [.b instate pressed]
} {0 0}
test "the space bar invokes" {counted button; press .b space; list $count [.b instate pressed]} {1 0}
test "a click takes the focus, unless -takefocus says no" {
    counted button
    lmap takefocus {0 ttk::takefocus} {
        focus .
        .b configure -takefocus $takefocus
        click .b 2 2
        focus
    }
} {. .b}
test "a button may destroy itself" {
    show [ttk::button .b -command {destroy .b}]
    list [backgroundErrors {click .b 2 2}] [winfo exists .b]
} {{} 0}
test "the default button is alternate" {
    ttk::button .b -default active
    list [.b state] [.b configure -default normal; .b state]
} {alternate {}}

test "a checkbutton is undecided until its variable is set" {
    unset -nocomplain answer
    counted checkbutton -variable answer -onvalue yes -offvalue no
    list [flags .b alternate selected] [click .b 2 2; set answer] [flags .b alternate selected] [.b invoke; set answer] $count
} {{1 0} yes {0 1} no 2}
test "a checkbutton's variable is named after it" {[ttk::checkbutton .c] invoke; set .c} 1
test "a checkbutton needs no variable" {[ttk::checkbutton .c -variable {}] invoke; .c state} selected
fails "invoke passes on the error of a trace" {
    trace add variable guarded write {error refused;#}
    [ttk::checkbutton .c -variable guarded] invoke
} {can't set "guarded": refused}

test "radiobuttons share a variable" {
    set pick b
    foreach name {a b} {ttk::radiobutton .$name -variable pick -value $name}
    list [.a state] [.b state] [.a invoke; set pick] [.a state] [.b state]
} {{} selected a selected {}}
test "a radiobutton's variable may have the empty name" {[ttk::radiobutton .r -variable {} -value v] invoke; set {}} v
test "the arrow keys go round the enabled radiobuttons of a group" {
    foreach {name variable} {a pick b other c pick d pick} {pack [ttk::radiobutton .$name -variable $variable]}
    .c state disabled
    show .a
    lmap key {Down Down Up} {press [focus] $key; focus}
} {.d .a .d}

proc menubuttonWith {args} {
    wm geometry . +200+200
    ttk::menubutton .b -menu [menu .m -tearoff 0] -text two {*}$args
    foreach label {one two} {.m add command -label $label -command [list set chosen $label]}
    show .b
}

test "a press shows the menu, which takes over on release" {
    menubuttonWith
    press .b Enter Button-1
    update
    set during [list [winfo ismapped .m] [.b instate pressed] [grab current]]
    press .b ButtonRelease-1
    update
    set after [list [winfo ismapped .m] [.b instate pressed] [grab current]]
    press .m Down Return
    update
    list $during $after $chosen [winfo ismapped .m]
} {{1 1 {}} {1 0 .m} one 0}
test "-direction says where the menu goes" {
    menubuttonWith
    lmap {direction edge} {
        below {[winfo rooty .m] - [winfo rooty .b] - [winfo height .b]}
        above {[winfo rooty .m] + [winfo height .m] - [winfo rooty .b]}
        right {[winfo rootx .m] - [winfo rootx .b] - [winfo width .b]}
        left {[winfo rootx .m] + [winfo width .m] - [winfo rootx .b]}
    } {
        .b configure -direction $direction
        press .b <Invoke>
        update
        set gap [expr $edge]
        press .m Escape
        set gap
    }
} {0 0 0 0}
test "a disabled menubutton shows no menu" {menubuttonWith -state disabled; click .b 2 2; update; winfo ismapped .m} 0
