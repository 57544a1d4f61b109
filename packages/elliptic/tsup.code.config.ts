// What `npm start` builds. The command line does not use the batch entry point, whose kernels take most of the time.
import type { Options } from "tsup";
import full from "./tsup.config";

const entry = Object.fromEntries(Object.entries(full.entry ?? {}).filter(([name]) => name !== "batch"));

export default { ...full, entry, format: "esm", dts: false, clean: false } satisfies Options;
