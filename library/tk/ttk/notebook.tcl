# Class bindings for notebooks, and the keys with which enableTraversal lets a whole toplevel turn their pages.

namespace eval ::ttk::notebook {
    # For each toplevel, its notebooks that have traversal enabled.
    variable TLNotebooks

    variable CycleKeys {Control-Tab 1 Control-Shift-Tab -1 Control-ISO_Left_Tab -1}
}

bind TNotebook <Button-1> {ttk::notebook::Press %W %x %y}
bind TNotebook <Destroy> {ttk::notebook::Cleanup %W}
apply {{} {
    foreach {key step} [list Right 1 Left -1 {*}$::ttk::notebook::CycleKeys] {
        bind TNotebook <$key> "ttk::notebook::CycleTab %W $step; break"
    }
}}

proc ::ttk::notebook::Press {w x y} {
    if {[set tab [$w index @$x,$y]] ne ""} {
        ActivateTab $w $tab
    }
}

# Selects a tab as a user does. The focus goes into a page that is new, unless the row of tabs has it.
proc ::ttk::notebook::ActivateTab {w tab} {
    set before [$w select]
    $w select $tab
    if {[focus] eq $w} {
        return
    }
    set target {}
    if {[$w select] ne $before} {
        # Only windows that are mapped take the focus.
        update idletasks
        set target [ttk::focusFirst [$w select]]
    }
    if {$target eq ""} {
        focus $w
    } else {
        ttk::traverseTo $target
    }
}

# Goes so many tabs on, and then further in that direction to the first that can be selected.
proc ::ttk::notebook::CycleTab {w dir} {
    set current [$w index current]
    if {$current eq ""} {
        return
    }
    set count [$w index end]
    for {set tab [expr {$current + $dir}]} {$tab % $count != $current} {incr tab [expr {$dir > 0 ? 1 : -1}]} {
        if {[$w tab [expr {$tab % $count}] -state] eq "normal"} {
            ActivateTab $w [expr {$tab % $count}]
            return
        }
    }
}

proc ::ttk::notebook::enableTraversal {nb} {
    variable TLNotebooks
    variable CycleKeys
    set top [winfo toplevel $nb]
    if {![info exists TLNotebooks($top)]} {
        foreach {key step} [list Control-Next 1 Control-Prior -1 {*}$CycleKeys] {
            bind $top <$key> "+ttk::notebook::TLCycleTab %W $step"
        }
        bind $top <Alt-Key> +[list ttk::notebook::MnemonicActivation [string map {% %%} $top] %K]
        bind $top <Destroy> {+ttk::notebook::TLCleanup %W}
    }
    lappend TLNotebooks($top) $nb
}

# The notebooks with traversal in a window's toplevel.
proc ::ttk::notebook::Traversable {w} {
    variable TLNotebooks
    set top [winfo toplevel $w]
    if {[info exists TLNotebooks($top)]} {
        return $TLNotebooks($top)
    }
}

proc ::ttk::notebook::Cleanup {nb} {
    variable TLNotebooks
    if {$nb in [Traversable $nb]} {
        set TLNotebooks([winfo toplevel $nb]) [lsearch -all -inline -exact -not [Traversable $nb] $nb]
    }
}

proc ::ttk::notebook::TLCleanup {w} {
    variable TLNotebooks
    unset -nocomplain TLNotebooks($w)
}

# The innermost of those that is a window or lies around it, if there is one.
proc ::ttk::notebook::EnclosingNotebook {w} {
    set notebooks [Traversable $w]
    while {$w ne "" && $w ni $notebooks} {
        set w [winfo parent $w]
    }
    return $w
}

proc ::ttk::notebook::TLCycleTab {w dir} {
    if {[set nb [EnclosingNotebook $w]] ne ""} {
        CycleTab $nb $dir
        return -code break
    }
}

# The page whose tab has that letter underlined, if there is one.
proc ::ttk::notebook::MnemonicTab {nb key} {
    foreach page [$nb tabs] {
        set letter [string index [$nb tab $page -text] [$nb tab $page -underline]]
        if {$letter ne "" && [string equal -nocase $letter $key]} {
            return $page
        }
    }
}

proc ::ttk::notebook::MnemonicActivation {top key} {
    foreach nb [Traversable $top] {
        if {[set page [MnemonicTab $nb $key]] ne ""} {
            ActivateTab $nb $page
            return -code break
        }
    }
}
