# What makes Tcl usable as a command shell: finding programs, history substitution and abbreviated commands.

namespace eval ::tcl {}

# The words that run a program through exec, or nothing if there is no such program.
proc ::tcl::FindProgram {name} {
    global env
    set isWindows [expr {$::tcl_platform(platform) eq "windows"}]
    set extensions {{}}
    set folders {}
    if {$isWindows} {
        set builtIns {
            assoc cls copy date del dir echo erase ftype md mkdir mklink move rd ren rename rmdir start time
            type ver vol
        }
        if {[string tolower $name] in $builtIns && [info exists env(COMSPEC)]} {
            return [list $env(COMSPEC) /c $name]
        }
        lappend extensions {*}[split [expr {[info exists env(PATHEXT)] ? $env(PATHEXT) : ".com;.exe;.bat;.cmd"}] {;}]
        lappend folders .
    }
    if {[llength [file split $name]] != 1} {
        set folders {{}}
    } elseif {[info exists env(PATH)]} {
        foreach folder [split $env(PATH) [expr {$isWindows ? ";" : ":"}]] {
            lappend folders [expr {$folder eq "" ? "." : $folder}]
        }
    }
    foreach folder $folders {
        foreach extension $extensions {
            set file [expr {$folder eq "" ? "$name$extension" : [file join $folder $name$extension]}]
            if {[file executable $file] && ![file isdirectory $file]} {
                return [list $file]
            }
        }
    }
    return {}
}

# The script to run for an unknown command that was typed at a prompt, or nothing if it makes no sense.
proc ::tcl::InterpretTypedCommand {words} {
    set arguments [lassign $words name]
    if {![info exists ::auto_noexec] && [set program [auto_execok $name]] ne ""} {
        set redirections [expr {[namespace which ::console] eq "" ? {>&@stdout <@stdin} : ""}]
        return [list exec {*}$redirections {*}$program {*}$arguments]
    }
    if {[SubstituteHistory $name script]} {
        tclLog $script
        ::history change $script 0
        return $script
    }
    set candidates [lmap command [info commands ::*] {
        set command [string range $command 2 end]
        if {![string equal -length [string length $name] $name $command] || $name eq ""} {
            continue
        }
        set command
    }]
    if {[llength $candidates] > 1} {
        return -code error -level 2 "ambiguous command name \"$name\": [lsort $candidates]"
    }
    if {[llength $candidates] == 1} {
        return [list {*}$candidates {*}$arguments]
    }
}

# Whether a word is one of !!, !event and ^old^new^. If so, sets a variable to the command that it stands for.
proc ::tcl::SubstituteHistory {word scriptVariable} {
    upvar 1 $scriptVariable script
    if {$word eq "!!"} {
        set script [::history event]
    } elseif {[regexp {^!(.+)$} $word -> event]} {
        set script [::history event $event]
    } elseif {[regexp {^\^([^^]*)\^([^^]*)\^?$} $word -> old new]} {
        set script [::history event]
        catch {regsub -all -- $old $script $new script}
    } else {
        return 0
    }
    return 1
}
