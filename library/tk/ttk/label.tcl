# Invoking a label, as a mnemonic does, passes the focus to the widget that it names.

bind TLabel <<Invoke>> {tk::TabToWindow [tk_focusNext %W]}
bind TLabelframe <<Invoke>> {tk::TabToWindow [tk_focusNext %W]}
