# The small commands that programs and megawidgets share.

proc tixGetBoolean {args} {
    if {$args ne [list -nocomplain [lindex $args end]] && [llength $args] != 1} {
        return -code error "wrong # args: must be tixGetBoolean ?-nocomplain? string"
    }
    set word [lindex $args end]
    if {[string is boolean -strict $word] || [string is double -strict $word]} {
        return [expr {bool($word)}]
    }
    if {[llength $args] == 1} {
        return -code error "\"$word\" is not a valid boolean"
    }
    return 0
}

proc tixVerifyBoolean {word} {
    tixGetBoolean $word
}

proc tixGetInt {args} {
    set switches [lrange $args 0 end-1]
    if {$args eq "" || [lsearch -regexp -not $switches {^-(nocomplain|trunc)$}] >= 0} {
        return -code error "wrong # args: must be tixGetInt ?-nocomplain? ?-trunc? string"
    }
    set word [lindex $args end]
    if {[string is double -strict $word] && abs($word) < Inf} {
        return [expr {"-trunc" in $switches ? entier($word) : round($word)}]
    }
    if {"-nocomplain" ni $switches} {
        return -code error "\"$word\" cannot be converted to integer"
    }
    return 0
}

proc tixStrEq {one other} {
    string equal $one $other
}

# Stores the pairs in `words` in an array of the caller. Each has to name one of `options`, or an abbreviation of one.
proc tixHandleOptions {args} {
    set isLenient [expr {[lindex $args 0] eq "-nounknown"}]
    lassign [lrange $args $isLenient end] name options words
    upvar 1 $name record
    array set record [tix::takeOptions words $options]
    if {$words ne "" && !$isLenient} {
        return -code error "unknown option \"[lindex $words 0]\"; must be [join $options {, }]"
    }
}

proc tixSetEntry {entry text} {
    tix::setText $entry $text
}

proc tixRaiseWindow {w} {
    raise $w
}

# Waits until the display has done what it was sent.
proc tixFlushX {w} {
    winfo pointerxy $w
    return
}

# A window's name as the start of a pattern for the option database.
proc tixOptionName {w} {
    string range $w 1 end
}

proc tixDescendants {w} {
    concat [list $w] {*}[lmap child [winfo children $w] {tixDescendants $child}]
}

proc tixDisableAll {w} {
    tix::setStates $w disabled
}

proc tixEnableAll {w} {
    tix::setStates $w normal
}

# A megawidget that has a state knows best which of its parts follow it.
proc tix::setStates {w state} {
    if {[catch {$w configure -state $state}] || ![info exists ::${w}(className)]} {
        foreach child [winfo children $w] {
            setStates $child $state
        }
    }
}

proc tixSetSilent {w value} {
    set previous [$w cget -disablecallback]
    $w configure -disablecallback 1
    try {
        $w configure -value $value
    } finally {
        $w configure -disablecallback $previous
    }
}

proc tixAddBindTag {w tag} {
    bindtags $w [list $tag {*}[bindtags $w]]
}

proc tixAppendBindTag {w tag} {
    bindtags $w [list {*}[bindtags $w] $tag]
}

proc tixDeleteBindTag {w tag} {
    bindtags $w [lsearch -all -inline -not -exact [bindtags $w] $tag]
}

# Shows a watch over a window's toplevel and keeps clicks from it, or stops doing so. The cover is never destroyed, since
# a toplevel's <Destroy> binding, which is often `exit`, fires for its children too.
proc tixBusy {w flag {focusWindow {}}} {
    if {![winfo exists $w]} return
    set cover [string trimright [winfo toplevel $w] .].__tix__busy
    if {![winfo exists $cover]} {
        tixInputOnly $cover -cursor watch
    }
    if {[tixGetBoolean $flag]} {
        place $cover -x 0 -y 0 -relwidth 1 -relheight 1
        raise $cover
    } else {
        place forget $cover
    }
}

# For each grab that has been pushed, the arguments of `grab` that bring back the one before it.
set tix::grabs {}

proc tixPushGrab {args} {
    if {[llength $args] != 1 + ([lindex $args 0] eq "-global")} {
        return -code error "wrong # of arguments: tixPushGrab ?-global? window"
    }
    set before [lindex [grab current] 0]
    set restore [expr {$before eq "" ? {} : [grab status $before] eq "global" ? [list -global $before] : [list $before]}]
    grab {*}$args
    lappend ::tix::grabs [list [lindex $args end] $restore]
    return
}

proc tixPopGrab {} {
    if {$::tix::grabs eq ""} {
        return -code error "no window is grabbed by tixGrab"
    }
    lassign [lindex $::tix::grabs end] window restore
    set ::tix::grabs [lrange $::tix::grabs 0 end-1]
    grab release $window
    if {$restore ne "" && [winfo exists [lindex $restore end]]} {
        catch {grab {*}$restore}
    }
    return
}

# The names that Tk's procedures had when most programs for Tix were written. Aliases would have Tk read all
# of their files now.
foreach tix::name {ButtonInvoke ButtonUp CancelRepeat ListboxUpDown MbButtonUp MbEnter MbPost MenuUnpost TextSetCursor} {
    proc tk$tix::name {args} "tailcall tk::$tix::name {*}\$args"
}
unset tix::name

# The names that some megawidgets had in Tix 3.
foreach {tix::old tix::new} {
    tixCombobox tixComboBox tixDlgBtns tixButtonBox tixFileSelectbox tixFileSelectBox
    tixScrolledListbox tixScrolledListBox tixStdDlgBtns tixStdButtonBox
} {
    interp alias {} $tix::old {} $tix::new
}
unset tix::old tix::new

# A class declaration whose text is substituted first.
proc tixWidgetClassEx {name declaration} {
    tixWidgetClass $name [uplevel 1 [list subst $declaration]]
}
