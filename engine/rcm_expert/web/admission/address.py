"""Where the server is reached: what its links start with, and the host names that it answers to."""

import socket
import sys
from contextlib import suppress
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv6Address, ip_address
from urllib.parse import urlsplit

from rcm_expert.basics.faults import Fault, InputError, quoted

LOOPBACK = "127.0.0.1"
_INTERFACE_ADDRESS = 0x8915  # Linux's SIOCGIFADDR


@dataclass(frozen=True)
class Address:
    """`url` is what links start with. Without one, they start as the request's own address does."""

    url: str = ""

    @classmethod
    def listening_on(cls, host: str, port: int) -> "Address":
        if (number := _as_number(host)) and number.is_unspecified:
            host = next(iter(machine_addresses()), socket.gethostname())
        return cls(f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/")

    @classmethod
    def behind_proxy(cls, url: str) -> "Address":
        with suppress(ValueError):
            parts = urlsplit(url)
            more = parts.path.strip("/") or parts.query or parts.fragment or parts.username
            if parts.scheme in ("http", "https") and parts.hostname and not more:
                return cls(f"{parts.scheme}://{parts.netloc}/")
        mend = "Give it with no path, such as https://rcm.example.org."
        raise InputError(Fault("--url", f"{quoted(url)} is not a site's address.", mend))

    @property
    def is_local(self) -> bool:
        """Whether the links work only on this computer."""
        return not self.url or is_loopback(_name_in(self.url))

    @property
    def is_encrypted(self) -> bool:
        return self.url.startswith("https:")

    def answers_to(self, host_header: str) -> bool:
        """Any other name may be a strange site's, pointed at this machine to read its pages."""
        name = _name_in(f"//{host_header}")
        if self.is_local or is_loopback(name):
            return is_loopback(name)
        machine = socket.gethostname().lower()
        return bool(_as_number(name)) or name in (_name_in(self.url), machine, f"{machine}.local")


def is_loopback(host: str) -> bool:
    number = _as_number(host)
    return number.is_loopback if number else host.lower() == "localhost"


def machine_addresses() -> list[str]:
    """This machine's IPv4 addresses that another device could reach."""
    numbers = map(IPv4Address, _interface_addresses())
    return [str(number) for number in numbers if not (number.is_loopback or number.is_link_local)]


def _interface_addresses() -> list[str]:
    found: list[str] = []
    if sys.platform == "linux":  # where the machine's own name often means loopback
        import fcntl

        with suppress(OSError), socket.socket(type=socket.SOCK_DGRAM) as handle:
            for _, name in socket.if_nameindex():
                with suppress(OSError):  # it has no address
                    answer = fcntl.ioctl(handle, _INTERFACE_ADDRESS, name.encode().ljust(40, b"\0"))
                    found.append(socket.inet_ntoa(answer[20:24]))
    else:
        with suppress(OSError):
            found = socket.gethostbyname_ex(socket.gethostname())[2]
    return found


def _name_in(url: str) -> str:
    try:
        return urlsplit(url).hostname or ""
    except ValueError:
        return ""


def _as_number(host: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(host)
    except ValueError:
        return None
