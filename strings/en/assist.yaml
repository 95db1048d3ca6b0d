# What Assist hears in English. Each language has a file like this one.
#
# Sentences are Assist's templates: (one|of these), [optional], <a rule>. The code supplies these rules:
#
#   <target>        one of our lights, or an area or floor that has one, with or without a word for "light"
#   <clear_target>  the same, where it can't mean a speaker or another device. Use it in every sentence that
#                   could be about music
#   <effect>        the name of an effect, a holiday look, or anything saved that runs as one
#   <clear_effect>  the same, where it can't mean a colour or another device
#   <preset>, <playlist>, <palette>   the name of one of those
#   <any_effect>, <any_palette>       any words, so that a wrong name gets an answer. Use them only beside the
#                   word for "effect" or "palette", and where they can't take in another light's name
#   <number>        a number
#
# We are asked before Assist's own sentences and before a language model, and can't hand a sentence back.

# Every sentence stands in this.
frame: "[please|can you [please]|could you [please]|would you [please]] <sentence> [please|for me]"

# What may stand round a target's name.
article: "[the|my|our] "
light_before: ""
light_after: " <light_word>"
light_words: [light, lights, strip, led strip, light strip, leds]
# Another device with one of these in its name keeps the sentences about it.
effect_words: [effect, effects]
# What may join those words to the rest of a device's name.
joints: []
# Assist sets these itself, so <clear_effect> leaves out a preset of such a name.
reserved: [
  white, black, red, orange, yellow, green, blue, purple, brown, pink, turquoise,
  warm white, cold white, cool white, daylight, candle light, "on", "off",
  max, maximum, highest, min, minimum, lowest,
]

# Other ways to say a built-in name.
effects:
  Colour Cycle: [color cycle]
  Colour Organ: [color organ]
  Colour Waves: [color waves]
  Equaliser: [equalizer]
  Television: [tv]
palettes: {}

# A rule may use those above it. One that is a list makes a sentence of each of its forms.
rules:
  set: (set|change|switch|turn|make)
  play: (play|show|display|start|run)
  turn_on: (turn on|switch on|put on|activate|enable|use|apply|load)
  stop: (stop|end|cancel|clear|remove|disable|deactivate|turn off|switch off)
  a: "[the|a|an|my]"
  at: (on|in|for)
  of: (of|on|in|for)
  coloured: (with|in) [the|my] <any_palette> palette
  a_bit: "[go|run|move] [a bit|a little]"
  the_effect: ["<target> effect[s]", "[the] effect <of> <target>"]
  the_speed:
    - <target> effect speed
    - "[the] speed of <target> effect"
    - "[the] (effect speed|speed of the effect) <of> <target>"

# A sentence has one target, outside all brackets. Word sentences alike before it or after it: those are joined,
# and each that is left makes Assist read all the home's names once more.
sentences:
  start:
    - <set> <the_effect> to <a> <any_effect> [effect] [<coloured>]
    - <set> <target> to <a> <any_effect> effect [<coloured>]
    - (start|run|show|display|<turn_on>) <a> <any_effect> effect [<coloured>] <at> <target>
    - (turn|switch|put) <a> <any_effect> effect on [on|in|for] <target>
    - <play> <a> <any_effect> effect <at> <target> <coloured>
    # "Play the thunder sound effect in the study" is for the speaker there.
    - play <a> <any_effect> effect [<coloured>] <at> <clear_target>
    - play <a> <effect> effect [<coloured>] <at> <target>
    # "Start" and "run" in an area are for scripts and vacuum cleaners.
    - (play|show|display) <a> <effect> [<coloured>] (on|in) <clear_target>
    - (start|run|put) <a> <effect> on <clear_target>
    - <set> <clear_target> to <a> <clear_effect>
    - (<play>|<turn_on>) <a> (<preset> preset|preset <preset>) <at> <target>
    - <set> <target> ([to [the]] preset [to] <preset>|to <a> <preset> preset)
    - <set> [the] preset <of> <target> to <preset>
    - (<play>|<turn_on>) <a> (<playlist> playlist|playlist <playlist>) <at> <clear_target>
    - <set> <target> playlist to <playlist>
  stop:
    - <stop> <target> effect[s]
    - <stop> [the|all [the]] (effect|effects) <of> <target>
    - <set> <target> effect off
    - (turn|switch) [the] effect off <at> <target>
    - <set> <the_effect> to (off|none|nothing|no effect|solid)
    - <stop> <clear_target> (playlist|preset|animation)
    - <stop> [the] (playlist|preset|animation) <of> <clear_target>
    # With a name, only that one stops.
    - <stop> <a> <any_effect> effect <of> <target>
    - <stop> <a> <preset> preset <of> <target>
    - <stop> <a> <playlist> playlist <of> <clear_target>
    - (turn|switch) <a> <any_effect> effect off <at> <target>
    - (stop|end) <a> <effect> on <clear_target>
  next:
    - "[<play>|<turn_on>|(go|skip|switch) to] [the] next effect <at> <target>"
    - <set> <the_effect> to [the] next [one|effect]
    - <set> <target> to [the] next effect
    - skip <the_effect>
    - "[<play>|(go|skip) to] [the] next (step|preset) <at> <clear_target>"
  previous:
    - "[<play>|<turn_on>|(go [back]|switch) to] [the] (previous|last) effect <at> <target>"
    - <set> <the_effect> to [the] previous [one|effect]
    - <set> <target> to [the] previous effect
    - "[<play>|go [back] to] [the] previous (step|preset) <at> <clear_target>"
  random:
    - "[<play>|<turn_on>] [a] random effect <at> <target>"
    - <set> <the_effect> to [a] random [one|effect]
    - <set> <target> to [a] random effect
  faster:
    - <set> <the_effect> <a_bit> (faster|quicker)
    - <set> <clear_target> <a_bit> (faster|quicker)
    - make [the] effect <a_bit> (faster|quicker) <at> <target>
    - speed up <the_effect>
    - speed <target> effect up
  slower:
    - <set> <the_effect> <a_bit> slower
    - <set> <clear_target> <a_bit> slower
    - make [the] effect <a_bit> slower <at> <target>
    - slow [down] <the_effect>
    - slow <target> effect down
  speed:
    - <set> <the_speed> to <number>
  # `speed` must hear these too, as its number is any words.
  speed_percent:
    - <set> <the_speed> to <number>(%| percent| per cent)
  reverse:
    - reverse <the_effect>
  palette:
    - <set> <target> [effect] palette to [the] <any_palette> [palette]
    - <set> [the] palette <of> <target> to [the] <any_palette> [palette]
    - use [the] <any_palette> palette <at> <target>
