"""A whole market for `sced_projection`: that of `sced`, with a Load forecast that climbs."""

from nodalproof.seeded import sced
from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Row
from nodalproof.seeded.recipe import Recipe


def build(recipe: Recipe) -> Row:
    """Each interval is a run of its own, so only a small market looks a whole hour ahead."""
    market, count = sced.build(recipe), 3 if recipe.resources > 300 else 12
    forecast = Draws(recipe.seed).rising(market["gtbd"], market["gtbd"] * (1 + 0.004 * count), count + 1, 3)
    return market | {"load_forecast": forecast[1:]}
