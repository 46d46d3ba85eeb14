"""What an interview asks: a question of a rule pack, or a field of the study."""

from dataclasses import dataclass, replace
from typing import Any

from rcm_expert.basics.fields import RecordField, fields_of
from rcm_expert.inference.pack import Fact, Pack, in_words
from rcm_expert.study.model import Answerable, Record, Settings


@dataclass(frozen=True, slots=True)
class Question:
    """`fact` has the words, and `record` keeps the answer. With no `pack`, it fills a field."""

    fact: Fact
    record: Record | Settings
    pack: Pack | None = None
    purpose: str = ""  # why a field is asked for; a pack gives its own reasons

    @property
    def name(self) -> str:
        return self.fact.name

    @property
    def field(self) -> RecordField:
        """The field that a question with no pack fills."""
        kind: type = type(self.record)
        return fields_of(kind)[self.name]

    @property
    def answer(self) -> str:
        """The present answer as a user would type it, or nothing."""
        if self.pack and isinstance(self.record, Answerable):
            value = self.record.answers.get(self.name)
            return "" if value is None else in_words(value)
        return str(getattr(self.record, self.name) or "")

    @property
    def can_park(self) -> bool:
        """A record cannot do without its name, and only some records keep points and notes."""
        if not isinstance(self.record, Answerable):
            return False
        return bool(self.pack) or not self.field.required

    @property
    def parked(self) -> bool:
        record = self.record
        return isinstance(record, Answerable) and self.name in record.parked and not self.answer

    @property
    def note(self) -> str:
        record = self.record
        return record.answer_notes.get(self.name, "") if isinstance(record, Answerable) else ""

    @property
    def waiting(self) -> bool:
        return not (self.answer or self.parked)

    def to_json(self) -> dict[str, Any]:
        return {"name": self.name, "ask": self.fact.ask, "id": getattr(self.record, "id", None)}


def field_question(topic: str, record: Record | Settings) -> Question:
    """The question that fills one field of this record."""
    fact, purpose = _FIELDS[topic]
    return Question(fact, record, purpose=purpose)


_TASK = Fact(
    "task",
    "What exactly is to be done?",
    "Write it so that the person who gets the work order knows what to do and what to look for.",
    "Measure the vibration at the drive-end bearing, and report any reading above 7 mm/s.",
    "Task",
)
_FIELDS = {
    "context": (
        Fact(
            "context",
            "How and where is the equipment used?",
            "Say how hard it runs, what stands by for it, and what surrounds it.",
            "One duty pump runs all year outdoors, with a standby beside it.",
            "Operating context",
        ),
        "The same machine needs different care in different service.",
    ),
    "asset": (
        Fact(
            "name",
            "What is the equipment called?",
            "Name one machine or system. You can add more afterwards.",
            "Cooling water pump P-101",
            "Equipment",
        ),
        "Each function and each task belongs to a piece of equipment.",
    ),
    "function": (
        Fact(
            "description",
            "What must it do? Give one function.",
            "Start with a verb. Containing, protecting and indicating are functions too.",
            "Deliver cooling water to the compressor",
            "Function",
        ),
        "Maintenance is there to keep what the equipment does, so that is stated first.",
    ),
    "standard": (
        Fact(
            "standard",
            "How well must it do that?",
            "Give what the site needs, as a number if you can, and not what the maker promises.",
            "At least 80 m3/h at 4 bar",
            "Performance standard",
        ),
        "Without a standard, nobody can say when the function has failed.",
    ),
    "failure": (
        Fact(
            "description",
            "In what way can it fail to do that? Give one, without its cause.",
            "It may stop, do too little, do too much, or act when it should not.",
            "Delivers no water at all",
            "Functional failure",
        ),
        "Each way of failing has its own causes and its own effects.",
    ),
    "mode": (
        Fact(
            "failure_mode",
            "What could cause that? Give one failure mode.",
            "Name the part and what happens to it. Count what has happened and what well could.",
            "Bearing seizes from wear",
            "Failure mode",
        ),
        "A task is chosen for each cause, one at a time.",
    ),
    "effect": (
        Fact(
            "effect",
            "What happens when this failure occurs?",
            "Say what the crew would see, who or what is harmed, and how long the repair takes. "
            "Suppose that nothing is done to prevent it.",
            "The pump trips, an alarm sounds and the line stops for six hours.",
            "Effect",
        ),
        "The questions that follow are answered from this description.",
    ),
    "task": (_TASK, "The rules choose the kind of task. Only the team can say what the work is."),
    "redesign": (
        replace(
            _TASK,
            ask="What change do you propose?",
            help="A redesign is any one-time change: to the equipment, a procedure or training.",
            example="Fit a second relief valve.",
        ),
        "The failure stays as it is until the change has been made.",
    ),
    "interval": (
        Fact(
            "interval",
            "How often is it to be done?",
            "Give a number and a unit. A check must come round well inside the warning time, "
            "and an overhaul or replacement before the age of wear-out.",
            "3 months",
            "Interval",
        ),
        "A task that is done too seldom protects nothing.",
    ),
    "trade": (
        Fact("trade", "Which trade does the work?", "Give a role.", "Mechanic", "Trade"),
        "Work is planned by trade.",
    ),
}
