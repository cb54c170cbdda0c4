source [file dirname [info script]]/support.tcl

# Shows a rich text with the focus, and leaves its text widget in $text.
proc rich {{contents ""} args} {
    pack [letter::RichText .r -font $::mono -tabgap 10 -text_width 30 -text_height 5 {*}$args]
    .r setvalue $contents
    set ::text [focusOn [.r component text]]
}

proc stops {line} {
    settle
    concat {*}[lmap tag [.r tag names $line.0] {.r tag cget $tag -tabs}]
}

# The selected hit, the number of marked ones, and whether the label is red.
proc search {} {
    list [lindex [.r tag ranges sel] 0] [expr {[llength [.r tag ranges found]] / 2}] \
        [string equal [.r cget -search_label_foreground] red]
}

test {hyphens join into dashes} {
    rich
    type "a-b -- c --- d"
    .r getvalue
} {a-b – c — d}

test {undo brings back the hyphens, and redo the dash} {
    rich
    type --
    press $text Control-z
    set undone [.r getvalue]
    press $text Control-y
    list $undone [.r getvalue]
} {-- –}

test {undo goes back by words} {
    rich
    type "one two"
    .r undo
    .r getvalue
} one

foreach {style expected} {
    german {„a ‚b‘“ (‚c‘) d’e}
    english {“a ‘b’” (‘c’) d’e}
    swiss {«a ‹b›» (‹c›) d’e}
    danish {»a ›b‹« (›c‹) d’e}
    french "«\u00a0a ‹\u00a0b\u00a0›\u00a0» (‹\u00a0c\u00a0›) d’e"
    none {"a 'b'" ('c') d'e}
} {
    test "$style quotation marks" {
        rich "" -quotes $style
        type {"a 'b'" ('c') d'e}
        .r getvalue
    } $expected
}

test {keys type straight marks, hints and page breaks} {
    rich "" -dashes 0
    type --
    press $text Control-Alt-Key-2 Control-Alt-numbersign Control-minus Control-l
    settle
    list [.r getvalue] [.r tag ranges hint] [.r tag ranges pagebreak]
} [list --\"'\u00ad\f {1.4 1.5} {1.5 1.6}]

test {sub-headings show their style} {
    rich "*Bold.* text\n/usr/bin is none\n_Line_"
    lmap tag {bold italic underline} {.r tag ranges $tag}
} {{1.0 1.7} {} {3.0 3.6}}

test {tab stops follow the widest cell of each table} {
    rich "a\tbb\tc\naaa\tb\n\nlonger\tx"
    list [stops 1] [stops 2] [stops 3] [stops 4] [expr {[lindex [.r bbox 1.2] 0] - [lindex [.r bbox 1.0] 0]}]
} {{31 55} {31 55} {} 52 31}

test {tab stops follow typing, pasting, undo and redo} {
    rich "a\tb\nc\td"
    type xx
    set seen [stops 2]
    clipboard clear
    clipboard append "0123456789\tz\n"
    foreach key {Control-v Control-z Control-y} {
        press $text $key
        lappend seen [stops 2]
    }
    set seen
} {31 94 31 94}

test {cells out of sight count, and tables do not wrap} {
    rich "[string repeat a\tb\n 100][string repeat wide 20]\tb"
    list [stops 1] [.r count -displaylines 101.0 101.end]
} {570 0}

test {a line without tabs is prose again} {
    rich a\tb
    .r delete 1.1
    settle
    lsearch -inline [.r tag names] table*
} {}

test {each letter of a search selects the next hit and marks all} {
    rich "ab ac\nab ac"
    .r mark set insert 1.1
    press $text F3
    update
    lmap key {a b x \b \b} {
        type [subst $key]
        search
    }
} {{1.3 4 0} {2.0 2 0} {{} 0 1} {2.0 2 0} {1.3 4 0}}

test {F3 goes on, and BackSpace goes back, shortens and ends} {
    rich "ab ab ab"
    press $text F3
    update
    type ab
    set seen [lmap key {F3 F3 BackSpace BackSpace BackSpace BackSpace} {
        press [focus] $key
        list [lindex [search] 0] [.r component search getvalue]
    }]
    press [focus] BackSpace
    update
    list $seen [winfo ismapped [.r component search]] [focus] [.r getvalue]
} {{{1.3 ab} {1.6 ab} {1.3 ab} {1.0 ab} {1.0 a} {{} {}}} 0 .r.text {ab ab ab}}

test {hits before the cursor are marked but missed, until F3 starts over} {
    rich "ab ab cd"
    .r mark set insert 1.6
    press $text F3
    update
    type ab
    list [search] [press [focus] F3; search]
} {{{} 2 1} {1.0 2 0}}

test {F3 takes up the last term} {
    rich "ab cd ab"
    press $text F3
    update
    type ab\n
    set ended [search]
    press $text F3
    update
    press [focus] F3
    list $ended [search]
} {{1.0 0 0} {1.6 2 0}}

test {a term is plain text, which passes over hints} {
    rich "axb A.\u00adb a.b „(x“"
    .r find
    lmap term {a.b A.b {"(x"} \\ -} {
        .r component search setvalue $term
        lindex [search] 1
    }
} {2 1 1 0 0}
