// Unicode and TeX have many spellings for the same few things. Here each becomes the plain one.

const SUPERSCRIPTS = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿᵏʲˣ]+/g;

const SPELLINGS: [RegExp, string][] = [
  [/#.*/g, ""],
  [/\\[,;:! ]|\\q?quad|\\displaystyle|\$/g, " "],
  [/[\u200b\u2061\u2062\ufeff]/g, ""],
  [/\\(?:operatorname|mathrm|text)\s*\{(\w+)\}/g, " $1"],
  [/\\(?:left|right|[bB]igg?[lr]?)(?![a-z])/g, ""],
  [/\\[lr]?vert(?![a-z])|∣/g, "|"],
  [/\\lfloor|⌊/g, " floor("],
  [/\\lceil|⌈/g, " ceil("],
  [/\\rfloor|\\rceil|[⌋⌉]/g, ")"],
  [/\\[dt]?frac\s*(\d)\s*(\d)/g, "\\frac{$1}{$2}"],
  [/\\sqrt\s*\[3\]/g, "∛"],
  [/\^\s*(?:\\circ|\{\\circ\})|\\?deg(?:rees?)?(?![a-z])|[º˚]/g, "°"],
  [/log(?:₂|_2(?!\d)|_\{2\})/g, "log2 "],
  [/log(?:₁₀|_10(?!\d)|_\{10\})/g, "log10 "],
  [/\*\*/g, "^"],
  [/\\cdot|\\times|[×·⋅∙∗]/g, "*"],
  [/\\div|[÷∕⁄]/g, "/"],
  [/[−–]/g, "-"],
  [/π/g, "\\pi\\"],
  [/∞/g, "\\inf\\"],
];

/** A backslash that is left in the result only parts one name from the next. */
export function plainSpelling(text: string): string {
  const raised = text.replace(SUPERSCRIPTS, (run) => `^(${run.normalize("NFKC")})`);
  return SPELLINGS.reduce((plain, [from, to]) => plain.replace(from, to), raised);
}
