# Tearing a menu off into a window of its own.

# Makes a torn-off clone of a menu at a place on the screen, by default where the menu is. Returns the clone.
proc ::tk::TearOffMenu {w {x 0} {y 0}} {
    # The clone belongs to the nearest window that is a real toplevel.
    set owner [winfo parent $w]
    while {[IsMenu $owner] || [winfo toplevel $owner] ne $owner} {
        set owner [winfo parent $owner]
    }
    set serial 1
    while {[winfo exists [set clone [string trimright $owner .].tearoff$serial]]} {
        incr serial
    }

    $w clone $clone tearoff
    if {[TearOffTitle $w] ne ""} {
        wm title $clone [TearOffTitle $w]
    }
    $clone post [expr {$x == 0 ? [winfo rootx $w] : $x}] [expr {$y == 0 ? [winfo rooty $w] : $y}]
    if {![winfo exists $clone]} {
        return
    }
    bind $clone <Enter> {set tk::Priv(focus) %W}
    if {[$w cget -tearoffcommand] ne ""} {
        uplevel #0 [$w cget -tearoffcommand] [list $w $clone]
    }
    return $clone
}

# The menu's -title, or else the text of whatever posted it.
proc ::tk::TearOffTitle {menu} {
    set parent [winfo parent $menu]
    if {[$menu cget -title] ne ""} {
        return [$menu cget -title]
    }
    if {[winfo class $parent] eq "Menubutton"} {
        return [$parent cget -text]
    }
    if {[IsMenu $parent] && ![catch {$parent entrycget active -label} label]} {
        return $label
    }
}

proc ::tk::MenuDup {src dst type} {
    $src clone $dst $type
}
