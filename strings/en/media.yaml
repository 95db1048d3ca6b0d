# Files that a user names.
exceptions:
  media_not_allowed:
    message: "{field}: “{value}” is neither an upload nor in one of Home Assistant's media folders."
  media_not_found:
    message: "{field}: the file “{value}” is missing or can't be read."
  media_too_large:
    message: "{field}: the file is larger than {limit} kB."
