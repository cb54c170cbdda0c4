source [file join [file dirname [info script]] boxes.tcl]

test {a row or column is as large as its largest window} {
    boxes {} a {10 10} b {30 20} c {20 6} d {10 10}
    grid .m.a .m.b
    grid .m.c .m.d -sticky se
    list [places] [size .m] [grid size .m]
} {{10x10+5+5 30x20+20+0 20x6+0+24 10x10+40+20} 50x30 {2 2}}

test {-, x and ^ span and skip cells} {
    boxes {} a {50 10} b {10 40} c {10 10}
    grid .m.a - .m.b -sticky news
    grid x .m.c ^
    places
} {50x20+0+0 10x40+50+0 10x10+30+25}

test {weights share the spare room, and give up what is lacking} {
    boxes {100 10} a {20 10} b {20 10} c {20 10}
    grid .m.a .m.b .m.c -sticky ew
    grid columnconfigure .m 0 -weight 1
    grid columnconfigure .m 2 -weight 3
    set wide [places]
    place configure .m -width 44
    list $wide [places]
} {{30x10+0+0 20x10+30+0 50x10+50+0} {16x10+0+0 20x10+16+0 8x10+36+0}}

test {uniform columns are in proportion to their weights} {
    boxes {} a {30 10} b {10 10} c {7 10}
    grid .m.a .m.b .m.c -sticky ew
    grid columnconfigure .m {0 1} -uniform same -weight 1
    grid columnconfigure .m 2 -uniform same -weight 2
    places
} {30x10+0+0 30x10+30+0 60x10+60+0}

test {-minsize and -pad enlarge a track} {
    boxes {} a {10 10} b {10 10}
    grid .m.a .m.b
    grid columnconfigure .m 0 -minsize 30
    grid columnconfigure .m 1 -pad 6
    list [places] [grid bbox .m 1 0] [grid location .m 35 5] [grid location .m -1 99]
} {{10x10+10+0 10x10+33+0} {30 0 16 10} {1 0} {-1 1}}

test {without weights, the anchor places the whole grid} {
    boxes {50 50} a {10 10}
    grid .m.a
    lmap anchor {nw center se} {grid anchor .m $anchor; places}
} {10x10+0+0 10x10+20+20 10x10+40+40}

test {remove keeps a window's options, and forget does not} {
    boxes {} a {10 10}
    lmap command {remove forget} {
        grid .m.a -row 2 -padx 3
        grid $command .m.a
        grid .m.a
        list [dict get [grid info .m.a] -row] [dict get [grid info .m.a] -padx]
    }
} {{2 3} {0 0}}

test {slaves lists the latest first, by row or column} {
    boxes {} a {5 5} b {5 5} c {5 5}
    grid .m.a .m.b
    grid .m.c -
    list [grid slaves .m] [grid slaves .m -column 1]
} {{.m.c .m.b .m.a} {.m.c .m.b}}

fails {a bad sticky} {boxes {} a {5 5}; grid .m.a -sticky up} {bad stickyness value "up": must be a string containing n, e, s, and/or w}
fails {a span with nothing above} {boxes {} a {5 5}; grid .m.a ^} {can't find slave to extend with "^"}
fails {a negative weight} {boxes {}; grid rowconfigure .m 0 -weight -1} {invalid arg "-weight": should be non-negative}
