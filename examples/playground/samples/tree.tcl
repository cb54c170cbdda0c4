# Tix's tree, with branches that open and close.
package require Tix
wm title . Planets

tixTree .tree -width 300 -height 280 -options {separator /} \
    -browsecmd {apply {{path args} {puts "At $path"}}}
pack .tree -fill both -expand 1
set hlist [.tree subwidget hlist]

foreach {planet moons} {
    Venus {}
    Earth Moon
    Mars {Phobos Deimos}
    Jupiter {Io Europa Ganymede Callisto}
} {
    $hlist add $planet -text $planet
    foreach moon $moons {
        $hlist add $planet/$moon -text $moon
    }
}
.tree autosetmode
.tree close Jupiter
