/** The topics of a page in reading order, each with its exports in reading order. */
export type Topics = Readonly<Record<string, readonly string[]>>;

/** The entry points of the elliptic package share these. Each shows the topics for which it has exports. */
const ELLIPTIC: Topics = {
  "Complete integrals": ["ellipticK", "ellipticE", "ellipticD", "ellipticPi", "cel"],
  "Incomplete integrals": ["ellipticF", "ellipticEInc", "ellipticDInc", "ellipticPiInc", "jacobiZeta", "heumanLambda"],
  "Carlson's symmetric integrals": ["carlsonRF", "carlsonRD", "carlsonRG", "carlsonRJ", "carlsonRC"],
  "Jacobi's functions and their inverses": ["jacobiElliptic", "inverseSn", "inverseCn", "inverseDn", "JacobiValues"],
  "Theta functions and the nome": ["theta1", "theta2", "theta3", "theta4", "nome", "inverseNome", "Nome"],
  "Weierstrass functions": ["weierstrass", "Lattice", "LatticeDefinition"],
  "Modular functions": ["jInvariant", "modularLambda", "dedekindEta"],
  Ellipses: ["ellipsePerimeter", "ellipseArcLength", "ellipseAngleAtLength"],
  "The arithmetic-geometric mean": ["agm"],
  Constants: ["pi"],
  "WebAssembly or JavaScript": ["backend"],
  "Arguments and results": ["Modulus", "Column", "Complex", "Exact", "Precision", "Gradient", "ModulusGradient"],
};

const SOLVER: Topics = { "What every solver shares": ["Options", "Estimate", "ConvergenceError"] };

/** The topics of each page of the reference. */
export const TOPICS: Readonly<Record<string, Topics>> = {
  "elliptic.md": ELLIPTIC,
  "elliptic-batch.md": ELLIPTIC,
  "elliptic-complex.md": ELLIPTIC,
  "elliptic-gradient.md": ELLIPTIC,
  "elliptic-precise.md": ELLIPTIC,
  "elliptic-methods.md": {
    "Four classical methods for K": ["byAgm", "bySeries", "byGaussLegendre", "byGaussChebyshev"],
    "Calling a method": ["Method", "GaussOptions", "Modulus"],
    ...SOLVER,
  },
  "fixed-point.md": {
    "Roots of one equation": ["findRoot", "findRootNear", "newton", "NewtonOptions"],
    "Systems of equations": ["solveSystem", "SystemOptions"],
    "Fixed points and iteration": ["fixedPoint", "iterate", "euclideanDistance", "FixedPointOptions", "IterateOptions"],
    ...SOLVER,
  },
  "gauss-quadrature.md": {
    "Adaptive integration": [
      "integrate",
      "integrateVector",
      "integrateRegion",
      "IntegrateOptions",
      "IntegrateVectorOptions",
      "Limit",
    ],
    "Classical Gauss rules": [
      "gaussLegendre",
      "gaussChebyshev",
      "gaussJacobi",
      "gaussLaguerre",
      "gaussHermite",
      "ChebyshevOptions",
      "JacobiOptions",
      "LaguerreOptions",
    ],
    "Rules with prescribed nodes": ["gaussLobatto", "gaussRadau", "gaussKronrod", "KronrodRule"],
    "Rules for any weight": ["gaussRule", "familyFromWeight"],
    "Using a rule": ["applyRule", "Rule", "RuleOptions", "Weighting"],
    "Error bounds for a rule": ["legendreErrorBound", "chebyshevErrorBound", "minimumOrder"],
    ...SOLVER,
  },
  "orthopoly.md": {
    "Classical families": [
      "legendre",
      "chebyshevT",
      "chebyshevU",
      "chebyshevV",
      "chebyshevW",
      "hermite",
      "hermiteE",
      "laguerre",
      "generalizedLaguerre",
      "gegenbauer",
      "jacobi",
    ],
    "Values, derivatives and roots of a family": ["Family", "Classical"],
    "A family of your own": ["defineFamily", "FamilyDefinition", "Recurrence"],
    "On the sphere and the disc": ["associatedLegendre", "sphericalHarmonic", "realSphericalHarmonics", "zernike"],
    "Approximating functions and fitting data": ["approximate", "fit", "Approximation"],
    ...SOLVER,
  },
  "series.md": {
    "Infinite series": ["sumSeries", "powerSeries", "SeriesOptions", "Acceleration"],
    "Limits and extrapolation": ["limit", "richardson", "levin", "wynnEpsilon", "LimitOptions"],
    "Continued fractions and Padé approximants": ["continuedFraction", "pade", "Pade"],
    "Accurate sums and dot products": ["compensatedSum", "dot"],
    ...SOLVER,
  },
};

/** The contents list the methods of these types as they are called on a familiar value: `legendre.evaluate`. */
export const TYPICAL_VALUES: Readonly<Record<string, string>> = { Family: "legendre" };
