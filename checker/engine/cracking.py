"""Elastic sections in service, before and after they crack. A slab is a section of unit width."""

from math import inf, sqrt

from checker.base.text import Text
from checker.engine.errors import OutOfRange


def centroid_depth(depth: float, web: float, flange: float, flange_depth: float) -> float:
    """From the top of a plain concrete T-section to its centroid."""
    stem, wings = web * depth, (flange - web) * flange_depth
    return (stem * depth + wings * flange_depth) / (2 * (stem + wings))


def gross_inertia(depth: float, web: float, flange: float, flange_depth: float) -> float:
    """Of a plain concrete T-section, about its centroid."""
    about_top = (web * depth**3 + (flange - web) * flange_depth**3) / 3
    area = web * depth + (flange - web) * flange_depth
    return about_top - area * centroid_depth(depth, web, flange, flange_depth) ** 2


def neutral_axis(
    steel: float, depth: float, modular_ratio: float, web: float, flange: float, flange_depth: float
) -> float:
    """Its depth in a cracked T-section whose flange is in compression. Compression steel is left out."""
    bars = modular_ratio * steel
    within = (sqrt(bars * (bars + 2 * flange * depth)) - bars) / flange
    if within <= flange_depth:
        return within
    wings = (flange - web) * flange_depth
    return (sqrt((bars + wings) ** 2 + web * (2 * bars * depth + wings * flange_depth)) - bars - wings) / web


def cracked_inertia(
    steel: float, depth: float, modular_ratio: float, web: float, flange: float, flange_depth: float
) -> float:
    """Of the same cracked section, in units of concrete."""
    axis = neutral_axis(steel, depth, modular_ratio, web, flange, flange_depth)
    concrete = (flange * axis**3 - (flange - web) * max(0.0, axis - flange_depth) ** 3) / 3
    return concrete + modular_ratio * steel * (depth - axis) ** 2


def steel_stress(
    moment: float,
    steel: float,
    depth: float,
    modular_ratio: float,
    flange: float,
    web: float | None = None,
    flange_depth: float = inf,
) -> float:
    """In the bars at a crack: n·M·(d − c)/Icr. Without a web the section is a rectangle."""
    if moment == 0:
        return 0.0
    if steel == 0:
        raise OutOfRange(Text("no steel crosses a crack here", "burada çatlağı kesen donatı yok"))
    section = steel, depth, modular_ratio, flange if web is None else web, flange, flange_depth
    return modular_ratio * moment * (depth - neutral_axis(*section)) / cracked_inertia(*section)


def effective_inertia(moment: float, cracking_moment: float, gross: float, cracked: float) -> float:
    """Branson's Ief = r·Ic + (1 − r)·Icr with r = (Mcr/M)³, never above Ic."""
    if moment <= cracking_moment:
        return gross
    share = (cracking_moment / moment) ** 3
    return min(gross, share * gross + (1 - share) * cracked)
