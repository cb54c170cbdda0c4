set tests [file join [file dirname [info script]] .. ..]

# The gallery has an interpreter of its own, so that its windows last from one case to the next.
interp create app
load {} Tk app
app eval {set argv {}}
app eval [list source [file join $tests support input.tcl]]
app eval [list source -encoding utf-8 [file join $tests .. examples gallery gallery.tcl]]
app eval {
    # What keeps the page in view from working, if anything.
    proc problem {} {
        if {[winfo exists .stage.room.page.problem]} {
            return [.stage.room.page.problem cget -text]
        }
        foreach child [winfo children .stage.room.page] {
            if {[winfo viewable $child]} return
        }
        return "nothing is shown"
    }
}

foreach name [app eval {dict keys $gallery::pages}] {
    test "the page $name opens" {
        app eval [list backgroundErrors [list .contents.tree selection set $name]]
        app eval {list $gallery::current $messages [problem]}
    } [list $name {} {}]
}

test {the source can be edited and run} {
    app eval {
        .source.text replace 1.0 end {pack [ttk::label $w.mine -text Edited]}
        .source.run invoke
        .stage.room.page.mine cget -text
    }
} Edited

test {an error in the source is shown on the page} {
    app eval {
        .source.text replace 1.0 end nonsense
        .source.run invoke
        problem
    }
} {invalid command name "nonsense"}
