source [file join [file dirname [info script]] fixtures.tcl]

test "it asks for its columns, headings and -height rows" {
    tree; list [size .t] [.t configure -show {}; size .t]
} {302x119 202x102}
test "the style sets the height of rows and the indent" {
    ttk::style configure Roomy.Treeview -rowheight 30 -indent 8
    tree -style Roomy.Treeview
    .t see a11
    .t bbox a11 #0
} {17 78 84 30}
test "only an item in view has a box" {tree; lmap item {b a1 h} {.t bbox $item y}} {{201 38 100 20} {} {}}
test "see opens the ancestors, and scrolls no more than it must" {
    tree
    lmap item {a11 g c a1} {.t see $item; update; .t identify item 50 25}
} {a c c a1}
test "see works before the treeview is shown" {
    ttk::treeview .t -height 5
    time {.t insert {} end} 100
    .t see I033
    show .t
    .t yview
} {0.5 0.55}
test "the scroll command hears of items that come, open and go" {
    set views {}
    tree -yscrollcommand {lappend views}
    foreach change {{item b -open 1} {insert {} end} {insert a end} {yview moveto 1} {delete {c d e f g h}}} {
        .t {*}$change
        update
    }
    lmap fraction $views {format %.2f $fraction}
} {0.00 0.62 0.00 0.56 0.00 0.50 0.50 1.00 0.00 1.00}
test "identify tells the regions apart" {
    tree; lmap {x y} {50 9 100 9 50 25 150 25 350 25} {.t identify region $x $y}
} {heading separator tree cell nothing}
test "columns that stretch share a change of width" {
    tree
    .t column x -stretch 0
    list [place .t -width 353; widths] [place .t -width 122; widths] [.t xview]
} {{125 100 126} {20 100 20} {0.0 0.8571428571428571}}
test "dragging a separator takes from the next column, and then overflows" {
    tree
    list [drag .t 101 9 131 9; widths] [drag .t 131 9 291 9; widths]
} {{130 70 100} {260 20 20}}
