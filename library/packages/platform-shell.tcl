# The platform::shell package: asks another Tcl shell what platform it is for.

package require platform

namespace eval ::platform::shell {
    # The other shell may lack the platform package, so it is sent this one.
    variable PlatformScript [file join [file dirname [info script]] platform.tcl]
}

proc ::platform::shell::generic {shell} {
    Ask $shell ::platform::generic
}

proc ::platform::shell::identify {shell} {
    Ask $shell ::platform::identify
}

proc ::platform::shell::platform {shell} {
    Ask $shell {set ::tcl_platform(platform)}
}

proc ::platform::shell::Ask {shell question} {
    variable PlatformScript
    foreach {check complaint} {exists "does not exist" executable "is not executable (permissions)"} {
        if {![file $check $shell]} {
            return -code error -level 2 "Shell \"$shell\" $complaint"
        }
    }
    set script "package forget platform\n[list source $PlatformScript]\nputs \[$question\]\nexit\n"
    try {
        exec $shell << $script 2>@1
    } on error {message} {
        return -code error -level 2 "Shell \"$shell\" is not executable ($message)"
    }
}

package provide platform::shell 1.1.4
