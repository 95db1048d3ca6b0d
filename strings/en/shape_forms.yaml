# The forms of shapes, and the guide to a matrix's wiring.
config_subentries:
  segment:
    step:
      matrix:
        title: The matrix
        description: The segment has {count} pixels.
        data:
          matrix: Size
          panels: Panels
          guide: Find the wiring by lighting pixels
        data_description:
          matrix: The pixels across and down, of all panels together, such as 32x8.
          panels: If it is made of several equal panels, how many across and down, such as 2x1.
          guide: A few pixels light up, and you say where they are.
        sections:
          wiring:
            name: Or give the wiring yourself
            description: Turn off the switch above to use these.
            data:
              start: First corner
              direction: The wire runs
              zigzag: Zigzag
              panel_start: First panel
              panel_direction: The panels follow
              panel_zigzag: The panels zigzag
              panel_turned: Every second line of panels is upside down
            data_description:
              start: Where a panel's first pixel is, seen from the front.
              direction: Which way a panel's first pixels go.
              zigzag: Every second row or column runs back.
              panel_start: In which corner the wire enters the matrix.
              panel_direction: Which way the first panels go.
              panel_zigzag: Every second row or column of panels runs back.
              panel_turned: As is often done to keep the cables between panels short.
      tree:
        title: The tree
        description: For a string that is wound evenly round a tree.
        data:
          turns: Turns
          start: The first pixel is
          picture: Only light a test picture
        data_description:
          turns: How often the string goes round, such as 12 or 9.5.
          start: In the test picture, this end is red.
          picture: Green and blue then alternate. If the number is right, each goes round the tree about once. Turn this off to save.
      wiring_start: &question
        title: Which corner?
        description: One pixel is red. In which corner of its panel is it?
        data:
          answer: What you see
        data_description:
          answer: Seen from the front.
      wiring_direction:
        <<: *question
        title: Which way?
        description: Green pixels follow the red one. Which way do they run?
      wiring_zigzag:
        <<: *question
        title: Does it zigzag?
        description: One pixel is red and one is green. Are they neighbours?
      wiring_panel_start:
        <<: *question
        title: Which panel is first?
        description: One panel is red. In which corner of the matrix is it?
      wiring_panel_direction:
        <<: *question
        title: Which way do the panels go?
        description: Green panels follow the red one. Which way do they run?
      wiring_panel_zigzag:
        <<: *question
        title: Do the panels zigzag?
        description: One panel is red and one is green. Do they share a side?
      wiring_panel_turned:
        <<: *question
        title: Are some panels upside down?
        description: One pixel is red, and one of another panel is green. Is each in the same corner of its panel?
selector:
  corner:
    options: &corners
      top_left: Top left
      top_right: Top right
      bottom_left: Bottom left
      bottom_right: Bottom right
  group_way:
    options:
      line: End to end
      rows: As rows
      columns: As columns
  shape:
    options:
      line: Line
      matrix: Matrix
      ring: Ring
      tree: Wound tree
  tree_start:
    options:
      bottom: At the bottom
      top: At the top
  wire_way:
    options: &ways
      rows: Sideways, along a row
      columns: Up or down, along a column
  wiring_seen:
    options:
      <<: [*corners, *ways]
      near: Yes, they are next to each other
      far: No, they are apart
      same: Yes, in the same corner
      opposite: No, in opposite corners
