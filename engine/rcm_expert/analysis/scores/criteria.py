"""The criteria that actions are scored on, and the fuzzy system that weighs them."""

import re
from typing import Annotated, Literal

from pydantic import BaseModel, Field

from rcm_expert.basics.faults import refuse
from rcm_expert.basics.fields import STRICT, Positive, Probability
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.fuzzy.system import FuzzySystem

CRITERIA_FILE = "knowledge_base/criteria.yaml"
FUZZY_FILE = "rules/fuzzy/weights.yaml"


class Criterion(BaseModel):
    model_config = STRICT

    label: str = ""
    description: str = ""
    given_in: Literal["numbers", "words"] = "numbers"
    better: Literal["more", "less"]
    exponent: Positive | None = None  # a value v counts as exp(exponent × v)
    scaling: Literal["largest", "range", "none"] = "largest"


class Criteria(BaseModel):
    model_config = STRICT

    source: str = ""
    criteria: Annotated[dict[str, Criterion], Field(min_length=1)]
    range_floor: Probability = 0.0

    def name_for(self, text: str) -> str | None:
        """The criterion that a header or an option means, by its name or its label."""
        if text in self.criteria:
            return text
        spellings = {column_key(each.label): name for name, each in self.criteria.items()}
        spellings |= {column_key(name): name for name in self.criteria}
        return spellings.get(column_key(text)) if text.strip() else None


def load_criteria(knowledge: Knowledge) -> Criteria:
    return knowledge.load(CRITERIA_FILE, Criteria)


def load_fuzzy_system(knowledge: Knowledge) -> FuzzySystem:
    """The fuzzy system in force, or an `InputError` with each flaw on its line."""

    def build() -> FuzzySystem:
        document = knowledge.document(FUZZY_FILE)
        system = document.validate(FuzzySystem)
        refuse(document.fault(*flaw) for flaw in system.flaws())
        return system

    return knowledge.once((FUZZY_FILE, FuzzySystem), build)


def column_key(header: str) -> str:
    """A column's name without its case and spacing, so that `Crane days` is `crane_days`."""
    return re.sub(r"[\s_-]+", "_", header.strip().casefold())
