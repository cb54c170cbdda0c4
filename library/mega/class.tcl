# The class of megawidget classes. A definition has the commands of oo::define, and four more: option, alias, group and
# delegate. What those declare is copied from the superclasses, so a class knows all of it without searching.

oo::class create ::mega::Class {
    superclass oo::class
    variable Declared

    constructor {{definition {}}} {
        next
        set Declared {options {} aliases {} groups {} delegate {}}
        set language [namespace current]::definition
        foreach word {option alias group delegate superclass} {
            interp alias {} ${language}::$word {} [namespace which my] [string totitle $word]
        }
        foreach word {constructor destructor export filter forward method mixin unexport variable} {
            interp alias {} ${language}::$word {} [namespace which my] Define $word
        }
        my Define variable win interior options
        if {[info object isa class ::mega::Widget] && [self] ne "::mega::Widget"} {
            my Superclass ::mega::Widget
        }
        apply [list {} $definition $language]
    }

    # Creates a widget in Tk's way: Class pathName ?-option value ...?
    method unknown {{path ""} args} {
        if {![string match .* $path]} {
            throw {MEGA USAGE} "wrong # args: should be \"[self] pathName ?-option value ...?\""
        }
        my new $path {*}$args
        return $path
    }
    unexport unknown

    method Declared {} {
        return $Declared
    }

    # Runs a command in the namespace that holds the class, where the names of its neighbours need no qualifier.
    method Beside {args} {
        namespace eval ::[namespace qualifiers [self]] $args
    }

    method Define {args} {
        my Beside ::oo::define [self] {*}$args
    }

    # Comes first in a definition, as it replaces all that was declared.
    method Superclass {args} {
        my Define superclass {*}$args
        set Declared {options {} aliases {} groups {} delegate {}}
        foreach parent [lreverse [info class superclasses [self]]] {
            if {[info object isa typeof $parent ::mega::Class]} {
                dict for {kind inherited} [::mega::Declared $parent] {
                    dict set Declared $kind [dict merge [dict get $Declared $kind] $inherited]
                }
            }
        }
    }

    method Option {name default args} {
        set attributes {-changed {} -choices {} -fixed 0 -type {}}
        if {[dict exists $Declared options $name]} {
            set attributes [dict get $Declared options $name]
        }
        set attributes [::mega::Flags [dict remove $attributes -default] $args]
        dict set Declared options $name [dict replace $attributes -default $default]
    }

    method Alias {name component} {
        dict set Declared aliases $name $component
    }

    method Group {name} {
        dict set Declared groups $name {}
    }

    method Delegate {component} {
        dict set Declared delegate to $component
    }
}

proc ::mega::Declared {class} {
    [info object namespace $class]::my Declared
}

# Lays the flags that were given over a dictionary of all flags with their defaults.
proc ::mega::Flags {defaults given} {
    foreach {flag value} [Pairs $given] {
        dict set defaults [tcl::prefix match [lsort [dict keys $defaults]] $flag] $value
    }
    return $defaults
}

# A text, or another if it is empty. An expression would respell one that looks like a number.
proc ::mega::Either {text fallback} {
    if {$text eq ""} {
        return $fallback
    }
    return $text
}

proc ::mega::Pairs {words} {
    if {[llength $words] % 2} {
        throw {TK VALUE_MISSING} "value for \"[lindex $words end]\" missing"
    }
    return $words
}

# Gives the value that an option keeps, or raises an error if its declaration does not allow it.
proc ::mega::Checked {name attributes value} {
    set choices [dict get $attributes -choices]
    if {[llength $choices] && $value ni $choices} {
        return [tcl::prefix match -message [string range $name 1 end] $choices $value]
    }
    set type [dict get $attributes -type]
    switch -- $type {
        {} {}
        boolean - double - integer {
            if {![string is $type -strict $value]} {
                throw {MEGA VALUE} "expected $type for $name but got \"$value\""
            }
        }
        color {winfo rgb . $value}
        list {llength $value}
        pixels {winfo pixels . $value}
        default {uplevel #0 $type [list $value]}
    }
    return $value
}
