# What every interpreter runs at start-up: the search paths, `unknown` and the auto-loader. It is kept small. The
# rest of the library is listed in tclIndex and pkgIndex.tcl, and is read on first use.

if {![info exists tcl_pkgPath] && ![interp issafe]} {
    set tcl_pkgPath {
        /usr/local/lib/tcltk /usr/local/share/tcltk /usr/lib/tcltk /usr/share/tcltk
        /usr/lib64/tcl8.6 /usr/share/tcl8.6 /usr/local/lib /opt/homebrew/lib /Library/Tcl /usr/lib
    }
    set tcl_pkgPath [list {*}$tcl_pkgPath]
}

if {![info exists auto_path]} {
    set auto_path {}
    if {![interp issafe]} {
        if {[info exists env(TCLLIBPATH)] && [string is list $env(TCLLIBPATH)]} {
            set auto_path $env(TCLLIBPATH)
        }
        lappend auto_path $tcl_library {*}$tcl_pkgPath
    }
}

package unknown {::tcl::tm::UnknownHandler ::tclPkgUnknown}

proc tclLog {string} {
    catch {puts stderr $string}
}

# Runs in place of a command that does not exist. It hands over with tailcall, so that it leaves no mark on a stack
# trace, and that the command sees its real caller.
proc unknown {args} {
    set name [lindex $args 0]
    set namespace [uplevel 1 {::namespace current}]
    if {![info exists ::auto_noload] && [::tcl::AutoLoadOnce $name $namespace]} {
        set fullName [uplevel 1 [list ::namespace which $name]]
        if {$fullName ne ""} {
            tailcall [expr {$fullName eq [namespace which $name] ? $name : $fullName}] {*}[lrange $args 1 end]
        }
    }
    if {[info level] == 1 && [info script] eq "" && [info exists ::tcl_interactive] && $::tcl_interactive} {
        auto_load ::tcl::InterpretTypedCommand
        set script [::tcl::InterpretTypedCommand $args]
        if {$script ne ""} {
            tailcall eval $script
        }
    }
    return -code error -errorcode [list TCL LOOKUP COMMAND $name] "invalid command name \"$name\""
}

namespace eval ::tcl {
    # Auto-loads for `unknown`, and refuses a command whose own loading needs it.
    proc AutoLoadOnce {name namespace} {
        variable UnknownPending
        if {[info exists UnknownPending($name)]} {
            return -code error "self-referential recursion in \"unknown\" for command \"$name\""
        }
        set UnknownPending($name) 1
        try {
            ::auto_load $name $namespace
        } on error {message options} {
            dict append options -errorinfo "\n    (autoloading \"$name\")"
            return -options $options $message
        } finally {
            unset -nocomplain UnknownPending($name)
        }
    }

    # Whether a folder belongs to a stock Tcl, Tk or Tix, whose scripts need their own C code.
    proc IsStockLibrary {folder} {
        foreach files {{init.tcl tm.tcl auto.tcl} {tk.tcl tearoff.tcl} {Tix.tcl Init.tcl}} {
            foreach file $files {
                if {![file exists [file join $folder $file]]} {
                    set files {}
                    break
                }
            }
            if {[llength $files] > 0} {
                return [expr {![string match $::tcl_library/* $folder/]}]
            }
        }
        return 0
    }

    # Adds a folder's tclIndex to auto_index. Such a file expects the variables `dir` and `auto_index`.
    proc ReadAutoIndex {dir} {
        global auto_index
        set file [file join $dir tclIndex]
        if {[interp issafe]} {
            catch {source $file}
        } elseif {[file isfile $file] && [file readable $file] && ![IsStockLibrary $dir]} {
            set channel [open $file]
            fconfigure $channel -eofchar \x1a
            gets $channel heading
            set entries [read $channel]
            close $channel
            if {$heading eq "# Tcl autoload index file, version 2.0"} {
                eval $entries
            } elseif {$heading eq "# Tcl autoload index file: each line identifies a Tcl"} {
                foreach {- name script} [regexp -all -inline -line {^([^#\s]\S*)[ \t]+(\S+)[ \t]*$} $entries] {
                    set auto_index($name) [list source [file join $dir $script]]
                }
            } else {
                error "$file isn't a proper Tcl index file"
            }
        }
    }
}

proc auto_load {cmd {namespace {}}} {
    global auto_index
    if {$namespace eq ""} {
        set namespace [uplevel 1 {::namespace current}]
    }
    set names [list {*}[auto_qualify $cmd $namespace] $cmd]
    foreach attempt {known reread} {
        if {$attempt eq "reread" && ![auto_load_index]} {
            break
        }
        foreach name $names {
            if {[info exists auto_index($name)]} {
                uplevel #0 $auto_index($name)
                if {[namespace which $name] ne ""} {
                    return 1
                }
            }
        }
    }
    return 0
}

# Reads the indexes along auto_path if that has changed, and tells whether it did. Earlier folders win.
proc auto_load_index {} {
    global auto_path
    upvar #0 ::tcl::auto_oldpath indexedPath
    if {![info exists auto_path] || ([info exists indexedPath] && $indexedPath eq $auto_path)} {
        return 0
    }
    set indexedPath $auto_path
    foreach folder [lreverse $auto_path] {
        ::tcl::ReadAutoIndex $folder
    }
    return 1
}

# The keys of auto_index under which a command may be found. Global commands are listed without colons.
proc auto_qualify {cmd namespace} {
    if {[string first ::: $cmd] >= 0} {
        regsub -all {::+} $cmd :: cmd
    }
    set isAbsolute [string match ::* $cmd]
    set relative [string range $cmd [expr {$isAbsolute ? 2 : 0}] end]
    set global [expr {[string first :: $relative] < 0 ? $relative : "::$relative"}]
    if {$isAbsolute || $namespace eq "::"} {
        return [list $global]
    }
    list ${namespace}::$relative $global
}

proc auto_import {pattern} {
    global auto_index
    if {[string first :: $pattern] < 0} {
        return
    }
    auto_load_index
    foreach qualified [auto_qualify $pattern [uplevel 1 {::namespace current}]] {
        foreach name [array names auto_index $qualified] {
            if {[namespace which $name] eq "" && [namespace qualifiers $name] eq [namespace qualifiers $qualified]} {
                uplevel #0 $auto_index($name)
            }
        }
    }
}

proc auto_execok {name} {
    global auto_execs
    if {![info exists auto_execs($name)]} {
        set auto_execs($name) [::tcl::FindProgram $name]
    }
    return $auto_execs($name)
}
