"""The stages of a design: select, check and lay out."""
