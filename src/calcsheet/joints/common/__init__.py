"""What several kinds share: input tables, data for the sheet, groups of checks and sketches."""
