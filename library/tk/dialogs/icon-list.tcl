# The list in the file dialogs: names with icons, in columns that scroll sideways. Only the columns in view have canvas
# items, so a large folder costs little more than measuring its names.
#
#   ::tk::IconList path ?-multiple boolean? ?-command script?
#
# The command runs on a double click or Return, and <<ListboxSelect>> says that the user has changed the selection.

# For screen readers.
option add *cHull.accessibleRole none widgetDefault
option add *cHull.canvas.accessibleRole listbox widgetDefault
option add *cHull.canvas.accessibleName [::tk::mc Files] widgetDefault

proc ::tk::IconList {path args} {
    ttk::frame $path
    set list [dialog::IconList new $path [dict merge {-multiple 0 -command {}} $args]]
    rename ::$path [info object namespace $list]::hull
    rename $list ::$path
    return $path
}

namespace eval ::tk::dialog {}

oo::class create ::tk::dialog::IconList {
    # `selected` has the selected indices as its keys. `cursor` is where the arrow keys move from.
    variable w canvas options names images selected anchor cursor
    variable rows cellWidth cellHeight iconWidth typed typedAt pendingDraw pendingScroll

    constructor {path settings} {
        set w $path
        set options $settings
        lassign {} typed pendingDraw pendingScroll
        set typedAt 0

        # An entry lends the theme's border.
        ttk::entry $w.cHull -takefocus 0 -cursor {}
        bindtags $w.cHull $w.cHull
        set canvas $w.cHull.canvas
        ttk::scrollbar $w.cHull.sbar -orient horizontal -takefocus 0 -command [list $canvas xview]
        ::tk::canvas $canvas -width 400 -height 120 -background white -highlightthickness 0 -takefocus 1 \
            -xscrollcommand [namespace code {my Scrolled}]
        pack $w.cHull.sbar -side bottom -fill x -padx 2 -pady {0 2}
        pack $canvas -fill both -expand 1 -padx 2 -pady {2 0}
        pack $w.cHull -fill both -expand 1 -ipadx 2 -ipady 2
        my Bind
        my deleteall
    }

    destructor {
        after cancel $pendingDraw
        after cancel $pendingScroll
    }

    method Bind {} {
        foreach {sequence call} {
            <Configure> Arrange
            <FocusIn> {Focused focus}
            <FocusOut> {Focused !focus}
            <Button-1> {Click %x %y choose}
            <Control-Button-1> {Click %x %y toggle}
            <Shift-Button-1> {Click %x %y extend}
            <B1-Motion> {Drag %x %y}
            <ButtonRelease-1> StopScrolling
            <Double-ButtonRelease-1> {DoubleClick %x %y}
            <Return> invoke
            <<PrevLine>> {Step -1 0 choose}
            <<NextLine>> {Step 1 0 choose}
            <<PrevChar>> {Step 0 -1 choose}
            <<NextChar>> {Step 0 1 choose}
            <<SelectPrevLine>> {Step -1 0 extend}
            <<SelectNextLine>> {Step 1 0 extend}
            <<LineStart>> {Pick 0 choose}
            <<LineEnd>> {Pick end choose}
            <Key> {Type %A}
        } {
            bind $canvas $sequence "[namespace which my] $call"
        }
        foreach sequence {<Alt-Key> <Meta-Key> <Control-Key> <Control-B1-Motion>} {
            bind $canvas $sequence {# Not a choice.}
        }
        bind $canvas <Button-4> {%W xview scroll -1 units}
        bind $canvas <Button-5> {%W xview scroll 1 units}
        bind $canvas <MouseWheel> {%W xview scroll [expr {%D < 0 ? 1 : -1}] units}
        bind $canvas <Destroy> [list [namespace which my] destroy]
    }

    method configure {args} {
        set options [dict merge $options $args]
        return
    }

    method cget {option} {
        dict get $options $option
    }

    method deleteall {} {
        lassign {} names images selected
        lassign {0 -1 0 1 1} anchor cursor iconWidth cellWidth cellHeight
        $canvas xview moveto 0
        my Arrange
    }

    method add {image items} {
        set iconWidth [expr {max($iconWidth, [image width $image])}]
        set cellHeight [expr {max($cellHeight, [image height $image], [font metrics TkIconFont -linespace] + 2)}]
        foreach name $items {
            lappend names $name
            lappend images $image
            set cellWidth [expr {max($cellWidth, [font measure TkIconFont $name] + $iconWidth + 10)}]
        }
        my Arrange
    }

    method get {index} {
        lindex $names $index
    }

    method index {index} {
        expr {$index eq "end" ? [llength $names] - 1 : $index}
    }

    method invoke {} {
        if {[dict size $selected]} {
            uplevel #0 [dict get $options -command]
        }
    }

    # selection get | includes index | clear first ?last? | set first ?last?
    method selection {action {first 0} {last {}}} {
        set first [my index $first]
        set last [expr {$last eq "" ? $first : [my index $last]}]
        switch -- [tcl::prefix match {clear get includes set} $action] {
            get {
                return [lsort -integer [dict keys $selected]]
            }
            includes {
                return [dict exists $selected $first]
            }
            clear {
                set selected [dict remove $selected {*}[my Range $first $last]]
            }
            set {
                foreach index [my Range $first $last] {
                    dict set selected $index {}
                }
            }
        }
        my DrawLater
    }

    method see {index} {
        set left [expr {[my index $index] / $rows * $cellWidth}]
        set shown [$canvas canvasx 0]
        set start [expr {min($left, max($shown, $left + $cellWidth - [winfo width $canvas]))}]
        $canvas xview moveto [expr {double($start) / [lindex [$canvas cget -scrollregion] 2]}]
    }

    method Range {from to} {
        set range {}
        set last [expr {min(max($from, $to), [llength $names] - 1)}]
        for {set index [expr {max(0, min($from, $to))}]} {$index <= $last} {incr index} {
            lappend range $index
        }
        return $range
    }

    method Arrange {} {
        set rows [expr {max(1, ([winfo height $canvas] - 2) / $cellHeight)}]
        set columns [expr {([llength $names] + $rows - 1) / $rows}]
        $canvas configure -scrollregion [list 0 0 [expr {max($columns * $cellWidth + 2, [winfo width $canvas])}] 1]
        my DrawLater
    }

    method Scrolled {first last} {
        $w.cHull.sbar set $first $last
        my DrawLater
    }

    method DrawLater {} {
        after cancel $pendingDraw
        set pendingDraw [after idle [namespace code {my Draw}]]
    }

    method Draw {} {
        $canvas delete all
        $canvas yview moveto 0
        set first [expr {int([$canvas canvasx 0]) / $cellWidth * $rows}]
        set last [expr {(int([$canvas canvasx [winfo width $canvas]]) / $cellWidth + 1) * $rows - 1}]
        foreach index [my Range $first $last] {
            set x [expr {$index / $rows * $cellWidth + 2}]
            set y [expr {[$canvas canvasy 0] + $index % $rows * $cellHeight + $cellHeight / 2}]
            $canvas create image $x $y -anchor w -image [lindex $images $index]
            set label [$canvas create text [expr {$x + $iconWidth + 4}] $y -anchor w -font TkIconFont \
                -text [lindex $names $index]]
            if {[dict exists $selected $index]} {
                my Highlight $label
            }
            if {$index eq $cursor} {
                $canvas addtag active withtag $label
            }
        }
    }

    method Highlight {label} {
        set band [ttk::style lookup . -selectbackground focus]
        $canvas lower [$canvas create rectangle [$canvas bbox $label] -fill $band -outline $band]
        $canvas itemconfigure $label -tags selected -fill [ttk::style lookup . -selectforeground focus black]
    }

    method Focused {state} {
        $w.cHull state $state
    }

    # The entry at a point of the window, or -1.
    method At {x y} {
        set row [expr {$y / $cellHeight}]
        set index [expr {max(0, int([$canvas canvasx $x]) - 2) / $cellWidth * $rows + $row}]
        expr {$row >= 0 && $row < $rows && $index < [llength $names] ? $index : -1}
    }

    # The user selects an entry: alone (choose), as well (toggle), or with those up to it (extend).
    method Pick {index how} {
        set index [my index $index]
        if {$index < 0 || $index >= [llength $names]} {
            return
        }
        if {![dict get $options -multiple]} {
            set how choose
        }
        if {$how ne "extend"} {
            set anchor $index
        }
        if {$how ne "toggle"} {
            set selected {}
        }
        my selection [expr {[dict exists $selected $index] ? "clear" : "set"}] $anchor $index
        set cursor $index
        my see $index
        event generate $w <<ListboxSelect>>
    }

    method Click {x y how} {
        focus $canvas
        # A column that is half in view must stay put, or the second half of a double click would land elsewhere.
        set view [lindex [$canvas xview] 0]
        my Pick [my At $x $y] $how
        $canvas xview moveto $view
    }

    method DoubleClick {x y} {
        my StopScrolling
        if {[my At $x $y] >= 0} {
            my invoke
        }
    }

    method Drag {x y} {
        my StopScrolling
        set side [::tk::SideOfRange $x [winfo width $canvas]]
        if {$side} {
            $canvas xview scroll $side units
            set pendingScroll [after 50 [namespace code [list my Drag $x $y]]]
        }
        set index [my At [expr {max(0, min($x, [winfo width $canvas] - 1))}] $y]
        if {$index != $cursor} {
            my Pick $index extend
        }
    }

    method StopScrolling {} {
        after cancel $pendingScroll
    }

    method Step {down across how} {
        set target [expr {$cursor < 0 ? 0 : $cursor + $down + $across * $rows}]
        my Pick [expr {max(0, min($target, [llength $names] - 1))}] $how
    }

    # Letters that are typed in quick succession go to the first name that starts with them.
    method Type {character} {
        if {![string is print -strict $character]} {
            return
        }
        set now [clock milliseconds]
        set typed [expr {$now - $typedAt < 500 ? $typed : ""}]$character
        set typedAt $now
        my Pick [lsearch -glob -nocase $names [regsub -all {\W} $typed {\\&}]*] choose
    }
}
