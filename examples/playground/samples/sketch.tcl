# Drag to draw, with a mouse, a pen or a finger.
wm title . Sketch

pack [frame .tools] -fill x
foreach choice {black firebrick seagreen steelblue} {
    pack [radiobutton .tools.$choice -text $choice \
        -foreground $choice -variable color -value $choice] -side left
}
button .tools.clear -text Clear -command {.c delete all}
pack .tools.clear -side right
set color steelblue

canvas .c -width 480 -height 360 -bg white -cursor pencil
pack .c -fill both -expand 1
bind .c <Button-1> {
    set line [.c create line %x %y %x %y -fill $color \
        -width 4 -capstyle round -joinstyle round]
}
bind .c <B1-Motion> {.c insert $line end {%x %y}}
