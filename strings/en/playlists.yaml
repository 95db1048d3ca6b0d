# Playlists, and stepping through them.
selector:
  playlist_end:
    options:
      stay: Keep the last step
      "off": Switch off
      back: Go back to the earlier look

exceptions:
  playlist_never_ends:
    message: A playlist that repeats never ends. Turn Repeat off, or give it no end.
  next_effect_previous_and_random:
    message: Choose either the previous effect or a random one, not both.
  playlist_has_no_settings:
    message: “{name}” is a playlist, and takes no settings. Give them to its steps.
  playlist_holds_itself:
    message: "The playlist “{name}” would hold itself: {circle}."
  playlist_step_needs_effect:
    message: Step {number} names no effect. Give an effect, a preset, a playlist or a colour, as text.
  playlist_steps_count:
    message: A playlist has 1 to {most} steps, not {count}.
  playlist_too_deep:
    message: In “{name}”, playlists would lie too deep within one another. There can be {most} levels at most.
  playlists_too_many_steps:
    message: All playlists together can have {limit} steps at most. Shorten or delete one first.
  preset_of_playlist:
    message: “{name}” is a playlist, which a preset can't hold. Use the playlist's own name, or a scene.
services:
  save_playlist:
    name: Save playlist
    description: Strings effects, presets and colours together. The playlist appears among the effects of every Pixel Chain light.
    fields:
      name:
        name: Name
        description: The playlist's name. A playlist of that name is replaced.
      steps:
        name: Steps
        description: Each is an effect, a preset, a colour or another playlist, and may have a duration, a fade and a brightness of its own.
      duration:
        name: Duration
        description: How long each step shows, if it has no length of its own. Without this, 30 seconds.
      fade:
        name: Fade
        description: How long each step takes to fade in over the one before.
      shuffle:
        name: Shuffle
        description: Plays each round in another order.
      repeat:
        name: Repeat
        description: Begins again after the last step.
      end:
        name: End
        description: What follows the last step of a playlist that doesn't repeat.
      brightness:
        name: Brightness
        description: The light is set to this when the playlist is chosen, unless that call gives a brightness.
  rename_playlist:
    name: Rename playlist
    description: Gives a playlist a new name. Scenes and automations that hold the former name go on working.
    fields:
      name:
        name: Name
        description: The playlist to rename.
      new_name:
        name: New name
        description: A name that no effect and no preset has.
  delete_playlist:
    name: Delete playlist
    description: Deletes a playlist. Lights that run it show their plain colour.
    fields:
      name:
        name: Name
        description: The playlist to delete.
  next_effect:
    name: Next effect
    description: Goes on to the next step of the playlist that runs, or else to the next effect.
    fields:
      previous:
        name: Previous
        description: Goes back instead.
      random:
        name: Random
        description: Goes to any other effect.
      transition:
        name: Transition
        description: How long the change takes. In a playlist, it is the step's own fade unless this is given.
