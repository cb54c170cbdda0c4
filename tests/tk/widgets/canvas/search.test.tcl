source [file join [file dirname [info script]] fixtures.tcl]

test {tags combine in expressions} {
    squares
    lmap tags {warm {warm && !first} {first || last} {warm ^ first} {!(warm || cold)} all} {.c find withtag $tags}
} {{1 2} 2 {1 3} 2 {} {1 2 3}}

test {raise and lower keep the order of what they move} {
    squares
    .c raise warm
    set raised [.c find all]
    .c lower 2 first
    list $raised [.c find all] [.c find above 3] [.c find below first]
} {{3 1 2} {3 2 1} 2 2}

test {closest prefers the top item, unless told where to start} {
    squares
    list [.c find closest 35 35] [.c find closest 35 35 0 2] [.c find closest 90 20] [.c find closest 20 20 15]
} {2 1 3 2}

test {areas enclose or overlap items} {
    squares
    list [.c find enclosed 0 0 50 50] [.c find overlapping 50 50 0 0] [.c find overlapping 70 0 90 99]
} {1 {1 2} {}}

test {an unfilled shape is only its outline} {
    blank
    .c create oval 0 0 100 100
    .c create rectangle 0 0 100 100
    .c create line 0 0 100 0 100 100
    list [.c find overlapping 45 45 55 55] [.c find overlapping 95 95 105 105]
} {{} {2 3}}

test {searches follow items that are moved, retagged and deleted} {
    blank
    for {set n 0} {$n < 900} {incr n} {
        .c move [.c create rectangle 0 0 8 8 -fill red -tags row[expr {$n / 30}]] [expr {$n % 30 * 10}] [expr {$n / 30 * 10}]
    }
    .c find closest 0 0
    .c move row3 5000 0
    .c delete row4
    .c addtag picked overlapping 12 22 14 54
    .c dtag row2 picked
    list [.c find withtag picked] [.c find closest 5014 34] [.c gettags 152]
} {152 92 {row5 picked}}

fails {an unfinished expression} {squares; .c find withtag {warm &&}} {missing tag in tag search expression}
