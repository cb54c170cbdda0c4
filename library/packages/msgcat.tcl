# The msgcat package: message catalogues.
#
# A client is the namespace that calls. Clients share one setting of the locale, kept under the key "", unless they
# ask for a private one.

namespace eval ::msgcat {
    namespace export mc mcexists mcflmset mcflset mcforgetpackage mcload mcloadedlocales mclocale mcmax mcmset \
        mcpackageconfig mcpackagelocale mcpreferences mcset mcunknown

    # Translations, by client, locale and source string.
    variable Msgs {}
    # For each setting, its locales from best to worst, and all locales that were loaded for it.
    variable Preferences {{} {}}
    variable Loaded {{} {}}
    # The values of mcpackageconfig, by option and client.
    variable Options {mcfolder {} loadcmd {} changecmd {} unknowncmd {}}
    # The locales of the message files being read, innermost last.
    variable FileLocale {}
}

proc ::msgcat::mc {src args} {
    variable Options
    set client [uplevel 1 {::namespace current}]
    set locales [PreferencesOf $client]
    if {[Find [Lineage $client] $locales $src translation]} {
        return [Fill $translation $args]
    }
    set request [list [lindex $locales 0] $src {*}$args]
    if {![dict exists $Options unknowncmd $client]} {
        return [uplevel 1 [list ::msgcat::mcunknown {*}$request]]
    }
    set handler [dict get $Options unknowncmd $client]
    if {$handler eq ""} {
        return [Fill $src $args]
    }
    namespace inscope $client $handler {*}$request
}

proc ::msgcat::mcunknown {locale src args} {
    Fill $src $args
}

proc ::msgcat::mcexists {args} {
    set client [uplevel 1 {::namespace current}]
    set clients [Lineage $client]
    set locales [PreferencesOf $client]
    if {[llength $args] == 0} {
        return -code error "wrong # args: should be \"[lindex [info level 0] 0] ?-exactnamespace? ?-exactlocale? src\""
    }
    foreach option [lrange $args 0 end-1] {
        switch -- $option {
            -exactnamespace {set clients [list $client]}
            -exactlocale {set locales [lrange $locales 0 0]}
            default {return -code error "unknown option \"$option\""}
        }
    }
    Find $clients $locales [lindex $args end] translation
}

proc ::msgcat::mcmax {args} {
    set longest 0
    foreach src $args {
        set longest [expr {max($longest, [string length [uplevel 1 [list ::msgcat::mc $src]]])}]
    }
    return $longest
}

proc ::msgcat::mcset {locale src {dest ""}} {
    if {[llength [info level 0]] == 3} {
        set dest $src
    }
    Store [uplevel 1 {::namespace current}] $locale [list $src $dest]
    return $dest
}

proc ::msgcat::mcmset {locale pairs} {
    Store [uplevel 1 {::namespace current}] $locale $pairs
}

proc ::msgcat::mcflset {src {dest ""}} {
    uplevel 1 [list ::msgcat::mcset [LocaleOfFile] {*}[lrange [info level 0] 1 end]]
}

proc ::msgcat::mcflmset {pairs} {
    Store [uplevel 1 {::namespace current}] [LocaleOfFile] $pairs
}

proc ::msgcat::mclocale {args} {
    variable Options
    if {[llength $args] > 1} {
        return -code error "wrong # args: should be \"[lindex [info level 0] 0] ?newLocale?\""
    }
    if {[llength $args] == 1 && [SetLocale {} [lindex $args 0]]} {
        foreach client [dict keys [dict get $Options changecmd]] {
            if {[SettingOf $client] eq ""} {
                Notify changecmd $client [mcpreferences]
            }
        }
    }
    lindex [mcpreferences] 0
}

proc ::msgcat::mcpreferences {} {
    variable Preferences
    dict get $Preferences {}
}

proc ::msgcat::mcloadedlocales {subcommand} {
    variable Loaded
    switch -- $subcommand {
        loaded {return [dict get $Loaded {}]}
        clear {KeepOnly {} [mcpreferences]}
        default {return -code error "unknown subcommand \"$subcommand\": must be clear, or loaded"}
    }
}

proc ::msgcat::mcload {langdir} {
    uplevel 1 [list ::msgcat::mcpackageconfig set mcfolder $langdir]
}

proc ::msgcat::mcpackagelocale {subcommand {locale ""}} {
    variable Loaded
    set client [uplevel 1 {::namespace current}]
    set setting [SettingOf $client]
    switch -- $subcommand {
        get {return [lindex [PreferencesOf $client] 0]}
        preferences {return [PreferencesOf $client]}
        loaded {return [dict get $Loaded $setting]}
        present {return [expr {[string tolower $locale] in [dict get $Loaded $setting]}]}
        isset {return [expr {$setting ne ""}]}
        set {
            MakePrivate $client
            if {[llength [info level 0]] > 2} {
                SetLocale $client $locale
            }
            return [lindex [PreferencesOf $client] 0]
        }
        clear {
            if {$setting eq ""} {
                return -code error "clear only when package locale set"
            }
            KeepOnly $client [PreferencesOf $client]
        }
        unset {
            if {$setting ne ""} {
                LoadMissing $client [dict get $Loaded {}]
                KeepOnly $client [dict get $Loaded {}]
                MakeShared $client
            }
        }
        default {
            return -code error \
                "unknown subcommand \"$subcommand\": must be clear, get, isset, loaded, present, set, or unset"
        }
    }
}

proc ::msgcat::mcpackageconfig {subcommand option {value ""}} {
    variable Loaded
    variable Options
    set client [uplevel 1 {::namespace current}]
    if {![dict exists $Options $option]} {
        return -code error "bad option \"$option\": must be mcfolder, loadcmd, changecmd, or unknowncmd"
    }
    if {$subcommand in {get isset set unset} && ([llength [info level 0]] == 4) != ($subcommand eq "set")} {
        set usage [lrange [info level 0] 0 2][expr {$subcommand eq "set" ? " value" : ""}]
        return -code error "wrong # args: should be \"$usage\""
    }
    set isSet [dict exists $Options $option $client]
    switch -- $subcommand {
        isset {return $isSet}
        get {
            if {!$isSet} {
                return -code error "package option \"$option\" not set"
            }
            return [dict get $Options $option $client]
        }
        unset {dict unset Options $option $client}
        set {
            if {$isSet && [dict get $Options $option $client] eq $value} {
                return 0
            }
            dict set Options $option $client $value
            if {$option in {mcfolder loadcmd}} {
                return [Load $client [dict get $Loaded [SettingOf $client]]]
            }
            return 0
        }
        default {return -code error "unknown subcommand \"$subcommand\": must be get, isset, set, or unset"}
    }
    return
}

proc ::msgcat::mcforgetpackage {} {
    variable Msgs
    variable Options
    set client [uplevel 1 {::namespace current}]
    dict unset Msgs $client
    foreach option [dict keys $Options] {
        dict unset Options $option $client
    }
    MakeShared $client
}

proc ::msgcat::Fill {text arguments} {
    if {[llength $arguments] > 0} {
        return [format $text {*}$arguments]
    }
    return $text
}

proc ::msgcat::Store {client locale pairs} {
    variable Msgs
    set locale [string tolower $locale]
    if {[llength $pairs] % 2 != 0} {
        return -code error -level 2 \
            "bad translation list: should be \"[lindex [info level -1] 0] locale {src dest ...}\""
    }
    foreach {src dest} $pairs {
        dict set Msgs $client $locale $src $dest
    }
    expr {[llength $pairs] / 2}
}

proc ::msgcat::Find {clients locales src translationVariable} {
    variable Msgs
    upvar 1 $translationVariable translation
    foreach client $clients {
        foreach locale $locales {
            if {[dict exists $Msgs $client $locale $src]} {
                set translation [dict get $Msgs $client $locale $src]
                return 1
            }
        }
    }
    return 0
}

# A namespace and those around it, innermost first.
proc ::msgcat::Lineage {namespace} {
    set lineage {}
    for {} {$namespace ne ""} {set namespace [namespace parent $namespace]} {
        lappend lineage $namespace
    }
    return $lineage
}

proc ::msgcat::SettingOf {client} {
    variable Preferences
    expr {[dict exists $Preferences $client] ? $client : ""}
}

proc ::msgcat::PreferencesOf {client} {
    variable Preferences
    dict get $Preferences [SettingOf $client]
}

proc ::msgcat::MakePrivate {client} {
    variable Preferences
    variable Loaded
    dict set Loaded $client [dict get $Loaded [SettingOf $client]]
    dict set Preferences $client [PreferencesOf $client]
}

proc ::msgcat::MakeShared {client} {
    variable Preferences
    variable Loaded
    dict unset Preferences $client
    dict unset Loaded $client
    return
}

# Tells whether that changed anything.
proc ::msgcat::SetLocale {setting locale} {
    variable Preferences
    set locale [string tolower $locale]
    if {$locale ne [file tail $locale]} {
        return -code error -level 2 "invalid newLocale value \"$locale\": could be path to unsafe code."
    }
    set locales [list $locale]
    while {$locale ne ""} {
        set locale [string trimright [string range $locale 0 [string last _ $locale]] _]
        lappend locales $locale
    }
    if {$locales eq [dict get $Preferences $setting]} {
        return 0
    }
    dict set Preferences $setting $locales
    LoadMissing $setting $locales
    return 1
}

# Loads those locales that a setting lacks, for each client that uses it.
proc ::msgcat::LoadMissing {setting locales} {
    variable Loaded
    variable Options
    set missing [lmap locale $locales {expr {$locale in [dict get $Loaded $setting] ? [continue] : $locale}}]
    if {[llength $missing] == 0} {
        return
    }
    dict lappend Loaded $setting {*}$missing
    foreach client [dict keys [dict merge [dict get $Options loadcmd] [dict get $Options mcfolder]]] {
        if {[SettingOf $client] eq $setting} {
            Load $client $missing
        }
    }
}

# Gives the number of files read.
proc ::msgcat::Load {client locales} {
    variable Options
    variable FileLocale
    Notify loadcmd $client $locales
    if {![dict exists $Options mcfolder $client]} {
        return 0
    }
    set folder [dict get $Options mcfolder $client]
    set count 0
    foreach locale $locales {
        set file [file join $folder [expr {$locale eq "" ? "ROOT" : $locale}].msg]
        if {[file exists $file]} {
            lappend FileLocale $locale
            try {
                namespace inscope $client [list ::source -encoding utf-8 $file]
            } finally {
                set FileLocale [lrange $FileLocale 0 end-1]
            }
            incr count
        }
    }
    return $count
}

proc ::msgcat::LocaleOfFile {} {
    variable FileLocale
    if {[llength $FileLocale] == 0} {
        return -code error -level 2 "must only be used inside a message catalog loaded with ::msgcat::mcload"
    }
    lindex $FileLocale end
}

# Drops all other locales from a setting, with their translations.
proc ::msgcat::KeepOnly {setting locales} {
    variable Msgs
    variable Loaded
    dict set Loaded $setting $locales
    dict for {client catalogues} $Msgs {
        if {[SettingOf $client] eq $setting} {
            dict set Msgs $client [dict filter $catalogues script {locale -} {expr {$locale in $locales}}]
        }
    }
}

# Runs a client's callback, if it has one. An error in it is reported in the background.
proc ::msgcat::Notify {option client arguments} {
    variable Options
    if {![dict exists $Options $option $client] || ![namespace exists $client]} {
        return
    }
    set callback [dict get $Options $option $client]
    if {$callback ne "" && [catch {namespace inscope $client $callback {*}$arguments} message options] == 1} {
        after 0 [list {*}[interp bgerror {}] $message $options]
    }
}

# Turns language_country.codeset@modifier into language_country_modifier.
proc ::msgcat::ConvertLocale {value} {
    set modifier [join [lrange [split $value @] 1 end] @]
    set locale [string trimright [lindex [split $value .@] 0] _]
    if {[lindex [split $locale _] 0] eq ""} {
        return -code error "invalid locale '$value': empty language part"
    }
    expr {$modifier eq "" ? $locale : "${locale}_$modifier"}
}

proc ::msgcat::Init {} {
    foreach name {LC_ALL LC_MESSAGES LANG} {
        if {[info exists ::env($name)] && $::env($name) ne "" && ![catch {mclocale [ConvertLocale $::env($name)]}]} {
            return
        }
    }
    mclocale C
}

::msgcat::Init

package provide msgcat 1.6.1
