asker: es-MX
names: {desk: Escritorio, shelf: Estante, stair: Escalera, Study: Salón, Hallway: Pasillo}
preset: Noche de cine
playlist: Cena
ours:
  - desk: Christmas
    say: [Pon el efecto de Navidad en el escritorio]
  - desk: Candle
    say:
      - Pon el efecto vela en el escritorio
      - ¿Puedes activar el efecto de vela en el escritorio, por favor?
      - Enciende el efecto vela del escritorio
      - Cambia el efecto del escritorio a vela
      - Reproduce vela en mi escritorio
  - desk: Rainbow
    say:
      - Ponme el efecto arcoíris en la tira del escritorio
      - Pon la luz del escritorio en arco iris
      - Pon el escritorio en modo arcoiris
      - Cambia el efecto del escritorio a Rainbow
  - desk: Fire(palette=Ice)
    say: [Inicia el efecto fuego con la paleta hielo en el escritorio]
  - stair: Candle
    say:
      - Efecto vela en el pasillo
      - Quiero el efecto vela en la escalera
      - Activa el efecto vela en las luces del pasillo
      - Pon la escalera con el efecto vela
  - desk: Noche de cine
    say: [Activa el preajuste noche de cine en el escritorio, Pon noche de cine en el escritorio]
  - desk: Cena
    say: [Reproduce la lista de reproducción cena en el escritorio]
  - from: Candle
    desk: "off"
    say:
      - Quita el efecto del salón
      - Para el efecto vela en el escritorio
      - Apaga todos los efectos del salón, gracias
      - ¿Podrías detener el efecto del escritorio?
  - from: Cena
    desk: "off"
    say: [Detén la lista del escritorio]
  - from: Cena
    colour: [0, 255, 0]
    say: [Siguiente efecto en el escritorio, Pasa al efecto siguiente en el salón]
  - from: Cena
    colour: [0, 0, 255]
    say: [Vuelve al efecto anterior en el escritorio]
  - from: Wave
    desk: Wave(speed=1.5)
    say: [Acelera el efecto del salón, "Pon la velocidad del efecto del escritorio a 1,5"]
  - from: Wave
    desk: Wave(speed=0.7)
    say:
      - Haz el efecto del escritorio un poco más lento
      - Ajusta la velocidad del efecto del salón al setenta por ciento
  - from: Wave
    desk: Wave(reverse=true)
    say: [Invierte el efecto del escritorio]
  - from: Wave
    desk: Wave(palette=Ice)
    say: [Cambia la paleta del escritorio a hielo]
random: Pon un efecto aleatorio en el escritorio
misheard: [Cambia el efecto del escritorio a fuegho, Fuego]
others: {light: Lámpara del escritorio, media_player: Radio, vacuum: Lavadora, switch: Efecto estrellas}
theirs:
  - Enciende el escritorio
  - Apaga las luces del salón
  - Pon el escritorio en azul
  - Pon el escritorio en vela
  - Pon el escritorio al 50 por ciento
  - Pon el efecto vela en la lámpara del escritorio
  - Pon el efecto vela en el plafón del salón
  - Enciende el efecto estrellas del pasillo
  - Pon lluvia en el salón
  - Reproduce el efecto de sonido trueno en el salón
  - Para la lista de reproducción en el salón
  - Siguiente canción en el salón
  - Pon la lavadora en el pasillo
  - Pon el efecto vela en el salón en 5 minutos
