/**
 * Evaluates numbers joined by + - * / ^ and brackets, with the usual precedence. It gives
 * `undefined` if the tokens are not one whole expression.
 */
export function evaluate(tokens: (number | string)[]): number | undefined {
  let at = 0;
  let isWellFormed = true;

  function take(symbol: string): boolean {
    if (tokens[at] !== symbol) return false;
    at++;
    return true;
  }

  function sum(): number {
    let total = product();
    for (;;) {
      if (take("+")) total += product();
      else if (take("-")) total -= product();
      else return total;
    }
  }

  function product(): number {
    let total = power();
    for (;;) {
      if (take("*")) total *= power();
      // NaN, unlike Infinity, cannot be divided away again.
      else if (take("/")) total /= power() || NaN;
      else return total;
    }
  }

  function power(): number {
    if (take("-")) return -power();
    if (take("+")) return power();
    const isBracketed = take("(");
    const base = isBracketed ? sum() : tokens[at++];
    if (typeof base !== "number" || (isBracketed && !take(")"))) isWellFormed = false;
    return take("^") ? (base as number) ** power() : (base as number);
  }

  const result = sum();
  return isWellFormed && at === tokens.length ? result : undefined;
}
