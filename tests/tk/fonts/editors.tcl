# One way to drive every widget that has a cursor. Positions count UTF-16 units.

source [file dirname [info script]]/../../support/input.tcl

# A double click in a ttk::spinbox selects all of it.
set wordSelectors {entry spinbox text ttk::entry ttk::combobox}
set editors [list {*}$wordSelectors ttk::spinbox]

# Shows an editor as .e, with the cursor at the start of a text.
proc editor {class content args} {
    $class .e -font $::mono -width 30 {*}$args
    .e insert end $content
    show .e
    press .e <LineStart> Control-Home
    update
}

proc isText {} {
    expr {[winfo class .e] eq "Text"}
}

proc content {} {
    if {[isText]} {.e get 1.0 end-1c} else {.e get}
}

proc cursor {} {
    if {[isText]} {string length [.e get 1.0 insert]} else {.e index insert}
}

# Where the cursor stands after each of some presses of a key.
proc stops {key count} {
    lmap each [lrepeat $count {}] {
        press .e $key
        cursor
    }
}

# The left edge, top and width of a character, relative to the widget.
proc box {index} {
    lrange [.e bbox [expr {[isText] ? "1.0+${index}c" : $index}]] 0 2
}

# The characters that have a width, as they lie from left to right, in a list of lines.
proc shown {} {
    set lines {}
    set index -1
    foreach character [split [content] ""] {
        lassign [box [incr index]] x y width
        if {$width > 0} {
            dict lappend lines $y [list $x $character]
        }
    }
    lmap line [dict values $lines] {
        string trim [join [lmap cell [lsort -integer -index 0 $line] {lindex $cell 1}] ""]
    }
}

# A point that is some way across a character, for the mouse.
proc across {index fraction} {
    lassign [box $index] x y width
    list [expr {$x + int($fraction * $width)}] [expr {$y + 5}]
}
