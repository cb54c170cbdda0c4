# Class bindings for TLists, beyond those in selection.tcl.

tix::bindSelection TixTList
apply {{} {
    foreach direction {up down left right} {
        set key [string totitle $direction]
        tixBind TixTList <$key> "tix::stepTList %W $direction 0"
        tixBind TixTList <Shift-$key> "tix::stepTList %W $direction 1"
    }
}}

proc tix::TixTListAt {w x y} {
    $w nearest $x $y
}

# Moves the anchor to the next entry in a direction that is not disabled.
proc tix::stepTList {w direction extends} {
    set entry [$w info anchor]
    if {$entry eq ""} {
        return [moveAnchor $w [$w nearest 0 0]]
    }
    while {[set next [$w info $direction $entry]] != $entry} {
        if {[isUsable $w $next]} {
            return [moveAnchor $w $next $extends]
        }
        set entry $next
    }
}
