# tixResizeHandle: eight knobs around a placed window, with which the user changes its size.

tixWidgetClass tixResizeHandle {
    -superclass tixPrimitive
    -classname TixResizeHandle
    -method {attachwidget detachwidget hide show}
    -configspec {
        {-command command Command {}}
        {-gridded gridded Gridded false}
        {-gridx gridX Grid 10}
        {-gridy gridY Grid 10}
        {-handlesize handleSize HandleSize 6}
        {-minheight minHeight MinHeight 0}
        {-minwidth minWidth MinWidth 0}
    }
}

# The knobs are siblings of the widget, since they lie outside the window that they surround.
tix::method tixResizeHandle ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    array set data {client {} knobs {}}
    foreach {cursor x y} {
        top_left_corner 0 0 top_side 0.5 0 top_right_corner 1 0 left_side 0 0.5 right_side 1 0.5
        bottom_left_corner 0 1 bottom_side 0.5 1 bottom_right_corner 1 1
    } {
        set knob [frame $w:$cursor -cursor $cursor -background $data(-background) -relief $data(-relief) -borderwidth 1]
        dict set data(knobs) [adopt $knob TixResizeHandle.knob] [list $x $y]
    }
}

tix::method tixResizeHandle Destructor {} {
    destroy {*}[dict keys $data(knobs)]
    tixChainMethod $w Destructor
}

tix::method tixResizeHandle attachwidget {client} {
    set data(client) $client
    my show
}

tix::method tixResizeHandle detachwidget {{client {}}} {
    set data(client) {}
    my hide
}

tix::method tixResizeHandle show {} {
    if {![winfo exists $data(client)]} return
    dict for {knob place} $data(knobs) {
        place $knob -in $data(client) -bordermode outside -anchor center -relx [lindex $place 0] -rely [lindex $place 1] \
            -width $data(-handlesize) -height $data(-handlesize)
        raise $knob
    }
}

tix::method tixResizeHandle hide {} {
    foreach knob [dict keys $data(knobs)] {
        place forget $knob
    }
}

tix::on TixResizeHandle.knob <ButtonPress-1> {%O Grip {%X %Y}}
tix::on TixResizeHandle.knob <B1-Motion> {%O Drag %W {%X %Y}}

tix::method tixResizeHandle Grip {pointer} {
    set data(grip) $pointer
    foreach measure {x y width height} {
        set data(start,$measure) [winfo $measure $data(client)]
    }
}

# The new place goes to the -command if there is one, which then has to move the window.
tix::method tixResizeHandle Drag {knob pointer} {
    foreach axis {x y} length {width height} side [dict get $data(knobs) $knob] from $data(grip) to $pointer {
        set size [expr {$data(start,$length) + int(2 * $side - 1) * ($to - $from)}]
        if {$data(-gridded) && $side != 0.5} {
            set size [expr {round(double($size) / $data(-grid$axis)) * $data(-grid$axis)}]
        }
        set $length [expr {max($size, $data(-min$length), 1)}]
        set $axis [expr {$data(start,$axis) + ($side == 0 ? $data(start,$length) - [set $length] : 0)}]
    }
    if {$data(-command) eq ""} {
        place $data(client) -x $x -y $y -width $width -height $height -bordermode ignore
    }
    notify -command $x $y $width $height
}
