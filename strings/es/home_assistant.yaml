# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
? In the backup, {bridge} has the board that {other} uses here, and {other} is in the backup too. Give {other} another board with Reconfigure, or delete it, and try again.
: En la copia, {bridge} tiene la placa que {other} usa aquí, y {other} también está en la copia. Asigna otra placa a {other} con Reconfigurar, o elimínalo, y vuelve a intentarlo.
'Bridge “{bridge}”: {reason}.': 'Puente «{bridge}»: {reason}.'
? This is the layout of one bridge, not a backup of the whole home. Add the bridge, and give the layout to the Set layout action.
: Esto es la distribución de un puente, no una copia de toda la casa. Añade el puente y pasa la distribución a la acción «Establecer distribución».
This backup is of version {version}, and this release of Pixel Chain reads up to version {supported}. Update Pixel Chain.: Esta copia es de la versión {version}, y esta versión de Pixel Chain solo lee hasta la versión {supported}. Actualiza Pixel Chain.
Nothing was restored. {reason}.: No se restauró nada. {reason}.
The uploaded file is no longer there. Upload it again.: El archivo subido ya no está. Vuelve a subirlo.
That chain has been deleted. Choose another.: Esa cadena se eliminó. Elige otra.
This is no backup of Pixel Chain. Use the file from a bridge's options, or the answer of the Get backup action.: Esto no es una copia de seguridad de Pixel Chain. Usa el archivo de las opciones de un puente, o la respuesta de la acción «Obtener copia de seguridad».
'{field}: “{value}” is no entity id that Pixel Chain could have.': '{field}: «{value}» no puede ser un ID de entidad de Pixel Chain.'
Pixel Chain could not start. The log has the cause.: Pixel Chain no pudo iniciarse. La causa está en el registro.
The segment can't be moved, because it has been deleted or its settings can't be read.: 'No se puede mover el segmento: se eliminó o sus ajustes no se pueden leer.'
The chip on output {output} needs newer firmware than {firmware}. Update the bridge on {device}.: El chip de la salida {output} necesita un firmware posterior a {firmware}. Actualiza el puente en {device}.
? The protocol of {device} cannot carry this chip's frames. Set the chip on the board itself, and choose a plain one such as WS2812B here.
: El protocolo de {device} no puede transmitir los fotogramas de este chip. Configura el chip en la propia placa y elige aquí uno sencillo, como WS2812B.
Output {output} of the bridge on {device} is set up for another kind of chip. Give it the same chip in its YAML.: La salida {output} del puente en {device} está configurada para otro tipo de chip. Indica el mismo chip en su YAML.
A clocked chip takes the next output's pin as its clock, and output {output} of the bridge on {device} is the last.: Un chip con reloj usa el pin de la salida siguiente como reloj, y la salida {output} del puente en {device} es la última.
? 'Output {output} of the bridge on {device} shares a pin with its neighbour: a clocked chip takes the next output''s pin as its clock.'
: 'La salida {output} del puente en {device} comparte un pin con su vecina: un chip con reloj usa el pin de la salida siguiente como reloj.'
The fallback needs {size} bytes, and the bridge on {device} has room for {room}.: El aspecto de reserva necesita {size} bytes, y en el puente en {device} solo caben {room}.
The fallback names a pin or a chain that does not suit the bridge on {device}.: El aspecto de reserva indica un pin o una cadena que no sirve para el puente en {device}.
The bridge on {device} could not save its fallback, and will forget it without power.: El puente en {device} no pudo guardar su aspecto de reserva, y lo olvidará si se queda sin corriente.
“{video}” shows only {found} of {count} LEDs. Get the whole light into the picture.: «{video}» solo muestra {found} de {count} LED. Encuadra toda la luz.
The light's pixels have changed since it was filmed. Film it again.: Los píxeles de la luz cambiaron desde que se grabó. Vuelve a grabarla.
The light has {count} pixels, and a map takes from 2 to {limit}.: La luz tiene {count} píxeles, y un mapa admite de 2 a {limit}.
“{video}” is not a video that can be read. Give the MP4 or MOV file that the camera made.: «{video}» no es un video que se pueda leer. Usa el archivo MP4 o MOV que creó la cámara.
The pattern can't be seen in “{video}”. Play it while you film, at normal speed, and dim the room.: El patrón no se ve en «{video}». Reprodúcelo mientras grabas, a velocidad normal, y oscurece la habitación.
The pattern plays on one light at a time. To map several as one, make a group of them.: El patrón se reproduce en una sola luz a la vez. Para hacer un mapa de varias, agrúpalas.
“{video}” shows the pattern of another light, or of this one before its pixels changed.: «{video}» muestra el patrón de otra luz, o de esta antes de que cambiaran sus píxeles.
“{video}” is too bright, so the LEDs run together. Dim the pattern, or turn the camera's exposure down.: «{video}» tiene demasiado brillo y los LED se confunden. Atenúa el patrón o baja la exposición de la cámara.
The LEDs in “{video}” can't be told apart. Go closer, or let the pattern light fewer of them.: Los LED de «{video}» no se distinguen. Acércate, o haz que el patrón encienda menos.
“{video}” is too large. The most is {side} pixels a side and {megabytes} MB. Film in 1080p.: «{video}» es demasiado grande. El máximo es de {side} píxeles por lado y {megabytes} MB. Graba en 1080p.
“{video}” is too long. The most is {minutes} minutes, and {seconds} seconds are enough.: «{video}» es demasiado largo. El máximo es de {minutes} minutos, y basta con {seconds} segundos.
“{video}” is too shaky. Stand still, and lean the phone on something.: «{video}» se mueve demasiado. No te muevas y apoya el teléfono en algo.
“{video}” shows too little of the pattern. Film it for {seconds} seconds without a break.: «{video}» muestra muy poco del patrón. Grábalo {seconds} segundos sin pausa.
“{name}” is not a light of Pixel Chain.: «{name}» no es una luz de Pixel Chain.
Give one video for a flat map, or from 3 to {limit} for a map in 3D.: Usa un video para un mapa plano, o de 3 a {limit} para un mapa en 3D.
The videos show no depth. Film from different sides, or give just one for a flat map.: Los videos no muestran profundidad. Graba desde distintos lados, o usa solo uno para un mapa plano.
The videos have too few LEDs in common. Add one from between the others.: Los videos tienen muy pocos LED en común. Añade uno grabado entre los demás.
The videos don't fit together. Don't move the light or zoom between them.: Los videos no encajan. No muevas la luz ni cambies el zoom entre uno y otro.
This bridge is not loaded. Try again when it is.: Este puente no está cargado. Vuelve a intentarlo cuando lo esté.
Somebody else has changed this layout since you began, so nothing was saved.: Otra persona modificó esta distribución mientras tanto, así que no se guardó nada.
The segment {segment} must have pixels, on chains of this bridge.: El segmento {segment} debe tener píxeles en cadenas de este puente.
? 'Output {output} of the node is set up for another kind of chip than {item}''s {chip}. In the node''s YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: 'La salida {output} del dispositivo está configurada para un tipo de chip distinto del {chip} de {item}. En su YAML, bajo pixel_chain y outputs, cambia el elemento {output} a «chip: {chip_id}» y reinstala el dispositivo.'
? '{item}: this board''s protocol can''t carry the frames of a {chip}. Set that chip on the board itself, and choose WS2812B here.'
: '{item}: el protocolo de esta placa no puede transmitir los fotogramas de un {chip}. Configura ese chip en la propia placa y elige aquí WS2812B.'
'{item}: a {chip} takes the next output''s pin as its clock, and output {output} is the last. Choose another output.': '{item}: un {chip} usa el pin de la salida siguiente como reloj, y la salida {output} es la última. Elige otra salida.'
'{item} takes the pin of output {output} as its clock, so {other} can''t be on that output. Move one of them.': '{item} usa el pin de la salida {output} como reloj, así que {other} no puede estar en esa salida. Mueve una de las dos.'
'{item}: the bridge''s firmware {firmware} can''t drive a {chip}. Update the firmware.': '{item}: el firmware {firmware} del puente no puede controlar un {chip}. Actualízalo.'
'{item}: a {chip} can be set to a current from {low} to {high} mA, not {value}.': '{item}: un {chip} admite una corriente de {low} a {high} mA, no {value}.'
? '{field} can''t be “{value}”. If WLED drives that chip, keep the WLED board and add it as a bridge over DDP. The chips are: {choices}.'
: '{field} no puede ser «{value}». Si WLED controla ese chip, conserva la placa WLED y añádela como puente por DDP. Los chips son: {choices}.'
The bridge is still being added.: El puente aún se está añadiendo.
The layout could not be saved, so nothing has changed. The log has the cause; most often the disk is full.: No se pudo guardar la distribución, así que nada cambió. La causa está en el registro; lo más habitual es que el disco esté lleno.
'{names} and {count} more': '{names} y {count} más'
'Scenes that hold a light which will be deleted: {names}.': 'Escenas con una luz que se eliminará: {names}.'
'Chains, supplies, inputs and buttons that will be deleted: {names}.': 'Cadenas, fuentes, entradas y botones que se eliminarán: {names}.'
'Lights that will be deleted: {names}.': 'Luces que se eliminarán: {names}.'
'Groups that will be deleted, since no segment is left in them: {names}.': 'Grupos que se eliminarán por quedarse sin segmentos: {names}.'
'Inputs and buttons that will control only the first half of what you split: {names}.': 'Entradas y botones que solo controlarán la primera mitad de lo que divides: {names}.'
'Scenes that will set only the first half of what you split, until you add the new light: {names}.': 'Escenas que solo ajustarán la primera mitad de lo que divides, hasta que añadas la nueva luz: {names}.'
'{name} will keep {count} of its {had} pixels, from {first} to {last}.': '{name} conservará {count} de sus {had} píxeles, del {first} al {last}.'
'{name} will keep {count} of its {had} pixels.': '{name} conservará {count} de sus {had} píxeles.'
'Inputs and buttons that will have no light: {names}.': 'Entradas y botones que ya no controlarán ninguna luz: {names}.'
'Supplies that will feed no chain: {names}.': 'Fuentes que no alimentarán ninguna cadena: {names}.'
'Bridges whose layout and options will be replaced: {names}.': 'Puentes cuya distribución y opciones se reemplazarán: {names}.'
'Paintings that will no longer look as drawn on a tree or a map: {names}.': 'Dibujos que ya no se verán como se pintaron en un árbol o un mapa: {names}.'
'Saved items that will be replaced: {names}.': 'Elementos guardados que se reemplazarán: {names}.'
'Lights that will be switched off, so that their new pixels start dark: {names}.': 'Luces que se apagarán, para que sus nuevos píxeles empiecen apagados: {names}.'
'"{value}" is not a colour. Write it like orange, ff8000, (255, 128, 0) or 2700K.': «{value}» no es un color. Escribe, por ejemplo, naranja, ff8000, (255, 128, 0) o 2700K.
There is no colour named "{name}".{suggestion}: No hay ningún color llamado «{name}».{suggestion}
An effect takes from 1 to {most} colours, not {count}. With repeats like black*19, up to {repeated}.: Un efecto admite de 1 a {most} colores, no {count}. Con repeticiones como negro*19, hasta {repeated}.
'{field} can''t be "{value}". Give from {least} to {most}, written like 30s, 5 min or 00:05:00.': '{field} no puede ser «{value}». Indica de {least} a {most}, con la forma 30s, 5 min o 00:05:00.'
Name an effect, such as Comet.: Indica un efecto, como Cometa.
No effect runs there, so there is none to tune. Name one, such as Comet.: Ahí no hay ningún efecto activo que ajustar. Indica uno, como Cometa.
An effect takes either Palette or Colours, not both.: Un efecto admite Paleta o Colores, pero no ambos.
The setting reverse is either true or false, not "{value}".: El ajuste reverse es true o false, no «{value}».
The setting {setting} is given twice.: El ajuste {setting} aparece dos veces.
Effects have no setting named "{name}".{suggestion}: Los efectos no tienen ningún ajuste llamado «{name}».{suggestion}
'{effect} has no use for {setting}. It takes: {settings}.': '{effect} no usa {setting}. Admite: {settings}.'
The speed is a number from {least} to {most}, where 1 is the usual pace, not "{value}".: La velocidad es un número de {least} a {most}, donde 1 es el ritmo normal; no «{value}».
Can't read "{text}". Write the settings in brackets after the name, like Comet(speed=2, palette=Ocean).: No se puede leer «{text}». Escribe los ajustes entre paréntesis tras el nombre, como Cometa(speed=2, palette=Océano).
An effect with its settings can be at most {most} characters long.: Un efecto con sus ajustes puede tener {most} caracteres como máximo.
There is no effect or preset named "{name}".{suggestion}: No hay ningún efecto ni preajuste llamado «{name}».{suggestion}
There is no palette named "{name}".{suggestion}: No hay ninguna paleta llamada «{name}».{suggestion}
This board has no SPI bus left for another strip with a clock wire. It has {most}.: A esta placa no le queda ningún bus SPI para otra tira con cable de reloj. Tiene {most}.
The target holds no light of Pixel Chain.: El objetivo no incluye ninguna luz de Pixel Chain.
This light's favourites all flash fast, run only once or may not be shown. Choose one by name.: Todos los favoritos de esta luz destellan rápido, se ejecutan una sola vez o no se pueden mostrar. Elige uno por su nombre.
The file is not text, or its encoding is unknown. Save it as UTF-8.: El archivo no es de texto, o su codificación es desconocida. Guárdalo como UTF-8.
? '{file} is not valid JSON in line {line}, near “{near}”: {problem}. Give one file at a time, without comments or a comma after a last item.'
: '{file} no es JSON válido en la línea {line}, cerca de «{near}»: {problem}. Usa un archivo cada vez, sin comentarios ni coma tras un último elemento.'
? 'The text is not valid JSON in line {line}, near “{near}”: {problem}. JSON has straight quotes, no comments, and no comma after a last item.'
: 'El texto no es JSON válido en la línea {line}, cerca de «{near}»: {problem}. JSON lleva comillas rectas, sin comentarios ni coma tras un último elemento.'
? '“{value}” in the map could have a decimal mark or a thousands separator. Leave out thousands separators, or add a zero to decimal numbers: {value}0.'
: 'En el mapa, «{value}» podría llevar un separador decimal o de miles. Quita los separadores de miles, o añade un cero a los decimales: {value}0.'
Line {line} is the row of backticks that marks code in a forum. Leave out the ones before and after the text.: La línea {line} es la fila de acentos graves que marca el código en un foro. Quita las de antes y después del texto.
Line {line} is indented with a tab or a no-break space. YAML takes only plain spaces.: La línea {line} tiene sangría con un tabulador o un espacio de no separación. YAML solo admite espacios normales.
? 'Line {line} has curly quotes, which YAML doesn''t take as quotes: {value}. Use straight ones. To keep them in a name, put straight ones around it.'
: 'La línea {line} tiene comillas tipográficas, que YAML no reconoce: {value}. Usa comillas rectas. Para conservarlas en un nombre, ponlo entre comillas rectas.'
? The file {file} in the integration's firmware folder is missing, damaged or from another release. The bridge was left alone. Install Pixel Chain again.
: El archivo {file} de la carpeta firmware de la integración falta, está dañado o es de otra versión. El puente no se modificó. Reinstala Pixel Chain.
? The file {file} in the integration's firmware folder is for another chip. The bridge was left alone. Install Pixel Chain again.
: El archivo {file} de la carpeta firmware de la integración es para otro chip. El puente no se modificó. Reinstala Pixel Chain.
The bridge on {device} has refused the firmware, which is not for its chip. It keeps the one that it has.: El puente en {device} rechazó el firmware, que no es para su chip. Conserva el que tiene.
The bridge on {device} has no room for this firmware. It keeps the one that it has.: El puente en {device} no tiene espacio para este firmware. Conserva el que tiene.
The firmware arrived damaged at the bridge on {device}, which keeps the one that it has. Try again.: El firmware llegó dañado al puente en {device}, que conserva el que tiene. Vuelve a intentarlo.
The bridge on {device} is not ready for this update. Wait a minute, and try again.: El puente en {device} no está listo para esta actualización. Espera un minuto y vuelve a intentarlo.
? The bridge on {device} could not write its flash. Try again before you unplug it, or else it will start as a drive, to be flashed by hand.
: El puente en {device} no pudo escribir en su memoria flash. Vuelve a intentarlo antes de desconectarlo; si no, se iniciará como una unidad y habrá que grabarlo a mano.
The update of the bridge on {device} has stopped making progress. Try again before you unplug it.: La actualización del puente en {device} dejó de avanzar. Vuelve a intentarlo antes de desconectarlo.
The bridge on {device} still runs its old firmware. Try again.: El puente en {device} sigue con su firmware anterior. Vuelve a intentarlo.
? The bridge on {device} has not come back from its update. Plug it into a computer. If a drive named {drive} appears, copy {file} to it from the integration's firmware folder.
: El puente en {device} no volvió tras su actualización. Conéctalo a un equipo. Si aparece una unidad llamada {drive}, copia en ella {file} desde la carpeta firmware de la integración.
? 'The update takes a few seconds, and the lights go dark for a moment when the bridge restarts. Leave it plugged in. If its power fails meanwhile, it may start as a drive named {drive}: then {link}download the firmware{link_end} and copy it there.'
: 'La actualización tarda unos segundos, y las luces se apagan un momento al reiniciarse el puente. Déjalo conectado. Si se corta la corriente, puede iniciarse como una unidad llamada {drive}: en ese caso, {link}descarga el firmware{link_end} y cópialo ahí.'
? 'This firmware can''t be updated from Home Assistant, but the new one can. So once, by hand:


  1. {link}Download the firmware{link_end}.

  2. Hold the board''s BOOTSEL button while you plug it into your computer.

  3. Copy the file to the drive {drive} that appears, and plug the board back in.


  Its chains and lights are kept.'
: 'Este firmware no se puede actualizar desde Home Assistant, pero el nuevo sí. Solo esta vez, a mano:


  1. {link}Descarga el firmware{link_end}.

  2. Mantén presionado el botón BOOTSEL de la placa mientras la conectas a tu equipo.

  3. Copia el archivo en la unidad {drive} que aparece y vuelve a conectar la placa.


  Sus cadenas y luces se conservan.'
? This copy of Pixel Chain is not a release, so it carries no firmware. In a checkout, `scripts/pixel-chain firmware --board {board}` builds the file. Hold the board's BOOTSEL button while you plug it into your computer, and copy the file to the drive {drive} that appears.
: Esta copia de Pixel Chain no es una versión publicada, así que no incluye firmware. En una copia del repositorio, `scripts/pixel-chain firmware --board {board}` genera el archivo. Mantén presionado el botón BOOTSEL de la placa mientras la conectas a tu equipo, y copia el archivo en la unidad {drive} que aparece.
? 'Open the device in ESPHome, and choose **Install**. Its chains and lights are kept.


  If its YAML includes the package from `custom_components/pixel_chain/firmware/packages`, that is all. If it includes a copy of the repository, update that copy first.'
: 'Abre el dispositivo en ESPHome y elige **Install**. Sus cadenas y luces se conservan.


  Si su YAML incluye el paquete de `custom_components/pixel_chain/firmware/packages`, eso es todo. Si incluye una copia del repositorio, actualiza primero esa copia.'
This bridge runs a port of the C core. Build it again with this release's `pixel_chain_core`, and flash it.: Este puente usa una adaptación del núcleo en C. Vuelve a compilarla con el `pixel_chain_core` de esta versión y grábala.
'⚠ Deleted chain: {name}': '⚠ Cadena eliminada: {name}'
Look at the LEDs, and say what you see.: Mira los LED e indica lo que ves.
Type the number of pixels. To have them counted, choose “I don't know” as the chip.: Escribe el número de píxeles. Para que se cuenten, elige «No lo sé» como chip.
'{user} is set to use {device}, so it was left alone. Choose another port.': '{user} está configurado para usar {device}, así que no se abrió. Elige otro puerto.'
'{device} is already the port of {user}. If a new board is on it, choose Reconfigure there.': '{device} ya es el puerto de {user}. Si tiene una placa nueva, elige Reconfigurar en ese puente.'
“{name}” can't be an effect's name. Use letters or digits, and none of @, =, ( and ).: Un efecto no puede llamarse «{name}». Usa letras o cifras, sin @, = ni paréntesis.
“{name}” is already the name of an effect or a preset. Choose another.: «{name}» ya es el nombre de un efecto o un preajuste. Elige otro.
The formula is empty. Its last line must be a colour, such as hsv(x + t / 10).: La fórmula está vacía. Su última línea debe ser un color, como hsv(x + t / 10).
'Line {line}, column {column}: there is no function “{name}”.{suggestion}': 'Línea {line}, columna {column}: no existe la función «{name}».{suggestion}'
'Line {line}, column {column}: “{name}” is not given a value on an earlier line.{suggestion}': 'Línea {line}, columna {column}: «{name}» no recibe un valor en una línea anterior.{suggestion}'
? 'Line {line}, column {column}: the last line must be a colour, and this is a number. Put it in rgb, hsv or palette, or multiply color by it.'
: 'Línea {line}, columna {column}: la última línea debe ser un color, y esto es un número. Ponlo en rgb, hsv o palette, o multiplica color por él.'
'Line {line}, column {column}: every line but the last must have the form name = expression.': 'Línea {line}, columna {column}: todas las líneas salvo la última deben tener la forma nombre = expresión.'
'Line {line}, column {column}: this takes numbers, and was given a colour.': 'Línea {line}, columna {column}: aquí van números, no un color.'
? 'Line {line}, column {column}: a formula can''t hold “{text}”. It has numbers, names, arithmetic, comparisons and its own functions.'
: 'Línea {line}, columna {column}: una fórmula no puede contener «{text}». Admite números, nombres, aritmética, comparaciones y sus propias funciones.'
'Line {line}, column {column}: the number is too large. The largest is 1e12.': 'Línea {line}, columna {column}: el número es demasiado grande. El máximo es 1e12.'
? 'Line {line}, column {column}: “{name}” is not a built-in palette.{suggestion} For a palette of your own, use the effect''s palette setting.'
: 'Línea {line}, columna {column}: «{name}» no es una paleta integrada.{suggestion} Para una paleta propia, usa el ajuste palette del efecto.'
'Line {line}, column {column}: state takes one entity id in quotes, as in state("sensor.tank").': 'Línea {line}, columna {column}: state lleva un solo ID de entidad entre comillas, como en state("sensor.tank").'
? 'Line {line}, column {column}: this can''t be read. Check the brackets, and that there is an operator between any two values.'
: 'Línea {line}, columna {column}: esto no se puede leer. Revisa los paréntesis y que haya un operador entre cada dos valores.'
? 'Line {line}, column {column}: by here the formula costs over {most} simple operations for each frame, which would slow Home Assistant. Use fewer of noise, random and powers.'
: 'Línea {line}, columna {column}: hasta aquí, la fórmula supera las {most} operaciones simples por fotograma, lo que ralentizaría Home Assistant. Usa menos noise, random y potencias.'
'Line {line}, column {column}: too much is nested in this line. Give its parts names on lines of their own.': 'Línea {line}, columna {column}: esta línea tiene demasiados niveles. Da nombre a sus partes en líneas separadas.'
A formula can have {most} characters at most.: Una fórmula puede tener {most} caracteres como máximo.
'Line {line}, column {column}: a formula has one palette, and this names a second.': 'Línea {line}, columna {column}: una fórmula tiene una sola paleta, y aquí se nombra otra.'
'Line {line}, column {column}: the number of values for {name} is {wanted}, not {count}.': 'Línea {line}, columna {column}: el número de valores de {name} es {wanted}, no {count}.'
'{sensor} has no attribute “{name}”.{suggestion}': '{sensor} no tiene el atributo «{name}».{suggestion}'
? “{value}” from {sensor} can't be drawn. An overlay follows a number, a timer, or a date with a time; if an attribute holds that, name it.
: No se puede dibujar «{value}» de {sensor}. Una superposición sigue un número, un temporizador o una fecha con hora; si eso está en un atributo, indícalo.
? The thresholds “{thresholds}” need {wanted} colours, one for below the first and one from each on. To part two thresholds, put a space after the comma.
: 'Los umbrales «{thresholds}» necesitan {wanted} colores: uno por debajo del primero y otro a partir de cada uno. Para separar dos umbrales, pon un espacio tras la coma.'
? '{field}: “{value}” could be one number or several. For several, put a space after each comma, as in “{spaced}”. Write one number without a comma.'
: '{field}: «{value}» podría ser un número o varios. Si son varios, pon un espacio tras cada coma, como en «{spaced}». Si es uno, escríbelo sin coma.'
Give 1 to {limit} thresholds, from low to high, such as 800, 1200.: Indica de 1 a {limit} umbrales, de menor a mayor, como 800, 1200.
“{value}” can be read in two ways. Name the month, as in 1 Dec - 6 Jan.: «{value}» se puede leer de dos formas. Escribe el nombre del mes, como en 1 dic - 6 ene.
“{value}” is not a date or a range of dates. Write it like 31 Oct, 1 Dec - 6 Jan or 2026-11-08.: «{value}» no es una fecha ni un intervalo de fechas. Escribe, por ejemplo, 31 oct, 1 dic - 6 ene o 2026-11-08.
Holiday {number} needs a look, and either dates or an event.: La festividad {number} necesita un aspecto, y fechas o un evento.
Holiday lights have left something out: Las luces festivas omitieron algo
Say which light or area is to have the effect.: Di en qué luz o área quieres el efecto.
I know no Pixel Chain light that is called {name} or is in a place of that name.: No conozco ninguna luz de Pixel Chain que se llame {name} o esté en un lugar con ese nombre.
“{name}” exists. Choose another name, or ask whether to replace it.: «{name}» ya existe. Elige otro nombre, o pregunta si hay que reemplazarlo.
“{name}” exists, and only a user who is logged in may replace it. Choose another name.: «{name}» ya existe, y solo puede reemplazarlo un usuario con sesión iniciada. Elige otro nombre.
The formula reads {entity}, which isn't exposed to this assistant.: La fórmula lee {entity}, que no está expuesta a este asistente.
More than one light is called {name}.: Hay más de una luz llamada {name}.
'{name} is unavailable.': '{name} no está disponible.'
UDP port {port} can't be opened ({reason}). Stop the program that has it, or choose another port: No se puede abrir el puerto UDP {port} ({reason}). Detén el programa que lo usa, o elige otro puerto
'{field}: "{value}" is not the IP address of a device, such as 192.168.1.20': '{field}: «{value}» no es la dirección IP de un dispositivo, como 192.168.1.20'
'{field}: the protocol {protocol} has no such setting': '{field}: el protocolo {protocol} no tiene ese ajuste'
'{field}: "{value}" is not a segment or a group of this bridge': '{field}: «{value}» no es un segmento ni un grupo de este puente'
'{field}: the comma in “{value}” could mark decimals or thousands. Write it with a point, or without the comma.': '{field}: la coma de «{value}» podría indicar decimales o miles. Usa un punto, o quita la coma.'
'{field} is missing or empty.': '{field}: falta el valor o está vacío.'
'{field} must be three shares from 0 to 1, for red, green and blue, such as 1, 0.8, 0.7, and not all 0. “{value}” is not.': '{field} debe tener tres proporciones de 0 a 1, para rojo, verde y azul, como 1, 0.8, 0.7, y no todas 0. «{value}» no sirve.'
'{field} must be true or false, not “{value}”.': '{field} debe ser true o false, no «{value}».'
'{field} must be a number, not “{value}”.': '{field} debe ser un número, no «{value}».'
'{field} must be text, not {value}. In YAML, put a name such as On or No in quotes.': '{field} debe ser un texto, no {value}. En YAML, pon entre comillas un nombre como On o No.'
'{field} must be a whole number, not {value}.': '{field} debe ser un número entero, no {value}.'
'{field} must be from {low} to {high}, not {value}.': '{field} debe estar entre {low} y {high}, no {value}.'
'{field} can''t be “{value}”. The choices are: {choices}.': '{field} no puede ser «{value}». Las opciones son: {choices}.'
? '{field} can''t be “{value}”. Use r, g and b once each, such as grb, with w for a white LED and c for a second, cold one; wcx for tunable white, where x is an unused byte; or www or tied for a single-colour strip.'
: '{field} no puede ser «{value}». Usa r, g y b una vez cada una, como grb, con w para un LED blanco y c para un segundo, frío; wcx para blanco ajustable, donde x es un byte sin usar; o www o tied para una tira de un solo color.'
'{field} must be the entity id of a switch or a toggle helper that exists, and “{value}” is not.': '{field} debe ser el ID de entidad de un interruptor o de un ayudante de tipo «Alternar» que exista, y «{value}» no lo es.'
'{field}: the gaps of a segment can add up to at most {limit} pixels.': '{field}: los huecos de un segmento pueden sumar {limit} píxeles como máximo.'
'{field}: there is no chain on output {output}.': '{field}: no hay ninguna cadena en la salida {output}.'
This bridge has no chain yet, so it has no pixels. Add a chain first.: Este puente aún no tiene cadenas, así que no tiene píxeles. Añade primero una cadena.
'{field}: this bridge has several chains, so begin with the output and a slash, as in 2/1-30.': '{field}: este puente tiene varias cadenas, así que empieza por la salida y una barra, como en 2/1-30.'
'{field}: “{value}” has a pixel 0, but pixels count from 1. The first 60 are 1-60.': '{field}: «{value}» tiene un píxel 0, pero los píxeles se cuentan desde 1. Los primeros 60 son 1-60.'
'{field} count within the light, so “{value}” can name no output and no gap.': '{field}: se cuenta dentro de la luz, así que «{value}» no puede indicar salidas ni huecos.'
'{field}: there is no pixel {pixel}. The target has {count} pixels, counted from 1.': '{field}: no existe el píxel {pixel}. El objetivo tiene {count} píxeles, contados desde 1.'
'{field}: the same pixels are listed twice ({value}).': '{field}: los mismos píxeles aparecen dos veces ({value}).'
'{field}: can''t read “{value}”. Write pixels as in 1-30, 45, gap 12, 90-61, and pixels on output 2 as in 2/1-30.': '{field}: no se puede leer «{value}». Escribe los píxeles como 1-30, 45, gap 12, 90-61, y los de la salida 2 como 2/1-30.'
? The layout has no chains key. It replaces the whole layout of the bridge, so start from the answer of the Get layout action.
: La distribución no tiene la clave chains. Reemplaza toda la distribución del puente, así que parte de la respuesta de la acción «Obtener distribución».
Two {field} have the id {id}. Leave the id out of a new item.: Dos elementos de {field} tienen el ID {id}. No pongas ID a un elemento nuevo.
Did you mean {nearest}?: ¿Quisiste decir {nearest}?
'{field}: unknown key “{key}”. Did you mean {nearest}?': '{field}: clave «{key}» desconocida. ¿Quisiste decir {nearest}?'
'{field}: nothing is called “{value}”. Did you mean {nearest}?': '{field}: nada se llama «{value}». ¿Quisiste decir {nearest}?'
'{field}: between braces a comma ends the value, which leaves “{key}” on its own. Put the whole value in quotes.': '{field}: entre llaves, una coma termina el valor, y «{key}» queda suelto. Pon todo el valor entre comillas.'
This layout is of version {version}, and this release of Pixel Chain reads version {supported}. Update Pixel Chain.: Esta distribución es de la versión {version}, y esta versión de Pixel Chain lee la versión {supported}. Actualiza Pixel Chain.
A layout is YAML or JSON with the keys chains and segments. “{value}” is not.: Una distribución es YAML o JSON con las claves chains y segments. «{value}» no lo es.
'{field} must be a list, not “{value}”.': '{field} debe ser una lista, no «{value}».'
'{field} must be keys with values, not “{value}”.': '{field} debe contener claves con valores, no «{value}».'
The key “{key}” is given twice in one place.: La clave «{key}» aparece dos veces en el mismo lugar.
The text holds several YAML documents. Give the layout of one bridge.: El texto contiene varios documentos YAML. Indica la distribución de un solo puente.
'{field} must be a light''s entity id, such as light.desk, not “{value}”.': '{field} debe ser el ID de entidad de una luz, como light.escritorio, no «{value}».'
The text is nested too deeply, or holds too many lines or values (with its aliases written out), to be a layout.: El texto tiene demasiados niveles, líneas o valores (con sus alias expandidos) para ser una distribución.
'{field} can have at most {limit} characters.': '{field} puede tener {limit} caracteres como máximo.'
'The text is not valid YAML. Line {line}: {problem}.': 'El texto no es YAML válido. Línea {line}: {problem}.'
'{field}: {count} are too many. The limit is {limit}.': '{field}: {count} es demasiado. El límite es {limit}.'
'{field}: unknown key “{key}”. The keys are: {choices}.': '{field}: clave «{key}» desconocida. Las claves son: {choices}.'
? '{field}: “{value}” is no segment. Give the name of a segment in this layout, or the entity id of a segment on another bridge.'
: '{field}: «{value}» no es un segmento. Indica el nombre de un segmento de esta distribución, o el ID de entidad de un segmento de otro puente.'
'{field}: there is no supply called “{value}” in this layout.': '{field}: no hay ninguna fuente llamada «{value}» en esta distribución.'
'{item}: the outputs of a {chip} can''t be tied together. For a single-colour strip, use the order www.': '{item}: las salidas de un {chip} no se pueden unir. Para una tira de un solo color, usa el orden www.'
Two {field} of this bridge would be called {duplicate}. Give each its own name.: Dos elementos de {field} de este puente se llamarían {duplicate}. Pon a cada uno su propio nombre.
The group {item} needs at least one segment.: El grupo {item} necesita al menos un segmento.
Another bridge has a group called {item} with some of the same segments. Give this one another name.: Otro puente tiene un grupo llamado {item} con algunos de los mismos segmentos. Ponle otro nombre a este.
'A group can''t be called {item}: the @ is what parts an effect from its group, as in Comet @ Office.': 'Un grupo no puede llamarse {item}: la @ separa un efecto de su grupo, como en Cometa @ Oficina.'
The group {item} lists a segment twice.: El grupo {item} incluye un segmento dos veces.
'{item}: the order {order} doesn''t suit the chain {chain}, whose pixels have {count} channels.': '{item}: el orden {order} no sirve para la cadena {chain}, cuyos píxeles tienen {count} canales.'
'{item}: a {chip} has four channels, so its order needs a w, as in grbw. {order} has three.': '{item}: un {chip} tiene cuatro canales, así que su orden necesita una w, como en grbw. {order} tiene tres.'
The chains {other} and {chain} can't both be on output {output}.: Las cadenas {other} y {chain} no pueden estar ambas en la salida {output}.
'{item} and {other} would share pixels {pixels} of {chain}. A pixel can belong to one segment only.': '{item} y {other} compartirían los píxeles {pixels} de {chain}. Un píxel solo puede pertenecer a un segmento.'
'{item} runs to pixel {pixel}, but the chain {chain} has {count} pixels.': '{item} llega hasta el píxel {pixel}, pero la cadena {chain} tiene {count} píxeles.'
A chain either takes these segments or is split into new ones. Clear this field, or set Segments to 1.: Una cadena recibe estos segmentos o se divide en otros nuevos, no ambas cosas. Vacía este campo, o pon Segmentos en 1.
'{pixels} pixels can''t be split into {count} segments.': No se pueden dividir {pixels} píxeles en {count} segmentos.
'{item}: T0H ({t0h} ns) must be shorter than T1H ({t1h} ns), and that shorter than the period ({period} ns).': '{item}: T0H ({t0h} ns) debe ser menor que T1H ({t1h} ns), y este menor que el periodo ({period} ns).'
? '{item}: a {figure} of {value} ns is outside what a {chip} reads ({window} ns). To send it all the same, choose the chip custom.'
: '{item}: un {figure} de {value} ns queda fuera de lo que lee un {chip} ({window} ns). Para enviarlo igualmente, elige el chip custom («Tiempos personalizados»).'
The chains need {count} bytes in all, and this bridge has room for {limit}. A pixel takes 3 bytes, or 4 with white.: Las cadenas necesitan {count} bytes en total, y en este puente caben {limit}. Un píxel ocupa 3 bytes, o 4 con blanco.
The bridge isn't connected, so it can't be asked whether it can drive {item}. Connect it and try again.: El puente no está conectado, así que no se le puede preguntar si puede controlar {item}. Conéctalo y vuelve a intentarlo.
'{item} isn''t loaded. Enable or reload it, and try again.': '{item} no está cargado. Habilítalo o recárgalo, y vuelve a intentarlo.'
'{item} has {count} pixels, but output {output} of this bridge drives at most {limit} of its kind.': '{item} tiene {count} píxeles, pero la salida {output} de este puente controla como máximo {limit} de ese tipo.'
? '{item} has {count} pixels, but the node''s YAML allows {limit} on output {output}. In that YAML, under pixel_chain and outputs, change item {output} to “max_pixels: {count}”, and install the node again.'
: '{item} tiene {count} píxeles, pero el YAML del dispositivo permite {limit} en la salida {output}. En ese YAML, bajo pixel_chain y outputs, cambia el elemento {output} a «max_pixels: {count}» y reinstala el dispositivo.'
'{item} is on output {output}, which this bridge doesn''t have. Its outputs are: {outputs}.': '{item} está en la salida {output}, que este puente no tiene. Sus salidas son: {outputs}.'
'{item}: this bridge can''t make that timing on output {output}, nor one near it.': '{item}: este puente no puede generar esos tiempos en la salida {output}, ni otros parecidos.'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} of {value} ns is outside what a {chip} reads ({window} ns). In that YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: '{item}: el YAML del dispositivo fija los tiempos de la salida {output}, y su {figure} de {value} ns queda fuera de lo que lee un {chip} ({window} ns). En ese YAML, bajo pixel_chain y outputs, cambia el elemento {output} a «chip: {chip_id}» y reinstala el dispositivo.'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} is {value} ns, not {window} ns. Leave the timing out here; or, in that YAML, under pixel_chain and outputs, give item {output} the line “{line}”, and install the node again.'
: '{item}: el YAML del dispositivo fija los tiempos de la salida {output}, y su {figure} es de {value} ns, no de {window} ns. No indiques tiempos aquí; o, en ese YAML, bajo pixel_chain y outputs, añade la línea «{line}» al elemento {output} y reinstala el dispositivo.'
? '{item}: this bridge can''t make that timing. On output {output} its {figure} would be {value} ns, and the chips ({chip}) need {window} ns.'
: '{item}: este puente no puede generar esos tiempos. En la salida {output}, su {figure} sería de {value} ns, y los chips ({chip}) necesitan {window} ns.'
'{item}: this board''s protocol has no white channel. Choose an order of three letters, or reach the board over DDP.': '{item}: el protocolo de esta placa no tiene canal blanco. Elige un orden de tres letras, o conecta con la placa por DDP.'
The library holds at most {limit} items of this kind. Delete one first.: La biblioteca admite como máximo {limit} elementos de este tipo. Elimina uno primero.
“{name}” is listed twice.: «{name}» aparece dos veces.
Nothing of this kind has been saved as “{name}”.{suggestion}: No hay ningún elemento de este tipo guardado como «{name}».{suggestion}
That has been brought back already, or is more than 30 days old.: Ese elemento ya se recuperó, o tiene más de 30 días.
Somebody else has changed or deleted “{name}” since you opened it.: Otra persona modificó o eliminó «{name}» desde que lo abriste.
'“{name}” can''t be deleted, because these presets, playlists or scenes use it: {users}. Change or delete them first.': 'No se puede eliminar «{name}», porque se usa en estos preajustes, listas o escenas: {users}. Modifícalos o elimínalos primero.'
“{name}” can't be deleted, because a scene, a preset or a playlist uses it. An admin is told which.: No se puede eliminar «{name}», porque se usa en una escena, un preajuste o una lista. Un administrador puede ver dónde.
? The layout has just the name of “{name}”, which was too large for it, and this home doesn't have it. Restore a backup, or take it out of the layout.
: La distribución solo nombra «{name}», un elemento demasiado grande para incluirlo y que esta casa no tiene. Restaura una copia de seguridad, o quítalo de la distribución.
? All images together can have {millions} million pixels in their frames, and take {megabytes} MB. Delete a long or a large one first.
: Entre todas, las imágenes pueden tener {millions} millones de píxeles en sus fotogramas y ocupar {megabytes} MB. Elimina primero una larga o grande.
“{name}” can't be the new name, because “{other}” exists. Rename or delete that first.: «{name}» no puede ser el nuevo nombre, porque existe «{other}». Renombra o elimina primero ese elemento.
“{name}” can have {limit} former names at most.: «{name}» puede tener {limit} nombres anteriores como máximo.
Give either {first} or {second}, not both.: Indica {first} o {second}, pero no ambos.
'{action} needs a target: a light, or a device, area, floor or label that has one.': '{action} necesita un objetivo: una luz, o un dispositivo, área, planta o etiqueta que tenga una.'
'{field} can''t be “{value}”. It takes what it does in a light''s turn-on action.': '{field} no puede ser «{value}». Admite lo mismo que en la acción de encender una luz.'
There is no group named “{group}”, nor any other. Leave out the @ and what follows it.: No hay ningún grupo llamado «{group}», ni ningún otro. Quita la @ y lo que le sigue.
'{light} is not part of the group {group}, so it can''t run that group''s effect.': '{light} no forma parte del grupo {group}, así que no puede ejecutar su efecto.'
There is no group named “{group}”.{suggestion}: No hay ningún grupo llamado «{group}».{suggestion}
An overlay takes from 1 to {limit} colours.: Una superposición admite de 1 a {limit} colores.
There are {colours} colours, but only {pixels} pixels to put them on.: Hay {colours} colores, pero solo {pixels} píxeles donde ponerlos.
An overlay takes {first} or {second}, not both.: Una superposición admite {first} o {second}, pero no ambos.
? A bar needs a Level, or a Sensor to follow. For an overlay that is no bar, leave out Minimum, Maximum and the other fields of “Show a level”.
: Una barra necesita un Nivel o un Sensor que seguir. Para una superposición sin barra, omite Mínimo, Máximo y los demás campos de «Mostrar un nivel».
A bar's Minimum and Maximum must differ.: El Mínimo y el Máximo de una barra deben ser distintos.
'{field}: “{sensor}” is not an entity id, such as sensor.tank_level.': '{field}: «{sensor}» no es un ID de entidad, como sensor.nivel_tanque.'
There are already {limit} overlays, which is the most that can show at once. Clear some first.: Ya hay {limit} superposiciones, el máximo que se puede mostrar a la vez. Quita algunas primero.
A light can have {limit} overlays at once. Clear one first, or use the name of one to replace it.: Una luz puede tener {limit} superposiciones a la vez. Quita una primero, o usa su nombre para reemplazarla.
? '“{name}” can''t be a preset''s name: it needs a letter or a digit, must hold no @ or =, and must not look like an effect with settings.'
: 'Un preajuste no puede llamarse «{name}»: necesita una letra o una cifra, no puede llevar @ ni =, y no debe parecer un efecto con ajustes.'
“{name}” is already the name of an effect. Choose another for the preset.: «{name}» ya es el nombre de un efecto. Elige otro para el preajuste.
A sweep can't flash. Use the light's own turn-on action for that.: Un barrido no puede destellar. Para eso, usa la acción de encender de la propia luz.
There is no port {device}. Check that the board is plugged in, with a cable that carries data.: No existe el puerto {device}. Comprueba que la placa esté conectada con un cable de datos.
Another program or integration is using {device}.: Otro programa u otra integración está usando {device}.
? Home Assistant is not allowed to open {device}. Add its user to the port's group (usually dialout), or pass the device to its container.
: Home Assistant no tiene permiso para abrir {device}. Añade su usuario al grupo del puerto (normalmente dialout), o pasa el dispositivo a su contenedor.
'{device} is neither a serial port nor an address that Pixel Chain knows: {reason}': '{device} no es un puerto serie ni una dirección que Pixel Chain conozca: {reason}'
'Could not reach {device}: {reason}': 'No se pudo conectar con {device}: {reason}'
'{device} is encrypted, and needs the key that stands under api in its YAML.': '{device} está cifrado y necesita la clave que figura bajo api en su YAML.'
'{device} is not encrypted, so leave the key out.': '{device} no está cifrado, así que omite la clave.'
'{device} refused the encryption key or password.': '{device} rechazó la clave de cifrado o la contraseña.'
? The device on {device} does not answer as a Pixel Chain bridge. Check that it is the right port, and that the board has the Pixel Chain firmware.
: El dispositivo en {device} no responde como un puente Pixel Chain. Comprueba que sea el puerto correcto y que la placa tenga el firmware de Pixel Chain.
The board on {device} is the bridge {found}, not {expected}. If it replaces the old board, choose Reconfigure.: La placa en {device} es el puente {found}, no {expected}. Si reemplaza a la anterior, elige Reconfigurar.
? The bridge on {device} speaks version {version} of the protocol, and this release speaks version {supported}. Update the older of the firmware and the integration.
: 'El puente en {device} usa la versión {version} del protocolo, y esta versión de Pixel Chain usa la versión {supported}. Actualiza el más antiguo de los dos: el firmware o la integración.'
The bridge on {device} is not connected.: El puente en {device} no está conectado.
The bridge on {device} has stopped answering.: El puente en {device} dejó de responder.
The bridge on {device} has restarted.: El puente en {device} se reinició.
What arrives from {device} makes no sense. Check the cable, and that no other program uses the port.: Lo que llega de {device} no tiene sentido. Revisa el cable y que ningún otro programa use el puerto.
The board on {device} has no output {output}.: La placa en {device} no tiene salida {output}.
Output {output} of the board on {device} has room for at most {pixels} pixels.: La salida {output} de la placa en {device} admite {pixels} píxeles como máximo.
Output {output} of the bridge on {device} cannot make this timing.: La salida {output} del puente en {device} no puede generar estos tiempos.
The protocol of {device} has no white channel. Choose a channel order of three letters, or reach the board over DDP.: El protocolo de {device} no tiene canal blanco. Elige un orden de canales de tres letras, o conecta con la placa por DDP.
'{value} is not a baud rate. Give a whole number from 9600 to 12000000, such as 115200.': '{value} no es una velocidad en baudios. Indica un número entero de 9600 a 12000000, como 115200.'
? '{device} is not the address of one board. Give its host name or IP address, and a port number only if it is not the usual one.'
: '{device} no es la dirección de una sola placa. Indica su nombre de host o su dirección IP, y un número de puerto solo si no es el habitual.'
The bridge on {device} has no room for so many pixels on output {output}, beside those of its other outputs.: El puente en {device} no tiene espacio para tantos píxeles en la salida {output}, además de los de sus otras salidas.
'{field}: “{value}” is neither an upload nor in one of Home Assistant''s media folders.': '{field}: «{value}» no es un archivo subido ni está en una carpeta de medios de Home Assistant.'
'{field}: the file “{value}” is missing or can''t be read.': '{field}: el archivo «{value}» falta o no se puede leer.'
'{field}: the file is larger than {limit} kB.': '{field}: el archivo supera los {limit} kB.'
A painting has 1 to {most} pixels, not {count}.: Un dibujo tiene de 1 a {most} píxeles, no {count}.
A painting's pixels are damaged. Give “colors” instead.: Los píxeles de un dibujo están dañados. Indica «colors» en su lugar.
'{count} colours don''t fill whole rows of {columns}.': '{count} colores no llenan filas completas de {columns}.'
All paintings together can have {limit} pixels. Delete one first.: Entre todos, los dibujos pueden tener {limit} píxeles. Elimina uno primero.
A palette has 1 to {most} colours, not {count}.: Una paleta tiene de 1 a {most} colores, no {count}.
? “{name}” can't be a palette's name, because it must stand in an effect's text. Leave out brackets, commas, quotes, @, =, colons and semicolons, and names of settings such as “reverse”.
: Una paleta no puede llamarse «{name}», porque su nombre debe ir en el texto de un efecto. Evita paréntesis, comas, comillas, @, =, dos puntos, punto y coma, y nombres de ajustes como «reverse».
“{name}” is already the name of a palette. Choose another.: «{name}» ya es el nombre de una paleta. Elige otro.
“{value}” is not a position. Give a number from 0 to 1, or a percentage such as 80%.: «{value}» no es una posición. Indica un número de 0 a 1, o un porcentaje como 80 %.
Give one position for each colour, or none. The number of colours is {colours}, and of positions {positions}.: 'Indica una posición por color, o ninguna. Colores: {colours}; posiciones: {positions}.'
The positions “{value}” are out of order. Each must be at least as large as the one before it.: Las posiciones «{value}» están desordenadas. Cada una debe ser igual o mayor que la anterior.
A playlist that repeats never ends. Turn Repeat off, or give it no end.: Una lista que se repite nunca termina. Desactiva Repetir, o no le pongas final.
Choose either the previous effect or a random one, not both.: Elige el efecto anterior o uno aleatorio, pero no ambos.
“{name}” is a playlist, and takes no settings. Give them to its steps.: «{name}» es una lista y no admite ajustes. Ponlos en sus pasos.
'The playlist “{name}” would hold itself: {circle}.': 'La lista «{name}» se contendría a sí misma: {circle}.'
Step {number} names no effect. Give an effect, a preset, a playlist or a colour, as text.: El paso {number} no indica ningún efecto. Escribe un efecto, un preajuste, una lista o un color, como texto.
A playlist has 1 to {most} steps, not {count}.: Una lista tiene de 1 a {most} pasos, no {count}.
In “{name}”, playlists would lie too deep within one another. There can be {most} levels at most.: En «{name}» habría demasiadas listas unas dentro de otras. El máximo es de {most} niveles.
All playlists together can have {limit} steps at most. Shorten or delete one first.: Entre todas, las listas pueden tener {limit} pasos como máximo. Acorta o elimina una primero.
“{name}” is a playlist, which a preset can't hold. Use the playlist's own name, or a scene.: «{name}» es una lista, y un preajuste no puede contenerla. Usa el nombre de la lista, o una escena.
Only a group can have an effect run across it, and “{name}” is a segment.: Un efecto solo puede extenderse por un grupo, y «{name}» es un segmento.
'{field}: “{value}” is not a list of {count} numbers from 0 to 255.': '{field}: «{value}» no es una lista de {count} números de 0 a 255.'
“{value}” is not the id of a scene. Leave the id out, and the scene gets one.: «{value}» no es el ID de una escena. Omite el ID y la escena recibirá uno.
A scene lists the light “{name}” twice.: Una escena incluye dos veces la luz «{name}».
A scene lists “{name}”, which is not the entity id of a segment or a group.{suggestion}: Una escena incluye «{name}», que no es el ID de entidad de un segmento ni de un grupo.{suggestion}
“{name}” can't be a scene's name. Use at least one letter or digit.: Una escena no puede llamarse «{name}». Usa al menos una letra o una cifra.
All scenes together can hold {limit} lights at most. Delete a scene first.: Entre todas, las escenas pueden incluir {limit} luces como máximo. Elimina una escena primero.
The target holds no light of Pixel Chain, so there is nothing to save.: El objetivo no incluye ninguna luz de Pixel Chain, así que no hay nada que guardar.
“{name}” is not a light of Pixel Chain. To combine makes, let a script turn on this scene and one of Home Assistant's.: «{name}» no es una luz de Pixel Chain. Para combinar marcas, haz que un script active esta escena y una de Home Assistant.
“{item}” has {count} pixels, but its matrix of {size} needs {needed}. Change its pixels or its shape.: «{item}» tiene {count} píxeles, pero su matriz de {size} necesita {needed}. Cambia sus píxeles o su forma.
Only pixels that this bridge has can be lit. Go on without lighting them, or save the segment first.: Solo se pueden encender píxeles de este puente. Continúa sin encenderlos, o guarda primero el segmento.
'{field}: a matrix of {size} can''t be divided into {panels} equal panels.': '{field}: una matriz de {size} no se puede dividir en {panels} paneles iguales.'
'{field}: “{value}” is not a width and a height, such as 32x8.': '{field}: «{value}» no es un ancho y un alto, como 32x8.'
'{field}: “{value}” is not a shape. Give line, ring, a matrix such as 32x8, a tree with its turns, or a map.': '{field}: «{value}» no es una forma. Indica line, ring, una matriz como 32x8, tree con sus vueltas, o un mapa.'
Line {line} of the map can't be read at “{value}”.: La línea {line} del mapa no se puede leer en «{value}».
Point {number} of the map, “{value}”, is not two or three numbers.: El punto {number} del mapa, «{value}», no consta de dos o tres números.
“{item}” has {count} pixels, but the map “{name}” has {points}.: «{item}» tiene {count} píxeles, pero el mapa «{name}» tiene {points}.
The map has a DOCTYPE, which is not read. Export the model from xLights again.: El mapa tiene un DOCTYPE, que no se lee. Vuelve a exportar el modelo desde xLights.
A map needs at least two LEDs in different places.: Un mapa necesita al menos dos LED en lugares distintos.
“{name}” can't be deleted, because it is the shape of {users}.: No se puede eliminar «{name}», porque es la forma de {users}.
This map is a JavaScript function, which is never run. Give the list of points that it makes.: Este mapa es una función de JavaScript, que nunca se ejecuta. Indica la lista de puntos que genera.
Give just one of Text, File and Videos.: 'Indica solo uno: Texto, Archivo o Videos.'
? This file holds no custom model. In xLights, export the model as a custom one, or give the segment a matrix or a ring as its shape.
: Este archivo no contiene un modelo personalizado. En xLights, expórtalo como modelo «custom», o dale al segmento forma de matriz o de anillo.
The map has {count} LEDs or more, and the most is {limit}.: El mapa tiene {count} LED o más, y el máximo es {limit}.
There is no map “{name}”.{suggestion}: No existe el mapa «{name}».{suggestion}
? This is not a map that can be read. Give WLED's ledmap.json or cfg.json, an xLights model, a Pixelblaze list, a MariMapper table, or a line of x, y and z for each LED.
: Este mapa no se puede leer. Usa el ledmap.json o el cfg.json de WLED, un modelo de xLights, una lista de Pixelblaze, una tabla de MariMapper, o una línea x, y, z por cada LED.
? An image in this document is damaged. It needs the width, height, durations_ms and pixels that a backup gives it. To add a file, use the action Save image.
: Una imagen de este documento está dañada. Necesita los campos width, height, durations_ms y pixels que le da una copia de seguridad. Para añadir un archivo, usa la acción «Guardar imagen».
? Data is not Base64. Give a PNG or a GIF as Base64, with any “=” at its end and no “data:” before it, or choose a file under Media.
: El campo Datos no es Base64. Indica un PNG o un GIF en Base64, con los «=» que lleve al final y sin «data:» delante, o elige un archivo en Medios.
“{name}” can't be an image's name. Use letters or digits.: Una imagen no puede llamarse «{name}». Usa letras o cifras.
Give either Media or Data, but not both.: Indica Medios o Datos, pero no ambos.
The image has {width} × {height} pixels, and a side can have {most} at most. Make it smaller.: La imagen tiene {width} × {height} píxeles, y un lado puede tener {most} como máximo. Redúcela.
The animation has {count} frames, and at {width} × {height} pixels it can have {most} at most. Make it shorter or smaller.: La animación tiene {count} fotogramas, y con {width} × {height} píxeles puede tener {most} como máximo. Acórtala o redúcela.
There is no image “{name}”.{suggestion}: No existe la imagen «{name}».{suggestion}
The file is not a PNG or a GIF, or it is damaged.: El archivo no es un PNG ni un GIF, o está dañado.
“{value}” is not an entity's id, such as sensor.outside.: «{value}» no es un ID de entidad, como sensor.exterior.
A sign's text can have {most} characters at most.: El texto de un letrero puede tener {most} caracteres como máximo.
'{field}: "{value}" is not the address of a server, such as 192.168.1.20 or ws://music.local:8927/sendspin': '{field}: «{value}» no es la dirección de un servidor, como 192.168.1.20 o ws://music.local:8927/sendspin'
'{requirement} could not be installed. Check that Home Assistant can reach the internet, and see its log': No se pudo instalar {requirement}. Comprueba que Home Assistant tenga acceso a internet y revisa su registro
The server did not let the input in. Submit to try again: El servidor no admitió la entrada. Presiona Enviar para reintentarlo
No Sendspin server answers at {url}, or it is too old. Check the address, and update Music Assistant: Ningún servidor Sendspin responde en {url}, o es demasiado antiguo. Revisa la dirección y actualiza Music Assistant
There is no sound input named "{name}".{suggestion}: No hay ninguna entrada de sonido llamada «{name}».{suggestion}
“{item}” has {count} pixels, so pixel {pixel} can't be its centre. Count from the light's own first pixel.: «{item}» tiene {count} píxeles, así que el píxel {pixel} no puede ser su centro. Cuenta desde el primer píxel de la luz.
“{chain}” has {count} pixels, so there is no pixel {pixel}.: «{chain}» tiene {count} píxeles, así que no existe el píxel {pixel}.
“{chain}” would have {count} pixels. A chain has from 1 to {limit}.: «{chain}» tendría {count} píxeles. Una cadena tiene de 1 a {limit}.
Pixel Chain bridge: Puente Pixel Chain
LED strip: Tira LED
'{name} supply': Fuente de {name}
'{effect} isn''t running on {name}.': El efecto {effect} no está activo en {name}.
'{name} is running no effect that can be changed in that way.': '{name} no tiene ningún efecto activo que se pueda cambiar así.'
Done.: Listo.
You are not allowed to do that.: No tienes permiso para hacer eso.
'{field}: a fallback has one colour and one brightness. Leave the other out.': '{field}: un aspecto de reserva tiene un solo color y un solo brillo. Quita el otro.'
? What the bridge is to show without Home Assistant takes {size} bytes, and it has room for {room}. Give fewer segments a button or a power-on setting, or make them of fewer separate pieces.
: Lo que el puente debe mostrar sin Home Assistant ocupa {size} bytes, y caben {room}. Asigna un botón o un ajuste de encendido a menos segmentos, o reduce el número de tramos que los forman.
'{item} needs a bridge with Pixel Chain''s own firmware. This board has other firmware.': '{item} necesita un puente con el firmware de Pixel Chain. Esta placa tiene otro.'
'{item} needs newer firmware than the bridge''s {firmware}. Update the bridge.': '{item} necesita un firmware posterior al {firmware} del puente. Actualiza el puente.'
No pin has changed. Check the wiring, or choose the pin from the list.: Ningún pin cambió. Revisa el cableado, o elige el pin de la lista.
? '{item} is on pin {pin}, but the bridge has {count} pins for buttons. On ESPHome, they are listed under buttons in its YAML.'
: '{item} está en el pin {pin}, pero el puente tiene {count} pines para botones. En ESPHome figuran bajo buttons en su YAML.'
'{item} can''t be on pin {pin}, since {other} is.': '{item} no puede estar en el pin {pin}, porque ya lo usa {other}.'
'{item} powers the bridge, so choose the switch in front of it.': '{item} alimenta el puente, así que elige el interruptor que la controla.'
'{item}: “Sliders for the white LEDs” needs red, green, blue and a white LED, and the order {order} doesn''t have them all.': '{item}: «Deslizadores para los LED blancos» necesita LED rojo, verde, azul y blanco, y el orden {order} no los tiene todos.'
'{item}: the order {order} doesn''t fit a {chip}, which has {count} channels, as in {usual}.': '{item}: el orden {order} no sirve para un {chip}, que tiene {count} canales, como en {usual}.'
'{item}: the order {order} has one white LED, so give one temperature, such as 3000.': '{item}: el orden {order} tiene un LED blanco, así que indica una temperatura, como 3000.'
'{item}: the order {order} has two white LEDs, so give two temperatures, such as 2700, 6500.': '{item}: el orden {order} tiene dos LED blancos, así que indica dos temperaturas, como 2700, 6500.'
'{field}: the warm white comes first, and has the lower temperature. {first} K is not lower than {second} K.': '{field}: el blanco cálido va primero y tiene la temperatura más baja. {first} K no es menor que {second} K.'
? '{item}: the channel order {order} has no white LED. Leave the temperature empty, or choose a chip or an order that has white.'
: '{item}: el orden de canales {order} no tiene LED blanco. Deja vacía la temperatura, o elige un chip o un orden con blanco.'
? '{item} has {count} bytes a pixel, which the bridge''s firmware {firmware} can''t send. Update the firmware to 1.1.0 or later.'
: '{item} tiene {count} bytes por píxel, que el firmware {firmware} del puente no puede enviar. Actualízalo a 1.1.0 o posterior.'
'{item} has {count} bytes a pixel, which this board''s protocol can''t carry. Use a Pico or an ESPHome bridge.': '{item} tiene {count} bytes por píxel, que el protocolo de esta placa no puede transmitir. Usa un puente Pico o ESPHome.'
? A chain has five or six bytes a pixel, which the firmware {firmware} on {device} can't send. Update the firmware to 1.1.0 or later.
: Una cadena tiene cinco o seis bytes por píxel, que el firmware {firmware} en {device} no puede enviar. Actualízalo a 1.1.0 o posterior.
A chain has five or six bytes a pixel, which the protocol of {device} can't carry. Use a Pico or an ESPHome bridge.: Una cadena tiene cinco o seis bytes por píxel, que el protocolo de {device} no puede transmitir. Usa un puente Pico o ESPHome.
“{value}” is no address. Give the one at which you open WLED, such as 192.168.1.50.: «{value}» no es una dirección. Indica la que usas para abrir WLED, como 192.168.1.50.
Nothing answers at {address}. Check that the board is on, and that its page opens in a browser.: Nada responde en {address}. Comprueba que la placa esté encendida y que su página se abra en un navegador.
The board at {address} broke off while sending a file. Try again, or upload its backup files.: La placa en {address} interrumpió el envío de un archivo. Vuelve a intentarlo, o sube sus archivos de copia de seguridad.
The board at {address} wants its PIN. Type it on WLED's settings page and try again, or upload its backup files.: La placa en {address} pide su PIN. Escríbelo en la página de ajustes de WLED y vuelve a intentarlo, o sube sus archivos de copia de seguridad.
The board at {address} answered {status} when asked for {file}. Try again, or upload its backup files.: La placa en {address} respondió {status} al pedirle {file}. Vuelve a intentarlo, o sube sus archivos de copia de seguridad.
The board at {address} didn't send its files within {seconds} seconds. Try again, or upload its backup files.: La placa en {address} no envió sus archivos en {seconds} segundos. Vuelve a intentarlo, o sube sus archivos de copia de seguridad.
'{item} isn''t connected, so its outputs are not known. Plug it in, and try again.': '{item} no está conectado, así que no se conocen sus salidas. Conéctalo y vuelve a intentarlo.'
'No bridge drives this board''s LEDs ({chips}). Keep WLED on it: start again, and choose the WLED board as it is.': 'Ningún puente controla los LED de esta placa ({chips}). Conserva WLED en ella: empieza de nuevo y elige «La placa WLED, tal como está».'
'{file} is cut off before its end. Download it from the board again.': '{file} está incompleto. Vuelve a descargarlo de la placa.'
'{file} is larger than {limit} MB, which no file of a WLED board is.': '{file} supera los {limit} MB, y ningún archivo de una placa WLED es tan grande.'
'{file} is the same kind of file as another that you gave. Import one board at a time.': '{file} es del mismo tipo que otro archivo que proporcionaste. Importa una placa cada vez.'
'{file} is none of WLED''s files: cfg.json, presets.json, ledmap.json, 2d-gaps.json or a palette.': '{file} no es un archivo de WLED: cfg.json, presets.json, ledmap.json, 2d-gaps.json o una paleta.'
These files don't say which strips the board has. That is in cfg.json, as a board with LEDs set up writes it.: Estos archivos no dicen qué tiras tiene la placa. Eso está en el cfg.json de una placa con los LED configurados.
? These files don't say how many LEDs the board has. That is in cfg.json, as a board with LEDs set up writes it. Or give only the board's address.
: Estos archivos no dicen cuántos LED tiene la placa. Eso está en el cfg.json de una placa con los LED configurados. También puedes indicar solo la dirección de la placa.
This bridge has no output {output}.: Este puente no tiene salida {output}.
Something answers at {address}, but it isn't WLED.: Algo responde en {address}, pero no es WLED.
Give the board's address, or at least one of its files.: Indica la dirección de la placa, o al menos uno de sus archivos.
The panels in cfg.json can't be read, or have more than {limit} LEDs.: Los paneles de cfg.json no se pueden leer, o tienen más de {limit} LED.
Nothing is imported yet. The preview is different now, so read it once more.: Aún no se importó nada. La vista previa cambió, así que léela de nuevo.
'{reason}.': '{reason}.'
This is a file of WLED, not a layout. Use the action Import from WLED, or choose Add bridge and then From a WLED board.: Esto es un archivo de WLED, no una distribución. Usa la acción «Importar desde WLED», o elige «Añadir puente» y luego «Desde una placa WLED».
'Nothing changes: these files bring nothing new that can be imported.': 'Nada cambia: estos archivos no traen nada nuevo que importar.'
Added: Añadido
Only approximate: Solo aproximado
Left out: Omitido
Replaced: Reemplazado
For you to do: Lo que debes hacer
Here already: Ya existente
Bridge {names}: Puente {names}
Chain {names}: Cadena {names}
Group {names}: Grupo {names}
Light {names}: Luz {names}
Map {names}: Mapa {names}
Palette {names}: Paleta {names}
Playlist {names}: Lista {names}
Preset {names}: Preajuste {names}
Scene {names}: Escena {names}
Supply {names}: Fuente {names}
Chains {names}: Cadenas {names}
Groups {names}: Grupos {names}
Lights {names}: Luces {names}
Maps {names}: Mapas {names}
Palettes {names}: Paletas {names}
Playlists {names}: Listas {names}
Presets {names}: Preajustes {names}
Scenes {names}: Escenas {names}
Supplies {names}: Fuentes {names}
The WLED board itself, driven over DDP. It goes dark, and from then on shows what these lights do.: La propia placa WLED, controlada por DDP. Se apaga y, desde entonces, muestra lo que hacen estas luces.
Its frames are paced by its longest output, as for {count} pixels.: Su salida más larga marca el ritmo de los fotogramas, como para {count} píxeles.
Its frames are paced as for one strip.: Sus fotogramas llevan el ritmo de una sola tira.
It is taken to be the WLED board itself, which still orders the colours and applies its ledmap.: Se supone que es la propia placa WLED, que sigue ordenando los colores y aplicando su ledmap.
'{count} pixels of {chip} in the order {order}, on output {output}.': '{count} píxeles {chip} con el orden {order}, en la salida {output}.'
'{count} {order} pixels.': '{count} píxeles {order}.'
Made of {count} lights.: Formado por {count} luces.
Pixels {pixels}. It is hidden, since it is only a part of a group.: Píxeles {pixels}. Está oculta, porque solo es parte de un grupo.
It is taken to be the strip on GPIO {pin} of the WLED board. If it is another, choose a first output.: Se supone que es la tira del GPIO {pin} de la placa WLED. Si es otra, elige una primera salida.
An earlier import put it in scenes.yaml, where it stays as it is. To get it anew, delete it there first.: Una importación anterior la puso en scenes.yaml, donde queda como está. Para importarla de nuevo, elimínala primero de ahí.
Pixels {pixels}.: Píxeles {pixels}.
Becomes a group of {count} new lights, which keeps its entity id and its settings.: Pasa a ser un grupo de {count} luces nuevas, que conserva su ID de entidad y sus ajustes.
Pixels {pixels}, as a matrix.: Píxeles {pixels}, como matriz.
Limits the current to {amps} A.: Limita la corriente a {amps} A.
WLED has {count} pixels here, but your lights need more, so the chain isn't cut to that.: WLED tiene aquí {count} píxeles, pero tus luces necesitan más, así que la cadena no se acorta.
? Brightness keeps its number, but our scale is even to the eye. So 50 % gives a quarter of the light here, and half in WLED.
: El brillo conserva su valor, pero nuestra escala es uniforme a la vista. Así, el 50 % da aquí un cuarto de la luz, y en WLED la mitad.
It stays on its last step. The preset that ends it in WLED isn't imported, or can't follow shuffled steps.: Se queda en su último paso. El preajuste que la cierra en WLED no se importa, o no puede seguir a pasos aleatorios.
'It plays fewer rounds than in WLED: as many as fit in 100 steps, or one if it is shuffled.': 'Da menos vueltas que en WLED: las que quepan en 100 pasos, o una si es aleatoria.'
? The panels have {cells} places, but the outputs {count} LEDs. If the board has a file 2d-gaps.json, import that too, as the ledmap. Without it the picture is scrambled.
: Los paneles tienen {cells} posiciones, pero las salidas {count} LED. Si la placa tiene un archivo 2d-gaps.json, impórtalo también, como ledmap. Sin él, la imagen sale desordenada.
? One of its steps switches off, and WLED waits there until it is switched on. Here it ends there, or after one round if it is shuffled.
: Uno de sus pasos apaga la luz, y WLED espera ahí hasta que se enciende. Aquí termina en ese paso, o tras una vuelta si es aleatoria.
One of its steps is a playlist that never ends. WLED stays in that for ever, and ours for a day.: Uno de sus pasos es una lista sin fin. WLED se queda en ella para siempre, y Pixel Chain un día.
'This part of it is not imported: {keys}.': 'Esta parte no se importa: {keys}.'
Only the main segment's look is imported, since the segments have no lights of their own or are too many.: Solo se importa el aspecto del segmento principal, porque los segmentos no tienen luces propias o son demasiados.
A segment can't be made of whole lights, so the nearest lights show it.: Un segmento no se puede formar con luces enteras, así que lo muestran las más cercanas.
WLED dims one of its segments, which this effect can't show.: WLED atenúa uno de sus segmentos, algo que este efecto no puede mostrar.
Its effect is not shifted, flipped, turned or spread over the matrix as in WLED. It runs the light's own way.: Su efecto no se desplaza, voltea, gira ni extiende por la matriz como en WLED. Sigue el sentido de la luz.
In WLED, some of its pixels repeat those of an earlier output. Here they are in no light until you add one.: En WLED, algunos de sus píxeles repiten los de una salida anterior. Aquí no están en ninguna luz hasta que añadas una.
Its own transition time isn't imported. Give a transition when you choose it.: Su tiempo de transición no se importa. Indica una transición al elegirlo.
WLED calls it “{name}”, but that name is taken here, or has marks that aren't allowed.: En WLED se llama «{name}», pero ese nombre ya está en uso aquí, o tiene signos no permitidos.
Some of its segments are missing, since they lie beyond this bridge's pixels or the files don't say where they are.: Faltan algunos de sus segmentos, porque quedan fuera de los píxeles de este puente o los archivos no dicen dónde están.
Steps are skipped whose preset doesn't exist or isn't imported.: Se saltan los pasos cuyo preajuste no existe o no se importa.
Some steps run their effect on each light by itself, and not across several.: Algunos pasos ejecutan su efecto en cada luz por separado, y no a lo largo de varias.
Its shortest steps are slowed to 0.2 s, so that it flashes no more than three times a second.: Sus pasos más cortos se alargan a 0.2 s, para que no destelle más de tres veces por segundo.
WLED drives each chip's three white LEDs one by one. Here they are one pixel.: WLED controla por separado los tres LED blancos de cada chip. Aquí son un solo píxel.
DDP carries only one white, so WLED chooses between warm and cold. A bridge drives both.: DDP solo transmite un blanco, así que WLED elige entre cálido y frío. Un puente controla ambos.
? Without cfg.json, WLED's LEDs are counted along your chains from their first pixels. If WLED reversed, skipped or mapped any, import the files together.
: Sin cfg.json, los LED de WLED se cuentan a lo largo de tus cadenas desde su primer píxel. Si WLED invertía, saltaba o reubicaba alguno, importa los archivos juntos.
'WLED''s usermods aren''t imported: {names}. A microphone''s board can feed an input for WLED audio sync.': 'Los usermods de WLED no se importan: {names}. Una placa con micrófono puede alimentar una entrada de sincronización de audio de WLED.'
? The preset at boot isn't imported. Lights come back as they were, unless you change “When Home Assistant starts” in a segment's form.
: El preajuste de arranque no se importa. Las luces vuelven como estaban, salvo que cambies «Al iniciar Home Assistant» en un segmento.
The brightness factor isn't imported. A chain's Maximum brightness does the same.: El factor de brillo no se importa. El «Brillo máximo» de una cadena hace lo mismo.
What the buttons and the remote control do isn't imported. Use automations, or Add button for one that you wire to a bridge.: Lo que hacen los botones y el control remoto no se importa. Usa automatizaciones, o «Añadir botón» para uno que conectes a un puente.
? WLED lights up when it gets power, and a bridge doesn't. Behind a wall switch, set “When the bridge gets power” to On in each segment's form.
: WLED se enciende al recibir corriente, y un puente no. Con un interruptor de pared, pon «Cuando el puente recibe corriente» en «Encendido» en cada segmento.
WLED has {count} pixels here, and the output holds {limit}. The rest stay dark.: WLED tiene aquí {count} píxeles, y la salida admite {limit}. El resto queda apagado.
No bridge drives this type of LED ({chip}). To use it, keep WLED on the board.: Ningún puente controla este tipo de LED ({chip}). Para usarlo, conserva WLED en la placa.
The analogue clock isn't imported.: El reloj analógico no se importa.
The effects' further sliders and tick boxes aren't imported, nor the intensity where our effect has nothing like it.: No se importan los demás deslizadores y casillas de los efectos, ni la intensidad si nuestro efecto no tiene nada parecido.
WLED's gamma for colours isn't imported, so mixed colours look different. A chain has a gamma of its own.: La gamma de color de WLED no se importa, así que los colores mezclados se ven distintos. Cada cadena tiene su propia gamma.
A bridge holds {limit} groups.: Un puente admite {limit} grupos.
A home holds {limit} of these. Delete some, and import again.: Una casa admite {limit} de estos elementos. Elimina algunos y vuelve a importar.
WLED's limit of {amps} A is no more than the dark chips draw, so it is left to WLED.: El límite de {amps} A de WLED no supera lo que consumen los chips apagados, así que se deja en manos de WLED.
? The presets are for a matrix, but only cfg.json or ledmap.json says how it is wired. So their segments aren't imported. Import the files together.
: Los preajustes son para una matriz, pero solo cfg.json o ledmap.json dice cómo está cableada. Por eso sus segmentos no se importan. Importa los archivos juntos.
ledmap1.json and later ledmaps aren't imported.: ledmap1.json y los ledmaps siguientes no se importan.
It only switches or dims, and there is no light for it.: Solo enciende, apaga o atenúa, y no hay ninguna luz para él.
? None of the bridge's {count} outputs is left for it. Choose a first output to replace chains, or put this strip on another bridge.
: No queda libre ninguna de las {count} salidas del puente. Elige una primera salida para reemplazar cadenas, o pon esta tira en otro puente.
'It is a command ({keys}), not a look. Use an automation: it can toggle a light, or call Next effect.': 'Es una orden ({keys}), no un aspecto. Usa una automatización: puede alternar una luz o llamar a «Efecto siguiente».'
The colour order overrides aren't imported. Give those segments an order of their own.: Las excepciones del orden de color no se importan. Asigna a esos segmentos su propio orden.
Its file holds no list of positions and colours.: Su archivo no contiene una lista de posiciones y colores.
Pixels that are in none of WLED's segments get no light, and stay dark ({count} in all).: Los píxeles que no están en ningún segmento de WLED no pasan a ninguna luz y quedan apagados ({count} en total).
None of its presets exists or is imported.: Ninguno de sus preajustes existe o se importa.
It sets nothing that a light shows.: No ajusta nada de lo que muestra una luz.
WLED's relay pin isn't imported. A supply can switch any relay that is in Home Assistant.: El pin de relé de WLED no se importa. Una fuente puede accionar cualquier relé que esté en Home Assistant.
'WLED''s links to these aren''t imported: {names}. Home Assistant has its own.': 'No se importan los enlaces de WLED con: {names}. Home Assistant tiene los suyos.'
A home's playlists hold {limit} steps in all. Delete some, and import again.: Las listas de una casa admiten {limit} pasos en total. Elimina algunos y vuelve a importar.
WLED's limit is {amps} A, but the chain keeps the supply that it has.: El límite de WLED es de {amps} A, pero la cadena conserva la fuente que tiene.
Time-controlled presets aren't imported. Use automations.: Los preajustes programados no se importan. Usa automatizaciones.
WLED's usual transition time isn't imported. Set one in the bridge's options.: El tiempo de transición habitual de WLED no se importa. Define uno en las opciones del puente.
In WLED's Sync Interfaces, turn on Force max brightness and Disable realtime gamma correction.: En Sync Interfaces de WLED, activa Force max brightness y Disable realtime gamma correction.
Raise the limit to what your supply gives. The dark chips alone draw WLED's {amps} A, so the lights stay dark until then.: Sube el límite a lo que da tu fuente. Los chips apagados ya consumen los {amps} A de WLED, así que hasta entonces las luces no se encienden.
Move its clock wire from GPIO {pin} of the WLED board to output {output} of the bridge.: Pasa su cable de reloj del GPIO {pin} de la placa WLED a la salida {output} del puente.
Move its data wire from GPIO {pin} of the WLED board to output {output} of the bridge.: Pasa su cable de datos del GPIO {pin} de la placa WLED a la salida {output} del puente.
? Enter the colour temperature of its white LEDs in the chain's settings. WLED doesn't know it, and whites are only approximate without it.
: Escribe la temperatura de color de sus LED blancos en los ajustes de la cadena. WLED no la conoce, y sin ella los blancos son solo aproximados.
? In WLED's LED settings, turn off Turn LEDs on after power up, and set the preset at boot to 0. Otherwise WLED lights the strip while Home Assistant is away.
: En los ajustes de LED de WLED, desactiva Turn LEDs on after power up y pon el preajuste de arranque en 0. Si no, WLED enciende la tira mientras Home Assistant no está disponible.
In WLED's Sync Interfaces, turn off Use main segment only.: En Sync Interfaces de WLED, desactiva Use main segment only.
In WLED's Sync Interfaces, turn on Force max brightness.: En Sync Interfaces de WLED, activa Force max brightness.
In WLED's LED settings, set Auto-calculate white to None.: En los ajustes de LED de WLED, pon Auto-calculate white en None.
In WLED's Sync Interfaces, turn on Disable realtime gamma correction.: En Sync Interfaces de WLED, activa Disable realtime gamma correction.
In WLED's Sync Interfaces, set Realtime LED offset to 0 and DMX start address to 1.: En Sync Interfaces de WLED, pon Realtime LED offset en 0 y DMX start address en 1.
? If WLED is to hold the picture while Home Assistant restarts, set the timeout in its Sync Interfaces to 65000 ms. It then shows none of its own effects until the board restarts, even if you lower the timeout again.
: Para que WLED mantenga la imagen mientras Home Assistant se reinicia, pon Timeout en 65000 ms en Sync Interfaces. Entonces no mostrará sus propios efectos hasta que la placa se reinicie, aunque vuelvas a bajar ese valor.
? WLED's timeout is 65000 ms. From our first frame on, it shows none of its own effects until the board restarts, even if you lower the timeout. To share the board, lower it first.
: El Timeout de WLED es de 65000 ms. Desde nuestro primer fotograma, no muestra sus propios efectos hasta que la placa se reinicie, aunque bajes ese valor. Para compartir la placa, bájalo primero.
The lengths of its blocks of colour are rounded.: Las longitudes de sus bloques de color se redondean.
The words beside the time are left out, because Clock shows only the time.: Se omiten las palabras junto a la hora, porque Reloj solo muestra la hora.
The date is left out. Text can show that of a date sensor, with its entity setting.: Se omite la fecha. Texto puede mostrar la de un sensor de fecha, con su ajuste Entidad.
Nothing here is like WLED's {effect}, so it shows the plain colour.: Aquí no hay nada como {effect} de WLED, así que muestra el color liso.
WLED's effect {effect} became {ours}, which is only similar.: El efecto {effect} de WLED pasó a ser {ours}, que solo se le parece.
Effect number {number} is not one of WLED's own, so it shows the plain colour.: El efecto número {number} no es propio de WLED, así que muestra el color liso.
The effect was frozen in WLED. Here it moves.: El efecto estaba congelado en WLED. Aquí se mueve.
Its image stays on the WLED board. Add it to the library, and choose it in the preset.: Su imagen se queda en la placa WLED. Añádela a la biblioteca y elígela en el preajuste.
Its effect is made for a matrix, and this light is not one.: Su efecto es para una matriz, y esta luz no es una matriz.
Its effect follows sound, so it needs a sound input.: Su efecto sigue el sonido, así que necesita una entrada de sonido.
It changes the speed, intensity or palette of whichever effect is running. That is left out.: Cambia la velocidad, la intensidad o la paleta del efecto que esté activo. Eso se omite.
Its custom palette is left out, because {file} is missing.: Su paleta personalizada se omite, porque falta {file}.
WLED's palette {palette} became our {ours}, whose colours are only similar.: La paleta {palette} de WLED pasó a ser nuestra paleta {ours}, cuyos colores solo se parecen.
Palette number {number} belongs to an add-on of WLED, and is left out.: La paleta número {number} es de un complemento de WLED, y se omite.
The colours that it gives to single pixels are left out. An overlay can show them.: Se omiten los colores que da a píxeles sueltos. Una superposición puede mostrarlos.
It could flash more than three times a second, which can set off seizures, so it is slowed. Raise its speed to undo that.: Podría destellar más de tres veces por segundo, lo que puede provocar crisis epilépticas, así que va más lento. Sube su velocidad para deshacerlo.
WLED kept some pixels dark as spacing. Here they are all lit.: WLED dejaba algunos píxeles apagados como separación. Aquí se encienden todos.
Its value for “{key}” can't be read, and is left out.: Su valor de «{key}» no se puede leer, y se omite.
Its value for “{key}” is random or depends on the one before, and is left out.: Su valor de «{key}» es aleatorio o depende del anterior, y se omite.
WLED makes the palette “{name}” of a segment's colours. Name those in its place, as in colors=red blue.: WLED forma la paleta «{name}» con los colores de un segmento. Indícalos en su lugar, como en colors=rojo azul.
Restore a backup: Restaurar una copia de seguridad
? Brings back all bridges, their lights and your presets. Leave the port empty. The boards needn't be plugged in, and nothing is switched on.
: Recupera todos los puentes, sus luces y tus preajustes. Deja vacío el puerto. No hace falta conectar las placas, y no se enciende nada.
Backup: Copia de seguridad
The file that you downloaded from a bridge's options.: El archivo que descargaste de las opciones de un puente.
Write the YAML for an ESP32 first: Generar primero el YAML para un ESP32
Port: Puerto
From a WLED board: Desde una placa WLED
For an ESPHome device that is not a bridge yet. Leave the port empty.: Para un dispositivo ESPHome que aún no es un puente. Deja vacío el puerto.
The board's serial port, a serial URL, an adalight or ddp address of a board with other firmware, or virtual.: El puerto serie de la placa, una URL serie, la dirección adalight o ddp de una placa con otro firmware, o virtual.
Brings its strips, segments, presets and playlists. The board can stay as it is. Leave the port empty.: Trae sus tiras, segmentos, preajustes y listas. La placa puede quedarse como está. Deja vacío el puerto.
Connect a bridge: Conectar un puente
? 'A bridge is the board that sends the signal to your LEDs.


  - **Raspberry Pi Pico:** download the firmware for {pico_link}a Pico or another RP2040 board{link_end}, or for {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}). Hold the BOOTSEL button while you plug the Pico into your computer, and copy the file to the drive that appears. Then plug the Pico into Home Assistant''s machine.

  - **ESP32 with ESPHome:** it appears among the ports once its YAML has a few more lines. Turn on the YAML switch below to have them written.

  - **No board yet:** choose to enter the port manually, and type `virtual`.'
: 'Un puente es la placa que envía la señal a tus LED.


  - **Raspberry Pi Pico:** descarga el firmware para {pico_link}una Pico u otra placa RP2040{link_end}, o para {pico2_link}una Pico 2{link_end} ({notices_link}licencias{link_end}). Mantén presionado el botón BOOTSEL mientras conectas la Pico a tu equipo, y copia el archivo en la unidad que aparece. Luego conecta la Pico a la máquina de Home Assistant.

  - **ESP32 con ESPHome:** aparece entre los puertos cuando su YAML tiene unas líneas más. Activa abajo la opción de YAML para generarlas.

  - **Aún sin placa:** elige «Introducir manualmente» en el puerto y escribe `virtual`.'
Restore this backup?: ¿Restaurar esta copia de seguridad?
? '{consequences}


  Bridges keep their ports. What the backup doesn''t hold stays as it is.'
: '{consequences}


  Los puentes conservan sus puertos. Lo que no está en la copia queda como está.'
Which ESP32 is it?: ¿Qué ESP32 es?
Chip on the board: Chip de la placa
It is printed on the metal can, and stands under esp32 in the device's YAML.: Está impreso en la cubierta metálica, y figura bajo esp32 en el YAML del dispositivo.
Output {number}: Salida {number}
An output is one strip on one pin.: Una salida es una tira en un pin.
Pin: Pin
Chip: Chip
Pixels: Píxeles
Add another output: Añadir otra salida
The pin that leads to the strip's data input, through a level shifter.: El pin que va a la entrada de datos de la tira, a través de un convertidor de nivel.
Printed on the small black chips along the strip. If you don't know, choose Other or unmarked, 800 kbit/s.: Está impreso en los pequeños chips negros de la tira. Si no lo sabes, elige «Otro o sin marcar, 800 kbit/s».
The number of chips, or a few more. It can't be exceeded without changing the YAML.: El número de chips, o unos pocos más. No se puede superar sin cambiar el YAML.
For a second strip on a pin of its own.: Para una segunda tira en su propio pin.
The clock of output {number}: Reloj de la salida {number}
Clock pin: Pin de reloj
The pin that leads to the strip's clock input, through a level shifter.: El pin que va a la entrada de reloj de la tira, a través de un convertidor de nivel.
Add this to the device's YAML: Añade esto al YAML del dispositivo
? '```yaml

  {yaml}

  ```


  If the YAML has `packages:` or `spi:` already, put the lines under that. If ESPHome builds on another computer, copy the folder `custom_components/pixel_chain` beside the YAML as `pixel-chain`, and begin the path with `pixel-chain/firmware`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  Si el YAML ya tiene `packages:` o `spi:`, pon las líneas debajo. Si ESPHome compila en otro equipo, copia la carpeta `custom_components/pixel_chain` junto al YAML como `pixel-chain`, y empieza la ruta con `pixel-chain/firmware`.


  Instálalo desde ESPHome y añade el dispositivo a la integración ESPHome. Luego presiona Enviar y elige el puerto cuyo nombre termina en *(Pixel Chain)*.'
? '```yaml

  {yaml}

  ```


  This copy of Pixel Chain is not a release, so put a copy of the whole repository beside the YAML, as `pixel-chain`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  Esta copia de Pixel Chain no es una versión publicada, así que pon una copia de todo el repositorio junto al YAML, como `pixel-chain`.


  Instálalo desde ESPHome y añade el dispositivo a la integración ESPHome. Luego presiona Enviar y elige el puerto cuyo nombre termina en *(Pixel Chain)*.'
? 'Set up this Pico as a new bridge?


  If it replaces another board, close this and choose **Reconfigure** on the old bridge instead. That keeps your lights.'
: '¿Configurar esta Pico como un nuevo puente?


  Si reemplaza a otra placa, cierra esto y elige **Reconfigurar** en el puente anterior. Así conservas tus luces.'
Give the device's key: Indica la clave del dispositivo
The encryption key of **{bridge}** has changed. Its lights are unavailable until it has the right one.: La clave de cifrado de **{bridge}** cambió. Sus luces no estarán disponibles hasta que tenga la correcta.
Encryption key: Clave de cifrado
It stands under api in the device's YAML. Leave this empty if the device has none.: Figura bajo api en el YAML del dispositivo. Déjala vacía si no tiene.
Change the port or the board: Cambiar el puerto o la placa
Chains, segments, entities, areas and what the lights show are all kept.: Se conservan las cadenas, los segmentos, las entidades, las áreas y lo que muestran las luces.
Replace the board?: ¿Reemplazar la placa?
? '**{bridge}** has used another board until now. This one is: {model}, with the id {board_id}. Your chains fit it.


  Submit to move every light to it. Wire each strip to the output with the same number as before.'
: 'Esta placa ({model}, ID {board_id}) no es la que usaba **{bridge}**. Tus cadenas caben en ella.


  Presiona Enviar para pasarle todas las luces. Conecta cada tira a la salida con el mismo número que antes.'
Describe the strip: Describe la tira
A chain is the strip on one output. It becomes one light, which you can divide later.: Una cadena es la tira conectada a una salida. Se convierte en una luz, que puedes dividir más tarde.
Name: Nombre
Output: Salida
Channel order: Orden de canales
Temperature of the white LEDs: Temperatura de los LED blancos
Give it these segments: Asignarle estos segmentos
Then adjust its white by eye: Luego ajustar su blanco a ojo
The name of the strip and of its light, such as Kitchen.: El nombre de la tira y de su luz, como Cocina.
The pin that the strip's data input (DIN) is wired to.: El pin al que está conectada la entrada de datos (DIN) de la tira.
? It is named on the reel or by the shop, or printed on the small black chips. If you don't know, the next steps light the strip to find out.
: Lo indica el rollo o la tienda, o está impreso en los pequeños chips negros. Si no lo sabes, los pasos siguientes encienden la tira para averiguarlo.
? The number of chips. One chip may drive several LEDs. If you don't know the chip, the next steps count them, unless you type a number here.
: El número de chips. Un chip puede controlar varios LED. Si no conoces el chip, los pasos siguientes los cuentan, salvo que escribas aquí un número.
? The order in which the chips take their colours. Change it if red comes out as green or blue, or for a tunable-white or single-colour strip.
: El orden en que los chips reciben sus colores. Cámbialo si el rojo sale verde o azul, o para una tira de blanco ajustable o de un solo color.
? Leave it empty unless the strip has white LEDs. The reel gives it, such as 3000. For two whites, type both, such as 2700, 6500.
: Déjala vacía si la tira no tiene LED blancos. Figura en el rollo, por ejemplo 3000. Si hay dos blancos, escribe ambas, como 2700, 6500.
? These segments have lost their chain. Choose them and submit, and it returns with its name, output, supply and settings, except for what you change below. Its lights begin switched off.
: 'Estos segmentos perdieron su cadena. Elígelos y presiona Enviar: volverá con su nombre, salida, fuente y ajustes, salvo lo que cambies abajo. Sus luces empiezan apagadas.'
After saving, the strip shows white and you say what tint it has.: Tras guardar, la tira se pone blanca y tú dices qué matiz tiene.
Split and area: División y área
For the steps of a stair or the shelves of a rack, a light for each and a group over them.: 'Para los escalones de una escalera o los estantes de un mueble: una luz para cada uno y un grupo para todos.'
Segments: Segmentos
Zigzag: Zigzag
Hide the segments: Ocultar los segmentos
Area: Área
How many equal segments to make. With 0 the chain gets no light yet.: Cuántos segmentos iguales crear. Con 0, la cadena aún no tendrá luz.
Every second segment runs backwards, as when the strip snakes from step to step.: Uno de cada dos segmentos va al revés, como cuando la tira serpentea de escalón en escalón.
Voice assistants and areas then see the group as one light. Applies to two segments or more.: Así, los asistentes de voz y las áreas ven el grupo como una sola luz. Se aplica con dos segmentos o más.
Where the new lights are.: Dónde están las nuevas luces.
Colour: Color
Gamma: Gamma
White balance: Balance de blancos
Floor: Nivel mínimo
Maximum brightness: Brillo máximo
Sliders for the white LEDs: Deslizadores para los LED blancos
How brightness curves, usually 2.2. With 1, colours reach the chips unchanged.: La curva del brillo, normalmente 2.2. Con 1, los colores llegan a los chips sin cambios.
The shares of red, green and blue in white, such as 1, 0.8, 0.7.: Las proporciones de rojo, verde y azul en el blanco, como 1, 0.8, 0.7.
The level that the lowest brightness gives, of 255 on most chips. Usually 4.: El nivel que da el brillo más bajo, sobre 255 en la mayoría de los chips. Normalmente 4.
What full brightness gives, for lights and overlays alike. Usually 100.: Lo que da el brillo al máximo, tanto en luces como en superposiciones. Normalmente 100.
For a strip with colours and white. Lets you set each colour and white yourself, as rgbw or rgbww.: Para una tira con colores y blanco. Te permite ajustar cada LED, como rgbw o rgbww.
Power: Potencia
For the estimate of current and for a supply's limit.: Para estimar la corriente y para el límite de una fuente.
Voltage: Voltaje
Supply: Fuente de alimentación
Current of one channel: Corriente de un canal
Current of a dark chip: Corriente de un chip apagado
The strip's supply voltage. Left empty, it is 5 V.: El voltaje de alimentación de la tira. Si se deja vacío, 5 V.
The supply whose limit this chain shares.: La fuente cuyo límite comparte esta cadena.
? At full brightness. Left empty, it is the datasheet's figure. A TM1814 or an SM16825 is set to this current, so give no more than its LEDs take.
: Con el brillo al máximo. Si se deja vacía, la de la hoja de datos. Un TM1814 o un SM16825 se ajusta a esta corriente, así que no indiques más de lo que soportan sus LED.
Left empty, it is the datasheet's figure.: Si se deja vacía, la de la hoja de datos.
Timing: Tiempos
Rarely needed. What is left empty is the chip's own.: Rara vez hace falta. Lo que se deja vacío toma el valor del chip.
T0H: T0H
T1H: T1H
Period: Periodo
Reset: Reset
How long a 0 is high.: Cuánto dura el nivel alto de un 0.
How long a 1 is high.: Cuánto dura el nivel alto de un 1.
How long one bit lasts.: Cuánto dura un bit.
The low between two frames.: El nivel bajo entre dos fotogramas.
This is your strip: Esta es tu tira
? The chip's speed, the channel order and the length are filled in. If the strip has white LEDs, add their temperature. Submit to keep them.
: Ya se completaron la velocidad del chip, el orden de canales y la longitud. Si la tira tiene LED blancos, añade su temperatura. Presiona Enviar para guardar estos datos.
What do you see?: ¿Qué ves?
Switch the strip's supply on. Up to three spots near its start, where the data wire comes in, should now glow dimly.: Enciende la fuente de la tira. Cerca del inicio, donde entra el cable de datos, deberían brillar tenuemente hasta tres puntos.
The spots are: Los puntos se ven así
If the strip has only one colour, choose the nearest each time. If it has two whites and amber, count amber as nothing.: Si la tira es de un solo color, elige cada vez el más parecido. Si tiene dos blancos y ámbar, ante el ámbar responde que no hay nada encendido.
And now?: ¿Y ahora?
Some chips need a slower signal, which the first few pixels are getting now. Look at the start of the strip again.: Algunos chips necesitan una señal más lenta, que los primeros píxeles reciben ahora. Mira de nuevo el inicio de la tira.
Which colour now? (channel {round}): ¿Qué color ves ahora? (canal {round})
? The next channel is lit, near the start of the strip. It may be a colour that you have already seen, or another white. Some strips leave a channel unused, and then nothing is lit.
: El canal siguiente está encendido, cerca del inicio de la tira. Puede ser un color que ya viste, u otro blanco. Algunas tiras dejan un canal sin usar, y entonces no se enciende nada.
How many spots? ({round} of 4): ¿Cuántos puntos? ({round} de 4)
This finds the length. Look along the whole strip and count the lit spots. LEDs that are lit side by side are one spot.: Así se averigua la longitud. Recorre toda la tira y cuenta los puntos encendidos. Varios LED encendidos juntos son un solo punto.
Lit spots: Puntos encendidos
From 0, if the strip is dark, to {most}.: De 0, si la tira está apagada, a {most}.
Check the wiring: Revisa el cableado
? 'What you saw fits no strip that gets a good signal. A strip that is bright white, or changes colour by itself, has power but no data. Check that:


  - the strip''s supply is on, and its ground is joined to the board''s;

  - the data wire runs from the output that you chose to **DIN**, where the arrows on the strip begin;

  - a level shifter raises the board''s 3.3 V to 5 V;

  - on ESPHome or other firmware, the board is set to the right speed: try the other one;

  - for a strip with colours and two whites, the bridge has firmware 1.1.0 or later;

  - the chip is not a TM1814, TM1829 or TM1914, or one with 16 bits or a clock wire. Choose those by name and leave the pixels empty: the guide then finds the rest.


  Submit to start again. If nothing was lit, the guide begins with another channel, since some strips leave the first unused.'
: 'Lo que viste no corresponde a ninguna tira que reciba una buena señal. Una tira de color blanco intenso, o que cambia de color sola, tiene corriente pero no datos. Comprueba que:


  - la fuente de la tira está encendida, y su tierra unida a la de la placa;

  - el cable de datos va de la salida elegida a **DIN**, donde empiezan las flechas de la tira;

  - un convertidor de nivel sube los 3.3 V de la placa a 5 V;

  - en ESPHome u otro firmware, la placa tiene la velocidad correcta: prueba la otra;

  - para una tira con colores y dos blancos, el puente tiene el firmware 1.1.0 o posterior;

  - el chip no es un TM1814, TM1829 o TM1914, ni uno de 16 bits o con cable de reloj. Esos se eligen por su nombre, dejando vacío el campo Píxeles: la guía averigua el resto.


  Presiona Enviar para empezar de nuevo. Si no se encendió nada, la guía empezará por otro canal, ya que algunas tiras no usan el primero.'
The strip can't be lit: No se puede encender la tira
Submit to go on once the bridge is back.: Presiona Enviar para continuar cuando vuelva el puente.
Give the board's address, or upload its backup files. You see a preview before anything changes.: Indica la dirección de la placa, o sube sus archivos de copia de seguridad. Verás una vista previa antes de que cambie nada.
Address: Dirección
The one at which you open WLED, such as 192.168.1.50. If you upload files, the board isn't asked for its own.: La que usas para abrir WLED, como 192.168.1.50. Si subes archivos, no se le piden los suyos a la placa.
Backup files: Archivos de copia de seguridad
WLED's Security & Updates page has the first two. Its file editor has the others, if you made any.: Los dos primeros están en la página Security & Updates de WLED. Los demás, si creaste alguno, en su editor de archivos.
Configuration (cfg.json): Configuración (cfg.json)
Presets (presets.json): Preajustes (presets.json)
ledmap.json: ledmap.json
A custom palette: Una paleta personalizada
Another custom palette: Otra paleta personalizada
A third custom palette: Una tercera paleta personalizada
Outputs, panels and the current limit.: Salidas, paneles y límite de corriente.
Segments, presets and playlists.: Segmentos, preajustes y listas.
The order or the places of the LEDs. A matrix's 2d-gaps.json goes here too.: El orden o las posiciones de los LED. El 2d-gaps.json de una matriz también va aquí.
Keep the file's name, such as palette0.json. Presets go by its number.: Conserva el nombre del archivo, como palette0.json. Los preajustes usan su número.
Such as palette1.json.: Por ejemplo, palette1.json.
For more, give the board's address and no files.: Si hay más, indica la dirección de la placa, sin archivos.
What will drive the LEDs?: ¿Qué controlará los LED?
Driven by: Controlados por
? The WLED board needs no wiring, and gets its frames over the network. A bridge is steadier, and takes the strips' data wires. If you choose one of your bridges, it keeps all its lights.
: La placa WLED no necesita cableado y recibe los fotogramas por la red. Un puente es más estable, y a él se conectan los cables de datos de las tiras. Si eliges uno de tus puentes, conserva todas sus luces.
Where is the board?: ¿Dónde está la placa?
The one at which you open WLED, such as 192.168.1.50. Let your router keep it fixed.: La que usas para abrir WLED, como 192.168.1.50. Haz que tu router la mantenga fija.
Connect the new bridge: Conecta el nuevo puente
? A Pico needs our firmware first. Download it for {pico_link}a Pico{link_end} or {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}), hold BOOTSEL while you plug the Pico into your computer, and copy the file to the drive that appears.
: Una Pico necesita primero nuestro firmware. Descárgalo para {pico_link}una Pico{link_end} o {pico2_link}una Pico 2{link_end} ({notices_link}licencias{link_end}), mantén presionado BOOTSEL mientras la conectas a tu equipo, y copia el archivo en la unidad que aparece.
The board's serial port, a serial URL, or virtual to try it with no board.: El puerto serie de la placa, una URL serie, o virtual para probar sin placa.
Import this?: ¿Importar esto?
? 'This is what **{bridge}** and your library will get. Nothing is switched on.


  {report}'
: 'Esto es lo que recibirán **{bridge}** y tu biblioteca. No se enciende nada.


  {report}'
Import: Importar
First output: Primera salida
Keep my presets, playlists, palettes and scenes: Conservar mis preajustes, listas, paletas y escenas
? Where WLED's first strip goes, in place of the chain that is there. Further strips go on the outputs after it. You see the preview again first.
: Dónde va la primera tira de WLED, en lugar de la cadena que haya. Las demás van en las salidas siguientes. Antes verás de nuevo la vista previa.
WLED's get other names, in place of replacing yours. You see the preview again first.: Los de WLED reciben otros nombres, en lugar de reemplazar los tuyos. Antes verás de nuevo la vista previa.
? 'The backup is restored.


  {bridges}


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: 'Se restauró la copia de seguridad.


  {bridges}


  Si son tus primeros puentes, recarga la página para encontrar la tarjeta de Pixel Chain.'
? 'The backup is restored, but these bridges aren''t connected yet:


  {bridges}


  A Pico is found on any USB port once it is plugged in. For another board, or one with a new address or a password, choose **Reconfigure** on its bridge. An ESPHome device that needs its key asks for it.


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: 'Se restauró la copia de seguridad, pero estos puentes aún no están conectados:


  {bridges}


  Una Pico se detecta en cualquier puerto USB al conectarla. Para otra placa, o una con nueva dirección o contraseña, elige **Reconfigurar** en su puente. Un dispositivo ESPHome que necesite su clave la pedirá.


  Si son tus primeros puentes, recarga la página para encontrar la tarjeta de Pixel Chain.'
This board is already set up.: Esta placa ya está configurada.
The device has taken the key.: El dispositivo aceptó la clave.
The bridge is reconfigured.: Se reconfiguró el puente.
? 'The import is done. Presets and playlists are among each light''s effects, and scenes are in the card''s library. If this is your first bridge, reload the page to find the Pixel Chain card.


  {to_do}'
: 'La importación terminó. Los preajustes y las listas están entre los efectos de cada luz, y las escenas en la biblioteca de la tarjeta. Si es tu primer puente, recarga la página para encontrar la tarjeta de Pixel Chain.


  {to_do}'
? 'Nothing has changed.


  {to_do}'
: 'No cambió nada.


  {to_do}'
If this is your first bridge, reload the page to find the Pixel Chain card among the dashboard cards.: Si es tu primer puente, recarga la página para encontrar Pixel Chain entre las tarjetas del panel de control.
Add bridge: Añadir puente
Save this change?: ¿Guardar este cambio?
'{consequences}': '{consequences}'
Save anyway: Guardar igualmente
Go back: Volver
Add a segment: Añadir un segmento
A segment is a light made of some pixels. If another segment has them, you can take them over.: Un segmento es una luz formada por algunos píxeles. Si son de otro segmento, puedes pasarlos a este.
Chain: Cadena
The name of the light.: El nombre de la luz.
? The chain that the pixels are on, unless they name another output. A segment that moves to another bridge's chain keeps its light, its look and its groups.
: La cadena donde están los píxeles, salvo que indiquen otra salida. Un segmento que pasa a la cadena de otro puente conserva su luz, su aspecto y sus grupos.
'Counted from 1: 1-60. Backwards: 60-1. Several, with room between: 1-30, gap 12, 31-60. On output 2: 2/1-30.': 'Contados desde 1: 1-60. Al revés: 60-1. Varios, con un hueco en medio: 1-30, gap 12, 31-60. En la salida 2: 2/1-30.'
Where the light is.: Dónde está la luz.
After saving, the segment shows white and you say what tint it has.: Tras guardar, el segmento se pone blanco y tú dices qué matiz tiene.
Shape and more settings: Forma y más ajustes
Shape: Forma
When Home Assistant starts: Al iniciar Home Assistant
Night light: Luz nocturna
Keep the effect when the temperature changes: Mantener el efecto al cambiar la temperatura
Hide the light: Ocultar la luz
Centre: Centro
When the bridge gets power: Cuando el puente recibe corriente
A line, a matrix, a ring, a wound tree, or a map from the library. Any details are asked next.: Una línea, una matriz, un anillo, un árbol en espiral o un mapa de la biblioteca. Los detalles se piden después.
What the segment shows after Home Assistant restarts.: Lo que muestra el segmento tras reiniciarse Home Assistant.
Below 10 % brightness, fewer and fewer pixels are lit, which is dimmer than any LED can go.: Por debajo del 10 % de brillo se encienden cada vez menos píxeles, lo que da una luz más tenue de lo que permite un LED.
For circadian lighting. A colour temperature then doesn't end a candle or a sunrise, and shows when the effect is over.: Para iluminación circadiana. Así, una temperatura de color no interrumpe una vela ni un amanecer, y se muestra al terminar el efecto.
For a piece of strip from another batch. Left empty, it is the chain's.: Para un tramo de tira de otro lote. Si se deja vacío, el de la cadena.
The shares of red, green and blue, such as 1, 0.8, 0.7. Left empty, it is the chain's.: Las proporciones de rojo, verde y azul, como 1, 0.8, 0.7. Si se deja vacío, las de la cadena.
For a member of a group, so that voice assistants and areas see only the group.: Para un miembro de un grupo, de modo que los asistentes de voz y las áreas solo vean el grupo.
The pixel at which effects fold, such as a roof's peak, counted along the light. Left empty, it is the middle.: El píxel donde se reflejan los efectos, como la punta de un tejado, contado a lo largo de la luz. Si se deja vacío, el punto medio.
“On” is for a strip behind a wall switch. It lights at once, without Home Assistant.: «Encendido» es para una tira con interruptor de pared. Se enciende al instante, sin Home Assistant.
Without Home Assistant: Sin Home Assistant
How the bridge lights this segment by itself, at power-on or for a button. Left empty, it is a full warm white.: Cómo enciende el puente este segmento por sí solo, al recibir corriente o con un botón. Si se deja vacío, en blanco cálido al máximo.
Brightness: Brillo
Colour temperature: Temperatura de color
Or a colour: O un color
A supply's limit may lower it.: El límite de una fuente puede reducirlo.
2700 is a warm white.: 2700 es un blanco cálido.
A name such as orange, or 255, 128, 0.: Un nombre como naranja, o 255, 128, 0.
Change the segment: Modificar el segmento
Adjust the white: Ajustar el blanco
? The pixels show white with the balance {balance}. Hold them against a white that you like, such as another strip's, best on a wall or a sheet of paper.
: Los píxeles muestran blanco con el balance {balance}. Compáralos con un blanco que te guste, como el de otra tira, mejor sobre una pared o una hoja de papel.
The white is: El blanco está
Each answer corrects it a little. Nothing is saved until it is right.: Cada respuesta lo corrige un poco. No se guarda nada hasta que esté bien.
The matrix: La matriz
The segment has {count} pixels.: El segmento tiene {count} píxeles.
Size: Tamaño
Panels: Paneles
Find the wiring by lighting pixels: Averiguar el cableado encendiendo píxeles
The pixels across and down, of all panels together, such as 32x8.: Los píxeles a lo ancho y a lo alto, de todos los paneles juntos, como 32x8.
If it is made of several equal panels, how many across and down, such as 2x1.: Si consta de varios paneles iguales, cuántos a lo ancho y a lo alto, como 2x1.
A few pixels light up, and you say where they are.: Se encienden unos píxeles y tú dices dónde están.
Or give the wiring yourself: O indica tú el cableado
Turn off the switch above to use these.: Desactiva la opción de arriba para usar estos campos.
First corner: Primera esquina
The wire runs: Sentido del cableado
First panel: Primer panel
The panels follow: Sentido de los paneles
The panels zigzag: Paneles en zigzag
Every second line of panels is upside down: Una de cada dos líneas de paneles está al revés
Where a panel's first pixel is, seen from the front.: Dónde está el primer píxel de un panel, visto de frente.
Which way a panel's first pixels go.: Hacia dónde van los primeros píxeles de un panel.
Every second row or column runs back.: Una de cada dos filas o columnas va en sentido contrario.
In which corner the wire enters the matrix.: Por qué esquina entra el cable en la matriz.
Which way the first panels go.: Hacia dónde van los primeros paneles.
Every second row or column of panels runs back.: Una de cada dos filas o columnas de paneles va en sentido contrario.
As is often done to keep the cables between panels short.: Se suele hacer para acortar los cables entre paneles.
The tree: El árbol
For a string that is wound evenly round a tree.: Para una guirnalda enrollada de forma uniforme en un árbol.
Turns: Vueltas
The first pixel is: El primer píxel está
Only light a test picture: Solo mostrar una imagen de prueba
How often the string goes round, such as 12 or 9.5.: Cuántas vueltas da la guirnalda, como 12 o 9.5.
In the test picture, this end is red.: En la imagen de prueba, este extremo es rojo.
Green and blue then alternate. If the number is right, each goes round the tree about once. Turn this off to save.: El verde y el azul se alternan. Si el número es correcto, cada uno da más o menos una vuelta al árbol. Desactívalo para guardar.
Which corner?: ¿Qué esquina?
One pixel is red. In which corner of its panel is it?: Hay un píxel rojo. ¿En qué esquina de su panel está?
What you see: Lo que ves
Seen from the front.: Visto de frente.
Which way?: ¿Hacia dónde?
Green pixels follow the red one. Which way do they run?: Unos píxeles verdes siguen al rojo. ¿Hacia dónde van?
Does it zigzag?: ¿Va en zigzag?
One pixel is red and one is green. Are they neighbours?: Hay un píxel rojo y uno verde. ¿Están juntos?
Which panel is first?: ¿Cuál es el primer panel?
One panel is red. In which corner of the matrix is it?: Hay un panel rojo. ¿En qué esquina de la matriz está?
Which way do the panels go?: ¿Hacia dónde van los paneles?
Green panels follow the red one. Which way do they run?: Unos paneles verdes siguen al rojo. ¿Hacia dónde van?
Do the panels zigzag?: ¿Los paneles van en zigzag?
One panel is red and one is green. Do they share a side?: Hay un panel rojo y uno verde. ¿Comparten un lado?
Are some panels upside down?: ¿Hay paneles al revés?
One pixel is red, and one of another panel is green. Is each in the same corner of its panel?: Hay un píxel rojo, y uno verde en otro panel. ¿Están en la misma esquina de su panel?
Segment (a light): Segmento (una luz)
Add segment: Añadir segmento
Change segment: Modificar segmento
The bridge isn't connected, so it can't be asked what it can drive. Connect it and try again.: El puente no está conectado, así que no se le puede preguntar qué puede controlar. Conéctalo y vuelve a intentarlo.
This bridge isn't loaded. Enable or reload it, and try again.: Este puente no está cargado. Habilítalo o recárgalo, y vuelve a intentarlo.
This has been deleted in the meantime.: Este elemento se eliminó mientras tanto.
Every output of this bridge has a chain already.: Todas las salidas de este puente ya tienen una cadena.
There are no segments to group yet. Add some first.: Aún no hay segmentos que agrupar. Añade algunos primero.
The change is saved.: Se guardó el cambio.
The change is saved, but this segment has lost its chain, so it can't show white.: Se guardó el cambio, pero este segmento perdió su cadena y no puede mostrar blanco.
Change the chain: Modificar la cadena
A segment over the whole chain follows its length. You are asked before any other loses pixels.: Un segmento que abarca toda la cadena se adapta a su longitud. Se te preguntará antes de que otro pierda píxeles.
The chain's own name. To rename its light, change the segment.: El nombre de la propia cadena. Para renombrar su luz, modifica el segmento.
Chain (wiring, not a light): Cadena (cableado, no una luz)
Add chain: Añadir cadena
Change chain: Modificar cadena
Add a group: Añadir un grupo
A group is one light over several segments, of any bridges. Its effects run across them as one strip.: Un grupo es una luz que abarca varios segmentos, de cualquier puente. Sus efectos los recorren como una sola tira.
Adjust lit members only: Ajustar solo los miembros encendidos
In the order in which effects and sweeps run across them.: En el orden en que los recorren los efectos y los barridos.
Dimming the group then keeps its members' ratio, and leaves off those that are off.: Así, al regular el grupo se mantiene la proporción entre sus miembros, y los apagados siguen apagados.
The members lie: Disposición de los miembros
? Choose rows for the steps of a stair, or columns for the strings of a curtain. Effects then treat the group as a matrix. A map gives each of its pixels a place.
: Elige filas para los escalones de una escalera, o columnas para los hilos de una cortina. Los efectos tratan entonces el grupo como una matriz. Un mapa da una posición a cada píxel.
Where the first member begins, seen from the front. If a stair's lowest step comes first, that is at the bottom.: Dónde empieza el primer miembro, visto de frente. Si el escalón más bajo va primero, es abajo.
Every second member runs the other way. Leave it off if the chain was split with Zigzag, which has already turned them.: Uno de cada dos miembros va en sentido contrario. Déjalo desactivado si la cadena se dividió con Zigzag, que ya los invirtió.
Change the group: Modificar el grupo
Group: Grupo
Add group: Añadir grupo
Change group: Modificar grupo
Add a supply: Añadir una fuente de alimentación
? The chains on a supply are dimmed whenever they would draw more than its limit, and it gets sensors for current, power and energy.
: Las cadenas de una fuente se atenúan siempre que vayan a superar su límite, y la fuente recibe sensores de corriente, potencia y energía.
Limit: Límite
Chains: Cadenas
The name of the supply and its sensors.: El nombre de la fuente y de sus sensores.
The most that the chains may draw together. Stay below the rating of the supply, the fuse and the wires.: Lo máximo que pueden consumir las cadenas juntas. Mantente por debajo del valor nominal de la fuente, el fusible y los cables.
The chains that it feeds. A chain has one supply, so one that is on another leaves that supply's limit and relay.: 'Las cadenas que alimenta. Una cadena tiene una sola fuente: si estaba en otra, deja de depender del límite y del relé de aquella.'
Relay: Relé
Switches the supply off while all its lights are off.: Apaga la fuente mientras todas sus luces están apagadas.
Switch: Interruptor
Wait after switching on: Espera tras encender
Wait before switching off: Espera antes de apagar
It also powers the bridge: También alimenta el puente
The smart plug or relay in front of the supply.: El enchufe inteligente o el relé que controla la fuente.
How long the supply needs before the lights can start.: Cuánto necesita la fuente antes de que puedan encenderse las luces.
How long it stays on after the last light has gone off.: Cuánto sigue encendida tras apagarse la última luz.
? The lights are then off while the switch is, and wait for the bridge to start. If the bridge has buttons, the switch stays on.
: Así, las luces están apagadas mientras lo esté el interruptor, y esperan a que arranque el puente. Si el puente tiene botones, el interruptor queda encendido.
Change the supply: Modificar la fuente
Add supply: Añadir fuente
Change supply: Modificar fuente
Add an input: Añadir una entrada
An input lets another program drive a light, or gives effects a sound to follow.: Una entrada permite que otro programa controle una luz, o da a los efectos un sonido que seguir.
Pixels by DDP: Píxeles por DDP
Pixels by E1.31 (sACN): Píxeles por E1.31 (sACN)
Sound from Music Assistant: Sonido de Music Assistant
Sound by WLED's audio sync: Sonido por sincronización de audio de WLED
A made-up track, to try sound effects: Una pista ficticia, para probar los efectos reactivos al sonido
From Hyperion behind a TV, or from LedFx, xLights or OpenRGB: Desde Hyperion detrás de un televisor, o desde LedFx, xLights u OpenRGB
From a program that has no DDP: Desde un programa sin DDP
By Sendspin, with no microphone: Por Sendspin, sin micrófono
? 'While frames arrive they cover the light, even if it is off. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 'Mientras llegan fotogramas, cubren la luz, aunque esté apagada. Este protocolo no tiene contraseña: cualquier dispositivo con acceso a Home Assistant puede enviarle datos, salvo que indiques el emisor.'
Light: Luz
UDP port: Puerto UDP
Sender: Emisor
Timeout: Tiempo de espera
Start channel: Canal inicial
Channels of a pixel: Canales por píxel
The name of the input's switch and sensor.: El nombre del interruptor y del sensor de la entrada.
The segment or group that shows the pixels.: El segmento o grupo que muestra los píxeles.
The one that the other program sends to. Several inputs can share one.: El puerto al que envía el otro programa. Varias entradas pueden compartirlo.
The one IP address that may send. Left empty, any may.: La única dirección IP que puede enviar. Si se deja vacío, cualquiera.
? The light's own look returns this long after the last frame. With smoothing off, Hyperion and HyperHDR send a still colour only once, so keep their smoothing on, and HyperHDR's Continuous output.
: Pasado este tiempo desde el último fotograma, la luz recupera su aspecto. Sin suavizado, Hyperion e HyperHDR envían un color fijo una sola vez, así que mantén activo su suavizado, y Continuous output en HyperHDR.
Usually 1. It is where the light begins in the stream, counted in bytes. A pixel has three, or four in RGBW.: Normalmente 1. Es donde empieza la luz en la transmisión, en bytes. Un píxel tiene tres, o cuatro en RGBW.
For a sender whose packets don't say, such as xLights. Choose RGBW if its model has a white channel.: Para un emisor cuyos paquetes no lo indican, como xLights. Elige RGBW si su modelo tiene canal blanco.
Universe: Universo
Channels in a universe: Canales por universo
The first one. A long light goes on in the next.: El primero. Una luz larga continúa en el siguiente.
Where the light begins in that universe, from 1.: Dónde empieza la luz en ese universo, desde 1.
As in the sender. Left empty, it is 510, or 512 once the sender uses the last two or if pixels are RGBW.: Como en el emisor. Si se deja vacío, 510, o 512 cuando el emisor usa los dos últimos o los píxeles son RGBW.
What the sender sends, whichever LEDs the strip has.: Lo que envía el emisor, sean cuales sean los LED de la tira.
? 'Sound effects follow a WLED board with a microphone, or a PC tool that sends the same packets. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 'Los efectos reactivos al sonido siguen a una placa WLED con micrófono, o a un programa de PC que envíe los mismos paquetes. Este protocolo no tiene contraseña: cualquier dispositivo con acceso a Home Assistant puede enviarle datos, salvo que indiques el emisor.'
The name of the input's switch and sensor, and of the source in an effect.: El nombre del interruptor y del sensor de la entrada, y de la fuente de sonido en un efecto.
The one that the sender is set to.: El que tiene configurado el emisor.
This long after the last packet, another sender may take over.: Pasado este tiempo desde el último paquete, otro emisor puede tomar el control.
A made-up track: Una pista ficticia
Sound effects follow a made-up beat while this input is on and no other hears anything.: Los efectos reactivos al sonido siguen un ritmo ficticio mientras esta entrada está activa y ninguna otra capta nada.
? Sound effects follow what Music Assistant plays, with no microphone. The first such input installs the aiosendspin library.
: Los efectos reactivos al sonido siguen lo que reproduce Music Assistant, sin micrófono. La primera entrada de este tipo instala la biblioteca aiosendspin.
Server: Servidor
Delay: Retardo
The name of the player in Music Assistant, and of the source in an effect.: El nombre del reproductor en Music Assistant, y de la fuente de sonido en un efecto.
Music Assistant's address, such as 192.168.1.20.: La dirección de Music Assistant, como 192.168.1.20.
Raise it if the light comes before the sound. From -500 to 5000.: Auméntalo si la luz se adelanta al sonido. De -500 a 5000.
Pair with Music Assistant: Emparejar con Music Assistant
Paired: Emparejamiento completado
? In Music Assistant, group **{input}** with the speaker that the lights are to follow. Such players are hidden at first, so if it isn't listed, unhide it in its settings there.
: 'En Music Assistant, agrupa **{input}** con el altavoz que deben seguir las luces. Estos reproductores empiezan ocultos: si no aparece, muéstralo desde sus ajustes.'
Input: Entrada
Add input: Añadir entrada
Change input: Modificar entrada
? Now set the other program to send **{pixels} pixels** to Home Assistant's address, on **UDP port {port}**. The input's Receiving sensor shows when they arrive.
: Ahora configura el otro programa para que envíe **{pixels} píxeles** a la dirección de Home Assistant, en el **puerto UDP {port}**. El sensor Recibiendo de la entrada indica cuándo llegan.
Connecting. The first time can take a minute.: Conectando. La primera vez puede tardar un minuto.
Find **{input}** among the players in Music Assistant's settings, and approve or pair it.: Busca **{input}** entre los reproductores en los ajustes de Music Assistant, y apruébalo o emparéjalo.
Type **{code}** into Music Assistant.: Escribe **{code}** en Music Assistant.
The bridge is not loaded. Enable it, and try again.: El puente no está cargado. Habilítalo y vuelve a intentarlo.
This input has been deleted.: Esta entrada se eliminó.
The bridge has no light yet. Add a segment first.: El puente aún no tiene luces. Añade primero un segmento.
The input is saved.: Se guardó la entrada.
Add a button: Añadir un botón
? A push button, a toggle switch or a motion sensor that is wired to the bridge. It works its light even while Home Assistant is down.
: Un pulsador, un interruptor o un sensor de movimiento conectado al puente. Controla su luz aunque Home Assistant no funcione.
Find its pin by pressing it: Detectar su pin al presionarlo
Choose its pin from a list: Elegir su pin de una lista
Press the button: Presiona el botón
Kind: Tipo
The name of its entity.: El nombre de su entidad.
Where it is wired to the bridge.: Dónde está conectado al puente.
A push button switches the light, and dims it while held. A toggle switch changes it at each flip.: Un pulsador enciende o apaga la luz, y la regula al mantenerlo presionado. Un interruptor la cambia cada vez que se acciona.
Leave it empty to use the button only in automations.: Déjala vacía para usar el botón solo en automatizaciones.
Motion sensor: Sensor de movimiento
Stay on for: Mantener encendida durante
Counted from the last motion.: Contado desde el último movimiento.
Change the button: Modificar el botón
Buttons need a bridge with Pixel Chain's own firmware.: Los botones necesitan un puente con el firmware de Pixel Chain.
This bridge's firmware is too old for buttons. Update it first.: El firmware de este puente es demasiado antiguo para botones. Actualízalo primero.
The bridge has no free pin for a button. On ESPHome, add a binary sensor under buttons in its YAML.: El puente no tiene ningún pin libre para un botón. En ESPHome, añade un sensor binario bajo buttons en su YAML.
Button: Botón
Add button: Añadir botón
Change button: Modificar botón
Press the button, flip the switch or walk past the sensor now.: Presiona ahora el botón, acciona el interruptor o pasa frente al sensor.
“Add chain” brings its lights back. They are unavailable until then. If you no longer want them, delete its segments.: «Añadir cadena» recupera sus luces, que hasta entonces no están disponibles. Si ya no las quieres, elimina sus segmentos.
'{backup_link}Download a backup{link_end} of all bridges and presets. To restore it, choose **Add bridge**.': '{backup_link}Descarga una copia de seguridad{link_end} de todos los puentes y preajustes. Para restaurarla, elige **Añadir puente**.'
Bridge options: Opciones del puente
Default fade: Fundido predeterminado
Go dark after a silence of: Apagar tras un silencio de
Let the board go while its lights are off: Liberar la placa mientras sus luces están apagadas
Hide Pixel Chain from the sidebar: Ocultar Pixel Chain de la barra lateral
For commands that name no transition. Left empty, lights change at once.: Para las órdenes sin transición. Si se deja vacío, las luces cambian al instante.
? The bridge turns its lights off when it has heard nothing from Home Assistant for this long, so allow for a restart. Left empty, it holds the picture.
: El puente apaga sus luces si no recibe nada de Home Assistant durante este tiempo, así que deja margen para un reinicio. Si se deja vacío, mantiene la imagen.
? Pixel Chain then sends nothing, so the board's own effects or another program can use the strip. No current limit of Pixel Chain covers what they show.
: Así, Pixel Chain no envía nada, y los efectos de la placa u otro programa pueden usar la tira. Ningún límite de corriente de Pixel Chain cubre lo que muestren.
For every user and every bridge. Cards go on working.: Para todos los usuarios y puentes. Las tarjetas siguen funcionando.
Get backup: Obtener copia de seguridad
Gives all bridges, with their options and layouts, and all that you have saved, such as presets.: Devuelve todos los puentes, con sus opciones y distribuciones, y todo lo que guardaste, como los preajustes.
Include keys: Incluir claves
Keeps the encryption keys and passwords in the bridges' addresses. Anyone who has the backup can then read them.: Conserva las claves de cifrado y contraseñas en las direcciones de los puentes. Quien tenga la copia podrá leerlas.
Restore backup: Restaurar copia de seguridad
? Adds the bridges of a backup, or replaces their layouts and options, all or nothing. Other bridges stay, and nothing is switched on.
: 'Añade los puentes de una copia, o reemplaza sus distribuciones y opciones: todo o nada. Los demás puentes se quedan, y no se enciende nada.'
The answer of Get backup or the contents of a backup file, as an object or as YAML or JSON text.: La respuesta de «Obtener copia de seguridad» o el contenido de un archivo de copia, como objeto o como texto YAML o JSON.
Show map pattern: Mostrar patrón de mapeo
Plays a blinking pattern on a light, from a video of which its map can be made. Turning the light off ends it.: Reproduce un patrón parpadeante en una luz, para crear su mapa a partir de un video. Termina al apagar la luz.
From 1 to 255. Dim is best, and 64 is usual.: De 1 a 255. Mejor tenue; lo normal es 64.
One LED in: Un LED de cada
Lights only one of so many LEDs, if they are too close together for the camera.: Enciende solo uno de cada tantos LED, si están demasiado juntos para la cámara.
Duration: Duración
How long it plays. Two minutes if left out.: Cuánto dura. Dos minutos si se omite.
The light that the videos show.: La luz que muestran los videos.
Videos: Videos
? Videos of the light's map pattern, by their paths within the media folder. One gives a flat map, and three or more from around it give one in 3D.
: Videos del patrón de mapeo de la luz, por su ruta en la carpeta de medios. Uno da un mapa plano, y tres o más a su alrededor dan uno en 3D.
The map's name. A map of that name is replaced.: El nombre del mapa. Si ya hay uno con ese nombre, se reemplaza.
Text: Texto
The content of a map's file from WLED, xLights, Pixelblaze or MariMapper, or a line of x, y and z for each LED.: El contenido de un archivo de mapa de WLED, xLights, Pixelblaze o MariMapper, o una línea x, y, z por cada LED.
File: Archivo
In place of the text, the file's path within the media folder.: En lugar del texto, la ruta del archivo en la carpeta de medios.
Save map: Guardar mapa
Reads where each LED of a tree or a figure is, so that a segment can take that shape.: Lee dónde está cada LED de un árbol o una figura, para que un segmento pueda tomar esa forma.
Start dimming: Empezar a regular
Dims from what shows towards the highest or the lowest brightness, until the fade is stopped. It never turns a light off.: Lleva el brillo actual hacia el máximo o el mínimo, hasta que se detiene el fundido. Nunca apaga una luz.
Direction: Sentido
Which way to dim. A light that is off can only get brighter.: Hacia dónde regular. Una luz apagada solo puede ganar brillo.
How long the whole range takes, from the lowest brightness to the highest.: Cuánto tarda todo el recorrido, del brillo mínimo al máximo.
Stop fade: Detener fundido
Holds a fading light as it shows now, and makes that its state.: 'Detiene el fundido de una luz: lo que muestra en ese momento pasa a ser su estado.'
Set favourites: Establecer favoritos
Chooses the effects that these lights offer. Any other effect still works.: Elige los efectos que ofrecen estas luces. Los demás siguen funcionando.
Effects: Efectos
Effects, presets, playlists and paintings, in order. With none, a light offers all that suit it.: Efectos, preajustes, listas y dibujos, en orden. Sin ninguno, una luz ofrece todos los que le sirven.
Save formula: Guardar fórmula
Makes an effect of a few lines of arithmetic. It appears among the effects of every Pixel Chain light.: Crea un efecto con unas líneas de aritmética. Aparece entre los efectos de todas las luces de Pixel Chain.
The effect's name. A formula of that name is replaced.: El nombre del efecto. Si ya hay una fórmula con ese nombre, se reemplaza.
Formula: Fórmula
Lines of name = expression. The last line is the colour of the pixel at x, y and z at the time t.: Líneas de nombre = expresión. La última es el color del píxel en x, y, z en el instante t.
Rename formula: Renombrar fórmula
Gives a formula a new name. Scenes and automations that hold the former name go on working.: Renombra una fórmula. Las escenas y automatizaciones con el nombre anterior siguen funcionando.
The formula to rename.: La fórmula que se renombra.
New name: Nuevo nombre
A name that no effect and no preset has.: Un nombre que no tenga ningún efecto ni preajuste.
Delete formula: Eliminar fórmula
Deletes a formula. Lights that run it show their plain colour.: Elimina una fórmula. Las luces que la ejecutan muestran su color liso.
The formula to delete.: La fórmula que se elimina.
Show holiday look: Mostrar aspecto festivo
? Gives lights the look that is due now, or switches them off. A light that was set by hand since the last dusk is left alone.
: Da a las luces el aspecto que corresponde ahora, o las apaga. No toca una luz ajustada a mano desde el último anochecer.
Usual look: Aspecto habitual
An effect, a preset or a colour, for nights that are no holiday.: Un efecto, un preajuste o un color, para las noches sin festividad.
Holidays: Festividades
Each has a look, and dates or the words in an event's title.: Cada una tiene un aspecto, y fechas o palabras del título de un evento.
Calendars: Calendarios
An event shows the look that it names.: Un evento muestra el aspecto que nombra.
For looks that have none of their own.: Para los aspectos que no tienen el suyo.
Dusk: Anochecer
Minutes after sunset.: Minutos tras la puesta de sol.
Quiet hours from: Inicio del descanso
When the lights go off for the night.: Cuándo se apagan las luces por la noche.
Quiet hours until: Fin del descanso
When they may come on again.: Cuándo pueden volver a encenderse.
Show now: Mostrar ahora
Shows tonight's look at any hour, also on lights that were set by hand.: Muestra el aspecto de esta noche a cualquier hora, incluso en luces ajustadas a mano.
Rename preset: Renombrar preajuste
Gives a preset a new name. Scenes and automations that hold the former name go on working.: Renombra un preajuste. Las escenas y automatizaciones con el nombre anterior siguen funcionando.
The preset to rename.: El preajuste que se renombra.
A name that no effect and no other preset has.: Un nombre que no tenga ningún efecto ni otro preajuste.
Get layout: Obtener distribución
Gives a bridge's chains, segments, groups and supplies, and the presets, as a document for backup and bulk edits.: Devuelve las cadenas, segmentos, grupos y fuentes de un puente, y los preajustes, como un documento para copias y cambios masivos.
Bridge: Puente
The bridge. May be left out while there is only one.: El puente. Se puede omitir mientras solo haya uno.
Set layout: Establecer distribución
? Replaces a bridge's layout, all or nothing. Items match by id, or else by name, so that their entities stay. Answers with the lights that it has deleted.
: 'Reemplaza la distribución de un puente: todo o nada. Los elementos se reconocen por su ID o, si no, por su nombre, para conservar sus entidades. Devuelve las luces que eliminó.'
Layout: Distribución
The layout document, as an object or as YAML or JSON text.: El documento de distribución, como objeto o como texto YAML o JSON.
Get frame: Obtener fotograma
Gives the bytes that a bridge has last acknowledged, for each output, in wire order.: Devuelve los últimos bytes que confirmó un puente, por salida, en el orden de envío.
Set effect: Establecer efecto
Turns lights on with an effect and its settings. Without an effect, tunes the one that runs.: Enciende luces con un efecto y sus ajustes. Sin efecto, ajusta el que está activo.
Effect: Efecto
An effect or a preset. Settings may be typed after its name, as in Comet(speed=2).: Un efecto o un preajuste. Se pueden escribir ajustes tras su nombre, como en Cometa(speed=2).
Speed: Velocidad
How many times its usual speed the effect runs at.: El factor por el que se multiplica la velocidad normal del efecto.
Palette: Paleta
The colours that the effect draws from.: Los colores que usa el efecto.
Colours: Colores
Colours of your own in place of a palette, by name or as hex digits.: Tus propios colores en lugar de una paleta, por nombre o en hexadecimal.
Reverse: Invertir
Runs the effect from the other end.: Ejecuta el efecto desde el otro extremo.
How long an effect that runs once takes, such as a sunrise.: Cuánto dura un efecto que se ejecuta una vez, como un amanecer.
How many pixels one block, wave or spot takes. Left out, it suits the light's length.: Cuántos píxeles ocupa un bloque, una ola o un punto. Si se omite, se adapta a la longitud de la luz.
Intensity: Intensidad
How much is lit, from 0 to 1, where 0.5 is usual.: Cuánto se ilumina, de 0 a 1, donde 0.5 es lo normal.
Background: Fondo
The colour of what the effect leaves dark.: El color de lo que el efecto deja apagado.
Mirror: Espejo
Runs the effect from both ends to the middle.: Ejecuta el efecto de ambos extremos al centro.
Angle: Ángulo
? The way over a matrix or a map, where 0 is to the right and 90 upwards. On a ring, how far clockwise from its top the effect begins.
: 'La dirección sobre una matriz o un mapa: 0 es hacia la derecha y 90 hacia arriba. En un anillo, dónde empieza el efecto, desde arriba en sentido horario.'
Sound source: Fuente de sonido
The name of the sound input that a sound effect follows. Left out, it is whichever hears something.: El nombre de la entrada de sonido a la que reacciona el efecto. Si se omite, la que capte algo.
In silence: Durante el silencio
How brightly a sound effect's colours stand in silence, from 0 for dark to 1.: El brillo de los colores de un efecto reactivo al sonido cuando hay silencio, de 0 (apagado) a 1.
Fast flashing: Destellos rápidos
Lets a sound effect, an image or a formula flash over three times a second. That can set off seizures.: Permite que un efecto reactivo al sonido, una imagen o una fórmula destelle más de tres veces por segundo. Puede provocar crisis epilépticas.
What the effect Text shows on a matrix.: Lo que el efecto Texto muestra en una matriz.
Entity: Entidad
The effect Text shows this entity's state after its text, and keeps up with it.: El efecto Texto muestra el estado de esta entidad tras su texto, y lo mantiene al día.
Image: Imagen
The saved image that the effect Image shows.: La imagen guardada que muestra el efecto Imagen.
Twelve hours: Formato de 12 horas
The effect Clock counts the hours from 1 to 12.: El efecto Reloj cuenta las horas de 1 a 12.
Transition: Transición
How long the fade to the new look takes.: Cuánto dura el fundido al nuevo aspecto.
Text, clock and image: Texto, reloj e imagen
More settings: Más ajustes
Sweep: Barrido
Turns a group's members on or off, one after another. Takes the fields of a light's turn-on action too.: Enciende o apaga los miembros de un grupo, uno tras otro. También admite los campos de la acción de encender una luz.
State: Estado
Whether to turn the members on or off.: Si los miembros se encienden o se apagan.
From: Desde
The end of the group at which the sweep begins.: El extremo del grupo donde empieza el barrido.
Step time: Intervalo
The time from one member to the next.: El tiempo entre un miembro y el siguiente.
How long each member takes to fade.: Cuánto dura el fundido de cada miembro.
The brightness that the members turn on with.: El brillo con que se encienden los miembros.
The colour that the members turn on with.: El color con que se encienden los miembros.
The white that the members turn on with.: El blanco con que se encienden los miembros.
Overlay: Superposición
Draws over lights, on or off, without changing their state.: Dibuja sobre luces, encendidas o apagadas, sin cambiar su estado.
? An overlay replaces the one of its name on the same light. Without a name, one that ends by itself only hides the earlier one meanwhile.
: Una superposición reemplaza a la del mismo nombre en la misma luz. Sin nombre, una que termina por sí misma solo oculta la anterior mientras dura.
The pixels to cover, counted from 1 within the light. All of them if left out.: Los píxeles que se cubren, contados desde 1 dentro de la luz. Todos si se omite.
One colour for all the pixels, or for the effect. White if left out.: Un color para todos los píxeles, o para el efecto. Blanco si se omite.
A colour for each pixel. On a bar they blend from end to end, and an effect draws from them.: Un color por píxel. En una barra forman un degradado, y un efecto los usa como suyos.
A notice to show on a matrix. It needs no effect.: Un aviso para mostrar en una matriz. No necesita efecto.
From 1 to 255. The light's own brightness doesn't affect an overlay.: De 1 a 255. El brillo de la luz no afecta a una superposición.
Opacity: Opacidad
From 0 to 1, at which the overlay hides what is below.: De 0 a 1. Con 1, la superposición oculta lo que hay debajo.
How long it shows. Until it is cleared if left out.: Cuánto se muestra. Si se omite, hasta que se quite.
Priority: Prioridad
An overlay of higher priority is drawn on top.: Una superposición de mayor prioridad se dibuja encima.
Flashes: Destellos
Shows the overlay so many times, once a second, and then ends it. Takes the place of a duration.: Muestra la superposición este número de veces, una por segundo, y la termina. Sustituye a la duración.
Only while on: Mientras la entidad esté activa
The overlay ends when this entity is no longer on.: La superposición termina cuando esta entidad deja de estar activa.
Persistent: Persistente
Keeps the overlay when the light is turned off.: Mantiene la superposición al apagar la luz.
Level: Nivel
Makes a bar, filled this far between the minimum and the maximum.: Crea una barra, llena hasta este punto entre el mínimo y el máximo.
Sensor: Sensor
Makes a bar that follows this number, timer or timestamp, and hides while there is none.: Crea una barra que sigue este número, temporizador o marca de tiempo, y se oculta mientras no hay valor.
Attribute: Atributo
The sensor's attribute to follow, in place of its state.: El atributo del sensor que se sigue, en lugar de su estado.
Style: Estilo
How the level shows. A bar if left out, or all pixels if there are thresholds.: Cómo se muestra el nivel. Si se omite, una barra, o todos los píxeles si hay umbrales.
Dot size: Tamaño del punto
The dot's width in pixels. 5 if left out.: El ancho del punto en píxeles. 5 si se omite.
Thresholds: Umbrales
The levels at which the next of the colours takes over, from low to high.: Los niveles en que se pasa al color siguiente, de menor a mayor.
The time in which the level glides to each new value of the sensor.: El tiempo en que el nivel se desliza a cada nuevo valor del sensor.
Stretch: Estirar
Gives each of the colours an equal part of the pixels.: Da a cada color una parte igual de los píxeles.
Minimum: Mínimo
The level at which the bar is empty. 0 if left out.: El nivel en que la barra está vacía. 0 si se omite.
Maximum: Máximo
The level at which the bar is full. 100 if left out.: El nivel en que la barra está llena. 100 si se omite.
Show a level: Mostrar un nivel
Clear overlay: Quitar superposición
Removes overlays from lights.: Quita superposiciones de las luces.
The overlay to remove. All of them if left out.: La superposición que se quita. Todas si se omite.
Save preset: Guardar preajuste
? Gives a name to an effect with settings, or to a colour, perhaps with a brightness. It then appears among the effects of every light.
: Da nombre a un efecto con ajustes, o a un color, con o sin brillo. Luego aparece entre los efectos de todas las luces.
The preset's name. One that exists is replaced, also on the lights that show it.: El nombre del preajuste. Si ya existe, se reemplaza, también en las luces que lo muestran.
The effect, perhaps with settings in brackets. Choose off for a preset that is just a colour.: El efecto, con ajustes entre paréntesis si quieres. Escribe off para un preajuste que solo es un color.
The brightness that the preset sets. Without one, the light keeps its own.: El brillo que fija el preajuste. Si se omite, la luz conserva el suyo.
Brightness value: Valor de brillo
In place of Brightness, from 1 to 255.: En lugar de Brillo, de 1 a 255.
The colour that the preset sets. Without one, the light keeps its own.: El color que fija el preajuste. Si se omite, la luz conserva el suyo.
A white, in place of a colour.: Un blanco, en lugar de un color.
Delete preset: Eliminar preajuste
Removes a preset. Lights that show it go on, under the effect's full name. Answers with the scenes that use it.: Elimina un preajuste. Las luces que lo muestran siguen, con el nombre completo del efecto. Devuelve las escenas que lo usan.
The preset to remove.: El preajuste que se elimina.
Save painting: Guardar dibujo
Keeps a colour for each pixel as an effect. To draw one, use Paint on a light's page.: Guarda un color por píxel como efecto. Para dibujar uno, usa Pintar en la página de una luz.
A painting with that name is replaced.: Si ya hay un dibujo con ese nombre, se reemplaza.
One for each pixel. A star repeats one, as in black*19.: Uno por píxel. Un asterisco lo repite, como en negro*19.
Columns: Columnas
For a matrix. The colours then fill its rows from the top left.: Para una matriz. Los colores llenan sus filas desde arriba a la izquierda.
Rename painting: Renombrar dibujo
Gives a painting a new name. Scenes and automations that hold the former name go on working.: Renombra un dibujo. Las escenas y automatizaciones con el nombre anterior siguen funcionando.
The painting to rename.: El dibujo que se renombra.
A name that no other effect has.: Un nombre que no tenga ningún otro efecto.
Delete painting: Eliminar dibujo
Deletes a painting. Lights that show it go back to their plain colour.: Elimina un dibujo. Las luces que lo muestran vuelven a su color liso.
The painting to delete.: El dibujo que se elimina.
Save palette: Guardar paleta
Makes a palette of your own colours. Every effect that takes a palette can use it.: Crea una paleta con tus propios colores. Puede usarla cualquier efecto que admita una paleta.
The palette's name. A palette of your own with that name is replaced.: El nombre de la paleta. Si ya hay una propia con ese nombre, se reemplaza.
1 to 32 colours in order, as names or hex codes.: De 1 a 32 colores en orden, por nombre o código hexadecimal.
Positions: Posiciones
? Where each colour lies, from 0 to 1 or in per cent. Two equal positions make a hard edge. Without positions, the colours are evenly spaced.
: Dónde va cada color, de 0 a 1 o en porcentaje. Dos posiciones iguales crean un corte nítido. Sin posiciones, los colores se reparten por igual.
Rename palette: Renombrar paleta
Gives a palette of your own a new name. Scenes and automations that hold the former name go on working.: Renombra una paleta propia. Las escenas y automatizaciones con el nombre anterior siguen funcionando.
The palette to rename.: La paleta que se renombra.
A name that no other palette has.: Un nombre que no tenga ninguna otra paleta.
Delete palette: Eliminar paleta
Deletes a palette of your own. Lights whose effect uses it show their plain colour.: Elimina una paleta propia. Las luces cuyo efecto la usa muestran su color liso.
The palette to delete.: La paleta que se elimina.
Save playlist: Guardar lista
Strings effects, presets and colours together. The playlist appears among the effects of every Pixel Chain light.: Encadena efectos, preajustes y colores. La lista aparece entre los efectos de todas las luces de Pixel Chain.
The playlist's name. A playlist of that name is replaced.: El nombre de la lista. Si ya hay una con ese nombre, se reemplaza.
Steps: Pasos
Each is an effect, a preset, a colour or another playlist, and may have a duration, a fade and a brightness of its own.: Cada uno es un efecto, un preajuste, un color u otra lista, y puede tener su propia duración, fundido y brillo.
How long each step shows, if it has no length of its own. Without this, 30 seconds.: Cuánto dura cada paso que no tiene duración propia. 30 segundos si se omite.
Fade: Fundido
How long each step takes to fade in over the one before.: Cuánto dura el fundido de cada paso sobre el anterior.
Shuffle: Aleatorio
Plays each round in another order.: Reproduce cada vuelta en otro orden.
Repeat: Repetir
Begins again after the last step.: Vuelve a empezar tras el último paso.
End: Final
What follows the last step of a playlist that doesn't repeat.: Lo que sigue al último paso de una lista que no se repite.
The light is set to this when the playlist is chosen, unless that call gives a brightness.: La luz toma este valor al elegir la lista, salvo que esa llamada indique un brillo.
Rename playlist: Renombrar lista
Gives a playlist a new name. Scenes and automations that hold the former name go on working.: Renombra una lista. Las escenas y automatizaciones con el nombre anterior siguen funcionando.
The playlist to rename.: La lista que se renombra.
Delete playlist: Eliminar lista
Deletes a playlist. Lights that run it show their plain colour.: Elimina una lista. Las luces que la reproducen muestran su color liso.
The playlist to delete.: La lista que se elimina.
Next effect: Efecto siguiente
Goes on to the next step of the playlist that runs, or else to the next effect.: Avanza al siguiente paso de la lista activa o, si no hay, al efecto siguiente.
Previous: Anterior
Goes back instead.: Retrocede en lugar de avanzar.
Random: Aleatorio
Goes to any other effect.: Pasa a cualquier otro.
How long the change takes. In a playlist, it is the step's own fade unless this is given.: Cuánto dura el cambio. En una lista, si se omite, es el fundido del paso.
Save scene: Guardar escena
Keeps the present look of each segment of these lights, on or off, as a scene.: Guarda como escena el aspecto actual de cada segmento de estas luces, encendido o apagado.
The scene's name. A Pixel Chain scene with that name is replaced.: El nombre de la escena. Si ya hay una de Pixel Chain con ese nombre, se reemplaza.
Rename scene: Renombrar escena
Gives a Pixel Chain scene a new name. Its entity ID stays, so automations go on working.: Renombra una escena de Pixel Chain. Su ID de entidad no cambia, así que las automatizaciones siguen funcionando.
Scene: Escena
The scene to rename, by its name or its entity ID.: La escena que se renombra, por su nombre o su ID de entidad.
A name that no other Pixel Chain scene has.: Un nombre que no tenga ninguna otra escena de Pixel Chain.
Delete scene: Eliminar escena
Deletes a Pixel Chain scene and its entity. The lights stay as they are.: Elimina una escena de Pixel Chain y su entidad. Las luces quedan como están.
The scene to delete, by its name or its entity ID.: La escena que se elimina, por su nombre o su ID de entidad.
Rename map: Renombrar mapa
Gives a map a new name. Segments keep their shape.: Renombra un mapa. Los segmentos conservan su forma.
The map to rename.: El mapa que se renombra.
A name that no other map has.: Un nombre que no tenga ningún otro mapa.
Delete map: Eliminar mapa
Deletes a map that no segment has as its shape.: Elimina un mapa que ningún segmento tenga como forma.
The map to delete.: El mapa que se elimina.
Save image: Guardar imagen
Adds a PNG or an animated GIF to the library, for the effect Image.: Añade un PNG o un GIF animado a la biblioteca, para el efecto Imagen.
An image of that name is replaced.: Si ya hay una imagen con ese nombre, se reemplaza.
Media: Medios
A file of Home Assistant's media folders, of 10 MB at most.: Un archivo de las carpetas de medios de Home Assistant, de 10 MB como máximo.
Data: Datos
In place of media, the file itself as Base64.: En lugar de Medios, el propio archivo en Base64.
Rename image: Renombrar imagen
Gives an image a new name. Scenes and automations that hold the former name go on working.: Renombra una imagen. Las escenas y automatizaciones con el nombre anterior siguen funcionando.
The image to rename.: La imagen que se renombra.
A name that no other image has.: Un nombre que no tenga ninguna otra imagen.
Delete image: Eliminar imagen
Deletes an image. Lights that show it show their plain colour. Answers with the scenes that use it.: Elimina una imagen. Las luces que la muestran vuelven a su color liso. Devuelve las escenas que la usan.
The image to delete.: La imagen que se elimina.
Remove pixels: Quitar píxeles
For after you have cut pixels out of a strip. Segments, centres and maps stay on their LEDs.: Para después de cortar píxeles de una tira. Los segmentos, centros y mapas siguen en sus LED.
Needed only if you have several.: Solo hace falta si tienes varios.
The output that the strip is on. Needed only if the bridge has several chains.: La salida donde está la tira. Solo hace falta si el puente tiene varias cadenas.
Pixel: Píxel
The number that the first of them had on the strip.: El número que tenía el primero de ellos en la tira.
Count: Cantidad
How many pixels.: Cuántos píxeles.
Insert pixels: Insertar píxeles
For after you have spliced pixels into a strip. The light that gets them is switched off.: Para después de empalmar píxeles en una tira. La luz que los recibe se apaga.
The number that the first new pixel has on the strip.: El número que tiene el primer píxel nuevo en la tira.
Import from WLED: Importar desde WLED
? Brings a WLED board's outputs, segments, palettes, presets and playlists. It answers with a preview, and changes nothing unless Apply is on.
: Trae las salidas, segmentos, paletas, preajustes y listas de una placa WLED. Devuelve una vista previa, y no cambia nada salvo que Aplicar esté activado.
? The board's address. It is asked for its files unless you give some. With no bridge chosen, the board itself becomes one, over DDP.
: La dirección de la placa. Se le piden sus archivos, salvo que proporciones alguno. Si no eliges un puente, la propia placa pasa a serlo, por DDP.
The bridge that takes the set-up. With only one bridge and no address, it can be left out.: El puente que recibe la configuración. Con un solo puente y sin dirección, se puede omitir.
Configuration: Configuración
The contents of cfg.json, as an object or as text.: El contenido de cfg.json, como objeto o como texto.
Presets: Preajustes
The contents of presets.json, or one preset.: El contenido de presets.json, o un solo preajuste.
Ledmap: Ledmap
The contents of ledmap.json, or of 2d-gaps.json.: El contenido de ledmap.json o de 2d-gaps.json.
Palettes: Paletas
The contents of palette0.json, or a list of the palettes' files in order.: El contenido de palette0.json, o una lista de los archivos de paletas en orden.
WLED's strips go on this output and those after it, in place of the chains there. Without it they go on free outputs.: Las tiras de WLED van en esta salida y las siguientes, en lugar de las cadenas que haya. Si se omite, van en salidas libres.
Keep mine: Conservar los míos
Gives WLED's presets, playlists, palettes and scenes other names, in place of replacing yours.: Da otros nombres a los preajustes, listas, paletas y escenas de WLED, en lugar de reemplazar los tuyos.
Apply: Aplicar
Imports. Nothing is switched on.: Realiza la importación. No se enciende nada.
What you have already: Lo que ya tienes
Brighter: Más brillo
Darker: Menos brillo
The other way than last time: Al contrario que la última vez
ESP32-S3 (up to 4 strips): ESP32-S3 (hasta 4 tiras)
ESP32 (up to 8 strips): ESP32 (hasta 8 tiras)
ESP32-C3 (up to 2 strips): ESP32-C3 (hasta 2 tiras)
As before: Como antes
'Off': Apagado
'On': Encendido
'I don''t know: help me find out': 'No lo sé: ayúdame a averiguarlo'
Other or unmarked, 800 kbit/s: Otro o sin marcar, 800 kbit/s
Other or unmarked, 400 kbit/s: Otro o sin marcar, 400 kbit/s
Custom timing: Tiempos personalizados
TM1804 (SET open): TM1804 (SET sin conectar)
TM1804 (SET to VDD): TM1804 (SET a VDD)
The chip's usual order: El orden habitual del chip
Single colour: Un solo color
Single colour, outputs tied together: Un solo color, salidas unidas
Tunable white, WCX (warm, cold, unused): Blanco ajustable, WCX (cálido, frío, sin usar)
Tunable white, CWX (cold, warm, unused): Blanco ajustable, CWX (frío, cálido, sin usar)
Red: Rojo
Green: Verde
Blue: Azul
Dim white, or warm white: Blanco tenue, o blanco cálido
Dim cold white, bluish: Blanco frío tenue, azulado
Not there; nothing is lit: No están; no hay nada encendido
Lost in bright white, or in changing colours: Perdidos en un blanco intenso, o en colores cambiantes
Right; save it: Bien; guardarlo
Too red: Demasiado rojo
Too yellow: Demasiado amarillo
Too green: Demasiado verde
Too turquoise: Demasiado turquesa
Too blue: Demasiado azul
Too pink: Demasiado rosa
Bar: Barra
Soft dot: Punto suave
All pixels: Todos los píxeles
Start: Inicio
Keep the last step: Mantener el último paso
Switch off: Apagar
Go back to the earlier look: Volver al aspecto anterior
Top left: Arriba a la izquierda
Top right: Arriba a la derecha
Bottom left: Abajo a la izquierda
Bottom right: Abajo a la derecha
End to end: Uno tras otro
As rows: En filas
As columns: En columnas
Line: Línea
Matrix: Matriz
Ring: Anillo
Wound tree: Árbol en espiral
At the bottom: Abajo
At the top: Arriba
Sideways, along a row: En horizontal, por una fila
Up or down, along a column: En vertical, por una columna
Yes, they are next to each other: Sí, están juntos
No, they are apart: No, están separados
Yes, in the same corner: Sí, en la misma esquina
No, in opposite corners: No, en esquinas opuestas
Push button: Pulsador
Toggle switch: Interruptor
Free outputs: Salidas libres
The WLED board, as it is: La placa WLED, tal como está
A new bridge: Un puente nuevo
Limiting: Limitando
'Yes': Sí
'No': 'No'
Receiving: Recibiendo
Frames sent: Fotogramas enviados
Frames shown: Fotogramas mostrados
Reconnects: Reconexiones
Damaged packets: Paquetes dañados
Long quiets: Silencios largos
Longest quiet: Silencio más largo
Round trip: Ida y vuelta
No effect: Sin efecto
The port of {bridge} has another device on it: Hay otro dispositivo en el puerto de {bridge}
? '{reason}.


  Port names such as `/dev/ttyACM0` can change places at a reboot, so this may now be a Zigbee stick or the like. Pixel Chain does not hold the port, and has sent it nothing but a greeting.


  Plug the bridge in, or choose **Reconfigure** in its menu and pick its port. Your lights and their settings are kept.'
: '{reason}.


  Los nombres de puerto como `/dev/ttyACM0` pueden intercambiarse al reiniciar, así que ahora podría ser un adaptador Zigbee o algo similar. Pixel Chain no retiene el puerto, y solo le envió un saludo.


  Conecta el puente, o elige **Reconfigurar** en su menú y selecciona su puerto. Tus luces y sus ajustes se conservan.'
Home Assistant is not let in to {bridge}: Home Assistant no tiene acceso a {bridge}
? '{reason}.


  Its lights are unavailable until that is mended. To give another port, address or key, choose **Reconfigure** in the bridge''s menu.'
: '{reason}.


  Sus luces no estarán disponibles hasta que se solucione. Para indicar otro puerto, dirección o clave, elige **Reconfigurar** en el menú del puente.'
The firmware of {bridge} does not suit this release: El firmware de {bridge} no es compatible con esta versión
? '{reason}.


  Its lights are unavailable until then. On a Pico, copy this release''s UF2 file to the board. On an ESPHome device, use this release''s `firmware` folder and install again.'
: '{reason}.


  Hasta entonces, sus luces no están disponibles. En una Pico, copia a la placa el archivo UF2 de esta versión. En un dispositivo ESPHome, usa la carpeta `firmware` de esta versión y reinstala.'
The link to {bridge} is noisy: La conexión con {bridge} tiene interferencias
? 'Packets on {device} keep arriving damaged. No damaged frame is shown, but each has to be sent again, so fades and effects may stutter.


  Try a shorter or better cable, keep it away from the strip''s supply, and check that the strip''s current has its own ground wire and that no other program uses the port.


  This notice goes after ten minutes without damage.'
: 'Siguen llegando paquetes dañados en {device}. No se muestra ningún fotograma dañado, pero hay que reenviarlos, así que los fundidos y efectos pueden entrecortarse.


  Prueba un cable más corto o mejor, aléjalo de la fuente de la tira, y comprueba que la corriente de la tira tenga su propio cable de tierra y que ningún otro programa use el puerto.


  Este aviso desaparece tras diez minutos sin errores.'
A pin of {bridge} goes quiet for too long: Un pin de {bridge} queda en silencio demasiado tiempo
? 'The bridge keeps pausing for 20 ms or more between frames. A TM1804B or TM1923 may then start its own colour demo. This concerns: {chains}.


  On an ESPHome device, something blocks its main loop: a display, a slow sensor, `http_request`, or a log on the serial port. Move that job to another device, set `baud_rate: 0` under `logger`, or use a Pico.


  This notice goes after an hour without such a pause.'
: 'El puente sigue haciendo pausas de 20 ms o más entre fotogramas. Un TM1804B o un TM1923 puede iniciar entonces su propia demo de colores. Afecta a: {chains}.


  En un dispositivo ESPHome, algo bloquea su bucle principal: una pantalla, un sensor lento, `http_request` o un registro por el puerto serie. Pasa esa tarea a otro dispositivo, pon `baud_rate: 0` bajo `logger`, o usa una Pico.


  Este aviso desaparece tras una hora sin esas pausas.'
A chain of {bridge} stays dark: Una cadena de {bridge} no se enciende
? '{reason}.


  The other chains go on. Change the chain to suit the board, or the board''s configuration to suit the chain.'
: '{reason}.


  Las demás cadenas siguen funcionando. Adapta la cadena a la placa, o la configuración de la placa a la cadena.'
'{bridge} is not connected': '{bridge} no está conectado'
? '{reason}.


  It has been away for five minutes or more. Check the board''s power, and its cable or network. Pixel Chain keeps looking for it, and this repair goes when it is back.


  If it has another port or address, choose **Reconfigure** in its menu. If it is put away for the season, choose **Disable** there.'
: '{reason}.


  Lleva cinco minutos o más sin conexión. Revisa la alimentación de la placa, y su cable o su red. Pixel Chain sigue buscando el puente, y este aviso desaparecerá cuando vuelva.


  Si tiene otro puerto o dirección, elige **Reconfigurar** en su menú. Si está guardado hasta la próxima temporada, elige ahí **Deshabilitar**.'
Segments of {bridge} have lost their pixels: Algunos segmentos de {bridge} perdieron sus píxeles
Delete these lights?: ¿Eliminar estas luces?
? 'These segments are unavailable, because their chain was deleted or has become too short: {segments}.


  **To keep them,** close this. On the integration''s page, choose **Add chain**, which brings the chain back with its settings, or give each one other pixels.


  **Or delete** the lights that have no pixels left, with their entities: {lights}. Scenes and automations that name them will need mending.'
: 'Estos segmentos no están disponibles, porque su cadena se eliminó o quedó demasiado corta: {segments}.


  **Para conservarlos,** cierra esto. En la página de la integración, elige **Añadir cadena**, que recupera la cadena con sus ajustes, o asigna otros píxeles a cada uno.


  **O elimina** las luces que se quedaron sin píxeles, con sus entidades: {lights}. Habrá que corregir las escenas y automatizaciones que las usan.'
Delete these lights: Eliminar estas luces
? 'These segments are unavailable, because one of their chains was deleted or has become too short: {segments}.


  On the integration''s page, give each one other pixels or delete it. For a deleted chain, **Add chain** brings it back with its settings. Until then their entities, areas and looks are kept.'
: 'Estos segmentos no están disponibles, porque una de sus cadenas se eliminó o quedó demasiado corta: {segments}.


  En la página de la integración, asigna otros píxeles a cada uno o elimínalo. Si la cadena se eliminó, **Añadir cadena** la recupera con sus ajustes. Hasta entonces se conservan sus entidades, áreas y aspectos.'
A supply of {bridge} has no current left for light: A una fuente de {bridge} no le queda corriente para iluminar
? 'The chips on these supplies draw the whole limit even while they are dark, so their lights stay dark: {supplies}.


  Check that the limit is in amperes, and check the chains'' lengths and “Current of a dark chip”. Otherwise use a larger supply, or move a chain to another.'
: 'Los chips de estas fuentes consumen todo el límite incluso apagados, así que sus luces no se encienden: {supplies}.


  Comprueba que el límite esté en amperios, y revisa la longitud de las cadenas y su corriente en reposo. Si no, usa una fuente mayor, o pasa una cadena a otra.'
The port of an input can't be opened: No se puede abrir el puerto de una entrada
? '{input} receives nothing, because UDP port {port} can''t be opened: {reason}.


  Stop the program that has the port, or give the input another one. Pixel Chain tries again every 30 seconds.'
: '{input} no recibe nada, porque no se puede abrir el puerto UDP {port}: {reason}.


  Detén el programa que lo usa, o asigna otro puerto a la entrada. Pixel Chain lo reintenta cada 30 segundos.'
An input has lost its light: Una entrada perdió su luz
? '{input} shows nothing, because its segment or group no longer exists.


  Choose **Change input** in its menu and give it another light, or delete it.'
: '{input} no muestra nada, porque su segmento o grupo ya no existe.


  Elige **Modificar entrada** en su menú y asígnale otra luz, o elimínala.'
'Pairing code for {name}: {code}': 'Código de emparejamiento de {name}: {code}'
Type **{code}** into Music Assistant to pair {input}.: Escribe **{code}** en Music Assistant para emparejar {input}.
A Sendspin input lacks its library: A una entrada Sendspin le falta su biblioteca
? '{input} hears nothing, because {requirement} could not be installed. Check that Home Assistant can reach the internet, and restart it.'
: '{input} no capta nada, porque no se pudo instalar {requirement}. Comprueba que Home Assistant tenga acceso a internet y reinícialo.'
A Sendspin input is not paired: Una entrada Sendspin no está emparejada
? '{input} hears nothing until the server lets it in. Find it among the players in Music Assistant''s settings, and approve or pair it. If you are asked for a code, it appears here among the repairs.'
: '{input} no capta nada hasta que el servidor la admita. Búscala entre los reproductores en los ajustes de Music Assistant, y apruébala o emparéjala. Si se te pide un código, aparecerá aquí, en las reparaciones.'
Some items of {bridge} can't be read: No se pueden leer algunos elementos de {bridge}
? 'The stored settings of these items are damaged, or come from a later version of Pixel Chain: {items}.


  They are unavailable, and are kept as they are. The segments on such a chain are unavailable too. Such a supply doesn''t switch its relay, but still limits its chains: to 0.5 A if its own limit can''t be read.


  Update Pixel Chain, restore the layout from a backup, or reconfigure or delete each item on the integration''s page. The log says what is wrong with each.'
: 'Los ajustes guardados de estos elementos están dañados, o son de una versión posterior de Pixel Chain: {items}.


  No están disponibles, y se conservan como están. Los segmentos de una cadena así tampoco están disponibles. Una fuente así no acciona su relé, pero sigue limitando sus cadenas: a 0.5 A si no se puede leer su límite.


  Actualiza Pixel Chain, restaura la distribución desde una copia de seguridad, o reconfigura o elimina cada elemento en la página de la integración. El registro indica qué falla en cada uno.'
Groups of {bridge} are waiting for members: Algunos grupos de {bridge} esperan miembros
? 'The restored layout names lights that are no segments in this Home Assistant yet: {lights}.


  Restore the layout of their bridge, or give other segments these entity ids, and they join their groups. To do without them, reconfigure each group and save it.'
: 'La distribución restaurada nombra luces que aún no son segmentos en este Home Assistant: {lights}.


  Restaura la distribución de su puente, o asigna estos ID de entidad a otros segmentos, y se unirán a sus grupos. Para prescindir de ellas, reconfigura cada grupo y guárdalo.'
Pixel Chain could not read all that it had stored: Pixel Chain no pudo leer todo lo que tenía guardado
? 'The file `.storage/{file}` was damaged. It is kept as `.storage/{copy}`.


  Whatever could be read is in use. A light whose look was lost starts off, a lost preset must be saved again, and a lost energy total starts from zero. To get everything back, restore a backup.'
: 'El archivo `.storage/{file}` estaba dañado. Se conserva como `.storage/{copy}`.


  Se usa todo lo que se pudo leer. Una luz cuyo aspecto se perdió empieza apagada, un preajuste perdido debe guardarse de nuevo, y un total de energía perdido empieza de cero. Para recuperarlo todo, restaura una copia de seguridad.'
Pixel Chain can't use one of its files: Pixel Chain no puede usar uno de sus archivos
? 'Not all of `.storage/{file}` could be read, and no copy of it could be made. The file is left as it is, so changes to what it holds last only until Home Assistant stops.


  Check the disk''s free space and the file''s permissions, and then restart Home Assistant.'
: 'No se pudo leer todo `.storage/{file}`, ni hacer una copia. El archivo queda como está, así que los cambios en su contenido solo duran hasta que Home Assistant se detenga.


  Revisa el espacio libre del disco y los permisos del archivo, y reinicia Home Assistant.'
A file was written by a later version of Pixel Chain: Una versión posterior de Pixel Chain escribió un archivo
? 'This version can''t read `.storage/{file}`, and leaves it as it is. What it holds is not in use, and changes last only until Home Assistant stops.


  Update Pixel Chain to get everything back. To stay with this version, restore a backup that was made with it, or delete the file, and then restart Home Assistant.'
: 'Esta versión no puede leer `.storage/{file}`, y lo deja como está. Su contenido no se usa, y los cambios solo duran hasta que Home Assistant se detenga.


  Actualiza Pixel Chain para recuperarlo todo. Para seguir con esta versión, restaura una copia de seguridad hecha con ella, o elimina el archivo, y reinicia Home Assistant.'
Pixel Chain can't save: Pixel Chain no puede guardar
? 'Writing `.storage/{file}` keeps failing. The lights work, but recent changes will be lost if Home Assistant stops now. The log has the cause; most often the disk is full or has become read-only.


  Pixel Chain keeps trying, and this repair goes away when a write succeeds.'
: 'La escritura de `.storage/{file}` sigue fallando. Las luces funcionan, pero los cambios recientes se perderán si Home Assistant se detiene ahora. La causa está en el registro; lo más habitual es que el disco esté lleno o sea de solo lectura.


  Pixel Chain sigue intentándolo, y este aviso desaparecerá cuando logre escribir.'
'{bridge} ignores a button': '{bridge} ignora un botón'
? The pin of {buttons} is stuck or changes too fast. Check the wires, and that the kind of button is right. It works again by itself once the pin is calm.
: El pin de {buttons} está atascado o cambia demasiado rápido. Revisa los cables y que el tipo de botón sea el correcto. Volverá a funcionar por sí solo cuando el pin se estabilice.
'{bridge} won''t work without Home Assistant': '{bridge} no funcionará sin Home Assistant'
Segment: Segmento
'{reason}': '{reason}'
