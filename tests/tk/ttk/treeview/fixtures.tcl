source [file join [file dirname [info script]] ../../../support/input.tcl]

ttk::style configure Heading -font $mono
wm geometry . 400x200

# Shows .t, with three columns of 100 pixels, headings down to y = 18, and five rows of 20 pixels.
# Its items are a (with a1, with a11), b (with b1), and c to h.
proc tree {args} {
    ttk::treeview .t -columns {x y} -height 5 {*}$args
    foreach column {#0 x y} {.t column $column -width 100}
    foreach {parent id} {{} a a a1 a1 a11 {} b b b1 {} c {} d {} e {} f {} g {} h} {
        .t insert $parent end -id $id -text $id
    }
    show .t
    set ::events {}
    foreach name {Select Open Close} {bind .t <<Treeview$name>> "lappend events $name \[.t focus\]"}
}

proc widths {} {
    update
    lmap column {#0 x y} {.t column $column -width}
}
