"""The design example of Rader (1986), by side: top, right, bottom, left."""

# Printed in Appendix D.
STRESS_KSI = {
    "normal": (16.76, 17.21, 32.02, 17.21),
    "wind_seismic": (16.93, 17.99, 32.02, 17.99),
    "excursion": (27.92, 26.84, 32.02, 26.84),
}
DEFLECTION_IN = {
    "normal": (0.31, 0.32, 0.46, 0.32),
    "wind_seismic": (0.31, 0.33, 0.46, 0.33),
    "excursion": (0.43, 0.42, 0.46, 0.42),
}
END_SPACING_IN = {"stress": (50, 52, 40, 52), "deflection": (45, 45, 34, 45)}

# Printed in Tables II to IV: sample, ring, and its sections.
SECTIONS = (
    ("published-example", "stiffeners", ("WT6X13", "WT6X17.5", "WT6X13", "WT6X17.5")),
    ("published-example-rigid", "stiffeners", ("WT6X9.5", "WT6X17.5", "WT6X13", "WT6X17.5")),
    ("published-example", "bearing", ("WT6X7", "WT6X15", "WT6X13", "WT6X15")),
)
# Stiffener weight in lb, and weld in ft. Table II rounds 11,440 to 11,400.
QUANTITIES = {
    "published-example": (10944, 485),
    "published-example-rigid": (10440, 485),
    "as-built-1983": (11440, 693),
}
