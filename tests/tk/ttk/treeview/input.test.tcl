source [file join [file dirname [info script]] fixtures.tcl]

test "a click selects a row, Shift a range and Control one more" {
    tree
    click .t 50 45
    click .t 50 85 Shift-
    click .t 50 25 Control-
    .t selection
} {a b b1 c d}
test "Shift selects upwards too" {tree; click .t 50 65; click .t 50 25 Shift-; .t selection} {a a1 a11 b b1 c}
test "in browse mode one row is selected, and in none only the focus moves" {
    lmap mode {browse none} {
        destroy .t
        tree -selectmode $mode
        click .t 50 45
        click .t 50 85 Shift-
        list [.t selection] [.t focus]
    }
} {{d d} {{} d}}
test "the indicator and a double click open and close an item" {
    tree; click .t 8 28; update; multiClick .t 2 50 28; update; set events
} {Open a Select a Close a Select a}
test "an item can be filled as it opens" {
    tree
    bind .t <<TreeviewOpen>> {.t children [.t focus] [.t insert {} end -id late]}
    .t focus a
    press .t Return Down
    .t selection
} late
test "the arrows walk through the rows that are shown" {
    tree
    .t focus a
    lmap key {Right Down Right Down Down Up Left Left Left Up} {press .t $key; .t focus}
} {a a1 a1 a11 b a11 a1 a1 a a}
test "the wheel and the page keys scroll" {
    tree; list [mouse .t Button-5 50 50; .t yview] [press .t Prior; .t yview]
} {{0.375 1.0} {0.0 0.625}}
test "a heading is lit, pressed and invoked like a button" {
    tree
    .t heading x -command {lappend events sort}
    mouse .t Motion 150 9
    set lit [.t heading x state]
    click .t 150 9
    drag .t 150 9 150 60
    after 5
    update
    list $lit $events
} {active sort}
test "tags get the mouse from the row under it, and keys from the row with the focus" {
    tree
    .t item b -tags {one two}
    .t tag bind two <Button-1> {lappend seen two %y}
    .t tag bind one <Button-1> {lappend seen one}
    .t tag bind one <Key-x> {lappend seen %K}
    set seen {}
    foreach y {25 45} {click .t 50 $y; press .t x}
    set seen
} {one two 45 x}
fails "tags take no crossing events" {tree; .t tag bind one <Enter> bell} {unsupported event <Enter>
only key, button, motion, and virtual events supported}
