asker: de-CH
names: {desk: Schreibtisch, shelf: Regal, stair: Treppe, Study: Büro, Hallway: Flur}
preset: Kinoabend
playlist: Feierabend
ours:
  - desk: Christmas
    say: [Starte den Weihnachtseffekt am Schreibtisch, Stell den Schreibtisch auf Weihnachten]
  - desk: Candle
    say:
      - Schalte den Kerzeneffekt auf dem Schreibtisch ein
      - Kannst du bitte den Kerzeneffekt am Schreibtisch einschalten?
      - Starte den Effekt Kerze auf dem Schreibtisch
      - Stell den Schreibtisch-Effekt auf Kerze
      - Spiele Kerze auf dem Schreibtisch ab
  - desk: Rainbow
    say:
      - Mach mal den Regenbogen-Effekt am Schreibtisch an
      - Stelle das Schreibtischlicht auf Regenbogen, bitte
      - Setze den Effekt vom Schreibtisch auf Rainbow
  - desk: Fire(palette=Ice)
    say: [Starte den Feuereffekt mit der Palette Eis auf dem Schreibtisch]
  - stair: Candle
    say:
      - Kerzeneffekt im Flur
      - Schalte im Flur bitte den Kerzeneffekt an
      - Stell das Licht im Flur auf den Kerzeneffekt
      - Ich möchte den Kerzeneffekt auf der Treppe
  - desk: Kinoabend
    say: [Aktiviere das Preset Kinoabend am Schreibtisch, Stell den Schreibtisch auf Kinoabend]
  - desk: Feierabend
    say: [Starte die Playlist Feierabend auf dem Schreibtisch]
  - from: Candle
    desk: "off"
    say:
      - Schalte den Effekt im Büro aus
      - Stoppe den Kerzeneffekt auf dem Schreibtisch
      - Mach den Kerzeneffekt im Büro bitte aus
      - Beende den Schreibtischeffekt
      - Effekt am Schreibtisch ausschalten
  - from: Feierabend
    desk: "off"
    say: [Stopp die Playlist auf dem Schreibtisch]
  - from: Feierabend
    colour: [0, 255, 0]
    say: [Nächster Effekt am Schreibtisch, Wechsle im Büro zum nächsten Effekt]
  - from: Feierabend
    colour: [0, 0, 255]
    say: [Zeig den vorherigen Effekt auf dem Schreibtisch]
  - from: Wave
    desk: Wave(speed=1.5)
    say: [Mach den Effekt im Büro etwas schneller, "Stelle die Effektgeschwindigkeit am Schreibtisch auf 1,5"]
  - from: Wave
    desk: Wave(speed=0.7)
    say: [Mach den Schreibtisch langsamer, Stell das Tempo des Effekts im Büro auf siebzig Prozent]
  - from: Wave
    desk: Wave(reverse=true)
    say: [Kehre den Effekt auf dem Schreibtisch um]
  - from: Wave
    desk: Wave(palette=Ice)
    say: [Ändere die Palette vom Schreibtisch auf Eis]
random: Zufälliger Effekt am Schreibtisch
misheard: [Starte den Regenbogn-Effekt am Schreibtisch, Regenbogen]
others: {light: Schreibtischlampe, media_player: Radio, vacuum: Waschmaschine, switch: Sterneneffekt}
theirs:
  - Schalte den Schreibtisch ein
  - Schalte das Licht im Büro aus
  - Stelle den Schreibtisch auf blau
  - Stelle den Schreibtisch auf Kerze
  - Stelle den Schreibtisch auf 50 Prozent
  - Schalte den Kerzeneffekt auf der Schreibtischlampe ein
  - Starte den Effekt Kerze auf der Stehlampe im Büro
  - Schalte den Sterneneffekt im Flur ein
  - Spiele Regen im Büro
  - Spiele den Donner-Soundeffekt im Büro ab
  - Spiele die Playlist Feierabend im Büro
  - Stoppe die Playlist im Büro
  - Nächstes Lied im Büro
  - Starte die Waschmaschine im Flur
  - Schalte in 5 Minuten den Kerzeneffekt im Büro ein
  - Schalte den Schreibtischlampeneffekt im Büro aus
