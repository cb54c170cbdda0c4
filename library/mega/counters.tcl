# Fields with arrows. The arrows, their repeating, the keys and the wheel are ttk::spinbox's.

mega::Class create ::mega::Counter {
    option -datatype numeric -type ::mega::CheckDatatype
    option -increment 1 -type ::mega::CheckIncrement
    alias entry entryfield_entry
    delegate entryfield

    method Build {} {
        next
        pack [my AddComponent entryfield mega::EntryField $interior.entryfield -entry_widgetclass ttk::spinbox] \
            -fill x -expand 1
        bind [my component entry] <<Increment>> "[my Callback increment]; break"
        bind [my component entry] <<Decrement>> "[my Callback decrement]; break"
    }

    method increment {} {
        my Count 1
    }

    method decrement {} {
        my Count -1
    }

    # Takes a step, unless that leaves what the datatype or the field's validator allows. Gives the text.
    method Count {direction} {
        set field [my component entryfield]
        set text [$field getvalue]
        if {[$field instate disabled]} {
            return $text
        }
        set new [mega::Ask $options(-datatype) step $text $direction $options(-increment)]
        if {[$field check $new] ne "ok" || ![mega::Ask $options(-datatype) reaches $new]} {
            uplevel #0 [$field cget -invalidcommand]
            return $text
        }
        $field setvalue $new
        return $new
    }
}

proc ::mega::CheckIncrement {value} {
    if {![string is double -strict $value] || !($value > 0)} {
        throw {MEGA VALUE} "expected a positive number for -increment but got \"$value\""
    }
}

# Hours, minutes and seconds in three counters that carry into each other.
mega::Class create ::mega::TimeCounter {
    option -command {}
    option -max {} -type {::mega::CheckTime 1}
    option -min 00:00:00 -type {::mega::CheckTime 0}
    option -value 00:00:00 -fixed 1 -type {::mega::CheckTime 0}
    group Counter

    method Build {} {
        next
        foreach {name seconds validator} {hour 3600 numeric minute 60 {numeric -max 59} second 1 {numeric -max 59}} {
            if {$name ne "hour"} {
                pack [ttk::label $interior.before$name -text :] -side left
            }
            pack [my AddComponent $name mega::Counter $interior.$name -group Counter -entry_width 3 \
                -entry_justify right -datatype [list [my Callback Step $name $seconds]] \
                -entryfield_validate $validator -entryfield_command [my Callback invoke]] -side left -fill x -expand 1
        }
        my setvalue $options(-value)
    }

    # The time in seconds, kept within the limits even if what was typed is not.
    method getint {} {
        set total 0
        foreach name {hour minute second} {
            set total [expr {$total * 60 + [scan 0[my component $name getvalue] %lld]}]
        }
        my Clamp $total
    }

    method getvalue {} {
        mega::Ask time format [my getint]
    }

    method setvalue {time} {
        mega::CheckTime 0 $time
        my Show [mega::Ask time measure $time]
    }

    method increment {{seconds 1}} {
        my Show [expr {[my getint] + $seconds}]
    }

    method decrement {{seconds 1}} {
        my increment [expr {-$seconds}]
    }

    method invoke {} {
        my increment 0
        my Run -command
    }

    method Step {name seconds text direction increment} {
        my increment [expr {$direction * $seconds * $increment}]
        my component $name getvalue
    }

    method Clamp {seconds} {
        if {$options(-max) ne ""} {
            set seconds [expr {min($seconds, [mega::Ask time measure $options(-max)])}]
        }
        expr {max($seconds, [mega::Ask time measure $options(-min)])}
    }

    method Show {seconds} {
        set time [mega::Ask time format [my Clamp $seconds]]
        foreach name {hour minute second} field [split $time :] {
            my component $name setvalue $field
        }
        return $time
    }
}

proc ::mega::CheckTime {mayBeEmpty value} {
    if {!($mayBeEmpty && $value eq "") && [Ask {time -min 0:0:0} check $value] ne "ok"} {
        throw {MEGA VALUE} "expected a time as HH:MM:SS but got \"$value\""
    }
}
