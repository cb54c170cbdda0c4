test "an option ignores what follows a unit" {
    pack [frame .outer -padx {1i 0}]
    pack [frame .outer.inner -width 10]
    update
    expr {[winfo x .outer.inner] == [winfo pixels . 1i]}
} 1
fails "winfo does not" {winfo pixels . {1i 0}} {bad screen distance "1i 0"}
