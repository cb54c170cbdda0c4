# What the class bindings of several classic widgets share.

proc ::tk::IsEnabled {w} {
    expr {[winfo exists $w] && [$w cget -state] ne "disabled"}
}

# Gives an option another value until ReturnOption is called.
proc ::tk::BorrowOption {w option value} {
    variable Borrowed
    set own [$w cget $option]
    if {[info exists Borrowed($w,$option)] && [lindex $Borrowed($w,$option) 1] eq $own} {
        set own [lindex $Borrowed($w,$option) 0]
    }
    set Borrowed($w,$option) [list $own $value]
    $w configure $option $value
}

# Puts the widget's own value back, unless the program has set another in the meantime.
proc ::tk::ReturnOption {w option} {
    variable Borrowed
    if {![info exists Borrowed($w,$option)]} {
        return
    }
    lassign $Borrowed($w,$option) own lent
    unset Borrowed($w,$option)
    if {[$w cget $option] eq $lent} {
        $w configure $option $own
    }
}

# -1, 0 or 1, as a coordinate lies before, within or after a window of that size.
proc ::tk::SideOfRange {position size} {
    expr {$position < 0 ? -1 : $position >= $size}
}

# Counts a scan as a drag, which pastes nothing, once the pointer is more than `slack` from its start on some axis.
proc ::tk::NoteScan {slack args} {
    variable Priv
    foreach {axis position} $args {
        if {[info exists Priv($axis)] && abs($position - $Priv($axis)) > $slack} {
            set Priv(mouseMoved) 1
        }
    }
}

# The units to scroll for a turn of the wheel: four a notch, and at least one for any turn at all.
proc ::tk::WheelUnits {delta} {
    expr {$delta < 0 ? (29 - $delta) / 30 : -$delta / 30}
}
