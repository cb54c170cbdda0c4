# Loads mega from this tree, whichever wish runs the tests, and gives ways to watch callbacks and to type.

set root [file normalize [file dirname [info script]]/../../..]
source $root/tests/support/input.tcl
lappend auto_path $root/library/mega
package require mega

# A callback that keeps its arguments.
set notes {}
proc note {args} {
    lappend ::notes $args
}

# Gives what was noted since the last call.
proc noted {} {
    return $::notes[set ::notes {}]
}

proc focusOn {w} {
    update
    focus -force $w
    update
    return $w
}

# Presses the keys for a text. Each goes to the window that has the focus.
proc type {text} {
    set names {
        " " space \n Return \t Tab \b BackSpace - minus . period , comma : colon \" quotedbl ' apostrophe * asterisk
        ( parenleft ) parenright % percent & ampersand $ dollar + plus _ underscore ! exclam
    }
    foreach char [split $text ""] {
        event generate [focus] <Key-[expr {[dict exists $names $char] ? [dict get $names $char] : $char}]>
    }
}

# Lets layout, and what follows from it, come to rest.
proc settle {} {
    update
    update
}
