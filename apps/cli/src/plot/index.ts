// The option --plot, which draws a table over a range.
import { access, constants, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import type { Command, Option } from "commander";
import { complain } from "../complain";
import { textOption } from "../input/text-option";
import { print } from "../output/print";
import type { Cell, Report } from "../output/report";
import { UsageError } from "../usage-error";
import { ChartBuilder } from "./chart";
import { svgOf } from "./svg";

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "its name is too long",
};

export function plotOption(): Option {
  return textOption("--plot <file.svg>", "draw the table over its range, in this file", (file) => {
    if (!/\.svg$/i.test(file))
      throw new UsageError(`--plot writes SVG, so the name must end in .svg, but got '${file}'`);
  });
}

/** Whether an operation on the file succeeds. If not, the user is told why. */
async function succeeds(file: string, operation: Promise<void>): Promise<boolean> {
  try {
    await operation;
    return true;
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    complain(`cannot write '${file}': ${CAUSES[code] ?? message}`, 1);
    return false;
  }
}

/**
 * Prints a report, or with --plot draws it; with --format as well, it does both. The report's first columns are its
 * inputs, and `sizes` says how many values each takes.
 */
export async function printOrPlot(command: Command, report: Report, sizes: number[]): Promise<void> {
  const { plot: file, format } = command.optsWithGlobals<{ plot?: string; format?: string }>();
  if (file === undefined) return print(command, report);

  const chart = new ChartBuilder(report.columns, sizes);
  // A misspelt folder is found before the work, which may be long.
  if (!(await succeeds(file, access(dirname(file), constants.F_OK)))) return;

  const source = report.rows[Symbol.iterator]();
  function* rows(): Generator<Cell[]> {
    for (let next = source.next(); !next.done; next = source.next()) {
      chart.add(next.value);
      yield next.value;
    }
  }
  if (format) await print(command, { ...report, rows: rows() });
  // The picture is whole even if the reader of the table left early.
  for (let next = source.next(); !next.done; next = source.next()) chart.add(next.value);

  const svg = await svgOf(chart.finish([command.name(), ...command.args].join(" ")));
  await succeeds(file, writeFile(file, svg));
}
