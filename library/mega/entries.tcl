# Megawidgets that hold one line of text.

# An entry that refuses what its validator calls an error, and changes colour while its text is only partial.
mega::Class create ::mega::EntryField {
    variable Text Watched Last

    option -command {}
    option -errorbackground pink -type color -changed ShowValidity
    option -invalidcommand bell
    option -modifiedcommand {}
    option -textvariable {} -changed Watch
    option -validate {} -type ::mega::CheckDatatype -changed ShowValidity
    option -value {} -fixed 1
    delegate entry

    method Build {} {
        next
        set Text [set Last $options(-value)]
        set entry [my AddComponent entry ttk::entry $interior.entry -validate key \
            -validatecommand "[my Callback Allows] %P"]
        pack $entry -fill x -expand 1
        if {[$entry cget -textvariable] ne "" && $options(-textvariable) eq ""} {
            set options(-textvariable) [$entry cget -textvariable]
        }
        bind $entry <Return> [my Callback invoke]
        bind $entry <KP_Enter> [my Callback invoke]
        bind $entry <<ThemeChanged>> [my Callback ShowValidity]
        my Watch
    }

    destructor {
        my Unwatch
        next
    }

    method getvalue {} {
        my component entry get
    }

    # Sets the text unless it is an error, and gives the validator's verdict.
    method setvalue {text} {
        set verdict [my check $text]
        if {$verdict eq "error"} {
            my Run -invalidcommand
        } else {
            set $Watched $text
        }
        return $verdict
    }

    method check {text} {
        mega::Ask $options(-validate) check $text
    }

    method valid {} {
        expr {[my check [my getvalue]] eq "ok"}
    }

    method clear {} {
        set $Watched ""
    }

    method invoke {} {
        my Run -command
    }

    # An error that came through the variable can still be edited away.
    method Allows {text} {
        if {$text eq "" || [my check $text] ne "error" || [my check [my getvalue]] eq "error"} {
            return 1
        }
        my Run -invalidcommand
        return 0
    }

    # Every change passes through the entry's variable. The entry's own trace is set last, so that it runs first.
    method Watch {args} {
        my Unwatch
        set Watched [expr {$options(-textvariable) eq "" ? [my varname Text] : "::$options(-textvariable)"}]
        if {![info exists $Watched]} {
            set $Watched $Last
        }
        trace add variable $Watched {write unset} [my Callback Traced]
        my component entry configure -textvariable $Watched
        set Last [my getvalue]
        my ShowValidity
    }

    method Unwatch {} {
        if {[info exists Watched]} {
            trace remove variable $Watched {write unset} [my Callback Traced]
        }
    }

    method Traced {name element operation} {
        if {$operation eq "unset"} {
            my Schedule idle Watch
        } elseif {[set $Watched] ne $Last} {
            set Last [set $Watched]
            my ShowValidity
            my Run -modifiedcommand
        }
    }

    # Puts a style in front of the entry's own while its text is not valid.
    method ShowValidity {} {
        set entry [my component entry]
        regsub {^Invalid [^.]*\.} [$entry cget -style] {} style
        set valid [expr {[my check $Last] eq "ok"}]
        if {!$valid} {
            set style "Invalid $options(-errorbackground).[expr {$style eq "" ? [winfo class $entry] : $style}]"
            if {[ttk::style lookup $style -fieldbackground] ne $options(-errorbackground)} {
                ttk::style configure $style -fieldbackground $options(-errorbackground)
            }
        }
        if {$style ne [$entry cget -style]} {
            $entry configure -style $style
        }
        $entry state [expr {$valid ? "!invalid" : "invalid"}]
    }
}

# An EntryField with a list of choices, which drops down or is always there.
mega::Class create ::mega::ComboBox {
    option -dropdown 1 -fixed 1 -type boolean
    option -history 1 -type boolean
    option -items {} -type list -changed ShowItems
    option -listheight 10 -type integer -changed ShowItems
    option -selectioncommand {}
    option -unique 1 -type boolean
    alias entry entryfield_entry
    alias listbox scrolledlist_listbox
    delegate entryfield

    method Build {} {
        next
        pack [my AddComponent entryfield mega::EntryField $interior.entryfield -command [my Callback invoke] \
            -entry_widgetclass [expr {$options(-dropdown) ? "ttk::combobox" : "ttk::entry"}]] -fill x
        if {$options(-dropdown)} {
            bind [my component entry] <<ComboboxSelected>> [my Callback Announce]
        } else {
            pack [my AddComponent scrolledlist mega::ScrolledListBox $interior.scrolledlist \
                -selectioncommand [my Callback Picked]] -fill both -expand 1
            bind [my component entry] <Up> [my Callback Move -1]
            bind [my component entry] <Down> [my Callback Move 1]
        }
    }

    # Shows an item, given as its text or its index.
    method selectitem {item} {
        set index [mega::IndexOf $options(-items) $item item]
        my component entryfield setvalue [lindex $options(-items) $index]
        if {!$options(-dropdown)} {
            my component scrolledlist setvalue [lrange $options(-items) $index $index]
        }
        return
    }

    # Accepts the text, as Return does.
    method invoke {} {
        set text [my component entryfield getvalue]
        if {![my component entryfield valid]} {
            return
        }
        if {$options(-history) && $text ne "" && !($options(-unique) && $text in $options(-items))} {
            my configure -items [list {*}$options(-items) $text]
        }
        my Announce
    }

    method Announce {} {
        my Run -selectioncommand [my component entryfield getvalue]
    }

    method Picked {} {
        foreach item [my component scrolledlist getvalue] {
            my component entryfield setvalue $item
            tailcall my Announce
        }
    }

    method Move {direction} {
        set index [expr {[lsearch -exact $options(-items) [my component entryfield getvalue]] + $direction}]
        if {$index >= 0 && $index < [llength $options(-items)]} {
            my selectitem [lindex $options(-items) $index]
            my Announce
        }
    }

    method ShowItems {} {
        if {$options(-dropdown)} {
            my component entry configure -values $options(-items) -height $options(-listheight)
        } else {
            my component scrolledlist configure -items $options(-items) -listbox_height $options(-listheight)
        }
    }
}

# A line that cannot be edited, and that scrolls when dragged if it is too long.
mega::Class create ::mega::ScrolledField {
    variable Shown

    option -text {} -changed ShowText
    delegate entry

    method Build {} {
        next
        pack [my AddComponent entry ttk::entry $interior.entry -state readonly -takefocus 0 \
            -textvariable [my varname Shown]] -fill x -expand 1
    }

    method ShowText {} {
        set Shown $options(-text)
    }
}
