# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Pixel Chain: Pixel Chain
Your LED strips, live. Switch and dim them, and pick colours and effects.: Je ledstrips, live. Schakel en dim ze, en kies kleuren en effecten.
Title: Titel
Bridge: Bridge
Leave it empty to show every bridge.: Laat leeg om alle bridges te tonen.
Chains: Ketens
Leave it empty to show every chain.: Laat leeg om alle ketens te tonen.
Pixels in a row: Pixels per rij
Leave it empty to fit the card.: Laat leeg om het aantal aan de kaart aan te passen.
List the lights, in place of the strips: Lampen tonen in plaats van strips
Hide names: Namen verbergen
Hide groups: Groepen verbergen
Hide effects: Effecten verbergen
Hide the editor: Editor verbergen
title must be text.: title moet tekst zijn.
config_entry_id must be the id of a bridge.: config_entry_id moet de ID van een bridge zijn.
outputs must be a list of numbers from 1 to 8.: outputs moet een lijst met getallen van 1 tot 8 zijn.
pixels_per_row must be a whole number from 1 to {most}.: pixels_per_row moet een geheel getal van 1 tot {most} zijn.
'{option} must be true or false.': '{option} moet true of false zijn.'
Sidebar: Zijbalk
Back: Terug
Build: Opbouw
Library: Bibliotheek
Segments: Segmenten
Map by camera: Scannen met camera
'{view}: {name}': '{view}: {name}'
Output {output}: Uitgang {output}
'{name} (output {output})': '{name} (uitgang {output})'
'{name} ({bridge}, output {output})': '{name} ({bridge}, uitgang {output})'
'{count} pixels':
  one: '{count} pixel'
  other: '{count} pixels'
'{name}, pixels {first} to {last}': '{name}, pixels {first} t/m {last}'
'{name}, {state}, pixels {first} to {last}': '{name}, {state}, pixels {first} t/m {last}'
'{name}, {state}': '{name}, {state}'
Turn {name}: '{name} draaien'
Groups: Groepen
Connecting…: Verbinden…
There is nothing to show. Add a Pixel Chain bridge under Settings, Devices & services.: Er is nog niets te zien. Voeg een Pixel Chain-bridge toe via Instellingen > Apparaten en diensten.
There are no Pixel Chain lights that you may see.: Er zijn geen Pixel Chain-lampen die je mag zien.
This card's bridge is disabled or gone. Choose another in the card's settings.: De bridge van deze kaart is uitgeschakeld of verwijderd. Kies een andere in de instellingen van de kaart.
No chain to show.: Geen keten om te tonen.
There are no lights yet.: Er zijn nog geen lampen.
Not connected: Niet verbonden
Not loaded: Niet geladen
Pixel Chain has been updated. Reload this page.: Pixel Chain is bijgewerkt. Herlaad deze pagina.
There is no connection to Home Assistant.: Geen verbinding met Home Assistant.
You are not allowed to do that.: Daar heb je geen toestemming voor.
All off: Alles uit
Find a light or a scene: Zoek een lamp of scène
More scenes: Meer scènes
Other lights: Overige lampen
Mixed: Gemengd
Its bridge “{name}” is not connected.: De bridge ‘{name}’ is niet verbonden.
Its bridge “{name}” is not loaded.: De bridge ‘{name}’ is niet geladen.
History and details: Geschiedenis en details
Brightness of {name}: Helderheid van {name}
Colour: Kleur
Any colour: Vrije kleur
Hue: Tint
White: Wit
Warmth: Warmte
'{kelvin} K': '{kelvin} K'
Red: Rood
Orange: Oranje
Yellow: Geel
Green: Groen
Turquoise: Turquoise
Blue: Blauw
Purple: Paars
Pink: Roze
Warm white: Warmwit
Neutral white: Neutraal wit
Cool white: Koelwit
Save as scene: Opslaan als scène
'{name} {look}': '{name} {look}'
Saved the scene “{name}”. You can rename it in the library.: Scène ‘{name}’ opgeslagen. Je kunt de naam wijzigen in de bibliotheek.
Favourites: Favorieten
Favourite: Favoriet
Choose an effect, then tap its star to keep it here.: Kies een effect en tik op de ster om het hier te bewaren.
Effects: Effecten
Find an effect: Zoek een effect
Show more ({count}): Meer tonen ({count})
Settings: Instellingen
Done: Klaar
This light is unavailable.: Deze lamp is niet beschikbaar.
Kind of effect: Soort effect
All: Alle
Presets: Presets
Your own: Eigen
Calm: Rustig
Moving: Bewegend
Holidays: Feestdagen
Festive: Feestelijk
Album art of: Albumhoes van
No player: Geen speler
Matrix and tree: Matrix en boom
Sound: Geluid
Signs: Lichtkrant
Still: Stilstaand
Once: Eenmalig
No effect: Geen effect
'{speed}×': '{speed}×'
Colours: Kleuren
The effect's own: Van het effect
The light's: Van de lamp
My own: Eigen
Colour {number}: Kleur {number}
Pixels of colour {number}: Pixels in kleur {number}
All palettes: Alle paletten
Add a colour: Kleur toevoegen
Remove the last colour: Laatste kleur verwijderen
Backwards: Achteruit
Up to {most} characters.: Maximaal {most} tekens.
Type to search: Typ om te zoeken
Optional. Its state follows the text, as in “Outside 12 °C”.: Optioneel. De status komt achter de tekst, zoals in ‘Buiten 12 °C’.
A beating heart: Een kloppend hart
An admin can add images under Library.: Een beheerder kan afbeeldingen toevoegen in de bibliotheek.
'{setting}, as a number': '{setting}, als getal'
Auto: Auto
'{number}%': '{number}%'
Unit of {setting}: Eenheid van {setting}
seconds: seconden
minutes: minuten
hours: uur
Name for a preset: Naam van de preset
Save preset: Preset opslaan
Update “{name}”: ‘{name}’ bijwerken
Delete preset: Preset verwijderen
Reset: Resetten
Saved “{name}”. Every light can now show it.: ‘{name}’ is opgeslagen en nu beschikbaar voor elke lamp.
A playlist can't be a preset. Change it in the library.: Een afspeellijst kan geen preset zijn. Wijzig hem in de bibliotheek.
Scenes: Scènes
Scene: Scène
New scene: Nieuwe scène
Activate “{name}”: ‘{name}’ activeren
Update: Bijwerken
Lights: Lampen
Each light is saved as it is now, on or off. The scene leaves the others alone.: Elke lamp wordt opgeslagen zoals hij nu is, aan of uit. De scène laat de andere ongewijzigd.
Choose a light first.: Kies eerst een lamp.
Palettes: Paletten
Playlists: Afspeellijsten
Formulas: Formules
Paintings: Tekeningen
Painting: Tekening
Images: Afbeeldingen
Nothing is saved yet. What you make here, every light offers.: Nog niets opgeslagen. Wat je hier maakt, is er voor elke lamp.
Preset: Preset
Palette: Palet
Playlist: Afspeellijst
Formula: Formule
New preset: Nieuwe preset
New palette: Nieuw palet
New playlist: Nieuwe afspeellijst
New formula: Nieuwe formule
Maps: Pixelkaarten
Map: Pixelkaart
Image: Afbeelding
New map: Nieuwe pixelkaart
New image: Nieuwe afbeelding
Choose a file: Bestand kiezen
Choose a file first.: Kies eerst een bestand.
'{name} is larger than {most} MB.': '{name} is groter dan {most} MB.'
'{name} is empty, or not the right kind of file.': '{name} is leeg of niet het juiste soort bestand.'
? The places of a light's pixels, from WLED, xLights, Pixelblaze or MariMapper, or a list of x, y and z. Once it is saved, choose it as a segment's shape.
: De posities van de pixels van een lamp, uit WLED, xLights, Pixelblaze of MariMapper, of een lijst met x, y en z. Kies de pixelkaart na het opslaan als vorm van een segment.
A PNG or an animated GIF, for the effect Image.: Een PNG of bewegende GIF, voor het effect Afbeelding.
Give it a name first.: Geef eerst een naam op.
Your changes here are not saved.: Je wijzigingen zijn niet opgeslagen.
Discard them: Weggooien
Preview: Voorbeeld
Go there: Ga erheen
'{name} (not found)': '{name} (niet gevonden)'
Start from: Beginnen met
My text: Mijn tekst
My text {number}: Mijn tekst {number}
Names and functions: Namen en functies
Each line is name = expression, and the last line is the colour. x runs from 0 to 1 along the light, and t is the time.: Elke regel is naam = expressie, en de laatste regel is de kleur. x loopt langs de lamp van 0 tot 1, en t is de tijd.
Names: Namen
Functions: Functies
Position of colour {number}: Positie van kleur {number}
Remove colour {number}: Kleur {number} verwijderen
Space evenly: Gelijk verdelen
Two colours at one position make a hard edge.: Twee kleuren op dezelfde positie geven een harde rand.
Set the brightness too: Ook de helderheid instellen
Save the brightness too ({number}%): Ook de helderheid opslaan ({number}%)
Brightness: Helderheid
Kelvin: Kelvin
The light's colour: Kleur van de lamp
Stays as it is: Blijft ongewijzigd
A colour: Een kleur
A white: Een wittint
Step {number}: Stap {number}
fade {fade}: overgang {fade}
own settings: eigen instellingen
Effect of step {number}: Effect van stap {number}
Settings of step {number}: Instellingen van stap {number}
Move step {number} up: Stap {number} omhoog
Move step {number} down: Stap {number} omlaag
Remove step {number}: Stap {number} verwijderen
Add a step: Stap toevoegen
This step lasts: Duur van deze stap
It fades in over: Overgangstijd
As the others: Zoals de andere
Each step lasts: Duur per stap
Fade between steps: Overgang tussen stappen
Set the light's brightness, 1 to 255: Helderheid van de lamp instellen, 1 tot 255
After the last step: Na de laatste stap
Keep the last step: Laatste stap aanhouden
Switch off: Uitzetten
Go back to the earlier look: Terug naar de vorige look
Share of the light's brightness, 1 to 255: Deel van de helderheid van de lamp, 1 tot 255
Type a time as 30s, 5min or 1h.: Typ een tijd als 30s, 5min of 1u.
Shuffle: Willekeurig
Repeat: Herhalen
Pixel Chain live strip: Pixel Chain-livestrip
Pixel Chain effect picker: Pixel Chain-effectkiezer
Live strip and effects: Livestrip en effecten
Scroll left: Naar links
Scroll right: Naar rechts
The light's pixels: De pixels van de lamp
Find by name: Zoek op naam
Nothing has that name.: Niets gevonden met die naam.
Formerly {names}: Voorheen {names}
Effect: Effect
Change {name}: '{name} wijzigen'
Rename {name}: '{name} hernoemen'
Delete {name}: '{name} verwijderen'
New name: Nieuwe naam
Rename: Hernoemen
Replace: Vervangen
Use the name: Naam gebruiken
Delete for everyone: Voor iedereen verwijderen
This would replace “{name}”.: Hiermee vervang je ‘{name}’.
“{name}” is a former name of “{other}”, and would no longer lead to it.: ‘{name}’ is een eerdere naam van ‘{other}’ en verwijst daar dan niet meer naar.
Delete “{name}”?: ‘{name}’ verwijderen?
'{count} scenes would change with it: {names}.':
  one: De scène {names} verandert dan mee.
  other: '{count} scènes veranderen dan mee: {names}.'
'{count} scenes use it, and would stop working: {names}.':
  one: De scène {names} gebruikt dit en werkt dan niet meer.
  other: '{count} scènes gebruiken dit en werken dan niet meer: {names}.'
Saved “{name}”.: ‘{name}’ opgeslagen.
Renamed to “{name}”. Scenes and automations that say “{former}” go on working.: Hernoemd naar ‘{name}’. Scènes en automatiseringen met ‘{former}’ blijven werken.
Deleted “{name}”. You can bring it back for 30 days.: ‘{name}’ verwijderd. Terugzetten kan nog 30 dagen.
“{name}” has unsaved changes.: ‘{name}’ heeft niet-opgeslagen wijzigingen.
Continue: Doorgaan
If you save, their version goes to Recently deleted.: Als je opslaat, gaat de andere versie naar Recent verwijderd.
Close: Sluiten
Recently deleted: Recent verwijderd
What is deleted or replaced stays here for 30 days.: Wat verwijderd of vervangen is, blijft hier 30 dagen staan.
Nothing was deleted or replaced in the last 30 days.: De afgelopen 30 dagen is er niets verwijderd of vervangen.
'{kind}, deleted {time}': '{kind}, verwijderd: {time}'
'{kind}, replaced {time}': '{kind}, vervangen: {time}'
Bring back {name}: '{name} terugzetten'
Brought back “{name}”.: ‘{name}’ teruggezet.
A dark pause: Donkere pauze
Colour of step {number}: Kleur van stap {number}
Paint: Tekenen
The pixels to paint: De pixels om op te tekenen
Pixel {number} of {count}.: Pixel {number} van {count}.
Arrows move, and Space paints.: Verplaats met de pijltjes en teken met de spatiebalk.
Move to its end, and press Space.: Ga naar het eindpunt en druk op de spatiebalk.
Tool: Gereedschap
Brush: Penseel
Fill: Vullen
Tap a patch of one colour.: Tik op een vlak van één kleur.
Gradient: Verloop
Drag from its start to its end, or tap for the whole light.: Sleep van begin naar einde, of tik voor de hele lamp.
Width of the brush: Penseelbreedte
Ends in: Eindkleur
Another colour: Andere kleur
Dark: Donker
Open another painting…: Andere tekening openen…
A new painting: Nieuwe tekening
This is your unsaved painting.: Dit is je niet-opgeslagen tekening.
Saved “{name}”. It is now among the effects.: ‘{name}’ is opgeslagen en staat nu bij de effecten.
Name: Naam
Previous segment: Vorig segment
Next segment: Volgend segment
From pixel: Van pixel
To pixel: T/m pixel
'{field}: one less': '{field}: één minder'
'{field}: one more': '{field}: één meer'
First pixel of {name}: Eerste pixel van {name}
Last pixel of {name}: Laatste pixel van {name}
Neighbours follow: Buren schuiven mee
Split: Splitsen
Join next: Samenvoegen
Join with {name}: Samenvoegen met {name}
“{name}” is a tree or a map. To split it, make it a line first.: '‘{name}’ is een boom of een pixelkaart. Maak er eerst een lijn van om het te splitsen.'
“{name}” is a matrix, so it keeps its number of pixels.: ‘{name}’ is een matrix en houdt dus hetzelfde aantal pixels.
Reverse: Omkeren
Remove: Verwijderen
Centre: Middelpunt
Tap where effects should fold, such as a roof's peak. That pixel turns green.: Tik waar effecten moeten spiegelen, zoals de nok van een dak. Die pixel wordt groen.
Centre pixel: Pixel op het middelpunt
Use the middle: Midden gebruiken
Repair: Repareren
Chain: Keten
Find a dead pixel: Kapotte pixel zoeken
Look at the last good pixel before the faulty one, coming from the bridge. Is it bright green?: Kijk, gezien vanaf de bridge, naar de laatste goede pixel vóór de kapotte. Is die felgroen?
'Questions left: {count} at most': 'Vragen te gaan: hoogstens {count}'
'Yes': Ja
'No': Nee
The faulty pixel is number {pixel}.: De kapotte pixel is nummer {pixel}.
Have you cut pixels out of the strip, or spliced some in? Say where.: Heb je pixels uit de strip geknipt of er nieuwe tussen gezet? Geef aan waar.
How many: Aantal
Insert: Invoegen
Remove {count} pixels of “{name}”, from pixel {pixel} on? Later pixels move down by {count}.:
  one: Pixel {pixel} uit ‘{name}’ verwijderen? De volgende pixels schuiven één plaats naar voren.
  other: '{count} pixels uit ‘{name}’ verwijderen, vanaf pixel {pixel}? De volgende pixels schuiven {count} plaatsen naar voren.'
Insert {count} pixels into “{name}”, from pixel {pixel} on? Later pixels move up by {count}.:
  one: Een nieuwe pixel {pixel} in ‘{name}’ invoegen? De volgende pixels schuiven één plaats naar achteren.
  other: '{count} pixels in ‘{name}’ invoegen, vanaf pixel {pixel}? De volgende pixels schuiven {count} plaatsen naar achteren.'
“{name}” now has {count} pixels.:
  one: ‘{name}’ heeft nu {count} pixel.
  other: ‘{name}’ heeft nu {count} pixels.
Add a segment on pixels {first} to {last}: Segment toevoegen op pixels {first} t/m {last}
Segment: Segment
Undo: Ongedaan maken
Cancel: Annuleren
Save: Opslaan
Save anyway: Toch opslaan
Drag the handles. On the strip, the segment starts at the green pixel and ends at the amber one.: Versleep de grepen. Op de strip begint het segment bij de groene pixel en eindigt het bij de oranje.
Choose a segment, or a dashed stretch to add one.: Kies een segment, of een gestippeld stuk om er een toe te voegen.
Find a segment: Zoek een segment
And {count} more.: En nog {count}.
Now type To pixel, and the segment moves there.: Vul nu ‘T/m pixel’ in, dan verschuift het segment.
Now type From pixel, and the segment moves there.: Vul nu ‘Van pixel’ in, dan verschuift het segment.
'The segment can''t move to pixels {from} to {to}: others are in the way.': 'Het segment kan niet naar pixels {from} t/m {to}: er zitten andere in de weg.'
Home Assistant hasn't answered yet, so this may not be saved. Keep this page open.: Home Assistant heeft nog niet geantwoord, dus dit is misschien niet opgeslagen. Houd deze pagina open.
The connection was lost while saving. Once it is back, this says whether your changes were saved.: De verbinding viel weg tijdens het opslaan. Zodra die terug is, zie je hier of je wijzigingen zijn opgeslagen.
Your changes were not saved, because the connection was lost. Press Save again.: Je wijzigingen zijn niet opgeslagen omdat de verbinding wegviel. Druk opnieuw op Opslaan.
Your changes were saved.: Je wijzigingen zijn opgeslagen.
Your changes were saved, but not those that you made after pressing Save.: Je wijzigingen zijn opgeslagen, behalve wat je hebt gewijzigd nadat je op Opslaan drukte.
Somebody else has changed these segments, so your changes can't be saved.: Iemand anders heeft deze segmenten gewijzigd, dus je wijzigingen kunnen niet worden opgeslagen.
Start again from theirs: Nieuwe versie laden
1. Film the pattern: 1. Film het patroon
? Dim the room and play the pattern. With the camera app, film the whole light for 15 seconds, holding still. One video gives a flat map. For a tree, take four from around it, beginning at the front.
: Maak de kamer donker en speel het patroon af. Film de hele lamp 15 seconden met de camera-app, zonder te bewegen. Eén video geeft een platte pixelkaart. Maak voor een boom rondom vier video’s, te beginnen aan de voorkant.
Dimmer: Zwakker
Usual: Normaal
Brighter: Feller
LEDs: Leds
One in {count}: 1 op {count}
The pattern blinks twice a second. On a dense strip, light fewer LEDs.: Het patroon knippert twee keer per seconde. Zitten de leds dicht op elkaar, laat er dan minder branden.
Play pattern: Patroon afspelen
Stop: Stoppen
2. Add the videos: 2. Voeg de video’s toe
They go only to your Home Assistant, which deletes them once they are read.: Ze gaan alleen naar jouw Home Assistant, die ze na het lezen verwijdert.
Choose videos: Video’s kiezen
“{name}” is over {most} MB. Film 15 seconds in 1080p.: ‘{name}’ is groter dan {most} MB. Film 15 seconden in 1080p.
“{name}” could not be uploaded. Check the connection, and choose it again.: ‘{name}’ kon niet worden geüpload. Controleer de verbinding en kies de video opnieuw.
Reading “{name}”: ‘{name}’ wordt gelezen
Placing the LEDs: Leds worden geplaatst
Place the LEDs: Leds plaatsen
Remove “{name}”: ‘{name}’ verwijderen
3. Check and save: 3. Controleer en sla op
'Found: {count}': 'Gevonden: {count}'
'Guessed: {count}': 'Geschat: {count}'
Video {number}: Video {number}
To move an LED, tap it and drag its ring.: Tik op een led en sleep de ring om hem te verplaatsen.
LED number: Lednummer
Move LED {number}: Led {number} verplaatsen
Put back: Terugzetten
Name of the map, which becomes the shape: Naam van de pixelkaart, die de vorm wordt
The map is saved, and is now this light's shape.: De pixelkaart is opgeslagen en is nu de vorm van deze lamp.
Move this favourite earlier: Deze favoriet naar voren schuiven
Move this favourite later: Deze favoriet naar achteren schuiven
