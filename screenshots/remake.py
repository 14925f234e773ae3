"""Remake the pictures in this folder from the running app: `python screenshots/remake.py`."""

import asyncio
import os
import tempfile
from pathlib import Path

import resvg_py

from lastui.tui.app import LastuiApp

MATRIX = "2 1 -1\n-3 -1 2\n-2 1 2\n"
# picture: theme, and the keys. ^x is ctrl+x.
SCENES = {
    "steps": ("dark", "1 2 -1 | 3\n2 5 1 | 11\n3 7 0 | 14\n\nsolve\ns"),
    "matrices": ("dark", "1 2 3/4\n4 1+2i 6\n7 8/0 sqrt(2)\n\t1\n-2\nk\t"),
    "operations": ("dark", MATRIX + "\t1 2 3\n\ninv\t"),
    "eigen": ("light", "-3 1 2\n1 -1 0\n1 0 -2\n\neigen\n"),
    "cases": ("contrast", "k 1 | 1\n1 k | 1\n\nsolve\n"),
    "practice": ("dark", MATRIX + "^tR3 + R1\nR2 -> 2R2 + 3R1\n?"),
    "slip": ("dark", "1 2 3\n2 5 7\n3 1 1\n^f1 2 3\n0 1 2\n0 -5 -8\n\n"),
}
NAMED = {"\n": "enter", "\t": "tab", " ": "space"}


async def picture(theme, keys):
    app = LastuiApp(theme=theme)
    async with app.run_test(size=(80, 24)) as pilot:
        typed = iter(keys)
        for key in typed:
            await pilot.press(f"ctrl+{next(typed)}" if key == "^" else NAMED.get(key, key))
            while app.desk.runner.tasks or app.desk.faults.waiting:
                await pilot.pause(0.01)
        await pilot.pause(0.1)
        return app.export_screenshot().replace("Fira Code", "DejaVu Sans Mono")


for name, scene in SCENES.items():
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {"LASTUI_HOME": home}
        os.environ.pop("NO_COLOR", None)
        svg = asyncio.run(picture(*scene))
    Path(__file__).with_name(f"{name}.png").write_bytes(bytes(resvg_py.svg_to_bytes(svg_string=svg)))
