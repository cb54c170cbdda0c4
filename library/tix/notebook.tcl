# Stacks of pages, of which one is shown: tixNoteBook chooses it with tabs, and tixListNoteBook with a list.

# The pages are children of data(w:top). A subclass may define Margins, and Mark to show which page is raised.
tixWidgetClass tixVStack {
    -superclass tixPrimitive
    -classname TixVStack
    -method {add delete pageconfigure pagecget pages raise raised}
    -configspec {
        {-dynamicgeometry dynamicGeometry DynamicGeometry 0 tixVerifyBoolean}
        {-ipadx ipadX Pad 0}
        {-ipady ipadY Pad 0}
    }
}

tix::method tixVStack InitWidgetRec {} {
    tixChainMethod $w InitWidgetRec
    array set data [list pages {} raised {} w:top $w]
}

tix::method tixVStack SetBindings {} {
    tixChainMethod $w SetBindings
    adopt $data(w:top) TixVStack.top
}

tix::on TixVStack.top <Configure> {%O Changed}

tix::method tixVStack Changed {args} {
    later Arrange
}

tix::changed tixVStack {-dynamicgeometry -ipadx -ipady -width -height} {
    my Changed
}

tix::method tixVStack CheckPage {name} {
    if {$name ni $data(pages)} {
        return -code error "page $name does not exist"
    }
}

# The options of a page that are not the stack's own go to `Tab`, which is like a `configure` subcommand.
tix::method tixVStack Tab {name args} {
    if {$args ne ""} {
        return -code error "unknown option \"[lindex $args 0]\""
    }
}

tix::method tixVStack add {name args} {
    set scripts [takeOptions args {-createcmd -raisecmd}]
    set page [frame $data(w:top).$name]
    try {
        my AddTab $name {*}$args
    } on error {message} {
        destroy $page
        return -code error $message
    }
    array set data [list w:$name $page scripts,$name [dict merge {-createcmd {} -raisecmd {}} $scripts] isNew,$name 1]
    lappend data(pages) $name
    tixManageGeometry $page [callback Changed]
    my Changed
    return $page
}

tix::method tixVStack AddTab {name args} {
    my Tab $name {*}$args
}

tix::method tixVStack delete {name} {
    my CheckPage $name
    set data(pages) [lsearch -all -inline -not -exact $data(pages) $name]
    if {$data(raised) eq $name} {
        set data(raised) {}
    }
    destroy $data(w:$name)
    unset -nocomplain data(w:$name) data(scripts,$name) data(isNew,$name)
    my Changed
}

tix::method tixVStack pagecget {name option} {
    lindex [my pageconfigure $name $option] end
}

tix::method tixVStack pageconfigure {name args} {
    if {$name ni $data(pages)} {
        return -code error "page \"$name\" does not exist in $w"
    }
    if {[llength $args] > 1} {
        set scripts [takeOptions args {-createcmd -raisecmd}]
        if {$args ne ""} {
            my Tab $name {*}$args
        }
        set data(scripts,$name) [dict merge $data(scripts,$name) $scripts]
        my Changed
        return
    }
    set described [lmap {option script} $data(scripts,$name) {list $option {} {} {} $script}]
    if {$args eq ""} {
        return [concat [my Tab $name] $described]
    }
    set own [lsearch -inline -exact -index 0 $described [lindex $args 0]]
    expr {$own eq "" ? [my Tab $name {*}$args] : $own}
}

tix::method tixVStack pages {} {
    return $data(pages)
}

tix::method tixVStack raised {} {
    return $data(raised)
}

tix::method tixVStack raise {name} {
    my CheckPage $name
    set previous $data(raised)
    set data(raised) $name
    my Mark $name
    my Changed
    if {[info exists data(isNew,$name)]} {
        unset data(isNew,$name)
        uplevel #0 [dict get $data(scripts,$name) -createcmd]
    }
    if {$previous ne $name && [info exists data(scripts,$name)]} {
        uplevel #0 [dict get $data(scripts,$name) -raisecmd]
    }
    return
}

tix::method tixVStack Mark {name} {}

# What is not available to the pages, at the left, top, right and bottom, and the least width of the whole.
tix::method tixVStack Margins {} {
    set edge [$data(w:top) cget -borderwidth]
    list $edge $edge $edge $edge 0
}

tix::method tixVStack Request {width height} {
    tixGeometryRequest $w {*}[lmap length {width height} {
        expr {[winfo pixels $w $data(-$length)] > 0 ? $data(-$length) : [set $length]}
    }]
}

tix::method tixVStack Arrange {} {
    if {$data(raised) eq "" && $data(pages) ne ""} {
        return [my raise [lindex $data(pages) 0]]
    }
    lassign [my Margins] left top right bottom least
    set x [expr {$left + [winfo pixels $w $data(-ipadx)]}]
    set y [expr {$top + [winfo pixels $w $data(-ipady)]}]
    set across [expr {2 * $x - $left + $right}]
    set down [expr {2 * $y - $top + $bottom}]
    lassign {0 0} width height
    foreach name $data(pages) {
        set page $data(w:$name)
        if {![winfo exists $page]} continue
        if {$name eq $data(raised) || !$data(-dynamicgeometry)} {
            set width [expr {max($width, [winfo reqwidth $page])}]
            set height [expr {max($height, [winfo reqheight $page])}]
        }
        showAt [expr {$name eq $data(raised)}] $page $x $y \
            [expr {[winfo width $data(w:top)] - $across}] [expr {[winfo height $data(w:top)] - $down}]
    }
    my Request [expr {max($width + $across, $least)}] [expr {$height + $down}]
}

tixWidgetClass tixNoteBook {
    -superclass tixVStack
    -classname TixNoteBook
    -default {{.nbframe.tabPadX 8} {.nbframe.tabPadY 5}}
}

tix::method tixNoteBook ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set data(w:top) [set data(w:nbframe) [adopt [tixNoteBookFrame $w.nbframe] TixNoteBook.tabs]]
    place $w.nbframe -relwidth 1 -relheight 1
    my PassFocusTo $w.nbframe
}

tix::method tixNoteBook AddTab {name args} {
    $w.nbframe add $name {*}$args
}

tix::method tixNoteBook Tab {name args} {
    $w.nbframe pageconfigure $name {*}$args
}

tix::method tixNoteBook delete {name} {
    tixChainMethod $w delete $name
    $w.nbframe delete $name
}

tix::method tixNoteBook Mark {name} {
    $w.nbframe activate $name
}

tix::method tixNoteBook Margins {} {
    lassign [$w.nbframe geometryinfo] width height
    # As in stock, the gap below the tabs grows with -ipadx.
    list 2 [expr {$height + [winfo pixels $w $data(-ipadx)] + 1}] 2 2 $width
}

tix::on TixNoteBook.tabs <ButtonPress-1> {%O Choose [%W identify %x %y]}
tix::on TixNoteBook.tabs {<Left> <Up>} {%W focus [%W info focusprev]}
tix::on TixNoteBook.tabs {<Right> <Down>} {%W focus [%W info focusnext]}
tix::on TixNoteBook.tabs {<Return> <space>} {%O Choose [%W info focus]}
tix::on TixNoteBook.tabs {<Escape> <FocusOut>} {%W focus [%W info active]}

tix::method tixNoteBook Choose {name} {
    if {$name ne "" && [my pagecget $name -state] eq "normal"} {
        takeFocus $w.nbframe
        my raise $name
    }
}

# Alt and a tab's underlined letter raise its page.
bind all <Alt-Key> {+tix::raiseByLetter %W %A}

proc tix::raiseByLetter {window letter} {
    variable owners
    if {$letter eq "" || ![winfo exists $window]} return
    foreach {key w} [array get owners TixNoteBook.tabs,*] {
        if {[winfo toplevel $w] ne [winfo toplevel $window] || ![winfo viewable $w]} continue
        foreach name [$w pages] {
            if {[string equal -nocase $letter [string index [$w pagecget $name -label] [$w pagecget $name -underline]]]} {
                return [my Choose $name]
            }
        }
    }
}

tixWidgetClass tixListNoteBook {
    -superclass tixVStack
    -classname TixListNoteBook
    -default {{*shlist*hlist.selectMode single} {*shlist*hlist.wideSelection 0}}
}

tix::method tixListNoteBook ConstructWidget {} {
    tixChainMethod $w ConstructWidget
    set data(w:pane) [tixPanedWindow $w.pane -orientation horizontal -panerelief flat]
    pack $w.pane -fill both -expand 1
    set data(w:shlist) [tixScrolledHList [$w.pane add p1].shlist]
    pack $data(w:shlist) -fill both -expand 1 -padx 3 -pady 2
    set data(w:top) [$w.pane add p2 -expand 1]
    set data(w:hlist) [$data(w:shlist) subwidget hlist]
    $data(w:hlist) configure -browsecmd [callback Choose] -command [callback Choose]
}

tix::method tixListNoteBook Choose {name} {
    if {$name in $data(pages)} {
        my raise $name
    }
}

tix::method tixListNoteBook Mark {name} {
    if {[$data(w:hlist) info exists $name]} {
        selectOnly $data(w:hlist) $name
        $data(w:hlist) anchor set $name
    }
}

tix::method tixListNoteBook Request {width height} {
    $w.pane configure -width $data(-width) -height $data(-height)
    tixGeometryRequest $data(w:top) $width $height
}
