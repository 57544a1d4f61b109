"""Writes src/coefficients and assembly/coefficients.ts. With --check, fails if the committed files differ instead."""

import subprocess
import sys
from pathlib import Path

import mpmath as mp
from emit import scalar_function, vector_function
from polynomials import constants, polynomials, scalar_polynomials
from tables import TABLES, table_module

PACKAGE = Path(__file__).resolve().parents[2]
PRETTIER = PACKAGE.parent / "tooling/node_modules/prettier/bin/prettier.cjs"
HEADER = "// Written by scripts/coefficients/generate.py. Do not edit.\n"
PARTS = "Each part but the last has 26 bits, so that its product with an integer below 2²⁷ is exact."


def scalar_constants() -> str:
    """As enums, whose members the bundler writes out where they are used. V8 would load a constant at each use."""
    members = lambda parts: ", ".join(f"{name} = {value!r}" for name, value in parts.items())
    return "".join(f"\n/** {PARTS} */\nexport enum {name} {{ {members(parts)} }}\n" for name, parts in constants().items())


def vector_constants() -> str:
    """AssemblyScript's enums hold only integers."""
    lines = [f"export const {name}{part}: f64 = {value!r};\n" for name, parts in constants().items() for part, value in parts.items()]
    return f"// {PARTS}\n{''.join(lines)}"


def sources() -> dict[str, str]:
    shared = polynomials()
    imports = 'import { addMul, mul, splat, squared } from "./vector";\n'
    return {
        **{f"src/coefficients/{name.lower()}-table.ts": table_module(name) for name in TABLES},
        "src/coefficients/constants.ts": scalar_constants(),
        "src/coefficients/polynomials.ts": "\n" + "\n".join(map(scalar_function, shared + scalar_polynomials())),
        "assembly/coefficients.ts": "\n".join([imports, vector_constants(), *map(vector_function, shared)]),
    }


def formatted(path: Path, source: str) -> str:
    command = ["node", PRETTIER, "--stdin-filepath", path]
    return subprocess.run(command, input=HEADER + source, stdout=subprocess.PIPE, encoding="utf8", check=True).stdout


def main() -> None:
    mp.mp.dps = 60
    for name, source in sources().items():
        path = PACKAGE / name
        text = formatted(path, source)
        if "--check" not in sys.argv:
            path.write_text(text, encoding="utf8")
        elif path.read_text(encoding="utf8") != text:
            sys.exit(f"{name} is not what the generator writes")


if __name__ == "__main__":
    main()
