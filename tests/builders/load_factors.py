"""A combination's factors in a form that can be compared."""


def factors(text):
    """Of dead, live, snow, wind, and earthquake sideways and upright."""
    terms = {x.lstrip("-.0123456789"): x for x in text.split()}
    names = ("D", "L", "S", "W", "Eh", "Ev")
    return tuple(float(terms[x].removesuffix(x)) if x in terms else 0 for x in names)
