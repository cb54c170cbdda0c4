# What all megawidgets share: options, components, forwarding and their life cycle.
#
# A megawidget is an object that has taken over the command of its outermost window, the hull. Each ends with the other.
# An option with an underscore belongs to a component: -entryfield_entry_state is -entry_state of "entryfield", which
# resolves the rest in the same way. Component options given at creation wait in Pending until AddComponent takes
# them. Those of a group stay there, for members yet to come.

mega::Class create ::mega::Archetype {
    variable Declared Components Groups Pending Timers

    constructor {path args} {
        set Declared [mega::Declared [info object class [self]]]
        set Groups [dict get $Declared groups]
        set Components [set Pending [set Timers {}]]
        set win [set interior $path]
        set given [my SortCreationOptions $args]
        my CreateHull
        my InitialiseOptions $given
        my Build
        dict for {name value} $Pending {
            if {![dict exists $Groups [lindex [my Split [string range $name 1 end]] 0]]} {
                my UnknownOption $name
            }
        }
        my Notify [dict keys [dict get $Declared options]]
    }

    destructor {
        foreach timer [dict values $Timers] {
            after cancel $timer
        }
        if {[namespace which Hull] ne "" && [winfo exists $win]} {
            bindtags $win [lsearch -all -inline -exact -not [bindtags $win] MegaHull]
            destroy $win
        }
    }

    method cget {name} {
        lassign [lindex [my Targets $name] 0] owner option
        switch -- $owner {
            self {return $options($option)}
            group {
                if {![dict exists $Pending $option]} {
                    my UnknownOption $name
                }
                return [dict get $Pending $option]
            }
            default {return [$owner cget $option]}
        }
    }

    method configure {args} {
        if {[llength $args] == 0} {
            return [lmap name [lsort [array names options]] {my Describe $name}]
        }
        if {[llength $args] == 1} {
            return [my Describe [lindex $args 0]]
        }
        set before [list [array get options] $Pending]
        set changed [set undo {}]
        try {
            foreach {name value} [mega::Pairs $args] {
                foreach target [my Targets $name] {
                    my Assign {*}$target $value changed undo
                }
            }
            my Notify $changed
        } on error {message details} {
            lassign $before values Pending
            array set options $values
            foreach command [lreverse $undo] {
                {*}$command
            }
            my Notify $changed
            return -options $details $message
        }
        return
    }

    # Gives the command of a component, or calls it if there are further arguments.
    method component {name args} {
        if {[dict exists $Components $name]} {
            set command [dict get $Components $name]
        } else {
            lassign [my Split $name] head rest
            if {![dict exists $Components $head] || ($rest ne "" && ![mega::IsMega [dict get $Components $head]])} {
                throw [list MEGA LOOKUP COMPONENT $name] "unknown component \"$name\""
            }
            set command [dict get $Components $head]
            if {$rest ne ""} {
                set command [$command component $rest]
            }
        }
        if {[llength $args]} {
            tailcall $command {*}$args
        }
        return $command
    }

    method components {} {
        lsort [dict keys $Components]
    }

    method interior {} {
        return $interior
    }

    method unknown {{method ""} args} {
        if {[string length $method] > 3 && [string first $method configure] == 0} {
            tailcall my configure {*}$args
        }
        if {$method ne "" && [dict exists $Declared delegate to]} {
            tailcall my component [dict get $Declared delegate to] $method {*}$args
        }
        next {*}[expr {$method eq "" ? {} : [list $method]}] {*}$args
    }
    unexport unknown

    # For subclasses.

    # Creates the components, inside $interior. A subclass calls next first.
    method Build {} {}

    # Creates a widget and makes it a component. The flag -group, if it comes first, puts it into a group.
    method AddComponent {name creator path args} {
        if {[dict exists $Components $name]} {
            throw [list MEGA DUPLICATE $name] "component \"$name\" already exists"
        }
        set group ""
        if {[lindex $args 0] eq "-group"} {
            set args [lassign $args - group]
        }
        set settings [dict merge [mega::Pairs $args] [my PendingFor $group] [my PendingFor $name]]
        set Pending [dict filter $Pending script {option -} {expr {[string first -${name}_ $option] != 0}}]
        if {[dict exists $settings -widgetclass]} {
            set creator [dict get $settings -widgetclass]
        }
        uplevel #0 [list {*}$creator $path {*}[dict remove $settings -widgetclass]]
        dict set Components $name $path
        if {$group ne ""} {
            my JoinGroup $group $name
        }
        return $path
    }

    method DeleteComponent {name} {
        destroy [my component $name]
        dict unset Components $name
        set Groups [dict map {group members} $Groups {dict remove $members $name}]
    }

    # A command prefix that calls a method, private or not, and does nothing once the widget is gone.
    method Callback {args} {
        list ::mega::CallIfAlive [namespace which my] {*}$args
    }

    # Runs the script in one of the widget's options, with further words.
    method Run {option args} {
        if {$options($option) ne ""} {
            tailcall uplevel #0 $options($option) $args
        }
    }

    # Calls a method after some milliseconds or when "idle", in place of the same call if that is still to come.
    method Schedule {when args} {
        my Cancel {*}$args
        dict set Timers $args [after $when [my Callback {*}$args]]
    }

    method Cancel {args} {
        if {[dict exists $Timers $args]} {
            after cancel [dict get $Timers $args]
            dict unset Timers $args
        }
    }

    # Internals.

    # Puts the components' options into Pending, and gives the widget's own.
    method SortCreationOptions {arguments} {
        set own {}
        set defaults [dict map {name attributes} [dict filter [dict get $Declared options] key *_*] {
            dict get $attributes -default
        }]
        foreach {name value} [list {*}$defaults {*}[mega::Pairs $arguments]] {
            if {[string match -*_* $name]} {
                dict set Pending -[join [my Split [string range $name 1 end]] _] $value
            } else {
                dict set own [my OwnOption $name] $value
            }
        }
        return $own
    }

    method CreateHull {} {
        my AddComponent hull [my HullCreator] $win -class [namespace tail [info object class [self]]]
        rename ::$win [namespace current]::Hull
        dict set Components hull [namespace current]::Hull
        rename [self] ::$win
        bindtags $win [list {*}[bindtags $win] MegaHull]
    }

    method InitialiseOptions {given} {
        dict for {name attributes} [dict get $Declared options] {
            if {[string match *_* $name]} {
                continue
            }
            if {[dict exists $given $name]} {
                set value [dict get $given $name]
            } elseif {[set value [option get $win {*}[mega::DatabaseNames $name]]] eq ""} {
                set value [dict get $attributes -default]
            }
            set options($name) [mega::Checked $name $attributes $value]
        }
    }

    method JoinGroup {group name} {
        dict set Groups $group $name {}
    }

    method PendingFor {name} {
        set settings {}
        dict for {option value} $Pending {
            if {[string first -${name}_ $option] == 0} {
                dict set settings -[string range $option [string length -${name}_] end] $value
            }
        }
        return $settings
    }

    # Splits a path through components into its first step and the rest, after replacing an alias.
    method Split {path} {
        set steps [split $path _]
        if {[dict exists $Declared aliases [lindex $steps 0]]} {
            set steps [lreplace $steps 0 0 {*}[split [dict get $Declared aliases [lindex $steps 0]] _]]
        }
        list [lindex $steps 0] [join [lrange $steps 1 end] _]
    }

    method OwnOption {name} {
        if {[dict exists $Declared options $name]} {
            return $name
        }
        set matches [lsearch -all -inline -not [tcl::prefix all [dict keys [dict get $Declared options]] $name] *_*]
        if {[llength $matches] != 1} {
            my UnknownOption $name
        }
        lindex $matches 0
    }

    method UnknownOption {name} {
        throw [list TK LOOKUP OPTION $name] "unknown option \"$name\""
    }

    # The places that an option stands for, as pairs of an owner (a component's command, "self" or "group") and its option.
    method Targets {name} {
        if {![string match -*_* $name]} {
            return [list [list self [my OwnOption $name]]]
        }
        lassign [my Split [string range $name 1 end]] head rest
        if {[dict exists $Components $head]} {
            return [list [list [dict get $Components $head] -$rest]]
        }
        if {![dict exists $Groups $head]} {
            my UnknownOption $name
        }
        set targets [lmap member [dict keys [dict get $Groups $head]] {list [dict get $Components $member] -$rest}]
        lappend targets [list group $name]
    }

    method Assign {owner option value changedVar undoVar} {
        upvar 1 $changedVar changed $undoVar undo
        switch -- $owner {
            self {
                set attributes [dict get $Declared options $option]
                if {[dict get $attributes -fixed]} {
                    throw [list MEGA FIXED $option] "can't modify $option option after widget is created"
                }
                set options($option) [mega::Checked $option $attributes $value]
                lappend changed $option
            }
            group {dict set Pending $option $value}
            default {
                set old [$owner cget $option]
                $owner configure $option $value
                lappend undo [list $owner configure $option $old]
            }
        }
    }

    # Calls the methods that watch these options, each once.
    method Notify {names} {
        set called {{}}
        foreach name $names {
            set method [dict get $Declared options $name -changed]
            if {$method ni $called} {
                lappend called $method
                my {*}$method
            }
        }
    }

    method Describe {name} {
        lassign [lindex [my Targets $name] 0] owner option
        switch -- $owner {
            self {
                set default [dict get $Declared options $option -default]
                list $option {*}[mega::DatabaseNames $option] $default $options($option)
            }
            group {list $name {} {} {} [my cget $name]}
            default {lreplace [$owner configure $option] 0 0 $name}
        }
    }
}

bind MegaHull <Destroy> {::mega::CallIfAlive %W destroy}

proc ::mega::CallIfAlive {command args} {
    if {[namespace which $command] ne ""} {
        tailcall $command {*}$args
    }
}

proc ::mega::IsMega {command} {
    expr {[info object isa object $command] && [info object isa typeof $command ::mega::Archetype]}
}

proc ::mega::DatabaseNames {option} {
    set name [string range $option 1 end]
    list $name [string toupper $name 0 0]
}

# Protects a script from the %-substitution of a binding.
proc ::mega::Verbatim {script} {
    string map {% %%} $script
}
