"""The calculation package: one document, written as PDF, HTML or a workbook.

`content.py` turns a `View` into a list of the blocks of `blocks.py`, with the help of `inputs.py`,
`chapters.py` and the numbered lines of `working/`. `pdf.py` and `html.py` then set those blocks.
`workbook.py` takes only the tables, and `writing.py` picks the format.
"""
