# The bindings of the sizegrip, which resizes its toplevel. During a drag, Start is how things were at the press.

bind TSizegrip <Button-1> {ttk::sizegrip::Press %W %X %Y}
bind TSizegrip <B1-Motion> {ttk::sizegrip::Drag %W %X %Y}
bind TSizegrip <ButtonRelease-1> {ttk::sizegrip::Release %W %X %Y}

# A toplevel that is placed by its right or bottom edge would grow away from the pointer, so that is left alone.
proc ::ttk::sizegrip::Press {W X Y} {
    set top [winfo toplevel $W]
    if {[$W instate !disabled] && [regexp {^(\d+)x(\d+)(\+-?\d+\+-?\d+)$} [wm geometry $top] -> width height position]} {
        set ::ttk::sizegrip::Start [list $top $X $Y $width $height $position]
    }
}

proc ::ttk::sizegrip::Drag {W X Y} {
    variable Start
    if {![info exists Start]} {
        return
    }
    lassign $Start top fromX fromY width height position
    lassign [wm resizable $top] widens heightens
    lassign [concat [lrange [wm grid $top] 2 3] 1 1] column row
    if {$widens || $heightens} {
        set width [expr {max(1, $width + $widens * ($X - $fromX) / $column)}]
        set height [expr {max(1, $height + $heightens * ($Y - $fromY) / $row)}]
        wm geometry $top ${width}x$height$position
    }
}

proc ::ttk::sizegrip::Release {W X Y} {
    unset -nocomplain ::ttk::sizegrip::Start
}
