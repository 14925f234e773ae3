"""Which module holds what, so that a call imports only the subject that it needs. Do not edit: run docs/generate.py."""

MENU = """
    det inv rank trace transpose ctranspose minor cofactor adj rowsums colsums size conj re im abs approx add sub mul
    scale divide power hadamard compare rref ref swaprows scalerow addrow swapcols scalecol addcol sqrt cos sin tan exp
    log cosh sinh tanh acos rational root subs identity zeros ones diag hilbert augment random solve lstsq pinv
    nullspace colspace rowspace leftnullspace nullity lu qr cholesky eigen eigenvalues eigenvectors charpoly minpoly
    diagonalize jordan singularvalues svd diff integrate wronskian coords transition check checksteps rowops issimilar
    areorthogonal conic quadric expm sqrtm dsolve rsolve equilibrium exercise worksheet isindependent inspan basis dim
    isspanning isbasis extend intersect perp load save fit nearest line plane islinear matrixof linearmap steady
    isechelon isrref elementary rankform hermite smith cond isonetoone isonto gramschmidt orthonormalize project plot
    roots factor issquare isupper islower istriangular issymmetric ishermitian isorthogonal isunitary isinvertible
    isposdef isdiagonalizable info quadform spectral ldl signature definiteness subspace sum kron projector reflector
    rotation dot cross norm unit distance cosine angle issingular
"""
OPERATIONS = {
    "arithmetic.operations": """
        add plus a+b sub minus subtract a-b mul multiply matmul mtimes product a*b scale c*a divide power mpower
        matrixpower a^n hadamard times a.*b trace tr transpose a^t ctranspose dagger hermitian a^h rowsums rowsum
        colsums colsum size shape sum total kron kronecker kroneckerproduct identity eye identitymatrix zeros ones diag
        blkdiag diagonalmatrix hilbert hilb augment hstack horzcat random rand randmatrix
    """,
    "calculus.operations": "diff derivative differentiate integrate int integral wronskian",
    "classroom.operations": "check mark checksteps findslip rowops compare",
    "classroom.worksheets": "exercise worksheet",
    "conics.operations": "conic quadric",
    "determinants.operations": """
        det determinant inv inverse invert a^-1 minor cofactor cofactors cofactormatrix adj adjugate adjoint
    """,
    "dynamics.operations": "expm matrixexp e^a sqrtm dsolve desolve ode rsolve equilibrium",
    "eigen.operations": """
        eigen eig eigensystem eigenvalues eigvals eigenvals eigs spectrum eigenvectors eigenvects eigvecs eigenspace
        charpoly poly characteristicpolynomial minpoly minimalpolynomial diagonalize diagonalise jordan jordanform
        jordandecomposition singularvalues svdvals svd issimilar aresimilar
    """,
    "factors.operations": """
        lu lup plu ludecomposition qr qrdecomposition cholesky chol elementary rankform hermite hnf hermitedecomposition
        hermiteform smith snf smithdecomposition smithform
    """,
    "files.operations": """
        load readmatrix loadtxt csvread mmread save writematrix savetxt csvwrite mmwrite
    """,
    "fitting.operations": "lstsq leastsquares pinv pseudoinverse fit regression",
    "forms.operations": """
        quadform quadraticform spectral orthodiagonalize orthodiagonalise ldl ldlt ldldecomposition signature inertia
        definiteness
    """,
    "geometry.operations": """
        nearest closest distance dist cosine angle intersect intersection line plane hyperplane
    """,
    "maps.operations": """
        islinear matrixof standardmatrix linearmap lineartransformation isonetoone isinjective isonto issurjective
    """,
    "markov.operations": "steady steadystate stationary",
    "norms.operations": "cond conditionnumber norm magnitude",
    "numbers.operations": """
        sqrt cos sin tan exp log ln cosh sinh tanh acos arccos rational root subs substitute conj conjugate re real im
        imag abs approx evalf vpa numeric
    """,
    "orthogonality.operations": """
        dot inner vdot innerproduct u·v cross u×v unit normalize normalise normalized gramschmidt orthogonalize
        orthogonalise orthonormalize orthonormalise orthonormal project proj projection perp complement
        orthogonalcomplement areorthogonal areperpendicular isperpendicular projector projectionmatrix reflector
        reflection reflectionmatrix rotation rotationmatrix
    """,
    "plotting.operations": "plot draw spy",
    "polynomials.operations": "roots polroots factor factorise factorize",
    "properties.operations": """
        issquare isupper istriu islower istril istriangular issymmetric ishermitian isorthogonal isunitary isinvertible
        issingular isposdef ispositivedefinite isdiagonalizable isdiagonalisable info summary
    """,
    "spaces.operations": """
        rank matrixrank rk rang nullspace null kernel ker nul colspace columnspace image range col rowspace row
        leftnullspace leftnull cokernel nullity isindependent independent islinearlyindependent inspan isinspan basis
        span dim dimension isspanning spans isbasis extend extendbasis coords coordinates transition changeofbasis
        changebasis subspace
    """,
    "systems.operations": "solve linsolve linearsolve mldivide a\\b",
    "systems.rows": """
        rref rowreduce ref echelon echelonform swaprows swaprow rowswap scalerow addrow swapcols swapcol colswap
        scalecol addcol isechelon isref isrref isreduced
    """,
}
VALUES = {
    "calculus.pictures": "graph picture",
    "classroom.values": "verdict, comparison, exercise, answer, version, worksheet, question sheet, answer key",
    "conics.values": "conic, conic picture",
    "dynamics.pictures": "flow picture",
    "eigen.pictures": "map picture, ellipse picture",
    "eigen.values": "eigenvalues, singular values, eigenspace",
    "geometry.flats": "line, plane, nearest points",
    "orthogonality.pictures": "projection picture",
    "plotting.pictures": "vectors picture, pattern picture",
    "systems.pictures": "lines picture",
    "systems.values": "solution, special values",
}
TOPICS = {
    "product": "arithmetic.exercises",
    "det": "determinants.exercises",
    "inverse": "determinants.exercises",
    "rref": "systems.exercises",
    "system": "systems.exercises",
    "nullspace": "spaces.exercises",
    "eigen": "eigen.exercises",
    "independence": "spaces.exercises",
    "coordinates": "spaces.exercises",
    "transition": "spaces.exercises",
    "map": "maps.exercises",
    "gramschmidt": "orthogonality.exercises",
    "leastsquares": "fitting.exercises",
    "diagonalize": "eigen.exercises",
    "parameter": "systems.exercises",
    "steady": "markov.exercises",
    "power": "dynamics.exercises",
    "dsolve": "dynamics.exercises",
}
MARKERS = """
    arithmetic.markers calculus.markers conics.markers determinants.markers dynamics.markers eigen.markers
    factors.markers fitting.markers forms.markers geometry.markers maps.markers markov.markers orthogonality.markers
    polynomials.markers spaces.markers systems.markers
"""
WORDING = """
    arithmetic.wording calculus.wording classroom.wording conics.wording determinants.wording dynamics.wording
    eigen.wording factors.wording fitting.wording forms.wording geometry.wording maps.wording markov.wording
    norms.wording orthogonality.wording polynomials.wording properties.wording spaces.wording systems.wording
"""
