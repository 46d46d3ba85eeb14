"""What makes each task feasible, in the trees that share their questions on tasks."""

WEAR_OUT = ("wears_out_at_known_age", "enough_reach_that_age")
SHARED_TASKS = {
    "on_condition": (
        "has_clear_warning",
        "warning_time_is_steady",
        "inspection_is_practical",
        "leaves_time_to_act",
    ),
    "restoration": (*WEAR_OUT, "overhaul_makes_as_new"),
    "discard": WEAR_OUT,
    "failure_finding": (
        "test_is_practical",
        "test_covers_whole_function",
        "test_leaves_it_working",
    ),
}
