# Model-translated. The words that users may type, each list under its English.
#
# Users are “vous”. Quotes are « », with a no-break space inside them and before : ; ? ! %
# Glossary:
#   bridge: pont
#   chain: chaîne
#   strip: ruban
#   segment: segment
#   group: groupe
#   supply: alimentation
#   output: sortie
#   input: entrée
#   board: carte
#   card: carte (du tableau de bord)
#   chip: puce
#   pin: broche
#   firmware: micrologiciel
#   layout: agencement
#   look: ambiance
#   preset: préréglage
#   playlist: playlist
#   library: bibliothèque
#   overlay: superposition
#   gauge: jauge
#   fallback: ambiance de secours
#   map: plan
#   painting: dessin
#   button: bouton
#   sweep: balayage
#   sign: enseigne
#   frame: trame
#   stream: flux
#   fade: fondu
#   holiday: fête
#   panel: panneau
#   backup: sauvegarde
#   area: pièce
colours:
  red: [rouge]
  green: [vert, verte]
  blue: [bleu, bleue]
  yellow: [jaune]
  purple: [pourpre, violette]
  violet: [mauve]
  pink: [rose]
  hotpink: [rose vif]
  white: [blanc, blanche]
  warmwhite: [blanc chaud]
  coolwhite: [blanc froid]
  black: [noir, noire]
  gray: [gris]
  brown: [marron, brun]
  gold: [or, doré]
  silver: [argent, argenté]
  amber: [ambre]
  darkblue: [bleu foncé]
  lightblue: [bleu clair]
  skyblue: [bleu ciel]
  navy: [bleu marine]
  royalblue: [bleu roi]
  midnightblue: [bleu nuit]
  teal: [bleu canard, sarcelle]
  darkgreen: [vert foncé]
  lightgreen: [vert clair]
  lime: [vert citron]
  darkred: [rouge foncé]
  maroon: [bordeaux]
  crimson: [cramoisi]
  darkorange: [orange foncé]
  lightpink: [rose clair]
  lavender: [lavande]
  plum: [prune]
  salmon: [saumon]
  coral: [corail]
  ivory: [ivoire]
  and: [et]
durations:
  ms: [milliseconde, millisecondes]
  s: [seconde, secondes]
  min: [mn]
  h: [heure, heures]
  d: [jour, jours, j]
  and: [et]
flags:
  "true": [oui, vrai, activé]
  "false": [non, faux, désactivé]
