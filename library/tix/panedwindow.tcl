# tixPanedWindow: frames side by side, with handles that move the boundaries between them.
#
#   data(panes)        the names of the managed panes, in order
#   data(pane,NAME)    a pane's own options
#   data(length,NAME)  the room that it has now; missing until it is first arranged

tixWidgetClass tixPanedWindow {
    -superclass tixPrimitive
    -classname TixPanedWindow
    -method {add delete forget manage panecget paneconfigure panes setsize}
    -static {-orientation}
    -configspec {
        {-command command Command {}}
        {-dynamicgeometry dynamicGeometry DynamicGeometry 1 tixVerifyBoolean}
        {-handleactivebg handleActiveBg HandleActiveBg #ececec}
        {-handlebg handleBg Background #d9d9d9}
        {-orientation orientation Orientation vertical}
        {-paneborderwidth paneBorderWidth PaneBorderWidth 1}
        {-panerelief paneRelief PaneRelief raised}
        {-separatoractivebg separatorActiveBg SeparatorActiveBg red}
        {-separatorbg separatorBg Background #d9d9d9}
    }
    -alias {{-panebd -paneborderwidth} {-orient -orientation}}
}

set tix::paneDefaults {-allowresize 1 -expand 0 -max 10000 -min 0 -size 0}

tix::method tixPanedWindow ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    array set data {panes {} handles 0 largest {1 1} reported {}}
    set data(isVertical) [string match v* $data(-orientation)]
    lassign [expr {$data(isVertical) ? {height width} : {width height}}] data(along) data(across)
    adopt $w TixPanedWindow.root
}

tix::on TixPanedWindow.root <Configure> {%O Changed}

tix::method tixPanedWindow Changed {args} {
    later Request
    later Arrange
}

tix::changed tixPanedWindow {-width -height -dynamicgeometry -handlebg -separatorbg} {
    my Changed
}

tix::changed tixPanedWindow {-paneborderwidth -panerelief} {
    foreach name $data(panes) {
        $w.$name configure -[string range $option 5 end] $value
    }
}

tix::method tixPanedWindow IndexOf {name} {
    set index [lsearch -exact $data(panes) $name]
    if {$index < 0} {
        return -code error "Pane $name does not exist"
    }
    return $index
}

tix::method tixPanedWindow add {name args} {
    if {[info exists data(pane,$name)]} {
        return -code error "Pane $name is already managed"
    }
    set data(w:$name) [frame $w.$name -borderwidth $data(-paneborderwidth) -relief $data(-panerelief)]
    set data(pane,$name) $::tix::paneDefaults
    try {
        my manage $name {*}$args
    } on error {message} {
        my delete $name
        return -code error $message
    }
}

tix::method tixPanedWindow manage {name args} {
    if {$name in $data(panes)} {
        return -code error "Pane $name is already managed"
    }
    set index end
    dict for {option value} [takeOptions args {-after -at -before}] {
        set index [expr {$option eq "-at" ? $value : [my IndexOf $value] + ($option eq "-after")}]
    }
    my ConfigurePane $name $args
    set data(panes) [linsert $data(panes) $index $name]
    unset -nocomplain data(length,$name)
    tixManageGeometry $w.$name [callback PaneChanged $name]
    return $w.$name
}

tix::method tixPanedWindow PaneChanged {name reason window} {
    if {$reason eq "-lostslave"} {
        set data(panes) [lsearch -all -inline -not -exact $data(panes) $name]
    }
    my Changed
}

tix::method tixPanedWindow forget {name} {
    set index [my IndexOf $name]
    set data(panes) [lreplace $data(panes) $index $index]
    tixManageGeometry $w.$name {}
    tixUnmapWindow $w.$name
    my Changed
}

tix::method tixPanedWindow delete {name} {
    if {$name in $data(panes) || ![info exists data(pane,$name)]} {
        my forget $name
    }
    unset -nocomplain data(pane,$name) data(w:$name)
    destroy $w.$name
}

tix::method tixPanedWindow panes {} {
    return $data(panes)
}

tix::method tixPanedWindow OptionsOf {name} {
    if {![info exists data(pane,$name)]} {
        return -code error "Pane $name does not exist"
    }
    return $data(pane,$name)
}

tix::method tixPanedWindow panecget {name option} {
    set own [my OptionsOf $name]
    expr {[dict exists $own $option] ? [dict get $own $option] : [$w.$name cget $option]}
}

tix::method tixPanedWindow paneconfigure {name args} {
    set described [lmap {option value} [my OptionsOf $name] {list $option {} {} {} $value}]
    switch [llength $args] {
        0 {concat [$w.$name configure] $described}
        1 {
            set own [lsearch -inline -exact -index 0 $described [lindex $args 0]]
            expr {$own eq "" ? [$w.$name configure {*}$args] : $own}
        }
        default {my ConfigurePane $name $args}
    }
}

tix::method tixPanedWindow ConfigurePane {name words} {
    set own [my OptionsOf $name]
    dict for {option value} [takeOptions words [dict keys $own]] {
        dict set own $option [switch -- $option {
            -allowresize {tixGetBoolean $value}
            -expand {verifyNumber $value}
            default {expr {$value eq "" ? [dict get $::tix::paneDefaults $option] : [winfo pixels $w $value]}}
        }]
        if {$option eq "-size"} {
            unset -nocomplain data(length,$name)
        }
    }
    if {$words ne ""} {
        $w.$name configure {*}$words
    }
    set data(pane,$name) $own
    my Changed
    return
}

# Geometry

tix::method tixPanedWindow Limit {name length} {
    clamp $length [dict get $data(pane,$name) -min] [dict get $data(pane,$name) -max]
}

tix::method tixPanedWindow Wanted {name} {
    set size [dict get $data(pane,$name) -size]
    my Limit $name [expr {$size > 0 ? $size : [winfo req$data(along) $w.$name]}]
}

tix::method tixPanedWindow Request {} {
    set wanted [dict create $data(along) 0 $data(across) 1]
    foreach name $data(panes) {
        dict incr wanted $data(along) [my Wanted $name]
        dict set wanted $data(across) [expr {max([dict get $wanted $data(across)], [winfo req$data(across) $w.$name])}]
    }
    set data(largest) [lmap length {width height} before $data(largest) {
        set given [winfo pixels $w $data(-$length)]
        expr {$given > 0 ? $given : max([dict get $wanted $length], $data(-dynamicgeometry) ? 1 : $before)}
    }]
    tixGeometryRequest $w {*}$data(largest)
}

# Grows or shrinks panes in turn, as far as each allows, and returns the part of `change` that is left over.
tix::method tixPanedWindow Absorb {names change} {
    foreach name $names {
        set length [my Limit $name [expr {$data(length,$name) + $change}]]
        incr change [expr {$data(length,$name) - $length}]
        set data(length,$name) $length
    }
    return $change
}

# Makes the panes fill the widget. Those that -expand share the difference, and the last ones take any rest.
tix::method tixPanedWindow Fill {} {
    set change [winfo $data(along) $w]
    set factors 0
    foreach name $data(panes) {
        set data(length,$name) [expr {[info exists data(length,$name)] ? [my Limit $name $data(length,$name)] : [my Wanted $name]}]
        incr change [expr {-$data(length,$name)}]
        set factors [expr {$factors + [dict get $data(pane,$name) -expand]}]
    }
    set rest $change
    foreach name [expr {$factors > 0 ? $data(panes) : {}}] {
        set share [expr {int(double($change) * [dict get $data(pane,$name) -expand] / $factors)}]
        incr rest [expr {[my Absorb [list $name] $share] - $share}]
    }
    my Absorb [lreverse $data(panes)] $rest
}

tix::method tixPanedWindow Arrange {} {
    if {[winfo width $w] == 1 && [winfo height $w] == 1} return
    my Fill
    my MakeHandles
    set breadth [winfo $data(across) $w]
    set at 0
    set index 0
    foreach name $data(panes) {
        set length $data(length,$name)
        showAt [expr {$length > 0}] $w.$name {*}[expr {$data(isVertical) ? [list 0 $at $breadth $length] : [list $at 0 $length $breadth]}]
        if {$index > 0} {
            my PlaceHandle $index $at
        }
        incr at $length
        incr index
    }
    set lengths [lmap name $data(panes) {set data(length,$name)}]
    if {$lengths ne $data(reported)} {
        notify -command [set data(reported) $lengths]
    }
}

# Moves the boundary before the pane at `index`. It pushes the panes ahead of it, until none can give way.
tix::method tixPanedWindow MoveBoundary {index by} {
    set before [lreverse [lrange $data(panes) 0 $index-1]]
    set after [lrange $data(panes) $index end]
    set lengths [array get data length,*]
    set possible [expr {min(abs($by - [my Absorb $before $by]), abs($by + [my Absorb $after [expr {-$by}]]))}]
    array set data $lengths
    set by [expr {$by < 0 ? -$possible : $possible}]
    my Absorb $before $by
    my Absorb $after [expr {-$by}]
    later Arrange
}

tix::method tixPanedWindow setsize {name size {direction next}} {
    set index [my IndexOf $name]
    if {$direction ni {next prev}} {
        return -code error "unknown direction \"$direction\""
    }
    if {![info exists data(length,$name)]} {
        return [my paneconfigure $name -size $size]
    }
    my Fill
    set growth [expr {[my Limit $name [winfo pixels $w $size]] - $data(length,$name)}]
    if {$index > 0 && ($direction eq "prev" || $index == [llength $data(panes)] - 1)} {
        my MoveBoundary $index [expr {-$growth}]
    } else {
        my MoveBoundary [incr index] $growth
    }
    return
}

# Handles: for the boundary before pane N, a line .sepN and a knob .btnN

tix::method tixPanedWindow MakeHandles {} {
    set wanted [expr {max([llength $data(panes)] - 1, 0)}]
    for {} {$data(handles) > $wanted} {incr data(handles) -1} {
        destroy $w.sep$data(handles) $w.btn$data(handles)
    }
    set cursor [expr {$data(isVertical) ? "sb_v_double_arrow" : "sb_h_double_arrow"}]
    while {$data(handles) < $wanted} {
        set index [incr data(handles)]
        adopt [frame $w.sep$index -borderwidth 1 -relief sunken -cursor $cursor] TixPanedWindow.handle
        adopt [frame $w.btn$index -borderwidth 1 -relief raised -cursor $cursor -width 9 -height 9] TixPanedWindow.handle
    }
}

tix::method tixPanedWindow PlaceHandle {index at} {
    if {$data(isVertical)} {
        place $w.sep$index -x 0 -relwidth 1 -y [expr {$at - 1}] -height 2
        place $w.btn$index -relx 1 -x -13 -y [expr {$at - 4}]
    } else {
        place $w.sep$index -y 0 -relheight 1 -x [expr {$at - 1}] -width 2
        place $w.btn$index -y 9 -x [expr {$at - 5}]
    }
    raise $w.sep$index
    raise $w.btn$index
    if {![info exists data(grip)]} {
        my Tint $w.btn$index -handlebg -separatorbg
    }
}

tix::on TixPanedWindow.handle <Enter> {%O Tint %W -handleactivebg -separatorbg}
tix::on TixPanedWindow.handle <Leave> {%O Tint %W -handlebg -separatorbg}
tix::on TixPanedWindow.handle {<B1-Enter> <B1-Leave>} {# The handle stays lit while it is dragged.}
tix::on TixPanedWindow.handle <ButtonPress-1> {%O Grip %W %X %Y}
tix::on TixPanedWindow.handle <B1-Motion> {%O Drag %W %X %Y}
tix::on TixPanedWindow.handle <ButtonRelease-1> {%O LetGo %W}

proc tix::handleIndex {handle} {
    string range [winfo name $handle] 3 end
}

tix::method tixPanedWindow Tint {handle knob line} {
    $w.btn[handleIndex $handle] configure -background $data($knob)
    $w.sep[handleIndex $handle] configure -background $data($line)
}

tix::method tixPanedWindow Grip {handle x y} {
    if {[dict get $data(pane,[lindex $data(panes) [handleIndex $handle]]) -allowresize]} {
        set data(grip) [list [expr {$data(isVertical) ? $y : $x}] [array get data length,*]]
        my Tint $handle -handleactivebg -separatoractivebg
    }
}

tix::method tixPanedWindow Drag {handle x y} {
    if {![info exists data(grip)]} return
    lassign $data(grip) start lengths
    array set data $lengths
    my MoveBoundary [handleIndex $handle] [expr {($data(isVertical) ? $y : $x) - $start}]
}

tix::method tixPanedWindow LetGo {handle} {
    unset -nocomplain data(grip)
    my Tint $handle -handlebg -separatorbg
}
