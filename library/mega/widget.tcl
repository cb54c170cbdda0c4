# The base of megawidgets that live in a frame, with an optional label on any side.

mega::Class create ::mega::Widget {
    superclass Archetype

    # The first letter is the label's side, the second the end of that side.
    option -labelpos {} -fixed 1 -choices {{} n ne nw e en es s se sw w wn ws}
    option -labelmargin 4 -fixed 1 -type pixels
    option -sticky nsew -fixed 1

    method HullCreator {} {
        return ttk::frame
    }

    method Build {} {
        next
        if {$options(-labelpos) eq ""} {
            return
        }
        lassign [split $options(-labelpos) ""] side end
        set margin $options(-labelmargin)
        set label [my AddComponent label ttk::label $win.label]
        switch -- $side {
            n {grid $label -row 0 -column 1 -sticky $end -pady [list 0 $margin]}
            s {grid $label -row 2 -column 1 -sticky $end -pady [list $margin 0]}
            w {grid $label -row 1 -column 0 -sticky w$end -padx [list 0 $margin]}
            e {grid $label -row 1 -column 2 -sticky w$end -padx [list $margin 0]}
        }
        set interior [ttk::frame $win.interior]
        grid $interior -row 1 -column 1 -sticky $options(-sticky)
        grid rowconfigure $win 1 -weight 1
        grid columnconfigure $win 1 -weight 1
    }
}

mega::Class create ::mega::LabeledWidget {
    option -labelpos nw
}

# Gives the labels beside these megawidgets one width, and puts their texts at its "w" or "e" end.
proc ::mega::alignlabels {widgets {end w}} {
    set end [tcl::prefix match -message end {e w} $end]
    set widgets [lmap widget $widgets {
        if {![string match {[we]*} [$widget cget -labelpos]]} continue
        set widget
    }]
    set width 0
    foreach widget $widgets {
        set margin [winfo pixels $widget [$widget cget -labelmargin]]
        set width [expr {max($width, [winfo reqwidth [$widget component label]] + $margin)}]
    }
    foreach widget $widgets {
        set label [$widget component label]
        grid columnconfigure $widget [dict get [grid info $label] -column] -minsize $width
        grid configure $label -sticky $end[string index [$widget cget -labelpos] 1]
    }
}
