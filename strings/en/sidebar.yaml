# The panel in the sidebar.
options:
  step:
    init:
      data:
        hide_panel: Hide Pixel Chain from the sidebar
      data_description:
        hide_panel: For every user and every bridge. Cards go on working.
