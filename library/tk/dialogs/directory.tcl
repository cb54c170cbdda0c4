# tk_chooseDirectory. OK goes to the directory that the entry names, and chooses it if it is already in view.

auto_load ::tk::dialog::file::Build

namespace eval ::tk::dialog::file::chooseDir {
    namespace path {::tk::dialog::file ::tk}
}

proc ::tk::dialog::file::chooseDir:: {args} {
    upvar #0 ::tk::dialog::file::__tk_choosedir data
    set w [Configure __tk_choosedir {-mustexist 0} $args]
    set data(-mustexist) [expr {bool($data(-mustexist))}]
    Build $w TkChooseDir {
        title "Choose Directory" entry &Selection: ok &OK hidden "Show &Hidden Directories" hiddenRow 1
    } [namespace code [list OkCmd $w]]
    BindCommand $data(icons) <<ListboxSelect>> ::tk::dialog::file::chooseDir::ListBrowse $w
    BindCommand $w <<DirectoryListed>> ::tk::dialog::file::chooseDir::ListBrowse $w
    Run $w $data(selectPath)
}

# Puts the selected directory in the entry, or else the one in view.
proc ::tk::dialog::file::chooseDir::ListBrowse {w} {
    SetEntry $w [JoinFile [set [State $w](selectPath)] [lindex [Selected $w] 0]]
}

proc ::tk::dialog::file::chooseDir::OkCmd {w} {
    upvar #0 [State $w] data
    set text [$data(ent) get]
    if {$text eq ""} {
        return
    }
    if {[catch {RealDirectory [Resolve $w $text]} path] || ([file exists $path] && ![file isdirectory $path])} {
        bell -displayof $w
    } elseif {$data(-mustexist) && ![file exists $path]} {
        bell -displayof $w
    } elseif {$path eq $data(selectPath)} {
        set ::tk::Priv(selectFilePath) $path
    } else {
        SetPath $w $path
    }
}
