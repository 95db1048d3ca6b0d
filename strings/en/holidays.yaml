exceptions:
  dates_ambiguous:
    message: “{value}” can be read in two ways. Name the month, as in 1 Dec - 6 Jan.
  dates_invalid:
    message: “{value}” is not a date or a range of dates. Write it like 31 Oct, 1 Dec - 6 Jan or 2026-11-08.
  holiday_incomplete:
    message: Holiday {number} needs a look, and either dates or an event.
  holidays_left_out:
    message: Holiday lights have left something out
services:
  show_holiday:
    name: Show holiday look
    description: Gives lights the look that is due now, or switches them off. A light that was set by hand since the last dusk is left alone.
    fields:
      usual_look:
        name: Usual look
        description: An effect, a preset or a colour, for nights that are no holiday.
      holidays:
        name: Holidays
        description: Each has a look, and dates or the words in an event's title.
      calendars:
        name: Calendars
        description: An event shows the look that it names.
      brightness_pct:
        name: Brightness
        description: For looks that have none of their own.
      dusk_offset:
        name: Dusk
        description: Minutes after sunset.
      quiet_from:
        name: Quiet hours from
        description: When the lights go off for the night.
      quiet_until:
        name: Quiet hours until
        description: When they may come on again.
      show_now:
        name: Show now
        description: Shows tonight's look at any hour, also on lights that were set by hand.
