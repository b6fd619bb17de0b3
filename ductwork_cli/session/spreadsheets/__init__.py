"""Rows of text from CSV and XLSX files."""
