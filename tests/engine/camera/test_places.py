"""From where LEDs are in several pictures to where they are in the room."""

import numpy as np
import pytest

from custom_components.pixel_chain.engine.camera.places import find_places, within_wires
from custom_components.pixel_chain.engine.model.errors import InputError
from workbench.bench.footage import Phone, distances, wound_tree

TREE = wound_tree(300)


def view(bearing, tree=TREE):
    """What somebody sees who stands anywhere, aims badly, and has a few reflections in the picture."""
    random = np.random.default_rng(bearing)
    phone = Phone(
        bearing=bearing, tilt=random.uniform(-5, 20), distance=random.uniform(1.1, 1.7), seed=bearing
    )
    points = phone.sees(tree) + random.normal(0, 0.001, (len(tree), 2)) + random.normal(0, 0.03, 2)
    points[random.integers(len(tree), size=3)] += 0.1
    points[~phone.faces(tree)] = np.nan
    return points


@pytest.mark.parametrize("bearings", [(0, 240, 120), (0, 185, 80, 260)])
def test_views_may_come_in_any_order_and_the_first_is_the_front(bearings):
    places = find_places([view(each) for each in bearings], lambda _: None)
    errors = distances(places.points, TREE)
    assert np.nanmedian(errors) < 0.02
    assert np.quantile(errors[places.is_found], 0.98) < 0.03
    for axis in range(3):
        assert np.corrcoef(places.points[places.is_found, axis], TREE[places.is_found, axis])[0, 1] > 0.99


def only(points, leds):
    return np.where(np.isin(np.arange(len(points)), leds)[:, None], points, np.nan)


@pytest.mark.parametrize(
    ("views", "key"),
    [
        ([view(0), view(90)], "camera_video_count"),
        ([view(0), view(1), view(2)], "camera_views_alike"),
        ([view(0), view(90), view(180, wound_tree(300, turns=7))], "camera_views_disagree"),
        ([only(view(40 * n), range(100 * n, 100 * n + 100)) for n in range(3)], "camera_views_apart"),
    ],
)
def test_views_that_make_no_map_are_refused(views, key):
    with pytest.raises(InputError, match=key):
        find_places(views, lambda _: None)


def test_hidden_leds_are_not_strung_from_one_member_of_a_group_to_the_next():
    seen = only(np.c_[[0, 1, 2, 3, 50, 51, 52, 53], np.zeros(8)], [0, 1, 6, 7])
    places = within_wires(find_places([seen], lambda _: None), [4, 4])
    assert places.points[[3, 4], 0].tolist() == [1, 52]
    assert places.is_found.sum() == 4
