source [file join [file dirname [info script]] fixtures.tcl]

test "insert at the end goes before the last newline" {sample abc; .t insert end "\ndef"; .t get 1.0 end} "abc\ndef\n"
test "delete joins lines" {sample "abc\ndef\nghi"; .t delete 1.2 3.1; content} abhi
test "deleting the last lines takes the newline before them" {sample "abc\ndef"; .t delete 2.0 end; content} abc
test "several ranges are deleted as if at once" {sample abcdefgh; .t delete 1.5 1.7 1.0 1.2 1.1 1.3 1.4; content} dh
test "get of several ranges" {sample abcdefgh; hide 1.1; list [.t get 1.0 1.2 1.4] [.t get -displaychars 1.0 1.3]} {{ab e} ac}
test "replace keeps the cursor in place" {
    sample abcdef
    .t mark set insert 1.3
    .t replace 1.1 1.5 WXYZ new
    list [content] [.t index insert] [.t tag ranges new]
} {aWXYZf 1.3 {1.1 1.5}}
fails "replace with the indices reversed" {sample abc; .t replace 1.2 1.1 x} {index "1.1" before "1.2" in the text}
test "a disabled text ignores edits" {
    sample abc
    .t configure -state disabled
    .t insert 1.0 x; .t delete 1.0; .t replace 1.0 1.2 y
    content
} abc

test "marks follow edits by their gravity" {
    sample abcdef
    .t mark set left 1.3; .t mark gravity left left
    .t mark set right 1.3
    .t insert 1.3 "x\ny"
    set before [indices left right]
    .t delete 1.1 2.2
    list $before [indices left right] [.t mark gravity right]
} {{1.3 2.1} {1.1 1.1} right}
test "mark next and previous step through marks at one place" {
    sample "abc\ndef"
    .t mark set current end
    .t mark set a 2.1; .t mark set b 2.1
    list [.t mark next 1.1] [.t mark next b] [.t mark previous a] [.t mark previous b] [.t mark previous insert]
} {b a b insert {}}
test "insert and current cannot be unset" {sample ""; .t mark set a 1.0; .t mark unset a insert current; lsort [.t mark names]} {current insert}
fails "the gravity of an unknown mark" {sample ""; .t mark gravity x} {there is no mark named "x"}

test "dump lists everything in order" {
    sample "abc\nd"
    .t mark set current 2.0
    .t tag add t 1.1 1.2
    .t window create 1.3
    .t dump 1.0 2.1
} {mark insert 1.0 text a 1.0 tagon t 1.1 text b 1.1 tagoff t 1.2 text c 1.2 window {} 1.3 text {
} 1.4 mark current 2.0 text d 2.0}
test "dump calls a command" {sample {a [b]}; set seen {}; .t dump -text -command {lappend seen} 1.0 1.end; set seen} {text {a [b]} 1.0}
test "a dump's command may destroy the text" {sample "a\nb"; .t dump -command {destroy .t;#} 1.0 end; winfo exists .t} 0

test "undo and redo go by runs of one kind of edit" {
    sample "" -undo 1
    .t insert end ab; .t insert end cd; .t delete 1.0
    lmap action {undo undo redo redo} {.t edit $action; content}
} {abcd {} abcd bcd}
test "separators group edits by hand" {
    sample "" -undo 1 -autoseparators 0
    .t insert end ab; .t edit separator; .t insert end cd; .t delete 1.0
    .t edit undo
    list [content] [.t edit canundo] [.t edit canredo]
} {ab 1 1}
test "a replacement is undone in one step" {sample abc -undo 1; .t replace 1.1 1.2 "x\ny"; .t edit undo; content} abc
test "-maxundo forgets the oldest edits" {
    sample "" -undo 1 -maxundo 2
    foreach letter {a b c} {.t insert end $letter; .t edit separator}
    .t edit undo; .t edit undo
    list [content] [.t edit canundo]
} {a 0}
fails "undo with nothing to undo" {sample "" -undo 1; .t edit undo} {nothing to undo} {TK TEXT NO_UNDO}
test "undoing goes back to unmodified" {
    sample abc -undo 1
    .t insert end d
    set flags [.t edit modified]
    .t edit undo; lappend flags [.t edit modified]
    .t edit modified 1; .t edit redo; .t edit undo; lappend flags [.t edit modified]
} {1 0 1}
test "virtual events announce changes of state" {
    shown abc -undo 1
    set seen {}
    foreach name {Modified UndoStack Selection} {bind .t <<$name>> [list lappend seen $name]}
    .t insert end d; .t insert end e; .t tag add sel 1.0
    update
    lsort $seen
} {Modified Selection UndoStack}
test "a wrapper of the widget's command sees what undo does" {
    sample abc -undo 1
    .t insert 1.1 x
    rename .t wrapped
    proc .t {args} {lappend ::seen [lindex $args 0]; wrapped {*}$args}
    set seen {}
    .t edit undo
    rename .t {}
    set seen
} {edit delete mark see}

test "peers share text, tags and marks but not the cursor or selection" {
    sample abc
    .t peer create .p
    .p insert end def; .p tag add t 1.1; .p tag add sel 1.0; .p mark set m 1.2; .p mark set insert 1.4
    list [content] [.t tag ranges t] [.t tag ranges sel] [indices m insert] [.t peer names]
} {abcdef {1.1 1.2} {} {1.2 1.0} .p}
test "a peer's lines follow edits" {
    sample [numbered 9]
    .t peer create .p -startline 3 -endline 6
    .t delete 1.0 2.0
    .p insert end !
    list [.p cget -startline] [.p cget -endline] [.p get 1.0 1.end] [.t get 4.0 4.end] [.p index end]
} {2 5 {line 3} {line 5!} 4.0}
test "a peer outlives the original" {sample abc; .t peer create .p; destroy .t; .p insert end d; .p get 1.0 1.end} abcd
fails "a start after the end" {sample [numbered 9]; .t configure -startline 5 -endline 2} {-startline must be less than or equal to -endline}

test "many edits keep the tree consistent" {
    sample [numbered 1500]
    .t debug 1
    for {set line 1400} {$line > 0} {incr line -97} {
        .t tag add t$line $line.2 "$line.2 + 150 lines"
        .t delete "$line.0 + 20 lines" "$line.3 + 90 lines"
        .t insert $line.4 [string repeat x\n 40] new
    }
    set result [list [.t debug] [.t index end] [llength [.t tag ranges new]] [.t tag ranges t42]]
    .t debug 0
    set result
} {1 1051.0 30 {42.2 42.4 82.0 162.2}}
