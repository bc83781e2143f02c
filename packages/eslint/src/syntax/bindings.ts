import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { ourNameOf, typesOf } from '../types/checker';
import { calledName, inner, keyOf, type Node, type Source, textOf } from './nodes';

export type Variable = TSESLint.Scope.Variable;

export function variableOf(source: Source, node: Node): Variable | undefined {
  if (node.type !== 'Identifier') return undefined;
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable;
  }
  return undefined;
}

export const isReassigned = ({ references }: Variable): boolean =>
  references.some((reference) => reference.isWrite() && !reference.init);

/** What a name stands for in this file: its constant's value, its class or its function. Otherwise the node itself. */
export function definitionOf(source: Source, node: Node): Node {
  const seen = new Set<Node>();
  let current = inner(node);
  while (!seen.has(current)) {
    seen.add(current);
    const variable = variableOf(source, current);
    const declared = variable?.defs.find(({ type }) => /^(Variable|ClassName|FunctionName)$/.test(type))?.node;
    if (!variable || !declared || isReassigned(variable)) break;
    if (declared.type !== 'VariableDeclarator') return declared;
    if (declared.id.type === 'Identifier' && declared.init) current = inner(declared.init);
  }
  return current;
}

interface Origin {
  readonly module: string | undefined;
  /** Undefined for the module as a whole. */
  readonly name?: string;
}

function memberOf(origin: Origin | undefined, name: string | undefined): Origin | undefined {
  return origin && origin.name === undefined && name !== undefined ? { module: origin.module, name } : undefined;
}

const requiredBy = (node: Node | null | undefined): Origin | undefined =>
  node?.type === 'CallExpression' && calledName(node) === 'require' && node.arguments[0]
    ? { module: textOf(node.arguments[0]) }
    : undefined;

function moduleBehind(source: Source, written: Node): Origin | undefined {
  const node = definitionOf(source, written);
  const declared = variableOf(source, node)?.defs[0]?.node;
  if (declared?.type === 'ImportNamespaceSpecifier' || declared?.type === 'ImportDefaultSpecifier') {
    return { module: declared.parent.source.value };
  }
  if (declared?.type === 'TSImportEqualsDeclaration' && declared.moduleReference.type === 'TSExternalModuleReference') {
    return { module: textOf(declared.moduleReference.expression) };
  }
  return requiredBy(node);
}

/** The export that an expression or a type's name stands for, however it was imported. */
export function originOf(source: Source, written: Node): Origin | undefined {
  const node = definitionOf(source, written);
  if (node.type === 'MemberExpression') return memberOf(moduleBehind(source, node.object), keyOf(node));
  if (node.type === 'TSQualifiedName') return memberOf(moduleBehind(source, node.left), node.right.name);

  const definition = variableOf(source, node)?.defs[0];
  if (!definition) return undefined;
  const { node: declared, name } = definition;
  if (declared.type === 'ImportSpecifier') {
    const { imported, parent } = declared;
    const module = (parent as TSESTree.ImportDeclaration).source.value;
    return { module, name: imported.type === 'Identifier' ? imported.name : imported.value };
  }
  if (declared.type === 'VariableDeclarator' && declared.init && name.parent?.parent === declared.id) {
    return memberOf(moduleBehind(source, declared.init), keyOf(name.parent));
  }
  return undefined;
}

/** Which of our exports this is. Only types can see through a re-export. */
export function ourExport(source: Source, node: Node): string | undefined {
  const origin = originOf(source, node);
  if (origin?.module === 'opera-steps') return origin.name;
  const types = typesOf(source);
  return types && ourNameOf(types.checker, types.nodeOf(definitionOf(source, node)));
}
