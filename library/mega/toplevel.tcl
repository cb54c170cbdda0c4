# The base of megawidgets that are windows of their own. One starts withdrawn; show displays it, and activate runs it as
# a modal dialog. Activations nest, and each gives the grab and the focus back to where it found them.

namespace eval ::mega {
    # What deactivate has handed to activate, by window. It is kept here because the widget may be gone by then.
    variable Results
}

mega::Class create ::mega::Toplevel {
    superclass Archetype
    variable Active Placed Scope

    option -title {} -changed ShowTitle
    option -master {}
    option -activatecommand {}
    option -deactivatecommand {}
    option -deletecommand {}

    method HullCreator {} {
        return toplevel
    }

    method Build {} {
        next
        set Active [set Placed 0]
        wm withdraw $win
        wm protocol $win WM_DELETE_WINDOW [my Callback Close]
    }

    destructor {
        if {[info exists Active] && $Active} {
            set ::mega::Results($win) {}
        }
        next
    }

    method show {args} {
        my Place [dict get [mega::Flags {-geometry centerscreenfirst} $args] -geometry]
        wm deiconify $win
        raise $win
    }

    method withdraw {} {
        wm withdraw $win
    }

    method active {} {
        return $Active
    }

    method activate {args} {
        set flags [mega::Flags {-geometry centerscreenfirst -global 0} $args]
        if {$Active} {
            throw {MEGA ACTIVE} "\"$win\" is already active"
        }
        set Scope [expr {[dict get $flags -global] ? "-global" : ""}]
        set restore [mega::SaveGrabAndFocus $win]
        set result ::mega::Results($win)
        my show -geometry [dict get $flags -geometry]
        set Active 1
        try {
            my Grab
            focus [my InitialFocus]
            my Run -activatecommand
            if {![info exists $result]} {
                vwait $result
            }
            return [set $result]
        } finally {
            mega::CallIfAlive [namespace current]::my Release
            unset -nocomplain $result
            {*}$restore
        }
    }

    method deactivate {{result {}}} {
        if {$Active} {
            my Release
            set ::mega::Results($win) $result
            my Run -deactivatecommand
        }
        return
    }

    # The window that has the focus when an activation begins.
    method InitialFocus {} {
        return $win
    }

    # Answers the window manager's close button.
    method Close {} {
        if {$options(-deletecommand) ne ""} {
            my Run -deletecommand
        } elseif {$Active} {
            my deactivate
        } else {
            destroy $win
        }
    }

    method ShowTitle {} {
        wm title $win [mega::Either $options(-title) [winfo name $win]]
    }

    # A grab fails until the window is on the screen, and while another program holds the pointer.
    method Grab {} {
        try {
            grab set {*}$Scope $win
        } trap {TK GRAB} {} {
            my Schedule 50 Grab
        }
    }

    method Release {} {
        if {$Active} {
            set Active 0
            my Cancel Grab
            grab release $win
            wm withdraw $win
        }
    }

    method Place {geometry} {
        set master $options(-master)
        if {$master eq "parent"} {
            set master [winfo parent $win]
        }
        # The transient of a hidden window is hidden too.
        wm transient $win [expr {$master ne "" && [winfo viewable $master] ? [winfo toplevel $master] : ""}]
        switch -glob -- $geometry {
            centerscreenalways {my Center {}}
            centerscreenfirst {if {!$Placed} {my Center {}}}
            centermaster {my Center [wm transient $win]}
            first* {if {!$Placed} {wm geometry $win [string range $geometry 5 end]}}
            default {wm geometry $win $geometry}
        }
        set Placed 1
    }

    # Centres the window on another, or on the screen.
    method Center {over} {
        update idletasks
        set position {}
        foreach {corner size} {rootx width rooty height} {
            set room [expr {[winfo screen$size $win] - [winfo req$size $win]}]
            set start [expr {
                $over eq "" ? $room / 2 : [winfo $corner $over] + ([winfo $size $over] - [winfo req$size $win]) / 2
            }]
            append position + [expr {max(0, min($start, $room))}]
        }
        wm geometry $win $position
    }
}

# Gives a command that puts the grab and the focus back as they are now.
proc ::mega::SaveGrabAndFocus {window} {
    set grab [grab current $window]
    set scope [expr {$grab ne "" && [grab status $grab] eq "global" ? "-global" : ""}]
    list ::mega::RestoreGrabAndFocus $grab $scope [focus -displayof $window]
}

proc ::mega::RestoreGrabAndFocus {grab scope focus} {
    # The application may have ended meanwhile.
    catch {
        if {[winfo exists $grab] && [winfo viewable $grab]} {
            grab set {*}$scope $grab
        }
        if {[winfo exists $focus]} {
            focus $focus
        }
    }
}
