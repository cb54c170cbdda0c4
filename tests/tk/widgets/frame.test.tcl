source [file join [file dirname [info script]] .. geometry boxes.tcl]

test {a frame's border, ring and padding surround its content} {
    boxes {} a {10 10}
    .m configure -borderwidth 2 -highlightthickness 1 -padx 4
    pack .m.a
    list [places] [size .m]
} {10x10+7+3 24x16}

test {a labelframe makes room for its label on any side} {
    place [labelframe .m -labelwidget [frame .label -width 30 -height 12] -borderwidth 2] -x 0 -y 0
    pack [frame .m.a -width 60 -height 40]
    lmap anchor {nw s e wn} {
        .m configure -labelanchor $anchor
        list [places] [winfo geometry .label]
    }
} {{60x40+2+12 30x12+6+0} {60x40+2+2 30x12+17+42} {60x40+2+2 30x12+62+16} {60x40+30+2 30x12+0+6}}

test {a label that is destroyed gives its room back} {
    place [labelframe .m -labelwidget [frame .label -width 30 -height 12] -borderwidth 2] -x 0 -y 0
    pack [frame .m.a -width 60 -height 40]
    destroy .label
    list [places] [.m cget -labelwidget]
} {60x40+2+2 {}}

test {-class picks the defaults and the bindings} {
    option add *Card.relief ridge
    frame .f -class Card
    list [.f cget -relief] [bindtags .f]
} {ridge {.f Card . all}}

fails {-class cannot change} {[frame .f] configure -class Other} {can't modify -class option after widget is created}
