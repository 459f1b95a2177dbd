"""A bot in plain Python: the free corner that keeps the container smallest.

    squarena duel --bot "python3 examples/bot.py" --adversary three-sevenths

Add --server URL to enter it in the arena.
"""
import json
import sys

placed = []
for line in sys.stdin:
    message = json.loads(line)
    if message["type"] == "start":
        placed = [(square["x"], square["y"], square["side"]) for square in message.get("squares", [])]
        box = message["container"]
        width, height = (float("inf"),) * 2 if box == "dynamic" else (box["width"], box["height"])
    elif message["type"] == "square":
        side = message["side"]
        free = [
            (x, y)
            for x in [0] + [px + s for px, _, s in placed]
            for y in [0] + [py + s for _, py, s in placed]
            if x + side <= width and y + side <= height
            and all(x >= px + s or px >= x + side or y >= py + s or py >= y + side for px, py, s in placed)
        ]
        if free:
            x, y = min(free, key=lambda corner: (max(corner), min(corner)))
            placed.append((x, y, side))
        print(json.dumps({"x": x, "y": y} if free else {"resign": True}), flush=True)
