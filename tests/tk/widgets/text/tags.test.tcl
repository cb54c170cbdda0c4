source [file join [file dirname [info script]] fixtures.tcl]

test "ranges merge and split" {sample abcdefgh; .t tag add t 1.0 1.2 1.2 1.6; .t tag remove t 1.3; .t tag ranges t} {1.0 1.3 1.4 1.6}
test "inserted text takes the tags on both sides" {
    sample abcd
    .t tag add t 1.1 1.3
    .t insert 1.3 X; .t insert 1.2 Y; .t insert 1.1 Z
    .t get t.first t.last
} bYc
test "a list of tags replaces those around" {sample abcd; .t tag add t 1.0 end; .t insert 1.2 X u Y {}; list [.t tag ranges t] [.t tag ranges u]} {{1.0 1.2 1.4 2.0} {1.2 1.3}}
test "deleting what lies between ranges joins them" {sample "ab\ncd\nef"; .t tag add t 1.0 1.1 3.1 3.2; .t delete 1.1 3.1; .t tag ranges t} {1.0 1.2}
test "nextrange and previous range go by where ranges start" {
    sample abcdefgh
    .t tag add t 1.1 1.3 1.5 1.7
    list [.t tag nextrange t 1.2] [.t tag nextrange t 1.2 1.5] [.t tag prevrange t 1.6] [.t tag prevrange t 1.5 1.2]
} {{1.5 1.7} {} {1.5 1.7} {}}
test "names come in order of priority" {
    sample ab
    foreach tag {a b c} {.t tag add $tag 1.0}
    .t tag lower c; .t tag raise sel a
    list [.t tag names] [.t tag names 1.0] [.t tag names 1.1]
} {{c a sel b} {c a b} {}}
test "delete forgets options and bindings, but not sel" {
    sample ab
    .t tag configure t -underline 1; .t tag bind t <Enter> x
    .t tag delete t sel
    list [.t tag names] [.t tag bind t] [.t tag cget t -underline]
} {sel {} {}}
test "options read back as given" {sample ""; .t tag configure t -lmargin1 1c -elide yes; list [.t tag cget t -lmargin1] [.t tag configure t -elide]} {1c {-elide {} {} {} yes}}
fails "cget of an unknown tag" {sample ""; .t tag cget t -font} {tag "t" isn't defined in text widget}
fails "a bad tab alignment" {sample ""; .t tag configure t -tabs {10 up}} {bad tab alignment "up": must be left, right, center, or numeric}
test "sel mirrors the widget's options" {
    sample "" -selectbackground red
    .t tag configure sel -foreground blue
    list [.t tag cget sel -background] [.t cget -selectforeground]
} {red blue}
test "the selection is exported without hidden text, and lost to another owner" {
    sample abcdef
    hide 1.2
    .t tag add sel 1.1 1.5
    set exported [selection get]
    selection own .
    list $exported [.t tag ranges sel]
} {bde {}}

test "bindings follow the character under the pointer, which a button holds" {
    shown "abc def"
    .t tag add one 1.0 1.3; .t tag add two 1.4 1.7
    set seen {}
    foreach tag {one two} {
        foreach event {Enter Leave ButtonRelease} {.t tag bind $tag <$event> [list lappend seen $event-$tag]}
    }
    event generate .t <Motion> -x 3 -y 3
    event generate .t <Button-3> -x 3 -y 3
    event generate .t <B3-Motion> -x 40 -y 3
    event generate .t <B3-ButtonRelease-3> -x 40 -y 3
    list $seen [.t index current]
} {{Enter-one ButtonRelease-one Leave-one Enter-two} 1.5}
test "keys go to the tags at the cursor" {
    shown abc
    .t tag add t 1.0; .t tag bind t <Key> {set seen %K}
    focus -force .t; update
    event generate .t <F5>
    set seen
} F5
test "a tag's binding may destroy the text" {
    shown abc
    .t tag add t 1.0 end; .t tag bind t <Enter> {destroy .t}
    event generate .t <Motion> -x 3 -y 3
    update
    winfo exists .t
} 0
fails "a tag cannot be bound to the focus" {sample ""; .t tag bind t <FocusIn> x} \
    {requested illegal events; only key, button, motion, enter, leave, and virtual events may be used} {TK TEXT TAG_BIND_EVENT}
