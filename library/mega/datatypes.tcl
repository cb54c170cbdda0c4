# The kinds of text that an EntryField checks and a Counter steps through.
#
# A datatype is written {name ?-flag value ...?}. Each is a class here. A name that is none of them is a command prefix
# of the program's.

namespace eval ::mega::datatype {}

# Makes the object for a datatype. The caller destroys it.
proc ::mega::NewDatatype {description} {
    set flags [lassign $description name]
    if {$name in {alphabetic alphanumeric date hexadecimal integer numeric real text time}} {
        return [datatype::[string totitle $name] new {*}$flags]
    }
    if {$name eq ""} {
        return [datatype::Text new {*}$flags]
    }
    if {[uplevel #0 [list namespace which [lindex $name 0]]] eq ""} {
        throw [list MEGA LOOKUP DATATYPE $name] "bad datatype \"$name\": must be alphabetic, alphanumeric, date,\
            hexadecimal, integer, numeric, real, text, time, or a command"
    }
    datatype::Custom new $name {*}$flags
}

# Calls one method of a datatype.
proc ::mega::Ask {description args} {
    set datatype [NewDatatype $description]
    try {$datatype {*}$args} finally {$datatype destroy}
}

# The -type of options that hold a datatype.
proc ::mega::CheckDatatype {description} {
    [NewDatatype $description] destroy
}

# Any text. Its measure, which -min and -max limit, is its length.
oo::class create ::mega::datatype::Text {
    variable flags

    constructor {args} {
        set defaults {-min {} -max {} -minstrict 0 -maxstrict 1}
        array set flags [mega::Flags [dict merge $defaults [my Defaults]] $args]
        foreach flag {-minstrict -maxstrict} {
            mega::Checked $flag {-choices {} -type boolean} $flags($flag)
        }
        foreach flag {-min -max} {
            if {$flags($flag) ne ""} {
                set flags($flag) [my Limit $flags($flag)]
            }
        }
    }

    # Says whether a text is "ok", "partial" (more typing could mend it) or an "error".
    method check {text} {
        set verdict [my Form $text]
        if {$verdict ne "ok"} {
            return $verdict
        }
        if {$flags(-min) ne "" && [my measure $text] < $flags(-min)} {
            return [expr {$flags(-minstrict) ? "error" : "partial"}]
        }
        if {$flags(-max) ne "" && [my measure $text] > $flags(-max)} {
            return [expr {$flags(-maxstrict) ? "error" : "partial"}]
        }
        return ok
    }

    method measure {text} {
        string length $text
    }

    method step {text direction increment} {
        throw {MEGA COUNT} "can't count in this datatype"
    }

    # Whether counting may arrive at a text.
    method reaches {text} {
        expr {[my check $text] eq "ok"}
    }

    method Defaults {} {}

    method Limit {text} {
        mega::Checked "a length" {-choices {} -type integer} $text
    }

    method Form {text} {
        return ok
    }

    # Judges by two regular expressions: one for whole values, and one for their beginnings.
    method Match {text whole partial} {
        expr {[regexp ^(?:$whole)$ $text] ? "ok" : [regexp ^(?:$partial)$ $text] ? "partial" : "error"}
    }
}

oo::class create ::mega::datatype::Alphabetic {
    superclass ::mega::datatype::Text
    method Form {text} {
        expr {[string is alpha $text] ? "ok" : "error"}
    }
}

oo::class create ::mega::datatype::Alphanumeric {
    superclass ::mega::datatype::Text
    method Form {text} {
        expr {[string is alnum $text] ? "ok" : "error"}
    }
}

oo::class create ::mega::datatype::Custom {
    superclass ::mega::datatype::Text
    variable Command

    constructor {command args} {
        set Command $command
        next {*}$args
    }

    method Form {text} {
        tcl::prefix match -exact -message verdict {ok partial error} [uplevel #0 $Command [list $text]]
    }

    method step {text direction increment} {
        uplevel #0 $Command [list $text $direction $increment]
    }

    method reaches {text} {
        return 1
    }
}

# Texts that stand for a number. A subclass has Form, measure, and format, which is measure's inverse.
oo::class create ::mega::datatype::Quantity {
    superclass ::mega::datatype::Text

    # The text one step further, or the same text if it is no whole value. An empty text counts from the origin.
    method step {text direction increment} {
        if {$text eq ""} {
            return [my format [my Origin]]
        }
        if {[my Form $text] ne "ok"} {
            return $text
        }
        my format [my Advance [my measure $text] $direction $increment]
    }

    method Origin {} {
        my variable flags
        expr {$flags(-min) eq "" ? 0 : $flags(-min)}
    }

    # The next multiple of the increment.
    method Advance {value direction increment} {
        expr {($value * $direction / $increment + 1) * $increment * $direction}
    }

    method Limit {text} {
        if {[my Form $text] ne "ok"} {
            throw {MEGA VALUE} "bad limit \"$text\""
        }
        my measure $text
    }

    # The separator, as a regular expression.
    method Separator {} {
        my variable flags
        regsub -all {\W} $flags(-separator) {\\&}
    }

    method Fields {text} {
        lmap digits [regexp -all -inline {[0-9]+} $text] {scan $digits %lld}
    }
}

oo::class create ::mega::datatype::Integer {
    superclass ::mega::datatype::Quantity
    method Form {text} {
        my Match $text {[-+]?[0-9]+} {[-+]?}
    }
    method measure {text} {
        scan $text %lld
    }
    method format {value} {
        return $value
    }
}

# Digits alone. It counts from wherever it is, not from a multiple of the increment.
oo::class create ::mega::datatype::Numeric {
    superclass ::mega::datatype::Integer
    method Form {text} {
        my Match $text {[0-9]+} {}
    }
    method Advance {value direction increment} {
        expr {max(0, $value + $direction * $increment)}
    }
}

oo::class create ::mega::datatype::Hexadecimal {
    superclass ::mega::datatype::Quantity
    method Form {text} {
        my Match $text {[-+]?(?:0[xX])?[0-9a-fA-F]+} {[-+]?(?:0[xX])?}
    }
    method measure {text} {
        scan $text %llx
    }
    method format {value} {
        format %llx $value
    }
}

oo::class create ::mega::datatype::Real {
    superclass ::mega::datatype::Quantity
    variable flags

    method Defaults {} {
        return {-separator .}
    }
    method Form {text} {
        set point [my Separator]
        set mantissa "(?:\[0-9\]+(?:$point\[0-9\]*)?|$point\[0-9\]+)"
        my Match $text "\[-+\]?${mantissa}(?:\[eE\]\[-+\]?\[0-9\]+)?" "\[-+\]?(?:$point|$mantissa\[eE\]\[-+\]?)?"
    }
    method measure {text} {
        scan [string map [list $flags(-separator) .] $text] %f
    }
    method format {value} {
        string map [list . $flags(-separator)] [format %.12g $value]
    }
    method Advance {value direction increment} {
        # The tolerance keeps 0.3 a multiple of 0.1, and adding 0 turns a negative zero positive.
        expr {(floor($value * $direction / $increment + 1e-9) + 1) * $increment * $direction + 0}
    }
}

# Hours, minutes and seconds, measured in seconds. With -time24, counting wraps round at midnight.
oo::class create ::mega::datatype::Time {
    superclass ::mega::datatype::Quantity
    variable flags

    method Defaults {} {
        return {-separator : -time24 0}
    }
    method Form {text} {
        set colon [my Separator]
        set verdict [my Match $text "\[-+\]?\[0-9\]+(?:$colon\[0-5\]?\[0-9\]){2}" "\[-+\]?(?:\[0-9\]|$colon)*"]
        if {$verdict eq "ok" && $flags(-time24) && [my measure $text] / 86400 != 0} {
            return partial
        }
        return $verdict
    }
    method measure {text} {
        lassign [my Fields $text] hours minutes seconds
        expr {([string match -* $text] ? -1 : 1) * (($hours * 60 + $minutes) * 60 + $seconds)}
    }
    method format {value} {
        if {$flags(-time24)} {
            set value [expr {$value % 86400}]
        }
        set size [expr {abs($value)}]
        set fields [format {%02lld %02d %02d} [expr {$size / 3600}] [expr {$size / 60 % 60}] [expr {$size % 60}]]
        string cat [expr {$value < 0 ? "-" : ""}] [join $fields $flags(-separator)]
    }
}

# A day of the Gregorian calendar, measured in days since 1970. Years of two digits run from 1970 to 2069.
oo::class create ::mega::datatype::Date {
    superclass ::mega::datatype::Quantity
    variable flags

    method Defaults {} {
        return {-format ymd -separator - -yyyy 1}
    }
    method Order {} {
        split [tcl::prefix match -exact -message format {dmy dym mdy myd ydm ymd} $flags(-format)] ""
    }
    method Form {text} {
        set dash [my Separator]
        set whole [join [string map {y {[0-9]{2}(?:[0-9]{2})?} m {[0-9]{1,2}} d {[0-9]{1,2}}} [join [my Order]]] $dash]
        set verdict [my Match $text $whole "(?:\[0-9\]|$dash)*"]
        if {$verdict eq "ok" && [my Civil [my measure $text]] ne [my Parts $text]} {
            return partial
        }
        return $verdict
    }
    method Parts {text} {
        foreach letter [my Order] digits [regexp -all -inline {[0-9]+} $text] {
            set $letter [scan $digits %d]
            if {$letter eq "y" && [string length $digits] == 2} {
                incr y [expr {$y < 70 ? 2000 : 1900}]
            }
        }
        list $y $m $d
    }
    method Civil {days} {
        scan [clock format [expr {$days * 86400}] -format {%Y %m %d} -gmt 1] {%d %d %d}
    }
    method measure {text} {
        lassign [my Parts $text] y m d
        set day [format {%04d %d %d} $y [expr {max(1, min($m, 12))}] $d]
        expr {[clock scan $day -format {%Y %m %d} -gmt 1] / 86400}
    }
    method format {value} {
        lassign [my Civil $value] y m d
        set parts(y) [string range [format %04d $y] [expr {$flags(-yyyy) ? 0 : 2}] end]
        array set parts [format {m %02d d %02d} $m $d]
        join [lmap letter [my Order] {set parts($letter)}] $flags(-separator)
    }
    method Origin {} {
        expr {[clock scan [clock format [clock seconds] -format %Y%m%d] -format %Y%m%d -gmt 1] / 86400}
    }
    method Advance {value direction increment} {
        expr {$value + $direction * $increment}
    }
}
