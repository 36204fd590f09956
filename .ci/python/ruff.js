// Runs Ruff's linter and formatter on the files named; --fix formats them in place.
// Ruff's WebAssembly build needs only Node.js, where its binary needs PyPI.
const fs = require("node:fs");
const { PositionEncoding, Workspace } = require("@astral-sh/ruff-wasm-nodejs");

const workspace = new Workspace(
  {
    "line-length": 100,
    "target-version": "py39",
    lint: { select: ["E", "F", "W", "B", "C4", "SIM", "UP", "RET", "PTH"] },
  },
  PositionEncoding.Utf16,
);
const fix = process.argv.includes("--fix");

for (const file of process.argv.slice(2).filter((name) => name !== "--fix")) {
  const source = fs.readFileSync(file, "utf8");
  const formatted = workspace.format(source);
  const problems = workspace
    .check(formatted)
    .map((found) => `${found.start_location.row}: ${found.code} ${found.message}`);
  if (fix) {
    fs.writeFileSync(file, formatted);
  } else if (formatted !== source) {
    problems.push("1: not formatted; run node .ci/python/ruff.js --fix on it");
  }
  for (const problem of problems) {
    console.error(`${file}:${problem}`);
    process.exitCode = 1;
  }
}
