# What the megawidgets that hold a value share: checking it, keeping it in step with a variable, and telling of it.
# A subclass defines Display, and may refine Accept and Announce.

tixWidgetClass tixValueWidget {
    -superclass tixLabelWidget
    -classname TixValueWidget
    -forcecall {-variable -state}
    -configspec {
        {-command command Command {}}
        {-disablecallback disableCallback DisableCallback 0 tixVerifyBoolean}
        {-state state State normal}
        {-validatecmd validateCmd ValidateCmd {}}
        {-value value Value {}}
        {-variable variable Variable {}}
    }
}

tix::method tixValueWidget InitWidgetRec {} {
    tixChainMethod $w InitWidgetRec
    set data(isWriting) 0
}

tix::method tixValueWidget Destructor {} {
    my Watch remove $data(-variable)
    tixChainMethod $w Destructor
}

# Returns the value to keep in place of the one that is proposed.
tix::method tixValueWidget Accept {value} {
    if {$data(-validatecmd) eq ""} {
        return $value
    }
    uplevel #0 $data(-validatecmd) [list $value]
}

tix::method tixValueWidget Announce {previous} {
    announce $data(-value)
}

tix::method tixValueWidget SetValue {value} {
    set previous $data(-value)
    set data(-value) [my Accept $value]
    my Display
    my WriteVariable
    if {[winfo exists $w]} {
        my Announce $previous
    }
    return
}

tix::method tixValueWidget config-value {value} {
    my SetValue $value
    return stored
}

tix::changed tixValueWidget -variable {
    my Watch remove $previous
    if {$value ne "" && [uplevel #0 [list info exists $value]]} {
        set data(-value) [uplevel #0 [list set $value]]
    }
    my Display
    my WriteVariable
    my Watch add $value
}

tix::method tixValueWidget Watch {action name} {
    if {$name ne ""} {
        uplevel #0 [list trace $action variable $name {write unset} [callback VariableChanged]]
    }
}

tix::method tixValueWidget VariableChanged {array element operation} {
    if {$operation eq "unset"} {
        catch {my WriteVariable; my Watch add $data(-variable)}
    } elseif {!$data(isWriting)} {
        try {
            my SetValue [uplevel #0 [list set $data(-variable)]]
        } on error {message} {
            my WriteVariable
            return -code error $message
        }
    }
}

tix::method tixValueWidget WriteVariable {} {
    if {$data(-variable) eq ""} return
    set data(isWriting) 1
    try {
        uplevel #0 [list set $data(-variable) $data(-value)]
    } finally {
        if {[winfo exists $w]} {
            set data(isWriting) 0
        }
    }
}

# A value that is typed into an entry. It counts once Return is pressed or the focus leaves, or with -selectmode
# immediate at every key.
tixWidgetClass tixTypedWidget {
    -superclass tixValueWidget
    -classname TixTypedWidget
    -method {invoke update}
    -configspec {
        {-disabledforeground disabledForeground DisabledForeground #303030}
        {-selectmode selectMode SelectMode normal}
    }
}

tix::method tixTypedWidget ConstructFramedWidget {frame} {
    set data(w:entry) [adopt [entry $frame.entry] TixTypedWidget.entry]
    my PassFocusTo $frame.entry
}

tix::on TixTypedWidget.entry {<Return> <KP_Enter>} {%O invoke}
tix::on TixTypedWidget.entry {<Tab> <FocusOut>} {%O update}
tix::on TixTypedWidget.entry <Escape> {%O Display}
tix::on TixTypedWidget.entry <KeyPress> {%O Typed}

tix::method tixTypedWidget Display {} {
    setText $data(w:entry) $data(-value)
}

tix::method tixTypedWidget Typed {} {
    if {$data(-selectmode) eq "immediate"} {
        my update
    }
}

tix::method tixTypedWidget invoke {} {
    if {$data(-state) ne "disabled"} {
        my SetValue [$data(w:entry) get]
    }
}

tix::method tixTypedWidget update {} {
    if {[$data(w:entry) get] ne $data(-value)} {
        my invoke
    }
}

tix::changed tixTypedWidget {-state -disabledforeground} {
    my ShowState [winfo children $data(w:frame)]
}
