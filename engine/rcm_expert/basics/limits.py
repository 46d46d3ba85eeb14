"""The sizes past which input is refused."""

FILE_BYTES = 200 * 1024**2
UNPACKED_BYTES = 1024**3
ROWS = 1_000_000
SHEET_ROWS = ROWS + 1000  # with room for titles and the header
COLUMNS = 16_384  # as many as a spreadsheet has
YAML_DEPTH = 50
RULES = 10_000
ACTIONS = 50_000
EXPERTS = 200
FIGURE = 1e50  # the largest in a study; its inverse is the least that anything is divided by
RECORDS = {"actions": ACTIONS, "experts": EXPERTS}  # of a study; its other sections may have ROWS
