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
    foreach widget {label button entry listbox scrollbar canvas text ttk::label ttk::button ttk::entry ttk::treeview} {
        grid [$widget .frame.[string map {:: -} $widget]] -sticky news
    }
    .frame.label configure -text [describe sizes small large]
    package require Tix
    grid [tixScrolledHList .frame.hlist]
    .frame.hlist subwidget hlist add entry -text entry
    foreach type {line rectangle oval polygon} {
        .frame.canvas create $type 5 5 20 30 -tags shape
    }
    .frame.canvas create text 10 10 -text shapes
    .frame.text insert end "some words\n" plain
    .frame.listbox insert end item
    .frame.ttk-treeview insert {} end -text item
    update
    .frame.canvas move shape 1 1
    foreach widget {entry text} {
        focus -force .frame.$widget
        event generate .frame.$widget <Motion> -x 5 -y 5
        event generate .frame.$widget <Key-a>
        update
    }
}
exit
