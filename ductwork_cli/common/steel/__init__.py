"""The strength, stiffness and growth of a duct's steel at its temperature."""
