"""The parts of the report that show how loads, sections and forces were found."""
