"""A first guide to the safety integrity level that a hazard calls for."""

from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Annotated

from pydantic import BaseModel, Field

from rcm_expert.basics.faults import did_you_mean, quoted
from rcm_expert.basics.fields import STRICT
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.reliability.calculator import Calculation, Input, Result, Step, calculator

_FOLDER = "knowledge_base/sil_bands"


class _BandsFile(BaseModel):
    model_config = STRICT

    lowest_risk: Annotated[dict[int, float], Field(min_length=1)]


@dataclass(frozen=True, slots=True)
class SilBands:
    """For each level, the lowest risk that calls for it."""

    name: str
    lowest_risk: dict[int, float]


def load_sil_bands(name: str, knowledge: Knowledge) -> SilBands:
    files = {PurePosixPath(file).stem: file for file in knowledge.names(_FOLDER)}
    if name not in files:
        raise ValueError(f"{quoted(name)} is not in {_FOLDER}/. {did_you_mean(name, files)}")
    return SilBands(name, knowledge.load(files[name], _BandsFile).lowest_risk)


_BANDS = Input(f"Bands from {_FOLDER}/", "knowledge", resolve=load_sil_bands, default_name="guide")


@calculator(
    example="probability=3 severity=5",
    source="A risk matrix of five by five, in bands that a site can change.",
    results={
        "risk": Result("Probability class times severity class", "count"),
        "sil": Result("Safety integrity level to aim for", "count"),
    },
)
def required_sil(
    probability: Annotated[int, Input("Probability class", "count", at_least=1, at_most=5)],
    severity: Annotated[int, Input("Severity class", "count", at_least=1, at_most=5)],
    bands: Annotated[SilBands, _BANDS],
) -> Calculation:
    """A first guide to the safety integrity level that a hazard calls for."""
    risk = probability * severity
    sil = max((level for level, lowest in bands.lowest_risk.items() if risk >= lowest), default=0)
    starts = (f"SIL {level} from {lowest:g}" for level, lowest in bands.lowest_risk.items())
    steps = [
        Step("risk", "{probability} × {severity}", risk),
        Step("sil", "the level for {risk}", sil),
    ]
    assumptions = [
        f"The bands of risk are: {', '.join(starts)}.",
        "This is a first guide only. A hazard and risk analysis sets the level.",
    ]
    return Calculation({"risk": risk, "sil": sil}, steps, assumptions)
