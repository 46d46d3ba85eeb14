"""The three roles, their menus, and groups of pages that admit only some of them."""

from flask import Blueprint

FACILITATOR, EXPERT, MANAGER = ROLES = ("facilitator", "expert", "manager")

MENUS = {  # a role's first entry is its home
    FACILITATOR: {
        "Overview": "/overview/",
        "Study": "/study/",
        "Interview": "/interview/",
        "Panel": "/panel/",
        "Audit": "/audit/",
        "Downloads": "/downloads/",
        "Field data": "/field/",
        "Rules": "/rules/",
        "Calculators": "/calculators/",
        "History": "/history/",
        "Links": "/links/",
    },
    EXPERT: {"Criteria": "/expert/", "Actions": "/expert/actions"},
    MANAGER: {
        "Portfolio": "/portfolio/",
        "Scenarios": "/scenarios/",
        "Downloads": "/downloads/",
    },
}
TOOLS = ("Rules", "Calculators", "History", "Links")  # set apart from the steps of the work


class Pages(Blueprint):
    """The pages under `/name/`. A route outside such a group admits nobody."""

    def __init__(self, name: str, *roles: str) -> None:
        super().__init__(name, __name__, url_prefix=f"/{name}")
        self.roles = roles


def home_of(role: str) -> str:
    return next(iter(MENUS[role].values()))
