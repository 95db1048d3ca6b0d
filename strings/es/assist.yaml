# What Assist hears in Spanish. `../en/assist.yaml` explains the keys.

frame: "[por favor] [[me] (puedes|puede|podrías|podría|podés)] <sentence> [por favor|porfa|gracias]"

article: "[el|la|los|las|mi|mis|nuestro|nuestra] "
light_before: "<light_word> [del|(de|en) [el|la|los|las|mi]] "
light_after: ""
light_words: [luz, luces, lámpara, lámparas, iluminación, tira, tira LED, guirnalda, LED, LEDs]
effect_words: [efecto, efectos]
joints: [del, de, de la, de los, de las, en el, en la]
reserved: [
  blanco, negro, rojo, naranja, anaranjado, amarillo, verde, azul, lila, morado, púrpura, marrón, café, rosa, rosado,
  vela, luz de vela, blanco cálido, blanco frío, luz de día, marcha, pausa, luz, máximo, tope, mínimo,
]

effects:
  Rainbow: [arcoiris, arco iris]
palettes:
  Rainbow: [arcoiris, arco iris]

rules:
  set: (pon[me|er|ga|é]|cambia[r]|ajusta[r]|haz|hacer)
  start: (pon[me|er|ga|é]|activa[r]|inicia[r]|enciende|encender|prende[r]|quiero)
  play: (reproduce|reproducir|muestra[me]|muéstrame|mostrar)
  stop: (para[r]|detén|deten[er]|quita[r]|apaga[r]|desactiva[r]|termina[r])
  go: "[<start>|(pasa[r]|cambia[r]|salta[r]|vuelve|volver) (a|al)]"
  at: (en|sobre|para)
  of: (en|de|del)
  to: (a|al|en)
  a: "[el|la|un|una|mi]"
  # Any words would run on into "en la lámpara", so a name before the target must be a known one.
  named: <a> efecto [de] <effect>
  a_preset: <a> (preajuste|preset) <preset>
  list: (lista [de reproducción]|playlist)
  a_playlist: <a> <list> <playlist>
  coloured: "[con [la] paleta <palette>]"
  the_effect: <set> [el] efecto <of> <target>
  the_speed: <set> [la] velocidad del efecto <of> <target>
  next: (efecto siguiente|(siguiente|próximo) efecto)
  previous: (efecto anterior|anterior efecto)
  random: efecto (aleatorio|al azar)

sentences:
  start:
    - "[<start>|<play>] <named> <coloured> (<at>|de|del) <target>"
    - (<start>|<play>) <a_preset> <at> <target>
    - <the_effect> (<to>|por) <any_effect> <coloured>
    - <set> <target> (<to>|con) <a> efecto [de] <any_effect> <coloured>
    - <set> <target> (<to>|con) <a_preset>
    - <set> <clear_target> (a|en) [modo] <clear_effect>
    - <play> <a> <effect> <coloured> en <clear_target>
    # "Activa" and "inicia" in an area are for scripts and scenes.
    - pon[me|er|ga|é] [el modo] <clear_effect> en <clear_target>
    - (<start>|<play>) <a_playlist> <at> <clear_target>
  stop:
    - <stop> ([el] efecto|[todos] los efectos|<named>) <of> <target>
    - <stop> <a_preset> <of> <target>
    - <the_effect> <to> (apagado|ninguno)
    - <stop> <a> (<list>|preajuste|animación) <of> <clear_target>
    - <stop> <a_playlist> <of> <clear_target>
  next:
    - <go> <a> <next> <of> <target>
    - cambia[r] de efecto <of> <target>
    - <set> <target> <to> <a> <next>
    - <go> <a> (paso siguiente|siguiente paso) <of> <clear_target>
  previous:
    - <go> <a> <previous> <of> <target>
    - <set> <target> <to> <a> <previous>
    - <go> <a> paso anterior <of> <clear_target>
  random:
    - "[<start>|<play>] <a> <random> <at> <target>"
    - <set> <target> <to> <a> <random>
    - <the_effect> <to> aleatorio
  faster:
    - acelera[r] [un poco] el efecto <of> <target>
    - "[<set> el] efecto más rápido <of> <target>"
    - <the_effect> [un poco] más (rápido|deprisa)
  slower:
    - (ralentiza[r]|frena[r]) [un poco] el efecto <of> <target>
    - "[<set> el] efecto más (lento|despacio) <of> <target>"
    - <the_effect> [un poco] más (lento|despacio)
  speed:
    - <the_speed> <to> <number>
  speed_percent:
    - <the_speed> <to> <number>[ ](%|por ciento)
  reverse:
    - (invierte|invertir) (el|el sentido del) efecto <of> <target>
  palette:
    - <set> [la] paleta <of> <target> <to> <any_palette>
    - (<start>|usa[r]) [la] paleta <palette> <at> <target>
