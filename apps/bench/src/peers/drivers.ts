// How each peer's driver is built and started.
import { type Child, startChild, startPython } from "./child";
import { compile } from "./compile";

export interface Driver {
  name: string;
  /** What a report says when the peer is left out. */
  needs: string;
  /** Gives nothing if the peer is not installed. */
  start(exchange: string): Promise<Child | undefined>;
}

/** Starts peers/`name`.cpp, linked with these libraries. */
function compiled(name: string, libraries: string[], ...args: string[]): Driver["start"] {
  return async (exchange) => {
    const program = compile(name, libraries);
    return program ? startChild(program, [exchange, ...args]) : undefined;
  };
}

function python(name: string): Driver["start"] {
  return (exchange) => startPython(`peers/${name}.py`, exchange);
}

const BOOST_NEEDS = "Boost.Math, which needs a C++17 compiler and Boost's headers";

/** The libraries that work in hardware floating point. */
export const DOUBLE_DRIVERS: Driver[] = [
  { name: "SciPy", needs: "SciPy, which needs python3 with SciPy", start: python("scipy_special") },
  { name: "Boost", needs: BOOST_NEEDS, start: compiled("boost", [], "default") },
  { name: "Boost double", needs: BOOST_NEEDS, start: compiled("boost", [], "double") },
  {
    name: "GSL",
    needs: "GSL, which needs a C++17 compiler and GSL with its headers",
    start: compiled("gsl", ["-lgsl", "-lgslcblas"]),
  },
];

const ARB_LIBRARIES = ["-lflint-arb", "-lflint", "-lgmp"];

export const ARB: Driver = {
  name: "Arb",
  needs: "Arb, which needs a C++17 compiler and Arb 2 with its headers",
  start: compiled("arb", ARB_LIBRARIES),
};

export const MPMATH: Driver = {
  name: "mpmath",
  needs: "mpmath, which needs python3 with mpmath and NumPy",
  start: python("mpmath_complex"),
};

/** The same two at any precision. They take and give text, and need no exchange file. */
export const PRECISE_DRIVERS: Driver[] = [
  { ...MPMATH, start: python("mpmath_precise") },
  { ...ARB, start: compiled("arb_precise", ARB_LIBRARIES) },
];
