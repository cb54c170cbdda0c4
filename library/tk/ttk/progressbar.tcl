# The progressbar's subcommands start and stop. Timers has the "after" of each bar that is running.

proc ::ttk::progressbar::start {pb {steptime 50} {stepsize 1}} {
    if {![info exists ::ttk::progressbar::Timers($pb)]} {
        Autoincrement $pb $steptime $stepsize
    }
}

proc ::ttk::progressbar::stop {pb} {
    Forget $pb
    $pb configure -value 0
}

# The next step is arranged first, so that a trace on the variable can stop the bar.
proc ::ttk::progressbar::Autoincrement {pb steptime stepsize} {
    Forget $pb
    if {[winfo exists $pb]} {
        set again [list ::ttk::progressbar::Autoincrement $pb $steptime $stepsize]
        set ::ttk::progressbar::Timers($pb) [after $steptime $again]
        $pb step $stepsize
    }
}

proc ::ttk::progressbar::Forget {pb} {
    variable Timers
    if {[info exists Timers($pb)]} {
        after cancel $Timers($pb)
        unset Timers($pb)
    }
}
