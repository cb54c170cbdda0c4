# Keyboard traversal. The order is that of a walk through a toplevel's tree: parents first, siblings as stacked.

proc ::tk_focusNext {w} {
    ::tk::FirstFocusable $w [::tk::TraversalAfter $w]
}

proc ::tk_focusPrev {w} {
    ::tk::FirstFocusable $w [lreverse [::tk::TraversalAfter $w]]
}

# A window and its descendants within its toplevel, in order.
proc ::tk::TraversalOrder {w} {
    set order [list $w]
    foreach child [winfo children $w] {
        if {[winfo toplevel $child] ne $child} {
            lappend order {*}[TraversalOrder $child]
        }
    }
    return $order
}

# The other windows of a window's toplevel, going round from the one after it.
proc ::tk::TraversalAfter {w} {
    set order [TraversalOrder [winfo toplevel $w]]
    set index [lsearch -exact $order $w]
    concat [lrange $order $index+1 end] [lrange $order 0 $index-1]
}

proc ::tk::FirstFocusable {fallback windows} {
    foreach window $windows {
        if {[FocusOK $window]} {
            return $window
        }
    }
    return $fallback
}

# Whether traversal stops at a window. -takefocus decides, if it is 0, 1 or a command that answers. Otherwise the
# window must be enabled, and it or its class must have a binding for keys or the focus.
proc ::tk::FocusOK {w} {
    if {![catch {$w cget -takefocus} rule] && $rule ne ""} {
        if {$rule == 0} {
            return 0
        }
        if {$rule == 1} {
            return [winfo viewable $w]
        }
        set answer [uplevel #0 $rule [list $w]]
        if {$answer ne ""} {
            return $answer
        }
    }
    if {![winfo viewable $w] || (![catch {$w cget -state} state] && $state eq "disabled")} {
        return 0
    }
    regexp {Key|Focus} [list [bind $w] [bind [winfo class $w]]]
}

proc ::tk_focusFollowsMouse {} {
    bind all <Enter> {+
        if {"%d" in {NotifyAncestor NotifyNonlinear NotifyInferior} && [tk::FocusOK %W]} {
            focus %W
        }
    }
}
