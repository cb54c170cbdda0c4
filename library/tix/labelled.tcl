# Megawidgets that have a label beside a frame. A subclass fills the frame in ConstructFramedWidget.

tixWidgetClass tixLabelWidget {
    -superclass tixPrimitive
    -classname TixLabelWidget
    -static {-labelside}
    -configspec {
        {-label label Label {}}
        {-labelside labelSide LabelSide left}
        {-padx padX Pad 0}
        {-pady padY Pad 0}
    }
}

tix::method tixLabelWidget ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    if {$data(-labelside) ni {top left right bottom none acrosstop}} {
        return -code error "unknown -labelside option \"$data(-labelside)\""
    }
    if {$data(-labelside) eq "acrosstop"} {
        set data(w:frame) [frame [frame $w.border].frame]
    } else {
        set data(w:frame) [frame $w.frame]
    }
    set data(w:label) [label $w.label -text $data(-label)]
    my ArrangeLabel
    my ConstructFramedWidget $data(w:frame)
}

tix::method tixLabelWidget ConstructFramedWidget {frame} {}

tix::method tixLabelWidget ArrangeLabel {} {
    set side $data(-labelside)
    set padding [list -padx $data(-padx) -pady $data(-pady)]
    switch -- $side {
        acrosstop {return [my StraddleBorder]}
        left {pack $w.label -side left -fill y {*}$padding}
        right {pack $w.label -side right {*}$padding}
        top - bottom {pack $w.label -side $side -fill x {*}$padding}
        none {set side top}
    }
    pack $w.frame -side $side -fill both -expand 1 {*}$padding
}

# Puts the label across the top of the border.
tix::method tixLabelWidget StraddleBorder {} {
    set x [winfo pixels $w $data(-padx)]
    set y [winfo pixels $w $data(-pady)]
    set half [expr {[winfo reqheight $w.label] / 2}]
    grid $w.border -row 0 -column 0 -sticky news -padx [list $x [expr {$x + 1}]] -pady [list [expr {$y + $half}] [expr {$y + 1}]]
    grid $w.label -row 0 -column 0 -sticky nw -padx [expr {$x + 8}] -pady $y
    grid rowconfigure $w 0 -weight 1
    grid columnconfigure $w 0 -weight 1
    pack $data(w:frame) -fill both -expand 1 -padx {0 1} -pady [list [expr {max($half - [$w.border cget -bd], 0)}] 1]
    adopt $w.label TixLabelWidget.label
}

tix::on TixLabelWidget.label <Configure> {%O StraddleBorder}

tix::changed tixLabelWidget -label {
    $data(w:label) configure -text $value
}

tix::changed tixLabelWidget {-padx -pady} {
    my ArrangeLabel
}

# Disables or enables some parts, and greys the label and any entry with them.
tix::method tixLabelWidget ShowState {parts} {
    foreach part $parts {
        $part configure -state $data(-state)
    }
    foreach name {label entry} {
        if {![info exists data(w:$name)]} continue
        if {$data(-state) eq "disabled"} {
            if {![info exists data(normalColor,$name)]} {
                set data(normalColor,$name) [$data(w:$name) cget -foreground]
            }
            set color [expr {[info exists data(-disabledforeground)] ? $data(-disabledforeground) : "gray55"}]
            $data(w:$name) configure -foreground $color
        } elseif {[info exists data(normalColor,$name)]} {
            $data(w:$name) configure -foreground $data(normalColor,$name)
            unset data(normalColor,$name)
        }
    }
}

tixWidgetClass tixLabelFrame {
    -superclass tixLabelWidget
    -classname TixLabelFrame
    -method {frame}
    -configspec {{-labelside labelSide LabelSide acrosstop} {-padx padX Pad 2} {-pady padY Pad 2}}
    -default {{.borderWidth 2} {.padX 2} {.padY 2} {.border.borderWidth 2} {.border.relief groove}}
}

tix::method tixLabelFrame frame {args} {
    my subwidget frame {*}$args
}

tixWidgetClass tixLabelEntry {
    -superclass tixLabelWidget
    -classname TixLabelEntry
    -forcecall {-state}
    -configspec {{-disabledforeground disabledForeground DisabledForeground #303030} {-state state State normal}}
    -default {{*entry.width 7} {*label.anchor e} {*label.borderWidth 0}}
}

tix::method tixLabelEntry ConstructFramedWidget {frame} {
    set data(w:entry) [entry $frame.entry]
    pack $frame.entry -side left -fill both -expand 1
    my PassFocusTo $frame.entry
}

tix::changed tixLabelEntry {-state -disabledforeground} {
    my ShowState [list $data(w:entry)]
}
