"""A simulated user, who answers the guide's questions from what a strip shows."""

NAMES = {"r": "red", "g": "green", "b": "blue", "w": "white", "c": "cold_white"}


class Onlooker:
    """`leds` is the colour of the LED on each of a chip's channels."""

    def __init__(self, leds):
        self.leds = leds
        self.questions = 0
        self.most_lit = 0
        self.brightest = 0

    def _lit(self, shown):
        self.questions += 1
        self.most_lit = max(self.most_lit, sum(map(bool, shown)))
        self.brightest = max(self.brightest, *shown)
        lit = [divmod(byte, len(self.leds)) for byte, level in enumerate(shown) if level]
        return [(pixel, channel) for pixel, channel in lit if self.leds[channel] != "x"]

    def colour(self, shown):
        channels = {channel for _, channel in self._lit(shown)}
        if len(channels) > 1:
            return "glare"
        return NAMES[self.leds[channels.pop()]] if channels else "nothing"

    def spots(self, shown):
        """Neighbours look like one: where a chip's LEDs end can't be seen."""
        pixels = {pixel for pixel, _ in self._lit(shown)}
        return sum(pixel - 1 not in pixels for pixel in pixels)
