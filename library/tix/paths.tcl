# The names of files and directories, for the megawidgets that choose them.

# A name from the user as an absolute path, with links left as they are. It is relative to `base`.
proc tix::absolute {name {base {}}} {
    if {[string match ~* $name] && [catch {set name [file nativename $name]}]} {
        set name ./$name
    }
    set parts {}
    foreach part [split [file join [pwd] $base $name] /] {
        if {$part eq ".."} {
            set parts [lrange $parts 0 end-1]
        } elseif {$part ni {{} .}} {
            lappend parts $part
        }
    }
    return /[join $parts /]
}

proc tix::childPath {directory name} {
    return [string trimright $directory /]/$name
}

# The names in a directory that are of a type (d or f) and match any of some patterns. An unreadable one has none.
proc tix::namesIn {directory type patterns showsHidden} {
    set names {}
    foreach types [lrange [list $type [list $type hidden]] 0 [expr {bool($showsHidden)}]] {
        catch {lappend names {*}[glob -nocomplain -tails -types $types -directory $directory -- {*}$patterns]}
    }
    lsort -dictionary -unique [lmap name $names {
        if {$name in {. ..}} continue
        regsub {^\./} $name {}
    }]
}
