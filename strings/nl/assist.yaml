# What Assist hears in Dutch. `../en/assist.yaml` explains the keys.

frame: >-
  [(kun|kan|wil|zou) (je|jij)|kunt u|ik wil] [alsjeblieft|graag|even] <sentence> [alsjeblieft|alstublieft|graag]

article: "[de|het|mijn|ons|onze] "
light_before: "<light_word> (in|op|van|bij) [de|het] "
light_after: "[ |-]<light_word>"
light_words: [licht, lichten, lamp, lampen, verlichting, strip, ledstrip, led strip, leds]
effect_words: [effect, effecten]
joints: [s, in de, in het, op de, op het, van de, van het, bij de, bij het]
reserved: [
  wit, zwart, rood, oranje, geel, groen, blauw, paars, bruin, roze,
  kaarslicht, warm wit, koud wit, koel wit, daglicht, aan, uit, open, dicht, pauze,
  max, maximaal, maximum, hoogst, hoogste, helft, midden, min, minimaal, minimum, laagst, laagste,
]

effects:
  Christmas: [Kerstmis]
  Easter: [Paas]
palettes: {}

rules:
  now: "[even|eens|nu|alsjeblieft]"
  # The verb may come last, and then the end of the sentence says what to do.
  do: "[zet|doe|maak|schakel|verander|wijzig|start|activeer|toon|laat|draai|keer] <now>"
  play: (speel|toon) <now>
  stop: (stop|beëindig|deactiveer) <now>
  done: "[zetten|veranderen|instellen]"
  started: "[aan|aanzetten|aandoen|inschakelen|starten|activeren|zien]"
  stopped: <now> (uit|uitzetten|uitdoen|uitschakelen|stoppen)
  at: (op|in|voor|bij)
  of: (op|in|voor|bij|van)
  to: (op|naar|in)
  a: "[de|het|een|mijn]"
  # "Kaarseffect", "regenboog-effect"
  _effect: "[en|s][ |-]effect"
  coloured: "[met [het] (palet <palette>|<palette>[ |-]palet)]"
  # The article keeps "over 5 minuten" out of the name.
  any_named: (het|een) <any_effect><_effect>
  a_preset: <a> (preset <preset>|<preset>[ |-]preset)
  list: (afspeellijst|playlist)
  a_playlist: <a> (<list> <playlist>|<playlist>[ |-]<list>)
  named: [<any_named> <coloured>, "<a> (<effect><_effect>|effect <effect>) <coloured>", <a_preset>]
  it: <do> [<at>] <target>
  the_effect: [<it><_effect>, "<do> [het|de|alle] effect[en] <of> <target>"]
  the_speed: <do> [de] (effect[ ]snelheid|snelheid van het effect) <of> <target>
  a_bit: <now> [wat|iets|een beetje]

sentences:
  start:
    - <do> <named> <at> <target> <now> <started>
    - <do> <any_named> <now> aan <at> <target>
    - <do> <a> effect <effect> aan <at> <target>
    - <play> <a> (<effect><_effect>|effect <effect>) [af] <at> <target> (af|<started>)
    - <the_effect> <now> <to> <any_effect> <done>
    - <it> <now> (<any_named>|het effect <any_effect>) <started>
    - <it> <now> <to> ([het] <any_effect><_effect>|[het] effect <any_effect>) <done>
    - <it> <now> [<to>] <a_preset> <started>
    - <do> <clear_target> <now> (op|naar) <clear_effect> <done>
    - <play> <a> <effect> [af] <at> <clear_target> (af|<started>)
    - (<do>|<play>) <a_playlist> [af] <at> <clear_target> (af|<started>)
  stop:
    - <the_effect> <stopped>
    - <the_effect> <now> <to> (uit|geen) <done>
    - <do> <named> <at> <target> <stopped>
    - <do> ([het|de|alle] effect[en]|<any_named>) <now> uit <at> <target>
    - <it> <now> (het effect|<any_named>) <stopped>
    - <stop> ([het|de|alle] effect[en]|<any_named>|[het] effect <effect>) <of> <target>
    - <stop> <a_preset> <of> <target>
    - <stop> [<at>] <target>(<_effect>| het effect| <any_named>)
    - <stop> [de] (<list>|preset|animatie) <of> <clear_target>
    - <stop> <a_playlist> <of> <clear_target>
  next:
    - (<do>|<play>|ga) [naar] <a> volgend[e] effect [aan] <at> <target> (af|<started>)
    - <it> [<to>] <a> volgend[e] effect <done>
    - (<do>|ga) [naar] <a> volgende stap <at> <clear_target> (af|<started>)
  previous:
    - (<do>|<play>|ga) [terug] [naar] <a> vorig[e] effect [aan] <at> <target> (af|<started>)
    - <it> [terug] [<to>] <a> vorig[e] effect <done>
    - (<do>|ga) [terug] [naar] <a> vorige stap <at> <clear_target> (af|<started>)
  random:
    - (<do>|<play>|kies) <a> willekeurig effect [aan] <at> <target> (af|<started>)
    - <it> [<to>] <a> willekeurig effect <started>
  faster:
    - <the_effect> <a_bit> sneller [gaan|maken|zetten]
    - <do> <clear_target> <a_bit> sneller [gaan|maken|zetten]
    - versnel [het] effect <of> <target>
  slower:
    - <the_effect> <a_bit> (langzamer|trager) [gaan|maken|zetten]
    - <do> <clear_target> <a_bit> (langzamer|trager) [gaan|maken|zetten]
    - vertraag [het] effect <of> <target>
  speed:
    - <the_speed> (op|naar) <number> <done>
  speed_percent:
    - <the_speed> (op|naar) <number>[ ](%|procent) <done>
  reverse:
    - <the_effect> <now> (om|omdraaien|omkeren)
  palette:
    - <do> [het] [kleuren]palet <of> <target> (op|naar) <any_palette> <done>
    - <it> op [het] palet <any_palette> <done>
