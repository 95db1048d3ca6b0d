# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
? In the backup, {bridge} has the board that {other} uses here, and {other} is in the backup too. Give {other} another board with Reconfigure, or delete it, and try again.
: In de back-up heeft {bridge} het bord dat {other} hier gebruikt, en {other} staat ook in de back-up. Geef {other} een ander bord via Herconfigureer, of verwijder die bridge, en probeer het opnieuw.
'Bridge “{bridge}”: {reason}.': 'Bridge ‘{bridge}’: {reason}.'
? This is the layout of one bridge, not a backup of the whole home. Add the bridge, and give the layout to the Set layout action.
: Dit is de indeling van één bridge, geen back-up van het hele huis. Voeg de bridge toe en geef de indeling aan de actie Indeling instellen.
This backup is of version {version}, and this release of Pixel Chain reads up to version {supported}. Update Pixel Chain.: Deze back-up heeft versie {version}, en Pixel Chain leest nu t/m versie {supported}. Werk Pixel Chain bij.
Nothing was restored. {reason}.: Er is niets hersteld. {reason}.
The uploaded file is no longer there. Upload it again.: Het geüploade bestand is er niet meer. Upload het opnieuw.
That chain has been deleted. Choose another.: Die keten is verwijderd. Kies een andere.
This is no backup of Pixel Chain. Use the file from a bridge's options, or the answer of the Get backup action.: Dit is geen back-up van Pixel Chain. Gebruik het bestand uit de opties van een bridge, of het antwoord van de actie Back-up ophalen.
'{field}: “{value}” is no entity id that Pixel Chain could have.': '{field}: ‘{value}’ kan geen entiteits-ID van Pixel Chain zijn.'
Pixel Chain could not start. The log has the cause.: Pixel Chain kon niet starten. De oorzaak staat in het logboek.
The segment can't be moved, because it has been deleted or its settings can't be read.: 'Het segment kan niet worden verplaatst: het is verwijderd of de instellingen zijn onleesbaar.'
The chip on output {output} needs newer firmware than {firmware}. Update the bridge on {device}.: De chip op uitgang {output} heeft nieuwere firmware nodig dan {firmware}. Werk de bridge op {device} bij.
? The protocol of {device} cannot carry this chip's frames. Set the chip on the board itself, and choose a plain one such as WS2812B here.
: Het protocol van {device} kan de frames van deze chip niet overbrengen. Stel de chip op het bord zelf in en kies hier een gewone, zoals WS2812B.
Output {output} of the bridge on {device} is set up for another kind of chip. Give it the same chip in its YAML.: Uitgang {output} van de bridge op {device} is ingesteld voor een ander soort chip. Zet dezelfde chip in de YAML.
A clocked chip takes the next output's pin as its clock, and output {output} of the bridge on {device} is the last.: Een chip met kloklijn gebruikt de pin van de volgende uitgang als klok, maar uitgang {output} van de bridge op {device} is de laatste.
? 'Output {output} of the bridge on {device} shares a pin with its neighbour: a clocked chip takes the next output''s pin as its clock.'
: 'Uitgang {output} van de bridge op {device} deelt een pin met de uitgang ernaast: een chip met kloklijn gebruikt de pin van de volgende uitgang als klok.'
The fallback needs {size} bytes, and the bridge on {device} has room for {room}.: De noodstand heeft {size} bytes nodig, en de bridge op {device} heeft ruimte voor {room}.
The fallback names a pin or a chain that does not suit the bridge on {device}.: De noodstand noemt een pin of keten die niet past bij de bridge op {device}.
The bridge on {device} could not save its fallback, and will forget it without power.: De bridge op {device} kon de noodstand niet opslaan en vergeet die als de stroom wegvalt.
“{video}” shows only {found} of {count} LEDs. Get the whole light into the picture.: ‘{video}’ toont maar {found} van de {count} leds. Zorg dat de hele lamp in beeld is.
The light's pixels have changed since it was filmed. Film it again.: De pixels van de lamp zijn na het filmen gewijzigd. Film hem opnieuw.
The light has {count} pixels, and a map takes from 2 to {limit}.: De lamp heeft {count} pixels, en een pixelkaart kan er 2 tot {limit} hebben.
“{video}” is not a video that can be read. Give the MP4 or MOV file that the camera made.: ‘{video}’ is geen leesbare video. Gebruik het MP4- of MOV-bestand van de camera.
The pattern can't be seen in “{video}”. Play it while you film, at normal speed, and dim the room.: Het patroon is niet te zien in ‘{video}’. Speel het af terwijl je op normale snelheid filmt, en maak de kamer donker.
The pattern plays on one light at a time. To map several as one, make a group of them.: Het patroon speelt op één lamp tegelijk. Maak een groep om er meerdere samen te scannen.
“{video}” shows the pattern of another light, or of this one before its pixels changed.: ‘{video}’ toont het patroon van een andere lamp, of van deze voordat de pixels werden gewijzigd.
“{video}” is too bright, so the LEDs run together. Dim the pattern, or turn the camera's exposure down.: ‘{video}’ is te licht, waardoor de leds in elkaar overlopen. Dim het patroon of verlaag de belichting.
The LEDs in “{video}” can't be told apart. Go closer, or let the pattern light fewer of them.: De leds in ‘{video}’ zijn niet te onderscheiden. Ga dichterbij staan of laat minder leds branden.
“{video}” is too large. The most is {side} pixels a side and {megabytes} MB. Film in 1080p.: ‘{video}’ is te groot. Het maximum is {side} pixels per zijde en {megabytes} MB. Film in 1080p.
“{video}” is too long. The most is {minutes} minutes, and {seconds} seconds are enough.: ‘{video}’ is te lang. Het maximum is {minutes} minuten, en {seconds} seconden is genoeg.
“{video}” is too shaky. Stand still, and lean the phone on something.: ‘{video}’ is te schokkerig. Sta stil en laat de telefoon ergens op steunen.
“{video}” shows too little of the pattern. Film it for {seconds} seconds without a break.: ‘{video}’ toont te weinig van het patroon. Film het {seconds} seconden zonder onderbreking.
“{name}” is not a light of Pixel Chain.: ‘{name}’ is geen lamp van Pixel Chain.
Give one video for a flat map, or from 3 to {limit} for a map in 3D.: Geef één video voor een platte pixelkaart, of 3 tot {limit} voor een pixelkaart in 3D.
The videos show no depth. Film from different sides, or give just one for a flat map.: De video’s tonen geen diepte. Film van verschillende kanten, of geef er één voor een platte pixelkaart.
The videos have too few LEDs in common. Add one from between the others.: De video’s hebben te weinig leds gemeen. Voeg er een toe vanaf een plek ertussenin.
The videos don't fit together. Don't move the light or zoom between them.: De video’s passen niet bij elkaar. Verplaats de lamp tussendoor niet en zoom niet.
This bridge is not loaded. Try again when it is.: Deze bridge is niet geladen. Probeer het opnieuw zodra dat wel zo is.
Somebody else has changed this layout since you began, so nothing was saved.: Iemand anders heeft deze indeling intussen gewijzigd, dus er is niets opgeslagen.
The segment {segment} must have pixels, on chains of this bridge.: Het segment {segment} moet pixels hebben op ketens van deze bridge.
? 'Output {output} of the node is set up for another kind of chip than {item}''s {chip}. In the node''s YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: 'Uitgang {output} van het apparaat is ingesteld voor een ander soort chip dan de {chip} van {item}. Wijzig in de YAML van het apparaat, onder pixel_chain en outputs, item {output} in ‘chip: {chip_id}’ en installeer het opnieuw.'
? '{item}: this board''s protocol can''t carry the frames of a {chip}. Set that chip on the board itself, and choose WS2812B here.'
: '{item}: het protocol van dit bord kan de frames van een {chip} niet overbrengen. Stel die chip op het bord zelf in en kies hier WS2812B.'
'{item}: a {chip} takes the next output''s pin as its clock, and output {output} is the last. Choose another output.': '{item}: een {chip} gebruikt de pin van de volgende uitgang als klok, maar uitgang {output} is de laatste. Kies een andere uitgang.'
'{item} takes the pin of output {output} as its clock, so {other} can''t be on that output. Move one of them.': '{item} gebruikt de pin van uitgang {output} als klok, dus {other} kan niet op die uitgang. Verplaats een van beide.'
'{item}: the bridge''s firmware {firmware} can''t drive a {chip}. Update the firmware.': '{item}: firmware {firmware} van de bridge kan geen {chip} aansturen. Werk de firmware bij.'
'{item}: a {chip} can be set to a current from {low} to {high} mA, not {value}.': '{item}: een {chip} is in te stellen op {low} tot {high} mA, niet op {value}.'
? '{field} can''t be “{value}”. If WLED drives that chip, keep the WLED board and add it as a bridge over DDP. The chips are: {choices}.'
: '{field} kan niet ‘{value}’ zijn. Als WLED die chip aanstuurt, houd dan het WLED-bord en voeg het via DDP toe als bridge. Mogelijke chips: {choices}.'
The bridge is still being added.: De bridge wordt nog toegevoegd.
The layout could not be saved, so nothing has changed. The log has the cause; most often the disk is full.: De indeling kon niet worden opgeslagen, dus er is niets gewijzigd. De oorzaak staat in het logboek; meestal is de schijf vol.
'{names} and {count} more': '{names} en nog {count}'
'Scenes that hold a light which will be deleted: {names}.': 'Scènes met een lamp die wordt verwijderd: {names}.'
'Chains, supplies, inputs and buttons that will be deleted: {names}.': 'Ketens, voedingen, ingangen en knoppen die worden verwijderd: {names}.'
'Lights that will be deleted: {names}.': 'Lampen die worden verwijderd: {names}.'
'Groups that will be deleted, since no segment is left in them: {names}.': 'Groepen die worden verwijderd omdat er geen segment in overblijft: {names}.'
'Inputs and buttons that will control only the first half of what you split: {names}.': 'Ingangen en knoppen die na het splitsen alleen de eerste helft bedienen: {names}.'
'Scenes that will set only the first half of what you split, until you add the new light: {names}.': 'Scènes die alleen de eerste helft van het gesplitste segment instellen, tot je de nieuwe lamp toevoegt: {names}.'
'{name} will keep {count} of its {had} pixels, from {first} to {last}.': '{name} houdt {count} van de {had} pixels, van {first} t/m {last}.'
'{name} will keep {count} of its {had} pixels.': '{name} houdt {count} van de {had} pixels.'
'Inputs and buttons that will have no light: {names}.': 'Ingangen en knoppen die dan geen lamp hebben: {names}.'
'Supplies that will feed no chain: {names}.': 'Voedingen die dan geen keten voeden: {names}.'
'Bridges whose layout and options will be replaced: {names}.': 'Bridges waarvan de indeling en opties worden vervangen: {names}.'
'Paintings that will no longer look as drawn on a tree or a map: {names}.': 'Tekeningen die er op een boom of pixelkaart niet meer uitzien zoals ze getekend zijn: {names}.'
'Saved items that will be replaced: {names}.': 'Opgeslagen items die worden vervangen: {names}.'
'Lights that will be switched off, so that their new pixels start dark: {names}.': 'Lampen die uitgaan, zodat hun nieuwe pixels donker beginnen: {names}.'
'"{value}" is not a colour. Write it like orange, ff8000, (255, 128, 0) or 2700K.': ‘{value}’ is geen kleur. Schrijf bijvoorbeeld oranje, ff8000, (255, 128, 0) of 2700K.
There is no colour named "{name}".{suggestion}: Er is geen kleur ‘{name}’.{suggestion}
An effect takes from 1 to {most} colours, not {count}. With repeats like black*19, up to {repeated}.: Een effect heeft 1 tot {most} kleuren, niet {count}. Met herhalingen als zwart*19 maximaal {repeated}.
'{field} can''t be "{value}". Give from {least} to {most}, written like 30s, 5 min or 00:05:00.': '{field} kan niet ‘{value}’ zijn. Geef {least} tot {most} op, bijvoorbeeld als 30s, 5 min of 00:05:00.'
Name an effect, such as Comet.: Noem een effect, zoals Komeet.
No effect runs there, so there is none to tune. Name one, such as Comet.: Daar loopt geen effect om aan te passen. Noem er een, zoals Komeet.
An effect takes either Palette or Colours, not both.: Een effect gebruikt Palet of Kleuren, niet allebei.
The setting reverse is either true or false, not "{value}".: De instelling reverse is ja of nee, niet ‘{value}’.
The setting {setting} is given twice.: De instelling {setting} is twee keer opgegeven.
Effects have no setting named "{name}".{suggestion}: Effecten hebben geen instelling ‘{name}’.{suggestion}
'{effect} has no use for {setting}. It takes: {settings}.': '{effect} doet niets met {setting}. Wel mogelijk: {settings}.'
The speed is a number from {least} to {most}, where 1 is the usual pace, not "{value}".: De snelheid is een getal van {least} tot {most} (1 is normaal), niet ‘{value}’.
Can't read "{text}". Write the settings in brackets after the name, like Comet(speed=2, palette=Ocean).: ‘{text}’ is niet te lezen. Zet de instellingen tussen haakjes achter de naam, zoals Komeet(speed=2, palette=Oceaan).
An effect with its settings can be at most {most} characters long.: Een effect mag met instellingen maximaal {most} tekens lang zijn.
There is no effect or preset named "{name}".{suggestion}: Er is geen effect of preset ‘{name}’.{suggestion}
There is no palette named "{name}".{suggestion}: Er is geen palet ‘{name}’.{suggestion}
This board has no SPI bus left for another strip with a clock wire. It has {most}.: Dit bord heeft geen SPI-bus over voor nog een strip met kloklijn. Het heeft er {most}.
The target holds no light of Pixel Chain.: Het doel bevat geen lamp van Pixel Chain.
This light's favourites all flash fast, run only once or may not be shown. Choose one by name.: De favorieten van deze lamp flitsen allemaal snel, spelen maar één keer of mogen niet worden getoond. Kies er een op naam.
The file is not text, or its encoding is unknown. Save it as UTF-8.: Het bestand is geen tekst of de codering is onbekend. Sla het op als UTF-8.
? '{file} is not valid JSON in line {line}, near “{near}”: {problem}. Give one file at a time, without comments or a comma after a last item.'
: '{file} is geen geldige JSON op regel {line}, bij ‘{near}’: {problem}. Geef één bestand tegelijk, zonder commentaar of komma na het laatste item.'
? 'The text is not valid JSON in line {line}, near “{near}”: {problem}. JSON has straight quotes, no comments, and no comma after a last item.'
: 'De tekst is geen geldige JSON op regel {line}, bij ‘{near}’: {problem}. JSON heeft rechte aanhalingstekens, geen commentaar en geen komma na het laatste item.'
? '“{value}” in the map could have a decimal mark or a thousands separator. Leave out thousands separators, or add a zero to decimal numbers: {value}0.'
: '‘{value}’ in de pixelkaart kan een decimaalteken of een scheidingsteken voor duizendtallen bevatten. Schrijf duizendtallen zonder scheidingsteken, of zet een nul achter decimale getallen: {value}0.'
Line {line} is the row of backticks that marks code in a forum. Leave out the ones before and after the text.: Regel {line} bestaat uit backticks, die op een forum code markeren. Laat ze voor en na de tekst weg.
Line {line} is indented with a tab or a no-break space. YAML takes only plain spaces.: Regel {line} springt in met een tab of vaste spatie. YAML staat alleen gewone spaties toe.
? 'Line {line} has curly quotes, which YAML doesn''t take as quotes: {value}. Use straight ones. To keep them in a name, put straight ones around it.'
: 'Regel {line} heeft gekrulde aanhalingstekens, die YAML niet herkent: {value}. Gebruik rechte. Horen ze bij een naam, zet er dan rechte omheen.'
? The file {file} in the integration's firmware folder is missing, damaged or from another release. The bridge was left alone. Install Pixel Chain again.
: Het bestand {file} in de map firmware van de integratie ontbreekt, is beschadigd of hoort bij een andere versie. De bridge is niet gewijzigd. Installeer Pixel Chain opnieuw.
? The file {file} in the integration's firmware folder is for another chip. The bridge was left alone. Install Pixel Chain again.
: Het bestand {file} in de map firmware van de integratie is voor een andere chip. De bridge is niet gewijzigd. Installeer Pixel Chain opnieuw.
The bridge on {device} has refused the firmware, which is not for its chip. It keeps the one that it has.: De bridge op {device} heeft de firmware geweigerd, want die is voor een andere chip. De huidige blijft staan.
The bridge on {device} has no room for this firmware. It keeps the one that it has.: De bridge op {device} heeft geen ruimte voor deze firmware. De huidige blijft staan.
The firmware arrived damaged at the bridge on {device}, which keeps the one that it has. Try again.: De firmware kwam beschadigd aan bij de bridge op {device}. De huidige blijft staan. Probeer het opnieuw.
The bridge on {device} is not ready for this update. Wait a minute, and try again.: De bridge op {device} is niet klaar voor deze update. Wacht een minuut en probeer het opnieuw.
? The bridge on {device} could not write its flash. Try again before you unplug it, or else it will start as a drive, to be flashed by hand.
: De bridge op {device} kon het flashgeheugen niet beschrijven. Probeer het opnieuw voordat je hem loskoppelt, anders start hij als schijf en moet je hem met de hand flashen.
The update of the bridge on {device} has stopped making progress. Try again before you unplug it.: De update van de bridge op {device} is vastgelopen. Probeer het opnieuw voordat je hem loskoppelt.
The bridge on {device} still runs its old firmware. Try again.: De bridge op {device} draait nog de oude firmware. Probeer het opnieuw.
? The bridge on {device} has not come back from its update. Plug it into a computer. If a drive named {drive} appears, copy {file} to it from the integration's firmware folder.
: De bridge op {device} is niet teruggekomen na de update. Sluit hem aan op een computer. Verschijnt er een schijf {drive}, kopieer daar dan {file} naartoe uit de map firmware van de integratie.
? 'The update takes a few seconds, and the lights go dark for a moment when the bridge restarts. Leave it plugged in. If its power fails meanwhile, it may start as a drive named {drive}: then {link}download the firmware{link_end} and copy it there.'
: 'De update duurt een paar seconden, en de lampen gaan even uit als de bridge herstart. Laat hem aangesloten. Valt de stroom intussen uit, dan start hij mogelijk als schijf {drive}: {link}download dan de firmware{link_end} en kopieer die ernaartoe.'
? 'This firmware can''t be updated from Home Assistant, but the new one can. So once, by hand:


  1. {link}Download the firmware{link_end}.

  2. Hold the board''s BOOTSEL button while you plug it into your computer.

  3. Copy the file to the drive {drive} that appears, and plug the board back in.


  Its chains and lights are kept.'
: 'Deze firmware is niet vanuit Home Assistant bij te werken, de nieuwe wel. Dus één keer met de hand:


  1. {link}Download de firmware{link_end}.

  2. Houd de BOOTSEL-knop van het bord ingedrukt terwijl je het op je computer aansluit.

  3. Kopieer het bestand naar de schijf {drive} die verschijnt, en sluit het bord weer aan zoals eerst.


  Ketens en lampen blijven behouden.'
? This copy of Pixel Chain is not a release, so it carries no firmware. In a checkout, `scripts/pixel-chain firmware --board {board}` builds the file. Hold the board's BOOTSEL button while you plug it into your computer, and copy the file to the drive {drive} that appears.
: Deze kopie van Pixel Chain is geen release en bevat dus geen firmware. In een checkout bouwt `scripts/pixel-chain firmware --board {board}` het bestand. Houd de BOOTSEL-knop van het bord ingedrukt terwijl je het op je computer aansluit, en kopieer het bestand naar de schijf {drive} die verschijnt.
? 'Open the device in ESPHome, and choose **Install**. Its chains and lights are kept.


  If its YAML includes the package from `custom_components/pixel_chain/firmware/packages`, that is all. If it includes a copy of the repository, update that copy first.'
: 'Open het apparaat in ESPHome en kies **Install**. Ketens en lampen blijven behouden.


  Gebruikt de YAML het pakket uit `custom_components/pixel_chain/firmware/packages`, dan is dat alles. Gebruikt hij een kopie van de repository, werk die dan eerst bij.'
This bridge runs a port of the C core. Build it again with this release's `pixel_chain_core`, and flash it.: Deze bridge draait een port van de C-kern. Bouw die opnieuw met `pixel_chain_core` van deze versie en flash hem.
'⚠ Deleted chain: {name}': '⚠ Verwijderde keten: {name}'
Look at the LEDs, and say what you see.: Kijk naar de leds en geef aan wat je ziet.
Type the number of pixels. To have them counted, choose “I don't know” as the chip.: Typ het aantal pixels. Kies ‘Weet ik niet’ als chip om ze te laten tellen.
'{user} is set to use {device}, so it was left alone. Choose another port.': '{device} is al ingesteld voor {user} en is daarom niet geopend. Kies een andere poort.'
'{device} is already the port of {user}. If a new board is on it, choose Reconfigure there.': '{device} is al de poort van {user}. Zit er een nieuw bord op, kies daar dan Herconfigureer.'
“{name}” can't be an effect's name. Use letters or digits, and none of @, =, ( and ).: ‘{name}’ kan geen naam van een effect zijn. Gebruik letters of cijfers, zonder @, =, ( en ).
“{name}” is already the name of an effect or a preset. Choose another.: ‘{name}’ is al de naam van een effect of preset. Kies een andere.
The formula is empty. Its last line must be a colour, such as hsv(x + t / 10).: De formule is leeg. De laatste regel moet een kleur zijn, zoals hsv(x + t / 10).
'Line {line}, column {column}: there is no function “{name}”.{suggestion}': 'Regel {line}, kolom {column}: er is geen functie ‘{name}’.{suggestion}'
'Line {line}, column {column}: “{name}” is not given a value on an earlier line.{suggestion}': 'Regel {line}, kolom {column}: ‘{name}’ krijgt op geen enkele eerdere regel een waarde.{suggestion}'
? 'Line {line}, column {column}: the last line must be a colour, and this is a number. Put it in rgb, hsv or palette, or multiply color by it.'
: 'Regel {line}, kolom {column}: de laatste regel moet een kleur zijn, en dit is een getal. Zet het in rgb, hsv of palette, of vermenigvuldig color ermee.'
'Line {line}, column {column}: every line but the last must have the form name = expression.': 'Regel {line}, kolom {column}: elke regel behalve de laatste moet de vorm naam = expressie hebben.'
'Line {line}, column {column}: this takes numbers, and was given a colour.': 'Regel {line}, kolom {column}: hier horen getallen, geen kleur.'
? 'Line {line}, column {column}: a formula can''t hold “{text}”. It has numbers, names, arithmetic, comparisons and its own functions.'
: 'Regel {line}, kolom {column}: ‘{text}’ mag niet in een formule. Die kent getallen, namen, rekenkundige bewerkingen, vergelijkingen en eigen functies.'
'Line {line}, column {column}: the number is too large. The largest is 1e12.': 'Regel {line}, kolom {column}: het getal is te groot. Het maximum is 1e12.'
? 'Line {line}, column {column}: “{name}” is not a built-in palette.{suggestion} For a palette of your own, use the effect''s palette setting.'
: 'Regel {line}, kolom {column}: ‘{name}’ is geen ingebouwd palet.{suggestion} Gebruik voor een eigen palet de instelling Palet van het effect.'
'Line {line}, column {column}: state takes one entity id in quotes, as in state("sensor.tank").': 'Regel {line}, kolom {column}: state verwacht één entiteits-ID tussen aanhalingstekens, zoals state("sensor.tank").'
? 'Line {line}, column {column}: this can''t be read. Check the brackets, and that there is an operator between any two values.'
: 'Regel {line}, kolom {column}: dit is niet te lezen. Controleer de haakjes, en of er tussen twee waarden steeds een operator staat.'
? 'Line {line}, column {column}: by here the formula costs over {most} simple operations for each frame, which would slow Home Assistant. Use fewer of noise, random and powers.'
: 'Regel {line}, kolom {column}: tot hier kost de formule meer dan {most} eenvoudige bewerkingen per frame, wat Home Assistant zou vertragen. Gebruik minder noise, random en machten.'
'Line {line}, column {column}: too much is nested in this line. Give its parts names on lines of their own.': 'Regel {line}, kolom {column}: deze regel is te diep genest. Geef de delen een naam op eigen regels.'
A formula can have {most} characters at most.: Een formule mag maximaal {most} tekens hebben.
'Line {line}, column {column}: a formula has one palette, and this names a second.': 'Regel {line}, kolom {column}: een formule heeft één palet, en hier staat een tweede.'
'Line {line}, column {column}: the number of values for {name} is {wanted}, not {count}.': 'Regel {line}, kolom {column}: het aantal waarden voor {name} is {wanted}, niet {count}.'
'{sensor} has no attribute “{name}”.{suggestion}': '{sensor} heeft geen attribuut ‘{name}’.{suggestion}'
? “{value}” from {sensor} can't be drawn. An overlay follows a number, a timer, or a date with a time; if an attribute holds that, name it.
: ‘{value}’ van {sensor} is niet weer te geven. Een overlay volgt een getal, een timer of een datum met tijd. Staat dat in een attribuut, geef dat dan op.
? The thresholds “{thresholds}” need {wanted} colours, one for below the first and one from each on. To part two thresholds, put a space after the comma.
: 'De drempels ‘{thresholds}’ hebben {wanted} kleuren nodig: één voor onder de eerste en één vanaf elke drempel. Scheid twee drempels met een komma en een spatie.'
? '{field}: “{value}” could be one number or several. For several, put a space after each comma, as in “{spaced}”. Write one number without a comma.'
: '{field}: ‘{value}’ kan één getal zijn of meerdere. Zet bij meerdere een spatie na elke komma, zoals ‘{spaced}’. Schrijf één getal zonder komma.'
Give 1 to {limit} thresholds, from low to high, such as 800, 1200.: Geef 1 tot {limit} drempels op, van laag naar hoog, zoals 800, 1200.
“{value}” can be read in two ways. Name the month, as in 1 Dec - 6 Jan.: ‘{value}’ is op twee manieren te lezen. Noem de maand, zoals 1 dec - 6 jan.
“{value}” is not a date or a range of dates. Write it like 31 Oct, 1 Dec - 6 Jan or 2026-11-08.: ‘{value}’ is geen datum of periode. Schrijf bijvoorbeeld 31 okt, 1 dec - 6 jan of 2026-11-08.
Holiday {number} needs a look, and either dates or an event.: Feestdag {number} heeft een look nodig, en daarnaast datums of een gebeurtenis.
Holiday lights have left something out: De feestverlichting heeft iets overgeslagen
Say which light or area is to have the effect.: Zeg welke lamp of ruimte het effect moet krijgen.
I know no Pixel Chain light that is called {name} or is in a place of that name.: Ik ken geen Pixel Chain-lamp die {name} heet of op een plek met die naam staat.
“{name}” exists. Choose another name, or ask whether to replace it.: ‘{name}’ bestaat al. Kies een andere naam, of vraag of het vervangen mag worden.
“{name}” exists, and only a user who is logged in may replace it. Choose another name.: ‘{name}’ bestaat al, en alleen een ingelogde gebruiker mag het vervangen. Kies een andere naam.
The formula reads {entity}, which isn't exposed to this assistant.: De formule leest {entity}, maar die is niet ontsloten voor deze assistent.
More than one light is called {name}.: Er zijn meerdere lampen die {name} heten.
'{name} is unavailable.': '{name} is niet beschikbaar.'
UDP port {port} can't be opened ({reason}). Stop the program that has it, or choose another port: UDP-poort {port} kan niet worden geopend ({reason}). Stop het programma dat hem gebruikt, of kies een andere poort
'{field}: "{value}" is not the IP address of a device, such as 192.168.1.20': '{field}: ‘{value}’ is geen IP-adres van een apparaat, zoals 192.168.1.20'
'{field}: the protocol {protocol} has no such setting': '{field}: het protocol {protocol} heeft die instelling niet'
'{field}: "{value}" is not a segment or a group of this bridge': '{field}: ‘{value}’ is geen segment of groep van deze bridge'
'{field}: the comma in “{value}” could mark decimals or thousands. Write it with a point, or without the comma.': '{field}: de komma in ‘{value}’ kan decimalen of duizendtallen aangeven. Schrijf het met een punt, of zonder komma.'
'{field} is missing or empty.': '{field} ontbreekt of is leeg.'
'{field} must be three shares from 0 to 1, for red, green and blue, such as 1, 0.8, 0.7, and not all 0. “{value}” is not.': '{field} moet bestaan uit drie waarden van 0 tot 1 voor rood, groen en blauw, zoals 1, 0.8, 0.7, en niet allemaal 0. ‘{value}’ voldoet niet.'
'{field} must be true or false, not “{value}”.': '{field} moet true of false zijn, niet ‘{value}’.'
'{field} must be a number, not “{value}”.': '{field} moet een getal zijn, niet ‘{value}’.'
'{field} must be text, not {value}. In YAML, put a name such as On or No in quotes.': '{field} moet tekst zijn, niet {value}. Zet een naam als On of No in YAML tussen aanhalingstekens.'
'{field} must be a whole number, not {value}.': '{field} moet een geheel getal zijn, niet {value}.'
'{field} must be from {low} to {high}, not {value}.': '{field} moet een waarde van {low} t/m {high} zijn, niet {value}.'
'{field} can''t be “{value}”. The choices are: {choices}.': '{field} kan niet ‘{value}’ zijn. Kies uit: {choices}.'
? '{field} can''t be “{value}”. Use r, g and b once each, such as grb, with w for a white LED and c for a second, cold one; wcx for tunable white, where x is an unused byte; or www or tied for a single-colour strip.'
: '{field} kan niet ‘{value}’ zijn. Gebruik r, g en b elk één keer, zoals grb, met w voor een witte led en c voor een tweede, koelwitte; wcx voor instelbaar wit, waarbij x een ongebruikte byte is; of www of tied voor een eenkleurige strip.'
'{field} must be the entity id of a switch or a toggle helper that exists, and “{value}” is not.': '{field} moet de entiteits-ID van een bestaande schakelaar of schakelaarhelper zijn. ‘{value}’ is dat niet.'
'{field}: the gaps of a segment can add up to at most {limit} pixels.': '{field}: de tussenruimtes van een segment mogen samen maximaal {limit} pixels zijn.'
'{field}: there is no chain on output {output}.': '{field}: er zit geen keten op uitgang {output}.'
This bridge has no chain yet, so it has no pixels. Add a chain first.: Deze bridge heeft nog geen keten en dus geen pixels. Voeg eerst een keten toe.
'{field}: this bridge has several chains, so begin with the output and a slash, as in 2/1-30.': '{field}: deze bridge heeft meerdere ketens. Begin met de uitgang en een schuine streep, zoals 2/1-30.'
'{field}: “{value}” has a pixel 0, but pixels count from 1. The first 60 are 1-60.': '{field}: ‘{value}’ bevat een pixel 0, maar pixels tellen vanaf 1. De eerste 60 zijn 1-60.'
'{field} count within the light, so “{value}” can name no output and no gap.': '{field}: er wordt binnen de lamp geteld, dus ‘{value}’ mag geen uitgang of tussenruimte noemen.'
'{field}: there is no pixel {pixel}. The target has {count} pixels, counted from 1.': '{field}: er is geen pixel {pixel}. Het doel heeft {count} pixels, geteld vanaf 1.'
'{field}: the same pixels are listed twice ({value}).': '{field}: dezelfde pixels staan er twee keer in ({value}).'
'{field}: can''t read “{value}”. Write pixels as in 1-30, 45, gap 12, 90-61, and pixels on output 2 as in 2/1-30.': '{field}: ‘{value}’ is niet te lezen. Schrijf pixels als 1-30, 45, gap 12, 90-61, en pixels op uitgang 2 als 2/1-30.'
? The layout has no chains key. It replaces the whole layout of the bridge, so start from the answer of the Get layout action.
: De indeling mist de sleutel chains. De hele indeling van de bridge wordt vervangen, dus begin met het antwoord van de actie Indeling ophalen.
Two {field} have the id {id}. Leave the id out of a new item.: Twee items onder {field} hebben de ID {id}. Laat de ID weg bij een nieuw item.
Did you mean {nearest}?: Bedoelde je {nearest}?
'{field}: unknown key “{key}”. Did you mean {nearest}?': '{field}: onbekende sleutel ‘{key}’. Bedoelde je {nearest}?'
'{field}: nothing is called “{value}”. Did you mean {nearest}?': '{field}: er is niets met de naam ‘{value}’. Bedoelde je {nearest}?'
'{field}: between braces a comma ends the value, which leaves “{key}” on its own. Put the whole value in quotes.': '{field}: tussen accolades beëindigt een komma de waarde, waardoor ‘{key}’ los komt te staan. Zet de hele waarde tussen aanhalingstekens.'
This layout is of version {version}, and this release of Pixel Chain reads version {supported}. Update Pixel Chain.: Deze indeling heeft versie {version}, en Pixel Chain leest nu versie {supported}. Werk Pixel Chain bij.
A layout is YAML or JSON with the keys chains and segments. “{value}” is not.: Een indeling is YAML of JSON met de sleutels chains en segments. ‘{value}’ is dat niet.
'{field} must be a list, not “{value}”.': '{field} moet een lijst zijn, niet ‘{value}’.'
'{field} must be keys with values, not “{value}”.': '{field} moet bestaan uit sleutels met waarden, niet uit ‘{value}’.'
The key “{key}” is given twice in one place.: De sleutel ‘{key}’ staat twee keer op dezelfde plek.
The text holds several YAML documents. Give the layout of one bridge.: De tekst bevat meerdere YAML-documenten. Geef de indeling van één bridge.
'{field} must be a light''s entity id, such as light.desk, not “{value}”.': '{field} moet de entiteits-ID van een lamp zijn, zoals light.bureau, niet ‘{value}’.'
The text is nested too deeply, or holds too many lines or values (with its aliases written out), to be a layout.: De tekst is voor een indeling te diep genest, of heeft (met de aliassen uitgeschreven) te veel regels of waarden.
'{field} can have at most {limit} characters.': '{field} mag maximaal {limit} tekens hebben.'
'The text is not valid YAML. Line {line}: {problem}.': 'De tekst is geen geldige YAML. Regel {line}: {problem}.'
'{field}: {count} are too many. The limit is {limit}.': '{field}: {count} is te veel. De limiet is {limit}.'
'{field}: unknown key “{key}”. The keys are: {choices}.': '{field}: onbekende sleutel ‘{key}’. Kies uit: {choices}.'
? '{field}: “{value}” is no segment. Give the name of a segment in this layout, or the entity id of a segment on another bridge.'
: '{field}: ‘{value}’ is geen segment. Geef de naam van een segment in deze indeling, of de entiteits-ID van een segment op een andere bridge.'
'{field}: there is no supply called “{value}” in this layout.': '{field}: deze indeling heeft geen voeding ‘{value}’.'
'{item}: the outputs of a {chip} can''t be tied together. For a single-colour strip, use the order www.': '{item}: de uitgangen van een {chip} kunnen niet worden doorverbonden. Gebruik voor een eenkleurige strip de volgorde www.'
Two {field} of this bridge would be called {duplicate}. Give each its own name.: Twee items van deze bridge ({field}) zouden {duplicate} heten. Geef elk een eigen naam.
The group {item} needs at least one segment.: De groep {item} heeft minstens één segment nodig.
Another bridge has a group called {item} with some of the same segments. Give this one another name.: Een andere bridge heeft een groep {item} met deels dezelfde segmenten. Geef deze een andere naam.
'A group can''t be called {item}: the @ is what parts an effect from its group, as in Comet @ Office.': 'Een groep kan niet {item} heten: de @ scheidt een effect van zijn groep, zoals in Komeet @ Kantoor.'
The group {item} lists a segment twice.: De groep {item} bevat een segment twee keer.
'{item}: the order {order} doesn''t suit the chain {chain}, whose pixels have {count} channels.': '{item}: de volgorde {order} past niet bij de keten {chain}, waarvan de pixels {count} kanalen hebben.'
'{item}: a {chip} has four channels, so its order needs a w, as in grbw. {order} has three.': '{item}: een {chip} heeft vier kanalen, dus de volgorde heeft een w nodig, zoals grbw. {order} heeft er drie.'
The chains {other} and {chain} can't both be on output {output}.: De ketens {other} en {chain} kunnen niet allebei op uitgang {output}.
'{item} and {other} would share pixels {pixels} of {chain}. A pixel can belong to one segment only.': '{item} en {other} zouden pixels {pixels} van {chain} delen. Een pixel kan maar bij één segment horen.'
'{item} runs to pixel {pixel}, but the chain {chain} has {count} pixels.': '{item} loopt t/m pixel {pixel}, maar de keten {chain} heeft {count} pixels.'
A chain either takes these segments or is split into new ones. Clear this field, or set Segments to 1.: Een keten neemt deze segmenten over of wordt in nieuwe gesplitst. Maak dit veld leeg, of zet Segmenten op 1.
'{pixels} pixels can''t be split into {count} segments.': '{pixels} pixels zijn niet in {count} segmenten te splitsen.'
'{item}: T0H ({t0h} ns) must be shorter than T1H ({t1h} ns), and that shorter than the period ({period} ns).': '{item}: T0H ({t0h} ns) moet korter zijn dan T1H ({t1h} ns), en die korter dan de periode ({period} ns).'
? '{item}: a {figure} of {value} ns is outside what a {chip} reads ({window} ns). To send it all the same, choose the chip custom.'
: '{item}: {figure} valt met {value} ns buiten wat een {chip} leest ({window} ns). Kies de chip Eigen timing (custom) om het toch te sturen.'
The chains need {count} bytes in all, and this bridge has room for {limit}. A pixel takes 3 bytes, or 4 with white.: De ketens hebben samen {count} bytes nodig, en deze bridge heeft ruimte voor {limit}. Een pixel kost 3 bytes, of 4 met wit.
The bridge isn't connected, so it can't be asked whether it can drive {item}. Connect it and try again.: De bridge is niet verbonden, dus het is niet na te gaan of hij {item} kan aansturen. Verbind hem en probeer het opnieuw.
'{item} isn''t loaded. Enable or reload it, and try again.': '{item} is niet geladen. Schakel de bridge in of herlaad hem, en probeer het opnieuw.'
'{item} has {count} pixels, but output {output} of this bridge drives at most {limit} of its kind.': '{item} heeft {count} pixels, maar uitgang {output} van deze bridge stuurt er maximaal {limit} van dit soort aan.'
? '{item} has {count} pixels, but the node''s YAML allows {limit} on output {output}. In that YAML, under pixel_chain and outputs, change item {output} to “max_pixels: {count}”, and install the node again.'
: '{item} heeft {count} pixels, maar de YAML van het apparaat staat er {limit} toe op uitgang {output}. Wijzig daar, onder pixel_chain en outputs, item {output} in ‘max_pixels: {count}’ en installeer het apparaat opnieuw.'
'{item} is on output {output}, which this bridge doesn''t have. Its outputs are: {outputs}.': '{item} zit op uitgang {output}, die deze bridge niet heeft. De uitgangen zijn: {outputs}.'
'{item}: this bridge can''t make that timing on output {output}, nor one near it.': '{item}: deze bridge kan die timing op uitgang {output} niet maken, ook niet bij benadering.'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} of {value} ns is outside what a {chip} reads ({window} ns). In that YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: '{item}: de YAML van het apparaat legt de timing van uitgang {output} vast, en {figure} valt met {value} ns buiten wat een {chip} leest ({window} ns). Wijzig daar, onder pixel_chain en outputs, item {output} in ‘chip: {chip_id}’ en installeer het apparaat opnieuw.'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} is {value} ns, not {window} ns. Leave the timing out here; or, in that YAML, under pixel_chain and outputs, give item {output} the line “{line}”, and install the node again.'
: '{item}: de YAML van het apparaat legt de timing van uitgang {output} vast, en {figure} is {value} ns, niet {window} ns. Laat de timing hier weg, of geef daar, onder pixel_chain en outputs, item {output} de regel ‘{line}’ en installeer het apparaat opnieuw.'
? '{item}: this bridge can''t make that timing. On output {output} its {figure} would be {value} ns, and the chips ({chip}) need {window} ns.'
: '{item}: deze bridge kan die timing niet maken. Op uitgang {output} zou {figure} {value} ns zijn, en de chips ({chip}) hebben {window} ns nodig.'
'{item}: this board''s protocol has no white channel. Choose an order of three letters, or reach the board over DDP.': '{item}: het protocol van dit bord heeft geen witkanaal. Kies een volgorde van drie letters, of verbind het bord via DDP.'
The library holds at most {limit} items of this kind. Delete one first.: De bibliotheek kan maximaal {limit} items van dit soort bevatten. Verwijder er eerst een.
“{name}” is listed twice.: ‘{name}’ staat er twee keer in.
Nothing of this kind has been saved as “{name}”.{suggestion}: Er is niets van dit soort opgeslagen als ‘{name}’.{suggestion}
That has been brought back already, or is more than 30 days old.: Dat is al teruggezet, of is ouder dan 30 dagen.
Somebody else has changed or deleted “{name}” since you opened it.: Iemand anders heeft ‘{name}’ intussen gewijzigd of verwijderd.
'“{name}” can''t be deleted, because these presets, playlists or scenes use it: {users}. Change or delete them first.': '‘{name}’ kan niet worden verwijderd, want deze presets, afspeellijsten of scènes gebruiken het: {users}. Wijzig of verwijder die eerst.'
“{name}” can't be deleted, because a scene, a preset or a playlist uses it. An admin is told which.: ‘{name}’ kan niet worden verwijderd, want een scène, preset of afspeellijst gebruikt het. Een beheerder ziet welke.
? The layout has just the name of “{name}”, which was too large for it, and this home doesn't have it. Restore a backup, or take it out of the layout.
: ‘{name}’ was te groot voor de indeling, dus alleen de naam staat erin, en hier bestaat dit item niet. Herstel een back-up of haal het uit de indeling.
? All images together can have {millions} million pixels in their frames, and take {megabytes} MB. Delete a long or a large one first.
: Alle afbeeldingen samen mogen {millions} miljoen pixels in hun frames hebben en {megabytes} MB innemen. Verwijder eerst een lange of grote.
“{name}” can't be the new name, because “{other}” exists. Rename or delete that first.: ‘{name}’ kan niet de nieuwe naam zijn, want ‘{other}’ bestaat al. Hernoem of verwijder dat eerst.
“{name}” can have {limit} former names at most.: ‘{name}’ kan maximaal {limit} eerdere namen hebben.
Give either {first} or {second}, not both.: Geef {first} of {second} op, niet allebei.
'{action} needs a target: a light, or a device, area, floor or label that has one.': '{action} heeft een doel nodig: een lamp, of een apparaat, ruimte, verdieping of label met een lamp.'
'{field} can''t be “{value}”. It takes what it does in a light''s turn-on action.': '{field} kan niet ‘{value}’ zijn. Hier gelden dezelfde waarden als bij het aanzetten van een lamp.'
There is no group named “{group}”, nor any other. Leave out the @ and what follows it.: Er is geen groep ‘{group}’, en ook geen andere. Laat de @ en alles erna weg.
'{light} is not part of the group {group}, so it can''t run that group''s effect.': '{light} hoort niet bij de groep {group} en kan het effect van die groep dus niet tonen.'
There is no group named “{group}”.{suggestion}: Er is geen groep ‘{group}’.{suggestion}
An overlay takes from 1 to {limit} colours.: Een overlay heeft 1 tot {limit} kleuren.
There are {colours} colours, but only {pixels} pixels to put them on.: Er zijn {colours} kleuren, maar slechts {pixels} pixels.
An overlay takes {first} or {second}, not both.: Een overlay gebruikt {first} of {second}, niet allebei.
? A bar needs a Level, or a Sensor to follow. For an overlay that is no bar, leave out Minimum, Maximum and the other fields of “Show a level”.
: Een balk heeft een Niveau of een Sensor nodig. Laat voor een overlay zonder balk Minimum, Maximum en de andere velden van ‘Niveau tonen’ weg.
A bar's Minimum and Maximum must differ.: Minimum en Maximum van een balk moeten verschillen.
'{field}: “{sensor}” is not an entity id, such as sensor.tank_level.': '{field}: ‘{sensor}’ is geen entiteits-ID, zoals sensor.tank_level.'
There are already {limit} overlays, which is the most that can show at once. Clear some first.: Er zijn al {limit} overlays, en meer kan niet tegelijk. Wis er eerst een paar.
A light can have {limit} overlays at once. Clear one first, or use the name of one to replace it.: Een lamp kan {limit} overlays tegelijk hebben. Wis er eerst een, of vervang er een door dezelfde naam te gebruiken.
? '“{name}” can''t be a preset''s name: it needs a letter or a digit, must hold no @ or =, and must not look like an effect with settings.'
: '‘{name}’ kan geen naam van een preset zijn: die moet een letter of cijfer bevatten, geen @ of =, en mag niet lijken op een effect met instellingen.'
“{name}” is already the name of an effect. Choose another for the preset.: ‘{name}’ is al de naam van een effect. Kies een andere voor de preset.
A sweep can't flash. Use the light's own turn-on action for that.: Een lichtloop kan niet knipperen. Gebruik daarvoor de gewone actie om een lamp aan te zetten.
There is no port {device}. Check that the board is plugged in, with a cable that carries data.: Poort {device} bestaat niet. Controleer of het bord met een datakabel is aangesloten.
Another program or integration is using {device}.: Een ander programma of een andere integratie gebruikt {device}.
? Home Assistant is not allowed to open {device}. Add its user to the port's group (usually dialout), or pass the device to its container.
: Home Assistant mag {device} niet openen. Voeg de gebruiker waaronder het draait toe aan de groep van de poort (meestal dialout), of geef het apparaat door aan de container.
'{device} is neither a serial port nor an address that Pixel Chain knows: {reason}': '{device} is geen seriële poort en geen adres dat Pixel Chain kent: {reason}'
'Could not reach {device}: {reason}': '{device} is niet bereikbaar: {reason}'
'{device} is encrypted, and needs the key that stands under api in its YAML.': '{device} is versleuteld en heeft de sleutel nodig die in de YAML onder api staat.'
'{device} is not encrypted, so leave the key out.': '{device} is niet versleuteld, dus laat de sleutel weg.'
'{device} refused the encryption key or password.': '{device} heeft de sleutel of het wachtwoord geweigerd.'
? The device on {device} does not answer as a Pixel Chain bridge. Check that it is the right port, and that the board has the Pixel Chain firmware.
: Het apparaat op {device} antwoordt niet als een Pixel Chain-bridge. Controleer of de poort klopt en of het bord de Pixel Chain-firmware heeft.
The board on {device} is the bridge {found}, not {expected}. If it replaces the old board, choose Reconfigure.: Het bord op {device} is de bridge {found}, niet {expected}. Vervangt dit bord het oude, kies dan Herconfigureer.
? The bridge on {device} speaks version {version} of the protocol, and this release speaks version {supported}. Update the older of the firmware and the integration.
: 'De bridge op {device} spreekt protocolversie {version}, en de integratie versie {supported}. Werk de oudste bij: de firmware of de integratie.'
The bridge on {device} is not connected.: De bridge op {device} is niet verbonden.
The bridge on {device} has stopped answering.: De bridge op {device} antwoordt niet meer.
The bridge on {device} has restarted.: De bridge op {device} is herstart.
What arrives from {device} makes no sense. Check the cable, and that no other program uses the port.: Van {device} komen onbegrijpelijke gegevens. Controleer de kabel, en of geen ander programma de poort gebruikt.
The board on {device} has no output {output}.: Het bord op {device} heeft geen uitgang {output}.
Output {output} of the board on {device} has room for at most {pixels} pixels.: Uitgang {output} van het bord op {device} heeft ruimte voor maximaal {pixels} pixels.
Output {output} of the bridge on {device} cannot make this timing.: Uitgang {output} van de bridge op {device} kan deze timing niet maken.
The protocol of {device} has no white channel. Choose a channel order of three letters, or reach the board over DDP.: Het protocol van {device} heeft geen witkanaal. Kies een kanaalvolgorde van drie letters, of verbind het bord via DDP.
'{value} is not a baud rate. Give a whole number from 9600 to 12000000, such as 115200.': '{value} is geen baudrate. Geef een geheel getal van 9600 tot 12000000, zoals 115200.'
? '{device} is not the address of one board. Give its host name or IP address, and a port number only if it is not the usual one.'
: '{device} is niet het adres van één bord. Geef de hostnaam of het IP-adres, en alleen een poortnummer als dat afwijkt.'
The bridge on {device} has no room for so many pixels on output {output}, beside those of its other outputs.: De bridge op {device} heeft naast de andere uitgangen geen ruimte voor zoveel pixels op uitgang {output}.
'{field}: “{value}” is neither an upload nor in one of Home Assistant''s media folders.': '{field}: ‘{value}’ is geen upload en staat niet in een mediamap van Home Assistant.'
'{field}: the file “{value}” is missing or can''t be read.': '{field}: het bestand ‘{value}’ ontbreekt of is onleesbaar.'
'{field}: the file is larger than {limit} kB.': '{field}: het bestand is groter dan {limit} kB.'
A painting has 1 to {most} pixels, not {count}.: Een tekening heeft 1 tot {most} pixels, niet {count}.
A painting's pixels are damaged. Give “colors” instead.: De pixels van een tekening zijn beschadigd. Geef in plaats daarvan ‘colors’ op.
'{count} colours don''t fill whole rows of {columns}.': '{count} kleuren vullen geen hele rijen van {columns}.'
All paintings together can have {limit} pixels. Delete one first.: Alle tekeningen samen mogen {limit} pixels hebben. Verwijder er eerst een.
A palette has 1 to {most} colours, not {count}.: Een palet heeft 1 tot {most} kleuren, niet {count}.
? “{name}” can't be a palette's name, because it must stand in an effect's text. Leave out brackets, commas, quotes, @, =, colons and semicolons, and names of settings such as “reverse”.
: ‘{name}’ kan geen naam van een palet zijn, want die moet in de tekst van een effect passen. Gebruik geen haakjes, komma’s, aanhalingstekens, @, =, dubbele punten, puntkomma’s of namen van instellingen zoals ‘reverse’.
“{name}” is already the name of a palette. Choose another.: ‘{name}’ is al de naam van een palet. Kies een andere.
“{value}” is not a position. Give a number from 0 to 1, or a percentage such as 80%.: ‘{value}’ is geen positie. Geef een getal van 0 tot 1, of een percentage zoals 80%.
Give one position for each colour, or none. The number of colours is {colours}, and of positions {positions}.: 'Geef één positie per kleur op, of helemaal geen. Kleuren: {colours}, posities: {positions}.'
The positions “{value}” are out of order. Each must be at least as large as the one before it.: De posities ‘{value}’ lopen niet op. Elke moet minstens zo groot zijn als de vorige.
A playlist that repeats never ends. Turn Repeat off, or give it no end.: Een afspeellijst die herhaalt, eindigt nooit. Zet Herhalen uit, of geef geen einde op.
Choose either the previous effect or a random one, not both.: Kies het vorige of een willekeurig effect, niet allebei.
“{name}” is a playlist, and takes no settings. Give them to its steps.: ‘{name}’ is een afspeellijst en heeft geen instellingen. Geef die aan de stappen.
'The playlist “{name}” would hold itself: {circle}.': 'De afspeellijst ‘{name}’ zou zichzelf bevatten: {circle}.'
Step {number} names no effect. Give an effect, a preset, a playlist or a colour, as text.: Stap {number} noemt geen effect. Geef een effect, preset, afspeellijst of kleur op, als tekst.
A playlist has 1 to {most} steps, not {count}.: Een afspeellijst heeft 1 tot {most} stappen, niet {count}.
In “{name}”, playlists would lie too deep within one another. There can be {most} levels at most.: In ‘{name}’ zouden afspeellijsten te diep genest zijn. Er zijn maximaal {most} niveaus mogelijk.
All playlists together can have {limit} steps at most. Shorten or delete one first.: Alle afspeellijsten samen mogen maximaal {limit} stappen hebben. Kort er eerst een in of verwijder er een.
“{name}” is a playlist, which a preset can't hold. Use the playlist's own name, or a scene.: ‘{name}’ is een afspeellijst en kan niet in een preset. Gebruik de naam van de afspeellijst zelf, of een scène.
Only a group can have an effect run across it, and “{name}” is a segment.: Een effect kan alleen over een groep heen lopen, en ‘{name}’ is een segment.
'{field}: “{value}” is not a list of {count} numbers from 0 to 255.': '{field}: ‘{value}’ is geen lijst van {count} getallen van 0 tot 255.'
“{value}” is not the id of a scene. Leave the id out, and the scene gets one.: ‘{value}’ is geen ID van een scène. Laat de ID weg, dan krijgt de scène er een.
A scene lists the light “{name}” twice.: Een scène bevat de lamp ‘{name}’ twee keer.
A scene lists “{name}”, which is not the entity id of a segment or a group.{suggestion}: Een scène bevat ‘{name}’, maar dat is geen entiteits-ID van een segment of groep.{suggestion}
“{name}” can't be a scene's name. Use at least one letter or digit.: ‘{name}’ kan geen naam van een scène zijn. Gebruik minstens één letter of cijfer.
All scenes together can hold {limit} lights at most. Delete a scene first.: Alle scènes samen mogen maximaal {limit} lampen bevatten. Verwijder eerst een scène.
The target holds no light of Pixel Chain, so there is nothing to save.: Het doel bevat geen lamp van Pixel Chain, dus er is niets op te slaan.
“{name}” is not a light of Pixel Chain. To combine makes, let a script turn on this scene and one of Home Assistant's.: ‘{name}’ is geen lamp van Pixel Chain. Wil je merken combineren, laat dan een script deze scène en een van Home Assistant activeren.
“{item}” has {count} pixels, but its matrix of {size} needs {needed}. Change its pixels or its shape.: ‘{item}’ heeft {count} pixels, maar de matrix van {size} heeft er {needed} nodig. Wijzig de pixels of de vorm.
Only pixels that this bridge has can be lit. Go on without lighting them, or save the segment first.: Alleen pixels van deze bridge kunnen oplichten. Ga verder zonder oplichtende pixels, of sla eerst het segment op.
'{field}: a matrix of {size} can''t be divided into {panels} equal panels.': '{field}: een matrix van {size} is niet in {panels} gelijke panelen te verdelen.'
'{field}: “{value}” is not a width and a height, such as 32x8.': '{field}: ‘{value}’ is geen breedte en hoogte, zoals 32x8.'
'{field}: “{value}” is not a shape. Give line, ring, a matrix such as 32x8, a tree with its turns, or a map.': '{field}: ‘{value}’ is geen vorm. Geef line, ring, een matrix zoals 32x8, tree met het aantal windingen, of een pixelkaart op.'
Line {line} of the map can't be read at “{value}”.: Regel {line} van de pixelkaart is onleesbaar bij ‘{value}’.
Point {number} of the map, “{value}”, is not two or three numbers.: Punt {number} van de pixelkaart, ‘{value}’, bestaat niet uit twee of drie getallen.
“{item}” has {count} pixels, but the map “{name}” has {points}.: ‘{item}’ heeft {count} pixels, maar de pixelkaart ‘{name}’ heeft er {points}.
The map has a DOCTYPE, which is not read. Export the model from xLights again.: De pixelkaart bevat een DOCTYPE, dat niet wordt gelezen. Exporteer het model opnieuw uit xLights.
A map needs at least two LEDs in different places.: Een pixelkaart heeft minstens twee leds op verschillende plekken nodig.
“{name}” can't be deleted, because it is the shape of {users}.: ‘{name}’ kan niet worden verwijderd, want het is de vorm van {users}.
This map is a JavaScript function, which is never run. Give the list of points that it makes.: Deze pixelkaart is een JavaScript-functie, die nooit wordt uitgevoerd. Geef de lijst met punten die de functie oplevert.
Give just one of Text, File and Videos.: 'Geef er maar één op: Tekst, Bestand of Video’s.'
? This file holds no custom model. In xLights, export the model as a custom one, or give the segment a matrix or a ring as its shape.
: Dit bestand bevat geen custom model. Exporteer het model in xLights als custom model, of geef het segment de vorm Matrix of Ring.
The map has {count} LEDs or more, and the most is {limit}.: De pixelkaart heeft minstens {count} leds, en het maximum is {limit}.
There is no map “{name}”.{suggestion}: Er is geen pixelkaart ‘{name}’.{suggestion}
? This is not a map that can be read. Give WLED's ledmap.json or cfg.json, an xLights model, a Pixelblaze list, a MariMapper table, or a line of x, y and z for each LED.
: Dit is geen leesbare pixelkaart. Gebruik ledmap.json of cfg.json van WLED, een xLights-model, een Pixelblaze-lijst, een MariMapper-tabel, of per led een regel met x, y en z.
? An image in this document is damaged. It needs the width, height, durations_ms and pixels that a backup gives it. To add a file, use the action Save image.
: Een afbeelding in dit document is beschadigd. Die heeft width, height, durations_ms en pixels nodig, zoals in een back-up. Een bestand voeg je toe met de actie Afbeelding opslaan.
? Data is not Base64. Give a PNG or a GIF as Base64, with any “=” at its end and no “data:” before it, or choose a file under Media.
: Het veld Gegevens bevat geen Base64. Geef een PNG of GIF als Base64, met eventuele ‘=’ aan het eind en zonder ‘data:’ ervoor, of kies een bestand bij Media.
“{name}” can't be an image's name. Use letters or digits.: ‘{name}’ kan geen naam van een afbeelding zijn. Gebruik letters of cijfers.
Give either Media or Data, but not both.: Geef Media of Gegevens op, niet allebei.
The image has {width} × {height} pixels, and a side can have {most} at most. Make it smaller.: De afbeelding is {width} × {height} pixels, en het maximum is {most} per zijde. Maak hem kleiner.
The animation has {count} frames, and at {width} × {height} pixels it can have {most} at most. Make it shorter or smaller.: De animatie heeft {count} frames, en bij {width} × {height} pixels is het maximum {most}. Maak hem korter of kleiner.
There is no image “{name}”.{suggestion}: Er is geen afbeelding ‘{name}’.{suggestion}
The file is not a PNG or a GIF, or it is damaged.: Het bestand is geen PNG of GIF, of het is beschadigd.
“{value}” is not an entity's id, such as sensor.outside.: ‘{value}’ is geen entiteits-ID, zoals sensor.buiten.
A sign's text can have {most} characters at most.: De tekst van een lichtkrant mag maximaal {most} tekens hebben.
'{field}: "{value}" is not the address of a server, such as 192.168.1.20 or ws://music.local:8927/sendspin': '{field}: ‘{value}’ is geen serveradres, zoals 192.168.1.20 of ws://music.local:8927/sendspin'
'{requirement} could not be installed. Check that Home Assistant can reach the internet, and see its log': '{requirement} kon niet worden geïnstalleerd. Controleer of Home Assistant internet heeft, en bekijk het logboek'
The server did not let the input in. Submit to try again: De server heeft de ingang niet toegelaten. Kies Verzend om het opnieuw te proberen
No Sendspin server answers at {url}, or it is too old. Check the address, and update Music Assistant: Op {url} antwoordt geen Sendspin-server, of hij is te oud. Controleer het adres en werk Music Assistant bij
There is no sound input named "{name}".{suggestion}: Er is geen geluidsingang ‘{name}’.{suggestion}
“{item}” has {count} pixels, so pixel {pixel} can't be its centre. Count from the light's own first pixel.: ‘{item}’ heeft {count} pixels, dus pixel {pixel} kan niet het middelpunt zijn. Tel vanaf de eerste pixel van de lamp.
“{chain}” has {count} pixels, so there is no pixel {pixel}.: ‘{chain}’ heeft {count} pixels, dus er is geen pixel {pixel}.
“{chain}” would have {count} pixels. A chain has from 1 to {limit}.: ‘{chain}’ zou {count} pixels hebben. Een keten heeft er 1 tot {limit}.
Pixel Chain bridge: Pixel Chain-bridge
LED strip: Ledstrip
'{name} supply': Voeding {name}
'{effect} isn''t running on {name}.': '{effect} loopt niet op {name}.'
'{name} is running no effect that can be changed in that way.': Op {name} loopt geen effect dat je zo kunt aanpassen.
Done.: Gedaan.
You are not allowed to do that.: Daar heb je geen toestemming voor.
'{field}: a fallback has one colour and one brightness. Leave the other out.': '{field}: de noodstand heeft één kleur en één helderheid. Laat de andere weg.'
? What the bridge is to show without Home Assistant takes {size} bytes, and it has room for {room}. Give fewer segments a button or a power-on setting, or make them of fewer separate pieces.
: Wat de bridge zonder Home Assistant moet tonen kost {size} bytes, en er is ruimte voor {room}. Geef minder segmenten een knop of inschakelgedrag, of bouw ze uit minder losse stukken op.
'{item} needs a bridge with Pixel Chain''s own firmware. This board has other firmware.': '{item} heeft een bridge met de firmware van Pixel Chain nodig. Dit bord heeft andere firmware.'
'{item} needs newer firmware than the bridge''s {firmware}. Update the bridge.': '{item} heeft nieuwere firmware nodig dan {firmware}. Werk de bridge bij.'
No pin has changed. Check the wiring, or choose the pin from the list.: Geen enkele pin is veranderd. Controleer de bedrading, of kies de pin uit de lijst.
? '{item} is on pin {pin}, but the bridge has {count} pins for buttons. On ESPHome, they are listed under buttons in its YAML.'
: '{item} zit op pin {pin}, maar de bridge heeft {count} pinnen voor knoppen. Bij ESPHome staan ze in de YAML onder buttons.'
'{item} can''t be on pin {pin}, since {other} is.': '{item} kan niet op pin {pin}, want daar zit {other} al.'
'{item} powers the bridge, so choose the switch in front of it.': '{item} voedt de bridge, dus kies de schakelaar die ervoor zit.'
'{item}: “Sliders for the white LEDs” needs red, green, blue and a white LED, and the order {order} doesn''t have them all.': '{item}: schuifregelaars voor de witte leds vereisen rood, groen, blauw en een witte led. De volgorde {order} heeft die niet allemaal.'
'{item}: the order {order} doesn''t fit a {chip}, which has {count} channels, as in {usual}.': '{item}: de volgorde {order} past niet bij een {chip}, die {count} kanalen heeft, zoals in {usual}.'
'{item}: the order {order} has one white LED, so give one temperature, such as 3000.': '{item}: de volgorde {order} heeft één witte led. Geef één kleurtemperatuur op, zoals 3000.'
'{item}: the order {order} has two white LEDs, so give two temperatures, such as 2700, 6500.': '{item}: de volgorde {order} heeft twee witte leds. Geef twee kleurtemperaturen op, zoals 2700, 6500.'
'{field}: the warm white comes first, and has the lower temperature. {first} K is not lower than {second} K.': '{field}: warmwit komt eerst en heeft de laagste kleurtemperatuur. {first} K is niet lager dan {second} K.'
? '{item}: the channel order {order} has no white LED. Leave the temperature empty, or choose a chip or an order that has white.'
: '{item}: de kanaalvolgorde {order} heeft geen witte led. Laat de kleurtemperatuur leeg, of kies een chip of volgorde met wit.'
? '{item} has {count} bytes a pixel, which the bridge''s firmware {firmware} can''t send. Update the firmware to 1.1.0 or later.'
: '{item} heeft {count} bytes per pixel, wat firmware {firmware} van de bridge niet kan sturen. Werk bij naar 1.1.0 of nieuwer.'
'{item} has {count} bytes a pixel, which this board''s protocol can''t carry. Use a Pico or an ESPHome bridge.': '{item} heeft {count} bytes per pixel, wat het protocol van dit bord niet aankan. Gebruik een Pico of een ESPHome-bridge.'
? A chain has five or six bytes a pixel, which the firmware {firmware} on {device} can't send. Update the firmware to 1.1.0 or later.
: Een keten heeft vijf of zes bytes per pixel, wat firmware {firmware} op {device} niet kan sturen. Werk bij naar 1.1.0 of nieuwer.
A chain has five or six bytes a pixel, which the protocol of {device} can't carry. Use a Pico or an ESPHome bridge.: Een keten heeft vijf of zes bytes per pixel, wat het protocol van {device} niet aankan. Gebruik een Pico of een ESPHome-bridge.
“{value}” is no address. Give the one at which you open WLED, such as 192.168.1.50.: ‘{value}’ is geen adres. Geef het adres waarop je WLED opent, zoals 192.168.1.50.
Nothing answers at {address}. Check that the board is on, and that its page opens in a browser.: Niets antwoordt op {address}. Controleer of het bord aanstaat en de pagina in een browser opent.
The board at {address} broke off while sending a file. Try again, or upload its backup files.: Het bord op {address} stopte tijdens het sturen van een bestand. Probeer het opnieuw of upload de back-upbestanden.
The board at {address} wants its PIN. Type it on WLED's settings page and try again, or upload its backup files.: Het bord op {address} vraagt om de pincode. Voer die in bij de instellingen van WLED en probeer het opnieuw, of upload de back-upbestanden.
The board at {address} answered {status} when asked for {file}. Try again, or upload its backup files.: Het bord op {address} antwoordde {status} op de vraag om {file}. Probeer het opnieuw of upload de back-upbestanden.
The board at {address} didn't send its files within {seconds} seconds. Try again, or upload its backup files.: Het bord op {address} stuurde de bestanden niet binnen {seconds} seconden. Probeer het opnieuw of upload de back-upbestanden.
'{item} isn''t connected, so its outputs are not known. Plug it in, and try again.': '{item} is niet verbonden, dus de uitgangen zijn onbekend. Sluit de bridge aan en probeer het opnieuw.'
'No bridge drives this board''s LEDs ({chips}). Keep WLED on it: start again, and choose the WLED board as it is.': 'Geen enkele bridge stuurt de leds van dit bord aan ({chips}). Laat WLED erop staan: begin opnieuw en kies ‘Het WLED-bord, zoals het is’.'
'{file} is cut off before its end. Download it from the board again.': '{file} is onvolledig. Download het opnieuw van het bord.'
'{file} is larger than {limit} MB, which no file of a WLED board is.': '{file} is groter dan {limit} MB. Zo groot is geen enkel bestand van een WLED-bord.'
'{file} is the same kind of file as another that you gave. Import one board at a time.': '{file} is van hetzelfde soort als een ander bestand dat je gaf. Importeer één bord tegelijk.'
'{file} is none of WLED''s files: cfg.json, presets.json, ledmap.json, 2d-gaps.json or a palette.': '{file} is geen bestand van WLED: cfg.json, presets.json, ledmap.json, 2d-gaps.json of een palet.'
These files don't say which strips the board has. That is in cfg.json, as a board with LEDs set up writes it.: In deze bestanden staat niet welke strips het bord heeft. Dat staat in de cfg.json van een bord met ingestelde leds.
? These files don't say how many LEDs the board has. That is in cfg.json, as a board with LEDs set up writes it. Or give only the board's address.
: In deze bestanden staat niet hoeveel leds het bord heeft. Dat staat in de cfg.json van een bord met ingestelde leds. Of geef alleen het adres van het bord.
This bridge has no output {output}.: Deze bridge heeft geen uitgang {output}.
Something answers at {address}, but it isn't WLED.: Er antwoordt iets op {address}, maar het is geen WLED.
Give the board's address, or at least one of its files.: Geef het adres van het bord, of minstens één van de bestanden.
The panels in cfg.json can't be read, or have more than {limit} LEDs.: De panelen in cfg.json zijn onleesbaar of hebben meer dan {limit} leds.
Nothing is imported yet. The preview is different now, so read it once more.: Er is nog niets geïmporteerd. Het voorbeeld is veranderd, dus lees het nog eens.
'{reason}.': '{reason}.'
This is a file of WLED, not a layout. Use the action Import from WLED, or choose Add bridge and then From a WLED board.: Dit is een bestand van WLED, geen indeling. Gebruik de actie Importeren uit WLED, of kies Bridge toevoegen en dan Van een WLED-bord.
'Nothing changes: these files bring nothing new that can be imported.': 'Er verandert niets: deze bestanden bevatten niets nieuws om te importeren.'
Added: Toegevoegd
Only approximate: Bij benadering
Left out: Weggelaten
Replaced: Vervangen
For you to do: Nog te doen
Here already: Al aanwezig
Bridge {names}: Bridge {names}
Chain {names}: Keten {names}
Group {names}: Groep {names}
Light {names}: Lamp {names}
Map {names}: Pixelkaart {names}
Palette {names}: Palet {names}
Playlist {names}: Afspeellijst {names}
Preset {names}: Preset {names}
Scene {names}: Scène {names}
Supply {names}: Voeding {names}
Chains {names}: Ketens {names}
Groups {names}: Groepen {names}
Lights {names}: Lampen {names}
Maps {names}: Pixelkaarten {names}
Palettes {names}: Paletten {names}
Playlists {names}: Afspeellijsten {names}
Presets {names}: Presets {names}
Scenes {names}: Scènes {names}
Supplies {names}: Voedingen {names}
The WLED board itself, driven over DDP. It goes dark, and from then on shows what these lights do.: Het WLED-bord zelf, aangestuurd via DDP. Het wordt donker en toont daarna wat deze lampen doen.
Its frames are paced by its longest output, as for {count} pixels.: Het tempo van de frames volgt de langste uitgang, als voor {count} pixels.
Its frames are paced as for one strip.: Het tempo van de frames is dat van één strip.
It is taken to be the WLED board itself, which still orders the colours and applies its ledmap.: Aangenomen wordt dat dit het WLED-bord zelf is, dat de kleuren blijft ordenen en zijn ledmap toepast.
'{count} pixels of {chip} in the order {order}, on output {output}.': '{count} pixels met {chip} in de volgorde {order}, op uitgang {output}.'
'{count} {order} pixels.': '{count} {order}-pixels.'
Made of {count} lights.: Bestaat uit {count} lampen.
Pixels {pixels}. It is hidden, since it is only a part of a group.: Pixels {pixels}. Verborgen, want alleen onderdeel van een groep.
It is taken to be the strip on GPIO {pin} of the WLED board. If it is another, choose a first output.: Aangenomen wordt dat dit de strip op GPIO {pin} van het WLED-bord is. Is het een andere, kies dan een eerste uitgang.
An earlier import put it in scenes.yaml, where it stays as it is. To get it anew, delete it there first.: Een eerdere import heeft hem in scenes.yaml gezet, waar hij ongewijzigd blijft. Verwijder hem daar eerst om hem opnieuw te importeren.
Pixels {pixels}.: Pixels {pixels}.
Becomes a group of {count} new lights, which keeps its entity id and its settings.: Wordt een groep van {count} nieuwe lampen, met behoud van entiteits-ID en instellingen.
Pixels {pixels}, as a matrix.: Pixels {pixels}, als matrix.
Limits the current to {amps} A.: Begrenst de stroom tot {amps} A.
WLED has {count} pixels here, but your lights need more, so the chain isn't cut to that.: WLED heeft hier {count} pixels, maar je lampen hebben er meer nodig, dus de keten wordt niet ingekort.
? Brightness keeps its number, but our scale is even to the eye. So 50 % gives a quarter of the light here, and half in WLED.
: De helderheid houdt dezelfde waarde, maar onze schaal is op het oog afgestemd. 50% geeft hier een kwart van het licht, en in WLED de helft.
It stays on its last step. The preset that ends it in WLED isn't imported, or can't follow shuffled steps.: Blijft op de laatste stap staan. De eindpreset uit WLED wordt niet geïmporteerd, of kan niet volgen op willekeurige stappen.
'It plays fewer rounds than in WLED: as many as fit in 100 steps, or one if it is shuffled.': 'Speelt minder rondes dan in WLED: zoveel als er in 100 stappen passen, of één bij willekeurige volgorde.'
? The panels have {cells} places, but the outputs {count} LEDs. If the board has a file 2d-gaps.json, import that too, as the ledmap. Without it the picture is scrambled.
: De panelen hebben {cells} plaatsen, maar de uitgangen {count} leds. Heeft het bord een bestand 2d-gaps.json, importeer dat dan ook, als ledmap. Anders raakt het beeld door elkaar.
? One of its steps switches off, and WLED waits there until it is switched on. Here it ends there, or after one round if it is shuffled.
: Eén stap zet het licht uit, en WLED wacht daar tot het weer aangaat. Hier eindigt de afspeellijst bij die stap, of na één ronde bij willekeurige volgorde.
One of its steps is a playlist that never ends. WLED stays in that for ever, and ours for a day.: Eén stap is een eindeloze afspeellijst. WLED blijft daar altijd in, Pixel Chain een dag.
'This part of it is not imported: {keys}.': 'Dit deel wordt niet geïmporteerd: {keys}.'
Only the main segment's look is imported, since the segments have no lights of their own or are too many.: Alleen de look van het hoofdsegment wordt geïmporteerd, want de segmenten hebben geen eigen lampen of het zijn er te veel.
A segment can't be made of whole lights, so the nearest lights show it.: Een segment is niet uit hele lampen te maken, dus de dichtstbijzijnde lampen tonen het.
WLED dims one of its segments, which this effect can't show.: WLED dimt een van de segmenten, wat dit effect niet kan tonen.
Its effect is not shifted, flipped, turned or spread over the matrix as in WLED. It runs the light's own way.: Het effect wordt niet verschoven, gespiegeld, gedraaid of over de matrix verdeeld zoals in WLED. Het volgt de richting van de lamp.
In WLED, some of its pixels repeat those of an earlier output. Here they are in no light until you add one.: In WLED herhalen sommige pixels die van een eerdere uitgang. Hier horen ze bij geen enkele lamp tot je er een toevoegt.
Its own transition time isn't imported. Give a transition when you choose it.: De eigen overgangstijd wordt niet geïmporteerd. Geef bij het kiezen een overgang op.
WLED calls it “{name}”, but that name is taken here, or has marks that aren't allowed.: Heet in WLED ‘{name}’, maar die naam is hier bezet of bevat tekens die niet mogen.
Some of its segments are missing, since they lie beyond this bridge's pixels or the files don't say where they are.: Sommige segmenten ontbreken, omdat ze buiten de pixels van deze bridge vallen of de bestanden niet zeggen waar ze liggen.
Steps are skipped whose preset doesn't exist or isn't imported.: Stappen waarvan de preset ontbreekt of niet wordt geïmporteerd, worden overgeslagen.
Some steps run their effect on each light by itself, and not across several.: Sommige stappen tonen hun effect op elke lamp apart, niet over meerdere heen.
Its shortest steps are slowed to 0.2 s, so that it flashes no more than three times a second.: De kortste stappen worden verlengd tot 0,2 s, zodat het hoogstens drie keer per seconde flitst.
WLED drives each chip's three white LEDs one by one. Here they are one pixel.: WLED stuurt de drie witte leds van elke chip apart aan. Hier zijn ze één pixel.
DDP carries only one white, so WLED chooses between warm and cold. A bridge drives both.: DDP kent maar één wit, dus WLED kiest tussen warm en koel. Een bridge stuurt beide aan.
? Without cfg.json, WLED's LEDs are counted along your chains from their first pixels. If WLED reversed, skipped or mapped any, import the files together.
: Zonder cfg.json worden de leds van WLED geteld vanaf de eerste pixel van je ketens. Heeft WLED leds omgekeerd, overgeslagen of herschikt, importeer de bestanden dan samen.
'WLED''s usermods aren''t imported: {names}. A microphone''s board can feed an input for WLED audio sync.': 'De usermods van WLED worden niet geïmporteerd: {names}. Een bord met microfoon kan een ingang voor WLED Audio Sync voeden.'
? The preset at boot isn't imported. Lights come back as they were, unless you change “When Home Assistant starts” in a segment's form.
: De opstartpreset wordt niet geïmporteerd. Lampen komen terug zoals ze waren, tenzij je bij een segment ‘Als Home Assistant start’ wijzigt.
The brightness factor isn't imported. A chain's Maximum brightness does the same.: De helderheidsfactor wordt niet geïmporteerd. De instelling Maximale helderheid van een keten doet hetzelfde.
What the buttons and the remote control do isn't imported. Use automations, or Add button for one that you wire to a bridge.: Wat de knoppen en de afstandsbediening doen, wordt niet geïmporteerd. Gebruik automatiseringen, of ‘Knop toevoegen’ voor een knop die je op een bridge aansluit.
? WLED lights up when it gets power, and a bridge doesn't. Behind a wall switch, set “When the bridge gets power” to On in each segment's form.
: WLED gaat aan zodra het stroom krijgt, een bridge niet. Zet achter een wandschakelaar bij elk segment ‘Als de bridge stroom krijgt’ op ‘Aan’.
WLED has {count} pixels here, and the output holds {limit}. The rest stay dark.: WLED heeft hier {count} pixels, en de uitgang kan er {limit} aan. De rest blijft donker.
No bridge drives this type of LED ({chip}). To use it, keep WLED on the board.: Geen enkele bridge stuurt dit type led aan ({chip}). Laat WLED op het bord staan om het te gebruiken.
The analogue clock isn't imported.: De analoge klok wordt niet geïmporteerd.
The effects' further sliders and tick boxes aren't imported, nor the intensity where our effect has nothing like it.: Extra schuifregelaars en vinkjes van effecten worden niet geïmporteerd, en ook de intensiteit niet als ons effect zoiets niet heeft.
WLED's gamma for colours isn't imported, so mixed colours look different. A chain has a gamma of its own.: Het kleurgamma van WLED wordt niet geïmporteerd, dus mengkleuren zien er anders uit. Een keten heeft een eigen gamma.
A bridge holds {limit} groups.: Een bridge kan {limit} groepen hebben.
A home holds {limit} of these. Delete some, and import again.: Hiervan kun je er {limit} hebben. Verwijder er een paar en importeer opnieuw.
WLED's limit of {amps} A is no more than the dark chips draw, so it is left to WLED.: De limiet van {amps} A in WLED is niet meer dan de donkere chips al verbruiken, dus die wordt aan WLED overgelaten.
? The presets are for a matrix, but only cfg.json or ledmap.json says how it is wired. So their segments aren't imported. Import the files together.
: De presets zijn voor een matrix, maar de bedrading staat alleen in cfg.json of ledmap.json. Hun segmenten worden dus niet geïmporteerd. Importeer de bestanden samen.
ledmap1.json and later ledmaps aren't imported.: ledmap1.json en latere ledmaps worden niet geïmporteerd.
It only switches or dims, and there is no light for it.: Schakelt of dimt alleen, en er is geen lamp voor.
? None of the bridge's {count} outputs is left for it. Choose a first output to replace chains, or put this strip on another bridge.
: Geen van de {count} uitgangen van de bridge is nog vrij. Kies een eerste uitgang om ketens te vervangen, of zet deze strip op een andere bridge.
'It is a command ({keys}), not a look. Use an automation: it can toggle a light, or call Next effect.': 'Dit is een opdracht ({keys}), geen look. Gebruik een automatisering: die kan een lamp omschakelen of Volgend effect aanroepen.'
The colour order overrides aren't imported. Give those segments an order of their own.: Afwijkende kleurvolgordes worden niet geïmporteerd. Geef die segmenten een eigen kanaalvolgorde.
Its file holds no list of positions and colours.: Het bestand bevat geen lijst met posities en kleuren.
Pixels that are in none of WLED's segments get no light, and stay dark ({count} in all).: Pixels die in geen enkel WLED-segment zitten, krijgen geen lamp en blijven donker ({count} in totaal).
None of its presets exists or is imported.: Geen van de presets bestaat of wordt geïmporteerd.
It sets nothing that a light shows.: Stelt niets in wat een lamp toont.
WLED's relay pin isn't imported. A supply can switch any relay that is in Home Assistant.: De relaispin van WLED wordt niet geïmporteerd. Een voeding kan elk relais in Home Assistant schakelen.
'WLED''s links to these aren''t imported: {names}. Home Assistant has its own.': 'Deze koppelingen van WLED worden niet geïmporteerd: {names}. Home Assistant heeft eigen koppelingen.'
A home's playlists hold {limit} steps in all. Delete some, and import again.: Alle afspeellijsten samen kunnen {limit} stappen hebben. Verwijder er een paar en importeer opnieuw.
WLED's limit is {amps} A, but the chain keeps the supply that it has.: De limiet in WLED is {amps} A, maar de keten houdt de huidige voeding.
Time-controlled presets aren't imported. Use automations.: Tijdgestuurde presets worden niet geïmporteerd. Gebruik automatiseringen.
WLED's usual transition time isn't imported. Set one in the bridge's options.: De standaard overgangstijd van WLED wordt niet geïmporteerd. Stel er een in bij de opties van de bridge.
In WLED's Sync Interfaces, turn on Force max brightness and Disable realtime gamma correction.: Zet in WLED bij Sync Interfaces ‘Force max brightness’ en ‘Disable realtime gamma correction’ aan.
Raise the limit to what your supply gives. The dark chips alone draw WLED's {amps} A, so the lights stay dark until then.: Verhoog de limiet tot wat je voeding levert. De donkere chips verbruiken de {amps} A van WLED al, dus tot dan blijven de lampen donker.
Move its clock wire from GPIO {pin} of the WLED board to output {output} of the bridge.: Verplaats de kloklijn van GPIO {pin} van het WLED-bord naar uitgang {output} van de bridge.
Move its data wire from GPIO {pin} of the WLED board to output {output} of the bridge.: Verplaats de datalijn van GPIO {pin} van het WLED-bord naar uitgang {output} van de bridge.
? Enter the colour temperature of its white LEDs in the chain's settings. WLED doesn't know it, and whites are only approximate without it.
: Vul de kleurtemperatuur van de witte leds in bij de instellingen van de keten. WLED kent die niet, en zonder kloppen wittinten maar ongeveer.
? In WLED's LED settings, turn off Turn LEDs on after power up, and set the preset at boot to 0. Otherwise WLED lights the strip while Home Assistant is away.
: Zet in de ledinstellingen van WLED ‘Turn LEDs on after power up’ uit en de opstartpreset op 0. Anders laat WLED de strip branden als Home Assistant niet bereikbaar is.
In WLED's Sync Interfaces, turn off Use main segment only.: Zet in WLED bij Sync Interfaces ‘Use main segment only’ uit.
In WLED's Sync Interfaces, turn on Force max brightness.: Zet in WLED bij Sync Interfaces ‘Force max brightness’ aan.
In WLED's LED settings, set Auto-calculate white to None.: Zet in de ledinstellingen van WLED ‘Auto-calculate white’ op ‘None’.
In WLED's Sync Interfaces, turn on Disable realtime gamma correction.: Zet in WLED bij Sync Interfaces ‘Disable realtime gamma correction’ aan.
In WLED's Sync Interfaces, set Realtime LED offset to 0 and DMX start address to 1.: Zet in WLED bij Sync Interfaces ‘Realtime LED offset’ op 0 en ‘DMX start address’ op 1.
? If WLED is to hold the picture while Home Assistant restarts, set the timeout in its Sync Interfaces to 65000 ms. It then shows none of its own effects until the board restarts, even if you lower the timeout again.
: Moet WLED het beeld vasthouden terwijl Home Assistant herstart, zet dan bij Sync Interfaces de time-out op 65000 ms. Het toont dan geen eigen effecten meer tot het bord herstart, ook als je de time-out weer verlaagt.
? WLED's timeout is 65000 ms. From our first frame on, it shows none of its own effects until the board restarts, even if you lower the timeout. To share the board, lower it first.
: De time-out van WLED is 65000 ms. Vanaf ons eerste frame toont het geen eigen effecten meer tot het bord herstart, ook als je de time-out verlaagt. Wil je het bord ook voor iets anders gebruiken, verlaag de time-out dan eerst.
The lengths of its blocks of colour are rounded.: De lengtes van de kleurblokken worden afgerond.
The words beside the time are left out, because Clock shows only the time.: De woorden naast de tijd vervallen, want het effect Klok toont alleen de tijd.
The date is left out. Text can show that of a date sensor, with its entity setting.: De datum vervalt. Het effect Tekst kan die tonen als je bij Entiteit een datumsensor kiest.
Nothing here is like WLED's {effect}, so it shows the plain colour.: Niets hier lijkt op {effect} van WLED, dus je ziet alleen de kleur.
WLED's effect {effect} became {ours}, which is only similar.: Het WLED-effect {effect} is {ours} geworden, dat er alleen op lijkt.
Effect number {number} is not one of WLED's own, so it shows the plain colour.: Effect nummer {number} is niet van WLED zelf, dus je ziet alleen de kleur.
The effect was frozen in WLED. Here it moves.: Het effect stond in WLED stil. Hier beweegt het.
Its image stays on the WLED board. Add it to the library, and choose it in the preset.: De afbeelding blijft op het WLED-bord. Voeg hem toe aan de bibliotheek en kies hem in de preset.
Its effect is made for a matrix, and this light is not one.: Het effect is gemaakt voor een matrix, en deze lamp is dat niet.
Its effect follows sound, so it needs a sound input.: Het effect reageert op geluid en heeft dus een geluidsingang nodig.
It changes the speed, intensity or palette of whichever effect is running. That is left out.: Wijzigt de snelheid, de intensiteit of het palet van het lopende effect. Dat vervalt.
Its custom palette is left out, because {file} is missing.: Het eigen palet vervalt, want {file} ontbreekt.
WLED's palette {palette} became our {ours}, whose colours are only similar.: Het WLED-palet {palette} is {ours} geworden, met kleuren die er alleen op lijken.
Palette number {number} belongs to an add-on of WLED, and is left out.: Palet nummer {number} hoort bij een uitbreiding van WLED en vervalt.
The colours that it gives to single pixels are left out. An overlay can show them.: De kleuren van losse pixels vervallen. Een overlay kan ze tonen.
It could flash more than three times a second, which can set off seizures, so it is slowed. Raise its speed to undo that.: Kan vaker dan drie keer per seconde flitsen, wat epileptische aanvallen kan veroorzaken, en is daarom vertraagd. Verhoog de snelheid om dat ongedaan te maken.
WLED kept some pixels dark as spacing. Here they are all lit.: WLED hield sommige pixels donker als tussenruimte. Hier branden ze allemaal.
Its value for “{key}” can't be read, and is left out.: De waarde voor ‘{key}’ is onleesbaar en vervalt.
Its value for “{key}” is random or depends on the one before, and is left out.: De waarde voor ‘{key}’ is willekeurig of hangt af van de vorige, en vervalt.
WLED makes the palette “{name}” of a segment's colours. Name those in its place, as in colors=red blue.: WLED maakt het palet ‘{name}’ van de kleuren van een segment. Noem in plaats daarvan die kleuren, zoals colors=rood blauw.
Restore a backup: Back-up herstellen
? Brings back all bridges, their lights and your presets. Leave the port empty. The boards needn't be plugged in, and nothing is switched on.
: Zet alle bridges, hun lampen en je presets terug. Laat de poort leeg. De borden hoeven niet aangesloten te zijn, en er gaat niets aan.
Backup: Back-up
The file that you downloaded from a bridge's options.: Het bestand dat je bij de opties van een bridge hebt gedownload.
Write the YAML for an ESP32 first: Eerst YAML voor een ESP32 maken
Port: Poort
From a WLED board: Van een WLED-bord
For an ESPHome device that is not a bridge yet. Leave the port empty.: Voor een ESPHome-apparaat dat nog geen bridge is. Laat de poort leeg.
The board's serial port, a serial URL, an adalight or ddp address of a board with other firmware, or virtual.: De seriële poort van het bord, een seriële URL, een adalight- of ddp-adres van een bord met andere firmware, of virtual.
Brings its strips, segments, presets and playlists. The board can stay as it is. Leave the port empty.: Neemt de strips, segmenten, presets en afspeellijsten over. Het bord kan blijven zoals het is. Laat de poort leeg.
Connect a bridge: Bridge verbinden
? 'A bridge is the board that sends the signal to your LEDs.


  - **Raspberry Pi Pico:** download the firmware for {pico_link}a Pico or another RP2040 board{link_end}, or for {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}). Hold the BOOTSEL button while you plug the Pico into your computer, and copy the file to the drive that appears. Then plug the Pico into Home Assistant''s machine.

  - **ESP32 with ESPHome:** it appears among the ports once its YAML has a few more lines. Turn on the YAML switch below to have them written.

  - **No board yet:** choose to enter the port manually, and type `virtual`.'
: 'Een bridge is het bord dat het signaal naar je leds stuurt.


  - **Raspberry Pi Pico:** download de firmware voor {pico_link}een Pico of een ander RP2040-bord{link_end}, of voor {pico2_link}een Pico 2{link_end} ({notices_link}licenties{link_end}). Houd de BOOTSEL-knop ingedrukt terwijl je de Pico op je computer aansluit, en kopieer het bestand naar de schijf die verschijnt. Sluit de Pico daarna aan op de computer met Home Assistant.

  - **ESP32 met ESPHome:** die verschijnt bij de poorten zodra de YAML een paar extra regels heeft. Zet hieronder de YAML-schakelaar aan om ze te laten maken.

  - **Nog geen bord:** kies ervoor de poort handmatig in te voeren en typ `virtual`.'
Restore this backup?: Deze back-up herstellen?
? '{consequences}


  Bridges keep their ports. What the backup doesn''t hold stays as it is.'
: '{consequences}


  Bridges houden hun poort. Wat niet in de back-up staat, blijft zoals het is.'
Which ESP32 is it?: Welke ESP32 is het?
Chip on the board: Chip op het bord
It is printed on the metal can, and stands under esp32 in the device's YAML.: Die staat op het metalen kapje, en onder esp32 in de YAML van het apparaat.
Output {number}: Uitgang {number}
An output is one strip on one pin.: Een uitgang is één strip op één pin.
Pin: Pin
Chip: Chip
Pixels: Pixels
Add another output: Nog een uitgang toevoegen
The pin that leads to the strip's data input, through a level shifter.: De pin die via een levelshifter naar de data-ingang van de strip gaat.
Printed on the small black chips along the strip. If you don't know, choose Other or unmarked, 800 kbit/s.: Staat op de kleine zwarte chips van de strip. Weet je het niet, kies dan ‘Anders of zonder opdruk, 800 kbit/s’.
The number of chips, or a few more. It can't be exceeded without changing the YAML.: Het aantal chips, of iets meer. Meer kan later alleen door de YAML te wijzigen.
For a second strip on a pin of its own.: Voor een tweede strip op een eigen pin.
The clock of output {number}: Klok van uitgang {number}
Clock pin: Klokpin
The pin that leads to the strip's clock input, through a level shifter.: De pin die via een levelshifter naar de klokingang van de strip gaat.
Add this to the device's YAML: Voeg dit toe aan de YAML
? '```yaml

  {yaml}

  ```


  If the YAML has `packages:` or `spi:` already, put the lines under that. If ESPHome builds on another computer, copy the folder `custom_components/pixel_chain` beside the YAML as `pixel-chain`, and begin the path with `pixel-chain/firmware`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  Heeft de YAML al `packages:` of `spi:`, zet de regels dan daaronder. Bouwt ESPHome op een andere computer, kopieer dan de map `custom_components/pixel_chain` als `pixel-chain` naast de YAML en begin het pad met `pixel-chain/firmware`.


  Installeer het vanuit ESPHome en voeg het apparaat toe aan de ESPHome-integratie. Kies daarna Verzend en selecteer de poort waarvan de naam eindigt op *(Pixel Chain)*.'
? '```yaml

  {yaml}

  ```


  This copy of Pixel Chain is not a release, so put a copy of the whole repository beside the YAML, as `pixel-chain`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  Deze kopie van Pixel Chain is geen release. Zet daarom een kopie van de hele repository als `pixel-chain` naast de YAML.


  Installeer het vanuit ESPHome en voeg het apparaat toe aan de ESPHome-integratie. Kies daarna Verzend en selecteer de poort waarvan de naam eindigt op *(Pixel Chain)*.'
? 'Set up this Pico as a new bridge?


  If it replaces another board, close this and choose **Reconfigure** on the old bridge instead. That keeps your lights.'
: 'Deze Pico instellen als nieuwe bridge?


  Vervangt hij een ander bord, sluit dit dan en kies **Herconfigureer** bij de oude bridge. Zo behoud je je lampen.'
Give the device's key: Geef de sleutel van het apparaat
The encryption key of **{bridge}** has changed. Its lights are unavailable until it has the right one.: De encryptiesleutel van **{bridge}** is gewijzigd. Zonder de juiste zijn de lampen niet beschikbaar.
Encryption key: Encryptiesleutel
It stands under api in the device's YAML. Leave this empty if the device has none.: Die staat onder api in de YAML van het apparaat. Laat leeg als het apparaat er geen heeft.
Change the port or the board: Poort of bord wijzigen
Chains, segments, entities, areas and what the lights show are all kept.: Ketens, segmenten, entiteiten, ruimtes en wat de lampen tonen blijven behouden.
Replace the board?: Bord vervangen?
? '**{bridge}** has used another board until now. This one is: {model}, with the id {board_id}. Your chains fit it.


  Submit to move every light to it. Wire each strip to the output with the same number as before.'
: 'Dit is een ander bord dan **{bridge}** tot nu toe had: {model}, met ID {board_id}. Je ketens passen erop.


  Kies Verzend om alle lampen naar dit bord over te zetten. Sluit elke strip aan op de uitgang met hetzelfde nummer als eerst.'
Describe the strip: Beschrijf de strip
A chain is the strip on one output. It becomes one light, which you can divide later.: Een keten is de strip op één uitgang. Die wordt één lamp, die je later kunt opdelen.
Name: Naam
Output: Uitgang
Channel order: Kanaalvolgorde
Temperature of the white LEDs: Kleurtemperatuur witte leds
Give it these segments: Deze segmenten overnemen
Then adjust its white by eye: Daarna wit op het oog afstellen
The name of the strip and of its light, such as Kitchen.: De naam van de strip en de lamp, zoals Keuken.
The pin that the strip's data input (DIN) is wired to.: De pin waarop de data-ingang (DIN) van de strip is aangesloten.
? It is named on the reel or by the shop, or printed on the small black chips. If you don't know, the next steps light the strip to find out.
: Staat op de rol, in de webwinkel of op de kleine zwarte chips. Weet je het niet, dan laten de volgende stappen de strip oplichten om het uit te zoeken.
? The number of chips. One chip may drive several LEDs. If you don't know the chip, the next steps count them, unless you type a number here.
: Het aantal chips. Eén chip kan meerdere leds aansturen. Ken je de chip niet en vul je hier niets in, dan worden ze in de volgende stappen geteld.
? The order in which the chips take their colours. Change it if red comes out as green or blue, or for a tunable-white or single-colour strip.
: De volgorde waarin de chips hun kleuren verwachten. Wijzig die wanneer rood als groen of blauw verschijnt, of voor een strip met instelbaar wit of één kleur.
? Leave it empty unless the strip has white LEDs. The reel gives it, such as 3000. For two whites, type both, such as 2700, 6500.
: Alleen voor een strip met witte leds. Staat op de rol, zoals 3000. Typ bij twee wittinten beide, zoals 2700, 6500.
? These segments have lost their chain. Choose them and submit, and it returns with its name, output, supply and settings, except for what you change below. Its lights begin switched off.
: Deze segmenten zijn hun keten kwijt. Selecteer ze en kies Verzend, dan komt de keten terug met naam, uitgang, voeding en instellingen, behalve wat je hieronder wijzigt. De lampen staan eerst uit.
After saving, the strip shows white and you say what tint it has.: Na het opslaan toont de strip wit en geef jij aan welke kleurzweem je ziet.
Split and area: Splitsen en ruimte
For the steps of a stair or the shelves of a rack, a light for each and a group over them.: 'Voor traptreden of planken: elk een eigen lamp, en een groep voor het geheel.'
Segments: Segmenten
Zigzag: Zigzag
Hide the segments: Segmenten verbergen
Area: Ruimte
How many equal segments to make. With 0 the chain gets no light yet.: Hoeveel gelijke segmenten je wilt. Bij 0 krijgt de keten nog geen lamp.
Every second segment runs backwards, as when the strip snakes from step to step.: Elk tweede segment loopt achteruit, zoals wanneer de strip van trede naar trede slingert.
Voice assistants and areas then see the group as one light. Applies to two segments or more.: Spraakassistenten en ruimtes zien de groep dan als één lamp. Geldt vanaf twee segmenten.
Where the new lights are.: Waar de nieuwe lampen zijn.
Colour: Kleur
Gamma: Gamma
White balance: Witbalans
Floor: Ondergrens
Maximum brightness: Maximale helderheid
Sliders for the white LEDs: Schuifregelaars voor de witte leds
How brightness curves, usually 2.2. With 1, colours reach the chips unchanged.: De helderheidscurve, meestal 2,2. Bij 1 bereiken kleuren de chips ongewijzigd.
The shares of red, green and blue in white, such as 1, 0.8, 0.7.: Het aandeel rood, groen en blauw in wit, zoals 1, 0.8, 0.7.
The level that the lowest brightness gives, of 255 on most chips. Usually 4.: De waarde bij de laagste helderheid, bij de meeste chips op een schaal tot 255. Meestal 4.
What full brightness gives, for lights and overlays alike. Usually 100.: De bovengrens bij volle helderheid, voor lampen en overlays. Meestal 100.
For a strip with colours and white. Lets you set each colour and white yourself, as rgbw or rgbww.: Voor een strip met kleuren en wit. Je stelt dan elke led zelf in, als rgbw of rgbww.
Power: Vermogen
For the estimate of current and for a supply's limit.: Voor de schatting van de stroom en de limiet van een voeding.
Voltage: Spanning
Supply: Voeding
Current of one channel: Stroom van één kanaal
Current of a dark chip: Stroom van een donkere chip
The strip's supply voltage. Left empty, it is 5 V.: De voedingsspanning van de strip. Leeg betekent 5 V.
The supply whose limit this chain shares.: De voeding waarvan deze keten de limiet deelt.
? At full brightness. Left empty, it is the datasheet's figure. A TM1814 or an SM16825 is set to this current, so give no more than its LEDs take.
: Bij volle helderheid. Leeg betekent de waarde uit de datasheet. Een TM1814 of SM16825 wordt op deze stroom ingesteld, dus geef niet meer op dan de leds aankunnen.
Left empty, it is the datasheet's figure.: Leeg betekent de waarde uit de datasheet.
Timing: Timing
Rarely needed. What is left empty is the chip's own.: Zelden nodig. Voor lege velden gelden de waarden van de chip.
T0H: T0H
T1H: T1H
Period: Periode
Reset: Reset
How long a 0 is high.: Hoelang een 0 hoog is.
How long a 1 is high.: Hoelang een 1 hoog is.
How long one bit lasts.: Hoelang één bit duurt.
The low between two frames.: Hoelang het signaal tussen twee frames laag is.
This is your strip: Dit is je strip
? The chip's speed, the channel order and the length are filled in. If the strip has white LEDs, add their temperature. Submit to keep them.
: De snelheid van de chip, de kanaalvolgorde en de lengte zijn ingevuld. Heeft de strip witte leds, vul dan hun kleurtemperatuur aan. Kies Verzend om alles te bewaren.
What do you see?: Wat zie je?
Switch the strip's supply on. Up to three spots near its start, where the data wire comes in, should now glow dimly.: Zet de voeding van de strip aan. Bij het begin, waar de datalijn binnenkomt, moeten nu maximaal drie punten zwak branden.
The spots are: De punten zijn
If the strip has only one colour, choose the nearest each time. If it has two whites and amber, count amber as nothing.: Heeft de strip maar één kleur, kies dan steeds wat er het meest op lijkt. Heeft hij twee wittinten en amber, tel amber dan als niets.
And now?: En nu?
Some chips need a slower signal, which the first few pixels are getting now. Look at the start of the strip again.: Sommige chips hebben een trager signaal nodig. De eerste pixels krijgen dat nu. Kijk nog eens naar het begin van de strip.
Which colour now? (channel {round}): Welke kleur nu? (kanaal {round})
? The next channel is lit, near the start of the strip. It may be a colour that you have already seen, or another white. Some strips leave a channel unused, and then nothing is lit.
: Bij het begin van de strip brandt het volgende kanaal. Dat kan een kleur zijn die je al zag, of een ander wit. Sommige strips laten een kanaal ongebruikt; dan brandt er niets.
How many spots? ({round} of 4): Hoeveel punten? ({round} van 4)
This finds the length. Look along the whole strip and count the lit spots. LEDs that are lit side by side are one spot.: Zo wordt de lengte bepaald. Tel de brandende punten op de hele strip. Leds die vlak naast elkaar branden, zijn één punt.
Lit spots: Brandende punten
From 0, if the strip is dark, to {most}.: Van 0, als de strip donker is, tot {most}.
Check the wiring: Controleer de bedrading
? 'What you saw fits no strip that gets a good signal. A strip that is bright white, or changes colour by itself, has power but no data. Check that:


  - the strip''s supply is on, and its ground is joined to the board''s;

  - the data wire runs from the output that you chose to **DIN**, where the arrows on the strip begin;

  - a level shifter raises the board''s 3.3 V to 5 V;

  - on ESPHome or other firmware, the board is set to the right speed: try the other one;

  - for a strip with colours and two whites, the bridge has firmware 1.1.0 or later;

  - the chip is not a TM1814, TM1829 or TM1914, or one with 16 bits or a clock wire. Choose those by name and leave the pixels empty: the guide then finds the rest.


  Submit to start again. If nothing was lit, the guide begins with another channel, since some strips leave the first unused.'
: 'Wat je zag, past bij geen enkele strip met een goed signaal. Een strip die felwit is of vanzelf van kleur wisselt, heeft stroom maar geen data. Controleer of:


  - de voeding aanstaat en de massa met die van het bord is verbonden;

  - de datalijn van de gekozen uitgang naar **DIN** loopt, waar de pijltjes op de strip beginnen;

  - een levelshifter de 3,3 V van het bord naar 5 V brengt;

  - het bord bij ESPHome of andere firmware op de juiste snelheid staat: probeer de andere;

  - de bridge firmware 1.1.0 of nieuwer heeft, bij een strip met kleuren en twee wittinten;

  - de chip geen TM1814, TM1829 of TM1914 is, of een met 16 bits of een kloklijn. Kies die op naam en laat Pixels leeg: de wizard vindt dan de rest.


  Kies Verzend om opnieuw te beginnen. Brandde er niets, dan begint de wizard met een ander kanaal, want sommige strips gebruiken het eerste niet.'
The strip can't be lit: De strip kan niet worden aangestuurd
Submit to go on once the bridge is back.: Kies Verzend om door te gaan zodra de bridge terug is.
Give the board's address, or upload its backup files. You see a preview before anything changes.: Geef het adres van het bord, of upload de back-upbestanden. Je ziet een voorbeeld voordat er iets verandert.
Address: Adres
The one at which you open WLED, such as 192.168.1.50. If you upload files, the board isn't asked for its own.: Het adres waarop je WLED opent, zoals 192.168.1.50. Als je bestanden uploadt, worden er geen van het bord opgehaald.
Backup files: Back-upbestanden
WLED's Security & Updates page has the first two. Its file editor has the others, if you made any.: De eerste twee vind je in WLED bij Security & Updates. De andere staan in de bestandseditor, als je ze hebt gemaakt.
Configuration (cfg.json): Configuratie (cfg.json)
Presets (presets.json): Presets (presets.json)
ledmap.json: ledmap.json
A custom palette: Eigen palet
Another custom palette: Tweede eigen palet
A third custom palette: Derde eigen palet
Outputs, panels and the current limit.: Uitgangen, panelen en de stroomlimiet.
Segments, presets and playlists.: Segmenten, presets en afspeellijsten.
The order or the places of the LEDs. A matrix's 2d-gaps.json goes here too.: De volgorde of de posities van de leds. De 2d-gaps.json van een matrix hoort ook hier.
Keep the file's name, such as palette0.json. Presets go by its number.: Behoud de bestandsnaam, zoals palette0.json. Presets gaan af op het nummer.
Such as palette1.json.: Zoals palette1.json.
For more, give the board's address and no files.: Heb je er meer, geef dan het adres van het bord en geen bestanden.
What will drive the LEDs?: Wat gaat de leds aansturen?
Driven by: Aangestuurd door
? The WLED board needs no wiring, and gets its frames over the network. A bridge is steadier, and takes the strips' data wires. If you choose one of your bridges, it keeps all its lights.
: Het WLED-bord hoeft niet opnieuw bedraad te worden en krijgt de frames via het netwerk. Een bridge is stabieler en neemt de datalijnen van de strips over. Kies je een van je bridges, dan houdt die al zijn lampen.
Where is the board?: Waar is het bord?
The one at which you open WLED, such as 192.168.1.50. Let your router keep it fixed.: Het adres waarop je WLED opent, zoals 192.168.1.50. Zet het vast in je router.
Connect the new bridge: Nieuwe bridge verbinden
? A Pico needs our firmware first. Download it for {pico_link}a Pico{link_end} or {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}), hold BOOTSEL while you plug the Pico into your computer, and copy the file to the drive that appears.
: Een Pico heeft eerst onze firmware nodig. Download die voor {pico_link}een Pico{link_end} of {pico2_link}een Pico 2{link_end} ({notices_link}licenties{link_end}), houd BOOTSEL ingedrukt terwijl je de Pico op je computer aansluit, en kopieer het bestand naar de schijf die verschijnt.
The board's serial port, a serial URL, or virtual to try it with no board.: De seriële poort van het bord, een seriële URL, of virtual om het zonder bord te proberen.
Import this?: Dit importeren?
? 'This is what **{bridge}** and your library will get. Nothing is switched on.


  {report}'
: 'Dit krijgen **{bridge}** en je bibliotheek. Er gaat niets aan.


  {report}'
Import: Importeren
First output: Eerste uitgang
Keep my presets, playlists, palettes and scenes: Mijn presets, afspeellijsten, paletten en scènes behouden
? Where WLED's first strip goes, in place of the chain that is there. Further strips go on the outputs after it. You see the preview again first.
: Waar de eerste strip van WLED komt, in plaats van de keten die daar zit. Volgende strips komen op de uitgangen erna. Je ziet eerst opnieuw het voorbeeld.
WLED's get other names, in place of replacing yours. You see the preview again first.: Die van WLED krijgen een andere naam en vervangen de jouwe niet. Je ziet eerst opnieuw het voorbeeld.
? 'The backup is restored.


  {bridges}


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: 'De back-up is hersteld.


  {bridges}


  Zijn dit je eerste bridges, herlaad dan de pagina om de Pixel Chain-kaart te vinden.'
? 'The backup is restored, but these bridges aren''t connected yet:


  {bridges}


  A Pico is found on any USB port once it is plugged in. For another board, or one with a new address or a password, choose **Reconfigure** on its bridge. An ESPHome device that needs its key asks for it.


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: 'De back-up is hersteld, maar deze bridges zijn nog niet verbonden:


  {bridges}


  Een Pico wordt op elke USB-poort gevonden zodra hij is aangesloten. Kies voor een ander bord, of een met een nieuw adres of een wachtwoord, **Herconfigureer** bij de bridge. Een ESPHome-apparaat dat zijn sleutel nodig heeft, vraagt erom.


  Zijn dit je eerste bridges, herlaad dan de pagina om de Pixel Chain-kaart te vinden.'
This board is already set up.: Dit bord is al ingesteld.
The device has taken the key.: Het apparaat heeft de sleutel geaccepteerd.
The bridge is reconfigured.: De bridge is opnieuw geconfigureerd.
? 'The import is done. Presets and playlists are among each light''s effects, and scenes are in the card''s library. If this is your first bridge, reload the page to find the Pixel Chain card.


  {to_do}'
: 'De import is klaar. Presets en afspeellijsten staan bij de effecten van elke lamp, en scènes in de bibliotheek van de kaart. Is dit je eerste bridge, herlaad dan de pagina om de Pixel Chain-kaart te vinden.


  {to_do}'
? 'Nothing has changed.


  {to_do}'
: 'Er is niets gewijzigd.


  {to_do}'
If this is your first bridge, reload the page to find the Pixel Chain card among the dashboard cards.: Is dit je eerste bridge, herlaad dan de pagina om Pixel Chain bij de dashboardkaarten te vinden.
Add bridge: Bridge toevoegen
Save this change?: Deze wijziging opslaan?
'{consequences}': '{consequences}'
Save anyway: Toch opslaan
Go back: Terug
Add a segment: Segment toevoegen
A segment is a light made of some pixels. If another segment has them, you can take them over.: Een segment is een lamp die uit een aantal pixels bestaat. Horen die al bij een ander segment, dan kun je ze overnemen.
Chain: Keten
The name of the light.: De naam van de lamp.
? The chain that the pixels are on, unless they name another output. A segment that moves to another bridge's chain keeps its light, its look and its groups.
: De keten waarop de pixels liggen, tenzij bij Pixels een andere uitgang staat. Een segment dat naar een keten van een andere bridge verhuist, houdt zijn lamp, look en groepen.
'Counted from 1: 1-60. Backwards: 60-1. Several, with room between: 1-30, gap 12, 31-60. On output 2: 2/1-30.': 'Geteld vanaf 1: 1-60. Achteruit: 60-1. Meerdere, met tussenruimte: 1-30, gap 12, 31-60. Op uitgang 2: 2/1-30.'
Where the light is.: Waar de lamp is.
After saving, the segment shows white and you say what tint it has.: Na het opslaan toont het segment wit en geef jij aan welke kleurzweem je ziet.
Shape and more settings: Vorm en meer instellingen
Shape: Vorm
When Home Assistant starts: Als Home Assistant start
Night light: Nachtlampje
Keep the effect when the temperature changes: Effect behouden bij andere kleurtemperatuur
Hide the light: Lamp verbergen
Centre: Middelpunt
When the bridge gets power: Als de bridge stroom krijgt
A line, a matrix, a ring, a wound tree, or a map from the library. Any details are asked next.: Een lijn, matrix, ring, omwikkelde boom, of een pixelkaart uit de bibliotheek. Details volgen in de volgende stap.
What the segment shows after Home Assistant restarts.: Wat het segment toont na een herstart van Home Assistant.
Below 10 % brightness, fewer and fewer pixels are lit, which is dimmer than any LED can go.: Onder 10% helderheid branden steeds minder pixels. Zo wordt het licht zwakker dan met dimmen alleen kan.
For circadian lighting. A colour temperature then doesn't end a candle or a sunrise, and shows when the effect is over.: Voor verlichting die het dagritme volgt. Een kleurtemperatuur stopt dan geen kaars of zonsopkomst, maar verschijnt na het effect.
For a piece of strip from another batch. Left empty, it is the chain's.: Voor een stuk strip uit een andere partij. Leeg betekent die van de keten.
The shares of red, green and blue, such as 1, 0.8, 0.7. Left empty, it is the chain's.: Het aandeel rood, groen en blauw, zoals 1, 0.8, 0.7. Leeg betekent dat van de keten.
For a member of a group, so that voice assistants and areas see only the group.: Voor een lid van een groep, zodat spraakassistenten en ruimtes alleen de groep zien.
The pixel at which effects fold, such as a roof's peak, counted along the light. Left empty, it is the middle.: De pixel waar effecten spiegelen, zoals de nok van een dak, geteld langs de lamp. Leeg betekent het midden.
“On” is for a strip behind a wall switch. It lights at once, without Home Assistant.: ‘Aan’ is voor een strip achter een wandschakelaar. Die brandt meteen, zonder Home Assistant.
Without Home Assistant: Zonder Home Assistant
How the bridge lights this segment by itself, at power-on or for a button. Left empty, it is a full warm white.: 'De noodstand: hoe de bridge dit segment zelf laat branden, bij inschakelen of met een knop. Leeg betekent vol warmwit.'
Brightness: Helderheid
Colour temperature: Kleurtemperatuur
Or a colour: Of een kleur
A supply's limit may lower it.: De limiet van een voeding kan die verlagen.
2700 is a warm white.: 2700 is warmwit.
A name such as orange, or 255, 128, 0.: Een naam zoals oranje, of 255, 128, 0.
Change the segment: Segment wijzigen
Adjust the white: Wit afstellen
? The pixels show white with the balance {balance}. Hold them against a white that you like, such as another strip's, best on a wall or a sheet of paper.
: De pixels tonen wit met de balans {balance}. Vergelijk het met een wit dat je mooi vindt, zoals van een andere strip, het liefst op een muur of vel papier.
The white is: Het wit is
Each answer corrects it a little. Nothing is saved until it is right.: Elk antwoord stuurt het iets bij. Er wordt pas opgeslagen als het goed is.
The matrix: De matrix
The segment has {count} pixels.: Het segment heeft {count} pixels.
Size: Grootte
Panels: Panelen
Find the wiring by lighting pixels: Bedrading bepalen met oplichtende pixels
The pixels across and down, of all panels together, such as 32x8.: Pixels in de breedte en hoogte, van alle panelen samen, zoals 32x8.
If it is made of several equal panels, how many across and down, such as 2x1.: 'Bij meerdere gelijke panelen: hoeveel naast en onder elkaar, zoals 2x1.'
A few pixels light up, and you say where they are.: Een paar pixels lichten op, en jij geeft aan waar ze zitten.
Or give the wiring yourself: Of geef de bedrading zelf op
Turn off the switch above to use these.: Zet hiervoor de schakelaar hierboven uit.
First corner: Eerste hoek
The wire runs: De draad loopt
First panel: Eerste paneel
The panels follow: De panelen volgen elkaar
The panels zigzag: De panelen zigzaggen
Every second line of panels is upside down: Elke tweede reeks panelen zit ondersteboven
Where a panel's first pixel is, seen from the front.: Waar de eerste pixel van een paneel zit, van voren gezien.
Which way a panel's first pixels go.: Welke kant de eerste pixels van een paneel op gaan.
Every second row or column runs back.: Elke tweede rij of kolom loopt terug.
In which corner the wire enters the matrix.: In welke hoek de draad de matrix binnenkomt.
Which way the first panels go.: Welke kant de eerste panelen op gaan.
Every second row or column of panels runs back.: Elke tweede rij of kolom panelen loopt terug.
As is often done to keep the cables between panels short.: Dat gebeurt vaak om de kabels tussen panelen kort te houden.
The tree: De boom
For a string that is wound evenly round a tree.: Voor een snoer dat gelijkmatig om een boom is gewikkeld.
Turns: Windingen
The first pixel is: De eerste pixel zit
Only light a test picture: Alleen een testbeeld tonen
How often the string goes round, such as 12 or 9.5.: Hoe vaak het snoer rondgaat, zoals 12 of 9,5.
In the test picture, this end is red.: In het testbeeld is dit uiteinde rood.
Green and blue then alternate. If the number is right, each goes round the tree about once. Turn this off to save.: Groen en blauw wisselen elkaar dan af. Klopt het aantal, dan gaat elke kleur ongeveer één keer rond. Zet dit uit om op te slaan.
Which corner?: Welke hoek?
One pixel is red. In which corner of its panel is it?: Eén pixel is rood. In welke hoek van het paneel zit die?
What you see: Wat je ziet
Seen from the front.: Van voren gezien.
Which way?: Welke kant op?
Green pixels follow the red one. Which way do they run?: Na de rode pixel volgen groene. Welke kant gaan ze op?
Does it zigzag?: Zigzagt het?
One pixel is red and one is green. Are they neighbours?: Eén pixel is rood en één groen. Zitten ze naast elkaar?
Which panel is first?: Welk paneel is het eerste?
One panel is red. In which corner of the matrix is it?: Eén paneel is rood. In welke hoek van de matrix zit het?
Which way do the panels go?: Welke kant gaan de panelen op?
Green panels follow the red one. Which way do they run?: Na het rode paneel volgen groene. Welke kant gaan ze op?
Do the panels zigzag?: Zigzaggen de panelen?
One panel is red and one is green. Do they share a side?: Eén paneel is rood en één groen. Grenzen ze met een zijde aan elkaar?
Are some panels upside down?: Zitten er panelen ondersteboven?
One pixel is red, and one of another panel is green. Is each in the same corner of its panel?: Eén pixel is rood, en één op een ander paneel groen. Zitten ze in dezelfde hoek van hun paneel?
Segment (a light): Segment (een lamp)
Add segment: Segment toevoegen
Change segment: Segment wijzigen
The bridge isn't connected, so it can't be asked what it can drive. Connect it and try again.: De bridge is niet verbonden, dus het is niet na te gaan wat hij kan aansturen. Verbind hem en probeer het opnieuw.
This bridge isn't loaded. Enable or reload it, and try again.: Deze bridge is niet geladen. Schakel hem in of herlaad hem, en probeer het opnieuw.
This has been deleted in the meantime.: Dit is intussen verwijderd.
Every output of this bridge has a chain already.: Elke uitgang van deze bridge heeft al een keten.
There are no segments to group yet. Add some first.: Er zijn nog geen segmenten om te groeperen. Voeg er eerst een paar toe.
The change is saved.: De wijziging is opgeslagen.
The change is saved, but this segment has lost its chain, so it can't show white.: De wijziging is opgeslagen, maar dit segment is zijn keten kwijt en kan geen wit tonen.
Change the chain: Keten wijzigen
A segment over the whole chain follows its length. You are asked before any other loses pixels.: Een segment over de hele keten volgt de lengte. Voordat een ander segment pixels verliest, wordt om bevestiging gevraagd.
The chain's own name. To rename its light, change the segment.: De naam van de keten zelf. Wijzig het segment om de lamp te hernoemen.
Chain (wiring, not a light): Keten (bedrading, geen lamp)
Add chain: Keten toevoegen
Change chain: Keten wijzigen
Add a group: Groep toevoegen
A group is one light over several segments, of any bridges. Its effects run across them as one strip.: Een groep is één lamp van meerdere segmenten, ook van verschillende bridges. Effecten lopen eroverheen als over één strip.
Adjust lit members only: Alleen brandende leden aanpassen
In the order in which effects and sweeps run across them.: In de volgorde waarin effecten en lichtlopen eroverheen gaan.
Dimming the group then keeps its members' ratio, and leaves off those that are off.: Bij het dimmen van de groep blijft de verhouding tussen de leden gelijk, en wat uit is blijft uit.
The members lie: De leden liggen
? Choose rows for the steps of a stair, or columns for the strings of a curtain. Effects then treat the group as a matrix. A map gives each of its pixels a place.
: Kies rijen voor traptreden, of kolommen voor de strengen van een gordijn. Effecten zien de groep dan als matrix. Een pixelkaart geeft elke pixel een positie.
Where the first member begins, seen from the front. If a stair's lowest step comes first, that is at the bottom.: Waar het eerste lid begint, van voren gezien. Komt de onderste traptrede eerst, dan is dat onderaan.
Every second member runs the other way. Leave it off if the chain was split with Zigzag, which has already turned them.: 'Elk tweede lid loopt de andere kant op. Laat dit uit als de keten met Zigzag is gesplitst: dan zijn ze al omgedraaid.'
Change the group: Groep wijzigen
Group: Groep
Add group: Groep toevoegen
Change group: Groep wijzigen
Add a supply: Voeding toevoegen
? The chains on a supply are dimmed whenever they would draw more than its limit, and it gets sensors for current, power and energy.
: De ketens op een voeding worden gedimd zodra ze meer dan de limiet zouden verbruiken. De voeding krijgt sensoren voor stroom, vermogen en energie.
Limit: Limiet
Chains: Ketens
The name of the supply and its sensors.: De naam van de voeding en de sensoren.
The most that the chains may draw together. Stay below the rating of the supply, the fuse and the wires.: Wat de ketens samen maximaal mogen verbruiken. Blijf onder wat de voeding, de zekering en de draden aankunnen.
The chains that it feeds. A chain has one supply, so one that is on another leaves that supply's limit and relay.: De ketens die erop zitten. Een keten heeft één voeding. Zat hij op een andere, dan gelden de limiet en het relais daarvan niet meer.
Relay: Relais
Switches the supply off while all its lights are off.: Zet de voeding uit zolang alle lampen erop uit zijn.
Switch: Schakelaar
Wait after switching on: Wachttijd na inschakelen
Wait before switching off: Wachttijd voor uitschakelen
It also powers the bridge: Voedt ook de bridge
The smart plug or relay in front of the supply.: De slimme stekker of het relais vóór de voeding.
How long the supply needs before the lights can start.: Hoelang de voeding nodig heeft voordat de lampen aan kunnen.
How long it stays on after the last light has gone off.: Hoelang de voeding aan blijft nadat de laatste lamp is uitgegaan.
? The lights are then off while the switch is, and wait for the bridge to start. If the bridge has buttons, the switch stays on.
: De lampen zijn dan uit zolang de schakelaar uit is, en wachten tot de bridge is gestart. Heeft de bridge knoppen, dan blijft de schakelaar aan.
Change the supply: Voeding wijzigen
Add supply: Voeding toevoegen
Change supply: Voeding wijzigen
Add an input: Ingang toevoegen
An input lets another program drive a light, or gives effects a sound to follow.: Via een ingang stuurt een ander programma een lamp aan, of krijgen effecten geluid om te volgen.
Pixels by DDP: Pixels via DDP
Pixels by E1.31 (sACN): Pixels via E1.31 (sACN)
Sound from Music Assistant: Geluid van Music Assistant
Sound by WLED's audio sync: Geluid via WLED Audio Sync
A made-up track, to try sound effects: Demonummer om geluidseffecten te proberen
From Hyperion behind a TV, or from LedFx, xLights or OpenRGB: Van Hyperion achter een tv, of van LedFx, xLights of OpenRGB
From a program that has no DDP: Van een programma zonder DDP
By Sendspin, with no microphone: Via Sendspin, zonder microfoon
? 'While frames arrive they cover the light, even if it is off. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 'Zolang er frames binnenkomen, nemen ze de lamp over, ook als die uit is. Dit protocol heeft geen wachtwoord: elk apparaat dat Home Assistant kan bereiken, kan ernaar sturen, tenzij je de afzender opgeeft.'
Light: Lamp
UDP port: UDP-poort
Sender: Afzender
Timeout: Time-out
Start channel: Startkanaal
Channels of a pixel: Kanalen per pixel
The name of the input's switch and sensor.: De naam van de schakelaar en sensor van de ingang.
The segment or group that shows the pixels.: Het segment of de groep die de pixels toont.
The one that the other program sends to. Several inputs can share one.: De poort waar het andere programma naar stuurt. Meerdere ingangen kunnen er een delen.
The one IP address that may send. Left empty, any may.: Het enige IP-adres dat mag sturen. Leeg betekent elk adres.
? The light's own look returns this long after the last frame. With smoothing off, Hyperion and HyperHDR send a still colour only once, so keep their smoothing on, and HyperHDR's Continuous output.
: Zo lang na het laatste frame komt de eigen look van de lamp terug. Zonder smoothing sturen Hyperion en HyperHDR een vaste kleur maar één keer. Laat smoothing dus aan, en bij HyperHDR ook ‘Continuous output’.
Usually 1. It is where the light begins in the stream, counted in bytes. A pixel has three, or four in RGBW.: Meestal 1. Hier begint de lamp in de datastroom, geteld in bytes. Een pixel heeft er drie, of vier bij RGBW.
For a sender whose packets don't say, such as xLights. Choose RGBW if its model has a white channel.: Voor een afzender die dit niet in de pakketten zet, zoals xLights. Kies RGBW als het model een witkanaal heeft.
Universe: Universe
Channels in a universe: Kanalen per universe
The first one. A long light goes on in the next.: Het eerste. Een lange lamp gaat verder in het volgende.
Where the light begins in that universe, from 1.: Waar de lamp in dat universe begint, vanaf 1.
As in the sender. Left empty, it is 510, or 512 once the sender uses the last two or if pixels are RGBW.: Zoals bij de afzender. Leeg betekent 510, of 512 zodra de afzender de laatste twee gebruikt of de pixels RGBW zijn.
What the sender sends, whichever LEDs the strip has.: Wat de afzender stuurt, ongeacht de leds van de strip.
? 'Sound effects follow a WLED board with a microphone, or a PC tool that sends the same packets. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 'Geluidseffecten volgen een WLED-bord met microfoon, of een pc-programma dat dezelfde pakketten stuurt. Dit protocol heeft geen wachtwoord: elk apparaat dat Home Assistant kan bereiken, kan ernaar sturen, tenzij je de afzender opgeeft.'
The name of the input's switch and sensor, and of the source in an effect.: De naam van de schakelaar en sensor van de ingang, en van de geluidsbron in een effect.
The one that the sender is set to.: De poort waarop de afzender is ingesteld.
This long after the last packet, another sender may take over.: Zo lang na het laatste pakket mag een andere afzender het overnemen.
A made-up track: Demonummer
Sound effects follow a made-up beat while this input is on and no other hears anything.: Geluidseffecten volgen een verzonnen beat zolang deze ingang aanstaat en geen andere iets hoort.
? Sound effects follow what Music Assistant plays, with no microphone. The first such input installs the aiosendspin library.
: Geluidseffecten volgen wat Music Assistant afspeelt, zonder microfoon. De eerste ingang van dit soort installeert de bibliotheek aiosendspin.
Server: Server
Delay: Vertraging
The name of the player in Music Assistant, and of the source in an effect.: De naam van de speler in Music Assistant, en van de geluidsbron in een effect.
Music Assistant's address, such as 192.168.1.20.: Het adres van Music Assistant, zoals 192.168.1.20.
Raise it if the light comes before the sound. From -500 to 5000.: Verhoog dit als het licht voorloopt op het geluid. Van -500 tot 5000.
Pair with Music Assistant: Koppelen met Music Assistant
Paired: Gekoppeld
? In Music Assistant, group **{input}** with the speaker that the lights are to follow. Such players are hidden at first, so if it isn't listed, unhide it in its settings there.
: Groepeer **{input}** in Music Assistant met de speaker die de lampen moeten volgen. Zulke spelers zijn eerst verborgen. Staat hij er niet bij, maak hem dan daar zichtbaar in zijn instellingen.
Input: Ingang
Add input: Ingang toevoegen
Change input: Ingang wijzigen
? Now set the other program to send **{pixels} pixels** to Home Assistant's address, on **UDP port {port}**. The input's Receiving sensor shows when they arrive.
: Laat het andere programma nu **{pixels} pixels** sturen naar het adres van Home Assistant, op **UDP-poort {port}**. De sensor Ontvangst van de ingang toont wanneer ze aankomen.
Connecting. The first time can take a minute.: Bezig met verbinden. De eerste keer kan dit een minuut duren.
Find **{input}** among the players in Music Assistant's settings, and approve or pair it.: Zoek **{input}** bij de spelers in de instellingen van Music Assistant, en keur hem goed of koppel hem.
Type **{code}** into Music Assistant.: Typ **{code}** in Music Assistant.
The bridge is not loaded. Enable it, and try again.: De bridge is niet geladen. Schakel hem in en probeer het opnieuw.
This input has been deleted.: Deze ingang is verwijderd.
The bridge has no light yet. Add a segment first.: De bridge heeft nog geen lamp. Voeg eerst een segment toe.
The input is saved.: De ingang is opgeslagen.
Add a button: Knop toevoegen
? A push button, a toggle switch or a motion sensor that is wired to the bridge. It works its light even while Home Assistant is down.
: Een drukknop, wipschakelaar of bewegingssensor die op de bridge is aangesloten. Die bedient zijn lamp ook als Home Assistant uitvalt.
Find its pin by pressing it: Pin vinden door te drukken
Choose its pin from a list: Pin uit een lijst kiezen
Press the button: Druk op de knop
Kind: Soort
The name of its entity.: De naam van de entiteit.
Where it is wired to the bridge.: Waar hij op de bridge is aangesloten.
A push button switches the light, and dims it while held. A toggle switch changes it at each flip.: Een drukknop schakelt de lamp en dimt zolang je hem vasthoudt. Een wipschakelaar schakelt de lamp telkens als je hem omzet.
Leave it empty to use the button only in automations.: Laat leeg om de knop alleen in automatiseringen te gebruiken.
Motion sensor: Bewegingssensor
Stay on for: Nalooptijd
Counted from the last motion.: Gerekend vanaf de laatste beweging.
Change the button: Knop wijzigen
Buttons need a bridge with Pixel Chain's own firmware.: Voor knoppen is een bridge met de firmware van Pixel Chain nodig.
This bridge's firmware is too old for buttons. Update it first.: De firmware van deze bridge is te oud voor knoppen. Werk die eerst bij.
The bridge has no free pin for a button. On ESPHome, add a binary sensor under buttons in its YAML.: De bridge heeft geen vrije pin voor een knop. Voeg bij ESPHome in de YAML onder buttons een binaire sensor toe.
Button: Knop
Add button: Knop toevoegen
Change button: Knop wijzigen
Press the button, flip the switch or walk past the sensor now.: Druk nu op de knop, zet de schakelaar om of loop langs de sensor.
“Add chain” brings its lights back. They are unavailable until then. If you no longer want them, delete its segments.: ‘Keten toevoegen’ haalt de lampen terug. Tot dan zijn ze niet beschikbaar. Wil je ze niet meer, verwijder dan de segmenten.
'{backup_link}Download a backup{link_end} of all bridges and presets. To restore it, choose **Add bridge**.': '{backup_link}Download een back-up{link_end} van alle bridges en presets. Kies **Bridge toevoegen** om die te herstellen.'
Bridge options: Opties van de bridge
Default fade: Standaardovergang
Go dark after a silence of: Uitgaan na een stilte van
Let the board go while its lights are off: Bord vrijgeven zolang de lampen uit zijn
Hide Pixel Chain from the sidebar: Pixel Chain verbergen in de zijbalk
For commands that name no transition. Left empty, lights change at once.: Voor opdrachten zonder eigen overgang. Leeg betekent dat lampen direct wisselen.
? The bridge turns its lights off when it has heard nothing from Home Assistant for this long, so allow for a restart. Left empty, it holds the picture.
: De bridge zet de lampen uit als hij zo lang niets van Home Assistant hoort, dus houd rekening met een herstart. Leeg betekent dat het beeld blijft staan.
? Pixel Chain then sends nothing, so the board's own effects or another program can use the strip. No current limit of Pixel Chain covers what they show.
: Pixel Chain stuurt dan niets, zodat de effecten van het bord of een ander programma de strip kunnen gebruiken. Daarvoor geldt geen stroomlimiet van Pixel Chain.
For every user and every bridge. Cards go on working.: Voor alle gebruikers en alle bridges. Kaarten blijven werken.
Get backup: Back-up ophalen
Gives all bridges, with their options and layouts, and all that you have saved, such as presets.: Geeft alle bridges met hun opties en indeling, en alles wat je hebt opgeslagen, zoals presets.
Include keys: Inclusief sleutels
Keeps the encryption keys and passwords in the bridges' addresses. Anyone who has the backup can then read them.: Laat de encryptiesleutels en wachtwoorden in de adressen van de bridges staan. Iedereen met de back-up kan ze dan lezen.
Restore backup: Back-up herstellen
? Adds the bridges of a backup, or replaces their layouts and options, all or nothing. Other bridges stay, and nothing is switched on.
: Voegt de bridges uit een back-up toe of vervangt hun indeling en opties, alles of niets. Andere bridges blijven, en er gaat niets aan.
The answer of Get backup or the contents of a backup file, as an object or as YAML or JSON text.: Het antwoord van Back-up ophalen of de inhoud van een back-upbestand, als object of als YAML- of JSON-tekst.
Show map pattern: Scanpatroon tonen
Plays a blinking pattern on a light, from a video of which its map can be made. Turning the light off ends it.: Speelt een knipperpatroon af op een lamp. Van een video daarvan is de pixelkaart te maken. Het patroon stopt als je de lamp uitzet.
From 1 to 255. Dim is best, and 64 is usual.: Van 1 tot 255. Zwak is het best, en 64 is gebruikelijk.
One LED in: Eén led op de
Lights only one of so many LEDs, if they are too close together for the camera.: Laat maar één op de zoveel leds branden, als ze voor de camera te dicht op elkaar zitten.
Duration: Duur
How long it plays. Two minutes if left out.: Hoelang het speelt. Standaard twee minuten.
The light that the videos show.: De lamp die op de video’s staat.
Videos: Video’s
? Videos of the light's map pattern, by their paths within the media folder. One gives a flat map, and three or more from around it give one in 3D.
: Video’s van het scanpatroon van de lamp, als paden in de mediamap. Eén geeft een platte pixelkaart, drie of meer van rondom een pixelkaart in 3D.
The map's name. A map of that name is replaced.: De naam van de pixelkaart. Een bestaande met die naam wordt vervangen.
Text: Tekst
The content of a map's file from WLED, xLights, Pixelblaze or MariMapper, or a line of x, y and z for each LED.: De inhoud van een kaartbestand uit WLED, xLights, Pixelblaze of MariMapper, of per led een regel met x, y en z.
File: Bestand
In place of the text, the file's path within the media folder.: In plaats van de tekst het pad van het bestand in de mediamap.
Save map: Pixelkaart opslaan
Reads where each LED of a tree or a figure is, so that a segment can take that shape.: Leest waar elke led van een boom of figuur zit, zodat een segment die vorm kan krijgen.
Start dimming: Dimmen starten
Dims from what shows towards the highest or the lowest brightness, until the fade is stopped. It never turns a light off.: Dimt vanaf de huidige stand naar de hoogste of laagste helderheid, tot de overgang wordt gestopt. Zet een lamp nooit uit.
Direction: Richting
Which way to dim. A light that is off can only get brighter.: Welke kant op er wordt gedimd. Een lamp die uit is, kan alleen feller worden.
How long the whole range takes, from the lowest brightness to the highest.: Hoelang het hele bereik duurt, van de laagste tot de hoogste helderheid.
Stop fade: Overgang stoppen
Holds a fading light as it shows now, and makes that its state.: Houdt een lamp midden in een overgang vast en maakt van die stand de nieuwe status.
Set favourites: Favorieten instellen
Chooses the effects that these lights offer. Any other effect still works.: Bepaalt welke effecten deze lampen aanbieden. Alle andere blijven werken.
Effects: Effecten
Effects, presets, playlists and paintings, in order. With none, a light offers all that suit it.: Effecten, presets, afspeellijsten en tekeningen, op volgorde. Zonder keuze biedt een lamp alles aan wat bij hem past.
Save formula: Formule opslaan
Makes an effect of a few lines of arithmetic. It appears among the effects of every Pixel Chain light.: Maakt een effect van een paar regels rekenwerk. Het verschijnt bij de effecten van elke Pixel Chain-lamp.
The effect's name. A formula of that name is replaced.: De naam van het effect. Een formule met die naam wordt vervangen.
Formula: Formule
Lines of name = expression. The last line is the colour of the pixel at x, y and z at the time t.: Regels met naam = expressie. De laatste is de kleur van de pixel op x, y en z op tijdstip t.
Rename formula: Formule hernoemen
Gives a formula a new name. Scenes and automations that hold the former name go on working.: Geeft een formule een nieuwe naam. Scènes en automatiseringen met de oude naam blijven werken.
The formula to rename.: De formule die je wilt hernoemen.
New name: Nieuwe naam
A name that no effect and no preset has.: Een naam die geen effect of preset heeft.
Delete formula: Formule verwijderen
Deletes a formula. Lights that run it show their plain colour.: Verwijdert een formule. Lampen die hem gebruiken, tonen hun gewone kleur.
The formula to delete.: De formule die je wilt verwijderen.
Show holiday look: Feestdaglook tonen
? Gives lights the look that is due now, or switches them off. A light that was set by hand since the last dusk is left alone.
: Geeft lampen de look die nu aan de beurt is, of zet ze uit. Een lamp die sinds de laatste schemering met de hand is ingesteld, blijft zo.
Usual look: Gewone look
An effect, a preset or a colour, for nights that are no holiday.: Een effect, preset of kleur, voor avonden zonder feestdag.
Holidays: Feestdagen
Each has a look, and dates or the words in an event's title.: Elke feestdag heeft een look, en datums of woorden uit de titel van een gebeurtenis.
Calendars: Agenda’s
An event shows the look that it names.: Een gebeurtenis toont de look die erin genoemd wordt.
For looks that have none of their own.: Voor looks zonder eigen helderheid.
Dusk: Schemering
Minutes after sunset.: Minuten na zonsondergang.
Quiet hours from: Nachtrust vanaf
When the lights go off for the night.: Wanneer de lampen voor de nacht uitgaan.
Quiet hours until: Nachtrust tot
When they may come on again.: Wanneer ze weer aan mogen.
Show now: Nu tonen
Shows tonight's look at any hour, also on lights that were set by hand.: Toont de look van vanavond op elk tijdstip, ook op lampen die met de hand zijn ingesteld.
Rename preset: Preset hernoemen
Gives a preset a new name. Scenes and automations that hold the former name go on working.: Geeft een preset een nieuwe naam. Scènes en automatiseringen met de oude naam blijven werken.
The preset to rename.: De preset die je wilt hernoemen.
A name that no effect and no other preset has.: Een naam die geen effect of andere preset heeft.
Get layout: Indeling ophalen
Gives a bridge's chains, segments, groups and supplies, and the presets, as a document for backup and bulk edits.: Geeft de ketens, segmenten, groepen en voedingen van een bridge, plus de presets, als document voor back-ups en grote wijzigingen.
Bridge: Bridge
The bridge. May be left out while there is only one.: De bridge. Niet nodig zolang er maar één is.
Set layout: Indeling instellen
? Replaces a bridge's layout, all or nothing. Items match by id, or else by name, so that their entities stay. Answers with the lights that it has deleted.
: Vervangt de indeling van een bridge, alles of niets. Items worden herkend aan hun ID of anders hun naam, zodat hun entiteiten blijven. Antwoordt met de verwijderde lampen.
Layout: Indeling
The layout document, as an object or as YAML or JSON text.: Het indelingsdocument, als object of als YAML- of JSON-tekst.
Get frame: Frame ophalen
Gives the bytes that a bridge has last acknowledged, for each output, in wire order.: Geeft per uitgang de bytes die een bridge het laatst heeft bevestigd, in verzendvolgorde.
Set effect: Effect instellen
Turns lights on with an effect and its settings. Without an effect, tunes the one that runs.: Zet lampen aan met een effect en zijn instellingen. Zonder effect wordt het lopende aangepast.
Effect: Effect
An effect or a preset. Settings may be typed after its name, as in Comet(speed=2).: Een effect of preset. Instellingen kun je achter de naam typen, zoals Komeet(speed=2).
Speed: Snelheid
How many times its usual speed the effect runs at.: De snelheid van het effect, als veelvoud van de normale snelheid.
Palette: Palet
The colours that the effect draws from.: De kleuren die het effect gebruikt.
Colours: Kleuren
Colours of your own in place of a palette, by name or as hex digits.: Eigen kleuren in plaats van een palet, als naam of hexcode.
Reverse: Achteruit
Runs the effect from the other end.: Laat het effect aan het andere uiteinde beginnen.
How long an effect that runs once takes, such as a sunrise.: Hoelang een eenmalig effect duurt, zoals een zonsopkomst.
How many pixels one block, wave or spot takes. Left out, it suits the light's length.: Hoeveel pixels één blok, golf of lichtpunt inneemt. Standaard passend bij de lengte van de lamp.
Intensity: Intensiteit
How much is lit, from 0 to 1, where 0.5 is usual.: Hoeveel er brandt, van 0 tot 1. Normaal is 0,5.
Background: Achtergrond
The colour of what the effect leaves dark.: De kleur van wat het effect donker laat.
Mirror: Spiegelen
Runs the effect from both ends to the middle.: Laat het effect van beide uiteinden naar het midden lopen.
Angle: Hoek
? The way over a matrix or a map, where 0 is to the right and 90 upwards. On a ring, how far clockwise from its top the effect begins.
: 'De richting over een matrix of pixelkaart: 0 is naar rechts, 90 omhoog. Op een ring: hoe ver met de klok mee vanaf de bovenkant het effect begint.'
Sound source: Geluidsbron
The name of the sound input that a sound effect follows. Left out, it is whichever hears something.: De naam van de geluidsingang die een geluidseffect volgt. Standaard de ingang die iets hoort.
In silence: Bij stilte
How brightly a sound effect's colours stand in silence, from 0 for dark to 1.: Hoe helder de kleuren van een geluidseffect bij stilte zijn, van 0 (donker) tot 1.
Fast flashing: Snel flitsen
Lets a sound effect, an image or a formula flash over three times a second. That can set off seizures.: Laat een geluidseffect, afbeelding of formule vaker dan drie keer per seconde flitsen. Dat kan epileptische aanvallen veroorzaken.
What the effect Text shows on a matrix.: Wat het effect Tekst op een matrix toont.
Entity: Entiteit
The effect Text shows this entity's state after its text, and keeps up with it.: Het effect Tekst toont achter de tekst de actuele status van deze entiteit.
Image: Afbeelding
The saved image that the effect Image shows.: De opgeslagen afbeelding die het effect Afbeelding toont.
Twelve hours: Twaalf uur
The effect Clock counts the hours from 1 to 12.: Het effect Klok telt de uren van 1 tot 12.
Transition: Overgang
How long the fade to the new look takes.: Hoelang de overgang naar de nieuwe look duurt.
Text, clock and image: Tekst, klok en afbeelding
More settings: Meer instellingen
Sweep: Lichtloop
Turns a group's members on or off, one after another. Takes the fields of a light's turn-on action too.: Zet de leden van een groep na elkaar aan of uit. Accepteert ook de velden van de actie om een lamp aan te zetten.
State: Status
Whether to turn the members on or off.: Of de leden aan of uit gaan.
From: Vanaf
The end of the group at which the sweep begins.: Het uiteinde van de groep waar de lichtloop begint.
Step time: Staptijd
The time from one member to the next.: De tijd van het ene lid naar het volgende.
How long each member takes to fade.: Hoelang de overgang van elk lid duurt.
The brightness that the members turn on with.: De helderheid waarmee de leden aangaan.
The colour that the members turn on with.: De kleur waarmee de leden aangaan.
The white that the members turn on with.: De wittint waarmee de leden aangaan.
Overlay: Overlay
Draws over lights, on or off, without changing their state.: Tekent over lampen heen, aan of uit, zonder hun status te wijzigen.
? An overlay replaces the one of its name on the same light. Without a name, one that ends by itself only hides the earlier one meanwhile.
: Een overlay vervangt die met dezelfde naam op dezelfde lamp. Een naamloze die vanzelf eindigt, verbergt de eerdere alleen tijdelijk.
The pixels to cover, counted from 1 within the light. All of them if left out.: De pixels die worden bedekt, binnen de lamp geteld vanaf 1. Standaard allemaal.
One colour for all the pixels, or for the effect. White if left out.: Eén kleur voor alle pixels, of voor het effect. Standaard wit.
A colour for each pixel. On a bar they blend from end to end, and an effect draws from them.: Een kleur per pixel. Op een balk vloeien ze in elkaar over, en een effect put eruit.
A notice to show on a matrix. It needs no effect.: Een melding om op een matrix te tonen. Er is geen effect voor nodig.
From 1 to 255. The light's own brightness doesn't affect an overlay.: Van 1 tot 255. De helderheid van de lamp heeft geen invloed op een overlay.
Opacity: Dekking
From 0 to 1, at which the overlay hides what is below.: Van 0 tot 1. Bij 1 verbergt de overlay alles eronder.
How long it shows. Until it is cleared if left out.: Hoelang hij te zien is. Standaard tot hij wordt gewist.
Priority: Prioriteit
An overlay of higher priority is drawn on top.: Een overlay met hogere prioriteit ligt bovenop.
Flashes: Aantal flitsen
Shows the overlay so many times, once a second, and then ends it. Takes the place of a duration.: Toont de overlay dit aantal keer, één keer per seconde, en stopt dan. Vervangt een duur.
Only while on: Alleen zolang aan
The overlay ends when this entity is no longer on.: De overlay stopt als deze entiteit niet meer aan is.
Persistent: Blijvend
Keeps the overlay when the light is turned off.: Behoudt de overlay als de lamp wordt uitgezet.
Level: Niveau
Makes a bar, filled this far between the minimum and the maximum.: Maakt een balk die tussen minimum en maximum zo ver gevuld is.
Sensor: Sensor
Makes a bar that follows this number, timer or timestamp, and hides while there is none.: Maakt een balk die dit getal, deze timer of dit tijdstip volgt, en verdwijnt zolang er geen waarde is.
Attribute: Attribuut
The sensor's attribute to follow, in place of its state.: Het attribuut van de sensor dat wordt gevolgd in plaats van de status.
Style: Stijl
How the level shows. A bar if left out, or all pixels if there are thresholds.: Hoe het niveau wordt getoond. Standaard als balk, of op alle pixels als er drempels zijn.
Dot size: Stipgrootte
The dot's width in pixels. 5 if left out.: De breedte van de stip in pixels. Standaard 5.
Thresholds: Drempels
The levels at which the next of the colours takes over, from low to high.: De niveaus waarop de volgende kleur het overneemt, van laag naar hoog.
The time in which the level glides to each new value of the sensor.: De tijd waarin het niveau naar elke nieuwe sensorwaarde glijdt.
Stretch: Uitrekken
Gives each of the colours an equal part of the pixels.: Geeft elke kleur een gelijk deel van de pixels.
Minimum: Minimum
The level at which the bar is empty. 0 if left out.: Het niveau waarop de balk leeg is. Standaard 0.
Maximum: Maximum
The level at which the bar is full. 100 if left out.: Het niveau waarop de balk vol is. Standaard 100.
Show a level: Niveau tonen
Clear overlay: Overlay wissen
Removes overlays from lights.: Haalt overlays van lampen af.
The overlay to remove. All of them if left out.: De overlay die je wilt wissen. Standaard allemaal.
Save preset: Preset opslaan
? Gives a name to an effect with settings, or to a colour, perhaps with a brightness. It then appears among the effects of every light.
: Geeft een naam aan een effect met instellingen of aan een kleur, eventueel met helderheid. De preset verschijnt dan bij de effecten van elke lamp.
The preset's name. One that exists is replaced, also on the lights that show it.: De naam van de preset. Een bestaande wordt vervangen, ook op de lampen die hem tonen.
The effect, perhaps with settings in brackets. Choose off for a preset that is just a colour.: Het effect, eventueel met instellingen tussen haakjes. Kies off voor een preset die alleen een kleur is.
The brightness that the preset sets. Without one, the light keeps its own.: De helderheid die de preset instelt. Anders houdt de lamp zijn eigen helderheid.
Brightness value: Helderheidswaarde
In place of Brightness, from 1 to 255.: In plaats van Helderheid, van 1 tot 255.
The colour that the preset sets. Without one, the light keeps its own.: De kleur die de preset instelt. Anders houdt de lamp zijn eigen kleur.
A white, in place of a colour.: Een wittint in plaats van een kleur.
Delete preset: Preset verwijderen
Removes a preset. Lights that show it go on, under the effect's full name. Answers with the scenes that use it.: Verwijdert een preset. Lampen die hem tonen, gaan door onder de volledige naam van het effect. Antwoordt met de scènes die hem gebruiken.
The preset to remove.: De preset die je wilt verwijderen.
Save painting: Tekening opslaan
Keeps a colour for each pixel as an effect. To draw one, use Paint on a light's page.: Bewaart een kleur per pixel als effect. Met de hand doe je dat via Tekenen op de pagina van een lamp.
A painting with that name is replaced.: Een tekening met die naam wordt vervangen.
One for each pixel. A star repeats one, as in black*19.: Eén per pixel. Een sterretje herhaalt een kleur, zoals zwart*19.
Columns: Kolommen
For a matrix. The colours then fill its rows from the top left.: Voor een matrix. De kleuren vullen dan de rijen vanaf linksboven.
Rename painting: Tekening hernoemen
Gives a painting a new name. Scenes and automations that hold the former name go on working.: Geeft een tekening een nieuwe naam. Scènes en automatiseringen met de oude naam blijven werken.
The painting to rename.: De tekening die je wilt hernoemen.
A name that no other effect has.: Een naam die geen ander effect heeft.
Delete painting: Tekening verwijderen
Deletes a painting. Lights that show it go back to their plain colour.: Verwijdert een tekening. Lampen die hem tonen, gaan terug naar hun gewone kleur.
The painting to delete.: De tekening die je wilt verwijderen.
Save palette: Palet opslaan
Makes a palette of your own colours. Every effect that takes a palette can use it.: Maakt een palet van je eigen kleuren. Elk effect met een palet kan het gebruiken.
The palette's name. A palette of your own with that name is replaced.: De naam van het palet. Een eigen palet met die naam wordt vervangen.
1 to 32 colours in order, as names or hex codes.: 1 tot 32 kleuren op volgorde, als naam of hexcode.
Positions: Posities
? Where each colour lies, from 0 to 1 or in per cent. Two equal positions make a hard edge. Without positions, the colours are evenly spaced.
: Waar elke kleur ligt, van 0 tot 1 of in procenten. Twee gelijke posities geven een harde rand. Zonder posities worden de kleuren gelijk verdeeld.
Rename palette: Palet hernoemen
Gives a palette of your own a new name. Scenes and automations that hold the former name go on working.: Geeft een eigen palet een nieuwe naam. Scènes en automatiseringen met de oude naam blijven werken.
The palette to rename.: Het palet dat je wilt hernoemen.
A name that no other palette has.: Een naam die geen ander palet heeft.
Delete palette: Palet verwijderen
Deletes a palette of your own. Lights whose effect uses it show their plain colour.: Verwijdert een eigen palet. Lampen waarvan het effect het gebruikt, tonen hun gewone kleur.
The palette to delete.: Het palet dat je wilt verwijderen.
Save playlist: Afspeellijst opslaan
Strings effects, presets and colours together. The playlist appears among the effects of every Pixel Chain light.: Rijgt effecten, presets en kleuren aaneen. De afspeellijst verschijnt bij de effecten van elke Pixel Chain-lamp.
The playlist's name. A playlist of that name is replaced.: De naam van de afspeellijst. Een bestaande met die naam wordt vervangen.
Steps: Stappen
Each is an effect, a preset, a colour or another playlist, and may have a duration, a fade and a brightness of its own.: Elke stap is een effect, preset, kleur of andere afspeellijst, en kan een eigen duur, overgang en helderheid hebben.
How long each step shows, if it has no length of its own. Without this, 30 seconds.: Hoelang elke stap zonder eigen duur te zien is. Standaard 30 seconden.
Fade: Overgang
How long each step takes to fade in over the one before.: Hoelang de overgang van de ene stap naar de volgende duurt.
Shuffle: Willekeurig
Plays each round in another order.: Speelt elke ronde in een andere volgorde.
Repeat: Herhalen
Begins again after the last step.: Begint opnieuw na de laatste stap.
End: Einde
What follows the last step of a playlist that doesn't repeat.: Wat er volgt op de laatste stap van een afspeellijst die niet herhaalt.
The light is set to this when the playlist is chosen, unless that call gives a brightness.: Hierop wordt de lamp gezet als je de afspeellijst kiest, tenzij die aanroep een helderheid opgeeft.
Rename playlist: Afspeellijst hernoemen
Gives a playlist a new name. Scenes and automations that hold the former name go on working.: Geeft een afspeellijst een nieuwe naam. Scènes en automatiseringen met de oude naam blijven werken.
The playlist to rename.: De afspeellijst die je wilt hernoemen.
Delete playlist: Afspeellijst verwijderen
Deletes a playlist. Lights that run it show their plain colour.: Verwijdert een afspeellijst. Lampen die hem afspelen, tonen hun gewone kleur.
The playlist to delete.: De afspeellijst die je wilt verwijderen.
Next effect: Volgend effect
Goes on to the next step of the playlist that runs, or else to the next effect.: Gaat naar de volgende stap van de lopende afspeellijst, of anders naar het volgende effect.
Previous: Vorige
Goes back instead.: Gaat terug in plaats van vooruit.
Random: Willekeurig
Goes to any other effect.: Gaat naar een willekeurige andere stap of een willekeurig ander effect.
How long the change takes. In a playlist, it is the step's own fade unless this is given.: Hoelang de wissel duurt. In een afspeellijst geldt standaard de overgang van de stap.
Save scene: Scène opslaan
Keeps the present look of each segment of these lights, on or off, as a scene.: Bewaart de huidige look van elk segment van deze lampen, aan of uit, als scène.
The scene's name. A Pixel Chain scene with that name is replaced.: De naam van de scène. Een Pixel Chain-scène met die naam wordt vervangen.
Rename scene: Scène hernoemen
Gives a Pixel Chain scene a new name. Its entity ID stays, so automations go on working.: Geeft een Pixel Chain-scène een nieuwe naam. De entiteits-ID blijft, dus automatiseringen blijven werken.
Scene: Scène
The scene to rename, by its name or its entity ID.: De naam of entiteits-ID van de scène die je wilt hernoemen.
A name that no other Pixel Chain scene has.: Een naam die geen andere Pixel Chain-scène heeft.
Delete scene: Scène verwijderen
Deletes a Pixel Chain scene and its entity. The lights stay as they are.: Verwijdert een Pixel Chain-scène en de entiteit ervan. De lampen blijven zoals ze zijn.
The scene to delete, by its name or its entity ID.: De naam of entiteits-ID van de scène die je wilt verwijderen.
Rename map: Pixelkaart hernoemen
Gives a map a new name. Segments keep their shape.: Geeft een pixelkaart een nieuwe naam. Segmenten houden hun vorm.
The map to rename.: De pixelkaart die je wilt hernoemen.
A name that no other map has.: Een naam die geen andere pixelkaart heeft.
Delete map: Pixelkaart verwijderen
Deletes a map that no segment has as its shape.: Verwijdert een pixelkaart die geen enkel segment als vorm heeft.
The map to delete.: De pixelkaart die je wilt verwijderen.
Save image: Afbeelding opslaan
Adds a PNG or an animated GIF to the library, for the effect Image.: Voegt een PNG of bewegende GIF toe aan de bibliotheek, voor het effect Afbeelding.
An image of that name is replaced.: Een afbeelding met die naam wordt vervangen.
Media: Media
A file of Home Assistant's media folders, of 10 MB at most.: Een bestand uit de mediamappen van Home Assistant, van maximaal 10 MB.
Data: Gegevens
In place of media, the file itself as Base64.: In plaats van Media het bestand zelf, als Base64.
Rename image: Afbeelding hernoemen
Gives an image a new name. Scenes and automations that hold the former name go on working.: Geeft een afbeelding een nieuwe naam. Scènes en automatiseringen met de oude naam blijven werken.
The image to rename.: De afbeelding die je wilt hernoemen.
A name that no other image has.: Een naam die geen andere afbeelding heeft.
Delete image: Afbeelding verwijderen
Deletes an image. Lights that show it show their plain colour. Answers with the scenes that use it.: Verwijdert een afbeelding. Lampen die hem tonen, gaan terug naar hun gewone kleur. Antwoordt met de scènes die hem gebruiken.
The image to delete.: De afbeelding die je wilt verwijderen.
Remove pixels: Pixels verwijderen
For after you have cut pixels out of a strip. Segments, centres and maps stay on their LEDs.: Voor als je pixels uit een strip hebt geknipt. Segmenten, middelpunten en pixelkaarten blijven op hun leds.
Needed only if you have several.: Alleen nodig als je er meerdere hebt.
The output that the strip is on. Needed only if the bridge has several chains.: De uitgang waarop de strip zit. Alleen nodig als de bridge meerdere ketens heeft.
Pixel: Pixel
The number that the first of them had on the strip.: Het nummer dat de eerste ervan op de strip had.
Count: Aantal
How many pixels.: Hoeveel pixels.
Insert pixels: Pixels invoegen
For after you have spliced pixels into a strip. The light that gets them is switched off.: Voor als je pixels in een strip hebt gezet. De lamp die ze krijgt, gaat uit.
The number that the first new pixel has on the strip.: Het nummer van de eerste nieuwe pixel op de strip.
Import from WLED: Importeren uit WLED
? Brings a WLED board's outputs, segments, palettes, presets and playlists. It answers with a preview, and changes nothing unless Apply is on.
: Neemt de uitgangen, segmenten, paletten, presets en afspeellijsten van een WLED-bord over. Antwoordt met een voorbeeld en wijzigt alleen iets als Toepassen aanstaat.
? The board's address. It is asked for its files unless you give some. With no bridge chosen, the board itself becomes one, over DDP.
: Het adres van het bord. Geef je geen bestanden op, dan worden ze daar opgehaald. Zonder gekozen bridge wordt het bord er zelf een, via DDP.
The bridge that takes the set-up. With only one bridge and no address, it can be left out.: De bridge die de configuratie overneemt. Niet nodig als je maar één bridge hebt en geen adres opgeeft.
Configuration: Configuratie
The contents of cfg.json, as an object or as text.: De inhoud van cfg.json, als object of tekst.
Presets: Presets
The contents of presets.json, or one preset.: De inhoud van presets.json, of één preset.
Ledmap: Ledmap
The contents of ledmap.json, or of 2d-gaps.json.: De inhoud van ledmap.json of 2d-gaps.json.
Palettes: Paletten
The contents of palette0.json, or a list of the palettes' files in order.: De inhoud van palette0.json, of een lijst van de paletbestanden op volgorde.
WLED's strips go on this output and those after it, in place of the chains there. Without it they go on free outputs.: De strips van WLED komen op deze en de volgende uitgangen, in plaats van de ketens daar. Standaard op vrije uitgangen.
Keep mine: De mijne behouden
Gives WLED's presets, playlists, palettes and scenes other names, in place of replacing yours.: Geeft de presets, afspeellijsten, paletten en scènes van WLED een andere naam, in plaats van de jouwe te vervangen.
Apply: Toepassen
Imports. Nothing is switched on.: Voert de import uit. Er gaat niets aan.
What you have already: Wat je al hebt
Brighter: Feller
Darker: Zwakker
The other way than last time: Andersom dan de vorige keer
ESP32-S3 (up to 4 strips): ESP32-S3 (max. 4 strips)
ESP32 (up to 8 strips): ESP32 (max. 8 strips)
ESP32-C3 (up to 2 strips): ESP32-C3 (max. 2 strips)
As before: Zoals voorheen
'Off': Uit
'On': Aan
'I don''t know: help me find out': 'Weet ik niet: help me het uit te zoeken'
Other or unmarked, 800 kbit/s: Anders of zonder opdruk, 800 kbit/s
Other or unmarked, 400 kbit/s: Anders of zonder opdruk, 400 kbit/s
Custom timing: Eigen timing
TM1804 (SET open): TM1804 (SET open)
TM1804 (SET to VDD): TM1804 (SET aan VDD)
The chip's usual order: Gebruikelijke volgorde van de chip
Single colour: Eén kleur
Single colour, outputs tied together: Eén kleur, uitgangen doorverbonden
Tunable white, WCX (warm, cold, unused): Instelbaar wit, WCX (warm, koel, ongebruikt)
Tunable white, CWX (cold, warm, unused): Instelbaar wit, CWX (koel, warm, ongebruikt)
Red: Rood
Green: Groen
Blue: Blauw
Dim white, or warm white: Zwak wit, of warmwit
Dim cold white, bluish: Zwak koelwit, blauwig
Not there; nothing is lit: Niet te zien; er brandt niets
Lost in bright white, or in changing colours: Onzichtbaar door fel wit of wisselende kleuren
Right; save it: Goed zo; opslaan
Too red: Te rood
Too yellow: Te geel
Too green: Te groen
Too turquoise: Te turquoise
Too blue: Te blauw
Too pink: Te roze
Bar: Balk
Soft dot: Zachte stip
All pixels: Alle pixels
Start: Begin
Keep the last step: Laatste stap aanhouden
Switch off: Uitzetten
Go back to the earlier look: Terug naar de vorige look
Top left: Linksboven
Top right: Rechtsboven
Bottom left: Linksonder
Bottom right: Rechtsonder
End to end: Achter elkaar
As rows: Als rijen
As columns: Als kolommen
Line: Lijn
Matrix: Matrix
Ring: Ring
Wound tree: Omwikkelde boom
At the bottom: Onderaan
At the top: Bovenaan
Sideways, along a row: Opzij, langs een rij
Up or down, along a column: Omhoog of omlaag, langs een kolom
Yes, they are next to each other: Ja, ze zitten naast elkaar
No, they are apart: Nee, ze zitten uit elkaar
Yes, in the same corner: Ja, in dezelfde hoek
No, in opposite corners: Nee, in tegenoverliggende hoeken
Push button: Drukknop
Toggle switch: Wipschakelaar
Free outputs: Vrije uitgangen
The WLED board, as it is: Het WLED-bord, zoals het is
A new bridge: Een nieuwe bridge
Limiting: Begrenzing
'Yes': Ja
'No': Nee
Receiving: Ontvangst
Frames sent: Verzonden frames
Frames shown: Getoonde frames
Reconnects: Herverbindingen
Damaged packets: Beschadigde pakketten
Long quiets: Lange pauzes
Longest quiet: Langste pauze
Round trip: Responstijd
No effect: Geen effect
The port of {bridge} has another device on it: Op de poort van {bridge} zit een ander apparaat
? '{reason}.


  Port names such as `/dev/ttyACM0` can change places at a reboot, so this may now be a Zigbee stick or the like. Pixel Chain does not hold the port, and has sent it nothing but a greeting.


  Plug the bridge in, or choose **Reconfigure** in its menu and pick its port. Your lights and their settings are kept.'
: '{reason}.


  Poortnamen als `/dev/ttyACM0` kunnen bij een herstart van plek wisselen, dus dit kan nu een Zigbee-stick of iets dergelijks zijn. Pixel Chain houdt de poort niet bezet en heeft er alleen een begroeting naar gestuurd.


  Sluit de bridge aan, of kies **Herconfigureer** in het menu en dan de juiste poort. Je lampen en hun instellingen blijven behouden.'
Home Assistant is not let in to {bridge}: Home Assistant heeft geen toegang tot {bridge}
? '{reason}.


  Its lights are unavailable until that is mended. To give another port, address or key, choose **Reconfigure** in the bridge''s menu.'
: '{reason}.


  Tot dat is opgelost, zijn de lampen niet beschikbaar. Kies **Herconfigureer** in het menu van de bridge om poort, adres of sleutel te wijzigen.'
The firmware of {bridge} does not suit this release: De firmware van {bridge} past niet bij deze versie
? '{reason}.


  Its lights are unavailable until then. On a Pico, copy this release''s UF2 file to the board. On an ESPHome device, use this release''s `firmware` folder and install again.'
: '{reason}.


  Tot dan zijn de lampen niet beschikbaar. Kopieer bij een Pico het UF2-bestand van deze versie naar het bord. Gebruik bij een ESPHome-apparaat de map `firmware` van deze versie en installeer opnieuw.'
The link to {bridge} is noisy: De verbinding met {bridge} heeft storing
? 'Packets on {device} keep arriving damaged. No damaged frame is shown, but each has to be sent again, so fades and effects may stutter.


  Try a shorter or better cable, keep it away from the strip''s supply, and check that the strip''s current has its own ground wire and that no other program uses the port.


  This notice goes after ten minutes without damage.'
: 'Op {device} komen steeds beschadigde pakketten aan. Een beschadigd frame wordt nooit getoond, maar moet opnieuw worden gestuurd, dus overgangen en effecten kunnen haperen.


  Probeer een kortere of betere kabel en houd die weg van de voeding van de strip. Controleer of de strip een eigen massadraad heeft en geen ander programma de poort gebruikt.


  Deze melding verdwijnt na tien minuten zonder fouten.'
A pin of {bridge} goes quiet for too long: Een pin van {bridge} valt te lang stil
? 'The bridge keeps pausing for 20 ms or more between frames. A TM1804B or TM1923 may then start its own colour demo. This concerns: {chains}.


  On an ESPHome device, something blocks its main loop: a display, a slow sensor, `http_request`, or a log on the serial port. Move that job to another device, set `baud_rate: 0` under `logger`, or use a Pico.


  This notice goes after an hour without such a pause.'
: 'De bridge pauzeert steeds 20 ms of langer tussen frames. Een TM1804B of TM1923 kan dan zijn eigen kleurendemo starten. Het gaat om: {chains}.


  Op een ESPHome-apparaat blokkeert iets de hoofdlus: een display, een trage sensor, `http_request` of een log op de seriële poort. Verplaats die taak naar een ander apparaat, zet `baud_rate: 0` onder `logger`, of gebruik een Pico.


  Deze melding verdwijnt na een uur zonder zo’n pauze.'
A chain of {bridge} stays dark: Een keten van {bridge} blijft donker
? '{reason}.


  The other chains go on. Change the chain to suit the board, or the board''s configuration to suit the chain.'
: '{reason}.


  De andere ketens werken door. Pas de keten aan het bord aan, of de configuratie van het bord aan de keten.'
'{bridge} is not connected': '{bridge} is niet verbonden'
? '{reason}.


  It has been away for five minutes or more. Check the board''s power, and its cable or network. Pixel Chain keeps looking for it, and this repair goes when it is back.


  If it has another port or address, choose **Reconfigure** in its menu. If it is put away for the season, choose **Disable** there.'
: '{reason}.


  Het bord is al minstens vijf minuten onbereikbaar. Controleer de stroom, en de kabel of het netwerk. Pixel Chain blijft zoeken, en deze reparatie verdwijnt zodra het terug is.


  Heeft het een andere poort of een ander adres, kies dan **Herconfigureer** in het menu. Is het opgeborgen tot volgend seizoen, kies daar dan **Schakel uit**.'
Segments of {bridge} have lost their pixels: Segmenten van {bridge} zijn hun pixels kwijt
Delete these lights?: Deze lampen verwijderen?
? 'These segments are unavailable, because their chain was deleted or has become too short: {segments}.


  **To keep them,** close this. On the integration''s page, choose **Add chain**, which brings the chain back with its settings, or give each one other pixels.


  **Or delete** the lights that have no pixels left, with their entities: {lights}. Scenes and automations that name them will need mending.'
: 'Deze segmenten zijn niet beschikbaar, omdat hun keten is verwijderd of te kort is geworden: {segments}.


  **Wil je ze houden,** sluit dit dan. Kies op de pagina van de integratie **Keten toevoegen** om de keten met instellingen terug te halen, of geef elk segment andere pixels.


  **Of verwijder** de lampen die geen pixels meer hebben, met hun entiteiten: {lights}. Scènes en automatiseringen die ze noemen, moet je dan aanpassen.'
Delete these lights: Lampen verwijderen
? 'These segments are unavailable, because one of their chains was deleted or has become too short: {segments}.


  On the integration''s page, give each one other pixels or delete it. For a deleted chain, **Add chain** brings it back with its settings. Until then their entities, areas and looks are kept.'
: 'Deze segmenten zijn niet beschikbaar, omdat een van hun ketens is verwijderd of te kort is geworden: {segments}.


  Geef elk segment op de pagina van de integratie andere pixels of verwijder het. Een verwijderde keten haal je met instellingen terug via **Keten toevoegen**. Tot dan blijven hun entiteiten, ruimtes en looks bewaard.'
A supply of {bridge} has no current left for light: Een voeding van {bridge} heeft geen stroom over voor licht
? 'The chips on these supplies draw the whole limit even while they are dark, so their lights stay dark: {supplies}.


  Check that the limit is in amperes, and check the chains'' lengths and “Current of a dark chip”. Otherwise use a larger supply, or move a chain to another.'
: 'De chips op deze voedingen verbruiken de hele limiet al als ze donker zijn, dus hun lampen blijven donker: {supplies}.


  Controleer of de limiet in ampère is, en controleer de lengte en ruststroom van de ketens. Gebruik anders een zwaardere voeding, of zet een keten op een andere.'
The port of an input can't be opened: De poort van een ingang kan niet worden geopend
? '{input} receives nothing, because UDP port {port} can''t be opened: {reason}.


  Stop the program that has the port, or give the input another one. Pixel Chain tries again every 30 seconds.'
: '{input} ontvangt niets, omdat UDP-poort {port} niet kan worden geopend: {reason}.


  Stop het programma dat de poort gebruikt, of geef de ingang een andere. Pixel Chain probeert het elke 30 seconden opnieuw.'
An input has lost its light: Een ingang is zijn lamp kwijt
? '{input} shows nothing, because its segment or group no longer exists.


  Choose **Change input** in its menu and give it another light, or delete it.'
: '{input} toont niets, omdat het segment of de groep niet meer bestaat.


  Kies **Ingang wijzigen** in het menu en geef hem een andere lamp, of verwijder hem.'
'Pairing code for {name}: {code}': 'Koppelcode voor {name}: {code}'
Type **{code}** into Music Assistant to pair {input}.: Typ **{code}** in Music Assistant om {input} te koppelen.
A Sendspin input lacks its library: Een Sendspin-ingang mist zijn bibliotheek
? '{input} hears nothing, because {requirement} could not be installed. Check that Home Assistant can reach the internet, and restart it.'
: '{input} hoort niets, omdat {requirement} niet kon worden geïnstalleerd. Controleer of Home Assistant internet heeft, en herstart het.'
A Sendspin input is not paired: Een Sendspin-ingang is niet gekoppeld
? '{input} hears nothing until the server lets it in. Find it among the players in Music Assistant''s settings, and approve or pair it. If you are asked for a code, it appears here among the repairs.'
: '{input} hoort niets tot de server hem toelaat. Zoek hem bij de spelers in de instellingen van Music Assistant, en keur hem goed of koppel hem. Wordt er om een code gevraagd, dan verschijnt die hier bij de reparaties.'
Some items of {bridge} can't be read: Sommige items van {bridge} zijn onleesbaar
? 'The stored settings of these items are damaged, or come from a later version of Pixel Chain: {items}.


  They are unavailable, and are kept as they are. The segments on such a chain are unavailable too. Such a supply doesn''t switch its relay, but still limits its chains: to 0.5 A if its own limit can''t be read.


  Update Pixel Chain, restore the layout from a backup, or reconfigure or delete each item on the integration''s page. The log says what is wrong with each.'
: 'De opgeslagen instellingen van deze items zijn beschadigd of komen van een nieuwere versie van Pixel Chain: {items}.


  Ze zijn niet beschikbaar en blijven ongewijzigd. De segmenten op zo’n keten zijn ook niet beschikbaar. Zo’n voeding schakelt het relais niet, maar begrenst de ketens nog wel: tot 0,5 A als de eigen limiet onleesbaar is.


  Werk Pixel Chain bij, herstel de indeling uit een back-up, of wijzig of verwijder elk item op de pagina van de integratie. In het logboek staat wat er mis is.'
Groups of {bridge} are waiting for members: Groepen van {bridge} wachten op leden
? 'The restored layout names lights that are no segments in this Home Assistant yet: {lights}.


  Restore the layout of their bridge, or give other segments these entity ids, and they join their groups. To do without them, reconfigure each group and save it.'
: 'De herstelde indeling noemt lampen die in deze Home Assistant nog geen segment zijn: {lights}.


  Herstel de indeling van hun bridge, of geef andere segmenten deze entiteits-ID’s, dan komen ze in hun groepen. Wil je zonder deze lampen verder, open dan elke groep om te wijzigen en sla hem op.'
Pixel Chain could not read all that it had stored: Pixel Chain kon niet alle opgeslagen gegevens lezen
? 'The file `.storage/{file}` was damaged. It is kept as `.storage/{copy}`.


  Whatever could be read is in use. A light whose look was lost starts off, a lost preset must be saved again, and a lost energy total starts from zero. To get everything back, restore a backup.'
: 'Het bestand `.storage/{file}` was beschadigd. Het is bewaard als `.storage/{copy}`.


  Alles wat leesbaar was, is in gebruik. Een lamp waarvan de look verloren is, staat na het starten uit, een verloren preset moet je opnieuw opslaan, en een verloren energietotaal begint bij nul. Herstel een back-up om alles terug te krijgen.'
Pixel Chain can't use one of its files: Pixel Chain kan een van zijn bestanden niet gebruiken
? 'Not all of `.storage/{file}` could be read, and no copy of it could be made. The file is left as it is, so changes to what it holds last only until Home Assistant stops.


  Check the disk''s free space and the file''s permissions, and then restart Home Assistant.'
: '`.storage/{file}` was niet volledig te lezen en ook niet te kopiëren. Het bestand blijft ongewijzigd, dus wijzigingen in de inhoud gelden alleen tot Home Assistant stopt.


  Controleer de vrije schijfruimte en de rechten van het bestand, en herstart dan Home Assistant.'
A file was written by a later version of Pixel Chain: Een bestand komt van een nieuwere versie van Pixel Chain
? 'This version can''t read `.storage/{file}`, and leaves it as it is. What it holds is not in use, and changes last only until Home Assistant stops.


  Update Pixel Chain to get everything back. To stay with this version, restore a backup that was made with it, or delete the file, and then restart Home Assistant.'
: 'Deze versie kan `.storage/{file}` niet lezen en laat het ongewijzigd. De inhoud wordt niet gebruikt, en wijzigingen gelden alleen tot Home Assistant stopt.


  Werk Pixel Chain bij om alles terug te krijgen. Wil je bij deze versie blijven, herstel dan een back-up die ermee is gemaakt of verwijder het bestand, en herstart daarna Home Assistant.'
Pixel Chain can't save: Pixel Chain kan niet opslaan
? 'Writing `.storage/{file}` keeps failing. The lights work, but recent changes will be lost if Home Assistant stops now. The log has the cause; most often the disk is full or has become read-only.


  Pixel Chain keeps trying, and this repair goes away when a write succeeds.'
: 'Het schrijven van `.storage/{file}` mislukt steeds. De lampen werken, maar recente wijzigingen gaan verloren als Home Assistant nu stopt. De oorzaak staat in het logboek; meestal is de schijf vol of alleen-lezen geworden.


  Pixel Chain blijft het proberen, en deze reparatie verdwijnt zodra het lukt.'
'{bridge} ignores a button': '{bridge} negeert een knop'
? The pin of {buttons} is stuck or changes too fast. Check the wires, and that the kind of button is right. It works again by itself once the pin is calm.
: De pin van {buttons} zit vast of wisselt te snel. Controleer de draden, en of het soort knop klopt. Hij werkt vanzelf weer zodra de pin rustig is.
'{bridge} won''t work without Home Assistant': '{bridge} werkt niet zonder Home Assistant'
Segment: Segment
'{reason}': '{reason}'
