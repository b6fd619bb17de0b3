"""What every test shares. Builders are in tests/builders, and second calculations in tests/oracles."""

import pytest

# So that an assert in one of these shows its values when it fails, as one in a test does.
pytest.register_assert_rewrite("tests.builders", "tests.oracles")


@pytest.fixture
def ductwork(tmp_path, monkeypatch):
    """Runs a command in this process, in an empty folder, and gives its status and output."""
    from tests.builders.every_command import call_main

    monkeypatch.chdir(tmp_path)
    return lambda *arguments: call_main([str(word) for word in arguments])
