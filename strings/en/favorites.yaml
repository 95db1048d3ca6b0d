# A light's favourite effects.
exceptions:
  action_finds_no_light:
    message: The target holds no light of Pixel Chain.
  favorites_none_to_step_to:
    message: This light's favourites all flash fast, run only once or may not be shown. Choose one by name.
services:
  set_favorites:
    name: Set favourites
    description: Chooses the effects that these lights offer. Any other effect still works.
    fields:
      effects:
        name: Effects
        description: Effects, presets, playlists and paintings, in order. With none, a light offers all that suit it.
