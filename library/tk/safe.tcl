# Tk in safe interpreters. Such an application lives in a container of its parent's, so that it cannot pass itself off
# as another program, and the user can always be rid of it.

namespace eval ::safe {
    # Tk's options for each interpreter that may load it, by the interpreter's path.
    variable tkInit
    variable tkFrames 0
}

# safe::loadTk child ?-use window? ?-display name?
proc ::safe::loadTk {args} {
    set options [lassign $args child]
    if {[llength $args] % 2 == 0} {
        return -code error -errorcode {TCL WRONGARGS} \
            {wrong # args: should be "::safe::loadTk child ?-use windowId? ?-display displayName?"}
    }
    set settings [list -use {} -display [winfo screen .]]
    foreach {option value} $options {
        dict set settings [tcl::prefix match {-display -use} $option] $value
    }
    set container [dict get $settings -use]
    if {$container eq ""} {
        set container [lindex [tkTopLevel $child [dict get $settings -display]] 1]
    } elseif {[string match .* $container]} {
        set container [winfo id $container]
    }
    tkInterpInit $child [list -use $container -display [dict get $settings -display]]
    load {} Tk $child
    return $child
}

# Lets an interpreter load Tk, once, with those options.
proc ::safe::tkInterpInit {child argv} {
    allowTk $child $argv
    return $child
}

proc ::safe::allowTk {interpPath argv} {
    variable tkInit
    set tkInit($interpPath) $argv
    return
}

proc ::safe::disallowTk {interpPath} {
    variable tkInit
    unset -nocomplain tkInit($interpPath)
}

# Tk calls this when a safe interpreter loads it. The result is its options.
proc ::safe::TkInit {interpPath} {
    variable tkInit
    if {![info exists tkInit($interpPath)]} {
        return -code error -errorcode {TK SAFE PERMISSION} "not allowed"
    }
    set options $tkInit($interpPath)
    disallowTk $interpPath
    return $options
}

# Deletes an interpreter and the toplevel around its application. W is the window whose destruction led here.
proc ::safe::tkDelete {W window child} {
    if {[interp exists $child]} {
        interpDelete $child
    }
    destroy $window
}

# Makes a toplevel that is plainly marked as untrusted. Returns its path, and the id of the container in it.
proc ::safe::tkTopLevel {child display} {
    variable tkFrames
    set top [toplevel .safe[incr tkFrames] -screen $display -class SafeTk]
    set warning "Untrusted Tcl applet ($child)"
    wm title $top $warning
    frame $top.bar -background red -borderwidth 3 -relief ridge
    label $top.bar.warning -text $warning -anchor w -padx 2
    button $top.bar.delete -text Delete -padx 2 -pady 0 -command [list ::safe::tkDelete $top $top $child]
    frame $top.c -container 1
    pack $top.bar.delete -side right -fill y
    pack $top.bar.warning -fill both -expand 1
    pack $top.bar -side bottom -fill x
    pack $top.c -fill both -expand 1
    bind $top.c <Destroy> [string map {% %%} [list ::safe::tkDelete $top.c $top $child]]
    list $top [winfo id $top.c]
}
