"""The mark of a test that needs CalculiX."""

import os
import shutil

import pytest

needs_ccx = pytest.mark.skipif(
    not shutil.which("ccx") and "CI" not in os.environ, reason="CalculiX is not installed"
)
