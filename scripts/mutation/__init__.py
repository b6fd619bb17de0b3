"""The parts of scripts/mutation/mutate.py."""
