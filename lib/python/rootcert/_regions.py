"""Parts of the complex plane."""

from dataclasses import dataclass

from . import _core
from ._exact import Number, number, real
from ._numbers import Interval


@dataclass(frozen=True)
class Region:
    """A region from exact numbers. Wherever one is taken, so is its text: "unit-disc",
    "left-half-plane", "real", "disc:RE,IM,RADIUS", "box:RE0,RE1,IM0,IM1" or "interval:A,B"."""

    text: str

    @classmethod
    def disc(cls, centre: Number, radius: Number) -> "Region":
        return cls(_core.disc_region(number(centre), real(radius)))

    @classmethod
    def box(cls, re: tuple[Number, Number], im: tuple[Number, Number]) -> "Region":
        return cls(_core.box_region(Interval(*map(real, re)), Interval(*map(real, im))))

    @classmethod
    def interval(cls, lower: Number, upper: Number) -> "Region":
        return cls(_core.interval_region(real(lower), real(upper)))

    def __str__(self) -> str:
        return self.text
