# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
? In the backup, {bridge} has the board that {other} uses here, and {other} is in the backup too. Give {other} another board with Reconfigure, or delete it, and try again.
: Im Backup hat {bridge} das Board, das hier {other} nutzt, und {other} ist ebenfalls im Backup. Gib {other} über „Neu konfigurieren“ ein anderes Board oder lösche diese Bridge, und versuche es erneut.
'Bridge “{bridge}”: {reason}.': 'Bridge „{bridge}“: {reason}.'
? This is the layout of one bridge, not a backup of the whole home. Add the bridge, and give the layout to the Set layout action.
: Das ist das Layout einer Bridge, kein Backup des ganzen Zuhauses. Füge die Bridge hinzu und übergib das Layout der Aktion „Layout festlegen“.
This backup is of version {version}, and this release of Pixel Chain reads up to version {supported}. Update Pixel Chain.: Dieses Backup hat Version {version}, Pixel Chain liest derzeit bis Version {supported}. Aktualisiere Pixel Chain.
Nothing was restored. {reason}.: Nichts wurde wiederhergestellt. {reason}.
The uploaded file is no longer there. Upload it again.: Die hochgeladene Datei ist nicht mehr da. Lade sie erneut hoch.
That chain has been deleted. Choose another.: Diese Kette wurde gelöscht. Wähle eine andere.
This is no backup of Pixel Chain. Use the file from a bridge's options, or the answer of the Get backup action.: Das ist kein Backup von Pixel Chain. Nimm die Datei aus den Optionen einer Bridge oder die Antwort der Aktion „Backup abrufen“.
'{field}: “{value}” is no entity id that Pixel Chain could have.': '{field}: „{value}“ kann keine Entitäts-ID von Pixel Chain sein.'
Pixel Chain could not start. The log has the cause.: Pixel Chain konnte nicht starten. Die Ursache steht im Protokoll.
The segment can't be moved, because it has been deleted or its settings can't be read.: 'Das Segment lässt sich nicht verschieben: Es wurde gelöscht oder seine Einstellungen sind nicht lesbar.'
The chip on output {output} needs newer firmware than {firmware}. Update the bridge on {device}.: Der Chip an Ausgang {output} braucht eine neuere Firmware als {firmware}. Aktualisiere die Bridge an {device}.
? The protocol of {device} cannot carry this chip's frames. Set the chip on the board itself, and choose a plain one such as WS2812B here.
: Das Protokoll von {device} kann die Frames dieses Chips nicht übertragen. Stelle den Chip auf dem Board selbst ein und wähle hier einen einfachen wie WS2812B.
Output {output} of the bridge on {device} is set up for another kind of chip. Give it the same chip in its YAML.: Ausgang {output} der Bridge an {device} ist für einen anderen Chiptyp eingerichtet. Trage in ihrem YAML denselben Chip ein.
A clocked chip takes the next output's pin as its clock, and output {output} of the bridge on {device} is the last.: Ein Chip mit Taktleitung nutzt den Pin des nächsten Ausgangs als Takt, aber Ausgang {output} der Bridge an {device} ist der letzte.
? 'Output {output} of the bridge on {device} shares a pin with its neighbour: a clocked chip takes the next output''s pin as its clock.'
: 'Ausgang {output} der Bridge an {device} teilt sich einen Pin mit seinem Nachbarn: Ein Chip mit Taktleitung nutzt den Pin des nächsten Ausgangs als Takt.'
The fallback needs {size} bytes, and the bridge on {device} has room for {room}.: Der Notbetrieb braucht {size} Bytes, die Bridge an {device} hat Platz für {room}.
The fallback names a pin or a chain that does not suit the bridge on {device}.: Der Notbetrieb nennt einen Pin oder eine Kette, die nicht zur Bridge an {device} passen.
The bridge on {device} could not save its fallback, and will forget it without power.: Die Bridge an {device} konnte ihren Notbetrieb nicht speichern und vergisst ihn bei einem Stromausfall.
“{video}” shows only {found} of {count} LEDs. Get the whole light into the picture.: „{video}“ zeigt nur {found} von {count} LEDs. Nimm die ganze Leuchte ins Bild.
The light's pixels have changed since it was filmed. Film it again.: Die Pixel der Leuchte haben sich seit der Aufnahme geändert. Filme sie erneut.
The light has {count} pixels, and a map takes from 2 to {limit}.: Die Leuchte hat {count} Pixel, eine Map braucht 2 bis {limit}.
“{video}” is not a video that can be read. Give the MP4 or MOV file that the camera made.: „{video}“ ist kein lesbares Video. Nimm die MP4- oder MOV-Datei der Kamera.
The pattern can't be seen in “{video}”. Play it while you film, at normal speed, and dim the room.: Das Muster ist in „{video}“ nicht zu sehen. Spiele es beim Filmen ab, filme in normalem Tempo und dunkle den Raum ab.
The pattern plays on one light at a time. To map several as one, make a group of them.: Das Muster läuft immer nur auf einer Leuchte. Um mehrere gemeinsam zu erfassen, gruppiere sie.
“{video}” shows the pattern of another light, or of this one before its pixels changed.: „{video}“ zeigt das Muster einer anderen Leuchte oder wurde aufgenommen, bevor sich die Pixel dieser Leuchte geändert haben.
“{video}” is too bright, so the LEDs run together. Dim the pattern, or turn the camera's exposure down.: „{video}“ ist zu hell, die LEDs verschwimmen. Stelle das Muster dunkler oder verringere die Belichtung.
The LEDs in “{video}” can't be told apart. Go closer, or let the pattern light fewer of them.: Die LEDs in „{video}“ sind nicht zu unterscheiden. Geh näher heran oder lass weniger LEDs leuchten.
“{video}” is too large. The most is {side} pixels a side and {megabytes} MB. Film in 1080p.: „{video}“ ist zu groß. Erlaubt sind {side} Pixel pro Seite und {megabytes} MB. Filme in 1080p.
“{video}” is too long. The most is {minutes} minutes, and {seconds} seconds are enough.: „{video}“ ist zu lang. Erlaubt sind {minutes} Minuten, und {seconds} Sekunden genügen.
“{video}” is too shaky. Stand still, and lean the phone on something.: „{video}“ ist zu verwackelt. Bleib stehen und stütze das Handy ab.
“{video}” shows too little of the pattern. Film it for {seconds} seconds without a break.: „{video}“ zeigt zu wenig vom Muster. Filme es {seconds} Sekunden ohne Unterbrechung.
“{name}” is not a light of Pixel Chain.: „{name}“ ist keine Leuchte von Pixel Chain.
Give one video for a flat map, or from 3 to {limit} for a map in 3D.: Nimm ein Video für eine flache Map oder 3 bis {limit} für eine Map in 3D.
The videos show no depth. Film from different sides, or give just one for a flat map.: Die Videos zeigen keine Tiefe. Filme von verschiedenen Seiten oder nimm nur eines für eine flache Map.
The videos have too few LEDs in common. Add one from between the others.: Die Videos haben zu wenige LEDs gemeinsam. Füge eines von einem Standort dazwischen hinzu.
The videos don't fit together. Don't move the light or zoom between them.: Die Videos passen nicht zusammen. Bewege die Leuchte zwischendurch nicht und zoome nicht.
This bridge is not loaded. Try again when it is.: Diese Bridge ist nicht geladen. Versuche es erneut, sobald sie geladen ist.
Somebody else has changed this layout since you began, so nothing was saved.: Jemand anderes hat dieses Layout inzwischen geändert, daher wurde nichts gespeichert.
The segment {segment} must have pixels, on chains of this bridge.: Das Segment {segment} braucht Pixel auf Ketten dieser Bridge.
? 'Output {output} of the node is set up for another kind of chip than {item}''s {chip}. In the node''s YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: 'Ausgang {output} des Geräts ist für einen anderen Chiptyp eingerichtet als den {chip} von {item}. Ändere im YAML des Geräts unter pixel_chain und outputs den Eintrag {output} zu „chip: {chip_id}“ und installiere es neu.'
? '{item}: this board''s protocol can''t carry the frames of a {chip}. Set that chip on the board itself, and choose WS2812B here.'
: '{item}: Das Protokoll dieses Boards kann die Frames eines {chip} nicht übertragen. Stelle diesen Chip auf dem Board selbst ein und wähle hier WS2812B.'
'{item}: a {chip} takes the next output''s pin as its clock, and output {output} is the last. Choose another output.': '{item}: Ein {chip} nutzt den Pin des nächsten Ausgangs als Takt, aber Ausgang {output} ist der letzte. Wähle einen anderen Ausgang.'
'{item} takes the pin of output {output} as its clock, so {other} can''t be on that output. Move one of them.': '{item} nutzt den Pin von Ausgang {output} als Takt, daher kann {other} nicht an diesem Ausgang hängen. Verlege eine der Ketten.'
'{item}: the bridge''s firmware {firmware} can''t drive a {chip}. Update the firmware.': '{item}: Die Firmware {firmware} der Bridge kann keinen {chip} ansteuern. Aktualisiere die Firmware.'
'{item}: a {chip} can be set to a current from {low} to {high} mA, not {value}.': '{item}: Ein {chip} lässt sich auf {low} bis {high} mA einstellen, nicht auf {value}.'
? '{field} can''t be “{value}”. If WLED drives that chip, keep the WLED board and add it as a bridge over DDP. The chips are: {choices}.'
: '{field} kann nicht „{value}“ sein. Wenn WLED diesen Chip ansteuert, behalte das WLED-Board und füge es über DDP als Bridge hinzu. Mögliche Chips: {choices}.'
The bridge is still being added.: Die Bridge wird noch hinzugefügt.
The layout could not be saved, so nothing has changed. The log has the cause; most often the disk is full.: Das Layout konnte nicht gespeichert werden, nichts wurde geändert. Die Ursache steht im Protokoll; meist ist der Datenträger voll.
'{names} and {count} more': '{names} und {count} weitere'
'Scenes that hold a light which will be deleted: {names}.': 'Szenen mit einer Leuchte, die gelöscht wird: {names}.'
'Chains, supplies, inputs and buttons that will be deleted: {names}.': 'Ketten, Netzteile, Eingänge und Taster, die gelöscht werden: {names}.'
'Lights that will be deleted: {names}.': 'Leuchten, die gelöscht werden: {names}.'
'Groups that will be deleted, since no segment is left in them: {names}.': 'Gruppen, die gelöscht werden, weil kein Segment darin bleibt: {names}.'
'Inputs and buttons that will control only the first half of what you split: {names}.': 'Eingänge und Taster, die nur die erste Hälfte des geteilten Segments steuern: {names}.'
'Scenes that will set only the first half of what you split, until you add the new light: {names}.': 'Szenen, die nur die erste Hälfte des geteilten Segments steuern, bis du die neue Leuchte hinzufügst: {names}.'
'{name} will keep {count} of its {had} pixels, from {first} to {last}.': '{name} behält {count} von {had} Pixeln, von {first} bis {last}.'
'{name} will keep {count} of its {had} pixels.': '{name} behält {count} von {had} Pixeln.'
'Inputs and buttons that will have no light: {names}.': 'Eingänge und Taster, die dann keine Leuchte haben: {names}.'
'Supplies that will feed no chain: {names}.': 'Netzteile, die dann keine Kette versorgen: {names}.'
'Bridges whose layout and options will be replaced: {names}.': 'Bridges, deren Layout und Optionen ersetzt werden: {names}.'
'Paintings that will no longer look as drawn on a tree or a map: {names}.': 'Zeichnungen, die auf einem Baum oder einer Map nicht mehr wie gemalt aussehen werden: {names}.'
'Saved items that will be replaced: {names}.': 'Gespeicherte Einträge, die ersetzt werden: {names}.'
'Lights that will be switched off, so that their new pixels start dark: {names}.': 'Leuchten, die ausgeschaltet werden, damit ihre neuen Pixel dunkel starten: {names}.'
'"{value}" is not a colour. Write it like orange, ff8000, (255, 128, 0) or 2700K.': „{value}“ ist keine Farbe. Schreibe etwa orange, ff8000, (255, 128, 0) oder 2700K.
There is no colour named "{name}".{suggestion}: Es gibt keine Farbe namens „{name}“.{suggestion}
An effect takes from 1 to {most} colours, not {count}. With repeats like black*19, up to {repeated}.: Ein Effekt kann 1 bis {most} Farben haben, nicht {count}. Mit Wiederholungen wie schwarz*19 bis zu {repeated}.
'{field} can''t be "{value}". Give from {least} to {most}, written like 30s, 5 min or 00:05:00.': '{field} kann nicht „{value}“ sein. Gib {least} bis {most} an, etwa als 30s, 5 min oder 00:05:00.'
Name an effect, such as Comet.: Nenne einen Effekt, etwa Komet.
No effect runs there, so there is none to tune. Name one, such as Comet.: Dort läuft kein Effekt, der sich anpassen ließe. Nenne einen, etwa Komet.
An effect takes either Palette or Colours, not both.: Gib für einen Effekt entweder „Palette“ oder „Farben“ an, nicht beides.
The setting reverse is either true or false, not "{value}".: Die Einstellung reverse ist entweder ja oder nein, nicht „{value}“.
The setting {setting} is given twice.: Die Einstellung {setting} ist doppelt angegeben.
Effects have no setting named "{name}".{suggestion}: Effekte haben keine Einstellung namens „{name}“.{suggestion}
'{effect} has no use for {setting}. It takes: {settings}.': '{effect} nutzt {setting} nicht. Möglich sind: {settings}.'
The speed is a number from {least} to {most}, where 1 is the usual pace, not "{value}".: Das Tempo ist eine Zahl von {least} bis {most} (1 ist normal), nicht „{value}“.
Can't read "{text}". Write the settings in brackets after the name, like Comet(speed=2, palette=Ocean).: „{text}“ ist nicht lesbar. Schreibe die Einstellungen in Klammern hinter den Namen, etwa Komet(speed=2, palette=Ozean).
An effect with its settings can be at most {most} characters long.: Ein Effekt darf mit seinen Einstellungen höchstens {most} Zeichen lang sein.
There is no effect or preset named "{name}".{suggestion}: Es gibt keinen Effekt und kein Preset namens „{name}“.{suggestion}
There is no palette named "{name}".{suggestion}: Es gibt keine Palette namens „{name}“.{suggestion}
This board has no SPI bus left for another strip with a clock wire. It has {most}.: Dieses Board hat keinen freien SPI-Bus für einen weiteren Streifen mit Taktleitung. Es hat {most}.
The target holds no light of Pixel Chain.: Das Ziel enthält keine Leuchte von Pixel Chain.
This light's favourites all flash fast, run only once or may not be shown. Choose one by name.: Die Favoriten dieser Leuchte blitzen alle schnell, laufen nur einmal oder dürfen nicht gezeigt werden. Wähle einen über seinen Namen.
The file is not text, or its encoding is unknown. Save it as UTF-8.: Die Datei ist kein Text oder ihre Kodierung ist unbekannt. Speichere sie als UTF-8.
? '{file} is not valid JSON in line {line}, near “{near}”: {problem}. Give one file at a time, without comments or a comma after a last item.'
: '{file} ist in Zeile {line} bei „{near}“ kein gültiges JSON: {problem}. Gib jeweils nur eine Datei an, ohne Kommentare und ohne Komma nach dem letzten Eintrag.'
? 'The text is not valid JSON in line {line}, near “{near}”: {problem}. JSON has straight quotes, no comments, and no comma after a last item.'
: 'Der Text ist in Zeile {line} bei „{near}“ kein gültiges JSON: {problem}. JSON hat gerade Anführungszeichen, keine Kommentare und kein Komma nach dem letzten Eintrag.'
? '“{value}” in the map could have a decimal mark or a thousands separator. Leave out thousands separators, or add a zero to decimal numbers: {value}0.'
: '„{value}“ in der Map könnte ein Dezimal- oder ein Tausendertrennzeichen enthalten. Lass Tausendertrennzeichen weg oder hänge an Dezimalzahlen eine Null an: {value}0.'
Line {line} is the row of backticks that marks code in a forum. Leave out the ones before and after the text.: Zeile {line} besteht aus Backticks, die in Foren Code markieren. Lass sie vor und nach dem Text weg.
Line {line} is indented with a tab or a no-break space. YAML takes only plain spaces.: Zeile {line} ist mit einem Tabulator oder geschützten Leerzeichen eingerückt. YAML erlaubt nur normale Leerzeichen.
? 'Line {line} has curly quotes, which YAML doesn''t take as quotes: {value}. Use straight ones. To keep them in a name, put straight ones around it.'
: 'Zeile {line} hat typografische Anführungszeichen, die YAML nicht als solche erkennt: {value}. Ersetze sie durch gerade. Sollen sie Teil eines Namens sein, setze den ganzen Namen in gerade Anführungszeichen.'
? The file {file} in the integration's firmware folder is missing, damaged or from another release. The bridge was left alone. Install Pixel Chain again.
: Die Datei {file} im Ordner firmware der Integration fehlt, ist beschädigt oder stammt aus einer anderen Version. Die Bridge blieb unverändert. Installiere Pixel Chain neu.
? The file {file} in the integration's firmware folder is for another chip. The bridge was left alone. Install Pixel Chain again.
: Die Datei {file} im Ordner firmware der Integration ist für einen anderen Chip. Die Bridge blieb unverändert. Installiere Pixel Chain neu.
The bridge on {device} has refused the firmware, which is not for its chip. It keeps the one that it has.: Die Bridge an {device} hat die Firmware abgelehnt, weil sie nicht zu ihrem Chip passt. Sie behält die bisherige.
The bridge on {device} has no room for this firmware. It keeps the one that it has.: Die Bridge an {device} hat keinen Platz für diese Firmware. Sie behält die bisherige.
The firmware arrived damaged at the bridge on {device}, which keeps the one that it has. Try again.: Die Firmware kam beschädigt bei der Bridge an {device} an. Die Bridge behält die bisherige. Versuche es erneut.
The bridge on {device} is not ready for this update. Wait a minute, and try again.: Die Bridge an {device} ist für dieses Update nicht bereit. Warte eine Minute und versuche es erneut.
? The bridge on {device} could not write its flash. Try again before you unplug it, or else it will start as a drive, to be flashed by hand.
: Die Bridge an {device} konnte ihren Flash-Speicher nicht beschreiben. Versuche es erneut, bevor du sie vom Strom trennst. Sonst startet sie als Laufwerk und muss von Hand geflasht werden.
The update of the bridge on {device} has stopped making progress. Try again before you unplug it.: Das Update der Bridge an {device} kommt nicht mehr voran. Versuche es erneut, bevor du die Bridge vom Strom trennst.
The bridge on {device} still runs its old firmware. Try again.: Die Bridge an {device} läuft noch mit der alten Firmware. Versuche es erneut.
? The bridge on {device} has not come back from its update. Plug it into a computer. If a drive named {drive} appears, copy {file} to it from the integration's firmware folder.
: Die Bridge an {device} hat sich nach dem Update nicht zurückgemeldet. Schließe sie an einen Computer an. Erscheint ein Laufwerk namens {drive}, kopiere {file} aus dem Ordner firmware der Integration darauf.
? 'The update takes a few seconds, and the lights go dark for a moment when the bridge restarts. Leave it plugged in. If its power fails meanwhile, it may start as a drive named {drive}: then {link}download the firmware{link_end} and copy it there.'
: 'Das Update dauert einige Sekunden. Beim Neustart der Bridge werden die Leuchten kurz dunkel. Lass sie angeschlossen. Fällt währenddessen der Strom aus, startet sie vielleicht als Laufwerk namens {drive}: {link}Lade dann die Firmware herunter{link_end} und kopiere sie darauf.'
? 'This firmware can''t be updated from Home Assistant, but the new one can. So once, by hand:


  1. {link}Download the firmware{link_end}.

  2. Hold the board''s BOOTSEL button while you plug it into your computer.

  3. Copy the file to the drive {drive} that appears, and plug the board back in.


  Its chains and lights are kept.'
: 'Diese Firmware lässt sich nicht aus Home Assistant aktualisieren, die neue schon. Daher einmal von Hand:


  1. {link}Lade die Firmware herunter{link_end}.

  2. Halte die BOOTSEL-Taste des Boards gedrückt, während du es an deinen Computer anschließt.

  3. Kopiere die Datei auf das Laufwerk {drive}, das dann erscheint, und schließe das Board wieder wie zuvor an.


  Ketten und Leuchten bleiben erhalten.'
? This copy of Pixel Chain is not a release, so it carries no firmware. In a checkout, `scripts/pixel-chain firmware --board {board}` builds the file. Hold the board's BOOTSEL button while you plug it into your computer, and copy the file to the drive {drive} that appears.
: Diese Kopie von Pixel Chain ist kein Release und enthält daher keine Firmware. In einem Checkout baut `scripts/pixel-chain firmware --board {board}` die Datei. Halte die BOOTSEL-Taste des Boards gedrückt, während du es an deinen Computer anschließt, und kopiere die Datei auf das Laufwerk {drive}, das dann erscheint.
? 'Open the device in ESPHome, and choose **Install**. Its chains and lights are kept.


  If its YAML includes the package from `custom_components/pixel_chain/firmware/packages`, that is all. If it includes a copy of the repository, update that copy first.'
: 'Öffne das Gerät in ESPHome und wähle **Install**. Ketten und Leuchten bleiben erhalten.


  Bindet sein YAML das Paket aus `custom_components/pixel_chain/firmware/packages` ein, ist das alles. Bindet es eine Kopie des Repositorys ein, aktualisiere zuerst diese Kopie.'
This bridge runs a port of the C core. Build it again with this release's `pixel_chain_core`, and flash it.: Auf dieser Bridge läuft eine Portierung des C-Kerns. Baue sie mit `pixel_chain_core` aus dieser Version neu und flashe sie.
'⚠ Deleted chain: {name}': '⚠ Gelöschte Kette: {name}'
Look at the LEDs, and say what you see.: Sieh dir die LEDs an und gib an, was du siehst.
Type the number of pixels. To have them counted, choose “I don't know” as the chip.: Gib die Zahl der Pixel ein. Um sie zählen zu lassen, wähle als Chip „Weiß ich nicht“.
'{user} is set to use {device}, so it was left alone. Choose another port.': '{device} ist schon für {user} eingestellt und wurde daher nicht geöffnet. Wähle einen anderen Port.'
'{device} is already the port of {user}. If a new board is on it, choose Reconfigure there.': '{device} ist schon der Port von {user}. Hängt ein neues Board daran, wähle dort „Neu konfigurieren“.'
“{name}” can't be an effect's name. Use letters or digits, and none of @, =, ( and ).: „{name}“ geht nicht als Name eines Effekts. Nimm Buchstaben oder Ziffern, ohne @, =, ( und ).
“{name}” is already the name of an effect or a preset. Choose another.: „{name}“ ist schon der Name eines Effekts oder Presets. Wähle einen anderen.
The formula is empty. Its last line must be a colour, such as hsv(x + t / 10).: Die Formel ist leer. Ihre letzte Zeile muss eine Farbe sein, etwa hsv(x + t / 10).
'Line {line}, column {column}: there is no function “{name}”.{suggestion}': 'Zeile {line}, Spalte {column}: Es gibt keine Funktion „{name}“.{suggestion}'
'Line {line}, column {column}: “{name}” is not given a value on an earlier line.{suggestion}': 'Zeile {line}, Spalte {column}: „{name}“ erhält in keiner früheren Zeile einen Wert.{suggestion}'
? 'Line {line}, column {column}: the last line must be a colour, and this is a number. Put it in rgb, hsv or palette, or multiply color by it.'
: 'Zeile {line}, Spalte {column}: Die letzte Zeile muss eine Farbe sein, das hier ist eine Zahl. Setze sie in rgb, hsv oder palette ein oder multipliziere color damit.'
'Line {line}, column {column}: every line but the last must have the form name = expression.': 'Zeile {line}, Spalte {column}: Jede Zeile außer der letzten muss die Form Name = Ausdruck haben.'
'Line {line}, column {column}: this takes numbers, and was given a colour.': 'Zeile {line}, Spalte {column}: Hier gehören Zahlen hin, keine Farbe.'
? 'Line {line}, column {column}: a formula can''t hold “{text}”. It has numbers, names, arithmetic, comparisons and its own functions.'
: 'Zeile {line}, Spalte {column}: „{text}“ ist in einer Formel nicht erlaubt. Sie kennt Zahlen, Namen, Rechenzeichen, Vergleiche und ihre eigenen Funktionen.'
'Line {line}, column {column}: the number is too large. The largest is 1e12.': 'Zeile {line}, Spalte {column}: Die Zahl ist zu groß. Die größte ist 1e12.'
? 'Line {line}, column {column}: “{name}” is not a built-in palette.{suggestion} For a palette of your own, use the effect''s palette setting.'
: 'Zeile {line}, Spalte {column}: „{name}“ ist keine eingebaute Palette.{suggestion} Für eine eigene Palette nutze die Einstellung „Palette“ des Effekts.'
'Line {line}, column {column}: state takes one entity id in quotes, as in state("sensor.tank").': 'Zeile {line}, Spalte {column}: state erwartet eine Entitäts-ID in Anführungszeichen, etwa state("sensor.tank").'
? 'Line {line}, column {column}: this can''t be read. Check the brackets, and that there is an operator between any two values.'
: 'Zeile {line}, Spalte {column}: Das ist nicht lesbar. Prüfe die Klammern und ob zwischen zwei Werten immer ein Operator steht.'
? 'Line {line}, column {column}: by here the formula costs over {most} simple operations for each frame, which would slow Home Assistant. Use fewer of noise, random and powers.'
: 'Zeile {line}, Spalte {column}: Bis hier kostet die Formel über {most} einfache Operationen pro Frame, was Home Assistant bremsen würde. Nutze noise, random und Potenzen seltener.'
'Line {line}, column {column}: too much is nested in this line. Give its parts names on lines of their own.': 'Zeile {line}, Spalte {column}: Diese Zeile ist zu tief verschachtelt. Gib ihren Teilen in eigenen Zeilen Namen.'
A formula can have {most} characters at most.: Eine Formel darf höchstens {most} Zeichen haben.
'Line {line}, column {column}: a formula has one palette, and this names a second.': 'Zeile {line}, Spalte {column}: Eine Formel hat nur eine Palette, hier steht eine zweite.'
'Line {line}, column {column}: the number of values for {name} is {wanted}, not {count}.': 'Zeile {line}, Spalte {column}: Die Zahl der Werte für {name} ist {wanted}, nicht {count}.'
'{sensor} has no attribute “{name}”.{suggestion}': '{sensor} hat kein Attribut „{name}“.{suggestion}'
? “{value}” from {sensor} can't be drawn. An overlay follows a number, a timer, or a date with a time; if an attribute holds that, name it.
: „{value}“ von {sensor} lässt sich nicht darstellen. Ein Overlay folgt einer Zahl, einem Timer oder einem Datum mit Uhrzeit. Steht das in einem Attribut, gib dieses an.
? The thresholds “{thresholds}” need {wanted} colours, one for below the first and one from each on. To part two thresholds, put a space after the comma.
: 'Die Schwellenwerte „{thresholds}“ brauchen {wanted} Farben: eine unterhalb des ersten und eine ab jedem Wert. Trenne zwei Schwellenwerte mit Komma und Leerzeichen.'
? '{field}: “{value}” could be one number or several. For several, put a space after each comma, as in “{spaced}”. Write one number without a comma.'
: '{field}: „{value}“ kann eine Zahl sein oder mehrere. Setze bei mehreren ein Leerzeichen nach jedem Komma, etwa „{spaced}“. Schreibe eine einzelne Zahl ohne Komma.'
Give 1 to {limit} thresholds, from low to high, such as 800, 1200.: Gib 1 bis {limit} Schwellenwerte aufsteigend an, etwa 800, 1200.
“{value}” can be read in two ways. Name the month, as in 1 Dec - 6 Jan.: „{value}“ ist zweideutig. Nenne den Monat, etwa 1. Dez. - 6. Jan.
“{value}” is not a date or a range of dates. Write it like 31 Oct, 1 Dec - 6 Jan or 2026-11-08.: „{value}“ ist kein Datum und kein Zeitraum. Schreibe etwa 31. Okt., 1. Dez. - 6. Jan. oder 2026-11-08.
Holiday {number} needs a look, and either dates or an event.: Feiertag {number} braucht einen Look und entweder ein Datum oder einen Termin.
Holiday lights have left something out: Die Feiertagsbeleuchtung hat etwas ausgelassen
Say which light or area is to have the effect.: Sag mir, welche Leuchte oder welcher Bereich den Effekt zeigen soll.
I know no Pixel Chain light that is called {name} or is in a place of that name.: Ich kenne keine Leuchte von Pixel Chain, die {name} heißt oder an einem Ort mit diesem Namen ist.
“{name}” exists. Choose another name, or ask whether to replace it.: „{name}“ gibt es schon. Wähle einen anderen Namen oder frage, ob es ersetzt werden soll.
“{name}” exists, and only a user who is logged in may replace it. Choose another name.: „{name}“ gibt es schon, und nur angemeldete Benutzer dürfen es ersetzen. Wähle einen anderen Namen.
The formula reads {entity}, which isn't exposed to this assistant.: Die Formel liest {entity}, aber diese Entität wurde für diesen Assistenten nicht verfügbar gemacht.
More than one light is called {name}.: Mehrere Leuchten heißen {name}.
'{name} is unavailable.': '{name} ist nicht verfügbar.'
UDP port {port} can't be opened ({reason}). Stop the program that has it, or choose another port: UDP-Port {port} lässt sich nicht öffnen ({reason}). Beende das Programm, das ihn belegt, oder wähle einen anderen Port
'{field}: "{value}" is not the IP address of a device, such as 192.168.1.20': '{field}: „{value}“ ist keine IP-Adresse eines Geräts wie 192.168.1.20'
'{field}: the protocol {protocol} has no such setting': '{field}: Das Protokoll {protocol} hat diese Einstellung nicht'
'{field}: "{value}" is not a segment or a group of this bridge': '{field}: „{value}“ ist kein Segment und keine Gruppe dieser Bridge'
'{field}: the comma in “{value}” could mark decimals or thousands. Write it with a point, or without the comma.': '{field}: Das Komma in „{value}“ kann Dezimalstellen oder Tausender abtrennen. Schreibe die Zahl mit Punkt oder ohne Komma.'
'{field} is missing or empty.': '{field} fehlt oder ist leer.'
'{field} must be three shares from 0 to 1, for red, green and blue, such as 1, 0.8, 0.7, and not all 0. “{value}” is not.': '{field} braucht drei Anteile von 0 bis 1 für Rot, Grün und Blau, etwa 1, 0.8, 0.7, und nicht alle dürfen 0 sein. „{value}“ passt nicht.'
'{field} must be true or false, not “{value}”.': '{field} muss true oder false sein, nicht „{value}“.'
'{field} must be a number, not “{value}”.': '{field} muss eine Zahl sein, nicht „{value}“.'
'{field} must be text, not {value}. In YAML, put a name such as On or No in quotes.': '{field} muss ein Text sein, nicht {value}. Setze Namen wie On oder No in YAML in Anführungszeichen.'
'{field} must be a whole number, not {value}.': '{field} muss eine ganze Zahl sein, nicht {value}.'
'{field} must be from {low} to {high}, not {value}.': '{field} muss zwischen {low} und {high} liegen, nicht bei {value}.'
'{field} can''t be “{value}”. The choices are: {choices}.': '{field} kann nicht „{value}“ sein. Möglich sind: {choices}.'
? '{field} can''t be “{value}”. Use r, g and b once each, such as grb, with w for a white LED and c for a second, cold one; wcx for tunable white, where x is an unused byte; or www or tied for a single-colour strip.'
: '{field} kann nicht „{value}“ sein. Nimm r, g und b je einmal, etwa grb, dazu w für eine weiße LED und c für eine zweite, kaltweiße; wcx für einstellbares Weiß, wobei x ein ungenutztes Byte ist; oder www bzw. tied für einen einfarbigen Streifen.'
'{field} must be the entity id of a switch or a toggle helper that exists, and “{value}” is not.': '{field} muss die Entitäts-ID eines vorhandenen Schalters oder Schalter-Helfers sein. „{value}“ ist das nicht.'
'{field}: the gaps of a segment can add up to at most {limit} pixels.': '{field}: Die Lücken eines Segments dürfen zusammen höchstens {limit} Pixel lang sein.'
'{field}: there is no chain on output {output}.': '{field}: An Ausgang {output} gibt es keine Kette.'
This bridge has no chain yet, so it has no pixels. Add a chain first.: Diese Bridge hat noch keine Kette und daher keine Pixel. Füge zuerst eine Kette hinzu.
'{field}: this bridge has several chains, so begin with the output and a slash, as in 2/1-30.': '{field}: Diese Bridge hat mehrere Ketten. Beginne mit dem Ausgang und einem Schrägstrich, etwa 2/1-30.'
'{field}: “{value}” has a pixel 0, but pixels count from 1. The first 60 are 1-60.': '{field}: „{value}“ enthält ein Pixel 0, gezählt wird aber ab 1. Die ersten 60 sind 1-60.'
'{field} count within the light, so “{value}” can name no output and no gap.': '{field}: Gezählt wird innerhalb der Leuchte, daher darf „{value}“ keinen Ausgang und keine Lücke nennen.'
'{field}: there is no pixel {pixel}. The target has {count} pixels, counted from 1.': '{field}: Es gibt kein Pixel {pixel}. Das Ziel hat {count} Pixel, gezählt ab 1.'
'{field}: the same pixels are listed twice ({value}).': '{field}: Dieselben Pixel sind doppelt aufgeführt ({value}).'
'{field}: can''t read “{value}”. Write pixels as in 1-30, 45, gap 12, 90-61, and pixels on output 2 as in 2/1-30.': '{field}: „{value}“ ist nicht lesbar. Schreibe Pixel wie 1-30, 45, gap 12, 90-61 und Pixel an Ausgang 2 wie 2/1-30.'
? The layout has no chains key. It replaces the whole layout of the bridge, so start from the answer of the Get layout action.
: Dem Layout fehlt der Schlüssel chains. Es ersetzt das ganze Layout der Bridge, also geh von der Antwort der Aktion „Layout abrufen“ aus.
Two {field} have the id {id}. Leave the id out of a new item.: Zwei Einträge unter {field} haben die ID {id}. Lass die ID bei einem neuen Eintrag weg.
Did you mean {nearest}?: Meintest du {nearest}?
'{field}: unknown key “{key}”. Did you mean {nearest}?': '{field}: Unbekannter Schlüssel „{key}“. Meintest du {nearest}?'
'{field}: nothing is called “{value}”. Did you mean {nearest}?': '{field}: Es gibt nichts namens „{value}“. Meintest du {nearest}?'
'{field}: between braces a comma ends the value, which leaves “{key}” on its own. Put the whole value in quotes.': '{field}: In geschweiften Klammern beendet ein Komma den Wert, sodass „{key}“ allein steht. Setze den ganzen Wert in Anführungszeichen.'
This layout is of version {version}, and this release of Pixel Chain reads version {supported}. Update Pixel Chain.: Dieses Layout hat Version {version}, Pixel Chain liest derzeit Version {supported}. Aktualisiere Pixel Chain.
A layout is YAML or JSON with the keys chains and segments. “{value}” is not.: Ein Layout ist YAML oder JSON mit den Schlüsseln chains und segments. „{value}“ ist das nicht.
'{field} must be a list, not “{value}”.': '{field} muss eine Liste sein, nicht „{value}“.'
'{field} must be keys with values, not “{value}”.': '{field} muss aus Schlüsseln mit Werten bestehen, nicht aus „{value}“.'
The key “{key}” is given twice in one place.: Der Schlüssel „{key}“ steht an einer Stelle doppelt.
The text holds several YAML documents. Give the layout of one bridge.: Der Text enthält mehrere YAML-Dokumente. Gib das Layout einer einzigen Bridge an.
'{field} must be a light''s entity id, such as light.desk, not “{value}”.': '{field} muss die Entitäts-ID einer Leuchte sein, etwa light.schreibtisch, nicht „{value}“.'
The text is nested too deeply, or holds too many lines or values (with its aliases written out), to be a layout.: Der Text ist für ein Layout zu tief verschachtelt oder hat (mit aufgelösten Aliassen) zu viele Zeilen oder Werte.
'{field} can have at most {limit} characters.': '{field} darf höchstens {limit} Zeichen haben.'
'The text is not valid YAML. Line {line}: {problem}.': 'Der Text ist kein gültiges YAML. Zeile {line}: {problem}.'
'{field}: {count} are too many. The limit is {limit}.': '{field}: {count} sind zu viele. Die Grenze liegt bei {limit}.'
'{field}: unknown key “{key}”. The keys are: {choices}.': '{field}: Unbekannter Schlüssel „{key}“. Möglich sind: {choices}.'
? '{field}: “{value}” is no segment. Give the name of a segment in this layout, or the entity id of a segment on another bridge.'
: '{field}: „{value}“ ist kein Segment. Gib den Namen eines Segments in diesem Layout an oder die Entitäts-ID eines Segments einer anderen Bridge.'
'{field}: there is no supply called “{value}” in this layout.': '{field}: In diesem Layout gibt es kein Netzteil namens „{value}“.'
'{item}: the outputs of a {chip} can''t be tied together. For a single-colour strip, use the order www.': '{item}: Die Ausgänge eines {chip} lassen sich nicht zusammenschalten. Nimm für einen einfarbigen Streifen die Reihenfolge www.'
Two {field} of this bridge would be called {duplicate}. Give each its own name.: Zwei Einträge dieser Bridge ({field}) hießen dann {duplicate}. Gib jedem einen eigenen Namen.
The group {item} needs at least one segment.: Die Gruppe {item} braucht mindestens ein Segment.
Another bridge has a group called {item} with some of the same segments. Give this one another name.: Eine andere Bridge hat eine Gruppe namens {item} mit teils denselben Segmenten. Gib dieser hier einen anderen Namen.
'A group can''t be called {item}: the @ is what parts an effect from its group, as in Comet @ Office.': 'Eine Gruppe kann nicht {item} heißen: Das @ trennt einen Effekt von seiner Gruppe, wie in Komet @ Büro.'
The group {item} lists a segment twice.: Die Gruppe {item} enthält ein Segment doppelt.
'{item}: the order {order} doesn''t suit the chain {chain}, whose pixels have {count} channels.': '{item}: Die Reihenfolge {order} passt nicht zur Kette {chain}, deren Pixel {count} Kanäle haben.'
'{item}: a {chip} has four channels, so its order needs a w, as in grbw. {order} has three.': '{item}: Ein {chip} hat vier Kanäle, seine Reihenfolge braucht also ein w, wie in grbw. {order} hat drei.'
The chains {other} and {chain} can't both be on output {output}.: Die Ketten {other} und {chain} können nicht beide an Ausgang {output} hängen.
'{item} and {other} would share pixels {pixels} of {chain}. A pixel can belong to one segment only.': '{item} und {other} würden sich die Pixel {pixels} von {chain} teilen. Ein Pixel kann nur zu einem Segment gehören.'
'{item} runs to pixel {pixel}, but the chain {chain} has {count} pixels.': '{item} reicht bis Pixel {pixel}, aber die Kette {chain} hat {count} Pixel.'
A chain either takes these segments or is split into new ones. Clear this field, or set Segments to 1.: Eine Kette übernimmt entweder diese Segmente oder wird in neue aufgeteilt. Leere dieses Feld oder setze „Segmente“ auf 1.
'{pixels} pixels can''t be split into {count} segments.': '{pixels} Pixel lassen sich nicht in {count} Segmente aufteilen.'
'{item}: T0H ({t0h} ns) must be shorter than T1H ({t1h} ns), and that shorter than the period ({period} ns).': '{item}: T0H ({t0h} ns) muss kürzer sein als T1H ({t1h} ns), und T1H kürzer als die Periode ({period} ns).'
? '{item}: a {figure} of {value} ns is outside what a {chip} reads ({window} ns). To send it all the same, choose the chip custom.'
: '{item}: {figure} liegt mit {value} ns außerhalb dessen, was ein {chip} liest ({window} ns). Um es trotzdem zu senden, wähle den Chip „Eigenes Timing“ (custom).'
The chains need {count} bytes in all, and this bridge has room for {limit}. A pixel takes 3 bytes, or 4 with white.: Die Ketten brauchen zusammen {count} Bytes, diese Bridge hat Platz für {limit}. Ein Pixel belegt 3 Bytes, mit Weiß 4.
The bridge isn't connected, so it can't be asked whether it can drive {item}. Connect it and try again.: Die Bridge ist nicht verbunden, daher lässt sich nicht prüfen, ob sie {item} ansteuern kann. Verbinde sie und versuche es erneut.
'{item} isn''t loaded. Enable or reload it, and try again.': '{item} ist nicht geladen. Aktiviere die Bridge oder lade sie neu, und versuche es erneut.'
'{item} has {count} pixels, but output {output} of this bridge drives at most {limit} of its kind.': '{item} hat {count} Pixel, aber Ausgang {output} dieser Bridge steuert höchstens {limit} dieser Art an.'
? '{item} has {count} pixels, but the node''s YAML allows {limit} on output {output}. In that YAML, under pixel_chain and outputs, change item {output} to “max_pixels: {count}”, and install the node again.'
: '{item} hat {count} Pixel, aber das YAML des Geräts erlaubt {limit} an Ausgang {output}. Ändere dort unter pixel_chain und outputs den Eintrag {output} zu „max_pixels: {count}“ und installiere das Gerät neu.'
'{item} is on output {output}, which this bridge doesn''t have. Its outputs are: {outputs}.': '{item} hängt an Ausgang {output}, den diese Bridge nicht hat. Vorhandene Ausgänge: {outputs}.'
'{item}: this bridge can''t make that timing on output {output}, nor one near it.': '{item}: Diese Bridge kann an Ausgang {output} weder dieses Timing noch ein ähnliches erzeugen.'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} of {value} ns is outside what a {chip} reads ({window} ns). In that YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: '{item}: Das YAML des Geräts legt das Timing von Ausgang {output} fest, und {figure} liegt mit {value} ns außerhalb dessen, was ein {chip} liest ({window} ns). Ändere dort unter pixel_chain und outputs den Eintrag {output} zu „chip: {chip_id}“ und installiere das Gerät neu.'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} is {value} ns, not {window} ns. Leave the timing out here; or, in that YAML, under pixel_chain and outputs, give item {output} the line “{line}”, and install the node again.'
: '{item}: Das YAML des Geräts legt das Timing von Ausgang {output} fest, und {figure} beträgt {value} ns, nicht {window} ns. Lass das Timing hier weg, oder ergänze dort unter pixel_chain und outputs beim Eintrag {output} die Zeile „{line}“ und installiere das Gerät neu.'
? '{item}: this bridge can''t make that timing. On output {output} its {figure} would be {value} ns, and the chips ({chip}) need {window} ns.'
: '{item}: Diese Bridge kann dieses Timing nicht erzeugen. An Ausgang {output} wäre {figure} {value} ns, die Chips ({chip}) brauchen {window} ns.'
'{item}: this board''s protocol has no white channel. Choose an order of three letters, or reach the board over DDP.': '{item}: Das Protokoll dieses Boards hat keinen Weißkanal. Wähle eine Reihenfolge mit drei Buchstaben oder verbinde das Board über DDP.'
The library holds at most {limit} items of this kind. Delete one first.: Die Bibliothek fasst höchstens {limit} Einträge dieser Art. Lösche zuerst einen.
“{name}” is listed twice.: „{name}“ ist doppelt aufgeführt.
Nothing of this kind has been saved as “{name}”.{suggestion}: Unter „{name}“ ist nichts dieser Art gespeichert.{suggestion}
That has been brought back already, or is more than 30 days old.: Das wurde schon wiederhergestellt oder ist älter als 30 Tage.
Somebody else has changed or deleted “{name}” since you opened it.: Jemand anderes hat „{name}“ inzwischen geändert oder gelöscht.
'“{name}” can''t be deleted, because these presets, playlists or scenes use it: {users}. Change or delete them first.': '„{name}“ lässt sich nicht löschen, weil diese Presets, Playlists oder Szenen es nutzen: {users}. Ändere oder lösche sie zuerst.'
“{name}” can't be deleted, because a scene, a preset or a playlist uses it. An admin is told which.: „{name}“ lässt sich nicht löschen, weil eine Szene, ein Preset oder eine Playlist es nutzt. Administratoren sehen, welche.
? The layout has just the name of “{name}”, which was too large for it, and this home doesn't have it. Restore a backup, or take it out of the layout.
: „{name}“ war zu groß für das Layout und steht dort nur mit Namen. Hier ist dieser Eintrag nicht vorhanden. Stelle ein Backup wieder her oder nimm ihn aus dem Layout.
? All images together can have {millions} million pixels in their frames, and take {megabytes} MB. Delete a long or a large one first.
: Alle Bilder zusammen dürfen in ihren Frames {millions} Millionen Pixel haben und {megabytes} MB belegen. Lösche zuerst ein langes oder großes.
“{name}” can't be the new name, because “{other}” exists. Rename or delete that first.: „{name}“ geht nicht als neuer Name, weil es „{other}“ schon gibt. Benenne das zuerst um oder lösche es.
“{name}” can have {limit} former names at most.: „{name}“ kann höchstens {limit} frühere Namen haben.
Give either {first} or {second}, not both.: Gib entweder {first} oder {second} an, nicht beides.
'{action} needs a target: a light, or a device, area, floor or label that has one.': '{action} braucht ein Ziel: eine Leuchte oder ein Gerät, einen Bereich, eine Etage oder ein Label mit einer Leuchte.'
'{field} can''t be “{value}”. It takes what it does in a light''s turn-on action.': '{field} kann nicht „{value}“ sein. Es gelten dieselben Werte wie beim Einschalten einer Leuchte.'
There is no group named “{group}”, nor any other. Leave out the @ and what follows it.: Es gibt weder die Gruppe „{group}“ noch eine andere. Lass das @ und alles danach weg.
'{light} is not part of the group {group}, so it can''t run that group''s effect.': '{light} gehört nicht zur Gruppe {group} und kann deren Effekt daher nicht zeigen.'
There is no group named “{group}”.{suggestion}: Es gibt keine Gruppe namens „{group}“.{suggestion}
An overlay takes from 1 to {limit} colours.: Ein Overlay kann 1 bis {limit} Farben haben.
There are {colours} colours, but only {pixels} pixels to put them on.: Es sind {colours} Farben, aber nur {pixels} Pixel dafür.
An overlay takes {first} or {second}, not both.: Gib für ein Overlay entweder {first} oder {second} an, nicht beides.
? A bar needs a Level, or a Sensor to follow. For an overlay that is no bar, leave out Minimum, Maximum and the other fields of “Show a level”.
: Ein Balken braucht einen Füllstand oder einen Sensor. Lass für ein Overlay ohne Balken Minimum, Maximum und die anderen Felder unter „Füllstand anzeigen“ weg.
A bar's Minimum and Maximum must differ.: Minimum und Maximum eines Balkens müssen verschieden sein.
'{field}: “{sensor}” is not an entity id, such as sensor.tank_level.': '{field}: „{sensor}“ ist keine Entitäts-ID wie sensor.tank_level.'
There are already {limit} overlays, which is the most that can show at once. Clear some first.: Es gibt schon {limit} Overlays, mehr gehen nicht gleichzeitig. Entferne zuerst einige.
A light can have {limit} overlays at once. Clear one first, or use the name of one to replace it.: Eine Leuchte kann {limit} Overlays gleichzeitig haben. Entferne zuerst eines oder ersetze eines über seinen Namen.
? '“{name}” can''t be a preset''s name: it needs a letter or a digit, must hold no @ or =, and must not look like an effect with settings.'
: '„{name}“ geht nicht als Name eines Presets: Er braucht einen Buchstaben oder eine Ziffer, darf kein @ oder = enthalten und nicht wie ein Effekt mit Einstellungen aussehen.'
“{name}” is already the name of an effect. Choose another for the preset.: „{name}“ ist schon der Name eines Effekts. Wähle für das Preset einen anderen.
A sweep can't flash. Use the light's own turn-on action for that.: Ein Lichtlauf kann nicht blinken. Nutze dafür die Einschalt-Aktion der Leuchte.
There is no port {device}. Check that the board is plugged in, with a cable that carries data.: Den Port {device} gibt es nicht. Prüfe, ob das Board mit einem Datenkabel angeschlossen ist.
Another program or integration is using {device}.: Ein anderes Programm oder eine andere Integration nutzt {device}.
? Home Assistant is not allowed to open {device}. Add its user to the port's group (usually dialout), or pass the device to its container.
: Home Assistant darf {device} nicht öffnen. Füge seinen Benutzer zur Gruppe des Ports hinzu (meist dialout) oder reiche das Gerät an den Container durch.
'{device} is neither a serial port nor an address that Pixel Chain knows: {reason}': '{device} ist weder ein serieller Port noch eine Adresse, die Pixel Chain kennt: {reason}'
'Could not reach {device}: {reason}': '{device} ist nicht erreichbar: {reason}'
'{device} is encrypted, and needs the key that stands under api in its YAML.': '{device} ist verschlüsselt und braucht den Verschlüsselungscode, der im YAML unter api steht.'
'{device} is not encrypted, so leave the key out.': '{device} ist nicht verschlüsselt, lass den Verschlüsselungscode also weg.'
'{device} refused the encryption key or password.': '{device} hat den Verschlüsselungscode oder das Passwort abgelehnt.'
? The device on {device} does not answer as a Pixel Chain bridge. Check that it is the right port, and that the board has the Pixel Chain firmware.
: Das Gerät an {device} antwortet nicht wie eine Bridge von Pixel Chain. Prüfe, ob der Port stimmt und das Board die Firmware von Pixel Chain hat.
The board on {device} is the bridge {found}, not {expected}. If it replaces the old board, choose Reconfigure.: Das Board an {device} ist die Bridge {found}, nicht {expected}. Wenn es das alte Board ersetzt, wähle „Neu konfigurieren“.
? The bridge on {device} speaks version {version} of the protocol, and this release speaks version {supported}. Update the older of the firmware and the integration.
: 'Die Bridge an {device} spricht Protokollversion {version}, die Integration spricht Version {supported}. Aktualisiere, was älter ist: Firmware oder Integration.'
The bridge on {device} is not connected.: Die Bridge an {device} ist nicht verbunden.
The bridge on {device} has stopped answering.: Die Bridge an {device} antwortet nicht mehr.
The bridge on {device} has restarted.: Die Bridge an {device} wurde neu gestartet.
What arrives from {device} makes no sense. Check the cable, and that no other program uses the port.: Von {device} kommen unverständliche Daten. Prüfe das Kabel und ob ein anderes Programm den Port nutzt.
The board on {device} has no output {output}.: Das Board an {device} hat keinen Ausgang {output}.
Output {output} of the board on {device} has room for at most {pixels} pixels.: Ausgang {output} des Boards an {device} hat Platz für höchstens {pixels} Pixel.
Output {output} of the bridge on {device} cannot make this timing.: Ausgang {output} der Bridge an {device} kann dieses Timing nicht erzeugen.
The protocol of {device} has no white channel. Choose a channel order of three letters, or reach the board over DDP.: Das Protokoll von {device} hat keinen Weißkanal. Wähle eine Kanalreihenfolge mit drei Buchstaben oder verbinde das Board über DDP.
'{value} is not a baud rate. Give a whole number from 9600 to 12000000, such as 115200.': '{value} ist keine Baudrate. Gib eine ganze Zahl von 9600 bis 12000000 an, etwa 115200.'
? '{device} is not the address of one board. Give its host name or IP address, and a port number only if it is not the usual one.'
: '{device} ist nicht die Adresse eines einzelnen Boards. Gib seinen Hostnamen oder seine IP-Adresse an, und einen Port nur, wenn es nicht der übliche ist.'
The bridge on {device} has no room for so many pixels on output {output}, beside those of its other outputs.: Die Bridge an {device} hat neben ihren anderen Ausgängen keinen Platz für so viele Pixel an Ausgang {output}.
'{field}: “{value}” is neither an upload nor in one of Home Assistant''s media folders.': '{field}: „{value}“ ist weder ein Upload noch in einem Medienordner von Home Assistant.'
'{field}: the file “{value}” is missing or can''t be read.': '{field}: Die Datei „{value}“ fehlt oder ist nicht lesbar.'
'{field}: the file is larger than {limit} kB.': '{field}: Die Datei ist größer als {limit} kB.'
A painting has 1 to {most} pixels, not {count}.: Eine Zeichnung hat 1 bis {most} Pixel, nicht {count}.
A painting's pixels are damaged. Give “colors” instead.: Die Pixel einer Zeichnung sind beschädigt. Gib stattdessen „colors“ an.
'{count} colours don''t fill whole rows of {columns}.': '{count} Farben ergeben keine vollen Zeilen zu je {columns}.'
All paintings together can have {limit} pixels. Delete one first.: Alle Zeichnungen zusammen dürfen {limit} Pixel haben. Lösche zuerst eine.
A palette has 1 to {most} colours, not {count}.: Eine Palette hat 1 bis {most} Farben, nicht {count}.
? “{name}” can't be a palette's name, because it must stand in an effect's text. Leave out brackets, commas, quotes, @, =, colons and semicolons, and names of settings such as “reverse”.
: „{name}“ geht nicht als Name einer Palette, weil er im Text eines Effekts stehen muss. Verzichte auf Klammern, Kommas, Anführungszeichen, @, =, Doppelpunkte, Semikolons und Namen von Einstellungen wie „reverse“.
“{name}” is already the name of a palette. Choose another.: „{name}“ ist schon der Name einer Palette. Wähle einen anderen.
“{value}” is not a position. Give a number from 0 to 1, or a percentage such as 80%.: „{value}“ ist keine Position. Gib eine Zahl von 0 bis 1 oder einen Prozentwert wie 80% an.
Give one position for each colour, or none. The number of colours is {colours}, and of positions {positions}.: 'Gib für jede Farbe eine Position an oder gar keine. Farben: {colours}, Positionen: {positions}.'
The positions “{value}” are out of order. Each must be at least as large as the one before it.: Die Positionen „{value}“ sind nicht aufsteigend. Jede muss mindestens so groß sein wie die vorige.
A playlist that repeats never ends. Turn Repeat off, or give it no end.: Eine Playlist, die sich wiederholt, endet nie. Schalte „Wiederholen“ aus oder gib kein Ende an.
Choose either the previous effect or a random one, not both.: Wähle entweder den vorigen oder einen zufälligen Effekt, nicht beides.
“{name}” is a playlist, and takes no settings. Give them to its steps.: „{name}“ ist eine Playlist und hat keine Einstellungen. Gib sie bei ihren Schritten an.
'The playlist “{name}” would hold itself: {circle}.': 'Die Playlist „{name}“ würde sich selbst enthalten: {circle}.'
Step {number} names no effect. Give an effect, a preset, a playlist or a colour, as text.: Schritt {number} nennt keinen Effekt. Gib einen Effekt, ein Preset, eine Playlist oder eine Farbe als Text an.
A playlist has 1 to {most} steps, not {count}.: Eine Playlist hat 1 bis {most} Schritte, nicht {count}.
In “{name}”, playlists would lie too deep within one another. There can be {most} levels at most.: In „{name}“ wären Playlists zu tief verschachtelt. Es sind höchstens {most} Ebenen möglich.
All playlists together can have {limit} steps at most. Shorten or delete one first.: Alle Playlists zusammen dürfen höchstens {limit} Schritte haben. Kürze oder lösche zuerst eine.
“{name}” is a playlist, which a preset can't hold. Use the playlist's own name, or a scene.: „{name}“ ist eine Playlist und kann nicht in einem Preset stehen. Nutze ihren eigenen Namen oder eine Szene.
Only a group can have an effect run across it, and “{name}” is a segment.: Ein Effekt kann nur über eine Gruppe hinweg laufen, und „{name}“ ist ein Segment.
'{field}: “{value}” is not a list of {count} numbers from 0 to 255.': '{field}: „{value}“ ist keine Liste mit {count} Zahlen von 0 bis 255.'
“{value}” is not the id of a scene. Leave the id out, and the scene gets one.: „{value}“ ist keine ID einer Szene. Lass die ID weg, dann bekommt die Szene eine.
A scene lists the light “{name}” twice.: Eine Szene enthält die Leuchte „{name}“ doppelt.
A scene lists “{name}”, which is not the entity id of a segment or a group.{suggestion}: Eine Szene enthält „{name}“, aber das ist keine Entitäts-ID eines Segments oder einer Gruppe.{suggestion}
“{name}” can't be a scene's name. Use at least one letter or digit.: „{name}“ geht nicht als Name einer Szene. Nimm mindestens einen Buchstaben oder eine Ziffer.
All scenes together can hold {limit} lights at most. Delete a scene first.: Alle Szenen zusammen dürfen höchstens {limit} Leuchten enthalten. Lösche zuerst eine Szene.
The target holds no light of Pixel Chain, so there is nothing to save.: Das Ziel enthält keine Leuchte von Pixel Chain, also gibt es nichts zu speichern.
“{name}” is not a light of Pixel Chain. To combine makes, let a script turn on this scene and one of Home Assistant's.: „{name}“ ist keine Leuchte von Pixel Chain. Um Marken zu kombinieren, lass ein Skript diese Szene und eine von Home Assistant aktivieren.
“{item}” has {count} pixels, but its matrix of {size} needs {needed}. Change its pixels or its shape.: „{item}“ hat {count} Pixel, aber die Matrix mit {size} braucht {needed}. Ändere die Pixel oder die Form.
Only pixels that this bridge has can be lit. Go on without lighting them, or save the segment first.: Nur Pixel dieser Bridge können leuchten. Fahre ohne leuchtende Pixel fort oder speichere zuerst das Segment.
'{field}: a matrix of {size} can''t be divided into {panels} equal panels.': '{field}: Eine Matrix mit {size} lässt sich nicht in {panels} gleiche Panels teilen.'
'{field}: “{value}” is not a width and a height, such as 32x8.': '{field}: „{value}“ ist keine Breite und Höhe wie 32x8.'
'{field}: “{value}” is not a shape. Give line, ring, a matrix such as 32x8, a tree with its turns, or a map.': '{field}: „{value}“ ist keine Form. Gib line, ring, eine Matrix wie 32x8, tree mit der Zahl der Windungen oder eine Map an.'
Line {line} of the map can't be read at “{value}”.: Zeile {line} der Map ist bei „{value}“ nicht lesbar.
Point {number} of the map, “{value}”, is not two or three numbers.: Punkt {number} der Map, „{value}“, besteht nicht aus zwei oder drei Zahlen.
“{item}” has {count} pixels, but the map “{name}” has {points}.: „{item}“ hat {count} Pixel, aber die Map „{name}“ hat {points}.
The map has a DOCTYPE, which is not read. Export the model from xLights again.: Die Map enthält einen DOCTYPE, der nicht gelesen wird. Exportiere das Modell erneut aus xLights.
A map needs at least two LEDs in different places.: Eine Map braucht mindestens zwei LEDs an verschiedenen Stellen.
“{name}” can't be deleted, because it is the shape of {users}.: „{name}“ lässt sich nicht löschen, weil diese Map die Form von {users} ist.
This map is a JavaScript function, which is never run. Give the list of points that it makes.: Diese Map ist eine JavaScript-Funktion, die nie ausgeführt wird. Gib die Liste der Punkte an, die sie erzeugt.
Give just one of Text, File and Videos.: 'Gib nur eines an: Text, Datei oder Videos.'
? This file holds no custom model. In xLights, export the model as a custom one, or give the segment a matrix or a ring as its shape.
: Diese Datei enthält kein Custom Model. Exportiere das Modell in xLights als Custom Model oder gib dem Segment die Form Matrix oder Ring.
The map has {count} LEDs or more, and the most is {limit}.: Die Map hat mindestens {count} LEDs, erlaubt sind {limit}.
There is no map “{name}”.{suggestion}: Es gibt keine Map „{name}“.{suggestion}
? This is not a map that can be read. Give WLED's ledmap.json or cfg.json, an xLights model, a Pixelblaze list, a MariMapper table, or a line of x, y and z for each LED.
: Das ist keine lesbare Map. Nimm ledmap.json oder cfg.json von WLED, ein xLights-Modell, eine Pixelblaze-Liste, eine MariMapper-Tabelle oder pro LED eine Zeile mit x, y und z.
? An image in this document is damaged. It needs the width, height, durations_ms and pixels that a backup gives it. To add a file, use the action Save image.
: Ein Bild in diesem Dokument ist beschädigt. Es braucht width, height, durations_ms und pixels wie in einem Backup. Eine Datei fügst du mit der Aktion „Bild speichern“ hinzu.
? Data is not Base64. Give a PNG or a GIF as Base64, with any “=” at its end and no “data:” before it, or choose a file under Media.
: „Daten“ ist kein Base64. Gib ein PNG oder GIF als Base64 an, mit etwaigen „=“ am Ende und ohne „data:“ davor, oder wähle unter „Medien“ eine Datei.
“{name}” can't be an image's name. Use letters or digits.: „{name}“ geht nicht als Name eines Bildes. Nimm Buchstaben oder Ziffern.
Give either Media or Data, but not both.: Gib entweder „Medien“ oder „Daten“ an, nicht beides.
The image has {width} × {height} pixels, and a side can have {most} at most. Make it smaller.: Das Bild hat {width} × {height} Pixel, erlaubt sind {most} pro Seite. Verkleinere es.
The animation has {count} frames, and at {width} × {height} pixels it can have {most} at most. Make it shorter or smaller.: Die Animation hat {count} Frames, bei {width} × {height} Pixeln sind {most} erlaubt. Kürze oder verkleinere sie.
There is no image “{name}”.{suggestion}: Es gibt kein Bild „{name}“.{suggestion}
The file is not a PNG or a GIF, or it is damaged.: Die Datei ist kein PNG oder GIF, oder sie ist beschädigt.
“{value}” is not an entity's id, such as sensor.outside.: „{value}“ ist keine Entitäts-ID wie sensor.aussen.
A sign's text can have {most} characters at most.: Der Text eines Schildes darf höchstens {most} Zeichen haben.
'{field}: "{value}" is not the address of a server, such as 192.168.1.20 or ws://music.local:8927/sendspin': '{field}: „{value}“ ist keine Serveradresse wie 192.168.1.20 oder ws://music.local:8927/sendspin'
'{requirement} could not be installed. Check that Home Assistant can reach the internet, and see its log': '{requirement} konnte nicht installiert werden. Prüfe, ob Home Assistant ins Internet kommt, und sieh ins Protokoll'
The server did not let the input in. Submit to try again: Der Server hat den Eingang nicht zugelassen. Bestätige, um es erneut zu versuchen
No Sendspin server answers at {url}, or it is too old. Check the address, and update Music Assistant: Unter {url} antwortet kein Sendspin-Server, oder er ist zu alt. Prüfe die Adresse und aktualisiere Music Assistant
There is no sound input named "{name}".{suggestion}: Es gibt keinen Toneingang namens „{name}“.{suggestion}
“{item}” has {count} pixels, so pixel {pixel} can't be its centre. Count from the light's own first pixel.: „{item}“ hat {count} Pixel, daher kann Pixel {pixel} nicht der Mittelpunkt sein. Zähle ab dem ersten Pixel der Leuchte.
“{chain}” has {count} pixels, so there is no pixel {pixel}.: „{chain}“ hat {count} Pixel, es gibt also kein Pixel {pixel}.
“{chain}” would have {count} pixels. A chain has from 1 to {limit}.: „{chain}“ hätte dann {count} Pixel. Eine Kette hat 1 bis {limit}.
Pixel Chain bridge: Bridge für Pixel Chain
LED strip: LED-Streifen
'{name} supply': Netzteil {name}
'{effect} isn''t running on {name}.': '{effect} läuft nicht auf {name}.'
'{name} is running no effect that can be changed in that way.': Auf {name} läuft kein Effekt, der sich so ändern lässt.
Done.: Erledigt.
You are not allowed to do that.: Dazu fehlt dir die Berechtigung.
'{field}: a fallback has one colour and one brightness. Leave the other out.': '{field}: Der Notbetrieb hat nur eine Farbe und eine Helligkeit. Lass die zweite Angabe weg.'
? What the bridge is to show without Home Assistant takes {size} bytes, and it has room for {room}. Give fewer segments a button or a power-on setting, or make them of fewer separate pieces.
: Was die Bridge ohne Home Assistant zeigen soll, braucht {size} Bytes, sie hat Platz für {room}. Gib weniger Segmenten einen Taster oder ein Einschaltverhalten, oder setze sie aus weniger Stücken zusammen.
'{item} needs a bridge with Pixel Chain''s own firmware. This board has other firmware.': '{item} braucht eine Bridge mit der Firmware von Pixel Chain. Dieses Board hat eine andere.'
'{item} needs newer firmware than the bridge''s {firmware}. Update the bridge.': '{item} braucht eine neuere Firmware als {firmware}. Aktualisiere die Bridge.'
No pin has changed. Check the wiring, or choose the pin from the list.: Kein Pin hat sich geändert. Prüfe die Verkabelung oder wähle den Pin aus der Liste.
? '{item} is on pin {pin}, but the bridge has {count} pins for buttons. On ESPHome, they are listed under buttons in its YAML.'
: '{item} hängt an Pin {pin}, aber die Bridge hat {count} Pins für Taster. Bei ESPHome stehen sie im YAML unter buttons.'
'{item} can''t be on pin {pin}, since {other} is.': '{item} kann nicht an Pin {pin} hängen, dort hängt schon {other}.'
'{item} powers the bridge, so choose the switch in front of it.': '{item} versorgt die Bridge. Wähle daher den Schalter davor.'
'{item}: “Sliders for the white LEDs” needs red, green, blue and a white LED, and the order {order} doesn''t have them all.': '{item}: Regler für die weißen LEDs brauchen Rot, Grün, Blau und eine weiße LED. Die Reihenfolge {order} hat nicht alle.'
'{item}: the order {order} doesn''t fit a {chip}, which has {count} channels, as in {usual}.': '{item}: Die Reihenfolge {order} passt nicht zu einem {chip}, der {count} Kanäle hat, wie in {usual}.'
'{item}: the order {order} has one white LED, so give one temperature, such as 3000.': '{item}: Die Reihenfolge {order} hat eine weiße LED. Gib eine Farbtemperatur an, etwa 3000.'
'{item}: the order {order} has two white LEDs, so give two temperatures, such as 2700, 6500.': '{item}: Die Reihenfolge {order} hat zwei weiße LEDs. Gib zwei Farbtemperaturen an, etwa 2700, 6500.'
'{field}: the warm white comes first, and has the lower temperature. {first} K is not lower than {second} K.': '{field}: Warmweiß kommt zuerst und hat die niedrigere Farbtemperatur. {first} K ist nicht niedriger als {second} K.'
? '{item}: the channel order {order} has no white LED. Leave the temperature empty, or choose a chip or an order that has white.'
: '{item}: Die Kanalreihenfolge {order} hat keine weiße LED. Lass die Farbtemperatur leer oder wähle einen Chip oder eine Reihenfolge mit Weiß.'
? '{item} has {count} bytes a pixel, which the bridge''s firmware {firmware} can''t send. Update the firmware to 1.1.0 or later.'
: '{item} hat {count} Bytes pro Pixel, was die Firmware {firmware} der Bridge nicht senden kann. Aktualisiere sie auf 1.1.0 oder neuer.'
'{item} has {count} bytes a pixel, which this board''s protocol can''t carry. Use a Pico or an ESPHome bridge.': '{item} hat {count} Bytes pro Pixel, was das Protokoll dieses Boards nicht übertragen kann. Nimm einen Pico oder eine ESPHome-Bridge.'
? A chain has five or six bytes a pixel, which the firmware {firmware} on {device} can't send. Update the firmware to 1.1.0 or later.
: Eine Kette hat fünf oder sechs Bytes pro Pixel, was die Firmware {firmware} an {device} nicht senden kann. Aktualisiere sie auf 1.1.0 oder neuer.
A chain has five or six bytes a pixel, which the protocol of {device} can't carry. Use a Pico or an ESPHome bridge.: Eine Kette hat fünf oder sechs Bytes pro Pixel, was das Protokoll von {device} nicht übertragen kann. Nimm einen Pico oder eine ESPHome-Bridge.
“{value}” is no address. Give the one at which you open WLED, such as 192.168.1.50.: „{value}“ ist keine Adresse. Gib die an, unter der du WLED öffnest, etwa 192.168.1.50.
Nothing answers at {address}. Check that the board is on, and that its page opens in a browser.: Unter {address} antwortet nichts. Prüfe, ob das Board an ist und sich seine Seite im Browser öffnet.
The board at {address} broke off while sending a file. Try again, or upload its backup files.: Das Board unter {address} hat beim Senden einer Datei abgebrochen. Versuche es erneut oder lade seine Backup-Dateien hoch.
The board at {address} wants its PIN. Type it on WLED's settings page and try again, or upload its backup files.: Das Board unter {address} verlangt seine PIN. Gib sie in den Einstellungen von WLED ein und versuche es erneut, oder lade seine Backup-Dateien hoch.
The board at {address} answered {status} when asked for {file}. Try again, or upload its backup files.: Das Board unter {address} hat auf die Anfrage nach {file} mit {status} geantwortet. Versuche es erneut oder lade seine Backup-Dateien hoch.
The board at {address} didn't send its files within {seconds} seconds. Try again, or upload its backup files.: Das Board unter {address} hat seine Dateien nicht innerhalb von {seconds} Sekunden gesendet. Versuche es erneut oder lade seine Backup-Dateien hoch.
'{item} isn''t connected, so its outputs are not known. Plug it in, and try again.': '{item} ist nicht verbunden, daher sind die Ausgänge unbekannt. Schließe die Bridge an und versuche es erneut.'
'No bridge drives this board''s LEDs ({chips}). Keep WLED on it: start again, and choose the WLED board as it is.': 'Keine Bridge steuert die LEDs dieses Boards an ({chips}). Lass WLED darauf: Beginne von vorn und wähle „Das WLED-Board, wie es ist“.'
'{file} is cut off before its end. Download it from the board again.': '{file} ist unvollständig. Lade die Datei erneut vom Board herunter.'
'{file} is larger than {limit} MB, which no file of a WLED board is.': '{file} ist größer als {limit} MB. So groß ist keine Datei eines WLED-Boards.'
'{file} is the same kind of file as another that you gave. Import one board at a time.': '{file} ist von derselben Art wie eine andere deiner Dateien. Importiere ein Board nach dem anderen.'
'{file} is none of WLED''s files: cfg.json, presets.json, ledmap.json, 2d-gaps.json or a palette.': '{file} ist keine der Dateien von WLED: cfg.json, presets.json, ledmap.json, 2d-gaps.json oder eine Palette.'
These files don't say which strips the board has. That is in cfg.json, as a board with LEDs set up writes it.: Diese Dateien verraten nicht, welche Streifen das Board hat. Das steht in der cfg.json eines Boards mit eingerichteten LEDs.
? These files don't say how many LEDs the board has. That is in cfg.json, as a board with LEDs set up writes it. Or give only the board's address.
: Diese Dateien verraten nicht, wie viele LEDs das Board hat. Das steht in der cfg.json eines Boards mit eingerichteten LEDs. Oder gib nur die Adresse des Boards an.
This bridge has no output {output}.: Diese Bridge hat keinen Ausgang {output}.
Something answers at {address}, but it isn't WLED.: Unter {address} antwortet etwas, aber nicht WLED.
Give the board's address, or at least one of its files.: Gib die Adresse des Boards oder mindestens eine seiner Dateien an.
The panels in cfg.json can't be read, or have more than {limit} LEDs.: Die Panels in cfg.json sind nicht lesbar oder haben mehr als {limit} LEDs.
Nothing is imported yet. The preview is different now, so read it once more.: Noch ist nichts importiert. Die Vorschau hat sich geändert, lies sie noch einmal.
'{reason}.': '{reason}.'
This is a file of WLED, not a layout. Use the action Import from WLED, or choose Add bridge and then From a WLED board.: Das ist eine Datei von WLED, kein Layout. Nutze die Aktion „Aus WLED importieren“ oder wähle „Bridge hinzufügen“ und dann „Von einem WLED-Board“.
'Nothing changes: these files bring nothing new that can be imported.': 'Nichts ändert sich: Diese Dateien enthalten nichts Neues zum Importieren.'
Added: Hinzugefügt
Only approximate: Nur angenähert
Left out: Ausgelassen
Replaced: Ersetzt
For you to do: Noch zu tun
Here already: Schon vorhanden
Bridge {names}: Bridge {names}
Chain {names}: Kette {names}
Group {names}: Gruppe {names}
Light {names}: Leuchte {names}
Map {names}: Map {names}
Palette {names}: Palette {names}
Playlist {names}: Playlist {names}
Preset {names}: Preset {names}
Scene {names}: Szene {names}
Supply {names}: Netzteil {names}
Chains {names}: Ketten {names}
Groups {names}: Gruppen {names}
Lights {names}: Leuchten {names}
Maps {names}: Maps {names}
Palettes {names}: Paletten {names}
Playlists {names}: Playlists {names}
Presets {names}: Presets {names}
Scenes {names}: Szenen {names}
Supplies {names}: Netzteile {names}
The WLED board itself, driven over DDP. It goes dark, and from then on shows what these lights do.: Das WLED-Board selbst, angesteuert über DDP. Es wird dunkel und zeigt von da an, was diese Leuchten tun.
Its frames are paced by its longest output, as for {count} pixels.: Die Bildrate richtet sich nach dem längsten Ausgang, wie für {count} Pixel.
Its frames are paced as for one strip.: Die Bildrate ist die eines einzelnen Streifens.
It is taken to be the WLED board itself, which still orders the colours and applies its ledmap.: Es wird angenommen, dass dies das WLED-Board selbst ist, das weiterhin die Farben ordnet und seine Ledmap anwendet.
'{count} pixels of {chip} in the order {order}, on output {output}.': '{count} Pixel mit {chip} in der Reihenfolge {order}, an Ausgang {output}.'
'{count} {order} pixels.': '{count} {order}-Pixel.'
Made of {count} lights.: Besteht aus {count} Leuchten.
Pixels {pixels}. It is hidden, since it is only a part of a group.: Pixel {pixels}. Ausgeblendet, da nur Teil einer Gruppe.
It is taken to be the strip on GPIO {pin} of the WLED board. If it is another, choose a first output.: Es wird angenommen, dass dies der Streifen an GPIO {pin} des WLED-Boards ist. Ist es ein anderer, wähle einen ersten Ausgang.
An earlier import put it in scenes.yaml, where it stays as it is. To get it anew, delete it there first.: Ein früherer Import hat sie in scenes.yaml abgelegt, wo sie unverändert bleibt. Um sie neu zu importieren, lösche sie zuerst dort.
Pixels {pixels}.: Pixel {pixels}.
Becomes a group of {count} new lights, which keeps its entity id and its settings.: Wird zu einer Gruppe aus {count} neuen Leuchten und behält Entitäts-ID und Einstellungen.
Pixels {pixels}, as a matrix.: Pixel {pixels}, als Matrix.
Limits the current to {amps} A.: Begrenzt den Strom auf {amps} A.
WLED has {count} pixels here, but your lights need more, so the chain isn't cut to that.: WLED hat hier {count} Pixel, aber deine Leuchten brauchen mehr. Die Kette wird daher nicht gekürzt.
? Brightness keeps its number, but our scale is even to the eye. So 50 % gives a quarter of the light here, and half in WLED.
: Die Helligkeit behält ihren Wert, aber unsere Skala ist an das Auge angepasst. 50 % ergeben hier ein Viertel des Lichts, in WLED die Hälfte.
It stays on its last step. The preset that ends it in WLED isn't imported, or can't follow shuffled steps.: Bleibt beim letzten Schritt stehen. Das End-Preset aus WLED wird nicht importiert oder kann nicht auf zufällige Schritte folgen.
'It plays fewer rounds than in WLED: as many as fit in 100 steps, or one if it is shuffled.': 'Spielt weniger Runden als in WLED: so viele, wie in 100 Schritte passen, bei zufälliger Reihenfolge eine.'
? The panels have {cells} places, but the outputs {count} LEDs. If the board has a file 2d-gaps.json, import that too, as the ledmap. Without it the picture is scrambled.
: Die Panels haben {cells} Plätze, die Ausgänge aber {count} LEDs. Hat das Board eine Datei 2d-gaps.json, importiere sie als Ledmap mit. Ohne sie gerät das Bild durcheinander.
? One of its steps switches off, and WLED waits there until it is switched on. Here it ends there, or after one round if it is shuffled.
: Ein Schritt schaltet aus, und WLED wartet dort bis zum Einschalten. Hier endet die Playlist mit diesem Schritt, bei zufälliger Reihenfolge nach einer Runde.
One of its steps is a playlist that never ends. WLED stays in that for ever, and ours for a day.: Ein Schritt ist eine endlose Playlist. WLED bleibt für immer darin, Pixel Chain einen Tag.
'This part of it is not imported: {keys}.': 'Dieser Teil wird nicht importiert: {keys}.'
Only the main segment's look is imported, since the segments have no lights of their own or are too many.: Nur der Look des Hauptsegments wird importiert, da die Segmente keine eigenen Leuchten haben oder zu viele sind.
A segment can't be made of whole lights, so the nearest lights show it.: Ein Segment lässt sich nicht aus ganzen Leuchten bilden, daher zeigen es die nächstliegenden.
WLED dims one of its segments, which this effect can't show.: WLED dimmt eines der Segmente, was dieser Effekt nicht darstellen kann.
Its effect is not shifted, flipped, turned or spread over the matrix as in WLED. It runs the light's own way.: Der Effekt wird nicht wie in WLED verschoben, gespiegelt, gedreht oder über die Matrix verteilt. Er folgt der Richtung der Leuchte.
In WLED, some of its pixels repeat those of an earlier output. Here they are in no light until you add one.: In WLED wiederholen einige Pixel die eines früheren Ausgangs. Hier gehören sie zu keiner Leuchte, bis du eine hinzufügst.
Its own transition time isn't imported. Give a transition when you choose it.: Die eigene Übergangszeit wird nicht importiert. Gib beim Auswählen einen Übergang an.
WLED calls it “{name}”, but that name is taken here, or has marks that aren't allowed.: Heißt in WLED „{name}“, aber der Name ist hier vergeben oder enthält unerlaubte Zeichen.
Some of its segments are missing, since they lie beyond this bridge's pixels or the files don't say where they are.: Einige Segmente fehlen, weil sie außerhalb der Pixel dieser Bridge liegen oder die Dateien ihre Lage nicht nennen.
Steps are skipped whose preset doesn't exist or isn't imported.: Schritte, deren Preset fehlt oder nicht importiert wird, werden übersprungen.
Some steps run their effect on each light by itself, and not across several.: Manche Schritte zeigen ihren Effekt auf jeder Leuchte einzeln, nicht über mehrere hinweg.
Its shortest steps are slowed to 0.2 s, so that it flashes no more than three times a second.: Die kürzesten Schritte werden auf 0,2 s verlängert, damit es höchstens dreimal pro Sekunde blitzt.
WLED drives each chip's three white LEDs one by one. Here they are one pixel.: WLED steuert die drei weißen LEDs jedes Chips einzeln an. Hier sind sie ein Pixel.
DDP carries only one white, so WLED chooses between warm and cold. A bridge drives both.: DDP überträgt nur ein Weiß, daher wählt WLED zwischen warm und kalt. Eine Bridge steuert beide an.
? Without cfg.json, WLED's LEDs are counted along your chains from their first pixels. If WLED reversed, skipped or mapped any, import the files together.
: Ohne cfg.json werden die LEDs von WLED ab dem ersten Pixel deiner Ketten gezählt. Hat WLED welche umgekehrt, übersprungen oder umsortiert, importiere die Dateien zusammen.
'WLED''s usermods aren''t imported: {names}. A microphone''s board can feed an input for WLED audio sync.': 'Die Usermods von WLED werden nicht importiert: {names}. Ein Board mit Mikrofon kann einen Eingang für WLED Audio Sync speisen.'
? The preset at boot isn't imported. Lights come back as they were, unless you change “When Home Assistant starts” in a segment's form.
: Das Start-Preset wird nicht importiert. Leuchten kommen so zurück, wie sie waren, außer du änderst bei einem Segment „Beim Start von Home Assistant“.
The brightness factor isn't imported. A chain's Maximum brightness does the same.: Der Helligkeitsfaktor wird nicht importiert. Die Einstellung „Maximale Helligkeit“ einer Kette bewirkt dasselbe.
What the buttons and the remote control do isn't imported. Use automations, or Add button for one that you wire to a bridge.: Die Belegung der Taster und der Fernbedienung wird nicht importiert. Nutze Automationen, oder „Taster hinzufügen“ für einen, den du an eine Bridge anschließt.
? WLED lights up when it gets power, and a bridge doesn't. Behind a wall switch, set “When the bridge gets power” to On in each segment's form.
: WLED leuchtet, sobald es Strom bekommt, eine Bridge nicht. Stelle hinter einem Wandschalter bei jedem Segment „Wenn die Bridge Strom bekommt“ auf „An“.
WLED has {count} pixels here, and the output holds {limit}. The rest stay dark.: WLED hat hier {count} Pixel, der Ausgang fasst {limit}. Der Rest bleibt dunkel.
No bridge drives this type of LED ({chip}). To use it, keep WLED on the board.: Keine Bridge steuert diesen LED-Typ an ({chip}). Um ihn zu nutzen, lass WLED auf dem Board.
The analogue clock isn't imported.: Die Analoguhr wird nicht importiert.
The effects' further sliders and tick boxes aren't imported, nor the intensity where our effect has nothing like it.: Weitere Regler und Häkchen der Effekte werden nicht importiert, auch nicht die Intensität, wenn unser Effekt nichts Ähnliches hat.
WLED's gamma for colours isn't imported, so mixed colours look different. A chain has a gamma of its own.: Das Farb-Gamma von WLED wird nicht importiert, Mischfarben sehen daher anders aus. Eine Kette hat ihr eigenes Gamma.
A bridge holds {limit} groups.: Eine Bridge fasst {limit} Gruppen.
A home holds {limit} of these. Delete some, and import again.: Davon sind höchstens {limit} möglich. Lösche einige und importiere erneut.
WLED's limit of {amps} A is no more than the dark chips draw, so it is left to WLED.: Das Limit von {amps} A in WLED ist nicht höher als der Verbrauch der dunklen Chips und bleibt daher WLED überlassen.
? The presets are for a matrix, but only cfg.json or ledmap.json says how it is wired. So their segments aren't imported. Import the files together.
: Die Presets sind für eine Matrix, aber deren Verkabelung steht nur in cfg.json oder ledmap.json. Ihre Segmente werden daher nicht importiert. Importiere die Dateien zusammen.
ledmap1.json and later ledmaps aren't imported.: ledmap1.json und weitere Ledmaps werden nicht importiert.
It only switches or dims, and there is no light for it.: Schaltet oder dimmt nur, und es gibt keine Leuchte dafür.
? None of the bridge's {count} outputs is left for it. Choose a first output to replace chains, or put this strip on another bridge.
: Keiner der {count} Ausgänge der Bridge ist dafür frei. Wähle einen ersten Ausgang, um Ketten zu ersetzen, oder hänge diesen Streifen an eine andere Bridge.
'It is a command ({keys}), not a look. Use an automation: it can toggle a light, or call Next effect.': 'Das ist ein Befehl ({keys}), kein Look. Nutze eine Automation: Sie kann eine Leuchte umschalten oder „Nächster Effekt“ aufrufen.'
The colour order overrides aren't imported. Give those segments an order of their own.: Abweichende Farbreihenfolgen werden nicht importiert. Gib diesen Segmenten eine eigene Kanalreihenfolge.
Its file holds no list of positions and colours.: Die Datei enthält keine Liste mit Positionen und Farben.
Pixels that are in none of WLED's segments get no light, and stay dark ({count} in all).: Pixel, die in keinem Segment von WLED liegen, bekommen keine Leuchte und bleiben dunkel (insgesamt {count}).
None of its presets exists or is imported.: Keines ihrer Presets existiert oder wird importiert.
It sets nothing that a light shows.: Stellt nichts ein, was eine Leuchte zeigt.
WLED's relay pin isn't imported. A supply can switch any relay that is in Home Assistant.: Der Relais-Pin von WLED wird nicht importiert. Ein Netzteil kann jedes Relais in Home Assistant schalten.
'WLED''s links to these aren''t imported: {names}. Home Assistant has its own.': 'Diese Anbindungen von WLED werden nicht importiert: {names}. Home Assistant hat eigene.'
A home's playlists hold {limit} steps in all. Delete some, and import again.: Alle Playlists zusammen fassen {limit} Schritte. Lösche einige und importiere erneut.
WLED's limit is {amps} A, but the chain keeps the supply that it has.: Das Limit in WLED ist {amps} A, aber die Kette behält ihr bisheriges Netzteil.
Time-controlled presets aren't imported. Use automations.: Zeitgesteuerte Presets werden nicht importiert. Nutze Automationen.
WLED's usual transition time isn't imported. Set one in the bridge's options.: Die Standard-Übergangszeit von WLED wird nicht importiert. Lege in den Optionen der Bridge eine fest.
In WLED's Sync Interfaces, turn on Force max brightness and Disable realtime gamma correction.: Schalte in WLED unter „Sync Interfaces“ die Optionen „Force max brightness“ und „Disable realtime gamma correction“ ein.
Raise the limit to what your supply gives. The dark chips alone draw WLED's {amps} A, so the lights stay dark until then.: Erhöhe das Limit auf das, was dein Netzteil liefert. Schon die dunklen Chips ziehen die {amps} A aus WLED, bis dahin bleiben die Leuchten also dunkel.
Move its clock wire from GPIO {pin} of the WLED board to output {output} of the bridge.: Stecke die Taktleitung von GPIO {pin} des WLED-Boards auf Ausgang {output} der Bridge um.
Move its data wire from GPIO {pin} of the WLED board to output {output} of the bridge.: Stecke die Datenleitung von GPIO {pin} des WLED-Boards auf Ausgang {output} der Bridge um.
? Enter the colour temperature of its white LEDs in the chain's settings. WLED doesn't know it, and whites are only approximate without it.
: Trage die Farbtemperatur der weißen LEDs in den Einstellungen der Kette ein. WLED kennt sie nicht, und ohne sie stimmen Weißtöne nur ungefähr.
? In WLED's LED settings, turn off Turn LEDs on after power up, and set the preset at boot to 0. Otherwise WLED lights the strip while Home Assistant is away.
: Schalte in den LED-Einstellungen von WLED „Turn LEDs on after power up“ aus und setze das Start-Preset auf 0. Sonst lässt WLED den Streifen leuchten, wenn Home Assistant nicht erreichbar ist.
In WLED's Sync Interfaces, turn off Use main segment only.: Schalte in WLED unter „Sync Interfaces“ die Option „Use main segment only“ aus.
In WLED's Sync Interfaces, turn on Force max brightness.: Schalte in WLED unter „Sync Interfaces“ die Option „Force max brightness“ ein.
In WLED's LED settings, set Auto-calculate white to None.: Setze in den LED-Einstellungen von WLED „Auto-calculate white“ auf „None“.
In WLED's Sync Interfaces, turn on Disable realtime gamma correction.: Schalte in WLED unter „Sync Interfaces“ die Option „Disable realtime gamma correction“ ein.
In WLED's Sync Interfaces, set Realtime LED offset to 0 and DMX start address to 1.: Setze in WLED unter „Sync Interfaces“ den Wert „Realtime LED offset“ auf 0 und „DMX start address“ auf 1.
? If WLED is to hold the picture while Home Assistant restarts, set the timeout in its Sync Interfaces to 65000 ms. It then shows none of its own effects until the board restarts, even if you lower the timeout again.
: Soll WLED das Bild halten, während Home Assistant neu startet, setze unter „Sync Interfaces“ das Timeout auf 65000 ms. Es zeigt dann bis zum Neustart des Boards keine eigenen Effekte mehr, auch wenn du das Timeout wieder senkst.
? WLED's timeout is 65000 ms. From our first frame on, it shows none of its own effects until the board restarts, even if you lower the timeout. To share the board, lower it first.
: Das Timeout von WLED ist 65000 ms. Ab unserem ersten Frame zeigt es bis zum Neustart des Boards keine eigenen Effekte mehr, auch wenn du das Timeout senkst. Um das Board auch anderweitig zu nutzen, senke das Timeout vorher.
The lengths of its blocks of colour are rounded.: Die Längen der Farbblöcke werden gerundet.
The words beside the time are left out, because Clock shows only the time.: Der Text neben der Uhrzeit entfällt, weil der Effekt „Uhr“ nur die Zeit zeigt.
The date is left out. Text can show that of a date sensor, with its entity setting.: Das Datum entfällt. Der Effekt „Text“ kann es zeigen, wenn du unter „Entität“ einen Datumssensor wählst.
Nothing here is like WLED's {effect}, so it shows the plain colour.: Für {effect} aus WLED gibt es hier nichts Ähnliches, daher erscheint nur die Farbe.
WLED's effect {effect} became {ours}, which is only similar.: Aus dem WLED-Effekt {effect} wurde {ours}, das ihm nur ähnelt.
Effect number {number} is not one of WLED's own, so it shows the plain colour.: Effekt Nummer {number} gehört nicht zu WLED selbst, daher erscheint nur die Farbe.
The effect was frozen in WLED. Here it moves.: Der Effekt war in WLED eingefroren. Hier bewegt er sich.
Its image stays on the WLED board. Add it to the library, and choose it in the preset.: Das Bild bleibt auf dem WLED-Board. Füge es zur Bibliothek hinzu und wähle es im Preset.
Its effect is made for a matrix, and this light is not one.: Der Effekt ist für eine Matrix gemacht, diese Leuchte ist keine.
Its effect follows sound, so it needs a sound input.: Der Effekt reagiert auf Ton und braucht daher einen Toneingang.
It changes the speed, intensity or palette of whichever effect is running. That is left out.: Ändert Tempo, Intensität oder Palette des gerade laufenden Effekts. Das entfällt.
Its custom palette is left out, because {file} is missing.: Die eigene Palette entfällt, weil {file} fehlt.
WLED's palette {palette} became our {ours}, whose colours are only similar.: Aus der WLED-Palette {palette} wurde unsere Palette {ours}, deren Farben nur ähnlich sind.
Palette number {number} belongs to an add-on of WLED, and is left out.: Palette Nummer {number} gehört zu einer Erweiterung von WLED und entfällt.
The colours that it gives to single pixels are left out. An overlay can show them.: Die Farben einzelner Pixel entfallen. Ein Overlay kann sie zeigen.
It could flash more than three times a second, which can set off seizures, so it is slowed. Raise its speed to undo that.: Könnte öfter als dreimal pro Sekunde blitzen, was epileptische Anfälle auslösen kann, und wird daher verlangsamt. Erhöhe das Tempo, um das aufzuheben.
WLED kept some pixels dark as spacing. Here they are all lit.: WLED ließ einige Pixel als Abstand dunkel. Hier leuchten alle.
Its value for “{key}” can't be read, and is left out.: Der Wert für „{key}“ ist nicht lesbar und entfällt.
Its value for “{key}” is random or depends on the one before, and is left out.: Der Wert für „{key}“ ist zufällig oder hängt vom vorigen ab und entfällt.
WLED makes the palette “{name}” of a segment's colours. Name those in its place, as in colors=red blue.: WLED bildet die Palette „{name}“ aus den Farben eines Segments. Nenne stattdessen diese, etwa colors=rot blau.
Restore a backup: Backup wiederherstellen
? Brings back all bridges, their lights and your presets. Leave the port empty. The boards needn't be plugged in, and nothing is switched on.
: Holt alle Bridges, ihre Leuchten und deine Presets zurück. Lass den Port leer. Die Boards müssen nicht angeschlossen sein, und nichts wird eingeschaltet.
Backup: Backup
The file that you downloaded from a bridge's options.: Die Datei, die du in den Optionen einer Bridge heruntergeladen hast.
Write the YAML for an ESP32 first: Zuerst YAML für einen ESP32 erstellen
Port: Port
From a WLED board: Von einem WLED-Board
For an ESPHome device that is not a bridge yet. Leave the port empty.: Für ein ESPHome-Gerät, das noch keine Bridge ist. Lass den Port leer.
The board's serial port, a serial URL, an adalight or ddp address of a board with other firmware, or virtual.: Der serielle Port des Boards, eine serielle URL, eine adalight- oder ddp-Adresse eines Boards mit anderer Firmware, oder virtual.
Brings its strips, segments, presets and playlists. The board can stay as it is. Leave the port empty.: Übernimmt Streifen, Segmente, Presets und Playlists. Das Board kann bleiben, wie es ist. Lass den Port leer.
Connect a bridge: Bridge verbinden
? 'A bridge is the board that sends the signal to your LEDs.


  - **Raspberry Pi Pico:** download the firmware for {pico_link}a Pico or another RP2040 board{link_end}, or for {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}). Hold the BOOTSEL button while you plug the Pico into your computer, and copy the file to the drive that appears. Then plug the Pico into Home Assistant''s machine.

  - **ESP32 with ESPHome:** it appears among the ports once its YAML has a few more lines. Turn on the YAML switch below to have them written.

  - **No board yet:** choose to enter the port manually, and type `virtual`.'
: 'Eine Bridge ist das Board, das das Signal an deine LEDs sendet.


  - **Raspberry Pi Pico:** Lade die Firmware für {pico_link}einen Pico oder ein anderes RP2040-Board{link_end} oder für {pico2_link}einen Pico 2{link_end} herunter ({notices_link}Lizenzen{link_end}). Halte die BOOTSEL-Taste gedrückt, während du den Pico an deinen Computer anschließt, und kopiere die Datei auf das Laufwerk, das dann erscheint. Schließe den Pico danach an den Rechner mit Home Assistant an.

  - **ESP32 mit ESPHome:** Er erscheint bei den Ports, sobald sein YAML ein paar Zeilen mehr hat. Aktiviere unten den YAML-Schalter, um sie erstellen zu lassen.

  - **Noch kein Board:** Wähle die manuelle Eingabe des Ports und gib `virtual` ein.'
Restore this backup?: Dieses Backup wiederherstellen?
? '{consequences}


  Bridges keep their ports. What the backup doesn''t hold stays as it is.'
: '{consequences}


  Bridges behalten ihre Ports. Was nicht im Backup ist, bleibt unverändert.'
Which ESP32 is it?: Welcher ESP32 ist es?
Chip on the board: Chip auf dem Board
It is printed on the metal can, and stands under esp32 in the device's YAML.: Er ist auf die Metallkappe gedruckt und steht im YAML des Geräts unter esp32.
Output {number}: Ausgang {number}
An output is one strip on one pin.: Ein Ausgang ist ein Streifen an einem Pin.
Pin: Pin
Chip: Chip
Pixels: Pixel
Add another output: Weiteren Ausgang hinzufügen
The pin that leads to the strip's data input, through a level shifter.: Der Pin, der über einen Pegelwandler zum Dateneingang des Streifens führt.
Printed on the small black chips along the strip. If you don't know, choose Other or unmarked, 800 kbit/s.: Steht auf den kleinen schwarzen Chips des Streifens. Wenn du ihn nicht kennst, wähle „Anderer oder unbeschriftet, 800 kbit/s“.
The number of chips, or a few more. It can't be exceeded without changing the YAML.: Die Zahl der Chips oder etwas mehr. Darüber hinaus geht es nur mit geändertem YAML.
For a second strip on a pin of its own.: Für einen zweiten Streifen an einem eigenen Pin.
The clock of output {number}: Takt von Ausgang {number}
Clock pin: Takt-Pin
The pin that leads to the strip's clock input, through a level shifter.: Der Pin, der über einen Pegelwandler zum Takteingang des Streifens führt.
Add this to the device's YAML: Im YAML des Geräts ergänzen
? '```yaml

  {yaml}

  ```


  If the YAML has `packages:` or `spi:` already, put the lines under that. If ESPHome builds on another computer, copy the folder `custom_components/pixel_chain` beside the YAML as `pixel-chain`, and begin the path with `pixel-chain/firmware`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  Hat das YAML schon `packages:` oder `spi:`, setze die Zeilen darunter. Baut ESPHome auf einem anderen Computer, kopiere den Ordner `custom_components/pixel_chain` als `pixel-chain` neben das YAML und beginne den Pfad mit `pixel-chain/firmware`.


  Installiere es aus ESPHome und füge das Gerät zur ESPHome-Integration hinzu. Bestätige dann und wähle den Port, dessen Name auf *(Pixel Chain)* endet.'
? '```yaml

  {yaml}

  ```


  This copy of Pixel Chain is not a release, so put a copy of the whole repository beside the YAML, as `pixel-chain`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  Diese Kopie von Pixel Chain ist kein Release. Lege daher eine Kopie des ganzen Repositorys als `pixel-chain` neben das YAML.


  Installiere es aus ESPHome und füge das Gerät zur ESPHome-Integration hinzu. Bestätige dann und wähle den Port, dessen Name auf *(Pixel Chain)* endet.'
? 'Set up this Pico as a new bridge?


  If it replaces another board, close this and choose **Reconfigure** on the old bridge instead. That keeps your lights.'
: 'Diesen Pico als neue Bridge einrichten?


  Wenn er ein anderes Board ersetzt, schließe diesen Dialog und wähle bei der alten Bridge **Neu konfigurieren**. So bleiben deine Leuchten erhalten.'
Give the device's key: Verschlüsselungscode eingeben
The encryption key of **{bridge}** has changed. Its lights are unavailable until it has the right one.: Der Verschlüsselungscode von **{bridge}** hat sich geändert. Ohne den richtigen sind die Leuchten nicht verfügbar.
Encryption key: Verschlüsselungscode
It stands under api in the device's YAML. Leave this empty if the device has none.: Er steht im YAML des Geräts unter api. Leer lassen, wenn das Gerät keinen hat.
Change the port or the board: Port oder Board wechseln
Chains, segments, entities, areas and what the lights show are all kept.: Ketten, Segmente, Entitäten, Bereiche und die Looks der Leuchten bleiben erhalten.
Replace the board?: Board ersetzen?
? '**{bridge}** has used another board until now. This one is: {model}, with the id {board_id}. Your chains fit it.


  Submit to move every light to it. Wire each strip to the output with the same number as before.'
: 'Das ist ein anderes Board als das bisherige von **{bridge}**: {model} mit der ID {board_id}. Deine Ketten passen dazu.


  Bestätige, um alle Leuchten auf dieses Board zu übertragen. Schließe jeden Streifen an den Ausgang mit derselben Nummer wie bisher an.'
Describe the strip: Beschreibe den Streifen
A chain is the strip on one output. It becomes one light, which you can divide later.: Eine Kette ist der Streifen an einem Ausgang. Sie wird zu einer Leuchte, die du später aufteilen kannst.
Name: Name
Output: Ausgang
Channel order: Kanalreihenfolge
Temperature of the white LEDs: Farbtemperatur der weißen LEDs
Give it these segments: Diese Segmente übernehmen
Then adjust its white by eye: Danach Weiß nach Augenmaß abgleichen
The name of the strip and of its light, such as Kitchen.: Der Name des Streifens und seiner Leuchte, etwa Küche.
The pin that the strip's data input (DIN) is wired to.: Der Pin, an dem der Dateneingang (DIN) des Streifens hängt.
? It is named on the reel or by the shop, or printed on the small black chips. If you don't know, the next steps light the strip to find out.
: Steht auf der Rolle, im Shop oder auf den kleinen schwarzen Chips. Wenn du ihn nicht kennst, lassen die nächsten Schritte den Streifen leuchten, um ihn zu bestimmen.
? The number of chips. One chip may drive several LEDs. If you don't know the chip, the next steps count them, unless you type a number here.
: Die Zahl der Chips. Ein Chip kann mehrere LEDs steuern. Wenn du den Chip nicht kennst und hier nichts eingibst, werden sie in den nächsten Schritten gezählt.
? The order in which the chips take their colours. Change it if red comes out as green or blue, or for a tunable-white or single-colour strip.
: Die Reihenfolge, in der die Chips ihre Farben erwarten. Ändere sie, wenn Rot als Grün oder Blau erscheint, oder bei einstellbarem Weiß oder einem einfarbigen Streifen.
? Leave it empty unless the strip has white LEDs. The reel gives it, such as 3000. For two whites, type both, such as 2700, 6500.
: Nur für Streifen mit weißen LEDs. Sie steht auf der Rolle, etwa 3000. Gib bei zwei Weißtönen beide ein, etwa 2700, 6500.
? These segments have lost their chain. Choose them and submit, and it returns with its name, output, supply and settings, except for what you change below. Its lights begin switched off.
: Diese Segmente haben ihre Kette verloren. Wähle sie und bestätige, dann kehrt die Kette mit Name, Ausgang, Netzteil und Einstellungen zurück, bis auf das, was du unten änderst. Die Leuchten sind zunächst aus.
After saving, the strip shows white and you say what tint it has.: Nach dem Speichern leuchtet der Streifen weiß, und du gibst seinen Farbstich an.
Split and area: Aufteilung und Bereich
For the steps of a stair or the shelves of a rack, a light for each and a group over them.: 'Für Treppenstufen oder Regalböden: je eine Leuchte und eine Gruppe für alle.'
Segments: Segmente
Zigzag: Zickzack
Hide the segments: Segmente ausblenden
Area: Bereich
How many equal segments to make. With 0 the chain gets no light yet.: Wie viele gleich lange Segmente entstehen. Bei 0 bekommt die Kette noch keine Leuchte.
Every second segment runs backwards, as when the strip snakes from step to step.: Jedes zweite Segment läuft rückwärts, etwa wenn sich der Streifen von Stufe zu Stufe schlängelt.
Voice assistants and areas then see the group as one light. Applies to two segments or more.: Sprachassistenten und Bereiche sehen die Gruppe dann als eine Leuchte. Gilt ab zwei Segmenten.
Where the new lights are.: Wo die neuen Leuchten sind.
Colour: Farbe
Gamma: Gamma
White balance: Weißabgleich
Floor: Mindestwert
Maximum brightness: Maximale Helligkeit
Sliders for the white LEDs: Regler für die weißen LEDs
How brightness curves, usually 2.2. With 1, colours reach the chips unchanged.: Die Helligkeitskurve, meist 2,2. Bei 1 erreichen die Farben die Chips unverändert.
The shares of red, green and blue in white, such as 1, 0.8, 0.7.: Die Anteile von Rot, Grün und Blau im Weiß, etwa 1, 0.8, 0.7.
The level that the lowest brightness gives, of 255 on most chips. Usually 4.: Der Wert bei niedrigster Helligkeit, bei den meisten Chips auf einer Skala bis 255. Üblich ist 4.
What full brightness gives, for lights and overlays alike. Usually 100.: Die Obergrenze bei voller Helligkeit, für Leuchten wie für Overlays. Meist 100.
For a strip with colours and white. Lets you set each colour and white yourself, as rgbw or rgbww.: Für einen Streifen mit Farben und Weiß. Du stellst dann jede LED selbst ein, als rgbw oder rgbww.
Power: Leistung
For the estimate of current and for a supply's limit.: Für die Schätzung des Stroms und das Limit eines Netzteils.
Voltage: Spannung
Supply: Netzteil
Current of one channel: Strom eines Kanals
Current of a dark chip: Strom eines dunklen Chips
The strip's supply voltage. Left empty, it is 5 V.: Die Versorgungsspannung des Streifens. Ohne Angabe 5 V.
The supply whose limit this chain shares.: Das Netzteil, dessen Limit auch für diese Kette gilt.
? At full brightness. Left empty, it is the datasheet's figure. A TM1814 or an SM16825 is set to this current, so give no more than its LEDs take.
: Bei voller Helligkeit. Ohne Angabe gilt das Datenblatt. Ein TM1814 oder SM16825 wird auf diesen Strom eingestellt, gib also nicht mehr an, als seine LEDs vertragen.
Left empty, it is the datasheet's figure.: Ohne Angabe gilt das Datenblatt.
Timing: Timing
Rarely needed. What is left empty is the chip's own.: Selten nötig. Für leere Felder gelten die Werte des Chips.
T0H: T0H
T1H: T1H
Period: Periode
Reset: Reset
How long a 0 is high.: Wie lange eine 0 auf High liegt.
How long a 1 is high.: Wie lange eine 1 auf High liegt.
How long one bit lasts.: Wie lange ein Bit dauert.
The low between two frames.: Die Low-Phase zwischen zwei Frames.
This is your strip: Das ist dein Streifen
? The chip's speed, the channel order and the length are filled in. If the strip has white LEDs, add their temperature. Submit to keep them.
: Geschwindigkeit des Chips, Kanalreihenfolge und Länge sind eingetragen. Hat der Streifen weiße LEDs, ergänze ihre Farbtemperatur. Bestätige, um alles zu übernehmen.
What do you see?: Was siehst du?
Switch the strip's supply on. Up to three spots near its start, where the data wire comes in, should now glow dimly.: Schalte das Netzteil des Streifens ein. Nahe seinem Anfang, wo die Datenleitung ankommt, sollten jetzt bis zu drei Punkte schwach leuchten.
The spots are: Die Punkte sind
If the strip has only one colour, choose the nearest each time. If it has two whites and amber, count amber as nothing.: Ist der Streifen einfarbig, wähle jedes Mal die ähnlichste Farbe. Hat er zwei Weißtöne und Bernstein, zählt Bernstein als nichts.
And now?: Und jetzt?
Some chips need a slower signal, which the first few pixels are getting now. Look at the start of the strip again.: Manche Chips brauchen ein langsameres Signal. Die ersten Pixel bekommen es jetzt. Sieh noch einmal auf den Anfang des Streifens.
Which colour now? (channel {round}): Welche Farbe jetzt? (Kanal {round})
? The next channel is lit, near the start of the strip. It may be a colour that you have already seen, or another white. Some strips leave a channel unused, and then nothing is lit.
: Am Anfang des Streifens leuchtet der nächste Kanal. Das kann eine Farbe sein, die du schon gesehen hast, oder ein anderes Weiß. Manche Streifen lassen einen Kanal ungenutzt, dann leuchtet nichts.
How many spots? ({round} of 4): Wie viele Punkte? ({round} von 4)
This finds the length. Look along the whole strip and count the lit spots. LEDs that are lit side by side are one spot.: So wird die Länge ermittelt. Zähle die leuchtenden Punkte auf dem ganzen Streifen. LEDs, die direkt nebeneinander leuchten, sind ein Punkt.
Lit spots: Leuchtende Punkte
From 0, if the strip is dark, to {most}.: Von 0, wenn der Streifen dunkel ist, bis {most}.
Check the wiring: Prüfe die Verkabelung
? 'What you saw fits no strip that gets a good signal. A strip that is bright white, or changes colour by itself, has power but no data. Check that:


  - the strip''s supply is on, and its ground is joined to the board''s;

  - the data wire runs from the output that you chose to **DIN**, where the arrows on the strip begin;

  - a level shifter raises the board''s 3.3 V to 5 V;

  - on ESPHome or other firmware, the board is set to the right speed: try the other one;

  - for a strip with colours and two whites, the bridge has firmware 1.1.0 or later;

  - the chip is not a TM1814, TM1829 or TM1914, or one with 16 bits or a clock wire. Choose those by name and leave the pixels empty: the guide then finds the rest.


  Submit to start again. If nothing was lit, the guide begins with another channel, since some strips leave the first unused.'
: 'Was du gesehen hast, passt zu keinem Streifen mit gutem Signal. Leuchtet er grell weiß oder wechselt von selbst die Farbe, hat er Strom, aber keine Daten. Prüfe Folgendes:


  - Das Netzteil ist an, und seine Masse ist mit der des Boards verbunden.

  - Die Datenleitung führt vom gewählten Ausgang zu **DIN**, wo die Pfeile auf dem Streifen beginnen.

  - Ein Pegelwandler hebt die 3,3 V des Boards auf 5 V.

  - Bei ESPHome oder anderer Firmware ist die richtige Geschwindigkeit eingestellt: Probiere die andere.

  - Für einen Streifen mit Farben und zwei Weißtönen hat die Bridge Firmware 1.1.0 oder neuer.

  - Der Chip ist kein TM1814, TM1829 oder TM1914 und hat weder 16 Bit noch eine Taktleitung. Wähle solche Chips direkt aus der Liste und lass „Pixel“ leer: Der Assistent findet dann den Rest.


  Bestätige, um neu zu beginnen. Hat nichts geleuchtet, beginnt der Assistent mit einem anderen Kanal, da manche Streifen den ersten nicht nutzen.'
The strip can't be lit: Der Streifen lässt sich nicht ansteuern
Submit to go on once the bridge is back.: Bestätige, um fortzufahren, sobald die Bridge wieder da ist.
Give the board's address, or upload its backup files. You see a preview before anything changes.: Gib die Adresse des Boards an oder lade seine Backup-Dateien hoch. Bevor sich etwas ändert, siehst du eine Vorschau.
Address: Adresse
The one at which you open WLED, such as 192.168.1.50. If you upload files, the board isn't asked for its own.: Die Adresse, unter der du WLED öffnest, etwa 192.168.1.50. Lädst du Dateien hoch, werden keine vom Board abgerufen.
Backup files: Backup-Dateien
WLED's Security & Updates page has the first two. Its file editor has the others, if you made any.: Die ersten beiden findest du in WLED unter „Security & Updates“, die anderen im Datei-Editor, falls du welche angelegt hast.
Configuration (cfg.json): Konfiguration (cfg.json)
Presets (presets.json): Presets (presets.json)
ledmap.json: ledmap.json
A custom palette: Eigene Palette
Another custom palette: Zweite eigene Palette
A third custom palette: Dritte eigene Palette
Outputs, panels and the current limit.: Ausgänge, Panels und das Stromlimit.
Segments, presets and playlists.: Segmente, Presets und Playlists.
The order or the places of the LEDs. A matrix's 2d-gaps.json goes here too.: Die Reihenfolge oder die Positionen der LEDs. Auch die 2d-gaps.json einer Matrix gehört hierher.
Keep the file's name, such as palette0.json. Presets go by its number.: Behalte den Dateinamen bei, etwa palette0.json. Presets richten sich nach der Nummer.
Such as palette1.json.: Etwa palette1.json.
For more, give the board's address and no files.: Gib für weitere die Adresse des Boards an und keine Dateien.
What will drive the LEDs?: Was soll die LEDs ansteuern?
Driven by: Angesteuert von
? The WLED board needs no wiring, and gets its frames over the network. A bridge is steadier, and takes the strips' data wires. If you choose one of your bridges, it keeps all its lights.
: Das WLED-Board muss nicht neu verkabelt werden und bekommt seine Frames übers Netzwerk. Eine Bridge läuft gleichmäßiger und übernimmt die Datenleitungen der Streifen. Wählst du eine deiner Bridges, behält sie alle ihre Leuchten.
Where is the board?: Wo ist das Board?
The one at which you open WLED, such as 192.168.1.50. Let your router keep it fixed.: Die Adresse, unter der du WLED öffnest, etwa 192.168.1.50. Lass sie von deinem Router fest vergeben.
Connect the new bridge: Neue Bridge verbinden
? A Pico needs our firmware first. Download it for {pico_link}a Pico{link_end} or {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}), hold BOOTSEL while you plug the Pico into your computer, and copy the file to the drive that appears.
: Ein Pico braucht zuerst unsere Firmware. Lade sie für {pico_link}einen Pico{link_end} oder {pico2_link}einen Pico 2{link_end} herunter ({notices_link}Lizenzen{link_end}), halte BOOTSEL gedrückt, während du den Pico an deinen Computer anschließt, und kopiere die Datei auf das Laufwerk, das dann erscheint.
The board's serial port, a serial URL, or virtual to try it with no board.: Der serielle Port des Boards, eine serielle URL oder virtual zum Ausprobieren ohne Board.
Import this?: So importieren?
? 'This is what **{bridge}** and your library will get. Nothing is switched on.


  {report}'
: 'Das bekommen **{bridge}** und deine Bibliothek. Nichts wird eingeschaltet.


  {report}'
Import: Importieren
First output: Erster Ausgang
Keep my presets, playlists, palettes and scenes: Meine Presets, Playlists, Paletten und Szenen behalten
? Where WLED's first strip goes, in place of the chain that is there. Further strips go on the outputs after it. You see the preview again first.
: Wohin der erste Streifen aus WLED kommt, anstelle der dortigen Kette. Weitere kommen an die folgenden Ausgänge. Vorher siehst du noch einmal die Vorschau.
WLED's get other names, in place of replacing yours. You see the preview again first.: Die aus WLED bekommen andere Namen, statt deine zu ersetzen. Vorher siehst du noch einmal die Vorschau.
? 'The backup is restored.


  {bridges}


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: 'Das Backup ist wiederhergestellt.


  {bridges}


  Sind das deine ersten Bridges, lade die Seite neu, um die Karte von Pixel Chain zu finden.'
? 'The backup is restored, but these bridges aren''t connected yet:


  {bridges}


  A Pico is found on any USB port once it is plugged in. For another board, or one with a new address or a password, choose **Reconfigure** on its bridge. An ESPHome device that needs its key asks for it.


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: 'Das Backup ist wiederhergestellt, aber diese Bridges sind noch nicht verbunden:


  {bridges}


  Ein Pico wird an jedem USB-Port gefunden, sobald er angeschlossen ist. Bei einem anderen Board oder einem mit neuer Adresse oder Passwort wähle bei seiner Bridge **Neu konfigurieren**. Ein ESPHome-Gerät, das seinen Verschlüsselungscode braucht, fragt danach.


  Sind das deine ersten Bridges, lade die Seite neu, um die Karte von Pixel Chain zu finden.'
This board is already set up.: Dieses Board ist bereits eingerichtet.
The device has taken the key.: Das Gerät hat den Verschlüsselungscode angenommen.
The bridge is reconfigured.: Die Bridge wurde neu konfiguriert.
? 'The import is done. Presets and playlists are among each light''s effects, and scenes are in the card''s library. If this is your first bridge, reload the page to find the Pixel Chain card.


  {to_do}'
: 'Der Import ist fertig. Presets und Playlists stehen bei den Effekten jeder Leuchte, Szenen in der Bibliothek der Karte. Ist das deine erste Bridge, lade die Seite neu, um die Karte von Pixel Chain zu finden.


  {to_do}'
? 'Nothing has changed.


  {to_do}'
: 'Nichts wurde geändert.


  {to_do}'
If this is your first bridge, reload the page to find the Pixel Chain card among the dashboard cards.: Ist das deine erste Bridge, lade die Seite neu, um Pixel Chain bei den Dashboard-Karten zu finden.
Add bridge: Bridge hinzufügen
Save this change?: Diese Änderung speichern?
'{consequences}': '{consequences}'
Save anyway: Trotzdem speichern
Go back: Zurück
Add a segment: Segment hinzufügen
A segment is a light made of some pixels. If another segment has them, you can take them over.: Ein Segment ist eine Leuchte aus einigen Pixeln. Gehören sie schon zu einem anderen Segment, kannst du sie übernehmen.
Chain: Kette
The name of the light.: Der Name der Leuchte.
? The chain that the pixels are on, unless they name another output. A segment that moves to another bridge's chain keeps its light, its look and its groups.
: Die Kette, auf der die Pixel liegen, sofern unter „Pixel“ kein anderer Ausgang steht. Zieht ein Segment auf die Kette einer anderen Bridge um, behält es Leuchte, Look und Gruppen.
'Counted from 1: 1-60. Backwards: 60-1. Several, with room between: 1-30, gap 12, 31-60. On output 2: 2/1-30.': 'Gezählt ab 1: 1-60. Rückwärts: 60-1. Mehrere mit Lücke: 1-30, gap 12, 31-60. An Ausgang 2: 2/1-30.'
Where the light is.: Wo die Leuchte ist.
After saving, the segment shows white and you say what tint it has.: Nach dem Speichern leuchtet das Segment weiß, und du gibst seinen Farbstich an.
Shape and more settings: Form und weitere Einstellungen
Shape: Form
When Home Assistant starts: Beim Start von Home Assistant
Night light: Nachtlicht
Keep the effect when the temperature changes: Effekt bei neuer Farbtemperatur behalten
Hide the light: Leuchte ausblenden
Centre: Mittelpunkt
When the bridge gets power: Wenn die Bridge Strom bekommt
A line, a matrix, a ring, a wound tree, or a map from the library. Any details are asked next.: Eine Linie, eine Matrix, ein Ring, ein umwickelter Baum oder eine Map aus der Bibliothek. Details folgen im nächsten Schritt.
What the segment shows after Home Assistant restarts.: Was das Segment nach einem Neustart von Home Assistant zeigt.
Below 10 % brightness, fewer and fewer pixels are lit, which is dimmer than any LED can go.: Unter 10 % Helligkeit leuchten immer weniger Pixel. So wird es dunkler, als sich eine LED dimmen lässt.
For circadian lighting. A colour temperature then doesn't end a candle or a sunrise, and shows when the effect is over.: Für Licht im Tagesrhythmus. Eine Farbtemperatur beendet dann keine Kerze und keinen Sonnenaufgang, sondern erscheint nach dem Effekt.
For a piece of strip from another batch. Left empty, it is the chain's.: Für ein Stück Streifen aus einer anderen Charge. Ohne Angabe gilt die der Kette.
The shares of red, green and blue, such as 1, 0.8, 0.7. Left empty, it is the chain's.: Die Anteile von Rot, Grün und Blau, etwa 1, 0.8, 0.7. Ohne Angabe gelten die der Kette.
For a member of a group, so that voice assistants and areas see only the group.: Für Mitglieder einer Gruppe, damit Sprachassistenten und Bereiche nur die Gruppe sehen.
The pixel at which effects fold, such as a roof's peak, counted along the light. Left empty, it is the middle.: Das Pixel, an dem sich Effekte spiegeln, etwa die Giebelspitze, gezählt entlang der Leuchte. Ohne Angabe die Mitte.
“On” is for a strip behind a wall switch. It lights at once, without Home Assistant.: „An“ ist für einen Streifen hinter einem Wandschalter. Er leuchtet sofort, auch ohne Home Assistant.
Without Home Assistant: Ohne Home Assistant
How the bridge lights this segment by itself, at power-on or for a button. Left empty, it is a full warm white.: 'Der Notbetrieb: wie die Bridge dieses Segment allein leuchten lässt, beim Einschalten oder per Taster. Ohne Angabe volles Warmweiß.'
Brightness: Helligkeit
Colour temperature: Farbtemperatur
Or a colour: Oder eine Farbe
A supply's limit may lower it.: Das Limit eines Netzteils kann sie senken.
2700 is a warm white.: 2700 ist Warmweiß.
A name such as orange, or 255, 128, 0.: Ein Name wie orange oder Zahlen wie 255, 128, 0.
Change the segment: Segment ändern
Adjust the white: Weiß abgleichen
? The pixels show white with the balance {balance}. Hold them against a white that you like, such as another strip's, best on a wall or a sheet of paper.
: Die Pixel zeigen Weiß mit dem Abgleich {balance}. Vergleiche es mit einem Weiß, das dir gefällt, etwa dem eines anderen Streifens, am besten an einer Wand oder auf Papier.
The white is: Das Weiß ist
Each answer corrects it a little. Nothing is saved until it is right.: Jede Antwort korrigiert es ein wenig. Gespeichert wird erst, wenn es stimmt.
The matrix: Die Matrix
The segment has {count} pixels.: Das Segment hat {count} Pixel.
Size: Größe
Panels: Panels
Find the wiring by lighting pixels: Verkabelung mit leuchtenden Pixeln ermitteln
The pixels across and down, of all panels together, such as 32x8.: Pixel in Breite und Höhe, für alle Panels zusammen, etwa 32x8.
If it is made of several equal panels, how many across and down, such as 2x1.: 'Bei mehreren gleichen Panels: wie viele neben- und untereinander, etwa 2x1.'
A few pixels light up, and you say where they are.: Einige Pixel leuchten auf, und du gibst an, wo sie sind.
Or give the wiring yourself: Oder Verkabelung selbst angeben
Turn off the switch above to use these.: Schalte dafür den Schalter oben aus.
First corner: Erste Ecke
The wire runs: Die Leitung verläuft
First panel: Erstes Panel
The panels follow: Die Panels folgen einander
The panels zigzag: Panels im Zickzack
Every second line of panels is upside down: Jede zweite Panelreihe steht kopf
Where a panel's first pixel is, seen from the front.: Wo das erste Pixel eines Panels liegt, von vorn gesehen.
Which way a panel's first pixels go.: In welche Richtung die ersten Pixel eines Panels laufen.
Every second row or column runs back.: Jede zweite Zeile oder Spalte läuft zurück.
In which corner the wire enters the matrix.: In welcher Ecke die Leitung in die Matrix führt.
Which way the first panels go.: In welche Richtung die ersten Panels laufen.
Every second row or column of panels runs back.: Jede zweite Zeile oder Spalte von Panels läuft zurück.
As is often done to keep the cables between panels short.: Das ist üblich, um die Kabel zwischen den Panels kurz zu halten.
The tree: Der Baum
For a string that is wound evenly round a tree.: Für eine Lichterkette, die gleichmäßig um einen Baum gewickelt ist.
Turns: Windungen
The first pixel is: Das erste Pixel ist
Only light a test picture: Nur ein Testbild zeigen
How often the string goes round, such as 12 or 9.5.: Wie oft die Lichterkette um den Baum führt, etwa 12 oder 9,5.
In the test picture, this end is red.: Im Testbild ist dieses Ende rot.
Green and blue then alternate. If the number is right, each goes round the tree about once. Turn this off to save.: Grün und Blau wechseln sich dann ab. Stimmt die Zahl, reicht jede Farbe etwa einmal um den Baum. Schalte dies zum Speichern aus.
Which corner?: Welche Ecke?
One pixel is red. In which corner of its panel is it?: Ein Pixel ist rot. In welcher Ecke seines Panels liegt es?
What you see: Was du siehst
Seen from the front.: Von vorn gesehen.
Which way?: Welche Richtung?
Green pixels follow the red one. Which way do they run?: Auf das rote Pixel folgen grüne. In welche Richtung laufen sie?
Does it zigzag?: Läuft es im Zickzack?
One pixel is red and one is green. Are they neighbours?: Ein Pixel ist rot, eines grün. Liegen sie nebeneinander?
Which panel is first?: Welches Panel ist das erste?
One panel is red. In which corner of the matrix is it?: Ein Panel ist rot. In welcher Ecke der Matrix liegt es?
Which way do the panels go?: Wie verlaufen die Panels?
Green panels follow the red one. Which way do they run?: Auf das rote Panel folgen grüne. In welche Richtung laufen sie?
Do the panels zigzag?: Laufen die Panels im Zickzack?
One panel is red and one is green. Do they share a side?: Ein Panel ist rot, eines grün. Grenzen sie mit einer Seite aneinander?
Are some panels upside down?: Stehen manche Panels kopf?
One pixel is red, and one of another panel is green. Is each in the same corner of its panel?: Ein Pixel ist rot, eines auf einem anderen Panel grün. Liegen beide in derselben Ecke ihres Panels?
Segment (a light): Segment (eine Leuchte)
Add segment: Segment hinzufügen
Change segment: Segment ändern
The bridge isn't connected, so it can't be asked what it can drive. Connect it and try again.: Die Bridge ist nicht verbunden, daher lässt sich nicht prüfen, was sie ansteuern kann. Verbinde sie und versuche es erneut.
This bridge isn't loaded. Enable or reload it, and try again.: Diese Bridge ist nicht geladen. Aktiviere sie oder lade sie neu, und versuche es erneut.
This has been deleted in the meantime.: Das wurde inzwischen gelöscht.
Every output of this bridge has a chain already.: An jedem Ausgang dieser Bridge hängt schon eine Kette.
There are no segments to group yet. Add some first.: Es gibt noch keine Segmente zum Gruppieren. Füge zuerst welche hinzu.
The change is saved.: Die Änderung ist gespeichert.
The change is saved, but this segment has lost its chain, so it can't show white.: Die Änderung ist gespeichert, aber dieses Segment hat seine Kette verloren und kann kein Weiß zeigen.
Change the chain: Kette ändern
A segment over the whole chain follows its length. You are asked before any other loses pixels.: Ein Segment über die ganze Kette folgt ihrer Länge. Bevor ein anderes Segment Pixel verliert, wirst du gefragt.
The chain's own name. To rename its light, change the segment.: Der Name der Kette selbst. Um ihre Leuchte umzubenennen, ändere das Segment.
Chain (wiring, not a light): Kette (Verkabelung, keine Leuchte)
Add chain: Kette hinzufügen
Change chain: Kette ändern
Add a group: Gruppe hinzufügen
A group is one light over several segments, of any bridges. Its effects run across them as one strip.: Eine Gruppe ist eine Leuchte aus mehreren Segmenten, auch verschiedener Bridges. Ihre Effekte laufen darüber wie über einen einzigen Streifen.
Adjust lit members only: Nur eingeschaltete Mitglieder anpassen
In the order in which effects and sweeps run across them.: In der Reihenfolge, in der Effekte und Lichtläufe sie durchlaufen.
Dimming the group then keeps its members' ratio, and leaves off those that are off.: Beim Dimmen der Gruppe bleibt das Verhältnis der Mitglieder erhalten, und ausgeschaltete bleiben aus.
The members lie: Die Mitglieder liegen
? Choose rows for the steps of a stair, or columns for the strings of a curtain. Effects then treat the group as a matrix. A map gives each of its pixels a place.
: Wähle Zeilen für Treppenstufen oder Spalten für die Stränge eines Vorhangs. Effekte behandeln die Gruppe dann als Matrix. Eine Map gibt jedem Pixel eine Position.
Where the first member begins, seen from the front. If a stair's lowest step comes first, that is at the bottom.: Wo das erste Mitglied beginnt, von vorn gesehen. Kommt die unterste Stufe einer Treppe zuerst, ist das unten.
Every second member runs the other way. Leave it off if the chain was split with Zigzag, which has already turned them.: 'Jedes zweite Mitglied läuft andersherum. Lass dies aus, wenn die Kette mit „Zickzack“ aufgeteilt wurde: Dann sind sie schon umgedreht.'
Change the group: Gruppe ändern
Group: Gruppe
Add group: Gruppe hinzufügen
Change group: Gruppe ändern
Add a supply: Netzteil hinzufügen
? The chains on a supply are dimmed whenever they would draw more than its limit, and it gets sensors for current, power and energy.
: Die Ketten an einem Netzteil werden gedimmt, sobald sie mehr als sein Limit ziehen würden. Es bekommt Sensoren für Strom, Leistung und Energie.
Limit: Limit
Chains: Ketten
The name of the supply and its sensors.: Der Name des Netzteils und seiner Sensoren.
The most that the chains may draw together. Stay below the rating of the supply, the fuse and the wires.: So viel dürfen die Ketten zusammen höchstens ziehen. Bleibe unter der Belastbarkeit von Netzteil, Sicherung und Leitungen.
The chains that it feeds. A chain has one supply, so one that is on another leaves that supply's limit and relay.: Die Ketten, die es versorgt. Eine Kette hat nur ein Netzteil. Hing sie an einem anderen, gelten dessen Limit und Relais nicht mehr für sie.
Relay: Relais
Switches the supply off while all its lights are off.: Schaltet das Netzteil ab, solange alle seine Leuchten aus sind.
Switch: Schalter
Wait after switching on: Wartezeit nach dem Einschalten
Wait before switching off: Wartezeit vor dem Ausschalten
It also powers the bridge: Versorgt auch die Bridge
The smart plug or relay in front of the supply.: Die smarte Steckdose oder das Relais vor dem Netzteil.
How long the supply needs before the lights can start.: Wie lange das Netzteil braucht, bis die Leuchten starten können.
How long it stays on after the last light has gone off.: Wie lange es an bleibt, nachdem die letzte Leuchte ausgegangen ist.
? The lights are then off while the switch is, and wait for the bridge to start. If the bridge has buttons, the switch stays on.
: Die Leuchten sind dann aus, solange der Schalter aus ist, und warten auf den Start der Bridge. Hat die Bridge Taster, bleibt der Schalter an.
Change the supply: Netzteil ändern
Add supply: Netzteil hinzufügen
Change supply: Netzteil ändern
Add an input: Eingang hinzufügen
An input lets another program drive a light, or gives effects a sound to follow.: Über einen Eingang steuert ein anderes Programm eine Leuchte, oder Effekte bekommen Ton, dem sie folgen.
Pixels by DDP: Pixel über DDP
Pixels by E1.31 (sACN): Pixel über E1.31 (sACN)
Sound from Music Assistant: Ton von Music Assistant
Sound by WLED's audio sync: Ton über WLED Audio Sync
A made-up track, to try sound effects: Demo-Track zum Testen von Musikeffekten
From Hyperion behind a TV, or from LedFx, xLights or OpenRGB: Von Hyperion hinter dem Fernseher oder von LedFx, xLights oder OpenRGB
From a program that has no DDP: Von einem Programm ohne DDP
By Sendspin, with no microphone: Über Sendspin, ohne Mikrofon
? 'While frames arrive they cover the light, even if it is off. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 'Solange Frames ankommen, überdecken sie die Leuchte, auch wenn sie aus ist. Dieses Protokoll hat kein Passwort: Jedes Gerät, das Home Assistant erreicht, kann senden, außer du gibst den Absender an.'
Light: Leuchte
UDP port: UDP-Port
Sender: Absender
Timeout: Timeout
Start channel: Startkanal
Channels of a pixel: Kanäle pro Pixel
The name of the input's switch and sensor.: Der Name von Schalter und Sensor des Eingangs.
The segment or group that shows the pixels.: Das Segment oder die Gruppe, die die Pixel zeigt.
The one that the other program sends to. Several inputs can share one.: Der Port, an den das andere Programm sendet. Mehrere Eingänge können sich einen teilen.
The one IP address that may send. Left empty, any may.: Die einzige IP-Adresse, die senden darf. Ohne Angabe darf es jede.
? The light's own look returns this long after the last frame. With smoothing off, Hyperion and HyperHDR send a still colour only once, so keep their smoothing on, and HyperHDR's Continuous output.
: So lange nach dem letzten Frame kehrt der eigene Look der Leuchte zurück. Ohne Glättung senden Hyperion und HyperHDR eine stehende Farbe nur einmal. Lass daher die Glättung an, bei HyperHDR auch „Continuous output“.
Usually 1. It is where the light begins in the stream, counted in bytes. A pixel has three, or four in RGBW.: Meist 1. Hier beginnt die Leuchte im Datenstrom, gezählt in Bytes. Ein Pixel hat drei, bei RGBW vier.
For a sender whose packets don't say, such as xLights. Choose RGBW if its model has a white channel.: Für Absender, deren Pakete das nicht angeben, etwa xLights. Wähle RGBW, wenn das Modell einen Weißkanal hat.
Universe: Universum
Channels in a universe: Kanäle pro Universum
The first one. A long light goes on in the next.: Das erste. Eine lange Leuchte geht im nächsten weiter.
Where the light begins in that universe, from 1.: Wo die Leuchte in diesem Universum beginnt, ab 1.
As in the sender. Left empty, it is 510, or 512 once the sender uses the last two or if pixels are RGBW.: Wie beim Absender. Ohne Angabe 510, oder 512, sobald der Absender die letzten beiden nutzt oder die Pixel RGBW sind.
What the sender sends, whichever LEDs the strip has.: Was der Absender sendet, egal welche LEDs der Streifen hat.
? 'Sound effects follow a WLED board with a microphone, or a PC tool that sends the same packets. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 'Musikeffekte folgen einem WLED-Board mit Mikrofon oder einem PC-Programm, das dieselben Pakete sendet. Dieses Protokoll hat kein Passwort: Jedes Gerät, das Home Assistant erreicht, kann senden, außer du gibst den Absender an.'
The name of the input's switch and sensor, and of the source in an effect.: Der Name von Schalter und Sensor des Eingangs und der Tonquelle in einem Effekt.
The one that the sender is set to.: Der Port, der beim Absender eingestellt ist.
This long after the last packet, another sender may take over.: So lange nach dem letzten Paket darf ein anderer Absender übernehmen.
A made-up track: Demo-Track
Sound effects follow a made-up beat while this input is on and no other hears anything.: Musikeffekte folgen einem künstlichen Beat, solange dieser Eingang an ist und kein anderer etwas hört.
? Sound effects follow what Music Assistant plays, with no microphone. The first such input installs the aiosendspin library.
: Musikeffekte folgen dem, was Music Assistant spielt, ganz ohne Mikrofon. Der erste solche Eingang installiert die Bibliothek aiosendspin.
Server: Server
Delay: Verzögerung
The name of the player in Music Assistant, and of the source in an effect.: Der Name des Players in Music Assistant und der Tonquelle in einem Effekt.
Music Assistant's address, such as 192.168.1.20.: Die Adresse von Music Assistant, etwa 192.168.1.20.
Raise it if the light comes before the sound. From -500 to 5000.: Erhöhe sie, wenn das Licht vor dem Ton kommt. Von -500 bis 5000.
Pair with Music Assistant: Mit Music Assistant koppeln
Paired: Gekoppelt
? In Music Assistant, group **{input}** with the speaker that the lights are to follow. Such players are hidden at first, so if it isn't listed, unhide it in its settings there.
: Gruppiere **{input}** in Music Assistant mit dem Lautsprecher, dem die Leuchten folgen sollen. Solche Player sind anfangs ausgeblendet. Fehlt er in der Liste, blende ihn dort in seinen Einstellungen ein.
Input: Eingang
Add input: Eingang hinzufügen
Change input: Eingang ändern
? Now set the other program to send **{pixels} pixels** to Home Assistant's address, on **UDP port {port}**. The input's Receiving sensor shows when they arrive.
: Stelle jetzt das andere Programm so ein, dass es **{pixels} Pixel** an die Adresse von Home Assistant sendet, an **UDP-Port {port}**. Der Sensor „Empfang“ des Eingangs zeigt, wann sie ankommen.
Connecting. The first time can take a minute.: Verbindung wird hergestellt. Beim ersten Mal kann das eine Minute dauern.
Find **{input}** among the players in Music Assistant's settings, and approve or pair it.: Suche **{input}** bei den Playern in den Einstellungen von Music Assistant und genehmige oder kopple ihn.
Type **{code}** into Music Assistant.: Gib **{code}** in Music Assistant ein.
The bridge is not loaded. Enable it, and try again.: Die Bridge ist nicht geladen. Aktiviere sie und versuche es erneut.
This input has been deleted.: Dieser Eingang wurde gelöscht.
The bridge has no light yet. Add a segment first.: Die Bridge hat noch keine Leuchte. Füge zuerst ein Segment hinzu.
The input is saved.: Der Eingang ist gespeichert.
Add a button: Taster hinzufügen
? A push button, a toggle switch or a motion sensor that is wired to the bridge. It works its light even while Home Assistant is down.
: Ein Taster, Kippschalter oder Bewegungsmelder, der an die Bridge angeschlossen ist. Er schaltet seine Leuchte auch, wenn Home Assistant ausfällt.
Find its pin by pressing it: Pin durch Drücken finden
Choose its pin from a list: Pin aus einer Liste wählen
Press the button: Drücke den Taster
Kind: Art
The name of its entity.: Der Name seiner Entität.
Where it is wired to the bridge.: Wo er an die Bridge angeschlossen ist.
A push button switches the light, and dims it while held. A toggle switch changes it at each flip.: Ein Taster schaltet die Leuchte und dimmt sie, solange er gehalten wird. Ein Kippschalter schaltet sie bei jedem Umlegen um.
Leave it empty to use the button only in automations.: Leer lassen, um den Taster nur in Automationen zu nutzen.
Motion sensor: Bewegungsmelder
Stay on for: Nachlaufzeit
Counted from the last motion.: Gerechnet ab der letzten Bewegung.
Change the button: Taster ändern
Buttons need a bridge with Pixel Chain's own firmware.: Taster brauchen eine Bridge mit der Firmware von Pixel Chain.
This bridge's firmware is too old for buttons. Update it first.: Die Firmware dieser Bridge ist zu alt für Taster. Aktualisiere sie zuerst.
The bridge has no free pin for a button. On ESPHome, add a binary sensor under buttons in its YAML.: Die Bridge hat keinen freien Pin für einen Taster. Ergänze bei ESPHome im YAML unter buttons einen Binärsensor.
Button: Taster
Add button: Taster hinzufügen
Change button: Taster ändern
Press the button, flip the switch or walk past the sensor now.: Drücke jetzt den Taster, lege den Schalter um oder geh am Melder vorbei.
“Add chain” brings its lights back. They are unavailable until then. If you no longer want them, delete its segments.: „Kette hinzufügen“ holt ihre Leuchten zurück. Bis dahin sind sie nicht verfügbar. Brauchst du sie nicht mehr, lösche ihre Segmente.
'{backup_link}Download a backup{link_end} of all bridges and presets. To restore it, choose **Add bridge**.': '{backup_link}Lade ein Backup herunter{link_end}, mit allen Bridges und Presets. Zum Wiederherstellen wähle **Bridge hinzufügen**.'
Bridge options: Optionen der Bridge
Default fade: Standardübergang
Go dark after a silence of: Ausschalten nach Funkstille von
Let the board go while its lights are off: Board freigeben, solange seine Leuchten aus sind
Hide Pixel Chain from the sidebar: Pixel Chain in der Seitenleiste ausblenden
For commands that name no transition. Left empty, lights change at once.: Für Befehle ohne eigenen Übergang. Ohne Angabe wechseln Leuchten sofort.
? The bridge turns its lights off when it has heard nothing from Home Assistant for this long, so allow for a restart. Left empty, it holds the picture.
: Die Bridge schaltet ihre Leuchten aus, wenn sie so lange nichts von Home Assistant gehört hat. Wähle die Zeit also lang genug für einen Neustart. Ohne Angabe hält sie das Bild.
? Pixel Chain then sends nothing, so the board's own effects or another program can use the strip. No current limit of Pixel Chain covers what they show.
: Pixel Chain sendet dann nichts, sodass die Effekte des Boards oder ein anderes Programm den Streifen nutzen können. Dafür gilt kein Stromlimit von Pixel Chain.
For every user and every bridge. Cards go on working.: Für alle Benutzer und alle Bridges. Karten funktionieren weiter.
Get backup: Backup abrufen
Gives all bridges, with their options and layouts, and all that you have saved, such as presets.: Liefert alle Bridges mit Optionen und Layouts sowie alles, was du gespeichert hast, etwa Presets.
Include keys: Mit Verschlüsselungscodes
Keeps the encryption keys and passwords in the bridges' addresses. Anyone who has the backup can then read them.: Belässt Verschlüsselungscodes und Passwörter in den Adressen der Bridges. Wer das Backup hat, kann sie dann lesen.
Restore backup: Backup wiederherstellen
? Adds the bridges of a backup, or replaces their layouts and options, all or nothing. Other bridges stay, and nothing is switched on.
: Fügt die Bridges eines Backups hinzu oder ersetzt ihre Layouts und Optionen, ganz oder gar nicht. Andere Bridges bleiben, und nichts wird eingeschaltet.
The answer of Get backup or the contents of a backup file, as an object or as YAML or JSON text.: Die Antwort von „Backup abrufen“ oder der Inhalt einer Backup-Datei, als Objekt oder als YAML- oder JSON-Text.
Show map pattern: Map-Muster zeigen
Plays a blinking pattern on a light, from a video of which its map can be made. Turning the light off ends it.: Spielt auf einer Leuchte ein Blinkmuster ab. Aus einem Video davon lässt sich ihre Map erstellen. Es endet, wenn du die Leuchte ausschaltest.
From 1 to 255. Dim is best, and 64 is usual.: Von 1 bis 255. Schwach ist am besten, üblich ist 64.
One LED in: Nur jede n-te LED
Lights only one of so many LEDs, if they are too close together for the camera.: Lässt nur jede n-te LED leuchten, wenn sie für die Kamera zu dicht liegen.
Duration: Dauer
How long it plays. Two minutes if left out.: Wie lange es läuft. Ohne Angabe zwei Minuten.
The light that the videos show.: Die Leuchte, die die Videos zeigen.
Videos: Videos
? Videos of the light's map pattern, by their paths within the media folder. One gives a flat map, and three or more from around it give one in 3D.
: Videos des Map-Musters der Leuchte, als Pfade im Medienordner. Eines ergibt eine flache Map, drei oder mehr von rundherum eine in 3D.
The map's name. A map of that name is replaced.: Der Name der Map. Eine gleichnamige wird ersetzt.
Text: Text
The content of a map's file from WLED, xLights, Pixelblaze or MariMapper, or a line of x, y and z for each LED.: Der Inhalt einer Map-Datei aus WLED, xLights, Pixelblaze oder MariMapper, oder pro LED eine Zeile mit x, y und z.
File: Datei
In place of the text, the file's path within the media folder.: Statt des Textes der Pfad der Datei im Medienordner.
Save map: Map speichern
Reads where each LED of a tree or a figure is, so that a segment can take that shape.: Liest ein, wo jede LED eines Baums oder einer Figur sitzt, damit ein Segment diese Form annehmen kann.
Start dimming: Dimmen starten
Dims from what shows towards the highest or the lowest brightness, until the fade is stopped. It never turns a light off.: Dimmt vom aktuellen Stand zur höchsten oder niedrigsten Helligkeit, bis der Übergang gestoppt wird. Schaltet eine Leuchte nie aus.
Direction: Richtung
Which way to dim. A light that is off can only get brighter.: Wohin gedimmt wird. Eine ausgeschaltete Leuchte kann nur heller werden.
How long the whole range takes, from the lowest brightness to the highest.: Wie lange der ganze Weg von der niedrigsten zur höchsten Helligkeit dauert.
Stop fade: Übergang stoppen
Holds a fading light as it shows now, and makes that its state.: Hält eine Leuchte mitten im Übergang an und macht das zu ihrem Zustand.
Set favourites: Favoriten festlegen
Chooses the effects that these lights offer. Any other effect still works.: Legt fest, welche Effekte diese Leuchten anbieten. Alle anderen funktionieren weiterhin.
Effects: Effekte
Effects, presets, playlists and paintings, in order. With none, a light offers all that suit it.: Effekte, Presets, Playlists und Zeichnungen, der Reihe nach. Ohne Angabe bietet eine Leuchte alle passenden an.
Save formula: Formel speichern
Makes an effect of a few lines of arithmetic. It appears among the effects of every Pixel Chain light.: Macht aus ein paar Zeilen Mathematik einen Effekt. Er erscheint bei den Effekten jeder Leuchte von Pixel Chain.
The effect's name. A formula of that name is replaced.: Der Name des Effekts. Eine gleichnamige Formel wird ersetzt.
Formula: Formel
Lines of name = expression. The last line is the colour of the pixel at x, y and z at the time t.: Zeilen der Form Name = Ausdruck. Die letzte ist die Farbe des Pixels bei x, y und z zur Zeit t.
Rename formula: Formel umbenennen
Gives a formula a new name. Scenes and automations that hold the former name go on working.: Gibt einer Formel einen neuen Namen. Szenen und Automationen mit dem früheren Namen funktionieren weiter.
The formula to rename.: Die Formel, die umbenannt wird.
New name: Neuer Name
A name that no effect and no preset has.: Ein Name, den kein Effekt und kein Preset hat.
Delete formula: Formel löschen
Deletes a formula. Lights that run it show their plain colour.: Löscht eine Formel. Leuchten, auf denen sie läuft, zeigen nur noch ihre Farbe.
The formula to delete.: Die Formel, die gelöscht wird.
Show holiday look: Feiertagslook zeigen
? Gives lights the look that is due now, or switches them off. A light that was set by hand since the last dusk is left alone.
: Gibt Leuchten den Look, der gerade an der Reihe ist, oder schaltet sie aus. Wurde eine Leuchte seit der letzten Dämmerung von Hand eingestellt, bleibt sie so.
Usual look: Alltagslook
An effect, a preset or a colour, for nights that are no holiday.: Ein Effekt, ein Preset oder eine Farbe für Abende ohne Feiertag.
Holidays: Feiertage
Each has a look, and dates or the words in an event's title.: Jeder hat einen Look und ein Datum oder Wörter aus dem Titel eines Termins.
Calendars: Kalender
An event shows the look that it names.: Ein Termin zeigt den Look, den er nennt.
For looks that have none of their own.: Für Looks ohne eigene Helligkeit.
Dusk: Dämmerung
Minutes after sunset.: Minuten nach Sonnenuntergang.
Quiet hours from: Nachtruhe ab
When the lights go off for the night.: Wann die Leuchten für die Nacht ausgehen.
Quiet hours until: Nachtruhe bis
When they may come on again.: Wann sie wieder angehen dürfen.
Show now: Jetzt zeigen
Shows tonight's look at any hour, also on lights that were set by hand.: Zeigt den Look des heutigen Abends zu jeder Uhrzeit, auch auf von Hand eingestellten Leuchten.
Rename preset: Preset umbenennen
Gives a preset a new name. Scenes and automations that hold the former name go on working.: Gibt einem Preset einen neuen Namen. Szenen und Automationen mit dem früheren Namen funktionieren weiter.
The preset to rename.: Das Preset, das umbenannt wird.
A name that no effect and no other preset has.: Ein Name, den kein Effekt und kein anderes Preset hat.
Get layout: Layout abrufen
Gives a bridge's chains, segments, groups and supplies, and the presets, as a document for backup and bulk edits.: Liefert Ketten, Segmente, Gruppen und Netzteile einer Bridge sowie die Presets als Dokument, zum Sichern und für viele Änderungen auf einmal.
Bridge: Bridge
The bridge. May be left out while there is only one.: Die Bridge. Kann entfallen, solange es nur eine gibt.
Set layout: Layout festlegen
? Replaces a bridge's layout, all or nothing. Items match by id, or else by name, so that their entities stay. Answers with the lights that it has deleted.
: Ersetzt das Layout einer Bridge, ganz oder gar nicht. Einträge werden über die ID oder sonst den Namen zugeordnet, damit ihre Entitäten bleiben. Antwortet mit den gelöschten Leuchten.
Layout: Layout
The layout document, as an object or as YAML or JSON text.: Das Layout-Dokument, als Objekt oder als YAML- oder JSON-Text.
Get frame: Frame abrufen
Gives the bytes that a bridge has last acknowledged, for each output, in wire order.: Liefert für jeden Ausgang die Bytes, die eine Bridge zuletzt bestätigt hat, in Sendereihenfolge.
Set effect: Effekt einstellen
Turns lights on with an effect and its settings. Without an effect, tunes the one that runs.: Schaltet Leuchten mit einem Effekt und seinen Einstellungen ein. Ohne Effekt wird der laufende angepasst.
Effect: Effekt
An effect or a preset. Settings may be typed after its name, as in Comet(speed=2).: Ein Effekt oder Preset. Einstellungen können hinter dem Namen stehen, etwa Komet(speed=2).
Speed: Tempo
How many times its usual speed the effect runs at.: Das Tempo des Effekts, als Vielfaches seines normalen Tempos.
Palette: Palette
The colours that the effect draws from.: Die Farben, aus denen der Effekt schöpft.
Colours: Farben
Colours of your own in place of a palette, by name or as hex digits.: Eigene Farben statt einer Palette, als Namen oder Hex-Codes.
Reverse: Rückwärts
Runs the effect from the other end.: Lässt den Effekt am anderen Ende beginnen.
How long an effect that runs once takes, such as a sunrise.: Wie lange ein einmaliger Effekt dauert, etwa ein Sonnenaufgang.
How many pixels one block, wave or spot takes. Left out, it suits the light's length.: Wie viele Pixel ein Block, eine Welle oder ein Lichtpunkt einnimmt. Ohne Angabe passend zur Länge der Leuchte.
Intensity: Intensität
How much is lit, from 0 to 1, where 0.5 is usual.: Wie viel leuchtet, von 0 bis 1. Normal ist 0,5.
Background: Hintergrund
The colour of what the effect leaves dark.: Die Farbe für alles, was der Effekt dunkel lässt.
Mirror: Spiegeln
Runs the effect from both ends to the middle.: Lässt den Effekt von beiden Enden zur Mitte laufen.
Angle: Winkel
? The way over a matrix or a map, where 0 is to the right and 90 upwards. On a ring, how far clockwise from its top the effect begins.
: 'Die Richtung auf einer Matrix oder Map: 0 nach rechts, 90 nach oben. Auf einem Ring, wie weit im Uhrzeigersinn von oben der Effekt beginnt.'
Sound source: Tonquelle
The name of the sound input that a sound effect follows. Left out, it is whichever hears something.: Der Name des Toneingangs, dem ein Musikeffekt folgt. Ohne Angabe der, der gerade etwas hört.
In silence: Bei Stille
How brightly a sound effect's colours stand in silence, from 0 for dark to 1.: Wie hell die Farben eines Musikeffekts bei Stille leuchten, von 0 (dunkel) bis 1.
Fast flashing: Schnelles Blitzen
Lets a sound effect, an image or a formula flash over three times a second. That can set off seizures.: Erlaubt einem Musikeffekt, einem Bild oder einer Formel, öfter als dreimal pro Sekunde zu blitzen. Das kann epileptische Anfälle auslösen.
What the effect Text shows on a matrix.: Was der Effekt „Text“ auf einer Matrix zeigt.
Entity: Entität
The effect Text shows this entity's state after its text, and keeps up with it.: Der Effekt „Text“ zeigt hinter seinem Text den aktuellen Zustand dieser Entität.
Image: Bild
The saved image that the effect Image shows.: Das gespeicherte Bild, das der Effekt „Bild“ zeigt.
Twelve hours: Zwölf Stunden
The effect Clock counts the hours from 1 to 12.: Der Effekt „Uhr“ zählt die Stunden von 1 bis 12.
Transition: Übergang
How long the fade to the new look takes.: Wie lange der Übergang zum neuen Look dauert.
Text, clock and image: Text, Uhr und Bild
More settings: Weitere Einstellungen
Sweep: Lichtlauf
Turns a group's members on or off, one after another. Takes the fields of a light's turn-on action too.: Schaltet die Mitglieder einer Gruppe nacheinander ein oder aus. Nimmt auch die Felder der Einschalt-Aktion einer Leuchte an.
State: Zustand
Whether to turn the members on or off.: Ob die Mitglieder ein- oder ausgeschaltet werden.
From: Von
The end of the group at which the sweep begins.: Das Ende der Gruppe, an dem der Lichtlauf beginnt.
Step time: Schrittzeit
The time from one member to the next.: Die Zeit von einem Mitglied zum nächsten.
How long each member takes to fade.: Wie lange der Übergang jedes Mitglieds dauert.
The brightness that the members turn on with.: Die Helligkeit, mit der die Mitglieder angehen.
The colour that the members turn on with.: Die Farbe, mit der die Mitglieder angehen.
The white that the members turn on with.: Der Weißton, mit dem die Mitglieder angehen.
Overlay: Overlay
Draws over lights, on or off, without changing their state.: Legt etwas über Leuchten, ob an oder aus, ohne ihren Zustand zu ändern.
? An overlay replaces the one of its name on the same light. Without a name, one that ends by itself only hides the earlier one meanwhile.
: Ein Overlay ersetzt das gleichnamige auf derselben Leuchte. Eines ohne Namen, das von selbst endet, verdeckt das frühere nur vorübergehend.
The pixels to cover, counted from 1 within the light. All of them if left out.: Die Pixel, die überdeckt werden, innerhalb der Leuchte ab 1 gezählt. Ohne Angabe alle.
One colour for all the pixels, or for the effect. White if left out.: Eine Farbe für alle Pixel oder für den Effekt. Ohne Angabe Weiß.
A colour for each pixel. On a bar they blend from end to end, and an effect draws from them.: Eine Farbe pro Pixel. Auf einem Balken gehen sie ineinander über, und ein Effekt schöpft aus ihnen.
A notice to show on a matrix. It needs no effect.: Ein Hinweis für eine Matrix. Er braucht keinen Effekt.
From 1 to 255. The light's own brightness doesn't affect an overlay.: Von 1 bis 255. Die Helligkeit der Leuchte wirkt sich nicht auf ein Overlay aus.
Opacity: Deckkraft
From 0 to 1, at which the overlay hides what is below.: Von 0 bis 1. Bei 1 verdeckt das Overlay alles darunter.
How long it shows. Until it is cleared if left out.: Wie lange es zu sehen ist. Ohne Angabe, bis es entfernt wird.
Priority: Priorität
An overlay of higher priority is drawn on top.: Ein Overlay mit höherer Priorität liegt oben.
Flashes: Blinkanzahl
Shows the overlay so many times, once a second, and then ends it. Takes the place of a duration.: Zeigt das Overlay so oft, einmal pro Sekunde, und beendet es dann. Ersetzt eine Dauer.
Only while on: Nur solange an
The overlay ends when this entity is no longer on.: Das Overlay endet, wenn diese Entität nicht mehr an ist.
Persistent: Dauerhaft
Keeps the overlay when the light is turned off.: Behält das Overlay, wenn die Leuchte ausgeschaltet wird.
Level: Füllstand
Makes a bar, filled this far between the minimum and the maximum.: Ergibt einen Balken, der zwischen Minimum und Maximum so weit gefüllt ist.
Sensor: Sensor
Makes a bar that follows this number, timer or timestamp, and hides while there is none.: Ergibt einen Balken, der dieser Zahl, diesem Timer oder Zeitstempel folgt und ohne Wert verschwindet.
Attribute: Attribut
The sensor's attribute to follow, in place of its state.: Das Attribut des Sensors, das statt seines Zustands zählt.
Style: Stil
How the level shows. A bar if left out, or all pixels if there are thresholds.: Wie der Füllstand erscheint. Ohne Angabe als Balken, mit Schwellenwerten auf allen Pixeln.
Dot size: Punktgröße
The dot's width in pixels. 5 if left out.: Die Breite des Punkts in Pixeln. Ohne Angabe 5.
Thresholds: Schwellenwerte
The levels at which the next of the colours takes over, from low to high.: Die Werte, ab denen die nächste Farbe übernimmt, aufsteigend.
The time in which the level glides to each new value of the sensor.: Die Zeit, in der der Füllstand zu jedem neuen Sensorwert gleitet.
Stretch: Strecken
Gives each of the colours an equal part of the pixels.: Gibt jeder Farbe einen gleich großen Teil der Pixel.
Minimum: Minimum
The level at which the bar is empty. 0 if left out.: Der Wert, bei dem der Balken leer ist. Ohne Angabe 0.
Maximum: Maximum
The level at which the bar is full. 100 if left out.: Der Wert, bei dem der Balken voll ist. Ohne Angabe 100.
Show a level: Füllstand anzeigen
Clear overlay: Overlay entfernen
Removes overlays from lights.: Entfernt Overlays von Leuchten.
The overlay to remove. All of them if left out.: Das Overlay, das entfernt wird. Ohne Angabe alle.
Save preset: Preset speichern
? Gives a name to an effect with settings, or to a colour, perhaps with a brightness. It then appears among the effects of every light.
: Gibt einem Effekt mit Einstellungen oder einer Farbe einen Namen, auf Wunsch mit Helligkeit. Das Preset erscheint dann bei den Effekten jeder Leuchte.
The preset's name. One that exists is replaced, also on the lights that show it.: Der Name des Presets. Ein vorhandenes wird ersetzt, auch auf den Leuchten, die es zeigen.
The effect, perhaps with settings in brackets. Choose off for a preset that is just a colour.: Der Effekt, auf Wunsch mit Einstellungen in Klammern. Wähle off für ein Preset, das nur eine Farbe ist.
The brightness that the preset sets. Without one, the light keeps its own.: Die Helligkeit, die das Preset einstellt. Ohne Angabe behält die Leuchte ihre.
Brightness value: Helligkeitswert
In place of Brightness, from 1 to 255.: Statt „Helligkeit“, von 1 bis 255.
The colour that the preset sets. Without one, the light keeps its own.: Die Farbe, die das Preset einstellt. Ohne Angabe behält die Leuchte ihre.
A white, in place of a colour.: Ein Weißton statt einer Farbe.
Delete preset: Preset löschen
Removes a preset. Lights that show it go on, under the effect's full name. Answers with the scenes that use it.: Löscht ein Preset. Leuchten, die es zeigen, laufen unter dem vollen Namen des Effekts weiter. Antwortet mit den Szenen, die es nutzen.
The preset to remove.: Das Preset, das gelöscht wird.
Save painting: Zeichnung speichern
Keeps a colour for each pixel as an effect. To draw one, use Paint on a light's page.: Speichert für jedes Pixel eine Farbe als Effekt. Von Hand geht das mit „Zeichnen“ auf der Seite einer Leuchte.
A painting with that name is replaced.: Eine gleichnamige Zeichnung wird ersetzt.
One for each pixel. A star repeats one, as in black*19.: Eine pro Pixel. Ein Stern wiederholt eine Farbe, etwa schwarz*19.
Columns: Spalten
For a matrix. The colours then fill its rows from the top left.: Für eine Matrix. Die Farben füllen dann ihre Zeilen von oben links.
Rename painting: Zeichnung umbenennen
Gives a painting a new name. Scenes and automations that hold the former name go on working.: Gibt einer Zeichnung einen neuen Namen. Szenen und Automationen mit dem früheren Namen funktionieren weiter.
The painting to rename.: Die Zeichnung, die umbenannt wird.
A name that no other effect has.: Ein Name, den kein anderer Effekt hat.
Delete painting: Zeichnung löschen
Deletes a painting. Lights that show it go back to their plain colour.: Löscht eine Zeichnung. Leuchten, auf denen sie zu sehen ist, zeigen nur noch ihre Farbe.
The painting to delete.: Die Zeichnung, die gelöscht wird.
Save palette: Palette speichern
Makes a palette of your own colours. Every effect that takes a palette can use it.: Erstellt eine Palette aus eigenen Farben. Jeder Effekt mit Palette kann sie nutzen.
The palette's name. A palette of your own with that name is replaced.: Der Name der Palette. Eine gleichnamige eigene wird ersetzt.
1 to 32 colours in order, as names or hex codes.: 1 bis 32 Farben der Reihe nach, als Namen oder Hex-Codes.
Positions: Positionen
? Where each colour lies, from 0 to 1 or in per cent. Two equal positions make a hard edge. Without positions, the colours are evenly spaced.
: Wo jede Farbe liegt, von 0 bis 1 oder in Prozent. Zwei gleiche Positionen ergeben eine harte Kante. Ohne Positionen werden die Farben gleichmäßig verteilt.
Rename palette: Palette umbenennen
Gives a palette of your own a new name. Scenes and automations that hold the former name go on working.: Gibt einer eigenen Palette einen neuen Namen. Szenen und Automationen mit dem früheren Namen funktionieren weiter.
The palette to rename.: Die Palette, die umbenannt wird.
A name that no other palette has.: Ein Name, den keine andere Palette hat.
Delete palette: Palette löschen
Deletes a palette of your own. Lights whose effect uses it show their plain colour.: Löscht eine eigene Palette. Leuchten, deren Effekt sie nutzt, zeigen nur noch ihre Farbe.
The palette to delete.: Die Palette, die gelöscht wird.
Save playlist: Playlist speichern
Strings effects, presets and colours together. The playlist appears among the effects of every Pixel Chain light.: Reiht Effekte, Presets und Farben aneinander. Die Playlist erscheint bei den Effekten jeder Leuchte von Pixel Chain.
The playlist's name. A playlist of that name is replaced.: Der Name der Playlist. Eine gleichnamige wird ersetzt.
Steps: Schritte
Each is an effect, a preset, a colour or another playlist, and may have a duration, a fade and a brightness of its own.: Jeder ist ein Effekt, ein Preset, eine Farbe oder eine andere Playlist und kann Dauer, Übergang und Helligkeit selbst festlegen.
How long each step shows, if it has no length of its own. Without this, 30 seconds.: Wie lange jeder Schritt ohne eigene Dauer zu sehen ist. Ohne Angabe 30 Sekunden.
Fade: Übergang
How long each step takes to fade in over the one before.: Wie lange jeder Schritt braucht, um den vorigen zu überblenden.
Shuffle: Zufällig
Plays each round in another order.: Spielt jede Runde in anderer Reihenfolge.
Repeat: Wiederholen
Begins again after the last step.: Beginnt nach dem letzten Schritt von vorn.
End: Ende
What follows the last step of a playlist that doesn't repeat.: Was auf den letzten Schritt einer Playlist folgt, die sich nicht wiederholt.
The light is set to this when the playlist is chosen, unless that call gives a brightness.: Darauf wird die Leuchte beim Wählen der Playlist gesetzt, außer der Aufruf nennt eine Helligkeit.
Rename playlist: Playlist umbenennen
Gives a playlist a new name. Scenes and automations that hold the former name go on working.: Gibt einer Playlist einen neuen Namen. Szenen und Automationen mit dem früheren Namen funktionieren weiter.
The playlist to rename.: Die Playlist, die umbenannt wird.
Delete playlist: Playlist löschen
Deletes a playlist. Lights that run it show their plain colour.: Löscht eine Playlist. Leuchten, auf denen sie läuft, zeigen nur noch ihre Farbe.
The playlist to delete.: Die Playlist, die gelöscht wird.
Next effect: Nächster Effekt
Goes on to the next step of the playlist that runs, or else to the next effect.: Springt zum nächsten Schritt der laufenden Playlist, sonst zum nächsten Effekt.
Previous: Zurück
Goes back instead.: Springt stattdessen zurück.
Random: Zufällig
Goes to any other effect.: Springt zu einem beliebigen anderen.
How long the change takes. In a playlist, it is the step's own fade unless this is given.: Wie lange der Wechsel dauert. In einer Playlist gilt ohne Angabe der Übergang des Schritts.
Save scene: Szene speichern
Keeps the present look of each segment of these lights, on or off, as a scene.: Speichert den aktuellen Look jedes Segments dieser Leuchten, ob an oder aus, als Szene.
The scene's name. A Pixel Chain scene with that name is replaced.: Der Name der Szene. Eine gleichnamige Szene von Pixel Chain wird ersetzt.
Rename scene: Szene umbenennen
Gives a Pixel Chain scene a new name. Its entity ID stays, so automations go on working.: Gibt einer Szene von Pixel Chain einen neuen Namen. Ihre Entitäts-ID bleibt, Automationen funktionieren also weiter.
Scene: Szene
The scene to rename, by its name or its entity ID.: Name oder Entitäts-ID der Szene, die umbenannt wird.
A name that no other Pixel Chain scene has.: Ein Name, den keine andere Szene von Pixel Chain hat.
Delete scene: Szene löschen
Deletes a Pixel Chain scene and its entity. The lights stay as they are.: Löscht eine Szene von Pixel Chain und ihre Entität. Die Leuchten bleiben, wie sie sind.
The scene to delete, by its name or its entity ID.: Name oder Entitäts-ID der Szene, die gelöscht wird.
Rename map: Map umbenennen
Gives a map a new name. Segments keep their shape.: Gibt einer Map einen neuen Namen. Segmente behalten ihre Form.
The map to rename.: Die Map, die umbenannt wird.
A name that no other map has.: Ein Name, den keine andere Map hat.
Delete map: Map löschen
Deletes a map that no segment has as its shape.: Löscht eine Map, die kein Segment als Form nutzt.
The map to delete.: Die Map, die gelöscht wird.
Save image: Bild speichern
Adds a PNG or an animated GIF to the library, for the effect Image.: Fügt der Bibliothek ein PNG oder animiertes GIF für den Effekt „Bild“ hinzu.
An image of that name is replaced.: Ein gleichnamiges Bild wird ersetzt.
Media: Medien
A file of Home Assistant's media folders, of 10 MB at most.: Eine Datei aus den Medienordnern von Home Assistant, höchstens 10 MB.
Data: Daten
In place of media, the file itself as Base64.: Statt „Medien“ die Datei selbst als Base64.
Rename image: Bild umbenennen
Gives an image a new name. Scenes and automations that hold the former name go on working.: Gibt einem Bild einen neuen Namen. Szenen und Automationen mit dem früheren Namen funktionieren weiter.
The image to rename.: Das Bild, das umbenannt wird.
A name that no other image has.: Ein Name, den kein anderes Bild hat.
Delete image: Bild löschen
Deletes an image. Lights that show it show their plain colour. Answers with the scenes that use it.: Löscht ein Bild. Leuchten, auf denen es zu sehen ist, zeigen nur noch ihre Farbe. Antwortet mit den Szenen, die es nutzen.
The image to delete.: Das Bild, das gelöscht wird.
Remove pixels: Pixel entfernen
For after you have cut pixels out of a strip. Segments, centres and maps stay on their LEDs.: Wenn du Pixel aus einem Streifen geschnitten hast. Segmente, Mittelpunkte und Maps bleiben auf ihren LEDs.
Needed only if you have several.: Nur nötig, wenn du mehrere hast.
The output that the strip is on. Needed only if the bridge has several chains.: Der Ausgang, an dem der Streifen hängt. Nur nötig, wenn die Bridge mehrere Ketten hat.
Pixel: Pixel
The number that the first of them had on the strip.: Die Nummer, die das erste davon auf dem Streifen hatte.
Count: Anzahl
How many pixels.: Wie viele Pixel.
Insert pixels: Pixel einfügen
For after you have spliced pixels into a strip. The light that gets them is switched off.: Wenn du Pixel in einen Streifen eingesetzt hast. Die Leuchte, die sie bekommt, wird ausgeschaltet.
The number that the first new pixel has on the strip.: Die Nummer des ersten neuen Pixels auf dem Streifen.
Import from WLED: Aus WLED importieren
? Brings a WLED board's outputs, segments, palettes, presets and playlists. It answers with a preview, and changes nothing unless Apply is on.
: Übernimmt Ausgänge, Segmente, Paletten, Presets und Playlists eines WLED-Boards. Antwortet mit einer Vorschau und ändert nur etwas, wenn „Anwenden“ an ist.
? The board's address. It is asked for its files unless you give some. With no bridge chosen, the board itself becomes one, over DDP.
: Die Adresse des Boards. Gibst du keine Dateien an, werden sie von dort abgerufen. Ist keine Bridge gewählt, wird das Board über DDP selbst zu einer.
The bridge that takes the set-up. With only one bridge and no address, it can be left out.: Die Bridge, die die Einrichtung übernimmt. Kann bei nur einer Bridge und ohne Adresse entfallen.
Configuration: Konfiguration
The contents of cfg.json, as an object or as text.: Der Inhalt von cfg.json, als Objekt oder Text.
Presets: Presets
The contents of presets.json, or one preset.: Der Inhalt von presets.json oder ein einzelnes Preset.
Ledmap: Ledmap
The contents of ledmap.json, or of 2d-gaps.json.: Der Inhalt von ledmap.json oder 2d-gaps.json.
Palettes: Paletten
The contents of palette0.json, or a list of the palettes' files in order.: Der Inhalt von palette0.json oder eine Liste der Palettendateien der Reihe nach.
WLED's strips go on this output and those after it, in place of the chains there. Without it they go on free outputs.: Die Streifen aus WLED kommen an diesen und die folgenden Ausgänge, anstelle der dortigen Ketten. Ohne Angabe an freie Ausgänge.
Keep mine: Meine behalten
Gives WLED's presets, playlists, palettes and scenes other names, in place of replacing yours.: Gibt den Presets, Playlists, Paletten und Szenen aus WLED andere Namen, statt deine zu ersetzen.
Apply: Anwenden
Imports. Nothing is switched on.: Führt den Import aus. Nichts wird eingeschaltet.
What you have already: Was du schon hast
Brighter: Heller
Darker: Dunkler
The other way than last time: Andersherum als zuletzt
ESP32-S3 (up to 4 strips): ESP32-S3 (bis zu 4 Streifen)
ESP32 (up to 8 strips): ESP32 (bis zu 8 Streifen)
ESP32-C3 (up to 2 strips): ESP32-C3 (bis zu 2 Streifen)
As before: Wie zuvor
'Off': Aus
'On': An
'I don''t know: help me find out': 'Weiß ich nicht: Hilf mir, es herauszufinden'
Other or unmarked, 800 kbit/s: Anderer oder unbeschriftet, 800 kbit/s
Other or unmarked, 400 kbit/s: Anderer oder unbeschriftet, 400 kbit/s
Custom timing: Eigenes Timing
TM1804 (SET open): TM1804 (SET offen)
TM1804 (SET to VDD): TM1804 (SET an VDD)
The chip's usual order: Übliche Reihenfolge des Chips
Single colour: Einfarbig
Single colour, outputs tied together: Einfarbig, Ausgänge zusammengeschaltet
Tunable white, WCX (warm, cold, unused): Einstellbares Weiß, WCX (warm, kalt, ungenutzt)
Tunable white, CWX (cold, warm, unused): Einstellbares Weiß, CWX (kalt, warm, ungenutzt)
Red: Rot
Green: Grün
Blue: Blau
Dim white, or warm white: Schwach weiß oder warmweiß
Dim cold white, bluish: Schwach kaltweiß, bläulich
Not there; nothing is lit: Nicht da, nichts leuchtet
Lost in bright white, or in changing colours: Von grellem Weiß oder wechselnden Farben überstrahlt
Right; save it: Richtig so, speichern
Too red: Zu rot
Too yellow: Zu gelb
Too green: Zu grün
Too turquoise: Zu türkis
Too blue: Zu blau
Too pink: Zu rosa
Bar: Balken
Soft dot: Weicher Punkt
All pixels: Alle Pixel
Start: Anfang
Keep the last step: Letzten Schritt beibehalten
Switch off: Ausschalten
Go back to the earlier look: Zurück zum vorigen Look
Top left: Oben links
Top right: Oben rechts
Bottom left: Unten links
Bottom right: Unten rechts
End to end: Hintereinander
As rows: Als Zeilen
As columns: Als Spalten
Line: Linie
Matrix: Matrix
Ring: Ring
Wound tree: Umwickelter Baum
At the bottom: Unten
At the top: Oben
Sideways, along a row: Seitwärts, entlang einer Zeile
Up or down, along a column: Auf- oder abwärts, entlang einer Spalte
Yes, they are next to each other: Ja, sie liegen nebeneinander
No, they are apart: Nein, sie liegen auseinander
Yes, in the same corner: Ja, in derselben Ecke
No, in opposite corners: Nein, in gegenüberliegenden Ecken
Push button: Taster
Toggle switch: Kippschalter
Free outputs: Freie Ausgänge
The WLED board, as it is: Das WLED-Board, wie es ist
A new bridge: Eine neue Bridge
Limiting: Begrenzung
'Yes': Ja
'No': Nein
Receiving: Empfang
Frames sent: Gesendete Frames
Frames shown: Gezeigte Frames
Reconnects: Neuverbindungen
Damaged packets: Beschädigte Pakete
Long quiets: Lange Pausen
Longest quiet: Längste Pause
Round trip: Antwortzeit
No effect: Kein Effekt
The port of {bridge} has another device on it: Am Port von {bridge} hängt ein anderes Gerät
? '{reason}.


  Port names such as `/dev/ttyACM0` can change places at a reboot, so this may now be a Zigbee stick or the like. Pixel Chain does not hold the port, and has sent it nothing but a greeting.


  Plug the bridge in, or choose **Reconfigure** in its menu and pick its port. Your lights and their settings are kept.'
: '{reason}.


  Portnamen wie `/dev/ttyACM0` können bei einem Neustart die Plätze tauschen. Vielleicht ist das jetzt ein Zigbee-Stick oder Ähnliches. Pixel Chain belegt den Port nicht und hat nur eine Begrüßung gesendet.


  Schließe die Bridge an, oder wähle in ihrem Menü **Neu konfigurieren** und dann ihren Port. Deine Leuchten und ihre Einstellungen bleiben erhalten.'
Home Assistant is not let in to {bridge}: Home Assistant hat keinen Zugriff auf {bridge}
? '{reason}.


  Its lights are unavailable until that is mended. To give another port, address or key, choose **Reconfigure** in the bridge''s menu.'
: '{reason}.


  Bis das behoben ist, sind die Leuchten nicht verfügbar. Um Port, Adresse oder Verschlüsselungscode zu ändern, wähle im Menü der Bridge **Neu konfigurieren**.'
The firmware of {bridge} does not suit this release: Die Firmware von {bridge} passt nicht zu dieser Version
? '{reason}.


  Its lights are unavailable until then. On a Pico, copy this release''s UF2 file to the board. On an ESPHome device, use this release''s `firmware` folder and install again.'
: '{reason}.


  Bis dahin sind die Leuchten nicht verfügbar. Kopiere bei einem Pico die UF2-Datei dieser Version auf das Board. Nutze bei einem ESPHome-Gerät den Ordner `firmware` dieser Version und installiere neu.'
The link to {bridge} is noisy: Die Verbindung zu {bridge} ist gestört
? 'Packets on {device} keep arriving damaged. No damaged frame is shown, but each has to be sent again, so fades and effects may stutter.


  Try a shorter or better cable, keep it away from the strip''s supply, and check that the strip''s current has its own ground wire and that no other program uses the port.


  This notice goes after ten minutes without damage.'
: 'An {device} kommen immer wieder beschädigte Pakete an. Beschädigte Frames werden nie gezeigt, müssen aber erneut gesendet werden. Übergänge und Effekte können daher ruckeln.


  Probiere ein kürzeres oder besseres Kabel und halte es vom Netzteil des Streifens fern. Prüfe, ob der Streifen eine eigene Masseleitung hat und kein anderes Programm den Port nutzt.


  Dieser Hinweis verschwindet nach zehn Minuten ohne Fehler.'
A pin of {bridge} goes quiet for too long: Ein Pin von {bridge} pausiert zu lange
? 'The bridge keeps pausing for 20 ms or more between frames. A TM1804B or TM1923 may then start its own colour demo. This concerns: {chains}.


  On an ESPHome device, something blocks its main loop: a display, a slow sensor, `http_request`, or a log on the serial port. Move that job to another device, set `baud_rate: 0` under `logger`, or use a Pico.


  This notice goes after an hour without such a pause.'
: 'Die Bridge pausiert zwischen Frames immer wieder 20 ms oder länger. Ein TM1804B oder TM1923 kann dann seine eigene Farbdemo starten. Betroffen: {chains}.


  Auf einem ESPHome-Gerät blockiert etwas die Hauptschleife: ein Display, ein langsamer Sensor, `http_request` oder ein Log auf dem seriellen Port. Verlege diese Aufgabe auf ein anderes Gerät, setze `baud_rate: 0` unter `logger` oder nimm einen Pico.


  Dieser Hinweis verschwindet nach einer Stunde ohne solche Pause.'
A chain of {bridge} stays dark: Eine Kette von {bridge} bleibt dunkel
? '{reason}.


  The other chains go on. Change the chain to suit the board, or the board''s configuration to suit the chain.'
: '{reason}.


  Die anderen Ketten laufen weiter. Passe die Kette an das Board an oder die Konfiguration des Boards an die Kette.'
'{bridge} is not connected': '{bridge} ist nicht verbunden'
? '{reason}.


  It has been away for five minutes or more. Check the board''s power, and its cable or network. Pixel Chain keeps looking for it, and this repair goes when it is back.


  If it has another port or address, choose **Reconfigure** in its menu. If it is put away for the season, choose **Disable** there.'
: '{reason}.


  Das Board ist seit mindestens fünf Minuten nicht erreichbar. Prüfe seine Stromversorgung und sein Kabel oder Netzwerk. Pixel Chain sucht weiter, und diese Reparatur verschwindet, sobald es wieder da ist.


  Hat es einen anderen Port oder eine andere Adresse, wähle im Menü **Neu konfigurieren**. Ist es bis zur nächsten Saison weggeräumt, wähle dort **Deaktivieren**.'
Segments of {bridge} have lost their pixels: Segmente von {bridge} haben ihre Pixel verloren
Delete these lights?: Diese Leuchten löschen?
? 'These segments are unavailable, because their chain was deleted or has become too short: {segments}.


  **To keep them,** close this. On the integration''s page, choose **Add chain**, which brings the chain back with its settings, or give each one other pixels.


  **Or delete** the lights that have no pixels left, with their entities: {lights}. Scenes and automations that name them will need mending.'
: 'Diese Segmente sind nicht verfügbar, weil ihre Kette gelöscht wurde oder zu kurz geworden ist: {segments}.


  **Um sie zu behalten,** schließe diesen Dialog. Wähle auf der Seite der Integration **Kette hinzufügen**, um die Kette mit ihren Einstellungen zurückzuholen, oder gib jedem andere Pixel.


  **Oder lösche** die Leuchten, die keine Pixel mehr haben, samt ihren Entitäten: {lights}. Szenen und Automationen, die sie nennen, musst du dann anpassen.'
Delete these lights: Leuchten löschen
? 'These segments are unavailable, because one of their chains was deleted or has become too short: {segments}.


  On the integration''s page, give each one other pixels or delete it. For a deleted chain, **Add chain** brings it back with its settings. Until then their entities, areas and looks are kept.'
: 'Diese Segmente sind nicht verfügbar, weil eine ihrer Ketten gelöscht wurde oder zu kurz geworden ist: {segments}.


  Gib jedem auf der Seite der Integration andere Pixel oder lösche es. Eine gelöschte Kette holt **Kette hinzufügen** mit ihren Einstellungen zurück. Bis dahin bleiben Entitäten, Bereiche und Looks erhalten.'
A supply of {bridge} has no current left for light: Ein Netzteil von {bridge} hat keinen Strom mehr für Licht übrig
? 'The chips on these supplies draw the whole limit even while they are dark, so their lights stay dark: {supplies}.


  Check that the limit is in amperes, and check the chains'' lengths and “Current of a dark chip”. Otherwise use a larger supply, or move a chain to another.'
: 'Die Chips an diesen Netzteilen schöpfen das Limit schon aus, wenn sie gar nicht leuchten, daher bleiben ihre Leuchten dunkel: {supplies}.


  Prüfe, ob das Limit in Ampere angegeben ist, sowie Längen und Ruheströme der Ketten. Nimm sonst ein größeres Netzteil oder hänge eine Kette an ein anderes.'
The port of an input can't be opened: Der Port eines Eingangs lässt sich nicht öffnen
? '{input} receives nothing, because UDP port {port} can''t be opened: {reason}.


  Stop the program that has the port, or give the input another one. Pixel Chain tries again every 30 seconds.'
: '{input} empfängt nichts, weil sich UDP-Port {port} nicht öffnen lässt: {reason}.


  Beende das Programm, das den Port belegt, oder gib dem Eingang einen anderen. Pixel Chain versucht es alle 30 Sekunden erneut.'
An input has lost its light: Ein Eingang hat seine Leuchte verloren
? '{input} shows nothing, because its segment or group no longer exists.


  Choose **Change input** in its menu and give it another light, or delete it.'
: '{input} zeigt nichts, weil das Segment oder die Gruppe nicht mehr existiert.


  Wähle im Menü **Eingang ändern** und gib ihm eine andere Leuchte, oder lösche ihn.'
'Pairing code for {name}: {code}': 'Kopplungscode für {name}: {code}'
Type **{code}** into Music Assistant to pair {input}.: Gib **{code}** in Music Assistant ein, um {input} zu koppeln.
A Sendspin input lacks its library: Einem Sendspin-Eingang fehlt seine Bibliothek
? '{input} hears nothing, because {requirement} could not be installed. Check that Home Assistant can reach the internet, and restart it.'
: '{input} hört nichts, weil {requirement} nicht installiert werden konnte. Prüfe, ob Home Assistant ins Internet kommt, und starte ihn neu.'
A Sendspin input is not paired: Ein Sendspin-Eingang ist nicht gekoppelt
? '{input} hears nothing until the server lets it in. Find it among the players in Music Assistant''s settings, and approve or pair it. If you are asked for a code, it appears here among the repairs.'
: '{input} hört nichts, bis der Server den Eingang zulässt. Suche ihn bei den Playern in den Einstellungen von Music Assistant und genehmige oder kopple ihn. Wird ein Code verlangt, erscheint er hier bei den Reparaturen.'
Some items of {bridge} can't be read: Einige Einträge von {bridge} sind nicht lesbar
? 'The stored settings of these items are damaged, or come from a later version of Pixel Chain: {items}.


  They are unavailable, and are kept as they are. The segments on such a chain are unavailable too. Such a supply doesn''t switch its relay, but still limits its chains: to 0.5 A if its own limit can''t be read.


  Update Pixel Chain, restore the layout from a backup, or reconfigure or delete each item on the integration''s page. The log says what is wrong with each.'
: 'Die gespeicherten Einstellungen dieser Einträge sind beschädigt oder stammen aus einer neueren Version von Pixel Chain: {items}.


  Sie sind nicht verfügbar und bleiben unverändert. Auch die Segmente einer solchen Kette sind nicht verfügbar. Ein solches Netzteil schaltet sein Relais nicht, begrenzt aber weiter seine Ketten: auf 0,5 A, wenn sein Limit nicht lesbar ist.


  Aktualisiere Pixel Chain, stelle das Layout aus einem Backup wieder her, oder ändere oder lösche jeden Eintrag auf der Seite der Integration. Im Protokoll steht, was jeweils nicht stimmt.'
Groups of {bridge} are waiting for members: Gruppen von {bridge} warten auf Mitglieder
? 'The restored layout names lights that are no segments in this Home Assistant yet: {lights}.


  Restore the layout of their bridge, or give other segments these entity ids, and they join their groups. To do without them, reconfigure each group and save it.'
: 'Das wiederhergestellte Layout nennt Leuchten, die in diesem Home Assistant noch keine Segmente sind: {lights}.


  Stelle das Layout ihrer Bridge wieder her oder gib anderen Segmenten diese Entitäts-IDs, dann treten sie ihren Gruppen bei. Um auf sie zu verzichten, öffne jede Gruppe zum Ändern und speichere sie.'
Pixel Chain could not read all that it had stored: Pixel Chain konnte nicht alles Gespeicherte lesen
? 'The file `.storage/{file}` was damaged. It is kept as `.storage/{copy}`.


  Whatever could be read is in use. A light whose look was lost starts off, a lost preset must be saved again, and a lost energy total starts from zero. To get everything back, restore a backup.'
: 'Die Datei `.storage/{file}` war beschädigt. Sie bleibt als `.storage/{copy}` erhalten.


  Alles Lesbare wird genutzt. Eine Leuchte, deren Look verloren ist, startet ausgeschaltet, ein verlorenes Preset musst du neu speichern, und ein verlorener Energiezähler beginnt bei null. Um alles zurückzubekommen, stelle ein Backup wieder her.'
Pixel Chain can't use one of its files: Pixel Chain kann eine seiner Dateien nicht nutzen
? 'Not all of `.storage/{file}` could be read, and no copy of it could be made. The file is left as it is, so changes to what it holds last only until Home Assistant stops.


  Check the disk''s free space and the file''s permissions, and then restart Home Assistant.'
: '`.storage/{file}` ließ sich nicht vollständig lesen und auch nicht kopieren. Die Datei bleibt unverändert, daher gelten Änderungen an ihrem Inhalt nur, bis Home Assistant beendet wird.


  Prüfe den freien Speicherplatz und die Rechte der Datei und starte dann Home Assistant neu.'
A file was written by a later version of Pixel Chain: Eine Datei stammt von einer neueren Version von Pixel Chain
? 'This version can''t read `.storage/{file}`, and leaves it as it is. What it holds is not in use, and changes last only until Home Assistant stops.


  Update Pixel Chain to get everything back. To stay with this version, restore a backup that was made with it, or delete the file, and then restart Home Assistant.'
: 'Diese Version kann `.storage/{file}` nicht lesen und lässt die Datei unverändert. Ihr Inhalt wird nicht genutzt, und Änderungen gelten nur, bis Home Assistant beendet wird.


  Aktualisiere Pixel Chain, um alles zurückzubekommen. Um bei dieser Version zu bleiben, stelle ein damit erstelltes Backup wieder her oder lösche die Datei, und starte dann Home Assistant neu.'
Pixel Chain can't save: Pixel Chain kann nicht speichern
? 'Writing `.storage/{file}` keeps failing. The lights work, but recent changes will be lost if Home Assistant stops now. The log has the cause; most often the disk is full or has become read-only.


  Pixel Chain keeps trying, and this repair goes away when a write succeeds.'
: 'Das Schreiben von `.storage/{file}` schlägt immer wieder fehl. Die Leuchten funktionieren, aber die letzten Änderungen gehen verloren, wenn Home Assistant jetzt beendet wird. Die Ursache steht im Protokoll; meist ist der Datenträger voll oder schreibgeschützt.


  Pixel Chain versucht es weiter, und diese Reparatur verschwindet, sobald es klappt.'
'{bridge} ignores a button': '{bridge} ignoriert einen Taster'
? The pin of {buttons} is stuck or changes too fast. Check the wires, and that the kind of button is right. It works again by itself once the pin is calm.
: Der Pin von {buttons} hängt fest oder wechselt zu schnell. Prüfe die Leitungen und ob die Art des Tasters stimmt. Er funktioniert von selbst wieder, sobald der Pin ruhig ist.
'{bridge} won''t work without Home Assistant': '{bridge} funktioniert nicht ohne Home Assistant'
Segment: Segment
'{reason}': '{reason}'
