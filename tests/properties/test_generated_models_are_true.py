"""The generated models are what the other tests take them for, by the geometry that IfcOpenShell builds."""

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.shape
import pytest
from properties.buildings import SEEDS, building_from
from properties.exports import VARIANTS, write_ifc
from properties.results import report_of
from pytest import approx


@pytest.mark.parametrize("variant", VARIANTS)
def test_every_body_has_the_volume_of_its_solid(variant, tmp_path):
    settings = ifcopenshell.geom.settings()
    settings.set("disable-opening-subtractions", True)
    # One seed in ten, and so one in the default run: a hipped roof, which has every kind of cut.
    for seed in SEEDS[8::10]:
        building, path = building_from(seed), tmp_path / f"{seed}.ifc"
        volumes = write_ifc(building, variant, path)
        model = ifcopenshell.open(path)
        for identifier, volume in volumes.items():
            product = model.by_guid(identifier)
            shape = ifcopenshell.geom.create_shape(settings, product)
            built = ifcopenshell.util.shape.get_volume(shape.geometry)
            assert built == approx(volume, rel=1e-4), f"{building}, {variant}, {product.Name}: {built}, true {volume}"


def test_the_seeds_give_both_verdicts():
    verdicts = {seed: report_of(building_from(seed), "plain")["verdict"] for seed in SEEDS}
    assert {"pass", "fail"} <= set(verdicts.values()), verdicts
