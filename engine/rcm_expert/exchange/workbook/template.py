"""A workbook to start a study in."""

from pathlib import Path

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.workbook.layout import label
from rcm_expert.exchange.workbook.writing import write_template
from rcm_expert.inference.loading import load_pack
from rcm_expert.study.equipment import start_from
from rcm_expert.study.model import Study
from rcm_expert.study.opened import OpenStudy


def make_template(out: Path, rules: str | None = None, equipment: str | None = None) -> list[str]:
    """Write it, and give the warnings. It replaces no file, which someone may have filled in."""
    if out.suffix.casefold() != ".xlsx":
        mend = "Give --out a file name with that ending."
        raise InputError(Fault(str(out), "The name of a template ends in .xlsx.", mend))
    if out.exists():
        raise InputError(Fault(str(out), "It exists already.", "Give --out another name."))
    knowledge = Knowledge.for_site(beside=out)
    study = start_from(equipment, label(equipment), knowledge) if equipment else Study()
    study.settings.rules = rules or study.settings.rules
    write_template(OpenStudy(study, load_pack(study.settings.rules, knowledge), knowledge), out)
    return list(knowledge.warnings)
