# Test cases written as a session at a prompt. Each line is a command; one whose answer matters is followed by " =>"
# and that answer, or "error:" and the message. scripts/record-tix.tcl fills the answers in from stock Tix.
# Where tswish differs on purpose, the answer follows " ~>" instead, and a comment says what stock does.

package require Tix
source [file join [file dirname [info script]] input.tcl]
option add *font $mono
wm geometry . +0+0

# Runs the lines of a transcript, and returns them with the answers that they get here.
proc replay {lines {arrows {=> ~>}}} {
    set ::log {}
    lmap line $lines {
        if {![regexp {^(.*?) ([=~]>)(?: .*)?$} $line -> script arrow]} {
            uplevel #0 $line
            set line
        } else {
            set verdict [expr {[catch {uplevel #0 $script} answer] == 1 ? " error:" : ""}]
            set answer [string map [list \n \\n {*}$::aliases] $answer]
            expr {$arrow in $arrows ? [string trimright "$script $arrow$verdict $answer"] : $line}
        }
    }
}

proc transcript {name text} {
    test $name [list apply {{lines} {
        join [lmap expected $lines actual [replay $lines] {
            if {$actual eq $expected} continue
            string cat \n $expected "\n    but it was:" [regsub {^.*? [=~]>} $actual {}]
        }] {}
    }} [split $text \n]] {}
}

# Pairs of a text that differs from one run to the next, such as a scratch folder, and what answers show instead.
set aliases {}

# A callback that notes its arguments, and the notes since they were last asked for.
proc note {args} {
    lappend ::log $args
    return
}

proc notes {} {
    update
    return $::log[set ::log {}]
}

proc pause {{milliseconds 30}} {
    after $milliseconds {set ::waited 1}
    vwait ::waited
}

# Clicks where a widget's own bindings expect the pointer to have entered first.
proc push {w} {
    event generate $w <Enter>
    click $w 3 3
    event generate $w <Leave>
    update
}

proc geometries {args} {
    update
    lmap w $args {expr {[winfo ismapped $w] ? [winfo geometry $w] : "hidden"}}
}
