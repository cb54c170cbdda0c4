# The built-in packages. Each has the version of the one in Tcl 8.6.13 that it stands for.

apply {{dir} {
    foreach {name version script} {
        Img 1.4.14 packages/img.tcl
        img::gif 1.4.14 packages/img.tcl
        img::jpeg 1.4.14 packages/img.tcl
        img::png 1.4.14 packages/img.tcl
        img::ppm 1.4.14 packages/img.tcl
        msgcat 1.6.1 packages/msgcat.tcl
    } {
        ::tcl::BuiltInPackage $name $version [list source [file join $dir $script]]
    }
}} $dir
