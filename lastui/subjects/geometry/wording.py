"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "substitute": "${name} = {terms/pivot} = {total}$",
    "direction between": "A direction is ${q} − {p} = {gap}$",
    "normal of directions": "The normal $n = {normal}$ is perpendicular to ${directions}$.",
    "constant of equation": "Every point has the same dot product with the normal as the first: ${terms} = {total}$",
    "read equation": "The coefficients are a normal, $n = {normal}$, and one solution is ${p}$.",
    "check holds all": "Check: the {noun} holds all that was given. ✓",
    "general point": "A point of the {noun} is ${name} = {point}$",
    "given point": "The point is ${name} = {point}$",
    "all equations": "A common point satisfies the equations of them all.",
    "equate points": "Set $P = Q$, one equation for each coordinate.",
    "line into equation": "Put it into the equation: ${terms} = {polynomial}$ must be ${total}$.",
    "always true": "That holds for every ${name}$.",
    "never true": "That holds for no ${name}$.",
    "check common point": "Check: that gives $P = {point}$, which lies on both. ✓",
    "perpendicular gap": "They are nearest where $P − Q$ is perpendicular to each direction, which gives a system.",
    "amounts": "So take ${names} = {values}$.",
    "along normal": "From $P = {point}$, go along the normal $n = {normal}$ to the point $Q = P + tn$ of the {noun}, "
    "where $n·Q$ is $c = {total}$.",
    "check nearest": "Check: $P = {p}$ and $Q = {q}$ lie one on each, and $P − Q$ is perpendicular to both. ✓",
    "must meet": "Their directions together span the whole space, so they meet.",
    "gap": "Join a point of each: $v = {p} − {q} = {gap}$",
    "own normal": "The distance is the length of the part of $v$ along the normal of the {noun}, $n = {normal}$.",
    "common normal": "The distance is the length of the part of $v$ along $n = {normal}$, a normal of both.",
    "distance along normal": "$|n·v|/‖n‖ = {part/pivot} = {total}$",
    "part along": "Take away its projection on the directions, ${along}$. The distance is the length of what is left, "
    "$w = {rest}$.",
    "check distance": "Check: the nearest points, ${p}$ and ${q}$, are that far apart. ✓",
    "angle between": "Take the {noun}, $u = {u}$ and $v = {v}$, and the smaller of the two angles that they make.",
    "acute cosine": "$cos(θ) = |u·v|/(‖u‖·‖v‖) = {part/pivot} = {total}$",
    "shadow": "The angle lies between the direction $u = {direction}$ and its projection on the plane, $w = {along}$.",
}
