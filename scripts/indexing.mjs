// Turns iteration over arrays into indexing, for the bundles of the prover.
//
// Until V8 optimises a function, `for (x of array)` and `[a, b] = array` go through the iterator
// protocol, and most runs end before that. The types say which values are arrays. The kernel's own
// command is not built this way.

import ts from "typescript";

const { factory } = ts;

/** An esbuild plugin that loads the sources of a TypeScript program. */
export function indexing(program) {
  const [checker, printer, texts] = [program.getTypeChecker(), ts.createPrinter(), new Map()];
  const load = ({ path }) => {
    const file = program.getSourceFile(path);
    if (file === undefined) return undefined;
    if (!texts.has(path)) {
      const [changed] = ts.transform(file, [transformer(checker)]).transformed;
      texts.set(path, printer.printFile(changed));
    }
    return { contents: texts.get(path), loader: "ts" };
  };
  return { name: "indexing", setup: (build) => build.onLoad({ filter: /\.ts$/ }, load) };
}

function transformer(checker) {
  const isArrayType = (type) =>
    type.isUnion()
      ? type.types.every(isArrayType)
      : checker.isArrayType(type) || checker.isTupleType(type);
  const isArray = (node) => isArrayType(checker.getTypeAtLocation(node));
  return (context) => {
    let loops = 0;
    const visit = (node) => {
      const inner = ts.visitEachChild(node, visit, context);
      if (ts.isArrayBindingPattern(node) && isArray(node)) return byIndex(inner);
      const isLoop = ts.isForOfStatement(node) && !node.awaitModifier && isArray(node.expression);
      return isLoop ? counting(inner, ++loops) : inner;
    };
    return visit;
  };
}

/** `[a, , b]` becomes `{ 0: a, 2: b }`. */
function byIndex(pattern) {
  if (pattern.elements.some((element) => element.dotDotDotToken)) return pattern;
  const elements = pattern.elements.flatMap(({ name, initializer }, i) =>
    name
      ? factory.createBindingElement(undefined, factory.createNumericLiteral(i), name, initializer)
      : [],
  );
  return factory.createObjectBindingPattern(elements);
}

/** `for (const x of xs) body` becomes `for (var a = xs, i = 0; i < a.length; i++) { const x = a[i]; body }`. */
function counting(loop, number) {
  const { initializer: list, expression, statement } = loop;
  if (!ts.isVariableDeclarationList(list)) return loop;
  const [array, index] = ["$array", "$index"].map((name) =>
    factory.createIdentifier(name + number),
  );
  const declare = (name, value) =>
    factory.createVariableDeclaration(name, undefined, undefined, value);
  const item = declare(
    list.declarations[0].name,
    factory.createElementAccessExpression(array, index),
  );
  return factory.createForStatement(
    factory.createVariableDeclarationList([
      declare(array, expression),
      declare(index, factory.createNumericLiteral(0)),
    ]),
    factory.createLessThan(index, factory.createPropertyAccessExpression(array, "length")),
    factory.createPostfixIncrement(index),
    factory.createBlock([
      factory.createVariableStatement(
        undefined,
        factory.updateVariableDeclarationList(list, [item]),
      ),
      statement,
    ]),
  );
}
