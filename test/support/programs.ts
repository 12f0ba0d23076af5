import { spawnSync } from 'node:child_process';
import { test } from 'vitest';

const PROBES = { Graphviz: ['dot', '-V'], TikZ: ['kpsewhich', 'tikz.sty'], Beamer: ['kpsewhich', 'beamer.cls'] };

/** A test that runs another program. Without it, the test is skipped with a warning, or fails if CI requires it. */
export function testWith(program, name, body) {
  test(name, ({ skip }) => {
    const [command, ...args] = PROBES[program];
    if (spawnSync(command, args).status === 0) return body();
    const lack = `${program} is not installed`;
    if (process.env.QUOTIENT_PROGRAMS === 'required') throw new Error(`${lack}.`);
    process.stderr.write(`Skipped, because ${lack}: ${name}\n`);
    skip(lack);
  });
}
