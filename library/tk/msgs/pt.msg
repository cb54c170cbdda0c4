# The standard dialogs in Portuguese.

::msgcat::mcflmset {
    &OK &OK
    OK OK
    &Cancel &Cancelar
    Cancel Cancelar
    &Yes &Sim
    &No &Não
    &Abort &Anular
    &Retry &Repetir
    &Ignore &Ignorar
    &Apply &Aplicar
    Open Abrir
    &Open &Abrir
    {Save As} {Salvar como}
    &Save &Salvar
    {Choose Directory} {Escolher pasta}
    &Directory: &Pasta:
    Files Arquivos
    {File &name:} &Nome:
    {File &names:} &Nomes:
    {Files of &type:} &Tipo:
    &Selection: &Seleção:
    {Show &Hidden Files and Directories} {&Mostrar arquivos e pastas ocultos}
    {Show &Hidden Directories} {&Mostrar pastas ocultas}
    {Invalid file name "%1$s".} {“%1$s” não é um nome válido.}
    {Directory "%1$s" does not exist.} {A pasta “%1$s” não existe.}
    {File "%1$s"  does not exist.} {O arquivo “%1$s” não existe.}
    "File \"%1$s\" already exists.\nDo you want to overwrite it?"
        "O arquivo “%1$s” já existe.\nQuer substituí-lo?"
    "Cannot change to the directory \"%1$s\".\nPermission denied." {Sem permissão para abrir a pasta “%1$s”.}
    Color Cor
    &Red &Vermelho
    &Green V&erde
    &Blue A&zul
    Font Fonte
    &Font: &Fonte:
    {Font st&yle:} &Estilo:
    &Size: Ta&manho:
    Regular Normal
    Italic Itálico
    Bold Negrito
    {Bold Italic} {Negrito itálico}
    Effects Efeitos
    Stri&keout &Tachado
    &Underline &Sublinhado
    Sample Amostra
    {Application Error} {Erro do programa}
    {Error: %1$s} {Erro: %1$s}
    {Skip Messages} {Ignorar os demais}
    {Details >>} {Detalhes >>}
    {Save To Log} {Salvar o registro}
    {Select Log File} {Escolher o arquivo de registro}
    {Log Files} Registros
    {Text Files} {Arquivos de texto}
    {All Files} {Todos os arquivos}
}
