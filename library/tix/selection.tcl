# Choosing entries of an HList or a TList with the mouse and keys. The two widgets have the same subcommands for
# this, and differ in how they find an entry, which each one's file defines as tix::<class>At.

namespace eval ::tix {
    # The gesture under way: `kind` (select, toggle, indicator or none), the entry `last` under the pointer, the
    # `pointer` itself and the `timer` that scrolls, and for the keys the `pivot` from which Shift extends.
    variable gesture {kind none last {} pointer {0 0} timer {} pivot {}}
}

proc tix::bindScrolling {class} {
    foreach {modifier view} {{} yview Shift- xview} {
        bind $class <${modifier}MouseWheel> "%W $view scroll \[tk::WheelUnits %D\] units"
        bind $class <${modifier}Button-4> "%W $view scroll -3 units"
        bind $class <${modifier}Button-5> "%W $view scroll 3 units"
    }
    bind $class <Prior> {%W yview scroll -1 pages}
    bind $class <Next> {%W yview scroll 1 pages}
    bind $class <B1-Enter> {tix::stopScanning}
}

proc tix::bindSelection {class} {
    bindScrolling $class
    tixBind $class <ButtonPress-1> {tix::press %W %x %y plain}
    tixBind $class <Shift-ButtonPress-1> {tix::press %W %x %y extend}
    tixBind $class <Control-ButtonPress-1> {tix::press %W %x %y toggle}
    tixBind $class <Double-ButtonPress-1> {tix::press %W %x %y invoke}
    tixBind $class <B1-Motion> {tix::drag %W %x %y}
    tixBind $class <B1-Leave> {tix::scanFrom %W %x %y tix::drag}
    tixBind $class <ButtonRelease-1> {tix::release %W %x %y}
    tixBind $class <space> {tix::chooseAnchor %W -browsecmd}
    tixBind $class <Return> {tix::chooseAnchor %W -command}
}

proc tix::report {w option args} {
    if {[winfo exists $w] && [$w cget $option] ne ""} {
        tixEvalCmdBinding $w [$w cget $option] {} {*}$args
    }
}

proc tix::isUsable {w entry} {
    expr {
        $entry ne "" && [$w entrycget $entry -state] ne "disabled"
        && ([winfo class $w] eq "TixHList" || [$w cget -state] ne "disabled")
    }
}

proc tix::selectsMany {w} {
    expr {[$w cget -selectmode] in {multiple extended}}
}

proc tix::selectOnly {w args} {
    $w selection clear
    $w selection set {*}$args
}

proc tix::takeFocus {w} {
    if {[$w cget -takefocus] ne "0"} {
        focus $w
    }
}

proc tix::press {w x y manner} {
    variable gesture
    set entry [[winfo class $w]At $w $x $y]
    set gesture [dict replace $gesture kind none last $entry pivot {}]
    takeFocus $w
    if {[winfo class $w] eq "TixHList" && [pressIndicator $w $x $y]} return
    if {![isUsable $w $entry]} return
    set mode [$w cget -selectmode]
    if {$manner eq "invoke"} {
        $w anchor set $entry
        $w selection set $entry
        report $w -command $entry
        return
    }
    dict set gesture kind select
    if {$manner eq "toggle" && $mode eq "extended"} {
        dict set gesture kind toggle
        $w anchor set $entry
        $w selection [expr {[$w selection includes $entry] ? "clear" : "set"}] $entry
    } elseif {$manner eq "extend" && [selectsMany $w] && [$w info anchor] ne ""} {
        selectOnly $w [$w info anchor] $entry
    } else {
        $w anchor set $entry
        if {$mode eq "single"} return
        selectOnly $w $entry
    }
    report $w -browsecmd $entry
}

proc tix::drag {w x y} {
    variable gesture
    dict set gesture pointer [list $x $y]
    set kind [dict get $gesture kind]
    if {$kind eq "indicator"} {
        return [dragIndicator $w $x $y]
    }
    if {$kind eq "select" && [$w cget -selectmode] eq "dragdrop" && [winfo class $w] eq "TixHList"} {
        return [carry $w $x $y]
    }
    set entry [[winfo class $w]At $w $x $y]
    if {$kind ne "select" || $entry eq [dict get $gesture last] || ![isUsable $w $entry]} return
    dict set gesture last $entry
    if {![selectsMany $w] || [$w info anchor] eq ""} {
        $w anchor set $entry
    }
    if {[$w cget -selectmode] ne "single"} {
        selectOnly $w [$w info anchor] $entry
        report $w -browsecmd $entry
    }
}

proc tix::release {w x y} {
    variable gesture
    stopScanning
    set kind [dict get $gesture kind]
    dict set gesture kind none
    if {$kind eq "indicator"} {
        return [releaseIndicator $w $x $y]
    }
    if {[dict exists $gesture target]} {
        return [drop $w]
    }
    set anchor [$w info anchor]
    if {$kind eq "none" || $anchor eq ""} return
    if {[$w cget -selectmode] eq "single"} {
        selectOnly $w $anchor
    }
    report $w -browsecmd $anchor
}

# Scrolls for as long as the pointer is dragged outside a widget, and has `follow` move the selection along.
proc tix::scanFrom {w x y follow} {
    variable gesture
    stopScanning
    dict set gesture pointer [list $x $y]
    keepScanning $w $follow
}

proc tix::keepScanning {w follow} {
    variable gesture
    if {![winfo exists $w] || [dict get $gesture kind] ne "select" || [$w cget -selectmode] eq "dragdrop"} return
    lassign [dict get $gesture pointer] x y
    $w xview scroll [expr {($x >= [winfo width $w]) - ($x < 0)}] units
    $w yview scroll [expr {($y >= [winfo height $w]) - ($y < 0)}] units
    dict set gesture timer [after 50 [list tix::keepScanning $w $follow]]
    $follow $w $x $y
}

proc tix::stopScanning {} {
    variable gesture
    after cancel [dict get $gesture timer]
}

# Moves the anchor for a key. The selection follows, except in single mode.
proc tix::moveAnchor {w entry {extends 0}} {
    variable gesture
    if {![isUsable $w $entry]} return
    lassign [dict get $gesture pivot] owner pivot
    if {!$extends || ![selectsMany $w]} {
        set pivot $entry
    } elseif {$owner ne $w || [catch {$w entrycget $pivot -state}]} {
        set pivot [expr {[$w info anchor] eq "" ? $entry : [$w info anchor]}]
    }
    dict set gesture pivot [list $w $pivot]
    $w anchor set $entry
    $w see $entry
    if {[$w cget -selectmode] ne "single"} {
        selectOnly $w $pivot $entry
        report $w -browsecmd $entry
    }
}

proc tix::chooseAnchor {w option} {
    set entry [$w info anchor]
    if {![isUsable $w $entry]} return
    if {![selectsMany $w]} {
        selectOnly $w $entry
    }
    report $w $option $entry
}
