"""The mathematics, each algorithm written once for any field, recording its steps in a `Working`."""
