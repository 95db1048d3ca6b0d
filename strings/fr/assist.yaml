# What Assist hears in French. `../en/assist.yaml` explains the keys.

frame: >-
  [s'il (te|vous) (plaît|plait)] [[est ce que] (tu peux|vous pouvez)|(peux|pourrais) tu|(pouvez|pourriez) vous]
  <sentence> [s'il (te|vous) (plaît|plait)|stp|merci]

article: "[le|la|les|l'|mon|ma|mes|notre|nos] "
light_before: "<light_word> [du|des|de [la|l']|d'|dans (le|la|l')] "
light_after: ""
light_words: [lumière, lumières, lampe, lampes, éclairage, ruban, ruban LED, bandeau, bandeau LED, guirlande, LED, LEDs]
effect_words: [effet, effets]
joints: [du, des, de, de la, de l', d', dans le, dans la, dans l']
reserved: [
  blanc, blanche, noir, noire, rouge, orange, jaune, vert, verte, bleu, bleue, violet, violette, marron, rose,
  bougie, lumière de bougie, blanc chaud, blanc froid, blanc neutre, lumière du jour,
  marche, route, arrêt, pause, lumière, max, maximum, min, minimum,
]

effects: {}
palettes: {}

rules:
  set: (met[s|tre|tez]|règle|régle(r|z)|change[r|z]|passe[r|z])
  start: (met[s|tre|tez]|lance[r|z]|active[r|z]|allume[r|z]|démarre[r|z]|je (veux|voudrais)) [moi]
  play: (joue[r|z]|affiche[r|z]|montre[r|z]) [moi]
  stop: (arrête[r|z]|stop|stoppe[r|z]|coupe[r|z]|désactive[r|z]|éteins|éteindre|éteignez|enlève|enlever)
  go: "[<start>|(passe[r|z]|reviens|revenir|revenez) à]"
  at: (sur|dans|pour|à|au)
  of: (sur|dans|de|du|des|d')
  to: (sur|en|à)
  a: "[le|la|les|l'|un|une|mon|ma]"
  # Any words would run on into "sur la lampe", so a name before the target must be a known one.
  named: <a> effet [de|d'] <effect>
  a_preset: <a> (préréglage|preset) <preset>
  list: (playlist|liste de lecture)
  a_playlist: <a> <list> <playlist>
  coloured: "[avec [la] palette <palette>]"
  the_effect: <set> [l']effet <of> <target>
  the_speed: <set> [la] vitesse de l'effet <of> <target>
  next: (effet suivant|prochain effet)
  random: effet (aléatoire|au hasard)

sentences:
  start:
    - "[<start>|<play>] <named> <coloured> (<at>|<of>) <target>"
    - (<start>|<play>) <a_preset> <at> <target>
    - <the_effect> <to> <any_effect> <coloured>
    - <set> <target> (<to>|avec) <a> effet [de|d'] <any_effect> <coloured>
    - <set> <target> <to> <a_preset>
    - <set> <clear_target> (sur|en) [mode] <clear_effect>
    - <play> <a> <effect> <coloured> (sur|dans) <clear_target>
    # "Lance" and "active" in an area are for scripts and scenes.
    - <start> [le mode] <clear_effect> sur <clear_target>
    - (<start>|<play>) <a_playlist> <at> <clear_target>
  stop:
    - <stop> ([l']effet|[tous] les effets|<named>) <of> <target>
    - <stop> <a_preset> <of> <target>
    - <the_effect> <to> (arrêt|aucun|off)
    - <stop> <a> (<list>|préréglage|animation) <of> <clear_target>
    - <stop> <a_playlist> <of> <clear_target>
  next:
    - <go> <a> <next> <of> <target>
    - change[r|z] d'effet <of> <target>
    - <set> <target> <to> <a> <next>
    - <go> <a> étape suivante <of> <clear_target>
  previous:
    - <go> <a> effet précédent <of> <target>
    - <set> <target> <to> <a> effet précédent
    - <go> <a> étape précédente <of> <clear_target>
  random:
    - "[<start>|<play>] <a> <random> <at> <target>"
    - <set> <target> <to> <a> <random>
    - <the_effect> <to> aléatoire
  faster:
    - (accélère|accélére(r|z)) [un peu] l'effet <of> <target>
    - effet plus (vite|rapide) <of> <target>
    - <the_effect> [un peu] plus (vite|rapide)
  slower:
    - ralenti(s|r|ssez) [un peu] l'effet <of> <target>
    - effet (plus lent|moins vite) <of> <target>
    - <the_effect> [un peu] (plus lent|moins vite)
  speed:
    - <the_speed> <to> <number>
  speed_percent:
    - <the_speed> <to> <number>[ ](%|pour cent|pourcent)
  reverse:
    - inverse[r|z] [le sens de] l'effet <of> <target>
  palette:
    - <set> [la] palette <of> <target> <to> <any_palette>
    - (<start>|utilise[r|z]) [la] palette <palette> <at> <target>
