exceptions:
  voice_not_running:
    message: "{effect} isn't running on {name}."
  voice_nothing_to_tune:
    message: "{name} is running no effect that can be changed in that way."
  voice_done:
    message: "Done."
  voice_not_allowed:
    message: You are not allowed to do that.
