# What Assist hears in German. `../en/assist.yaml` explains the keys.

frame: >-
  [(kannst|könntest|würdest) du [mir]|ich (möchte|will|hätte)] [bitte] [mal|gern|gerne] <sentence> [bitte|danke]

article: "[der|die|das|dem|den|des|mein[e|em|en|er]|unser[e|em|en|er]] "
light_before: "<light_word> (im|am|vom|(in|an|auf) (der|dem)) "
light_after: "[n|s][ |-]<light_word>"
light_words: [Licht, Lichter, Lampe, Lampen, Leuchte, Beleuchtung, Streifen, LED Streifen, Lichterkette, LEDs]
effect_words: [Effekt, Effekte]
joints: ["n", s, im, am, vom, in der, an der, auf der, auf dem]
reserved: [
  weiß, schwarz, rot, orange, gelb, grün, blau, violett, lila, braun, rosa, pink, türkis,
  Kerze, Kerzenlicht, warmweiß, kaltweiß, Tageslicht, an, ein, aus, auf, zu,
  max, maximal, Maximum, hell, min, minimal, Minimum,
]

effects:
  Christmas: [Weihnacht]
  Easter: [Oster]
palettes: {}

rules:
  now: "[bitte|mal|jetzt]"
  # The verb may come last, and then the end of the sentence says what to do.
  do: >-
    [stell|stelle|setz|setze|mach|mache|schalt|schalte|ändere|wechsle|wechsel|starte|aktiviere|zeig|zeige|dreh|drehe|kehre]
    <now>
  play: (spiel|spiele|zeig|zeige) [mir] <now>
  stop: (stopp|stoppe|stop|beende|deaktiviere) <now>
  done: "[stellen|setzen|ändern|wechseln|schalten|machen|um|ein]"
  started: "[an|ein|anmachen|anschalten|einschalten|starten|aktivieren|zeigen]"
  stopped: <now> (aus|ausmachen|ausschalten|stoppen|beenden|deaktivieren)
  at: (auf|an|am|in|im|für)
  of: (auf|an|am|in|im|für|von|vom)
  to: (auf|zu|zum)
  a: "[der|die|das|den|ein|eine|einen|mein|meine|meinen]"
  # "Kerzeneffekt", "Regenbogen-Effekt"
  _effect: "[n|en|s][ |-]Effekt"
  coloured: "[mit [der] (Palette <palette>|<palette>[ |-]Palette)]"
  # The article keeps "in 5 Minuten" out of the name.
  any_named: (den|einen) <any_effect><_effect>
  a_preset: <a> (Preset <preset>|<preset>[ |-]Preset)
  a_playlist: <a> (Playlist <playlist>|<playlist>[ |-]Playlist)
  named: [<any_named> <coloured>, "<a> (<effect><_effect>|Effekt <effect>) <coloured>", <a_preset>]
  it: <do> [<at>] <target>
  the_effect: [<it><_effect>, "<do> [den|die|alle] Effekt[e] <of> <target>"]
  the_speed: >-
    <do> [die|das] (Effekt[ |-](Geschwindigkeit|Tempo)|(Geschwindigkeit|Tempo) (des Effekt[e]s|vom Effekt))
    <of> <target>
  a_bit: <now> [etwas|ein bisschen]
  next: (nächster|nächsten)
  previous: (vorheriger|vorherigen|voriger|vorigen|letzter|letzten)
  random: (zufälliger |zufälligen |Zufalls)

sentences:
  start:
    - <do> <named> <at> <target> <now> <started>
    - <play> <a> (<effect><_effect>|Effekt <effect>) <at> <target> <now> (ab|<started>)
    - <the_effect> <now> <to> <any_effect> <done>
    - <it> <now> (<any_named>|den Effekt <any_effect>) <started>
    - <it> <now> <to> ([den] <any_effect><_effect>|[den] Effekt <any_effect>) <done>
    - <it> <now> [<to>] <a_preset> <started>
    - <do> <clear_target> <now> auf <clear_effect> <done>
    - <play> <a> <effect> <at> <clear_target> <now> (ab|<started>)
    - (<do>|<play>) <a_playlist> <at> <clear_target> <now> (ab|<started>)
  stop:
    - <the_effect> <stopped>
    - <the_effect> <now> <to> (aus|keinen) <done>
    - <do> <named> <at> <target> <stopped>
    - <it> <now> (den Effekt|<any_named>) <stopped>
    - <stop> ([den|die|alle] Effekt[e]|<any_named>|[den] Effekt <effect>) <of> <target>
    - <stop> <a_preset> <of> <target>
    - <stop> [<at>] <target>(<_effect>| den Effekt| <any_named>)
    - <stop> [die|das] (Playlist|Preset|Animation) <of> <clear_target>
    - <stop> <a_playlist> <of> <clear_target>
  next:
    - (<do>|<play>) [<to>] <a> <next> Effekt <at> <target> <now> (ab|<started>)
    - <it> [<to>] <a> <next> Effekt <done>
    - (<do>|<play>) [<to>] <a> <next> Schritt <at> <clear_target> <now> (ab|<started>)
  previous:
    - (<do>|<play>) [zurück] [<to>] <a> <previous> Effekt <at> <target> <now> (ab|<started>)
    - <it> [zurück] [<to>] <a> <previous> Effekt <done>
    - (<do>|<play>) [<to>] <a> <previous> Schritt <at> <clear_target> <now> (ab|<started>)
  random:
    - (<do>|<play>) <a> <random>Effekt <at> <target> <now> (ab|<started>)
    - <it> [<to>] <a> <random>Effekt <started>
  faster:
    - <the_effect> <a_bit> schneller [machen]
    - <do> <clear_target> <a_bit> schneller [machen]
  slower:
    - <the_effect> <a_bit> langsamer [machen]
    - <do> <clear_target> <a_bit> langsamer [machen]
  speed:
    - <the_speed> auf <number> <done>
  speed_percent:
    - <the_speed> auf <number>[ ](%|Prozent) <done>
  reverse:
    - <the_effect> <now> (um|umkehren|umdrehen|rückwärts)
  palette:
    - <do> [die] [Farb]palette <of> <target> auf <any_palette> <done>
    - <it> auf [die] Palette <any_palette> <done>
