# Plain windows for the geometry managers to arrange, within the frame .m.

source [file join [file dirname [info script]] .. .. support input.tcl]
wm geometry . 400x300

# Makes .m, of the given size or else free to follow its content, and in it a frame for each name and size.
proc boxes {size args} {
    place [frame .m] -x 0 -y 0
    if {$size ne ""} {
        place configure .m -width [lindex $size 0] -height [lindex $size 1]
    }
    foreach {name extent} $args {
        frame .m.$name -width [lindex $extent 0] -height [lindex $extent 1]
    }
}

proc places {} {
    update
    lmap w [winfo children .m] {expr {[winfo ismapped $w] ? [winfo geometry $w] : "hidden"}}
}
