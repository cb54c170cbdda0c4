# The standard dialogs in Spanish.

::msgcat::mcflmset {
    &OK &Aceptar
    OK Aceptar
    &Cancel &Cancelar
    Cancel Cancelar
    &Yes &Sí
    &No &No
    &Abort &Anular
    &Retry &Reintentar
    &Ignore &Ignorar
    &Apply &Aplicar
    Open Abrir
    &Open &Abrir
    {Save As} {Guardar como}
    &Save &Guardar
    {Choose Directory} {Elegir carpeta}
    &Directory: Car&peta:
    Files Archivos
    {File &name:} &Nombre:
    {File &names:} &Nombres:
    {Files of &type:} &Tipo:
    &Selection: &Selección:
    {Show &Hidden Files and Directories} {&Mostrar archivos y carpetas ocultos}
    {Show &Hidden Directories} {&Mostrar carpetas ocultas}
    {Invalid file name "%1$s".} {«%1$s» no es un nombre válido.}
    {Directory "%1$s" does not exist.} {La carpeta «%1$s» no existe.}
    {File "%1$s"  does not exist.} {El archivo «%1$s» no existe.}
    "File \"%1$s\" already exists.\nDo you want to overwrite it?"
        "El archivo «%1$s» ya existe.\n¿Quiere reemplazarlo?"
    "Cannot change to the directory \"%1$s\".\nPermission denied."
        {No tiene permiso para abrir la carpeta «%1$s».}
    Color Color
    &Red &Rojo
    &Green &Verde
    &Blue A&zul
    Font Fuente
    &Font: &Fuente:
    {Font st&yle:} &Estilo:
    &Size: Ta&maño:
    Regular Normal
    Italic Cursiva
    Bold Negrita
    {Bold Italic} {Negrita cursiva}
    Effects Efectos
    Stri&keout &Tachado
    &Underline &Subrayado
    Sample Muestra
    {Application Error} {Error del programa}
    {Error: %1$s} {Error: %1$s}
    {Skip Messages} {Omitir los demás}
    {Details >>} {Detalles >>}
    {Save To Log} {Guardar el registro}
    {Select Log File} {Elegir el archivo de registro}
    {Log Files} Registros
    {Text Files} {Archivos de texto}
    {All Files} {Todos los archivos}
}
