# Class bindings for scrollbars. They serve both kinds of scrolled widget: those that set two fractions, and old ones
# that set four integers and take the number of the first unit to show.
#
#   Priv(initPos)               the slider's position when its drag began; empty when there is no drag
#   Priv(pressX), Priv(pressY)  where that drag began

bind Scrollbar <Enter> {tk::ScrollEnter %W %x %y}
bind Scrollbar <Motion> {%W activate [%W identify %x %y]}
bind Scrollbar <Leave> {tk::ReturnOption %W -activebackground; %W activate {}}

bind Scrollbar <Button-1> {tk::ScrollButtonDown %W %x %y}
bind Scrollbar <Button-2> {tk::ScrollButton2Down %W %x %y}
bind Scrollbar <Control-Button-1> {tk::ScrollTopBottom %W %x %y}
bind Scrollbar <Control-Button-2> {tk::ScrollTopBottom %W %x %y}
bind Scrollbar <B1-Motion> {tk::ScrollDrag %W %x %y}
bind Scrollbar <B2-Motion> {tk::ScrollDrag %W %x %y}
bind Scrollbar <B1-B2-Motion> {tk::ScrollDrag %W %x %y}
bind Scrollbar <ButtonRelease-1> {tk::ScrollButtonUp %W %x %y}
bind Scrollbar <ButtonRelease-2> {tk::ScrollButtonUp %W %x %y}

# While one button is held, the other does nothing, and the element stays active wherever the pointer goes.
apply {{} {
    foreach event {B1-Enter B1-Leave B1-Button-2 B1-ButtonRelease-2 B2-Enter B2-Leave B2-Button-1 B2-ButtonRelease-1} {
        bind Scrollbar <$event> {# nothing}
    }
}}

bind Scrollbar <MouseWheel> {tk::ScrollByUnits %W v [tk::WheelUnits %D]}
bind Scrollbar <Shift-MouseWheel> {tk::ScrollByUnits %W h [tk::WheelUnits %D]}
bind Scrollbar <Button-4> {tk::ScrollByUnits %W v -5}
bind Scrollbar <Button-5> {tk::ScrollByUnits %W v 5}
bind Scrollbar <Shift-Button-4> {tk::ScrollByUnits %W h -5}
bind Scrollbar <Shift-Button-5> {tk::ScrollByUnits %W h 5}

bind Scrollbar <<PrevLine>> {tk::ScrollByUnits %W v -1}
bind Scrollbar <<NextLine>> {tk::ScrollByUnits %W v 1}
bind Scrollbar <<PrevPara>> {tk::ScrollByPages %W v -1}
bind Scrollbar <<NextPara>> {tk::ScrollByPages %W v 1}
bind Scrollbar <<PrevChar>> {tk::ScrollByUnits %W h -1}
bind Scrollbar <<NextChar>> {tk::ScrollByUnits %W h 1}
bind Scrollbar <<PrevWord>> {tk::ScrollByPages %W h -1}
bind Scrollbar <<NextWord>> {tk::ScrollByPages %W h 1}
bind Scrollbar <Prior> {tk::ScrollByPages %W hv -1}
bind Scrollbar <Next> {tk::ScrollByPages %W hv 1}
bind Scrollbar <<LineStart>> {tk::ScrollToPos %W 0}
bind Scrollbar <<LineEnd>> {tk::ScrollToPos %W 1}

# Motif does not light up what is under the pointer.
proc ::tk::ScrollEnter {w x y} {
    if {$::tk_strictMotif} {
        BorrowOption $w -activebackground [$w cget -background]
    }
    $w activate [$w identify $x $y]
}

# Shows an element as pressed and puts it to work: the slider is dragged, and the others repeat their step.
proc ::tk::ScrollPress {w element x y} {
    BorrowOption $w -activerelief sunken
    switch -- $element {
        slider {ScrollStartDrag $w $x $y}
        default {ScrollSelect $w $element initial}
    }
}

proc ::tk::ScrollButtonDown {w x y} {
    ScrollPress $w [$w identify $x $y] $x $y
}

# Brings the slider to a point, and tells whether the scrollbar has survived that.
proc ::tk::ScrollFetchSlider {w x y} {
    ScrollToPos $w [$w fraction $x $y]
    # The scrolled widget reports its new view when idle, and a drag must start from that.
    update idletasks
    winfo exists $w
}

# Button 2 is like button 1 on an arrow. Anywhere else it takes hold of the slider.
proc ::tk::ScrollButton2Down {w x y} {
    if {![winfo exists $w]} {
        return
    }
    set element [$w identify $x $y]
    if {$element in {arrow1 arrow2}} {
        ScrollPress $w $element $x $y
    } elseif {[ScrollFetchSlider $w $x $y]} {
        $w activate slider
        ScrollPress $w slider $x $y
    }
}

proc ::tk::ScrollButtonUp {w x y} {
    CancelRepeat
    if {![winfo exists $w]} {
        return
    }
    ReturnOption $w -activerelief
    ScrollEndDrag $w $x $y
    if {[winfo exists $w]} {
        $w activate [$w identify $x $y]
    }
}

# Does what a click on an element does. `repeat` is initial, again or noRepeat.
proc ::tk::ScrollSelect {w element repeat} {
    variable Priv
    if {![winfo exists $w] || ![regexp {^(arrow|trough)([12])$} $element -> part end]} {
        return
    }
    set delay [$w cget [expr {$repeat eq "again" ? "-repeatinterval" : "-repeatdelay"}]]
    [expr {$part eq "arrow" ? "ScrollByUnits" : "ScrollByPages"}] $w hv [expr {$end == 1 ? -1 : 1}]
    if {$repeat eq "again" || ($repeat eq "initial" && $delay > 0)} {
        set Priv(afterId) [after $delay [list tk::ScrollSelect $w $element again]]
    }
}

proc ::tk::ScrollTopBottom {w x y} {
    switch -glob -- [$w identify $x $y] {
        *1 {ScrollToPos $w 0}
        *2 {ScrollToPos $w 1}
    }
}

proc ::tk::ScrollStartDrag {w x y} {
    variable Priv
    if {![winfo exists $w] || [$w cget -command] eq ""} {
        return
    }
    set view [$w get]
    lassign $view start - firstUnit
    if {[llength $view] == 4} {
        set start [expr {$start == 0 ? 0.0 : double($firstUnit) / $start}]
    }
    array set Priv [list initPos $start pressX $x pressY $y initValues $view]
}

# How far the pointer has been dragged, as a fraction of the document.
proc ::tk::ScrollDistance {w x y} {
    variable Priv
    $w delta [expr {$x - $Priv(pressX)}] [expr {$y - $Priv(pressY)}]
}

# With -jump only the slider follows the pointer, and the view waits for the release.
proc ::tk::ScrollDrag {w x y} {
    variable Priv
    if {$Priv(initPos) eq "" || ![winfo exists $w]} {
        return
    }
    set distance [ScrollDistance $w $x $y]
    if {![$w cget -jump]} {
        ScrollToPos $w [expr {$Priv(initPos) + $distance}]
        return
    }
    set sizes [lrange $Priv(initValues) 0 end-2]
    if {[llength $sizes]} {
        set distance [expr {round($distance * [lindex $sizes 0])}]
    }
    $w set {*}$sizes {*}[lmap edge [lrange $Priv(initValues) end-1 end] {expr {$edge + $distance}}]
}

proc ::tk::ScrollEndDrag {w x y} {
    variable Priv
    set start $Priv(initPos)
    set Priv(initPos) ""
    if {$start ne "" && [winfo exists $w] && [$w cget -jump]} {
        ScrollToPos $w [expr {$start + [ScrollDistance $w $x $y]}]
    }
}

# `orient` holds h, v or both: the kinds of scrollbar that should respond.
proc ::tk::ScrollByUnits {w orient amount} {
    if {[string first [string index [$w cget -orient] 0] $orient] >= 0} {
        ScrollCommand $w [list scroll $amount units] {$first + $argument} $amount
    }
}

proc ::tk::ScrollByPages {w orient amount} {
    if {[string first [string index [$w cget -orient] 0] $orient] >= 0} {
        ScrollCommand $w [list scroll $amount pages] {$first + $argument * ($shown - 1)} $amount
    }
}

proc ::tk::ScrollToPos {w pos} {
    ScrollCommand $w [list moveto $pos] {round($total * $argument)} $pos
}

# Calls the -command with `words`, or for an old widget with the value of the expression `oldUnit`.
proc ::tk::ScrollCommand {w words oldUnit argument} {
    if {[$w cget -command] eq ""} {
        return
    }
    set view [$w get]
    if {[llength $view] == 4} {
        lassign $view total shown first
        set words [expr $oldUnit]
    }
    uplevel #0 [$w cget -command] $words
}
