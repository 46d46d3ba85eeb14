"""The spare parts: where each is kept, when and how many to order, and the working."""

from dataclasses import dataclass

from rcm_expert.analysis.planning.spares import Part, Stock, spares_pack, stock_of
from rcm_expert.analysis.results import Analysis
from rcm_expert.inference.pack import Pack, in_words
from rcm_expert.report.wording import label, number


@dataclass(frozen=True, slots=True)
class Spares:
    stock: Stock
    pack: Pack

    def concluded(self, part: Part, fact: str) -> str:
        """In the pack's words, or nothing while it is open."""
        value = str(part.facts.get(fact, ""))
        return self.pack.labels.get(value) or label(value)

    def figures(self, part: Part) -> list[tuple[str, str, str]]:
        """The name, value and origin of each figure that nobody gave."""
        return [
            (
                (name in self.pack.facts and self.pack.facts[name].label) or label(name),
                number(figure.value, 3) if type(figure.value) is float else in_words(figure.value),
                f"Calculated: {figure.basis}" if figure.origin == "calculated" else figure.basis,
            )
            for name, figure in part.figures.items()
            if figure.origin != "given"
        ]


def view(analysis: Analysis) -> Spares | None:
    stock = stock_of(analysis)
    return Spares(stock, spares_pack(analysis.knowledge)) if stock else None
