# Generated input for the widgets' tests.

# A font whose characters are 7 pixels wide, in lines of 15, on every display.
set mono {{DejaVu Sans Mono} -12}

# Packs a widget, gives it the focus, and returns it.
proc show {w args} {
    pack $w {*}$args
    update
    focus -force $w
    update
    return $w
}

proc press {w args} {
    foreach key $args {
        event generate $w <$key>
    }
}

# Sends a mouse event, so long after the last that the two never make a double click.
proc mouse {w event x y args} {
    event generate $w <$event> -x $x -y $y -time [incr ::eventTime 1000] {*}$args
}

proc click {w x y {modifier {}}} {
    mouse $w ${modifier}Button-1 $x $y
    mouse $w ButtonRelease-1 $x $y
}

proc multiClick {w count x y} {
    incr ::eventTime 1000
    for {} {$count > 0} {incr count -1} {
        event generate $w <Button-1> -x $x -y $y -time $::eventTime
        event generate $w <ButtonRelease-1> -x $x -y $y -time $::eventTime
    }
}

proc drag {w x y toX toY {button 1}} {
    mouse $w Button-$button $x $y
    mouse $w B$button-Motion $toX $toY
    mouse $w ButtonRelease-$button $toX $toY
}

proc size {w} {
    update idletasks
    return [winfo reqwidth $w]x[winfo reqheight $w]
}

# Runs a script, and returns the messages of the background errors that it causes.
proc backgroundErrors {script} {
    set ::messages {}
    set handler [interp bgerror {}]
    interp bgerror {} {apply {{message options} {lappend ::messages $message}}}
    uplevel 1 $script
    update
    interp bgerror {} $handler
    return $::messages
}
