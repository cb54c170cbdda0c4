# A client with scrollbars that come and go. A subclass makes the client in ConstructWidget and gives it to Hold.

tixWidgetClass tixScrolledWidget {
    -superclass tixPrimitive
    -classname TixScrolledWidget
    -configspec {
        {-scrollbar scrollbar Scrollbar both tix::verifyPolicy}
        {-scrollbarspace scrollbarSpace ScrollbarSpace both}
    }
    -default {{*Scrollbar.takeFocus 0}}
}

proc tix::verifyPolicy {policy} {
    if {![regexp {^\s*(both|none|x|y|auto(\s+[-+][xy])*)\s*$} $policy]} {
        return -code error "bad scrollbar policy \"$policy\": must be auto, both, none, x or y"
    }
    return $policy
}

# `client` fills the room that the scrollbars leave. They scroll `scrolled`, or else call the method Scroll.
tix::method tixScrolledWidget Hold {client {scrolled {}}} {
    array set data [list pw:client $client scrolled $scrolled overflows,x 0 overflows,y 0]
    foreach axis {x y} name {hsb vsb} orientation {horizontal vertical} {
        set data(w:$name) [scrollbar $w.$name -orient $orientation -command [callback Scroll $axis]]
        if {$scrolled ne ""} {
            $w.$name configure -command [list $scrolled ${axis}view]
            $scrolled configure -${axis}scrollcommand [callback Viewed $axis]
        }
    }
    foreach part [list $client $w.hsb $w.vsb] {
        tixManageGeometry $part [callback PartChanged]
    }
    adopt $w TixScrolledWidget.root
    my PartChanged
}

tix::on TixScrolledWidget.root <Configure> {%O Resized}

tix::method tixScrolledWidget PartChanged {args} {
    later Request
    later Arrange
}

tix::method tixScrolledWidget Resized {} {
    later Arrange
}

tix::changed tixScrolledWidget {-width -height -scrollbar -scrollbarspace} {
    my PartChanged
}

tix::method tixScrolledWidget Viewed {axis first last} {
    $data(w:[expr {$axis eq "x" ? "hsb" : "vsb"}]) set $first $last
    set overflows [expr {[winfo ismapped $data(pw:client)] && ($first > 0 || $last < 1)}]
    if {$overflows != $data(overflows,$axis)} {
        set data(overflows,$axis) $overflows
        later Arrange
    }
}

# Whether the content is wider, and whether it is higher, than a client of some size would show. Tk's own widgets can
# only tell of the size that they have.
tix::method tixScrolledWidget Overflows {width height} {
    list $data(overflows,x) $data(overflows,y)
}

tix::method tixScrolledWidget Request {} {
    set sizes [lmap length {width height} bar {vsb hsb} axis {y x} {
        set given [winfo pixels $w $data(-$length)]
        set space [expr {$data(-scrollbarspace) in [list both $axis] ? [winfo req$length $w.$bar] : 0}]
        expr {$given > 0 ? $given : [winfo req$length $data(pw:client)] + $space}
    }]
    tixGeometryRequest $w {*}$sizes
}

# Which scrollbars are shown. One of them may take the room that makes the other necessary.
tix::method tixScrolledWidget ChooseBars {} {
    set policy $data(-scrollbar)
    lassign [lmap axis {x y} {expr {$policy in [list both $axis] || "+$axis" in $policy}}] x y
    if {[lindex $policy 0] ne "auto"} {
        return [list $x $y]
    }
    foreach pass {first second} {
        lassign [my Overflows {*}[my Room $x $y]] isWider isHigher
        set x [expr {$x || ($isWider && "-x" ni $policy)}]
        set y [expr {$y || ($isHigher && "-y" ni $policy)}]
    }
    list $x $y
}

tix::method tixScrolledWidget Room {hasX hasY} {
    list [expr {max([winfo width $w] - $hasY * [winfo reqwidth $w.vsb], 1)}] \
        [expr {max([winfo height $w] - $hasX * [winfo reqheight $w.hsb], 1)}]
}

tix::method tixScrolledWidget Arrange {} {
    if {![winfo exists $data(pw:client)] || ([winfo width $w] == 1 && [winfo height $w] == 1)} return
    lassign [my ChooseBars] hasX hasY
    lassign [my Room $hasX $hasY] width height
    showAt 1 $data(pw:client) 0 0 $width $height
    showAt $hasX $w.hsb 0 $height $width [winfo reqheight $w.hsb]
    showAt $hasY $w.vsb $width 0 [winfo reqwidth $w.vsb] $height
}

# The same for Tix's own lists, which can tell beforehand what a size would show.
tixWidgetClass tixScrolledItems {
    -superclass tixScrolledWidget
    -classname TixScrolledItems
    -default {{.scrollbar auto}}
}

tix::method tixScrolledItems Hold {client scrolled} {
    tixChainMethod $w Hold $client $scrolled
    $scrolled configure -sizecmd [callback Resized]
    my PassFocusTo $scrolled
}

tix::method tixScrolledItems Overflows {width height} {
    set edges [expr {[winfo reqwidth $data(pw:client)] - [winfo reqwidth $data(scrolled)]}]
    lmap view [$data(scrolled) geometryinfo [expr {$width - $edges}] [expr {$height - $edges}]] {
        expr {[lindex $view 1] - [lindex $view 0] < 0.999999}
    }
}
