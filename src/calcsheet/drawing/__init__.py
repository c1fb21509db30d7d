"""Outlines, holes, welds, dimensions and arrows, to scale, as SVG."""
