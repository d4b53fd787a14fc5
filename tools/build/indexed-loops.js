// A plug-in that turns the compiler's `for…of` and destructuring of arrays into indexing. Until V8 has optimised a
// function, each of them runs the iterator protocol, and afterwards it makes the optimiser's work several times larger.
// A build is short enough for that to count. The types say what is an array, so nothing changes its meaning.
import path from 'node:path';
import ts from 'typescript';

/** Each edit is a start, an end and the text for what lies between. */
function editsOf(node, isArray) {
  if (ts.isForOfStatement(node) && ts.isVariableDeclarationList(node.initializer) && isArray(node.expression)) {
    const { initializer, expression, statement } = node;
    const [items, index] = [`items$${node.pos}`, `index$${node.pos}`];
    const heading = `; ${index} < ${items}.length; ${index}++) { ${initializer.getText()} = ${items}[${index}]; `;
    return [
      [node.getStart(), expression.getStart(), `for (let ${index} = 0, ${items} = `],
      [expression.end, statement.getStart(), heading],
      [statement.end, statement.end, '}'],
    ];
  }
  if (!ts.isVariableDeclaration(node) || !ts.isArrayBindingPattern(node.name) || !node.initializer) return [];
  const { elements } = node.name;
  const isPlain = (element) => ts.isBindingElement(element) && !element.dotDotDotToken && !element.initializer;
  if (!elements.every(isPlain) || !isArray(node.initializer)) return [];
  const properties = elements.map((element, index) => `${index}: ${element.getText()}`);
  return [[node.name.getStart(), node.name.end, `{ ${properties.join(', ')} }`]];
}

export function withIndexedLoops(file, checker) {
  const isArrayType = (type) =>
    type.isUnion() ? type.types.every(isArrayType) : checker.isArrayType(type) || checker.isTupleType(type);
  const isArray = (expression) => isArrayType(checker.getTypeAtLocation(expression));
  const edits = [];
  const visit = (node) => {
    edits.push(...editsOf(node, isArray));
    ts.forEachChild(node, visit);
  };
  visit(file);
  edits.sort(([start], [otherStart]) => otherStart - start);
  return edits.reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), file.text);
}

export function indexedLoops(root) {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram([path.join(root, 'compiler/index.ts')], {
    ...options,
    types: [],
    lib: ['lib.es2023.d.ts'],
  });
  return {
    name: 'indexed-loops',
    setup: ({ onLoad }) =>
      onLoad({ filter: /[\\/]compiler[\\/].*\.ts$/ }, ({ path: name }) => {
        const file = program.getSourceFile(name);
        return file && { contents: withIndexedLoops(file, program.getTypeChecker()), loader: 'ts' };
      }),
  };
}
