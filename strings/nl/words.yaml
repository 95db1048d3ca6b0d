# Model-translated. The words that users may type, each list under its English.
#
# Glossary (users are addressed as "je"):
#   bridge: bridge (de)
#   chain: keten
#   strip: strip
#   segment: segment
#   light: lamp
#   group: groep
#   supply: voeding
#   output: uitgang
#   input: ingang
#   look: look (de)
#   preset: preset (de)
#   playlist: afspeellijst
#   palette: palet
#   library: bibliotheek
#   overlay: overlay (de)
#   gauge: meter
#   fallback: noodstand
#   shape: vorm
#   map: pixelkaart
#   card: kaart
#   panel: paneel
#   painting: tekening
#   sign: lichtkrant
#   button (on the wall): knop
#   sweep: lichtloop
#   fade, transition: overgang
#   layout: indeling
#   frame: frame
#   board: bord
#   pixel: pixel (de)
#   holiday: feestdag
#   Recently deleted: Recent verwijderd
colours:
  red: [rood]
  green: [groen]
  blue: [blauw]
  yellow: [geel]
  orange: [oranje]
  purple: [paars]
  pink: [roze]
  hotpink: [knalroze, felroze]
  white: [wit]
  black: [zwart]
  gray: [grijs]
  brown: [bruin]
  turquoise: [turkoois]
  cyan: [cyaan]
  teal: [petrol, blauwgroen]
  gold: [goud, gouden]
  silver: [zilver]
  amber: [barnsteen]
  warmwhite: [warmwit]
  coolwhite: [koelwit, koudwit]
  darkblue: [donkerblauw]
  lightblue: [lichtblauw]
  skyblue: [hemelsblauw]
  navy: [marineblauw]
  royalblue: [koningsblauw]
  darkgreen: [donkergroen]
  lightgreen: [lichtgroen]
  lime: [limoen]
  limegreen: [limoengroen]
  olive: [olijfgroen]
  yellowgreen: [geelgroen]
  darkred: [donkerrood]
  maroon: [wijnrood]
  crimson: [karmijnrood]
  orangered: [oranjerood]
  darkorange: [donkeroranje]
  lightyellow: [lichtgeel]
  lightpink: [lichtroze]
  salmon: [zalm]
  coral: [koraal]
  ivory: [ivoor]
  and: [en]
durations:
  ms: [milliseconde, milliseconden]
  s: [seconde, seconden, secondes]
  min: [minuut, minuten]
  h: [uur, uren, u]
  d: [dag, dagen]
  and: [en]
flags:
  "true": [ja, aan, waar]
  "false": [nee, uit, onwaar]
