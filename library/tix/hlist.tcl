# Class bindings for HLists, beyond those in selection.tcl: the keys that walk the tree, indicators, and dragging.

tix::bindSelection TixHList
tixBind TixHList <Up> {tix::moveAnchor %W [tix::neighbour %W prev]}
tixBind TixHList <Down> {tix::moveAnchor %W [tix::neighbour %W next]}
tixBind TixHList <Shift-Up> {tix::moveAnchor %W [tix::neighbour %W prev] 1}
tixBind TixHList <Shift-Down> {tix::moveAnchor %W [tix::neighbour %W next] 1}
tixBind TixHList <Left> {tix::moveAnchor %W [tix::usableAncestor %W]}
tixBind TixHList <Right> {tix::moveAnchor %W [tix::neighbour %W next]}
bind TixHList <Home> {%W xview moveto 0}
bind TixHList <End> {%W xview moveto 1}
bind TixHList <Control-Home> {%W yview moveto 0}
bind TixHList <Control-End> {%W yview moveto 1}

proc tix::TixHListAt {w x y} {
    $w nearest $y
}

proc tix::isShown {w entry} {
    for {} {$entry ne ""} {set entry [$w info parent $entry]} {
        if {[$w info hidden $entry]} {
            return 0
        }
    }
    return 1
}

# The nearest entry above or below the anchor that can be chosen. Without an anchor, it is the first in view.
proc tix::neighbour {w direction} {
    set entry [$w info anchor]
    if {$entry eq ""} {
        set entry [$w nearest 0]
        set direction next
    } else {
        set entry [$w info $direction $entry]
    }
    while {$entry ne "" && !([isShown $w $entry] && [isUsable $w $entry])} {
        set entry [$w info $direction $entry]
    }
    return $entry
}

proc tix::usableAncestor {w} {
    set entry [$w info anchor]
    while {$entry ne ""} {
        set entry [$w info parent $entry]
        if {[isUsable $w $entry]} break
    }
    return $entry
}

# An indicator works like a button. Its -indicatorcmd sees the events <Arm>, <Disarm> and <Activate>.
proc tix::signalIndicator {w stage} {
    variable gesture
    set entry [dict get $gesture last]
    dict set gesture isArmed [expr {$stage eq "Arm"}]
    if {[$w info exists $entry]} {
        during [dict replace $::tix::event type <$stage>] [list tix::report $w -indicatorcmd $entry]
    }
}

proc tix::isOnIndicator {w x y} {
    variable gesture
    expr {[lrange [$w info item $x $y] 0 1] eq [list [dict get $gesture last] indicator]}
}

proc tix::pressIndicator {w x y} {
    variable gesture
    if {![isOnIndicator $w $x $y]} {
        return 0
    }
    dict set gesture kind indicator
    signalIndicator $w Arm
    return 1
}

proc tix::dragIndicator {w x y} {
    variable gesture
    set isOn [isOnIndicator $w $x $y]
    if {$isOn != [dict get $gesture isArmed]} {
        signalIndicator $w [expr {$isOn ? "Arm" : "Disarm"}]
    }
}

proc tix::releaseIndicator {w x y} {
    variable gesture
    set entry [dict get $gesture last]
    if {![isOnIndicator $w $x $y]} {
        return [dragIndicator $w $x $y]
    }
    if {[isUsable $w $entry]} {
        $w anchor set $entry
        selectOnly $w $entry
    }
    signalIndicator $w Activate
}

# In dragdrop mode, the entry that was pressed is carried to any HList in that mode. The gesture's `target` is the
# one under the pointer, and its `cargo` is what the source's -dragcmd makes of the entry.
proc tix::carry {w x y} {
    variable gesture
    set entry [dict get $gesture last]
    if {![dict exists $gesture target]} {
        $w dragsite set $entry
        set cargo [expr {[$w cget -dragcmd] eq "" ? $entry : [report $w -dragcmd $entry]}]
        set gesture [dict replace $gesture target {} cargo $cargo cursor [$w cget -cursor]]
        $w configure -cursor hand2
    }
    catch {[dict get $gesture target] dropsite clear}
    set rootY [expr {[winfo rooty $w] + $y}]
    set target [winfo containing -displayof $w [expr {[winfo rootx $w] + $x}] $rootY]
    if {$target eq "" || [winfo class $target] ne "TixHList" || [$target cget -selectmode] ne "dragdrop"} {
        set target {}
    } elseif {[set site [$target nearest [expr {$rootY - [winfo rooty $target]}]]] ne ""} {
        $target dropsite set $site
    }
    dict set gesture target $target
}

proc tix::drop {w} {
    variable gesture
    set target [dict get $gesture target]
    dict unset gesture target
    $w dragsite clear
    $w configure -cursor [dict get $gesture cursor]
    if {[winfo exists $target]} {
        set site [$target info dropsite]
        $target dropsite clear
        report $target -dropcmd $site [dict get $gesture cargo]
    }
}
