# The commands of Tk's library that are auto-loaded, by file.

apply {{} {
    foreach {file commands} {
        focus {tk_focusFollowsMouse tk_focusNext tk_focusPrev ::tk::FocusOK}
        palette {tk_bisque tk_setPalette ::tk::Darken ::tk::RecolorTree}
        safe {::safe::TkInit ::safe::allowTk ::safe::disallowTk ::safe::loadTk ::safe::tkInterpInit}
    } {
        foreach command $commands {
            set ::auto_index($command) [list ::tk::SourceLibFile $file]
        }
    }
}}
