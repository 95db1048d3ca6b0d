"""The steps of the guided set-up, for a strip of which its user knows nothing."""

from abc import ABC, abstractmethod
from dataclasses import asdict

import probatio

from ..bridge.link import BridgeInfo
from ..engine.document.checks import free_bytes
from ..engine.document.kinds import CHAINS
from ..engine.model.chips import CHIPS, FAST, Chip
from ..engine.model.errors import InputError, PixelChainError
from ..engine.model.layout import Layout
from ..engine.output.guide import COLOURS, GLARE, NOTHING, Findings, Question, StripGuide
from ..engine.parsing.typed import is_blank, parse_chip, parse_whole
from ..hubs.fitting import check_chips
from .chain_form import UNKNOWN_CHIP, free_outputs
from .form import Fields, FormFlow, Result, Values, Whole, choices
from .probes import Prober


class GuideSteps(FormFlow, ABC):
    """Leads from the chain's form through the questions, and back to the form with what was found."""

    _prober: Prober
    _guide: StripGuide
    _output: int
    _form: Values

    @abstractmethod
    def show_chain_form(
        self, step_id: str, values: Values, error: PixelChainError | None = None
    ) -> Result: ...

    @abstractmethod
    async def async_save_chain(self, values: Values) -> Result: ...

    @abstractmethod
    def guided_bridge(self) -> tuple[BridgeInfo, Layout]:
        """Return the bridge, and its other chains."""

    async def async_submit_chain(self, step_id: str, values: Values, offered_pixels: object = None) -> Result:
        """Save the chain, or start the guide. That counts the pixels, unless the user has typed a number."""
        try:
            typed = values.get("chip") or UNKNOWN_CHIP
            chip = None if typed == UNKNOWN_CHIP else CHIPS[parse_chip(typed, "chip")]
            # The guide can't find a chip that isn't plain, but it can find the rest once that is named.
            if chip and (chip.is_plain or offered_pixels or not is_blank(values.get("pixels"))):
                return await self.async_save_chain(values)
            is_typed = values.get("pixels") != offered_pixels
            self._begin_guide(values if is_typed else values | {"pixels": None}, chip)
        except PixelChainError as error:
            return self.show_chain_form(step_id, values, error)
        return await self._async_ask()

    def _begin_guide(self, values: Values, chip: Chip | None) -> None:
        info, others = self.guided_bridge()
        outputs = free_outputs(others, info)
        self._output = CHAINS.fields["output"].read(values["output"], "output")
        if str(self._output) not in outputs:
            raise InputError("unknown_choice", field="output", value=self._output, choices=", ".join(outputs))
        output = info.outputs[self._output]
        timing = output.fixed_timing if info.makes_waveform else FAST
        if chip:
            chain = CHAINS.make("", chip.label, {"output": self._output, "chip": chip.id, "pixels": 1})
            check_chips(Layout(chains=others.chains | {chain.id: chain}), [chain], info)
            timing = timing or chip.timing
        pixels = (
            None
            if is_blank(values.get("pixels"))
            else CHAINS.fields["pixels"].read(values["pixels"], "pixels")
        )
        self._guide = StripGuide(
            free_bytes(others, output.max_bytes, info.max_total_bytes),
            timing,
            pixels,
            info.carries_wide_pixels,
            chip,
        )
        self._form = values

    async def _async_answer(self, user_input: Values | None = None) -> Result:
        guide = self._guide
        if user_input is None:
            return await self._async_ask()
        if guide.question is Question.TROUBLE:
            guide.restart()
        elif not user_input:
            return await self._async_ask(InputError("guide_unanswered"))
        elif guide.question is Question.COUNT:
            try:
                guide.count(parse_whole(user_input["spots"], "spots", 0, len(guide.spots)))
            except InputError as error:
                return await self._async_ask(error)
        else:
            guide.see(user_input["seen"])
        if findings := guide.findings:
            self._prober.end()
            self._form = self._form | _as_values(findings)
            return await self.async_step_found()
        return await self._async_ask()

    async_step_guide_lit = async_step_guide_lit_slowly = _async_answer
    async_step_guide_colour = async_step_guide_count = async_step_guide_trouble = _async_answer

    async def _async_ask(self, error: PixelChainError | None = None) -> Result:
        guide = self._guide
        fields: Fields = {}
        try:
            await self._prober.async_show(self._output, guide.probe)
        except PixelChainError as failure:
            return self.show("guide_interrupted", {}, error=failure)
        # The frontend preselects a required field, so a hasty Submit would give an answer. Hence optional.
        if guide.question is Question.COUNT:
            fields[probatio.Optional("spots")] = Whole(0, len(guide.spots))
            return self.show(
                "guide_count", fields, error=error, most=str(len(guide.spots)), round=str(guide.round)
            )
        if guide.question is not Question.TROUBLE:
            fields[probatio.Optional("seen")] = choices((*COLOURS, NOTHING, GLARE), "seen")
        return self.show(f"guide_{guide.question}", fields, error=error, round=str(guide.round))

    async def async_step_guide_interrupted(self, user_input: Values | None = None) -> Result:
        return await self._async_ask()

    async def async_step_found(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            return self.show_chain_form("found", self._form)
        return await self.async_submit_chain("found", user_input, self._form["pixels"])


def _as_values(findings: Findings) -> Values:
    timing = {key: str(value) for key, value in asdict(findings.timing).items()} if findings.timing else {}
    return {"chip": findings.chip, "order": findings.order, "pixels": findings.pixels, "timing": timing}
