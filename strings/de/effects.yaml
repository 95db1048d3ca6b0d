# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Accordion: Akkordeon
Bands of colour stretch from the middle, and squeeze together again.: Farbbänder dehnen sich von der Mitte aus und ziehen sich wieder zusammen.
Aurora: Polarlicht
Curtains of northern light that drift, fold and fade.: Schleier aus Nordlicht wehen, falten sich und verblassen.
Beat: Beat
The whole light flashes on each beat, in the next colour.: Die ganze Leuchte blitzt bei jedem Beat in der nächsten Farbe auf.
Blend: Farbenspiel
Soft patches of colour stay where they are, and melt into other colours.: Weiche Farbflächen bleiben am Platz und gehen in andere Farben über.
Blinds: Lichtlamellen
Slats of light open and close, one a little after the other.: Lamellen aus Licht öffnen und schließen sich kurz nacheinander.
Blink: Blinken
The whole light goes on and off, once a second; with a palette, each time in the next colour.: Die ganze Leuchte geht einmal pro Sekunde an und aus, mit Palette jedes Mal in der nächsten Farbe.
Blobs: Lichttropfen
Three drops of light wander, and run together where they meet.: Drei Tropfen aus Licht wandern umher und fließen ineinander.
Bounce: Flummi
Two balls are thrown in turn from the start of the strip, and bounce lower each time.: Zwei Bälle fliegen abwechselnd vom Anfang des Streifens los und hüpfen jedes Mal niedriger.
Breathe: Atmen
The whole light swells and sinks, twelve times a minute.: Die ganze Leuchte wird zwölfmal pro Minute heller und dunkler.
Bubbles: Seifenblasen
Soap bubbles drift upwards.: Seifenblasen schweben nach oben.
Candle: Kerze
A row of warm flames, each wavering by itself, whose glows run together.: 'Eine Reihe warmer Flammen: Jede flackert für sich, ihr Schein fließt ineinander.'
Candy Cane: Zuckerstange
Stripes of colour turn like a barber's pole.: Farbstreifen drehen sich wie an einer Barbiersäule.
Chase: Lauflicht
Blocks of light follow one another; with a palette, each in its own colour.: Lichtblöcke folgen einander, mit Palette jeder in eigener Farbe.
Chessboard: Schachbrett
A chequered floor turns, comes nearer and draws back.: Ein karierter Boden dreht sich, kommt näher und weicht zurück.
Clock: Uhr
'The time: digits on a matrix, and hands on a ring or a strip.': 'Die Uhrzeit: Ziffern auf einer Matrix, Zeiger auf einem Ring oder Streifen.'
Clouds: Wolken
White clouds cross a blue sky.: Weiße Wolken ziehen über blauen Himmel.
Colour Cycle: Farbwechsel
The whole light passes through every colour, twice a minute.: Die ganze Leuchte durchläuft zweimal pro Minute alle Farben.
Colour Organ: Lichtorgel
'Three lamps take turns along the strip: one for the bass, one for the middle and one for the treble.': 'Drei Lampen wechseln sich auf dem Streifen ab: je eine für Bässe, Mitten und Höhen.'
Colour Waves: Farbwellen
Waves of light roll over bands of colour, and both slowly stretch and shrink.: Lichtwellen rollen über Farbbänder, und beide dehnen sich langsam und schrumpfen.
Comet: Komet
A bright head with a long tail.: Ein heller Kopf mit langem Schweif.
Confetti: Konfetti
Specks of every colour pop up and fade.: Bunte Tupfer tauchen auf und verblassen.
Conveyor: Fließband
Blocks of colour roll along, the faster the louder it is.: 'Farbblöcke rollen vorbei: je lauter, desto schneller.'
Curtain: Bühnenvorhang
Opens from the middle to both ends; reversed, closes in from the ends.: Öffnet sich von der Mitte zu beiden Enden; rückwärts schließt er sich von den Enden her.
Dance Floor: Tanzfläche
Tiles change their colours on each beat, and every other one lights up.: Kacheln wechseln bei jedem Beat die Farbe, und jede zweite leuchtet auf.
Disco: Disco
Tiles of a dance floor change colour on the beat, 120 times a minute.: Die Kacheln einer Tanzfläche wechseln im Takt die Farbe, 120-mal pro Minute.
Dissolve: Pixelzauber
Lights the pixels one by one, in no order.: Schaltet die Pixel einzeln in zufälliger Reihenfolge ein.
Drizzle: Nieselregen
Drops land on a window, run a little way, spread and fade.: Tropfen landen auf einer Scheibe, rinnen ein Stück, zerlaufen und verblassen.
Echo: Echo
The last three seconds travel along the strip, coloured by their pitch.: Die letzten drei Sekunden wandern über den Streifen, gefärbt nach Tonhöhe.
Embers: Glut
A bed of coals, glowing up where the air reaches them.: Kohlen glühen auf, wo ein Luftzug sie erreicht.
Equaliser: Equalizer
A row of small bars, one for each range of notes.: Eine Reihe kleiner Balken, einer für jeden Tonbereich.
Eyes: Augen
Pairs of eyes open in the dark, blink, and are gone.: Augenpaare öffnen sich im Dunkeln, blinzeln und verschwinden.
Fairy Lights: Lichterzauber
A string of coloured bulbs, in which each colour takes its turn to glow.: Eine bunte Lichterkette, in der die Farben abwechselnd aufleuchten.
Falling Code: Coderegen
Columns of green signs run down, each behind a bright head.: Spalten grüner Zeichen rinnen herab, jede mit heller Spitze.
Fire: Feuer
Flames leap from the start of the strip, or from the bottom of any other shape.: Flammen lodern vom Anfang des Streifens auf, bei anderen Formen von unten.
Fireflies: Glühwürmchen
Small lights wander in the dark, glow twice and vanish.: Kleine Lichter schwirren im Dunkeln, glimmen zweimal auf und verschwinden.
Fireworks: Feuerwerk
Rockets climb, and burst into sparks that slow down, sink and die.: Raketen steigen auf und zerplatzen zu Funken, die langsam sinken und verglühen.
Flag: Flagge
Each colour once, in equal blocks.: Jede Farbe einmal, in gleich großen Blöcken.
Flock: Vogelschwarm
A line of birds follows its leader to and fro, and bunches up at each turn.: Vögel folgen ihrem Leitvogel hin und her und drängen sich bei jeder Wende.
Flow: Strömung
A moving gradient, which hurries and lingers like a stream.: Ein wandernder Farbverlauf, mal eilig, mal träge wie ein Bach.
Glimmer: Glimmen
Pixels swell out of the dark and sink again, each time in another colour.: Pixel glimmen aus dem Dunkel auf und erlöschen, jedes Mal in einer anderen Farbe.
Glitter: Glitzer
White glints on a rich ground of colour.: Weißes Glitzern auf satten Farben.
Gradient: Farbverlauf
A blend from the first colour to the last.: Ein Übergang von der ersten Farbe zur letzten.
Heartbeat: Herzschlag
A double beat spreads from the middle, fifty times a minute.: Ein Doppelschlag breitet sich von der Mitte aus, fünfzigmal pro Minute.
Helix: Helix
Two strands wind round each other, the nearer one brighter.: Zwei Stränge winden sich umeinander, der vordere ist heller.
Hills: Hügel
Two ridges pass an evening sky, the nearer one faster.: Zwei Hügelketten ziehen am Abendhimmel vorbei, die vordere schneller.
Icicles: Eiszapfen
Drops gather at the tips of icicles, and fall.: Tropfen sammeln sich an den Spitzen von Eiszapfen und fallen.
Image: Bild
A picture or an animation of the library, on a matrix. Without one, a beating heart.: Ein Bild oder eine Animation aus der Bibliothek auf einer Matrix. Ohne Bild schlägt ein Herz.
Inchworm: Raupe
Worms of light stretch forward, then draw up their tails.: Raupen aus Licht strecken sich vor und ziehen ihr Ende nach.
Interference: Interferenz
Rings spread from two wandering points, and add up or cancel out.: Ringe breiten sich von zwei wandernden Punkten aus, verstärken sich oder löschen sich aus.
Kaleidoscope: Kaleidoskop
Splinters of colour unfold in eight mirrors.: Farbsplitter entfalten sich in acht Spiegeln.
Lava Lamp: Lavalampe
Slow, hot blobs that meet, merge and part.: Träge, heiße Blasen treffen sich, verschmelzen und trennen sich.
Lighthouse: Leuchtturm
One beam goes round and round, whatever the length, and leaves a short afterglow.: Ein einzelner Strahl zieht seine Runden, egal wie lang der Streifen ist, und leuchtet kurz nach.
Marquee: Leuchtreklame
Every third bulb is lit, stepping on like a theatre's sign.: Jedes dritte Lämpchen leuchtet und rückt weiter wie an einer Theaterfassade.
Melody: Melodie
A spot slides up for high notes and down for low ones.: Ein Lichtpunkt steigt bei hohen Tönen und sinkt bei tiefen.
Meteor: Meteor
A streak crosses the strip, and its trail crumbles into sparks.: Eine Sternschnuppe zieht über den Streifen, ihre Spur zerfällt in Funken.
Meter: Pegel
A bar as long as the sound is loud, and a dot that sinks from its last peak.: Ein Balken zeigt die Lautstärke, ein Punkt sinkt vom letzten Spitzenwert herab.
Mosaic: Mosaik
Small panes of stained glass, in no order.: Kleine Buntglasscheiben, zufällig verteilt.
Ocean: Ozean
Swells roll through deep water, and whiten where they meet.: Wogen rollen durch tiefes Wasser und schäumen, wo sie sich treffen.
Ombre: Ombré
Full at the start of the strip, and faint at its end.: Kräftig am Anfang des Streifens, schwach am Ende.
Orbits: Planeten
Planets circle the middle with long trails, the inner ones faster.: Planeten umkreisen mit langen Spuren die Mitte, die inneren schneller.
Paintbrush: Pinselstrich
Each colour is brushed over the last, there and back.: Jede Farbe wird über die vorige gestrichen, hin und zurück.
Pattern: Muster
Exactly these colours, `size` pixels each, over and over. Given a speed, it steps along.: Genau diese Farben, je `size` Pixel lang, immer wieder. Mit einem Tempo rückt das Muster weiter.
Pendulums: Pendelwelle
'Each part swings a little faster than the last: they fall out of step, and every 30 s into step.': 'Jeder Teil schwingt etwas schneller als der vorige: Sie geraten aus dem Takt und finden alle 30 s zusammen.'
Phases: Phasen
Two trains of fine waves slide through each other, and add up or cancel out.: Zwei feine Wellenzüge gleiten durcheinander, verstärken sich oder löschen sich aus.
Pinwheel: Windrad
Sails of every colour turn round the middle, or round a tree's trunk.: Bunte Flügel drehen sich um die Mitte oder um den Stamm eines Baums.
Plasma: Plasma
Pools of colour well up and fold into one another.: Farben quellen auf und fließen ineinander.
Pulse: Puls
The whole light is as bright as the sound is loud.: Je lauter der Ton, desto heller die ganze Leuchte.
Radar: Radar
A beam sweeps round, and the echoes that it finds glow on.: Ein Strahl kreist, und die Echos, die er findet, leuchten nach.
Rain: Regen
Drops fall on a pond, and each sends out a ring. On a plane they are seen to fall.: Tropfen fallen in einen Teich und ziehen Ringe. Auf einer Fläche sieht man sie fallen.
Rainbow: Regenbogen
Every hue, once along the strip, moving on.: Alle Farbtöne wandern über den Streifen, jeder einmal.
Ripple: Wasserringe
Three rings spread from the middle to both ends; reversed, they close in.: Drei Ringe laufen von der Mitte zu beiden Enden, rückwärts zur Mitte hin.
Scanner: Scanner
An eye sweeps from end to end and back, with an afterglow.: Ein Auge schweift von einem Ende zum anderen und zurück und leuchtet nach.
Searchlights: Suchscheinwerfer
Beams of several widths cross from both sides, each at its own pace, and mix where they meet.: Verschieden breite Strahlen kreuzen sich von beiden Seiten, jeder im eigenen Tempo, und mischen sich.
Shimmer: Schimmer
'Sunlight on the floor of a pool: bright enough to read by.': 'Sonnenlicht auf dem Grund eines Pools: hell genug zum Lesen.'
Shockwave: Schockwelle
Each beat sends a wave from the middle to both ends, or a ring across a matrix.: Jeder Beat schickt eine Welle von der Mitte zu beiden Enden oder einen Ring über die Matrix.
Siren: Blaulicht
The two halves take turns to flash twice, red and blue.: Die beiden Hälften blitzen abwechselnd zweimal auf, rot und blau.
Sizzle: Knistern
High notes strike sparks over a glow that follows the bass.: Hohe Töne schlagen Funken über einem Glühen, das dem Bass folgt.
Slices: Schichten
A tumbling sheet cuts the whole into layers of colour.: Eine taumelnde Ebene schneidet alles in farbige Schichten.
Snowfall: Schneefall
Flakes sway down the strip, the near ones brighter and faster.: Flocken tanzen den Streifen hinab, die nahen heller und schneller.
Spectrum: Spektrum
Each stretch glows with its own notes, low notes first. A matrix shows them as bars.: Jeder Abschnitt leuchtet zu seinen Tönen, die tiefen zuerst. Eine Matrix zeigt sie als Balken.
Spiral: Spirale
Two arms wind out from the middle, or down a tree.: Zwei Arme winden sich aus der Mitte heraus oder einen Baum hinab.
Splash: Farbkleckse
Each beat throws a blot of colour somewhere, which slowly fades.: Jeder Beat wirft irgendwo einen Farbklecks hin, der langsam verblasst.
Spotlights: Lichtkegel
Evenly spaced pools of light, as from a row of lamps.: Lichtinseln in gleichem Abstand, wie unter einer Reihe von Lampen.
Stack: Stapeln
Blocks slide in from the end of the strip, and pile up at its start.: Blöcke gleiten vom Ende des Streifens herein und stapeln sich am Anfang.
Starfield: Sternenflug
Stars stream out from the middle, faster as they pass.: Sterne strömen aus der Mitte und werden im Vorbeiflug schneller.
Stars: Sterne
'A night sky: a few bright points among many faint ones.': 'Ein Nachthimmel: wenige helle Punkte zwischen vielen schwachen.'
Storm: Gewitter
Dark clouds, lit now and then by lightning.: Dunkle Wolken, ab und zu von Blitzen erhellt.
Stripes: Farbstreifen
The colours in turn, over and over.: Die Farben der Reihe nach, immer wieder.
Strobe: Stroboskop
Five hard flashes in two seconds; with a palette, each in the next colour.: Fünf harte Blitze in zwei Sekunden, mit Palette jeder in der nächsten Farbe.
Sunrise: Sonnenaufgang
From dark through red and gold to daylight, the middle first.: Vom Dunkel über Rot und Gold zum Tageslicht, die Mitte zuerst.
Sunset: Sonnenuntergang
From warm light through red to dark, the middle last.: Von warmem Licht über Rot ins Dunkel, die Mitte zuletzt.
Swell: Dünung
Even waves of light roll one way, while their colours swing to and fro across them.: Gleichmäßige Lichtwellen rollen in eine Richtung, während ihre Farben hin und her schwingen.
Television: Fernsehflimmern
The changing glow of a screen, to make a house look lived in.: Der wechselnde Schein eines Bildschirms, damit das Haus bewohnt wirkt.
Text: Text
Words, or an entity's state, on a matrix. They scroll only if they don't fit.: Wörter oder der Zustand einer Entität auf einer Matrix. Was nicht passt, läuft durch.
Tide: Gezeiten
Water runs up the strip behind a line of foam, and draws back.: Wasser läuft hinter einem Schaumsaum den Streifen hinauf und zieht sich zurück.
Traffic: Verkehr
'A road at night from afar: tail lights one way, headlights the other.': 'Eine nächtliche Straße von fern: Rücklichter in die eine Richtung, Scheinwerfer in die andere.'
Tunnel: Tunnel
Frames of colour rush out from the middle; reversed, they sink away.: Farbige Rahmen rasen aus der Mitte heraus, rückwärts versinken sie darin.
Twinkle: Funkeln
Pixels brighten and fade, each in its own time.: Pixel leuchten auf und verblassen, jedes im eigenen Rhythmus.
Washing Machine: Schleudergang
Bands of colour spin up, slow down, rest, and spin back.: Farbbänder kommen in Schwung, bremsen, ruhen und drehen zurück.
Wave: Welle
A smooth swell of brightness rolls along.: Eine sanfte Woge aus Helligkeit rollt vorbei.
Weave: Geflecht
Three beams swing through one another, and mix where they cross.: Drei Strahlen schwingen durcheinander und mischen sich, wo sie sich kreuzen.
Wipe: Auffüllen
Lights the strip from its start to its end.: Schaltet den Streifen vom Anfang bis zum Ende ein.
Wipe Off: Wegwischen
Puts the strip out from its start to its end. Reversed and slow, it is a countdown.: Schaltet den Streifen vom Anfang bis zum Ende aus. Rückwärts und langsam wird daraus ein Countdown.
Speed: Tempo
0.01 to 20, where 1 is the usual pace: 0,01 bis 20, wobei 1 das normale Tempo ist
Palette: Palette
a palette's name or a media player's entity id, in place of the effect's own colours: der Name einer Palette oder die Entitäts-ID eines Mediaplayers, statt der Farben des Effekts
Colours: Farben
1 to 16 colours, in place of a palette: 1 bis 16 Farben, statt einer Palette
Reverse: Rückwärts
true or false, to run from the other end: ja oder nein, um am anderen Ende zu beginnen
Duration: Dauer
0.1s to 24h, for an effect that runs once: 0,1s bis 24h, für einen Effekt, der einmal abläuft
Size: Größe
1 to 2000, the pixels of one block, wave or spot: 1 bis 2000, die Pixel eines Blocks, einer Welle oder eines Lichtpunkts
Intensity: Intensität
0 to 1, how much is lit, where 0.5 is usual: 0 bis 1, wie viel leuchtet, wobei 0,5 normal ist
Background: Hintergrund
a colour, for what the effect leaves dark: eine Farbe für alles, was der Effekt dunkel lässt
Mirror: Spiegeln
true or false, to run from both ends to the middle: ja oder nein, um von beiden Enden zur Mitte zu laufen
Angle: Winkel
-360 to 360, the way over a matrix or a map in degrees, where 0 is to the right and 90 upwards: -360 bis 360, die Richtung auf einer Matrix oder Map in Grad, wobei 0 nach rechts und 90 nach oben zeigt
Sound source: Tonquelle
a sound input's name, in place of whichever hears something: der Name eines Toneingangs, statt des Eingangs, der gerade etwas hört
In silence: Bei Stille
0 to 1, how brightly the colours stand in silence, where 0 is dark: 0 bis 1, wie hell die Farben bei Stille leuchten, wobei 0 dunkel ist
Fast flashing: Schnelles Blitzen
true or false, to allow more than three flashes a second: ja oder nein, um mehr als drei Blitze pro Sekunde zu erlauben
Twelve hours: Zwölf Stunden
true or false, to count the hours from 1 to 12: ja oder nein, um die Stunden von 1 bis 12 zu zählen
an image's name, from the library: der Name eines Bildes aus der Bibliothek
up to 200 characters, for a sign to show: bis zu 200 Zeichen, die ein Schild anzeigt
Entity: Entität
an entity's id, whose state follows the text: die ID einer Entität, deren Zustand hinter dem Text steht
Autumn: Herbst
Berry: Beeren
Blossom: Blüten
Candy: Bonbon
Christmas: Weihnachten
Cinema: Kino
Citrus: Zitrus
Coral: Korallenriff
Dawn: Morgenrot
Desert: Wüste
Fairground: Jahrmarkt
Forest: Wald
Galaxy: Galaxie
Gold: Gold
Halloween: Halloween
Ice: Eis
Lava: Lava
Lavender: Lavendel
Neon: Neon
Pastel: Pastell
Peacock: Pfau
Police: Polizei
Sky: Himmel
Tropical: Tropen
Valentine: Valentinstag
Flames: Flammen
Oil Slick: Ölfilm
Pendulum: Pendel
Barber Pole: Barbiersäule
Night Sky: Nachthimmel
Prism: Prisma
Surf: Brandung
Seconds: Sekunden
Bass Bloom: Bassblüte
Thermometer: Thermometer
Mixed: Gemischt
Carnival: Karneval
Day of the Dead: Tag der Toten
Diwali: Diwali
Easter: Ostern
Eid: Zuckerfest
Hanukkah: Chanukka
Holi: Holi
Independence Day: Unabhängigkeitstag
Kwanzaa: Kwanzaa
Lunar New Year: Mondneujahr
Mid-Autumn Festival: Mondfest
New Year: Neujahr
Nowruz: Nouruz
Pride: Pride
Ramadan: Ramadan
St Patrick: St. Patrick
Thanksgiving: Erntedank
