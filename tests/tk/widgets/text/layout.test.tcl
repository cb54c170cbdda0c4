source [file join [file dirname [info script]] fixtures.tcl]

proc lefts {args} {
    lmap index $args {lindex [.t bbox $index] 0}
}

test "the size is in characters and lines" {sample "" -spacing1 2 -padx 3 -borderwidth 1; list [winfo reqwidth .t] [winfo reqheight .t]} {148 87}
test "-setgrid makes the window's size count characters" {
    toplevel .top
    pack [text .top.t -setgrid 1 -width 30 -height 4]
    update
    lindex [split [wm geometry .top] +] 0
} 30x4
test "each way of wrapping" {
    shown "some words that need wrapping"
    lmap wrap {char word none} {.t configure -wrap $wrap; .t bbox 1.22}
} {{14 15 7 15} {7 15 7 15} {}}
test "the last character of a row reaches to the edge" {shown ab; .t bbox 1.2} {14 0 126 15}
test "margins and justification" {
    shown "[string repeat x 20]\nab\ncd"
    .t tag configure in -lmargin1 14 -lmargin2 7; .t tag add in 1.0 2.0
    .t tag configure mid -justify center; .t tag add mid 2.0
    .t tag configure end -justify right -rmargin 10; .t tag add end 3.0
    lefts 1.0 1.18 2.0 3.0
} {14 7 63 116}
test "spacing and offsets make rows taller" {
    shown "[string repeat x 25]\nab" -spacing1 2 -spacing2 4 -spacing3 6
    .t tag configure up -offset 3; .t tag add up 2.1
    lmap index {1.0 1.20 2.0} {.t dlineinfo $index}
} {{0 0 140 19 14} {0 19 35 23 14} {0 42 14 26 17}}
test "tab alignments" {shown "\ta\tbb\tcc\t1.5" -width 40 -tabs {30 left 80 right 120 center 170 numeric}; lefts 1.1 1.3 1.6 1.10} {30 66 113 170}
test "tab styles" {
    shown "abcdefghij\tx" -tabs 40
    lmap style {tabular wordprocessor} {.t configure -tabstyle $style; lefts 1.11}
} {77 80}
test "a hidden newline joins lines" {shown "abc\ndef\nghi"; hide 1.2 2.1; list [.t bbox 2.1] [.t bbox 3.0] [.t count -displaylines 1.0 end]} {{14 0 7 15} {0 15 7 15} 2}
test "a higher tag shows what a lower one hides" {shown abcdef; hide 1.0 1.5; .t tag configure show -elide 0; .t tag add show 1.2; lefts 1.2 1.5} {0 7}

test "yview scrolls by rows, pages and pixels" {
    shown [numbered 50]
    lmap amount {{2 units} {1 pages} {20 pixels} {-1 units}} {.t yview scroll {*}$amount; list [.t index @0,0] [lindex [.t bbox @0,0] 1]}
} {{3.0 0} {6.0 0} {7.0 -5} {6.0 -5}}
test "the view stops at the end" {shown [numbered 50]; .t yview moveto 1; list [.t index @0,0] [.t yview]} {46.0 {0.9 1.0}}
test "see brings a near line to the edge and a far one to the middle" {
    shown [numbered 50]
    lmap index {7.0 30.0 27.0} {.t see $index; .t index @0,0}
} {3.0 28.0 27.0}
test "xview and see scroll across" {
    shown [string repeat 0123456789 10] -wrap none
    .t xview scroll 10 units
    set views [list [.t xview]]
    .t see 1.70
    lappend views [.t xview]
} {{0.1 0.3} {0.6 0.8}}
test "scan drags the view" {shown [numbered 50]; .t scan mark 0 50; .t scan dragto 0 44; .t index @0,0} 5.0
test "an edit above the window does not move the view" {shown [numbered 50]; .t yview 20.0; .t delete 2.0 12.0; .t get @0,0 {@0,0 lineend}} {line 20}
test "the scroll command hears of changes only" {
    set seen {}
    shown [numbered 10] -yscrollcommand {lappend seen}
    set seen {}
    .t insert 1.0 x; update
    .t yview 6.0; update
    set seen
} {0.5 1.0}
test "heights are estimated until they are in sync" {
    shown [numbered 10]
    set seen {}
    bind .t <<WidgetViewSync>> {lappend seen %d}
    .t insert end [string repeat \n[string repeat x 30] 10]
    set before [list [.t pendingsync] [.t count -ypixels 1.0 end]]
    .t sync -command {set done 1}
    vwait done
    update
    list $before [.t pendingsync] [.t count -ypixels 1.0 end] $seen
} {{1 300} 0 450 {0 1}}
test "an edit lays out and paints only its own line" {
    shown [numbered 50]
    .t debug 1
    .t insert 3.0 x
    update
    .t debug 0
    list $tk_textRelayout $tk_textRedraw
} {3.0 3.0}
test "scrolling paints only what comes into view" {
    shown [numbered 50]
    .t debug 1
    .t yview scroll 2 units
    update
    .t debug 0
    set tk_textRedraw
} {6.0 7.0}

test "a window is placed by its alignment" {
    shown abc
    .t window create 1.1 -window [frame .t.tall -width 10 -height 41]
    .t window create 1.3 -window [frame .t.f -width 5 -height 5] -padx 2 -pady 1
    lmap options {{-align top} {-align center} {-align bottom} {-align baseline} {-stretch 1}} {
        .t window configure .t.f {*}$options
        update
        winfo geometry .t.f
    }
} {5x5+26+1 5x5+26+18 5x5+26+35 5x5+26+20 5x24+26+1}
test "a window is unmapped out of view and destroyed with its place" {
    shown [numbered 50]
    .t window create 1.0 -window [frame .f -width 5 -height 5]
    update
    set states [list [winfo manager .f] [winfo ismapped .f] [.t window names]]
    .t yview 20.0; update
    lappend states [winfo ismapped .f]
    .t delete .f
    lappend states [winfo exists .f]
} {text 1 .f 0 0}
test "-create makes a window for each peer" {
    shown abc
    pack [.t peer create .p]
    .t window create 1.1 -create {frame %W.f -width 5 -height 5}
    update
    list [.t window cget 1.1 -window] [.p window cget 1.1 -window]
} {.t.f .p.f}
fails "a toplevel cannot be embedded" {sample ""; .t window create 1.0 -window [toplevel .top]} {can't embed .top in .t}
test "images get unique names and follow their size" {
    shown abc
    image create photo dot -width 4 -height 4
    set names [list [.t image create 1.1 -image dot] [.t image create 1.2 -image dot -padx 1]]
    dot configure -width 10 -height 20
    .t image configure dot -align top
    set result [list $names [.t bbox dot#1] [.t image cget dot#1 -padx] [lsort [.t image names]]]
    image delete dot
    set result
} {{dot dot#1} {18 0 10 20} 1 {dot dot#1}}
fails "there is no image at a character" {sample a; .t image cget 1.0 -name} {no embedded image at index "1.0"}
test "wholly hidden lines are not part of the row after them" {
    shown [numbered 5]
    hide 2.0 4.0
    list {*}[indices {4.2 display linestart} {3.0 + 1 display lines}] [.t dlineinfo 2.0] [.t bbox 2.0]
} {4.0 5.0 {0 15 0 0 0} {}}
test "a tab fits where a word ends exactly at the edge" {shown "a [string repeat x 18]\tb" -wrap word; .t index {1.0 display lineend}} 1.20
test "points above and below the text" {shown "abc\n[string repeat x 30]" -wrap none; indices @15,-1 @0,70} {1.0 2.19}
test "a window's bindings may delete the text around it" {
    shown "abc\ndef"
    .t window create 2.1 -window [frame .t.f -width 5 -height 5]
    bind .t.f <Map> {.t delete 1.1 end}
    update
    list [content] [winfo exists .t.f]
} {a 0}
