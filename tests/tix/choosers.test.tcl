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

transcript "a ComboBox has a value" {
    months -value Feb
    # Stock leaves the entry empty at first.
    list [notes] [.c cget -value] [.c cget -selection] [$entry get] ~> {} Feb Feb Feb
    .c configure -value Other; list [notes] [$entry get] [.c cget -selection] => {{command Other}} Other Other
    .c configure -value Other; notes => {command Other}
    .c pick 2; list [notes] [.c cget -value] [$listbox curselection] => {{command Mar}} Mar 2
    .c configure -selection Apr; list [notes] [.c cget -value] [$entry get] => {{browse Apr}} Mar Apr
    .c invoke; list [notes] [.c cget -value] => {{command Apr}} Apr
    .c configure -disablecallback 1 -value Jan; notes =>
    # Stock announces the validated value, but keeps the other.
    .c configure -disablecallback 0 -validatecmd {string toupper} -value feb; list [notes] [.c cget -value] ~> {{command FEB}} FEB
    tixSetSilent .c mar; list [notes] [.c cget -value] ~> {} MAR
    .c flash; .c configure -dropdown 0 => error: cannot assigned to static variable "-dropdown"
}

transcript "a ComboBox follows a variable" {
    set month Mar; months -variable month
    list [notes] [.c cget -value] => {} Mar
    set month Apr; list [notes] [$entry get] => {{command Apr}} Apr
    .c pick 0; list [notes] $month => {{command Jan}} Jan
    unset -nocomplain other; .c configure -variable other; set month Feb; list [notes] $other [.c cget -value] => {} Jan Jan
    destroy .c; list [set other x] [trace info variable other] => x {}
}

transcript "a ComboBox keeps a history" {
    months -history 1
    retype $entry May; press $entry Return; list [notes] [$listbox get 0 end] => {{browse May} {command May}} {May Jan Feb Mar Apr}
    retype $entry Feb; press $entry Return; $listbox get 0 end => Feb May Jan Mar Apr
    .c addhistory Jun; .c appendhistory Jul; .c insert 1 Aug; $listbox get 0 end => Jun Aug Feb May Jan Mar Apr Jul
    .c configure -prunehistory 0; .c addhistory Jul; $listbox get 0 end => Jul Jun Aug Feb May Jan Mar Apr Jul
}

transcript "a ComboBox limits its history" {
    months -history 1 -historylimit 5
    # At its limit, stock drops the newest line.
    retype $entry May; press $entry Return; list [notes] [$listbox get 0 end] ~> {{browse May} {command May}} {May Jan Feb Mar Apr}
    retype $entry Feb; press $entry Return; $listbox get 0 end ~> Feb May Jan Mar Apr
    .c addhistory Jun; $listbox get 0 end ~> Jun Feb May Jan Mar
    .c appendhistory Jul; $listbox get 0 end ~> Feb May Jan Mar Jul
    .c configure -prunehistory 0 -histlimit {}; .c addhistory Jun; $listbox get 0 end ~> Jun Feb May Jan Mar Jul
}

transcript "a ComboBox drops its list down" {
    months -listcmd {note fill} -grab local -listwidth 250
    push [.c subwidget arrow]; list [notes] [winfo ismapped $listbox] [winfo width [.c subwidget shell]] [grab status [grab current]] => fill 1 250 local
    # Stock calls -command at the press too.
    mouse $listbox Button-1 10 25; list [notes] [.c cget -value] [.c cget -selection] ~> {{browse Feb}} {} Feb
    mouse $listbox ButtonRelease-1 10 25; list [notes] [.c cget -value] [winfo ismapped [.c subwidget shell]] [grab current] => {{command Feb}} Feb 0 {}
    push [.c subwidget arrow]; .c popdown; update; winfo ismapped [.c subwidget shell] => 0
    .c configure -state disabled; push [.c subwidget arrow]; list [winfo ismapped [.c subwidget shell]] [[.c subwidget arrow] cget -state] => 0 disabled
}

transcript "a ComboBox follows the keys" {
    months -editable 1 -dropdown 0 -value Jan
    focus -force $entry; update; press $entry Down; list [notes] [.c cget -selection] [.c cget -value] => {{browse Jan}} Jan Jan
    press $entry Down Down Up; list [notes] [.c cget -selection] => {{browse Feb} {browse Mar} {browse Feb}} Feb
    # Stock calls -browsecmd twice.
    press $entry Escape; list [notes] [$entry get] ~> {{browse Jan}} Jan
    press $entry x; list [notes] [.c cget -value] => {{browse x}} Jan
    press $entry Tab; list [notes] [.c cget -value] => {{command x}} x
    .c configure -selectmode immediate; retype $entry {}; notes; press $entry y; list [notes] [.c cget -value] => {{command y}} y
    click $listbox 10 25; list [notes] [.c cget -value] => {{command Feb}} Feb
    .c configure -selectmode browse; click $listbox 10 5; list [notes] [.c cget -value] => {{browse Jan}} Feb
    multiClick $listbox 2 10 5; list [notes] [.c cget -value] => {{browse Jan} {command Jan}} Jan
}

transcript "a fancy ComboBox has a tick and a cross" {
    months -fancy 1 -editable 1 -value Jan -anchor e -label Month
    geometries .c [.c subwidget tick] [.c subwidget cross] $entry [.c subwidget arrow] => 256x22+0+0 22x22+25+0 22x22+1+0 146x21+49+0 19x22+197+0
    retype $entry Dec; [.c subwidget cross] invoke; list [notes] [$entry get] => {{browse Dec} {browse {}}} {}
    retype $entry Dec; [.c subwidget tick] invoke; list [notes] [.c cget -value] => {{browse Dec} {command Dec}} Dec
    # In stock the list is 12 pixels wider, and lies in a frame of its own.
    destroy .c; months -dropdown 0; geometries .c $entry [.c subwidget slistbox] ~> 161x206+0+0 155x21+1+0 157x177+0+25
}

transcript "a Control keeps within its limits" {
    show [tixControl .c -min 1 -max 10 -step 4 -value 2 -command note]; set entry [.c subwidget entry]
    .c incr; .c incr; .c incr; list [notes] [$entry get] => {6 10 10} 10
    .c decr; list [notes] [.c cget -value] => 6 6
    .c configure -value -5; list [notes] [.c cget -value] => 1 1
    .c configure -value 2.5; .c incr; notes => 2.5 6.5
    .c configure -integer 1 -value 3.7; notes => 4
    .c configure -value junk; list [notes] [.c cget -value] => 1 1
    # Stock takes no empty value, whatever -allowempty says.
    .c configure -allowempty 1 -value {}; list [notes] [.c cget -value] ~> {{{}}} {}
    .c configure -value 5 -ulimit 3; list [notes] [.c cget -value] => 5 5
    .c invoke; notes => 3
    .c configure -disablecallback 1 -value 2; notes =>
}

transcript "a Control follows the mouse, keys and a variable" {
    set amount 5; show [tixControl .c -variable amount -command note -autorepeat 0]; set entry [.c subwidget entry]
    push [.c subwidget incr]; list [notes] $amount => 6 6
    push [.c subwidget decr]; list [notes] $amount => 5 5
    focus -force $entry; update; press $entry Up Up Down; list [notes] $amount => {6 7 6} 6
    retype $entry 40; list [.c cget -value] [.c update] [.c cget -value] [notes] => 6 {} 40 40
    retype $entry 41; press $entry Return; notes => 41
    retype $entry 42; press $entry Escape; list [notes] [$entry get] => {} 41
    .c configure -selectmode immediate; $entry icursor end; press $entry Key-7; pause; list [notes] $amount => 417 417
    set amount 3; list [notes] [$entry get] => 3 3
    .c configure -state disabled; push [.c subwidget incr]; list $amount [$entry cget -state] [$entry cget -fg] [.c subwidget label cget -fg] => 3 disabled #303030 #303030
}

transcript "a Control leaves its values to callbacks" {
    tixControl .c -value b -incrcmd {string cat +} -decrcmd {string cat -} -validatecmd {string toupper}
    .c cget -value => b
    .c incr; .c decr; .c cget -value => -+B
}

transcript "an OptionMenu has entries" {
    unset -nocomplain format; show [tixOptionMenu .o -command note -variable format]; set button [.o subwidget menubutton]
    .o add command a -label Alpha; .o add separator s; .o add command b -label {Beta and more}; .o add command c
    # Stock does not widen the button for its longest label.
    list [notes] [.o entries] $format [$button cget -text] [$button cget -width] ~> a {a s b c} a Alpha 13
    .o configure -value b; list [notes] $format [$button cget -text] => b b {Beta and more}
    set format c; list [notes] [$button cget -text] => c c
    [.o subwidget menu] invoke 0; list [notes] $format => a a
    .o entryconfigure a -label First; list [.o entrycget a -label] [.o entryconfigure a -label] => First {-label {} {} {} First}
    .o disable a; list [notes] [.o entrycget a -state] [.o cget -value] => {} disabled a
    .o enable a; .o delete b; list [notes] [.o entries] [.o cget -value] => {} {a s c} a
    .o configure -value q => error: item "q" does not exist
    .o add command a => error: item a already exists in the option menu .o
    .o add cascade d => error: only types "separator" and "command" are allowed
    .o delete q => error: item q does not exist in .o
    .o configure -state disabled -dynamicgeometry 1; $button cget -state => disabled
}

transcript "a Select toggles its buttons" {
    unset -nocomplain chosen; show [tixSelect .s -allowzero 1 -command note -variable chosen -selectedbg red]
    # Stock returns the names so far.
    lmap name {a b c} {.s add $name -text $name} ~> .s.frame.a .s.frame.b .s.frame.c
    .s invoke a; push [.s subwidget c]; list [notes] $chosen => {{a 1}} a
    lmap name {a b} {list [.s subwidget $name cget -relief] [.s subwidget $name cget -bg]} => {sunken red} {raised #d9d9d9}
    set chosen {b c}; list [notes] [.s cget -value] => {{a 0} {b 1} {c 1}} {b c}
    .s invoke b; .s invoke c; list [notes] $chosen => {{b 0} {c 0}} {}
    .s configure -value q => error: subwidget "q" does not exist
    .s configure -state disabled; .s invoke a; list [notes] [.s button a cget -state] => {} disabled
    geometries .s.frame.a .s.frame.b => 35x29+1+1 35x29+36+1
}

transcript "a radio Select has one choice" {
    show [tixSelect .s -radio 1 -orientation vertical -padx 2 -pady 3 -command note]; .s add a; .s add b
    .s invoke a; .s invoke b; .s invoke b; list [notes] [.s cget -value] => {{a 1} {a 0} {b 1}} b
    .s configure -value {a b} => error: cannot choose more than one items in a radio box
    .s configure -value {} => error: empty selection not allowed
    # Stock shows the validated value, but keeps the other.
    .s configure -validatecmd {apply {value {return a}}}; .s configure -value b; list [notes] [.s cget -value] ~> {{a 1} {b 0}} a
    geometries .s.frame.a .s.frame.b => 28x29+3+4 28x29+3+39
}

transcript "a CheckList toggles its entries" {
    show [tixCheckList .c -browsecmd {note browse} -command {note invoke}]; set hlist [.c subwidget hlist]
    foreach path {a b c d} {$hlist add $path -text $path}
    .c setstatus a on; .c setstatus b off; .c setstatus c default; update
    # Stock finds no entry whose status is none.
    list [.c getselection] [.c getselection off] [.c getselection default] [.c getselection none] [.c getstatus d] ~> a b c d none
    click $hlist 50 8; list [notes] [.c getstatus a] => {{browse a} {browse a}} off
    click $hlist 50 42; list [notes] [.c getstatus c] => {{browse c} {browse c}} on
    focus -force $hlist; update; press $hlist space; list [notes] [.c getstatus c] => {{browse c}} off
    press $hlist Return; list [notes] [.c getstatus c] => {{invoke c}} on
    .c setstatus a none; .c getstatus a => none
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

transcript "a PopupMenu is posted by a button" {
    show [frame .f -width 200 -height 100]; tixPopupMenu .p -title Title -postcmd {apply {{x y} {note $x $y; return 1}}}
    .p subwidget menu add command -label One; .p bind .f; .p subwidget menubutton cget -text => Title
    # Stock makes the title 200x200 the first time.
    mouse .f Button-3 20 30 -rootx 20 -rooty 30; list [notes] [geometries .p [.p subwidget menu]] ~> {{20 30}} {47x25+20+30 39x22+20+55}
    tk::MenuUnpost {}; update; list [geometries .p [.p subwidget menu]] [grab current] => {hidden hidden} {}
    .p post .f 50 40; list [notes] [geometries .p] => {{50 40}} 47x25+50+40
    tk::MenuUnpost {}; .p configure -state disabled; mouse .f Button-3 20 30; list [notes] [geometries .p] => {} hidden
    .p configure -state normal; .p unbind .f; mouse .f Button-3 20 30; list [notes] [geometries .p] => {} hidden
}

transcript "a ComboBox shows the bitmaps and colours that it is given" {
    months -fancy 1 -editable 1 -arrowbitmap gray25 -crossbitmap gray50 -tickbitmap gray75 -label Month -labelside top
    lmap name {arrow cross tick} {.c subwidget $name cget -bitmap} => gray25 gray50 gray75
    # Stock ignores -disabledforeground.
    .c configure -disabledforeground red -state disabled; list [.c subwidget label cget -fg] [$entry cget -state] ~> red disabled
}

transcript "a ComboBox aligns a long value, and grabs as it is told" {
    months -editable 1 -anchor e -grab none; .c configure -value [string repeat x 60]; update; lindex [$entry xview] 1 => 1.0
    push [.c subwidget arrow]; list [winfo ismapped $listbox] [grab current] => 1 {}
    destroy .c; months -grab global; push [.c subwidget arrow]; grab status [grab current] => global
    .c popdown
}

transcript "a Control repeats while its arrow is held" {
    show [tixControl .c -initwait 1 -repeatrate 1 -llimit 0 -max 3 -label Size -labelside right -disabledforeground red]
    mouse [.c subwidget incr] Button-1 3 3; while {[.c cget -value] < 3} pause; mouse [.c subwidget incr] ButtonRelease-1 3 3
    .c configure -initwait 100000; mouse [.c subwidget decr] Button-1 3 3; pause; mouse [.c subwidget decr] ButtonRelease-1 3 3; .c cget -value => 2
    .c configure -state disabled; list [.c subwidget label cget -text] [.c subwidget label cget -fg] => Size red
}

transcript "an OptionMenu and a Select can be silenced" {
    tixOptionMenu .o -command note -label Kind -labelside top; .o add command a; .o add command b; notes
    .o configure -disablecallback 1 -value b; list [notes] [.o cget -value] [.o subwidget label cget -text] => {} b Kind
    tixSelect .s -command note -orient vertical -label Kind -labelside top -disablecallback 1; .s add a
    .s invoke a; list [notes] [.s cget -value] [.s subwidget label cget -text] => {} a Kind
    tixSelect .t -buttontype checkbutton; .t add a; winfo class [.t subwidget a] => Checkbutton
}

transcript "a PopupMenu takes other buttons, and a -postcmd can refuse" {
    show [frame .f -width 200 -height 100]; tixPopupMenu .p -buttons {{1 Control}} -spring 0 -postcmd {apply {args {note asked; return 0}}}
    # Stock asks without the modifier too.
    .p bind .f; mouse .f Button-3 5 5; mouse .f Button-1 5 5; notes ~>
    mouse .f Control-Button-1 5 5; list [notes] [winfo ismapped [.p subwidget menu]] => asked 0
}

transcript "a PopupMenu with -spring goes when the button is let go outside" {
    show [frame .f -width 200 -height 100]; tixPopupMenu .p; .p bind .f; set menu [.p subwidget menu]; $menu add command -label One
    proc flick {} {mouse .f Button-3 20 30 -rootx 20 -rooty 30; update; mouse $::menu ButtonRelease-3 300 300 -rootx 320 -rooty 330; update; winfo ismapped $::menu}
    flick => 0
    # Stock takes this menu down too.
    .p configure -spring 0; flick ~> 1
    tk::MenuUnpost {}
}
