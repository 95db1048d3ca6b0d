# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Pixel Chain: Pixel Chain
Your LED strips, live. Switch and dim them, and pick colours and effects.: Vos rubans LED en direct. Allumez-les, réglez leur luminosité, choisissez couleurs et effets.
Title: Titre
Bridge: Pont
Leave it empty to show every bridge.: Laissez vide pour afficher tous les ponts.
Chains: Chaînes
Leave it empty to show every chain.: Laissez vide pour afficher toutes les chaînes.
Pixels in a row: Pixels par ligne
Leave it empty to fit the card.: Laissez vide pour adapter l’affichage à la carte.
List the lights, in place of the strips: Lister les lumières au lieu des rubans
Hide names: Masquer les noms
Hide groups: Masquer les groupes
Hide effects: Masquer les effets
Hide the editor: Masquer l’éditeur
title must be text.: title doit être un texte.
config_entry_id must be the id of a bridge.: config_entry_id doit être l’ID d’un pont.
outputs must be a list of numbers from 1 to 8.: outputs doit être une liste de nombres de 1 à 8.
pixels_per_row must be a whole number from 1 to {most}.: pixels_per_row doit être un nombre entier de 1 à {most}.
'{option} must be true or false.': '{option} doit valoir true ou false.'
Sidebar: Barre latérale
Back: Retour
Build: Aménager
Library: Bibliothèque
Segments: Segments
Map by camera: Plan par caméra
'{view}: {name}': '{view} : {name}'
Output {output}: Sortie {output}
'{name} (output {output})': '{name} (sortie {output})'
'{name} ({bridge}, output {output})': '{name} ({bridge}, sortie {output})'
'{count} pixels':
  one: '{count} pixel'
  other: '{count} pixels'
'{name}, pixels {first} to {last}': '{name}, pixels {first} à {last}'
'{name}, {state}, pixels {first} to {last}': '{name}, {state}, pixels {first} à {last}'
'{name}, {state}': '{name}, {state}'
Turn {name}: Faire pivoter {name}
Groups: Groupes
Connecting…: Connexion…
There is nothing to show. Add a Pixel Chain bridge under Settings, Devices & services.: Rien à afficher. Ajoutez un pont Pixel Chain dans Paramètres > Appareils et services.
There are no Pixel Chain lights that you may see.: Vous n’avez accès à aucune lumière Pixel Chain.
This card's bridge is disabled or gone. Choose another in the card's settings.: Le pont de cette carte est désactivé ou n’existe plus. Choisissez-en un autre dans les réglages de la carte.
No chain to show.: Aucune chaîne à afficher.
There are no lights yet.: Il n’y a pas encore de lumières.
Not connected: Non connecté
Not loaded: Non chargé
Pixel Chain has been updated. Reload this page.: Pixel Chain a été mis à jour. Rechargez cette page.
There is no connection to Home Assistant.: Aucune connexion à Home Assistant.
You are not allowed to do that.: Vous n’avez pas l’autorisation de faire cela.
All off: Tout éteindre
Find a light or a scene: Chercher une lumière ou une scène
More scenes: Plus de scènes
Other lights: Autres lumières
Mixed: Mixte
Its bridge “{name}” is not connected.: Son pont « {name} » n’est pas connecté.
Its bridge “{name}” is not loaded.: Son pont « {name} » n’est pas chargé.
History and details: Historique et détails
Brightness of {name}: Luminosité de {name}
Colour: Couleur
Any colour: Couleur au choix
Hue: Teinte
White: Blanc
Warmth: Chaleur
'{kelvin} K': '{kelvin} K'
Red: Rouge
Orange: Orange
Yellow: Jaune
Green: Vert
Turquoise: Turquoise
Blue: Bleu
Purple: Violet
Pink: Rose
Warm white: Blanc chaud
Neutral white: Blanc neutre
Cool white: Blanc froid
Save as scene: Créer une scène
'{name} {look}': '{name} {look}'
Saved the scene “{name}”. You can rename it in the library.: Scène « {name} » enregistrée. Vous pouvez la renommer dans la bibliothèque.
Favourites: Favoris
Favourite: Favori
Choose an effect, then tap its star to keep it here.: Choisissez un effet, puis touchez son étoile pour le garder ici.
Effects: Effets
Find an effect: Chercher un effet
Show more ({count}): Afficher plus ({count})
Settings: Réglages
Done: Terminé
This light is unavailable.: Cette lumière est indisponible.
Kind of effect: Type d’effet
All: Tout
Presets: Préréglages
Your own: Les vôtres
Calm: Calmes
Moving: Animés
Holidays: Fêtes
Festive: Festifs
Album art of: Pochette d’album de
No player: Aucun lecteur
Matrix and tree: Matrice et sapin
Sound: Son
Signs: Enseignes
Still: Fixe
Once: Une fois
No effect: Aucun effet
'{speed}×': '{speed}×'
Colours: Couleurs
The effect's own: Celles de l’effet
The light's: Celle de la lumière
My own: Les miennes
Colour {number}: Couleur {number}
Pixels of colour {number}: Pixels de la couleur {number}
All palettes: Toutes les palettes
Add a colour: Ajouter une couleur
Remove the last colour: Retirer la dernière couleur
Backwards: Sens inverse
Up to {most} characters.: Jusqu’à {most} caractères.
Type to search: Tapez pour chercher
Optional. Its state follows the text, as in “Outside 12 °C”.: Facultatif. Son état s’affiche après le texte, comme dans « Dehors 12 °C ».
A beating heart: Un cœur qui bat
An admin can add images under Library.: Un administrateur peut ajouter des images dans la bibliothèque.
'{setting}, as a number': '{setting}, en chiffres'
Auto: Auto
'{number}%': '{number} %'
Unit of {setting}: 'Unité : {setting}'
seconds: secondes
minutes: minutes
hours: heures
Name for a preset: Nom du préréglage
Save preset: Créer le préréglage
Update “{name}”: Mettre à jour « {name} »
Delete preset: Supprimer le préréglage
Reset: Réinitialiser
Saved “{name}”. Every light can now show it.: « {name} » est enregistré. Toutes les lumières le proposent désormais.
A playlist can't be a preset. Change it in the library.: Une playlist ne peut pas devenir un préréglage. Modifiez-la dans la bibliothèque.
Scenes: Scènes
Scene: Scène
New scene: Nouvelle scène
Activate “{name}”: Activer « {name} »
Update: Mettre à jour
Lights: Lumières
Each light is saved as it is now, on or off. The scene leaves the others alone.: Chaque lumière est enregistrée telle quelle, allumée ou éteinte. La scène ne touche pas aux autres.
Choose a light first.: Choisissez d’abord une lumière.
Palettes: Palettes
Playlists: Playlists
Formulas: Formules
Paintings: Dessins
Painting: Dessin
Images: Images
Nothing is saved yet. What you make here, every light offers.: Rien n’est encore enregistré. Ce que vous créez ici est proposé par toutes les lumières.
Preset: Préréglage
Palette: Palette
Playlist: Playlist
Formula: Formule
New preset: Nouveau préréglage
New palette: Nouvelle palette
New playlist: Nouvelle playlist
New formula: Nouvelle formule
Maps: Plans
Map: Plan
Image: Image
New map: Nouveau plan
New image: Nouvelle image
Choose a file: Choisir un fichier
Choose a file first.: Choisissez d’abord un fichier.
'{name} is larger than {most} MB.': '{name} dépasse {most} Mo.'
'{name} is empty, or not the right kind of file.': '{name} est vide, ou n’est pas un fichier du bon type.'
? The places of a light's pixels, from WLED, xLights, Pixelblaze or MariMapper, or a list of x, y and z. Once it is saved, choose it as a segment's shape.
: La position des pixels d’une lumière, venant de WLED, xLights, Pixelblaze ou MariMapper, ou une liste de x, y et z. Une fois le plan enregistré, choisissez-le comme forme d’un segment.
A PNG or an animated GIF, for the effect Image.: Un PNG ou un GIF animé, pour l’effet Image.
Give it a name first.: Donnez-lui d’abord un nom.
Your changes here are not saved.: Vos modifications ne sont pas enregistrées.
Discard them: Les abandonner
Preview: Aperçu
Go there: Y aller
'{name} (not found)': '{name} (introuvable)'
Start from: Partir de
My text: Mon texte
My text {number}: Mon texte {number}
Names and functions: Noms et fonctions
Each line is name = expression, and the last line is the colour. x runs from 0 to 1 along the light, and t is the time.: Chaque ligne s’écrit nom = expression, et la dernière donne la couleur. x va de 0 à 1 le long de la lumière, et t est le temps.
Names: Noms
Functions: Fonctions
Position of colour {number}: Position de la couleur {number}
Remove colour {number}: Retirer la couleur {number}
Space evenly: Répartir
Two colours at one position make a hard edge.: Deux couleurs à la même position donnent une coupure nette.
Set the brightness too: Régler aussi la luminosité
Save the brightness too ({number}%): Enregistrer aussi la luminosité ({number} %)
Brightness: Luminosité
Kelvin: Kelvins
The light's colour: Couleur de la lumière
Stays as it is: Ne change pas
A colour: Une couleur
A white: Un blanc
Step {number}: Étape {number}
fade {fade}: fondu {fade}
own settings: réglages propres
Effect of step {number}: Effet de l’étape {number}
Settings of step {number}: Réglages de l’étape {number}
Move step {number} up: Monter l’étape {number}
Move step {number} down: Descendre l’étape {number}
Remove step {number}: Retirer l’étape {number}
Add a step: Ajouter une étape
This step lasts: Durée de cette étape
It fades in over: Fondu d’entrée
As the others: Comme les autres
Each step lasts: Durée de chaque étape
Fade between steps: Fondu entre les étapes
Set the light's brightness, 1 to 255: Luminosité de la lumière, de 1 à 255
After the last step: Après la dernière étape
Keep the last step: Garder la dernière étape
Switch off: Éteindre
Go back to the earlier look: Revenir à l’ambiance précédente
Share of the light's brightness, 1 to 255: Part de la luminosité de la lumière, de 1 à 255
Type a time as 30s, 5min or 1h.: Saisissez une durée comme 30s, 5min ou 1h.
Shuffle: Aléatoire
Repeat: Répéter
Pixel Chain live strip: Ruban en direct Pixel Chain
Pixel Chain effect picker: Sélecteur d’effets Pixel Chain
Live strip and effects: Ruban en direct et effets
Scroll left: Défiler vers la gauche
Scroll right: Défiler vers la droite
The light's pixels: Les pixels de la lumière
Find by name: Chercher par nom
Nothing has that name.: Rien ne porte ce nom.
Formerly {names}: Anciennement {names}
Effect: Effet
Change {name}: Modifier {name}
Rename {name}: Renommer {name}
Delete {name}: Supprimer {name}
New name: Nouveau nom
Rename: Renommer
Replace: Remplacer
Use the name: Utiliser ce nom
Delete for everyone: Supprimer pour tous
This would replace “{name}”.: Cela remplacerait « {name} ».
“{name}” is a former name of “{other}”, and would no longer lead to it.: « {name} » est un ancien nom de « {other} » et n’y renverrait plus.
Delete “{name}”?: Supprimer « {name} » ?
'{count} scenes would change with it: {names}.':
  one: La scène {names} changerait aussi.
  other: '{count} scènes changeraient aussi : {names}.'
'{count} scenes use it, and would stop working: {names}.':
  one: La scène {names} l’utilise et ne fonctionnerait plus.
  other: '{count} scènes l’utilisent et ne fonctionneraient plus : {names}.'
Saved “{name}”.: Vous avez enregistré « {name} ».
Renamed to “{name}”. Scenes and automations that say “{former}” go on working.: 'Nouveau nom : « {name} ». Les scènes et automatisations qui utilisent « {former} » fonctionnent toujours.'
Deleted “{name}”. You can bring it back for 30 days.: Vous avez supprimé « {name} ». La restauration reste possible pendant 30 jours.
“{name}” has unsaved changes.: « {name} » a des modifications non enregistrées.
Continue: Continuer
If you save, their version goes to Recently deleted.: Si vous enregistrez, l’autre version ira dans « Supprimés récemment ».
Close: Fermer
Recently deleted: Supprimés récemment
What is deleted or replaced stays here for 30 days.: Ce qui est supprimé ou remplacé reste ici 30 jours.
Nothing was deleted or replaced in the last 30 days.: Rien n’a été supprimé ni remplacé ces 30 derniers jours.
'{kind}, deleted {time}': '{kind}, suppression : {time}'
'{kind}, replaced {time}': '{kind}, remplacement : {time}'
Bring back {name}: Restaurer {name}
Brought back “{name}”.: Vous avez restauré « {name} ».
A dark pause: Une pause dans le noir
Colour of step {number}: Couleur de l’étape {number}
Paint: Dessiner
The pixels to paint: Les pixels à colorier
Pixel {number} of {count}.: Pixel {number} sur {count}.
Arrows move, and Space paints.: Déplacez-vous avec les flèches et coloriez avec Espace.
Move to its end, and press Space.: Allez jusqu’au point d’arrivée, puis appuyez sur Espace.
Tool: Outil
Brush: Pinceau
Fill: Remplir
Tap a patch of one colour.: Touchez une zone d’une seule couleur.
Gradient: Dégradé
Drag from its start to its end, or tap for the whole light.: Faites glisser du début à la fin, ou touchez pour couvrir toute la lumière.
Width of the brush: Largeur du pinceau
Ends in: Couleur de fin
Another colour: Autre couleur
Dark: Éteint
Open another painting…: Ouvrir un autre dessin…
A new painting: Un nouveau dessin
This is your unsaved painting.: Voici votre dessin non enregistré.
Saved “{name}”. It is now among the effects.: « {name} » est enregistré. Il figure désormais parmi les effets.
Name: Nom
Previous segment: Segment précédent
Next segment: Segment suivant
From pixel: Du pixel
To pixel: Au pixel
'{field}: one less': '{field} : un de moins'
'{field}: one more': '{field} : un de plus'
First pixel of {name}: Premier pixel de {name}
Last pixel of {name}: Dernier pixel de {name}
Neighbours follow: Ajuster les voisins
Split: Diviser
Join next: Fusionner
Join with {name}: Fusionner avec {name}
“{name}” is a tree or a map. To split it, make it a line first.: '« {name} » est un sapin ou un plan. Pour le diviser, faites-en d’abord une ligne.'
“{name}” is a matrix, so it keeps its number of pixels.: '« {name} » est une matrice : son nombre de pixels ne change pas.'
Reverse: Inverser
Remove: Retirer
Centre: Centre
Tap where effects should fold, such as a roof's peak. That pixel turns green.: Touchez l’endroit où les effets doivent se replier, par exemple le sommet d’un toit. Ce pixel devient vert.
Centre pixel: Pixel central
Use the middle: Utiliser le milieu
Repair: Réparer
Chain: Chaîne
Find a dead pixel: Trouver un pixel mort
Look at the last good pixel before the faulty one, coming from the bridge. Is it bright green?: En partant du pont, regardez le dernier bon pixel avant le pixel défectueux. Est-il vert vif ?
'Questions left: {count} at most': 'Questions restantes : {count} au plus'
'Yes': Oui
'No': Non
The faulty pixel is number {pixel}.: Le pixel défectueux est le numéro {pixel}.
Have you cut pixels out of the strip, or spliced some in? Say where.: Vous avez retiré des pixels du ruban, ou vous en avez ajouté ? Indiquez où.
How many: Combien
Insert: Insérer
Remove {count} pixels of “{name}”, from pixel {pixel} on? Later pixels move down by {count}.:
  one: Retirer le pixel {pixel} de « {name} » ? Les suivants reculent d’un rang.
  other: Retirer {count} pixels de « {name} », à partir du pixel {pixel} ? Les suivants reculent de {count} rangs.
Insert {count} pixels into “{name}”, from pixel {pixel} on? Later pixels move up by {count}.:
  one: Insérer un nouveau pixel {pixel} dans « {name} » ? Les suivants avancent d’un rang.
  other: Insérer {count} pixels dans « {name} », à partir du pixel {pixel} ? Les suivants avancent de {count} rangs.
“{name}” now has {count} pixels.:
  one: « {name} » compte maintenant {count} pixel.
  other: « {name} » compte maintenant {count} pixels.
Add a segment on pixels {first} to {last}: Ajouter un segment sur les pixels {first} à {last}
Segment: Segment
Undo: Défaire
Cancel: Annuler
Save: Enregistrer
Save anyway: Enregistrer quand même
Drag the handles. On the strip, the segment starts at the green pixel and ends at the amber one.: Faites glisser les poignées. Sur le ruban, le segment commence au pixel vert et finit au pixel ambre.
Choose a segment, or a dashed stretch to add one.: Choisissez un segment, ou une portion en pointillés pour en ajouter un.
Find a segment: Chercher un segment
And {count} more.: Et {count} de plus.
Now type To pixel, and the segment moves there.: Remplissez maintenant « Au pixel » pour y déplacer le segment.
Now type From pixel, and the segment moves there.: Remplissez maintenant « Du pixel » pour y déplacer le segment.
'The segment can''t move to pixels {from} to {to}: others are in the way.': 'Le segment ne peut pas aller sur les pixels {from} à {to} : d’autres s’y trouvent.'
Home Assistant hasn't answered yet, so this may not be saved. Keep this page open.: 'Home Assistant n’a pas encore répondu : l’enregistrement n’est pas confirmé. Gardez cette page ouverte.'
The connection was lost while saving. Once it is back, this says whether your changes were saved.: La connexion a été perdue pendant l’enregistrement. À son retour, vous verrez ici si vos modifications ont été enregistrées.
Your changes were not saved, because the connection was lost. Press Save again.: Vos modifications n’ont pas été enregistrées, car la connexion a été perdue. Appuyez de nouveau sur Enregistrer.
Your changes were saved.: Vos modifications ont été enregistrées.
Your changes were saved, but not those that you made after pressing Save.: Vos modifications ont été enregistrées, sauf celles faites après avoir appuyé sur Enregistrer.
Somebody else has changed these segments, so your changes can't be saved.: 'Quelqu’un d’autre a modifié ces segments : vos modifications ne peuvent pas être enregistrées.'
Start again from theirs: Repartir de sa version
1. Film the pattern: 1. Filmer le motif
? Dim the room and play the pattern. With the camera app, film the whole light for 15 seconds, holding still. One video gives a flat map. For a tree, take four from around it, beginning at the front.
: Assombrissez la pièce et lancez le motif. Avec l’appareil photo, filmez toute la lumière pendant 15 secondes, sans bouger. Une vidéo donne un plan en 2D. Pour un sapin, faites-en quatre tout autour, en commençant de face.
Dimmer: Plus faible
Usual: Normale
Brighter: Plus forte
LEDs: LED
One in {count}: Une sur {count}
The pattern blinks twice a second. On a dense strip, light fewer LEDs.: Le motif clignote deux fois par seconde. Sur un ruban dense, allumez moins de LED.
Play pattern: Lancer le motif
Stop: Arrêter
2. Add the videos: 2. Ajouter les vidéos
They go only to your Home Assistant, which deletes them once they are read.: Elles ne sont envoyées qu’à votre Home Assistant, qui les supprime après les avoir lues.
Choose videos: Choisir des vidéos
“{name}” is over {most} MB. Film 15 seconds in 1080p.: « {name} » dépasse {most} Mo. Filmez 15 secondes en 1080p.
“{name}” could not be uploaded. Check the connection, and choose it again.: Impossible d’envoyer « {name} ». Vérifiez la connexion et choisissez de nouveau la vidéo.
Reading “{name}”: Lecture de « {name} »
Placing the LEDs: Placement des LED
Place the LEDs: Placer les LED
Remove “{name}”: Retirer « {name} »
3. Check and save: 3. Vérifier et enregistrer
'Found: {count}': 'Trouvées : {count}'
'Guessed: {count}': 'Estimées : {count}'
Video {number}: Vidéo {number}
To move an LED, tap it and drag its ring.: Pour déplacer une LED, touchez-la et faites glisser son anneau.
LED number: Numéro de LED
Move LED {number}: Déplacer la LED {number}
Put back: Remettre en place
Name of the map, which becomes the shape: Nom du plan, qui devient la forme
The map is saved, and is now this light's shape.: 'Le plan est enregistré : c’est désormais la forme de cette lumière.'
Move this favourite earlier: Avancer ce favori
Move this favourite later: Reculer ce favori
