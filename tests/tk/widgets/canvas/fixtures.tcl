source [file join [file dirname [info script]] .. .. .. support input.tcl]

# Shows the canvas .c, 200 by 100, whose coordinates are those of its window.
proc blank {args} {
    show [canvas .c -width 200 -height 100 -highlightthickness 0 {*}$args]
}

# The same with three squares, of which the second overlaps the first.
proc squares {args} {
    blank {*}$args
    .c create rectangle 10 10 40 40 -fill red -tags {warm first}
    .c create rectangle 30 30 60 60 -fill orange -tags warm
    .c create rectangle 100 10 130 40 -fill blue -tags {cold last}
}
