issues:
  items_unreadable:
    title: "Some items of {bridge} can't be read"
    description: >-
      The stored settings of these items are damaged, or come from a later version of Pixel Chain: {items}.


      They are unavailable, and are kept as they are. The segments on such a chain are unavailable too. Such a
      supply doesn't switch its relay, but still limits its chains: to 0.5 A if its own limit can't be read.


      Update Pixel Chain, restore the layout from a backup, or reconfigure or delete each item on the
      integration's page. The log says what is wrong with each.
  members_awaited:
    title: "Groups of {bridge} are waiting for members"
    description: >-
      The restored layout names lights that are no segments in this Home Assistant yet: {lights}.


      Restore the layout of their bridge, or give other segments these entity ids, and they join their groups.
      To do without them, reconfigure each group and save it.
  damaged_store:
    title: Pixel Chain could not read all that it had stored
    fix_flow:
      step:
        confirm:
          title: Pixel Chain could not read all that it had stored
          description: >-
            The file `.storage/{file}` was damaged. It is kept as `.storage/{copy}`.


            Whatever could be read is in use. A light whose look was lost starts off, a lost preset must be
            saved again, and a lost energy total starts from zero. To get everything back, restore a backup.
  unreadable_store:
    title: Pixel Chain can't use one of its files
    description: >-
      Not all of `.storage/{file}` could be read, and no copy of it could be made. The file is left as it is,
      so changes to what it holds last only until Home Assistant stops.


      Check the disk's free space and the file's permissions, and then restart Home Assistant.
  newer_store:
    title: A file was written by a later version of Pixel Chain
    description: >-
      This version can't read `.storage/{file}`, and leaves it as it is. What it holds is not in use, and
      changes last only until Home Assistant stops.


      Update Pixel Chain to get everything back. To stay with this version, restore a backup that was made with
      it, or delete the file, and then restart Home Assistant.
  unwritable_store:
    title: Pixel Chain can't save
    description: >-
      Writing `.storage/{file}` keeps failing. The lights work, but recent changes will be lost if Home Assistant
      stops now. The log has the cause; most often the disk is full or has become read-only.


      Pixel Chain keeps trying, and this repair goes away when a write succeeds.
