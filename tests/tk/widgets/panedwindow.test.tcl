source [file join [file dirname [info script]] .. geometry boxes.tcl]

# Makes .m a paned window of three panes.
proc panes {args} {
    place [panedwindow .m -borderwidth 0 -sashwidth 4 {*}$args] -x 0 -y 0
    foreach name {a b c} {
        .m add [frame .m.$name -width 30 -height 20]
    }
    update
}

test {panes lie side by side, or above each other} {
    lmap orient {horizontal vertical} {destroy .m; panes -orient $orient; list [places] [size .m]}
} {{{30x20+0+0 30x20+34+0 30x20+68+0} 98x20} {{30x20+0+0 30x20+0+24 30x20+0+48} 30x68}}

test {a sash is dragged, and pushes the next one} {
    panes
    drag .m 31 5 41 5
    set before [places]
    drag .m 41 5 81 5
    list $before [places]
} {{40x20+0+0 20x20+44+0 30x20+68+0} {80x20+0+0 hidden 10x20+88+0}}

test {-minsize stops a sash} {
    panes
    .m paneconfigure .m.a -minsize 25
    drag .m 31 5 2 5
    places
} {25x20+0+0 35x20+29+0 30x20+68+0}

test {without -opaqueresize, the panes wait for the release} {
    panes -opaqueresize 0
    mouse .m Button-1 31 5
    mouse .m B1-Motion 11 5
    set during [list [places] [.m proxy coord]]
    mouse .m ButtonRelease-1 11 5
    list $during [places]
} {{{30x20+0+0 30x20+34+0 30x20+68+0} {10 0}} {10x20+0+0 50x20+14+0 30x20+68+0}}

test {-stretch says which panes get spare room} {
    panes
    place configure .m -width 158
    set before [places]
    .m paneconfigure .m.a -stretch always
    list $before [places]
} {{30x20+0+0 30x20+34+0 90x20+68+0} {60x20+0+0 30x20+64+0 60x20+98+0}}

test {a pane can be hidden, moved, padded and forgotten} {
    panes
    .m paneconfigure .m.b -hide 1
    .m paneconfigure .m.c -before .m.a -padx 2 -sticky n -height 10
    set before [places]
    .m forget .m.a
    list $before [.m panes]
} {{30x20+38+0 hidden 30x10+2+0} {.m.c .m.b}}

test {identify tells a sash from its handle} {
    panes -showhandle 1 -handlepad 2 -handlesize 8
    list [.m identify 34 5] [.m identify 34 18] [.m identify 5 5]
} {{0 handle} {0 sash} {}}

fails {a sash that is not there} {panes; .m sash coord 2} {invalid sash index}
