# The standard dialogs in French.

::msgcat::mcflmset {
    &OK &OK
    OK OK
    &Cancel &Annuler
    Cancel Annuler
    &Yes &Oui
    &No &Non
    &Abort A&bandonner
    &Retry &Réessayer
    &Ignore &Ignorer
    &Apply &Appliquer
    Open Ouvrir
    &Open &Ouvrir
    {Save As} {Enregistrer sous}
    &Save &Enregistrer
    {Choose Directory} {Choisir un dossier}
    &Directory: {&Dossier :}
    Files Fichiers
    {File &name:} {&Nom du fichier :}
    {File &names:} {&Noms des fichiers :}
    {Files of &type:} {&Type :}
    &Selection: {&Sélection :}
    {Show &Hidden Files and Directories} {Afficher les fichiers et dossiers &cachés}
    {Show &Hidden Directories} {Afficher les dossiers &cachés}
    {Invalid file name "%1$s".} {« %1$s » n’est pas un nom valable.}
    {Directory "%1$s" does not exist.} {Le dossier « %1$s » n’existe pas.}
    {File "%1$s"  does not exist.} {Le fichier « %1$s » n’existe pas.}
    "File \"%1$s\" already exists.\nDo you want to overwrite it?"
        "Le fichier « %1$s » existe déjà.\nVoulez-vous le remplacer ?"
    "Cannot change to the directory \"%1$s\".\nPermission denied."
        {Vous n’avez pas le droit d’ouvrir le dossier « %1$s ».}
    Color Couleur
    &Red &Rouge
    &Green &Vert
    &Blue &Bleu
    Font Police
    &Font: {&Police :}
    {Font st&yle:} {&Style :}
    &Size: {&Taille :}
    Regular Normal
    Italic Italique
    Bold Gras
    {Bold Italic} {Gras italique}
    Effects Effets
    Stri&keout &Barré
    &Underline So&uligné
    Sample Aperçu
    {Application Error} {Erreur du programme}
    {Error: %1$s} {Erreur : %1$s}
    {Skip Messages} {Ignorer les suivantes}
    {Details >>} {Détails >>}
    {Save To Log} {Enregistrer le journal}
    {Select Log File} {Choisir le journal}
    {Log Files} Journaux
    {Text Files} {Fichiers texte}
    {All Files} {Tous les fichiers}
}
