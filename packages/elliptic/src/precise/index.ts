export { carlsonRC, carlsonRD, carlsonRF, carlsonRG, carlsonRJ } from "./carlson";
export { agm, ellipsePerimeter, ellipticE, ellipticK, ellipticPi, pi } from "./complete";
export type { Exact, Precision } from "./decimal/arguments";
export { ellipticEInc, ellipticF, ellipticPiInc } from "./incomplete";
export { jacobiElliptic } from "./jacobi";
