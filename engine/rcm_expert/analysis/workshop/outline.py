"""Building a study from nothing: context, asset, function, functional failure, failure mode."""

from collections.abc import Sequence
from itertools import count

from rcm_expert.analysis.workshop.questions import Question, field_question
from rcm_expert.study.model import Asset, FailureMode, Function, FunctionalFailure, Record, Study


def next_in_outline(study: Study) -> Question | None:
    """The question that carries the newest branch on, until it has a failure mode."""
    if not (study.assets or study.modes):
        context = field_question("context", study.settings)
        return context if context.waiting else new_under(study, None)
    for failure in study.functional_failures[-1:]:
        if all(mode.functional_failure != failure.id for mode in study.modes):
            return new_under(study, failure)
    users: list[FunctionalFailure | FailureMode] = [*study.functional_failures, *study.modes]
    for function in study.functions[-1:]:
        if all(user.function != function.id for user in users):
            standard = field_question("standard", function)
            return standard if standard.waiting else new_under(study, function)
    parts: list[Function | FailureMode] = [*study.functions, *study.modes]
    for asset in study.assets[-1:]:
        if all(part.asset != asset.id for part in parts):
            return new_under(study, asset)
    return None


def new_under(study: Study, parent: Record | None) -> Question:
    """The question whose answer adds a record below this one, or else an asset."""
    if isinstance(parent, FunctionalFailure):
        id = _free_id("M", study.modes)
        mode = FailureMode(id=id, functional_failure=parent.id, failure_mode="")
        return field_question("mode", mode)
    if isinstance(parent, Function):
        id = _free_id("FF", study.functional_failures)
        failure = FunctionalFailure(id=id, function=parent.id, description="")
        return field_question("failure", failure)
    if isinstance(parent, Asset):
        function = Function(id=_free_id("F", study.functions), asset=parent.id, description="")
        return field_question("function", function)
    return field_question("asset", Asset(id=_free_id("E", study.assets), name=""))


def before_in_outline(study: Study, question: Question) -> Question | None:
    """Where "back" leads from a question of the outline."""
    record = question.record
    if isinstance(record, FailureMode):
        return _about("failure", study.functional_failures, record.functional_failure)
    if isinstance(record, FunctionalFailure):
        return _about("standard", study.functions, record.function)
    if isinstance(record, Function):
        if question.name == "standard":
            return field_question("function", record)
        return _about("asset", study.assets, record.asset)
    return field_question("context", study.settings) if isinstance(record, Asset) else None


def _about(topic: str, records: Sequence[Record], id: str | None) -> Question | None:
    return next((field_question(topic, record) for record in records if record.id == id), None)


def _free_id(prefix: str, records: Sequence[Record]) -> str:
    taken = {record.id for record in records}
    return next(id for n in count(len(records) + 1) if (id := f"{prefix}{n}") not in taken)
