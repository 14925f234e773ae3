"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "scalar factor": "The matrix is ${now}$ times this one, which is called $A$ in the working.",
    "put in": "Put in ${letter} = {total}$",
    "flow system": "As a system of the first order, this has the matrix $A$:",
    "recurrence system": "Each step multiplies the state by the matrix $A$:",
    "flow of eigenvector": "With $λ = {total}$, an eigenvector $v$ gives the solution $exp(λ{now})·v$.",
    "recurrence of eigenvector": "With $λ = {total}$, an eigenvector $v$ gives the solution $v$ times $λ$ to the "
    "power ${now}$.",
    "flow of chain": "Vector {count} of the chain gives a solution too: add ${now}$ times the vector before it, half "
    "of ${now}²$ times the one before that, and so on, and multiply by $exp(λ{now})$.",
    "recurrence of chain": "Vector {count} of the chain gives a solution too, by the binomial theorem for a power of "
    "$λI + (A − λI)$.",
    "recurrence dies away": "What belongs to the eigenvalue 0 is sent to 0 within a few steps.",
    "real and imaginary parts": "The real and imaginary parts of the solution for $λ = {total}$ are real solutions, "
    "and serve for its conjugate as well:",
    "flow characteristic": "Trying an exponential with rate $λ$ gives ${polynomial} = 0$",
    "recurrence characteristic": "Trying the powers of $λ$ gives ${polynomial} = 0$",
    "characteristic roots": "The roots of this characteristic equation are:",
    "repeated root": "${total}$ is a root {count} times, so its solution is also multiplied by powers of ${now}$.",
    "fundamental matrix": "These solutions are the columns of a fundamental matrix $X({now})$:",
    "at the start": "At 0 it has this value and inverse:",
    "flow from fundamental matrix": "Then $exp(A{now}) = X({now})·X(0)⁻¹$",
    "recurrence from fundamental matrix": "Then power ${now}$ of $A$ is $X({now})·X(0)⁻¹$",
    "flow by projections": "$exp(A{now})$ sends each vector of these chains to its solution. It is a sum over the "
    "eigenvalues, each with the projection onto its own vectors (Sylvester's formula).",
    "recurrence by projections": "Power ${now}$ of $A$ sends each vector of these chains to its solution. It is a sum "
    "over the eigenvalues, each with the projection onto its own vectors (Sylvester's formula).",
    "check flow matrix": "Check: its derivative by ${now}$ is $A$ times itself. ✓",
    "check recurrence matrix": "Check: $A$ times it is the same formula with ${now} + 1$. ✓",
    "resonance": "The forcing resonates with the eigenvalue ${total}$, so the guess needs higher powers of ${now}$.",
    "particular solution": "A guess of the same form as the forcing, with its coefficients matched, gives the "
    "particular solution:",
    "general solution": "The general solution is:",
    "conditions on constants": "The conditions give these equations for the constants:",
    "constant of solution": "${name} = {total}$",
    "free constants": "That is one choice. The conditions leave {count} of the constants free, numbered anew.",
    "put constants in": "Put them into the general solution.",
    "flow from the start": "Split the starting vector into its shares for each eigenvalue. They give the constants.",
    "recurrence from the start": "Split the starting state into its shares for each eigenvalue. They give the "
    "constants.",
    "check by substitution": "Check: put into the equations, it satisfies them. ✓",
    "projection": "The projection $P$ onto the vectors of $λ = {total}$, along those of the other eigenvalues:",
    "root by projections": "The root is the sum of each $P$ times the square root of its $λ$.",
    "root with chains": "The root is the sum of each $P$ times the binomial series for the root of $λI + (A − λI)$, "
    "which ends.",
    "check square root": "Check: its square is $A$. ✓",
    "trace and determinant": "The trace is $T = {trace}$ and the determinant $D = {determinant}$, so "
    "$T² − 4D = {discriminant}$",
    "polynomial at the ends": "The characteristic polynomial is ${first}$ at 1, and ${second}$ at −1.",
    "kind of equilibrium": "So there are two eigenvalues {reason}: a {name}.",
}
