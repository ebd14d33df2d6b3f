import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  DriftgateError
} from "./chunk-KL3FAXB6.js";

// src/pipeline/git.ts
import { spawnSync } from "node:child_process";
function git(args, options = {}) {
  const env = { ...process.env, GIT_TERMINAL_PROMPT: "0", ...options.env };
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    ...options,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28
  });
  if (status === 0) return stdout?.trimEnd() ?? "";
  const reason = error?.message ?? stderr.trim().split("\n").slice(-3).join(" ");
  throw new DriftgateError({ message: `"git ${args[0]}" failed: ${reason.replace(/\.$/, "")}.` });
}
function tryGit(...given) {
  try {
    return git(...given);
  } catch {
    return void 0;
  }
}

export {
  git,
  tryGit
};
