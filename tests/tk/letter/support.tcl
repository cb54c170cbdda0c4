# Loads the letter editor, and moves into an empty folder.

source [file dirname [info script]]/../mega/support.tcl
source $root/examples/letter/modules.tcl
source $root/tests/support/files.tcl

proc readText {path} {
    encoding convertfrom utf-8 [readBytes $path]
}
