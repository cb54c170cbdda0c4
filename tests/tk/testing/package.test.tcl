package require tswish::testing

# Runs a script with no patience, for the cases that wait in vain.
proc impatiently {script} {
    set timeout [testing timeout]
    testing timeout 0
    try {uplevel #0 $script} finally {testing timeout $timeout}
}

proc listen {w args} {
    set ::heard {}
    foreach {sequence words} $args {
        bind $w $sequence [list lappend ::heard $words]
    }
}

proc pad {} {
    pack [frame .pad -width 100 -height 60]
}

test {windows are found by path, class, text, pattern and label} {
    grid [label .caption -text Name:] [entry .name] [button .ok -text {OK then}]
    lmap locator {.ok {-class Entry} {-text Name:} {-match OK*} {-label Name:} {-role button}} {testing find $locator}
} {.ok .name .caption .ok .name .ok}

test {a search can be kept within a window, or pick one match} {
    foreach f {.a .b} {pack [frame $f] [button $f.ok -text OK]}
    list [testing find {-text OK -in .b}] [testing find {-text OK -index 0}] [testing count {-text OK}]
} {.b.ok .a.ok 2}

test {a toplevel is found by its title} {
    wm title [toplevel .t] Preferences
    testing find {-text Preferences}
} .t

fails {several matches} {
    pack [button .a -text OK] [button .b -text OK]
    testing click {-text OK}
} {2 things match "-text OK", among them .a .b} {TESTING AMBIGUOUS}

fails {a window that is not shown is not found} {
    button .b
    impatiently {testing find .b}
} {nothing visible matches ".b" (waited 0 ms)} {TESTING TIMEOUT}

fails {a disabled button is not clicked} {
    pack [button .b -state disabled]
    impatiently {testing click .b}
} {".b" is disabled (waited 0 ms)}

fails {nor is a covered one} {
    pack [button .b]
    place [frame .lid] -relwidth 1 -relheight 1
    impatiently {testing click .b}
} {".b" is covered by .lid (waited 0 ms)}

test {an action waits for its target} {
    after 30 {pack [button .late -command {set clicked yes; after 30 {destroy .late}}]}
    testing click .late
    testing gone .late
    after 30 {set ready 1}
    testing wait {[info exists ready]}
    set clicked
} yes

test {a description has the state} {
    pack [checkbutton .c -text Bold]
    testing click .c
    dict filter [testing describe .c] key role text enabled checked
} {role checkbox text Bold enabled 1 checked 1}

test {clicks are double only when asked} {
    pad
    listen .pad <1> single <Double-1> double <Control-3> {%x %y}
    testing click .pad
    testing click .pad
    testing click .pad -count 2
    testing click .pad -button 3 -modifiers Control -at {7 8}
    set heard
} {single single single double {7 8}}

test {a drag passes through the points between} {
    pad
    listen .pad <B1-Motion> %x <ButtonRelease-1> up
    testing drag .pad .pad -from {0 5} -to {50 5}
    set heard
} {10 20 30 40 50 up}

test {rows are clicked by their text, once they are in view} {
    pack [listbox .l -height 3]
    .l insert end a b c d e f g h
    set before [testing count {-text g}]
    testing scroll .l 1
    testing click {-text g}
    list $before [.l curselection]
} {0 6}

test {menus open, by clicks or by a drag} {
    menu .bar -tearoff 0
    .bar add cascade -label File -menu [menu .bar.file -tearoff 0]
    .bar.file add command -label Open -command {incr opened}
    . configure -menu .bar
    testing click {-text File}
    testing click {-text Open}
    testing drag {-text File} {-text Open}
    . configure -menu {}
    set opened
} 2

test {keys go to the focus} {
    pack [entry .a] [text .b -height 2]
    .a insert 0 old
    testing fill .a "Zo\u00eb \[x\] \$y"
    testing press Home Shift-Right Delete Tab
    testing type "one\ntwo"
    testing press Control-Home !
    list [testing text .a] [testing text .b] [testing fill .b {}] [testing text .b]
} [list "o\u00eb \[x\] \$y" "!one\ntwo" {} {}]

test {a grab keeps clicks from other windows} {
    pack [button .a -command {set reached 1}] [frame .b -width 9 -height 9]
    set reached 0
    testing find .b
    grab .b
    testing click .a
    set reached
} 0

test {the window manager resizes and closes} {
    wm minsize [toplevel .t] 120 10
    testing resize .t 90 70
    set size [winfo width .t]x[winfo height .t]
    testing close .t
    list $size [winfo exists .t]
} {120x70 0}

test {a frozen clock runs each timer at its moment} {
    testing clock freeze 1000000
    set times {}
    after 300 {lappend times [clock milliseconds]; after 300 {lappend times [clock milliseconds]}}
    after 5000 {lappend times late}
    testing clock advance 1000
    after 60000
    lappend times [clock milliseconds]
    testing clock resume
    testing wait {[clock milliseconds] > 1061000}
    set times
} {1000300 1000600 1061000 late}

fails {a running clock cannot be advanced} {testing clock advance 1} {the clock is running: freeze it first}

test {a test goes on while dialogs wait, one within another} {
    proc ask {} {set ::answers [list [tk_messageBox -type yesno] [tk_dialog .d Pick {Which?} {} 0 One Two]]}
    pack [button .ask -command ask]
    testing run {
        testing click .ask
        testing click {-text No}
        testing click {-text Two}
        set answers
    }
} {no 1}

fails {outside a run, a wait that nothing ends is an error} {
    pack [button .b -command {vwait never}]
    impatiently {testing click .b}
} {the program still waits, as for a dialog: answer that within "testing run"} {TESTING WAITING}

fails {a run's own error comes first} {
    pack [button .b -command {vwait never}]
    impatiently {testing run {testing click .b; error mine}}
} mine

test {a program that never rests can be used} {
    proc spin {} {set ::spinning [after 0 {after idle spin}]}
    spin
    pack [label .l -text busy]
    set text [testing text .l]
    proc spin {} {}
    set text
} busy

test {a background error fails the action, which still lets go of keys and buttons} {
    pad
    listen .pad <Motion> %s
    bind .pad <1> {error oops {an error that this test expects} {MY CODE}}
    catch {testing click .pad -modifiers Shift} message options
    testing hover .pad -at {1 1}
    list $message [dict get $options -errorcode] [lindex $heard end]
} {{background error: oops} {MY CODE} 0}

test {a screenshot is of one widget} {
    pad
    pack [frame .red -background red -width 30 -height 20]
    set shot [image create photo -data [testing screenshot .red]]
    list [image width $shot] [image height $shot] [$shot get 0 0] [$shot get 29 19]
} {30 20 {255 0 0} {255 0 0}}

fails {a bad key} {testing press Control-nonsense} {bad key "Control-nonsense": must be like a, Return or Control-x}
fails {a bad point} {testing click . -at 3} {expected a point "x y" but got "3"}
fails {a bad locator} {testing find {-text}} {value for "-text" missing}
fails {too few words} {testing mouse move 1} {wrong # args: should be "testing mouse move x y"}

fails {a safe interpreter is refused} {
    [interp create -safe] eval {package require tswish::testing}
} {a safe interpreter cannot operate the mouse and keyboard}
