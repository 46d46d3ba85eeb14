"""Time from sending an answer to having the next question's page, over HTTP on waitress.

The study has 10,000 made-up modes. Times are by the clock, and include the write to the disk.
Run it with `python bench_interview.py`.
"""

import html
import random
import re
import statistics
import tempfile
import threading
import time
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from measuring import print_figures
from waitress import create_server

from rcm_expert import api
from rcm_expert.web.app import create_app

TARGET = 50  # ms, at the 95th percentile
MODES, ANSWERS = 10_000, 200
FORM = re.compile(r'action="(/interview/answer[^"]*)"(.*?)</form>', re.S)


def made_up(folder):
    rows = (
        f"M{n},Pump {n // 10},Move fluid {n // 5},Part {n} wears,It stops" for n in range(MODES)
    )
    sheet, store = folder / "modes.csv", folder / "study.rcm"
    sheet.write_text("\n".join(["id,item,function,failure_mode,effect", *rows]))
    api.import_files(sheet, into=store)
    return store


def timings(site, token):
    opener, rng = build_opener(HTTPCookieProcessor, ProxyHandler({})), random.Random(1)

    def fetch(address, form=None):
        with opener.open(site + address, form and urlencode(form).encode()) as response:
            return response.read().decode()

    fetch(f"/join/{token}")
    page = ""
    for _ in range(ANSWERS):
        while not (form := FORM.search(page)):
            page = fetch(f"/interview/mode?id=M{rng.randrange(MODES)}")
        fields = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', form[2]))
        start = time.perf_counter()
        page = fetch(html.unescape(form[1]), fields | {"answer": rng.choice(["yes", "no"])})
        yield 1000 * (time.perf_counter() - start)


def main():
    with tempfile.TemporaryDirectory() as folder:
        app = create_app(made_up(Path(folder)))
        server = create_server(app, host="127.0.0.1", port=0)
        threading.Thread(target=server.run, daemon=True).start()
        site = f"http://127.0.0.1:{server.effective_port}"
        times = list(timings(site, app.extensions["keys"].tokens["facilitator"]))
    median, high = statistics.median(times), statistics.quantiles(times, n=20)[-1]
    figure = f"median {median:.0f} ms, 95th percentile {high:.0f} ms"
    work, target = f"Answer to next question, {MODES:,} modes", f"95th under {TARGET} ms"
    print_figures([(work, figure, "", target, high < TARGET)])


if __name__ == "__main__":
    main()
