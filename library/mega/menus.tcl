# Megawidgets made of menus.

# A button that shows one item of its menu.
mega::Class create ::mega::OptionMenu {
    variable Choice

    option -command {}
    option -initialitem {} -fixed 1
    option -items {} -type list -changed ShowItems
    option -textvariable {} -changed ShowItems

    method Build {} {
        next
        set Choice ""
        set button [my AddComponent menubutton ttk::menubutton $interior.menubutton]
        $button configure -menu [my AddComponent menu menu $button.menu -tearoff 0]
        pack $button -fill x -expand 1
        if {$options(-initialitem) ne ""} {
            my setvalue $options(-initialitem)
        }
    }

    method getvalue {} {
        set [my Variable]
    }

    method setvalue {item} {
        set [my Variable] [lindex $options(-items) [my index $item]]
    }

    method index {item} {
        mega::IndexOf $options(-items) $item item
    }

    method invoke {{item ""}} {
        tailcall my component menu invoke [my index [mega::Either $item [my getvalue]]]
    }

    method Variable {} {
        expr {$options(-textvariable) eq "" ? [my varname Choice] : "::$options(-textvariable)"}
    }

    method ShowItems {} {
        set variable [my Variable]
        my component menu delete 0 end
        foreach item $options(-items) {
            my component menu add radiobutton -label $item -value $item -variable $variable \
                -command [my Callback Run -command $item]
        }
        if {![info exists $variable] || [set $variable] ni $options(-items)} {
            set $variable [lindex $options(-items) 0]
        }
        my component menubutton configure -textvariable $variable
    }
}

# The menu bar of the toplevel that it is created in. Its menus are components, known by name.
mega::Class create ::mega::MenuBar {
    superclass Archetype
    variable Help Serial

    option -hotkeys 1 -type boolean
    option -statuscommand {}
    group Menu

    method HullCreator {} {
        return ttk::frame
    }

    method Build {} {
        next
        set Help {}
        [winfo toplevel $win] configure -menu [my NewMenu bar $win.bar]
    }

    method addmenu {name args} {
        my addcascademenu bar $name {*}$args
    }

    method addcascademenu {parent name args} {
        set menu [my NewMenu $name [my component $parent].menu[incr Serial] -group Menu]
        try {
            my addmenuitem $parent cascade -label $name {*}$args -menu $menu
        } on error {message details} {
            my DeleteComponent $name
            return -options $details $message
        }
        return $menu
    }

    # Takes the options of a menu entry, and -status for its line of help.
    method addmenuitem {name type args} {
        set menu [my component $name]
        set settings [dict remove [mega::Pairs $args] -status]
        if {$options(-hotkeys) && [dict exists $settings -label] && ![dict exists $settings -underline]} {
            dict set settings -underline [my FreeHotkey $menu [dict get $settings -label]]
        }
        $menu add $type {*}$settings
        if {[dict exists $args -status] && [dict exists $settings -label]} {
            dict set Help $menu [dict get $settings -label] [dict get $args -status]
        }
        return
    }

    method deletemenuitems {name first {last ""}} {
        my component $name delete $first [mega::Either $last $first]
    }

    # Deletes a menu, its entry and its submenus.
    method deletemenu {name} {
        set menu [my component $name]
        set parent [winfo parent $menu]
        foreach index [lreverse [my Entries $parent]] {
            if {[$parent type $index] eq "cascade" && [$parent entrycget $index -menu] eq $menu} {
                $parent delete $index
            }
        }
        foreach other [my components] {
            if {[string first $menu. [my component $other].] == 0} {
                dict unset Help [my component $other]
                my DeleteComponent $other
            }
        }
    }

    method enableall {} {
        my SetState normal
    }

    method disableall {} {
        my SetState disabled
    }

    method SetState {state} {
        foreach index [my Entries [my component bar]] {
            my component bar entryconfigure $index -state $state
        }
    }

    # Tk shows clones of these menus, and gives them the bindings of their originals.
    method NewMenu {name path args} {
        my AddComponent $name menu $path {*}$args -tearoff 0
        bind $path <<MenuSelect>> "[mega::Verbatim [my Callback Selected $path]] %W"
        return $path
    }

    method Selected {menu shown} {
        set help ""
        if {[$shown type active] ni {{} separator tearoff}} {
            set label [$shown entrycget active -label]
            if {[dict exists $Help $menu $label]} {
                set help [dict get $Help $menu $label]
            }
        }
        my Run -statuscommand $help
    }

    # The indices of the entries that have a label.
    method Entries {menu} {
        set indices {}
        for {set index 0} {[$menu index end] ni {none {}} && $index <= [$menu index end]} {incr index} {
            if {[$menu type $index] ni {separator tearoff}} {
                lappend indices $index
            }
        }
        return $indices
    }

    # The position of a letter that no other entry has underlined. The first letters of words are tried first.
    method FreeHotkey {menu label} {
        set taken [lmap index [my Entries $menu] {
            string tolower [string index [$menu entrycget $index -label] [$menu entrycget $index -underline]]
        }]
        foreach pattern {{[[:alnum:]]+} {[[:alnum:]]}} {
            foreach match [regexp -all -inline -indices $pattern $label] {
                if {[string tolower [string index $label [lindex $match 0]]] ni $taken} {
                    return [lindex $match 0]
                }
            }
        }
        return -1
    }
}
