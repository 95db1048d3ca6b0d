# What the server tells the card. The card's own texts are in panel.yaml.
exceptions:
  card_bridge_not_loaded:
    message: This bridge is not loaded. Try again when it is.
  card_layout_changed:
    message: Somebody else has changed this layout since you began, so nothing was saved.
  card_no_pixels:
    message: The segment {segment} must have pixels, on chains of this bridge.
