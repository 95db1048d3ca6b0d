# Model-translated. The words that users may type, each list under its English.
#
# Users are “tú”. Quotes are « ». Prefer words used both in Spain and in Latin America.
# Glossary:
#   bridge: puente
#   chain: cadena
#   strip: tira
#   segment: segmento
#   group: grupo
#   supply: fuente (de alimentación)
#   output: salida
#   input: entrada
#   board: placa
#   card: tarjeta
#   chip: chip
#   pin: pin
#   firmware: firmware
#   layout: distribución
#   look: aspecto
#   preset: preajuste
#   playlist: lista (de reproducción)
#   library: biblioteca
#   overlay: superposición
#   gauge: indicador
#   fallback: aspecto de reserva
#   map: mapa
#   painting: dibujo
#   button: botón
#   sweep: barrido
#   sign: letrero
#   frame: fotograma
#   stream: transmisión
#   fade: fundido
#   holiday: festividad
#   panel: panel
#   backup: copia de seguridad
#   area: área
colours:
  red: [rojo, roja]
  green: [verde]
  blue: [azul]
  yellow: [amarillo, amarilla]
  orange: [naranja, anaranjado]
  purple: [morado, morada, púrpura]
  violet: [violeta]
  pink: [rosa, rosado]
  hotpink: [rosa intenso]
  white: [blanco, blanca]
  warmwhite: [blanco cálido]
  coolwhite: [blanco frío]
  black: [negro, negra]
  gray: [gris]
  brown: [marrón, café]
  gold: [dorado, oro]
  silver: [plateado, plata]
  amber: [ámbar]
  cyan: [cian]
  turquoise: [turquesa]
  fuchsia: [fucsia]
  darkblue: [azul oscuro]
  lightblue: [azul claro]
  skyblue: [celeste, azul cielo]
  navy: [azul marino]
  royalblue: [azul rey]
  midnightblue: [azul noche]
  teal: [verde azulado]
  darkgreen: [verde oscuro]
  lightgreen: [verde claro]
  lime: [lima, verde lima]
  olive: [oliva]
  darkred: [rojo oscuro]
  maroon: [granate]
  crimson: [carmesí]
  darkorange: [naranja oscuro]
  lightpink: [rosa claro]
  lavender: [lavanda]
  plum: [ciruela]
  ivory: [marfil]
  and: [y]
durations:
  ms: [milisegundo, milisegundos]
  s: [segundo, segundos, seg]
  min: [minuto, minutos]
  h: [hora, horas]
  d: [día, días]
  and: [y]
flags:
  "true": [sí, verdadero, activado]
  "false": [falso, desactivado]
