# Finding and moving through menus with the keyboard.

# In a menubar the entries run sideways, so the two pairs of arrows swap their meanings.
proc ::tk::MenuUpArrow {menu} {
    if {[MenuIsBar $menu]} {MenuNextMenu $menu left} else {MenuNextEntry $menu -1}
}

proc ::tk::MenuDownArrow {menu} {
    if {[MenuIsBar $menu]} {MenuNextMenu $menu right} else {MenuNextEntry $menu 1}
}

proc ::tk::MenuLeftArrow {menu} {
    if {[MenuIsBar $menu]} {MenuNextEntry $menu -1} else {MenuNextMenu $menu left}
}

proc ::tk::MenuRightArrow {menu} {
    if {[MenuIsBar $menu]} {MenuNextEntry $menu 1} else {MenuNextMenu $menu right}
}

# Closes a submenu, or the whole chain if this menu is the first that dropped down.
proc ::tk::MenuEscape {menu} {
    set parent [winfo parent $menu]
    if {[IsMenu $parent] && ![MenuIsBar $parent] && [MenuRoot $menu] ne $menu} {
        MenuNextMenu $menu left
    } else {
        MenuUnpost $menu
    }
}

proc ::tk::MenuIsSelectable {menu index} {
    expr {![catch {$menu entrycget $index -state} state] && $state ne "disabled"}
}

# Activates an entry. In a menubar that also drops its menu down.
proc ::tk::MenuGoTo {menu index} {
    MenuActivate $menu $index
    if {[MenuIsBar $menu] && [set submenu [MenuCascade $menu $index]] ne ""} {
        $menu postcascade $index
        MenuFirstEntry $submenu
    }
}

# Takes the focus, and activates the first entry that can be chosen unless one is active already.
proc ::tk::MenuFirstEntry {menu} {
    if {![winfo exists $menu]} {
        return
    }
    tk_menuSetFocus $menu
    if {[$menu index active] ne "none"} {
        return
    }
    foreach index [MenuIndices $menu] {
        if {[MenuIsSelectable $menu $index] && [$menu type $index] ne "tearoff"} {
            MenuGoTo $menu $index
            return
        }
    }
}

# The elements of a ring in the order in which a walk from position `start` meets them, ending with that one.
proc ::tk::RingFrom {elements start step} {
    if {$step < 0} {
        set elements [lreverse $elements]
        set start [expr {[llength $elements] - 1 - $start}]
    }
    concat [lrange $elements $start+1 end] [lrange $elements 0 $start]
}

proc ::tk::MenuNextEntry {menu count} {
    set indices [MenuIndices $menu]
    set active [$menu index active]
    if {$active ne "none"} {
        set indices [lrange [RingFrom $indices $active $count] 0 end-1]
    } elseif {$count < 0} {
        set indices [RingFrom $indices 1 $count]
    }
    foreach index $indices {
        if {[MenuIsSelectable $menu $index] && ([$menu type $index] ne "tearoff" || [$menu cget -type] eq "normal")} {
            MenuGoTo $menu $index
            return
        }
    }
}

# Goes into or out of a submenu where there is one, and otherwise to the neighbouring pull-down menu.
proc ::tk::MenuNextMenu {menu direction} {
    set step [expr {$direction eq "right" ? 1 : -1}]
    set parent [winfo parent $menu]
    set root [MenuRoot $menu]
    if {$step > 0 && [$menu type active] eq "cascade"} {
        $menu postcascade active
        MenuFirstEntry [$menu entrycget active -menu]
    } elseif {$step < 0 && $root ne $menu && ![MenuIsBar $parent]} {
        MenuActivate $menu none
        tk_menuSetFocus $parent
        $parent postcascade none
    } elseif {$root ne $menu && [MenuIsBar $root]} {
        tk_menuSetFocus $root
        $root postcascade none
        MenuNextEntry $root $step
    } else {
        MbNext $step
    }
}

# Posts the next sibling of the posted menubutton that has something to show.
proc ::tk::MbNext {step} {
    variable Priv
    if {![winfo exists $Priv(postedMb)]} {
        return
    }
    set siblings [winfo children [winfo parent $Priv(postedMb)]]
    foreach w [RingFrom $siblings [lsearch -exact $siblings $Priv(postedMb)] $step] {
        if {[winfo class $w] eq "Menubutton" && [IsEnabled $w] && [winfo exists [$w cget -menu]]
                && [[$w cget -menu] index last] ne "none"} {
            MbOpen $w
            return
        }
    }
}

# Whether `char` is the underlined letter of a text, in either case. An empty one matches anything.
proc ::tk::IsMnemonic {char text underline} {
    expr {$char eq "" || [string equal -nocase $char [string index $text $underline]]}
}

# The first entry that can be chosen and has this mnemonic, or nothing.
proc ::tk::MenuFindMnemonic {menu char} {
    foreach index [MenuIndices $menu] {
        if {![catch {$menu entrycget $index -label} label] && [MenuIsSelectable $menu $index]
                && [IsMnemonic $char $label [$menu entrycget $index -underline]]} {
            return $index
        }
    }
}

# The menubar or menubutton in a window that answers to a mnemonic, or nothing. A menubar comes first.
proc ::tk::MenuFind {w char} {
    set others {}
    foreach child [winfo children $w] {
        if {[winfo toplevel $child] ne [winfo toplevel $w]} {
            continue
        }
        if {[IsMenu $child] && [MenuFindMnemonic $child $char] ne ""} {
            return $child
        }
        lappend others $child
    }
    foreach child $others {
        if {[winfo class $child] ne "Menubutton"} {
            if {[set found [MenuFind $child $char]] ne ""} {
                return $found
            }
        } elseif {[IsEnabled $child] && [IsMnemonic $char [$child cget -text] [$child cget -underline]]} {
            return $child
        }
    }
}

# Starts a chain from the keyboard at what MenuFind gives for `char`.
proc ::tk::MenuOpenByKey {w char} {
    variable Priv
    set found [MenuFind [winfo toplevel $w] $char]
    if {$found eq ""} {
        return
    }
    if {![IsMenu $found]} {
        MbOpen $found
        return
    }
    tk_menuSetFocus $found
    set Priv(window) $found
    if {[winfo viewable $found]} {
        MenuGrab $found
    }
    if {$char eq ""} {
        MenuFirstEntry $found
    } else {
        TraverseWithinMenu $found $char
    }
}

proc ::tk::FirstMenu {w} {
    if {[winfo exists $w]} {
        MenuOpenByKey $w ""
    }
}

proc ::tk::TraverseToMenu {w char} {
    variable Priv
    if {$char eq "" || ![winfo exists $w]} {
        return
    }
    while {[IsMenu $w] && ![MenuIsBar $w]} {
        if {$Priv(postedMb) eq ""} {
            return
        }
        set w [winfo parent $w]
    }
    MenuOpenByKey $w $char
}

proc ::tk::TraverseWithinMenu {w char} {
    if {$char eq "" || [set index [MenuFindMnemonic $w $char]] eq ""} {
        return
    }
    if {[$w type $index] eq "cascade"} {
        $w activate $index
        $w postcascade active
        event generate $w <<MenuSelect>>
        MenuFirstEntry [$w entrycget $index -menu]
    } else {
        MenuUnpost $w
        uplevel #0 [list $w invoke $index]
    }
}
