# What a new thing is called until the user names it.
exceptions:
  usual_bridge_name:
    message: Pixel Chain bridge
  usual_chain_name:
    message: LED strip
  usual_supply_name:
    message: "{name} supply"
