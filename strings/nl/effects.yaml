# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Accordion: Accordeon
Bands of colour stretch from the middle, and squeeze together again.: Kleurbanden rekken uit vanaf het midden en schuiven weer in elkaar.
Aurora: Noorderlicht
Curtains of northern light that drift, fold and fade.: Sluiers van poollicht zweven, plooien en vervagen.
Beat: Beat
The whole light flashes on each beat, in the next colour.: De hele lamp flitst op elke beat, in de volgende kleur.
Blend: Kleurenspel
Soft patches of colour stay where they are, and melt into other colours.: Zachte kleurvlakken blijven op hun plek en vloeien over in andere kleuren.
Blinds: Lichtlamellen
Slats of light open and close, one a little after the other.: Lamellen van licht gaan kort na elkaar open en dicht.
Blink: Knipperen
The whole light goes on and off, once a second; with a palette, each time in the next colour.: De hele lamp gaat elke seconde aan en uit, met een palet steeds in de volgende kleur.
Blobs: Lichtdruppels
Three drops of light wander, and run together where they meet.: Drie druppels licht dwalen rond en vloeien in elkaar over.
Bounce: Stuiterbal
Two balls are thrown in turn from the start of the strip, and bounce lower each time.: Twee ballen vliegen om de beurt weg vanaf het begin van de strip en stuiteren steeds lager.
Breathe: Ademen
The whole light swells and sinks, twelve times a minute.: De hele lamp wordt twaalf keer per minuut feller en weer zachter.
Bubbles: Zeepbellen
Soap bubbles drift upwards.: Zeepbellen zweven omhoog.
Candle: Kaars
A row of warm flames, each wavering by itself, whose glows run together.: Een rij warme vlammetjes die elk apart flakkeren en samen gloeien.
Candy Cane: Zuurstok
Stripes of colour turn like a barber's pole.: Gekleurde strepen draaien als een kapperspaal.
Chase: Looplicht
Blocks of light follow one another; with a palette, each in its own colour.: Blokken licht volgen elkaar, met een palet elk in een eigen kleur.
Chessboard: Schaakbord
A chequered floor turns, comes nearer and draws back.: Een geblokte vloer draait, komt dichterbij en wijkt terug.
Clock: Klok
'The time: digits on a matrix, and hands on a ring or a strip.': 'De tijd: cijfers op een matrix, wijzers op een ring of strip.'
Clouds: Wolken
White clouds cross a blue sky.: Witte wolken drijven langs een blauwe lucht.
Colour Cycle: Kleurwissel
The whole light passes through every colour, twice a minute.: De hele lamp doorloopt twee keer per minuut alle kleuren.
Colour Organ: Lichtorgel
'Three lamps take turns along the strip: one for the bass, one for the middle and one for the treble.': 'Drie lampen wisselen elkaar af op de strip: voor de lage, midden- en hoge tonen.'
Colour Waves: Kleurgolven
Waves of light roll over bands of colour, and both slowly stretch and shrink.: Lichtgolven rollen over kleurbanden, en beide rekken langzaam uit en krimpen.
Comet: Komeet
A bright head with a long tail.: Een heldere kop met een lange staart.
Confetti: Confetti
Specks of every colour pop up and fade.: Spikkels in alle kleuren verschijnen en vervagen.
Conveyor: Lopende band
Blocks of colour roll along, the faster the louder it is.: 'Kleurblokken rollen voorbij: hoe harder het geluid, hoe sneller.'
Curtain: Toneeldoek
Opens from the middle to both ends; reversed, closes in from the ends.: Opent vanuit het midden naar beide uiteinden; achteruit sluit het vanaf de uiteinden.
Dance Floor: Dansvloer
Tiles change their colours on each beat, and every other one lights up.: Tegels wisselen op elke beat van kleur en lichten om en om op.
Disco: Disco
Tiles of a dance floor change colour on the beat, 120 times a minute.: De tegels van een dansvloer wisselen op de maat van kleur, 120 keer per minuut.
Dissolve: Opdoemen
Lights the pixels one by one, in no order.: Zet de pixels een voor een aan, in willekeurige volgorde.
Drizzle: Motregen
Drops land on a window, run a little way, spread and fade.: Druppels vallen op een raam, glijden een stukje, lopen uit en vervagen.
Echo: Echo
The last three seconds travel along the strip, coloured by their pitch.: De laatste drie seconden trekken over de strip, gekleurd naar toonhoogte.
Embers: Gloeiende kolen
A bed of coals, glowing up where the air reaches them.: Een bed van kolen dat opgloeit waar er lucht bij komt.
Equaliser: Equalizer
A row of small bars, one for each range of notes.: Een rij balkjes, één voor elk toonbereik.
Eyes: Ogen
Pairs of eyes open in the dark, blink, and are gone.: Ogen gaan open in het donker, knipperen en verdwijnen.
Fairy Lights: Sprookjeslicht
A string of coloured bulbs, in which each colour takes its turn to glow.: Een snoer gekleurde lampjes waarin de kleuren om de beurt oplichten.
Falling Code: Coderegen
Columns of green signs run down, each behind a bright head.: Kolommen groene tekens glijden omlaag, elk met een heldere kop.
Fire: Vuur
Flames leap from the start of the strip, or from the bottom of any other shape.: Vlammen laaien op vanaf het begin van de strip, bij andere vormen van onderaf.
Fireflies: Vuurvliegjes
Small lights wander in the dark, glow twice and vanish.: Lichtjes dwalen door het donker, gloeien twee keer op en verdwijnen.
Fireworks: Vuurwerk
Rockets climb, and burst into sparks that slow down, sink and die.: Vuurpijlen stijgen op en spatten uiteen in vonken die langzaam dalen en doven.
Flag: Vlag
Each colour once, in equal blocks.: Elke kleur één keer, in even grote blokken.
Flock: Zwerm
A line of birds follows its leader to and fro, and bunches up at each turn.: Vogels volgen hun leider heen en weer en dringen samen bij elke bocht.
Flow: Stroming
A moving gradient, which hurries and lingers like a stream.: Een bewegend kleurverloop, nu eens snel en dan weer traag, als een beek.
Glimmer: Opgloeien
Pixels swell out of the dark and sink again, each time in another colour.: Pixels gloeien op uit het donker en doven weer, steeds in een andere kleur.
Glitter: Glitter
White glints on a rich ground of colour.: Witte schitteringen op diepe kleuren.
Gradient: Kleurverloop
A blend from the first colour to the last.: Een overgang van de eerste kleur naar de laatste.
Heartbeat: Hartslag
A double beat spreads from the middle, fifty times a minute.: Een dubbele slag verspreidt zich vanuit het midden, vijftig keer per minuut.
Helix: Helix
Two strands wind round each other, the nearer one brighter.: Twee strengen draaien om elkaar heen; de voorste is helderder.
Hills: Heuvels
Two ridges pass an evening sky, the nearer one faster.: Twee heuvelruggen trekken langs een avondlucht, de voorste sneller.
Icicles: IJspegels
Drops gather at the tips of icicles, and fall.: Druppels groeien aan de punten van ijspegels en vallen.
Image: Afbeelding
A picture or an animation of the library, on a matrix. Without one, a beating heart.: Een afbeelding of animatie uit de bibliotheek, op een matrix. Zonder afbeelding een kloppend hart.
Inchworm: Rups
Worms of light stretch forward, then draw up their tails.: Rupsen van licht strekken zich uit en trekken hun staart bij.
Interference: Interferentie
Rings spread from two wandering points, and add up or cancel out.: Ringen dijen uit vanaf twee dwalende punten en versterken elkaar of doven elkaar uit.
Kaleidoscope: Caleidoscoop
Splinters of colour unfold in eight mirrors.: Kleurscherven ontvouwen zich in acht spiegels.
Lava Lamp: Lavalamp
Slow, hot blobs that meet, merge and part.: Trage, hete bellen die elkaar raken, versmelten en weer loslaten.
Lighthouse: Vuurtoren
One beam goes round and round, whatever the length, and leaves a short afterglow.: Eén bundel draait steeds rond, hoe lang de strip ook is, en gloeit kort na.
Marquee: Lichtreclame
Every third bulb is lit, stepping on like a theatre's sign.: Elk derde lampje brandt en schuift op, zoals op een theatergevel.
Melody: Melodie
A spot slides up for high notes and down for low ones.: Een lichtpunt stijgt bij hoge tonen en daalt bij lage.
Meteor: Meteoor
A streak crosses the strip, and its trail crumbles into sparks.: Een lichtstreep schiet over de strip en het spoor valt uiteen in vonken.
Meter: VU-meter
A bar as long as the sound is loud, and a dot that sinks from its last peak.: Een balk toont het volume en een stip zakt vanaf de laatste piek.
Mosaic: Mozaïek
Small panes of stained glass, in no order.: Ruitjes glas in lood, kriskras door elkaar.
Ocean: Oceaan
Swells roll through deep water, and whiten where they meet.: Golven rollen door diep water en schuimen waar ze elkaar raken.
Ombre: Ombré
Full at the start of the strip, and faint at its end.: Vol aan het begin van de strip, zwak aan het einde.
Orbits: Planeten
Planets circle the middle with long trails, the inner ones faster.: Planeten cirkelen met lange sporen om het midden, de binnenste sneller.
Paintbrush: Penseelstreek
Each colour is brushed over the last, there and back.: Elke kleur wordt over de vorige gestreken, heen en terug.
Pattern: Patroon
Exactly these colours, `size` pixels each, over and over. Given a speed, it steps along.: Precies deze kleuren, elk `size` pixels lang, steeds herhaald. Met een snelheid schuift het patroon op.
Pendulums: Slingergolf
'Each part swings a little faster than the last: they fall out of step, and every 30 s into step.': 'Elk deel slingert iets sneller dan het vorige: ze raken uit de maat en lopen elke 30 s weer gelijk.'
Phases: Fasen
Two trains of fine waves slide through each other, and add up or cancel out.: Twee reeksen fijne golven schuiven door elkaar en versterken elkaar of doven elkaar uit.
Pinwheel: Windmolentje
Sails of every colour turn round the middle, or round a tree's trunk.: Wieken in alle kleuren draaien om het midden, of om de stam van een boom.
Plasma: Plasma
Pools of colour well up and fold into one another.: Kleuren wellen op en vloeien door elkaar.
Pulse: Puls
The whole light is as bright as the sound is loud.: Hoe harder het geluid, hoe feller de hele lamp.
Radar: Radar
A beam sweeps round, and the echoes that it finds glow on.: Een bundel draait rond en de echo’s die hij vindt gloeien na.
Rain: Regen
Drops fall on a pond, and each sends out a ring. On a plane they are seen to fall.: Druppels vallen in een vijver en maken kringen. Op een vlak zie je ze vallen.
Rainbow: Regenboog
Every hue, once along the strip, moving on.: Alle tinten schuiven over de strip, elk één keer.
Ripple: Rimpeling
Three rings spread from the middle to both ends; reversed, they close in.: Drie ringen lopen van het midden naar beide uiteinden; achteruit naar het midden toe.
Scanner: Scanner
An eye sweeps from end to end and back, with an afterglow.: Een oog zwaait van het ene uiteinde naar het andere en terug, en gloeit na.
Searchlights: Zoeklichten
Beams of several widths cross from both sides, each at its own pace, and mix where they meet.: Brede en smalle bundels kruisen elkaar van beide kanten, elk in eigen tempo, en mengen zich.
Shimmer: Glinstering
'Sunlight on the floor of a pool: bright enough to read by.': 'Zonlicht op de bodem van een zwembad: helder genoeg om bij te lezen.'
Shockwave: Schokgolf
Each beat sends a wave from the middle to both ends, or a ring across a matrix.: Elke beat stuurt een golf van het midden naar beide uiteinden, of een ring over een matrix.
Siren: Zwaailicht
The two halves take turns to flash twice, red and blue.: De twee helften flitsen om de beurt twee keer, rood en blauw.
Sizzle: Knetteren
High notes strike sparks over a glow that follows the bass.: Hoge tonen slaan vonken boven een gloed die de bas volgt.
Slices: Plakjes
A tumbling sheet cuts the whole into layers of colour.: Een tuimelend vlak snijdt het geheel in gekleurde lagen.
Snowfall: Sneeuwval
Flakes sway down the strip, the near ones brighter and faster.: Vlokken dwarrelen langs de strip omlaag, de voorste helderder en sneller.
Spectrum: Spectrum
Each stretch glows with its own notes, low notes first. A matrix shows them as bars.: Elk stuk licht op bij zijn eigen tonen, de lage eerst. Een matrix toont ze als balken.
Spiral: Spiraal
Two arms wind out from the middle, or down a tree.: Twee armen draaien vanuit het midden naar buiten, of langs een boom omlaag.
Splash: Spetters
Each beat throws a blot of colour somewhere, which slowly fades.: Elke beat gooit ergens een klodder kleur neer, die langzaam vervaagt.
Spotlights: Lichtkegels
Evenly spaced pools of light, as from a row of lamps.: Lichtvlekken op gelijke afstand, als onder een rij lampen.
Stack: Stapelen
Blocks slide in from the end of the strip, and pile up at its start.: Blokken schuiven binnen vanaf het einde van de strip en stapelen zich op aan het begin.
Starfield: Sterrenreis
Stars stream out from the middle, faster as they pass.: Sterren stromen uit het midden en versnellen terwijl ze passeren.
Stars: Sterren
'A night sky: a few bright points among many faint ones.': 'Een nachthemel: een paar heldere punten tussen veel zwakke.'
Storm: Onweer
Dark clouds, lit now and then by lightning.: Donkere wolken, af en toe verlicht door de bliksem.
Stripes: Strepen
The colours in turn, over and over.: De kleuren op een rij, steeds herhaald.
Strobe: Stroboscoop
Five hard flashes in two seconds; with a palette, each in the next colour.: Vijf felle flitsen in twee seconden, met een palet elk in de volgende kleur.
Sunrise: Zonsopkomst
From dark through red and gold to daylight, the middle first.: Van donker via rood en goud naar daglicht, het midden eerst.
Sunset: Zonsondergang
From warm light through red to dark, the middle last.: Van warm licht via rood naar donker, het midden als laatste.
Swell: Deining
Even waves of light roll one way, while their colours swing to and fro across them.: Gelijkmatige lichtgolven rollen één kant op, terwijl hun kleuren heen en weer deinen.
Television: Tv-schijnsel
The changing glow of a screen, to make a house look lived in.: Het wisselende licht van een scherm, zodat het lijkt of er iemand thuis is.
Text: Tekst
Words, or an entity's state, on a matrix. They scroll only if they don't fit.: Woorden of de status van een entiteit, op een matrix. Ze scrollen alleen als ze niet passen.
Tide: Getij
Water runs up the strip behind a line of foam, and draws back.: Water loopt achter een rand van schuim de strip op en trekt zich terug.
Traffic: Verkeer
'A road at night from afar: tail lights one way, headlights the other.': 'Een verre weg bij nacht: achterlichten de ene kant op, koplampen de andere.'
Tunnel: Tunnel
Frames of colour rush out from the middle; reversed, they sink away.: Gekleurde kaders schieten uit het midden; achteruit zinken ze erin weg.
Twinkle: Twinkelen
Pixels brighten and fade, each in its own time.: Pixels lichten op en doven, elk in zijn eigen ritme.
Washing Machine: Wastrommel
Bands of colour spin up, slow down, rest, and spin back.: Kleurbanden komen op gang, remmen af, rusten en draaien terug.
Wave: Golf
A smooth swell of brightness rolls along.: Een zachte golf van helderheid rolt voorbij.
Weave: Vlechtwerk
Three beams swing through one another, and mix where they cross.: Drie bundels zwaaien door elkaar en mengen zich waar ze elkaar kruisen.
Wipe: Vollopen
Lights the strip from its start to its end.: Laat de strip van begin tot einde oplichten.
Wipe Off: Leeglopen
Puts the strip out from its start to its end. Reversed and slow, it is a countdown.: Dooft de strip van begin tot einde. Achteruit en langzaam is het een aftelklok.
Speed: Snelheid
0.01 to 20, where 1 is the usual pace: 0,01 tot 20, waarbij 1 de normale snelheid is
Palette: Palet
a palette's name or a media player's entity id, in place of the effect's own colours: de naam van een palet of de entiteits-ID van een mediaspeler, in plaats van de kleuren van het effect
Colours: Kleuren
1 to 16 colours, in place of a palette: 1 tot 16 kleuren, in plaats van een palet
Reverse: Achteruit
true or false, to run from the other end: ja of nee, om aan het andere uiteinde te beginnen
Duration: Duur
0.1s to 24h, for an effect that runs once: 0,1s tot 24h, voor een effect dat één keer afspeelt
Size: Grootte
1 to 2000, the pixels of one block, wave or spot: 1 tot 2000, de pixels van één blok, golf of lichtpunt
Intensity: Intensiteit
0 to 1, how much is lit, where 0.5 is usual: 0 tot 1, hoeveel er brandt, waarbij 0,5 normaal is
Background: Achtergrond
a colour, for what the effect leaves dark: een kleur voor wat het effect donker laat
Mirror: Spiegelen
true or false, to run from both ends to the middle: ja of nee, om van beide uiteinden naar het midden te lopen
Angle: Hoek
-360 to 360, the way over a matrix or a map in degrees, where 0 is to the right and 90 upwards: -360 tot 360, de richting over een matrix of pixelkaart in graden, waarbij 0 naar rechts is en 90 omhoog
Sound source: Geluidsbron
a sound input's name, in place of whichever hears something: de naam van een geluidsingang, in plaats van de ingang die iets hoort
In silence: Bij stilte
0 to 1, how brightly the colours stand in silence, where 0 is dark: 0 tot 1, hoe helder de kleuren bij stilte zijn, waarbij 0 donker is
Fast flashing: Snel flitsen
true or false, to allow more than three flashes a second: ja of nee, om meer dan drie flitsen per seconde toe te staan
Twelve hours: Twaalf uur
true or false, to count the hours from 1 to 12: ja of nee, om de uren van 1 tot 12 te tellen
an image's name, from the library: de naam van een afbeelding uit de bibliotheek
up to 200 characters, for a sign to show: maximaal 200 tekens, om op een lichtkrant te tonen
Entity: Entiteit
an entity's id, whose state follows the text: de ID van een entiteit waarvan de status achter de tekst komt
Autumn: Herfst
Berry: Bessen
Blossom: Bloesem
Candy: Snoep
Christmas: Kerst
Cinema: Bioscoop
Citrus: Citrus
Coral: Koraalrif
Dawn: Dageraad
Desert: Woestijn
Fairground: Kermis
Forest: Bos
Galaxy: Melkweg
Gold: Bladgoud
Halloween: Halloween
Ice: IJs
Lava: Lava
Lavender: Lavendel
Neon: Neon
Pastel: Pastel
Peacock: Pauw
Police: Politie
Sky: Hemel
Tropical: Tropisch
Valentine: Valentijn
Flames: Vlammen
Oil Slick: Olievlek
Pendulum: Slinger
Barber Pole: Kapperspaal
Night Sky: Nachthemel
Prism: Prisma
Surf: Branding
Seconds: Seconden
Bass Bloom: Basbloem
Thermometer: Thermometer
Mixed: Gemengd
Carnival: Carnaval
Day of the Dead: Dag van de Doden
Diwali: Divali
Easter: Pasen
Eid: Suikerfeest
Hanukkah: Chanoeka
Holi: Holi
Independence Day: Onafhankelijkheidsdag
Kwanzaa: Kwanzaa
Lunar New Year: Chinees Nieuwjaar
Mid-Autumn Festival: Maanfeest
New Year: Nieuwjaar
Nowruz: Noroez
Pride: Pride
Ramadan: Ramadan
St Patrick: St. Patrick
Thanksgiving: Thanksgiving
