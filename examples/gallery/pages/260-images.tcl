# Classic: Images
# A photo image is read from PNG, GIF, JPEG or SVG, or is computed, as this Julia set is.

proc julia {size} {
    for {set row 0} {$row < $size} {incr row} {
        set colors {}
        for {set col 0} {$col < $size} {incr col} {
            set x [expr {3.0 * $col / $size - 1.5}]
            set y [expr {3.0 * $row / $size - 1.5}]
            set n 0
            while {$x*$x + $y*$y < 4 && [incr n] < 63} {
                set next [expr {$x*$x - $y*$y - 0.4}]
                set y [expr {2*$x*$y + 0.6}]
                set x $next
            }
            lappend colors [format #%02x%02x%02x \
                [expr {4 * $n}] [expr {30 + 3 * $n}] \
                [expr {min(255, 60 + 8 * $n)}]]
        }
        lappend rows $colors
    }
    return $rows
}

# The image goes when the page's namespace does.
image create photo ::page::picture
picture put [julia 300]
pack [label $w.picture -image ::page::picture]

pack [frame $w.icons] -pady 9p
foreach name {information question warning error} {
    pack [label $w.icons.$name -text $name -compound top \
        -image ::tk::icons::$name] -side left -padx 4p
}
