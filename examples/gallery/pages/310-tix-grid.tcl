# Tix: Grid
# A multiplication table with margins that stay in view. Click a cell to edit it, and press Return.

package require Tix

pack [tixScrolledGrid $w.sheet] -fill both -expand 1
set grid [$w.sheet subwidget grid]
$grid configure -width 7 -selectunit cell \
    -background white -selectbackground #cfe0f5 \
    -formatcmd page::decorate -editnotifycmd page::mayEdit
$grid size column default -size 6char

for {set x 1} {$x <= 99} {incr x} {
    $grid set $x 0 -text $x
    $grid set 0 $x -text $x
    for {set y 1} {$y <= 99} {incr y} {
        $grid set $x $y -text [expr {$x * $y}]
    }
}

proc decorate {region args} {
    variable grid
    if {$region eq "main"} {
        $grid format grid {*}$args -bordercolor gray80
    } else {
        $grid format border {*}$args -filled 1 \
            -relief raised -background gray85
    }
}

proc mayEdit {x y} {
    expr {$x > 0 && $y > 0}
}
