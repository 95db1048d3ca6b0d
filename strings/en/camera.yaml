# Mapping by camera.
exceptions:
  camera_few_found:
    message: “{video}” shows only {found} of {count} LEDs. Get the whole light into the picture.
  camera_light_changed:
    message: The light's pixels have changed since it was filmed. Film it again.
  camera_light_size:
    message: The light has {count} pixels, and a map takes from 2 to {limit}.
  camera_not_a_video:
    message: “{video}” is not a video that can be read. Give the MP4 or MOV file that the camera made.
  camera_not_seen:
    message: The pattern can't be seen in “{video}”. Play it while you film, at normal speed, and dim the room.
  camera_one_light:
    message: The pattern plays on one light at a time. To map several as one, make a group of them.
  camera_other_light:
    message: “{video}” shows the pattern of another light, or of this one before its pixels changed.
  camera_too_bright:
    message: “{video}” is too bright, so the LEDs run together. Dim the pattern, or turn the camera's exposure down.
  camera_too_dense:
    message: The LEDs in “{video}” can't be told apart. Go closer, or let the pattern light fewer of them.
  camera_too_large:
    message: “{video}” is too large. The most is {side} pixels a side and {megabytes} MB. Film in 1080p.
  camera_too_long:
    message: “{video}” is too long. The most is {minutes} minutes, and {seconds} seconds are enough.
  camera_too_shaky:
    message: “{video}” is too shaky. Stand still, and lean the phone on something.
  camera_too_short:
    message: “{video}” shows too little of the pattern. Film it for {seconds} seconds without a break.
  camera_video_count:
    message: Give one video for a flat map, or from 3 to {limit} for a map in 3D.
  camera_views_alike:
    message: The videos show no depth. Film from different sides, or give just one for a flat map.
  camera_views_apart:
    message: The videos have too few LEDs in common. Add one from between the others.
  camera_views_disagree:
    message: The videos don't fit together. Don't move the light or zoom between them.
services:
  show_map_pattern:
    name: Show map pattern
    description: Plays a blinking pattern on a light, from a video of which its map can be made. Turning the light off ends it.
    fields:
      brightness:
        name: Brightness
        description: From 1 to 255. Dim is best, and 64 is usual.
      every:
        name: One LED in
        description: Lights only one of so many LEDs, if they are too close together for the camera.
      duration:
        name: Duration
        description: How long it plays. Two minutes if left out.
  save_map:
    fields:
      light:
        name: Light
        description: The light that the videos show.
      videos:
        name: Videos
        description: Videos of the light's map pattern, by their paths within the media folder. One gives a flat map, and three or more from around it give one in 3D.
