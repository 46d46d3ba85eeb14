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
_COMMON_HANZI = re.compile(rb"[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]")
_TWO_BYTE_PAGES = {  # each one's usual characters, and those among them that tell it from others
    "cp932": (rb"[\x81-\x98][\x40-\xfc]", rb"[\x82\x83].|.[\x40-\x7e]"),
    "euc_jp": (rb"[\xa1-\xa5\xb0-\xcf][\xa1-\xfe]", rb"[\xa4\xa5]."),
    "cp950": (rb"[\xa1-\xc6][\x40-\x7e\xa1-\xfe]", rb".[\x40-\x7e]"),
}
_PAST_HANGUL = 0xC9  # Korean shares the first bytes below this with Chinese
_ACCENT_IN_A_WORD = re.compile("[a-z][À-ſ]|[À-ſ][a-z]")
_SMALL_LETTERS = re.compile(rb"[\xc0-\xdf]?[\xb8\xdc-\xff]+")  # a Cyrillic or Greek word
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
_SAMPLE_BYTES = 50_000
_MOST_ODD = 0.25  # the share of odd characters past which a Latin reading is doubted


def guess_text(content: bytes) -> tuple[str, str]:
    """The text, and the name of the encoding that it was read in."""
    text = content.decode("utf-8", errors="surrogateescape")
    stray = len(text) - len(text.encode("utf-8", errors="ignore").decode())
    sound = len(text) - len(text.encode("ascii", errors="ignore")) - stray
    lines = [line for line in content.splitlines() if not line.isascii()]
    sample = b"\n".join(lines[:500])
    is_mostly_utf8 = sound >= stray and (stray <= 2 or sound > 4 * stray)
    if is_mostly_utf8 and (_ACCENT_IN_A_WORD.search(text) or not _is_chinese(sample)):
        return _ESCAPED_BYTE.sub(_as_western, text), "UTF-8 with stray Windows-1252 bytes"
    encoding = "gb18030" if _is_chinese(sample) else _code_page(sample)
    return content.decode(encoding, errors="replace"), _NAMES[encoding]


def _as_western(escaped: re.Match[str]) -> str:
    return escaped[0].encode("utf-8", "surrogateescape").decode("cp1252", errors="replace")


def _is_chinese(sample: bytes) -> bool:
    """Whether nearly all that is not ASCII pairs up into common Chinese characters."""
    pairs = _pairs(sample)
    if _share(_COMMON_HANZI, pairs) <= 0.85:
        return False
    words = _WORD.findall(sample[:_SAMPLE_BYTES])
    is_in_latin_words = all(re.search(rb"[A-Za-z]", word) for word in words)  # as in VIBRAÇÃO
    if is_in_latin_words and _oddness(b" ".join(words).decode("latin-1"), "cp1252") <= _MOST_ODD:
        return False
    is_spaced = re.search(rb"[\x80-\xff] [\x80-\xff]", sample)  # as Korean is
    is_past_hangul = sum(pair[0] >= _PAST_HANGUL for pair in pairs) > len(pairs) / 20
    return is_past_hangul or not (is_spaced or len(set(pairs)) >= 8)


def _code_page(sample: bytes) -> str:
    words = b" ".join(_WORD.findall(sample[:_SAMPLE_BYTES]))
    runs = re.findall(rb"[\x80-\xff]{2,}", words)
    oddness = {page: _oddness(words.decode(page, "replace"), page) for page in _ALPHABETS}
    latin = min(oddness, key=oddness.__getitem__)
    if oddness[latin] <= _MOST_ODD or not re.search(rb"[\x80-\xff]{3}", words):
        return latin
    pairs = _pairs(sample)
    for page, (usual, telling) in _TWO_BYTE_PAGES.items():
        if _share(re.compile(usual), pairs) > 0.95 and _share(re.compile(telling), pairs) > 0.15:
            return page
    from charset_normalizer import from_bytes

    pages = [page for page in _NAMES if page not in _ALPHABETS]
    if _share(_SMALL_LETTERS, runs) > 0.7:
        pages = ["cp1251", "cp1253"]
    for match in from_bytes(sample, cp_isolation=pages) or from_bytes(words, cp_isolation=pages):
        with suppress(StopIteration):
            return next(page for page in match.could_be_from_charset if page in _NAMES)
    return latin


def _pairs(sample: bytes) -> list[bytes]:
    return re.findall(rb"[\x80-\xff].?", sample[:_SAMPLE_BYTES], re.DOTALL)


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
