"""A manager's terms as they travel in an address, and their way into the study."""

from dataclasses import dataclass, field
from urllib.parse import urlencode

from werkzeug.datastructures import MultiDict

from rcm_expert.analysis.scores.criteria import Criteria, load_criteria
from rcm_expert.analysis.selection.terms import Terms, terms_version
from rcm_expert.basics.faults import Fault
from rcm_expert.basics.values import parse_typed_amount
from rcm_expert.study.model import Approval
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web import context
from rcm_expert.web.editing.typed_figures import unambiguous
from rcm_expert.web.live import Snapshot

_WEIGHT = "weight-"


@dataclass(slots=True)
class TermsForm:
    """The text in each field, and its error if it has one."""

    texts: MultiDict[str, str]
    criteria: Criteria
    errors: dict[str, str] = field(default_factory=dict)
    terms: Terms = field(init=False)

    def __post_init__(self) -> None:
        weights = {
            key.removeprefix(_WEIGHT): weight
            for key in self.texts
            if key.startswith(_WEIGHT) and (weight := self._amount(key)) is not None
        }
        if weights and not any(weights.values()):
            self.errors[_WEIGHT + next(iter(weights))] = "Give at least one weight above zero."
        self.terms = Terms(
            self._amount("budget"),
            self._amount("hours"),
            frozenset(self.texts.getlist("in")),
            frozenset(self.texts.getlist("out")),
            frozenset(weights.items()),
        )

    def _amount(self, name: str) -> float | None:
        if not (text := self.texts.get(name, "").strip()):
            return None
        try:
            amount = parse_typed_amount(text)
        except ValueError as error:
            self.errors[name] = str(error)
            return None
        if amount < 0:
            self.errors[name] = "Give zero or more."
        return amount


def read_terms(snapshot: Snapshot, given: MultiDict[str, str]) -> TermsForm:
    """The study's own terms stand in for any that the address does not state."""
    criteria = load_criteria(snapshot.knowledge)
    texts = MultiDict(given)
    if not ("budget" in given and "hours" in given):
        for key, own in MultiDict(_fields(Terms.of(snapshot.study.settings))).lists():
            texts.setlistdefault(key, own)
    for key in [key for key in texts if key.startswith(_WEIGHT)]:  # a file may use the labels
        if name := criteria.name_for(key.removeprefix(_WEIGHT)):
            texts[_WEIGHT + name] = texts.pop(key)
    return TermsForm(texts, criteria)


def address_of(terms: Terms, path: str = "/portfolio/", **more: object) -> str:
    given = [(name, value) for name, value in more.items() if value]
    return f"{path}?{urlencode([*_fields(terms), *given])}"


def save_terms(terms: Terms, version: str, why: str, approval: Approval | None = None) -> None:
    """Make these the study's terms, unless somebody has changed them since `version`."""
    store = context.store()
    with store.change(approval.by if approval else context.who(), why) as change:
        settings, _ = store.get("settings", "")
        if terms_version(settings) != version:
            problem = "Somebody changed the study's budget, locks or approval in the meantime."
            mend = "Nothing was saved. Look at the portfolio again."
            raise ConflictError(Fault("", problem, mend, kind="conflict"))
        settings = terms.written_into(settings)
        settings.portfolio_approval = approval or settings.portfolio_approval
        change.settings(settings)


def _fields(terms: Terms) -> list[tuple[str, str]]:
    limits = {"budget": terms.budget, "hours": terms.hours}
    return [
        *((name, "" if limit is None else unambiguous(limit)) for name, limit in limits.items()),
        *(("in", id) for id in sorted(terms.lock_in)),
        *(("out", id) for id in sorted(terms.lock_out)),
        *((_WEIGHT + name, unambiguous(weight)) for name, weight in sorted(terms.weights)),
    ]
