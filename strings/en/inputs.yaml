exceptions:
  input_port_busy:
    message: "UDP port {port} can't be opened ({reason}). Stop the program that has it, or choose another port"
  not_an_address:
    message: '{field}: "{value}" is not the IP address of a device, such as 192.168.1.20'
  not_of_protocol:
    message: "{field}: the protocol {protocol} has no such setting"
  unknown_input_light:
    message: '{field}: "{value}" is not a segment or a group of this bridge'

entity:
  binary_sensor:
    receiving:
      name: Receiving
      state: {"on": "Yes", "off": "No"}

issues:
  input_port_busy:
    title: "The port of an input can't be opened"
    description: >-
      {input} receives nothing, because UDP port {port} can't be opened: {reason}.


      Stop the program that has the port, or give the input another one. Pixel Chain tries again every 30 seconds.
  input_without_light:
    title: An input has lost its light
    description: >-
      {input} shows nothing, because its segment or group no longer exists.


      Choose **Change input** in its menu and give it another light, or delete it.

config_subentries:
  input:
    entry_type: Input
    initiate_flow:
      user: Add input
      reconfigure: Change input
    step:
      user:
        title: Add an input
        description: An input lets another program drive a light, or gives effects a sound to follow.
        menu_options:
          ddp: Pixels by DDP
          e131: Pixels by E1.31 (sACN)
          sendspin: Sound from Music Assistant
          wled_audio: Sound by WLED's audio sync
          demo_track: A made-up track, to try sound effects
        menu_option_descriptions:
          ddp: From Hyperion behind a TV, or from LedFx, xLights or OpenRGB
          e131: From a program that has no DDP
          sendspin: By Sendspin, with no microphone
      ddp:
        title: Pixels by DDP
        description: &stream_description >-
          While frames arrive they cover the light, even if it is off. This protocol has no password: any device that
          can reach Home Assistant can send to it, unless you name the sender.
        data:
          <<: &stream_data
            name: Name
            light: Light
            port: UDP port
            sender: Sender
            timeout_s: Timeout
            start_channel: Start channel
            channels: Channels of a pixel
        data_description:
          <<: &stream_descriptions
            name: The name of the input's switch and sensor.
            light: The segment or group that shows the pixels.
            port: The one that the other program sends to. Several inputs can share one.
            sender: The one IP address that may send. Left empty, any may.
            timeout_s: The light's own look returns this long after the last frame. With smoothing off, Hyperion and HyperHDR send a still colour only once, so keep their smoothing on, and HyperHDR's Continuous output.
          start_channel: Usually 1. It is where the light begins in the stream, counted in bytes. A pixel has three, or four in RGBW.
          channels: For a sender whose packets don't say, such as xLights. Choose RGBW if its model has a white channel.
      e131:
        title: Pixels by E1.31 (sACN)
        description: *stream_description
        data:
          <<: *stream_data
          universe: Universe
          universe_size: Channels in a universe
        data_description:
          <<: *stream_descriptions
          universe: The first one. A long light goes on in the next.
          start_channel: Where the light begins in that universe, from 1.
          universe_size: As in the sender. Left empty, it is 510, or 512 once the sender uses the last two or if pixels are RGBW.
          channels: What the sender sends, whichever LEDs the strip has.
      wled_audio:
        title: Sound by WLED's audio sync
        description: >-
          Sound effects follow a WLED board with a microphone, or a PC tool that sends the same packets. This protocol
          has no password: any device that can reach Home Assistant can send to it, unless you name the sender.
        data:
          name: Name
          port: UDP port
          sender: Sender
          timeout_s: Timeout
        data_description:
          name: &sound_name The name of the input's switch and sensor, and of the source in an effect.
          port: The one that the sender is set to.
          sender: The one IP address that may send. Left empty, any may.
          timeout_s: This long after the last packet, another sender may take over.
      demo_track:
        title: A made-up track
        description: Sound effects follow a made-up beat while this input is on and no other hears anything.
        data:
          name: Name
        data_description:
          name: *sound_name
      sendspin:
        title: Sound from Music Assistant
        description: >-
          Sound effects follow what Music Assistant plays, with no microphone. The first such input installs the
          aiosendspin library.
        data:
          name: Name
          url: Server
          delay_ms: Delay
        data_description:
          name: The name of the player in Music Assistant, and of the source in an effect.
          url: Music Assistant's address, such as 192.168.1.20.
          delay_ms: Raise it if the light comes before the sound. From -500 to 5000.
      pair:
        title: Pair with Music Assistant
      paired:
        title: Paired
        description: In Music Assistant, group **{input}** with the speaker that the lights are to follow. Such players are hidden at first, so if it isn't listed, unhide it in its settings there.
    create_entry:
      stream: >-
        Now set the other program to send **{pixels} pixels** to Home Assistant's address, on **UDP port {port}**.
        The input's Receiving sensor shows when they arrive.
    progress:
      sendspin_connecting: Connecting. The first time can take a minute.
      sendspin_waiting: >-
        Find **{input}** among the players in Music Assistant's settings, and approve or pair it.
      sendspin_code: Type **{code}** into Music Assistant.
    abort:
      entry_not_loaded: The bridge is not loaded. Enable it, and try again.
      item_deleted: This input has been deleted.
      no_segments: The bridge has no light yet. Add a segment first.
      reconfigure_successful: The input is saved.
    error_from:
      - ambiguous_number
      - bridge_not_loaded
      - duplicate_name
      - input_port_busy
      - missing_value
      - text_too_long
      - not_a_number
      - not_a_sendspin_url
      - not_an_address
      - not_text
      - not_whole
      - out_of_range
      - sendspin_not_installed
      - sendspin_not_paired
      - sendspin_unreachable
      - too_many
      - unknown_choice
      - unknown_input_light
