import { strToU8, zipSync, type Zippable } from 'fflate';
import * as v from 'valibot';
import { markClass } from '../teaching/marking/mark-class';
import { feedbackOn, totalOf } from '../teaching/marking/report';
import type { Upload } from '../teaching/marking/uploads';
import type { ProblemSet } from '../teaching/sets/problem-set';

// An autograder as gradescope/autograder_samples specifies it. It carries the command as one file, so marking needs only Node.

const NODE = 'v20.20.2';

/** Gradescope runs this once, as it builds the assignment's image. Ubuntu's own Node is too old. */
const SETUP = `#!/usr/bin/env bash
set -euo pipefail
if node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; then exit 0; fi

command -v curl >/dev/null || { apt-get update && apt-get install -y curl ca-certificates; }
name="node-${NODE}-linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/').tar.gz"
cd "$(mktemp -d)"
curl -fsSLO "https://nodejs.org/dist/${NODE}/$name"
curl -fsSL "https://nodejs.org/dist/${NODE}/SHASUMS256.txt" | grep " $name$" | sha256sum --check
tar -xzf "$name" -C /usr/local --strip-components=1
`;

const RUN = `#!/usr/bin/env bash
set -euo pipefail
# This script lies in /autograder/source, and Gradescope runs a copy of it in /autograder.
cd "$(dirname "$0")"
[ -d source ] || cd ..
mkdir -p results
node source/quotient.mjs mark source/set.yaml submission --gradescope submission_metadata.json > results/results.json
`;

/** `command` are the files of the command line: the program, and the licences of what is in it. */
export function autograderOf(setFile: Uint8Array, command: { program: Uint8Array; licences: Uint8Array }): Uint8Array {
  const script = (text: string): Zippable[string] => [strToU8(text), { os: 3, attrs: 0o100755 << 16 }];
  return zipSync({
    'setup.sh': script(SETUP),
    run_autograder: script(RUN),
    'set.yaml': setFile,
    'quotient.mjs': command.program,
    'licences.txt': command.licences,
  });
}

const METADATA = v.object({
  users: v.array(v.object({ name: v.nullish(v.string()), email: v.nullish(v.string()), sid: v.nullish(v.string()) })),
});

/** Marks one submission, and gives `results.json`. Students see the marks of a marked set only once they are published. */
export function gradescopeResults(set: ProblemSet, uploads: readonly Upload[], metadata: unknown): string {
  const [user] = v.is(METADATA, metadata) ? metadata.users : [];
  const label = user?.email ?? 'the submission';
  const marks = markClass(set, uploads, undefined, {
    source: 'Gradescope',
    id: label,
    label,
    studentId: user?.sid ?? undefined,
  });
  const student = marks.students.at(0);
  const visibility = set.mode === 'practice' ? 'visible' : 'after_published';
  const tests = set.problems.map(({ id, points }, column) => {
    const answer = student?.answers[column];
    const output = answer ? `${answer.isFlagged ? 'FLAGGED: ' : ''}${feedbackOn(answer)}` : 'There is no answer.';
    return { name: id, number: String(column + 1), score: answer?.points ?? 0, max_score: points, output, visibility };
  });
  const missing = set.problems.filter((_, column) => !student?.answers[column].isGiven).map(({ id }) => id);
  const output =
    missing.length === 0
      ? 'An answer to every problem has arrived.'
      : `No answer has arrived to: ${missing.join(', ')}. Upload your hand-in file, or files that are named for the problems, such as ${missing[0]}.jff.`;
  return `${JSON.stringify({ score: student ? totalOf(student) : 0, output, output_format: 'text', visibility: 'visible', stdout_visibility: 'hidden', tests }, null, 1)}\n`;
}
