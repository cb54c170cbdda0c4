# The bindings of the themed scrollbar. During a drag, State holds where it began (xPress, yPress), and the fraction
# that was at the top then (first).

apply {{} {
    foreach {button action} {1 Press 2 Jump} {
        bind TScrollbar <Button-$button> "ttk::scrollbar::$action %W %x %y"
        bind TScrollbar <B$button-Motion> {ttk::scrollbar::Drag %W %x %y}
        bind TScrollbar <ButtonRelease-$button> {ttk::scrollbar::Release %W %x %y}
    }
    foreach event {MouseWheel Button-4 Button-5 Shift-MouseWheel Shift-Button-4 Shift-Button-5} {
        bind TScrollbar <$event> [bind Scrollbar <$event>]
    }
}}

proc ::ttk::scrollbar::Request {w args} {
    if {![winfo exists $w]} {
        ttk::CancelRepeat
    } elseif {[$w cget -command] ne ""} {
        uplevel #0 [$w cget -command] $args
    }
}

proc ::ttk::scrollbar::Scroll {w n units} {
    Request $w scroll $n $units
}

proc ::ttk::scrollbar::Moveto {w fraction} {
    Request $w moveto $fraction
}

proc ::ttk::scrollbar::StartDrag {x y first} {
    array set ::ttk::scrollbar::State [list xPress $x yPress $y first $first]
}

proc ::ttk::scrollbar::Press {w x y} {
    lassign [$w get] first last
    set here [$w fraction $x $y]
    switch -regexp -- [$w identify $x $y] {
        (up|left)arrow$ {ttk::Repeatedly Scroll $w -1 units}
        (down|right)arrow$ {ttk::Repeatedly Scroll $w 1 units}
        (thumb|grip)$ {StartDrag $x $y $first}
        trough$ {
            if {$here < $first || $here > $last} {
                ttk::Repeatedly Scroll $w [expr {$here < $first ? -1 : 1}] pages
            } else {
                StartDrag $x $y $first
            }
        }
    }
}

# Brings the thumb to the pointer, and drags it from there.
proc ::ttk::scrollbar::Jump {w x y} {
    if {[regexp {(thumb|grip|trough)$} [$w identify $x $y]]} {
        StartDrag $x $y [$w fraction $x $y]
        Drag $w $x $y
    } else {
        Press $w $x $y
    }
}

proc ::ttk::scrollbar::Drag {w x y} {
    variable State
    if {[info exists State(first)]} {
        Moveto $w [expr {$State(first) + [$w delta [expr {$x - $State(xPress)}] [expr {$y - $State(yPress)}]]}]
    }
}

proc ::ttk::scrollbar::Release {w x y} {
    ttk::CancelRepeat
    array unset ::ttk::scrollbar::State *
}
