import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Source = Readonly<TSESLint.SourceCode>;
export type Node = TSESTree.Node;
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

const WRAPPERS = /^(ChainExpression|TS(As|NonNull|Satisfies|Instantiation)Expression|TSTypeAssertion)$/;
const FUNCTIONS = /^(ArrowFunctionExpression|FunctionDeclaration|FunctionExpression)$/;
const ARRAY_CALLBACKS = /^(map|flatMap|forEach|filter|find|findIndex|findLast|some|every|reduce|sort|toSorted)$/;

const isWrapper = (node: Node): node is Node & { expression: Node } => WRAPPERS.test(node.type);

export const isFunction = (node: Node): node is FunctionNode => FUNCTIONS.test(node.type);

/** The expression inside `as`, `!` and the like. */
export const inner = (node: Node): Node => (isWrapper(node) ? inner(node.expression) : node);

/** The expression with the `as`, `!` and the like around it. */
export const outer = (node: Node): Node => (node.parent && isWrapper(node.parent) ? outer(node.parent) : node);

export const contains = (whole: Node, part: Pick<Node, 'range'>): boolean =>
  whole.range[0] <= part.range[0] && part.range[1] <= whole.range[1];

export function textOf(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name of a member access, a property or a class member, unless it is computed at run time. */
export function keyOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : 'key' in node ? (node.key as Node) : undefined;
  if (!key) return undefined;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : textOf(key);
}

/** `name`, of `name(...)` or `object.name(...)`. */
export function calledName(call: Node): string | undefined {
  if (call.type !== 'CallExpression') return undefined;
  const callee = inner(call.callee);
  return callee.type === 'Identifier' ? callee.name : keyOf(callee);
}

/** The call in which this expression is the function. */
export function callOf(node: Node): TSESTree.CallExpression | undefined {
  const callee = outer(node);
  return callee.parent?.type === 'CallExpression' && callee.parent.callee === callee ? callee.parent : undefined;
}

/** The call in which this expression is an argument. */
export function callTaking(node: Node): TSESTree.CallExpression | undefined {
  const argument = outer(node);
  return argument.parent?.type === 'CallExpression' && argument.parent.callee !== argument
    ? argument.parent
    : undefined;
}

export function functionAround({ parent }: Node): FunctionNode | undefined {
  if (!parent) return undefined;
  return isFunction(parent) ? parent : functionAround(parent);
}

/** Whether a callback has run by the end of the expression that it is written in. */
export function runsInPlace(callback: FunctionNode): boolean {
  if (callOf(callback)) return true;
  const call = callTaking(callback);
  if (!call || calledName(call) === 'afterCommit') return false;
  return ARRAY_CALLBACKS.test(calledName(call) ?? '') || outer(call).parent?.type === 'AwaitExpression';
}

/** The nodes below this one, without the contents of those that `enters` refuses. */
export function descendants(source: Source, root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    for (const key of source.visitorKeys[node.type] ?? []) {
      for (const child of [node[key as keyof Node]].flat() as unknown as (Node | null | undefined)[]) {
        if (!child) continue;
        found.push(child);
        if (enters(child)) visit(child);
      }
    }
  };
  visit(root);
  return found;
}

/** Each `this` that is the method's own. */
export function selvesIn(source: Source, method: Node): Node[] {
  const keepsThis = ({ type }: Node): boolean => !/^(Function(Declaration|Expression)|ClassBody)$/.test(type);
  return descendants(source, method, keepsThis).filter(({ type }) => type === 'ThisExpression');
}

/** The access in which this expression is the object. */
export function accessOn(node: Node): TSESTree.MemberExpression | undefined {
  const object = outer(node);
  return object.parent?.type === 'MemberExpression' && object.parent.object === object ? object.parent : undefined;
}

export function isWritten(node: Node): boolean {
  const target = outer(node);
  const { parent } = target;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === target;
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.value === target && parent.parent.type === 'ObjectPattern';
    default:
      return false;
  }
}
