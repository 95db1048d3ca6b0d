asker: nl-BE
names: {desk: Bureau, shelf: Plank, stair: Trap, Study: Werkkamer, Hallway: Gang}
preset: Filmavond
playlist: Borrel
ours:
  - desk: Christmas
    say: [Start het effect Kerst op het bureau, Zet het bureau op Kerstmis]
  - desk: Candle
    say:
      - Zet het kaarseffect aan op het bureau
      - Kun je het kaarseffect op het bureau aanzetten?
      - Start het effect kaars op mijn bureau
      - Zet het bureau-effect op kaars
      - Speel kaars af op het bureau
  - desk: Rainbow
    say:
      - Doe het regenboog-effect op het bureau even aan
      - Zet de bureauverlichting op regenboog, alsjeblieft
      - Verander het effect van het bureau naar Rainbow
  - desk: Fire(palette=Ice)
    say: [Start het vuureffect met het palet ijs op het bureau]
  - stair: Candle
    say:
      - Kaarseffect in de gang
      - Zet in de gang het kaarseffect aan
      - Zet het licht in de gang op het kaarseffect
      - Ik wil graag het kaarseffect op de trap
  - desk: Filmavond
    say: [Activeer de preset filmavond op het bureau, Zet het bureau op filmavond]
  - desk: Borrel
    say: [Start de afspeellijst borrel op het bureau]
  - from: Candle
    desk: "off"
    say:
      - Zet het effect in de werkkamer uit
      - Zet het effect uit in de werkkamer
      - Stop het kaarseffect op het bureau
      - Wil je het kaarseffect in de werkkamer uitzetten
      - Stop het bureau effect
  - from: Borrel
    desk: "off"
    say: [Stop de afspeellijst op het bureau]
  - from: Borrel
    colour: [0, 255, 0]
    say: [Volgende effect op het bureau, Ga naar het volgende effect in de werkkamer]
  - from: Borrel
    colour: [0, 0, 255]
    say: [Zet het bureau op het vorige effect]
  - from: Wave
    desk: Wave(speed=1.5)
    say: [Maak het effect in de werkkamer wat sneller, "Zet de effectsnelheid van het bureau op 1,5"]
  - from: Wave
    desk: Wave(speed=0.7)
    say: [Laat het bureau langzamer gaan, Zet de snelheid van het effect op het bureau op zeventig procent]
  - from: Wave
    desk: Wave(reverse=true)
    say: [Draai het effect op het bureau om]
  - from: Wave
    desk: Wave(palette=Ice)
    say: [Zet het palet van het bureau op ijs]
random: Start een willekeurig effect op het bureau
misheard: [Start het regenbog effect op het bureau, Regenboog]
others: {light: Bureaulamp, media_player: Radio, vacuum: Wasmachine, switch: Sterreneffect}
theirs:
  - Zet het bureau aan
  - Doe het licht in de werkkamer uit
  - Zet het bureau op blauw
  - Zet het bureau op kaarslicht
  - Zet het bureau op 50 procent
  - Zet het kaarseffect aan op de bureaulamp
  - Start het effect kaars op de vloerlamp in de werkkamer
  - Zet het sterreneffect in de gang aan
  - Speel regen in de werkkamer
  - Speel het onweer geluidseffect af in de werkkamer
  - Stop de afspeellijst in de werkkamer
  - Volgende nummer in de werkkamer
  - Start de wasmachine in de gang
  - Zet over 5 minuten het kaarseffect in de werkkamer aan
