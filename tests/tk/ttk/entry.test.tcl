source [file join [file dirname [info script]] ../../support/input.tcl]

proc filled {text args} {
    ttk::entry .e -font $::mono -width 10 {*}$args
    .e insert 0 $text
    show .e
}

proc selected {} {
    if {[.e selection present]} {string range [.e get] [.e index sel.first] [.e index sel.last]-1}
}

test "an entry asks for -width characters, whatever its text" {
    filled abc
    list [size .e] [.e configure -width 0; size .e]
} {74x19 11x19}
test "its cursor is a default that the option database can override" {
    set usual [[ttk::entry .e] cget -cursor]
    option add *other.cursor hand2 widgetDefault
    list $usual [[ttk::entry .other] cget -cursor]
} {xterm hand2}
test "indices are confined to the text" {
    filled abc; lmap i {-1 9 e @0 @12 @500 left right} {.e index $i}
} {0 3 3 0 1 3 0 3}
fails "it has no anchor" {[ttk::entry .e] index anchor} {bad entry index "anchor"}
test "-justify moves short text" {filled abc -justify right; .e bbox 0} {51 2 7 15}
test "long text scrolls no further than it must" {
    filled abcdefghijklmnopqrst
    lmap request {{moveto 1} {scroll -1 pages} {scroll 3 units} 2} {.e xview {*}$request; update; .e index @0}
} {11 2 5 2}
test "the scroll command runs once the entry is mapped, and then only for changes" {
    set views {}
    ttk::entry .e -font $mono -width 10 -xscrollcommand {lappend views}
    .e insert 0 abcdefghijklmnopqrst
    update
    lappend views mapping
    show .e
    .e icursor 1
    update
    set views
} {mapping 0.0 0.5}
test "a readonly entry can be selected but not edited" {
    filled abc
    .e state readonly
    press .e x Home Shift-Right Delete
    list [.e get] [selected]
} {abc a}
test "-show masks the selection and the clipboard" {
    filled secret -show *
    .e selection range 0 3
    press .e <Copy>
    list [selection get] [clipboard get]
} {*** ***}
test "an entry takes its variable's value, and is emptied when that is unset" {
    set text first
    ttk::entry .e -textvariable text
    .e insert end !
    list $text [set text second; .e get] [unset text; .e get] [info exists text]
} {first! second {} 0}
test "an edit that the variable cannot take is an error" {
    array set table {}
    ttk::entry .e -textvariable table
    list [catch {.e insert 0 x} message] $message [.e get]
} {1 {can't set "table": variable is array} x}

test "typing replaces the selection" {
    filled abcdef; .e selection range 1 4; press .e x; list [.e get] [.e index insert]
} {axef 2}
test "keys move and select by words" {
    filled "one two three"
    press .e Control-Left Left Control-Shift-Left
    selected
} two
test "cut and paste move text" {
    filled abcdef
    .e selection range 0 2
    press .e <Cut> End <Paste> Home Control-d End BackSpace
    .e get
} defa
test "the view follows the cursor" {
    filled abcdefghijklmnopqrst; lmap key {End Home} {press .e $key; update; .e index @0}
} {11 0}
test "a drag selects, and Shift moves the nearer end" {
    filled abcdefgh
    drag .e 16 8 37 8
    list [selected] [click .e 3 8 Shift-; selected]
} {cde abcde}
test "two clicks select a word, and three the line" {
    filled "ab cd ef"
    list [multiClick .e 2 27 8; selected] [multiClick .e 3 27 8; selected]
} {cd {ab cd ef}}
test "button 2 scrolls when dragged, and pastes when clicked" {
    filled abcdefghijklmnopqrst
    .e selection range 0 2
    drag .e 30 8 25 8 2
    list [.e index @0] [drag .e 3 8 3 8 2; .e get]
} {5 abcdeabfghijklmnopqrst}

test "validation is told of each edit, and may refuse it" {
    set seen {}
    filled 12
    .e configure -validate key -validatecommand {lappend seen {%d %i %P %s %S %V}; string is digit %P} \
        -invalidcommand {lappend seen bad}
    press .e 3 x BackSpace
    list [.e get] {*}$seen
} {1 {1 2 12x 12 x key} bad {0 1 1 12 2 key}}
test "losing the focus sets the state invalid" {
    filled x -validate focusout -validatecommand {string is digit %P}
    focus -force .
    update
    list [.e instate invalid] [.e delete 0; .e validate] [.e instate invalid]
} {1 1 0}
test "a script that fails is an error of the edit, and turns validation off" {
    filled {} -validate key -validatecommand {error oops}
    list [catch {.e insert 0 x} message] $message [.e cget -validate] [.e get]
} {1 oops none {}}
test "a script that edits the text overrides the edit, and validation stays on" {
    filled {} -validate key -validatecommand {%W insert end [string toupper %S]; list 1}
    press .e a b
    list [.e get] [.e cget -validate]
} {AB key}
