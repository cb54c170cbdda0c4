# Class bindings for spinboxes: those of an entry, and the two arrows.
#
#   Priv(element)  the part in which button 1 went down
#   Priv(outside)  whether the pointer has been dragged off an arrow

namespace eval ::tk::spinbox {}
array set ::tk::Priv {element {} outside 0 repeated 0}

tk::BindLineEditing Spinbox
bind Spinbox <<PrevLine>> {%W invoke buttonup}
bind Spinbox <<NextLine>> {%W invoke buttondown}

bind Spinbox <Button-1> {tk::spinbox::ButtonDown %W %x %y}
bind Spinbox <Double-Button-1> {tk::spinbox::SelectBy word %W %x %y sel.first}
bind Spinbox <Triple-Button-1> {tk::spinbox::SelectBy line %W %x %y 0}
bind Spinbox <Shift-Button-1> {set tk::Priv(selectMode) char; %W selection adjust @%x}
bind Spinbox <Double-Shift-Button-1> {set tk::Priv(selectMode) word; tk::spinbox::MouseSelect %W %x}
bind Spinbox <Triple-Shift-Button-1> {set tk::Priv(selectMode) line; tk::spinbox::MouseSelect %W %x}
bind Spinbox <B1-Motion> {tk::spinbox::Motion %W %x %y}
bind Spinbox <B1-Leave> {set tk::Priv(x) %x; tk::spinbox::AutoScan %W}
bind Spinbox <ButtonRelease-1> {tk::spinbox::ButtonUp %W %x %y}

proc ::tk::spinbox::ClosestGap {w x} {
    tk::EntryClosestGap $w $x
}

proc ::tk::spinbox::GetSelection {w} {
    tk::EntryGetSelection $w
}

proc ::tk::spinbox::Paste {w x} {
    tk::EntryPaste $w $x
}

proc ::tk::spinbox::ButtonDown {w x y} {
    variable ::tk::Priv
    set Priv(element) [$w identify $x $y]
    if {[string match button* $Priv(element)]} {
        ArrowPress $w $x $y
        return
    }
    set Priv(element) entry
    tk::EntryButton1 $w $x
    $w selection clear
}

# Quick clicks on an arrow keep spinning; in the text they select.
proc ::tk::spinbox::SelectBy {unit w x y cursor} {
    variable ::tk::Priv
    set Priv(selectMode) $unit
    ArrowPress $w $x $y
    if {[winfo exists $w]} {
        MouseSelect $w $x $cursor
    }
}

proc ::tk::spinbox::ArrowPress {w x y} {
    variable ::tk::Priv
    set arrow $Priv(element)
    if {![string match button* $arrow] || ![tk::IsEnabled $w]} {
        return
    }
    $w selection element $arrow
    set Priv(outside) 0
    tk::CancelRepeat
    if {[$w cget -repeatdelay] > 0} {
        set Priv(afterId) [after [$w cget -repeatdelay] [list tk::spinbox::Invoke $w $arrow]]
    }
    set Priv(repeated) 0
}

# One step of an arrow that is held down.
proc ::tk::spinbox::Invoke {w elem} {
    variable ::tk::Priv
    if {![winfo exists $w]} {
        return
    }
    if {[$w cget -repeatinterval] > 0} {
        set Priv(afterId) [after [$w cget -repeatinterval] [list tk::spinbox::Invoke $w $elem]]
    }
    if {!$Priv(outside)} {
        incr Priv(repeated)
        $w invoke $elem
    }
}

# A click that was too short to repeat takes its one step now.
proc ::tk::spinbox::ButtonUp {w x y} {
    variable ::tk::Priv
    tk::CancelRepeat
    $w selection element none
    if {[string match button* $Priv(element)] && [incr Priv(repeated)] == 1} {
        $w invoke $Priv(element)
    }
}

proc ::tk::spinbox::Motion {w x y} {
    variable ::tk::Priv
    set Priv(x) $x
    if {$Priv(element) eq "entry"} {
        MouseSelect $w $x
    } elseif {[string match button* $Priv(element)] && [tk::IsEnabled $w]} {
        set Priv(outside) [expr {[$w identify $x $y] ne $Priv(element)}]
        $w selection element [expr {$Priv(outside) ? "none" : $Priv(element)}]
    }
}

proc ::tk::spinbox::MouseSelect {w x {cursor {}}} {
    variable ::tk::Priv
    if {$Priv(element) ne "entry"} {
        return
    }
    tk::EntrySelectToPointer $w $x
    if {$cursor ni {{} ignore}} {
        catch {$w icursor $cursor}
    }
    update idletasks
}

proc ::tk::spinbox::AutoScan {w} {
    variable ::tk::Priv
    if {![winfo exists $w] || $Priv(element) ne "entry"} {
        return
    }
    set direction [tk::SideOfRange $Priv(x) [winfo width $w]]
    if {$direction != 0} {
        $w xview scroll [expr {2 * $direction}] units
        MouseSelect $w $Priv(x)
    }
    set Priv(afterId) [after 50 [list tk::spinbox::AutoScan $w]]
}
