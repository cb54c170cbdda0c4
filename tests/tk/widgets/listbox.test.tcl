source [file join [file dirname [info script]] ../../support/input.tcl]

proc letters {args} {
    listbox .l -font $::mono -height 4 -width 5 {*}$args
    .l insert end a b c d e f g h i j
    show .l
}

# The height of a point in a row of that listbox.
proc row {n} {
    expr {8 + 16 * $n}
}

test "a listbox asks for rows and columns, or for its content" {
    letters
    list [size .l] [.l configure -width 0 -height 0; size .l]
} {39x68 11x164}
test "insert, delete and get" {letters; .l delete 1 7; .l insert 1 x {y z}; list [.l get 0 end] [.l get 2] [.l size]} {{a x {y z} i j} {y z} 5}
test "the selection, the active element and colours follow edits" {
    letters
    .l selection set 2 3
    .l activate 3
    .l itemconfigure 3 -background red
    .l insert 0 new
    .l delete 3
    list [.l curselection] [.l index active] [.l itemcget 3 -background]
} {3 3 red}
fails "an item's options need the item" {[listbox .l] itemcget 0 -fg} {item number "0" out of range}
test "-listvariable goes both ways" {
    set items {a b}
    listbox .l -listvariable items
    .l insert end c
    list $items [lappend items d; .l get end]
} {{a b c} d}
fails "-listvariable must stay a list" {listbox .l -listvariable items; set items \{} {can't set "items": invalid listvar value}
test "the selection is exported in lines" {letters; .l selection set 1 2; selection get} "b\nc"
test "a disabled listbox ignores changes" {letters; .l configure -state disabled; .l delete 0; .l selection set 0; list [.l size] [.l curselection]} {10 {}}
test "bbox and nearest agree with the view" {letters; .l yview 2; list [.l bbox 3] [.l bbox 0] [.l nearest [row 1]]} {{2 18 7 15} {} 3}
test "see scrolls a little, or centres" {letters; lmap i {4 8} {.l see $i; .l nearest 0}} {1 6}
test "yview and scan" {
    letters
    list [.l yview scroll 1 pages; .l yview] [.l yview moveto 1; .l nearest 0] [.l scan mark 0 0; .l scan dragto 0 4; .l nearest 0]
} {{0.2 0.6} 6 4}
test "the scroll commands hear of both views" {
    letters -xscrollcommand {lappend across} -yscrollcommand {lappend down}
    .l insert end 0123456789 k l m n o
    .l xview 2
    update
    list [lrange $across end-1 end] [lrange $down end-1 end]
} {{0.2 0.7} {0.0 0.25}}

test "each -selectmode treats a click and a drag in its own way" {
    lmap mode {single browse multiple extended} {
        destroy .l
        letters -selectmode $mode
        click .l 5 [row 0]
        drag .l 5 [row 1] 5 [row 3]
        .l curselection
    }
} {1 3 {0 1} {1 2 3}}
test "Control toggles, Shift extends and Escape takes that back" {
    letters -selectmode extended
    click .l 5 [row 0]
    click .l 5 [row 2] Control-
    click .l 5 [row 3] Shift-
    list [.l curselection] [press .l Escape; .l curselection]
} {{0 2 3} 0}
test "the keys move and extend the selection" {
    letters -selectmode extended
    .l activate 0
    lmap key {Down Shift-Down Control-End Control-backslash} {press .l $key; .l curselection}
} {1 {1 2} 9 {}}
test "only the user's changes raise <<ListboxSelect>>" {
    letters
    set events 0
    bind .l <<ListboxSelect>> {incr events}
    .l selection set 2
    click .l 5 [row 0]
    set events
} 1
test "the wheel scrolls" {letters; event generate .l <MouseWheel> -delta -120; .l nearest 0} 4
