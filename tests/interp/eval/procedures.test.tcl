test "binds defaults and args" {
    proc p {a {b 2} args} {list $a $b $args}; list [p 1] [p 1 3 4 5] [info args p] [info default p b value] $value
} {{1 2 {}} {1 3 {4 5}} {a b args} 1 2}

fails "shows the usage" {
    p
} {wrong # args: should be "p a ?b? ?arg ...?"} {TCL WRONGARGS}

test "applies lambdas in their namespace" {
    namespace eval n {}; apply {x {list $x [namespace current] [lindex [info level 0] 0]} n} 1
} {1 ::n apply}

test "renames and deletes commands" {
    proc old {} {namespace current}; rename old n::new; list [n::new] [rename n::new {}] [info procs n::*]
} {::n {} {}}

test "passes unknown commands to the handler" {
    namespace eval n {namespace unknown {list missing}; nothing here}
} {missing nothing here}

test "makes tail calls without nesting" {
    proc count {n} {if {$n == 0} {return [info level]}; tailcall count [incr n -1]}; count 5000
} 1

test "nests nine hundred deep" {
    proc depth {n} {if {$n == 0} {return 0}; expr {1 + [depth [incr n -1]]}}; depth 900
} 900

test "nests as deep as the limit allows" {
    interp recursionlimit {} 50000; set result [depth 40000]; interp recursionlimit {} 1000; set result
} 40000

fails "stops endless recursion in procedures" {
    proc forever {} forever; forever
} {too many nested evaluations (infinite loop?)} {TCL LIMIT STACK}

fails "stops endless recursion through eval" {
    set again {eval $again}; eval $again
} {too many nested evaluations (infinite loop?)} {TCL LIMIT STACK}

fails "stops endless recursion through a callback" {
    proc order {a b} {lsort -command order {1 2}}; order 1 2
} {too many nested evaluations (infinite loop?)} {TCL LIMIT STACK}

test "stops brackets that nest too deeply" {
    catch {eval "list [string repeat {[list } 1500][string repeat \] 1500]; forever"}
} 1

test "sees a core command redefined in the middle of a hot loop" {
    namespace eval hot {proc run {} {
        for {set i 0} {$i < 200} {incr i} {if {$i == 150} {proc llength l {return 10}}; incr sum [llength {a}]}
        return $sum
    }}; hot::run
} 650

test "tells where a command was written" {
    proc where {} {dict remove [info frame 0] file line type}; where
} {cmd {info frame 0} proc ::where level 0}

test "traces renames and deletions" {
    set log {}; proc watched {} {}; trace add command watched {rename delete} {lappend log}; rename watched seen; rename seen {}; set log
} {::watched ::seen rename ::seen {} delete}

test "traces execution, step by step" {
    set log {}; proc stepped x {set y [list $x]}; trace add execution stepped {enter leave enterstep leavestep} {lappend ::log}; stepped 1; set log
} {{stepped 1} enter {list 1} enterstep {list 1} 0 1 leavestep {set y 1} enterstep {set y 1} 0 1 leavestep {stepped 1} 0 1 leave}

test "a step trace sees commands that were built as lists or strings" {
    proc builder {} {eval [list set x 1]; eval "set y [incr x]"}
    trace add execution builder enterstep {apply {{call _} {lappend ::builtSteps $call}}}
    builder; set builtSteps
} {{list set x 1} {eval {set x 1}} {set x 1} {incr x} {eval {set y 2}} {set y 2}}
