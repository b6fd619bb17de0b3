"""From traced terms to the numbered lines of a calculation.

A rule that runs on terms (`mechanics/terms.py`) leaves a tree of its operations. Suppose that Fy
and Z are inputs on lines 3 and 4, that the force P is zero, and that a rule says

    let("M_n", Fy * Z - P * e, "moment", "plastic moment")

The tree becomes a line of the report in four steps:

1. `tidying.py` drops what adds nothing, here P e, which leaves Fy Z.
2. `lines.py` walks the tree from its leaves up. It gives a number to each input, named step and
   test that has none yet, so that every symbol is defined before it is used.
3. `substitution.py` writes a named step as a `Step`: the symbol, the formula, the same formula in
   numbers, and the result. `numerals.py` gives it the units and the figures.
4. `notation.py` sets the `Step` as Typst for the PDF, or as MathML for the HTML.

The reader then sees

    5   plastic moment   Mn = Fy × Z = 50 ksi × 20 in³ = 1000 kip·in   Fy [3] Z [4]

`expressions.py` defines the records that pass from step 3 to step 4.
"""
