"""Reads ERCOT's market reports, as downloaded, and divides them into days.

with Workers(scheduler) as workers:
    days = by_days(survey(paths, workers).of("disclosure"))
    results = list(workers.map(work, days, "Working"))  # where work(day) goes through sced_runs(day)
"""
