# What the editor remembers between runs.

namespace eval ::letter::settings {
    # The values of each setting that has a menu, with their labels. The first is the default.
    variable choices {
        quotes {
            german {„German“} english {“English”} french {« French »} swiss {«Swiss»} danish {»Danish«} none {"Straight"}
        }
        dashes {1 Typographic 0 {As Typed}}
        decimal {comma {At the Comma} point {At the Point} none {To the Left}}
        lists {nested Nested flat Flat none {Not Recognised}}
        language {german German english English}
    }
    # The fields that a new letter takes from the last one saved.
    variable carried {sender place phone writer closing signature}
}

proc ::letter::settings::defaultPath {} {
    set folder [file join ~ .config]
    if {[info exists ::env(XDG_CONFIG_HOME)] && $::env(XDG_CONFIG_HOME) ne ""} {
        set folder $::env(XDG_CONFIG_HOME)
    }
    file join $folder tswish-letter settings
}

proc ::letter::settings::defaults {} {
    variable choices
    dict merge {hyphenation {} size {}} [dict map {name values} $choices {lindex $values 0}]
}

# A setting that is missing, or has a value that is not on offer, takes its default.
proc ::letter::settings::load {path} {
    variable choices
    if {![file exists $path]} {
        return [defaults]
    }
    dict merge [defaults] [dict filter [letter::storage::load $path tswish-letter-settings] script {name value} {
        expr {![dict exists $choices $name] || [dict exists $choices $name $value]}
    }]
}

proc ::letter::settings::store {path settings} {
    file mkdir [file dirname $path]
    letter::storage::store $path tswish-letter-settings $settings
}
