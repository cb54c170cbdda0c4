# tixControl: a number with arrows that step it.

tixWidgetClass tixControl {
    -superclass tixTypedWidget
    -classname TixControl
    -method {incr decr}
    -configspec {
        {-allowempty allowEmpty AllowEmpty false}
        {-autorepeat autoRepeat AutoRepeat true}
        {-decrcmd decrCmd DecrCmd {}}
        {-incrcmd incrCmd IncrCmd {}}
        {-initwait initWait InitWait 500}
        {-integer integer Integer false}
        {-max max Max {}}
        {-min min Min {}}
        {-repeatrate repeatRate RepeatRate 50}
        {-step step Step 1}
        {-value value Value 0}
    }
    -alias {{-llimit -min} {-ulimit -max}}
    -default {{*entry.width 5} {*label.anchor e} {*label.borderWidth 0} {*Button.borderWidth 2} {*Button.takeFocus 0}}
}

tix::method tixControl ConstructFramedWidget {frame} {
    tixChainMethod $w ConstructFramedWidget $frame
    pack [adopt $data(w:entry) TixControl.entry] -side left -fill both -expand 1
    foreach name {incr decr} side {top bottom} {
        set data(w:$name) [button $frame.$name -bitmap [tix getbitmap $name]]
        pack [adopt $frame.$name TixControl.arrow] -side $side -fill both -expand 1
    }
    set data(timer) {}
}

tix::method tixControl Destructor {} {
    my StopRepeating
    tixChainMethod $w Destructor
}

tix::on TixControl.entry <Up> {%O Nudge incr}
tix::on TixControl.entry <Down> {%O Nudge decr}
tix::on TixControl.arrow <ButtonPress-1> {%O PressArrow [winfo name %W]}
tix::on TixControl.arrow {<ButtonRelease-1> <Leave> <Unmap>} {%O StopRepeating}

tix::method tixControl PressArrow {direction} {
    if {$data(-state) eq "disabled"} return
    focus $data(w:entry)
    my Repeat $direction $data(-initwait)
}

tix::method tixControl Repeat {direction delay} {
    my StopRepeating
    if {$data(-autorepeat)} {
        set data(timer) [after $delay [callback Repeat $direction $data(-repeatrate)]]
    }
    my Nudge $direction
}

tix::method tixControl StopRepeating {} {
    after cancel $data(timer)
}

tix::method tixControl Nudge {direction} {
    if {$data(-state) ne "disabled"} {
        my $direction
    }
}

tix::method tixControl incr {} {
    my Step -incrcmd 1
}

tix::method tixControl decr {} {
    my Step -decrcmd -1
}

# A step starts from what is in the entry, even if that has only been typed.
tix::method tixControl Step {option sign} {
    set value [my Accept [$data(w:entry) get]]
    if {$data($option) ne ""} {
        my SetValue [uplevel #0 $data($option) [list $value]]
    } else {
        my SetValue [addDecimals [toNumber $value] [expr {$sign * $data(-step)}]]
    }
}

tix::method tixControl Accept {value} {
    if {$data(-validatecmd) ne ""} {
        return [tixChainMethod $w Accept $value]
    }
    if {$value eq "" && $data(-allowempty)} return
    set value [toNumber $value]
    if {$data(-integer)} {
        set value [tixGetInt $value]
    }
    if {$data(-min) ne "" && $value < $data(-min)} {
        return $data(-min)
    }
    if {$data(-max) ne "" && $value > $data(-max)} {
        return $data(-max)
    }
    return $value
}

# What is no number counts as zero, and leading zeros do not mean octal.
proc tix::toNumber {text} {
    regsub {^([-+]?)0+(?=\d)} [string trim $text] {\1} text
    if {[string is double -strict $text] && ![catch {expr {entier($text)}}]} {
        return $text
    }
    return 0
}

# A sum without the error that binary fractions would show after a few steps of 0.1.
proc tix::addDecimals {one other} {
    set sum [expr {$one + $other}]
    expr {[string is entier $sum] ? $sum : double([format %.14g $sum])}
}
