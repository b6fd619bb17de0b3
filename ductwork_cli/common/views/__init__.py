"""The screens and tables that serve a duct of any cross-section."""
