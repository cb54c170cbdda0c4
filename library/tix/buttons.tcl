# Rows of buttons: tixButtonBox and tixStdButtonBox, whose buttons act, and tixSelect, whose buttons stay down.

proc tix::packButtons {buttons} {
    upvar 1 data data
    if {$buttons eq ""} return
    set direction [expr {[string match v* $data(-orientation)] ? {-side top -fill x} : {-side left -fill y}}]
    pack {*}$buttons -expand 1 -padx $data(-padx) -pady $data(-pady) {*}$direction
}

tixWidgetClass tixButtonBox {
    -superclass tixPrimitive
    -classname TixButtonBox
    -method {add invoke button buttons}
    -static {-orientation}
    -configspec {
        {-orientation orientation Orientation horizontal}
        {-padx padX Pad 0}
        {-pady padY Pad 0}
        {-state state State normal}
    }
    -alias {{-orient -orientation}}
    -default {{.borderWidth 1} {.relief raised} {.padX 5} {.padY 10} {*Button.padX 5}}
}

tix::method tixButtonBox InitWidgetRec {} {
    tixChainMethod $w InitWidgetRec
    set data(g:buttons) {}
}

tix::method tixButtonBox add {name args} {
    set data(w:$name) [button $w.$name -state $data(-state) {*}$args]
    lappend data(g:buttons) $name
    packButtons [list $w.$name]
    return $w.$name
}

tix::method tixButtonBox button {name args} {
    my subwidget $name {*}$args
}

tix::method tixButtonBox buttons {args} {
    my subwidgets -group buttons {*}$args
}

tix::method tixButtonBox invoke {name} {
    if {$data(-state) ne "disabled"} {
        my subwidget $name invoke
    }
}

tix::changed tixButtonBox -state {
    my buttons configure -state $value
}

tix::changed tixButtonBox {-padx -pady} {
    packButtons [pack slaves $w]
}

tixWidgetClass tixStdButtonBox {
    -superclass tixButtonBox
    -classname TixStdButtonBox
    -configspec {
        {-applycmd applyCmd ApplyCmd {}}
        {-cancelcmd cancelCmd CancelCmd {}}
        {-helpcmd helpCmd HelpCmd {}}
        {-okcmd okCmd OkCmd {}}
    }
    -default {{*Button.width 6} {*Button.underline 0} {.ok.text OK} {.apply.text Apply} {.cancel.text Cancel} {.help.text Help}}
}

tix::method tixStdButtonBox ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    foreach name {ok apply cancel help} {
        my add $name -command $data(-${name}cmd)
    }
}

tix::changed tixStdButtonBox {-okcmd -applycmd -cancelcmd -helpcmd} {
    my subwidget [string range $option 1 end-3] configure -command $value
}

tixWidgetClass tixSelect {
    -superclass tixValueWidget
    -classname TixSelect
    -method {add button invoke}
    -static {-allowzero -orientation -padx -pady -radio}
    -configspec {
        {-allowzero allowZero AllowZero 0 tixVerifyBoolean}
        {-buttontype buttonType ButtonType button}
        {-orientation orientation Orientation horizontal}
        {-padx padx Pad 0}
        {-pady pady Pad 0}
        {-radio radio Radio 0 tixVerifyBoolean}
        {-selectedbg selectedBg SelectedBg gray}
    }
    -alias {{-orient -orientation}}
    -default {{.frame.borderWidth 1} {.frame.relief sunken}}
}

tix::method tixSelect InitWidgetRec {} {
    tixChainMethod $w InitWidgetRec
    set data(g:buttons) {}
}

tix::method tixSelect add {name args} {
    set button [$data(-buttontype) $data(w:frame).$name -state $data(-state) {*}$args]
    $button configure -command "[callback invoke $name]\n[$button cget -command]"
    set data(w:$name) $button
    set data(colors,$name) [list -background [$button cget -background] -activebackground [$button cget -activebackground]]
    lappend data(g:buttons) $name
    packButtons [list $button]
    my Display
    return $button
}

tix::method tixSelect button {name args} {
    my subwidget $name {*}$args
}

tix::method tixSelect invoke {name} {
    my subwidget $name
    if {$data(-state) eq "disabled"} return
    if {$name ni $data(-value)} {
        my SetValue [expr {$data(-radio) ? [list $name] : [list {*}$data(-value) $name]}]
    } elseif {$data(-allowzero) || [llength $data(-value)] > 1} {
        my SetValue [lsearch -all -inline -not -exact $data(-value) $name]
    }
}

tix::method tixSelect Accept {value} {
    set value [tixChainMethod $w Accept $value]
    foreach name $value {
        if {$name ni $data(g:buttons)} {
            return -code error "subwidget \"$name\" does not exist"
        }
    }
    if {$data(-radio) && [llength $value] > 1} {
        return -code error "cannot choose more than one items in a radio box"
    }
    if {!$data(-allowzero) && [llength $value] == 0} {
        return -code error "empty selection not allowed"
    }
    return $value
}

tix::method tixSelect Display {} {
    foreach name $data(g:buttons) {
        if {$name in $data(-value)} {
            $data(w:$name) configure -relief sunken -background $data(-selectedbg) -activebackground $data(-selectedbg)
        } elseif {[$data(w:$name) cget -relief] eq "sunken"} {
            $data(w:$name) configure -relief raised {*}$data(colors,$name)
        }
    }
}

# The -command hears of each button that has changed.
tix::method tixSelect Announce {previous} {
    set current $data(-value)
    foreach name $data(g:buttons) {
        if {($name in $previous) != ($name in $current)} {
            announce $name [expr {$name in $current}]
        }
    }
}

tix::changed tixSelect -selectedbg {
    my Display
}

tix::changed tixSelect -state {
    my ShowState [my subwidgets -group buttons]
}
