source [file join [file dirname [info script]] boxes.tcl]

test {each window takes a side of the room that is left} {
    boxes {} a {40 10} b {10 30} c {20 20} d {15 5}
    foreach name {a b c d} side {top left right bottom} {pack .m.$name -side $side}
    list [places] [size .m]
} {{40x10+2+0 10x30+0+10 20x20+25+15 15x5+10+35} 45x40}

test {-expand shares the spare room, and -fill uses it} {
    boxes {101 40} a {10 10} b {20 10} c {10 10}
    pack .m.a -side left -expand 1 -fill x
    pack .m.b -side left -fill y
    pack .m.c -side left -expand 1 -anchor se
    places
} {40x10+0+15 20x40+40+0 10x10+91+30}

test {padding is outside or inside, and may be uneven} {
    boxes {} a {10 10} b {10 10}
    pack .m.a -padx {2 8} -pady 3
    pack .m.b -ipadx 4 -ipady 1
    list [places] [size .m]
} {{10x10+2+3 18x12+1+16} 20x28}

test {what does not fit is cut, and then hidden} {
    boxes {30 25} a {50 20} b {10 20} c {10 20}
    pack .m.a .m.b .m.c
    places
} {30x20+0+0 10x5+10+20 hidden}

test {-before and -after change the order} {
    boxes {} a {5 5} b {5 5} c {5 5}
    pack .m.a .m.b
    pack .m.c -before .m.a
    pack .m.a -after .m.b
    pack slaves .m
} {.m.c .m.b .m.a}

test {a window that is packed in its sibling follows it} {
    boxes {60 60} a {30 30} b {10 10}
    pack .m.a -side right
    pack propagate .m.a 0
    pack .m.b -in .m.a -side bottom
    set before [places]
    pack forget .m.a
    list $before [places]
} {{30x30+30+15 10x10+40+35} {hidden hidden}}

test {options that are not given keep their values} {
    boxes {} a {5 5}
    pack .m.a -side left -padx {1 2}
    pack configure .m.a -fill both
    pack info .m.a
} {-in .m -anchor center -expand 0 -fill both -ipadx 0 -ipady 0 -padx {1 2} -pady 0 -side left}

test {the container follows a change of size, and keeps its size once empty} {
    boxes {} a {5 5}
    pack .m.a
    .m.a configure -width 33
    set before [size .m]
    destroy .m.a
    list $before [size .m]
} {33x5 33x5}

fails {a container that grid has} {boxes {} a {5 5} b {5 5}; grid .m.a; pack .m.b} {cannot use geometry manager pack inside .m which already has slaves managed by grid}
fails {a window inside itself} {boxes {} a {5 5}; pack .m.a -in .m.a} {can't pack .m.a inside itself}
fails {a bad side} {boxes {} a {5 5}; pack .m.a -side up} {bad side "up": must be top, bottom, left, or right}
