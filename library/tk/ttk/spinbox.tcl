# Class bindings for themed spinboxes. All that spins one goes through <<Increment>> and <<Decrement>>.

namespace eval ::ttk::spinbox {
    # For each spinbox, the index in -values that it was last spun to. It tells equal values apart.
    variable Position
    variable State
}

ttk::entry::BindEditing TSpinbox
ttk::bindMouseWheel TSpinbox {ttk::spinbox::MouseWheel %W}
bind TSpinbox <<Increment>> {ttk::spinbox::Spin %W +1}
bind TSpinbox <<Decrement>> {ttk::spinbox::Spin %W -1}
bind TSpinbox <Up> {event generate %W <<Increment>>}
bind TSpinbox <Down> {event generate %W <<Decrement>>}
bind TSpinbox <Motion> {ttk::spinbox::Motion %W %x %y}
bind TSpinbox <Button-1> {ttk::spinbox::Press %W %x %y}
bind TSpinbox <Double-Button-1> {ttk::spinbox::DoubleClick %W %x %y}
bind TSpinbox <Triple-Button-1> {}
bind TSpinbox <ButtonRelease-1> {ttk::spinbox::Release %W}
bind TSpinbox <Destroy> {unset -nocomplain ttk::spinbox::Position(%W)}

proc ::ttk::spinbox::Motion {w x y} {
    ttk::entry::ShowCursorFor $w $x $y ::ttk::spinbox::State(userConfCursor)
}

# A theme may have one element, a spinbutton, for both arrows.
proc ::ttk::spinbox::Press {w x y} {
    if {[$w instate disabled]} {
        return
    }
    focus $w
    set element [$w identify $x $y]
    if {[string match *textarea $element]} {
        ttk::entry::Press $w $x
    } elseif {[regexp {(?:(up|right|down|left)arrow|spinbutton)$} $element -> arrow]} {
        set isUp [expr {$arrow eq "" ? 2 * $y < [winfo height $w] : $arrow in {up right}}]
        ttk::Repeatedly event generate $w [expr {$isUp ? "<<Increment>>" : "<<Decrement>>"}]
    }
}

proc ::ttk::spinbox::DoubleClick {w x y} {
    if {![string match *textarea [$w identify $x $y]]} {
        Press $w $x $y
    } elseif {[$w instate !disabled]} {
        SelectAll $w
    }
}

proc ::ttk::spinbox::Release {w} {
    ttk::CancelRepeat
}

proc ::ttk::spinbox::MouseWheel {w dir} {
    if {[$w instate !disabled]} {
        event generate $w [expr {$dir < 0 ? "<<Increment>>" : "<<Decrement>>"}]
    }
}

proc ::ttk::spinbox::SelectAll {w} {
    ttk::entry::LineSelect $w 0 end
}

proc ::ttk::spinbox::Spin {w dir} {
    if {[$w instate disabled]} {
        return
    }
    set isListed [llength [$w cget -values]]
    $w set [[expr {$isListed ? "NextListed" : "NextNumber"}] $w $dir]
    SelectAll $w
    uplevel #0 [$w cget -command]
}

proc ::ttk::spinbox::NextListed {w dir} {
    variable Position
    set values [$w cget -values]
    if {![info exists Position($w)] || [lindex $values $Position($w)] ne [$w get]} {
        set Position($w) [lsearch -exact $values [$w get]]
    }
    set Position($w) [Adjust $w [expr {$Position($w) + $dir}] 0 [expr {[llength $values] - 1}]]
    lindex $values $Position($w)
}

# Text that is no number spins to -from.
proc ::ttk::spinbox::NextNumber {w dir} {
    set from [$w cget -from]
    if {[scan [$w get] %f number] != 1 || [catch {expr {$number + $dir * [$w cget -increment]}} number]} {
        set number $from
    }
    FormatValue $w [Adjust $w $number $from [$w cget -to]]
}

proc ::ttk::spinbox::Adjust {w v min max} {
    [expr {[$w cget -wrap] ? "Wrap" : "Limit"}] $v $min $max
}

proc ::ttk::spinbox::Limit {v min max} {
    expr {$v < $min ? $min : $v > $max ? $max : $v}
}

proc ::ttk::spinbox::Wrap {v min max} {
    expr {$v < $min ? $max : $v > $max ? $min : $v}
}

# Without -format, a number has as many decimals as it takes to show the first digit of -increment.
proc ::ttk::spinbox::FormatValue {w val} {
    if {[$w cget -format] ne ""} {
        return [format [$w cget -format] $val]
    }
    set step [expr {abs([$w cget -increment])}]
    format %.*f [expr {$step == 0 ? 0 : max(0, int(ceil(-log10($step))))}] $val
}
