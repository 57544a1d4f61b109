/** What opens a list item, a quotation or a heading at the start of a line. The group is the mark without its number. */
const MARKER = /^\s*(?:\d+(?=[.)]))?([-+*>.)]|#{1,6})(?: |$)/;

/**
 * Undoes each line break that would start a block in the middle of a sentence, as in a comment that is wrapped between
 * "2n −" and "1.". A list that is meant follows an empty line or a colon, and its later items have the first one's mark.
 */
export function joinAccidentalBlocks(markdown: string): string {
  const lines: string[] = [];
  let inCode = false;
  let listMark: string | undefined;
  for (const line of markdown.split("\n")) {
    if (/^\s*```/.test(line)) inCode = !inCode;
    const mark = inCode ? undefined : MARKER.exec(line)?.[1];
    const mayStartBlock = /(^\s*|:|```)$/.test(lines.at(-1) ?? "");
    if (mark === undefined || mark === listMark || mayStartBlock) {
      lines.push(line);
      listMark = line.trim() === "" ? undefined : (mark ?? listMark);
    } else {
      lines[lines.length - 1] += ` ${line.trimStart()}`;
    }
  }
  return lines.join("\n");
}
