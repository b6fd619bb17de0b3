"""What every test shares.

tests/builders makes sessions and parts, tests/drivers runs the program, and tests/oracles has the
second calculations. No test imports another test.
"""

import pytest

# So that an assert in one of these shows its values when it fails, as one in a test does.
pytest.register_assert_rewrite("tests.builders", "tests.drivers", "tests.oracles")


@pytest.fixture
def ductwork(tmp_path, monkeypatch):
    """Runs a command in this process, in an empty folder, and gives its status and output."""
    from tests.drivers.every_command import call_main

    monkeypatch.chdir(tmp_path)
    return lambda *arguments: call_main([str(word) for word in arguments])
