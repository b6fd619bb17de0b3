"""What `optimize`, `rate`, `tables` and the remedies do with a round duct."""
