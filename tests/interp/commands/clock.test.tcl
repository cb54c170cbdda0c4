# clock.

set noon 1741090245
set newYork EST5EDT,M3.2.0,M11.1.0

proc shown {seconds args} {
    clock format $seconds -format {%Y-%m-%d %T} {*}[expr {[llength $args] > 0 ? $args : "-gmt 1"}]
}

proc phrases {args} {
    join [lmap phrase $args {shown [clock scan $phrase -base $::noon -gmt 1]}] \n
}

test {the clocks agree with each other} {
    lmap ticks [list [clock milliseconds] [clock clicks -milliseconds] [expr {[clock microseconds] / 1000}]] {expr {abs($ticks / 1000 - [clock seconds]) < 60}}
} {1 1 1}

test {format has a default} {
    clock format $noon -gmt 1
} {Tue Mar 04 12:10:45 GMT 2025}

test {format writes dates} {
    clock format $noon -gmt 1 -format {%a %A %b %B %C %d %e %j %J %m %N %y %Y %D %x %EE}
} {Tue Tuesday Mar March 20 04  4 063 2460739 03  3 25 2025 03/04/2025 03/04/2025 C.E.}

test {format writes times} {
    clock format 3723 -gmt 1 -format {%H %I %k %l %M %S %p %P %r %R %T %s %z %Z %% %q}
} {01 01  1  1 02 03 AM am 01:02:03 am 01:02 01:02:03 3723 +0000 GMT % %q}

test {format writes weeks} {
    clock format 1609459200 -gmt 1 -format {%G %g %V %u %w %U %W}
} {2020 20 53 5 5 00 00}

test {format reaches before the common era} {
    clock format -100000000000 -gmt 1 -format {%Y-%m-%d %EE}
} {1200-02-26 B.C.E.}

test {a zone may be an offset} {
    clock format $noon -timezone -03:30 -format {%T %z}
} {08:40:45 -0330}

test {a zone may be a place} {
    lmap time {0 1751371200 3200000000} {clock format $time -timezone :America/New_York -format {%H %Z}}
} {{19 EST} {08 EDT} {20 EDT}}

test {a zone may be a rule} {
    lmap time {1741503599 1741503600} {clock format $time -timezone $newYork -format {%T %Z}}
} {{01:59:59 EST} {03:00:00 EDT}}

test {summer may span the new year} {
    lmap time {1736000000 1751371200} {clock format $time -timezone AEST-10AEDT,M10.1.0,M4.1.0/3 -format %z}
} {+1100 +1000}

fails {an unknown zone is an error} {
    clock format 0 -timezone :Nowhere
} {time zone ":Nowhere" not found} {CLOCK badTimeZone :Nowhere}

test {the environment sets the current zone} {
    set env(TCL_TZ) JST-9; set text [clock format 0]; unset env(TCL_TZ); set text
} {Thu Jan 01 09:00:00 JST 1970}

test {a locale has its own names and order} {
    lmap locale {de fr es} {clock format $noon -gmt 1 -locale $locale -format {%A %B %x}}
} {{Dienstag März 04.03.2025} {mardi mars  4 mars 2025} {martes marzo  4 de marzo de 2025}}

test {a locale may have eras} {
    clock format $noon -gmt 1 -locale ja -format %Ex
} 令和07年03月04日

test {a locale sets when the calendar changed} {
    lmap locale {en {}} {clock format -6857308800 -gmt 1 -locale $locale -format %D}
} {09/02/1752 09/13/1752}

test {msgcat can add a locale} {
    package require msgcat
    namespace eval ::tcl::clock {::msgcat::mcset en_xx DATE_FORMAT {%Y day %j}}
    clock format $noon -gmt 1 -locale en_XX -format %x
} {2025 day 063}

test {scan reads fields} {
    clock scan {4 mar 2025  12:10:45 pm} -format {%d %b %Y %I:%M:%S %p} -gmt 1
} 1741090245

test {scan reads a zone} {
    lmap zone {+01:00 EST z} {clock scan "1970-01-02 $zone" -format {%Y-%m-%d %Z}}
} {82800 104400 86400}

test {scan reads week dates and ordinal dates} {
    list [shown [clock scan 2020-W53-5 -format %G-W%V-%u -gmt 1]] [shown [clock scan 24.060 -format %y.%j -gmt 1]]
} {{2021-01-01 00:00:00} {2024-02-29 00:00:00}}

test {scan takes what is missing from the base} {
    lmap {text format} {12/25 %m/%d 9 %d Fri %a 7:30 %H:%M} {shown [clock scan $text -format $format -base $noon -gmt 1]}
} {{2025-12-25 00:00:00} {2025-03-09 00:00:00} {2025-03-07 00:00:00} {2025-03-04 07:30:00}}

test {scan carries fields that are out of range} {
    shown [clock scan 2024-14-00 -format %Y-%m-%d -gmt 1]
} {2025-01-31 00:00:00}

test {scan settles skipped and repeated times} {
    lmap text {{2025-03-09 02:30} {2025-11-02 01:30}} {clock scan $text -format {%Y-%m-%d %R} -timezone $newYork}
} {1741505400 1762061400}

fails {scan rejects text of another shape} {
    clock scan tomorrow -format %Y
} {input string does not match supplied format} {CLOCK badInputString}

test {free-form dates} {
    phrases 1/2/03 {Jan 5, 2020} {5 jan 99} 2020-01-02T03:04:05 {20200102 030405} {Tue Mar 4 12:10:45 CET 2025}
} {2003-01-02 00:00:00
2020-01-05 00:00:00
1999-01-05 00:00:00
2020-01-02 03:04:05
2020-01-02 03:04:05
2025-03-04 11:10:45}

test {free-form times} {
    phrases 5pm 1030 {10:00 -0530} {12:30:15 am EST}
} {2025-03-04 17:00:00
2025-03-04 10:30:00
2025-03-04 15:30:00
2025-03-04 05:30:15}

test {free-form offsets} {
    phrases now tomorrow {3 hours ago} {next monday} {last friday} {next june} {1/31/2020 +1 month}
} {2025-03-04 12:10:45
2025-03-05 00:00:00
2025-03-04 09:10:45
2025-03-17 00:00:00
2025-02-28 00:00:00
2025-06-04 00:00:00
2020-02-29 00:00:00}

fails {a free-form mistake is located} {
    clock scan {soon 10:00}
} {unable to convert date-time string "soon 10:00": syntax error (characters 0-3)}

fails {a free-form date says each thing once} {
    clock scan {10:00 11:00}
} {unable to convert date-time string "10:00 11:00": more than one time of day in string}

test {add takes units in turn} {
    shown [clock add 1706702400 1 month 1 year -2 weeks 90 minutes -gmt 1]
} {2025-02-14 13:30:00}

test {add keeps the time of day across a change of clocks} {
    lmap amount {{1 day} {24 hours}} {shown [clock add 1741453200 {*}$amount -timezone $newYork] -timezone $newYork}
} {{2025-03-09 12:00:00} {2025-03-09 13:00:00}}

fails {add rejects an unknown unit} {
    clock add 0 1 aeon
} {unknown unit "aeon", must be  years, months, weeks, days, hours, minutes or seconds} {CLOCK badUnit aeon}

fails {options come in pairs} {
    clock format 0 -gmt
} {wrong # args: should be "clock format clockval ?-format string? ?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?"} {CLOCK wrongNumArgs}

fails {-gmt and -timezone exclude each other} {
    clock format 0 -gmt 1 -timezone :UTC
} {cannot use -gmt and -timezone in same call} {CLOCK gmtWithTimezone}

test "a name may be cut short only where no other name starts so" {
    lmap name {Mo Mon Mond} {catch {clock scan $name -format %a}}
} {1 0 0}
