"""Starting an asset from a template of its typical functions and failure modes."""

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from rcm_expert.basics.faults import counted, quoted
from rcm_expert.study.equipment import add_equipment, equipment_kinds
from rcm_expert.web import context
from rcm_expert.web.editing import kinds
from rcm_expert.web.editing.form import Form, blank_record
from rcm_expert.web.roles import FACILITATOR, Pages

pages = Pages("equipment", FACILITATOR)


@pages.route("/", methods=["GET", "POST"])
def start() -> ResponseReturnValue:
    now = context.now()
    templates, kind = equipment_kinds(now.knowledge), request.values.get("kind", "")
    if kind not in templates:
        return render_template("equipment/choose.html", templates=templates, kinds=kinds)
    form = Form(now, "assets", blank_record("assets"), version=0)
    if request.method == "POST" and (asset := form.read(request.form)):
        store, who = context.store(), context.who()
        added = add_equipment(
            store, kind, asset.name, now.knowledge, who, tag=asset.tag, parent=asset.parent
        )
        flash(
            f"Added {quoted(asset.name)} with {counted(len(added.modes), 'failure mode')}. Delete "
            "those that do not apply, add your own, and give each function its standard."
        )
        return redirect(url_for("study.modes", asset=added.assets[0].id))
    values = {"template": templates[kind], "form": form, "kinds": kinds, "snapshot": now}
    return render_template("equipment/name.html", **values), 422 if form.errors else 200
