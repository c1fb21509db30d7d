"""The kinds of joint. Each has an input model, a calculation that composes clauses, and a drawing."""
