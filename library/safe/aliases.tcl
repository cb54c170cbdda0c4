# What a Safe Base interpreter gets in place of the hidden commands. Details of a refusal go to the parent's log only,
# so that the child learns nothing of the real file system.

proc ::safe::InstallAliases {child} {
    foreach {command target} {
        source AliasSource load AliasLoad glob AliasGlob encoding AliasEncoding exit AliasExit
    } {
        interp alias $child $command {} ::safe::$target $child
    }
    # The subcommands that reach the file system stay hidden on their own.
    if {"file" in [interp hidden $child]} {
        interp expose $child file
    }
    foreach subcommand {dirname extension rootname tail} {
        interp alias $child ::tcl::file::$subcommand {} ::safe::AliasFilePart $subcommand
    }
    interp alias $child ::tcl::info::nameofexecutable {} ::safe::AliasExecutable
}

proc ::safe::Refuse {child detail {message "permission denied"}} {
    Log $child ERROR $detail
    return -code error -level 2 $message
}

# The real path for one that starts with a token, or else nothing.
proc ::safe::TranslatePath {child path} {
    set folders [dict get [OptionsOf $child] -accessPath]
    if {[string first .. $path] < 0 && [regexp {^\$p\(:(0|[1-9]\d{0,8}):\)(/.*)?$} $path - index rest]} {
        if {$index < [llength $folders]} {
            return [lindex $folders $index]$rest
        }
    }
}

# Whoever may read the library may read the folders of its packages too.
proc ::safe::IsInAccessPath {child folder} {
    set allowed [lmap each [dict get [OptionsOf $child] -accessPath] {file join $each}]
    set folder [file join $folder]
    expr {$folder in $allowed || ([info library] in $allowed && [string first [info library]/ $folder] == 0)}
}

proc ::safe::IsAccessibleFile {child file} {
    expr {$file ne "" && [IsInAccessPath $child [file dirname $file]] && ![file isdirectory $file]}
}

proc ::safe::AliasSource {child args} {
    set encoding [encoding system]
    if {[llength $args] == 3 && [lindex $args 0] eq "-encoding"} {
        lassign $args - encoding path
    } elseif {[llength $args] == 1} {
        lassign $args path
    } else {
        Refuse $child "source $args" "wrong # args: should be \"source ?-encoding E? fileName\""
    }
    set file [TranslatePath $child $path]
    if {![IsAccessibleFile $child $file] || $encoding eq "identity"} {
        Refuse $child "\"$path\": not in access_path"
    }
    if {[catch {ReadScript $file $encoding} script]} {
        Refuse $child "$file: $script" [expr {[file exists $file] ? "not readable" : "no such file or directory"}]
    }
    set outer [interp eval $child {::info script}]
    interp eval $child [list ::info script $path]
    set code [catch {interp eval $child $script} result options]
    if {[interp exists $child]} {
        interp eval $child [list ::info script $outer]
    }
    # Like `source`, this procedure is one level for `return` to leave.
    if {$code == 1} {
        Log $child ERROR $result
        return -code error -errorcode [dict get $options -errorcode] $result
    }
    return -options $options $result
}

proc ::safe::ReadScript {file encoding} {
    set channel [open $file]
    try {
        fconfigure $channel -encoding $encoding -eofchar \x1a
        read $channel
    } finally {
        close $channel
    }
}

proc ::safe::AliasGlob {child args} {
    set switches {}
    set folder ""
    while {[string match -* [lindex $args 0]]} {
        set args [lassign $args switch]
        switch -- $switch {
            -- break
            -nocomplain - -join - -tails {dict set switches $switch {}}
            -type - -types {
                set args [lassign $args types]
                dict set switches -types $types
            }
            -directory {set args [lassign $args folder]}
            default {Refuse $child "glob $switch" "Safe base rejecting glob option '$switch'"}
        }
    }
    set real [TranslatePath $child $folder]
    if {$real eq "" || ![IsInAccessPath $child $real] || [string first .. $args] >= 0} {
        if {[dict exists $switches -nocomplain]} {
            return
        }
        Refuse $child "\"$folder\": not in access_path"
    }
    set found [MatchWithin $child $real $switches $args]
    if {[llength $found] == 0 && ![dict exists $switches -nocomplain]} {
        return -code error "no files matched glob pattern \"[join $args]\""
    }
    if {[dict exists $switches -tails]} {
        return $found
    }
    lmap tail $found {string cat $folder / $tail}
}

# The matches, relative to a folder, that lie directly in folders of the access path.
proc ::safe::MatchWithin {child folder switches patterns} {
    set words [list -nocomplain -tails -directory $folder {*}[dict filter $switches key -types]]
    if {[dict exists $switches -join]} {
        lappend words -join
    }
    if {[catch {glob {*}$words -- {*}$patterns} tails]} {
        Log $child ERROR $tails
        return
    }
    lmap tail $tails {
        if {".." in [file split $tail] || ![IsInAccessPath $child [file dirname $folder/$tail]]} {
            continue
        }
        set tail
    }
}

proc ::safe::AliasLoad {child path {package ""} {target ""}} {
    set options [OptionsOf $child]
    if {$target ne "" && ![dict get $options -nested]} {
        Refuse $child "loading to a sub interp (nestedok) disabled" "permission denied (nested load)"
    }
    if {$path eq "" && $package eq ""} {
        Refuse $child "load with no names" "load error: empty filename and no package name"
    }
    if {$path eq "" && ![dict get $options -statics]} {
        Refuse $child "static packages loading disabled" "permission denied (static package)"
    }
    if {$path ne "" && ![IsAccessibleFile $child [TranslatePath $child $path]]} {
        Refuse $child "\"$path\": not in access_path" "permission denied (path)"
    }
    if {[catch {interp invokehidden $child load $path $package $target} message]} {
        Refuse $child $message "load of binary library for package $package failed: $message"
    }
}

proc ::safe::AliasEncoding {child subcommand args} {
    set subcommand [tcl::prefix match {convertfrom convertto names system} $subcommand]
    if {$subcommand eq "system" && [llength $args] > 0} {
        Refuse $child "encoding system $args" "wrong # args: should be \"encoding system\""
    }
    encoding $subcommand {*}$args
}

proc ::safe::AliasExit {child args} {
    interpDelete $child
}

# A leading tilde would make the parent look up a home folder.
proc ::safe::AliasFilePart {subcommand name} {
    file $subcommand [regsub {^~} $name ./~]
}

proc ::safe::AliasExecutable {} {
    return
}
