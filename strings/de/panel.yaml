# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Pixel Chain: Pixel Chain
Your LED strips, live. Switch and dim them, and pick colours and effects.: Deine LED-Streifen, live. Schalten, dimmen, Farben und Effekte wählen.
Title: Titel
Bridge: Bridge
Leave it empty to show every bridge.: Leer lassen, um alle Bridges zu zeigen.
Chains: Ketten
Leave it empty to show every chain.: Leer lassen, um alle Ketten zu zeigen.
Pixels in a row: Pixel pro Zeile
Leave it empty to fit the card.: Leer lassen, um die Zahl an die Karte anzupassen.
List the lights, in place of the strips: Leuchten statt Streifen auflisten
Hide names: Namen ausblenden
Hide groups: Gruppen ausblenden
Hide effects: Effekte ausblenden
Hide the editor: Editor ausblenden
title must be text.: title muss ein Text sein.
config_entry_id must be the id of a bridge.: config_entry_id muss die ID einer Bridge sein.
outputs must be a list of numbers from 1 to 8.: outputs muss eine Liste mit Zahlen von 1 bis 8 sein.
pixels_per_row must be a whole number from 1 to {most}.: pixels_per_row muss eine ganze Zahl von 1 bis {most} sein.
'{option} must be true or false.': '{option} muss true oder false sein.'
Sidebar: Seitenleiste
Back: Zurück
Build: Aufbau
Library: Bibliothek
Segments: Segmente
Map by camera: Map per Kamera
'{view}: {name}': '{view}: {name}'
Output {output}: Ausgang {output}
'{name} (output {output})': '{name} (Ausgang {output})'
'{name} ({bridge}, output {output})': '{name} ({bridge}, Ausgang {output})'
'{count} pixels':
  one: '{count} Pixel'
  other: '{count} Pixel'
'{name}, pixels {first} to {last}': '{name}, Pixel {first} bis {last}'
'{name}, {state}, pixels {first} to {last}': '{name}, {state}, Pixel {first} bis {last}'
'{name}, {state}': '{name}, {state}'
Turn {name}: '{name} drehen'
Groups: Gruppen
Connecting…: Verbinden …
There is nothing to show. Add a Pixel Chain bridge under Settings, Devices & services.: Hier gibt es noch nichts. Füge unter Einstellungen > Geräte & Dienste eine Bridge für Pixel Chain hinzu.
There are no Pixel Chain lights that you may see.: Es gibt keine Leuchten von Pixel Chain, die du sehen darfst.
This card's bridge is disabled or gone. Choose another in the card's settings.: Die Bridge dieser Karte ist deaktiviert oder gelöscht. Wähle in den Einstellungen der Karte eine andere.
No chain to show.: Keine Kette zum Anzeigen.
There are no lights yet.: Es gibt noch keine Leuchten.
Not connected: Nicht verbunden
Not loaded: Nicht geladen
Pixel Chain has been updated. Reload this page.: Pixel Chain wurde aktualisiert. Lade diese Seite neu.
There is no connection to Home Assistant.: Keine Verbindung zu Home Assistant.
You are not allowed to do that.: Dazu fehlt dir die Berechtigung.
All off: Alle aus
Find a light or a scene: Leuchte oder Szene suchen
More scenes: Mehr Szenen
Other lights: Weitere Leuchten
Mixed: Gemischt
Its bridge “{name}” is not connected.: Die Bridge „{name}“ ist nicht verbunden.
Its bridge “{name}” is not loaded.: Die Bridge „{name}“ ist nicht geladen.
History and details: Verlauf und Details
Brightness of {name}: Helligkeit von {name}
Colour: Farbe
Any colour: Beliebige Farbe
Hue: Farbton
White: Weiß
Warmth: Wärme
'{kelvin} K': '{kelvin} K'
Red: Rot
Orange: Orange
Yellow: Gelb
Green: Grün
Turquoise: Türkis
Blue: Blau
Purple: Lila
Pink: Pink
Warm white: Warmweiß
Neutral white: Neutralweiß
Cool white: Kaltweiß
Save as scene: Als Szene speichern
'{name} {look}': '{name} {look}'
Saved the scene “{name}”. You can rename it in the library.: Szene „{name}“ gespeichert. Du kannst sie in der Bibliothek umbenennen.
Favourites: Favoriten
Favourite: Favorit
Choose an effect, then tap its star to keep it here.: Wähle einen Effekt und tippe auf seinen Stern, um ihn hier abzulegen.
Effects: Effekte
Find an effect: Effekt suchen
Show more ({count}): Mehr anzeigen ({count})
Settings: Einstellungen
Done: Fertig
This light is unavailable.: Diese Leuchte ist nicht verfügbar.
Kind of effect: Art des Effekts
All: Alle
Presets: Presets
Your own: Eigene
Calm: Ruhig
Moving: Bewegt
Holidays: Feiertage
Festive: Festlich
Album art of: Albumcover von
No player: Kein Player
Matrix and tree: Matrix und Baum
Sound: Musik
Signs: Schilder
Still: Statisch
Once: Einmalig
No effect: Kein Effekt
'{speed}×': '{speed}×'
Colours: Farben
The effect's own: Vom Effekt
The light's: Von der Leuchte
My own: Eigene
Colour {number}: Farbe {number}
Pixels of colour {number}: Pixel in Farbe {number}
All palettes: Alle Paletten
Add a colour: Farbe hinzufügen
Remove the last colour: Letzte Farbe entfernen
Backwards: Rückwärts
Up to {most} characters.: Bis zu {most} Zeichen.
Type to search: Suchbegriff eingeben
Optional. Its state follows the text, as in “Outside 12 °C”.: Optional. Der Zustand steht hinter dem Text, etwa „Außen 12 °C“.
A beating heart: Ein schlagendes Herz
An admin can add images under Library.: Administratoren können in der Bibliothek Bilder hinzufügen.
'{setting}, as a number': '{setting}, als Zahl'
Auto: Auto
'{number}%': '{number} %'
Unit of {setting}: Einheit für {setting}
seconds: Sekunden
minutes: Minuten
hours: Stunden
Name for a preset: Name des Presets
Save preset: Preset speichern
Update “{name}”: „{name}“ aktualisieren
Delete preset: Preset löschen
Reset: Zurücksetzen
Saved “{name}”. Every light can now show it.: „{name}“ ist gespeichert und jetzt für jede Leuchte verfügbar.
A playlist can't be a preset. Change it in the library.: Eine Playlist kann kein Preset sein. Ändere sie in der Bibliothek.
Scenes: Szenen
Scene: Szene
New scene: Neue Szene
Activate “{name}”: „{name}“ aktivieren
Update: Aktualisieren
Lights: Leuchten
Each light is saved as it is now, on or off. The scene leaves the others alone.: Jede Leuchte wird so gespeichert, wie sie jetzt ist, ob an oder aus. Alle anderen lässt die Szene unverändert.
Choose a light first.: Wähle zuerst eine Leuchte.
Palettes: Paletten
Playlists: Playlists
Formulas: Formeln
Paintings: Zeichnungen
Painting: Zeichnung
Images: Bilder
Nothing is saved yet. What you make here, every light offers.: Noch nichts gespeichert. Was du hier erstellst, gibt es für jede Leuchte.
Preset: Preset
Palette: Palette
Playlist: Playlist
Formula: Formel
New preset: Neues Preset
New palette: Neue Palette
New playlist: Neue Playlist
New formula: Neue Formel
Maps: Maps
Map: Map
Image: Bild
New map: Neue Map
New image: Neues Bild
Choose a file: Datei wählen
Choose a file first.: Wähle zuerst eine Datei.
'{name} is larger than {most} MB.': '{name} ist größer als {most} MB.'
'{name} is empty, or not the right kind of file.': '{name} ist leer oder hat den falschen Dateityp.'
? The places of a light's pixels, from WLED, xLights, Pixelblaze or MariMapper, or a list of x, y and z. Once it is saved, choose it as a segment's shape.
: Die Positionen der Pixel einer Leuchte, aus WLED, xLights, Pixelblaze oder MariMapper oder als Liste mit x, y und z. Nach dem Speichern wählst du sie als Form eines Segments.
A PNG or an animated GIF, for the effect Image.: Ein PNG oder animiertes GIF für den Effekt „Bild“.
Give it a name first.: Gib zuerst einen Namen ein.
Your changes here are not saved.: Deine Änderungen sind nicht gespeichert.
Discard them: Verwerfen
Preview: Vorschau
Go there: Zur Stelle
'{name} (not found)': '{name} (nicht gefunden)'
Start from: Vorlage
My text: Mein Text
My text {number}: Mein Text {number}
Names and functions: Namen und Funktionen
Each line is name = expression, and the last line is the colour. x runs from 0 to 1 along the light, and t is the time.: Jede Zeile lautet Name = Ausdruck, die letzte ist die Farbe. x läuft entlang der Leuchte von 0 bis 1, t ist die Zeit.
Names: Namen
Functions: Funktionen
Position of colour {number}: Position von Farbe {number}
Remove colour {number}: Farbe {number} entfernen
Space evenly: Gleichmäßig verteilen
Two colours at one position make a hard edge.: Zwei Farben an derselben Position ergeben eine harte Kante.
Set the brightness too: Auch die Helligkeit setzen
Save the brightness too ({number}%): Auch die Helligkeit speichern ({number} %)
Brightness: Helligkeit
Kelvin: Kelvin
The light's colour: Farbe der Leuchte
Stays as it is: Bleibt, wie sie ist
A colour: Eine Farbe
A white: Ein Weißton
Step {number}: Schritt {number}
fade {fade}: Übergang {fade}
own settings: eigene Einstellungen
Effect of step {number}: Effekt von Schritt {number}
Settings of step {number}: Einstellungen von Schritt {number}
Move step {number} up: Schritt {number} nach oben
Move step {number} down: Schritt {number} nach unten
Remove step {number}: Schritt {number} entfernen
Add a step: Schritt hinzufügen
This step lasts: Dauer dieses Schritts
It fades in over: Einblendzeit
As the others: Wie die anderen
Each step lasts: Dauer pro Schritt
Fade between steps: Übergang zwischen Schritten
Set the light's brightness, 1 to 255: Helligkeit der Leuchte setzen, 1 bis 255
After the last step: Nach dem letzten Schritt
Keep the last step: Letzten Schritt beibehalten
Switch off: Ausschalten
Go back to the earlier look: Zurück zum vorigen Look
Share of the light's brightness, 1 to 255: Anteil an der Helligkeit der Leuchte, 1 bis 255
Type a time as 30s, 5min or 1h.: Gib Zeiten wie 30s, 5min oder 1h ein.
Shuffle: Zufällig
Repeat: Wiederholen
Pixel Chain live strip: Pixel Chain Live-Streifen
Pixel Chain effect picker: Pixel Chain Effektauswahl
Live strip and effects: Live-Streifen und Effekte
Scroll left: Nach links
Scroll right: Nach rechts
The light's pixels: Die Pixel der Leuchte
Find by name: Nach Namen suchen
Nothing has that name.: Nichts mit diesem Namen gefunden.
Formerly {names}: Früher {names}
Effect: Effekt
Change {name}: '{name} ändern'
Rename {name}: '{name} umbenennen'
Delete {name}: '{name} löschen'
New name: Neuer Name
Rename: Umbenennen
Replace: Ersetzen
Use the name: Namen verwenden
Delete for everyone: Für alle löschen
This would replace “{name}”.: Damit würde „{name}“ ersetzt.
“{name}” is a former name of “{other}”, and would no longer lead to it.: „{name}“ ist ein früherer Name von „{other}“ und würde nicht mehr dorthin führen.
Delete “{name}”?: „{name}“ löschen?
'{count} scenes would change with it: {names}.':
  one: Die Szene {names} würde sich ebenfalls ändern.
  other: '{count} Szenen würden sich ebenfalls ändern: {names}.'
'{count} scenes use it, and would stop working: {names}.':
  one: Die Szene {names} nutzt dies und würde nicht mehr funktionieren.
  other: '{count} Szenen nutzen dies und würden nicht mehr funktionieren: {names}.'
Saved “{name}”.: „{name}“ gespeichert.
Renamed to “{name}”. Scenes and automations that say “{former}” go on working.: In „{name}“ umbenannt. Szenen und Automationen mit „{former}“ funktionieren weiter.
Deleted “{name}”. You can bring it back for 30 days.: „{name}“ gelöscht. Wiederherstellen ist 30 Tage lang möglich.
“{name}” has unsaved changes.: „{name}“ hat ungespeicherte Änderungen.
Continue: Weiter
If you save, their version goes to Recently deleted.: Wenn du speicherst, landet die andere Version in „Zuletzt gelöscht“.
Close: Schließen
Recently deleted: Zuletzt gelöscht
What is deleted or replaced stays here for 30 days.: Gelöschtes und Ersetztes bleibt 30 Tage hier.
Nothing was deleted or replaced in the last 30 days.: In den letzten 30 Tagen wurde nichts gelöscht oder ersetzt.
'{kind}, deleted {time}': '{kind}, gelöscht: {time}'
'{kind}, replaced {time}': '{kind}, ersetzt: {time}'
Bring back {name}: '{name} wiederherstellen'
Brought back “{name}”.: „{name}“ wiederhergestellt.
A dark pause: Dunkle Pause
Colour of step {number}: Farbe von Schritt {number}
Paint: Zeichnen
The pixels to paint: Die Pixel, auf denen du zeichnest
Pixel {number} of {count}.: Pixel {number} von {count}.
Arrows move, and Space paints.: Bewege dich mit den Pfeiltasten und zeichne mit der Leertaste.
Move to its end, and press Space.: Gehe zum Endpunkt und drücke die Leertaste.
Tool: Werkzeug
Brush: Pinsel
Fill: Füllen
Tap a patch of one colour.: Tippe auf eine einfarbige Fläche.
Gradient: Verlauf
Drag from its start to its end, or tap for the whole light.: Ziehe vom Anfang zum Ende oder tippe für die ganze Leuchte.
Width of the brush: Pinselbreite
Ends in: Endfarbe
Another colour: Andere Farbe
Dark: Dunkel
Open another painting…: Andere Zeichnung öffnen …
A new painting: Neue Zeichnung
This is your unsaved painting.: Das ist deine ungespeicherte Zeichnung.
Saved “{name}”. It is now among the effects.: „{name}“ ist gespeichert und steht jetzt bei den Effekten.
Name: Name
Previous segment: Voriges Segment
Next segment: Nächstes Segment
From pixel: Von Pixel
To pixel: Bis Pixel
'{field}: one less': '{field}: eins weniger'
'{field}: one more': '{field}: eins mehr'
First pixel of {name}: Erstes Pixel von {name}
Last pixel of {name}: Letztes Pixel von {name}
Neighbours follow: Nachbarn folgen
Split: Teilen
Join next: Verbinden
Join with {name}: Mit {name} verbinden
“{name}” is a tree or a map. To split it, make it a line first.: '„{name}“ ist ein Baum oder eine Map. Mache zum Teilen zuerst eine Linie daraus.'
“{name}” is a matrix, so it keeps its number of pixels.: „{name}“ ist eine Matrix und behält daher ihre Pixelzahl.
Reverse: Umkehren
Remove: Entfernen
Centre: Mittelpunkt
Tap where effects should fold, such as a roof's peak. That pixel turns green.: Tippe dorthin, wo sich Effekte spiegeln sollen, etwa auf die Giebelspitze. Das Pixel wird grün.
Centre pixel: Pixel am Mittelpunkt
Use the middle: Mitte verwenden
Repair: Reparieren
Chain: Kette
Find a dead pixel: Defektes Pixel finden
Look at the last good pixel before the faulty one, coming from the bridge. Is it bright green?: Sieh dir, von der Bridge aus gesehen, das letzte intakte Pixel vor dem defekten an. Leuchtet es kräftig grün?
'Questions left: {count} at most': 'Verbleibende Fragen: höchstens {count}'
'Yes': Ja
'No': Nein
The faulty pixel is number {pixel}.: Das defekte Pixel ist Nummer {pixel}.
Have you cut pixels out of the strip, or spliced some in? Say where.: Hast du Pixel aus dem Streifen geschnitten oder neue eingesetzt? Gib an, wo.
How many: Anzahl
Insert: Einfügen
Remove {count} pixels of “{name}”, from pixel {pixel} on? Later pixels move down by {count}.:
  one: Pixel {pixel} aus „{name}“ entfernen? Die folgenden Pixel rücken um eins nach vorn.
  other: '{count} Pixel ab Pixel {pixel} aus „{name}“ entfernen? Die folgenden Pixel rücken um {count} nach vorn.'
Insert {count} pixels into “{name}”, from pixel {pixel} on? Later pixels move up by {count}.:
  one: Ein neues Pixel {pixel} in „{name}“ einfügen? Die folgenden Pixel rücken um eins nach hinten.
  other: '{count} Pixel ab Pixel {pixel} in „{name}“ einfügen? Die folgenden Pixel rücken um {count} nach hinten.'
“{name}” now has {count} pixels.:
  one: „{name}“ hat jetzt {count} Pixel.
  other: „{name}“ hat jetzt {count} Pixel.
Add a segment on pixels {first} to {last}: Segment auf Pixel {first} bis {last} hinzufügen
Segment: Segment
Undo: Rückgängig
Cancel: Abbrechen
Save: Speichern
Save anyway: Trotzdem speichern
Drag the handles. On the strip, the segment starts at the green pixel and ends at the amber one.: Ziehe die Griffe. Auf dem Streifen beginnt das Segment am grünen Pixel und endet am orangefarbenen.
Choose a segment, or a dashed stretch to add one.: Wähle ein Segment. Um eines hinzuzufügen, wähle einen gestrichelten Abschnitt.
Find a segment: Segment suchen
And {count} more.: Und {count} weitere.
Now type To pixel, and the segment moves there.: Fülle jetzt „Bis Pixel“ aus, dann wird das Segment verschoben.
Now type From pixel, and the segment moves there.: Fülle jetzt „Von Pixel“ aus, dann wird das Segment verschoben.
'The segment can''t move to pixels {from} to {to}: others are in the way.': 'Das Segment passt nicht auf Pixel {from} bis {to}: Andere sind im Weg.'
Home Assistant hasn't answered yet, so this may not be saved. Keep this page open.: Home Assistant hat noch nicht geantwortet. Vielleicht wurde noch nichts gespeichert. Lass diese Seite geöffnet.
The connection was lost while saving. Once it is back, this says whether your changes were saved.: Die Verbindung brach beim Speichern ab. Sobald sie wieder steht, siehst du hier, ob deine Änderungen gespeichert wurden.
Your changes were not saved, because the connection was lost. Press Save again.: Deine Änderungen wurden nicht gespeichert, weil die Verbindung abbrach. Tippe noch einmal auf „Speichern“.
Your changes were saved.: Deine Änderungen wurden gespeichert.
Your changes were saved, but not those that you made after pressing Save.: Deine Änderungen wurden gespeichert, aber nicht die, die du nach dem Tippen auf „Speichern“ gemacht hast.
Somebody else has changed these segments, so your changes can't be saved.: Jemand anderes hat diese Segmente geändert, daher lassen sich deine Änderungen nicht speichern.
Start again from theirs: Neuen Stand laden
1. Film the pattern: 1. Muster filmen
? Dim the room and play the pattern. With the camera app, film the whole light for 15 seconds, holding still. One video gives a flat map. For a tree, take four from around it, beginning at the front.
: Dunkle den Raum ab und spiele das Muster ab. Filme die ganze Leuchte 15 Sekunden lang mit der Kamera-App und halte dabei still. Ein Video ergibt eine flache Map. Für einen Baum nimmst du rundherum vier auf, zuerst von vorn.
Dimmer: Dunkler
Usual: Normal
Brighter: Heller
LEDs: LEDs
One in {count}: Jede {count}.
The pattern blinks twice a second. On a dense strip, light fewer LEDs.: Das Muster blinkt zweimal pro Sekunde. Liegen die LEDs dicht beieinander, lass weniger davon leuchten.
Play pattern: Muster abspielen
Stop: Stopp
2. Add the videos: 2. Videos hinzufügen
They go only to your Home Assistant, which deletes them once they are read.: Die Videos gehen nur an deinen Home Assistant, der sie nach dem Auswerten löscht.
Choose videos: Videos wählen
“{name}” is over {most} MB. Film 15 seconds in 1080p.: „{name}“ ist größer als {most} MB. Filme 15 Sekunden in 1080p.
“{name}” could not be uploaded. Check the connection, and choose it again.: „{name}“ konnte nicht hochgeladen werden. Prüfe die Verbindung und wähle das Video erneut.
Reading “{name}”: „{name}“ wird ausgewertet
Placing the LEDs: LEDs werden platziert
Place the LEDs: LEDs platzieren
Remove “{name}”: „{name}“ entfernen
3. Check and save: 3. Prüfen und speichern
'Found: {count}': 'Gefunden: {count}'
'Guessed: {count}': 'Geschätzt: {count}'
Video {number}: Video {number}
To move an LED, tap it and drag its ring.: Zum Verschieben tippst du eine LED an und ziehst ihren Ring.
LED number: LED-Nummer
Move LED {number}: LED {number} verschieben
Put back: Zurücksetzen
Name of the map, which becomes the shape: Name der Map, die zur Form wird
The map is saved, and is now this light's shape.: Die Map ist gespeichert und jetzt die Form dieser Leuchte.
Move this favourite earlier: Diesen Favoriten nach vorn schieben
Move this favourite later: Diesen Favoriten nach hinten schieben
