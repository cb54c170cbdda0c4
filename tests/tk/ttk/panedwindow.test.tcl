source [file join [file dirname [info script]] ../../support/input.tcl]

proc paned {weights} {
    ttk::panedwindow .p -orient horizontal
    foreach weight $weights name {a b c} {
        .p add [frame .p.$name -width 40 -height 30] -weight $weight
    }
    place .p -x 0
    update
}

proc widths {} {
    update
    lmap pane [.p panes] {expr {[winfo ismapped $pane] ? [winfo width $pane] : 0}}
}

test "it asks for its panes and sashes" {paned {0 0 0}; size .p} 130x30
test "weights share out the room" {
    paned {1 0 2}; list [place .p -width 191; widths] [place .p -width 100; widths]
} {{61 40 80} {30 40 20}}
test "without weights, the last pane takes the difference" {paned {0 0 0}; place .p -width 70; widths} {40 20 0}
test "a sash pushes others along, as far as the edge" {
    paned {0 0 0}; list [.p sashpos 0 500] [widths] [.p sashpos 1 20] [widths]
} {120 {120 0 0} 20 {15 0 105}}
test "sashes can be set before it is shown, once it has a size" {
    ttk::panedwindow .p -height 100
    foreach name {a b} {.p add [frame .p.$name -width 10]}
    update
    .p configure -height 200
    .p sashpos 0 150
    place .p -x 0
    update
    winfo height .p.a
} 150
test "dragging moves a sash" {paned {0 0 0}; drag .p 42 10 62 10; widths} {60 20 40}
test "the pointer shows where a sash is" {
    paned {0 0 0}
    lmap x {42 10} {mouse .p Motion $x 10; .p cget -cursor}
} {sb_h_double_arrow {}}
test "a pane on show keeps its size when it asks for another" {
    paned {0 0 0}; .p.a configure -width 90; widths
} {40 40 40}
test "insert reorders the panes, and forget frees one" {
    paned {0 0 0}
    .p insert 0 .p.c -weight 3
    .p forget .p.a
    list [.p panes] [.p pane 0] [winfo manager .p.a] [winfo ismapped .p.a]
} {{.p.c .p.b} {-weight 3} {} 0}
test "a bad weight changes nothing" {
    paned {2 0 0}; list [catch {.p pane 0 -weight -1} message] $message [.p pane 0]
} {1 {-weight must be nonnegative} {-weight 2}}
fails "-orient is fixed" {[ttk::panedwindow .p] configure -orient horizontal} {attempt to change read-only option}
