# Classic: Canvas
# Shapes that stay objects: they can be found, changed and bound to. Drag any of them.

set c [canvas $w.canvas -background white]
pack $c -fill both -expand 1

set start 90
foreach {share color} {
    130 #2f6fb0  95 #5ba3e0  75 #f2ae1c  60 #e0604f
} {
    $c create arc 25 25 185 185 -fill $color -width 2 \
        -outline white -start $start -extent -$share
    incr start -$share
}

for {set i 0} {$i < 10} {incr i} {
    set r [expr {$i % 2 ? 28 : 70}]
    set a [expr {$i * acos(-1) / 5}]
    lappend star [expr {280 + $r * sin($a)}] \
        [expr {110 - $r * cos($a)}]
}
$c create polygon $star -fill #ffe066 -outline #a86f00
$c create line 30 300 110 180 190 350 330 230 \
    -smooth 1 -width 4 -arrow last -fill #3c9a5f \
    -arrowshape {16 20 6}
$c create rectangle 30 340 150 400 -dash {6 4} \
    -fill #eef4fb -activefill #d6e6f7
$c create text 260 350 -text "Tcl/Tk" -angle 15 \
    -font {serif 26 bold} -fill #232f3e

$c bind all <Button-1> {
    %W raise current
    set page::from {%x %y}
}
$c bind all <B1-Motion> {page::drag %W %x %y}

proc drag {c x y} {
    lassign $page::from x0 y0
    $c move current [expr {$x - $x0}] [expr {$y - $y0}]
    set page::from [list $x $y]
}
