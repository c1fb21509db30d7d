"""Many sheets at once: building a job, binding it, and comparing it with an earlier issue."""
