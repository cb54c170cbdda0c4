# The `history` command.

namespace eval ::tcl {
    # `events` holds the latest `keep` events at most, and the last of them is number `count`.
    variable history
    if {![array exists history]} {
        array set history {events {} count 0 keep 20}
    }

    namespace ensemble create -command ::tcl::history -map {
        add HistAdd change HistChange clear HistClear event HistEvent
        info HistInfo keep HistKeep nextid HistNextID redo HistRedo
    }
}

proc ::history {args} {
    if {[llength $args] == 0} {
        set args info
    }
    tailcall apply {words {tailcall history {*}$words} ::tcl} $args
}

proc ::tcl::HistAdd {event {exec {}}} {
    variable history
    if {$exec ne "" && [string first $exec exec] != 0} {
        return -code error "bad argument \"$exec\": should be \"exec\""
    }
    if {[string trim $event] eq ""} {
        return
    }
    incr history(count)
    lappend history(events) $event
    HistKeep $history(keep)
    if {$exec ne ""} {
        tailcall uplevel #0 $event
    }
}

proc ::tcl::HistChange {newValue {event 0}} {
    variable history
    set position [HistIndex $event]
    if {$position >= 0} {
        lset history(events) $position $newValue
    }
    return $newValue
}

proc ::tcl::HistClear {} {
    variable history
    array set history {events {} count 0}
}

proc ::tcl::HistEvent {{event -1}} {
    variable history
    lindex $history(events) [HistIndex $event]
}

proc ::tcl::HistInfo {{count {}}} {
    variable history
    if {$count eq ""} {
        set count $history(keep)
    } elseif {![string is integer -strict $count]} {
        return -code error "bad integer \"$count\""
    }
    set events [lrange $history(events) end-[expr {$count - 1}] end]
    set number [expr {$history(count) - [llength $events]}]
    join [lmap event $events {
        format "%6d  %s" [incr number] [string map {\n \n\t} [string trimright $event " \n"]]
    }] \n
}

proc ::tcl::HistKeep {{count {}}} {
    variable history
    if {[llength [info level 0]] > 1} {
        if {![string is integer -strict $count] || $count < 0} {
            return -code error "illegal keep count \"$count\""
        }
        set history(keep) $count
        set history(events) [lrange $history(events) end-[expr {$count - 1}] end]
    }
    return $history(keep)
}

proc ::tcl::HistNextID {} {
    variable history
    expr {$history(count) + 1}
}

proc ::tcl::HistRedo {{event -1}} {
    variable history
    set position [HistIndex $event]
    if {$position == [llength $history(events)] - 1} {
        return -code error "cannot redo the current event"
    }
    set script [lindex $history(events) $position]
    HistChange $script
    tailcall uplevel #0 $script
}

# Where an event stands in the list. That is below zero if it is within the limit but was dropped under a lower one.
proc ::tcl::HistIndex {event} {
    variable history
    set last [expr {[llength $history(events)] - 1}]
    if {![string is integer -strict $event]} {
        for {set position [expr {$last - 1}]} {$position >= 0} {incr position -1} {
            if {[string match $event* [lindex $history(events) $position]]} {
                return $position
            }
        }
        return -code error "no event matches \"$event\""
    }
    set age [expr {$event > 0 ? $history(count) - $event : -$event}]
    if {$age >= $history(keep)} {
        return -code error "event \"$event\" is too far in the past"
    }
    if {$age < 0} {
        return -code error "event \"$event\" hasn't occured yet"
    }
    expr {$last - $age}
}
