# Class bindings for listboxes.
#
#   Priv(listboxPrev)       the element at which the current drag last stood
#   Priv(listboxSelection)  what was selected before that drag, to put back where it retreats
#   Priv(x), Priv(y)        where the pointer was last seen, for scrolling

set ::tk::Priv(listboxSelection) {}

bind Listbox <Button-1> {if {[winfo exists %W]} {tk::ListboxBeginSelect %W [%W index @%x,%y] 1}}
bind Listbox <Double-Button-1> {# nothing}
bind Listbox <Shift-Button-1> {tk::ListboxBeginExtend %W [%W index @%x,%y]}
bind Listbox <Control-Button-1> {tk::ListboxBeginToggle %W [%W index @%x,%y]}
bind Listbox <B1-Motion> {array set tk::Priv {x %x y %y}; tk::ListboxMotion %W [%W index @%x,%y]}
bind Listbox <B1-Leave> {array set tk::Priv {x %x y %y}; tk::ListboxAutoScan %W}
bind Listbox <B1-Enter> {tk::CancelRepeat}
bind Listbox <ButtonRelease-1> {tk::CancelRepeat; %W activate @%x,%y}
bind Listbox <Button-2> {%W scan mark %x %y}
bind Listbox <B2-Motion> {%W scan dragto %x %y}

bind Listbox <MouseWheel> {%W yview scroll [tk::WheelUnits %D] units}
bind Listbox <Shift-MouseWheel> {%W xview scroll [tk::WheelUnits %D] units}
bind Listbox <Button-4> {if {!$tk_strictMotif} {%W yview scroll -5 units}}
bind Listbox <Button-5> {if {!$tk_strictMotif} {%W yview scroll 5 units}}
bind Listbox <Shift-Button-4> {if {!$tk_strictMotif} {%W xview scroll -5 units}}
bind Listbox <Shift-Button-5> {if {!$tk_strictMotif} {%W xview scroll 5 units}}

bind Listbox <<PrevLine>> {tk::ListboxUpDown %W -1}
bind Listbox <<NextLine>> {tk::ListboxUpDown %W 1}
bind Listbox <<SelectPrevLine>> {tk::ListboxExtendUpDown %W -1}
bind Listbox <<SelectNextLine>> {tk::ListboxExtendUpDown %W 1}
bind Listbox <Prior> {%W yview scroll -1 pages; %W activate @0,0}
bind Listbox <Next> {%W yview scroll 1 pages; %W activate @0,0}
bind Listbox <Control-Home> {tk::ListboxJump %W 0}
bind Listbox <Control-End> {tk::ListboxJump %W end}
bind Listbox <Control-Shift-Home> {tk::ListboxDataExtend %W 0}
bind Listbox <Control-Shift-End> {tk::ListboxDataExtend %W [%W index end]}

bind Listbox <<PrevChar>> {%W xview scroll -1 units}
bind Listbox <<NextChar>> {%W xview scroll 1 units}
bind Listbox <<PrevWord>> {%W xview scroll -1 pages}
bind Listbox <<NextWord>> {%W xview scroll 1 pages}
bind Listbox <Control-Prior> {%W xview scroll -1 pages}
bind Listbox <Control-Next> {%W xview scroll 1 pages}
bind Listbox <<LineStart>> {%W xview moveto 0}
bind Listbox <<LineEnd>> {%W xview moveto 1}

bind Listbox <space> {tk::ListboxBeginSelect %W [%W index active]}
bind Listbox <Select> {tk::ListboxBeginSelect %W [%W index active]}
bind Listbox <<Invoke>> {tk::ListboxBeginSelect %W [%W index active]}
bind Listbox <Control-Shift-space> {tk::ListboxBeginExtend %W [%W index active]}
bind Listbox <Shift-Select> {tk::ListboxBeginExtend %W [%W index active]}
bind Listbox <Escape> {tk::ListboxCancel %W}
bind Listbox <<SelectAll>> {tk::ListboxSelectAll %W}
bind Listbox <<SelectNone>> {tk::ListboxSelectNone %W}
bind Listbox <<Copy>> {tk::ListboxCopy %W}

proc ::tk::FireListboxSelectEvent {w} {
    if {[IsEnabled $w]} {
        event generate $w <<ListboxSelect>>
    }
}

proc ::tk::ListboxSelectOnly {w el} {
    $w selection clear 0 end
    $w selection set $el
}

# Makes an element the fixed end of the drags and extensions to come. They leave `kept` selected.
proc ::tk::ListboxAnchor {w el {kept {}}} {
    variable Priv
    $w selection anchor $el
    array set Priv [list listboxPrev $el listboxSelection $kept]
}

proc ::tk::ListboxToggle {w el} {
    $w selection [expr {[$w selection includes $el] ? "clear" : "set"}] $el
}

proc ::tk::ListboxBeginSelect {w el {focus 1}} {
    if {[$w cget -selectmode] eq "multiple"} {
        ListboxToggle $w $el
    } else {
        ListboxSelectOnly $w $el
        ListboxAnchor $w $el
    }
    FireListboxSelectEvent $w
    if {$focus && [IsEnabled $w]} {
        focus $w
    }
}

proc ::tk::ListboxBeginToggle {w el} {
    if {[$w cget -selectmode] eq "extended"} {
        ListboxAnchor $w $el [$w curselection]
        ListboxToggle $w $el
        FireListboxSelectEvent $w
    }
}

proc ::tk::ListboxBeginExtend {w el} {
    if {[$w cget -selectmode] ne "extended"} {
        return
    }
    if {[$w selection includes anchor]} {
        ListboxMotion $w $el
    } else {
        ListboxBeginSelect $w $el
    }
}

# Drags the selection to an element.
proc ::tk::ListboxMotion {w el} {
    variable Priv
    set mode [$w cget -selectmode]
    if {$el == $Priv(listboxPrev) || $mode ni {browse extended}} {
        return
    }
    if {$mode eq "browse"} {
        ListboxSelectOnly $w $el
    } else {
        ListboxStretch $w $Priv(listboxPrev) $el
    }
    set Priv(listboxPrev) $el
    FireListboxSelectEvent $w
}

# Moves the free end of a range, whose elements all follow the anchor's state.
proc ::tk::ListboxStretch {w from to} {
    if {$from eq ""} {
        set from $to
        $w selection set $to
    }
    set action [expr {[$w selection includes anchor] ? "set" : "clear"}]
    $w selection clear $from $to
    ListboxReselect $w $from $to
    $w selection $action anchor $to
}

# Selects again what was selected between two elements before the drag began.
proc ::tk::ListboxReselect {w one other} {
    variable Priv
    lassign [lsort -integer [list $one $other]] first last
    foreach el $Priv(listboxSelection) {
        if {$el >= $first && $el <= $last} {
            $w selection set $el
        }
    }
}

proc ::tk::ListboxCancel {w} {
    variable Priv
    if {[$w cget -selectmode] eq "extended" && $Priv(listboxPrev) ne ""} {
        $w selection clear anchor $Priv(listboxPrev)
        ListboxReselect $w [$w index anchor] $Priv(listboxPrev)
        FireListboxSelectEvent $w
    }
}

# Scrolls towards the pointer, and goes on selecting, for as long as it is held outside the window.
proc ::tk::ListboxAutoScan {w} {
    variable Priv
    if {![winfo exists $w]} {
        return
    }
    set down [SideOfRange $Priv(y) [winfo height $w]]
    set right [SideOfRange $Priv(x) [winfo width $w]]
    if {$down != 0} {
        $w yview scroll $down units
    } elseif {$right != 0} {
        $w xview scroll [expr {2 * $right}] units
    } else {
        return
    }
    set Priv(afterId) [after 50 [list tk::ListboxAutoScan $w]]
    ListboxMotion $w [$w index @$Priv(x),$Priv(y)]
}

proc ::tk::ListboxMoveCursor {w el} {
    $w activate $el
    $w see active
}

proc ::tk::ListboxUpDown {w amount} {
    ListboxMoveCursor $w [expr {[$w index active] + $amount}]
    set mode [$w cget -selectmode]
    if {$mode in {browse extended}} {
        ListboxSelectOnly $w active
        if {$mode eq "extended"} {
            ListboxAnchor $w [$w index active]
        }
        FireListboxSelectEvent $w
    }
}

proc ::tk::ListboxExtendUpDown {w amount} {
    if {[$w cget -selectmode] eq "extended"} {
        ListboxMoveCursor $w [expr {[$w index active] + $amount}]
        ListboxMotion $w [$w index active]
    }
}

proc ::tk::ListboxJump {w el} {
    $w activate $el
    $w see $el
    ListboxSelectOnly $w $el
    FireListboxSelectEvent $w
}

proc ::tk::ListboxDataExtend {w el} {
    set mode [$w cget -selectmode]
    if {$mode in {extended multiple}} {
        $w activate $el
        $w see $el
    }
    if {$mode eq "extended" && [$w selection includes anchor]} {
        ListboxMotion $w $el
    }
}

proc ::tk::ListboxSelectAll {w} {
    if {[$w cget -selectmode] in {single browse}} {
        ListboxSelectOnly $w active
    } else {
        $w selection set 0 end
    }
    FireListboxSelectEvent $w
}

proc ::tk::ListboxSelectNone {w} {
    if {[$w cget -selectmode] ne "browse"} {
        $w selection clear 0 end
        FireListboxSelectEvent $w
    }
}

proc ::tk::ListboxCopy {w} {
    if {[selection own -displayof $w] eq $w} {
        clipboard clear -displayof $w
        clipboard append -displayof $w -- [selection get -displayof $w]
    }
}
