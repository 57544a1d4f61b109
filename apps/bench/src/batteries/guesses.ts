// Solvers that start from a guess may reach any root, so a result is judged by f itself as well as by the known root.
import { findRootNear, solveSystem } from "@lemniscate/fixed-point";
import { type GuessProblem, guessProblems } from "../../../../packages/fixed-point/test/battery-near";
import { type SystemProblem, systemProblems } from "../../../../packages/fixed-point/test/battery-systems";
import { attempt, type Outcome as Found, verdict } from "../../../../packages/fixed-point/test/battery-verdict";
import { type Battery, closeTo, type Outcome, refusal, runBattery, type Solvers } from "./battery";
import type { SciPy } from "./scipy";

/** SciPy reports no error, and by default hybr stops at a relative step of 1.5e-8. It is held to this. */
const LEEWAY = 1e-6;

/** `isRoot` decides where the value is not at the known root, if there is one. */
function judge(found: Found, solvable: boolean, root: number[] | undefined, isRoot: (x: number[]) => boolean): Outcome {
  const { value, error, evaluations } = found;
  if (!value) return refusal(solvable, evaluations);
  const size = Math.hypot(...(root ?? []));
  if (root && verdict(found, root, error ?? LEEWAY * (size || 1)) === "right") {
    return { verdict: "solved", evaluations, rough: verdict(found, root, closeTo(size)) !== "right" };
  }
  return { verdict: solvable && isRoot(value) ? "solved" : "wrong", evaluations };
}

function judgeGuess(found: Found, { f, root }: GuessProblem): Outcome {
  return judge(found, root !== undefined, root === undefined ? root : [root], ([x]) => {
    const reach = found.error ?? LEEWAY * Math.abs(x);
    const [left, right] = [f(x - reach), f(x + reach)];
    // At a pole the sign changes too, but |f| is larger between the two sides than at them.
    return Math.sign(left) === -Math.sign(right) && Math.abs(f(x)) < Math.max(Math.abs(left), Math.abs(right));
  });
}

export function rootsFromAGuess(title: string, scipy?: SciPy): Promise<Battery> {
  const peers: Solvers<GuessProblem> = {};
  for (const [name, method] of [
    ["SciPy fsolve", "hybr"],
    ["SciPy newton, secant", "secant"],
  ]) {
    if (scipy) peers[name] = async (p) => judgeGuess(await scipy(method, ([x]) => [p.f(x)], [p.start]), p);
  }
  const ours: Solvers<GuessProblem> = {
    findRootNear: (p) =>
      judgeGuess(
        attempt(() => findRootNear(p.f, p.start)),
        p,
      ),
  };
  return runBattery(title, Object.entries(guessProblems), ({ root }) => root !== undefined, ours, peers);
}

function judgeSystem(found: Found, { f, root, solvable }: SystemProblem): Outcome {
  const residual = found.error === undefined ? LEEWAY : 1e-10;
  return judge(found, solvable, root, (x) => !root && Math.hypot(...f(x)) <= residual);
}

export function systems(title: string, scipy?: SciPy): Promise<Battery> {
  const peers: Solvers<SystemProblem> = {};
  if (scipy) peers["SciPy root, hybr"] = async (p) => judgeSystem(await scipy("hybr", p.f, p.start), p);
  const ours: Solvers<SystemProblem> = {
    solveSystem: (p) =>
      judgeSystem(
        attempt(() => solveSystem((x) => p.f(Array.from(x)), p.start)),
        p,
      ),
  };
  return runBattery(title, Object.entries(systemProblems), ({ solvable }) => solvable, ours, peers);
}
