"""Case files and schedules in, result tables out."""
