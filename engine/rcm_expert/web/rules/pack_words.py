"""A study's packs as the pages tell of them: what each is for, and its rules in plain words."""

from collections.abc import Mapping

from rcm_expert.basics.faults import InputError
from rcm_expert.inference.drawing.wording import fact_name, value_name
from rcm_expert.inference.loading import load_pack, pack_names
from rcm_expert.inference.pack import Condition, Pack, Rule
from rcm_expert.study.opened import OpenStudy


def readable_packs(opened: OpenStudy) -> dict[str, Pack]:
    """By name, the study's own first."""
    packs = {opened.study.settings.rules: opened.pack}
    for name in pack_names(opened.knowledge):
        try:
            packs[name] = load_pack(name, opened.knowledge)
        except InputError:
            continue
    return packs


def conditions(pack: Pack, when: Mapping[str, Condition]) -> list[tuple[str, str]]:
    """Each fact's name, with the values that meet the condition."""
    return [
        (fact_name(pack, name), " or ".join(value_name(pack, v) for v in test.values) or str(test))
        for name, test in when.items()
    ]


def conclusions(pack: Pack, rule: Rule) -> list[tuple[str, str]]:
    if not rule.least:
        return [(fact_name(pack, name), value_name(pack, v)) for name, v in rule.then.items()]
    options = (
        f"{value_name(pack, option.value)}, by {fact_name(pack, option.by)}"
        + "".join(f", if {name}: {value}" for name, value in conditions(pack, option.when))
        for option in rule.least.options
    )
    return [(fact_name(pack, rule.least.fact), f"the least of {'; '.join(options)}")]
