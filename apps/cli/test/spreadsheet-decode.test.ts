import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "../src/spreadsheet/decode";

async function decoded(...chunks: Buffer[]) {
  let text = "";
  for await (const piece of decode(Readable.from(chunks), () => {})) text += piece;
  return text;
}

const bytes = (latin1: string) => Buffer.from(latin1, "latin1");

const ENCODERS = {
  "UTF-8": (text: string) => Buffer.from(text),
  "UTF-16LE": (text: string) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text: string) => Buffer.from(text, "utf16le").swap16(),
};

test.each(Object.entries(ENCODERS))("%s is read with or without a mark, wherever its chunks end", async (_, encode) => {
  const word = fc.string({ unit: fc.constantFrom("a", "é", "€", "恩", "𝜋", "\n") });
  await fc.assert(
    fc.asyncProperty(word, fc.constantFrom("", "\ufeff"), fc.integer({ min: 1, max: 9 }), async (end, mark, size) => {
      const all = encode(`${mark}k,name\n0.5,${end}`);
      const chunks = Array.from({ length: Math.ceil(all.length / size) }, (_, i) =>
        all.subarray(i * size, (i + 1) * size),
      );
      expect(await decoded(...chunks)).toBe(`k,name\n0.5,${end}`);
    }),
    { seed: 1 },
  );
});

test.each([
  ["\x80 \x93caf\xe9\x94\n", "€ “café”\n"],
  ["caf\xe9", "café"],
  ["Fu\xdf\x93 und \xe4, \xf6", "Fuß“ und ä, ö"],
])("Windows-1252 is read when it first shows after many chunks: %#", async (raw, text) => {
  const ascii = "0.5,a\n".repeat(20_000);
  expect(await decoded(bytes(ascii), bytes(ascii), bytes(raw))).toBe(ascii + ascii + text);
});

test.each([
  [[Buffer.from("k,naïve text\n"), bytes("0.5,caf\xe9\n")], "mixed with another encoding"],
  [[Buffer.concat([bytes("k,\xeb "), Buffer.from("îâçö")])], "mixed with another encoding"],
  [[bytes("k,name\n0.5,\xcf\xf0\xe8\xe2\xe5\xf2\n")], "not UTF-8, UTF-16 or Windows-1252"],
  [[bytes("\xff\xfek\0\n\x000")], "cut short"],
  [[bytes("\xff\xfe\0\0k\0\0\0")], "UTF-32"],
  [[bytes("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0")], "binary data"],
])("what cannot be read is refused: %#", async (chunks, cause) => {
  await expect(decoded(...chunks)).rejects.toThrow(cause);
});
