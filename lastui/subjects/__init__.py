"""A folder for each subject of the course: its operations, mathematics, values, wording, markers and exercises."""
