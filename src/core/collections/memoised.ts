/** For a function of unchanging data: the same object gives the same result, and not just an equal one. */
export function memoised<Input extends object, Result>(compute: (input: Input) => Result): (input: Input) => Result {
  const known = new WeakMap<Input, Result>();
  return (input) => {
    if (!known.has(input)) known.set(input, compute(input));
    return known.get(input) as Result;
  };
}
