# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
? In the backup, {bridge} has the board that {other} uses here, and {other} is in the backup too. Give {other} another board with Reconfigure, or delete it, and try again.
: Dans la sauvegarde, {bridge} a la carte que {other} utilise ici, et {other} figure aussi dans la sauvegarde. Donnez une autre carte à {other} avec Reconfigurer, ou supprimez-le, puis réessayez.
'Bridge “{bridge}”: {reason}.': 'Pont « {bridge} » : {reason}.'
? This is the layout of one bridge, not a backup of the whole home. Add the bridge, and give the layout to the Set layout action.
: Ceci est l’agencement d’un pont, pas une sauvegarde de toute la maison. Ajoutez le pont, puis passez l’agencement à l’action « Définir l’agencement ».
This backup is of version {version}, and this release of Pixel Chain reads up to version {supported}. Update Pixel Chain.: Cette sauvegarde est en version {version}, or cette version de Pixel Chain ne lit que jusqu’à la version {supported}. Mettez à jour Pixel Chain.
Nothing was restored. {reason}.: Rien n’a été restauré. {reason}.
The uploaded file is no longer there. Upload it again.: Le fichier envoyé n’est plus là. Envoyez-le de nouveau.
That chain has been deleted. Choose another.: Cette chaîne a été supprimée. Choisissez-en une autre.
This is no backup of Pixel Chain. Use the file from a bridge's options, or the answer of the Get backup action.: Ceci n’est pas une sauvegarde de Pixel Chain. Utilisez le fichier des options d’un pont, ou la réponse de l’action « Obtenir une sauvegarde ».
'{field}: “{value}” is no entity id that Pixel Chain could have.': '{field} : « {value} » ne peut pas être un ID d’entité de Pixel Chain.'
Pixel Chain could not start. The log has the cause.: Pixel Chain n’a pas pu démarrer. Le journal en indique la cause.
The segment can't be moved, because it has been deleted or its settings can't be read.: 'Impossible de déplacer le segment : il a été supprimé ou ses réglages sont illisibles.'
The chip on output {output} needs newer firmware than {firmware}. Update the bridge on {device}.: La puce de la sortie {output} exige un micrologiciel plus récent que {firmware}. Mettez à jour le pont sur {device}.
? The protocol of {device} cannot carry this chip's frames. Set the chip on the board itself, and choose a plain one such as WS2812B here.
: Le protocole de {device} ne peut pas transmettre les trames de cette puce. Réglez la puce sur la carte elle-même, et choisissez ici une puce simple, comme WS2812B.
Output {output} of the bridge on {device} is set up for another kind of chip. Give it the same chip in its YAML.: La sortie {output} du pont sur {device} est configurée pour un autre type de puce. Indiquez la même puce dans son YAML.
A clocked chip takes the next output's pin as its clock, and output {output} of the bridge on {device} is the last.: Une puce à horloge utilise la broche de la sortie suivante comme horloge, or la sortie {output} du pont sur {device} est la dernière.
? 'Output {output} of the bridge on {device} shares a pin with its neighbour: a clocked chip takes the next output''s pin as its clock.'
: 'La sortie {output} du pont sur {device} partage une broche avec sa voisine : une puce à horloge utilise la broche de la sortie suivante comme horloge.'
The fallback needs {size} bytes, and the bridge on {device} has room for {room}.: L’ambiance de secours demande {size} octets, et le pont sur {device} n’en a que {room}.
The fallback names a pin or a chain that does not suit the bridge on {device}.: L’ambiance de secours désigne une broche ou une chaîne qui ne convient pas au pont sur {device}.
The bridge on {device} could not save its fallback, and will forget it without power.: Le pont sur {device} n’a pas pu enregistrer son ambiance de secours, et l’oubliera une fois hors tension.
“{video}” shows only {found} of {count} LEDs. Get the whole light into the picture.: « {video} » ne montre que {found} LED sur {count}. Cadrez toute la lumière.
The light's pixels have changed since it was filmed. Film it again.: Les pixels de la lumière ont changé depuis la vidéo. Filmez-la de nouveau.
The light has {count} pixels, and a map takes from 2 to {limit}.: La lumière a {count} pixels, or un plan en compte de 2 à {limit}.
“{video}” is not a video that can be read. Give the MP4 or MOV file that the camera made.: « {video} » n’est pas une vidéo lisible. Fournissez le fichier MP4 ou MOV créé par l’appareil photo.
The pattern can't be seen in “{video}”. Play it while you film, at normal speed, and dim the room.: Le motif n’est pas visible dans « {video} ». Lancez-le pendant que vous filmez, à vitesse normale, et assombrissez la pièce.
The pattern plays on one light at a time. To map several as one, make a group of them.: Le motif s’affiche sur une seule lumière à la fois. Pour réunir plusieurs lumières dans un même plan, groupez-les.
“{video}” shows the pattern of another light, or of this one before its pixels changed.: « {video} » montre le motif d’une autre lumière, ou de celle-ci avant le changement de ses pixels.
“{video}” is too bright, so the LEDs run together. Dim the pattern, or turn the camera's exposure down.: « {video} » est trop claire et les LED se confondent. Baissez la luminosité du motif ou l’exposition de l’appareil photo.
The LEDs in “{video}” can't be told apart. Go closer, or let the pattern light fewer of them.: Impossible de distinguer les LED dans « {video} ». Rapprochez-vous, ou allumez moins de LED dans le motif.
“{video}” is too large. The most is {side} pixels a side and {megabytes} MB. Film in 1080p.: « {video} » est trop grande. Le maximum est de {side} pixels de côté et {megabytes} Mo. Filmez en 1080p.
“{video}” is too long. The most is {minutes} minutes, and {seconds} seconds are enough.: « {video} » est trop longue. Le maximum est de {minutes} minutes, et {seconds} secondes suffisent.
“{video}” is too shaky. Stand still, and lean the phone on something.: « {video} » tremble trop. Restez immobile et appuyez le téléphone sur un support.
“{video}” shows too little of the pattern. Film it for {seconds} seconds without a break.: « {video} » montre trop peu du motif. Filmez-le {seconds} secondes sans interruption.
“{name}” is not a light of Pixel Chain.: « {name} » n’est pas une lumière Pixel Chain.
Give one video for a flat map, or from 3 to {limit} for a map in 3D.: Fournissez une vidéo pour un plan en 2D, ou de 3 à {limit} pour un plan en 3D.
The videos show no depth. Film from different sides, or give just one for a flat map.: Les vidéos ne montrent aucune profondeur. Filmez de plusieurs côtés, ou n’en fournissez qu’une pour un plan en 2D.
The videos have too few LEDs in common. Add one from between the others.: Les vidéos ont trop peu de LED en commun. Ajoutez-en une, prise entre les autres.
The videos don't fit together. Don't move the light or zoom between them.: Les vidéos ne concordent pas. Ne déplacez pas la lumière et ne zoomez pas entre les prises.
This bridge is not loaded. Try again when it is.: Ce pont n’est pas chargé. Réessayez quand il le sera.
Somebody else has changed this layout since you began, so nothing was saved.: 'Quelqu’un d’autre a modifié cet agencement entre-temps : rien n’a été enregistré.'
The segment {segment} must have pixels, on chains of this bridge.: Le segment {segment} doit avoir des pixels, sur des chaînes de ce pont.
? 'Output {output} of the node is set up for another kind of chip than {item}''s {chip}. In the node''s YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: 'La sortie {output} de l’appareil est configurée pour un autre type de puce que la {chip} de {item}. Dans son YAML, sous pixel_chain puis outputs, mettez « chip: {chip_id} » à l’élément {output}, et réinstallez l’appareil.'
? '{item}: this board''s protocol can''t carry the frames of a {chip}. Set that chip on the board itself, and choose WS2812B here.'
: '{item} : le protocole de cette carte ne peut pas transmettre les trames d’une {chip}. Réglez cette puce sur la carte elle-même, et choisissez ici WS2812B.'
'{item}: a {chip} takes the next output''s pin as its clock, and output {output} is the last. Choose another output.': '{item} : une {chip} utilise la broche de la sortie suivante comme horloge, or la sortie {output} est la dernière. Choisissez une autre sortie.'
'{item} takes the pin of output {output} as its clock, so {other} can''t be on that output. Move one of them.': '{item} utilise la broche de la sortie {output} comme horloge : {other} ne peut donc pas s’y trouver. Déplacez l’une des deux.'
'{item}: the bridge''s firmware {firmware} can''t drive a {chip}. Update the firmware.': '{item} : le micrologiciel {firmware} du pont ne peut pas piloter une {chip}. Mettez-le à jour.'
'{item}: a {chip} can be set to a current from {low} to {high} mA, not {value}.': '{item} : le courant d’une {chip} se règle de {low} à {high} mA, pas à {value}.'
? '{field} can''t be “{value}”. If WLED drives that chip, keep the WLED board and add it as a bridge over DDP. The chips are: {choices}.'
: '{field} ne peut pas valoir « {value} ». Si WLED pilote cette puce, gardez la carte WLED et ajoutez-la comme pont via DDP. Puces possibles : {choices}.'
The bridge is still being added.: L’ajout du pont est encore en cours.
The layout could not be saved, so nothing has changed. The log has the cause; most often the disk is full.: L’agencement n’a pas pu être enregistré, et rien n’a changé. Le journal en indique la cause ; le plus souvent, le disque est plein.
'{names} and {count} more': '{names} et {count} de plus'
'Scenes that hold a light which will be deleted: {names}.': 'Scènes contenant une lumière qui sera supprimée : {names}.'
'Chains, supplies, inputs and buttons that will be deleted: {names}.': 'Chaînes, alimentations, entrées et boutons qui seront supprimés : {names}.'
'Lights that will be deleted: {names}.': 'Lumières qui seront supprimées : {names}.'
'Groups that will be deleted, since no segment is left in them: {names}.': 'Groupes qui seront supprimés, faute de segments : {names}.'
'Inputs and buttons that will control only the first half of what you split: {names}.': 'Entrées et boutons qui ne commanderont que la première moitié de ce que vous divisez : {names}.'
'Scenes that will set only the first half of what you split, until you add the new light: {names}.': 'Scènes qui ne régleront que la première moitié de ce que vous divisez, tant que vous n’y ajoutez pas la nouvelle lumière : {names}.'
'{name} will keep {count} of its {had} pixels, from {first} to {last}.': '{name} gardera {count} de ses {had} pixels, de {first} à {last}.'
'{name} will keep {count} of its {had} pixels.': '{name} gardera {count} de ses {had} pixels.'
'Inputs and buttons that will have no light: {names}.': 'Entrées et boutons qui ne commanderont plus aucune lumière : {names}.'
'Supplies that will feed no chain: {names}.': 'Alimentations qui n’auront plus de chaîne : {names}.'
'Bridges whose layout and options will be replaced: {names}.': 'Ponts dont l’agencement et les options seront remplacés : {names}.'
'Paintings that will no longer look as drawn on a tree or a map: {names}.': 'Dessins qui n’auront plus leur aspect d’origine sur un sapin ou un plan : {names}.'
'Saved items that will be replaced: {names}.': 'Éléments enregistrés qui seront remplacés : {names}.'
'Lights that will be switched off, so that their new pixels start dark: {names}.': 'Lumières qui seront éteintes, pour que leurs nouveaux pixels ne s’allument pas : {names}.'
'"{value}" is not a colour. Write it like orange, ff8000, (255, 128, 0) or 2700K.': « {value} » n’est pas une couleur. Écrivez par exemple orange, ff8000, (255, 128, 0) ou 2700K.
There is no colour named "{name}".{suggestion}: Aucune couleur ne s’appelle « {name} ».{suggestion}
An effect takes from 1 to {most} colours, not {count}. With repeats like black*19, up to {repeated}.: Un effet accepte de 1 à {most} couleurs, pas {count}. Avec des répétitions comme noir*19, jusqu’à {repeated}.
'{field} can''t be "{value}". Give from {least} to {most}, written like 30s, 5 min or 00:05:00.': '{field} ne peut pas valoir « {value} ». Indiquez de {least} à {most}, sous la forme 30s, 5 min ou 00:05:00.'
Name an effect, such as Comet.: Indiquez un effet, par exemple Comète.
No effect runs there, so there is none to tune. Name one, such as Comet.: Aucun effet n’y est en cours, il n’y a donc rien à régler. Indiquez-en un, par exemple Comète.
An effect takes either Palette or Colours, not both.: Un effet accepte Palette ou Couleurs, pas les deux.
The setting reverse is either true or false, not "{value}".: Le réglage reverse vaut true ou false, pas « {value} ».
The setting {setting} is given twice.: Le réglage {setting} est indiqué deux fois.
Effects have no setting named "{name}".{suggestion}: Les effets n’ont pas de réglage « {name} ».{suggestion}
'{effect} has no use for {setting}. It takes: {settings}.': '{effect} n’utilise pas {setting}. Réglages possibles : {settings}.'
The speed is a number from {least} to {most}, where 1 is the usual pace, not "{value}".: La vitesse est un nombre de {least} à {most}, 1 étant le rythme normal, et non « {value} ».
Can't read "{text}". Write the settings in brackets after the name, like Comet(speed=2, palette=Ocean).: Impossible de lire « {text} ». Écrivez les réglages entre parenthèses après le nom, comme Comète(speed=2, palette=Océan).
An effect with its settings can be at most {most} characters long.: Un effet et ses réglages ne peuvent pas dépasser {most} caractères.
There is no effect or preset named "{name}".{suggestion}: Aucun effet ni préréglage ne s’appelle « {name} ».{suggestion}
There is no palette named "{name}".{suggestion}: Aucune palette ne s’appelle « {name} ».{suggestion}
This board has no SPI bus left for another strip with a clock wire. It has {most}.: Cette carte n’a plus de bus SPI libre pour un autre ruban à fil d’horloge. Elle en a {most}.
The target holds no light of Pixel Chain.: La cible ne contient aucune lumière Pixel Chain.
This light's favourites all flash fast, run only once or may not be shown. Choose one by name.: Tous les favoris de cette lumière clignotent vite, ne sont joués qu’une fois ou ne peuvent pas être affichés. Choisissez-en un par son nom.
The file is not text, or its encoding is unknown. Save it as UTF-8.: Le fichier n’est pas du texte, ou son encodage est inconnu. Enregistrez-le en UTF-8.
? '{file} is not valid JSON in line {line}, near “{near}”: {problem}. Give one file at a time, without comments or a comma after a last item.'
: '{file} n’est pas du JSON valide à la ligne {line}, près de « {near} » : {problem}. Fournissez un fichier à la fois, sans commentaires ni virgule après un dernier élément.'
? 'The text is not valid JSON in line {line}, near “{near}”: {problem}. JSON has straight quotes, no comments, and no comma after a last item.'
: 'Le texte n’est pas du JSON valide à la ligne {line}, près de « {near} » : {problem}. Le JSON s’écrit avec des guillemets droits, sans commentaires ni virgule après un dernier élément.'
? '“{value}” in the map could have a decimal mark or a thousands separator. Leave out thousands separators, or add a zero to decimal numbers: {value}0.'
: 'Dans le plan, « {value} » peut contenir un séparateur décimal ou de milliers. Retirez les séparateurs de milliers, ou ajoutez un zéro aux nombres décimaux : {value}0.'
Line {line} is the row of backticks that marks code in a forum. Leave out the ones before and after the text.: La ligne {line} est la rangée d’accents graves qui délimite le code sur un forum. Retirez celles d’avant et d’après le texte.
Line {line} is indented with a tab or a no-break space. YAML takes only plain spaces.: La ligne {line} est indentée avec une tabulation ou une espace insécable. YAML n’accepte que des espaces simples.
? 'Line {line} has curly quotes, which YAML doesn''t take as quotes: {value}. Use straight ones. To keep them in a name, put straight ones around it.'
: 'La ligne {line} contient des guillemets typographiques, que YAML ne reconnaît pas : {value}. Utilisez des guillemets droits. Pour les garder dans un nom, entourez-le de guillemets droits.'
? The file {file} in the integration's firmware folder is missing, damaged or from another release. The bridge was left alone. Install Pixel Chain again.
: Le fichier {file} du dossier firmware de l’intégration est absent, endommagé ou d’une autre version. Le pont n’a pas été modifié. Réinstallez Pixel Chain.
? The file {file} in the integration's firmware folder is for another chip. The bridge was left alone. Install Pixel Chain again.
: Le fichier {file} du dossier firmware de l’intégration est destiné à une autre puce. Le pont n’a pas été modifié. Réinstallez Pixel Chain.
The bridge on {device} has refused the firmware, which is not for its chip. It keeps the one that it has.: Le pont sur {device} a refusé le micrologiciel, qui n’est pas fait pour sa puce. Il garde le sien.
The bridge on {device} has no room for this firmware. It keeps the one that it has.: Le pont sur {device} n’a pas la place pour ce micrologiciel. Il garde le sien.
The firmware arrived damaged at the bridge on {device}, which keeps the one that it has. Try again.: Le micrologiciel est arrivé endommagé au pont sur {device}, qui garde le sien. Réessayez.
The bridge on {device} is not ready for this update. Wait a minute, and try again.: Le pont sur {device} n’est pas prêt pour cette mise à jour. Attendez une minute et réessayez.
? The bridge on {device} could not write its flash. Try again before you unplug it, or else it will start as a drive, to be flashed by hand.
: Le pont sur {device} n’a pas pu écrire dans sa mémoire flash. Réessayez avant de le débrancher, sinon il démarrera comme un lecteur et devra être flashé à la main.
The update of the bridge on {device} has stopped making progress. Try again before you unplug it.: La mise à jour du pont sur {device} n’avance plus. Réessayez avant de le débrancher.
The bridge on {device} still runs its old firmware. Try again.: Le pont sur {device} utilise toujours son ancien micrologiciel. Réessayez.
? The bridge on {device} has not come back from its update. Plug it into a computer. If a drive named {drive} appears, copy {file} to it from the integration's firmware folder.
: Le pont sur {device} n’est pas revenu après sa mise à jour. Branchez-le sur un ordinateur. Si un lecteur {drive} apparaît, copiez-y {file} depuis le dossier firmware de l’intégration.
? 'The update takes a few seconds, and the lights go dark for a moment when the bridge restarts. Leave it plugged in. If its power fails meanwhile, it may start as a drive named {drive}: then {link}download the firmware{link_end} and copy it there.'
: 'La mise à jour prend quelques secondes, et les lumières s’éteignent un instant au redémarrage du pont. Laissez-le branché. En cas de coupure de courant, il peut démarrer comme un lecteur nommé {drive} : {link}téléchargez alors le micrologiciel{link_end} et copiez-le dessus.'
? 'This firmware can''t be updated from Home Assistant, but the new one can. So once, by hand:


  1. {link}Download the firmware{link_end}.

  2. Hold the board''s BOOTSEL button while you plug it into your computer.

  3. Copy the file to the drive {drive} that appears, and plug the board back in.


  Its chains and lights are kept.'
: 'Ce micrologiciel ne peut pas être mis à jour depuis Home Assistant, mais le nouveau le pourra. Une seule fois, à la main :


  1. {link}Téléchargez le micrologiciel{link_end}.

  2. Maintenez le bouton BOOTSEL de la carte en la branchant sur votre ordinateur.

  3. Copiez le fichier sur le lecteur {drive} qui apparaît, puis rebranchez la carte.


  Ses chaînes et ses lumières sont conservées.'
? This copy of Pixel Chain is not a release, so it carries no firmware. In a checkout, `scripts/pixel-chain firmware --board {board}` builds the file. Hold the board's BOOTSEL button while you plug it into your computer, and copy the file to the drive {drive} that appears.
: Cette copie de Pixel Chain n’est pas une version publiée et ne contient pas de micrologiciel. Dans une copie du dépôt, `scripts/pixel-chain firmware --board {board}` crée le fichier. Maintenez le bouton BOOTSEL de la carte en la branchant sur votre ordinateur, puis copiez le fichier sur le lecteur {drive} qui apparaît.
? 'Open the device in ESPHome, and choose **Install**. Its chains and lights are kept.


  If its YAML includes the package from `custom_components/pixel_chain/firmware/packages`, that is all. If it includes a copy of the repository, update that copy first.'
: 'Ouvrez l’appareil dans ESPHome et choisissez **Install**. Ses chaînes et ses lumières sont conservées.


  Si son YAML inclut le paquet de `custom_components/pixel_chain/firmware/packages`, c’est tout. S’il inclut une copie du dépôt, mettez d’abord cette copie à jour.'
This bridge runs a port of the C core. Build it again with this release's `pixel_chain_core`, and flash it.: Ce pont utilise un portage du cœur en C. Recompilez-le avec le `pixel_chain_core` de cette version, puis flashez-le.
'⚠ Deleted chain: {name}': '⚠ Chaîne supprimée : {name}'
Look at the LEDs, and say what you see.: Regardez les LED et indiquez ce que vous voyez.
Type the number of pixels. To have them counted, choose “I don't know” as the chip.: Saisissez le nombre de pixels. Pour les faire compter, choisissez « Je ne sais pas » comme puce.
'{user} is set to use {device}, so it was left alone. Choose another port.': '{user} est configuré pour utiliser {device}, qui n’a donc pas été ouvert. Choisissez un autre port.'
'{device} is already the port of {user}. If a new board is on it, choose Reconfigure there.': '{device} est déjà le port de {user}. Si une nouvelle carte y est branchée, choisissez Reconfigurer sur ce pont.'
“{name}” can't be an effect's name. Use letters or digits, and none of @, =, ( and ).: Un effet ne peut pas s’appeler « {name} ». Utilisez des lettres ou des chiffres, sans @, = ni parenthèses.
“{name}” is already the name of an effect or a preset. Choose another.: « {name} » est déjà le nom d’un effet ou d’un préréglage. Choisissez-en un autre.
The formula is empty. Its last line must be a colour, such as hsv(x + t / 10).: La formule est vide. Sa dernière ligne doit être une couleur, comme hsv(x + t / 10).
'Line {line}, column {column}: there is no function “{name}”.{suggestion}': 'Ligne {line}, colonne {column} : la fonction « {name} » n’existe pas.{suggestion}'
'Line {line}, column {column}: “{name}” is not given a value on an earlier line.{suggestion}': 'Ligne {line}, colonne {column} : « {name} » n’a pas reçu de valeur plus haut.{suggestion}'
? 'Line {line}, column {column}: the last line must be a colour, and this is a number. Put it in rgb, hsv or palette, or multiply color by it.'
: 'Ligne {line}, colonne {column} : la dernière ligne doit être une couleur, or c’est un nombre. Placez-le dans rgb, hsv ou palette, ou multipliez color par ce nombre.'
'Line {line}, column {column}: every line but the last must have the form name = expression.': 'Ligne {line}, colonne {column} : toutes les lignes sauf la dernière s’écrivent nom = expression.'
'Line {line}, column {column}: this takes numbers, and was given a colour.': 'Ligne {line}, colonne {column} : il faut ici des nombres, pas une couleur.'
? 'Line {line}, column {column}: a formula can''t hold “{text}”. It has numbers, names, arithmetic, comparisons and its own functions.'
: 'Ligne {line}, colonne {column} : une formule ne peut pas contenir « {text} ». Elle accepte des nombres, des noms, des calculs, des comparaisons et ses propres fonctions.'
'Line {line}, column {column}: the number is too large. The largest is 1e12.': 'Ligne {line}, colonne {column} : le nombre est trop grand. Le maximum est 1e12.'
? 'Line {line}, column {column}: “{name}” is not a built-in palette.{suggestion} For a palette of your own, use the effect''s palette setting.'
: 'Ligne {line}, colonne {column} : « {name} » n’est pas une palette intégrée.{suggestion} Pour une palette personnelle, utilisez le réglage palette de l’effet.'
'Line {line}, column {column}: state takes one entity id in quotes, as in state("sensor.tank").': 'Ligne {line}, colonne {column} : state attend un seul ID d’entité entre guillemets, comme dans state("sensor.tank").'
? 'Line {line}, column {column}: this can''t be read. Check the brackets, and that there is an operator between any two values.'
: 'Ligne {line}, colonne {column} : lecture impossible. Vérifiez les parenthèses, et qu’un opérateur sépare toujours deux valeurs.'
? 'Line {line}, column {column}: by here the formula costs over {most} simple operations for each frame, which would slow Home Assistant. Use fewer of noise, random and powers.'
: 'Ligne {line}, colonne {column} : à ce stade, la formule dépasse {most} opérations simples par trame, ce qui ralentirait Home Assistant. Utilisez moins de noise, de random et de puissances.'
'Line {line}, column {column}: too much is nested in this line. Give its parts names on lines of their own.': 'Ligne {line}, colonne {column} : cette ligne est trop imbriquée. Nommez ses parties sur des lignes séparées.'
A formula can have {most} characters at most.: Une formule ne peut pas dépasser {most} caractères.
'Line {line}, column {column}: a formula has one palette, and this names a second.': 'Ligne {line}, colonne {column} : une formule n’a qu’une palette, et en voici une seconde.'
'Line {line}, column {column}: the number of values for {name} is {wanted}, not {count}.': 'Ligne {line}, colonne {column} : le nombre de valeurs pour {name} est {wanted}, pas {count}.'
'{sensor} has no attribute “{name}”.{suggestion}': '{sensor} n’a pas d’attribut « {name} ».{suggestion}'
? “{value}” from {sensor} can't be drawn. An overlay follows a number, a timer, or a date with a time; if an attribute holds that, name it.
: Impossible d’afficher « {value} » de {sensor}. Une superposition suit un nombre, un minuteur ou une date avec heure ; si un attribut contient cette valeur, indiquez-le.
? The thresholds “{thresholds}” need {wanted} colours, one for below the first and one from each on. To part two thresholds, put a space after the comma.
: 'Les seuils « {thresholds} » demandent {wanted} couleurs : une sous le premier, puis une à partir de chacun. Pour séparer deux seuils, mettez une espace après la virgule.'
? '{field}: “{value}” could be one number or several. For several, put a space after each comma, as in “{spaced}”. Write one number without a comma.'
: '{field} : « {value} » peut être un seul nombre ou plusieurs. S’il y en a plusieurs, mettez une espace après chaque virgule, comme dans « {spaced} ». Un nombre seul s’écrit sans virgule.'
Give 1 to {limit} thresholds, from low to high, such as 800, 1200.: Indiquez de 1 à {limit} seuils, par ordre croissant, comme 800, 1200.
“{value}” can be read in two ways. Name the month, as in 1 Dec - 6 Jan.: « {value} » peut se lire de deux façons. Écrivez le nom du mois, comme dans 1 déc - 6 janv.
“{value}” is not a date or a range of dates. Write it like 31 Oct, 1 Dec - 6 Jan or 2026-11-08.: « {value} » n’est ni une date ni une période. Écrivez par exemple 31 oct, 1 déc - 6 janv ou 2026-11-08.
Holiday {number} needs a look, and either dates or an event.: La fête {number} a besoin d’une ambiance, ainsi que de dates ou d’un événement.
Holiday lights have left something out: Les lumières de fête ont ignoré un élément
Say which light or area is to have the effect.: Précisez quelle lumière ou quelle pièce doit recevoir l’effet.
I know no Pixel Chain light that is called {name} or is in a place of that name.: Je ne connais aucune lumière Pixel Chain qui s’appelle {name} ou se trouve dans un lieu de ce nom.
“{name}” exists. Choose another name, or ask whether to replace it.: « {name} » existe déjà. Choisissez un autre nom, ou demandez s’il faut le remplacer.
“{name}” exists, and only a user who is logged in may replace it. Choose another name.: « {name} » existe déjà, et seul un utilisateur connecté peut le remplacer. Choisissez un autre nom.
The formula reads {entity}, which isn't exposed to this assistant.: La formule lit {entity}, qui n’est pas exposée à cet assistant.
More than one light is called {name}.: Plusieurs lumières s’appellent {name}.
'{name} is unavailable.': '{name} est indisponible.'
UDP port {port} can't be opened ({reason}). Stop the program that has it, or choose another port: Impossible d’ouvrir le port UDP {port} ({reason}). Arrêtez le programme qui l’occupe, ou choisissez un autre port
'{field}: "{value}" is not the IP address of a device, such as 192.168.1.20': '{field} : « {value} » n’est pas l’adresse IP d’un appareil, comme 192.168.1.20'
'{field}: the protocol {protocol} has no such setting': '{field} : le protocole {protocol} n’a pas ce réglage'
'{field}: "{value}" is not a segment or a group of this bridge': '{field} : « {value} » n’est ni un segment ni un groupe de ce pont'
'{field}: the comma in “{value}” could mark decimals or thousands. Write it with a point, or without the comma.': '{field} : la virgule de « {value} » peut marquer des décimales ou des milliers. Utilisez un point, ou retirez la virgule.'
'{field} is missing or empty.': '{field} : valeur absente ou vide.'
'{field} must be three shares from 0 to 1, for red, green and blue, such as 1, 0.8, 0.7, and not all 0. “{value}” is not.': '{field} attend trois parts de 0 à 1, pour le rouge, le vert et le bleu, comme 1, 0.8, 0.7, et pas toutes à 0. « {value} » ne convient pas.'
'{field} must be true or false, not “{value}”.': '{field} doit valoir true ou false, pas « {value} ».'
'{field} must be a number, not “{value}”.': '{field} doit être un nombre, pas « {value} ».'
'{field} must be text, not {value}. In YAML, put a name such as On or No in quotes.': '{field} doit être un texte, pas {value}. En YAML, mettez un nom comme On ou No entre guillemets.'
'{field} must be a whole number, not {value}.': '{field} doit être un nombre entier, pas {value}.'
'{field} must be from {low} to {high}, not {value}.': '{field} : la valeur doit être comprise entre {low} et {high}, ce qui exclut {value}.'
'{field} can''t be “{value}”. The choices are: {choices}.': '{field} ne peut pas valoir « {value} ». Choix possibles : {choices}.'
? '{field} can''t be “{value}”. Use r, g and b once each, such as grb, with w for a white LED and c for a second, cold one; wcx for tunable white, where x is an unused byte; or www or tied for a single-colour strip.'
: '{field} ne peut pas valoir « {value} ». Utilisez r, g et b une fois chacun, comme grb, avec w pour une LED blanche et c pour une seconde, froide ; wcx pour du blanc réglable, x étant un octet inutilisé ; ou www ou tied pour un ruban monochrome.'
'{field} must be the entity id of a switch or a toggle helper that exists, and “{value}” is not.': '{field} doit être l’ID d’entité d’un interrupteur ou d’une entrée logique qui existe, ce que « {value} » n’est pas.'
'{field}: the gaps of a segment can add up to at most {limit} pixels.': '{field} : les intervalles d’un segment ne peuvent pas dépasser {limit} pixels au total.'
'{field}: there is no chain on output {output}.': '{field} : il n’y a pas de chaîne sur la sortie {output}.'
This bridge has no chain yet, so it has no pixels. Add a chain first.: Ce pont n’a pas encore de chaîne, donc pas de pixels. Ajoutez d’abord une chaîne.
'{field}: this bridge has several chains, so begin with the output and a slash, as in 2/1-30.': '{field} : ce pont a plusieurs chaînes. Commencez par la sortie et une barre oblique, comme dans 2/1-30.'
'{field}: “{value}” has a pixel 0, but pixels count from 1. The first 60 are 1-60.': '{field} : « {value} » contient un pixel 0, or les pixels se comptent à partir de 1. Les 60 premiers s’écrivent 1-60.'
'{field} count within the light, so “{value}” can name no output and no gap.': '{field} : on compte à l’intérieur de la lumière, donc « {value} » ne peut indiquer ni sortie ni intervalle.'
'{field}: there is no pixel {pixel}. The target has {count} pixels, counted from 1.': '{field} : le pixel {pixel} n’existe pas. La cible a {count} pixels, comptés à partir de 1.'
'{field}: the same pixels are listed twice ({value}).': '{field} : les mêmes pixels figurent deux fois ({value}).'
'{field}: can''t read “{value}”. Write pixels as in 1-30, 45, gap 12, 90-61, and pixels on output 2 as in 2/1-30.': '{field} : impossible de lire « {value} ». Écrivez les pixels sous la forme 1-30, 45, gap 12, 90-61, et ceux de la sortie 2 sous la forme 2/1-30.'
? The layout has no chains key. It replaces the whole layout of the bridge, so start from the answer of the Get layout action.
: L’agencement n’a pas de clé chains. Comme il remplace tout l’agencement du pont, partez de la réponse de l’action « Obtenir l’agencement ».
Two {field} have the id {id}. Leave the id out of a new item.: Deux éléments de {field} ont l’ID {id}. N’indiquez pas d’ID pour un nouvel élément.
Did you mean {nearest}?: Vouliez-vous dire {nearest} ?
'{field}: unknown key “{key}”. Did you mean {nearest}?': '{field} : clé « {key} » inconnue. Vouliez-vous dire {nearest} ?'
'{field}: nothing is called “{value}”. Did you mean {nearest}?': '{field} : rien ne s’appelle « {value} ». Vouliez-vous dire {nearest} ?'
'{field}: between braces a comma ends the value, which leaves “{key}” on its own. Put the whole value in quotes.': '{field} : entre accolades, une virgule termine la valeur, ce qui isole « {key} ». Mettez toute la valeur entre guillemets.'
This layout is of version {version}, and this release of Pixel Chain reads version {supported}. Update Pixel Chain.: Cet agencement est en version {version}, or cette version de Pixel Chain lit la version {supported}. Mettez à jour Pixel Chain.
A layout is YAML or JSON with the keys chains and segments. “{value}” is not.: Un agencement est du YAML ou du JSON avec les clés chains et segments, ce que « {value} » n’est pas.
'{field} must be a list, not “{value}”.': '{field} doit être une liste, pas « {value} ».'
'{field} must be keys with values, not “{value}”.': '{field} doit contenir des clés et des valeurs, pas « {value} ».'
The key “{key}” is given twice in one place.: La clé « {key} » figure deux fois au même endroit.
The text holds several YAML documents. Give the layout of one bridge.: Le texte contient plusieurs documents YAML. Fournissez l’agencement d’un seul pont.
'{field} must be a light''s entity id, such as light.desk, not “{value}”.': '{field} doit être l’ID d’entité d’une lumière, comme light.bureau, pas « {value} ».'
The text is nested too deeply, or holds too many lines or values (with its aliases written out), to be a layout.: Le texte est trop imbriqué, ou contient trop de lignes ou de valeurs (alias développés), pour être un agencement.
'{field} can have at most {limit} characters.': '{field} ne peut pas dépasser {limit} caractères.'
'The text is not valid YAML. Line {line}: {problem}.': 'Le texte n’est pas du YAML valide. Ligne {line} : {problem}.'
'{field}: {count} are too many. The limit is {limit}.': '{field} : {count}, c’est trop. La limite est de {limit}.'
'{field}: unknown key “{key}”. The keys are: {choices}.': '{field} : clé « {key} » inconnue. Clés possibles : {choices}.'
? '{field}: “{value}” is no segment. Give the name of a segment in this layout, or the entity id of a segment on another bridge.'
: '{field} : « {value} » n’est pas un segment. Indiquez le nom d’un segment de cet agencement, ou l’ID d’entité d’un segment d’un autre pont.'
'{field}: there is no supply called “{value}” in this layout.': '{field} : cet agencement n’a pas d’alimentation nommée « {value} ».'
'{item}: the outputs of a {chip} can''t be tied together. For a single-colour strip, use the order www.': '{item} : les sorties d’une {chip} ne peuvent pas être reliées entre elles. Pour un ruban monochrome, utilisez l’ordre www.'
Two {field} of this bridge would be called {duplicate}. Give each its own name.: Deux éléments de {field} de ce pont s’appelleraient {duplicate}. Donnez un nom distinct à chacun.
The group {item} needs at least one segment.: Le groupe {item} doit avoir au moins un segment.
Another bridge has a group called {item} with some of the same segments. Give this one another name.: Un autre pont a un groupe nommé {item}, avec des segments en commun. Donnez un autre nom à celui-ci.
'A group can''t be called {item}: the @ is what parts an effect from its group, as in Comet @ Office.': 'Un groupe ne peut pas s’appeler {item} : le @ sépare un effet de son groupe, comme dans Comète @ Bureau.'
The group {item} lists a segment twice.: Le groupe {item} contient deux fois un segment.
'{item}: the order {order} doesn''t suit the chain {chain}, whose pixels have {count} channels.': '{item} : l’ordre {order} ne convient pas à la chaîne {chain}, dont les pixels ont {count} canaux.'
'{item}: a {chip} has four channels, so its order needs a w, as in grbw. {order} has three.': '{item} : une {chip} a quatre canaux, son ordre doit donc contenir un w, comme grbw. {order} n’en a que trois.'
The chains {other} and {chain} can't both be on output {output}.: Les chaînes {other} et {chain} ne peuvent pas être toutes deux sur la sortie {output}.
'{item} and {other} would share pixels {pixels} of {chain}. A pixel can belong to one segment only.': '{item} et {other} partageraient les pixels {pixels} de {chain}. Un pixel n’appartient qu’à un seul segment.'
'{item} runs to pixel {pixel}, but the chain {chain} has {count} pixels.': '{item} va jusqu’au pixel {pixel}, mais la chaîne {chain} a {count} pixels.'
A chain either takes these segments or is split into new ones. Clear this field, or set Segments to 1.: Une chaîne reprend ces segments ou est divisée en nouveaux segments, pas les deux. Videz ce champ, ou mettez Segments à 1.
'{pixels} pixels can''t be split into {count} segments.': Impossible de diviser {pixels} pixels en {count} segments.
'{item}: T0H ({t0h} ns) must be shorter than T1H ({t1h} ns), and that shorter than the period ({period} ns).': '{item} : T0H ({t0h} ns) doit être plus court que T1H ({t1h} ns), lui-même plus court que la période ({period} ns).'
? '{item}: a {figure} of {value} ns is outside what a {chip} reads ({window} ns). To send it all the same, choose the chip custom.'
: '{item} : {figure} à {value} ns sort de la plage que lit une {chip} ({window} ns). Pour l’envoyer quand même, choisissez la puce custom (« Timing personnalisé »).'
The chains need {count} bytes in all, and this bridge has room for {limit}. A pixel takes 3 bytes, or 4 with white.: Les chaînes demandent {count} octets au total, et ce pont n’en a que {limit}. Un pixel occupe 3 octets, ou 4 avec le blanc.
The bridge isn't connected, so it can't be asked whether it can drive {item}. Connect it and try again.: 'Le pont n’est pas connecté : impossible de lui demander s’il peut piloter {item}. Connectez-le et réessayez.'
'{item} isn''t loaded. Enable or reload it, and try again.': '{item} n’est pas chargé. Activez-le ou rechargez-le, puis réessayez.'
'{item} has {count} pixels, but output {output} of this bridge drives at most {limit} of its kind.': '{item} a {count} pixels, mais la sortie {output} de ce pont en pilote au plus {limit} de ce type.'
? '{item} has {count} pixels, but the node''s YAML allows {limit} on output {output}. In that YAML, under pixel_chain and outputs, change item {output} to “max_pixels: {count}”, and install the node again.'
: '{item} a {count} pixels, mais le YAML de l’appareil en autorise {limit} sur la sortie {output}. Dans ce YAML, sous pixel_chain puis outputs, mettez « max_pixels: {count} » à l’élément {output}, et réinstallez l’appareil.'
'{item} is on output {output}, which this bridge doesn''t have. Its outputs are: {outputs}.': '{item} est sur la sortie {output}, que ce pont n’a pas. Ses sorties sont : {outputs}.'
'{item}: this bridge can''t make that timing on output {output}, nor one near it.': '{item} : ce pont ne peut produire ni ce timing ni un timing proche sur la sortie {output}.'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} of {value} ns is outside what a {chip} reads ({window} ns). In that YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: '{item} : le YAML de l’appareil fixe le timing de la sortie {output}, et {figure} à {value} ns sort de la plage que lit une {chip} ({window} ns). Dans ce YAML, sous pixel_chain puis outputs, mettez « chip: {chip_id} » à l’élément {output}, et réinstallez l’appareil.'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} is {value} ns, not {window} ns. Leave the timing out here; or, in that YAML, under pixel_chain and outputs, give item {output} the line “{line}”, and install the node again.'
: '{item} : le YAML de l’appareil fixe le timing de la sortie {output}, et {figure} y vaut {value} ns, pas {window} ns. N’indiquez pas de timing ici ; ou, dans ce YAML, sous pixel_chain puis outputs, ajoutez la ligne « {line} » à l’élément {output}, et réinstallez l’appareil.'
? '{item}: this bridge can''t make that timing. On output {output} its {figure} would be {value} ns, and the chips ({chip}) need {window} ns.'
: '{item} : ce pont ne peut pas produire ce timing. Sur la sortie {output}, {figure} vaudrait {value} ns, or les puces ({chip}) exigent {window} ns.'
'{item}: this board''s protocol has no white channel. Choose an order of three letters, or reach the board over DDP.': '{item} : le protocole de cette carte n’a pas de canal blanc. Choisissez un ordre à trois lettres, ou connectez la carte via DDP.'
The library holds at most {limit} items of this kind. Delete one first.: La bibliothèque accepte au plus {limit} éléments de ce type. Supprimez-en d’abord un.
“{name}” is listed twice.: « {name} » figure deux fois.
Nothing of this kind has been saved as “{name}”.{suggestion}: Aucun élément de ce type n’est enregistré sous le nom « {name} ».{suggestion}
That has been brought back already, or is more than 30 days old.: Cet élément a déjà été restauré, ou date de plus de 30 jours.
Somebody else has changed or deleted “{name}” since you opened it.: Quelqu’un d’autre a modifié ou supprimé « {name} » depuis son ouverture.
'“{name}” can''t be deleted, because these presets, playlists or scenes use it: {users}. Change or delete them first.': 'Impossible de supprimer « {name} », car ces préréglages, playlists ou scènes l’utilisent : {users}. Modifiez-les ou supprimez-les d’abord.'
“{name}” can't be deleted, because a scene, a preset or a playlist uses it. An admin is told which.: Impossible de supprimer « {name} », car une scène, un préréglage ou une playlist l’utilise. Un administrateur peut voir lesquels.
? The layout has just the name of “{name}”, which was too large for it, and this home doesn't have it. Restore a backup, or take it out of the layout.
: L’agencement ne contient que le nom de « {name} », un élément trop volumineux pour y figurer et absent de cette maison. Restaurez une sauvegarde, ou retirez-le de l’agencement.
? All images together can have {millions} million pixels in their frames, and take {megabytes} MB. Delete a long or a large one first.
: L’ensemble des images est limité à {millions} millions de pixels, en comptant chaque vue des animations, et à {megabytes} Mo. Supprimez-en d’abord une longue ou une grande.
“{name}” can't be the new name, because “{other}” exists. Rename or delete that first.: « {name} » ne peut pas être le nouveau nom, car « {other} » existe. Renommez ou supprimez d’abord cet élément.
“{name}” can have {limit} former names at most.: « {name} » peut avoir {limit} anciens noms au plus.
Give either {first} or {second}, not both.: Indiquez {first} ou {second}, pas les deux.
'{action} needs a target: a light, or a device, area, floor or label that has one.': '{action} a besoin d’une cible : une lumière, ou un appareil, une pièce, un étage ou un libellé qui en contient une.'
'{field} can''t be “{value}”. It takes what it does in a light''s turn-on action.': '{field} ne peut pas valoir « {value} ». Les valeurs sont les mêmes que pour l’action d’allumage d’une lumière.'
There is no group named “{group}”, nor any other. Leave out the @ and what follows it.: Il n’y a pas de groupe « {group} », ni aucun autre. Retirez le @ et ce qui le suit.
'{light} is not part of the group {group}, so it can''t run that group''s effect.': '{light} ne fait pas partie du groupe {group}, et ne peut donc pas jouer son effet.'
There is no group named “{group}”.{suggestion}: Aucun groupe ne s’appelle « {group} ».{suggestion}
An overlay takes from 1 to {limit} colours.: Une superposition accepte de 1 à {limit} couleurs.
There are {colours} colours, but only {pixels} pixels to put them on.: Il y a {colours} couleurs pour seulement {pixels} pixels.
An overlay takes {first} or {second}, not both.: Une superposition accepte {first} ou {second}, pas les deux.
? A bar needs a Level, or a Sensor to follow. For an overlay that is no bar, leave out Minimum, Maximum and the other fields of “Show a level”.
: Une barre a besoin d’un Niveau ou d’un Capteur à suivre. Pour une superposition sans barre, omettez Minimum, Maximum et les autres champs de la section « Afficher un niveau ».
A bar's Minimum and Maximum must differ.: Le Minimum et le Maximum d’une barre doivent être différents.
'{field}: “{sensor}” is not an entity id, such as sensor.tank_level.': '{field} : « {sensor} » n’est pas un ID d’entité, comme sensor.niveau_cuve.'
There are already {limit} overlays, which is the most that can show at once. Clear some first.: Il y a déjà {limit} superpositions, le maximum affichable à la fois. Effacez-en d’abord quelques-unes.
A light can have {limit} overlays at once. Clear one first, or use the name of one to replace it.: Une lumière peut avoir {limit} superpositions à la fois. Effacez-en une, ou reprenez son nom pour la remplacer.
? '“{name}” can''t be a preset''s name: it needs a letter or a digit, must hold no @ or =, and must not look like an effect with settings.'
: 'Un préréglage ne peut pas s’appeler « {name} » : il faut une lettre ou un chiffre, ni @ ni =, et le nom ne doit pas ressembler à un effet avec réglages.'
“{name}” is already the name of an effect. Choose another for the preset.: « {name} » est déjà le nom d’un effet. Choisissez-en un autre pour le préréglage.
A sweep can't flash. Use the light's own turn-on action for that.: Un balayage ne peut pas clignoter. Utilisez pour cela l’action d’allumage de la lumière.
There is no port {device}. Check that the board is plugged in, with a cable that carries data.: Le port {device} n’existe pas. Vérifiez que la carte est branchée, avec un câble de données.
Another program or integration is using {device}.: Un autre programme ou une autre intégration utilise {device}.
? Home Assistant is not allowed to open {device}. Add its user to the port's group (usually dialout), or pass the device to its container.
: Home Assistant n’est pas autorisé à ouvrir {device}. Ajoutez son utilisateur au groupe du port (en général dialout), ou passez le périphérique à son conteneur.
'{device} is neither a serial port nor an address that Pixel Chain knows: {reason}': '{device} n’est ni un port série ni une adresse connue de Pixel Chain : {reason}'
'Could not reach {device}: {reason}': 'Impossible de joindre {device} : {reason}'
'{device} is encrypted, and needs the key that stands under api in its YAML.': '{device} est chiffré, et demande la clé indiquée sous api dans son YAML.'
'{device} is not encrypted, so leave the key out.': '{device} n’est pas chiffré : n’indiquez pas de clé.'
'{device} refused the encryption key or password.': '{device} a refusé la clé de chiffrement ou le mot de passe.'
? The device on {device} does not answer as a Pixel Chain bridge. Check that it is the right port, and that the board has the Pixel Chain firmware.
: L’appareil sur {device} ne répond pas comme un pont Pixel Chain. Vérifiez que c’est le bon port et que la carte a le micrologiciel Pixel Chain.
The board on {device} is the bridge {found}, not {expected}. If it replaces the old board, choose Reconfigure.: La carte sur {device} est le pont {found}, pas {expected}. Si elle remplace l’ancienne carte, choisissez Reconfigurer.
? The bridge on {device} speaks version {version} of the protocol, and this release speaks version {supported}. Update the older of the firmware and the integration.
: 'Le pont sur {device} utilise la version {version} du protocole, et cette version de Pixel Chain utilise la version {supported}. Mettez à jour le plus ancien des deux : micrologiciel ou intégration.'
The bridge on {device} is not connected.: Le pont sur {device} n’est pas connecté.
The bridge on {device} has stopped answering.: Le pont sur {device} ne répond plus.
The bridge on {device} has restarted.: Le pont sur {device} a redémarré.
What arrives from {device} makes no sense. Check the cable, and that no other program uses the port.: Les données reçues de {device} sont incohérentes. Vérifiez le câble, et qu’aucun autre programme n’utilise le port.
The board on {device} has no output {output}.: La carte sur {device} n’a pas de sortie {output}.
Output {output} of the board on {device} has room for at most {pixels} pixels.: La sortie {output} de la carte sur {device} accepte {pixels} pixels au plus.
Output {output} of the bridge on {device} cannot make this timing.: La sortie {output} du pont sur {device} ne peut pas produire ce timing.
The protocol of {device} has no white channel. Choose a channel order of three letters, or reach the board over DDP.: Le protocole de {device} n’a pas de canal blanc. Choisissez un ordre des canaux à trois lettres, ou connectez la carte via DDP.
'{value} is not a baud rate. Give a whole number from 9600 to 12000000, such as 115200.': '{value} n’est pas un débit en bauds. Indiquez un nombre entier de 9600 à 12000000, comme 115200.'
? '{device} is not the address of one board. Give its host name or IP address, and a port number only if it is not the usual one.'
: '{device} n’est pas l’adresse d’une seule carte. Indiquez son nom d’hôte ou son adresse IP, et un numéro de port seulement s’il est inhabituel.'
The bridge on {device} has no room for so many pixels on output {output}, beside those of its other outputs.: Le pont sur {device} n’a pas la place pour autant de pixels sur la sortie {output}, en plus de ceux de ses autres sorties.
'{field}: “{value}” is neither an upload nor in one of Home Assistant''s media folders.': '{field} : « {value} » n’est ni un fichier envoyé ni dans un dossier multimédia de Home Assistant.'
'{field}: the file “{value}” is missing or can''t be read.': '{field} : le fichier « {value} » est absent ou illisible.'
'{field}: the file is larger than {limit} kB.': '{field} : le fichier dépasse {limit} ko.'
A painting has 1 to {most} pixels, not {count}.: Un dessin compte de 1 à {most} pixels, pas {count}.
A painting's pixels are damaged. Give “colors” instead.: Les pixels d’un dessin sont endommagés. Indiquez plutôt « colors ».
'{count} colours don''t fill whole rows of {columns}.': '{count} couleurs ne remplissent pas des lignes entières de {columns}.'
All paintings together can have {limit} pixels. Delete one first.: L’ensemble des dessins est limité à {limit} pixels. Supprimez-en d’abord un.
A palette has 1 to {most} colours, not {count}.: Une palette compte de 1 à {most} couleurs, pas {count}.
? “{name}” can't be a palette's name, because it must stand in an effect's text. Leave out brackets, commas, quotes, @, =, colons and semicolons, and names of settings such as “reverse”.
: Une palette ne peut pas s’appeler « {name} », car son nom doit pouvoir figurer dans le texte d’un effet. Évitez parenthèses, virgules, guillemets, @, =, deux-points, points-virgules et noms de réglages comme « reverse ».
“{name}” is already the name of a palette. Choose another.: « {name} » est déjà le nom d’une palette. Choisissez-en un autre.
“{value}” is not a position. Give a number from 0 to 1, or a percentage such as 80%.: « {value} » n’est pas une position. Indiquez un nombre de 0 à 1, ou un pourcentage comme 80 %.
Give one position for each colour, or none. The number of colours is {colours}, and of positions {positions}.: 'Indiquez une position par couleur, ou aucune. Couleurs : {colours} ; positions : {positions}.'
The positions “{value}” are out of order. Each must be at least as large as the one before it.: Les positions « {value} » sont dans le désordre. Chacune doit être au moins égale à la précédente.
A playlist that repeats never ends. Turn Repeat off, or give it no end.: Une playlist qui se répète ne finit jamais. Désactivez Répéter, ou n’indiquez pas de fin.
Choose either the previous effect or a random one, not both.: Choisissez l’effet précédent ou un effet aléatoire, pas les deux.
“{name}” is a playlist, and takes no settings. Give them to its steps.: « {name} » est une playlist et n’accepte pas de réglages. Donnez-les à ses étapes.
'The playlist “{name}” would hold itself: {circle}.': 'La playlist « {name} » se contiendrait elle-même : {circle}.'
Step {number} names no effect. Give an effect, a preset, a playlist or a colour, as text.: L’étape {number} n’indique aucun effet. Indiquez un effet, un préréglage, une playlist ou une couleur, sous forme de texte.
A playlist has 1 to {most} steps, not {count}.: Une playlist compte de 1 à {most} étapes, pas {count}.
In “{name}”, playlists would lie too deep within one another. There can be {most} levels at most.: Dans « {name} », les playlists seraient trop imbriquées. Le maximum est de {most} niveaux.
All playlists together can have {limit} steps at most. Shorten or delete one first.: L’ensemble des playlists est limité à {limit} étapes. Raccourcissez-en ou supprimez-en d’abord une.
“{name}” is a playlist, which a preset can't hold. Use the playlist's own name, or a scene.: « {name} » est une playlist, qu’un préréglage ne peut pas contenir. Utilisez le nom de la playlist, ou une scène.
Only a group can have an effect run across it, and “{name}” is a segment.: Un effet ne peut s’étendre que sur un groupe, or « {name} » est un segment.
'{field}: “{value}” is not a list of {count} numbers from 0 to 255.': '{field} : « {value} » n’est pas une liste de {count} nombres de 0 à 255.'
“{value}” is not the id of a scene. Leave the id out, and the scene gets one.: « {value} » n’est pas l’ID d’une scène. Omettez l’ID, et la scène en recevra un.
A scene lists the light “{name}” twice.: Une scène contient deux fois la lumière « {name} ».
A scene lists “{name}”, which is not the entity id of a segment or a group.{suggestion}: Une scène contient « {name} », qui n’est pas l’ID d’entité d’un segment ou d’un groupe.{suggestion}
“{name}” can't be a scene's name. Use at least one letter or digit.: Une scène ne peut pas s’appeler « {name} ». Utilisez au moins une lettre ou un chiffre.
All scenes together can hold {limit} lights at most. Delete a scene first.: L’ensemble des scènes est limité à {limit} lumières. Supprimez d’abord une scène.
The target holds no light of Pixel Chain, so there is nothing to save.: 'La cible ne contient aucune lumière Pixel Chain : il n’y a rien à enregistrer.'
“{name}” is not a light of Pixel Chain. To combine makes, let a script turn on this scene and one of Home Assistant's.: « {name} » n’est pas une lumière Pixel Chain. Pour combiner des marques, faites activer par un script cette scène et une scène de Home Assistant.
“{item}” has {count} pixels, but its matrix of {size} needs {needed}. Change its pixels or its shape.: « {item} » a {count} pixels, mais sa matrice de {size} en demande {needed}. Modifiez ses pixels ou sa forme.
Only pixels that this bridge has can be lit. Go on without lighting them, or save the segment first.: Seuls les pixels de ce pont peuvent être allumés. Continuez sans les allumer, ou enregistrez d’abord le segment.
'{field}: a matrix of {size} can''t be divided into {panels} equal panels.': '{field} : une matrice de {size} ne peut pas être divisée en {panels} panneaux égaux.'
'{field}: “{value}” is not a width and a height, such as 32x8.': '{field} : « {value} » n’est pas une largeur et une hauteur, comme 32x8.'
'{field}: “{value}” is not a shape. Give line, ring, a matrix such as 32x8, a tree with its turns, or a map.': '{field} : « {value} » n’est pas une forme. Indiquez line, ring, une matrice comme 32x8, tree avec son nombre de tours, ou un plan.'
Line {line} of the map can't be read at “{value}”.: La ligne {line} du plan est illisible au niveau de « {value} ».
Point {number} of the map, “{value}”, is not two or three numbers.: Le point {number} du plan, « {value} », n’est pas fait de deux ou trois nombres.
“{item}” has {count} pixels, but the map “{name}” has {points}.: « {item} » a {count} pixels, mais le plan « {name} » en a {points}.
The map has a DOCTYPE, which is not read. Export the model from xLights again.: Le plan contient un DOCTYPE, qui n’est pas lu. Exportez de nouveau le modèle depuis xLights.
A map needs at least two LEDs in different places.: Un plan doit avoir au moins deux LED à des endroits différents.
“{name}” can't be deleted, because it is the shape of {users}.: Impossible de supprimer « {name} », car c’est la forme de {users}.
This map is a JavaScript function, which is never run. Give the list of points that it makes.: Ce plan est une fonction JavaScript, qui n’est jamais exécutée. Fournissez la liste de points qu’elle produit.
Give just one of Text, File and Videos.: Ne remplissez qu’un seul champ parmi Texte, Fichier et Vidéos.
? This file holds no custom model. In xLights, export the model as a custom one, or give the segment a matrix or a ring as its shape.
: Ce fichier ne contient pas de modèle personnalisé. Dans xLights, exportez-le comme modèle « custom », ou donnez au segment une forme de matrice ou d’anneau.
The map has {count} LEDs or more, and the most is {limit}.: Le plan a {count} LED ou plus, et le maximum est de {limit}.
There is no map “{name}”.{suggestion}: Le plan « {name} » n’existe pas.{suggestion}
? This is not a map that can be read. Give WLED's ledmap.json or cfg.json, an xLights model, a Pixelblaze list, a MariMapper table, or a line of x, y and z for each LED.
: Ce plan est illisible. Fournissez le ledmap.json ou le cfg.json de WLED, un modèle xLights, une liste Pixelblaze, un tableau MariMapper, ou une ligne x, y, z par LED.
? An image in this document is damaged. It needs the width, height, durations_ms and pixels that a backup gives it. To add a file, use the action Save image.
: Une image de ce document est endommagée. Il lui faut les champs width, height, durations_ms et pixels d’une sauvegarde. Pour ajouter un fichier, utilisez l’action « Enregistrer une image ».
? Data is not Base64. Give a PNG or a GIF as Base64, with any “=” at its end and no “data:” before it, or choose a file under Media.
: Le champ Données n’est pas en Base64. Fournissez un PNG ou un GIF en Base64, avec ses éventuels « = » à la fin et sans « data: » au début, ou choisissez un fichier sous Média.
“{name}” can't be an image's name. Use letters or digits.: Une image ne peut pas s’appeler « {name} ». Utilisez des lettres ou des chiffres.
Give either Media or Data, but not both.: Indiquez Média ou Données, pas les deux.
The image has {width} × {height} pixels, and a side can have {most} at most. Make it smaller.: L’image fait {width} × {height} pixels, et un côté ne peut pas dépasser {most}. Réduisez-la.
The animation has {count} frames, and at {width} × {height} pixels it can have {most} at most. Make it shorter or smaller.: L’animation a {count} images, or à {width} × {height} pixels, le maximum est de {most}. Raccourcissez-la ou réduisez-la.
There is no image “{name}”.{suggestion}: L’image « {name} » n’existe pas.{suggestion}
The file is not a PNG or a GIF, or it is damaged.: Le fichier n’est ni un PNG ni un GIF, ou il est endommagé.
“{value}” is not an entity's id, such as sensor.outside.: « {value} » n’est pas un ID d’entité, comme sensor.exterieur.
A sign's text can have {most} characters at most.: Le texte d’une enseigne ne peut pas dépasser {most} caractères.
'{field}: "{value}" is not the address of a server, such as 192.168.1.20 or ws://music.local:8927/sendspin': '{field} : « {value} » n’est pas l’adresse d’un serveur, comme 192.168.1.20 ou ws://music.local:8927/sendspin'
'{requirement} could not be installed. Check that Home Assistant can reach the internet, and see its log': Impossible d’installer {requirement}. Vérifiez que Home Assistant a accès à Internet, et consultez son journal
The server did not let the input in. Submit to try again: Le serveur n’a pas accepté l’entrée. Validez pour réessayer
No Sendspin server answers at {url}, or it is too old. Check the address, and update Music Assistant: Aucun serveur Sendspin ne répond à {url}, ou il est trop ancien. Vérifiez l’adresse et mettez à jour Music Assistant
There is no sound input named "{name}".{suggestion}: Aucune entrée son ne s’appelle « {name} ».{suggestion}
“{item}” has {count} pixels, so pixel {pixel} can't be its centre. Count from the light's own first pixel.: '« {item} » a {count} pixels : le pixel {pixel} ne peut pas être son centre. Comptez à partir du premier pixel de la lumière.'
“{chain}” has {count} pixels, so there is no pixel {pixel}.: '« {chain} » a {count} pixels : le pixel {pixel} n’existe pas.'
“{chain}” would have {count} pixels. A chain has from 1 to {limit}.: « {chain} » aurait {count} pixels. Une chaîne en compte de 1 à {limit}.
Pixel Chain bridge: Pont Pixel Chain
LED strip: Ruban LED
'{name} supply': Alimentation {name}
'{effect} isn''t running on {name}.': L’effet {effect} n’est pas en cours sur {name}.
'{name} is running no effect that can be changed in that way.': '{name} ne joue aucun effet réglable de cette façon.'
Done.: C’est fait.
You are not allowed to do that.: Vous n’avez pas l’autorisation de faire cela.
'{field}: a fallback has one colour and one brightness. Leave the other out.': '{field} : une ambiance de secours a une seule couleur et une seule luminosité. Retirez l’autre.'
? What the bridge is to show without Home Assistant takes {size} bytes, and it has room for {room}. Give fewer segments a button or a power-on setting, or make them of fewer separate pieces.
: Ce que le pont doit afficher sans Home Assistant occupe {size} octets, et il n’en a que {room}. Réduisez le nombre de segments dotés d’un bouton ou d’un réglage de mise sous tension, ou le nombre de morceaux qui les composent.
'{item} needs a bridge with Pixel Chain''s own firmware. This board has other firmware.': '{item} exige un pont doté du micrologiciel Pixel Chain. Cette carte en a un autre.'
'{item} needs newer firmware than the bridge''s {firmware}. Update the bridge.': '{item} exige un micrologiciel plus récent que celui du pont ({firmware}). Mettez à jour le pont.'
No pin has changed. Check the wiring, or choose the pin from the list.: Aucune broche n’a changé d’état. Vérifiez le câblage, ou choisissez la broche dans la liste.
? '{item} is on pin {pin}, but the bridge has {count} pins for buttons. On ESPHome, they are listed under buttons in its YAML.'
: '{item} est sur la broche {pin}, mais le pont a {count} broches pour boutons. Sur ESPHome, elles sont listées sous buttons dans son YAML.'
'{item} can''t be on pin {pin}, since {other} is.': '{item} ne peut pas être sur la broche {pin}, déjà prise par {other}.'
'{item} powers the bridge, so choose the switch in front of it.': '{item} alimente le pont : choisissez l’interrupteur placé en amont.'
'{item}: “Sliders for the white LEDs” needs red, green, blue and a white LED, and the order {order} doesn''t have them all.': '{item} : l’option « Curseurs pour les LED blanches » exige des LED rouge, verte, bleue et blanche, et l’ordre {order} ne les a pas toutes.'
'{item}: the order {order} doesn''t fit a {chip}, which has {count} channels, as in {usual}.': '{item} : l’ordre {order} ne convient pas à une {chip}, qui a {count} canaux, comme dans {usual}.'
'{item}: the order {order} has one white LED, so give one temperature, such as 3000.': '{item} : l’ordre {order} a une LED blanche. Indiquez une seule température, comme 3000.'
'{item}: the order {order} has two white LEDs, so give two temperatures, such as 2700, 6500.': '{item} : l’ordre {order} a deux LED blanches. Indiquez deux températures, comme 2700, 6500.'
'{field}: the warm white comes first, and has the lower temperature. {first} K is not lower than {second} K.': '{field} : le blanc chaud vient en premier, avec la température la plus basse. {first} K n’est pas inférieur à {second} K.'
? '{item}: the channel order {order} has no white LED. Leave the temperature empty, or choose a chip or an order that has white.'
: '{item} : l’ordre des canaux {order} n’a pas de LED blanche. Laissez la température vide, ou choisissez une puce ou un ordre avec du blanc.'
? '{item} has {count} bytes a pixel, which the bridge''s firmware {firmware} can''t send. Update the firmware to 1.1.0 or later.'
: '{item} a {count} octets par pixel, ce que le micrologiciel {firmware} du pont ne peut pas envoyer. Passez à la version 1.1.0 ou ultérieure.'
'{item} has {count} bytes a pixel, which this board''s protocol can''t carry. Use a Pico or an ESPHome bridge.': '{item} a {count} octets par pixel, ce que le protocole de cette carte ne peut pas transmettre. Utilisez un pont Pico ou ESPHome.'
? A chain has five or six bytes a pixel, which the firmware {firmware} on {device} can't send. Update the firmware to 1.1.0 or later.
: Une chaîne a cinq ou six octets par pixel, ce que le micrologiciel {firmware} sur {device} ne peut pas envoyer. Passez à la version 1.1.0 ou ultérieure.
A chain has five or six bytes a pixel, which the protocol of {device} can't carry. Use a Pico or an ESPHome bridge.: Une chaîne a cinq ou six octets par pixel, ce que le protocole de {device} ne peut pas transmettre. Utilisez un pont Pico ou ESPHome.
“{value}” is no address. Give the one at which you open WLED, such as 192.168.1.50.: « {value} » n’est pas une adresse. Indiquez celle qui vous sert à ouvrir WLED, comme 192.168.1.50.
Nothing answers at {address}. Check that the board is on, and that its page opens in a browser.: Rien ne répond à {address}. Vérifiez que la carte est allumée et que sa page s’ouvre dans un navigateur.
The board at {address} broke off while sending a file. Try again, or upload its backup files.: La carte à l’adresse {address} a interrompu l’envoi d’un fichier. Réessayez, ou envoyez ses fichiers de sauvegarde.
The board at {address} wants its PIN. Type it on WLED's settings page and try again, or upload its backup files.: La carte à l’adresse {address} demande son code PIN. Saisissez-le sur la page de réglages de WLED et réessayez, ou envoyez ses fichiers de sauvegarde.
The board at {address} answered {status} when asked for {file}. Try again, or upload its backup files.: La carte à l’adresse {address} a répondu {status} à la demande de {file}. Réessayez, ou envoyez ses fichiers de sauvegarde.
The board at {address} didn't send its files within {seconds} seconds. Try again, or upload its backup files.: La carte à l’adresse {address} n’a pas envoyé ses fichiers en {seconds} secondes. Réessayez, ou envoyez ses fichiers de sauvegarde.
'{item} isn''t connected, so its outputs are not known. Plug it in, and try again.': '{item} n’est pas connecté, et ses sorties sont donc inconnues. Branchez-le et réessayez.'
'No bridge drives this board''s LEDs ({chips}). Keep WLED on it: start again, and choose the WLED board as it is.': 'Aucun pont ne pilote les LED de cette carte ({chips}). Gardez-y WLED : recommencez et choisissez « La carte WLED, telle quelle ».'
'{file} is cut off before its end. Download it from the board again.': '{file} est tronqué. Téléchargez-le de nouveau depuis la carte.'
'{file} is larger than {limit} MB, which no file of a WLED board is.': '{file} dépasse {limit} Mo, or aucun fichier d’une carte WLED n’est aussi gros.'
'{file} is the same kind of file as another that you gave. Import one board at a time.': '{file} est du même type qu’un autre fichier fourni. Importez une carte à la fois.'
'{file} is none of WLED''s files: cfg.json, presets.json, ledmap.json, 2d-gaps.json or a palette.': '{file} n’est pas un fichier de WLED : cfg.json, presets.json, ledmap.json, 2d-gaps.json ou une palette.'
These files don't say which strips the board has. That is in cfg.json, as a board with LEDs set up writes it.: Ces fichiers n’indiquent pas les rubans de la carte. Ils figurent dans le cfg.json d’une carte dont les LED sont configurées.
? These files don't say how many LEDs the board has. That is in cfg.json, as a board with LEDs set up writes it. Or give only the board's address.
: Ces fichiers n’indiquent pas le nombre de LED de la carte. Il figure dans le cfg.json d’une carte dont les LED sont configurées. Vous pouvez aussi n’indiquer que l’adresse de la carte.
This bridge has no output {output}.: Ce pont n’a pas de sortie {output}.
Something answers at {address}, but it isn't WLED.: Quelque chose répond à {address}, mais ce n’est pas WLED.
Give the board's address, or at least one of its files.: Indiquez l’adresse de la carte, ou au moins un de ses fichiers.
The panels in cfg.json can't be read, or have more than {limit} LEDs.: Les panneaux de cfg.json sont illisibles, ou dépassent {limit} LED.
Nothing is imported yet. The preview is different now, so read it once more.: 'Rien n’est encore importé. L’aperçu a changé : relisez-le.'
'{reason}.': '{reason}.'
This is a file of WLED, not a layout. Use the action Import from WLED, or choose Add bridge and then From a WLED board.: Ceci est un fichier WLED, pas un agencement. Utilisez l’action « Importer depuis WLED », ou choisissez « Ajouter un pont » puis « Depuis une carte WLED ».
'Nothing changes: these files bring nothing new that can be imported.': 'Rien ne change : ces fichiers n’apportent rien de nouveau à importer.'
Added: Ajouté
Only approximate: Approximatif
Left out: Ignoré
Replaced: Remplacé
For you to do: À faire de votre côté
Here already: Déjà présent
Bridge {names}: Pont {names}
Chain {names}: Chaîne {names}
Group {names}: Groupe {names}
Light {names}: Lumière {names}
Map {names}: Plan {names}
Palette {names}: Palette {names}
Playlist {names}: Playlist {names}
Preset {names}: Préréglage {names}
Scene {names}: Scène {names}
Supply {names}: Alimentation {names}
Chains {names}: Chaînes {names}
Groups {names}: Groupes {names}
Lights {names}: Lumières {names}
Maps {names}: Plans {names}
Palettes {names}: Palettes {names}
Playlists {names}: Playlists {names}
Presets {names}: Préréglages {names}
Scenes {names}: Scènes {names}
Supplies {names}: Alimentations {names}
The WLED board itself, driven over DDP. It goes dark, and from then on shows what these lights do.: La carte WLED elle-même, pilotée via DDP. Elle s’éteint, puis affiche ce que font ces lumières.
Its frames are paced by its longest output, as for {count} pixels.: Ses trames sont cadencées sur sa sortie la plus longue, comme pour {count} pixels.
Its frames are paced as for one strip.: Ses trames sont cadencées comme pour un seul ruban.
It is taken to be the WLED board itself, which still orders the colours and applies its ledmap.: Il est considéré comme la carte WLED elle-même, qui continue d’ordonner les couleurs et d’appliquer son ledmap.
'{count} pixels of {chip} in the order {order}, on output {output}.': '{count} pixels {chip} dans l’ordre {order}, sur la sortie {output}.'
'{count} {order} pixels.': '{count} pixels {order}.'
Made of {count} lights.: Composé de {count} lumières.
Pixels {pixels}. It is hidden, since it is only a part of a group.: Pixels {pixels}. Elle est masquée, car ce n’est qu’une partie d’un groupe.
It is taken to be the strip on GPIO {pin} of the WLED board. If it is another, choose a first output.: Elle est considérée comme le ruban du GPIO {pin} de la carte WLED. S’il s’agit d’un autre, choisissez une première sortie.
An earlier import put it in scenes.yaml, where it stays as it is. To get it anew, delete it there first.: Un import précédent l’a placée dans scenes.yaml, où elle reste telle quelle. Pour la réimporter, supprimez-la d’abord de ce fichier.
Pixels {pixels}.: Pixels {pixels}.
Becomes a group of {count} new lights, which keeps its entity id and its settings.: Devient un groupe de {count} nouvelles lumières, qui garde son ID d’entité et ses réglages.
Pixels {pixels}, as a matrix.: Pixels {pixels}, en matrice.
Limits the current to {amps} A.: Limite le courant à {amps} A.
WLED has {count} pixels here, but your lights need more, so the chain isn't cut to that.: 'WLED a ici {count} pixels, mais vos lumières en demandent plus : la chaîne n’est pas raccourcie.'
? Brightness keeps its number, but our scale is even to the eye. So 50 % gives a quarter of the light here, and half in WLED.
: La luminosité garde sa valeur, mais notre échelle suit la perception de l’œil. 50 % donne donc un quart de la lumière ici, et la moitié dans WLED.
It stays on its last step. The preset that ends it in WLED isn't imported, or can't follow shuffled steps.: Elle reste sur sa dernière étape. Le préréglage qui la termine dans WLED n’est pas importé, ou ne peut pas suivre des étapes aléatoires.
'It plays fewer rounds than in WLED: as many as fit in 100 steps, or one if it is shuffled.': 'Elle fait moins de tours que dans WLED : autant qu’il en tient en 100 étapes, ou un seul si elle est aléatoire.'
? The panels have {cells} places, but the outputs {count} LEDs. If the board has a file 2d-gaps.json, import that too, as the ledmap. Without it the picture is scrambled.
: Les panneaux ont {cells} emplacements, mais les sorties {count} LED. Si la carte a un fichier 2d-gaps.json, importez-le aussi, comme ledmap. Sans lui, l’image est brouillée.
? One of its steps switches off, and WLED waits there until it is switched on. Here it ends there, or after one round if it is shuffled.
: Une de ses étapes éteint la lumière, et WLED y attend qu’on la rallume. Ici, elle s’arrête là, ou après un tour si elle est aléatoire.
One of its steps is a playlist that never ends. WLED stays in that for ever, and ours for a day.: Une de ses étapes est une playlist sans fin. WLED y reste pour toujours, Pixel Chain pendant un jour.
'This part of it is not imported: {keys}.': 'Cette partie n’est pas importée : {keys}.'
Only the main segment's look is imported, since the segments have no lights of their own or are too many.: Seule l’ambiance du segment principal est importée, car les segments n’ont pas leurs propres lumières ou sont trop nombreux.
A segment can't be made of whole lights, so the nearest lights show it.: 'Un segment ne correspond pas à des lumières entières : les plus proches l’affichent.'
WLED dims one of its segments, which this effect can't show.: WLED atténue un de ses segments, ce que cet effet ne peut pas rendre.
Its effect is not shifted, flipped, turned or spread over the matrix as in WLED. It runs the light's own way.: Son effet n’est pas décalé, retourné, pivoté ni étalé sur la matrice comme dans WLED. Il suit le sens de la lumière.
In WLED, some of its pixels repeat those of an earlier output. Here they are in no light until you add one.: Dans WLED, certains de ses pixels répètent ceux d’une sortie précédente. Ici, ils n’appartiennent à aucune lumière tant que vous n’en ajoutez pas.
Its own transition time isn't imported. Give a transition when you choose it.: Sa durée de transition n’est pas importée. Indiquez une transition au moment de le choisir.
WLED calls it “{name}”, but that name is taken here, or has marks that aren't allowed.: WLED l’appelle « {name} », mais ce nom est déjà pris ici, ou contient des signes interdits.
Some of its segments are missing, since they lie beyond this bridge's pixels or the files don't say where they are.: Certains de ses segments manquent, car ils dépassent les pixels de ce pont ou les fichiers n’indiquent pas leur position.
Steps are skipped whose preset doesn't exist or isn't imported.: Les étapes dont le préréglage n’existe pas ou n’est pas importé sont sautées.
Some steps run their effect on each light by itself, and not across several.: Certaines étapes jouent leur effet sur chaque lumière séparément, et non sur plusieurs à la fois.
Its shortest steps are slowed to 0.2 s, so that it flashes no more than three times a second.: Ses étapes les plus courtes sont portées à 0,2 s, pour ne pas dépasser trois flashs par seconde.
WLED drives each chip's three white LEDs one by one. Here they are one pixel.: WLED pilote séparément les trois LED blanches de chaque puce. Ici, elles forment un seul pixel.
DDP carries only one white, so WLED chooses between warm and cold. A bridge drives both.: 'DDP ne transmet qu’un blanc : WLED choisit donc entre chaud et froid. Un pont pilote les deux.'
? Without cfg.json, WLED's LEDs are counted along your chains from their first pixels. If WLED reversed, skipped or mapped any, import the files together.
: Sans cfg.json, les LED de WLED sont comptées le long de vos chaînes, dès leur premier pixel. Si WLED en inversait, en sautait ou en déplaçait, importez les fichiers ensemble.
'WLED''s usermods aren''t imported: {names}. A microphone''s board can feed an input for WLED audio sync.': 'Les usermods de WLED ne sont pas importés : {names}. Une carte à microphone peut alimenter une entrée de synchro audio WLED.'
? The preset at boot isn't imported. Lights come back as they were, unless you change “When Home Assistant starts” in a segment's form.
: Le préréglage de démarrage n’est pas importé. Les lumières reviennent comme elles étaient, sauf si vous modifiez « Au démarrage de Home Assistant » pour un segment.
The brightness factor isn't imported. A chain's Maximum brightness does the same.: Le facteur de luminosité n’est pas importé. La « Luminosité maximale » d’une chaîne joue le même rôle.
What the buttons and the remote control do isn't imported. Use automations, or Add button for one that you wire to a bridge.: Les fonctions des boutons et de la télécommande ne sont pas importées. Utilisez des automatisations, ou « Ajouter un bouton » pour un bouton raccordé à un pont.
? WLED lights up when it gets power, and a bridge doesn't. Behind a wall switch, set “When the bridge gets power” to On in each segment's form.
: WLED s’allume à la mise sous tension, mais pas un pont. Avec un interrupteur mural, réglez « À la mise sous tension du pont » sur « Allumé » pour chaque segment.
WLED has {count} pixels here, and the output holds {limit}. The rest stay dark.: WLED a ici {count} pixels, et la sortie en accepte {limit}. Les autres restent éteints.
No bridge drives this type of LED ({chip}). To use it, keep WLED on the board.: Aucun pont ne pilote ce type de LED ({chip}). Pour l’utiliser, gardez WLED sur la carte.
The analogue clock isn't imported.: L’horloge analogique n’est pas importée.
The effects' further sliders and tick boxes aren't imported, nor the intensity where our effect has nothing like it.: Les autres curseurs et cases des effets ne sont pas importés, ni l’intensité quand notre effet n’a pas d’équivalent.
WLED's gamma for colours isn't imported, so mixed colours look different. A chain has a gamma of its own.: 'Le gamma des couleurs de WLED n’est pas importé : les couleurs mélangées paraîtront différentes. Chaque chaîne a son propre gamma.'
A bridge holds {limit} groups.: Un pont accepte {limit} groupes.
A home holds {limit} of these. Delete some, and import again.: Une maison en accepte {limit}. Supprimez-en, puis réimportez.
WLED's limit of {amps} A is no more than the dark chips draw, so it is left to WLED.: 'La limite de {amps} A de WLED ne dépasse pas la consommation des puces éteintes : elle est laissée à WLED.'
? The presets are for a matrix, but only cfg.json or ledmap.json says how it is wired. So their segments aren't imported. Import the files together.
: Les préréglages sont faits pour une matrice, dont seul cfg.json ou ledmap.json décrit le câblage. Leurs segments ne sont donc pas importés. Importez les fichiers ensemble.
ledmap1.json and later ledmaps aren't imported.: ledmap1.json et les ledmaps suivants ne sont pas importés.
It only switches or dims, and there is no light for it.: Il ne fait qu’allumer, éteindre ou tamiser, et aucune lumière ne lui correspond.
? None of the bridge's {count} outputs is left for it. Choose a first output to replace chains, or put this strip on another bridge.
: Aucune des {count} sorties du pont n’est libre. Choisissez une première sortie pour remplacer des chaînes, ou placez ce ruban sur un autre pont.
'It is a command ({keys}), not a look. Use an automation: it can toggle a light, or call Next effect.': 'C’est une commande ({keys}), pas une ambiance. Utilisez une automatisation : elle peut basculer une lumière ou appeler « Effet suivant ».'
The colour order overrides aren't imported. Give those segments an order of their own.: Les exceptions d’ordre des couleurs ne sont pas importées. Donnez à ces segments leur propre ordre.
Its file holds no list of positions and colours.: Son fichier ne contient pas de liste de positions et de couleurs.
Pixels that are in none of WLED's segments get no light, and stay dark ({count} in all).: Les pixels qui ne sont dans aucun segment de WLED ne rejoignent aucune lumière et restent éteints ({count} au total).
None of its presets exists or is imported.: Aucun de ses préréglages n’existe ou n’est importé.
It sets nothing that a light shows.: Il ne règle rien de ce qu’affiche une lumière.
WLED's relay pin isn't imported. A supply can switch any relay that is in Home Assistant.: La broche de relais de WLED n’est pas importée. Une alimentation peut commander tout relais présent dans Home Assistant.
'WLED''s links to these aren''t imported: {names}. Home Assistant has its own.': 'Les liens de WLED vers ces services ne sont pas importés : {names}. Home Assistant a les siens.'
A home's playlists hold {limit} steps in all. Delete some, and import again.: Les playlists d’une maison acceptent {limit} étapes au total. Supprimez-en, puis réimportez.
WLED's limit is {amps} A, but the chain keeps the supply that it has.: La limite de WLED est de {amps} A, mais la chaîne garde son alimentation actuelle.
Time-controlled presets aren't imported. Use automations.: Les préréglages programmés ne sont pas importés. Utilisez des automatisations.
WLED's usual transition time isn't imported. Set one in the bridge's options.: La durée de transition par défaut de WLED n’est pas importée. Définissez-en une dans les options du pont.
In WLED's Sync Interfaces, turn on Force max brightness and Disable realtime gamma correction.: Dans Sync Interfaces de WLED, activez Force max brightness et Disable realtime gamma correction.
Raise the limit to what your supply gives. The dark chips alone draw WLED's {amps} A, so the lights stay dark until then.: 'Relevez la limite à ce que fournit votre alimentation. Les puces éteintes consomment déjà les {amps} A de WLED : d’ici là, les lumières restent éteintes.'
Move its clock wire from GPIO {pin} of the WLED board to output {output} of the bridge.: Déplacez son fil d’horloge du GPIO {pin} de la carte WLED vers la sortie {output} du pont.
Move its data wire from GPIO {pin} of the WLED board to output {output} of the bridge.: Déplacez son fil de données du GPIO {pin} de la carte WLED vers la sortie {output} du pont.
? Enter the colour temperature of its white LEDs in the chain's settings. WLED doesn't know it, and whites are only approximate without it.
: Saisissez la température de couleur de ses LED blanches dans les réglages de la chaîne. WLED ne la connaît pas, et sans elle les blancs sont approximatifs.
? In WLED's LED settings, turn off Turn LEDs on after power up, and set the preset at boot to 0. Otherwise WLED lights the strip while Home Assistant is away.
: Dans les réglages LED de WLED, désactivez Turn LEDs on after power up et mettez le préréglage de démarrage à 0. Sinon, WLED allume le ruban en l’absence de Home Assistant.
In WLED's Sync Interfaces, turn off Use main segment only.: Dans Sync Interfaces de WLED, désactivez Use main segment only.
In WLED's Sync Interfaces, turn on Force max brightness.: Dans Sync Interfaces de WLED, activez Force max brightness.
In WLED's LED settings, set Auto-calculate white to None.: Dans les réglages LED de WLED, mettez Auto-calculate white sur None.
In WLED's Sync Interfaces, turn on Disable realtime gamma correction.: Dans Sync Interfaces de WLED, activez Disable realtime gamma correction.
In WLED's Sync Interfaces, set Realtime LED offset to 0 and DMX start address to 1.: Dans Sync Interfaces de WLED, mettez Realtime LED offset à 0 et DMX start address à 1.
? If WLED is to hold the picture while Home Assistant restarts, set the timeout in its Sync Interfaces to 65000 ms. It then shows none of its own effects until the board restarts, even if you lower the timeout again.
: Pour que WLED garde l’image pendant un redémarrage de Home Assistant, mettez Timeout à 65000 ms dans Sync Interfaces. Il n’affichera alors plus ses propres effets avant le redémarrage de la carte, même si vous réduisez ce délai.
? WLED's timeout is 65000 ms. From our first frame on, it shows none of its own effects until the board restarts, even if you lower the timeout. To share the board, lower it first.
: Le Timeout de WLED est de 65000 ms. Dès notre première trame, il n’affiche plus ses propres effets avant le redémarrage de la carte, même si vous réduisez ce délai. Pour partager la carte, réduisez-le d’abord.
The lengths of its blocks of colour are rounded.: Les longueurs de ses blocs de couleur sont arrondies.
The words beside the time are left out, because Clock shows only the time.: Les mots à côté de l’heure sont ignorés, car Horloge n’affiche que l’heure.
The date is left out. Text can show that of a date sensor, with its entity setting.: La date est ignorée. Texte peut afficher celle d’un capteur de date, avec son réglage Entité.
Nothing here is like WLED's {effect}, so it shows the plain colour.: 'Rien ici ne ressemble à l’effet {effect} de WLED : la couleur unie est affichée.'
WLED's effect {effect} became {ours}, which is only similar.: L’effet {effect} de WLED est devenu {ours}, qui ne fait que lui ressembler.
Effect number {number} is not one of WLED's own, so it shows the plain colour.: 'L’effet numéro {number} n’est pas un effet d’origine de WLED : la couleur unie est affichée.'
The effect was frozen in WLED. Here it moves.: L’effet était figé dans WLED. Ici, il bouge.
Its image stays on the WLED board. Add it to the library, and choose it in the preset.: Son image reste sur la carte WLED. Ajoutez-la à la bibliothèque, puis choisissez-la dans le préréglage.
Its effect is made for a matrix, and this light is not one.: Son effet est fait pour une matrice, et cette lumière n’en est pas une.
Its effect follows sound, so it needs a sound input.: 'Son effet suit le son : il lui faut une entrée son.'
It changes the speed, intensity or palette of whichever effect is running. That is left out.: Il modifie la vitesse, l’intensité ou la palette de l’effet en cours. Cela est ignoré.
Its custom palette is left out, because {file} is missing.: Sa palette personnalisée est ignorée, car {file} manque.
WLED's palette {palette} became our {ours}, whose colours are only similar.: La palette {palette} de WLED est devenue notre palette {ours}, aux couleurs seulement proches.
Palette number {number} belongs to an add-on of WLED, and is left out.: La palette numéro {number} appartient à une extension de WLED, et est ignorée.
The colours that it gives to single pixels are left out. An overlay can show them.: Les couleurs données à des pixels isolés sont ignorées. Une superposition peut les afficher.
It could flash more than three times a second, which can set off seizures, so it is slowed. Raise its speed to undo that.: 'Il pourrait dépasser trois flashs par seconde, ce qui peut déclencher des crises d’épilepsie : il est donc ralenti. Augmentez sa vitesse pour annuler cela.'
WLED kept some pixels dark as spacing. Here they are all lit.: WLED laissait des pixels éteints comme espacement. Ici, ils sont tous allumés.
Its value for “{key}” can't be read, and is left out.: Sa valeur pour « {key} » est illisible, et est ignorée.
Its value for “{key}” is random or depends on the one before, and is left out.: Sa valeur pour « {key} » est aléatoire ou dépend de la précédente, et est ignorée.
WLED makes the palette “{name}” of a segment's colours. Name those in its place, as in colors=red blue.: WLED compose la palette « {name} » avec les couleurs d’un segment. Indiquez-les à sa place, comme dans colors=rouge bleu.
Restore a backup: Restaurer une sauvegarde
? Brings back all bridges, their lights and your presets. Leave the port empty. The boards needn't be plugged in, and nothing is switched on.
: Rétablit tous les ponts, leurs lumières et vos préréglages. Laissez le port vide. Les cartes n’ont pas besoin d’être branchées, et rien ne s’allume.
Backup: Sauvegarde
The file that you downloaded from a bridge's options.: Le fichier téléchargé depuis les options d’un pont.
Write the YAML for an ESP32 first: Générer d’abord le YAML d’un ESP32
Port: Port
From a WLED board: Depuis une carte WLED
For an ESPHome device that is not a bridge yet. Leave the port empty.: Pour un appareil ESPHome qui n’est pas encore un pont. Laissez le port vide.
The board's serial port, a serial URL, an adalight or ddp address of a board with other firmware, or virtual.: Le port série de la carte, une URL série, l’adresse adalight ou ddp d’une carte dotée d’un autre micrologiciel, ou virtual.
Brings its strips, segments, presets and playlists. The board can stay as it is. Leave the port empty.: Reprend ses rubans, segments, préréglages et playlists. La carte peut rester telle quelle. Laissez le port vide.
Connect a bridge: Connecter un pont
? 'A bridge is the board that sends the signal to your LEDs.


  - **Raspberry Pi Pico:** download the firmware for {pico_link}a Pico or another RP2040 board{link_end}, or for {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}). Hold the BOOTSEL button while you plug the Pico into your computer, and copy the file to the drive that appears. Then plug the Pico into Home Assistant''s machine.

  - **ESP32 with ESPHome:** it appears among the ports once its YAML has a few more lines. Turn on the YAML switch below to have them written.

  - **No board yet:** choose to enter the port manually, and type `virtual`.'
: 'Un pont est la carte qui envoie le signal à vos LED.


  - **Raspberry Pi Pico :** téléchargez le micrologiciel pour {pico_link}un Pico ou une autre carte RP2040{link_end}, ou pour {pico2_link}un Pico 2{link_end} ({notices_link}licences{link_end}). Maintenez le bouton BOOTSEL en branchant le Pico sur votre ordinateur, et copiez le fichier sur le lecteur qui apparaît. Branchez ensuite le Pico sur la machine de Home Assistant.

  - **ESP32 avec ESPHome :** il apparaît parmi les ports dès que son YAML a quelques lignes de plus. Activez l’option YAML ci-dessous pour les générer.

  - **Pas encore de carte :** choisissez « Saisir manuellement » pour le port, et tapez `virtual`.'
Restore this backup?: Restaurer cette sauvegarde ?
? '{consequences}


  Bridges keep their ports. What the backup doesn''t hold stays as it is.'
: '{consequences}


  Les ponts gardent leurs ports. Ce que la sauvegarde ne contient pas reste inchangé.'
Which ESP32 is it?: De quel ESP32 s’agit-il ?
Chip on the board: Puce de la carte
It is printed on the metal can, and stands under esp32 in the device's YAML.: Sa référence est inscrite sur le capot métallique, et figure sous esp32 dans le YAML de l’appareil.
Output {number}: Sortie {number}
An output is one strip on one pin.: Une sortie, c’est un ruban sur une broche.
Pin: Broche
Chip: Puce
Pixels: Pixels
Add another output: Ajouter une autre sortie
The pin that leads to the strip's data input, through a level shifter.: La broche reliée à l’entrée de données du ruban, via un convertisseur de niveau.
Printed on the small black chips along the strip. If you don't know, choose Other or unmarked, 800 kbit/s.: Sa référence est inscrite sur les petites puces noires du ruban. Si vous ne la connaissez pas, choisissez « Autre ou sans marquage, 800 kbit/s ».
The number of chips, or a few more. It can't be exceeded without changing the YAML.: Le nombre de puces, ou un peu plus. Pour le dépasser, il faudra modifier le YAML.
For a second strip on a pin of its own.: Pour un second ruban sur sa propre broche.
The clock of output {number}: Horloge de la sortie {number}
Clock pin: Broche d’horloge
The pin that leads to the strip's clock input, through a level shifter.: La broche reliée à l’entrée d’horloge du ruban, via un convertisseur de niveau.
Add this to the device's YAML: Ajoutez ceci au YAML de l’appareil
? '```yaml

  {yaml}

  ```


  If the YAML has `packages:` or `spi:` already, put the lines under that. If ESPHome builds on another computer, copy the folder `custom_components/pixel_chain` beside the YAML as `pixel-chain`, and begin the path with `pixel-chain/firmware`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  Si le YAML contient déjà `packages:` ou `spi:`, placez les lignes dessous. Si ESPHome compile sur un autre ordinateur, copiez le dossier `custom_components/pixel_chain` à côté du YAML sous le nom `pixel-chain`, et commencez le chemin par `pixel-chain/firmware`.


  Installez-le depuis ESPHome, et ajoutez l’appareil à l’intégration ESPHome. Validez ensuite, et choisissez le port dont le nom se termine par *(Pixel Chain)*.'
? '```yaml

  {yaml}

  ```


  This copy of Pixel Chain is not a release, so put a copy of the whole repository beside the YAML, as `pixel-chain`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  Cette copie de Pixel Chain n’est pas une version publiée : placez une copie de tout le dépôt à côté du YAML, sous le nom `pixel-chain`.


  Installez-le depuis ESPHome, et ajoutez l’appareil à l’intégration ESPHome. Validez ensuite, et choisissez le port dont le nom se termine par *(Pixel Chain)*.'
? 'Set up this Pico as a new bridge?


  If it replaces another board, close this and choose **Reconfigure** on the old bridge instead. That keeps your lights.'
: 'Configurer ce Pico comme nouveau pont ?


  S’il remplace une autre carte, fermez cette fenêtre et choisissez plutôt **Reconfigurer** sur l’ancien pont. Vous garderez ainsi vos lumières.'
Give the device's key: Indiquez la clé de l’appareil
The encryption key of **{bridge}** has changed. Its lights are unavailable until it has the right one.: La clé de chiffrement de **{bridge}** a changé. Ses lumières sont indisponibles tant qu’il n’a pas la bonne.
Encryption key: Clé de chiffrement
It stands under api in the device's YAML. Leave this empty if the device has none.: Elle figure sous api dans le YAML de l’appareil. Laissez vide s’il n’en a pas.
Change the port or the board: Changer de port ou de carte
Chains, segments, entities, areas and what the lights show are all kept.: Les chaînes, segments, entités, pièces et ce qu’affichent les lumières sont conservés.
Replace the board?: Remplacer la carte ?
? '**{bridge}** has used another board until now. This one is: {model}, with the id {board_id}. Your chains fit it.


  Submit to move every light to it. Wire each strip to the output with the same number as before.'
: 'Cette carte ({model}, ID {board_id}) n’est pas celle qu’utilisait **{bridge}**. Elle convient à vos chaînes.


  Validez pour y transférer toutes les lumières. Branchez chaque ruban sur la sortie de même numéro qu’avant.'
Describe the strip: Décrivez le ruban
A chain is the strip on one output. It becomes one light, which you can divide later.: Une chaîne est le ruban branché sur une sortie. Elle devient une lumière, que vous pourrez diviser plus tard.
Name: Nom
Output: Sortie
Channel order: Ordre des canaux
Temperature of the white LEDs: Température des LED blanches
Give it these segments: Lui attribuer ces segments
Then adjust its white by eye: Ajuster ensuite son blanc à l’œil
The name of the strip and of its light, such as Kitchen.: Le nom du ruban et de sa lumière, par exemple Cuisine.
The pin that the strip's data input (DIN) is wired to.: La broche reliée à l’entrée de données (DIN) du ruban.
? It is named on the reel or by the shop, or printed on the small black chips. If you don't know, the next steps light the strip to find out.
: Sa référence est indiquée sur la bobine ou par le vendeur, ou inscrite sur les petites puces noires. Si vous ne savez pas, les étapes suivantes allument le ruban pour le découvrir.
? The number of chips. One chip may drive several LEDs. If you don't know the chip, the next steps count them, unless you type a number here.
: Le nombre de puces. Une puce peut piloter plusieurs LED. Si vous ne connaissez pas la puce, les étapes suivantes les comptent, sauf si vous saisissez un nombre ici.
? The order in which the chips take their colours. Change it if red comes out as green or blue, or for a tunable-white or single-colour strip.
: L’ordre dans lequel les puces reçoivent leurs couleurs. Changez-le si le rouge sort en vert ou en bleu, ou pour un ruban blanc réglable ou monochrome.
? Leave it empty unless the strip has white LEDs. The reel gives it, such as 3000. For two whites, type both, such as 2700, 6500.
: Laissez vide si le ruban n’a pas de LED blanches. Elle figure sur la bobine, par exemple 3000. Pour deux blancs, saisissez les deux, comme 2700, 6500.
? These segments have lost their chain. Choose them and submit, and it returns with its name, output, supply and settings, except for what you change below. Its lights begin switched off.
: 'Ces segments ont perdu leur chaîne. Choisissez-les et validez : elle revient avec son nom, sa sortie, son alimentation et ses réglages, sauf ce que vous modifiez ci-dessous. Ses lumières démarrent éteintes.'
After saving, the strip shows white and you say what tint it has.: Après l’enregistrement, le ruban s’allume en blanc et vous indiquez sa dominante.
Split and area: Division et pièce
For the steps of a stair or the shelves of a rack, a light for each and a group over them.: 'Pour les marches d’un escalier ou les tablettes d’une étagère : une lumière pour chacune, et un groupe pour l’ensemble.'
Segments: Segments
Zigzag: Zigzag
Hide the segments: Masquer les segments
Area: Pièce
How many equal segments to make. With 0 the chain gets no light yet.: Le nombre de segments égaux à créer. Avec 0, la chaîne n’a pas encore de lumière.
Every second segment runs backwards, as when the strip snakes from step to step.: Un segment sur deux va en sens inverse, comme quand le ruban serpente de marche en marche.
Voice assistants and areas then see the group as one light. Applies to two segments or more.: Les assistants vocaux et les pièces voient alors le groupe comme une seule lumière. Vaut à partir de deux segments.
Where the new lights are.: L’emplacement des nouvelles lumières.
Colour: Couleur
Gamma: Gamma
White balance: Balance des blancs
Floor: Niveau minimal
Maximum brightness: Luminosité maximale
Sliders for the white LEDs: Curseurs pour les LED blanches
How brightness curves, usually 2.2. With 1, colours reach the chips unchanged.: La courbe de luminosité, en général 2,2. Avec 1, les couleurs arrivent inchangées aux puces.
The shares of red, green and blue in white, such as 1, 0.8, 0.7.: Les parts de rouge, de vert et de bleu dans le blanc, comme 1, 0.8, 0.7.
The level that the lowest brightness gives, of 255 on most chips. Usually 4.: Le niveau que donne la luminosité la plus basse, sur 255 pour la plupart des puces. En général 4.
What full brightness gives, for lights and overlays alike. Usually 100.: Ce que donne la pleine luminosité, pour les lumières comme pour les superpositions. En général 100.
For a strip with colours and white. Lets you set each colour and white yourself, as rgbw or rgbww.: Pour un ruban couleur avec blanc. Permet de régler chaque LED vous-même, en rgbw ou rgbww.
Power: Puissance
For the estimate of current and for a supply's limit.: Pour l’estimation du courant et la limite d’une alimentation.
Voltage: Tension
Supply: Alimentation
Current of one channel: Courant d’un canal
Current of a dark chip: Courant d’une puce éteinte
The strip's supply voltage. Left empty, it is 5 V.: La tension d’alimentation du ruban. Par défaut, 5 V.
The supply whose limit this chain shares.: L’alimentation dont cette chaîne partage la limite.
? At full brightness. Left empty, it is the datasheet's figure. A TM1814 or an SM16825 is set to this current, so give no more than its LEDs take.
: 'À pleine luminosité. Par défaut, la valeur de la fiche technique. Une TM1814 ou une SM16825 est réglée sur ce courant : ne dépassez pas ce que supportent ses LED.'
Left empty, it is the datasheet's figure.: Par défaut, la valeur de la fiche technique.
Timing: Timing
Rarely needed. What is left empty is the chip's own.: Rarement nécessaire. Un champ vide prend la valeur de la puce.
T0H: T0H
T1H: T1H
Period: Période
Reset: Reset
How long a 0 is high.: La durée de l’état haut d’un 0.
How long a 1 is high.: La durée de l’état haut d’un 1.
How long one bit lasts.: La durée d’un bit.
The low between two frames.: L’état bas entre deux trames.
This is your strip: Voici votre ruban
? The chip's speed, the channel order and the length are filled in. If the strip has white LEDs, add their temperature. Submit to keep them.
: La vitesse de la puce, l’ordre des canaux et la longueur sont remplis. Si le ruban a des LED blanches, ajoutez leur température. Validez pour tout garder.
What do you see?: Que voyez-vous ?
Switch the strip's supply on. Up to three spots near its start, where the data wire comes in, should now glow dimly.: Allumez l’alimentation du ruban. Jusqu’à trois points devraient luire faiblement près du début, là où arrive le fil de données.
The spots are: Aspect des points
If the strip has only one colour, choose the nearest each time. If it has two whites and amber, count amber as nothing.: Si le ruban est monochrome, choisissez chaque fois la couleur la plus proche. S’il a deux blancs et de l’ambre, répondez pour l’ambre que rien n’est allumé.
And now?: Et maintenant ?
Some chips need a slower signal, which the first few pixels are getting now. Look at the start of the strip again.: Certaines puces demandent un signal plus lent, que les premiers pixels reçoivent maintenant. Regardez de nouveau le début du ruban.
Which colour now? (channel {round}): Quelle couleur maintenant ? (canal {round})
? The next channel is lit, near the start of the strip. It may be a colour that you have already seen, or another white. Some strips leave a channel unused, and then nothing is lit.
: 'Le canal suivant est allumé, près du début du ruban. Ce peut être une couleur déjà vue, ou un autre blanc. Certains rubans ont un canal inutilisé : rien ne s’allume alors.'
How many spots? ({round} of 4): Combien de points ? ({round} sur 4)
This finds the length. Look along the whole strip and count the lit spots. LEDs that are lit side by side are one spot.: Cela sert à trouver la longueur. Parcourez tout le ruban et comptez les points allumés. Des LED allumées côte à côte forment un seul point.
Lit spots: Points allumés
From 0, if the strip is dark, to {most}.: De 0, si le ruban est éteint, à {most}.
Check the wiring: Vérifiez le câblage
? 'What you saw fits no strip that gets a good signal. A strip that is bright white, or changes colour by itself, has power but no data. Check that:


  - the strip''s supply is on, and its ground is joined to the board''s;

  - the data wire runs from the output that you chose to **DIN**, where the arrows on the strip begin;

  - a level shifter raises the board''s 3.3 V to 5 V;

  - on ESPHome or other firmware, the board is set to the right speed: try the other one;

  - for a strip with colours and two whites, the bridge has firmware 1.1.0 or later;

  - the chip is not a TM1814, TM1829 or TM1914, or one with 16 bits or a clock wire. Choose those by name and leave the pixels empty: the guide then finds the rest.


  Submit to start again. If nothing was lit, the guide begins with another channel, since some strips leave the first unused.'
: 'Ce que vous avez vu ne correspond à aucun ruban recevant un bon signal. Un ruban blanc vif, ou qui change de couleur tout seul, est alimenté mais ne reçoit pas de données. Vérifiez que :


  - l’alimentation du ruban est allumée, et sa masse reliée à celle de la carte ;

  - le fil de données va de la sortie choisie à **DIN**, là où commencent les flèches du ruban ;

  - un convertisseur de niveau élève les 3,3 V de la carte à 5 V ;

  - sur ESPHome ou un autre micrologiciel, la carte est réglée sur la bonne vitesse : essayez l’autre ;

  - pour un ruban couleur à deux blancs, le pont a le micrologiciel 1.1.0 ou ultérieur ;

  - la puce n’est pas une TM1814, TM1829 ou TM1914, ni une puce 16 bits ou à fil d’horloge. Choisissez celles-ci par leur nom et laissez le champ Pixels vide : le guide trouvera le reste.


  Validez pour recommencer. Si rien ne s’est allumé, le guide commencera par un autre canal, car certains rubans n’utilisent pas le premier.'
The strip can't be lit: Impossible d’allumer le ruban
Submit to go on once the bridge is back.: Validez pour continuer une fois le pont reconnecté.
Give the board's address, or upload its backup files. You see a preview before anything changes.: Indiquez l’adresse de la carte, ou envoyez ses fichiers de sauvegarde. Vous verrez un aperçu avant toute modification.
Address: Adresse
The one at which you open WLED, such as 192.168.1.50. If you upload files, the board isn't asked for its own.: Celle qui vous sert à ouvrir WLED, comme 192.168.1.50. Si vous envoyez des fichiers, ceux de la carte ne sont pas demandés.
Backup files: Fichiers de sauvegarde
WLED's Security & Updates page has the first two. Its file editor has the others, if you made any.: Les deux premiers sont sur la page Security & Updates de WLED. Les autres sont dans son éditeur de fichiers, si vous en avez créé.
Configuration (cfg.json): Configuration (cfg.json)
Presets (presets.json): Préréglages (presets.json)
ledmap.json: ledmap.json
A custom palette: Une palette personnalisée
Another custom palette: Une autre palette personnalisée
A third custom palette: Une troisième palette personnalisée
Outputs, panels and the current limit.: Sorties, panneaux et limite de courant.
Segments, presets and playlists.: Segments, préréglages et playlists.
The order or the places of the LEDs. A matrix's 2d-gaps.json goes here too.: L’ordre ou la position des LED. Le 2d-gaps.json d’une matrice va aussi ici.
Keep the file's name, such as palette0.json. Presets go by its number.: Gardez le nom du fichier, comme palette0.json. Les préréglages se réfèrent à son numéro.
Such as palette1.json.: Par exemple palette1.json.
For more, give the board's address and no files.: S’il y en a plus, indiquez l’adresse de la carte, sans fichiers.
What will drive the LEDs?: Qu’est-ce qui pilotera les LED ?
Driven by: Pilotées par
? The WLED board needs no wiring, and gets its frames over the network. A bridge is steadier, and takes the strips' data wires. If you choose one of your bridges, it keeps all its lights.
: La carte WLED ne demande aucun câblage et reçoit ses trames par le réseau. Un pont est plus stable, et reprend les fils de données des rubans. Si vous choisissez un de vos ponts, il garde toutes ses lumières.
Where is the board?: Où est la carte ?
The one at which you open WLED, such as 192.168.1.50. Let your router keep it fixed.: Celle qui vous sert à ouvrir WLED, comme 192.168.1.50. Rendez-la fixe dans votre routeur.
Connect the new bridge: Connectez le nouveau pont
? A Pico needs our firmware first. Download it for {pico_link}a Pico{link_end} or {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}), hold BOOTSEL while you plug the Pico into your computer, and copy the file to the drive that appears.
: Un Pico a d’abord besoin de notre micrologiciel. Téléchargez-le pour {pico_link}un Pico{link_end} ou {pico2_link}un Pico 2{link_end} ({notices_link}licences{link_end}), maintenez BOOTSEL en branchant le Pico sur votre ordinateur, et copiez le fichier sur le lecteur qui apparaît.
The board's serial port, a serial URL, or virtual to try it with no board.: Le port série de la carte, une URL série, ou virtual pour essayer sans carte.
Import this?: Importer ceci ?
? 'This is what **{bridge}** and your library will get. Nothing is switched on.


  {report}'
: 'Voici ce que recevront **{bridge}** et votre bibliothèque. Rien ne s’allume.


  {report}'
Import: Importer
First output: Première sortie
Keep my presets, playlists, palettes and scenes: Garder mes préréglages, playlists, palettes et scènes
? Where WLED's first strip goes, in place of the chain that is there. Further strips go on the outputs after it. You see the preview again first.
: La sortie qui reçoit le premier ruban de WLED, à la place de la chaîne qui s’y trouve. Les autres rubans vont sur les sorties suivantes. Vous reverrez d’abord l’aperçu.
WLED's get other names, in place of replacing yours. You see the preview again first.: Ceux de WLED sont renommés au lieu de remplacer les vôtres. Vous reverrez d’abord l’aperçu.
? 'The backup is restored.


  {bridges}


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: 'La sauvegarde est restaurée.


  {bridges}


  Si ce sont vos premiers ponts, rechargez la page pour trouver la carte de tableau de bord Pixel Chain.'
? 'The backup is restored, but these bridges aren''t connected yet:


  {bridges}


  A Pico is found on any USB port once it is plugged in. For another board, or one with a new address or a password, choose **Reconfigure** on its bridge. An ESPHome device that needs its key asks for it.


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: 'La sauvegarde est restaurée, mais ces ponts ne sont pas encore connectés :


  {bridges}


  Un Pico est détecté sur n’importe quel port USB dès qu’il est branché. Pour une autre carte, ou une carte avec une nouvelle adresse ou un mot de passe, choisissez **Reconfigurer** sur son pont. Un appareil ESPHome qui a besoin de sa clé la demandera.


  Si ce sont vos premiers ponts, rechargez la page pour trouver la carte de tableau de bord Pixel Chain.'
This board is already set up.: Cette carte est déjà configurée.
The device has taken the key.: L’appareil a accepté la clé.
The bridge is reconfigured.: Le pont est reconfiguré.
? 'The import is done. Presets and playlists are among each light''s effects, and scenes are in the card''s library. If this is your first bridge, reload the page to find the Pixel Chain card.


  {to_do}'
: 'L’import est terminé. Les préréglages et playlists figurent parmi les effets de chaque lumière, et les scènes dans la bibliothèque de la carte de tableau de bord. Si c’est votre premier pont, rechargez la page pour trouver cette carte Pixel Chain.


  {to_do}'
? 'Nothing has changed.


  {to_do}'
: 'Rien n’a changé.


  {to_do}'
If this is your first bridge, reload the page to find the Pixel Chain card among the dashboard cards.: Si c’est votre premier pont, rechargez la page pour trouver Pixel Chain parmi les cartes du tableau de bord.
Add bridge: Ajouter un pont
Save this change?: Enregistrer cette modification ?
'{consequences}': '{consequences}'
Save anyway: Enregistrer quand même
Go back: Revenir en arrière
Add a segment: Ajouter un segment
A segment is a light made of some pixels. If another segment has them, you can take them over.: Un segment est une lumière faite de certains pixels. S’ils appartiennent à un autre segment, vous pouvez les reprendre.
Chain: Chaîne
The name of the light.: Le nom de la lumière.
? The chain that the pixels are on, unless they name another output. A segment that moves to another bridge's chain keeps its light, its look and its groups.
: La chaîne où se trouvent les pixels, sauf s’ils indiquent une autre sortie. Un segment déplacé vers la chaîne d’un autre pont garde sa lumière, son ambiance et ses groupes.
'Counted from 1: 1-60. Backwards: 60-1. Several, with room between: 1-30, gap 12, 31-60. On output 2: 2/1-30.': 'Comptés à partir de 1 : 1-60. À l’envers : 60-1. Plusieurs, avec un intervalle : 1-30, gap 12, 31-60. Sur la sortie 2 : 2/1-30.'
Where the light is.: L’emplacement de la lumière.
After saving, the segment shows white and you say what tint it has.: Après l’enregistrement, le segment s’allume en blanc et vous indiquez sa dominante.
Shape and more settings: Forme et autres réglages
Shape: Forme
When Home Assistant starts: Au démarrage de Home Assistant
Night light: Veilleuse
Keep the effect when the temperature changes: Garder l’effet quand la température change
Hide the light: Masquer la lumière
Centre: Centre
When the bridge gets power: À la mise sous tension du pont
A line, a matrix, a ring, a wound tree, or a map from the library. Any details are asked next.: Une ligne, une matrice, un anneau, un sapin en spirale ou un plan de la bibliothèque. Les détails éventuels sont demandés ensuite.
What the segment shows after Home Assistant restarts.: Ce qu’affiche le segment après un redémarrage de Home Assistant.
Below 10 % brightness, fewer and fewer pixels are lit, which is dimmer than any LED can go.: Sous 10 % de luminosité, de moins en moins de pixels sont allumés, pour descendre plus bas qu’aucune LED ne le peut.
For circadian lighting. A colour temperature then doesn't end a candle or a sunrise, and shows when the effect is over.: Pour l’éclairage circadien. Une température de couleur n’interrompt alors pas une bougie ou un lever de soleil, et s’affiche à la fin de l’effet.
For a piece of strip from another batch. Left empty, it is the chain's.: Pour un morceau de ruban d’un autre lot. Par défaut, celui de la chaîne.
The shares of red, green and blue, such as 1, 0.8, 0.7. Left empty, it is the chain's.: Les parts de rouge, de vert et de bleu, comme 1, 0.8, 0.7. Par défaut, celles de la chaîne.
For a member of a group, so that voice assistants and areas see only the group.: Pour un membre d’un groupe, afin que les assistants vocaux et les pièces ne voient que le groupe.
The pixel at which effects fold, such as a roof's peak, counted along the light. Left empty, it is the middle.: Le pixel où les effets se replient, par exemple le sommet d’un toit, compté le long de la lumière. Par défaut, le milieu.
“On” is for a strip behind a wall switch. It lights at once, without Home Assistant.: « Allumé » convient à un ruban commandé par un interrupteur mural. Il s’allume aussitôt, sans Home Assistant.
Without Home Assistant: Sans Home Assistant
How the bridge lights this segment by itself, at power-on or for a button. Left empty, it is a full warm white.: Comment le pont allume seul ce segment, à la mise sous tension ou avec un bouton. Par défaut, en blanc chaud à pleine luminosité.
Brightness: Luminosité
Colour temperature: Température de couleur
Or a colour: Ou une couleur
A supply's limit may lower it.: La limite d’une alimentation peut la réduire.
2700 is a warm white.: 2700 est un blanc chaud.
A name such as orange, or 255, 128, 0.: Un nom comme orange, ou 255, 128, 0.
Change the segment: Modifier le segment
Adjust the white: Ajuster le blanc
? The pixels show white with the balance {balance}. Hold them against a white that you like, such as another strip's, best on a wall or a sheet of paper.
: Les pixels sont en blanc, avec la balance {balance}. Comparez-les à un blanc qui vous plaît, comme celui d’un autre ruban, de préférence sur un mur ou une feuille de papier.
The white is: Le blanc est
Each answer corrects it a little. Nothing is saved until it is right.: Chaque réponse le corrige un peu. Rien n’est enregistré tant qu’il n’est pas bon.
The matrix: La matrice
The segment has {count} pixels.: Le segment a {count} pixels.
Size: Taille
Panels: Panneaux
Find the wiring by lighting pixels: Trouver le câblage en allumant des pixels
The pixels across and down, of all panels together, such as 32x8.: Les pixels en largeur et en hauteur, tous panneaux compris, comme 32x8.
If it is made of several equal panels, how many across and down, such as 2x1.: Si elle est faite de plusieurs panneaux égaux, combien en largeur et en hauteur, comme 2x1.
A few pixels light up, and you say where they are.: Quelques pixels s’allument, et vous indiquez où ils sont.
Or give the wiring yourself: Ou indiquez vous-même le câblage
Turn off the switch above to use these.: Désactivez l’option ci-dessus pour utiliser ces champs.
First corner: Premier coin
The wire runs: Sens du câblage
First panel: Premier panneau
The panels follow: Sens des panneaux
The panels zigzag: Panneaux en zigzag
Every second line of panels is upside down: Une rangée de panneaux sur deux est à l’envers
Where a panel's first pixel is, seen from the front.: La position du premier pixel d’un panneau, vu de face.
Which way a panel's first pixels go.: Le sens dans lequel vont les premiers pixels d’un panneau.
Every second row or column runs back.: Une ligne ou colonne sur deux va en sens inverse.
In which corner the wire enters the matrix.: Le coin par lequel le fil entre dans la matrice.
Which way the first panels go.: Le sens dans lequel vont les premiers panneaux.
Every second row or column of panels runs back.: Une ligne ou colonne de panneaux sur deux va en sens inverse.
As is often done to keep the cables between panels short.: C’est courant, pour raccourcir les câbles entre panneaux.
The tree: Le sapin
For a string that is wound evenly round a tree.: Pour une guirlande enroulée régulièrement autour d’un sapin.
Turns: Tours
The first pixel is: Le premier pixel est
Only light a test picture: Afficher seulement une image de test
How often the string goes round, such as 12 or 9.5.: Le nombre de tours de la guirlande, comme 12 ou 9,5.
In the test picture, this end is red.: Dans l’image de test, cette extrémité est rouge.
Green and blue then alternate. If the number is right, each goes round the tree about once. Turn this off to save.: Le vert et le bleu alternent alors. Si le nombre est juste, chacun fait environ un tour du sapin. Désactivez pour enregistrer.
Which corner?: Quel coin ?
One pixel is red. In which corner of its panel is it?: Un pixel est rouge. Dans quel coin de son panneau est-il ?
What you see: Ce que vous voyez
Seen from the front.: Vu de face.
Which way?: Dans quel sens ?
Green pixels follow the red one. Which way do they run?: Des pixels verts suivent le rouge. Dans quel sens vont-ils ?
Does it zigzag?: En zigzag ?
One pixel is red and one is green. Are they neighbours?: Un pixel est rouge et un autre vert. Sont-ils voisins ?
Which panel is first?: Quel est le premier panneau ?
One panel is red. In which corner of the matrix is it?: Un panneau est rouge. Dans quel coin de la matrice est-il ?
Which way do the panels go?: Dans quel sens vont les panneaux ?
Green panels follow the red one. Which way do they run?: Des panneaux verts suivent le rouge. Dans quel sens vont-ils ?
Do the panels zigzag?: Les panneaux sont-ils en zigzag ?
One panel is red and one is green. Do they share a side?: Un panneau est rouge et un autre vert. Ont-ils un côté commun ?
Are some panels upside down?: Des panneaux sont-ils à l’envers ?
One pixel is red, and one of another panel is green. Is each in the same corner of its panel?: Un pixel est rouge, et un pixel d’un autre panneau est vert. Sont-ils dans le même coin de leur panneau ?
Segment (a light): Segment (une lumière)
Add segment: Ajouter un segment
Change segment: Modifier le segment
The bridge isn't connected, so it can't be asked what it can drive. Connect it and try again.: 'Le pont n’est pas connecté : impossible de lui demander ce qu’il peut piloter. Connectez-le et réessayez.'
This bridge isn't loaded. Enable or reload it, and try again.: Ce pont n’est pas chargé. Activez-le ou rechargez-le, puis réessayez.
This has been deleted in the meantime.: Cet élément a été supprimé entre-temps.
Every output of this bridge has a chain already.: Toutes les sorties de ce pont ont déjà une chaîne.
There are no segments to group yet. Add some first.: Il n’y a pas encore de segments à grouper. Ajoutez-en d’abord.
The change is saved.: La modification est enregistrée.
The change is saved, but this segment has lost its chain, so it can't show white.: La modification est enregistrée, mais ce segment a perdu sa chaîne et ne peut pas afficher de blanc.
Change the chain: Modifier la chaîne
A segment over the whole chain follows its length. You are asked before any other loses pixels.: Un segment couvrant toute la chaîne suit sa longueur. Une confirmation est demandée avant qu’un autre perde des pixels.
The chain's own name. To rename its light, change the segment.: Le nom de la chaîne elle-même. Pour renommer sa lumière, modifiez le segment.
Chain (wiring, not a light): Chaîne (câblage, pas une lumière)
Add chain: Ajouter une chaîne
Change chain: Modifier la chaîne
Add a group: Ajouter un groupe
A group is one light over several segments, of any bridges. Its effects run across them as one strip.: Un groupe est une lumière qui réunit plusieurs segments, de n’importe quels ponts. Ses effets les parcourent comme un seul ruban.
Adjust lit members only: Ne régler que les membres allumés
In the order in which effects and sweeps run across them.: Dans l’ordre où les effets et les balayages les parcourent.
Dimming the group then keeps its members' ratio, and leaves off those that are off.: Régler la luminosité du groupe conserve alors le rapport entre ses membres, sans allumer ceux qui sont éteints.
The members lie: Disposition des membres
? Choose rows for the steps of a stair, or columns for the strings of a curtain. Effects then treat the group as a matrix. A map gives each of its pixels a place.
: Choisissez les lignes pour les marches d’un escalier, ou les colonnes pour les fils d’un rideau. Les effets traitent alors le groupe comme une matrice. Un plan donne une position à chaque pixel.
Where the first member begins, seen from the front. If a stair's lowest step comes first, that is at the bottom.: L’endroit où commence le premier membre, vu de face. Si la marche la plus basse vient en premier, c’est en bas.
Every second member runs the other way. Leave it off if the chain was split with Zigzag, which has already turned them.: Un membre sur deux va en sens inverse. Laissez désactivé si la chaîne a été divisée avec Zigzag, qui les a déjà retournés.
Change the group: Modifier le groupe
Group: Groupe
Add group: Ajouter un groupe
Change group: Modifier le groupe
Add a supply: Ajouter une alimentation
? The chains on a supply are dimmed whenever they would draw more than its limit, and it gets sensors for current, power and energy.
: Les chaînes d’une alimentation sont atténuées dès qu’elles risquent de dépasser sa limite. L’alimentation reçoit des capteurs de courant, de puissance et d’énergie.
Limit: Limite
Chains: Chaînes
The name of the supply and its sensors.: Le nom de l’alimentation et de ses capteurs.
The most that the chains may draw together. Stay below the rating of the supply, the fuse and the wires.: Le maximum que les chaînes peuvent consommer ensemble. Restez sous la valeur nominale de l’alimentation, du fusible et des fils.
The chains that it feeds. A chain has one supply, so one that is on another leaves that supply's limit and relay.: 'Les chaînes qu’elle alimente. Une chaîne n’a qu’une alimentation : si elle en avait une autre, elle ne dépend plus de la limite ni du relais de celle-ci.'
Relay: Relais
Switches the supply off while all its lights are off.: Coupe l’alimentation tant que toutes ses lumières sont éteintes.
Switch: Interrupteur
Wait after switching on: Attente après l’allumage
Wait before switching off: Attente avant l’extinction
It also powers the bridge: Elle alimente aussi le pont
The smart plug or relay in front of the supply.: La prise connectée ou le relais en amont de l’alimentation.
How long the supply needs before the lights can start.: Le temps qu’il faut à l’alimentation avant que les lumières puissent s’allumer.
How long it stays on after the last light has gone off.: Le temps qu’elle reste allumée après l’extinction de la dernière lumière.
? The lights are then off while the switch is, and wait for the bridge to start. If the bridge has buttons, the switch stays on.
: Les lumières sont alors éteintes quand l’interrupteur l’est, et attendent le démarrage du pont. Si le pont a des boutons, l’interrupteur reste allumé.
Change the supply: Modifier l’alimentation
Add supply: Ajouter une alimentation
Change supply: Modifier l’alimentation
Add an input: Ajouter une entrée
An input lets another program drive a light, or gives effects a sound to follow.: Une entrée permet à un autre programme de piloter une lumière, ou donne aux effets un son à suivre.
Pixels by DDP: Pixels par DDP
Pixels by E1.31 (sACN): Pixels par E1.31 (sACN)
Sound from Music Assistant: Son de Music Assistant
Sound by WLED's audio sync: Son par la synchro audio de WLED
A made-up track, to try sound effects: Un morceau fictif, pour essayer les effets réactifs au son
From Hyperion behind a TV, or from LedFx, xLights or OpenRGB: Depuis Hyperion derrière une TV, ou depuis LedFx, xLights ou OpenRGB
From a program that has no DDP: Depuis un programme sans DDP
By Sendspin, with no microphone: Par Sendspin, sans microphone
? 'While frames arrive they cover the light, even if it is off. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 'Tant que des trames arrivent, elles recouvrent la lumière, même éteinte. Ce protocole n’a pas de mot de passe : tout appareil qui peut joindre Home Assistant peut envoyer des données à cette entrée, sauf si vous indiquez l’émetteur.'
Light: Lumière
UDP port: Port UDP
Sender: Émetteur
Timeout: Délai d’expiration
Start channel: Canal de départ
Channels of a pixel: Canaux par pixel
The name of the input's switch and sensor.: Le nom de l’interrupteur et du capteur de l’entrée.
The segment or group that shows the pixels.: Le segment ou le groupe qui affiche les pixels.
The one that the other program sends to. Several inputs can share one.: Celui vers lequel l’autre programme émet. Plusieurs entrées peuvent le partager.
The one IP address that may send. Left empty, any may.: La seule adresse IP autorisée à émettre. Si le champ est vide, toutes le sont.
? The light's own look returns this long after the last frame. With smoothing off, Hyperion and HyperHDR send a still colour only once, so keep their smoothing on, and HyperHDR's Continuous output.
: 'Délai après la dernière trame au bout duquel la lumière retrouve son ambiance. Sans lissage, Hyperion et HyperHDR n’envoient une couleur fixe qu’une fois : gardez donc leur lissage activé, ainsi que Continuous output dans HyperHDR.'
Usually 1. It is where the light begins in the stream, counted in bytes. A pixel has three, or four in RGBW.: En général 1. C’est là où la lumière commence dans le flux, en octets. Un pixel en a trois, ou quatre en RGBW.
For a sender whose packets don't say, such as xLights. Choose RGBW if its model has a white channel.: Pour un émetteur dont les paquets ne le précisent pas, comme xLights. Choisissez RGBW si son modèle a un canal blanc.
Universe: Univers
Channels in a universe: Canaux par univers
The first one. A long light goes on in the next.: Le premier. Une longue lumière continue dans le suivant.
Where the light begins in that universe, from 1.: Le canal où la lumière commence dans cet univers, à partir de 1.
As in the sender. Left empty, it is 510, or 512 once the sender uses the last two or if pixels are RGBW.: Comme dans l’émetteur. Par défaut 510, ou 512 dès que l’émetteur utilise les deux derniers ou si les pixels sont RGBW.
What the sender sends, whichever LEDs the strip has.: Ce qu’envoie l’émetteur, quelles que soient les LED du ruban.
? 'Sound effects follow a WLED board with a microphone, or a PC tool that sends the same packets. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 'Les effets réactifs au son suivent une carte WLED à microphone, ou un outil PC qui envoie les mêmes paquets. Ce protocole n’a pas de mot de passe : tout appareil qui peut joindre Home Assistant peut envoyer des données à cette entrée, sauf si vous indiquez l’émetteur.'
The name of the input's switch and sensor, and of the source in an effect.: Le nom de l’interrupteur et du capteur de l’entrée, et de la source dans un effet.
The one that the sender is set to.: Celui qui est réglé sur l’émetteur.
This long after the last packet, another sender may take over.: Passé ce délai après le dernier paquet, un autre émetteur peut prendre le relais.
A made-up track: Un morceau fictif
Sound effects follow a made-up beat while this input is on and no other hears anything.: Les effets réactifs au son suivent un rythme fictif tant que cette entrée est active et qu’aucune autre ne capte de son.
? Sound effects follow what Music Assistant plays, with no microphone. The first such input installs the aiosendspin library.
: Les effets réactifs au son suivent ce que joue Music Assistant, sans microphone. La première entrée de ce type installe la bibliothèque aiosendspin.
Server: Serveur
Delay: Retard
The name of the player in Music Assistant, and of the source in an effect.: Le nom du lecteur dans Music Assistant, et de la source dans un effet.
Music Assistant's address, such as 192.168.1.20.: L’adresse de Music Assistant, comme 192.168.1.20.
Raise it if the light comes before the sound. From -500 to 5000.: Augmentez-le si la lumière devance le son. De -500 à 5000.
Pair with Music Assistant: Associer à Music Assistant
Paired: Association réussie
? In Music Assistant, group **{input}** with the speaker that the lights are to follow. Such players are hidden at first, so if it isn't listed, unhide it in its settings there.
: 'Dans Music Assistant, groupez **{input}** avec l’enceinte que les lumières doivent suivre. Ces lecteurs sont d’abord masqués : s’il n’apparaît pas, affichez-le depuis ses réglages.'
Input: Entrée
Add input: Ajouter une entrée
Change input: Modifier l’entrée
? Now set the other program to send **{pixels} pixels** to Home Assistant's address, on **UDP port {port}**. The input's Receiving sensor shows when they arrive.
: Réglez maintenant l’autre programme pour envoyer **{pixels} pixels** à l’adresse de Home Assistant, sur le **port UDP {port}**. Le capteur Réception de l’entrée indique quand ils arrivent.
Connecting. The first time can take a minute.: Connexion en cours. La première fois peut prendre une minute.
Find **{input}** among the players in Music Assistant's settings, and approve or pair it.: Trouvez **{input}** parmi les lecteurs dans les paramètres de Music Assistant, puis approuvez-le ou associez-le.
Type **{code}** into Music Assistant.: Saisissez **{code}** dans Music Assistant.
The bridge is not loaded. Enable it, and try again.: Le pont n’est pas chargé. Activez-le et réessayez.
This input has been deleted.: Cette entrée a été supprimée.
The bridge has no light yet. Add a segment first.: Le pont n’a pas encore de lumière. Ajoutez d’abord un segment.
The input is saved.: L’entrée est enregistrée.
Add a button: Ajouter un bouton
? A push button, a toggle switch or a motion sensor that is wired to the bridge. It works its light even while Home Assistant is down.
: Un bouton-poussoir, un interrupteur à bascule ou un détecteur de mouvement câblé au pont. Il commande sa lumière même quand Home Assistant est arrêté.
Find its pin by pressing it: Trouver sa broche en appuyant dessus
Choose its pin from a list: Choisir sa broche dans une liste
Press the button: Appuyez sur le bouton
Kind: Type
The name of its entity.: Le nom de son entité.
Where it is wired to the bridge.: La broche du pont à laquelle il est câblé.
A push button switches the light, and dims it while held. A toggle switch changes it at each flip.: Un bouton-poussoir allume ou éteint la lumière, et la fait varier par appui long. Un interrupteur à bascule inverse son état à chaque basculement.
Leave it empty to use the button only in automations.: Laissez vide pour n’utiliser le bouton que dans des automatisations.
Motion sensor: Détecteur de mouvement
Stay on for: Rester allumé pendant
Counted from the last motion.: À compter du dernier mouvement.
Change the button: Modifier le bouton
Buttons need a bridge with Pixel Chain's own firmware.: Les boutons exigent un pont doté du micrologiciel Pixel Chain.
This bridge's firmware is too old for buttons. Update it first.: Le micrologiciel de ce pont est trop ancien pour les boutons. Mettez-le d’abord à jour.
The bridge has no free pin for a button. On ESPHome, add a binary sensor under buttons in its YAML.: Le pont n’a pas de broche libre pour un bouton. Sur ESPHome, ajoutez un capteur binaire sous buttons dans son YAML.
Button: Bouton
Add button: Ajouter un bouton
Change button: Modifier le bouton
Press the button, flip the switch or walk past the sensor now.: Appuyez sur le bouton, basculez l’interrupteur ou passez devant le détecteur.
“Add chain” brings its lights back. They are unavailable until then. If you no longer want them, delete its segments.: « Ajouter une chaîne » rétablit ses lumières, indisponibles d’ici là. Si vous n’en voulez plus, supprimez ses segments.
'{backup_link}Download a backup{link_end} of all bridges and presets. To restore it, choose **Add bridge**.': '{backup_link}Téléchargez une sauvegarde{link_end} de tous les ponts et préréglages. Pour la restaurer, choisissez **Ajouter un pont**.'
Bridge options: Options du pont
Default fade: Fondu par défaut
Go dark after a silence of: Éteindre après un silence de
Let the board go while its lights are off: Libérer la carte quand ses lumières sont éteintes
Hide Pixel Chain from the sidebar: Masquer Pixel Chain dans la barre latérale
For commands that name no transition. Left empty, lights change at once.: Pour les commandes sans transition. Si le champ est vide, les lumières changent aussitôt.
? The bridge turns its lights off when it has heard nothing from Home Assistant for this long, so allow for a restart. Left empty, it holds the picture.
: 'Le pont éteint ses lumières s’il n’a rien reçu de Home Assistant pendant ce délai : prévoyez le temps d’un redémarrage. Si le champ est vide, il garde l’image.'
? Pixel Chain then sends nothing, so the board's own effects or another program can use the strip. No current limit of Pixel Chain covers what they show.
: 'Pixel Chain n’envoie alors rien : les effets de la carte ou un autre programme peuvent utiliser le ruban. Aucune limite de courant de Pixel Chain ne s’applique à ce qu’ils affichent.'
For every user and every bridge. Cards go on working.: Pour tous les utilisateurs et tous les ponts. Les cartes du tableau de bord fonctionnent toujours.
Get backup: Obtenir une sauvegarde
Gives all bridges, with their options and layouts, and all that you have saved, such as presets.: Renvoie tous les ponts, avec leurs options et agencements, et tout ce que vous avez enregistré, comme les préréglages.
Include keys: Inclure les clés
Keeps the encryption keys and passwords in the bridges' addresses. Anyone who has the backup can then read them.: Garde les clés de chiffrement et mots de passe dans les adresses des ponts. Quiconque a la sauvegarde peut alors les lire.
Restore backup: Restaurer une sauvegarde
? Adds the bridges of a backup, or replaces their layouts and options, all or nothing. Other bridges stay, and nothing is switched on.
: Ajoute les ponts d’une sauvegarde, ou remplace leurs agencements et options, en tout ou rien. Les autres ponts restent, et rien ne s’allume.
The answer of Get backup or the contents of a backup file, as an object or as YAML or JSON text.: La réponse de l’action « Obtenir une sauvegarde » ou le contenu d’un fichier de sauvegarde, en objet ou en texte YAML ou JSON.
Show map pattern: Afficher le motif de repérage
Plays a blinking pattern on a light, from a video of which its map can be made. Turning the light off ends it.: Affiche sur une lumière un motif clignotant, à filmer pour en créer le plan. Il s’arrête quand on éteint la lumière.
From 1 to 255. Dim is best, and 64 is usual.: De 1 à 255. Mieux vaut une valeur faible, en général 64.
One LED in: Une LED sur
Lights only one of so many LEDs, if they are too close together for the camera.: N’allume qu’une LED sur ce nombre, si elles sont trop serrées pour la caméra.
Duration: Durée
How long it plays. Two minutes if left out.: Sa durée. Deux minutes par défaut.
The light that the videos show.: La lumière que montrent les vidéos.
Videos: Vidéos
? Videos of the light's map pattern, by their paths within the media folder. One gives a flat map, and three or more from around it give one in 3D.
: Des vidéos du motif de repérage, par leur chemin dans le dossier multimédia. Une seule donne un plan en 2D ; trois ou plus, prises tout autour, un plan en 3D.
The map's name. A map of that name is replaced.: Le nom du plan. Un plan de même nom est remplacé.
Text: Texte
The content of a map's file from WLED, xLights, Pixelblaze or MariMapper, or a line of x, y and z for each LED.: Le contenu d’un fichier de plan de WLED, xLights, Pixelblaze ou MariMapper, ou une ligne x, y, z par LED.
File: Fichier
In place of the text, the file's path within the media folder.: À la place du texte, le chemin du fichier dans le dossier multimédia.
Save map: Enregistrer un plan
Reads where each LED of a tree or a figure is, so that a segment can take that shape.: Lit la position de chaque LED d’un sapin ou d’une silhouette, pour qu’un segment puisse prendre cette forme.
Start dimming: Démarrer la variation
Dims from what shows towards the highest or the lowest brightness, until the fade is stopped. It never turns a light off.: Fait varier la luminosité actuelle vers le maximum ou le minimum, jusqu’à l’arrêt du fondu. N’éteint jamais une lumière.
Direction: Sens
Which way to dim. A light that is off can only get brighter.: Le sens de la variation. Une lumière éteinte ne peut que s’éclaircir.
How long the whole range takes, from the lowest brightness to the highest.: La durée de toute la plage, de la luminosité la plus basse à la plus haute.
Stop fade: Arrêter le fondu
Holds a fading light as it shows now, and makes that its state.: 'Fige une lumière en plein fondu : ce qu’elle affiche devient son état.'
Set favourites: Définir les favoris
Chooses the effects that these lights offer. Any other effect still works.: Choisit les effets que proposent ces lumières. Les autres effets fonctionnent toujours.
Effects: Effets
Effects, presets, playlists and paintings, in order. With none, a light offers all that suit it.: Effets, préréglages, playlists et dessins, dans l’ordre. Sans aucun, une lumière propose tous ceux qui lui conviennent.
Save formula: Enregistrer une formule
Makes an effect of a few lines of arithmetic. It appears among the effects of every Pixel Chain light.: Crée un effet à partir de quelques lignes de calcul. Il apparaît parmi les effets de toutes les lumières Pixel Chain.
The effect's name. A formula of that name is replaced.: Le nom de l’effet. Une formule de même nom est remplacée.
Formula: Formule
Lines of name = expression. The last line is the colour of the pixel at x, y and z at the time t.: Des lignes nom = expression. La dernière est la couleur du pixel en x, y et z à l’instant t.
Rename formula: Renommer une formule
Gives a formula a new name. Scenes and automations that hold the former name go on working.: Renomme une formule. Les scènes et automatisations qui utilisent l’ancien nom fonctionnent toujours.
The formula to rename.: La formule à renommer.
New name: Nouveau nom
A name that no effect and no preset has.: Un nom qu’aucun effet ni préréglage ne porte.
Delete formula: Supprimer une formule
Deletes a formula. Lights that run it show their plain colour.: Supprime une formule. Les lumières qui la jouent affichent leur couleur unie.
The formula to delete.: La formule à supprimer.
Show holiday look: Afficher l’ambiance de fête
? Gives lights the look that is due now, or switches them off. A light that was set by hand since the last dusk is left alone.
: Donne aux lumières l’ambiance prévue en ce moment, ou les éteint. Une lumière réglée à la main depuis le dernier crépuscule n’est pas modifiée.
Usual look: Ambiance habituelle
An effect, a preset or a colour, for nights that are no holiday.: Un effet, un préréglage ou une couleur, pour les soirs sans fête.
Holidays: Fêtes
Each has a look, and dates or the words in an event's title.: Chacune a une ambiance, et des dates ou des mots du titre d’un événement.
Calendars: Calendriers
An event shows the look that it names.: Un événement affiche l’ambiance qu’il nomme.
For looks that have none of their own.: Pour les ambiances qui n’ont pas la leur.
Dusk: Crépuscule
Minutes after sunset.: Minutes après le coucher du soleil.
Quiet hours from: Début des heures calmes
When the lights go off for the night.: L’heure à laquelle les lumières s’éteignent pour la nuit.
Quiet hours until: Fin des heures calmes
When they may come on again.: L’heure à laquelle elles peuvent se rallumer.
Show now: Afficher maintenant
Shows tonight's look at any hour, also on lights that were set by hand.: Affiche l’ambiance de ce soir à toute heure, même sur les lumières réglées à la main.
Rename preset: Renommer un préréglage
Gives a preset a new name. Scenes and automations that hold the former name go on working.: Renomme un préréglage. Les scènes et automatisations qui utilisent l’ancien nom fonctionnent toujours.
The preset to rename.: Le préréglage à renommer.
A name that no effect and no other preset has.: Un nom qu’aucun effet ni autre préréglage ne porte.
Get layout: Obtenir l’agencement
Gives a bridge's chains, segments, groups and supplies, and the presets, as a document for backup and bulk edits.: Renvoie les chaînes, segments, groupes et alimentations d’un pont, et les préréglages, en un document pour la sauvegarde et les modifications en masse.
Bridge: Pont
The bridge. May be left out while there is only one.: Le pont. Facultatif tant qu’il n’y en a qu’un.
Set layout: Définir l’agencement
? Replaces a bridge's layout, all or nothing. Items match by id, or else by name, so that their entities stay. Answers with the lights that it has deleted.
: Remplace l’agencement d’un pont, en tout ou rien. Les éléments sont reconnus par leur ID, ou à défaut leur nom, pour garder leurs entités. Renvoie les lumières supprimées.
Layout: Agencement
The layout document, as an object or as YAML or JSON text.: Le document d’agencement, en objet ou en texte YAML ou JSON.
Get frame: Obtenir la trame
Gives the bytes that a bridge has last acknowledged, for each output, in wire order.: Renvoie les derniers octets confirmés par un pont, pour chaque sortie, dans l’ordre d’envoi.
Set effect: Définir l’effet
Turns lights on with an effect and its settings. Without an effect, tunes the one that runs.: Allume des lumières avec un effet et ses réglages. Sans effet, règle celui en cours.
Effect: Effet
An effect or a preset. Settings may be typed after its name, as in Comet(speed=2).: Un effet ou un préréglage. Des réglages peuvent suivre son nom, comme dans Comète(speed=2).
Speed: Vitesse
How many times its usual speed the effect runs at.: Le facteur appliqué à la vitesse normale de l’effet.
Palette: Palette
The colours that the effect draws from.: Les couleurs dans lesquelles puise l’effet.
Colours: Couleurs
Colours of your own in place of a palette, by name or as hex digits.: Vos propres couleurs à la place d’une palette, par nom ou en hexadécimal.
Reverse: Inverser
Runs the effect from the other end.: Joue l’effet depuis l’autre extrémité.
How long an effect that runs once takes, such as a sunrise.: La durée d’un effet joué une seule fois, comme un lever de soleil.
How many pixels one block, wave or spot takes. Left out, it suits the light's length.: Le nombre de pixels d’un bloc, d’une vague ou d’un point. Par défaut, il s’adapte à la longueur de la lumière.
Intensity: Intensité
How much is lit, from 0 to 1, where 0.5 is usual.: La part allumée, de 0 à 1, 0,5 étant la valeur normale.
Background: Fond
The colour of what the effect leaves dark.: La couleur de ce que l’effet laisse éteint.
Mirror: Miroir
Runs the effect from both ends to the middle.: Joue l’effet des deux extrémités vers le centre.
Angle: Angle
? The way over a matrix or a map, where 0 is to the right and 90 upwards. On a ring, how far clockwise from its top the effect begins.
: 'La direction sur une matrice ou un plan : 0 vers la droite, 90 vers le haut. Sur un anneau, le point de départ de l’effet, depuis le haut dans le sens horaire.'
Sound source: Source sonore
The name of the sound input that a sound effect follows. Left out, it is whichever hears something.: Le nom de l’entrée son que suit un effet réactif au son. Par défaut, celle qui capte quelque chose.
In silence: Pendant le silence
How brightly a sound effect's colours stand in silence, from 0 for dark to 1.: La luminosité des couleurs d’un effet réactif au son pendant le silence, de 0 (noir) à 1.
Fast flashing: Flashs rapides
Lets a sound effect, an image or a formula flash over three times a second. That can set off seizures.: Autorise un effet réactif au son, une image ou une formule à dépasser trois flashs par seconde. Cela peut déclencher des crises d’épilepsie.
What the effect Text shows on a matrix.: Ce que l’effet Texte affiche sur une matrice.
Entity: Entité
The effect Text shows this entity's state after its text, and keeps up with it.: L’effet Texte affiche l’état de cette entité après son texte, et le tient à jour.
Image: Image
The saved image that the effect Image shows.: L’image enregistrée qu’affiche l’effet Image.
Twelve hours: Format 12 heures
The effect Clock counts the hours from 1 to 12.: L’effet Horloge compte les heures de 1 à 12.
Transition: Transition
How long the fade to the new look takes.: La durée du fondu vers la nouvelle ambiance.
Text, clock and image: Texte, horloge et image
More settings: Autres réglages
Sweep: Balayage
Turns a group's members on or off, one after another. Takes the fields of a light's turn-on action too.: Allume ou éteint les membres d’un groupe, l’un après l’autre. Accepte aussi les champs de l’action d’allumage d’une lumière.
State: État
Whether to turn the members on or off.: Allumer ou éteindre les membres.
From: Depuis
The end of the group at which the sweep begins.: L’extrémité du groupe où commence le balayage.
Step time: Intervalle
The time from one member to the next.: Le temps entre un membre et le suivant.
How long each member takes to fade.: La durée du fondu de chaque membre.
The brightness that the members turn on with.: La luminosité avec laquelle les membres s’allument.
The colour that the members turn on with.: La couleur dans laquelle les membres s’allument.
The white that the members turn on with.: Le blanc dans lequel les membres s’allument.
Overlay: Superposition
Draws over lights, on or off, without changing their state.: Dessine par-dessus des lumières, allumées ou éteintes, sans changer leur état.
? An overlay replaces the one of its name on the same light. Without a name, one that ends by itself only hides the earlier one meanwhile.
: Une superposition remplace celle de même nom sur la même lumière. Sans nom, celle qui se termine seule ne fait que masquer la précédente en attendant.
The pixels to cover, counted from 1 within the light. All of them if left out.: Les pixels à couvrir, comptés à partir de 1 dans la lumière. Tous par défaut.
One colour for all the pixels, or for the effect. White if left out.: Une couleur pour tous les pixels, ou pour l’effet. Blanc par défaut.
A colour for each pixel. On a bar they blend from end to end, and an effect draws from them.: Une couleur par pixel. Sur une barre, elles forment un dégradé, et un effet y puise.
A notice to show on a matrix. It needs no effect.: Un message à afficher sur une matrice. Aucun effet n’est nécessaire.
From 1 to 255. The light's own brightness doesn't affect an overlay.: De 1 à 255. La luminosité de la lumière n’agit pas sur une superposition.
Opacity: Opacité
From 0 to 1, at which the overlay hides what is below.: De 0 à 1. À 1, la superposition masque ce qui est dessous.
How long it shows. Until it is cleared if left out.: Sa durée d’affichage. Par défaut, jusqu’à son effacement.
Priority: Priorité
An overlay of higher priority is drawn on top.: Une superposition de priorité supérieure est dessinée par-dessus.
Flashes: Flashs
Shows the overlay so many times, once a second, and then ends it. Takes the place of a duration.: Affiche la superposition ce nombre de fois, une fois par seconde, puis y met fin. Remplace la durée.
Only while on: Tant que l’entité est activée
The overlay ends when this entity is no longer on.: La superposition prend fin quand cette entité n’est plus activée.
Persistent: Persistante
Keeps the overlay when the light is turned off.: Garde la superposition quand on éteint la lumière.
Level: Niveau
Makes a bar, filled this far between the minimum and the maximum.: Crée une barre, remplie jusqu’à ce niveau entre le minimum et le maximum.
Sensor: Capteur
Makes a bar that follows this number, timer or timestamp, and hides while there is none.: Crée une barre qui suit ce nombre, ce minuteur ou cet horodatage, et se masque en l’absence de valeur.
Attribute: Attribut
The sensor's attribute to follow, in place of its state.: L’attribut du capteur à suivre, à la place de son état.
Style: Style
How the level shows. A bar if left out, or all pixels if there are thresholds.: Le mode d’affichage du niveau. Par défaut une barre, ou tous les pixels s’il y a des seuils.
Dot size: Taille du point
The dot's width in pixels. 5 if left out.: La largeur du point en pixels. 5 par défaut.
Thresholds: Seuils
The levels at which the next of the colours takes over, from low to high.: Les niveaux où la couleur suivante prend le relais, par ordre croissant.
The time in which the level glides to each new value of the sensor.: Le temps que met le niveau à glisser vers chaque nouvelle valeur du capteur.
Stretch: Étirer
Gives each of the colours an equal part of the pixels.: Donne à chaque couleur une part égale des pixels.
Minimum: Minimum
The level at which the bar is empty. 0 if left out.: Le niveau auquel la barre est vide. 0 par défaut.
Maximum: Maximum
The level at which the bar is full. 100 if left out.: Le niveau auquel la barre est pleine. 100 par défaut.
Show a level: Afficher un niveau
Clear overlay: Effacer une superposition
Removes overlays from lights.: Retire des superpositions des lumières.
The overlay to remove. All of them if left out.: La superposition à retirer. Toutes par défaut.
Save preset: Enregistrer un préréglage
? Gives a name to an effect with settings, or to a colour, perhaps with a brightness. It then appears among the effects of every light.
: Donne un nom à un effet avec ses réglages, ou à une couleur, avec ou sans luminosité. Il apparaît ensuite parmi les effets de toutes les lumières.
The preset's name. One that exists is replaced, also on the lights that show it.: Le nom du préréglage. S’il existe, il est remplacé, y compris sur les lumières qui l’affichent.
The effect, perhaps with settings in brackets. Choose off for a preset that is just a colour.: L’effet, avec d’éventuels réglages entre parenthèses. Saisissez off pour un préréglage qui n’est qu’une couleur.
The brightness that the preset sets. Without one, the light keeps its own.: La luminosité que règle le préréglage. À défaut, la lumière garde la sienne.
Brightness value: Valeur de luminosité
In place of Brightness, from 1 to 255.: À la place de Luminosité, de 1 à 255.
The colour that the preset sets. Without one, the light keeps its own.: La couleur que règle le préréglage. À défaut, la lumière garde la sienne.
A white, in place of a colour.: Un blanc, à la place d’une couleur.
Delete preset: Supprimer un préréglage
Removes a preset. Lights that show it go on, under the effect's full name. Answers with the scenes that use it.: Supprime un préréglage. Les lumières qui l’affichent continuent, sous le nom complet de l’effet. Renvoie les scènes qui l’utilisent.
The preset to remove.: Le préréglage à supprimer.
Save painting: Enregistrer un dessin
Keeps a colour for each pixel as an effect. To draw one, use Paint on a light's page.: Enregistre une couleur par pixel sous forme d’effet. Pour en créer un, utilisez Dessiner sur la page d’une lumière.
A painting with that name is replaced.: Un dessin de même nom est remplacé.
One for each pixel. A star repeats one, as in black*19.: Une par pixel. Un astérisque la répète, comme dans noir*19.
Columns: Colonnes
For a matrix. The colours then fill its rows from the top left.: Pour une matrice. Les couleurs remplissent alors ses lignes depuis le coin supérieur gauche.
Rename painting: Renommer un dessin
Gives a painting a new name. Scenes and automations that hold the former name go on working.: Renomme un dessin. Les scènes et automatisations qui utilisent l’ancien nom fonctionnent toujours.
The painting to rename.: Le dessin à renommer.
A name that no other effect has.: Un nom qu’aucun autre effet ne porte.
Delete painting: Supprimer un dessin
Deletes a painting. Lights that show it go back to their plain colour.: Supprime un dessin. Les lumières qui l’affichent reviennent à leur couleur unie.
The painting to delete.: Le dessin à supprimer.
Save palette: Enregistrer une palette
Makes a palette of your own colours. Every effect that takes a palette can use it.: Crée une palette de vos propres couleurs, utilisable par tout effet qui accepte une palette.
The palette's name. A palette of your own with that name is replaced.: Le nom de la palette. Une palette personnelle de même nom est remplacée.
1 to 32 colours in order, as names or hex codes.: De 1 à 32 couleurs dans l’ordre, par nom ou code hexadécimal.
Positions: Positions
? Where each colour lies, from 0 to 1 or in per cent. Two equal positions make a hard edge. Without positions, the colours are evenly spaced.
: La position de chaque couleur, de 0 à 1 ou en pourcentage. Deux positions égales donnent une coupure nette. Sans positions, les couleurs sont réparties uniformément.
Rename palette: Renommer une palette
Gives a palette of your own a new name. Scenes and automations that hold the former name go on working.: Renomme une palette personnelle. Les scènes et automatisations qui utilisent l’ancien nom fonctionnent toujours.
The palette to rename.: La palette à renommer.
A name that no other palette has.: Un nom qu’aucune autre palette ne porte.
Delete palette: Supprimer une palette
Deletes a palette of your own. Lights whose effect uses it show their plain colour.: Supprime une palette personnelle. Les lumières dont l’effet l’utilise affichent leur couleur unie.
The palette to delete.: La palette à supprimer.
Save playlist: Enregistrer une playlist
Strings effects, presets and colours together. The playlist appears among the effects of every Pixel Chain light.: Enchaîne des effets, des préréglages et des couleurs. La playlist apparaît parmi les effets de toutes les lumières Pixel Chain.
The playlist's name. A playlist of that name is replaced.: Le nom de la playlist. Une playlist de même nom est remplacée.
Steps: Étapes
Each is an effect, a preset, a colour or another playlist, and may have a duration, a fade and a brightness of its own.: Chacune est un effet, un préréglage, une couleur ou une autre playlist, et peut avoir sa durée, son fondu et sa luminosité.
How long each step shows, if it has no length of its own. Without this, 30 seconds.: La durée de chaque étape qui n’a pas la sienne. 30 secondes par défaut.
Fade: Fondu
How long each step takes to fade in over the one before.: La durée du fondu de chaque étape sur la précédente.
Shuffle: Aléatoire
Plays each round in another order.: Joue chaque tour dans un ordre différent.
Repeat: Répéter
Begins again after the last step.: Recommence après la dernière étape.
End: Fin
What follows the last step of a playlist that doesn't repeat.: Ce qui suit la dernière étape d’une playlist qui ne se répète pas.
The light is set to this when the playlist is chosen, unless that call gives a brightness.: La lumière prend cette valeur quand la playlist est choisie, sauf si l’appel indique une luminosité.
Rename playlist: Renommer une playlist
Gives a playlist a new name. Scenes and automations that hold the former name go on working.: Renomme une playlist. Les scènes et automatisations qui utilisent l’ancien nom fonctionnent toujours.
The playlist to rename.: La playlist à renommer.
Delete playlist: Supprimer une playlist
Deletes a playlist. Lights that run it show their plain colour.: Supprime une playlist. Les lumières qui la jouent affichent leur couleur unie.
The playlist to delete.: La playlist à supprimer.
Next effect: Effet suivant
Goes on to the next step of the playlist that runs, or else to the next effect.: Passe à l’étape suivante de la playlist en cours, ou sinon à l’effet suivant.
Previous: Précédent
Goes back instead.: Recule au lieu d’avancer.
Random: Aléatoire
Goes to any other effect.: Passe à un autre, au hasard.
How long the change takes. In a playlist, it is the step's own fade unless this is given.: La durée du changement. Dans une playlist, c’est par défaut le fondu de l’étape.
Save scene: Enregistrer une scène
Keeps the present look of each segment of these lights, on or off, as a scene.: Enregistre comme scène l’ambiance actuelle de chaque segment de ces lumières, allumé ou éteint.
The scene's name. A Pixel Chain scene with that name is replaced.: Le nom de la scène. Une scène Pixel Chain de même nom est remplacée.
Rename scene: Renommer une scène
Gives a Pixel Chain scene a new name. Its entity ID stays, so automations go on working.: Renomme une scène Pixel Chain. Son ID d’entité ne change pas, et les automatisations fonctionnent toujours.
Scene: Scène
The scene to rename, by its name or its entity ID.: La scène à renommer, par son nom ou son ID d’entité.
A name that no other Pixel Chain scene has.: Un nom qu’aucune autre scène Pixel Chain ne porte.
Delete scene: Supprimer une scène
Deletes a Pixel Chain scene and its entity. The lights stay as they are.: Supprime une scène Pixel Chain et son entité. Les lumières restent telles quelles.
The scene to delete, by its name or its entity ID.: La scène à supprimer, par son nom ou son ID d’entité.
Rename map: Renommer un plan
Gives a map a new name. Segments keep their shape.: Renomme un plan. Les segments gardent leur forme.
The map to rename.: Le plan à renommer.
A name that no other map has.: Un nom qu’aucun autre plan ne porte.
Delete map: Supprimer un plan
Deletes a map that no segment has as its shape.: Supprime un plan qui n’est la forme d’aucun segment.
The map to delete.: Le plan à supprimer.
Save image: Enregistrer une image
Adds a PNG or an animated GIF to the library, for the effect Image.: Ajoute un PNG ou un GIF animé à la bibliothèque, pour l’effet Image.
An image of that name is replaced.: Une image de même nom est remplacée.
Media: Média
A file of Home Assistant's media folders, of 10 MB at most.: Un fichier des dossiers multimédias de Home Assistant, de 10 Mo au plus.
Data: Données
In place of media, the file itself as Base64.: À la place d’un média, le fichier lui-même en Base64.
Rename image: Renommer une image
Gives an image a new name. Scenes and automations that hold the former name go on working.: Renomme une image. Les scènes et automatisations qui utilisent l’ancien nom fonctionnent toujours.
The image to rename.: L’image à renommer.
A name that no other image has.: Un nom qu’aucune autre image ne porte.
Delete image: Supprimer une image
Deletes an image. Lights that show it show their plain colour. Answers with the scenes that use it.: Supprime une image. Les lumières qui l’affichent reviennent à leur couleur unie. Renvoie les scènes qui l’utilisent.
The image to delete.: L’image à supprimer.
Remove pixels: Retirer des pixels
For after you have cut pixels out of a strip. Segments, centres and maps stay on their LEDs.: À utiliser après avoir coupé des pixels d’un ruban. Les segments, centres et plans restent sur leurs LED.
Needed only if you have several.: Nécessaire seulement si vous en avez plusieurs.
The output that the strip is on. Needed only if the bridge has several chains.: La sortie du ruban. Nécessaire seulement si le pont a plusieurs chaînes.
Pixel: Pixel
The number that the first of them had on the strip.: Le numéro qu’avait le premier d’entre eux sur le ruban.
Count: Nombre
How many pixels.: Le nombre de pixels.
Insert pixels: Insérer des pixels
For after you have spliced pixels into a strip. The light that gets them is switched off.: À utiliser après avoir ajouté des pixels dans un ruban. La lumière qui les reçoit sera éteinte.
The number that the first new pixel has on the strip.: Le numéro du premier nouveau pixel sur le ruban.
Import from WLED: Importer depuis WLED
? Brings a WLED board's outputs, segments, palettes, presets and playlists. It answers with a preview, and changes nothing unless Apply is on.
: Reprend les sorties, segments, palettes, préréglages et playlists d’une carte WLED. Renvoie un aperçu, et ne change rien sans l’option Appliquer.
? The board's address. It is asked for its files unless you give some. With no bridge chosen, the board itself becomes one, over DDP.
: L’adresse de la carte. Ses fichiers lui sont demandés, sauf si vous en fournissez. Sans pont choisi, la carte en devient un, via DDP.
The bridge that takes the set-up. With only one bridge and no address, it can be left out.: Le pont qui reçoit la configuration. Facultatif avec un seul pont et sans adresse.
Configuration: Configuration
The contents of cfg.json, as an object or as text.: Le contenu de cfg.json, en objet ou en texte.
Presets: Préréglages
The contents of presets.json, or one preset.: Le contenu de presets.json, ou un seul préréglage.
Ledmap: Ledmap
The contents of ledmap.json, or of 2d-gaps.json.: Le contenu de ledmap.json ou de 2d-gaps.json.
Palettes: Palettes
The contents of palette0.json, or a list of the palettes' files in order.: Le contenu de palette0.json, ou la liste ordonnée des fichiers de palettes.
WLED's strips go on this output and those after it, in place of the chains there. Without it they go on free outputs.: Les rubans de WLED vont sur cette sortie et les suivantes, à la place des chaînes qui s’y trouvent. À défaut, ils vont sur des sorties libres.
Keep mine: Garder les miens
Gives WLED's presets, playlists, palettes and scenes other names, in place of replacing yours.: Renomme les préréglages, playlists, palettes et scènes de WLED, au lieu de remplacer les vôtres.
Apply: Appliquer
Imports. Nothing is switched on.: Effectue l’import. Rien ne s’allume.
What you have already: Ce que vous avez déjà
Brighter: Plus clair
Darker: Plus sombre
The other way than last time: À l’inverse de la dernière fois
ESP32-S3 (up to 4 strips): ESP32-S3 (jusqu’à 4 rubans)
ESP32 (up to 8 strips): ESP32 (jusqu’à 8 rubans)
ESP32-C3 (up to 2 strips): ESP32-C3 (jusqu’à 2 rubans)
As before: Comme avant
'Off': Éteint
'On': Allumé
'I don''t know: help me find out': 'Je ne sais pas : aidez-moi à trouver'
Other or unmarked, 800 kbit/s: Autre ou sans marquage, 800 kbit/s
Other or unmarked, 400 kbit/s: Autre ou sans marquage, 400 kbit/s
Custom timing: Timing personnalisé
TM1804 (SET open): TM1804 (SET non relié)
TM1804 (SET to VDD): TM1804 (SET relié à VDD)
The chip's usual order: L’ordre habituel de la puce
Single colour: Monochrome
Single colour, outputs tied together: Monochrome, sorties reliées
Tunable white, WCX (warm, cold, unused): Blanc réglable, WCX (chaud, froid, inutilisé)
Tunable white, CWX (cold, warm, unused): Blanc réglable, CWX (froid, chaud, inutilisé)
Red: Rouge
Green: Vert
Blue: Bleu
Dim white, or warm white: Blanc tamisé, ou blanc chaud
Dim cold white, bluish: Blanc froid tamisé, bleuté
Not there; nothing is lit: Absents ; rien n’est allumé
Lost in bright white, or in changing colours: Noyés dans un blanc vif, ou des couleurs changeantes
Right; save it: 'Correct : enregistrer'
Too red: Trop rouge
Too yellow: Trop jaune
Too green: Trop vert
Too turquoise: Trop turquoise
Too blue: Trop bleu
Too pink: Trop rose
Bar: Barre
Soft dot: Point diffus
All pixels: Tous les pixels
Start: Début
Keep the last step: Garder la dernière étape
Switch off: Éteindre
Go back to the earlier look: Revenir à l’ambiance précédente
Top left: En haut à gauche
Top right: En haut à droite
Bottom left: En bas à gauche
Bottom right: En bas à droite
End to end: Bout à bout
As rows: En lignes
As columns: En colonnes
Line: Ligne
Matrix: Matrice
Ring: Anneau
Wound tree: Sapin en spirale
At the bottom: En bas
At the top: En haut
Sideways, along a row: À l’horizontale, le long d’une ligne
Up or down, along a column: À la verticale, le long d’une colonne
Yes, they are next to each other: Oui, ils sont côte à côte
No, they are apart: Non, ils sont éloignés
Yes, in the same corner: Oui, dans le même coin
No, in opposite corners: Non, dans des coins opposés
Push button: Bouton-poussoir
Toggle switch: Interrupteur à bascule
Free outputs: Sorties libres
The WLED board, as it is: La carte WLED, telle quelle
A new bridge: Un nouveau pont
Limiting: Limitation
'Yes': Oui
'No': Non
Receiving: Réception
Frames sent: Trames envoyées
Frames shown: Trames affichées
Reconnects: Reconnexions
Damaged packets: Paquets endommagés
Long quiets: Longs silences
Longest quiet: Plus long silence
Round trip: Aller-retour
No effect: Aucun effet
The port of {bridge} has another device on it: Un autre appareil occupe le port de {bridge}
? '{reason}.


  Port names such as `/dev/ttyACM0` can change places at a reboot, so this may now be a Zigbee stick or the like. Pixel Chain does not hold the port, and has sent it nothing but a greeting.


  Plug the bridge in, or choose **Reconfigure** in its menu and pick its port. Your lights and their settings are kept.'
: '{reason}.


  Les noms de ports comme `/dev/ttyACM0` peuvent s’échanger au redémarrage : il s’agit peut-être maintenant d’une clé Zigbee ou autre. Pixel Chain n’occupe pas le port et n’y a envoyé qu’un message de prise de contact.


  Branchez le pont, ou choisissez **Reconfigurer** dans son menu et sélectionnez son port. Vos lumières et leurs réglages sont conservés.'
Home Assistant is not let in to {bridge}: Home Assistant n’a pas accès à {bridge}
? '{reason}.


  Its lights are unavailable until that is mended. To give another port, address or key, choose **Reconfigure** in the bridge''s menu.'
: '{reason}.


  Ses lumières sont indisponibles tant que ce n’est pas corrigé. Pour changer de port, d’adresse ou de clé, choisissez **Reconfigurer** dans le menu du pont.'
The firmware of {bridge} does not suit this release: Le micrologiciel de {bridge} ne convient pas à cette version
? '{reason}.


  Its lights are unavailable until then. On a Pico, copy this release''s UF2 file to the board. On an ESPHome device, use this release''s `firmware` folder and install again.'
: '{reason}.


  Ses lumières sont indisponibles d’ici là. Sur un Pico, copiez le fichier UF2 de cette version sur la carte. Sur un appareil ESPHome, utilisez le dossier `firmware` de cette version et réinstallez.'
The link to {bridge} is noisy: La liaison avec {bridge} est perturbée
? 'Packets on {device} keep arriving damaged. No damaged frame is shown, but each has to be sent again, so fades and effects may stutter.


  Try a shorter or better cable, keep it away from the strip''s supply, and check that the strip''s current has its own ground wire and that no other program uses the port.


  This notice goes after ten minutes without damage.'
: 'Des paquets arrivent sans cesse endommagés sur {device}. Aucune trame endommagée n’est affichée, mais chacune doit être renvoyée : les fondus et les effets peuvent saccader.


  Essayez un câble plus court ou de meilleure qualité, éloignez-le de l’alimentation du ruban, et vérifiez que le courant du ruban a son propre fil de masse et qu’aucun autre programme n’utilise le port.


  Cet avis disparaît après dix minutes sans erreur.'
A pin of {bridge} goes quiet for too long: Une broche de {bridge} reste muette trop longtemps
? 'The bridge keeps pausing for 20 ms or more between frames. A TM1804B or TM1923 may then start its own colour demo. This concerns: {chains}.


  On an ESPHome device, something blocks its main loop: a display, a slow sensor, `http_request`, or a log on the serial port. Move that job to another device, set `baud_rate: 0` under `logger`, or use a Pico.


  This notice goes after an hour without such a pause.'
: 'Le pont fait sans cesse des pauses de 20 ms ou plus entre les trames. Une TM1804B ou une TM1923 peut alors lancer sa propre démo de couleurs. Chaînes concernées : {chains}.


  Sur un appareil ESPHome, quelque chose bloque sa boucle principale : un écran, un capteur lent, `http_request`, ou un journal sur le port série. Confiez cette tâche à un autre appareil, mettez `baud_rate: 0` sous `logger`, ou utilisez un Pico.


  Cet avis disparaît après une heure sans pause de ce genre.'
A chain of {bridge} stays dark: Une chaîne de {bridge} reste éteinte
? '{reason}.


  The other chains go on. Change the chain to suit the board, or the board''s configuration to suit the chain.'
: '{reason}.


  Les autres chaînes continuent de fonctionner. Adaptez la chaîne à la carte, ou la configuration de la carte à la chaîne.'
'{bridge} is not connected': '{bridge} n’est pas connecté'
? '{reason}.


  It has been away for five minutes or more. Check the board''s power, and its cable or network. Pixel Chain keeps looking for it, and this repair goes when it is back.


  If it has another port or address, choose **Reconfigure** in its menu. If it is put away for the season, choose **Disable** there.'
: '{reason}.


  Le pont est injoignable depuis au moins cinq minutes. Vérifiez l’alimentation de la carte, et son câble ou son réseau. Pixel Chain continue de le chercher, et cet avis disparaîtra à son retour.


  Si le pont a changé de port ou d’adresse, choisissez **Reconfigurer** dans son menu. S’il est rangé pour la saison, choisissez-y **Désactiver**.'
Segments of {bridge} have lost their pixels: Des segments de {bridge} ont perdu leurs pixels
Delete these lights?: Supprimer ces lumières ?
? 'These segments are unavailable, because their chain was deleted or has become too short: {segments}.


  **To keep them,** close this. On the integration''s page, choose **Add chain**, which brings the chain back with its settings, or give each one other pixels.


  **Or delete** the lights that have no pixels left, with their entities: {lights}. Scenes and automations that name them will need mending.'
: 'Ces segments sont indisponibles, car leur chaîne a été supprimée ou est devenue trop courte : {segments}.


  **Pour les garder,** fermez cette fenêtre. Sur la page de l’intégration, choisissez **Ajouter une chaîne**, qui rétablit la chaîne avec ses réglages, ou donnez d’autres pixels à chacun.


  **Ou supprimez** les lumières qui n’ont plus de pixels, avec leurs entités : {lights}. Les scènes et automatisations qui les utilisent devront être corrigées.'
Delete these lights: Supprimer ces lumières
? 'These segments are unavailable, because one of their chains was deleted or has become too short: {segments}.


  On the integration''s page, give each one other pixels or delete it. For a deleted chain, **Add chain** brings it back with its settings. Until then their entities, areas and looks are kept.'
: 'Ces segments sont indisponibles, car une de leurs chaînes a été supprimée ou est devenue trop courte : {segments}.


  Sur la page de l’intégration, donnez d’autres pixels à chacun ou supprimez-le. Pour une chaîne supprimée, **Ajouter une chaîne** la rétablit avec ses réglages. D’ici là, leurs entités, pièces et ambiances sont conservées.'
A supply of {bridge} has no current left for light: Une alimentation de {bridge} n’a plus de courant pour éclairer
? 'The chips on these supplies draw the whole limit even while they are dark, so their lights stay dark: {supplies}.


  Check that the limit is in amperes, and check the chains'' lengths and “Current of a dark chip”. Otherwise use a larger supply, or move a chain to another.'
: 'Les puces branchées sur ces alimentations consomment toute la limite même éteintes, et leurs lumières restent donc éteintes : {supplies}.


  Vérifiez que la limite est en ampères, ainsi que la longueur des chaînes et leur courant au repos. Sinon, utilisez une alimentation plus puissante, ou déplacez une chaîne vers une autre.'
The port of an input can't be opened: Impossible d’ouvrir le port d’une entrée
? '{input} receives nothing, because UDP port {port} can''t be opened: {reason}.


  Stop the program that has the port, or give the input another one. Pixel Chain tries again every 30 seconds.'
: '{input} ne reçoit rien, car le port UDP {port} ne peut pas être ouvert : {reason}.


  Arrêtez le programme qui l’occupe, ou donnez un autre port à l’entrée. Pixel Chain réessaie toutes les 30 secondes.'
An input has lost its light: Une entrée a perdu sa lumière
? '{input} shows nothing, because its segment or group no longer exists.


  Choose **Change input** in its menu and give it another light, or delete it.'
: '{input} n’affiche rien, car son segment ou son groupe n’existe plus.


  Choisissez **Modifier l’entrée** dans son menu et donnez-lui une autre lumière, ou supprimez-la.'
'Pairing code for {name}: {code}': 'Code d’association pour {name} : {code}'
Type **{code}** into Music Assistant to pair {input}.: Saisissez **{code}** dans Music Assistant pour associer {input}.
A Sendspin input lacks its library: La bibliothèque d’une entrée Sendspin est manquante
? '{input} hears nothing, because {requirement} could not be installed. Check that Home Assistant can reach the internet, and restart it.'
: '{input} ne capte rien, car {requirement} n’a pas pu être installé. Vérifiez que Home Assistant a accès à Internet, puis redémarrez-le.'
A Sendspin input is not paired: Une entrée Sendspin n’est pas associée
? '{input} hears nothing until the server lets it in. Find it among the players in Music Assistant''s settings, and approve or pair it. If you are asked for a code, it appears here among the repairs.'
: '{input} ne capte rien tant que le serveur ne l’accepte pas. Trouvez cette entrée parmi les lecteurs dans les paramètres de Music Assistant, puis approuvez-la ou associez-la. Si un code est demandé, il apparaît ici, dans les corrections.'
Some items of {bridge} can't be read: Certains éléments de {bridge} sont illisibles
? 'The stored settings of these items are damaged, or come from a later version of Pixel Chain: {items}.


  They are unavailable, and are kept as they are. The segments on such a chain are unavailable too. Such a supply doesn''t switch its relay, but still limits its chains: to 0.5 A if its own limit can''t be read.


  Update Pixel Chain, restore the layout from a backup, or reconfigure or delete each item on the integration''s page. The log says what is wrong with each.'
: 'Les réglages enregistrés de ces éléments sont endommagés, ou viennent d’une version plus récente de Pixel Chain : {items}.


  Ils sont indisponibles et conservés tels quels. Les segments d’une telle chaîne sont aussi indisponibles. Une telle alimentation ne commande pas son relais, mais limite toujours ses chaînes : à 0,5 A si sa propre limite est illisible.


  Mettez à jour Pixel Chain, restaurez l’agencement depuis une sauvegarde, ou reconfigurez ou supprimez chaque élément sur la page de l’intégration. Le journal indique le problème de chacun.'
Groups of {bridge} are waiting for members: Des groupes de {bridge} attendent des membres
? 'The restored layout names lights that are no segments in this Home Assistant yet: {lights}.


  Restore the layout of their bridge, or give other segments these entity ids, and they join their groups. To do without them, reconfigure each group and save it.'
: 'L’agencement restauré cite des lumières qui ne sont pas encore des segments dans ce Home Assistant : {lights}.


  Restaurez l’agencement de leur pont, ou donnez ces ID d’entité à d’autres segments, et elles rejoindront leurs groupes. Pour vous en passer, reconfigurez chaque groupe et enregistrez-le.'
Pixel Chain could not read all that it had stored: Pixel Chain n’a pas pu lire toutes ses données
? 'The file `.storage/{file}` was damaged. It is kept as `.storage/{copy}`.


  Whatever could be read is in use. A light whose look was lost starts off, a lost preset must be saved again, and a lost energy total starts from zero. To get everything back, restore a backup.'
: 'Le fichier `.storage/{file}` était endommagé. Il est conservé sous `.storage/{copy}`.


  Tout ce qui a pu être lu est utilisé. Une lumière dont l’ambiance est perdue démarre éteinte, un préréglage perdu doit être réenregistré, et un total d’énergie perdu repart de zéro. Pour tout récupérer, restaurez une sauvegarde.'
Pixel Chain can't use one of its files: Pixel Chain ne peut pas utiliser un de ses fichiers
? 'Not all of `.storage/{file}` could be read, and no copy of it could be made. The file is left as it is, so changes to what it holds last only until Home Assistant stops.


  Check the disk''s free space and the file''s permissions, and then restart Home Assistant.'
: '`.storage/{file}` n’a pas pu être lu en entier, ni copié. Le fichier est laissé tel quel : les modifications de son contenu ne durent que jusqu’à l’arrêt de Home Assistant.


  Vérifiez l’espace libre du disque et les permissions du fichier, puis redémarrez Home Assistant.'
A file was written by a later version of Pixel Chain: Un fichier a été écrit par une version plus récente de Pixel Chain
? 'This version can''t read `.storage/{file}`, and leaves it as it is. What it holds is not in use, and changes last only until Home Assistant stops.


  Update Pixel Chain to get everything back. To stay with this version, restore a backup that was made with it, or delete the file, and then restart Home Assistant.'
: 'Cette version ne peut pas lire `.storage/{file}`, et le laisse tel quel. Son contenu n’est pas utilisé, et les modifications ne durent que jusqu’à l’arrêt de Home Assistant.


  Mettez à jour Pixel Chain pour tout récupérer. Pour rester sur cette version, restaurez une sauvegarde faite avec elle, ou supprimez le fichier, puis redémarrez Home Assistant.'
Pixel Chain can't save: Pixel Chain ne peut pas enregistrer
? 'Writing `.storage/{file}` keeps failing. The lights work, but recent changes will be lost if Home Assistant stops now. The log has the cause; most often the disk is full or has become read-only.


  Pixel Chain keeps trying, and this repair goes away when a write succeeds.'
: 'L’écriture de `.storage/{file}` échoue sans cesse. Les lumières fonctionnent, mais les modifications récentes seront perdues si Home Assistant s’arrête maintenant. Le journal en indique la cause ; le plus souvent, le disque est plein ou passé en lecture seule.


  Pixel Chain continue d’essayer, et cet avis disparaîtra dès qu’une écriture réussira.'
'{bridge} ignores a button': '{bridge} ignore un bouton'
? The pin of {buttons} is stuck or changes too fast. Check the wires, and that the kind of button is right. It works again by itself once the pin is calm.
: La broche de {buttons} est bloquée ou change trop vite. Vérifiez les fils et le type de bouton. Il refonctionnera de lui-même une fois la broche stable.
'{bridge} won''t work without Home Assistant': '{bridge} ne fonctionnera pas sans Home Assistant'
Segment: Segment
'{reason}': '{reason}'
