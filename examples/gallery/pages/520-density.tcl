# World: Dense screens
# Every size here is in pixels, as in an old script. Start the gallery with "tswish --scale 2", and all of it doubles and stays sharp.

set c [canvas $w.canvas -width 300 -height 230 \
    -background white -highlightthickness 0]
pack $c -anchor nw

for {set x 0} {$x <= 260} {incr x 10} {
    set length [expr {$x % 50 ? 6 : 14}]
    $c create line $x 10 $x [expr {10 + $length}]
    if {$length > 6} {
        $c create text $x 26 -text $x -anchor n \
            -font {sans-serif -9}
    }
}
for {set r 5} {$r <= 50} {incr r 5} {
    $c create oval [expr {50 - $r}] [expr {105 - $r}] \
        [expr {50 + $r}] [expr {105 + $r}] -outline #2f6fb0
}
$c create line 120 150 150 20 200 190 260 60 \
    -smooth 1 -width 2 -arrow last -fill #b3261e
$c create text 0 195 -anchor w -font {serif -14 italic} \
    -text "Fourteen pixels"
$c create window 260 195 -anchor e -window \
    [button $c.button -text "A 4-pixel border" -borderwidth 4]
$c move all 20 0
