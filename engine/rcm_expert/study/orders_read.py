"""What became of each row of a file of work orders."""

from dataclasses import dataclass, field

from rcm_expert.study.model import WorkOrder


@dataclass(frozen=True, slots=True)
class SetAside:
    """`same_as` is the row that counts in this one's place, if there is one."""

    where: str
    reason: str
    same_as: str = ""


@dataclass(slots=True)
class OrdersRead:
    """`rows` is the number of `orders` and of rows `set_aside`, together."""

    orders: list[WorkOrder] = field(default_factory=list)
    set_aside: list[SetAside] = field(default_factory=list)
    rows: int = 0

    def by_reason(self) -> dict[str, list[SetAside]]:
        """The rows set aside, with the commonest reason first."""
        groups: dict[str, list[SetAside]] = {}
        for row in self.set_aside:
            groups.setdefault(row.reason, []).append(row)
        return dict(sorted(groups.items(), key=lambda pair: -len(pair[1])))
