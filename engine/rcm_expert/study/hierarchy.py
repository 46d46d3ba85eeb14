"""Looking upward from a failure mode: its functional failure, function and assets."""

from rcm_expert.study.model import Asset, FailureMode, Function, FunctionalFailure, Study


class Hierarchy:
    """A mode may name any of the three directly; otherwise each follows from the one below it."""

    def __init__(self, study: Study) -> None:
        self.assets = {asset.id: asset for asset in study.assets}
        self.functions = {function.id: function for function in study.functions}
        self.failures = {failure.id: failure for failure in study.functional_failures}

    def failure_of(self, mode: FailureMode) -> FunctionalFailure | None:
        return self.failures.get(mode.functional_failure or "")

    def function_of(self, mode: FailureMode) -> Function | None:
        return self.above(mode)[1]

    def above(self, mode: FailureMode) -> tuple[FunctionalFailure | None, Function | None]:
        failure = self.failures.get(mode.functional_failure or "")
        return failure, self.functions.get(mode.function or (failure and failure.function) or "")

    def asset_of(self, mode: FailureMode) -> Asset | None:
        if mode.asset:
            return self.assets.get(mode.asset)
        function = self.function_of(mode)
        return self.assets.get((function and function.asset) or "")

    def item_of(self, mode: FailureMode) -> str:
        """The name of the lowest level of the hierarchy."""
        asset = self.asset_of(mode)
        return asset.name if asset else ""

    def path_of(self, asset: Asset | None) -> list[Asset]:
        """The assets from the top of the hierarchy down to this one."""
        path: dict[str, Asset] = {}
        while asset and asset.id not in path:
            path[asset.id] = asset
            asset = self.assets.get(asset.parent or "")
        return list(reversed(path.values()))
