# Finding the ends of words. The patterns in tcl_wordchars and tcl_nonwordchars say what a word is made of.

if {![info exists ::tcl_wordchars]} {
    set ::tcl_wordchars [expr {$::tcl_platform(platform) eq "windows" ? {\S} : {\w}}]
}
if {![info exists ::tcl_nonwordchars]} {
    set ::tcl_nonwordchars [expr {$::tcl_platform(platform) eq "windows" ? {\s} : {\W}}]
}

namespace eval ::tcl {}

# The index of the last character of a pattern's first match, or -1. In the pattern, w stands for a word character
# and n for any other.
proc ::tcl::EndOfWordPattern {pattern text start} {
    set pattern [string map [list w (?:$::tcl_wordchars) n (?:$::tcl_nonwordchars)] $pattern]
    if {[regexp -indices -start $start -- $pattern $text span]} {
        return [lindex $span 1]
    }
    return -1
}

proc tcl_endOfWord {str start} {
    ::tcl::EndOfWordPattern wn $str $start
}

proc tcl_startOfNextWord {str start} {
    ::tcl::EndOfWordPattern nw $str $start
}

proc tcl_wordBreakAfter {str start} {
    ::tcl::EndOfWordPattern wn|nw $str $start
}

proc tcl_wordBreakBefore {str start} {
    ::tcl::EndOfWordPattern {^.*(?:wn|nw)} [string range $str 0 $start] 0
}

proc tcl_startOfPreviousWord {str start} {
    set before [string range [string range $str 0 $start] 0 end-1]
    if {[string is integer -strict $start]} {
        set before [string range $str 0 [expr {$start - 1}]]
    }
    if {[regexp -indices -- "((?:$::tcl_wordchars)+)(?:$::tcl_nonwordchars)*\$" $before -> word]} {
        return [lindex $word 0]
    }
    return -1
}
