"""What is wired to each bridge, as Home Assistant's subentries and registries hold it."""
