# package, load, unload and tcl::pkgconfig.

proc offer {name args} {
    package forget $name
    foreach version $args {
        package ifneeded $name $version [list package provide $name $version]
    }
}

test {require takes the latest stable version} {
    offer demo 1.2 1.10 2.0b1; package require demo
} 1.10

test {require keeps within a major version} {
    offer demo 1.2 1.5 2.0; package require demo 1.1
} 1.5

test {require takes an unstable version if it must} {
    offer demo 1.2 2.0b1; package require demo 2
} 2.0b1

test {require -exact} {
    offer demo 1.2 1.5; package require -exact demo 1.2
} 1.2

fails {require reports a conflict} {
    offer demo 1.2; package require demo; package require demo 2 3-4
} {version conflict for package "demo": have 1.2, need 2 3-4} {TCL PACKAGE VERSIONCONFLICT}

fails {require reports what it cannot find} {
    package require -exact nowhere 1.0
} {can't find package nowhere exactly 1.0} {TCL PACKAGE UNFOUND}

fails {a script must provide its package} {
    offer demo; package ifneeded demo 1 {}; package require demo
} {attempt to provide package demo 1 failed: no version of package demo provided} {TCL PACKAGE UNPROVIDED}

fails {a script must provide the right version} {
    offer demo; package ifneeded demo 1 {package provide demo 2}; package require demo
} {attempt to provide package demo 1 failed: package demo 2 provided instead} {TCL PACKAGE WRONGPROVIDE}

test {a failed script leaves the package unprovided} {
    offer demo; package ifneeded demo 1 {package provide demo 1; error no}; list [catch {package require demo}] [package provide demo]
} {1 {}}

fails {a circle is noticed} {
    offer demo; package ifneeded demo 1 {package require demo}; package require demo
} {circular package dependency: attempt to provide demo 1 requires demo} {TCL PACKAGE CIRCULARITY}

test {a script runs at the global level and may yield} {
    offer demo
    package ifneeded demo 1 {yield [info level]; package provide demo 1}
    list [coroutine loader apply {{} {package require demo}}] [loader]
} {0 1}

test {the unknown handler gets the name and requirements} {
    set usual [package unknown]
    package unknown {lappend ::asked}
    catch {package require nowhere}
    catch {package require -exact nowhere 2}
    package unknown $usual
    set asked
} {nowhere 0- nowhere 2-2}

test {versions, ifneeded, names and forget} {
    offer demo 1 2; list [package versions demo] [package ifneeded demo 2.0] [expr {"demo" in [package names]}] [package forget demo] [package versions demo]
} {{1 2} {package provide demo 2} 1 {} {}}

fails {present loads nothing} {
    offer demo 1; package present demo 1
} {package demo 1 is not present} {TCL LOOKUP PACKAGE demo}

fails {provide refuses a second version} {
    offer demo; package provide demo 1; package provide demo 2
} {conflicting versions provided for package "demo": 1, then 2} {TCL PACKAGE VERSIONCONFLICT}

test {vcompare} {
    lmap {one other} {1.10 1.9 1 1.0.0 1a1 1b1 1b2 1} {package vcompare $one $other}
} {1 0 -1 -1}

test {vsatisfies} {
    lmap requirement {1 1.6 1.2-1.5 1.2- 1.5-1.5 0-2} {package vsatisfies 1.5 $requirement}
} {1 0 0 1 1 1}

fails {a version is made of numbers} {
    package vcompare 1.x 1
} {expected version number but got "1.x"} {TCL VALUE VERSION}

test {prefer latest cannot be undone} {
    list [package prefer] [package prefer latest] [package prefer stable]
} {stable latest latest}

test {Tcl itself is a package} {
    package require Tcl 8.5
} 8.6.13

test {load fails in a way that can be caught} {
    list [catch {load nowhere.so} message] [string match {couldn't load file "nowhere.so": *} $message]
} {1 1}

fails {load knows no other static package} {
    load {} Nowhere
} {package "Nowhere" isn't loaded statically} {TCL OPERATION LOAD NOTSTATIC}

fails {unload has nothing to unload} {
    unload nowhere.so
} {file "nowhere.so" has never been loaded} {TCL OPERATION UNLOAD NEVERLOADED}

test {unload -nocomplain} {
    unload -nocomplain nowhere.so
} {}

test {pkgconfig lists its keys} {
    list [llength [tcl::pkgconfig list]] [tcl::pkgconfig get debug]
} {18 0}

fails {pkgconfig knows no others} {
    tcl::pkgconfig get nothing
} {key not known} {TCL LOOKUP CONFIG nothing}
