# What leaks.js repeats. Each cycle makes something under a name of its own, from $n, and gets rid of it again.

namespace eval cycles {}

proc cycle {name body} {
    proc cycles::$name n $body
}

# Updates now and then, as a program would, so that some of what is made is also shown.
proc repeat {name first count} {
    for {set n $first} {$n < $first + $count} {incr n} {
        cycles::$name $n
        if {$n % 100 == 0} update
    }
    update
}

proc show {w n} {
    [lindex {pack grid place} [expr {$n % 3}]] $w -in . {*}[lindex {{} {} {-x 0}} [expr {$n % 3}]]
    bind $w <Button> [list set clicked $n]
    if {$n % 37 == 0} {
        focus -force $w
        update
    }
}

proc oneOf {list n} {
    lindex $list [expr {$n % [llength $list]}]
}

cycle widgets {
    set class [oneOf {
        button canvas checkbutton entry frame label labelframe listbox menubutton message panedwindow radiobutton scale
        scrollbar spinbox text
    } $n]
    show [$class .w$n -background [format #%06x $n]] $n
    catch {.w$n configure -textvariable ::text$n}
    destroy .w$n
    unset -nocomplain ::text$n ::w$n
}

cycle themed {
    set class [oneOf {
        button checkbutton combobox entry frame label labelframe menubutton notebook panedwindow progressbar radiobutton
        scale scrollbar separator sizegrip spinbox treeview frame
    } $n]
    show [ttk::$class .w$n] $n
    destroy .w$n
}

cycle toplevels {
    toplevel .t$n -menu [menu .m$n] -width 40 -height 40
    .m$n add cascade -label $n -menu [menu .m$n.sub]
    wm protocol .t$n WM_DELETE_WINDOW {}
    if {$n % 37 == 0} update
    destroy .t$n .m$n
}

cycle items {
    if {$n == 0} {
        pack [canvas .canvas] [text .text] [ttk::treeview .tree]
    }
    .canvas create text [expr {$n % 300}] 20 -text $n -tags tag$n
    .text insert end "$n\n" tag$n
    .text mark set mark$n 1.1
    .tree insert {} end -id item$n -text $n
    if {$n % 37 == 0} update
    .canvas delete tag$n
    .text delete 1.0 end
    .text tag delete tag$n
    .text mark unset mark$n
    .tree delete item$n
}

cycle images {
    image create photo image$n -width 16 -height 16
    image$n put [format #%06x $n] -to 0 0 8 8
    show [label .w$n -image image$n] $n
    image delete image$n
    destroy .w$n
}

cycle fonts {
    font create font$n -family [oneOf {Courier Helvetica Times} $n] -size [expr {6 + $n % 40}]
    show [label .w$n -font font$n -text $n] $n
    font measure [list Courier [expr {1 + $n % 1000}]] $n
    font delete font$n
    destroy .w$n
}

cycle timers {
    after cancel [after 100000 [list set never $n]]
    after 0 [list set fired $n]
    after idle [list set idled $n]
}

cycle interpreters {
    interp create {*}[oneOf {-- -safe} $n] child$n
    interp alias child$n parent {} list $n
    child$n eval {proc p {} parent; p; after 100000 p}
    interp delete child$n
}

cycle objects {
    oo::class create Class$n [list method m {} "return $n"]
    [Class$n new] m
    Class$n destroy
    namespace eval space$n {proc p {} {variable v 1; yield}; coroutine c p}
    namespace delete space$n
}
