"""The course of a terminal interview: what is asked after what, and what each key does."""

from rcm_expert.analysis.workshop.interview import Interview
from rcm_expert.analysis.workshop.outline import before_in_outline, new_under, next_in_outline
from rcm_expert.analysis.workshop.questions import Question
from rcm_expert.basics.faults import InputError, counted, quoted
from rcm_expert.cli.conclusion import show_conclusion, show_subject
from rcm_expert.cli.prompts import Stop, choose, read, show_question, tell, understand
from rcm_expert.study.model import FailureMode, Record
from rcm_expert.study.store.store import ConflictError

_MODES_LISTED = 20


class Dialogue:
    def __init__(self, interview: Interview) -> None:
        self.interview = interview
        self.study = interview.opened.study

    def whole_study(self) -> None:
        """Until the user asks for the report."""
        self._catch_up()
        while self._menu():
            self._catch_up()

    def only(self, mode: FailureMode) -> None:
        """What waits in this mode, or else its open points."""
        if self.interview.agenda.next_question(mode):
            self._one_mode(mode)
        else:
            self._open_points(mode)

    def _one_mode(self, mode: FailureMode, question: Question | None = None) -> None:
        """Until nothing is left to ask, and the user has seen the conclusion."""
        shown = None
        while True:
            agenda = self.interview.agenda
            question = question or agenda.next_question(mode)
            concluded = question is None or question in agenda.task_questions(mode)
            decision = agenda.decider.decide(mode)
            standing = (decision.status, decision.outcome, decision.policy)
            if concluded and standing != shown:
                show_conclusion(agenda, mode)
            shown = standing if concluded else None
            if question:
                question = self._ask(question, mode)
            elif not (question := self._second_thoughts(mode)):
                return

    def _catch_up(self) -> None:
        while True:
            if mode := self.interview.next_mode():
                self._one_mode(mode)
            elif question := next_in_outline(self.study):
                self._ask_through(question)
            else:
                return

    def _ask_through(self, question: Question | None) -> None:
        while question:
            question = self._ask(question, None)

    def _ask(self, question: Question, mode: FailureMode | None) -> Question | None:
        """Ask until it is dealt with. Gives the question that the user turns to instead, if any."""
        show_subject(self.interview.agenda, question, mode)
        show_question(question, in_mode=mode is not None)
        while True:
            command, text = understand(question, read())
            if command == "quit":
                raise Stop
            if command == "back":
                if earlier := self._back(question, mode):
                    return earlier
            elif command == "change" and mode:
                return self._pick(mode) or question
            elif self._obey(command, text, question, mode):
                return None

    def _obey(self, command: str, text: str, question: Question, mode: FailureMode | None) -> bool:
        """Whether the command deals with the question."""
        try:
            if command == "answer":
                _warn(self.interview.answer(question, text, mode))
                return True
            if command == "park":
                _warn(self.interview.park(question, mode))
                tell("Kept as an open point, with no answer. You can return to it at the end.")
                return True
            if command == "note":
                self._note(question, text)
            elif command == "help":
                tell(question.fact.help or "The rule pack has no help for this question.")
                if question.pack and question.fact.example:
                    tell(f"For example: {question.fact.example}")
            elif command == "why":
                for reason in self.interview.agenda.why(question, mode):
                    tell(reason)
            elif not command and question.answer:
                return True
            else:
                tell("Type an answer or one of the keys above, then press Enter.")
        except ConflictError:
            raise
        except InputError as error:
            _warn([str(fault) for fault in error.faults])
        return False

    def _note(self, question: Question, text: str) -> None:
        if not question.can_park:
            tell("This question takes no note.")
        elif text := text or read("Your note: "):
            self.interview.note(question, text)
            tell(f"The note is saved. {question.fact.ask}")

    def _back(self, question: Question | None, mode: FailureMode | None) -> Question | None:
        earlier = self.interview.agenda.before(mode, question) if mode else None
        if question and not mode:
            earlier = before_in_outline(self.study, question)
        if earlier is None:
            tell("This is the first question here.")
        elif earlier.pack:
            was = earlier.answer or "don't know"
            _warn(self.interview.take_back(earlier, mode))
            tell(f"Your answer was {quoted(was)}. It is taken back.")
        return earlier

    def _pick(self, mode: FailureMode) -> Question | None:
        given = {str(n): each for n, each in enumerate(self.interview.agenda.given(mode), 1)}
        tell()
        tell("Which answer do you want to change?", "bold")
        options = {
            key: f"{each.fact.label or each.fact.ask}: {each.answer or 'not known'}"
            for key, each in given.items()
        }
        return given.get(choose({**options, "": "None of them"}))

    def _second_thoughts(self, mode: FailureMode) -> Question | None:
        while True:
            tell()
            key = choose({"": "Go on", "b": "Back one question", "c": "See or change the answers"})
            if not key:
                return None
            if question := self._back(None, mode) if key == "b" else self._pick(mode):
                return question

    def _menu(self) -> bool:
        """Offer what can be done now that nothing waits. False when it is time for the report."""
        unsettled = self.interview.unsettled_modes()
        additions = self._additions()
        options = {}
        if unsettled:
            options["o"] = f"Return to the open points of {counted(len(unsettled), 'failure mode')}"
        options |= {key: words for key, (words, _) in additions.items()}
        options |= {"l": "Look again at a failure mode", "r": "Write the report and finish"}
        tell()
        tell("What next?", "bold")
        key = choose({**options, "q": "Stop for now"})
        if key == "o":
            for mode in unsettled:
                self._open_points(mode)
        elif key == "l":
            self._look_again()
        elif key in additions:
            self._ask_through(new_under(self.study, additions[key][1]))
        return key != "r"

    def _additions(self) -> dict[str, tuple[str, Record | None]]:
        """What can be added beside the newest failure mode, each with its parent."""
        levels = self.interview.agenda.hierarchy
        additions: dict[str, tuple[str, Record | None]] = {}
        for mode in self.study.modes[-1:]:
            if failure := levels.failure_of(mode):
                words = f"Add another failure mode that causes {quoted(failure.description)}"
                additions["1"] = (words, failure)
            if function := levels.function_of(mode):
                words = f"Add another way in which {quoted(function.description)} can fail"
                additions["2"] = (words, function)
            if asset := levels.asset_of(mode):
                additions["3"] = (f"Add another function of {quoted(asset.name)}", asset)
        return {**additions, "4": ("Add other equipment", None)}

    def _open_points(self, mode: FailureMode) -> None:
        """Ask each parked question once more, and show where that leaves the mode."""
        for point in self.interview.agenda.open_points(mode):
            still_open = point in self.interview.agenda.open_points(mode)
            if still_open and (elsewhere := self._ask(point, mode)):
                self._one_mode(mode, elsewhere)
                return
        self._one_mode(mode)

    def _look_again(self) -> None:
        for mode in self.study.modes[-_MODES_LISTED:]:
            tell(mode.failure_mode, lead=f"{mode.id:>6}  ")
        if typed := read("Type its id or name, or Enter for none: "):
            try:
                self._one_mode(self.interview.mode(typed))
            except InputError as error:
                _warn([str(error)])


def _warn(messages: list[str]) -> None:
    for message in messages:
        tell(message, "yellow")
