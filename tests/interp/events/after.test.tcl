test {timers run by time, then idle scripts} {
    set order {}
    after idle {lappend order idle}
    after 20 {lappend order late; set done 1}
    after 0 lappend order first
    after 0 {lappend order second}
    update
    if {"late" ni $order} {vwait done}
    list [lrange $order 0 1] [lsort $order]
} {{first second} {first idle late second}}
test {update idletasks leaves timers alone} {
    set order {}
    set id [after 0 {lappend order timer}]
    after idle {lappend order a; after idle {lappend order b}}
    update idletasks
    after cancel $id
    set order
} {a b}
test {info lists the newest first} {
    set ids [list [after 100000 a] [after idle b c]]
    list [expr {[after info] eq [lreverse $ids]}] {*}[lmap id $ids {after info $id}]
} {1 {a timer} {{b c} idle}}
test {cancel takes a script too} {after cancel b c; after cancel a; after cancel unknown; after info} {}
test {a delay runs no events} {set ran 0; after 0 {set ran 1}; after 2; list $ran [update] $ran} {0 {} 1}
test {vwait ends on an unset, and on an element} {
    set x 1
    after 0 {unset x}
    vwait x
    after 0 {set array(key) 2}
    vwait array
    list [info exists x] $array(key)
} {0 2}
test {waits nest} {
    set order {}
    after 0 {after 0 {set outer 1; after 0 {set inner 1}}; vwait inner; lappend order inner}
    vwait outer
    lappend order outer
} {inner outer}
test {an error goes to bgerror} {
    proc bgerror {message} {set ::failure $::errorInfo}
    after 0 {error broken}
    vwait failure
    set failure
} "broken\n    while executing\n\"error broken\"\n    (\"after\" script)"
test {a deleted interpreter's timers go with it} {
    set ran 0
    interp create child
    interp alias child note {} set ran 1
    child eval {after 0 note}
    interp delete child
    update
    set ran
} 0
test {a time limit ends a wait} {
    lmap script {{vwait forever} {after 100000}} {
        interp create limited
        set deadline [expr {[clock milliseconds] + 50}]
        interp limit limited time -seconds [expr {$deadline / 1000}] -milliseconds [expr {$deadline % 1000}]
        list [catch {limited eval $script}] [interp delete limited]
    }
} {{1 {}} {1 {}}}
fails {a bad argument} {after soon} {bad argument "soon": must be cancel, idle, info, or an integer} {TCL LOOKUP INDEX argument soon}
fails {an unknown event} {after info after#-1} {event "after#-1" doesn't exist} {TCL LOOKUP EVENT after#-1}
fails {idle without a script} {after idle} {wrong # args: should be "after idle script ?script ...?"} {TCL WRONGARGS}
fails {a bad update} {update all} {bad option "all": must be idletasks} {TCL LOOKUP INDEX option all}
test {env is shared with children} {
    interp create child
    set env(SHARED) a
    list [child eval {set env(SHARED)}] [child eval {unset env(SHARED)}] [array names env SHARED] [info exists env(SHARED)]
} {a {} {} 0}
test {tcl_platform} {lsort [array names tcl_platform]} {byteOrder engine machine os osVersion pathSeparator platform pointerSize threaded user wordSize}
