source [file join [file dirname [info script]] fixtures.tcl]

test {shapes have a box that allows for their outline} {
    blank
    lmap item {
        {rectangle 10 10 50 30 -width 5}
        {oval 50 30 10 10 -outline {}}
        {arc 0 0 100 100 -start 30 -extent 90}
        {arc 0 0 100 100 -start 30 -extent 90 -style chord}
        {polygon 10 10 50 10 30 40}
    } {.c bbox [.c create {*}$item]}
} {{7 7 53 33} {10 10 50 30} {23 -2 95 52} {23 -2 95 27} {9 9 51 41}}

test {a line's box allows for its arrows, joins and caps} {
    blank
    lmap options {{} {-arrow both} {-width 8 -joinstyle miter} {-width 8 -capstyle projecting}} {
        .c bbox [.c create line 10 10 60 20 10 30 {*}$options]
    }
} {{8 8 62 32} {8 8 62 32} {1 1 81 39} {1 1 69 39}}

test {text, images, bitmaps and windows hang from their anchor} {
    blank
    image create photo tile -width 8 -height 6
    lmap item [list [list text -text "two\nlines" -font $mono] {image -image tile} {bitmap -bitmap gray50} \
        [list window -window [frame .c.f -width 20 -height 10]]] {
        .c bbox [.c create [lindex $item 0] 50 50 -anchor se {*}[lrange $item 1 end]]
    }
} {{14 20 51 50} {42 44 50 50} {34 34 50 50} {30 40 50 50}}

test {text wraps at -width, and turns by -angle} {
    blank
    .c create text 50 50 -text "one two three" -font $mono -width 60 -anchor nw
    set upright [.c bbox 1]
    .c itemconfigure 1 -angle 90
    list $upright [.c bbox 1]
} {{49 50 100 80} {50 0 80 51}}

test {move, moveto and scale change the coordinates} {
    squares
    .c move first 5 -5
    .c scale cold 100 10 2 -1
    .c moveto 2 0 0
    lmap id {1 2 3} {.c coords $id}
} {{15.0 5.0 45.0 35.0} {1.0 1.0 31.0 31.0} {100.0 -20.0 160.0 10.0}}

test {arrows do not show in a line's coordinates} {
    blank
    .c coords [.c create line 0 0 1c 0 -arrow last] {0 0 50 0 50 50}
    .c coords 1
} {0.0 0.0 50.0 0.0 50.0 50.0}

test {points are inserted, moved and deleted by index} {
    blank
    .c create line 0 0 10 10 20 0
    .c insert 1 2 {5 5}
    .c dchars 1 4 5
    .c imove 1 0 -1 -1
    .c rchars 1 4 5 {30 30 40 40}
    list [.c coords 1] [.c index 1 end] [.c index 1 @29,29]
} {{-1.0 -1.0 5.0 5.0 30.0 30.0 40.0 40.0} 8 4}

test {text is edited around its cursor and selection} {
    blank
    .c create text 0 0 -text "hello world" -anchor nw -font $mono
    .c icursor 1 8
    .c select from 1 6
    .c select to 1 10
    .c insert 1 0 "oh "
    .c dchars 1 3 4
    list [.c itemcget 1 -text] [.c index 1 insert] [selection get] [.c index 1 @16,5]
} {{oh llo world} 9 world 2}

test {a hidden item has no box, and is not found by place} {
    squares
    .c itemconfigure first -state hidden
    list [.c bbox first] [.c find overlapping 0 0 35 35] [.c find withtag warm]
} {{} 2 {1 2}}

test {postscript is an encapsulated page of the area in view} {
    squares
    set lines [split [.c postscript] \n]
    list [lindex $lines 0] [lsearch -inline $lines %%BoundingBox:*] [lsearch -inline $lines {1.000 0.000 0.000 *}]
} {{%!PS-Adobe-3.0 EPSF-3.0} {%%BoundingBox: 230 358 382 434} {1.000 0.000 0.000 setrgbcolor AdjustColor}}

fails {an odd number of coordinates} {[blank] create line 0 0 10} {wrong # coordinates: expected an even number, got 3}
fails {an unknown type} {[blank] create star 0 0} {unknown or ambiguous item type "star"}
fails {a bad dash pattern} {[blank] create line 0 0 1 1 -dash {0 4}} {expected integer in the range 1..255 but got "0"}
