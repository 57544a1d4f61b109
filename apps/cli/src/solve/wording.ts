// The libraries address a programmer, who has a function f and options. These rewrites address someone at a shell.

type Rewrite = [pattern: RegExp, replacement: string];

const REWRITES: Rewrite[] = [
  [/^\w+: /, ""],
  [/\.$/, ""],

  // Advice that the command line has another way to follow.
  [
    /If that is an isolated point, list it in points; otherwise narrow/,
    "If that is one point, split the range there; otherwise narrow",
  ],
  [/List a place where f is not 0 in points.*/, "Narrow the range to where it is not 0"],
  [/Raise maxEvaluations, list hard places in points.*/, "Split the range at the hard places, or loosen the tolerance"],
  [/check the option start/, "check --from"],
  [/carry a ratio instead/, "rewrite it so that none does"],
  [/ or a larger maxEvaluations, or give findRoot a bracket/, ", or give two ends"],
  [/give a bracket/, "give two ends"],
  [/([Cc]hoose) a bracket that leaves/, "$1 ends that leave"],
  [/Define it there, or choose/, "Choose"],
  [/the start and the bracket/, "the search"],
  [/another start/, "another guess"],
  [/over the bracket/, "between the two ends"],

  // Advice that it has no way to follow.
  [/\. If you want that point, read best\.value/, ""],
  [/; raise maxEvaluations, or give a sum a tail bound/, "; if the sum ends there, give --to"],
  [/Raise maxEvaluations, or start/, "Start"],
  [/raise maxEvaluations,? or /, ""],
  [/( or raise|\. Raise) maxEvaluations/, ""],

  [/loosen the tolerance/i, "give a larger --tolerance"],
  [/\. give/, ". Give"],
  [/\bterm\(([^)]*)\)/g, "term $1"],
  [/\bf\(([^)]*)\) (?:is|=) ([^\s]+?)(?=\.? |$)/g, "it is $2 at x = $1"],
  [/ and it is /, " and "],
  [/^it is/, "the expression is"],
  [/\|f\|/g, "size of the expression"],
  [/^size of/, "the size of"],
  [/\bf\b/, "the expression"],
  [/\bf\b/g, "it"],
  [/\. the /g, ". The "],
];

/** A library's message, in the names that the command line uses. */
export function reworded(message: string): string {
  return REWRITES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), message);
}
