"""When people or the environment are at stake, whichever pack decides.

These names are in code, unlike the trees, so that no edited file can switch the guard off.
"""

import re
from collections.abc import Mapping
from functools import lru_cache

from rcm_expert.analysis.vocabulary import Vocabulary
from rcm_expert.inference.pack import Pack, Value

_DIRECT_HARM = ("safety", "environment")
_CONSEQUENCES = ("safety", "environment", "environmental", "hse", "evident_hse", "hidden_hse")
_NO_TASK = ("run_to_failure", "run_to_fail", "rtf", "no_pm", "no_scheduled_maintenance", "no_task")


def hse_at_stake(facts: Mapping[str, Value], words: Vocabulary) -> bool:
    """Whether the answers and conclusions in `facts` say so."""
    consequence = facts.get("consequence")
    if _plain(consequence) in _CONSEQUENCES or consequence in words.hse_consequences:
        return True
    return any(_is_yes(facts.get(name)) for name in _harms(facts, words))


def harm_is_disputed(facts: Mapping[str, Value]) -> bool:
    """Whether a hidden failure is marked as harmful, and its multiple failure as harmless."""
    return (
        facts.get("evident") is False
        and facts.get("multiple_failure_hse") is False
        and any(facts.get(name) is True for name in _DIRECT_HARM)
    )


def gives_no_task(policy: Value | None) -> bool:
    """Whether the policy is run to failure, however a site's pack spells it."""
    return _plain(policy) in _NO_TASK


def open_harm_questions(facts: Mapping[str, Value], pack: Pack, words: Vocabulary) -> list[str]:
    """The pack's unanswered questions to which a yes would put HSE at stake."""
    return [name for name in _harms(facts, words) if name in pack.questions and name not in facts]


def _harms(facts: Mapping[str, Value], words: Vocabulary) -> tuple[str, ...]:
    """The names to which a yes counts. A hidden failure is judged by its multiple failure."""
    evident = facts.get("evident")
    direct = () if evident is False and facts.get("multiple_failure_hse") is False else _DIRECT_HARM
    multiple = () if evident is True else ("multiple_failure_hse",)
    return (*direct, *multiple, "hse_at_stake", *words.hse_facts)


def _is_yes(value: Value | None) -> bool:
    """A pack may ask it as a choice, with a third answer beside yes and no."""
    return value is True or (isinstance(value, str) and _plain(value) == "yes")


@lru_cache(256)
def _plain(value: Value | None) -> str:
    return "_".join(re.findall(r"[^\W_]+", value.casefold())) if isinstance(value, str) else ""
