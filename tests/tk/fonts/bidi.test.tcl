# Right-to-left text, which stock does not order. The orders are those of Unicode's annex 9.
# So that this file reads the same in any editor, capitals stand for Hebrew letters.

source [file dirname [info script]]/editors.tcl

set letters [concat {*}[lmap capital [split ABCDEFGHIJ ""] {list $capital [format %c [expr {[scan $capital %c] + 0x58f}]]}]]

proc hebrew {text} {
    string map $::letters $text
}

proc capitals {text} {
    string map [lreverse $::letters] $text
}

foreach class $editors {
    foreach {name logical visual} {
        "a Hebrew word"               "ABC"             "CBA"
        "Hebrew words in English"     "ab ABC DE cd"    "ab ED CBA cd"
        "English words in Hebrew"     "ABC ab cd DE."   ".ED ab cd CBA"
        "a number in Hebrew"          "AB 3.14 CD"      "DC 3.14 BA"
        "a number after Hebrew words" "ab CD 12"        "ab 12 DC"
    } {
        test "$class: the order of $name" {
            editor $class [hebrew $logical]
            capitals [lindex [shown] 0]
        } $visual
    }

    test "$class: Arabic runs from right to left, and its digits do not" {
        editor $class \u0628\u062a\u0020\u0661\u0662
        lindex [shown] 0
    } \u0661\u0662\u0020\u062a\u0628

    test "$class: in a Hebrew line, the left arrow goes forwards" {
        editor $class [hebrew ABC]
        concat [stops Left 3] [stops Right 1]
    } {1 2 3 2}

    test "$class: in an English line, the right arrow goes forwards through Hebrew too" {
        editor $class [hebrew aBCd]
        stops Right 4
    } {1 2 3 4}

    test "$class: BackSpace removes the letter that was typed last" {
        editor $class [hebrew ABC]
        press .e End BackSpace
        capitals [content]
    } AB

    test "$class: a click on the right of a Hebrew letter puts the cursor before it" {
        editor $class [hebrew "ab ABCD cd"]
        lmap fraction {0.9 0.1} {
            click .e {*}[across 4 $fraction]
            cursor
        }
    } {4 5}

    test "$class: a drag to the left selects forwards" {
        editor $class [hebrew "ABCDE FG"]
        drag .e {*}[across 1 0.9] {*}[across 3 0.1]
        capitals [selection get]
    } BCD

    test "$class: typing at the end of a long Hebrew line keeps the end in sight" {
        editor $class [hebrew [string repeat ABCDEFGHI 6]] -width 10
        press .e End Control-End period
        update
        set x [lindex [box 54] 0]
        list [cursor] [expr {$x >= 0 && $x < [winfo width .e]}]
    } {55 1}
}

foreach class $wordSelectors {
    test "$class: a double click takes the word under the pointer" {
        editor $class [hebrew "ab ABC DEF cd"]
        multiClick .e 2 {*}[across 8 0.5]
        capitals [selection get]
    } DEF
}

test "a paragraph is wrapped in the order of its text, and each line is then reordered" {
    editor text [hebrew "ab ABC DEF GHI cd"] -width 12 -wrap word
    lmap line [shown] {capitals $line}
} {{ab FED CBA} {IHG cd}}

test "the later lines of a Hebrew paragraph keep its direction" {
    editor text [hebrew "ABC DEF ab GH."] -width 9 -wrap word
    lmap line [shown] {capitals $line}
} {{FED CBA} {.HG ab}}

test "a Hebrew paragraph starts at the right, unless a tag says otherwise" {
    editor text [hebrew ABC] -padx 0 -borderwidth 0 -highlightthickness 0
    set natural [tcl::mathop::+ {*}[lreplace [box 0] 1 1]]
    .e tag configure left -justify left
    .e tag add left 1.0 end
    list $natural [lindex [box 2] 0]
} {210 0}

test "tags do not disturb the order" {
    editor text [hebrew "ABC DEF"]
    .e tag configure red -foreground red
    .e tag add red 1.1 1.5
    capitals [lindex [shown] 0]
} {FED CBA}

test "a canvas finds the characters of wrapped, mixed text" {
    canvas .c
    .c create text 0 0 -anchor nw -font {{DejaVu Sans} -12} -text [hebrew "ab ABC DEF cd"] -width 50
    lmap y {5 20} {
        set seen {}
        for {set x 0} {$x < 36} {incr x} {
            dict set seen [.c index 1 @$x,$y] {}
        }
        dict keys $seen
    }
} {{0 1 2 5 4 3} {9 8 7 10 11 12}}
