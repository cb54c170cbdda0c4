# Views with scrollbars that come when they are needed.

mega::Class create ::mega::Scrolled {
    variable View Bars Kept

    option -hscrollmode dynamic -choices {dynamic none static} -changed {ShowBar x}
    option -vscrollmode dynamic -choices {dynamic none static} -changed {ShowBar y}
    group Scrollbar

    # Creates the component that scrolls, and the scrollbars.
    method AddView {name creator args} {
        set View [my AddComponent $name $creator $interior.$name {*}$args \
            -xscrollcommand [my Callback Scrolled x] -yscrollcommand [my Callback Scrolled y]]
        grid $View -row 0 -column 0 -sticky nsew
        grid rowconfigure $interior 0 -weight 1
        grid columnconfigure $interior 0 -weight 1
        foreach {axis bar orient cell} {
            x horizscrollbar horizontal {-row 1 -column 0 -sticky ew}
            y vertscrollbar vertical {-row 0 -column 1 -sticky ns}
        } {
            set Kept($axis) 0
            set Bars($axis) [my AddComponent $bar ttk::scrollbar $interior.$bar -group Scrollbar -orient $orient \
                -takefocus 0 -command [list $View ${axis}view]]
            grid $Bars($axis) {*}$cell
        }
        return $View
    }

    method Scrolled {axis first last} {
        $Bars($axis) set $first $last
        my ShowBar $axis
        set Kept($axis) 0
    }

    method ShowBar {axis} {
        set mode $options([dict get {x -hscrollmode y -vscrollmode} $axis])
        if {$mode eq "static" || ($mode eq "dynamic" && ($Kept($axis) || ![mega::ShowsAll [$Bars($axis) get]]))} {
            grid $Bars($axis)
        } else {
            grid remove $Bars($axis)
        }
    }
}

proc ::mega::ShowsAll {fractions} {
    expr {[lindex $fractions 0] <= 0 && [lindex $fractions 1] >= 1}
}

mega::Class create ::mega::ScrolledText {
    superclass Scrolled
    variable Bars Kept Width

    delegate text

    method Build {} {
        next
        set Width 0
        bind [my AddView text text -wrap word] <Configure> "[my Callback Resized] %w"
    }

    method getvalue {} {
        my component text get 1.0 "end - 1 chars"
    }

    method setvalue {text} {
        my Edit replace 1.0 end $text
    }

    method clear {} {
        my Edit delete 1.0 end
    }

    # Adds to the end, and follows it if it was in view.
    method appendtext {text args} {
        set following [expr {[lindex [my component text yview] 1] == 1}]
        my Edit insert end $text {*}$args
        if {$following} {
            my component text see end
        }
    }

    # Changes the text even if it is disabled.
    method Edit {args} {
        set text [my component text]
        set state [$text cget -state]
        $text configure -state normal
        try {$text {*}$args} finally {$text configure -state $state}
    }

    # A text is as wide as its visible lines. If the horizontal bar has just covered the one that needs it, the bar has
    # to stay, or it would come and go for ever.
    method Resized {width} {
        set Kept(x) [expr {
            $width == $Width && ![mega::ShowsAll [$Bars(x) get]] && [mega::ShowsAll [my component text xview]]
        }]
        set Width $width
    }
}

mega::Class create ::mega::ScrolledListBox {
    superclass Scrolled

    option -dblclickcommand {}
    option -items {} -type list
    option -selectioncommand {}
    delegate listbox

    method Build {} {
        next
        set listbox [my AddView listbox listbox -exportselection 0 -listvariable [namespace current]::options(-items)]
        bind $listbox <<ListboxSelect>> [my Callback Run -selectioncommand]
        bind $listbox <Double-ButtonRelease-1> [my Callback Run -dblclickcommand]
        bind $listbox <Return> [my Callback Run -dblclickcommand]
    }

    # The selected items.
    method getvalue {} {
        lmap index [my component listbox curselection] {my component listbox get $index}
    }

    method setvalue {items} {
        set listbox [my component listbox]
        set indices [lmap item $items {mega::IndexOf [$listbox get 0 end] $item item}]
        $listbox selection clear 0 end
        foreach index [lreverse $indices] {
            $listbox selection set $index
            $listbox activate $index
            $listbox see $index
        }
    }

    method clear {} {
        my component listbox delete 0 end
    }
}

mega::Class create ::mega::ScrolledCanvas {
    superclass Scrolled

    option -canvasmargin 0 -type pixels
    delegate canvas

    method Build {} {
        next
        set interior [my AddView canvas canvas]
    }

    # Makes the scroll region cover all items.
    method resizescrollregion {} {
        set margin [winfo pixels $win $options(-canvasmargin)]
        set box [$interior bbox all]
        if {[llength $box]} {
            set box [lmap edge $box sign {-1 -1 1 1} {expr {$edge + $sign * $margin}}]
        }
        $interior configure -scrollregion $box
    }
}

# An interior of any size behind a window of a given size.
mega::Class create ::mega::ScrolledFrame {
    superclass Scrolled

    # Whether the interior grows to fill the view (expand), shrinks to fit it (shrink), does both or neither.
    option -horizflex fixed -choices {elastic expand fixed shrink} -changed Fit
    option -vertflex fixed -choices {elastic expand fixed shrink} -changed Fit

    method Build {} {
        next
        set clipper [my AddView clipper canvas -highlightthickness 0 -borderwidth 0 -takefocus 0]
        set holder [ttk::frame $clipper.holder]
        $clipper create window 0 0 -anchor nw -window $holder -tags holder
        set interior [my AddComponent frame ttk::frame $holder.frame]
        grid $interior -row 0 -column 0
        bind $clipper <Configure> [my Callback Fit]
        bind $holder <Configure> [my Callback Fit]
    }

    method xview {args} {
        my component clipper xview {*}$args
    }

    method yview {args} {
        my component clipper yview {*}$args
    }

    # Nothing tells a script that a frame asks for another size. So the grid of a holder, which is told, sizes the interior.
    method Fit {} {
        set clipper [my component clipper]
        set region {0 0}
        set sticky nw
        foreach {option size cell edge} {-horizflex width column e -vertflex height row s} {
            set room [winfo $size $clipper]
            set flex $options($option)
            set shrinks [expr {$flex in {elastic shrink}}]
            $clipper itemconfigure holder -$size [expr {$shrinks ? $room : 0}]
            grid ${cell}configure $clipper.holder 0 -weight 1 -minsize [expr {$flex eq "expand" ? $room : 0}]
            if {$flex in {elastic expand}} {
                append sticky $edge
            }
            lappend region [expr {$shrinks ? $room : max($room, [winfo req$size $clipper.holder])}]
        }
        grid configure $interior -sticky $sticky
        $clipper configure -scrollregion $region -background [ttk::style lookup TFrame -background {} white]
    }
}

# Turns the wheel for the ScrolledFrame round a window, unless something nearer has a use for it.
proc ::mega::ScrollEnclosingFrame {window notches} {
    for {} {[winfo exists $window] && $window ne [winfo toplevel $window]} {set window [winfo parent $window]} {
        if {[IsMega ::$window] && [info object isa typeof ::$window ::mega::ScrolledFrame]} {
            tailcall $window yview scroll $notches units
        }
        if {[regexp {<(Button-4|MouseWheel)>} [bind [winfo class $window]][bind $window]]} {
            return
        }
    }
}

bind all <MouseWheel> {+::mega::ScrollEnclosingFrame %W [expr {%D > 0 ? -1 : 1}]}
bind all <Button-4> {+::mega::ScrollEnclosingFrame %W -1}
bind all <Button-5> {+::mega::ScrollEnclosingFrame %W 1}
