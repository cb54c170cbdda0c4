# The class from which all megawidgets descend. A subclass fills in InitWidgetRec, ConstructWidget and SetBindings,
# and keeps each subwidget's path in data(w:name).

tixWidgetClass tixPrimitive {
    -classname TixPrimitive
    -method {cget configure subwidget subwidgets}
    -static {-options}
    -configspec {
        {-background background Background #d9d9d9}
        {-borderwidth borderWidth BorderWidth 0}
        {-cursor cursor Cursor {}}
        {-height height Height 0}
        {-highlightbackground highlightBackground HighlightBackground #c3c3c3}
        {-highlightcolor highlightColor HighlightColor black}
        {-highlightthickness highlightThickness HighlightThickness 0}
        {-options options Options {}}
        {-relief relief Relief flat}
        {-takefocus takeFocus TakeFocus 0}
        {-width width Width 0}
    }
    -alias {{-bd -borderwidth} {-bg -background}}
}

set tix::rootOptions {
    -background -borderwidth -cursor -height -highlightbackground -highlightcolor -highlightthickness -relief
    -takefocus -width
}

tix::method tixPrimitive CreateRootWidget {args} {
    frame $w -class $data(ClassName)
}

tix::method tixPrimitive InitWidgetRec {} {
    foreach {pattern value} $data(-options) {
        option add *[tixOptionName $w]*$pattern $value 100
    }
    foreach option $::tix::rootOptions {
        if {$data($option) ne [lindex [$w configure $option] 3] && [tixGetMethod $w $data(className) config$option] eq ""} {
            $data(rootCmd) configure $option $data($option)
        }
    }
}

tix::method tixPrimitive ConstructWidget {} {}

tix::method tixPrimitive SetBindings {} {}

tix::method tixPrimitive Destructor {} {}

# This gets the options that have no config method of their own.
tix::method tixPrimitive config {option value} {
    if {$option in $::tix::rootOptions} {
        $data(rootCmd) configure $option $value
    }
}

tix::method tixPrimitive subwidget {name args} {
    if {![info exists data(w:$name)]} {
        return -code error "no such subwidget $name"
    }
    if {$args eq ""} {
        return $data(w:$name)
    }
    uplevel #0 [list $data(w:$name) {*}$args]
}

tix::method tixPrimitive subwidgets {type args} {
    set found [lmap {name path} [array get data w:*] {set path}]
    switch -- $type {
        -all {}
        -class {
            set args [lassign $args class]
            set found [lmap path $found {expr {[winfo class $path] eq $class ? $path : [continue]}}]
        }
        -group {
            set args [lassign $args group]
            if {![info exists data(g:$group)]} {
                return -code error "no such subwidget group $group"
            }
            set found [lmap name $data(g:$group) {set data(w:$name)}]
        }
        default {return -code error "unknown flag $type, should be -all, -class, -group"}
    }
    if {$args eq ""} {
        return $found
    }
    foreach path $found {
        uplevel #0 [list $path {*}$args]
    }
}

# Has the focus go on to a part whenever the megawidget itself is given it.
tix::method tixPrimitive PassFocusTo {part} {
    set data(focusTarget) $part
    adopt $w TixFocusRelay
}

tix::on TixFocusRelay <FocusIn> {%O PassFocus}

tix::method tixPrimitive PassFocus {} {
    if {[focus -displayof $w] eq $w} {
        focus $data(focusTarget)
    }
}
