# The build runs this, and keeps V8's compiled form of whatever it used, so that the shells start sooner.

proc describe {name args} {
    set words {}
    foreach word [lsort $args] {
        if {[string length $word] > 1} {
            lappend words [format %s-%d $word [expr {[llength $words] + 1}]]
        }
    }
    return "$name: [join $words {, }]"
}

puts -nonewline [string range [describe colours red green] 0 -1]

if {[package provide Tk] ne ""} {
    pack [frame .frame] -fill both -expand 1
    foreach widget {label button entry listbox scrollbar canvas text} {
        grid [$widget .frame.$widget] -sticky news
    }
    .frame.label configure -text [describe sizes small large]
    package require Tix
    grid [tixScrolledHList .frame.hlist]
    .frame.hlist subwidget hlist add entry -text entry
    update
}
exit
