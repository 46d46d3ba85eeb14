"""One run: forward from the answers to the conclusions, then back from the goals for reasons."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from rcm_expert.basics.faults import CheckError, Fault, listed
from rcm_expert.inference.network import Network, weighing
from rcm_expert.inference.outcome import Outcome, Status, Step
from rcm_expert.inference.pack import Never, Value, pairs_in_words
from rcm_expert.inference.stages import Branch, Finding, State


class Run:
    """`answers` are typed values of the pack's questions."""

    def __init__(self, network: Network, answers: Mapping[str, Value]) -> None:
        self.network = network
        self.pack = network.pack
        self.values = dict(answers)
        self.states: dict[str, State] = {**network.unknown, **answers}
        for name in network.bands:
            if name in answers:
                self.states[name] = network.state(name, answers[name])
        self.findings: dict[str, Finding] = {}  # in firing order, of facts not answered directly
        self.warnings: list[str] = []

    def outcome(self) -> Outcome:
        self._chain()
        self._check_never()
        grounds = set(self.pack.goals)
        question = None
        status: Status = "decided"
        if open_goals := grounds.difference(self.values):
            needed = self._needed(open_goals)
            question = next(filter(needed.__contains__, self.pack.questions), None)
            status = "needs_answer" if question else "no_conclusion"
            if question:
                grounds.update(self._leading_to(question, needed))
            else:
                self.warnings.append(self._gap())
        trace = self._trace(grounds)
        for name in self.network.weighings:
            self.values.pop(name, None)
        return Outcome(status, self.values, question, trace, tuple(self.warnings))

    def _chain(self) -> None:
        states, values, network = self.states, self.values, self.network
        for stage in network.stages:
            name, finding = stage.name, stage.find(states, values)
            if name in values:
                if finding.value is not None and finding.value != values[name]:
                    teller = network.tellers[finding.fired[0].rule.id]
                    self.warnings.append(teller.clash(name, finding.value, values))
                continue
            self.findings[name] = finding
            if finding.value is not None:
                values[name] = finding.value
                states[name] = network.state(name, finding.value)
            elif name in network.bands and name not in self.pack.questions:
                states[name] = frozenset(network.state(name, v) for v in finding.possible)
            elif name not in self.pack.questions:  # a question can still get any answer
                states[name] = finding.possible

    def _check_never(self) -> None:
        for never, tests in self.network.never:
            for name, accepted in tests:
                if self.states[name] not in accepted:
                    break
            else:
                raise CheckError(self._broken(never))

    def _needed(self, open_goals: set[str]) -> set[str]:
        """The unknown facts that can still change an open goal."""
        needed = set(open_goals)
        for name, finding in reversed(self.findings.items()):
            if name in needed:
                needed.update(finding.needs)
        return needed

    def _leading_to(self, question: str, needed: set[str]) -> Iterator[str]:
        """The known facts that make this question matter."""
        waiting = {question}
        for name, finding in self.findings.items():
            if name in needed:
                for unknown in waiting.intersection(finding.needs):
                    waiting.add(name)
                    yield from finding.needs[unknown]

    def _trace(self, grounds: set[str]) -> tuple[Step, ...]:
        """The rules that these facts rest on, in firing order."""
        for name, finding in reversed(self.findings.items()):
            if name in grounds:
                grounds.update(finding.rests_on)
        fired = {
            branch.rule.id: branch
            for name, finding in self.findings.items()
            if name in grounds
            for branch in finding.fired
        }
        return tuple(map(self._step, fired.values()))

    def _step(self, branch: Branch) -> Step:
        rule = branch.rule
        step = self.network.tellers[rule.id].step(self.values)
        if not rule.least:
            return step
        weighed = self.findings[weighing(rule)]
        because = f"{step.because} {weighed.remark}".rstrip()
        when = {**step.when, **{name: self.values[name] for name in weighed.rests_on}}
        return replace(step, because=because, when=when, then=branch.then)

    def _gap(self) -> str:
        goals = listed(f"'{goal}'" for goal in self.pack.goals if goal not in self.values)
        return (
            f"No rule of pack '{self.pack.name}' concludes {goals} from these answers, "
            "and no further answer can. Add a rule that covers them."
        )

    def _broken(self, never: Never) -> Fault:
        rules = [step.rule for step in self._trace(set(never.when))]
        found = pairs_in_words({name: self.values[name] for name in never.when})
        problem = f"The never clause '{never.id}' is broken by {found}. {never.because}"
        mend = f"Correct the answers or these rules: {listed(rules)}." if rules else "Correct them."
        return Fault(never.where, problem, mend, "never", {"rules": rules})
