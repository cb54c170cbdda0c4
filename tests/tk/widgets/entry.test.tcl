source [file join [file dirname [info script]] ../../support/input.tcl]

proc filled {text args} {
    entry .e -font $::mono {*}$args
    .e insert 0 $text
    show .e
}

proc selected {} {
    if {[.e selection present]} {string range [.e get] [.e index sel.first] [.e index sel.last]-1}
}

test "an entry asks for -width characters, or for its text" {
    filled abc -width 10
    list [size .e] [.e configure -width 0; size .e]
} {76x21 27x21}
test "edits carry the cursor and the selection along" {
    filled abcdef
    .e selection range 2 4
    .e icursor 5
    .e insert 1 XY
    .e delete 0
    list [.e get] [selected] [.e index insert]
} {XYbcdef cd 6}
test "indices are confined to the text" {filled abc; lmap i {-1 9 end @0 @12 @500} {.e index $i}} {0 3 3 0 1 3}
fails "sel.first needs a selection" {[entry .e] index sel.first} {selection isn't in widget .e}
fails "an unknown index is refused" {[entry .e] index foo} {bad entry index "foo"}
test "bbox gives a character's cell" {filled abc; .e bbox 1} {10 3 7 15}
test "-justify moves short text" {filled abc -width 10 -justify right; lindex [.e bbox 0] 0} 52
test "selection adjust moves the nearer end" {
    filled abcdefghij
    .e selection from 2
    .e selection to 8
    .e selection adjust 1
    selected
} bcdefgh
test "the selection is exported as it is shown" {filled secret -show *; .e selection range 0 3; selection get} ***
test "the selection goes when another widget takes it" {
    filled abc
    .e selection range 0 end
    selection own .
    .e selection present
} 0
test "only a normal entry can be edited" {
    filled abc
    lmap state {readonly disabled normal} {.e configure -state $state; .e delete 0; .e get}
} {abc abc bc}
test "xview and scan move the view" {
    filled [string repeat x 40] -width 10
    list [.e xview 4; .e xview] [.e xview scroll 1 pages; .e index @0] [.e xview moveto 1; .e index @0] \
        [.e scan mark 0; .e scan dragto 7; .e index @0]
} {{0.1 0.35} 12 30 20}
test "-xscrollcommand hears of the view" {
    filled [string repeat x 40] -width 10 -xscrollcommand {lappend view}
    lrange $view end-1 end
} {0.0 0.25}
test "-textvariable goes both ways" {
    set text one
    filled "" -textvariable text
    .e insert end !
    list $text [set text two; .e get]
} {one! two}

test "the validator is told all about an edit" {
    filled abc
    .e configure -validate key -validatecommand {set told [list %d %i %P %s %S %v %V %W]; expr 1}
    .e insert 1 {[ $}
    set told
} {1 1 {a[ $bc} abc {[ $} key key .e}
test "a refused edit runs -invalidcommand" {
    filled 12 -validate key -validatecommand {string is integer %P} -invalidcommand {set refused %S}
    .e insert end x
    list [.e get] $refused [.e validate]
} {12 x 1}
test "a validator that fails is turned off" {
    filled ""
    .e configure -validate all -validatecommand {error broken}
    list [backgroundErrors {.e insert 0 a}] [.e cget -validate] [.e get]
} {broken none {}}
test "a validator that edits is turned off" {
    filled ""
    .e configure -validate key -validatecommand {.e insert 0 own; expr 1}
    .e insert 0 a
    list [.e cget -validate] [.e get]
} {none own}
test "focus validation runs on leaving" {
    filled "" -validate focusout -validatecommand {set reason %V; expr 1}
    focus .
    update
    set reason
} focusout
test "a validator may destroy its entry" {
    entry .e -validate key -validatecommand {destroy .e; expr 1}
    .e insert 0 a
    winfo exists .e
} 0

test "typing inserts, and replaces the selection" {
    filled abc
    press .e x Shift-Left Shift-Left y
    .e get
} aby
test "the deleting keys" {
    filled "one two three"
    lmap keys {BackSpace {Home Delete} Control-d {Control-Right Control-k} Control-t} {press .e {*}$keys; .e get}
} {{one two thre} {ne two thre} {e two thre} e e}
test "Control-t swaps two characters" {filled abc; press .e Control-t; .e get} acb
test "cut and paste use the clipboard" {
    filled "one two"
    press .e Control-Shift-Left <Cut> Home <Paste>
    .e get
} {twoone }
test "a click sets the cursor at the nearest gap" {filled abcdef; click .e 22 5; .e index insert} 3
test "a drag selects" {filled abcdef; drag .e 10 5 31 5; selected} bcd
test "two clicks select a word, and three the line" {
    filled "one two three"
    lmap count {2 3} {multiClick .e $count 40 5; selected}
} {two {one two three}}
test "an empty range takes the selection from another entry" {
    filled abc
    .e selection range 0 2
    [entry .other] selection range 0 0
    .e selection present
} 0
test "two clicks on the right half of a letter select its word" {filled "a b c"; multiClick .e 2 23 5; selected} b
test "typing keeps the cursor in view" {filled [string repeat x 40] -width 10; press .e a; .e index @0} 31
