/** Says what went wrong in one line, even if the message quotes an argument that holds line breaks. */
export function complain(message: string, status: number): void {
  process.stderr.write(`lemniscate: ${message.replace(/\p{Cc}+/gu, " ")}\n`);
  process.exitCode = status;
}
