"""The site's codes for one CMMS as a form: its profile's constants, and the study's trades."""

from collections.abc import Mapping
from dataclasses import dataclass

from rcm_expert.basics.faults import quoted
from rcm_expert.exchange.cmms.codes import Codes
from rcm_expert.exchange.cmms.profile import Profile
from rcm_expert.report.wording import label
from rcm_expert.study.model import Study


@dataclass(slots=True)
class CodeField:
    """The page carries what it `showed`, so that only what was typed over it is saved."""

    name: str  # the setting and its key, as in `cmms.plant`
    label: str
    usual: str  # the profile's own code
    saved: str
    text: str
    error: str = ""


class CodesForm:
    def __init__(self, study: Study, profile: Profile) -> None:
        self._profile, own = profile, Codes.of(study.settings)
        self.constants = {
            name: _field(f"cmms.{name}", label(name), usual, own.constants.get(name))
            for name, usual in profile.constants.items()
        }
        usual, saved = _folded(profile.trades), _folded(own.trades)
        named = (*own.trades, *(mode.trade for mode in study.modes if mode.trade))
        self.trades = {
            trade: _field(f"cmms_trades.{trade}", trade, usual.get(key), saved.get(key))
            for key, trade in sorted({trade.casefold(): trade for trade in named}.items())
        }

    def read(self, sent: Mapping[str, str]) -> Codes | None:
        """The codes that were changed, or `None` once a field's `error` says why not."""
        codes = Codes(_changed(self.constants, sent), _changed(self.trades, sent))
        fields = {one.name: one for one in (*self.constants.values(), *self.trades.values())}
        for fault in codes.too_long(self._profile):
            fields[fault.where].error = f"{fault.problem} {fault.mend}"
        return None if any(one.error for one in fields.values()) else codes


def _field(name: str, title: str, usual: str | None, saved: str | None) -> CodeField:
    return CodeField(name, title, usual or "", saved or "", saved or "")


def _folded(codes: Mapping[str, str]) -> dict[str, str]:
    return {trade.casefold(): code for trade, code in codes.items()}


def _changed(fields: Mapping[str, CodeField], sent: Mapping[str, str]) -> dict[str, str]:
    changed = {}
    for key, one in fields.items():
        showed = sent.get(f"showed-{one.name}", one.saved)
        if (text := sent.get(one.name, showed).strip()) != showed:
            one.text = changed[key] = text
            if one.saved not in (showed, text):
                one.error = (
                    f"Somebody changed this to {quoted(one.saved)} in the meantime. "
                    "Save again to put yours in its place."
                )
    return changed
