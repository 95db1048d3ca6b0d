from dataclasses import replace

from homeassistant.components import assist_pipeline
from homeassistant.core import Context
from homeassistant.setup import async_setup_component
import pytest

from tests.support.voice import session_of


@pytest.fixture
async def say(hass):
    """Return what runs a sentence through the pipeline, and gives Assist's answer."""
    for component in ("homeassistant", "assist_pipeline"):
        assert await async_setup_component(hass, component, {})

    async def say(text, context=None, device_id=None, language="en"):
        await hass.async_block_till_done()
        events, stage = [], assist_pipeline.PipelineStage.INTENT
        pipeline = replace(assist_pipeline.async_get_pipeline(hass), conversation_language=language)
        context = context or Context()
        run = assist_pipeline.PipelineRun(hass, context, pipeline, stage, stage, events.append)
        with session_of(hass, context) as session:
            spoken = assist_pipeline.PipelineInput(
                run=run, session=session, intent_input=text, device_id=device_id
            )
            await spoken.validate()
            await spoken.execute()
        await hass.async_block_till_done()
        (end,) = [event.data for event in events if event.type == "intent-end"]
        return end["intent_output"]["response"]["speech"]["plain"]["speech"]

    return say
