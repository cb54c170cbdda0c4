# A letter editor that exports to LaTeX's dinbrief class.
#
#   tswish letter.tcl ?FILE?

source [file join [file dirname [info script]] modules.tcl]

pack [letter::Editor .editor -settingsfile [letter::settings::defaultPath]] -fill both -expand 1
if {$argc > 0} {
    after idle [list .editor open [lindex $argv 0]]
}
