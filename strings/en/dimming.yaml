selector:
  dimming_direction:
    options: {up: Brighter, down: Darker, alternate: The other way than last time}

services:
  start_dimming:
    name: Start dimming
    description: Dims from what shows towards the highest or the lowest brightness, until the fade is stopped. It never turns a light off.
    fields:
      direction:
        name: Direction
        description: Which way to dim. A light that is off can only get brighter.
      duration:
        name: Duration
        description: How long the whole range takes, from the lowest brightness to the highest.
  stop_fade:
    name: Stop fade
    description: Holds a fading light as it shows now, and makes that its state.
