# Breaking lines in scripts without spaces, by Unicode's annex 14. Stock breaks them wherever the line is full.

source [file dirname [info script]]/editors.tcl

# The first line of some text, given room for no more than its start. It comes twice if a text and a canvas disagree.
proc firstLine {text start} {
    set room [expr {[font measure $::mono $start] + 1}]
    place [text .t -font $::mono -wrap word -padx 0 -borderwidth 0 -highlightthickness 0] -width $room -height 99
    .t insert end $text
    canvas .c
    .c create text 0 0 -anchor nw -font $::mono -text $text -width $room
    update
    set inText [.t get 1.0 {1.0 + 1 display lines}]
    set inCanvas [string range $text 0 [.c index 1 @0,20]-1]
    lsort -unique [list $inText $inCanvas]
}

foreach {name text room first} {
    "between ideographs, though there is a space before" "ab 日本語文章" "ab 日本語" "ab 日本語"
    "not before a full stop"                             日本語。文章    日本語      日本
    "not before a small kana"                            日本のきょう    日本のき    日本の
    "not after an opening bracket"                       日本「語」章    日本「      日本
    "not inside a Latin word"                            日本Tcl語       日本Tc      日本
    "between emoji"                                      "a 🙂🙂🙂🙂"    "a 🙂🙂"    "a 🙂🙂"
    "in Korean at spaces"                                "한국 사람들"   "한국 사람" "한국 "
    "in Thai between words"                              ภาษาไทยง่าย     ภาษาไท      ภาษา
} {
    test "a line breaks $name" {firstLine $text $room} [list $first]
}
