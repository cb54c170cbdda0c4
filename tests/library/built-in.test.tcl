# The library's own scripts win over those of a stock installation. Stock has nothing to compare these cases with.

source [file join [file dirname [info script]] scratch.tcl]

foreach file {init.tcl tm.tcl auto.tcl} {
    scratchFile tcl8.6/$file {}
}
scratchFile tcl8.6/tclIndex "# Tcl autoload index file, version 2.0\nset auto_index(parray) {error stock}"
scratchFile tcl8.6/extra/pkgIndex.tcl {package ifneeded extra 1 {error stock}}
scratchFile tk8.6/pkgIndex.tcl {package ifneeded Tk 8.6.99 {error stock}}
scratchFile rival/pkgIndex.tcl {package ifneeded opt 0.4.8 {error rival}}
scratchFile modules/msgcat-1.9.tm {error stock}
set auto_path [linsert $auto_path 0 $scratch/tcl8.6 $scratch]
tcl::tm::path add $scratch/modules

test {a stock library offers no packages} {
    list [catch {package require extra} message] $message [expr {"8.6.99" in [package versions Tk]}]
} {1 {can't find package extra} 0}

test {a stock library offers no commands} {
    auto_load parray
} 1

test {a built-in package wins over an index and a module} {
    list [package require opt] [package require msgcat]
} {0.4.8 1.6.1}

fails {load says why it fails} {
    load extension.so
} {couldn't load file "extension.so": extensions compiled from C cannot run in tswish, which is JavaScript}

file delete -force $scratch
