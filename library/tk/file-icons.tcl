# The icons of the file dialogs. Made by scripts/images/draw.tcl.

image create photo ::tk::icons::file -format png -data {
    iVBORw0KGgoAAAANSUhEUgAAABAAAAAQCAYAAAAf8/9hAAAAiUlEQVR4nGNkgIKenp7zP3/+NGDAASQlJV8nJSWJoYszwhitra3/S0tLcelnWLduHcPd
    u3cZqqurGZHFSTIgKCiIobu7G8UQog04fPgww+vXr8Hs79+/f0hMTBQkyQBkgOwK2hgA8i82AAoD+rhg1AuYXoA5nX4uIMsAQtkZGbCzs18oKSkxBLEB
    zHKIESz/vAIAAAAASUVORK5CYII=
}

image create photo ::tk::icons::folder -format png -data {
    iVBORw0KGgoAAAANSUhEUgAAABAAAAAQCAYAAAAf8/9hAAAA+ElEQVR4nGNkoBAwFpTVnf/9+5cBugQ7O8fVvo4GHYIGZBdW/Pfz9cGQePPmzb8zZ89e
    7u9sxjCcKANA4PXr1++OnzgphE2OlZXtwoSuJkO8BuADmzZvYZja38HIGFPQ+f8LhxLD01dfSDJAkJuJ4TcLZzSjW+6i/2GBriS7AASWbjj4iNE0af7/
    +DAXsgxYuGoPA9iA8ABHsgxYuWE/xAB/L1uyDNi47TDEADdnK7IM2LX3GMQAO1szsgw4dPgUxAAzc2OyDDh18iwDo33GvP8q2nhTK05w9cq1+4yRBb33
    n/4QVPj+i5EkzRxsjL9+MrIkkqYLCwAAAmBi+4g2frYAAAAASUVORK5CYII=
}

image create photo ::tk::icons::parentFolder -format png -data {
    iVBORw0KGgoAAAANSUhEUgAAABYAAAAWCAYAAADEtGw7AAACTklEQVR4nGNkoBFgpKnBBWV153///mWATQEnO+f1no56LbIMzi6s+O/n64NT0abNWxim
    9neQ5DuiDAaBfQcOvLj766AEA8N/BvGfJljVsLKyXZjQ1WRIksHnn+1iOP1xGZhtyh/FYCjlhqEG2WdEGfz4w3WGNbeaGMy9ZMH8k9seM4So1THICmji
    Nzi2sPP/Z3YlhqevvmCayviVgVmsjsE9UgNFeOfyGwx/XzUxMPznhosJcTMx/GXhjN7TH7YMbLB77qL/4UGuWF07b48+g22AAgMbOwuK+K+ffxgOb3jA
    kORyEUV8yfqDj/ZNipAHG2yaNP9/ciRmmG085cWgZsnEICDCidXSD2++M9w6/o/B32wbXGzu8l0Mp+clMsINjg1xRtF0+EY2g4DSQwYpJR6shsLAs3tf
    GD7ck2ew1ZgK5i9esxfV4PAAR7jiVx9PMxy4nAjnC4uKMpi5S6IYeGrnc4a3r1/D+Q668xnE+E0ZVm7Yj2pwoLcdTldtOKnP4BmjhyK2fcklhgDzixhq
    1289hGqwt7sNToO3nTXEarCX8XkMtVt3HkE12MXJEqfBey+ZYDXYWe8Mhto9+46jGmxna4bT4MPXzbEabKt5EkPtocOnUA22sMSe/0Hg5G1LrAabqx7H
    UHvi+BlUg41MDHEafP6BDVaDDRWOYKg9d+Y8wmCHzAU/FDX12HEZ/PB9KsOXrzdRxHi41RnkBWdjqL159fq9YzOjlcEG22Quifrzl6Hl75/fijidTQRg
    ZmV9wMLEUH1keswy2lZNtAAArZ/3F61VEmMAAAAASUVORK5CYII=
}
