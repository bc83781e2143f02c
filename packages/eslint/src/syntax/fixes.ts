import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { originOf } from './bindings';
import type { Node, Source } from './nodes';

type Fixer = TSESLint.RuleFixer;
type Fix = TSESLint.RuleFix;

export const importsOf = ({ ast }: Source): TSESTree.ImportDeclaration[] =>
  ast.body.filter((statement) => statement.type === 'ImportDeclaration');

const valuesIn = ({ importKind, specifiers }: TSESTree.ImportDeclaration): TSESTree.ImportClause[] =>
  importKind === 'type' ? [] : specifiers.filter((each) => !('importKind' in each) || each.importKind !== 'type');

/** Adds a name to an import of the module, or else adds the import above `anchor`. */
export function addImport(source: Source, fixer: Fixer, module: string, name: string, anchor: Node): Fix {
  const last = importsOf(source)
    .filter((declaration) => declaration.source.value === module)
    .flatMap(valuesIn)
    .findLast(({ type }) => type === 'ImportSpecifier');
  return last
    ? fixer.insertTextAfter(last, `, ${name}`)
    : fixer.insertTextBefore(anchor, `import { ${name} } from '${module}';\n`);
}

/** Calls `write` with the way to spell an export here, importing it if need be. Null if its name is taken. */
export function withImport(
  source: Source,
  fixer: Fixer,
  [module, name]: [module: string, name: string],
  write: (spelling: string) => Fix[],
): Fix[] | null {
  const imports = importsOf(source);
  for (const declaration of imports) {
    for (const { type, local } of valuesIn(declaration)) {
      if (declaration.source.value !== module) continue;
      if (type === 'ImportNamespaceSpecifier') return write(`${local.name}.${name}`);
      if (originOf(source, local)?.name === name) return write(local.name);
    }
  }
  const isTaken = source.scopeManager?.scopes.some(({ set }) => set.get(name)?.defs.length);
  return isTaken || !imports[0] ? null : [addImport(source, fixer, module, name, imports[0]), ...write(name)];
}

/** Puts one of our decorators on top of each method. */
export function addDecorator(source: Source, fixer: Fixer, name: string, methods: readonly Node[]): Fix[] | null {
  return withImport(source, fixer, ['opera-steps', name], (spelling) =>
    methods.map((method) => {
      const before = source.lines[method.loc.start.line - 1]?.slice(0, method.loc.start.column) ?? '';
      const newline = source.text.includes('\r\n') ? '\r\n' : '\n';
      return fixer.insertTextBefore(method, `@${spelling}()${before.trim() ? ' ' : newline + before}`);
    }),
  );
}
