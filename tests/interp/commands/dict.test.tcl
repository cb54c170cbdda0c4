test "a repeated key keeps its first place and last value" {
    dict create a 1 b 2 a 3
} {a 3 b 2}

test "get descends" {
    list [dict get {a {b c}} a b] [dict get {a  1 a 2}]
} {c {a 2}}

fails "get names a missing key" {
    dict get {a 1} b
} {key "b" not known in dictionary} {TCL LOOKUP DICT b}

fails "a dict needs a value for each key" {
    dict size {a}
} {missing value to go with key} {TCL VALUE DICTIONARY}

test "exists is false where a value is no dict" {
    list [dict exists {a {b c}} a b] [dict exists {a x} a b] [dict exists x x]
} {1 0 0}

test "set creates nested dicts and leaves copies alone" {
    dict set tree a b 1
    set before $tree
    dict set tree a c 2
    list $tree $before
} {{a {b 1 c 2}} {a {b 1}}}

test "unset needs the path but not the last key" {
    set tree {a {b 1 c 2}}
    dict unset tree a b
    dict unset tree a z
    list $tree [catch {dict unset tree x y}]
} {{a {c 2}} 1}

test "a key that is set again after unset goes last" {
    set d {a 1 b 2}
    dict unset d a
    dict set d a 3
} {b 2 a 3}

test "incr grows past machine integers" {
    set d {n 9007199254740991}
    dict incr d n 2
    dict incr d new
} {n 9007199254740993 new 1}

fails "incr needs integers" {
    set d {n x}
    dict incr d n
} {expected integer but got "x"} {TCL VALUE INTEGER}

test "append and lappend start from nothing" {
    set d {}
    dict append d s a b
    dict lappend d l a {b c}
} {s ab l {a {b c}}}

test "keys and values take patterns" {
    list [dict keys {ab 1 cd 2} a*] [dict keys {ab 1} ab] [dict values {a 10 b 2} 1*] [dict values {a 1}]
} {ab ab 10 1}

test "merge lets later dicts win" {
    list [dict merge {a 1 b 2} {a 3} {c 4}] [dict merge] [dict merge {a  1}]
} {{a 3 b 2 c 4} {} {a  1}}

test "remove and replace give new dicts" {
    list [dict remove {a 1 b 2} a z] [dict replace {a 1} a 2 b 3]
} {{b 2} {a 2 b 3}}

test "info describes the table" {
    lrange [split [dict info {a 1 b 2}] \n] 0 2
} {{2 entries in table, 4 buckets} {number of buckets with 0 entries: 2} {number of buckets with 1 entries: 2}}

test "for honours break and continue" {
    set seen {}
    dict for {k v} {a 1 b 2 c 3 d 4} {
        if {$k eq "a"} continue
        if {$k eq "d"} break
        lappend seen $k$v
    }
    set seen
} {b2 c3}

test "for sees the dict as it was" {
    set d {a 1 b 2}
    dict for {k v} $d {dict set d b 9; dict set d $k$k $v}
    set d
} {a 1 b 9 aa 1 bb 2}

fails "for needs two names" {
    dict for k {} {}
} {must have exactly two variable names} {TCL SYNTAX dict for}

test "for can yield" {
    coroutine walker apply {{} {dict for {k v} {a 1 b 2} {yield $k}}}
    list [walker] [walker]
} {b {}}

test "map may change keys and skip entries" {
    dict map {k v} {a 1 b 2 c 3} {
        if {$v == 2} continue
        append k !
        incr v
    }
} {a! 2 c! 4}

test "filter takes keys, values or a script" {
    set d {ab 1 cd 2 ef 3}
    list [dict filter $d key a* e*] [dict filter $d value 2] [dict filter $d script {k v} {expr {$v > 1}}]
} {{ab 1 ef 3} {cd 2} {cd 2 ef 3}}

test "update writes back, even after an error" {
    set d {a 1 b 2}
    catch {dict update d a x b y c z {incr x; unset y; set z 3; error failed}}
    set d
} {a 2 c 3}

test "with opens a nested dict" {
    set d {outer {a 1 b 2}}
    list [dict with d outer {unset a; incr b}] $d
} {3 {outer {b 3}}}

test "with stores nothing once the variable is gone" {
    set d {a 1}
    dict with d {unset d}
    info exists d
} 0
