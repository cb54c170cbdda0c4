source [file join [file dirname [info script]] boxes.tcl]

test {absolute and relative parts add up} {
    boxes {100 50} a {10 10}
    place .m.a -x 5 -relx 0.5 -rely 1 -anchor sw -relwidth 0.25 -width -3
    set before [places]
    place configure .m -width 200
    list $before [places]
} {22x10+55+40 47x10+105+40}

test {-bordermode says whether the container's border counts} {
    boxes {40 40} a {10 10}
    .m configure -borderwidth 4
    lmap mode {inside outside ignore} {place .m.a -relwidth 1 -bordermode $mode; places}
} {32x10+4+4 40x10+0+0 40x10+0+0}

test {a window can be placed against its sibling} {
    boxes {80 80} a {20 20} b {10 10}
    place .m.a -x 10 -y 10
    place .m.b -in .m.a -relx 1 -rely 1
    update
    place .m.a -x 30
    places
} {20x20+30+10 10x10+50+30}

test {an empty size gives the window its own again} {
    boxes {80 80} a {20 20}
    place .m.a -width 50
    place .m.a -width {}
    list [places] [place info .m.a]
} {20x20+0+0 {-in .m -x 0 -relx 0 -y 0 -rely 0 -width {} -relwidth {} -height {} -relheight {} -anchor nw -bordermode inside}}

test {another manager takes the window over} {
    boxes {80 80} a {20 20}
    place .m.a -x 3
    pack .m.a
    list [places] [place slaves .m] [winfo manager .m.a]
} {20x20+30+0 {} pack}

fails {a toplevel} {place [toplevel .t] -x 0} {can't use placer on top-level window ".t"; use wm command instead}
