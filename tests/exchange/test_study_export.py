from datetime import date

from hypothesis import given, settings
from hypothesis import strategies as st

from rcm_expert.basics.durations import Duration
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.exporting import export_study
from rcm_expert.exchange.importing import import_files
from rcm_expert.exchange.studies import open_study
from rcm_expert.inference.loading import load_pack
from rcm_expert.study.model import Action, Approval, FailureMode, Override, Settings, Study
from rcm_expert.study.store.store import Store

ODD = ["", "~", "null", "NO", "010", "1e-5", "<<", "?", " a ", "a\r\nb", "\n a\n\n", "\x85", "a;b"]
text = st.sampled_from(ODD) | st.text(max_size=12)
number = st.floats(0, 1e18)
modes = st.builds(
    FailureMode,
    id=text.filter(str.strip),
    failure_mode=text,
    cause=text,
    extra=st.dictionaries(text, text, max_size=3),
    answers=st.dictionaries(st.just("evident") | text, st.booleans() | number | text, max_size=3),
    answer_notes=st.dictionaries(text, text, max_size=2),
    parked=st.tuples(text),
    failure_rate=number,
    needs_stop=st.none() | st.booleans(),
    downtime=st.builds(Duration, number, st.sampled_from(["hours", "km", "running hours"])),
    override=st.builds(Override, policy=st.just("redesign"), reason=text.filter(bool), by=text),
    approval=st.builds(Approval, by=text, on=st.just(date(2026, 1, 2)), basis=text),
)
KNOWLEDGE = Knowledge(copies={"knowledge_base/own.yaml": "a: 1 \r\n\tb"})


@settings(max_examples=8)
@given(st.lists(modes, min_size=6, max_size=10, unique_by=lambda mode: mode.id), text)
def test_there_and_back_loses_nothing(tmp_path_factory, modes, words):
    folder = tmp_path_factory.mktemp("export")
    study = Study(settings=Settings(title="T", context=words, screening=()), modes=modes)
    pack = load_pack("ja1011", KNOWLEDGE)
    with Store.create(folder / "a.rcm", study, KNOWLEDGE, pack, words) as store:
        with store.change(words, words) as change:
            change.save("actions", Action(id="A", action=words, modes=(modes[0].id,)))
        store.undo(change.id, words)
        before = store.load(history=True)
    export_study(folder / "a.rcm", "yaml", folder / "a.yaml")
    import_files([folder / "a.yaml"], folder / "b.rcm", "Facilitator")
    after = open_study(folder / "b.rcm", history=True)
    assert after.study == before.study == study
    assert after.history[:-1] == before.history
    assert after.knowledge.copies == before.knowledge.copies
