"""The parts of a duct as the rules see them: their sizes and stiffness."""
