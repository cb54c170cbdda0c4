# Classic: Animation
# A timer moves the items of a canvas. Each pendulum is a little faster than the one above it.

set c [canvas $w.canvas -background #19222d]
pack $c -fill both -expand 1

for {set i 0} {$i < 16} {incr i} {
    set color [format #%02x%02xe0 \
        [expr {70 + 11 * $i}] [expr {200 - 7 * $i}]]
    $c create oval 0 0 18 18 -fill $color -tags ball$i
}

proc swing {c time} {
    set middle [expr {[winfo width $c] / 2 - 9}]
    set gap [expr {[winfo height $c] / 17.0}]
    for {set i 0} {$i < 16} {incr i} {
        set reach [expr {cos($time * (20 + $i) / 10)}]
        $c moveto ball$i \
            [expr {$middle * (1 + 0.85 * $reach)}] \
            [expr {$gap * ($i + 0.7)}]
    }
    variable timer [after 20 \
        [list page::swing $c [expr {$time + 0.02}]]]
}
bind $c <Destroy> {after cancel $page::timer}
swing $c 0
