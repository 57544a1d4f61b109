import { describe, expect, test } from "vitest";
import { arrange } from "../src/api/arrange";
import { joinAccidentalBlocks } from "../src/api/line-breaks";
import { TOPICS } from "../src/api/topics";
import { ENTRY_POINTS, REFERENCE_FOLDER } from "../src/layout";
import { readPage, tokensOf } from "../src/markdown";

describe("a line break in a comment", () => {
  test.each(["1. For", "1.", "12) and", "- 1.", "+ 1 terms", "* 2", "> 0", "# of terms"])(
    "before %j starts no block",
    (rest) => {
      expect(joinAccidentalBlocks(`up to degree 2n\n${rest}`)).toBe(`up to degree 2n ${rest}`);
    },
  );

  test("starts no list within a list", () => {
    expect(joinAccidentalBlocks("- degree 2n −\n  1. Then\n- more")).toBe("- degree 2n − 1. Then\n- more");
  });

  test.each(["2n\n− 1.", "One of:\n- a\n  and b\n- c", "Steps.\n\n1. a\n2. b", "```ts\na\n- b\n```"])(
    "is kept in %j",
    (text) => {
      expect(joinAccidentalBlocks(text)).toBe(text);
    },
  );
});

describe("topics", () => {
  const page = "# p\n\n## Functions\n\n### a()\n\nFirst.\n\n***\n\n### b()\n\nSecond.\n";

  test("set the order and the headings", () => {
    const { markdown } = arrange(page, { Early: ["b"], Unused: ["c"], Late: ["a"] });
    const headings = tokensOf(markdown).flatMap((token) => (token.type === "heading" ? token.text : []));
    expect(headings).toEqual(["p", "Contents", "Early", "b()", "Late", "a()"]);
    expect(markdown).toContain("- **[Early](#early):** [`b`](#b)\n");
  });

  test("are required", () => {
    expect(() => arrange(page, { Early: ["b"] })).toThrow("Give a a topic");
  });

  test.each(ENTRY_POINTS)("hold each export of $name once", async ({ name, page }) => {
    const listed = Object.values(TOPICS[page]).flat();
    expect(listed).toEqual(expect.arrayContaining(Object.keys(await import(name))));
    expect(new Set(listed).size).toBe(listed.length);
  });
});

test("the contents and legendre's own entry both lead to legendre.evaluate", () => {
  const sections = readPage(`${REFERENCE_FOLDER}/orthopoly.md`).split(/^#+ /m);
  for (const title of ["Contents", "legendre"]) {
    expect(sections.find((text) => text.startsWith(`${title}\n`))).toContain("[`legendre.evaluate`](#");
  }
});
