# The mega package: a framework for composite widgets, and widgets and dialogs made with it.
#
# It is plain Tcl 8.6 on TclOO and ttk, so it runs in any wish.

package require Tcl 8.6
package require Tk 8.6

namespace eval ::mega {}

apply {{folder} {
    foreach name {
        class archetype widget toplevel datatypes entries counters collections buttons containers scrolled menus help
        dialogs
    } {
        uplevel #0 [list source [file join $folder $name.tcl]]
    }
}} [file dirname [info script]]

package provide mega 1.0
