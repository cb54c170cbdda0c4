test "takes every form of if" {
    list [if 0 {list a} elseif 1 then {list b}] [if 0 {} {list c}] [if 0 {list d}]
} {b c {}}

test "explains a malformed if" {
    lmap script {if {if 1} {if 0 {} else} {if 0 {} {} {}} {if 0 {} elseif}} {catch $script message; set message}
} {{wrong # args: no expression after "if" argument} {wrong # args: no script following "1" argument} {wrong # args: no script following "else" argument} {wrong # args: extra words after "else" clause in "if" command} {wrong # args: no expression after "elseif" argument}}

test "breaks and continues loops" {
    for {set i 0} {1} {incr i} {if {$i % 2} continue; if {$i > 200} break; incr even}
    while {[incr i -1]} {}; list $even $i
} {101 0}

test "walks several lists at once" {
    lmap {a b} {1 2 3} c {x y z} {if {$c eq "y"} continue; list $a $b $c}
} {{1 2 x} {{} {} z}}

test "switches in each mode" {
    list [switch b {a - b {list 1} default {list 2}}] [switch -glob -nocase -- AB {a* {list 3}}] [switch -regexp -matchvar m -indexvar i -- abc {b(c) {list $m $i}}] [case abc in {x a*} {list 4}]
} {1 3 {{bc c} {{1 2} {2 2}}} 4}

test "catches every code with its options" {
    lmap script {{list a} break continue {return -foo bar x} {return -level 0 -code 7 y}} {list [catch $script result options] $result $options}
} {{0 a {-code 0 -level 0}} {3 {} {-code 3 -level 0}} {4 {} {-code 4 -level 0}} {2 x {-foo bar -code 0 -level 1}} {7 y {-code 7 -level 0}}}

test "returns through several levels" {
    proc inner {} {return -level 2 deep}; proc outer {} {inner; return shallow}; outer
} deep

fails "raises an error with its code" {
    proc fail {} {return -code error -errorcode {MY CODE} broken}; fail
} broken {MY CODE}

test "picks a try handler, and always runs finally" {
    set log {}
    try {throw {A B C} oops} trap {A X} {} {lappend log no} trap {A B} {} - on break message {lappend log $message} finally {lappend log end}; set log
} {oops end}

test "records what a failing handler interrupted" {
    catch {try {error first} on error {} {error second}} message options
    list $message [lindex [split [dict get $options -during -errorinfo] \n] 0]
} {second first}

test "traces an error through procedures and evaluations" {
    proc low {} {
        foreach x {1} {
            if {$x} {set y [error deep]}
        }
    }
    proc high {} {eval {namespace eval :: low}}
    catch high; set errorInfo
} {deep
    while executing
"error deep"
    (procedure "low" line 3)
    invoked from within
"low"
    (in namespace eval "::" script line 1)
    invoked from within
"namespace eval :: low"
    ("eval" body line 1)
    invoked from within
"eval {namespace eval :: low}"
    (procedure "high" line 1)
    invoked from within
"high"}

test "gives the error stack" {
    proc a {x} {b 2}; proc b {y} {error no}; apply {{} {catch {a 1}}}; lrange [info errorstack] 2 5
} {CALL {b 2} CALL {a 1}}

fails "refuses break outside a loop" {
    apply {{} break}
} {invoked "break" outside of a loop} {TCL RESULT UNEXPECTED}

test "evaluates in other frames" {
    proc caller {} {set mine 1; callee; set mine}; proc callee {} {uplevel 1 incr mine; uplevel #0 {set top [info level]}}
    list [caller] $top
} {2 0}

test "times a script" {
    set n 0; list [lrange [time {incr n} 3] 1 end] [lrange [timerate {incr n} 1000 4] 1 3] $n
} {{microseconds per iteration} {µs/# 4 #} 7}

test "a return that will fail sets the error stack at once" {
    catch {return -code error -errorstack {CALL a CALL b} no}; info errorstack
} {CALL a CALL b}

test "a script of plain words is named in the stack trace" {
    set script nosuch; append script " 1 b"; catch {eval $script}; lrange [split $::errorInfo \n] 2 3
} {{"nosuch 1 b"} {    ("eval" body line 1)}}

test "an error with a trace of its own is on the first line of a list" {
    catch [list error no {own trace}] message options; dict get $options -errorline
} 1
