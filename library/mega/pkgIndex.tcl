package ifneeded mega 1.0 [list source [file join $dir mega.tcl]]
