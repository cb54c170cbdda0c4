test "passes values both ways" {
    coroutine total apply {{} {set sum 0; while 1 {incr sum [yield $sum]}}}; list [total 2] [total 3]
} {2 5}

test "ends with its result" {
    coroutine once apply {{} {yield [info coroutine]; return done}}; list [once] [info commands once]
} {done {}}

test "yields across control structures and evaluations" {
    proc walk {} {yield; foreach x {1 2} {try {uplevel 0 {dict for {k v} {a b} {set y [expr {[yield $x$k] + 1}]}}} finally {yield end}}}
    coroutine walker walk; list [walker] [walker 1] [walker] [walker 1]
} {1a end 2a end}

test "keeps yielding once it is hot" {
    coroutine next apply {{} {yield; while 1 {yield [incr n]}}}; for {set i 0} {$i < 500} {incr i} {incr all [next]}; set all
} 125250

test "hands over with yieldto" {
    list [coroutine many apply {{} {yieldto list a b}}] [many 1 2 3]
} {{a b} {1 2 3}}

test "unsets its variables when deleted" {
    set log {}; coroutine doomed apply {{} {set v 1; trace add variable v unset {lappend ::log}; yield}}; rename doomed {}; set log
} {v {} unset}

fails "cannot yield outside a coroutine" {
    yield
} {yield can only be called in a coroutine} {TCL COROUTINE ILLEGAL_YIELD}

fails "cannot yield from a callback" {
    coroutine busy lsort -command {apply {{a b} yield}} {1 2}
} {cannot yield: C stack busy} {TCL COROUTINE CANT_YIELD}

fails "cannot resume itself" {
    coroutine self apply {{} {self}}
} {coroutine "self" is already running} {TCL COROUTINE BUSY}
