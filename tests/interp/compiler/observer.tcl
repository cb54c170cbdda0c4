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

# These need no frame, until `retune` or `spy` changes what they call.
proc half {value} {
    expr {$value / 2}
}

proc mix {first {second 1} args} {
    if {$first eq "abc"} {return -code error -errorcode {MIX ABC} "cannot mix $first"}
    list [half $first] $second {*}{} [llength $args]
}

proc countDown {count} {
    if {$count <= 0 || $count > 9} {return [half $count]}
    countDown [expr {$count - 1}]
}

proc retune {} {
    proc ::half {value} {note [uplevel 1 {info level}] $value}
}

proc spy {} {
    trace add execution ::half enter note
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

namespace eval place {variable v 1 w; set w(k) 2}
set place ::place

set prelude {
    set a 3; set b 4; set c {k 5}; set x 1.5; set y 0.25; set ::g 7; set t(k) 1; set t(3) 2
    upvar 0 ::g alias
}

proc observe {script} {
    set ::turns 0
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

proc inSmallProcedure {script} {
    proc subject {a b {c {k 5}} args} "upvar 1 x x t t; global g; set y 0.25\n$script"
    proc plain {a b {c {k 5}} args} "set x 1.5; set y 0.25; set t(k) 1\n$script"
    observe $::prelude
    observe {subject 3 4}
    observe {watch x; subject 3 4 {1 2 3} more}
    observe {foreach i {1 2} {set a [plain $i 4]}}
    observe snapshot
}

proc inMethod {script} {
    oo::class create Subject [list variable b c x]
    oo::define Subject constructor {} {set b 4; set c {k 5}}
    oo::define Subject method run {a} $script
    Subject create subject
    observe {subject run 3}
    observe {subject run 0.5}
    observe {namespace eval [info object namespace subject] snapshot}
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
