issues:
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
