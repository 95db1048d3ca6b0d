# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Pixel Chain: Pixel Chain
Your LED strips, live. Switch and dim them, and pick colours and effects.: Tus tiras LED en vivo. Enciéndelas, regula su brillo y elige colores y efectos.
Title: Título
Bridge: Puente
Leave it empty to show every bridge.: Déjalo vacío para mostrar todos los puentes.
Chains: Cadenas
Leave it empty to show every chain.: Déjalo vacío para mostrar todas las cadenas.
Pixels in a row: Píxeles por fila
Leave it empty to fit the card.: Déjalo vacío para ajustarlo a la tarjeta.
List the lights, in place of the strips: Mostrar las luces en lugar de las tiras
Hide names: Ocultar nombres
Hide groups: Ocultar grupos
Hide effects: Ocultar efectos
Hide the editor: Ocultar el editor
title must be text.: title debe ser un texto.
config_entry_id must be the id of a bridge.: config_entry_id debe ser el ID de un puente.
outputs must be a list of numbers from 1 to 8.: outputs debe ser una lista de números del 1 al 8.
pixels_per_row must be a whole number from 1 to {most}.: pixels_per_row debe ser un número entero de 1 a {most}.
'{option} must be true or false.': '{option} debe ser true o false.'
Sidebar: Barra lateral
Back: Atrás
Build: Montaje
Library: Biblioteca
Segments: Segmentos
Map by camera: Mapa con cámara
'{view}: {name}': '{view}: {name}'
Output {output}: Salida {output}
'{name} (output {output})': '{name} (salida {output})'
'{name} ({bridge}, output {output})': '{name} ({bridge}, salida {output})'
'{count} pixels':
  one: '{count} píxel'
  other: '{count} píxeles'
'{name}, pixels {first} to {last}': '{name}, píxeles {first} a {last}'
'{name}, {state}, pixels {first} to {last}': '{name}, {state}, píxeles {first} a {last}'
'{name}, {state}': '{name}, {state}'
Turn {name}: Girar {name}
Groups: Grupos
Connecting…: Conectando…
There is nothing to show. Add a Pixel Chain bridge under Settings, Devices & services.: No hay nada que mostrar. Añade un puente Pixel Chain en Configuración > Dispositivos y servicios.
There are no Pixel Chain lights that you may see.: No tienes acceso a ninguna luz de Pixel Chain.
This card's bridge is disabled or gone. Choose another in the card's settings.: El puente de esta tarjeta está deshabilitado o ya no existe. Elige otro en los ajustes de la tarjeta.
No chain to show.: No hay cadenas que mostrar.
There are no lights yet.: Aún no hay luces.
Not connected: Sin conexión
Not loaded: No cargado
Pixel Chain has been updated. Reload this page.: Pixel Chain se ha actualizado. Recarga esta página.
There is no connection to Home Assistant.: No hay conexión con Home Assistant.
You are not allowed to do that.: No tienes permiso para hacer eso.
All off: Apagar todo
Find a light or a scene: Buscar una luz o una escena
More scenes: Más escenas
Other lights: Otras luces
Mixed: Mixto
Its bridge “{name}” is not connected.: Su puente «{name}» no está conectado.
Its bridge “{name}” is not loaded.: Su puente «{name}» no está cargado.
History and details: Historial y detalles
Brightness of {name}: Brillo de {name}
Colour: Color
Any colour: Cualquier color
Hue: Tono
White: Blanco
Warmth: Calidez
'{kelvin} K': '{kelvin} K'
Red: Rojo
Orange: Naranja
Yellow: Amarillo
Green: Verde
Turquoise: Turquesa
Blue: Azul
Purple: Morado
Pink: Rosa
Warm white: Blanco cálido
Neutral white: Blanco neutro
Cool white: Blanco frío
Save as scene: Crear escena
'{name} {look}': '{name} {look}'
Saved the scene “{name}”. You can rename it in the library.: Se guardó la escena «{name}». Puedes renombrarla en la biblioteca.
Favourites: Favoritos
Favourite: Favorito
Choose an effect, then tap its star to keep it here.: Elige un efecto y toca su estrella para tenerlo aquí.
Effects: Efectos
Find an effect: Buscar un efecto
Show more ({count}): Mostrar más ({count})
Settings: Ajustes
Done: Listo
This light is unavailable.: Esta luz no está disponible.
Kind of effect: Tipo de efecto
All: Todos
Presets: Preajustes
Your own: Los tuyos
Calm: Tranquilos
Moving: Animados
Holidays: Festividades
Festive: De fiesta
Album art of: Portada del álbum de
No player: Ningún reproductor
Matrix and tree: Matriz y árbol
Sound: Sonido
Signs: Letreros
Still: Fijo
Once: Una vez
No effect: Sin efecto
'{speed}×': '{speed}×'
Colours: Colores
The effect's own: Los del efecto
The light's: El de la luz
My own: Los míos
Colour {number}: Color {number}
Pixels of colour {number}: Píxeles del color {number}
All palettes: Todas las paletas
Add a colour: Añadir un color
Remove the last colour: Quitar el último color
Backwards: A la inversa
Up to {most} characters.: Hasta {most} caracteres.
Type to search: Escribe para buscar
Optional. Its state follows the text, as in “Outside 12 °C”.: Opcional. Su estado se muestra tras el texto, como en «Exterior 12 °C».
A beating heart: Un corazón que late
An admin can add images under Library.: Un administrador puede añadir imágenes en Biblioteca.
'{setting}, as a number': '{setting}, como número'
Auto: Auto
'{number}%': '{number} %'
Unit of {setting}: Unidad de {setting}
seconds: segundos
minutes: minutos
hours: horas
Name for a preset: Nombre del preajuste
Save preset: Guardar preajuste
Update “{name}”: Actualizar «{name}»
Delete preset: Eliminar preajuste
Reset: Restablecer
Saved “{name}”. Every light can now show it.: Se guardó «{name}». Ya puede mostrarlo cualquier luz.
A playlist can't be a preset. Change it in the library.: Una lista no puede ser un preajuste. Modifícala en la biblioteca.
Scenes: Escenas
Scene: Escena
New scene: Nueva escena
Activate “{name}”: Activar «{name}»
Update: Actualizar
Lights: Luces
Each light is saved as it is now, on or off. The scene leaves the others alone.: Cada luz se guarda tal como está, encendida o apagada. La escena no afecta a las demás.
Choose a light first.: Elige primero una luz.
Palettes: Paletas
Playlists: Listas
Formulas: Fórmulas
Paintings: Dibujos
Painting: Dibujo
Images: Imágenes
Nothing is saved yet. What you make here, every light offers.: Aún no hay nada guardado. Lo que crees aquí estará en todas las luces.
Preset: Preajuste
Palette: Paleta
Playlist: Lista
Formula: Fórmula
New preset: Nuevo preajuste
New palette: Nueva paleta
New playlist: Nueva lista
New formula: Nueva fórmula
Maps: Mapas
Map: Mapa
Image: Imagen
New map: Nuevo mapa
New image: Nueva imagen
Choose a file: Elegir un archivo
Choose a file first.: Elige primero un archivo.
'{name} is larger than {most} MB.': '{name} supera los {most} MB.'
'{name} is empty, or not the right kind of file.': '{name} está vacío o no es el tipo de archivo correcto.'
? The places of a light's pixels, from WLED, xLights, Pixelblaze or MariMapper, or a list of x, y and z. Once it is saved, choose it as a segment's shape.
: Las posiciones de los píxeles de una luz, de WLED, xLights, Pixelblaze o MariMapper, o una lista de x, y, z. Una vez guardado, elígelo como forma de un segmento.
A PNG or an animated GIF, for the effect Image.: Un PNG o un GIF animado, para el efecto Imagen.
Give it a name first.: Ponle primero un nombre.
Your changes here are not saved.: Tus cambios no están guardados.
Discard them: Descartarlos
Preview: Vista previa
Go there: Ir allí
'{name} (not found)': '{name} (no se encuentra)'
Start from: Partir de
My text: Mi texto
My text {number}: Mi texto {number}
Names and functions: Nombres y funciones
Each line is name = expression, and the last line is the colour. x runs from 0 to 1 along the light, and t is the time.: Cada línea es nombre = expresión, y la última es el color. x va de 0 a 1 a lo largo de la luz, y t es el tiempo.
Names: Nombres
Functions: Funciones
Position of colour {number}: Posición del color {number}
Remove colour {number}: Quitar el color {number}
Space evenly: Repartir por igual
Two colours at one position make a hard edge.: Dos colores en la misma posición crean un corte nítido.
Set the brightness too: Ajustar también el brillo
Save the brightness too ({number}%): Guardar también el brillo ({number} %)
Brightness: Brillo
Kelvin: Kelvin
The light's colour: Color de la luz
Stays as it is: No cambia
A colour: Un color
A white: Un blanco
Step {number}: Paso {number}
fade {fade}: fundido {fade}
own settings: ajustes propios
Effect of step {number}: Efecto del paso {number}
Settings of step {number}: Ajustes del paso {number}
Move step {number} up: Subir el paso {number}
Move step {number} down: Bajar el paso {number}
Remove step {number}: Quitar el paso {number}
Add a step: Añadir un paso
This step lasts: Duración de este paso
It fades in over: Fundido de entrada
As the others: Como los demás
Each step lasts: Duración de cada paso
Fade between steps: Fundido entre pasos
Set the light's brightness, 1 to 255: Brillo de la luz, de 1 a 255
After the last step: Tras el último paso
Keep the last step: Mantener el último paso
Switch off: Apagar
Go back to the earlier look: Volver al aspecto anterior
Share of the light's brightness, 1 to 255: Parte del brillo de la luz, de 1 a 255
Type a time as 30s, 5min or 1h.: Escribe un tiempo como 30s, 5min o 1h.
Shuffle: Aleatorio
Repeat: Repetir
Pixel Chain live strip: Tira en vivo de Pixel Chain
Pixel Chain effect picker: Selector de efectos de Pixel Chain
Live strip and effects: Tira en vivo y efectos
Scroll left: Desplazar a la izquierda
Scroll right: Desplazar a la derecha
The light's pixels: Los píxeles de la luz
Find by name: Buscar por nombre
Nothing has that name.: No hay nada con ese nombre.
Formerly {names}: 'Antes: {names}'
Effect: Efecto
Change {name}: Modificar {name}
Rename {name}: Renombrar {name}
Delete {name}: Eliminar {name}
New name: Nuevo nombre
Rename: Renombrar
Replace: Reemplazar
Use the name: Usar el nombre
Delete for everyone: Eliminar para todos
This would replace “{name}”.: Esto reemplazaría «{name}».
“{name}” is a former name of “{other}”, and would no longer lead to it.: «{name}» es un nombre anterior de «{other}» y dejaría de referirse a ese elemento.
Delete “{name}”?: ¿Eliminar «{name}»?
'{count} scenes would change with it: {names}.':
  one: La escena {names} también cambiaría.
  other: 'También cambiarían {count} escenas: {names}.'
'{count} scenes use it, and would stop working: {names}.':
  one: La escena {names} usa este elemento y dejaría de funcionar.
  other: '{count} escenas usan este elemento y dejarían de funcionar: {names}.'
Saved “{name}”.: Se guardó «{name}».
Renamed to “{name}”. Scenes and automations that say “{former}” go on working.: Ahora se llama «{name}». Las escenas y automatizaciones que usan «{former}» siguen funcionando.
Deleted “{name}”. You can bring it back for 30 days.: Se eliminó «{name}». Tienes 30 días para recuperar este elemento.
“{name}” has unsaved changes.: «{name}» tiene cambios sin guardar.
Continue: Continuar
If you save, their version goes to Recently deleted.: Si guardas, la otra versión irá a «Eliminados recientemente».
Close: Cerrar
Recently deleted: Eliminados recientemente
What is deleted or replaced stays here for 30 days.: Lo que se elimina o se reemplaza se queda aquí 30 días.
Nothing was deleted or replaced in the last 30 days.: No se eliminó ni se reemplazó nada en los últimos 30 días.
'{kind}, deleted {time}': '{kind}, se eliminó: {time}'
'{kind}, replaced {time}': '{kind}, se reemplazó: {time}'
Bring back {name}: Recuperar {name}
Brought back “{name}”.: Se recuperó «{name}».
A dark pause: Una pausa a oscuras
Colour of step {number}: Color del paso {number}
Paint: Pintar
The pixels to paint: Los píxeles para pintar
Pixel {number} of {count}.: Píxel {number} de {count}.
Arrows move, and Space paints.: Muévete con las flechas y pinta con Espacio.
Move to its end, and press Space.: Ve hasta el punto final y presiona Espacio.
Tool: Herramienta
Brush: Pincel
Fill: Rellenar
Tap a patch of one colour.: Toca una zona de un solo color.
Gradient: Degradado
Drag from its start to its end, or tap for the whole light.: Arrastra del inicio al final, o toca para cubrir toda la luz.
Width of the brush: Grosor del pincel
Ends in: Termina en
Another colour: Otro color
Dark: Apagado
Open another painting…: Abrir otro dibujo…
A new painting: Un dibujo nuevo
This is your unsaved painting.: Este es tu dibujo sin guardar.
Saved “{name}”. It is now among the effects.: Se guardó «{name}». Ya está entre los efectos.
Name: Nombre
Previous segment: Segmento anterior
Next segment: Segmento siguiente
From pixel: Desde el píxel
To pixel: Hasta el píxel
'{field}: one less': '{field}: uno menos'
'{field}: one more': '{field}: uno más'
First pixel of {name}: Primer píxel de {name}
Last pixel of {name}: Último píxel de {name}
Neighbours follow: Ajustar los vecinos
Split: Dividir
Join next: Unir al siguiente
Join with {name}: Unir con {name}
“{name}” is a tree or a map. To split it, make it a line first.: '«{name}» es un árbol o un mapa. Para dividirlo, conviértelo antes en una línea.'
“{name}” is a matrix, so it keeps its number of pixels.: «{name}» es una matriz, así que conserva su número de píxeles.
Reverse: Invertir
Remove: Quitar
Centre: Centro
Tap where effects should fold, such as a roof's peak. That pixel turns green.: Toca donde deben reflejarse los efectos, como la punta de un tejado. Ese píxel se pone verde.
Centre pixel: Píxel central
Use the middle: Usar el punto medio
Repair: Reparar
Chain: Cadena
Find a dead pixel: Buscar un píxel dañado
Look at the last good pixel before the faulty one, coming from the bridge. Is it bright green?: Partiendo del puente, mira el último píxel bueno antes del dañado. ¿Está de color verde intenso?
'Questions left: {count} at most': 'Preguntas restantes: {count} como máximo'
'Yes': Sí
'No': 'No'
The faulty pixel is number {pixel}.: El píxel dañado es el número {pixel}.
Have you cut pixels out of the strip, or spliced some in? Say where.: ¿Cortaste píxeles de la tira o empalmaste otros? Indica dónde.
How many: Cuántos
Insert: Insertar
Remove {count} pixels of “{name}”, from pixel {pixel} on? Later pixels move down by {count}.:
  one: ¿Quitar el píxel {pixel} de «{name}»? Los siguientes retroceden una posición.
  other: ¿Quitar {count} píxeles de «{name}», a partir del píxel {pixel}? Los siguientes retroceden {count} posiciones.
Insert {count} pixels into “{name}”, from pixel {pixel} on? Later pixels move up by {count}.:
  one: ¿Insertar un nuevo píxel {pixel} en «{name}»? Los siguientes avanzan una posición.
  other: ¿Insertar {count} píxeles en «{name}», a partir del píxel {pixel}? Los siguientes avanzan {count} posiciones.
“{name}” now has {count} pixels.:
  one: «{name}» tiene ahora {count} píxel.
  other: «{name}» tiene ahora {count} píxeles.
Add a segment on pixels {first} to {last}: Añadir un segmento en los píxeles {first} a {last}
Segment: Segmento
Undo: Deshacer
Cancel: Cancelar
Save: Guardar
Save anyway: Guardar igualmente
Drag the handles. On the strip, the segment starts at the green pixel and ends at the amber one.: Arrastra los extremos. En la tira, el segmento empieza en el píxel verde y termina en el ámbar.
Choose a segment, or a dashed stretch to add one.: Elige un segmento, o un tramo punteado para añadir uno.
Find a segment: Buscar un segmento
And {count} more.: Y {count} más.
Now type To pixel, and the segment moves there.: Ahora completa «Hasta el píxel» y el segmento se moverá allí.
Now type From pixel, and the segment moves there.: Ahora completa «Desde el píxel» y el segmento se moverá allí.
'The segment can''t move to pixels {from} to {to}: others are in the way.': 'El segmento no puede moverse a los píxeles {from} a {to}: hay otros en medio.'
Home Assistant hasn't answered yet, so this may not be saved. Keep this page open.: Home Assistant aún no responde, así que puede que esto no esté guardado. Mantén abierta esta página.
The connection was lost while saving. Once it is back, this says whether your changes were saved.: Se perdió la conexión al guardar. Cuando vuelva, verás aquí si se guardaron tus cambios.
Your changes were not saved, because the connection was lost. Press Save again.: Tus cambios no se guardaron porque se perdió la conexión. Vuelve a presionar Guardar.
Your changes were saved.: Tus cambios se guardaron.
Your changes were saved, but not those that you made after pressing Save.: Tus cambios se guardaron, salvo los que hiciste después de presionar Guardar.
Somebody else has changed these segments, so your changes can't be saved.: Otra persona modificó estos segmentos, así que tus cambios no se pueden guardar.
Start again from theirs: Partir de su versión
1. Film the pattern: 1. Graba el patrón
? Dim the room and play the pattern. With the camera app, film the whole light for 15 seconds, holding still. One video gives a flat map. For a tree, take four from around it, beginning at the front.
: Oscurece la habitación y reproduce el patrón. Con la app de cámara, graba toda la luz durante 15 segundos sin moverte. Un video da un mapa plano. Para un árbol, graba cuatro a su alrededor, empezando por el frente.
Dimmer: Más tenue
Usual: Normal
Brighter: Más intenso
LEDs: LED
One in {count}: Uno de cada {count}
The pattern blinks twice a second. On a dense strip, light fewer LEDs.: El patrón parpadea dos veces por segundo. En una tira densa, enciende menos LED.
Play pattern: Reproducir patrón
Stop: Detener
2. Add the videos: 2. Añade los videos
They go only to your Home Assistant, which deletes them once they are read.: Solo se envían a tu Home Assistant, que los elimina después de leerlos.
Choose videos: Elegir videos
“{name}” is over {most} MB. Film 15 seconds in 1080p.: «{name}» supera los {most} MB. Graba 15 segundos en 1080p.
“{name}” could not be uploaded. Check the connection, and choose it again.: No se pudo subir «{name}». Revisa la conexión y vuelve a elegirlo.
Reading “{name}”: Leyendo «{name}»
Placing the LEDs: Ubicando los LED
Place the LEDs: Ubicar los LED
Remove “{name}”: Quitar «{name}»
3. Check and save: 3. Revisa y guarda
'Found: {count}': 'Encontrados: {count}'
'Guessed: {count}': 'Estimados: {count}'
Video {number}: Video {number}
To move an LED, tap it and drag its ring.: Para mover un LED, tócalo y arrastra su anillo.
LED number: Número de LED
Move LED {number}: Mover el LED {number}
Put back: Devolver a su lugar
Name of the map, which becomes the shape: Nombre del mapa, que será la forma
The map is saved, and is now this light's shape.: El mapa se guardó y ahora es la forma de esta luz.
Move this favourite earlier: Adelantar este favorito
Move this favourite later: Retrasar este favorito
