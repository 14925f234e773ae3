"""The full-window views: each draws lines and answers to keys."""
