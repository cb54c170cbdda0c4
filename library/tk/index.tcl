# The commands of Tk's library that are auto-loaded, by file.

apply {{} {
    foreach {file commands} {
        dialogs/color ::tk::dialog::color::
        dialogs/directory ::tk::dialog::file::chooseDir::
        dialogs/error {bgerror ::tk::dialog::error::bgerror}
        dialogs/file ::tk::dialog::file::
        dialogs/file-window ::tk::dialog::file::Build
        dialogs/font ::tk::fontchooser
        dialogs/icon-list ::tk::IconList
        dialogs/message {tk_dialog ::tk::MessageBox}
        dialogs/options {tclListValidFlags tclParseConfigSpec ::tk::FDGetFileTypes}
        focus {tk_focusFollowsMouse tk_focusNext tk_focusPrev ::tk::FocusOK}
        palette {tk_bisque tk_setPalette ::tk::Darken ::tk::RecolorTree}
        safe {::safe::TkInit ::safe::allowTk ::safe::disallowTk ::safe::loadTk ::safe::tkInterpInit}
    } {
        foreach command $commands {
            set ::auto_index($command) [list ::tk::SourceLibFile $file]
        }
    }
}}
