# Shared by the text widget's cases. The font is 7 pixels wide and 15 high, and the text starts at the window's corner.

# Creates .t, 20 characters by 5 lines unless the options say otherwise, with the cursor at its start.
proc sample {content args} {
    text .t -font {{DejaVu Sans Mono} -12} -width 20 -height 5 -borderwidth 0 -highlightthickness 0 -padx 0 -pady 0 {*}$args
    .t insert end $content
    .t mark set insert 1.0
    .t edit reset
    .t edit modified 0
}

# The same, on the screen and with all line heights known.
proc shown {content args} {
    sample $content {*}$args
    pack .t
    update
    .t sync
    update
}

proc numbered {count} {
    for {set number 1} {$number <= $count} {incr number} {
        lappend lines "line $number"
    }
    join $lines \n
}

proc content {} {
    .t get 1.0 {end - 1 chars}
}

proc indices {args} {
    lmap index $args {.t index $index}
}

proc hide {args} {
    .t tag configure hidden -elide 1
    .t tag add hidden {*}$args
}
