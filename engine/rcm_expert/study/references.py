"""Whether a study's records fit together: ids are unique, and each reference has its record."""

from collections.abc import Iterator, Sequence

from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, did_you_mean, quoted
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import Record, Study

SECTIONS = {
    "assets": "asset",
    "functions": "function",
    "functional_failures": "functional failure",
    "modes": "failure mode",
    "actions": "action",
    "experts": "expert",
    "votes": "vote",
    "scenarios": "scenario",
    "lives": "life",
    "spares": "spare",
    "work_orders": "work order",
}
REFERENCES = (  # section, field, the section that it refers to
    ("assets", "parent", "assets"),
    ("functions", "asset", "assets"),
    ("functional_failures", "function", "functions"),
    ("modes", "asset", "assets"),
    ("modes", "function", "functions"),
    ("modes", "functional_failure", "functional_failures"),
    ("actions", "modes", "modes"),
    ("lives", "mode", "modes"),
)
_SUGGESTIONS = 20  # each one searches every id


def reference_faults(study: Study) -> list[Fault]:
    if too_many := list(_past_limits(study)):
        return too_many
    faults = [
        fault
        for section, noun in SECTIONS.items()
        for fault in _repeated_ids(getattr(study, section), noun)
    ]
    for section, field, target in REFERENCES:
        known = {record.id for record in getattr(study, target)}
        for record in getattr(study, section):
            value = getattr(record, field) or ()
            for id in (value,) if isinstance(value, str) else value:
                if id not in known:
                    near = did_you_mean(id, sorted(known)) if len(faults) < _SUGGESTIONS else ""
                    problem = f"{field}: There is no {SECTIONS[target]} with the id {quoted(id)}."
                    faults.append(Fault(record.where, problem, near or f"Add it to `{target}`."))
    return [*faults, *_loops(study)]


def _past_limits(study: Study) -> Iterator[Fault]:
    for section in SECTIONS:
        records, most = getattr(study, section), limits.RECORDS.get(section, limits.ROWS)
        if len(records) > most:
            count = f"{len(records):,} {section.replace('_', ' ')}"
            problem = f"The study would have {count}, more than the limit of {most:,}."
            yield Fault(records[most].where, problem, "Split the study, or take some out.")


def _repeated_ids(records: Sequence[Record], noun: str) -> Iterator[Fault]:
    first: dict[str, Record] = {}
    for record in records:
        earlier = first.setdefault(record.id, record)
        if not record.id.strip():
            yield Fault(record.where, f"This {noun} has no id.", "Give it one.")
        elif earlier is not record:
            also = f" ({earlier.where})" if earlier.where else ""
            problem = f"Another {noun} has the id {quoted(record.id)}{also}."
            yield Fault(record.where, problem, "Give each its own.")


def _loops(study: Study) -> Iterator[Fault]:
    hierarchy = Hierarchy(study)
    for asset in study.assets:
        if asset.parent and hierarchy.path_of(asset)[0].parent == asset.id:
            problem = f"The asset {quoted(asset.id)} lies inside itself."
            yield Fault(asset.where, problem, "Correct its parent.")
