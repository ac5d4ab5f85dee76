// Assignability does not notice that an optional prop, or one choice of a union, has gone.
import ts from "typescript";

const choicesOf = (type) => (type.isUnion() ? type.types : [type]);

/** Gives a function that lists what a released type has, at any depth, and today's type lacks. */
export function createMemberSearch(checker, record) {
  const isRecorded = ({ declaration, declarations = [declaration] }) =>
    declarations.some((one) => one && one.getSourceFile().fileName.startsWith(record.path()));
  const compared = new Map();
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const argumentsOf = (type) =>
    type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
  const isContainer = (type) => /^(Array|ReadonlyArray|Promise)$/.test(type.symbol?.name);

  function lostProperties(released, choices, path) {
    return released.getProperties().flatMap((property) => {
      const here = `${path}.${property.name}`;
      const kept = choices
        .flatMap((choice) => choice.getApparentProperties())
        .filter(({ name }) => name === property.name);
      if (kept.length === 0) return [here];
      return isRecorded(property) ? lost(typeOf(property), kept.map(typeOf), here) : [];
    });
  }

  function lostInCalls(released, choices, path) {
    const calls = choices.flatMap((choice) => choice.getCallSignatures());
    const [call] = released.getCallSignatures();
    if (!call || !isRecorded(call) || calls.length === 0) return [];
    const inParameters = call.parameters.flatMap((parameter, index) => {
      const kept = calls.flatMap(({ parameters }) => parameters[index] ?? []);
      const here = `${path}(${index + 1})`;
      return kept.length === 0 ? [here] : lost(typeOf(parameter), kept.map(typeOf), here);
    });
    const results = calls.map((one) => one.getReturnType());
    return [...inParameters, ...lost(call.getReturnType(), results, `${path}()`)];
  }

  function lost(released, today, path) {
    const partners = compared.get(released) ?? new Set();
    if (today.every((type) => type === released || partners.has(type))) return [];
    compared.set(released, new Set([...partners, ...today]));

    const choices = today.flatMap(choicesOf);
    return choicesOf(released).flatMap((choice) => {
      if (choice.isStringLiteral()) {
        const isKept = choices.some((one) => checker.isTypeAssignableTo(choice, one));
        return isKept ? [] : [`${path} = "${choice.value}"`];
      }
      if (isContainer(choice)) {
        const items = choices.filter(isContainer).map((one) => argumentsOf(one)[0]);
        return lost(argumentsOf(choice)[0], items, `${path}[]`);
      }
      if (!(choice.flags & ts.TypeFlags.StructuredType)) return [];
      return [...lostProperties(choice, choices, path), ...lostInCalls(choice, choices, path)];
    });
  }

  return (released, today, name) => lost(released, [today], name);
}
