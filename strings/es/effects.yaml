# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Accordion: Acordeón
Bands of colour stretch from the middle, and squeeze together again.: Unas bandas de color se estiran desde el centro y vuelven a encogerse.
Aurora: Aurora
Curtains of northern light that drift, fold and fade.: Cortinas de aurora boreal que flotan, se pliegan y se desvanecen.
Beat: Ritmo
The whole light flashes on each beat, in the next colour.: Toda la luz destella con cada golpe de ritmo, en el color siguiente.
Blend: Fusión
Soft patches of colour stay where they are, and melt into other colours.: Suaves manchas de color se funden en otros colores sin moverse.
Blinds: Persianas
Slats of light open and close, one a little after the other.: Láminas de luz se abren y se cierran, una tras otra.
Blink: Parpadeo
The whole light goes on and off, once a second; with a palette, each time in the next colour.: Toda la luz se enciende y se apaga una vez por segundo; con una paleta, cada vez en otro color.
Blobs: Gotas
Three drops of light wander, and run together where they meet.: Tres gotas de luz vagan y se unen al encontrarse.
Bounce: Rebote
Two balls are thrown in turn from the start of the strip, and bounce lower each time.: Dos pelotas salen por turnos del inicio de la tira y rebotan cada vez más bajo.
Breathe: Respiración
The whole light swells and sinks, twelve times a minute.: Toda la luz se intensifica y se atenúa doce veces por minuto.
Bubbles: Burbujas
Soap bubbles drift upwards.: Burbujas de jabón que suben flotando.
Candle: Vela
A row of warm flames, each wavering by itself, whose glows run together.: Una fila de llamas cálidas que tiemblan cada una a su manera y mezclan su resplandor.
Candy Cane: Bastón de caramelo
Stripes of colour turn like a barber's pole.: Franjas de color giran como un poste de barbería.
Chase: Persecución
Blocks of light follow one another; with a palette, each in its own colour.: Bloques de luz se siguen unos a otros; con una paleta, cada uno de su color.
Chessboard: Ajedrez
A chequered floor turns, comes nearer and draws back.: Un tablero de cuadros gira, se acerca y se aleja.
Clock: Reloj
'The time: digits on a matrix, and hands on a ring or a strip.': 'La hora: con cifras en una matriz y con manecillas en un anillo o una tira.'
Clouds: Nubes
White clouds cross a blue sky.: Nubes blancas cruzan un cielo azul.
Colour Cycle: Ciclo de colores
The whole light passes through every colour, twice a minute.: Toda la luz recorre todos los colores dos veces por minuto.
Colour Organ: Órgano de luces
'Three lamps take turns along the strip: one for the bass, one for the middle and one for the treble.': 'Tres lámparas se alternan por la tira: una para los graves, otra para los medios y otra para los agudos.'
Colour Waves: Olas de colores
Waves of light roll over bands of colour, and both slowly stretch and shrink.: Olas de luz pasan sobre bandas de color, y todo se estira y se encoge despacio.
Comet: Cometa
A bright head with a long tail.: Una cabeza brillante con una larga cola.
Confetti: Confeti
Specks of every colour pop up and fade.: Puntos de todos los colores aparecen y se desvanecen.
Conveyor: Cinta transportadora
Blocks of colour roll along, the faster the louder it is.: Bloques de color avanzan, más rápido cuanto más fuerte es el sonido.
Curtain: Telón
Opens from the middle to both ends; reversed, closes in from the ends.: Se abre del centro a los extremos; a la inversa, se cierra hacia el centro.
Dance Floor: Pista de baile
Tiles change their colours on each beat, and every other one lights up.: Las baldosas cambian de color con el ritmo, y se ilumina una de cada dos.
Disco: Disco
Tiles of a dance floor change colour on the beat, 120 times a minute.: Las baldosas de una pista de baile cambian de color al ritmo, 120 veces por minuto.
Dissolve: Aparición
Lights the pixels one by one, in no order.: Enciende los píxeles uno a uno, al azar.
Drizzle: Llovizna
Drops land on a window, run a little way, spread and fade.: Caen gotas en una ventana, resbalan un poco, se extienden y se desvanecen.
Echo: Eco
The last three seconds travel along the strip, coloured by their pitch.: Los últimos tres segundos recorren la tira, con un color según su tono.
Embers: Brasas
A bed of coals, glowing up where the air reaches them.: Un lecho de brasas que se avivan donde les llega el aire.
Equaliser: Ecualizador
A row of small bars, one for each range of notes.: Una fila de barritas, una por cada rango de notas.
Eyes: Ojos
Pairs of eyes open in the dark, blink, and are gone.: Pares de ojos se abren en la oscuridad, parpadean y desaparecen.
Fairy Lights: Guirnalda
A string of coloured bulbs, in which each colour takes its turn to glow.: Una guirnalda de luces en la que cada color brilla por turnos.
Falling Code: Lluvia de código
Columns of green signs run down, each behind a bright head.: Caen columnas de signos verdes, cada una tras una cabeza brillante.
Fire: Fuego
Flames leap from the start of the strip, or from the bottom of any other shape.: Brotan llamas del inicio de la tira, o de la base de cualquier otra forma.
Fireflies: Luciérnagas
Small lights wander in the dark, glow twice and vanish.: Lucecitas que vagan en la oscuridad, brillan dos veces y desaparecen.
Fireworks: Fuegos artificiales
Rockets climb, and burst into sparks that slow down, sink and die.: Suben cohetes y estallan en chispas que se frenan, caen y se apagan.
Flag: Bandera
Each colour once, in equal blocks.: Cada color una vez, en bloques iguales.
Flock: Bandada
A line of birds follows its leader to and fro, and bunches up at each turn.: Una fila de aves sigue a su guía de un lado a otro y se agrupa en cada giro.
Flow: Arroyo
A moving gradient, which hurries and lingers like a stream.: Un degradado en movimiento, que se acelera y se remansa como un arroyo.
Glimmer: Resplandor
Pixels swell out of the dark and sink again, each time in another colour.: Los píxeles surgen de la oscuridad y vuelven a ella, cada vez de otro color.
Glitter: Brillantina
White glints on a rich ground of colour.: Destellos blancos sobre un fondo de color intenso.
Gradient: Degradado
A blend from the first colour to the last.: Un paso gradual del primer color al último.
Heartbeat: Latido
A double beat spreads from the middle, fifty times a minute.: Un doble latido se extiende desde el centro cincuenta veces por minuto.
Helix: Hélice
Two strands wind round each other, the nearer one brighter.: Dos hebras se enroscan entre sí; la más cercana brilla más.
Hills: Colinas
Two ridges pass an evening sky, the nearer one faster.: Dos sierras pasan ante un cielo de atardecer; la más cercana, más rápido.
Icicles: Carámbanos
Drops gather at the tips of icicles, and fall.: Se forman gotas en la punta de los carámbanos y caen.
Image: Imagen
A picture or an animation of the library, on a matrix. Without one, a beating heart.: Una imagen o una animación de la biblioteca, en una matriz. Si no hay ninguna, un corazón que late.
Inchworm: Oruga
Worms of light stretch forward, then draw up their tails.: Orugas de luz se estiran hacia delante y luego recogen la cola.
Interference: Interferencia
Rings spread from two wandering points, and add up or cancel out.: Salen anillos de dos puntos errantes, y se suman o se anulan.
Kaleidoscope: Caleidoscopio
Splinters of colour unfold in eight mirrors.: Fragmentos de color se despliegan en ocho espejos.
Lava Lamp: Lámpara de lava
Slow, hot blobs that meet, merge and part.: Burbujas lentas y calientes que se encuentran, se unen y se separan.
Lighthouse: Faro
One beam goes round and round, whatever the length, and leaves a short afterglow.: Un haz gira sin parar, sea cual sea la longitud, y deja una breve estela.
Marquee: Marquesina
Every third bulb is lit, stepping on like a theatre's sign.: Una de cada tres luces se enciende y avanza, como en el letrero de un teatro.
Melody: Melodía
A spot slides up for high notes and down for low ones.: Un punto sube con las notas agudas y baja con las graves.
Meteor: Meteoro
A streak crosses the strip, and its trail crumbles into sparks.: Un trazo cruza la tira y su estela se deshace en chispas.
Meter: Vúmetro
A bar as long as the sound is loud, and a dot that sinks from its last peak.: Una barra que sigue el volumen y un punto que cae desde el último pico.
Mosaic: Mosaico
Small panes of stained glass, in no order.: Pequeños cristales de un vitral, al azar.
Ocean: Océano
Swells roll through deep water, and whiten where they meet.: Las olas recorren aguas profundas y hacen espuma al encontrarse.
Ombre: Difuminado
Full at the start of the strip, and faint at its end.: Intenso al inicio de la tira y tenue al final.
Orbits: Órbitas
Planets circle the middle with long trails, the inner ones faster.: Planetas de larga estela giran en torno al centro; los interiores, más rápido.
Paintbrush: Pincel
Each colour is brushed over the last, there and back.: Cada color se pinta sobre el anterior, de ida y vuelta.
Pattern: Patrón
Exactly these colours, `size` pixels each, over and over. Given a speed, it steps along.: Exactamente estos colores, de `size` píxeles cada uno, repetidos. Con una velocidad, avanzan.
Pendulums: Péndulos
'Each part swings a little faster than the last: they fall out of step, and every 30 s into step.': 'Cada parte oscila algo más rápido que la anterior: se desfasan y vuelven a coincidir cada 30 s.'
Phases: Fases
Two trains of fine waves slide through each other, and add up or cancel out.: Dos series de ondas finas se atraviesan, y se suman o se anulan.
Pinwheel: Molinete
Sails of every colour turn round the middle, or round a tree's trunk.: Aspas de todos los colores giran en torno al centro, o al tronco de un árbol.
Plasma: Plasma
Pools of colour well up and fold into one another.: Brotan manchas de color que se pliegan unas sobre otras.
Pulse: Pulso
The whole light is as bright as the sound is loud.: Toda la luz brilla según el volumen del sonido.
Radar: Radar
A beam sweeps round, and the echoes that it finds glow on.: Un haz gira, y los ecos que encuentra se quedan brillando.
Rain: Lluvia
Drops fall on a pond, and each sends out a ring. On a plane they are seen to fall.: Caen gotas en un estanque y cada una forma un anillo. En una superficie se las ve caer.
Rainbow: Arcoíris
Every hue, once along the strip, moving on.: Todos los tonos, repartidos a lo largo de la tira y en movimiento.
Ripple: Ondas
Three rings spread from the middle to both ends; reversed, they close in.: Tres anillos van del centro a los extremos; a la inversa, se cierran.
Scanner: Escáner
An eye sweeps from end to end and back, with an afterglow.: Un ojo va y viene de un extremo a otro, dejando una estela.
Searchlights: Reflectores
Beams of several widths cross from both sides, each at its own pace, and mix where they meet.: Haces de varios anchos llegan de ambos lados, cada uno a su ritmo, y se mezclan al cruzarse.
Shimmer: Reflejos
'Sunlight on the floor of a pool: bright enough to read by.': El sol en el fondo de una piscina, con luz suficiente para leer.
Shockwave: Onda expansiva
Each beat sends a wave from the middle to both ends, or a ring across a matrix.: Cada golpe de ritmo lanza una onda del centro a los extremos, o un anillo en una matriz.
Siren: Sirena
The two halves take turns to flash twice, red and blue.: Las dos mitades destellan dos veces por turnos, en rojo y azul.
Sizzle: Chisporroteo
High notes strike sparks over a glow that follows the bass.: Los agudos sacan chispas sobre un resplandor que sigue a los graves.
Slices: Capas
A tumbling sheet cuts the whole into layers of colour.: Un plano que da vueltas lo corta todo en capas de color.
Snowfall: Nevada
Flakes sway down the strip, the near ones brighter and faster.: Los copos bajan meciéndose por la tira; los cercanos, más brillantes y rápidos.
Spectrum: Espectro
Each stretch glows with its own notes, low notes first. A matrix shows them as bars.: Cada tramo brilla con sus notas, empezando por las graves. Una matriz las muestra como barras.
Spiral: Espiral
Two arms wind out from the middle, or down a tree.: Dos brazos giran desde el centro, o bajan por un árbol.
Splash: Salpicaduras
Each beat throws a blot of colour somewhere, which slowly fades.: Cada golpe de ritmo lanza al azar una mancha de color, que se desvanece despacio.
Spotlights: Halos
Evenly spaced pools of light, as from a row of lamps.: Halos de luz a distancias iguales, como los de una fila de lámparas.
Stack: Bloques
Blocks slide in from the end of the strip, and pile up at its start.: Entran bloques por el final de la tira y se apilan al inicio.
Starfield: Hiperespacio
Stars stream out from the middle, faster as they pass.: Salen estrellas del centro, cada vez más rápido.
Stars: Estrellas
'A night sky: a few bright points among many faint ones.': 'Un cielo nocturno: unos pocos puntos brillantes entre muchos tenues.'
Storm: Tormenta
Dark clouds, lit now and then by lightning.: Nubes oscuras, iluminadas a ratos por relámpagos.
Stripes: Franjas
The colours in turn, over and over.: Los colores uno tras otro, repetidos.
Strobe: Estroboscopio
Five hard flashes in two seconds; with a palette, each in the next colour.: Cinco destellos secos en dos segundos; con una paleta, cada uno en otro color.
Sunrise: Amanecer
From dark through red and gold to daylight, the middle first.: De la oscuridad a la luz del día, pasando por el rojo y el dorado, desde el centro.
Sunset: Atardecer
From warm light through red to dark, the middle last.: De una luz cálida a la oscuridad, pasando por el rojo; el centro se apaga al final.
Swell: Oleaje
Even waves of light roll one way, while their colours swing to and fro across them.: Olas de luz regulares avanzan en un sentido, mientras sus colores van y vienen.
Television: Televisión
The changing glow of a screen, to make a house look lived in.: El resplandor cambiante de una pantalla, para que la casa parezca habitada.
Text: Texto
Words, or an entity's state, on a matrix. They scroll only if they don't fit.: Palabras o el estado de una entidad, en una matriz. Solo se desplazan si no caben.
Tide: Marea
Water runs up the strip behind a line of foam, and draws back.: El agua sube por la tira tras una línea de espuma y se retira.
Traffic: Tráfico
'A road at night from afar: tail lights one way, headlights the other.': 'Una carretera de noche, a lo lejos: luces traseras en un sentido y faros en el otro.'
Tunnel: Túnel
Frames of colour rush out from the middle; reversed, they sink away.: Salen marcos de color del centro; a la inversa, se hunden en él.
Twinkle: Centelleo
Pixels brighten and fade, each in its own time.: Los píxeles se iluminan y se apagan, cada uno a su ritmo.
Washing Machine: Lavadora
Bands of colour spin up, slow down, rest, and spin back.: Bandas de color aceleran, frenan, descansan y giran al revés.
Wave: Ola
A smooth swell of brightness rolls along.: Avanza una suave ola de brillo.
Weave: Trenza
Three beams swing through one another, and mix where they cross.: Tres haces se entrelazan y se mezclan al cruzarse.
Wipe: Llenado
Lights the strip from its start to its end.: Enciende la tira del inicio al final.
Wipe Off: Vaciado
Puts the strip out from its start to its end. Reversed and slow, it is a countdown.: Apaga la tira del inicio al final. Lento y a la inversa, es una cuenta regresiva.
Speed: Velocidad
0.01 to 20, where 1 is the usual pace: de 0.01 a 20, donde 1 es el ritmo normal
Palette: Paleta
a palette's name or a media player's entity id, in place of the effect's own colours: el nombre de una paleta o el ID de entidad de un reproductor multimedia, en lugar de los colores del efecto
Colours: Colores
1 to 16 colours, in place of a palette: de 1 a 16 colores, en lugar de una paleta
Reverse: Invertir
true or false, to run from the other end: sí o no, para empezar por el otro extremo
Duration: Duración
0.1s to 24h, for an effect that runs once: de 0.1 s a 24 h, para un efecto que se ejecuta una vez
Size: Tamaño
1 to 2000, the pixels of one block, wave or spot: de 1 a 2000, los píxeles de un bloque, una ola o un punto
Intensity: Intensidad
0 to 1, how much is lit, where 0.5 is usual: de 0 a 1, cuánto se ilumina, donde 0.5 es lo normal
Background: Fondo
a colour, for what the effect leaves dark: un color, para lo que el efecto deja apagado
Mirror: Espejo
true or false, to run from both ends to the middle: sí o no, para ir de ambos extremos al centro
Angle: Ángulo
-360 to 360, the way over a matrix or a map in degrees, where 0 is to the right and 90 upwards: 'de -360 a 360, la dirección en grados sobre una matriz o un mapa: 0 es hacia la derecha y 90 hacia arriba'
Sound source: Fuente de sonido
a sound input's name, in place of whichever hears something: el nombre de una entrada de sonido, en lugar de la que capte algo
In silence: Durante el silencio
0 to 1, how brightly the colours stand in silence, where 0 is dark: de 0 a 1, el brillo de los colores cuando hay silencio, donde 0 es apagado
Fast flashing: Destellos rápidos
true or false, to allow more than three flashes a second: sí o no, para permitir más de tres destellos por segundo
Twelve hours: Formato de 12 horas
true or false, to count the hours from 1 to 12: sí o no, para contar las horas de 1 a 12
an image's name, from the library: el nombre de una imagen de la biblioteca
up to 200 characters, for a sign to show: hasta 200 caracteres, para mostrar en un letrero
Entity: Entidad
an entity's id, whose state follows the text: el ID de una entidad, cuyo estado se muestra tras el texto
Autumn: Otoño
Berry: Frutos rojos
Blossom: Flores
Candy: Golosinas
Christmas: Navidad
Cinema: Cine
Citrus: Cítricos
Coral: Coral
Dawn: Alba
Desert: Desierto
Fairground: Feria
Forest: Bosque
Galaxy: Galaxia
Gold: Oro
Halloween: Halloween
Ice: Hielo
Lava: Lava
Lavender: Lavanda
Neon: Neón
Pastel: Pastel
Peacock: Pavo real
Police: Policía
Sky: Cielo
Tropical: Tropical
Valentine: San Valentín
Flames: Llamas
Oil Slick: Mancha de aceite
Pendulum: Vaivén
Barber Pole: Poste de barbería
Night Sky: Cielo nocturno
Prism: Prisma
Surf: Rompiente
Seconds: Segundos
Bass Bloom: Flor de graves
Thermometer: Termómetro
Mixed: Mixto
Carnival: Carnaval
Day of the Dead: Día de Muertos
Diwali: Diwali
Easter: Pascua
Eid: Eid
Hanukkah: Janucá
Holi: Holi
Independence Day: Día de la Independencia
Kwanzaa: Kwanzaa
Lunar New Year: Año Nuevo lunar
Mid-Autumn Festival: Fiesta de la Luna
New Year: Año Nuevo
Nowruz: Nouruz
Pride: Orgullo
Ramadan: Ramadán
St Patrick: San Patricio
Thanksgiving: Acción de Gracias
