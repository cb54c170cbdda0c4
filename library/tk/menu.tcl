# Class bindings for menus: posting, the mouse, and unposting.
#
# The menus that are up form a chain, each the child of the one before. It starts at a menubutton, a menubar, a popup
# or a torn-off menu. That first window holds the grab, so the whole chain gets events and a click elsewhere ends it.
#
#   Priv(postedMb), Priv(popup), Priv(menuBar)  the start of the chain; menuBar is also used for a torn-off menu
#   Priv(window)                     the menu that the pointer is in
#   Priv(focus)                      who had the focus before the chain began
#   Priv(oldGrab), Priv(grabStatus)  who had the grab, and of which kind
#   Priv(menuActivated)              exists while moving over a cascade is enough to open it
#   Priv(activeMenu), Priv(activeItem)  what <<MenuSelect>> last reported

set ::tk::Priv(menuTimer) {}

bind Menu <Enter> {tk::MenuEnter %W %x %y %s %m}
bind Menu <Leave> {tk::MenuLeave %W %X %Y %s}
bind Menu <Motion> {tk::MenuMotion %W %x %y %s}
bind Menu <Button> {tk::MenuButtonDown %W}
bind Menu <ButtonRelease> {tk::MenuInvoke %W 1}
bind Menu <space> {tk::MenuInvoke %W 0}
bind Menu <Return> {tk::MenuInvoke %W 0}
bind Menu <<Invoke>> {tk::MenuInvoke %W 0}
bind Menu <Escape> {tk::MenuEscape %W}
bind Menu <<PrevChar>> {tk::MenuLeftArrow %W}
bind Menu <<NextChar>> {tk::MenuRightArrow %W}
bind Menu <<PrevLine>> {tk::MenuUpArrow %W}
bind Menu <<NextLine>> {tk::MenuDownArrow %W}
bind Menu <Key> {tk::TraverseWithinMenu %W %A; break}

proc ::tk::MenuIsBar {menu} {
    expr {[$menu cget -type] eq "menubar"}
}

proc ::tk::IsMenu {w} {
    expr {[winfo exists $w] && [winfo class $w] eq "Menu"}
}

# The menu that an entry opens, or nothing.
proc ::tk::MenuCascade {menu index} {
    if {[$menu type $index] eq "cascade"} {
        $menu entrycget $index -menu
    }
}

# The first menu of the chain that holds this one.
proc ::tk::MenuRoot {menu} {
    while {[$menu cget -type] eq "normal" && [IsMenu [winfo parent $menu]] && [winfo ismapped [winfo parent $menu]]} {
        set menu [winfo parent $menu]
    }
    return $menu
}

proc ::tk::GenerateMenuSelect {menu} {
    variable Priv
    set index [$menu index active]
    if {$menu ne $Priv(activeMenu) || $index ne $Priv(activeItem)} {
        array set Priv [list activeMenu $menu activeItem $index]
        event generate $menu <<MenuSelect>>
    }
}

proc ::tk::MenuActivate {menu index} {
    $menu activate $index
    GenerateMenuSelect $menu
}

# Closes whatever a menu has opened, and leaves it with no active entry.
proc ::tk::MenuCollapse {menu} {
    $menu postcascade none
    MenuActivate $menu none
}

proc ::tk_menuSetFocus {menu} {
    variable ::tk::Priv
    if {$Priv(focus) eq ""} {
        set Priv(focus) [focus]
    }
    focus $menu
}

proc ::tk::MenuEnter {menu x y state mode} {
    variable Priv
    set Priv(window) $menu
    if {$mode ne "NotifyUngrab" && [$menu cget -type] eq "tearoff"} {
        tk_menuSetFocus $menu
    }
    MenuMotion $menu $x $y $state
}

# The entry stays active when the pointer goes into the menu that it opened.
proc ::tk::MenuLeave {menu rootx rooty state} {
    variable Priv
    set Priv(window) ""
    if {[$menu index active] eq "none"} {
        return
    }
    set submenu [MenuCascade $menu active]
    if {$submenu eq "" || $submenu ne [winfo containing $rootx $rooty]} {
        MenuActivate $menu none
    }
}

proc ::tk::MenuMotion {menu x y state} {
    variable Priv
    if {$menu ne $Priv(window)} {
        return
    }
    set before [$menu index active]
    MenuActivate $menu @$x,$y
    set index [$menu index @$x,$y]
    if {$index in [list none $before] || ![info exists Priv(menuActivated)]} {
        return
    }
    if {[string is false [option get $menu clickToFocus ClickToFocus]]} {
        # The pause lets the pointer cut a corner on its way into a submenu.
        after cancel $Priv(menuTimer)
        set Priv(menuTimer) [after [expr {[MenuIsBar $menu] ? 0 : 50}] [list tk::MenuFollowPointer $menu]]
    }
}

proc ::tk::MenuFollowPointer {menu} {
    if {[winfo exists $menu] && [$menu index active] ne "none"} {
        $menu postcascade active
    }
}

proc ::tk::MenuButtonDown {menu} {
    if {[winfo viewable $menu]} {
        $menu postcascade active
        MenuHoldChain $menu
    }
}

# Has the start of a menu's chain take the grab. Unless that is a menubutton, the chain begins now if it has not yet.
proc ::tk::MenuHoldChain {menu} {
    variable Priv
    set button $Priv(postedMb)
    if {$button ne "" && [winfo viewable $button]} {
        grab -global $button
        return
    }
    set root [MenuRoot $menu]
    if {$Priv(menuBar) eq ""} {
        MenuBeginChain $root
    }
    MenuGrab $root
}

proc ::tk::MenuBeginChain {root} {
    variable Priv
    set Priv(menuBar) $root
    if {[MenuIsBar $root]} {
        BorrowOption $root -cursor arrow
    }
    if {[$root type active] eq "cascade"} {
        set Priv(menuActivated) 1
    }
}

# Grabs even if the grab is held already: that ends the button's own grab, so the other menus see the drag.
proc ::tk::MenuGrab {menu} {
    if {[grab current $menu] ne $menu} {
        SaveGrabInfo $menu
    }
    grab -global $menu
}

# Acts on the active entry, for a key or for the release of a mouse button.
proc ::tk::MenuInvoke {w buttonRelease} {
    variable Priv
    if {$buttonRelease && [MbIsEndOfClick $w]} {
        return
    }
    if {$buttonRelease && $Priv(window) eq ""} {
        $w postcascade none
        $w activate none
        event generate $w <<MenuSelect>>
        MenuUnpost $w
        return
    }
    set index [$w index active]
    set type [$w type active]
    if {$type eq "cascade"} {
        $w postcascade active
        MenuFirstEntry [$w entrycget active -menu]
    } elseif {$type eq "tearoff"} {
        TearOffMenu $w
        MenuUnpost $w
    } elseif {[MenuIsBar $w]} {
        $w postcascade none
        if {!$buttonRelease} {
            MenuActivate $w none
        }
        MenuUnpost $w
        uplevel #0 [list $w invoke $index]
    } elseif {$index ne "none" || $Priv(popup) eq "" || $Priv(menuBar) ne ""} {
        # A popup outlives only the release of the button that posted it.
        MenuUnpost $w
        uplevel #0 [list $w invoke $index]
    }
}

# Ends the chain that holds `menu`, which may be empty, and gives back the focus and the grab.
proc ::tk::MenuUnpost {menu} {
    variable Priv
    after cancel $Priv(menuTimer)
    unset -nocomplain Priv(menuActivated)
    catch {focus $Priv(focus)}
    set holders [list $menu $Priv(postedMb) $Priv(popup) $Priv(menuBar)]
    catch {MenuHideChain $menu}
    if {[winfo exists $Priv(menuBar)]} {
        ReturnOption $Priv(menuBar) -cursor
    }
    array set Priv {focus {} postedMb {} popup {} menuBar {} activeMenu {}}
    set grab [lindex [grab current] 0]
    if {$grab ne "" && ($grab in $holders || [IsMenu $grab])} {
        grab release $grab
    }
    RestoreOldGrab
}

proc ::tk::MenuHideChain {menu} {
    variable Priv
    if {$Priv(postedMb) ne ""} {
        ReturnOption $Priv(postedMb) -cursor
        ReturnOption $Priv(postedMb) -relief
        [$Priv(postedMb) cget -menu] unpost
    } elseif {$Priv(popup) ne ""} {
        $Priv(popup) unpost
    } elseif {[$menu cget -type] eq "normal"} {
        set root [MenuRoot $menu]
        while {$menu ne $root} {
            set menu [winfo parent $menu]
            MenuCollapse $menu
        }
        if {[$root cget -type] eq "normal"} {
            $root unpost
        }
    }
}

proc ::tk::SaveGrabInfo {w} {
    variable Priv
    set Priv(oldGrab) [grab current $w]
    if {$Priv(oldGrab) ne ""} {
        set Priv(grabStatus) [grab status $Priv(oldGrab)]
    }
}

# The window may have been destroyed or hidden by now.
proc ::tk::RestoreOldGrab {} {
    variable Priv
    if {$Priv(oldGrab) ne ""} {
        catch {grab set {*}[expr {$Priv(grabStatus) eq "global" ? "-global" : ""}] $Priv(oldGrab)}
        set Priv(oldGrab) ""
    }
}

# The index of the entry with exactly this label, or nothing.
proc ::tk::MenuFindName {menu s} {
    foreach index [MenuIndices $menu] {
        if {![catch {$menu entrycget $index -label} label] && $label eq $s} {
            return $index
        }
    }
}

proc ::tk::MenuIndices {menu} {
    set last [$menu index last]
    set indices {}
    for {set index 0} {$last ne "none" && $index <= $last} {incr index} {
        lappend indices $index
    }
    return $indices
}

# Posts a menu with its corner at a point, or with the given entry's corner there and that entry active.
proc ::tk::PostOverPoint {menu x y {entry {}}} {
    if {$entry eq ""} {
        $menu post $x $y
        return
    }
    $menu post $x $y $entry
    if {[MenuIsSelectable $menu $entry]} {
        MenuActivate $menu $entry
    }
}

proc ::tk_popup {menu x y {entry {}}} {
    variable ::tk::Priv
    if {$Priv(popup) ne "" || $Priv(postedMb) ne ""} {
        tk::MenuUnpost ""
    }
    tk::PostOverPoint $menu $x $y $entry
    if {[winfo exists $menu] && [winfo viewable $menu]} {
        tk::MenuGrab $menu
        array set Priv [list popup $menu window $menu menuActivated 1]
        tk_menuSetFocus $menu
    }
}
