test "list quotes its elements" {
    list a {b c} {} \{ {$x} #
} {a {b c} {} \{ {$x} #}

test "concat trims and joins" {
    concat " a b " {} {c {d e}}
} {a b c {d e}}

test "llength counts elements" {
    llength {a {b c} {}}
} 3

fails "llength rejects a malformed list" {
    llength {a {b}c}
} {list element in braces followed by "c" instead of space} {TCL VALUE LIST JUNK}

test "lindex takes end-relative and summed indices" {
    list [lindex {a b c} end] [lindex {a b c} end-2] [lindex {a b c} 0+1]
} {c a b}

test "lindex descends by several indices or a list of them" {
    list [lindex {a {b {c d}}} 1 1 0] [lindex {a {b {c d}}} {1 1 1}] [lindex {a  b} {}]
} {c d {a  b}}

test "lindex gives nothing outside the list" {
    list [lindex {a b} 2] [lindex {a b} -1]
} {{} {}}

fails "lindex checks indices that it does not reach" {
    lindex {a b} 5 x
} {bad index "x": must be integer?[+-]integer? or end?[+-]integer?} {TCL VALUE INDEX}

test "lrange clamps its bounds" {
    list [lrange {a b c} -4 1] [lrange {a b c} 1 9] [lrange {a b c} 2 1] [lrange {a b c} 0 -3]
} {{a b} {b c} {} {}}

test "linsert takes end as the place after the last element" {
    list [linsert {a b} end x] [linsert {a b} end-1 x y] [linsert {a b} -3 x] [linsert {a b} 9 x]
} {{a b x} {a x y b} {x a b} {a b x}}

test "lreplace deletes, inserts and appends" {
    list [lreplace {a b c} 1 1] [lreplace {a b c} 1 0 x] [lreplace {a b c} 7 8 x] [lreplace {a b c} -2 0 x y]
} {{a c} {a x b c} {a b c x} {x y b c}}

test "lappend creates its variable and leaves copies alone" {
    lappend grown a
    set copy $grown
    lappend grown b c
    lappend copy d
    list $grown $copy
} {{a b c} {a d}}

fails "lappend checks the list even with nothing to add" {
    set broken \{
    lappend broken
} {unmatched open brace in list} {TCL VALUE LIST BRACE}

test "lset changes a nested element and leaves copies alone" {
    set grid {{1 2} {3 4}}
    set before $grid
    lset grid 1 0 x
    lset grid {0 end} y
    list $grid $before
} {{{1 y} {x 4}} {{1 2} {3 4}}}

test "lset appends just past the end" {
    set row {a}
    lset row end+1 b
    lset row 2 0 c
} {a b c}

test "lset with no index replaces the value" {
    set row {a}
    lset row {} {x  y}
} {x  y}

test "a failed lset changes nothing" {
    set row {a {b c}}
    list [catch {lset row 1 5 x} message] $message $row
} {1 {list index out of range} {a {b c}}}

test "lassign returns what is left and pads with empty strings" {
    list [lassign {a b c} p] [lassign {a} p q] $p $q
} {{b c} {} a {}}

test "lrepeat repeats groups" {
    list [lrepeat 2 a b] [lrepeat 0 a] [lrepeat 3]
} {{a b a b} {} {}}

fails "lrepeat rejects a negative count" {
    lrepeat -1 a
} {bad count "-1": must be integer >= 0} {TCL OPERATION LREPEAT NEGARG}

test "lrepeat refuses an oversized list" {
    catch {lrepeat 1000000000 a b c}
    set errorCode
} {TCL MEMORY}

test "lreverse reverses" {
    lreverse {a {b c} d}
} {d {b c} a}

test "join takes a separator" {
    list [join {a {b c}}] [join {a b} ", "] [join {}]
} {{a b c} {a, b} {}}

test "split keeps empty pieces" {
    list [split ,a,,b, ,] [split "a b\tc"] [split a.b-c .-] [split {} ,]
} {{{} a {} b {}} {a b c} {a b c} {}}

test "split into characters keeps surrogate pairs whole" {
    llength [split a\ud83d\ude00b {}]
} 3

test "lsort orders by character code" {
    lsort {b A a 10 9 é}
} {10 9 A a b é}

test "lsort -nocase is stable" {
    lsort -nocase {b a B A}
} {a A b B}

test "lsort -decreasing is stable" {
    lsort -decreasing -index 0 {{a 1} {b 1} {a 2}}
} {{b 1} {a 1} {a 2}}

test "lsort -dictionary compares numbers, then case and zeros" {
    lsort -dictionary {x10 x9 X9 x09 bigboy bigBoy bigbang x}
} {bigbang bigBoy bigboy x X9 x9 x09 x10}

test "lsort -integer keeps spellings" {
    lsort -integer {0x10 9 -3 010 9007199254740993 9007199254740992}
} {-3 010 9 0x10 9007199254740992 9007199254740993}

test "lsort -integer sorts many computed numbers" {
    set numbers {}
    for {set i 0} {$i < 200} {incr i} {lappend numbers [expr {$i * 7 % 5 - 2}]}
    lsort -integer -decreasing -unique $numbers
} {2 1 0 -1 -2}

fails "lsort -integer rejects other values" {
    lsort -integer {1 1.5}
} {expected integer but got "1.5"} {TCL VALUE NUMBER}

test "lsort -real orders doubles" {
    lsort -real -increasing {1e2 2.5 -1}
} {-1 2.5 1e2}

test "lsort -unique keeps the last of equals" {
    lsort -unique -index 0 {{a 1} {b 1} {a 2}}
} {{a 2} {b 1}}

test "lsort -indices gives positions" {
    lsort -ascii -indices {c a b}
} {1 2 0}

test "lsort -stride sorts groups" {
    list [lsort -stride 2 {b 1 a 2}] [lsort -stride 2 -index 1 -indices {a 2 b 1}]
} {{a 2 b 1} {2 3 0 1}}

fails "lsort -stride needs whole groups" {
    lsort -stride 2 {a b c}
} {list size must be a multiple of the stride length} {TCL OPERATION LSORT BADSTRIDE}

fails "lsort -index reports a missing element" {
    lsort -index 1 {{a b} c}
} {element 1 missing from sublist "c"} {TCL OPERATION LSORT INDEXFAILED}

test "lsort -command may answer just 0 or 1" {
    lsort -command {apply {{a b} {expr {$a > $b}}}} {3 1 4 1 5 9 2}
} {1 1 2 3 4 5 9}

fails "lsort -command must give an integer" {
    lsort -command list {a b}
} {-compare command returned non-integer result} {TCL OPERATION LSORT COMPARISONFAILED}

test "lsearch matches globs by default" {
    list [lsearch {ab cd} c*] [lsearch -exact {ab c*} c*] [lsearch -glob {a} z]
} {1 1 -1}

test "lsearch tells a number from another spelling of it" {
    list [lsearch [list [expr {1}] 01] 01] [lsearch -exact -integer {2 0x1} 1] [lsearch -exact -real {2 1.0} 1]
} {1 1 1}

test "lsearch -all, -inline, -not and -start combine" {
    list [lsearch -all {a b a} a] [lsearch -all -inline -not {a b c} a] [lsearch -start 1 {a b a} a]
} {{0 2} {b c} 2}

test "lsearch -regexp honours -nocase" {
    lsearch -regexp -nocase {xy AB} {^a}
} 1

test "lsearch -sorted finds the first of equals" {
    list [lsearch -sorted {a b b b c} b] [lsearch -sorted -decreasing -dictionary {a10 a9 a1} a9]
} {1 1}

test "lsearch -bisect finds the last that is not greater" {
    lmap n {0 3 4 9} {lsearch -bisect -integer {1 3 3 5} $n}
} {-1 2 2 3}

test "lsearch -subindices gives whole paths" {
    lsearch -all -index 1 -subindices {{a x} {b y} {c x}} x
} {{0 1} {2 1}}

fails "lsearch -bisect excludes -all" {
    lsearch -bisect -all a a
} {-bisect is not compatible with -all or -not} {TCL OPERATION LSEARCH BAD_OPTION_MIX}

test "lsort looks past a long common start and beyond ASCII" {
    lsort {abcdefgh abcdefgb éb éa abc}
} {abc abcdefgb abcdefgh éa éb}
