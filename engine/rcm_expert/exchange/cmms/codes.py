"""The site's own codes, such as its plant. A study holds them, in place of a profile's."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from rcm_expert.basics.faults import Fault, InputError, did_you_mean, listed, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.cmms.profile import Column, Profile, load_profile, profile_files
from rcm_expert.study.model import Settings


@dataclass(frozen=True, slots=True)
class Codes:
    """By a constant's name, and by trade. An empty code leaves the matter to the profile."""

    constants: Mapping[str, str] = field(default_factory=dict)
    trades: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, settings: Settings) -> "Codes":
        return cls(settings.cmms, settings.cmms_trades)

    def __bool__(self) -> bool:
        return bool(self.constants or self.trades)

    def written_into(self, settings: Settings) -> Settings:
        return replace(
            settings,
            cmms=_overlaid(settings.cmms, self.constants),
            cmms_trades=_overlaid(settings.cmms_trades, self.trades),
        )

    def laid_over(self, profile: Profile) -> Profile:
        """The profile with these codes, or an `InputError` for those that do not fit its fields."""
        refuse(self.too_long(profile))
        constants = profile.constants | _overlaid({}, self.constants)
        trades = _overlaid(profile.trades, _overlaid({}, self.trades))
        return profile.model_copy(update={"constants": constants, "trades": trades})

    def too_long(self, profile: Profile) -> Iterator[Fault]:
        """Each fault's `where` is the setting, as in `cmms.plant`."""
        columns = [c for table in profile.tables.values() for c in table.fields.values()]
        for name, code in self.constants.items():
            yield from _overflow(f"cmms.{name}", code, [c for c in columns if c.constant == name])
        for trade, code in self.trades.items():
            holders = [column for column in columns if column.value == "trade"]
            yield from _overflow(f"cmms_trades.{trade}", code, holders)

    def unknown(self, knowledge: Knowledge) -> Iterator[Fault]:
        """The constants that no profile has."""
        known: dict[str, str | None] = {}
        for profile in profile_files(knowledge) if self.constants else ():
            with suppress(InputError):  # a broken profile is reported when it is used
                known |= load_profile(profile, knowledge).constants
        for name in (name for name, code in self.constants.items() if code and name not in known):
            mend = did_you_mean(name, known) or f"They have {listed(known)}."
            yield Fault("cmms", f"No CMMS profile has the constant {quoted(name)}.", mend)


def _overlaid(old: Mapping[str, str], new: Mapping[str, str]) -> dict[str, str]:
    """Names that differ only by case are one name."""
    entries = {name.casefold(): (name, code.strip()) for name, code in (*old.items(), *new.items())}
    return {name: code for name, code in entries.values() if code}


def _overflow(where: str, code: str, holders: list[Column]) -> Iterator[Fault]:
    most = min((column.length for column in holders if column.length), default=None)
    if most and len(code.strip()) > most:
        yield Fault(where, f"{quoted(code)} is longer than {most} characters.", "Shorten it.")
