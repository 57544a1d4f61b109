import type { FunctionComponent } from "preact";

export interface ViewModule {
  View: FunctionComponent;
  /** The names that the view reads from the URL. */
  parameters: readonly string[];
}

export interface ViewEntry {
  path: string;
  tab: string;
  title: string;
  summary: string;
  libraries: readonly string[];
  load(): Promise<ViewModule>;
}

/** Each view is fetched when it is first opened. */
export const VIEWS: readonly ViewEntry[] = [
  {
    path: "four-ways",
    tab: "Four ways",
    title: "Four ways to K",
    summary:
      "A power series, the arithmetic-geometric mean and two Gauss rules all reach the same elliptic integral. Push the modulus towards 1 and see which of them keep up.",
    libraries: ["elliptic", "elliptic/methods"],
    load: () => import("../views/four-ways/view"),
  },
  {
    path: "explorer",
    tab: "Explorer",
    title: "Function explorer",
    summary:
      "Draw any function of the library as curves, or in colour over the complex plane. Move around, pick a point, and read its value to as many digits as you like.",
    libraries: ["elliptic", "orthopoly"],
    load: () => import("../views/explorer/view"),
  },
  {
    path: "polynomials",
    tab: "Polynomials",
    title: "Orthogonal polynomials",
    summary:
      "One three-term recurrence makes every classical family. Only its coefficients A, B and C change from one to the next.",
    libraries: ["orthopoly"],
    load: () => import("../views/polynomials/view"),
  },
  {
    path: "quadrature",
    tab: "Quadrature",
    title: "Gauss quadrature",
    summary:
      "With its nodes in the right places, a sum of n samples integrates polynomials up to degree 2n\u00a0−\u00a01. Hand over an integral and see where it is sampled, or take a rule away with you.",
    libraries: ["gauss-quadrature"],
    load: () => import("../views/quadrature/view"),
  },
  {
    path: "series",
    tab: "Series",
    title: "Series and fixed points",
    summary:
      "A sequence that creeps towards its limit gives that limit away in the pattern of its steps. Acceleration reads the pattern and goes straight there.",
    libraries: ["series", "fixed-point"],
    load: () => import("../views/series/view"),
  },
  {
    path: "pendulum",
    tab: "Pendulum",
    title: "The pendulum, exactly",
    summary:
      "The textbook’s cosine holds only for small swings. The Jacobi functions give the motion at any amplitude, and K gives its period.",
    libraries: ["elliptic"],
    load: () => import("../views/pendulum/view"),
  },
  {
    path: "ellipse",
    tab: "Ellipse",
    title: "An ellipse in equal arcs",
    summary:
      "Equal steps of t in (a\u00a0cos\u00a0t, b\u00a0sin\u00a0t) crowd at the sharp ends of an ellipse. Its arc length is an elliptic integral, and the inverse of that spaces the points evenly.",
    libraries: ["elliptic"],
    load: () => import("../views/ellipse/view"),
  },
  {
    path: "harmonics",
    tab: "Harmonics",
    title: "Harmonics of sphere and disc",
    summary:
      "Spherical harmonics are the modes of a sphere, from atomic orbitals to lighting. Zernike polynomials do the same for a disc, where they name the faults of a lens.",
    libraries: ["orthopoly"],
    load: () => import("../views/harmonics/view"),
  },
];
