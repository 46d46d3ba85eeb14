"""A fleet's condition as plain data, for a scheduler to alert on."""

from dataclasses import asdict
from typing import Any

from rcm_expert.analysis.field.condition import Condition, Outlook

_PAST_FORECASTS = 300  # shared among the units, so that a large fleet stays quick
_MOST_EACH = 12
_REMAINING = ("mean", "sd", "median", "lower", "upper")
_FIGURES = ("hazard", "composite", "failure_chance", "next_reading_age", "replace_age")


def condition_json(found: Condition) -> dict[str, Any]:
    model = found.model
    each = min(_MOST_EACH, _PAST_FORECASTS // max(len(found.outlooks), 1))
    return {
        "replace_now": found.units_that("replace_now"),
        "needs_reading": found.units_that("needs_reading"),
        "age_unit": found.fleet.age_unit or None,
        "units": [_unit(found, outlook, each) for outlook in found.outlooks],
        "model": {
            "shape": model.shape,
            "shape_bounds": model.shape_bounds and list(model.shape_bounds),
            "scale": model.scale,
            "failures": model.failures,
            "suspensions": model.suspensions,
            "reading_interval": model.reading_interval,
            "log_likelihood": model.log_likelihood,
            "readings": [asdict(effect) | {"kept": effect.kept} for effect in model.effects],
        },
        "policy": found.policy and asdict(found.policy),
        "spread_before_failure": list(map(asdict, found.stages)),
        "limits": list(found.limits),
    }


def _unit(found: Condition, outlook: Outlook, each: int) -> dict[str, Any]:
    life, forecast = outlook.life, outlook.forecast
    date = life.inspections[-1].date
    return {
        "unit": life.unit,
        "age": life.age,
        "date": date and date.isoformat(),
        "decision": outlook.decision,
        "remaining_life": forecast and {name: getattr(forecast, name) for name in _REMAINING},
        **{name: forecast and getattr(forecast, name) for name in _FIGURES},
        "readings": dict.fromkeys(found.fleet.readings)
        | {name: value for one in life.inspections for name, value in one.readings.items()},
        "spread_over_time": [
            {"age": one.age, "mean": one.mean, "sd": one.sd} for one in found.track(outlook, each)
        ],
        "warnings": list(outlook.warnings),
    }
