# The scrolled widgets, one for each kind of client.

tixWidgetClassEx tixScrolledHList {
    -superclass tixScrolledItems
    -classname TixScrolledHList
    -forcecall {-highlightbackground -highlightcolor -highlightthickness}
    -configspec {
        {-highlightbackground -highlightBackground HighlightBackground #d9d9d9}
        {-highlightcolor -highlightColor HighlightColor black}
        {-highlightthickness -highlightThickness HighlightThickness 2}
    }
    -default {[tix::listLooks hlist] {*f1.borderWidth 1} {*hlist.borderWidth 0} {*hlist.highlightThickness 0}}
}

tix::method tixScrolledHList ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set data(w:hlist) [tixHList [frame $w.f1].hlist]
    pack $data(w:hlist) -fill both -expand 1
    my Hold $w.f1 $data(w:hlist)
}

tix::changed tixScrolledHList {-highlightbackground -highlightcolor -highlightthickness} {
    $w.f1 configure $option $value
}

tixWidgetClassEx tixScrolledTList {
    -superclass tixScrolledItems
    -classname TixScrolledTList
    -default {[tix::listLooks tlist] {.borderWidth 1} {*tlist.borderWidth 1}}
}

tix::method tixScrolledTList ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    my Hold [set data(w:tlist) [tixTList $w.tlist]] $w.tlist
}

tixWidgetClass tixScrolledGrid {
    -superclass tixScrolledItems
    -classname TixScrolledGrid
    -default {{*grid.background #c3c3c3} {*grid.borderWidth 1}}
}

tix::method tixScrolledGrid ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    my Hold [set data(w:grid) [tixGrid $w.grid]] $w.grid
}

tixWidgetClassEx tixScrolledListBox {
    -superclass tixScrolledWidget
    -classname TixScrolledListBox
    -static {-anchor}
    -configspec {
        {-anchor anchor Anchor w}
        {-browsecmd browseCmd BrowseCmd {}}
        {-command command Command {}}
        {-state state State normal}
        {-takefocus takeFocus TakeFocus 1}
    }
    -default {[tix::listLooks listbox] {.scrollbar auto} {.borderWidth 1}}
}

tix::method tixScrolledListBox ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set data(w:listbox) [listbox $w.listbox -takefocus $data(-takefocus)]
    adopt $w.listbox TixScrolledListBox.listbox
    adopt $w.listbox TixScrolledListBox.guard before
    my Hold $w.listbox $w.listbox
    my PassFocusTo $w.listbox
}

tix::changed tixScrolledListBox -takefocus {
    $w.listbox configure -takefocus $value
}

tix::on TixScrolledListBox.guard {<ButtonPress-1> <B1-Motion> <ButtonRelease-1> <Up> <Down> <space> <Return>} {
    if {[%O IsDisabled]} break
}
tix::on TixScrolledListBox.listbox {<ButtonPress-1> <B1-Motion> <ButtonRelease-1> <Up> <Down> <space>} {%O Tell -browsecmd}
tix::on TixScrolledListBox.listbox {<Double-ButtonPress-1> <Return>} {%O Tell -command}
tix::on TixScrolledListBox.listbox <Configure> {%O Align}

tix::method tixScrolledListBox IsDisabled {} {
    expr {$data(-state) eq "disabled"}
}

tix::method tixScrolledListBox Tell {option} {
    notify $option
}

tix::method tixScrolledListBox Align {} {
    if {$data(-anchor) eq "e"} {
        $w.listbox xview moveto 1
    }
}

tixWidgetClass tixScrolledText {
    -superclass tixScrolledWidget
    -classname TixScrolledText
}

tix::method tixScrolledText ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    my Hold [set data(w:text) [text $w.text]] $w.text
    my PassFocusTo $w.text
}

# A text knows only the width of the lines in view. The scrollbar could hide the very line that called for it, and
# then come and go for ever, so it stays until the widget is resized.
tix::method tixScrolledText Overflows {width height} {
    lassign [tixChainMethod $w Overflows $width $height] isWider isHigher
    set size [winfo width $w]x[winfo height $w]
    if {$isWider} {
        set data(wideAt) $size
    }
    list [expr {[info exists data(wideAt)] && $data(wideAt) eq $size}] $isHigher
}

# A canvas whose scrolling region takes in all of its items.
tixWidgetClass tixCObjView {
    -superclass tixScrolledWidget
    -classname TixCObjView
    -method {adjustscrollregion}
    -forcecall {-xscrollincrement -yscrollincrement}
    -configspec {
        {-xscrollincrement xScrollIncrement ScrollIncrement 10}
        {-yscrollincrement yScrollIncrement ScrollIncrement 10}
    }
    -default {
        {.scrollbar auto} {.borderWidth 1} {*canvas.background #c3c3c3} {*canvas.borderWidth 1} {*canvas.relief sunken}
        {*canvas.takeFocus 1}
    }
}

tix::method tixCObjView ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    my Hold [set data(w:canvas) [canvas $w.canvas]] $w.canvas
}

tix::changed tixCObjView {-xscrollincrement -yscrollincrement} {
    $w.canvas configure $option $value
}

tix::method tixCObjView adjustscrollregion {} {
    lassign [concat [$w.canvas bbox all] 0 0 0 0] left top right bottom
    $w.canvas configure -scrollregion [list [expr {min($left, 0)}] [expr {min($top, 0)}] $right $bottom]
}

# A frame of any size, which is moved about behind a viewport.
tixWidgetClass tixScrolledWindow {
    -superclass tixScrolledWidget
    -classname TixScrolledWindow
    -configspec {
        {-expandmode expandMode ExpandMode expand}
        {-shrink shrink Shrink {}}
        {-xscrollincrement xScrollIncrement ScrollIncrement {}}
        {-yscrollincrement yScrollIncrement ScrollIncrement {}}
    }
    -default {{.scrollbar auto} {.f1.borderWidth 1} {.f1.relief sunken}}
}

tix::method tixScrolledWindow ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    array set data {offset,x 0 offset,y 0}
    frame $w.f1
    pack [adopt [frame $w.f2] TixScrolledWindow.viewport] -in $w.f1 -fill both -expand 1
    set data(w:window) [frame $w.f2.window]
    tixManageGeometry $data(w:window) [callback ContentChanged]
    my Hold $w.f1
}

tix::on TixScrolledWindow.viewport <Configure> {%O Slide}

tix::changed tixScrolledWindow {-expandmode -shrink} {
    my ContentChanged
}

tix::method tixScrolledWindow ContentChanged {args} {
    tixGeometryRequest $w.f2 [winfo reqwidth $data(w:window)] [winfo reqheight $data(w:window)]
    later Arrange
    later Slide
}

tix::method tixScrolledWindow Overflows {width height} {
    set edges [expr {2 * [$w.f1 cget -borderwidth]}]
    lmap axis {x y} length {width height} {
        expr {$axis ni $data(-shrink) && [winfo req$length $data(w:window)] > [set $length] - $edges}
    }
}

# The length of the content and that of the viewport.
tix::method tixScrolledWindow Extent {axis} {
    set length [expr {$axis eq "x" ? "width" : "height"}]
    set wanted [winfo req$length $data(w:window)]
    set room [winfo $length $w.f2]
    set fills [expr {$wanted < $room ? $data(-expandmode) eq "expand" : $axis in $data(-shrink)}]
    list [expr {$fills ? $room : $wanted}] $room
}

tix::method tixScrolledWindow Slide {} {
    set sizes [lmap axis {x y} bar {hsb vsb} {
        lassign [my Extent $axis] total room
        set offset [set data(offset,$axis) [clamp $data(offset,$axis) 0 [expr {$total - $room}]]]
        $w.$bar set [expr {double($offset) / $total}] [expr {double($offset + $room) / $total}]
        set total
    }]
    showAt 1 $data(w:window) [expr {-$data(offset,x)}] [expr {-$data(offset,y)}] {*}$sizes
}

tix::method tixScrolledWindow Scroll {axis action amount {unit units}} {
    lassign [my Extent $axis] total room
    if {$action eq "moveto"} {
        set data(offset,$axis) [expr {int($amount * $total)}]
    } else {
        set step $data(-${axis}scrollincrement)
        set step [expr {$unit eq "pages" ? $room : $step eq "" ? max($room / 10, 1) : [winfo pixels $w $step]}]
        incr data(offset,$axis) [expr {$amount * $step}]
    }
    my Slide
}
