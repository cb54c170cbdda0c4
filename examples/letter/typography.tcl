# Which quotation mark or dash a key stands for.

namespace eval ::letter::typography {
    # The opening and closing marks of each style.
    variable quotes [dict create \
        danish {\" {» «} ' {› ‹}} \
        english {\" {“ ”} ' {‘ ’}} \
        french {\" {«\u00a0 \u00a0»} ' {‹\u00a0 \u00a0›}} \
        german {\" {„ “} ' {‚ ‘}} \
        swiss {\" {« »} ' {‹ ›}}]
}

# The mark for a straight quotation mark that is typed after some text of its paragraph.
proc ::letter::typography::quote {style key before} {
    variable quotes
    lassign [dict get $quotes $style $key] opening closing
    set previous [string index $before end]
    # In English the closing single mark is also the apostrophe, so there the answer is the same either way.
    set isOpen [expr {[string last $opening $before] > [string last $closing $before]}]
    if {[string is space $previous] || [string first $previous "(\[\{<"] >= 0} {
        return $opening
    }
    if {$isOpen} {
        return $closing
    }
    set other [lindex [dict get $quotes $style [dict get {\" ' ' \"} $key]] 0]
    if {$previous eq $other || $previous in {- – — /}} {
        return $opening
    }
    expr {$key eq "'" ? "’" : $closing}
}

# The dash that a character and a following hyphen make together, or an empty string.
proc ::letter::typography::dash {previous} {
    switch -- $previous {
        - {return –}
        – {return —}
    }
}
