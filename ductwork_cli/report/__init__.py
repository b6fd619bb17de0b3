"""Shows a result on the terminal or in a file. Nothing here computes a result."""

REPORT_ENDINGS = (".pdf", ".html", ".xlsx", ".dxf")
