# Writing tclIndex files.
#
# auto_mkindex runs each file in a safe interpreter in which nothing works but the few commands that define others.
# Extensions add to those with auto_mkindex_parser::command, whose body may use the variables declared below.

namespace eval ::auto_mkindex_parser {
    # The scratch interpreter, the file being read, the lines found so far, and the namespaces entered.
    variable parser ""
    variable scriptFile ""
    variable index ""
    variable contextStack {}

    # Scripts that prepare each new scratch interpreter.
    variable initCommands {}
}

proc auto_mkindex {dir args} {
    if {[interp issafe]} {
        error "can't generate index within safe interpreter"
    }
    ::auto_mkindex_parser::init
    try {
        ::auto_mkindex_parser::WriteIndex $dir $args ::auto_mkindex_parser::mkindex
    } finally {
        ::auto_mkindex_parser::cleanup
    }
}

proc auto_mkindex_old {dir args} {
    ::auto_mkindex_parser::WriteIndex $dir $args ::auto_mkindex_parser::ScanForProcs
}

# Writes the lines that `indexer` gives for each matching file, whose name is relative to the folder.
proc ::auto_mkindex_parser::WriteIndex {folder patterns indexer} {
    set origin [pwd]
    cd $folder
    try {
        set text "# Tcl autoload index file, version 2.0\n"
        append text "# Each line tells the auto-loader how to define one command. \$dir is this file's folder.\n\n"
        foreach file [lsort [glob -- {*}[expr {[llength $patterns] > 0 ? $patterns : "*.tcl"}]]] {
            append text [$indexer $file]
        }
        set channel [open tclIndex w]
        puts -nonewline $channel $text
        close $channel
    } finally {
        cd $origin
    }
}

proc ::auto_mkindex_parser::ReadScript {file} {
    set channel [open $file]
    try {
        fconfigure $channel -eofchar \x1a
        read $channel
    } finally {
        close $channel
    }
}

proc ::auto_mkindex_parser::ScanForProcs {file} {
    variable scriptFile $file
    variable index ""
    foreach {- name} [regexp -all -inline -line {^proc[ \t]+(\S+)} [ReadScript $file]] {
        indexEntry $name
    }
    return $index
}

proc ::auto_mkindex_parser::mkindex {file} {
    variable parser
    variable scriptFile $file
    variable index ""
    variable contextStack {}
    # No variable has a value there, so dollar signs are hidden from the parser.
    $parser eval [string map {$ \0} [ReadScript $file]]
    return $index
}

proc ::auto_mkindex_parser::init {} {
    variable parser [interp create -safe]
    variable initCommands
    foreach name [$parser eval {info commands}] {
        $parser hide $name
    }
    foreach name {namespace eval} {
        $parser expose $name _%@$name
    }
    $parser invokehidden proc unknown args {}
    $parser invokehidden proc auto_import args {}
    foreach script $initCommands {
        eval $script
    }
}

proc ::auto_mkindex_parser::cleanup {} {
    variable parser
    interp delete $parser
    set parser ""
}

proc ::auto_mkindex_parser::hook {cmd} {
    variable initCommands
    lappend initCommands $cmd
}

proc ::auto_mkindex_parser::slavehook {cmd} {
    hook "\$parser eval [list $cmd]"
}

proc ::auto_mkindex_parser::command {name arglist body} {
    hook [list commandInit $name $arglist $body]
}

# Makes a command of the scratch interpreter run a body here. It is exported, in case the file imports it.
proc ::auto_mkindex_parser::commandInit {name arglist body} {
    variable parser
    set name ::[string trimleft $name :]
    $parser eval [list _%@namespace eval [namespace qualifiers $name] [list _%@namespace export [namespace tail $name]]]
    $parser alias $name apply [list $arglist $body ::auto_mkindex_parser]
}

# The key in auto_index for a command that is defined at the current place in the file.
proc ::auto_mkindex_parser::fullname {name} {
    variable contextStack
    foreach namespace $contextStack {
        if {![string match ::* $name]} {
            set name ${namespace}::$name
        }
    }
    lindex [auto_qualify [string map {\0 $} $name] ::] 0
}

proc ::auto_mkindex_parser::indexEntry {name} {
    variable index
    variable scriptFile
    append index [list set auto_index([fullname $name])] \
        " \[list source \[file join \$dir [file split $scriptFile]\]\]\n"
}

proc ::auto_mkindex_parser::EvaluateInNamespace {namespace args} {
    variable parser
    variable contextStack
    set contextStack [linsert $contextStack 0 $namespace]
    $parser eval [list _%@namespace eval $namespace {*}$args]
    set contextStack [lrange $contextStack 1 end]
}

proc ::auto_mkindex_parser::NoteEnsemble {subcommand args} {
    variable contextStack
    if {$subcommand ne "create"} {
        return
    }
    if {![catch {dict get $args -command} name]} {
        indexEntry $name
    } elseif {[llength $contextStack] > 0} {
        indexEntry ::[string trim [fullname {}] :]
    }
}

::auto_mkindex_parser::command proc {name args} {
    indexEntry $name
}

::auto_mkindex_parser::command namespace {subcommand args} {
    variable parser
    switch -- $subcommand {
        eval {EvaluateInNamespace {*}$args}
        import {catch {$parser eval [list _%@namespace import {*}$args]}}
        ensemble {NoteEnsemble {*}$args}
    }
}

apply {{} {
    foreach definer {oo::class class} {
        command $definer {subcommand name args} {
            if {$subcommand eq "create"} {
                indexEntry $name
            }
        }
    }
} ::auto_mkindex_parser}
