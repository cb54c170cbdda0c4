close [file tempfile cursorFile]
proc writeCursor {definitions} {
    set channel [open $::cursorFile w]
    puts $channel "#define c_width 2\n#define c_height 2\n$definitions\nstatic char c_bits\[\] = { 0x1, 0x2};"
    close $channel
}

test "a cursor is a name with up to two colours" {
    frame .f
    lmap cursor {watch {xterm red} {hand2 red blue} none} {.f configure -cursor $cursor; update; .f cget -cursor}
} {watch {xterm red} {hand2 red blue} none}
test "a cursor may come from a file" {
    writeCursor "#define c_x_hot 1\n#define c_y_hot 0"
    frame .f -cursor [list @$cursorFile red]
    .f configure -cursor [list @$cursorFile $cursorFile red blue]
    llength [.f cget -cursor]
} 4
fails "a cursor's file needs a hot spot" {
    writeCursor {}
    frame .f -cursor [list @$cursorFile red]
} "bad hot spot in bitmap file \"$cursorFile\""
fails "an unknown cursor" {frame .f -cursor wand} {bad cursor spec "wand"} {TK VALUE CURSOR}
fails "a cursor with a bad colour" {frame .f -cursor {arrow bad}} {invalid color name "bad"} {TK CURSOR COLOR}
fails "a cursor with too many colours" {frame .f -cursor {arrow red red red}} {bad cursor spec "arrow red red red"}
file delete $cursorFile
