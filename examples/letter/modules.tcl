# Loads the letter editor's parts, which are written in UTF-8.

namespace eval ::letter {}

apply {{folder} {
    # tswish has mega built in. Another wish finds it here.
    if {[package versions mega] eq ""} {
        lappend ::auto_path [file normalize [file join $folder .. .. library mega]]
    }
    package require mega
    foreach name {storage settings typography markup latex search richtext form editor menus} {
        uplevel #0 [list source -encoding utf-8 [file join $folder $name.tcl]]
    }
}} [file dirname [info script]]
