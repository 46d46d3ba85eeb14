"""What a run tells of a rule: its step in the trace, or its clash with a direct answer."""

from collections.abc import Mapping

from rcm_expert.inference.memory import Memory
from rcm_expert.inference.outcome import Step
from rcm_expert.inference.pack import Rule, Value, in_words, pairs_in_words

_TELLINGS_KEPT = 64

Known = tuple[Value | None, ...]


class Teller:
    """Both depend only on the rule's own facts, so runs that agree on those share them."""

    def __init__(self, rule: Rule) -> None:
        self.rule = rule
        self._facts = (*rule.reads, *rule.concludes)
        self._steps = Memory(self._make_step, _TELLINGS_KEPT)
        self._clashes = Memory(self._make_clash, _TELLINGS_KEPT)

    def step(self, values: Mapping[str, Value]) -> Step:
        """The step as far as `when` and `then` go. A rule that chooses has more to tell."""
        return self._steps[tuple(map(values.get, self._facts))]

    def clash(self, name: str, concluded: Value, values: Mapping[str, Value]) -> str:
        return self._clashes[name, concluded, tuple(map(values.get, self._facts))]

    def _make_step(self, known: Known) -> Step:
        rule, values = self.rule, self._named(known)
        when = {name: values[name] for name in rule.when}
        # A direct answer may have overruled a part of what the rule gives.
        then = {name: value for name, value in rule.then.items() if values[name] == value}
        return Step(rule.id, rule.because, rule.source, when, then)

    def _make_clash(self, clash: tuple[str, Value, Known]) -> str:
        name, concluded, known = clash
        values = self._named(known)
        basis = {read: values[read] for read in self.rule.reads if read in values}
        return (
            f"'{name}' is answered {in_words(values[name])}, but rule '{self.rule.id}' "
            f"gives {in_words(concluded)} from {pairs_in_words(basis)}. "
            "The direct answer stands. Check which is right."
        )

    def _named(self, known: Known) -> dict[str, Value]:
        pairs = zip(self._facts, known, strict=True)
        return {name: value for name, value in pairs if value is not None}
