# Class bindings for Grids, and editing a cell in place.

tix::bindScrolling TixGrid
tixBind TixGrid <ButtonPress-1> {tix::pressCell %W %x %y plain}
tixBind TixGrid <Shift-ButtonPress-1> {tix::pressCell %W %x %y extend}
tixBind TixGrid <Control-ButtonPress-1> {tix::pressCell %W %x %y toggle}
tixBind TixGrid <B1-Motion> {tix::dragCell %W %x %y}
tixBind TixGrid <B1-Leave> {tix::scanFrom %W %x %y tix::dragCell}
tixBind TixGrid <ButtonRelease-1> {tix::releaseCell %W}
tixBind TixGrid <Up> {tix::stepCell %W 0 -1}
tixBind TixGrid <Down> {tix::stepCell %W 0 1}
tixBind TixGrid <Left> {tix::stepCell %W -1 0}
tixBind TixGrid <Right> {tix::stepCell %W 1 0}
tixBind TixGrid <Return> {tix::editAnchor %W}
tixBind TixGrid <space> {tix::editAnchor %W}

proc tix::selectCells {w from to} {
    $w selection clear 0 0 max max
    $w selection set {*}$from {*}$to
}

proc tix::pressCell {w x y manner} {
    variable gesture
    dict set gesture kind none
    set cell [$w nearest $x $y]
    if {$cell eq "" || [$w cget -state] eq "disabled"} return
    takeFocus $w
    $w edit apply
    set gesture [dict replace $gesture kind select last $cell]
    if {$manner eq "extend" && [selectsMany $w] && [$w anchor get] ne {-1 -1}} {
        return [selectCells $w [$w anchor get] $cell]
    }
    $w anchor set {*}$cell
    if {$manner eq "toggle" && [$w cget -selectmode] eq "extended"} {
        $w selection toggle {*}$cell
        dict set gesture last {}
    } else {
        selectCells $w $cell $cell
    }
}

proc tix::dragCell {w x y} {
    variable gesture
    dict set gesture pointer [list $x $y]
    if {[dict get $gesture kind] ne "select"} return
    set cell [$w nearest $x $y]
    dict set gesture last $cell
    if {[selectsMany $w]} {
        $w selection adjust {*}[$w anchor get] {*}$cell
    } else {
        $w anchor set {*}$cell
        selectCells $w $cell $cell
    }
}

proc tix::releaseCell {w} {
    variable gesture
    stopScanning
    set isClick [expr {[dict get $gesture kind] eq "select" && [dict get $gesture last] eq [$w anchor get]}]
    dict set gesture kind none
    if {$isClick} {
        editAnchor $w
    }
}

proc tix::stepCell {w across down} {
    if {[$w cget -state] eq "disabled"} return
    lassign [$w anchor get] x y
    set margins [list [$w cget -leftmargin] [$w cget -topmargin]]
    set cell [lmap at [list [incr x $across] [incr y $down]] least $margins most [$w index max max] {
        clamp $at $least $most
    }]
    $w anchor set {*}$cell
    selectCells $w $cell $cell
    $w see {*}$cell
}

proc tix::editAnchor {w} {
    if {[$w cget -state] ne "disabled" && [$w anchor get] ne {-1 -1}} {
        $w edit set {*}[$w anchor get]
    }
}

# `edit set` and `edit apply` call these two.
proc tixGrid:EditCell {w x y} {
    $w edit apply
    if {![tixGetBoolean -nocomplain [tix::report $w -editnotifycmd $x $y]]} return
    set editor $w.tixpriv__edit
    if {![winfo exists $editor]} {
        tixFloatEntry $editor -bd 0
    }
    $w see $x $y
    update idletasks
    set text {}
    catch {set text [$w entrycget $x $y -text]}
    $editor subwidget entry configure -font [$w cget -font]
    $editor configure -value $text -command [list tix::storeCell $w $x $y]
    if {[set area [$w info bbox $x $y]] ne ""} {
        $editor post {*}$area
    }
}

proc tixGrid:EditApply {w} {
    if {[winfo exists $w.tixpriv__edit]} {
        $w.tixpriv__edit invoke
    }
}

proc tix::storeCell {w x y text} {
    if {[catch {$w entryconfigure $x $y -text $text}]} {
        $w set $x $y -itemtype text -text $text
    }
    report $w -editdonecmd $x $y
}
