source [file dirname [info script]]/support.tcl

proc bars {w} {
    settle
    lmap bar {horizscrollbar vertscrollbar} {winfo ismapped [$w component $bar]}
}

test {a button box orders its buttons and gives them one width} {
    pack [mega::ButtonBox .b]
    .b add OK -command {note ok}
    .b add {A very long name}
    .b insert Help OK
    .b add Gone
    .b delete Gone
    .b setdefault OK
    .b invoke
    update
    list [.b names] [.b index end] [noted] [llength [lsort -unique [lmap name [.b names] {winfo width [.b component $name]}]]]
} {{Help OK {A very long name}} 2 ok 1}

test {a button's own options win over its group's} {
    mega::ButtonBox .b -Button_width 20
    .b add a
    .b add b -width 5
    list [.b cget -a_width] [.b cget -b_width]
} {20 5}

fails {a member must exist} {[mega::ButtonBox .b] invoke 0} {no such button "0"}
fails {a name is used once} {mega::ButtonBox .b; .b add a; .b add a} {component "a" already exists}

test {a radio select has one choice} {
    mega::RadioSelect .r -command note
    foreach name {Fruit {Nuts & $eeds}} {.r add $name}
    .r invoke Fruit
    .r invoke 1
    list [.r getvalue] [noted]
} {{Nuts & $eeds} {Fruit {{Nuts & $eeds}}}}

test {a radio select of checkbuttons has any number} {
    mega::RadioSelect .r -buttontype checkbutton -command note
    foreach name {a b c} {.r add $name}
    .r setvalue {a c}
    .r invoke a
    .r invoke b
    list [.r getvalue] [noted]
} {{b c} {{a 0} {b 1}}}

test {an option menu keeps its choice while that is an item} {
    mega::OptionMenu .o -items {a b c} -initialitem b -command note -textvariable choice
    set seen [.o getvalue]
    .o invoke end
    .o configure -items {c d}
    lappend seen $choice
    .o configure -items {x y}
    list $seen $choice [noted]
} {{b c} x c}

test {a menu bar belongs to its toplevel and picks free hotkeys} {
    toplevel .t
    mega::MenuBar .t.m
    .t.m addmenu File
    foreach label {Save {Save As} Sale} {.t.m addmenuitem File command -label $label}
    list [.t cget -menu] [lmap index {0 1 2} {.t.m component File entrycget $index -underline}]
} {.t.m.bar {0 5 2}}

test {a menu bar reports the help of the active entry} {
    toplevel .t
    mega::MenuBar .t.m -statuscommand note
    set menu [.t.m addmenu File]
    .t.m addmenuitem File command -label Open -status {Opens 100%}
    $menu post 0 0
    $menu activate 0
    event generate $menu <<MenuSelect>>
    $menu unpost
    lindex [noted] end
} {{Opens 100%}}

test {deleting a menu deletes its entry and submenus} {
    toplevel .t
    mega::MenuBar .t.m
    .t.m addmenu File
    .t.m addcascademenu File Recent
    .t.m addmenu Edit
    .t.m deletemenu File
    .t.m disableall
    list [.t.m components] [.t.m component bar entrycget 0 -label] [.t.m component bar entrycget 0 -state]
} {{Edit bar hull} Edit disabled}

test {a message bar shows the highest priority} {
    mega::MessageBar .m -silent 1
    lmap command {
        {message state Ready} {message usererror Wrong} {helpmessage Hint} {message usererror {}} {resetmessages help}
    } {
        .m {*}$command
        .m get
    }
} {Ready Wrong Wrong Hint {}}

test {a message expires} {
    mega::MessageBar .m -messagetypes {brief {1 0.001 0} state {0 0 0}}
    .m message state Ready
    .m message brief Saved
    vwait [.m cget -entry_textvariable]
    .m get
} Ready

proc waitBriefly {} {
    after 5 {set ::waited 1}
    vwait ::waited
    update
}

test {a balloon appears below its widget and goes when the pointer leaves} {
    noted
    mega::Balloon .help -initwait 0 -statuscommand note
    .help bind [show [label .l -text x]] "Two\nlines"
    event generate .l <Enter>
    waitBriefly
    set seen [list [wm state .help] [expr {[winfo rooty .help] - [winfo rooty .l] - [winfo height .l]}]]
    event generate .l <Leave>
    list $seen [wm state .help] [noted]
} {{normal 1} withdrawn {{{Two lines}} {{}}}}

test {a balloon serves canvas items, until they are unbound} {
    mega::Balloon .help -state status -statuscommand note
    show [canvas .c -width 50 -height 50]
    .c create rectangle 0 0 20 20 -fill red -tags 50%
    .help tagbind .c 50% balloon status
    mouse .c Motion 10 10
    set seen [noted]
    .help tagunbind .c 50%
    mouse .c Motion 40 40
    mouse .c Motion 10 10
    list $seen [expr {"status" in [noted]}]
} {status 0}

test {a group collapses and expands} {
    pack [mega::Group .g -tag_text Options]
    pack [frame [.g interior].f -width 100 -height 100]
    lmap step {1 2} {
        .g toggle
        update
        expr {[winfo reqheight .g] > 100}
    }
} {0 1}

test {a notebook reports its pages' turns} {
    pack [mega::NoteBook .n -createcommand {note create} -raisecommand {note raise} -lowercommand {note lower}]
    foreach name {a b c} {.n add $name}
    .n tab b -state disabled
    update
    .n nextpage
    .n selectpage a
    update
    list [noted] [.n getcurselection]
} {{{create a} {raise a} {lower a} {create c} {raise c} {lower c} {raise a}} a}

test {a page with a bad option is not added} {
    mega::NoteBook .n
    .n add b
    .n insert a b -text First
    list [catch {.n add c -state wrong}] [.n names] [.n components] [.n component notebook tab 0 -text]
} {1 {a b} {a b hull notebook} First}

test {a paned widget sizes its panes} {
    pack [mega::PanedWidget .p -orient horizontal -command note]
    .p add right -width 80 -height 50
    .p insert left right -width 40 -minsize 30
    settle
    set before [.p sizes]
    .p component panedwindow sash place 0 5 0
    settle
    list $before [lindex [noted] end]
} {{40 80} {{30 90}}}

test {scrollbars come and go} {
    pack [mega::ScrolledListBox .l -listbox_height 3 -listbox_width 10 -items {a b}]
    set seen [list [bars .l]]
    .l insert end c d
    lappend seen [bars .l]
    .l configure -items [list [string repeat wide 20]]
    lappend seen [bars .l]
    .l configure -hscrollmode none -vscrollmode static
    lappend seen [bars .l]
} {{0 0} {0 1} {1 0} {0 1}}

test {a scrolled listbox selects by item} {
    mega::ScrolledListBox .l -items {a {b c} d} -listbox_selectmode extended
    .l setvalue {{b c} d}
    .l insert end e
    list [.l getvalue] [.l cget -items]
} {{{b c} d} {a {b c} d e}}

test {a scrollbar that covers the line that needs it comes to rest} {
    place [mega::ScrolledText .t -text_wrap none -text_font $mono -vscrollmode static] -width 150 -height 60
    .t setvalue "1\n2\n3\n[string repeat wide 20]\n5\n6"
    bars .t
} {1 1}

test {a scrolled text is set even when disabled} {
    mega::ScrolledText .t -text_state disabled
    .t setvalue one
    .t appendtext " two"
    list [.t getvalue] [.t cget -text_state]
} {{one two} disabled}

test {a scrolled canvas covers its items} {
    pack [mega::ScrolledCanvas .c -canvasmargin 5 -canvas_width 50 -canvas_height 50]
    .c create rectangle 0 0 200 20 -outline {} -fill red
    .c resizescrollregion
    list [.c cget -canvas_scrollregion] [bars .c]
} {{-5 -5 205 25} {1 0}}

foreach {flex widths} {fixed {50 300} expand {100 300} shrink {50 100} elastic {100 100}} {
    test "a scrolled frame's interior is $flex" {
        pack [mega::ScrolledFrame .f -horizflex $flex -clipper_width 100 -clipper_height 100]
        pack [set content [frame [.f interior].content -height 20]]
        lmap width {50 300} {
            $content configure -width $width
            settle
            winfo width [.f interior]
        }
    } $widths
}

test {the wheel scrolls a frame from its contents} {
    pack [mega::ScrolledFrame .f -clipper_height 100]
    pack [set content [frame [.f interior].content -width 20 -height 1000]]
    settle
    event generate $content <Button-5>
    .f yview
} {0.01 0.11}
