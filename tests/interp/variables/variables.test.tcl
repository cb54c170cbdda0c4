test "sets, appends, increments and unsets" {
    set a 1; append a 2 3; incr a; incr fresh 5; unset -nocomplain missing
    list $a $fresh [unset a] [info exists a]
} {124 5 {} 0}

test "explains what cannot be read or set" {
    set scalar 1; set table(k) 1
    lmap script {{set missing} {set table} {set table(j)} {set scalar(k)} {set table 1} {set scalar(k) 1} {set no::such 1} {unset missing} {incr table(k) x}} {catch $script message; set message}
} {{can't read "missing": no such variable} {can't read "table": variable is array} {can't read "table(j)": no such element in array} {can't read "scalar(k)": variable isn't array} {can't set "table": variable is array} {can't set "scalar(k)": variable isn't array} {can't set "no::such": parent namespace doesn't exist} {can't unset "missing": no such variable} {expected integer but got "x"}}

test "lists arrays in stock's order" {
    foreach word {the quick brown fox jumps over a lazy dog é 1 22 333 x y z} {set words($word) 1}
    array names words
} {brown lazy 333 the a 1 dog é 22 fox jumps x y z over quick}

test "selects array elements" {
    array set colours {red 1 green 2 grey 3}; array unset colours r*
    list [array size colours] [lsort [array names colours -regexp ^gr]] [array get colours *y] [array names colours -exact gr*] [array exists colours]
} {2 {green grey} {grey 3} {} 1}

test "searches an array" {
    array set pair {a 1 b 2}; set id [array startsearch pair]
    while {[array anymore pair $id]} {lappend seen [array nextelement pair $id]}
    array donesearch pair $id; list $id $seen
} {s-1-pair {a b}}

test "links with upvar, global and variable" {
    namespace eval home {variable kept 1}
    proc change {} {upvar 1 outer o table(u) e; global shared; namespace upvar home kept k; set o 1; set e 2; set shared 3; incr k}
    change; list $outer $table(u) $shared $home::kept
} {1 2 3 2}

test "refuses bad links" {
    lmap body {{upvar 0 a a} {set a 1; upvar 0 b a} {upvar 0 b a(1)} {upvar 5 a b}} {catch {apply [list {} $body]} message; set message}
} {{can't upvar from variable to itself} {variable "a" already exists} {bad variable name "a(1)": can't create a scalar variable that looks like an array element} {bad level "5"}}

fails "leaves a link dangling when its array goes" {
    apply {{} {set a(1) x; upvar 0 a(1) e; unset a; set e y}}
} {can't set "e": upvar refers to element in deleted array} {TCL WRITE VARNAME}

test "runs traces newest first, the array's before the element's" {
    set log {}
    trace add variable traced(k) {read write unset} {lappend log element}
    trace add variable traced {write array} {lappend log old}
    trace add variable traced write {lappend log new}
    set traced(k) 1; set traced(k); array size traced; unset traced; set log
} {new traced k write old traced k write element traced k write element traced k read old traced {} array element traced k unset}

test "lets a write trace change or refuse the value" {
    trace add variable upper write {apply {args {set ::upper [string toupper $::upper]}}}
    trace add variable fixed write {error refused;#}
    list [set upper abc] [catch {set fixed 1} message] $message
} {ABC 1 {can't set "fixed": refused}}

test "runs unset traces as a procedure ends" {
    set log {}
    apply {{} {set local 1; trace add variable local unset {lappend ::log}}}; set log
} {local {} unset}

test "lists and removes traces in both styles" {
    trace variable old rw first; trace add variable old unset second
    set before [list [trace vinfo old] [trace info variable old]]; trace vdelete old rw first; list $before [trace info variable old]
} {{{{u second} {rw first}} {{unset second} {{read write} first}}} {{unset second}}}

test "never changes a value that another variable holds" {
    set one [list a b]; lappend one c; set two $one; lset one 0 x; lappend two y; set three $one; lappend one z
    set d [dict create a 1]; dict set d b 2; set e $d; dict unset d a; dict set d a 3; list $one $two $three $d $e
} {{x b c z} {a b c y} {x b c} {b 2 a 3} {a 1 b 2}}
