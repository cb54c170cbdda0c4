# What generated programs call, and the ways to run one that show all that it did.

proc note {args} {
    lappend ::log $args
    lindex $args 0
}

proc watch {name} {
    uplevel 1 [list trace add variable $name {read write unset} note]
}

proc bump {name} {
    upvar 1 $name variable
    incr variable
}

proc sabotage {} {
    proc ::llength {list} {note llength $list}
}

proc tcl::mathfunc::twice {value} {
    expr {2 * $value}
}

proc snapshot {} {
    foreach name {a b c x y ::g options} {
        if {[uplevel 1 [list info exists $name]]} {
            uplevel 1 "catch {note $name \$$name}"
        }
    }
    note [uplevel 1 {array get t}]
}

set prelude {
    set a 3; set b 4; set c {k 5}; set x 1.5; set y 0.25; set ::g 7; set t(k) 1; set t(3) 2
    upvar 0 ::g alias
}

proc observe {script} {
    set code [catch {uplevel #0 $script} result options]
    note $code $result $options
}

proc inProcedure {script} {
    proc subject {} "$::prelude\nset code \[catch {$script} result all\]
        snapshot; note \$code \$result \$all"
    observe subject
    proc subject {} "$::prelude\n$script"
    observe subject
}

proc inCoroutine {script} {
    proc subject {} "$::prelude\n$script"
    observe {coroutine resume subject}
    while {[info commands resume] ne ""} {
        observe {resume 2}
    }
}

proc atTopLevel {script} {
    observe "$::prelude\n$script"
    observe snapshot
}

proc inNamespace {script} {
    observe [list namespace eval inner "$::prelude\n$script"]
    observe {namespace eval inner snapshot}
}
