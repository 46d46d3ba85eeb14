"""What stands between a failure mode and running to failure, under any pack or override."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from rcm_expert.analysis.decisions.hse import gives_no_task, hse_at_stake, open_harm_questions
from rcm_expert.analysis.evidence.standards import standards
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.faults import Fault, InputError, listed, quoted
from rcm_expert.inference.pack import Value
from rcm_expert.reliability.matrix import load_matrix
from rcm_expert.study.model import FailureMode
from rcm_expert.study.opened import OpenStudy

CAN_HURT = "this failure can hurt people or the environment"

_NOT_RULED_OUT = (
    "It is left to run to failure, though nobody has said that it cannot hurt people or the "
    "environment. Answer `evident`, `safety` and `environment`, or `multiple_failure_hse` if it is "
    "hidden. A pack's own names for those go under `money_only` in knowledge_base/evidence.yaml."
)


class Stakes(NamedTuple):
    """With neither `hse` nor `harmless`, nobody has said."""

    facts: Mapping[str, Value]
    hse: bool = False
    harmless: bool = False  # the answers show that nothing but money is at stake
    sign: str = ""  # what points to harm besides the answers, such as a risk class

    @property
    def may_harm(self) -> bool:
        """Whether anything points to harm. `critical` is asked of harm and of output together."""
        return self.hse or bool(self.sign) or self.facts.get("critical") is True


class Guard:
    def __init__(self, opened: OpenStudy) -> None:
        self._opened = opened
        self.words = vocabulary(opened.knowledge)
        self._money_only = standards(opened.knowledge).money_only

    def stakes(self, facts: Mapping[str, Value], sign: str) -> Stakes:
        """A `sign` of harm counts as a yes until the answers rule harm out."""
        if hse_at_stake(facts, self.words):
            return Stakes(facts, True)
        harmless = any(signs.items() <= facts.items() for signs in self._money_only)
        return Stakes(facts, bool(sign) and not harmless, harmless, sign)

    def sign_in(self, mode: FailureMode) -> str:
        """The risk class that says it can do harm, if one does."""
        for column in ("safety_class", "environment_class"):
            level, harm_from = getattr(mode, column), self._harm_from.get(column)
            if level and harm_from is not None and level >= harm_from:
                return f"its {column} of {level}"
        return ""

    def objection(self, policy: str | None, stakes: Stakes) -> Fault | None:
        """Why the policy cannot stand, as the end of a sentence."""
        if not gives_no_task(policy):
            return None
        if stakes.hse:
            by = f", as {stakes.sign} says" if stakes.sign else ""
            return Fault("", f"{CAN_HURT}{by}.", "Choose a task or a redesign.", "never")
        if not stakes.harmless and (
            names := open_harm_questions(stakes.facts, self._opened.pack, self.words)
        ):
            problem = f"nobody has said whether {CAN_HURT}."
            return Fault("", problem, f"First answer {listed(map(quoted, names))}.", "never")
        return None

    def doubts(self, policy: str | None, stakes: Stakes) -> tuple[str, ...]:
        """The warnings about a policy that stands."""
        if gives_no_task(policy):
            if stakes.sign:
                harm = f"{stakes.sign} says that it can harm people or the environment"
                return (f"It is left to run to failure, though {harm}: check both.",)
            return () if stakes.harmless else (_NOT_RULED_OUT,)
        if stakes.hse and policy and policy not in self.words.policies:
            return (
                f"It can hurt people or the environment, and {quoted(policy)} is not known to be a "
                "task. If it is one, add it to knowledge_base/policies.yaml.",
            )
        return ()

    @cached_property
    def _harm_from(self) -> dict[str, int]:
        try:
            matrix = load_matrix(self._opened.study.settings.matrix, self._opened.knowledge)
        except InputError:  # the step that classes the modes refuses it, and only once
            return {}
        return {
            column: dimension.harm_from
            for dimension in matrix.dimensions.values()
            for column in dimension.columns
            if dimension.harm_from is not None
        }
