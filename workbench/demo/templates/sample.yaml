# The answer to each step of the config flow.
flow:
  user: {device: virtual}
  chain: {name: Desk, output: "1", chip: tm1804b, pixels: 120}

layout:
  version: 1
  supplies:
    - {name: Hall, amps: 5}
  chains:
    - {name: Office strip, output: 1, chip: tm1804b, pixels: 120, volts: 12, supply: Hall}
    - {name: Shelf strip, output: 2, chip: tc1903, pixels: 30, volts: 12, supply: Hall}
    - {name: Stair strip, output: 3, chip: tm1923, pixels: 96, volts: 24}
    - {name: Window strip, output: 4, chip: tm1803, pixels: 50}
    - {name: Sign panel, output: 5, chip: tm1804b, pixels: 256}
    - {name: Tree string, output: 6, chip: tm1804b, pixels: 300}
  segments:
    - {name: Desk, pixels: 1/1-60, area: Study}
    - {name: Shelf, pixels: "1/120-61, 2/1-30", area: Study}
    - {name: Window, pixels: "4/1-25, gap 10, 26-50", area: Living room}
    - {name: Step 1, pixels: 3/1-12, hidden: true}
    - {name: Step 2, pixels: 3/24-13, hidden: true}
    - {name: Step 3, pixels: 3/25-36, hidden: true}
    - {name: Step 4, pixels: 3/48-37, hidden: true}
    - {name: Step 5, pixels: 3/49-60, hidden: true}
    - {name: Step 6, pixels: 3/72-61, hidden: true}
    - {name: Step 7, pixels: 3/73-84, hidden: true}
    - {name: Step 8, pixels: 3/96-85, hidden: true}
    - {name: Sign, pixels: 5/1-256, shape: {matrix: 32x8, direction: columns, zigzag: true}, area: Hallway}
    # sample.py makes this map.
    - {name: Tree, pixels: 6/1-300, shape: {map: Spruce}, area: Living room}
  groups:
    - {name: Office, segments: [Desk, Shelf], area: Study}
    - {name: Stair, segments: [Step 1, Step 2, Step 3, Step 4, Step 5, Step 6, Step 7, Step 8], area: Hallway}
  buttons:
    - {name: Desk button, pin: 1, light: Desk}
  palettes:
    - {name: Harbour, colors: [blue, turquoise, gold], positions: [0, 0.7, 1]}
  formulas:
    - name: Oil Slick
      formula: |-
        # A plasma: three waves pass through one another
        v = sin(x * 9 + t) + sin(y * 7 - t * 0.7) + sin((x + y) * 5 - t * 0.4)
        palette(v / 4 + t / 9, "Neon")
  playlists:
    - {name: Evening, steps: [Aurora, Gradient(palette=Harbour), Fire, Oil Slick], duration: 10, fade: 2}
  inputs:
    - {name: Demo track, protocol: demo_track}

looks:
  - {entity_id: light.desk, color_temp_kelvin: 2700, brightness: 200}
  - {entity_id: light.shelf, effect: Oil Slick, rgb_color: [255, 0, 128], brightness: 200}
  - {entity_id: light.window, effect: Evening, rgb_color: [0, 255, 128], brightness: 255}
  - {entity_id: light.stair, effect: Comet, rgb_color: [0, 128, 255], brightness: 255}
  - {entity_id: light.sign, effect: "Text(text=Hello)", rgb_color: [255, 140, 20], brightness: 255}
  - {entity_id: light.tree, effect: Rainbow, brightness: 255}
