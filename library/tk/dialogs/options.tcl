# Option parsing that stock's dialogs use, and that megawidgets have borrowed from them.

# Sets the global array `w` from options and their values. Each of `specs` is {option name class default ?check?}.
# With DONTSETDEFAULTS among `flags`, the options that are not given keep their values.
proc ::tclParseConfigSpec {w specs flags argList} {
    set defaults {}
    foreach spec $specs {
        if {[llength $spec] < 4} {
            return -code error -errorcode {TK VALUE CONFIG_SPEC} {"spec" should contain 5 or 4 elements}
        }
        dict set defaults [lindex $spec 0] [lindex $spec 3]
    }
    array set known $defaults
    foreach {option value} $argList {
        if {![info exists known($option)]} {
            return -code error -errorcode [list TK LOOKUP OPTION $option] \
                "bad option \"$option\": must be [tclListValidFlags known]"
        }
    }
    if {[llength $argList] % 2} {
        return -code error -errorcode {TK VALUE_MISSING} "value for \"[lindex $argList end]\" missing"
    }
    upvar #0 $w values
    array set values [expr {"DONTSETDEFAULTS" in $flags ? $argList : [dict merge $defaults $argList]}]
}

# The names in the caller's array `v`, as an error message lists choices.
proc ::tclListValidFlags {v} {
    upvar 1 $v choices
    set names [lsort [array names choices]]
    if {[llength $names] > 1} {
        lset names end "or [lindex $names end]"
    }
    join $names ", "
}

# Turns the value of -filetypes into a list of {label patterns}, one for each name of a type.
proc ::tk::FDGetFileTypes {string} {
    set extensions {}
    foreach type $string {
        if {[llength $type] ni {2 3}} {
            return -code error -errorcode {TK VALUE FILE_TYPE} "bad file type \"$type\", should be\
                \"typeName {extension ?extensions ...?} ?{macType ?macTypes ...?}?\""
        }
        lassign $type name some macTypes
        foreach macType $macTypes {
            if {[string length $macType] != 4} {
                return -code error -errorcode {TK VALUE MAC_TYPE} "bad Macintosh file type \"$macType\""
            }
        }
        dict lappend extensions $name {*}$some
    }
    lmap {name all} $extensions {
        set patterns {}
        foreach extension $all {
            set pattern [regsub {^\.} $extension *.]
            if {$pattern ne "" && $pattern ni $patterns} {
                lappend patterns $pattern
            }
        }
        list [FileTypeLabel $name $patterns] $patterns
    }
}

# Such as "Pictures (*.png,*.gif)". A long list of patterns is cut short.
proc ::tk::FileTypeLabel {name patterns} {
    set label "$name ([lindex $patterns 0]"
    foreach pattern [lrange $patterns 1 end] {
        if {[string length $label] > 40} {
            return $label,...)
        }
        append label ,$pattern
    }
    return $label)
}
