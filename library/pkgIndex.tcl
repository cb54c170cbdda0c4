# The built-in packages. Each has the version of the one in Tcl 8.6.13 that it stands for.

apply {{dir} {
    foreach {name version script} {
        Img 1.4.14 packages/img.tcl
        img::gif 1.4.14 packages/img.tcl
        img::jpeg 1.4.14 packages/img.tcl
        img::png 1.4.14 packages/img.tcl
        img::ppm 1.4.14 packages/img.tcl
        http 2.9.8 http/http.tcl
        mega 1.0 mega/mega.tcl
        msgcat 1.6.1 packages/msgcat.tcl
        opt 0.4.8 packages/opt.tcl
        platform 1.0.19 packages/platform.tcl
        platform::shell 1.1.4 packages/platform-shell.tcl
        tcltest 2.5.5 tcltest/tcltest.tcl
    } {
        ::tcl::BuiltInPackage $name $version [list source [file join $dir $script]]
    }
}} $dir
