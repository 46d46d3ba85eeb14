"""A study's own copies of the knowledge files, read by a release that needs more than they hold."""

from collections.abc import Collection
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from typing import Any, TypeVar

from pydantic import ValidationError

from rcm_expert.basics.documents import Document, adapter_for
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.yaml_text import Location

T = TypeVar("T")


class StoredKnowledge(Knowledge):
    """A required key that a copy lacks is taken from this release, with a warning.

    Nothing else is, so an entry that a site has taken out of a table stays out. The copies
    named in `fresh` are just being adopted, and must be complete.
    """

    fresh: Collection[str] = ()

    def document(self, name: str) -> Document:
        stored = super().document(name)
        if name not in self.copies or name in self.fresh:
            return stored
        return _Copy(stored.name, stored.data, stored.lines, self.warnings)


@dataclass(frozen=True)
class _Copy(Document):
    warnings: list[str]

    def validate(self, model: type[T], at: Location = ()) -> T:
        try:
            return super().validate(model, at)
        except InputError:
            return Document(self.name, self._completed(model, at), self.lines).validate(model, at)

    def _completed(self, model: Any, at: Location) -> Any:
        data = deepcopy(self.data)
        for place in _missing(model, data, at):
            with suppress(InputError, LookupError, TypeError):  # this release lacks it too
                value = _value_at(Knowledge().document(self.name).data, place)
                _value_at(data, place[:-1])[place[-1]] = value
                self.warnings.append(
                    f"{self.name}: The study's copy has no '{'.'.join(map(str, place))}', so this "
                    "release's is used. `rcm rules adopt` brings the copies up to date."
                )
        return data


def _missing(model: Any, data: Any, at: Location) -> list[Location]:
    """None in a list's entry, whose place need not be the same in another file."""
    try:
        adapter_for(model).validate_python(_value_at(data, at))
    except ValidationError as error:
        places = ((*at, *found["loc"]) for found in error.errors() if found["type"] == "missing")
        return [place for place in places if all(isinstance(key, str) for key in place)]
    return []


def _value_at(data: Any, place: Location) -> Any:
    for key in place:
        data = data[key]
    return data
