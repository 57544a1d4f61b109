import { Option } from "commander";
import { UsageError } from "../usage-error";

/** An option whose value stays as it is typed. It may be given once, and `check` may refuse it. */
export function textOption(flags: string, description: string, check?: (text: string) => void): Option {
  const [name] = flags.split(" ");
  return new Option(flags, description).argParser((text: string, previous: string | undefined) => {
    if (previous !== undefined) throw new UsageError(`${name} is given twice`);
    if (text.startsWith("--")) throw new UsageError(`${name} needs a value`);
    check?.(text);
    return text;
  });
}
