# The base of megawidgets that hold a row of named members: buttons, pages or panes. Each member is a component.

mega::Class create ::mega::Collection {
    variable Names Serial

    method Build {} {
        next
        set Names {}
    }

    # Adds a member at the end, and gives its window.
    method add {name args} {
        my InsertAt [llength $Names] $name $args
    }

    method insert {name before args} {
        my InsertAt [expr {$before eq "end" ? [llength $Names] : [my index $before]}] $name $args
    }

    method delete {args} {
        foreach name [lmap member $args {my Name $member}] {
            set Names [lsearch -all -inline -exact -not $Names $name]
            my DeleteComponent $name
        }
        my Arrange
    }

    method index {member} {
        mega::IndexOf $Names $member [my Noun]
    }

    method names {} {
        return $Names
    }

    method Name {member} {
        lindex $Names [my index $member]
    }

    # A subclass has Noun, for messages, and CreateMember, which makes the component.
    method InsertAt {index name settings} {
        set window [my CreateMember $name [my MemberParent].member[incr Serial] $index [mega::Pairs $settings]]
        set Names [linsert $Names $index $name]
        my Arrange
        return $window
    }

    # Makes a member that is a frame, and runs the command that manages it. If that fails, no member is left.
    method AddFrame {name path group manage} {
        my AddComponent $name ttk::frame $path -group $group
        try $manage on error {message details} {
            my DeleteComponent $name
            return -options $details $message
        }
        return $path
    }

    method MemberParent {} {
        return $interior
    }

    method Arrange {} {}
}

# Finds an element by its text, by its number or as "end".
proc ::mega::IndexOf {elements wanted noun} {
    set index [lsearch -exact $elements $wanted]
    if {$index < 0 && $wanted eq "end"} {
        set index [expr {[llength $elements] - 1}]
    } elseif {$index < 0 && [string is integer -strict $wanted]} {
        set index [expr {$wanted < [llength $elements] ? $wanted : -1}]
    }
    if {$index < 0} {
        throw [list MEGA LOOKUP [string toupper $noun] $wanted] "no such $noun \"$wanted\""
    }
    return $index
}
