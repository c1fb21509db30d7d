"""Sections, grades, bolts and national annexes: data files and look-ups."""
