source [file join [file dirname [info script]] fixtures.tcl]

proc focused {content args} {
    shown $content {*}$args
    focus -force .t
    update
}

# Sends keys, and lists where the cursor is after each.
proc press {args} {
    lmap key $args {
        event generate .t <$key>
        .t index insert
    }
}

# Each series of clicks comes long after the one before, so that they do not add up.
proc click {x y {count 1} {modifier ""}} {
    incr ::time 10000
    for {set done 0} {$done < $count} {incr done} {
        event generate .t <${modifier}Button-1> -x $x -y $y -time $::time
        event generate .t <ButtonRelease-1> -x $x -y $y -time $::time
    }
}

proc selected {} {
    .t get sel.first sel.last
}

test "typing inserts, and replaces a selection at the cursor" {
    focused abc
    press x Return Tab Shift-Right Shift-Right y
    content
} "x\n\tyc"
test "control keys type nothing" {focused abc; press Control-q Escape F3; content} abc
test "moving by characters, words and lines" {
    focused "one two\nthree"
    press Right Control-Right Control-Right Control-Left End Right Left Home Control-End Control-Home
} {1.1 1.3 1.7 1.4 1.7 2.0 1.7 1.0 2.5 1.0}
test "up and down keep their column" {focused "abcdef\na\nabcdef"; .t mark set insert 1.4; press Down Down Up Up} {2.1 3.4 2.1 1.4}
test "moving by paragraphs" {focused "a\nb\n\n  c\nd\n\ne"; press Control-Down Control-Down Control-Up Control-Up} {4.2 7.0 4.2 1.0}
test "moving by pages" {focused [numbered 50]; press Down Next Next Prior} {2.0 5.0 8.0 5.0}
test "the cursor passes over hidden text" {focused abcdef; hide 1.1 1.4; press Right Left} {1.4 1.0}
test "shift extends the selection from its anchor" {
    focused "one two three"
    .t mark set insert 1.4
    press Control-Shift-Right Shift-Home
    selected
} {one }
test "the anchor can be set by a key" {focused abcdef; press Right Control-space Right Right Control-Shift-space; selected} bc
test "select all and none" {focused abc; press Control-slash; set all [.t tag ranges sel]; press Control-backslash; list $all [.t tag ranges sel]} {{1.0 2.0} {}}
test "deleting keys" {
    focused "abcdef\ngh"
    .t mark set insert 1.2
    lmap key {BackSpace Delete Control-d Control-k Control-k Control-o} {press $key; content}
} [list "acdef\ngh" "adef\ngh" "aef\ngh" "a\ngh" agh "a\ngh"]
test "transposing" {focused abc; press Right Control-t; set once [content]; press End Control-t; list $once [content]} {bac bca}
test "cut, copy and paste" {
    focused "one two"
    press Control-Shift-Right Control-x End Control-v Shift-Left Control-c
    list [content] [clipboard get]
} {{ twoone} e}
test "undo takes back what was typed since the cursor moved" {
    focused "" -undo 1
    press a b Left c d Control-z
    set undone [content]
    event generate .t <<Redo>>
    list $undone [content]
} {ab acdb}

test "a click goes to the nearest gap" {shown abcdef; click 16 5; set first [.t index insert]; click 19 5; list $first [.t index insert]} {1.2 1.3}
test "double and triple clicks select a word and a line" {
    shown "one two three\nfour"
    click 38 5 2
    set word [selected]
    click 38 5 3
    list $word [selected]
} [list two "one two three\n"]
test "dragging selects" {
    shown "one two\nthree"
    event generate .t <Button-1> -x 28 -y 5 -time [incr time 10000]
    event generate .t <B1-Motion> -x 14 -y 20
    event generate .t <ButtonRelease-1> -x 14 -y 20
    selected
} "two\nth"
test "shift-click moves the nearer end of the selection" {shown abcdefghij; .t tag add sel 1.2 1.8; click 21 5 1 Shift-; selected} defgh
test "dragging below the window scrolls" {
    shown [numbered 50]
    event generate .t <Button-1> -x 0 -y 0 -time [incr time 10000]
    event generate .t <Leave> -state 0x100 -x 0 -y 104
    event generate .t <ButtonRelease-1> -x 0 -y 104
    .t index @0,0
} 3.0
test "the middle button pastes the selection" {
    shown "one two"
    .t tag add sel 1.0 1.3
    event generate .t <Button-2> -x 49 -y 5
    event generate .t <ButtonRelease-2> -x 49 -y 5
    content
} "one twoone"
test "the wheel scrolls" {
    shown [numbered 50]
    event generate .t <Button-5>
    event generate .t <MouseWheel> -delta -120
    .t index @0,0
} 7.0
