# Class bindings for scales.
#
#   Priv(dragging)              whether a slider is being dragged
#   Priv(deltaX), Priv(deltaY)  where the pointer holds it, measured from its centre

bind Scale <Enter> {tk::ScaleEnter %W %x %y}
bind Scale <Motion> {tk::ScaleActivate %W %x %y}
bind Scale <Leave> {tk::ScaleLeave %W}

bind Scale <Button-1> {tk::ScaleButtonDown %W %x %y}
bind Scale <Button-2> {tk::ScaleButton2Down %W %x %y}
bind Scale <Control-Button-1> {tk::ScaleControlPress %W %x %y}
apply {{} {
    foreach button {1 2} {
        bind Scale <B$button-Motion> {tk::ScaleDrag %W %x %y}
        bind Scale <B$button-Enter> {# nothing}
        bind Scale <B$button-Leave> {# nothing}
        bind Scale <ButtonRelease-$button> {tk::CancelRepeat; tk::ScaleEndDrag %W; tk::ScaleActivate %W %x %y}
    }
}}

bind Scale <<PrevLine>> {tk::ScaleIncrement %W up little noRepeat}
bind Scale <<PrevChar>> {tk::ScaleIncrement %W up little noRepeat}
bind Scale <<NextLine>> {tk::ScaleIncrement %W down little noRepeat}
bind Scale <<NextChar>> {tk::ScaleIncrement %W down little noRepeat}
bind Scale <<PrevPara>> {tk::ScaleIncrement %W up big noRepeat}
bind Scale <<PrevWord>> {tk::ScaleIncrement %W up big noRepeat}
bind Scale <<NextPara>> {tk::ScaleIncrement %W down big noRepeat}
bind Scale <<NextWord>> {tk::ScaleIncrement %W down big noRepeat}
bind Scale <<LineStart>> {%W set [%W cget -from]}
bind Scale <<LineEnd>> {%W set [%W cget -to]}

# Motif does not light up what is under the pointer.
proc ::tk::ScaleEnter {w x y} {
    if {$::tk_strictMotif} {
        BorrowOption $w -activebackground [$w cget -background]
    }
    ScaleActivate $w $x $y
}

proc ::tk::ScaleLeave {w} {
    ReturnOption $w -activebackground
    if {[$w cget -state] eq "active"} {
        $w configure -state normal
    }
}

proc ::tk::ScaleActivate {w x y} {
    set state [expr {[$w identify $x $y] eq "slider" ? "active" : "normal"}]
    if {[$w cget -state] ni [list disabled $state]} {
        $w configure -state $state
    }
}

proc ::tk::ScaleButtonDown {w x y} {
    variable Priv
    set Priv(dragging) 0
    switch -- [$w identify $x $y] {
        trough1 {ScaleIncrement $w up little initial}
        trough2 {ScaleIncrement $w down little initial}
        slider {
            lassign [$w coords] centreX centreY
            ScaleStartDrag $w [expr {$x - $centreX}] [expr {$y - $centreY}]
        }
    }
}

proc ::tk::ScaleButton2Down {w x y} {
    if {[IsEnabled $w]} {
        $w configure -state active
        $w set [$w get $x $y]
        array set ::tk::Priv {dragging 1 deltaX 0 deltaY 0}
    }
}

proc ::tk::ScaleControlPress {w x y} {
    switch -- [$w identify $x $y] {
        trough1 {$w set [$w cget -from]}
        trough2 {$w set [$w cget -to]}
    }
}

proc ::tk::ScaleStartDrag {w deltaX deltaY} {
    variable Priv
    array set Priv [list dragging 1 deltaX $deltaX deltaY $deltaY]
    set pressed [switch -- [$w cget -sliderrelief] {
        raised {list sunken}
        ridge {list groove}
    }]
    if {$pressed ne ""} {
        BorrowOption $w -sliderrelief $pressed
    }
}

proc ::tk::ScaleDrag {w x y} {
    variable Priv
    if {$Priv(dragging)} {
        $w set [$w get [expr {$x - $Priv(deltaX)}] [expr {$y - $Priv(deltaY)}]]
    }
}

proc ::tk::ScaleEndDrag {w} {
    variable Priv
    set Priv(dragging) 0
    ReturnOption $w -sliderrelief
}

# Moves the slider one step: `dir` is up or down, `big` is big or little, `repeat` is initial, again or noRepeat.
proc ::tk::ScaleIncrement {w dir big repeat} {
    variable Priv
    if {![winfo exists $w]} {
        return
    }
    set range [expr {[$w cget -to] - [$w cget -from]}]
    set step [expr {abs([$w cget -resolution])}]
    if {$big eq "big"} {
        set large [$w cget -bigincrement]
        set step [expr {max($step, $large == 0 ? abs($range) / 10 : $large)}]
    }
    if {($dir eq "up") != ($range < 0)} {
        set step [expr {-$step}]
    }
    $w set [expr {[$w get] + $step}]
    if {$repeat ne "noRepeat"} {
        # The -command runs when idle. Timing from after it keeps a slow one from turning one click into several.
        set Priv(afterId) [after idle [list tk::ScaleRepeat $w $dir $big $repeat]]
    }
}

proc ::tk::ScaleRepeat {w dir big repeat} {
    variable Priv
    if {![winfo exists $w]} {
        return
    }
    set delay [$w cget [expr {$repeat eq "again" ? "-repeatinterval" : "-repeatdelay"}]]
    if {$repeat eq "again" || $delay > 0} {
        set Priv(afterId) [after $delay [list tk::ScaleIncrement $w $dir $big again]]
    }
}
