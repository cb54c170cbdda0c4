# The opt package: procedures whose arguments are described, checked and explained.
#
# A description is a list of items {name ?-type? ?default? ?help?}. A name is a -flag, an ?optional? parameter, a
# required one, or `args`. Flags that stand together may be given in any order, and abbreviated.

namespace eval ::tcl {
    namespace export OptKeyRegister OptKeyDelete OptKeyError OptKeyParse OptProc OptProcArgGiven OptParse \
        Lempty Lget Lassign Lvarpop Lvarpop1 Lvarset Lvarincr SetMax SetMin

    # The registered descriptions by key, each a list of dicts, and the next key to hand out.
    variable OptDesc
    array set OptDesc {}
    variable OptDescN 0
}

proc ::tcl::OptKeyRegister {desc {key ""}} {
    variable OptDesc
    if {$key eq ""} {
        set key [OptFreshKey]
    }
    set OptDesc($key) [lmap item $desc {OptParseItem $item}]
    return $key
}

# The next number that is not a key.
proc ::tcl::OptFreshKey {} {
    variable OptDesc
    variable OptDescN
    for {set number $OptDescN} {[info exists OptDesc($number)]} {incr number} {}
    set OptDescN [expr {$number + 1}]
    return $number
}

proc ::tcl::OptKeyDelete {key} {
    variable OptDesc
    unset OptDesc($key)
}

proc ::tcl::OptKeyGetDesc {descKey} {
    variable OptDesc
    if {![info exists OptDesc($descKey)]} {
        return -code error "Unknown option description key \"$descKey\""
    }
    return $OptDesc($descKey)
}

proc ::tcl::OptKeyError {prefix descKey {header 0}} {
    OptExplain $prefix [OptKeyGetDesc $descKey] $header
}

# Sets a variable in the caller for each item, and gives the names of those that the arguments supplied.
proc ::tcl::OptKeyParse {descKey arglist} {
    set items [OptKeyGetDesc $descKey]
    if {[catch {OptMatch $items $arglist} given]} {
        return -code error $given
    }
    set supplied {}
    foreach item $items {
        set name [dict get $item name]
        upvar 1 [dict get $item variable] target
        if {[dict exists $given $name]} {
            set target [dict get $given $name]
            lappend supplied $name
        } else {
            set target [dict get $item value]
        }
    }
    return $supplied
}

proc ::tcl::OptParse {desc arglist} {
    set key [OptKeyRegister $desc]
    try {
        uplevel 1 [list ::tcl::OptKeyParse $key $arglist]
    } finally {
        OptKeyDelete $key
        variable OptDescN $key
    }
}

proc ::tcl::OptProc {name desc body} {
    set namespace [uplevel 1 {::namespace current}]
    set key [expr {[string match ::* $name] || $namespace eq "::" ? $name : "${namespace}::$name"}]
    OptKeyRegister $desc $key
    uplevel 1 [list ::proc $name args "set Args \[::tcl::OptKeyParse [list $key] \$args\]\n$body"]
    return $key
}

proc ::tcl::OptProcArgGiven {argname} {
    upvar 1 Args supplied
    expr {[lsearch $supplied $argname] >= 0}
}

proc ::tcl::OptParseItem {item} {
    if {[llength $item] < 1 || [llength $item] > 4} {
        error "invalid description format: $item\n should be a list of\
            {varname|-flagname ?-type? ?defaultvalue? ?helpstring?}"
    }
    set rest [lassign $item name]
    set kind [expr {[string match -* $name] ? "flag" : [string match {\?*} $name] ? "optional" : "required"}]
    lassign {} value help
    if {[llength $rest] < 2} {
        set type [expr {$kind eq "flag" ? "boolflag" : "any"}]
        set value [expr {$kind eq "flag" ? "false" : ""}]
        set help [lindex $rest 0]
    } elseif {[llength $rest] == 2 && ![regexp {^-[[:alpha:]]} [lindex $rest 0]]} {
        lassign $rest value help
        set type [OptGuessType $value]
    } else {
        set type [string range [lindex $rest 0] 1 end]
        if {[llength $rest] == 2 && $kind eq "required" && $type ne "choice"} {
            set help [lindex $rest 1]
        } else {
            lassign $rest - value help
        }
    }
    set shown $value
    if {$type eq "choice"} {
        set value [lindex $value 0]
    } elseif {$type in {boolean boolflag} && [string is boolean -strict $value]} {
        set value [string is true $value]
    }
    set variable [string trim [string range $name [expr {$kind eq "flag"}] end] ?]
    dict create name $name kind [expr {$name eq "args" ? "rest" : $kind}] variable $variable type $type \
        value $value shown $shown help $help
}

proc ::tcl::OptGuessType {value} {
    if {$value in {true false}} {
        return boolean
    }
    foreach {class type} {integer int double float} {
        if {[string is $class -strict $value]} {
            return $type
        }
    }
    return string
}

proc ::tcl::OptCheckType {arg type {typeArgs ""}} {
    switch -- $type {
        int {set isValid [string is integer -strict $arg]}
        float {return [expr {double($arg)}]}
        list - script {set isValid [string is list $arg]}
        choice {set isValid [expr {$arg in $typeArgs}]}
        any {set isValid 1}
        boolean - boolflag {
            set isValid [string is boolean -strict $arg]
            if {$isValid} {
                set arg [string is true $arg]
            }
        }
        default {set isValid [expr {![string match -* $arg]}]}
    }
    if {!$isValid} {
        error "not a valid $type: \"$arg\""
    }
    return $arg
}

# The values that the arguments give, by item name.
proc ::tcl::OptMatch {items words} {
    if {[string equal -nocase [lindex $words 0] -help]} {
        error [OptExplain "Usage information:" $items 1]
    }
    set given {}
    for {set at 0} {$at < [llength $items]} {incr at} {
        set item [lindex $items $at]
        switch -- [dict get $item kind] {
            flag {
                set flags [list $item]
                while {$at + 1 < [llength $items] && [dict get [lindex $items $at+1] kind] eq "flag"} {
                    lappend flags [lindex $items [incr at]]
                }
                OptMatchFlags $flags words given
            }
            required {OptTakeValue $item words given}
            optional {catch {OptTakeValue $item words given}}
            rest {
                if {[llength $words] > 0} {
                    dict set given args $words
                    set words {}
                }
            }
        }
    }
    if {[llength $words] > 0} {
        error [OptExplain "too many arguments (unexpected argument(s): $words), usage:" $items 1]
    }
    return $given
}

proc ::tcl::OptMatchFlags {flags wordsVariable givenVariable} {
    upvar 1 $wordsVariable words $givenVariable given
    while {[string match -* [lindex $words 0]]} {
        set words [lassign $words word]
        if {$word eq "--"} {
            return
        }
        set flag [OptFindFlag $flags $word]
        if {[dict get $flag type] eq "boolflag"} {
            dict set given [dict get $flag name] [expr {![dict get $flag value]}]
        } else {
            OptTakeValue $flag words given
        }
    }
}

proc ::tcl::OptFindFlag {flags word} {
    set candidates {}
    foreach flag $flags {
        if {[string equal -nocase $word [dict get $flag name]]} {
            return $flag
        }
        if {[string equal -nocase -length [string length $word] $word [dict get $flag name]]} {
            lappend candidates $flag
        }
    }
    if {[llength $candidates] == 0} {
        error [OptExplain "bad flag \"$word\", must be one of" $flags]
    }
    if {[llength $candidates] > 1} {
        error [OptExplain "ambigous option \"$word\", choose from:" $candidates]
    }
    lindex $candidates 0
}

proc ::tcl::OptTakeValue {item wordsVariable givenVariable} {
    upvar 1 $wordsVariable words $givenVariable given
    set name [dict get $item name]
    if {[llength $words] == 0} {
        error [OptExplain "no value given for parameter \"$name\" (use -help for full usage) :" [list $item]]
    }
    if {[catch {OptCheckType [lindex $words 0] [dict get $item type] [dict get $item shown]} value]} {
        error [OptExplain "bad value \"[lindex $words 0]\" for parameter" [list $item]]
    }
    dict set given $name $value
    set words [lrange $words 1 end]
}

# A message followed by a table of items.
proc ::tcl::OptExplain {message items {hasHeading 0}} {
    set rows {}
    if {$hasHeading} {
        set rows {{Var/FlagName Type Value Help} {------------ ---- ----- ----} {(-help {} {} "gives this help)"}}
    }
    foreach item $items {
        lappend rows [list [dict get $item name] [dict get $item type] ([dict get $item shown]) [dict get $item help]]
    }
    set widths [lmap column {0 1 2} {
        tcl::mathfunc::max 0 {*}[lmap row $rows {string length [lindex $row $column]}]
    }]
    foreach row $rows {
        append message \n [string trimright [format "    %-[join $widths {s %-}]s %s" {*}$row]]
    }
    return $message
}

# List helpers from before Tcl had its own.

proc ::tcl::Lempty {list} {
    expr {[llength $list] == 0}
}

proc ::tcl::Lget {list indexLst} {
    lindex $list $indexLst
}

proc ::tcl::Lassign {list args} {
    set count [expr {min([llength $list], [llength $args])}]
    uplevel 1 [list ::lassign $list {*}[lrange $args 0 $count-1]]
    return $count
}

proc ::tcl::Lvarpop {listName} {
    upvar 1 $listName list
    set list [lrange $list 1 end]
}

proc ::tcl::Lvarpop1 {listName} {
    upvar 1 $listName list
    set list [lassign $list first]
    return $first
}

proc ::tcl::Lvarset {listName indexLst newValue} {
    upvar 1 $listName list
    lset list $indexLst $newValue
}

proc ::tcl::Lvarset1 {listName index newValue} {
    upvar 1 $listName list
    while {[llength $list] < $index} {
        lappend list {}
    }
    lset list $index $newValue
}

proc ::tcl::Lvarincr {listName indexLst {howMuch 1}} {
    upvar 1 $listName list
    set sum [expr {[lindex $list $indexLst] + $howMuch}]
    lset list $indexLst $sum
    return $sum
}

proc ::tcl::SetMax {varname value} {
    upvar 1 $varname largest
    if {![info exists largest] || $value > $largest} {
        set largest $value
    }
}

proc ::tcl::SetMin {varname value} {
    upvar 1 $varname smallest
    if {![info exists smallest] || $value < $smallest} {
        set smallest $value
    }
}

package provide opt 0.4.8
