# The class bindings of panedwindows. Button 1 drags a sash, or only its proxy if -opaqueresize is off; button 2 always
# drags the sash itself. During a drag, tk::Priv holds the sash's index and its offset from the pointer.

namespace eval ::tk::panedwindow {}

bind Panedwindow <Button-1> {::tk::panedwindow::MarkSash %W %x %y 1}
bind Panedwindow <Button-2> {::tk::panedwindow::MarkSash %W %x %y 0}
bind Panedwindow <B1-Motion> {::tk::panedwindow::DragSash %W %x %y 1}
bind Panedwindow <B2-Motion> {::tk::panedwindow::DragSash %W %x %y 0}
bind Panedwindow <ButtonRelease-1> {::tk::panedwindow::ReleaseSash %W 1}
bind Panedwindow <ButtonRelease-2> {::tk::panedwindow::ReleaseSash %W 0}
bind Panedwindow <Motion> {::tk::panedwindow::Motion %W %x %y}
bind Panedwindow <Leave> {::tk::panedwindow::Leave %W}

# The index of the sash that can be grabbed at a point, or "". Strict Motif allows only the handle.
proc ::tk::panedwindow::SashAt {w x y} {
    lassign [$w identify $x $y] index part
    if {!$::tk_strictMotif || $part eq "handle"} {
        return $index
    }
}

proc ::tk::panedwindow::UsesProxy {w proxy} {
    expr {$proxy && ![$w cget -opaqueresize]}
}

proc ::tk::panedwindow::MarkSash {w x y proxy} {
    variable ::tk::Priv
    set index [SashAt $w $x $y]
    if {$index eq ""} {
        return
    }
    lassign [$w sash coord $index] sashX sashY
    array set Priv [list sash $index dx [expr {$sashX - $x}] dy [expr {$sashY - $y}]]
    if {[UsesProxy $w $proxy]} {
        $w proxy place $sashX $sashY
    } else {
        $w sash mark $index $x $y
    }
}

proc ::tk::panedwindow::DragSash {w x y proxy} {
    variable ::tk::Priv
    if {![info exists Priv(sash)]} {
        return
    }
    incr x $Priv(dx)
    incr y $Priv(dy)
    if {[UsesProxy $w $proxy]} {
        $w proxy place $x $y
    } else {
        $w sash place $Priv(sash) $x $y
    }
}

proc ::tk::panedwindow::ReleaseSash {w proxy} {
    variable ::tk::Priv
    if {![info exists Priv(sash)]} {
        return
    }
    set index $Priv(sash)
    unset Priv(sash) Priv(dx) Priv(dy)
    if {[UsesProxy $w $proxy]} {
        $w proxy forget
        $w sash place $index {*}[$w proxy coord]
    }
}

# Shows the sash cursor while the pointer is over a sash.
proc ::tk::panedwindow::Motion {w x y} {
    variable ::tk::Priv
    if {[SashAt $w $x $y] eq ""} {
        Leave $w
    } elseif {![info exists Priv($w,panecursor)]} {
        set cursor [$w cget -sashcursor]
        if {$cursor eq ""} {
            set cursor [dict get {horizontal sb_h_double_arrow vertical sb_v_double_arrow} [$w cget -orient]]
        }
        set Priv($w,panecursor) [$w cget -cursor]
        $w configure -cursor $cursor
        Cursor $w
    }
}

# Checks a little later that the pointer is still there. No Leave binding runs when it moves into a child.
proc ::tk::panedwindow::Cursor {w} {
    variable ::tk::Priv
    set Priv($w,pwAfterId) [after 150 [list ::tk::panedwindow::CheckPointer $w]]
}

proc ::tk::panedwindow::CheckPointer {w} {
    variable ::tk::Priv
    if {![winfo exists $w]} {
        unset -nocomplain Priv($w,panecursor) Priv($w,pwAfterId)
    } elseif {[info exists Priv(sash)] || [winfo containing -displayof $w {*}[winfo pointerxy $w]] eq $w} {
        Cursor $w
    } else {
        Leave $w
    }
}

# Brings back the widget's own cursor.
proc ::tk::panedwindow::Leave {w} {
    variable ::tk::Priv
    if {[info exists Priv($w,panecursor)]} {
        after cancel $Priv($w,pwAfterId)
        $w configure -cursor $Priv($w,panecursor)
        unset Priv($w,panecursor) Priv($w,pwAfterId)
    }
}
