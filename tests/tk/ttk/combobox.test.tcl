source [file join [file dirname [info script]] ../../support/input.tcl]

proc combobox {args} {
    set ::chosen {}
    show [ttk::combobox .c -font $::mono -width 10 -values {red green blue green} {*}$args]
    bind .c <<ComboboxSelected>> {lappend chosen [%W current]}
}

proc post {} {
    press .c Down
    update
    return .c.popdown.f.l
}

test "current tells equal values apart" {
    combobox; .c current 3; list [.c current] [.c set blue; .c current] [.c set x; .c current]
} {3 2 -1}
fails "current refuses an index out of range" {combobox; .c current 4} {Index 4 out of range}
test "Down posts the list below the field, with the grab and the focus" {
    combobox -postcommand {.c configure -values {a b}}
    set list [post]
    list [$list get 0 end] [grab current] [focus] [.c instate pressed] [winfo ismapped .c.popdown.f.sb] \
        [expr {[winfo rooty .c.popdown] - [winfo rooty .c]}] [expr {[winfo width .c.popdown] - [winfo width .c]}]
} {{a b} .c.popdown .c.popdown.f.l 1 0 19 0}
test "Return chooses a value, and gives back the grab and the focus" {
    combobox
    press [post] Down Down Return
    update
    list [.c get] $chosen [grab current] [focus] [winfo ismapped .c.popdown]
} {blue 2 {} .c 0}
test "Escape chooses nothing" {
    combobox; press [post] Down Escape; update; list [.c get] $chosen [grab current]
} {{} {} {}}
test "a long list has a scrollbar and -height rows" {
    combobox -height 2
    list [[post] cget -height] [winfo ismapped .c.popdown.f.sb] [.c.popdown.f.l cget -background]
} {2 1 white}
test "a click on the text posts the list only if it is readonly" {
    combobox
    click .c 10 8
    update
    set wasPosted [winfo exists .c.popdown]
    .c state readonly
    click .c 10 8
    update
    list $wasPosted [winfo ismapped .c.popdown]
} {0 1}
test "the wheel steps through the values and stops at the ends" {
    combobox
    foreach button {5 4 5 5 5 5} {mouse .c Button-$button 10 8; update}
    set chosen
} {0 1 2 3}
test "programs can build the list before it is posted" {
    combobox; winfo class [ttk::combobox::PopdownWindow .c].f.l
} Listbox
test "a combobox can be destroyed while its list is posted" {
    combobox
    post
    list [backgroundErrors {destroy .c}] [grab current] [array names ttk::combobox::Values]
} {{} {} {}}
