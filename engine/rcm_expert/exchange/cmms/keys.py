"""Keys that come from what a work package is, so that they outlast changes to the others."""

import base64
import hashlib
import json
from itertools import count

from rcm_expert.analysis.planning.plan import Package
from rcm_expert.exchange.cmms.profile import Profile


def keys_of(packages: list[Package], profile: Profile) -> list[str]:
    """One unique key a package, in the same order."""
    identities = [_identity(package) for package in packages]
    places: dict[str, int] = {}
    for place in sorted(range(len(packages)), key=identities.__getitem__):
        keys = (_key(f"{identities[place]}{attempt}", profile) for attempt in count())
        places[next(key for key in keys if key not in places)] = place
    return sorted(places, key=places.__getitem__)


def _identity(package: Package) -> str:
    interval = package.interval
    timing = str(interval) if package.metered else f"{interval.hours():.6f}"
    asset = package.asset.id if package.asset else None
    return json.dumps([package.tag, asset, package.trade.casefold(), package.needs_stop, timing])


def _key(identity: str, profile: Profile) -> str:
    digest = base64.b32encode(hashlib.sha256(identity.encode()).digest()).decode()
    return (profile.key_prefix + digest)[: profile.key_length]
