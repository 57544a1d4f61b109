// Bytes become text, in whichever encoding a spreadsheet saved them.
import { TextDecoder } from "node:util";
import { UsageError } from "../usage-error";

/** Decodes the next chunk or, without one, what is left at the end. */
type Decoder = (chunk?: Buffer) => string;

const ADVICE = "save it as CSV in UTF-8";

/** How files that are not tables of text start, with each byte as one character. */
const SIGNATURES: [start: string, kind: string][] = [
  ["PK\x03\x04", "a workbook (.xlsx, .ods) or a zip archive"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook (.xls)"],
  ["\x1f\x8b", "compressed with gzip"],
  ["%PDF-", "a PDF document"],
  ["\xff\xfe\0\0", "in UTF-32"],
  ["\0\0\xfe\xff", "in UTF-32"],
];

/** Enough bytes for every signature and byte-order mark. */
const HEAD_BYTES = 8;

/** A chunk may end inside a character, and a decoder holds back those bytes. */
function decoderFor(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new UsageError(`it starts as ${encoding} text, but is cut short or mixed with another encoding; ${ADVICE}`);
    }
  };
}

/** Judges bytes that are not all ASCII. Text in Windows-1252 is valid UTF-8 only here and there, by chance. */
function guessEncoding(bytes: Buffer, last: boolean): string {
  const asUtf8 = new TextDecoder().decode(bytes, { stream: !last });
  const invalid = asUtf8.match(/\ufffd/g)?.length ?? 0;
  const valid = asUtf8.match(/[\x80-\ufffc]/g)?.length ?? 0;
  // Mostly valid text is UTF-8, and its decoder refuses any stray byte.
  if (valid > invalid || invalid === 0) return "UTF-8";
  // Western languages have no long runs of varied accented letters, but other scripts in their code pages do.
  const runs = bytes.toString("latin1").match(/[\xa1-\xff]{6,}/g) ?? [];
  if (runs.some((run) => new Set(run).size > 3)) {
    throw new UsageError(`its encoding is not UTF-8, UTF-16 or Windows-1252; ${ADVICE}`);
  }
  return "Windows-1252";
}

/** UTF-8 and Windows-1252 agree on ASCII, so the choice waits for the first other byte, however late it comes. */
function unmarkedDecoder(note: (text: string) => void): Decoder {
  let chosen: Decoder | undefined;
  let held: Buffer = Buffer.alloc(0);
  return (chunk) => {
    if (chosen) return chosen(chunk);
    const bytes = chunk ? Buffer.concat([held, chunk]) : held;
    const text = bytes.toString("latin1");
    const first = text.search(/[\x80-\xff]/);
    held = bytes.subarray(first < 0 ? bytes.length : first);
    if (first < 0) return text;
    // A character of UTF-8 has up to four bytes, and all are needed to judge it.
    if (chunk && held.length < 4) return text.slice(0, first);
    const encoding = guessEncoding(held, chunk === undefined);
    if (encoding !== "UTF-8") note(`it is not UTF-8, so it was read as ${encoding}`);
    chosen = decoderFor(encoding);
    return text.slice(0, first) + chosen(held);
  };
}

function chooseDecoder(head: Buffer, note: (text: string) => void): Decoder {
  const start = head.toString("latin1", 0, HEAD_BYTES);
  const kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (kind) throw new UsageError(`this file is ${kind}; ${ADVICE}`);
  if (start.startsWith("\xef\xbb\xbf")) return decoderFor("UTF-8");
  if (start.startsWith("\xff\xfe")) return decoderFor("UTF-16LE");
  if (start.startsWith("\xfe\xff")) return decoderFor("UTF-16BE");
  // Without a mark, UTF-16 shows in the zero that is the high byte of every digit, delimiter and line break.
  const zeros = [0, 0];
  head.subarray(0, 4096).forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (zeros[0] + zeros[1] < 2) return unmarkedDecoder(note);
  const encoding = zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
  if (Math.min(...zeros) > Math.max(...zeros) / 4) throw notText();
  return decoderFor(encoding);
}

function notText(): UsageError {
  return new UsageError(`this file holds binary data, not text; ${ADVICE}`);
}

/** The text, without a byte-order mark. `note` is told if the encoding is a guess. */
export async function* decode(chunks: AsyncIterable<Buffer>, note: (text: string) => void): AsyncGenerator<string> {
  const checked = (text: string): string => {
    if (text.includes("\0")) throw notText();
    return text;
  };
  let head = Buffer.alloc(0);
  let decoder: Decoder | undefined;
  for await (const chunk of chunks) {
    if (decoder) yield checked(decoder(chunk));
    else if ((head = Buffer.concat([head, chunk])).length >= HEAD_BYTES) {
      decoder = chooseDecoder(head, note);
      yield checked(decoder(head));
    }
  }
  if (!decoder) {
    decoder = chooseDecoder(head, note);
    yield checked(decoder(head));
  }
  yield checked(decoder());
}
