# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Accordion: Accordéon
Bands of colour stretch from the middle, and squeeze together again.: Des bandes de couleur s’étirent depuis le centre, puis se resserrent.
Aurora: Aurore boréale
Curtains of northern light that drift, fold and fade.: Des voiles d’aurore boréale dérivent, ondulent et s’effacent.
Beat: Rythme
The whole light flashes on each beat, in the next colour.: Toute la lumière émet un flash à chaque temps, dans la couleur suivante.
Blend: Fusion
Soft patches of colour stay where they are, and melt into other colours.: De douces taches de couleur se fondent sur place en d’autres couleurs.
Blinds: Persiennes
Slats of light open and close, one a little after the other.: Des lames de lumière s’ouvrent et se ferment, l’une après l’autre.
Blink: Clignotement
The whole light goes on and off, once a second; with a palette, each time in the next colour.: Toute la lumière clignote une fois par seconde ; avec une palette, elle change de couleur à chaque fois.
Blobs: Gouttes
Three drops of light wander, and run together where they meet.: Trois gouttes de lumière se promènent et fusionnent quand elles se touchent.
Bounce: Rebond
Two balls are thrown in turn from the start of the strip, and bounce lower each time.: Deux balles, lancées tour à tour du début du ruban, rebondissent de moins en moins haut.
Breathe: Respiration
The whole light swells and sinks, twelve times a minute.: Toute la lumière s’intensifie puis faiblit, douze fois par minute.
Bubbles: Bulles
Soap bubbles drift upwards.: Des bulles de savon s’élèvent doucement.
Candle: Bougie
A row of warm flames, each wavering by itself, whose glows run together.: Une rangée de flammes chaudes qui vacillent chacune à sa façon et mêlent leurs lueurs.
Candy Cane: Sucre d’orge
Stripes of colour turn like a barber's pole.: Des rayures de couleur tournent comme une enseigne de barbier.
Chase: Chenillard
Blocks of light follow one another; with a palette, each in its own colour.: Des blocs de lumière se suivent ; avec une palette, chacun a sa couleur.
Chessboard: Échiquier
A chequered floor turns, comes nearer and draws back.: Un damier tourne, s’approche et s’éloigne.
Clock: Horloge
'The time: digits on a matrix, and hands on a ring or a strip.': 'L’heure : en chiffres sur une matrice, en aiguilles sur un anneau ou un ruban.'
Clouds: Nuages
White clouds cross a blue sky.: Des nuages blancs traversent un ciel bleu.
Colour Cycle: Cycle de couleurs
The whole light passes through every colour, twice a minute.: Toute la lumière passe par toutes les couleurs, deux fois par minute.
Colour Organ: Orgue lumineux
'Three lamps take turns along the strip: one for the bass, one for the middle and one for the treble.': 'Trois lampes alternent le long du ruban : une pour les graves, une pour les médiums et une pour les aigus.'
Colour Waves: Vagues de couleurs
Waves of light roll over bands of colour, and both slowly stretch and shrink.: Des vagues de lumière roulent sur des bandes de couleur, et le tout s’étire et se resserre lentement.
Comet: Comète
A bright head with a long tail.: Une tête brillante et une longue queue.
Confetti: Confettis
Specks of every colour pop up and fade.: Des points de toutes les couleurs surgissent et s’effacent.
Conveyor: Tapis roulant
Blocks of colour roll along, the faster the louder it is.: Des blocs de couleur défilent, d’autant plus vite que le son est fort.
Curtain: Rideau
Opens from the middle to both ends; reversed, closes in from the ends.: S’ouvre du centre vers les extrémités ; en sens inverse, se referme vers le centre.
Dance Floor: Piste de danse
Tiles change their colours on each beat, and every other one lights up.: Les dalles changent de couleur à chaque temps, et une sur deux s’illumine.
Disco: Disco
Tiles of a dance floor change colour on the beat, 120 times a minute.: Les dalles d’une piste de danse changent de couleur en rythme, 120 fois par minute.
Dissolve: Apparition
Lights the pixels one by one, in no order.: Allume les pixels un à un, dans le désordre.
Drizzle: Bruine
Drops land on a window, run a little way, spread and fade.: Des gouttes tombent sur une vitre, glissent un peu, s’étalent et s’effacent.
Echo: Écho
The last three seconds travel along the strip, coloured by their pitch.: Les trois dernières secondes parcourent le ruban, colorées selon la hauteur du son.
Embers: Braises
A bed of coals, glowing up where the air reaches them.: Un lit de braises qui rougeoient au passage de l’air.
Equaliser: Égaliseur
A row of small bars, one for each range of notes.: Une rangée de petites barres, une par plage de notes.
Eyes: Yeux
Pairs of eyes open in the dark, blink, and are gone.: Des paires d’yeux s’ouvrent dans le noir, clignent et disparaissent.
Fairy Lights: Guirlande
A string of coloured bulbs, in which each colour takes its turn to glow.: Une guirlande d’ampoules colorées, où chaque couleur brille à son tour.
Falling Code: Pluie de code
Columns of green signs run down, each behind a bright head.: Des colonnes de signes verts descendent, chacune derrière une tête brillante.
Fire: Feu
Flames leap from the start of the strip, or from the bottom of any other shape.: Des flammes jaillissent du début du ruban, ou du bas de toute autre forme.
Fireflies: Lucioles
Small lights wander in the dark, glow twice and vanish.: De petites lueurs errent dans le noir, brillent deux fois et disparaissent.
Fireworks: Feu d’artifice
Rockets climb, and burst into sparks that slow down, sink and die.: Des fusées montent et éclatent en étincelles qui ralentissent, retombent et s’éteignent.
Flag: Drapeau
Each colour once, in equal blocks.: Chaque couleur une fois, en blocs égaux.
Flock: Vol d’oiseaux
A line of birds follows its leader to and fro, and bunches up at each turn.: Une file d’oiseaux va et vient derrière son guide, et se resserre à chaque demi-tour.
Flow: Ruisseau
A moving gradient, which hurries and lingers like a stream.: Un dégradé en mouvement, qui se hâte et s’attarde comme un ruisseau.
Glimmer: Lueurs
Pixels swell out of the dark and sink again, each time in another colour.: Des pixels sortent du noir et y retournent, chaque fois d’une autre couleur.
Glitter: Paillettes
White glints on a rich ground of colour.: Des éclats blancs sur un fond de couleurs vives.
Gradient: Dégradé
A blend from the first colour to the last.: Un dégradé de la première couleur à la dernière.
Heartbeat: Battement
A double beat spreads from the middle, fifty times a minute.: Un double battement se propage depuis le centre, cinquante fois par minute.
Helix: Hélice
Two strands wind round each other, the nearer one brighter.: Deux brins s’enroulent l’un autour de l’autre ; le plus proche brille davantage.
Hills: Collines
Two ridges pass an evening sky, the nearer one faster.: Deux crêtes défilent sur un ciel du soir ; la plus proche va plus vite.
Icicles: Stalactites
Drops gather at the tips of icicles, and fall.: Des gouttes perlent au bout des stalactites, puis tombent.
Image: Image
A picture or an animation of the library, on a matrix. Without one, a beating heart.: Une image ou une animation de la bibliothèque, sur une matrice. À défaut, un cœur qui bat.
Inchworm: Chenille
Worms of light stretch forward, then draw up their tails.: Des chenilles de lumière s’étirent vers l’avant, puis ramènent leur queue.
Interference: Interférence
Rings spread from two wandering points, and add up or cancel out.: Des cercles partent de deux points mobiles, et s’additionnent ou s’annulent.
Kaleidoscope: Kaléidoscope
Splinters of colour unfold in eight mirrors.: Des éclats de couleur se déploient dans huit miroirs.
Lava Lamp: Lampe à lave
Slow, hot blobs that meet, merge and part.: Des bulles lentes et chaudes se rencontrent, fusionnent et se séparent.
Lighthouse: Phare
One beam goes round and round, whatever the length, and leaves a short afterglow.: Un faisceau tourne sans fin, quelle que soit la longueur, et laisse une courte traînée.
Marquee: Cabaret
Every third bulb is lit, stepping on like a theatre's sign.: Une ampoule sur trois est allumée et avance, comme sur l’enseigne d’un théâtre.
Melody: Mélodie
A spot slides up for high notes and down for low ones.: Un point monte avec les notes aiguës et descend avec les graves.
Meteor: Météore
A streak crosses the strip, and its trail crumbles into sparks.: Un trait traverse le ruban, et sa traînée s’effrite en étincelles.
Meter: Vumètre
A bar as long as the sound is loud, and a dot that sinks from its last peak.: Une barre qui suit le volume, et un point qui retombe depuis le dernier pic.
Mosaic: Mosaïque
Small panes of stained glass, in no order.: De petits carreaux de vitrail, dans le désordre.
Ocean: Océan
Swells roll through deep water, and whiten where they meet.: La houle roule en eau profonde et blanchit là où les vagues se croisent.
Ombre: Estompe
Full at the start of the strip, and faint at its end.: Intense au début du ruban, faible à la fin.
Orbits: Orbites
Planets circle the middle with long trails, the inner ones faster.: Des planètes à longue traînée tournent autour du centre ; les plus proches vont plus vite.
Paintbrush: Pinceau
Each colour is brushed over the last, there and back.: Chaque couleur recouvre la précédente, en aller-retour.
Pattern: Motif
Exactly these colours, `size` pixels each, over and over. Given a speed, it steps along.: Exactement ces couleurs, sur `size` pixels chacune, en boucle. Avec une vitesse, le motif avance.
Pendulums: Pendules
'Each part swings a little faster than the last: they fall out of step, and every 30 s into step.': 'Chaque partie oscille un peu plus vite que la précédente : elles se décalent, puis se retrouvent toutes les 30 s.'
Phases: Phases
Two trains of fine waves slide through each other, and add up or cancel out.: Deux trains d’ondes fines se traversent, et s’additionnent ou s’annulent.
Pinwheel: Moulinet
Sails of every colour turn round the middle, or round a tree's trunk.: Des ailes de toutes les couleurs tournent autour du centre, ou du tronc d’un sapin.
Plasma: Plasma
Pools of colour well up and fold into one another.: Des nappes de couleur jaillissent et s’entremêlent.
Pulse: Pulsation
The whole light is as bright as the sound is loud.: Toute la lumière brille au gré du volume sonore.
Radar: Radar
A beam sweeps round, and the echoes that it finds glow on.: Un faisceau tourne, et les échos qu’il trouve restent allumés un instant.
Rain: Pluie
Drops fall on a pond, and each sends out a ring. On a plane they are seen to fall.: Des gouttes tombent sur un étang et y font des ronds. Sur une surface, on les voit tomber.
Rainbow: Arc-en-ciel
Every hue, once along the strip, moving on.: Toutes les teintes défilent, réparties sur la longueur du ruban.
Ripple: Ronds dans l’eau
Three rings spread from the middle to both ends; reversed, they close in.: Trois ronds vont du centre aux extrémités ; en sens inverse, ils se referment.
Scanner: Scanner
An eye sweeps from end to end and back, with an afterglow.: Un œil va et vient d’un bout à l’autre, en laissant une traînée.
Searchlights: Projecteurs
Beams of several widths cross from both sides, each at its own pace, and mix where they meet.: Des faisceaux de largeurs variées arrivent des deux côtés, chacun à son rythme, et se mélangent en se croisant.
Shimmer: Reflets
'Sunlight on the floor of a pool: bright enough to read by.': 'Le soleil au fond d’une piscine : assez clair pour lire.'
Shockwave: Onde de choc
Each beat sends a wave from the middle to both ends, or a ring across a matrix.: Chaque temps envoie une onde du centre aux extrémités, ou un cercle sur une matrice.
Siren: Gyrophare
The two halves take turns to flash twice, red and blue.: Les deux moitiés clignotent deux fois à tour de rôle, en rouge et en bleu.
Sizzle: Crépitement
High notes strike sparks over a glow that follows the bass.: Les aigus font jaillir des étincelles sur une lueur qui suit les basses.
Slices: Tranches
A tumbling sheet cuts the whole into layers of colour.: Un plan qui tournoie découpe l’ensemble en couches de couleur.
Snowfall: Chute de neige
Flakes sway down the strip, the near ones brighter and faster.: Des flocons descendent le ruban en dansant ; les plus proches sont plus vifs et plus rapides.
Spectrum: Spectre
Each stretch glows with its own notes, low notes first. A matrix shows them as bars.: Chaque portion brille selon ses notes, les graves en premier. Une matrice les montre en barres.
Spiral: Spirale
Two arms wind out from the middle, or down a tree.: Deux bras se déroulent depuis le centre, ou du haut d’un sapin.
Splash: Éclaboussures
Each beat throws a blot of colour somewhere, which slowly fades.: Chaque temps projette au hasard une tache de couleur, qui s’efface lentement.
Spotlights: Halos
Evenly spaced pools of light, as from a row of lamps.: Des halos de lumière régulièrement espacés, comme sous une rangée de lampes.
Stack: Empilement
Blocks slide in from the end of the strip, and pile up at its start.: Des blocs glissent depuis la fin du ruban et s’empilent au début.
Starfield: Hyperespace
Stars stream out from the middle, faster as they pass.: Des étoiles filent depuis le centre, de plus en plus vite.
Stars: Étoiles
'A night sky: a few bright points among many faint ones.': 'Un ciel de nuit : quelques points brillants parmi beaucoup d’autres, plus pâles.'
Storm: Orage
Dark clouds, lit now and then by lightning.: Des nuages sombres, que des éclairs illuminent par moments.
Stripes: Rayures
The colours in turn, over and over.: Les couleurs l’une après l’autre, en boucle.
Strobe: Stroboscope
Five hard flashes in two seconds; with a palette, each in the next colour.: Cinq éclats secs en deux secondes ; avec une palette, chacun dans la couleur suivante.
Sunrise: Lever de soleil
From dark through red and gold to daylight, the middle first.: Du noir à la lumière du jour, par le rouge et l’or, en commençant par le centre.
Sunset: Coucher de soleil
From warm light through red to dark, the middle last.: D’une lumière chaude au noir, par le rouge, en finissant par le centre.
Swell: Houle
Even waves of light roll one way, while their colours swing to and fro across them.: Des vagues régulières roulent dans un sens, tandis que leurs couleurs vont et viennent.
Television: Télévision
The changing glow of a screen, to make a house look lived in.: La lueur changeante d’un écran, pour que la maison semble habitée.
Text: Texte
Words, or an entity's state, on a matrix. They scroll only if they don't fit.: Des mots ou l’état d’une entité, sur une matrice. Ils ne défilent que s’ils ne tiennent pas.
Tide: Marée
Water runs up the strip behind a line of foam, and draws back.: L’eau monte le long du ruban derrière une ligne d’écume, puis se retire.
Traffic: Circulation
'A road at night from afar: tail lights one way, headlights the other.': 'Une route de nuit, vue de loin : feux arrière dans un sens, phares dans l’autre.'
Tunnel: Tunnel
Frames of colour rush out from the middle; reversed, they sink away.: Des cadres de couleur jaillissent du centre ; en sens inverse, ils s’y enfoncent.
Twinkle: Scintillement
Pixels brighten and fade, each in its own time.: Les pixels s’illuminent et s’estompent, chacun à son rythme.
Washing Machine: Machine à laver
Bands of colour spin up, slow down, rest, and spin back.: Des bandes de couleur accélèrent, ralentissent, s’arrêtent et repartent dans l’autre sens.
Wave: Vague
A smooth swell of brightness rolls along.: Une douce vague de luminosité avance.
Weave: Tresse
Three beams swing through one another, and mix where they cross.: Trois faisceaux s’entrelacent et se mélangent en se croisant.
Wipe: Remplissage
Lights the strip from its start to its end.: Allume le ruban du début à la fin.
Wipe Off: Effacement
Puts the strip out from its start to its end. Reversed and slow, it is a countdown.: Éteint le ruban du début à la fin. Lent et en sens inverse, c’est un compte à rebours.
Speed: Vitesse
0.01 to 20, where 1 is the usual pace: de 0,01 à 20, 1 étant le rythme normal
Palette: Palette
a palette's name or a media player's entity id, in place of the effect's own colours: le nom d’une palette ou l’ID d’entité d’un lecteur multimédia, à la place des couleurs de l’effet
Colours: Couleurs
1 to 16 colours, in place of a palette: de 1 à 16 couleurs, à la place d’une palette
Reverse: Inverser
true or false, to run from the other end: oui ou non, pour partir de l’autre extrémité
Duration: Durée
0.1s to 24h, for an effect that runs once: de 0,1 s à 24 h, pour un effet joué une seule fois
Size: Taille
1 to 2000, the pixels of one block, wave or spot: de 1 à 2000, les pixels d’un bloc, d’une vague ou d’un point
Intensity: Intensité
0 to 1, how much is lit, where 0.5 is usual: de 0 à 1, la part allumée, 0,5 étant la valeur normale
Background: Fond
a colour, for what the effect leaves dark: une couleur, pour ce que l’effet laisse éteint
Mirror: Miroir
true or false, to run from both ends to the middle: oui ou non, pour aller des deux extrémités vers le centre
Angle: Angle
-360 to 360, the way over a matrix or a map in degrees, where 0 is to the right and 90 upwards: 'de -360 à 360, la direction en degrés sur une matrice ou un plan : 0 vers la droite, 90 vers le haut'
Sound source: Source sonore
a sound input's name, in place of whichever hears something: le nom d’une entrée son, à la place de celle qui capte quelque chose
In silence: Pendant le silence
0 to 1, how brightly the colours stand in silence, where 0 is dark: de 0 à 1, la luminosité des couleurs pendant le silence, 0 étant le noir
Fast flashing: Flashs rapides
true or false, to allow more than three flashes a second: oui ou non, pour autoriser plus de trois flashs par seconde
Twelve hours: Format 12 heures
true or false, to count the hours from 1 to 12: oui ou non, pour compter les heures de 1 à 12
an image's name, from the library: le nom d’une image de la bibliothèque
up to 200 characters, for a sign to show: jusqu’à 200 caractères, à afficher sur une enseigne
Entity: Entité
an entity's id, whose state follows the text: l’ID d’une entité, dont l’état s’affiche après le texte
Autumn: Automne
Berry: Fruits rouges
Blossom: Floraison
Candy: Bonbons
Christmas: Noël
Cinema: Cinéma
Citrus: Agrumes
Coral: Corail
Dawn: Aube
Desert: Désert
Fairground: Fête foraine
Forest: Forêt
Galaxy: Galaxie
Gold: Dorure
Halloween: Halloween
Ice: Glace
Lava: Lave
Lavender: Lavande
Neon: Néon
Pastel: Pastel
Peacock: Paon
Police: Police
Sky: Ciel
Tropical: Tropical
Valentine: Saint-Valentin
Flames: Flammes
Oil Slick: Nappe d’huile
Pendulum: Balancier
Barber Pole: Enseigne de barbier
Night Sky: Ciel de nuit
Prism: Prisme
Surf: Ressac
Seconds: Secondes
Bass Bloom: Éclosion des basses
Thermometer: Thermomètre
Mixed: Mixte
Carnival: Carnaval
Day of the Dead: Jour des morts
Diwali: Diwali
Easter: Pâques
Eid: Aïd
Hanukkah: Hanoucca
Holi: Holi
Independence Day: Jour de l’Indépendance
Kwanzaa: Kwanzaa
Lunar New Year: Nouvel An lunaire
Mid-Autumn Festival: Fête de la Lune
New Year: Nouvel An
Nowruz: Norouz
Pride: Fiertés
Ramadan: Ramadan
St Patrick: Saint-Patrick
Thanksgiving: Action de grâce
