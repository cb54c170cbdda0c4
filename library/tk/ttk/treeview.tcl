# Class bindings for treeviews.
#
#   State(pressMode)       what button 1 went down on: heading, resize (a separator) or none
#   State(heading)         the column of that heading
#   State(resizeColumn)    the column to the left of that separator
#   State(activeWidget), State(activeHeading)  the heading that is lit under the pointer
#   State(userConfCursor)  the widget's own cursor, while a separator's is shown

namespace eval ::ttk::treeview {
    variable State
    array set State {pressMode none pressX 0 heading {} resizeColumn #0 activeWidget {} activeHeading {}}
}

ttk::copyBindings TtkScrollable Treeview

bind Treeview <Motion> {ttk::treeview::Motion %W %x %y}
bind Treeview <Leave> {ttk::treeview::ActivateHeading {} {}}
bind Treeview <B1-Leave> {# nothing}
bind Treeview <Button-1> {ttk::treeview::Press %W %x %y}
bind Treeview <Double-Button-1> {ttk::treeview::DoubleClick %W %x %y}
bind Treeview <Shift-Button-1> {ttk::treeview::Select %W %x %y extend}
bind Treeview <<ToggleSelection>> {ttk::treeview::Select %W %x %y toggle}
bind Treeview <B1-Motion> {ttk::treeview::Drag %W %x %y}
bind Treeview <ButtonRelease-1> {ttk::treeview::Release %W %x %y}

bind Treeview <Up> {ttk::treeview::Keynav %W up}
bind Treeview <Down> {ttk::treeview::Keynav %W down}
bind Treeview <Left> {ttk::treeview::Keynav %W left}
bind Treeview <Right> {ttk::treeview::Keynav %W right}
bind Treeview <Prior> {%W yview scroll -1 pages}
bind Treeview <Next> {%W yview scroll 1 pages}
bind Treeview <Return> {ttk::treeview::ToggleFocus %W}
bind Treeview <space> {ttk::treeview::ToggleFocus %W}

# The pointer.

proc ::ttk::treeview::Motion {w x y} {
    variable State
    set region [$w identify region $x $y]
    ttk::saveCursor $w State(userConfCursor) [ttk::cursor hresize]
    ttk::setCursor $w [expr {$region eq "separator" ? "hresize" : $State(userConfCursor)}]
    ActivateHeading $w [HeadingAt $w $x $y]
}

proc ::ttk::treeview::HeadingAt {w x y} {
    if {[$w identify region $x $y] eq "heading"} {
        $w identify column $x $y
    }
}

proc ::ttk::treeview::ActivateHeading {w heading} {
    variable State
    if {$w eq $State(activeWidget) && $heading eq $State(activeHeading)} {
        return
    }
    # The former widget or its column may be gone.
    if {$State(activeHeading) ne "" && [winfo exists $State(activeWidget)]} {
        catch {$State(activeWidget) heading $State(activeHeading) state !active}
    }
    array set State [list activeWidget $w activeHeading $heading]
    if {$heading ne ""} {
        $w heading $heading state active
    }
}

proc ::ttk::treeview::Press {w x y} {
    focus $w
    set region [$w identify region $x $y]
    if {$region eq "heading"} {
        heading.press $w $x $y
    } elseif {$region eq "separator"} {
        resize.press $w $x $y
    } elseif {$region ne "nothing"} {
        set item [$w identify item $x $y]
        SelectOp $w $item choose
        if {[regexp {(indicator|disclosure)$} [$w identify element $x $y]]} {
            Toggle $w $item
        }
    }
}

proc ::ttk::treeview::DoubleClick {w x y} {
    set item [$w identify item $x $y]
    if {$item eq ""} {
        Press $w $x $y
    } else {
        Toggle $w $item
    }
}

proc ::ttk::treeview::Drag {w x y} {
    variable State
    if {$State(pressMode) eq "heading"} {
        heading.drag $w $x $y
    } elseif {$State(pressMode) eq "resize"} {
        resize.drag $w $x
    }
}

proc ::ttk::treeview::Release {w x y} {
    variable State
    if {$State(pressMode) eq "heading"} {
        heading.release $w
    } elseif {$State(pressMode) eq "resize"} {
        resize.release $w $x
    }
    set State(pressMode) none
    Motion $w $x $y
}

proc ::ttk::treeview::resize.press {w x y} {
    variable State
    array set State [list pressMode resize resizeColumn [$w identify column $x $y]]
}

proc ::ttk::treeview::resize.drag {w x} {
    variable State
    $w drag $State(resizeColumn) $x
}

proc ::ttk::treeview::resize.release {w x} {
    $w drop
}

# A heading works like a button: it is pressed for as long as the pointer stays on it.
proc ::ttk::treeview::heading.press {w x y} {
    variable State
    array set State [list pressMode heading heading [$w identify column $x $y]]
    $w heading $State(heading) state pressed
}

proc ::ttk::treeview::heading.drag {w x y} {
    variable State
    $w heading $State(heading) state [expr {[HeadingAt $w $x $y] eq $State(heading) ? "pressed" : "!pressed"}]
}

proc ::ttk::treeview::heading.release {w} {
    variable State
    if {"pressed" in [$w heading $State(heading) state]} {
        $w heading $State(heading) state !pressed
        after 0 [$w heading $State(heading) -command]
    }
}

# The keys.

proc ::ttk::treeview::Keynav {w dir} {
    set item [$w focus]
    if {$item eq ""} {
        return
    }
    if {$dir eq "right"} {
        OpenItem $w $item
    } elseif {$dir eq "left" && [llength [ShownChildren $w $item]]} {
        CloseItem $w $item
    } else {
        set item [switch -- $dir up {Above $w $item} down {Below $w $item} left {$w parent $item}]
    }
    if {$item ne ""} {
        SelectOp $w $item choose
    }
}

proc ::ttk::treeview::ShownChildren {w item} {
    if {[$w item $item -open]} {
        $w children $item
    }
}

proc ::ttk::treeview::Above {w item} {
    set above [$w prev $item]
    if {$above eq ""} {
        return [$w parent $item]
    }
    while {[llength [set children [ShownChildren $w $above]]]} {
        set above [lindex $children end]
    }
    return $above
}

proc ::ttk::treeview::Below {w item} {
    Following $w $item [ShownChildren $w $item]
}

# The first of those children of an item, or else what comes after the item and all within it.
proc ::ttk::treeview::Following {w item children} {
    set next [lindex $children 0]
    for {} {$next eq "" && $item ne ""} {set item [$w parent $item]} {
        set next [$w next $item]
    }
    return $next
}

# Opening and closing. The events' bindings find the item with `focus`, and may fill it just before it opens.

proc ::ttk::treeview::OpenItem {w item} {
    $w focus $item
    event generate $w <<TreeviewOpen>>
    $w item $item -open true
}

proc ::ttk::treeview::CloseItem {w item} {
    $w focus $item
    $w item $item -open false
    event generate $w <<TreeviewClose>>
}

proc ::ttk::treeview::Toggle {w item} {
    if {[llength [$w children $item]]} {
        [expr {[$w item $item -open] ? "CloseItem" : "OpenItem"}] $w $item
    }
}

proc ::ttk::treeview::ToggleFocus {w} {
    if {[$w focus] ne ""} {
        Toggle $w [$w focus]
    }
}

# Selecting. There is a procedure select.OPERATION.MODE for each of choose, toggle and extend, in each -selectmode.

proc ::ttk::treeview::Select {w x y op} {
    set item [$w identify item $x $y]
    if {$item ne ""} {
        SelectOp $w $item $op
    }
}

proc ::ttk::treeview::SelectOp {w item op} {
    select.$op.[tcl::prefix match {none browse extended} [$w cget -selectmode]] $w $item
}

proc ::ttk::treeview::FocusOn {w item} {
    $w see $item
    $w focus $item
}

proc ::ttk::treeview::BrowseTo {w item} {
    FocusOn $w $item
    $w selection set [list $item]
}

apply {{} {
    foreach operation {choose toggle extend} {
        proc select.$operation.none {w item} {FocusOn $w $item}
        proc select.$operation.browse {w item} {BrowseTo $w $item}
    }
} ::ttk::treeview}

proc ::ttk::treeview::select.choose.extended {w item} {
    BrowseTo $w $item
}

proc ::ttk::treeview::select.toggle.extended {w item} {
    $w selection toggle [list $item]
}

proc ::ttk::treeview::select.extend.extended {w item} {
    if {[$w focus] eq ""} {
        BrowseTo $w $item
    } else {
        $w selection set [between $w [$w focus] $item]
    }
}

# The indices that lead from the root to an item.
proc ::ttk::treeview::Lineage {tv item} {
    for {set indices {}} {$item ne ""} {set item [$tv parent $item]} {
        lappend indices [$tv index $item]
    }
    lreverse $indices
}

# Two items and all between them, in order, whether shown or inside closed items.
proc ::ttk::treeview::between {tv item1 item2} {
    set lineages [list [Lineage $tv $item1] $item1 [Lineage $tv $item2] $item2]
    lassign [lsort -dictionary -stride 2 $lineages] - item - last
    set items [list $item]
    while {$item ne $last && [set item [Following $tv $item [$tv children $item]]] ne ""} {
        lappend items $item
    }
    return $items
}
