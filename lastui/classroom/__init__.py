"""Marking answers, finding slips, practising row operations, and setting exercises."""
