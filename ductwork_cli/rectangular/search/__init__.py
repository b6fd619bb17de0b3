"""The search for the lightest or cheapest duct."""
