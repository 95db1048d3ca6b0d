# Model-translated. The words that users may type, each list under its English.
#
# Glossary (users are addressed as "du"):
#   bridge: Bridge (die)
#   chain: Kette
#   strip: Streifen
#   segment: Segment
#   light: Leuchte
#   group: Gruppe
#   supply: Netzteil
#   output: Ausgang
#   input: Eingang
#   look: Look (der)
#   preset: Preset (das)
#   playlist: Playlist
#   palette: Palette
#   library: Bibliothek
#   overlay: Overlay (das)
#   gauge: Füllanzeige
#   fallback: Notbetrieb
#   shape: Form
#   map: Map (die)
#   card: Karte
#   panel: Panel
#   painting: Zeichnung
#   sign: Schild
#   button (on the wall): Taster
#   sweep: Lichtlauf
#   fade, transition: Übergang
#   layout: Layout
#   frame: Frame
#   board: Board
#   pixel: Pixel (das)
#   holiday: Feiertag
#   Recently deleted: Zuletzt gelöscht
colours:
  red: [rot]
  green: [grün, gruen]
  blue: [blau]
  yellow: [gelb]
  purple: [lila]
  violet: [violett]
  pink: [rosa]
  hotpink: [knallpink]
  white: [weiß]
  black: [schwarz]
  gray: [grau]
  brown: [braun]
  turquoise: [türkis, tuerkis]
  cyan: [zyan]
  teal: [petrol, blaugrün]
  gold: [golden]
  silver: [silber, silbern]
  amber: [bernstein]
  warmwhite: [warmweiß]
  coolwhite: [kaltweiß]
  darkblue: [dunkelblau]
  lightblue: [hellblau]
  skyblue: [himmelblau]
  navy: [marineblau]
  royalblue: [königsblau]
  darkgreen: [dunkelgrün, dunkelgruen]
  lightgreen: [hellgrün, hellgruen]
  lime: [limette]
  limegreen: [limettengrün]
  olive: [oliv, olivgrün]
  yellowgreen: [gelbgrün]
  darkred: [dunkelrot]
  maroon: [weinrot]
  crimson: [karminrot]
  orangered: [orangerot]
  darkorange: [dunkelorange]
  lightyellow: [hellgelb]
  lightpink: [hellrosa]
  salmon: [lachs]
  coral: [koralle]
  ivory: [elfenbein]
  and: [und]
durations:
  ms: [Millisekunde, Millisekunden]
  s: [Sekunde, Sekunden, Sek]
  min: [Minute, Minuten]
  h: [Stunde, Stunden, Std]
  d: [Tag, Tage, Tagen]
  and: [und]
flags:
  "true": [ja, an, ein, wahr]
  "false": [nein, aus, falsch]
