"""Every calculator, by the name that `rcm calc` knows it by."""

from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.reliability import (
    criticality,
    economics,
    inspection,
    integrity,
    life,
    protection,
    replacement,
    stock,
)
from rcm_expert.reliability.calculator import Calculator

_MODULES = (inspection, protection, integrity, replacement, life, economics, criticality, stock)

CALCULATORS: dict[str, Calculator[...]] = {
    member.name: member
    for module in _MODULES
    for member in vars(module).values()
    if isinstance(member, Calculator)
}


def find_calculator(name: str) -> Calculator[...]:
    if found := CALCULATORS.get(name.casefold().replace("_", "-")):
        return found
    mend = f"{did_you_mean(name, CALCULATORS)} `rcm calc` lists them."
    raise InputError(Fault(quoted(name), "There is no such calculator.", mend))
