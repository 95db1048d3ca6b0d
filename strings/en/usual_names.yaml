# What a new thing is called until the user names it.
exceptions:
  usual_bridge_name:
    message: Pixel Chain bridge
  usual_chain_name:
    message: LED strip
  usual_supply_name:
    message: "{name} supply"

# The model of each kind of device.
device:
  button:
    name: Button
  group:
    name: Group
  input:
    name: Input
  segment:
    name: Segment
  supply:
    name: Supply
