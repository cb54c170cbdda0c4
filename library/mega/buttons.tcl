# Rows and columns of buttons.

mega::Class create ::mega::ButtonRow {
    superclass Collection

    option -orient horizontal -choices {horizontal vertical} -changed Arrange
    option -padx 3 -type pixels -changed Arrange
    option -pady 3 -type pixels -changed Arrange
    group Button

    method invoke {button} {
        tailcall my component [my Name $button] invoke
    }

    method Noun {} {
        return button
    }

    # A button's own options win over its group's.
    method AddButton {name creator path defaults settings} {
        set settings [dict merge [dict create -text $name {*}$defaults] [my PendingFor Button] $settings]
        my AddComponent $name $creator $path {*}$settings
        my JoinGroup Button $name
        return $path
    }

    # How a button's row or column of the grid grows.
    method Growth {} {}

    method Arrange {} {
        lassign [expr {$options(-orient) eq "horizontal" ? {column row} : {row column}}] along across
        for {set index 0} {$index < [tcl::mathfunc::max {*}[grid size $interior]]} {incr index} {
            grid rowconfigure $interior $index -weight 0 -uniform {}
            grid columnconfigure $interior $index -weight 0 -uniform {}
        }
        grid ${across}configure $interior 0 -weight 1
        set index -1
        foreach name [my names] {
            set button [my component $name]
            grid $button -$along [incr index] -$across 0 -sticky ew -padx $options(-padx) -pady $options(-pady)
            grid ${along}configure $interior $index -weight 0 {*}[my Growth]
            # The stacking order is the order of traversal.
            raise $button
        }
    }
}

# Push buttons of one size, one of which may be the default.
mega::Class create ::mega::ButtonBox {
    superclass ButtonRow

    method setdefault {button} {
        set default [expr {$button eq "" ? -1 : [my index $button]}]
        foreach name [my names] {
            my component $name configure -default [expr {[my index $name] == $default ? "active" : "normal"}]
        }
    }

    # The name of the default button, or an empty string.
    method getdefault {} {
        foreach name [my names] {
            if {[my component $name cget -default] eq "active"} {
                return $name
            }
        }
    }

    method invoke {{button ""}} {
        if {$button ne "" || [set button [my getdefault]] ne ""} {
            next $button
        }
    }

    method CreateMember {name path index settings} {
        my AddButton $name ttk::button $path {-default normal} $settings
    }

    method Growth {} {
        return {-uniform buttons}
    }

    method Build {} {
        next
        grid anchor $interior center
    }
}

# Buttons of which one is selected, or any number.
mega::Class create ::mega::RadioSelect {
    superclass ButtonRow
    variable Choice Chosen

    option -buttontype button -fixed 1 -choices {button radiobutton checkbutton}
    option -command {}
    option -selectmode single -fixed 1 -choices {single multiple}

    method Build {} {
        next
        set Choice ""
        switch -- $options(-buttontype) {
            radiobutton {set options(-selectmode) single}
            checkbutton {set options(-selectmode) multiple}
        }
    }

    # The selected name, or in multiple mode a list of them.
    method getvalue {} {
        if {$options(-selectmode) eq "single"} {
            return [lsearch -exact -inline [my names] $Choice]
        }
        lmap name [my names] {
            if {!$Chosen($name)} continue
            set name
        }
    }

    method setvalue {value} {
        if {$options(-selectmode) eq "single"} {
            set Choice [if {$value ne ""} {my Name $value}]
            return
        }
        set wanted [lmap button $value {my Name $button}]
        foreach name [my names] {
            set Chosen($name) [expr {$name in $wanted}]
        }
    }

    method CreateMember {name path index settings} {
        set defaults [list -command [my Callback Pressed $name]]
        if {$options(-buttontype) eq "button"} {
            lappend defaults -style Toolbutton
        }
        if {$options(-selectmode) eq "single"} {
            lappend defaults -variable [my varname Choice] -value $name
            return [my AddButton $name ttk::radiobutton $path $defaults $settings]
        }
        lappend defaults -variable [namespace current]::Chosen($name)
        my AddButton $name ttk::checkbutton $path $defaults $settings
        set Chosen($name) 0
        return $path
    }

    method Pressed {name} {
        if {$options(-selectmode) eq "single"} {
            my Run -command $name
        } else {
            my Run -command $name $Chosen($name)
        }
    }
}
