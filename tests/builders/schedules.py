"""Schedules of ducts to test."""

import openpyxl

from ductwork_cli.common.studies.schedule import Schedule
from tests.builders.helpers import example


def rows(tmp_path, content, base=None, encoding="utf-8"):
    """Save CSV text or a workbook as a schedule, and return its rows as they are read."""
    file = tmp_path / "schedule"
    if isinstance(content, str):
        file.write_bytes(content.encode(encoding))
    else:
        content.save(file)
    return list(Schedule(file, base or example()))


def workbook(*table):
    """Return a workbook with these rows on its one sheet."""
    book = openpyxl.Workbook()
    for row in table:
        book.active.append(row)
    return book
