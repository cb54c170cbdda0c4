source [file join [file dirname [info script]] ../../support/input.tcl]

proc labels {menu} {
    lmap index [lrange {0 1 2 3 4 5 6} 0 [$menu index end]] {
        expr {[catch {$menu entrycget $index -label} label] ? [$menu type $index] : $label}
    }
}

proc fileMenu {menu} {
    set ::chosen {}
    menu $menu -tearoff 0 -font $::mono
    $menu add command -label Open -underline 0 -command {set chosen open}
    $menu add separator
    $menu add command -label Off -state disabled
    $menu add cascade -label More -underline 0 -menu $menu.more
    menu $menu.more -tearoff 0
    $menu.more add command -label Deep -underline 0 -command {set chosen deep}
    return $menu
}

proc menubar {} {
    menu .bar -tearoff 0 -font $::mono
    .bar add cascade -label File -underline 0 -menu [fileMenu .bar.file]
    .bar add cascade -label Edit -underline 0 -menu [fileMenu .bar.edit]
    toplevel .t -menu .bar -width 200 -height 50
    update
    focus -force .t
    update
}

# Types keys into whichever window has the focus by then.
proc keys {args} {
    foreach key $args {
        press [focus] $key
        update
    }
}

test "entries are added, inserted and deleted after the tear-off entry" {
    menu .m
    foreach label {a b c} {.m add command -label $label}
    .m insert 0 separator
    .m delete b c
    .m delete 0
    .m delete 9
    labels .m
} {tearoff separator a}
test "-tearoff adds and removes entry 0" {menu .m; .m add command -label a; .m configure -tearoff 0; labels .m} a
test "the forms of index" {
    fileMenu .m
    .m activate 3
    lmap index {active end none 99 O* @5 @-5} {.m index $index}
} {3 3 none 3 0 0 none}
fails "a label that matches nothing is no index" {[menu .m] index nothing} {bad menu entry index "nothing"}
test "separators and disabled entries cannot be active" {fileMenu .m; lmap i {0 1 2} {.m activate $i; .m index active}} {0 none none}
test "an active entry's state says so" {fileMenu .m; .m activate 0; .m entrycget 0 -state} active
test "a bad option adds no entry" {menu .m -tearoff 0; catch {.m add command -image missing}; .m index end} none
test "check and radio entries set their variables" {
    unset -nocomplain bold
    menu .m -tearoff 0
    .m add checkbutton -label bold
    .m add radiobutton -label big -variable size
    list $bold [.m invoke 0; set bold] [.m invoke 0; set bold] [.m invoke 1; set size]
} {0 1 0 big}
test "a menu is as large as its columns" {
    fileMenu .m
    list [size .m] [.m yposition 3] [.m entryconfigure 3 -columnbreak 1; size .m] [.m xposition 3]
} {62x77 56 106x57 45}
test "post runs -postcommand first, and stays on the screen" {
    menu .m -tearoff 0 -postcommand {.m add command -label late}
    .m post 99999 20
    update
    list [labels .m] [expr {[winfo screenwidth .m] - [winfo rootx .m] - [winfo width .m]}] [winfo rooty .m]
} {late 0 20}
test "unposting a menu unposts its cascade" {
    [fileMenu .m] post 10 10
    .m postcascade 3
    list [winfo ismapped .m.more] [.m unpost; winfo ismapped .m.more]
} {1 0}

test "a clone shares entries and options, and ends with the original" {
    [fileMenu .m] clone .c
    .c add command -label New
    .m configure -foreground red
    list [labels .m] [.c cget -foreground] [.c entrycget 3 -menu] [destroy .m; winfo exists .c]
} {{Open separator Off More New} red .c.#m#more 0}
test "a menubar and its submenus may be created after they are named" {
    toplevel .t -menu .bar
    menu .bar -tearoff 0
    .bar add cascade -menu .bar.late
    menu .bar.late
    list [.t.#bar cget -type] [.t.#bar entrycget 0 -menu] [.t configure -menu ""; winfo children .t]
} {menubar .t.#bar.#bar#late {}}
test "the tear-off entry makes a window of the menu" {
    menu .m -title Tools -tearoffcommand {lappend torn}
    .m invoke 0
    list $torn [.tearoff1 cget -type] [wm overrideredirect .tearoff1]
} {{.m .tearoff1} tearoff 0}

test "a popup grabs until an entry is chosen" {
    focus -force .
    tk_popup [fileMenu .m] 50 50
    update
    set during [list [grab current] [focus]]
    press .m Enter
    mouse .m Motion 10 10
    mouse .m ButtonRelease-1 10 10
    list $during $chosen [winfo ismapped .m] [grab current]
} {{.m .m} open 0 {}}
test "the arrows skip what cannot be chosen, and enter and leave cascades" {
    focus -force .
    tk_popup [fileMenu .m] 50 50
    update
    set path [lmap key {Down Down Right Left Down} {keys $key; list [focus] [[focus] index active]}]
    keys Escape
    list $path [winfo ismapped .m]
} {{{.m 0} {.m 3} {.m.more 0} {.m 3} {.m 0}} 0}
test "mnemonics lead through a menubar" {menubar; keys Alt-f m d; list $chosen [focus] [grab current]} {deep .t {}}
test "F10 opens the first menu, and Right the next" {
    menubar
    lmap key {F10 Right Escape} {keys $key; focus}
} {.t.#bar.#bar#file .t.#bar.#bar#edit .t}
test "a menubutton posts its menu beneath it" {
    show [menubutton .b -text File -menu .b.m]
    fileMenu .b.m
    keys space
    set during [list [.b cget -relief] [expr {[winfo rooty .b.m] - [winfo rooty .b] - [winfo height .b]}]]
    keys Return
    list $during $chosen [.b cget -relief]
} {{raised 0} open flat}
fails "a menubutton's menu must be its descendant" {
    tk::MbPost [menubutton .b -menu [menu .m]]
} {can't post .m: it isn't a descendant of .b}
test "an option menu shows and sets its variable" {
    unset -nocomplain colour
    set menu [tk_optionMenu .o colour red green]
    list $menu [.o cget -text] [$menu invoke 1; .o cget -text]
} {.o.menu red green}
