# HLists whose branches open and close. An entry's mode is its indicator, and in a CheckList its status is its
# bitmap, so nothing is left behind when a program deletes it.

tixWidgetClass tixVTree {
    -superclass tixScrolledHList
    -classname TixVTree
    -configspec {
        {-browsecmd browseCmd BrowseCmd {}}
        {-command command Command {}}
        {-ignoreinvoke ignoreInvoke IgnoreInvoke false tixVerifyBoolean}
    }
    -default {{.borderWidth 1} {*hlist.indicator 1} {*hlist.indent 20} {*hlist.wideSelection 0} {*hlist.itemType imagetext}}
}

tix::method tixVTree ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    $data(w:hlist) configure -browsecmd [callback Browsed] -command [callback Invoked] -indicatorcmd [callback Indicated]
    adopt $data(w:hlist) TixVTree.hlist before
}

# The mode says what can be done with an entry: "open", "close" or "none".
tix::method tixVTree getmode {entry} {
    if {![$data(w:hlist) indicator exists $entry]} {
        return none
    }
    set image [$data(w:hlist) indicator cget $entry -image]
    expr {$image in [list [tix getimage plus] [tix getimage plusarm]] ? "open" : "close"}
}

tix::method tixVTree setmode {entry mode {look {}}} {
    set hlist $data(w:hlist)
    switch -- $mode {
        open {$hlist indicator create $entry -itemtype image -image [tix getimage plus$look]}
        close {$hlist indicator create $entry -itemtype image -image [tix getimage minus$look]}
        none {
            if {[$hlist indicator exists $entry]} {
                $hlist indicator delete $entry
            }
        }
        default {return -code error "bad mode \"$mode\": must be close, none or open"}
    }
}

tix::method tixVTree open {entry} {
    if {[my getmode $entry] eq "open"} {
        my setmode $entry close
        my Unfold $entry
    }
    return
}

tix::method tixVTree close {entry} {
    if {[my getmode $entry] eq "close"} {
        my setmode $entry open
        my Fold $entry
    }
    return
}

tix::method tixVTree Toggle {entry} {
    if {[set mode [my getmode $entry]] ne "none"} {
        my $mode $entry
    }
}

tix::method tixVTree Unfold {entry} {
    foreach child [$data(w:hlist) info children $entry] {
        $data(w:hlist) show entry $child
    }
}

tix::method tixVTree Fold {entry} {
    foreach child [$data(w:hlist) info children $entry] {
        $data(w:hlist) hide entry $child
    }
}

tix::method tixVTree Indicated {entry} {
    my setmode $entry [my getmode $entry] [expr {[tixEvent match <Arm>] ? "arm" : ""}]
    if {[tixEvent match <Activate>]} {
        my Toggle $entry
        my Browsed $entry
    }
}

tix::method tixVTree Browsed {entry} {
    notify -browsecmd $entry
}

tix::method tixVTree Invoked {entry} {
    if {!$data(-ignoreinvoke)} {
        my Toggle $entry
    }
    notify -command $entry
}

tix::on TixVTree.hlist <Right> {if {[%O TurnAnchor open]} break}
tix::on TixVTree.hlist <Left> {if {[%O TurnAnchor close]} break}

# Opens or closes the anchor, and returns whether that could be done.
tix::method tixVTree TurnAnchor {mode} {
    set entry [$data(w:hlist) info anchor]
    if {$entry eq "" || [my getmode $entry] ne $mode} {
        return 0
    }
    my $mode $entry
    return 1
}

tixWidgetClass tixTree {
    -superclass tixVTree
    -classname TixTree
    -method {
        autosetmode close getmode open setmode
        addchild anchor column delete entrycget entryconfigure header hide indicator info item nearest see selection show
    }
    -configspec {{-closecmd closeCmd CloseCmd {}} {-opencmd openCmd OpenCmd {}}}
}

apply {{} {
    foreach name {addchild anchor column delete entrycget entryconfigure header hide indicator info item nearest see selection show} {
        tix::method tixTree $name {args} "\$data(w:hlist) $name {*}\$args"
    }
}}

tix::method tixTree autosetmode {} {
    set hlist $data(w:hlist)
    for {set entry [lindex [$hlist info children] 0]} {$entry ne ""} {set entry [$hlist info next $entry]} {
        set hidden [lmap child [$hlist info children $entry] {$hlist info hidden $child}]
        my setmode $entry [expr {$hidden eq "" ? "none" : 1 in $hidden ? "open" : "close"}]
    }
}

tix::method tixTree Unfold {entry} {
    if {$data(-opencmd) eq ""} {
        tixChainMethod $w Unfold $entry
    }
    notify -opencmd $entry
}

tix::method tixTree Fold {entry} {
    if {$data(-closecmd) eq ""} {
        tixChainMethod $w Fold $entry
    }
    notify -closecmd $entry
}

tixWidgetClass tixCheckList {
    -superclass tixTree
    -classname TixCheckList
    -method {getselection getstatus setstatus}
    -static {-radio}
    -configspec {
        {-ignoreinvoke ignoreInvoke IgnoreInvoke true tixVerifyBoolean}
        {-radio radio Radio false tixVerifyBoolean}
    }
    -default {{*hlist.padX 3} {*hlist.padY 0}}
}

tix::method tixCheckList InitWidgetRec {} {
    tixChainMethod $w InitWidgetRec
    set data(bitmaps) [list on [tix getbitmap ck_on] off [tix getbitmap ck_off] default [tix getbitmap ck_def] none {}]
}

tix::method tixCheckList getstatus {entry} {
    if {[$data(w:hlist) entrycget $entry -itemtype] eq "imagetext"} {
        dict for {status bitmap} $data(bitmaps) {
            if {$bitmap eq [$data(w:hlist) entrycget $entry -bitmap]} {
                return $status
            }
        }
    }
    return none
}

tix::method tixCheckList setstatus {entry {status on}} {
    if {![dict exists $data(bitmaps) $status]} {
        return -code error "bad status \"$status\": must be default, none, off or on"
    }
    if {$data(-radio) && $status eq "on"} {
        foreach other [my getselection on] {
            my setstatus $other off
        }
    }
    $data(w:hlist) entryconfigure $entry -bitmap [dict get $data(bitmaps) $status]
}

tix::method tixCheckList getselection {{status on}} {
    set hlist $data(w:hlist)
    set found {}
    for {set entry [lindex [$hlist info children] 0]} {$entry ne ""} {set entry [$hlist info next $entry]} {
        if {[my getstatus $entry] eq $status} {
            lappend found $entry
        }
    }
    return $found
}

tix::method tixCheckList Check {entry} {
    set status [my getstatus $entry]
    if {$status ne "none"} {
        my setstatus $entry [expr {$status eq "on" && !$data(-radio) ? "off" : "on"}]
    }
}

tix::method tixCheckList Browsed {entry} {
    if {[tixEvent type] in {<ButtonRelease-1> <space>}} {
        my Check $entry
    }
    tixChainMethod $w Browsed $entry
}

# The second click of a double one counts too.
tix::method tixCheckList Invoked {entry} {
    my Check $entry
    tixChainMethod $w Invoked $entry
}
