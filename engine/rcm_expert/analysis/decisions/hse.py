"""When people or the environment are at stake, whichever pack decides.

These names are in code, unlike the trees, so that no edited file can switch the guard off.
"""

from collections.abc import Mapping

from rcm_expert.analysis.vocabulary import Vocabulary
from rcm_expert.inference.pack import Value

_DIRECT_HARM = ("safety", "environment")
_CONSEQUENCES = ("safety", "environmental", "evident_hse", "hidden_hse")


def hse_at_stake(facts: Mapping[str, Value], words: Vocabulary) -> bool:
    """Whether the answers and conclusions in `facts` say so."""
    if facts.get("consequence") in (*_CONSEQUENCES, *words.hse_consequences):
        return True
    harms = () if harm_is_disputed(facts) else _DIRECT_HARM
    multiple = () if facts.get("evident") is True else ("multiple_failure_hse",)
    return any(facts.get(name) is True for name in (*harms, *multiple, *words.hse_facts))


def harm_is_disputed(facts: Mapping[str, Value]) -> bool:
    """Whether a hidden failure is marked as harmful, and its multiple failure as harmless."""
    return (
        facts.get("evident") is False
        and facts.get("multiple_failure_hse") is False
        and any(facts.get(name) is True for name in _DIRECT_HARM)
    )
