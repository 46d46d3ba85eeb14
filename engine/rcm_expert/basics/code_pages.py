"""Text that is not marked and is not clean UTF-8: which encoding makes words of it.

A statistical guess is unsure on short tables, so Western code pages are tried first, by whether
their letters stand where letters can. Only text that none of them explains goes to statistics.
"""

import re
from contextlib import suppress

_NAMES = {
    "cp1252": "Windows-1252",
    "mac_roman": "Mac Roman",
    "cp850": "DOS 850",
    "cp1250": "Windows-1250 (Central European)",
    "iso8859_2": "ISO 8859-2 (Central European)",
    "cp1254": "Windows-1254 (Turkish)",
    "cp1251": "Windows-1251 (Cyrillic)",
    "koi8_r": "KOI8-R (Cyrillic)",
    "cp866": "DOS 866 (Cyrillic)",
    "cp1253": "Windows-1253 (Greek)",
    "cp932": "Shift JIS (Japanese)",
    "euc_jp": "EUC-JP (Japanese)",
    "gb18030": "GB 18030 (Chinese)",
    "cp950": "Big5 (Chinese)",
    "cp949": "Windows-949 (Korean)",
}
_WESTERN = ("àâçéèêëîïôùûœ", "áéíóúñüºª", "áàâãçéêíóôõúºª", "äöüßé", "æøåéäö", "àèéìòù")
_CENTRAL = ("ąćęłńóśźż", "áčďéěíňóřšťúůýžäľô", "áéíóöőúüű", "ăâîşţ", "čćđšž")
_ALPHABETS = {
    "cp1252": _WESTERN,
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
    "cp1250": _CENTRAL,
    "iso8859_2": _CENTRAL,
    "cp1254": ("çğıİöşü",),
}
_SIGNS = "€£¥°±µ²³½¼¾×·§®©™–—‘’“”„«»…•¿¡Ø\u00a0"
_OUT_OF_PLACE = re.compile(
    r"(?<=[a-z])[À-ÖØ-Þ]|(?<=[A-Za-z])[^\w\x00-\x7f’–—\u00a0°·×](?=[A-Za-z])"
    r"|(?<=[a-z])[³¼¾](?=[a-z])|(?<![^\s,;])[…’](?=[a-z])|(?<=[a-z]{2})[„³](?!\w)"
    r"|(?<=[^\x00-\x7f]{2})[^\x00-\x7f]"
)
_WORD = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z\x80-\xff]*")
_COMMON_HANZI = re.compile(rb"(?:[\xa1-\xa3\xb0-\xd7][\xa1-\xfe])+")
_SMALL_LETTERS = re.compile(rb"[\xc0-\xdf]?[\xb8\xdc-\xff]+")  # a Cyrillic or Greek word
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
_SAMPLE_BYTES = 50_000
_MOST_ODD = 0.25  # the share of odd characters past which a Latin reading is doubted


def guess_text(content: bytes) -> tuple[str, str]:
    """The text, and the name of the encoding that it was read in."""
    text = content.decode("utf-8", errors="surrogateescape")
    stray = len(text) - len(text.encode("utf-8", errors="ignore").decode())
    sound = len(text) - len(text.encode("ascii", errors="ignore")) - stray
    if sound >= stray and (stray <= 2 or sound > 4 * stray):
        return _ESCAPED_BYTE.sub(_as_western, text), "UTF-8 with stray Windows-1252 bytes"
    lines = [line for line in content.splitlines() if not line.isascii()]
    encoding = _code_page(b"\n".join(lines[:500]))
    return content.decode(encoding, errors="replace"), _NAMES[encoding]


def _as_western(escaped: re.Match[str]) -> str:
    return escaped[0].encode("utf-8", "surrogateescape").decode("cp1252", errors="replace")


def _code_page(sample: bytes) -> str:
    words = b" ".join(_WORD.findall(sample[:_SAMPLE_BYTES]))
    runs = re.findall(rb"[\x80-\xff]{2,}", words)
    is_spaced = re.search(rb"[\x80-\xff] [\x80-\xff]", sample)  # as Korean is, and Chinese is not
    if _share(_COMMON_HANZI, runs) > 0.8 and max(map(len, runs)) >= 8 and not is_spaced:
        return "gb18030"
    oddness = {page: _oddness(words.decode(page, "replace"), page) for page in _ALPHABETS}
    latin = min(oddness, key=oddness.__getitem__)
    if oddness[latin] <= _MOST_ODD or not re.search(rb"[\x80-\xff]{3}", words):
        return latin
    from charset_normalizer import from_bytes

    pages = [page for page in _NAMES if page not in _ALPHABETS]
    if _share(_SMALL_LETTERS, runs) > 0.7:
        pages = ["cp1251", "cp1253"]
    for match in from_bytes(sample, cp_isolation=pages) or from_bytes(words, cp_isolation=pages):
        with suppress(StopIteration):
            return next(page for page in match.could_be_from_charset if page in _NAMES)
    return latin


def _share(pattern: re.Pattern[bytes], runs: list[bytes]) -> float:
    return sum(bool(pattern.fullmatch(run)) for run in runs) / max(len(runs), 1)


def _oddness(words: str, page: str) -> float:
    """The share of its characters past ASCII that are out of place or from mixed languages."""
    special = [character for character in words if not character.isascii()]
    alphabets = [set(letters + letters.upper() + _SIGNS) for letters in _ALPHABETS[page]]
    known = set().union(*alphabets)
    unknown = sum(character not in known for character in special)
    foreign = min(sum(character not in one for character in special) for one in alphabets)
    return (unknown + foreign / 5 + len(_OUT_OF_PLACE.findall(words))) / max(len(special), 1)
