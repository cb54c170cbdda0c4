source [file join [file dirname [info script]] ../../support/input.tcl]

# The values after each key.
proc spin {keys args} {
    show [ttk::spinbox .s -font $::mono -width 10 {*}$args]
    lmap key $keys {press .s $key; .s get}
}

test "a program's bindings for entries are not a spinbox's" {bind TEntry <F2> bell; bind TSpinbox <F2>} {}
test "an empty spinbox starts at -from, and stops at -to" {spin {Up Up Up Up Down} -from 1 -to 3} {1 2 3 3 2}
test "-wrap goes round" {spin {Up Down Up} -from 1 -to 3 -wrap 1} {1 3 1}
test "-increment decides the decimals" {spin {Up Up} -to 1 -increment 0.05} {0.00 0.05}
test "-format overrides them" {spin {Up Up} -to 9 -format %03.0f} {000 001}
test "-values are gone through in order, equal ones too" {spin {Up Up Up Up Up} -values {a b a c}} {a b a c c}
test "a disabled spinbox does not spin" {spin Up -to 9 -state disabled} {{}}
test "the arrows and the wheel spin it, and run -command" {
    set seen {}
    spin {} -to 9 -command {lappend seen [.s get]}
    .s set 5
    set x [expr {[winfo width .s] - 5}]
    click .s $x 3
    click .s $x [expr {[winfo height .s] - 4}]
    mouse .s Button-5 5 5
    list $seen [.s selection present]
} {{6 5 4} 1}
