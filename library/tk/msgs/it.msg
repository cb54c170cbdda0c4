# The standard dialogs in Italian.

::msgcat::mcflmset {
    &OK &OK
    OK OK
    &Cancel &Annulla
    Cancel Annulla
    &Yes &Sì
    &No &No
    &Abort In&terrompi
    &Retry &Riprova
    &Ignore &Ignora
    &Apply &Applica
    Open Apri
    &Open A&pri
    {Save As} {Salva con nome}
    &Save &Salva
    {Choose Directory} {Scegli una cartella}
    &Directory: &Cartella:
    Files File
    {File &name:} {&Nome del file:}
    {File &names:} {&Nomi dei file:}
    {Files of &type:} {&Tipo di file:}
    &Selection: &Selezione:
    {Show &Hidden Files and Directories} {&Mostra file e cartelle nascosti}
    {Show &Hidden Directories} {&Mostra le cartelle nascoste}
    {Invalid file name "%1$s".} {«%1$s» non è un nome valido.}
    {Directory "%1$s" does not exist.} {La cartella «%1$s» non esiste.}
    {File "%1$s"  does not exist.} {Il file «%1$s» non esiste.}
    "File \"%1$s\" already exists.\nDo you want to overwrite it?" "Il file «%1$s» esiste già.\nVuoi sostituirlo?"
    "Cannot change to the directory \"%1$s\".\nPermission denied."
        {Non hai il permesso di aprire la cartella «%1$s».}
    Color Colore
    &Red &Rosso
    &Green &Verde
    &Blue &Blu
    Font Carattere
    &Font: &Carattere:
    {Font st&yle:} &Stile:
    &Size: &Dimensione:
    Regular Normale
    Italic Corsivo
    Bold Grassetto
    {Bold Italic} {Grassetto corsivo}
    Effects Effetti
    Stri&keout &Barrato
    &Underline S&ottolineato
    Sample Esempio
    {Application Error} {Errore del programma}
    {Error: %1$s} {Errore: %1$s}
    {Skip Messages} {Salta gli altri}
    {Details >>} {Dettagli >>}
    {Save To Log} {Salva il registro}
    {Select Log File} {Scegli il file di registro}
    {Log Files} Registri
    {Text Files} {File di testo}
    {All Files} {Tutti i file}
}
