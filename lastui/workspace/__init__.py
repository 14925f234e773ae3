"""What users keep, on disk, and the child process that calculates for the app."""
