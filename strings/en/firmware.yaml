exceptions:
  image_damaged:
    message: "The file {file} in the integration's firmware folder is missing, damaged or from another release. The bridge was left alone. Install Pixel Chain again."
  image_for_other_chip:
    message: "The file {file} in the integration's firmware folder is for another chip. The bridge was left alone. Install Pixel Chain again."
  update_wrong_chip:
    message: "The bridge on {device} has refused the firmware, which is not for its chip. It keeps the one that it has."
  update_bad_size:
    message: "The bridge on {device} has no room for this firmware. It keeps the one that it has."
  update_damaged:
    message: "The firmware arrived damaged at the bridge on {device}, which keeps the one that it has. Try again."
  update_refused:
    message: "The bridge on {device} is not ready for this update. Wait a minute, and try again."
  update_flash_failed:
    message: "The bridge on {device} could not write its flash. Try again before you unplug it, or else it will start as a drive, to be flashed by hand."
  update_stalled:
    message: "The update of the bridge on {device} has stopped making progress. Try again before you unplug it."
  update_not_taken:
    message: "The bridge on {device} still runs its old firmware. Try again."
  update_not_back:
    message: "The bridge on {device} has not come back from its update. Plug it into a computer. If a drive named {drive} appears, copy {file} to it from the integration's firmware folder."

  # The release notes of the update entity. Home Assistant has no section of translations for those.
  notes_install:
    message: "The update takes a few seconds, and the lights go dark for a moment when the bridge restarts. Leave it plugged in. If its power fails meanwhile, it may start as a drive named {drive}: then {link}download the firmware{link_end} and copy it there."
  notes_by_hand:
    message: |-
      This firmware can't be updated from Home Assistant, but the new one can. So once, by hand:

      1. {link}Download the firmware{link_end}.
      2. Hold the board's BOOTSEL button while you plug it into your computer.
      3. Copy the file to the drive {drive} that appears, and plug the board back in.

      Its chains and lights are kept.
  notes_not_carried:
    message: "This copy of Pixel Chain is not a release, so it carries no firmware. In a checkout, `scripts/pixel-chain firmware --board {board}` builds the file. Hold the board's BOOTSEL button while you plug it into your computer, and copy the file to the drive {drive} that appears."
  notes_esphome:
    message: |-
      Open the device in ESPHome, and choose **Install**. Its chains and lights are kept.

      If its YAML includes the package from `custom_components/pixel_chain/firmware/packages`, that is all. If it includes a copy of the repository, update that copy first.
  notes_own_port:
    message: "This bridge runs a port of the C core. Build it again with this release's `pixel_chain_core`, and flash it."
