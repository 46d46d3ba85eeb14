"""What was read of work orders, with what they say of each asset."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from rcm_expert.analysis.field.assets import AssetHistory
from rcm_expert.study.orders_read import OrdersRead


@dataclass(frozen=True, slots=True)
class History:
    read: OrdersRead
    assets: list[AssetHistory]
    warnings: list[str]

    def to_json(self) -> dict[str, Any]:
        return history_json(self.read, self.assets) | {"warnings": self.warnings}


def history_json(read: OrdersRead, histories: Sequence[AssetHistory]) -> dict[str, Any]:
    types = Counter((order.order_type, order.kind) for order in read.orders)
    return {
        "summary": {
            "orders": read.rows,
            "used": len(read.orders),
            "set_aside": len(read.set_aside),
        },
        "assets": [history.to_json() for history in histories],
        "types": [{"code": c, "kind": kind, "orders": n} for (c, kind), n in types.most_common()],
        "set_aside": list(map(asdict, read.set_aside)),
    }
