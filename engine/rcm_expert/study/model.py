"""A study, in the shape of JA1011's seven questions.

Each field's name is also its column in a worksheet and its key in a YAML study. Records refer to
each other by id. `extra` keeps the columns that the product does not know, under their headers.
`where` is the row or line that a record was read from; it is for messages and is not saved.
"""

from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Literal

from pydantic import Field, with_config

from rcm_expert.basics.fields import (
    STRICT,
    Amount,
    Count,
    Ids,
    Number,
    Period,
    Positive,
    Probability,
    Rating,
    Time,
    Whole,
    YesNo,
)

Answer = bool | float | str
RiskLevel = Annotated[Whole, Field(le=10)]  # a row or a column of the study's risk matrix
Policy = Literal[
    "servicing",
    "continuous_monitoring",
    "on_condition",
    "restoration",
    "discard",
    "failure_finding",
    "combination",
    "redesign",
    "run_to_failure",
]


@with_config(STRICT)
@dataclass(slots=True, kw_only=True)
class Record:
    id: str
    extra: dict[str, str] = field(default_factory=dict)
    where: Annotated[str, Field(exclude=True)] = field(default="", compare=False)


@dataclass(slots=True, kw_only=True)
class Answerable(Record):
    """A record that a rule pack asks about. A question with no answer has no key."""

    answers: dict[str, Answer] = field(default_factory=dict)
    answer_notes: dict[str, str] = field(default_factory=dict)  # by question
    parked: Ids = ()  # the questions answered "don't know": open points


@with_config(STRICT)
@dataclass(frozen=True, slots=True, kw_only=True)
class Override:
    """A facilitator's policy in place of the rules' own."""

    policy: Annotated[str, Field(min_length=1)]
    reason: Annotated[str, Field(min_length=1)]
    by: str = ""


@with_config(STRICT)
@dataclass(frozen=True, slots=True, kw_only=True)
class Approval:
    """It holds for as long as `basis` is the fingerprint of what the decision rests on."""

    by: str
    on: date
    basis: str


@dataclass(slots=True, kw_only=True)
class Asset(Record):
    """One level of the hierarchy: a plant, a system, an item or a part."""

    name: str
    parent: str | None = None
    tag: str = ""
    in_service: date | None = None


@dataclass(slots=True, kw_only=True)
class Function(Answerable):
    """What the owner wants an asset to do, and how well."""

    asset: str | None = None
    description: str
    standard: str = ""
    kind: (
        Literal["essential", "auxiliary", "protective", "information", "interface", "superfluous"]
        | None
    ) = None
    on_line: YesNo | None = None
    operating_mode: str = ""


@dataclass(slots=True, kw_only=True)
class FunctionalFailure(Answerable):
    """One way in which a function is not fulfilled."""

    function: str | None = None
    description: str
    kind: Literal["complete", "under", "over", "unintended"] | None = None


@dataclass(slots=True, kw_only=True)
class FailureMode(Answerable):
    """One cause of a functional failure, with its effects and what is done about it."""

    asset: str | None = None
    function: str | None = None
    functional_failure: str | None = None
    failure_mode: str
    cause: str = ""
    noticed_by: str = ""
    effect: str = ""
    system_effect: str = ""
    severity: Rating | None = None
    occurrence: Rating | None = None
    detection: Rating | None = None
    downtime: Time | None = None
    repair_time: Time | None = None
    failure_rate: Amount | None = None  # failures a year

    # Criticality
    safety_class: RiskLevel | None = None
    environment_class: RiskLevel | None = None
    production_class: RiskLevel | None = None
    quality_class: RiskLevel | None = None
    cost_class: RiskLevel | None = None
    frequency_class: RiskLevel | None = None
    effect_probability: Probability | None = None
    mode_ratio: Probability | None = None
    item_failure_rate: Amount | None = None  # failures a year, from all of the item's modes

    # Evidence: the warning that it gives
    pf_interval: Period | None = None
    response_time: Time | None = None
    detection_probability: Probability | None = None
    acceptable_probability: Probability | None = None

    # Evidence: its Weibull life, and what failing and preventing cost each time
    shape: Positive | None = None
    scale: Period | None = None
    failure_cost: Amount | None = None
    preventive_cost: Amount | None = None
    inspection_cost: Amount | None = None  # of one inspection or test

    # Evidence: the protective device and what it guards against
    device_mtbf: Period | None = None
    demand_mtbf: Period | None = None
    multiple_mtbf: Period | None = None
    unavailability: Probability | None = None
    devices: Annotated[Count, Field(le=100)] | None = None
    devices_needed: Count | None = None
    induced_probability: Probability | None = None
    common_cause: Probability | None = None
    multiple_cost: Amount | None = None

    # Today's programme
    existing_policy: Policy | None = None
    existing_task: str = ""
    existing_interval: Period | None = None
    existing_duration: Time | None = None
    existing_cost: Amount | None = None  # each time it is done

    # The task that the team proposes
    task: str = ""
    interval: Period | None = None
    trade: str = ""
    duration: Time | None = None
    spares: Ids = ()
    needs_stop: YesNo | None = None

    # The estimate for bringing that task in, where no action of the study covers this mode
    action_cost: Amount | None = None
    action_hours: Amount | None = None
    bcr: Amount | None = None
    satisfaction: str = ""
    effort: str = ""

    # How its work orders are known
    failure_codes: Ids = ()
    keywords: Ids = ()

    # Review
    review_date: date | None = None
    override: Override | None = None
    approval: Approval | None = None

    @property
    def rpn(self) -> int | None:
        if self.severity is None or self.occurrence is None or self.detection is None:
            return None
        return self.severity * self.occurrence * self.detection


@dataclass(slots=True, kw_only=True)
class Action(Record):
    """A change that competes for money and time. A site's own criteria stand in `extra`."""

    action: str = ""
    category: str = ""
    modes: Ids = ()
    cost: Amount | None = None
    hours: Amount | None = None
    score: Number | None = None  # replaces the criteria
    severity: Annotated[Amount, Field(le=10)] | None = None
    bcr: Amount | None = None
    satisfaction: str = ""
    effort: str = ""
    mandatory: YesNo = False
    requires: Ids = ()
    excludes: Ids = ()

    # What `bcr` is worked out from when it is not given; each is for one year
    failure_cost: Amount | None = None
    failures_avoided: Amount | None = None
    labour_rate: Amount | None = None
    repair_hours_saved: Number | None = None
    maintenance_hours_saved: Number | None = None


@dataclass(slots=True, kw_only=True)
class Expert(Record):
    """One member of the panel, whose `id` is their name.

    `ratings` gives each criterion's importance as a word or a number, as text. An expert who
    abstains on a criterion has no key for it, or the word `unknown`.
    """

    ratings: dict[str, str] = field(default_factory=dict)
    sealed: YesNo = False  # until the facilitator reveals them, nobody sees or counts them


@dataclass(slots=True, kw_only=True)
class Vote(Record):
    """One expert's words for one action, by criterion. The agreed term stands on the action."""

    expert: str
    action: str
    ratings: dict[str, str] = field(default_factory=dict)
    sealed: YesNo = False  # until the facilitator reveals them, nobody sees or counts them


@dataclass(slots=True, kw_only=True)
class Scenario(Record):
    """A what-if, whose `id` is its name. What it leaves out is as in the study."""

    weights: dict[str, Amount] = field(default_factory=dict)
    budget: Amount | None = None
    hours: Amount | None = None
    lock_in: Ids = ()
    lock_out: Ids = ()


@dataclass(slots=True, kw_only=True)
class Life(Record):
    """The age at which `count` items failed from one mode, or were last seen working."""

    mode: str
    age: Period
    event: Literal["failure", "potential_failure", "suspension"]
    count: Count = 1
    entry: Time | None = None  # the age when records began
    age_from: Time | None = None  # it failed between this and `age`


@dataclass(slots=True, kw_only=True)
class WorkOrder(Record):
    """One job from the CMMS. `asset` is the CMMS's own name for it, and not a reference."""

    asset: str = ""
    day: date
    kind: Literal["corrective", "condition_based", "preventive", "other"]
    order_type: str = ""  # the site's own code, from which `kind` follows
    description: str = ""
    failure_code: str = ""
    cause: str = ""
    downtime: Time | None = None
    labour_hours: Amount | None = None
    spares: Ids = ()
    cost: Number | None = None
    mode: str = ""  # the failure mode, where a person has named it
    unforeseen: YesNo = False  # a person has found that it belongs to no mode of the study


@dataclass(slots=True, kw_only=True)
class Spare(Answerable):
    """A part that failure modes name in `spares`. Its demand is among its answers."""

    part: str = ""
    unit_cost: Amount | None = None
    repair_cost: Amount | None = None
    order_cost: Amount | None = None  # of placing one order
    holding_cost: Amount | None = None  # of holding one unit for a year
    shortage_cost: Amount | None = None
    lead_time: Period | None = None
    demand_sd: Amount | None = None  # of a year's demand
    service_level: Probability | None = None
    recoverable: Probability | None = None  # the share of failed units that can be repaired
    in_service: date | None = None


@with_config(STRICT)
@dataclass(slots=True, kw_only=True)
class Settings:
    """What holds for the whole study."""

    title: str = ""
    context: str = ""  # the operating context
    source: str = ""  # where the study's facts and figures come from
    rules: str = "ja1011"
    screening: Ids = ("significance", "ffa-rating")  # the packs that run before `rules`
    usage: dict[str, Positive] = field(default_factory=dict)  # usage unit to its amount a year
    matrix: str = "nfv"  # the risk matrix
    currency: str = ""
    labour_rate: Amount | None = None  # the cost of an hour's work
    budget: Amount | None = None
    hours: Amount | None = None
    limits: dict[str, Amount] = field(default_factory=dict)  # other resources, by column
    weights: dict[str, Amount] = field(default_factory=dict)  # in place of the panel's
    lock_in: Ids = ()  # actions to fund whatever their score
    lock_out: Ids = ()
    portfolio_approval: Approval | None = None
    cmms: dict[str, str] = field(default_factory=dict)  # in place of a CMMS profile's constants
    cmms_trades: dict[str, str] = field(default_factory=dict)  # and of its code for each trade


@with_config(STRICT)
@dataclass(slots=True, kw_only=True)
class Study:
    settings: Settings = field(default_factory=Settings)
    assets: list[Asset] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)
    functional_failures: list[FunctionalFailure] = field(default_factory=list)
    modes: list[FailureMode] = field(default_factory=list)
    actions: list[Action] = field(default_factory=list)
    experts: list[Expert] = field(default_factory=list)
    votes: list[Vote] = field(default_factory=list)
    scenarios: list[Scenario] = field(default_factory=list)
    lives: list[Life] = field(default_factory=list)
    spares: list[Spare] = field(default_factory=list)
    work_orders: list[WorkOrder] = field(default_factory=list)
