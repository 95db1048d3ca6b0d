exceptions:
  backup_board_taken:
    message: "In the backup, {bridge} has the board that {other} uses here, and {other} is in the backup too. Give {other} another board with Reconfigure, or delete it, and try again."
  backup_bridge_refused:
    message: "Bridge “{bridge}”: {reason}."
  backup_is_layout:
    message: This is the layout of one bridge, not a backup of the whole home. Add the bridge, and give the layout to the Set layout action.
  backup_newer:
    message: "This backup is of version {version}, and this release of Pixel Chain reads up to version {supported}. Update Pixel Chain."
  backup_refused:
    message: &refused "Nothing was restored. {reason}."
  backup_upload_gone:
    message: The uploaded file is no longer there. Upload it again.
  chain_gone:
    message: &gone That chain has been deleted. Choose another.
  not_a_backup:
    message: This is no backup of Pixel Chain. Use the file from a bridge's options, or the answer of the Get backup action.
  not_our_entity_id:
    message: "{field}: “{value}” is no entity id that Pixel Chain could have."
  not_started:
    message: Pixel Chain could not start. The log has the cause.
  segment_not_movable:
    message: &not_movable The segment can't be moved, because it has been deleted or its settings can't be read.

config:
  error:
    backup_refused: *refused
  step:
    user:
      sections:
        restore:
          name: Restore a backup
          description: Brings back all bridges, their lights and your presets. Leave the port empty. The boards needn't be plugged in, and nothing is switched on.
          data:
            backup: Backup
          data_description:
            backup: The file that you downloaded from a bridge's options.
    restore:
      title: Restore this backup?
      description: |-
        {consequences}

        Bridges keep their ports. What the backup doesn't hold stays as it is.
      submit: Restore backup
  abort:
    backup_restored: |-
      The backup is restored.

      {bridges}

      If these are your first bridges, reload the page to find the Pixel Chain card.
    backup_restored_away: |-
      The backup is restored, but these bridges aren't connected yet:

      {bridges}

      A Pico is found on any USB port once it is plugged in. For another board, or one with a new address or a password, choose **Reconfigure** on its bridge. An ESPHome device that needs its key asks for it.

      If these are your first bridges, reload the page to find the Pixel Chain card.

config_subentries:
  segment:
    error:
      chain_gone: *gone
      segment_not_movable: *not_movable

options:
  step:
    init:
      description: "{backup_link}Download a backup{link_end} of all bridges and presets. To restore it, choose **Add bridge**."

services:
  get_backup:
    name: Get backup
    description: Gives all bridges, with their options and layouts, and all that you have saved, such as presets.
    fields:
      include_keys:
        name: Include keys
        description: Keeps the encryption keys and passwords in the bridges' addresses. Anyone who has the backup can then read them.
  restore_backup:
    name: Restore backup
    description: Adds the bridges of a backup, or replaces their layouts and options, all or nothing. Other bridges stay, and nothing is switched on.
    fields:
      backup:
        name: Backup
        description: The answer of Get backup or the contents of a backup file, as an object or as YAML or JSON text.
