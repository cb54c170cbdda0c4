# The bindings of the themed scale.

namespace eval ::ttk::scale {
    variable State
    set State(dragging) 0
}

apply {{} {
    foreach {button action} {1 Press 2 Jump 3 Jump} {
        bind TScale <Button-$button> "ttk::scale::$action %W %x %y"
        bind TScale <B$button-Motion> {ttk::scale::Drag %W %x %y}
        bind TScale <ButtonRelease-$button> {ttk::scale::Release %W %x %y}
    }
    foreach {unit step} {Char 1 Line 1 Word 10 Para 10} {
        bind TScale <<Prev$unit>> "ttk::scale::Increment %W -$step"
        bind TScale <<Next$unit>> "ttk::scale::Increment %W $step"
    }
}}
bind TScale <<LineStart>> {%W set [%W cget -from]}
bind TScale <<LineEnd>> {%W set [%W cget -to]}

# 1 if the values grow towards -to, and -1 if they fall.
proc ::ttk::scale::Sense {w} {
    expr {[$w cget -from] > [$w cget -to] ? -1 : 1}
}

proc ::ttk::scale::IsTrough {element} {
    regexp {(trough|track)$} $element
}

# On the slider this starts a drag. In the trough, the slider steps towards the pointer.
proc ::ttk::scale::Press {w x y} {
    variable State
    set element [$w identify $x $y]
    set State(dragging) [string match *slider $element]
    if {[IsTrough $element]} {
        ttk::Repeatedly Increment $w [expr {([$w get $x $y] > [$w get] ? 1 : -1) * [Sense $w]}]
    }
}

# Brings the slider to the pointer, and drags it from there.
proc ::ttk::scale::Jump {w x y} {
    variable State
    if {[IsTrough [$w identify $x $y]]} {
        set State(dragging) 1
        Drag $w $x $y
    } else {
        Press $w $x $y
    }
}

proc ::ttk::scale::Drag {w x y} {
    if {$::ttk::scale::State(dragging)} {
        $w set [$w get $x $y]
    }
}

proc ::ttk::scale::Release {w x y} {
    ttk::CancelRepeat
    set ::ttk::scale::State(dragging) 0
}

# A positive delta goes towards -to.
proc ::ttk::scale::Increment {w delta} {
    if {[winfo exists $w]} {
        $w set [expr {[$w get] + $delta * [Sense $w]}]
    } else {
        ttk::CancelRepeat
    }
}
