source [file join [file dirname [info script]] ../../support/input.tcl]

image create photo square -width 20 -height 10

test "a label asks for its text, padding and border" {size [label .l -font $mono -text abc -padx 3 -bd 2]} 31x21
test "a label's width and height count characters and lines" {size [label .l -font $mono -width 5 -height 2]} 39x34
test "with an image they count pixels" {size [label .l -image square -width 50]} 52x12
test "a label wraps at -wraplength" {size [label .l -font $mono -text "aaa bbb" -wraplength 30]} 25x34
test "-compound puts the image on a side of the text" {
    label .l -font $mono -text abc -image square
    lmap side {none left top center} {.l configure -compound $side; size .l}
} {22x12 46x19 25x30 25x19}
test "a label follows the size of its image" {
    image create photo growing -width 5 -height 5
    label .l -image growing
    growing configure -width 30
    size .l
} 32x7
test "-textvariable is created from the text, followed, and restored when unset" {
    unset -nocomplain caption
    label .l -text first -textvariable caption
    set seen $caption
    set caption second
    unset caption
    list $seen [.l cget -text] $caption
} {first second second}
test "a failed configure changes nothing" {
    label .l -text old
    list [catch {.l configure -text new -image missing}] [.l cget -text]
} {1 old}
fails "a text label's width is an integer" {label .l -width 1c} {expected integer but got "1c"}

test "a message wraps to -width" {size [message .m -font $mono -text "aaa bbb ccc" -width 30 -padx 0 -pady 0]} 23x47
test "a larger -aspect makes a message wider" {
    message .m -font $mono -text [string repeat "word " 20]
    lmap aspect {50 400} {.m configure -aspect $aspect; size .m}
} {84x158 217x68}
test "a message follows its variable" {
    message .m -textvariable note
    set note hello
    .m cget -text
} hello

test "an option menu's indicator widens its menubutton" {
    menubutton .b -font $mono -text abc -padx 0 -pady 0
    list [size .b] [.b configure -indicatoron 1; size .b]
} {23x17 50x17}
