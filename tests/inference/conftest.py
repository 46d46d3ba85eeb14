import pytest

from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack


@pytest.fixture
def sample(data):
    """Load one of the sample packs."""
    return lambda name: load_pack(str(data / "packs" / f"{name}.yaml"), Knowledge())


@pytest.fixture
def pack_from(write):
    """Load a pack from its text."""
    return lambda text: load_pack(str(write("own.yaml", text)), Knowledge())
