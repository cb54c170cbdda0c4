# The dialogs that show a message over a row of buttons: tk_messageBox, and the older tk_dialog.

namespace eval ::tk::dialog::message {
    # The buttons of each -type, and which of them Escape stands for.
    variable Types {
        abortretryignore {buttons {abort retry ignore} escape abort}
        ok {buttons ok escape ok}
        okcancel {buttons {ok cancel} escape cancel}
        retrycancel {buttons {retry cancel} escape cancel}
        yesno {buttons {yes no} escape no}
        yesnocancel {buttons {yes no cancel} escape cancel}
    }
    variable Labels {abort &Abort cancel &Cancel ignore &Ignore no &No ok &OK retry &Retry yes &Yes}
    variable Icons {error error info information question question warning warning}

    # Programs change these through the option database.
    option add *Dialog.msg.font TkCaptionFont widgetDefault
    option add *Dialog.msg.wrapLength 3i widgetDefault
    option add *Dialog.dtl.font TkDefaultFont widgetDefault
    option add *Dialog.dtl.wrapLength 3i widgetDefault
}

proc ::tk::MessageBox {args} {
    set options [dialog::message::Options $args]
    set type [dict get $dialog::message::Types [dict get $options -type]]
    set escape [dict get $type escape]

    set w [ChildPath [dict get $options -parent] __tk__messagebox]
    DialogWindow $w Dialog [dict get $options -title] [list $w.$escape invoke]
    wm iconname $w Dialog
    $w configure -background [ttk::style lookup . -background]
    pack [ttk::frame $w.bot] -side bottom -fill both
    pack [ttk::frame $w.top] -fill both -expand 1
    dialog::message::AddMessage $w $options
    dialog::message::AddButtons $w [dict get $type buttons]
    BindCommand $w <Escape> $w.$escape invoke

    set default $w.[dict get $options -default]
    $default configure -default active
    PlaceWindow $w widget [dict get $options -parent]
    AwaitAnswer $w $default ::tk::Priv(button) $escape
}

# The checked options of tk_messageBox, as a dictionary.
proc ::tk::dialog::message::Options {arguments} {
    variable Types
    variable Icons
    upvar #0 ::tk::PrivMsgBox given
    ::tk::DialogOptions ::tk::PrivMsgBox {-default {} -detail {} -icon info -message {} -title { } -type ok} $arguments
    foreach {option choices code} [list -icon $Icons ICON -type $Types DLG_TYPE] {
        if {![dict exists $choices $given($option)]} {
            array unset known
            array set known $choices
            return -code error -errorcode [list TK LOOKUP $code $given($option)] \
                "bad $option value \"$given($option)\": must be [tclListValidFlags known]"
        }
    }
    set buttons [dict get $Types $given(-type) buttons]
    if {$given(-default) eq ""} {
        set given(-default) [lindex $buttons 0]
    } elseif {$given(-default) ni $buttons} {
        return -code error -errorcode {TK MSGBOX DEFAULT} \
            "bad -default value \"$given(-default)\": must be abort, retry, ignore, ok, cancel, no, or yes"
    }
    array get given
}

proc ::tk::dialog::message::AddMessage {w options} {
    variable Icons
    set icon [dict get $options -icon]
    set row 0
    foreach {name option padding} {msg -message 2m dtl -detail {0 2m}} {
        if {$name eq "msg" || [dict get $options $option] ne ""} {
            ttk::label $w.$name -text [dict get $options $option] -anchor nw -justify left
            grid $w.$name -in $w.top -row $row -column 1 -sticky news -padx 2m -pady $padding
            incr row
        }
    }
    if {$::tk_strictMotif} {
        ::tk::label $w.bitmap -bitmap $icon -background [$w cget -background]
    } else {
        ttk::label $w.bitmap -image ::tk::icons::[dict get $Icons $icon]
    }
    grid $w.bitmap -in $w.top -row 0 -column 0 -rowspan $row -sticky nw -padx 2m -pady 2m
    grid columnconfigure $w.top 1 -weight 1
    grid rowconfigure $w.top [expr {$row - 1}] -weight 1
}

# Whichever button has the focus is the default one.
proc ::tk::dialog::message::AddButtons {w names} {
    variable Labels
    set buttons [lmap name $names {
        ::tk::AmpWidget ttk::button $w.$name -text [::tk::mc [dict get $Labels $name]] -default normal \
            -command [list set ::tk::Priv(button) $name]
    }]
    foreach button $buttons {
        bind $button <FocusIn> {%W configure -default active}
        bind $button <FocusOut> {%W configure -default normal}
        bind $button <Return> {%W invoke}
    }
    grid {*}$buttons -in $w.bot -sticky ew -padx 3m -pady 2m
    grid columnconfigure $w.bot all -uniform buttons
    grid anchor $w.bot center
}

# Returns the index of the button that is pressed, or -1. `default` is a button's index or label, or empty.
proc ::tk_dialog {w title text bitmap default args} {
    if {![string is integer -strict $default]} {
        set default [expr {$default eq "" ? -1 : [lsearch -exact $args $default]}]
    } elseif {$default >= [llength $args]} {
        return -code error -errorcode {TK DIALOG BAD_DEFAULT} \
            "default button index greater than number of buttons specified for tk_dialog"
    }
    tk::DialogWindow $w Dialog $title { }
    wm iconname $w Dialog
    pack [tk::frame $w.bot -relief raised -borderwidth 1] -side bottom -fill both
    pack [tk::frame $w.top -relief raised -borderwidth 1] -fill both -expand 1
    pack [tk::label $w.msg -text $text -justify left] -in $w.top -side right -fill both -expand 1 -padx 3m -pady 3m
    if {$bitmap ne ""} {
        pack [tk::label $w.bitmap -bitmap $bitmap] -in $w.top -side left -padx 3m -pady 3m
    }

    set focus $w
    for {set index 0} {$index < [llength $args]} {incr index} {
        set button [tk::button $w.button$index -text [lindex $args $index] -default normal \
            -command [list set ::tk::Priv(button) $index]]
        grid $button -in $w.bot -row 0 -column $index -sticky ew -padx 10 -pady 4
        bind $button <Return> {%W invoke; break}
        if {$index == $default} {
            $button configure -default active
            tk::BindCommand $w <Return> $button invoke
            set focus $button
        }
    }
    grid anchor $w.bot center
    tk::PlaceWindow $w
    tk::AwaitAnswer $w $focus ::tk::Priv(button) -1
}
