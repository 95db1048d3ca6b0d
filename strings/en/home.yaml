entity:
  binary_sensor:
    limiting:
      name: Limiting
      state: {"on": "Yes", "off": "No"}
  sensor:
    frames_sent: {name: Frames sent}
    frames_shown: {name: Frames shown}
    reconnects: {name: Reconnects}
    crc_errors: {name: Damaged packets}
    long_quiets: {name: Long quiets}
    longest_quiet: {name: Longest quiet}
    round_trip: {name: Round trip}

exceptions:
  voice_no_target:
    message: Say which light or area is to have the effect.
  voice_no_light:
    message: "I know no Pixel Chain light that is called {name} or is in a place of that name."
  voice_name_in_use:
    message: “{name}” exists. Choose another name, or ask whether to replace it.
  voice_may_not_replace:
    message: “{name}” exists, and only a user who is logged in may replace it. Choose another name.
  voice_entity_not_exposed:
    message: The formula reads {entity}, which isn't exposed to this assistant.
  voice_ambiguous:
    message: "More than one light is called {name}."
  voice_unavailable:
    message: "{name} is unavailable."

issues:
  wrong_device:
    title: "The port of {bridge} has another device on it"
    description: >-
      {reason}.


      Port names such as `/dev/ttyACM0` can change places at a reboot, so this may now be a Zigbee stick or
      the like. Pixel Chain does not hold the port, and has sent it nothing but a greeting.


      Plug the bridge in, or choose **Reconfigure** in its menu and pick its port. Your lights and their
      settings are kept.
  no_access:
    title: "Home Assistant is not let in to {bridge}"
    description: >-
      {reason}.


      Its lights are unavailable until that is mended. To give another port, address or key, choose
      **Reconfigure** in the bridge's menu.
  protocol_unsupported:
    title: "The firmware of {bridge} does not suit this release"
    description: >-
      {reason}.


      Its lights are unavailable until then. On a Pico, copy this release's UF2 file to the board. On an
      ESPHome device, use this release's `firmware` folder and install again.
  link_noisy:
    title: "The link to {bridge} is noisy"
    description: >-
      Packets on {device} keep arriving damaged. No damaged frame is shown, but each has to be sent again, so
      fades and effects may stutter.


      Try a shorter or better cable, keep it away from the strip's supply, and check that the strip's current
      has its own ground wire and that no other program uses the port.


      This notice goes after ten minutes without damage.
  pin_quiet:
    title: "A pin of {bridge} goes quiet for too long"
    description: >-
      The bridge keeps pausing for 20 ms or more between frames. A TM1804B or TM1923 may then start its own
      colour demo. This concerns: {chains}.


      On an ESPHome device, something blocks its main loop: a display, a slow sensor, `http_request`, or a log
      on the serial port. Move that job to another device, set `baud_rate: 0` under `logger`, or use a Pico.


      This notice goes after an hour without such a pause.
  output_dark:
    title: "A chain of {bridge} stays dark"
    description: >-
      {reason}.


      The other chains go on. Change the chain to suit the board, or the board's configuration to suit the
      chain.
  bridge_away:
    title: "{bridge} is not connected"
    description: >-
      {reason}.


      It has been away for five minutes or more. Check the board's power, and its cable or
      network. Pixel Chain keeps looking for it, and this repair goes when it is back.


      If it has another port or address, choose **Reconfigure** in its menu. If it is put away for the season,
      choose **Disable** there.
  segments_lost:
    title: "Segments of {bridge} have lost their pixels"
    fix_flow:
      step:
        confirm:
          title: Delete these lights?
          description: >-
            These segments are unavailable, because their chain was deleted or has become too short: {segments}.


            **To keep them,** close this. On the integration's page, choose **Add chain**, which brings
            the chain back with its settings, or give each one other pixels.


            **Or delete** the lights that have no pixels left, with their entities: {lights}. Scenes and
            automations that name them will need mending.
          submit: Delete these lights
      abort:
        entry_not_loaded: This bridge isn't loaded. Enable or reload it, and try again.
        partly_lost: >-
          These segments are unavailable, because one of their chains was deleted or has become too short:
          {segments}.


          On the integration's page, give each one other pixels or delete it. For a deleted chain, **Add chain**
          brings it back with its settings. Until then their entities, areas and looks are kept.
        refused: "{reason}"
  supply_too_small:
    title: "A supply of {bridge} has no current left for light"
    description: >-
      The chips on these supplies draw the whole limit even while they are dark, so their lights stay dark:
      {supplies}.


      Check that the limit is in amperes, and check the chains' lengths and “Current of a dark chip”. Otherwise use a
      larger supply, or move a chain to another.
