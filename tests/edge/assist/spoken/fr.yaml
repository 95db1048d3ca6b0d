asker: fr-CA
names: {desk: Étagère, shelf: Meuble, stair: Escalier, Study: Salon, Hallway: Entrée}
preset: Soirée cinéma
playlist: Apéro
ours:
  - desk: Christmas
    say: [Mets l'effet Noël sur l'étagère]
  - desk: Candle
    say:
      - Mets l'effet bougie sur l'étagère
      - Peux-tu activer l’effet bougie sur l’étagère, s’il te plaît ?
      - Lance un effet de bougie sur mon étagère
      - Règle l'effet de l'étagère sur bougie
      - Joue bougie sur l'étagère
  - desk: Rainbow
    say:
      - Est-ce que tu peux mettre l'effet arc-en-ciel sur l'étagère
      - Mets la lumière de l'étagère en arc-en-ciel
      - Passe l'étagère en mode arc en ciel
      - Change l'effet de l'étagère en Rainbow
  - desk: Fire(palette=Ice)
    say: [Lance l'effet feu avec la palette glace sur l'étagère]
  - stair: Candle
    say:
      - Effet bougie dans l'entrée
      - Allume l'effet bougie dans l'escalier
      - Je voudrais l'effet bougie sur les lumières de l'entrée
      - Mets l'escalier en effet bougie
  - desk: Soirée cinéma
    say: [Active le préréglage soirée cinéma sur l'étagère, Mets soirée cinéma sur l'étagère]
  - desk: Apéro
    say: [Lance la playlist apéro sur l'étagère]
  - from: Candle
    desk: "off"
    say:
      - Arrête l'effet du salon
      - Désactive l'effet bougie sur l'étagère
      - Coupe tous les effets dans le salon, merci
      - Pouvez-vous arrêter l'effet de l'étagère
  - from: Apéro
    desk: "off"
    say: [Arrête la playlist de l'étagère]
  - from: Apéro
    colour: [0, 255, 0]
    say: [Effet suivant sur l'étagère, Passe à l'effet suivant dans le salon]
  - from: Apéro
    colour: [0, 0, 255]
    say: [Reviens à l'effet précédent sur l'étagère]
  - from: Wave
    desk: Wave(speed=1.5)
    say: [Accélère un peu l'effet du salon, "Règle la vitesse de l'effet de l'étagère sur 1,5"]
  - from: Wave
    desk: Wave(speed=0.7)
    say: [Ralentis l'effet sur l'étagère, Mets la vitesse de l'effet du salon à 70 %]
  - from: Wave
    desk: Wave(reverse=true)
    say: [Inverse le sens de l'effet de l'étagère]
  - from: Wave
    desk: Wave(palette=Ice)
    say: [Mets la palette glace sur l'étagère]
random: Mets un effet au hasard sur l'étagère
misheard: [Règle l'effet de l'étagère sur bougi, Bougie]
others: {light: Lampe de l'étagère, media_player: Radio, vacuum: Machine à laver, switch: Effet étoiles}
theirs:
  - Allume l'étagère
  - Éteins la lumière du salon
  - Mets l'étagère en bleu
  - Mets l'étagère en bougie
  - Règle l'étagère à 50 %
  - Mets l'effet bougie sur la lampe de l'étagère
  - Mets l'effet bougie sur le lampadaire dans le salon
  - Allume l'effet étoiles dans l'entrée
  - Mets pluie dans le salon
  - Joue l'effet sonore tonnerre dans le salon
  - Arrête la playlist dans le salon
  - Morceau suivant dans le salon
  - Lance la machine à laver dans l'entrée
  - Mets l'effet bougie dans le salon dans 5 minutes
