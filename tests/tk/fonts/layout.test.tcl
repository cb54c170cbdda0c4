# Every character of this font is 7 pixels wide and 15 high.
set mono {{DejaVu Sans Mono} -12}

proc sizeOf {text args} {
    destroy .l
    label .l -font $::mono -bd 0 -padx 0 -pady 0 -text $text {*}$args
    list [expr {[winfo reqwidth .l] / 7}] [expr {[winfo reqheight .l] / 15}]
}

proc indicesAt {text points args} {
    canvas .c
    .c create text 0 0 -anchor nw -font $::mono -text $text {*}$args
    lmap point $points {.c index 1 @$point}
}

test "empty text is one line high" {sizeOf ""} {0 1}
test "a final newline starts a line" {sizeOf "ab\ncde\n"} {3 3}
test "tabs stop every eight digits" {sizeOf "a\tb\t"} {16 1}
test "lines wrap between words, without the spaces" {sizeOf "one two   three" -wraplength 60} {7 2}
test "a long word is broken" {sizeOf abcdefgh -wraplength 21} {3 3}
test "every line takes a character" {sizeOf abc -wraplength 1} {1 3}
test "a word after a tab wraps whole" {sizeOf "a\tbcdef" -wraplength 63} {8 2}
test "points map to characters" {indicesAt "abc\nde" {-5,-5 8,0 100,0 8,16 100,16 0,100}} {0 1 3 5 6 6}
test "points follow justification" {indicesAt "abcd\ne" {0,16 22,16} -justify right} {5 5}
test "a tab is one character" {indicesAt "a\tb" {10,0 55,0 57,0}} {1 1 2}
