// A function of the columns of a table, for --input.
import type { FunctionEntry } from "../catalog/function";
import type { Value } from "../input/number";
import { flagList } from "../input/options";
import type { Axis } from "../input/range";
import { parseDegrees, parseValue, type ValueParser } from "../input/value";
import type { RowFunction } from "../spreadsheet/layout";
import { UsageError } from "../usage-error";
import { Calculator, cellOf, type Settings } from "./calculator";
import type { Libraries } from "./forms";
import { argumentNames, isAngle, signatureOf } from "./signature";

export function parserFor(input: string, { degrees }: Settings): ValueParser {
  return degrees && isAngle(input) ? parseDegrees : parseValue;
}

/** A cell's label costs more to make than its number does to read, so only a bad cell gets one, by a second reading. */
function readCell(parse: ValueParser, text: string, label: () => string): Value {
  try {
    return parse("", text);
  } catch {
    return parse(label(), text);
  }
}

/** `options` supplies the arguments that have no column. */
export function functionOfColumns(
  entry: FunctionEntry,
  options: Record<string, Axis<Value>>,
  settings: Settings,
  libraries: Libraries,
): RowFunction & Pick<Calculator, "notes"> {
  const supplied = Object.keys(options);
  const several = supplied.filter((name) => options[name].size > 1);
  if (several.length > 0) throw new UsageError(`with --input, ${flagList(several, "and")} can have only one value`);
  const calculators: Calculator[] = [];

  function bind(columns: string[]): ReturnType<RowFunction["bind"]> {
    const twice = supplied.find((name) => columns.includes(name));
    if (twice) throw new UsageError(`${twice} is given both by a column and by --${twice}`);
    const signature = signatureOf(entry, [...columns, ...supplied]);
    const calculator = new Calculator(signature, settings, libraries);
    calculators.push(calculator);
    const constants = signature.inputs.filter((name) => supplied.includes(name));
    const constantCells = constants.map((name) => cellOf(options[name].at(0)));
    const readers = signature.inputs.map((name): ((texts: string[], label: (i: number) => string) => Value) => {
      if (supplied.includes(name)) {
        const value = options[name].at(0);
        calculator.check(value, () => `--${name}`);
        return () => value;
      }
      const [i, parse] = [columns.indexOf(name), parserFor(name, settings)];
      return (texts, label) => {
        const cell = (): string => label(i);
        const value = readCell(parse, texts[i], cell);
        calculator.check(value, cell);
        return value;
      };
    });
    return {
      outputs: [...constants, ...calculator.outputs],
      row: (texts, label) => [...constantCells, ...calculator.row(readers.map((read) => read(texts, label)))],
    };
  }

  const notes = async (): Promise<string[]> => (await Promise.all(calculators.map((each) => each.notes()))).flat();
  return { arguments: argumentNames(entry), bind, notes };
}
