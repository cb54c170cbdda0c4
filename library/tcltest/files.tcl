# Temporary files, and noticing those that a test file leaves behind.

namespace eval ::tcltest {
    # Full paths to remove at the next cleanup.
    variable filesMade {}
    # The names that were in the temporary folder before, and those left there by each test file.
    variable filesExisted {}
    variable createdNewFiles
    array set createdNewFiles {}
}

proc ::tcltest::PathIn {directory name} {
    if {$directory eq ""} {
        set directory [temporaryDirectory]
    }
    file join $directory $name
}

proc ::tcltest::Remember {path} {
    variable filesMade
    if {$path ni $filesMade} {
        lappend filesMade $path
    }
    return $path
}

proc ::tcltest::makeFile {contents name {directory ""}} {
    set path [PathIn $directory $name]
    set channel [open $path w]
    fconfigure $channel -translation lf
    puts -nonewline $channel $contents[expr {[string index $contents end] eq "\n" ? "" : "\n"}]
    close $channel
    Remember $path
}

proc ::tcltest::makeDirectory {name {directory ""}} {
    set path [PathIn $directory $name]
    file mkdir $path
    Remember $path
}

proc ::tcltest::removeFile {name {directory ""}} {
    Remove [PathIn $directory $name] File isfile
}

proc ::tcltest::removeDirectory {name {directory ""}} {
    Remove [PathIn $directory $name] Directory isdirectory
}

proc ::tcltest::Remove {path kind check} {
    variable filesMade
    if {[debug] >= 1 && $path ni $filesMade} {
        Warn "remove$kind removing \"$path\":\n  not created by make$kind"
    }
    if {[debug] >= 1 && ![file $check $path]} {
        Warn "remove$kind removing \"$path\":\n  not a [string tolower $kind]"
    }
    set filesMade [lsearch -all -inline -not -exact $filesMade $path]
    file delete {*}[expr {$kind eq "Directory" ? "-force" : ""}] -- $path
}

proc ::tcltest::viewFile {name {directory ""}} {
    set channel [open [PathIn $directory $name]]
    try {
        read -nonewline $channel
    } finally {
        close $channel
    }
}

proc ::tcltest::TemporaryFiles {} {
    variable Option
    if {![interp issafe]} {
        glob -nocomplain -tails -directory $Option(-tmpdir) *
    }
}

proc ::tcltest::NoteExistingFiles {} {
    variable filesExisted [TemporaryFiles]
}

# Removes what makeFile and makeDirectory made, and notes what else is new.
proc ::tcltest::TidyFiles {testFile} {
    variable filesMade
    variable filesExisted
    variable createdNewFiles
    foreach path $filesMade {
        if {[file exists $path]} {
            Debug 1 "WARNING: cleanupTests deleting $path..."
            catch {file delete -force -- $path}
        }
    }
    set filesMade {}
    foreach name [TemporaryFiles] {
        if {$name ni $filesExisted} {
            lappend createdNewFiles($testFile) $name
        }
    }
    NoteExistingFiles
}

::tcltest::NoteExistingFiles
