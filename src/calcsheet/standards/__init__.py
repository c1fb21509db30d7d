"""Design rules: one small function for each clause, which records its working on the sheet."""
