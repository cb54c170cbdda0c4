source [file join [file dirname [info script]] fixtures.tcl]

test "ids are made up in hexadecimal, around those that are taken" {
    ttk::treeview .t
    foreach id {I002 I00a I0003} {.t insert {} end -id $id}
    list {*}[lmap _ [lrepeat 9 {}] {.t insert {} end}] [.t exists I00A] [.t exists I000A]
} {I001 I003 I004 I005 I006 I007 I008 I009 I00A 1 0}
test "move counts the position without the item" {
    tree; .t move a {} 2; .t move h {} -1; .t children {}
} {h b c a d e f g}
test "children detaches those that it replaces" {
    tree; .t children a {c b c}; list [.t children a] [.t parent a1] [.t children a1]
} {{c b} {} a11}
fails "an item cannot go inside itself" {tree; .t move a a11 0} {Cannot insert a as descendant of a11}
test "a failed insert leaves no item" {tree; catch {.t insert {} end -id z -open maybe}; .t exists z} 0
test "delete takes the descendants, the focus and the selection along" {
    tree
    .t selection set {a11 c}
    .t focus a1
    .t delete {a a1}
    list [.t exists a11] [.t focus] [.t selection]
} {0 {} c}
test "the selection is in the order of the tree, however large that is" {
    tree
    .t selection set {h b1 a11 a b}
    list [.t selection] [time {.t insert c end} 500; .t selection]
} {{a a11 b b1 h} {a a11 b b1 h}}
test "a detached item comes back selected" {
    tree
    .t selection set b
    list [.t detach b; .t selection] [.t move b {} 0; .t selection]
} {{} b}
test "set fills the values up to the columns" {
    tree; .t set a x 1; list [.t item a -values] [.t set a] [.t set b]
} {{1 {}} {x 1 y {}} {}}
test "#n counts the displayed columns" {tree -displaycolumns y; .t set a #1 2; .t item a -values} {{} 2}
test "a bad -displaycolumns changes nothing" {
    tree; catch {.t configure -columns z -displaycolumns x}; .t cget -columns
} {x y}
test "an item uses its image for as long as it exists" {
    tree
    .t item a11 -image [image create photo icon]
    list [image inuse icon] [.t delete a; image inuse icon]
} {1 0}
test "tags are added, found and removed" {
    tree
    .t tag add red {c a1}
    .t item b -tags {blue red}
    list [.t tag has red] [.t tag remove red; .t item b -tags] [.t tag names]
} {{a1 b c} blue {blue red}}
test "an outline may be very deep" {
    ttk::treeview .t
    for {set item {}; set depth 0} {$depth < 2000} {incr depth} {set item [.t insert $item end]}
    show .t
    .t see $item
    .t selection set $item
    list [.t selection] [.t delete I001; .t exists $item]
} {I7D0 0}
