"""Maths typesetting, HTML, PDF and JSON. Reads the record and computes nothing."""
