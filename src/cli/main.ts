#!/usr/bin/env node
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../core/errors';
import { SYNTAX_CHOICES } from '../core/regex/syntax';
import { OUTPUT_FORMATS } from '../export/formats';
import { EXPERIMENT_NAMES } from '../formats/document/lab-setup';
import { type Reading, READINGS } from '../formats/document/readings';
import { attempt } from '../formats/import/common/notes';
import { readAlphabet } from '../formats/notation/letter-list';
import { QuotientError } from '../library/data/error';
import { CATALOGUE } from '../pipeline/catalogue';
import { quoted } from '../text/english';
import { equal } from './equal';
import { experiment, NAMED_GENERATORS } from './experiment';
import { inputsAmong, linesIn, type ReadingOptions } from './input';
import { link } from './link';
import { runCommand } from './run';
import { DEFAULT_PORT, serve, type ServeOptions } from './serve';
import { markCommand, packCommand } from './sets';

/** The exit code for a command that couldn't do its job. 1 means a bad input for `run`, and a difference for `equal`. */
const TROUBLE = 2;

function wholeNumber(largest: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= largest) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 0 to ${largest}.`);
  };
}

function readings(list: string): Reading[] {
  const named = list.split(',').map((name) => READINGS.find((reading) => reading === name.trim()));
  if (named.every((reading) => reading !== undefined)) return [...new Set(named)];
  throw new InvalidArgumentError(`The readings are: ${READINGS.join(', ')}.`);
}

function withReadingOptions(command: Command): Command {
  return command
    .addOption(new Option('--syntax <syntax>', 'how to read expressions').choices(SYNTAX_CHOICES).default('auto'))
    .addOption(
      new Option('--read <a,b,…>', `other readings of a text: ${READINGS.join(', ')}`)
        .argParser(readings)
        .default([], 'none'),
    );
}

function withAlphabetOption(command: Command): Command {
  return command.option('--alphabet <a,b,…>', 'the alphabet (default: the letters that the inputs use)', (list) => {
    const letters = attempt(() => readAlphabet(list));
    if (letters instanceof InputError) throw new InvalidArgumentError(letters.message);
    return letters;
  });
}

function collect(next: string, all: string[] = []): string[] {
  return [...all, next];
}

function withPipelineOptions(command: Command): Command {
  const addSteps = (list: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...list.split(',').filter((step) => step.trim()),
  ];
  const steps = CATALOGUE.map(({ name, summary }) => `  ${name.padEnd(20)}${summary}`);
  return withAlphabetOption(withReadingOptions(command))
    .option('--with <file>', 'the second input, for steps such as intersect')
    .addOption(new Option('--with-regex <expression>', 'the second input, as an expression').conflicts('with'))
    .addOption(
      new Option('--steps <a,b,…>', 'the steps to run, in order (default: those of a saved document)').argParser(
        addSteps,
      ),
    )
    .option(
      '--seed <n>',
      'the seed for steps that choose at random (default: a saved document’s, or 0)',
      wholeNumber(2 ** 32 - 1),
    )
    .addHelpText('after', `\nSteps:\n${steps.join('\n')}`);
}

const program = new Command('quotient')
  .description('See how nondeterministic finite automata are made smaller. With no command, serves the app.')
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .showHelpAfterError('Run “quotient --help” for the commands and their options.')
  .option('--port <n>', `the port on 127.0.0.1 (default: ${DEFAULT_PORT}, or a free one)`, wholeNumber(65535))
  .option('--no-open', "don't open a browser")
  .allowExcessArguments()
  .action((options: ServeOptions, { args }: Command) => {
    if (args.length > 0)
      throw new InputError(`There is no command called ${quoted(args[0])}. Run “quotient --help” for the commands.`);
    return serve(options);
  });

withPipelineOptions(program.command('run'))
  .description('run steps on automata and expressions, and print the stages')
  .argument('[files...]', 'automata or lists of rules, in any format that Quotient opens')
  .option('--regex <expression>', 'an expression; may be repeated', collect)
  .addOption(
    new Option('--to <format>', 'print the result in this format instead').choices(Object.keys(OUTPUT_FORMATS)),
  )
  .option('--check', 'check that the steps kept the language, and print the verdict')
  .option('--long-names', 'in svg and tikz, write the states’ names in place of short labels and a key')
  .option('--words <file>', 'the words that approximate counts, one on each line')
  .action(runCommand);

const numbers = (list: string): number[] => list.split(',').map(Number);

withReadingOptions(program.command('experiment'))
  .description('run one of the Lab’s experiments, and print its tables')
  .addArgument(new Argument('<name>').choices(EXPERIMENT_NAMES))
  .argument('[files...]', 'inputs to use in place of a generator')
  .addOption(new Option('--generator <name>', 'where the inputs come from').choices(NAMED_GENERATORS))
  .option('--sizes <a,b,…>', 'the sizes of the inputs', numbers)
  .option('--densities <a,b,…>', 'of operators, or of transitions', numbers)
  .option('--letters <n>', 'the size of the alphabet', Number)
  .option('--finals <share>', 'of final states, in random NFAs', Number)
  .option('--text <file>', 'a text for the DNA generator', (path) => linesIn(path).join('\n'))
  .option('--keep <share>', 'of the states, for approximate', Number)
  .option('--samples <n>', 'for each size and density', Number)
  .option('--seed <n>', 'the seed of the samples', Number)
  .option('--steps <a,b,…>', 'a pipeline for “own”; may be repeated', (list, all: string[][] = []) => [
    ...all,
    list.split(','),
  ])
  .addOption(new Option('--to <format>', 'print every point instead').choices(['csv']))
  .action(experiment);

withPipelineOptions(program.command('link'))
  .allowExcessArguments(false)
  .description('print a link that opens the input and its steps in the app, or the students’ link of a problem set')
  .argument('[file]', 'an automaton, a list of rules, or a problem set in YAML')
  .option('--regex <expression>', 'an expression')
  .option('--base <url>', 'where the app is served', `http://127.0.0.1:${DEFAULT_PORT}/`)
  .action(link);

withAlphabetOption(withReadingOptions(program.command('equal')))
  .allowExcessArguments(false)
  .description(
    'exit with 0 if two automata accept the same words, or print a shortest word that differs and exit with 1',
  )
  .argument('[files...]')
  .option('--regex <expression>', 'an expression in place of a file; may be given twice', collect)
  .action((files: string[], { regex, ...options }: ReadingOptions & { regex?: string[] }) =>
    equal(inputsAmong(files, regex), options),
  );

program
  .command('mark')
  .description('judge the answers to a problem set, and print CSV with a row for each student and problem')
  .argument('<set>', 'the problem set, in YAML')
  .argument('<answers...>', 'hand-in files, text files of links, a folder for the class, or a course site’s zip')
  .option('--totals', 'print a row for each student instead')
  .addOption(
    new Option(
      '--into <gradebook>',
      'print this Moodle worksheet or Canvas export instead, with the marks filled in',
    ).conflicts('totals'),
  )
  .option('--column <name>', 'the assignment to fill in (default: the one with the set’s title)')
  .option('--changes <file>', 'apply the changes to marks that were saved in the page')
  .option('--feedback <file>', 'also write a zip with a page of feedback for each student')
  .option('--base <url>', 'where the app is served, for a link in each student’s feedback')
  .option('--gradescope <metadata>', 'take the answers as one submission, and print Gradescope’s results.json')
  .action(markCommand);

program
  .command('pack')
  .allowExcessArguments(false)
  .description('write a practice set as a SCORM 1.2 package, or any set as an autograder for Gradescope')
  .argument('<set>', 'the problem set, in YAML')
  .requiredOption('--out <file>', 'the zip to write')
  .addOption(new Option('--for <site>', 'what the zip is for').choices(['scorm', 'gradescope']).default('scorm'))
  .action(packCommand);

// A reader such as `head` may stop listening.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : TROUBLE));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError || error instanceof QuotientError) console.error(`quotient: ${error.message}`);
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : TROUBLE;
}
