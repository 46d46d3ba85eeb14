"""Where in a study's hierarchy an order was booked, and which modes and items lie there."""

from collections import defaultdict
from datetime import date

from rcm_expert.analysis.field.keywords import folded
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import Asset, FailureMode, Study


class Places:
    """A mode's items are its asset's tagged children with no modes of their own, or the asset."""

    def __init__(self, study: Study) -> None:
        self.hierarchy = Hierarchy(study)
        self._tagged: dict[str, list[Asset]] = defaultdict(list)
        self._named: dict[str, list[Asset]] = defaultdict(list)
        self._modes: dict[str, list[FailureMode]] = defaultdict(list)
        self._units: dict[str, list[Asset]] = defaultdict(list)
        own: dict[str, list[FailureMode]] = defaultdict(list)
        for mode in study.modes:
            path = self.hierarchy.path_of(self.hierarchy.asset_of(mode))
            for asset in path:
                self._modes[asset.id].append(mode)
            own[path[-1].id if path else ""].append(mode)
        for asset in study.assets:
            self._tagged[folded(asset.tag)].append(asset)
            for name in {folded(asset.id), folded(asset.name)}:
                self._named[name].append(asset)
            if asset.parent and asset.tag and asset.id not in self._modes:
                self._units[asset.parent].append(asset)
        for asset in study.assets:
            for above in self.hierarchy.path_of(asset)[:-1]:
                self._modes[asset.id] += own.get(above.id, [])

    def assets_called(self, name: str) -> list[Asset]:
        """By tag, or else by id or name."""
        key = folded(name)
        return (self._tagged.get(key) or self._named.get(key, [])) if key else []

    def modes_at(self, asset: Asset) -> list[FailureMode]:
        """Those of the asset, of all below it, and of what it is a part of."""
        return self._modes.get(asset.id, [])

    def items_of(self, mode: FailureMode) -> list[Asset]:
        asset = self.hierarchy.asset_of(mode)
        return self._units.get(asset.id, [asset]) if asset else []

    def item_at(self, mode: FailureMode, booked: Asset | None) -> Asset | None:
        """Which of the mode's items an order booked there is for, if that can be told."""
        items = self.items_of(mode)
        if len(items) == 1:
            return items[0]
        path = {asset.id for asset in self.hierarchy.path_of(booked)}
        return next((item for item in items if item.id in path), None)

    def in_service(self, item: Asset) -> date | None:
        """Its own date, or else that of the nearest asset above it."""
        path = reversed(self.hierarchy.path_of(item))
        return next((asset.in_service for asset in path if asset.in_service), None)
