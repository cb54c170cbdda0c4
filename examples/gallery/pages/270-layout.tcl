# Classic: Layout
# Three geometry managers: pack fills from the sides, grid makes a table, and place takes coordinates. Resize the
# window to see each respond.

proc tile {path text} {
    label $path -text $text -bg #5ba3e0 -fg white -padx 6p
}

foreach manager {pack grid place} {
    pack [labelframe $w.$manager -text $manager \
        -padx 4p -pady 4p -height 90p] -fill both -expand 1
}

foreach side {top left right bottom} {
    pack [tile $w.pack.$side $side] -side $side \
        -fill both -padx 1 -pady 1
}

set g $w.grid
grid [tile $g.a "two columns"] - [tile $g.b "two rows"]
grid [tile $g.c one] [tile $g.d one] ^
grid configure {*}[winfo children $g] -sticky news \
    -padx 1 -pady 1
grid columnconfigure $g all -weight 1
grid rowconfigure $g all -weight 1

foreach {at anchor} {0 nw  0.5 center  1 se} {
    place [tile $w.place.$anchor $anchor] \
        -relx $at -rely $at -anchor $anchor
}
