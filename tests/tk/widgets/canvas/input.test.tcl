source [file join [file dirname [info script]] fixtures.tcl]

proc listen {args} {
    set ::heard {}
    foreach event $args {
        .c bind all <$event> "lappend heard $event:\[.c find withtag current\]"
    }
}

test {the pointer enters and leaves the top item under it} {
    squares
    listen Enter Leave
    foreach point {{20 20} {35 35} {80 80}} {mouse .c Motion {*}$point}
    set heard
} {Enter:1 Leave:1 Enter:2 Leave:2}

test {an item stays current while a button is down} {
    squares
    listen Enter Leave B1-Motion ButtonRelease-1
    mouse .c Motion 20 20
    mouse .c Button-1 20 20
    mouse .c Motion 110 20 -state 0x100
    mouse .c ButtonRelease-1 110 20 -state 0x100
    set heard
} {Enter:1 Leave:1 B1-Motion:1 ButtonRelease-1:1 Leave:1 Enter:3}

test {bindings run for all, then the tags, then the item} {
    squares
    set heard {}
    foreach tag {1 first warm all cold} {.c bind $tag <Button-1> [list lappend heard $tag]}
    click .c 20 20
    set heard
} {all warm first 1}

test {a disabled item lets the pointer through} {
    squares
    .c itemconfigure 2 -state disabled
    listen Button-1
    click .c 35 35
    set heard
} {Button-1:1}

test {keys go to the item that has the focus} {
    blank
    .c focus [.c create text 0 0 -text ab]
    .c icursor 1 1
    .c bind 1 <Key> {.c insert 1 insert %A}
    press .c x y
    .c itemcget 1 -text
} axyb

test {the view scrolls by units, pages and fractions, within the region} {
    blank -scrollregion {0 0 1000 400}
    lmap how {{scroll 1 units} {scroll 1 pages} {moveto 0.5} {moveto 2} {scroll -99 pages}} {
        .c xview {*}$how
        .c canvasx 0
    }
} {20.0 200.0 500.0 800.0 0.0}

test {an increment rounds the view, and scan drags it} {
    blank -scrollregion {0 0 1000 400} -yscrollincrement 30
    .c scan mark 50 50
    .c scan dragto 45 40
    list [.c canvasx 0] [.c canvasy 0] [.c yview]
} {50.0 90.0 {0.225 0.475}}

test {the pointer finds items where they have scrolled to} {
    squares -scrollregion {0 0 1000 400}
    .c xview moveto 0.1
    listen Button-1
    click .c 10 20
    set heard
} {Button-1:3}

fails {an event that items do not get} {squares; .c bind 1 <Configure> x} {requested illegal events; only key, button, motion, enter, leave, and virtual events may be used}
