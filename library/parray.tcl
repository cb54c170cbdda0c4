# Prints an array's elements in order of name, with the values lined up.

proc parray {a {pattern *}} {
    upvar 1 $a elements
    if {![array exists elements]} {
        return -code error "\"$a\" isn't an array"
    }
    set names [lsort [array names elements $pattern]]
    set width 0
    foreach name $names {
        set width [expr {max($width, [string length ${a}($name)])}]
    }
    foreach name $names {
        puts stdout [format "%-*s = %s" $width ${a}($name) $elements($name)]
    }
}
