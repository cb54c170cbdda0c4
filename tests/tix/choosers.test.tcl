source [file join [file dirname [info script]] ../support/transcript.tcl]

proc months {args} {
    tixComboBox .c -command {note command} -browsecmd {note browse} {*}$args
    foreach month {Jan Feb Mar Apr} {.c insert end $month}
    set ::entry [.c subwidget entry]
    set ::listbox [.c subwidget listbox]
    show .c
}

proc retype {entry text} {
    focus -force $entry
    update
    $entry delete 0 end
    $entry insert 0 ${text}_
    press $entry BackSpace
    update
}

transcript "a ComboBox follows a variable" {
    set month Mar; months -variable month
    list [notes] [.c cget -value] => {} Mar
    set month Apr; list [notes] [$entry get] => {{command Apr}} Apr
    .c pick 0; list [notes] $month => {{command Jan}} Jan
    unset -nocomplain other; .c configure -variable other; set month Feb; list [notes] $other [.c cget -value] => {} Jan Jan
    destroy .c; list [set other x] [trace info variable other] => x {}
}

transcript "a Control leaves its values to callbacks" {
    tixControl .c -value b -incrcmd {string cat +} -decrcmd {string cat -} -validatecmd {string toupper}
    .c cget -value => b
    .c incr; .c decr; .c cget -value => -+B
}

transcript "a radio CheckList has one entry on" {
    show [tixCheckList .c -radio 1]; set hlist [.c subwidget hlist]
    foreach path {a b} {$hlist add $path -text $path; .c setstatus $path off}
    update; click $hlist 50 8; click $hlist 50 25; .c getselection => b
    click $hlist 50 25; .c getselection => b
    .c setstatus a on; .c getselection => a
}

transcript "a Tree opens and closes" {
    show [tixTree .t -browsecmd {note browse} -command {note invoke}]; set hlist [.t subwidget hlist]
    foreach path {a a.x a.y a.y.z b} {$hlist add $path -text $path}
    $hlist hide entry a.y.z; .t autosetmode; lmap path {a a.x a.y b} {.t getmode $path} => close none open none
    .t open a.y; .t close a; list [.t getmode a] [.t getmode a.y] [$hlist info hidden a.x] [$hlist info hidden a.y.z] => open close 1 0
    update; click $hlist 10 10; list [notes] [.t getmode a] => {{browse a}} close
    multiClick $hlist 2 50 10; list [notes] [.t getmode a] => {{browse a} {browse a} {invoke a}} open
    .t configure -ignoreinvoke 1; multiClick $hlist 2 50 10; notes; .t getmode a => open
    .t configure -opencmd {note open} -closecmd {note close}; .t open a; .t close a; list [notes] [$hlist info hidden a.x] => {{open a} {close a}} 1
    .t setmode b open; .t setmode a none; list [.t getmode b] [.t getmode a] [$hlist indicator exists a] => open none 0
    .t info children a => a.x a.y
}
