"""Every calculator as a form. It changes nothing, so its address holds its inputs."""

from flask import abort, render_template, request

from rcm_expert.reliability.catalogue import CALCULATORS
from rcm_expert.web.calculating import calculator_form
from rcm_expert.web.calculating.calculator_charts import plot_for
from rcm_expert.web.calculating.calculator_form import Answer
from rcm_expert.web.context import now
from rcm_expert.web.roles import FACILITATOR, Pages

pages = Pages("calculators", FACILITATOR)


@pages.get("/")
def index() -> str:
    return render_template("calculators/index.html", form=calculator_form)


@pages.get("/form")
def form() -> tuple[str, int]:
    name = request.args.get("id", "")
    calculator = CALCULATORS.get(name) or abort(404, "There is no such calculator.")
    fields, knowledge = request.args.to_dict(), now().knowledge
    sent = fields.keys() & calculator.parameters
    answer = calculator_form.answer(calculator, fields, knowledge) if sent else Answer()
    page = render_template(
        "calculators/form.html",
        calculator=calculator,
        fields=fields,
        errors=answer.errors,
        calculation=answer.calculation,
        plot=answer.calculation and plot_for(answer.calculation),
        form=calculator_form,
    )
    return page, 422 if answer.errors else 200
