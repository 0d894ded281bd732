"""The four sides of a rectangle, and the two directions that bars run in."""

SIDES = ("west", "east", "south", "north")
DIRECTIONS = ("x", "y")
# The bars in a direction cross these two edges, and the bars over an edge run in this direction.
ACROSS = {"x": SIDES[:2], "y": SIDES[2:]}
DIRECTION = {side: direction for direction, sides in ACROSS.items() for side in sides}
OPPOSITE = {"west": "east", "east": "west", "south": "north", "north": "south"}
OTHER = {"x": "y", "y": "x"}
