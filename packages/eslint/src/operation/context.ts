// Tells which parameters receive an operation's context.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { OperationContext } from '../../../core/src/index';
import { ourExport, variableOf } from '../syntax/bindings';
import { usesOfExpression, usesOfMember, usesOfPattern } from '../syntax/flow';
import { callOf, type FunctionNode, keyOf, type Node, type Source } from '../syntax/nodes';
import { alternativesOf, nameIfOurs, type Types, typesOf } from '../types/checker';
import { isInPlan, outlineOf } from './outline';

/** `likely` has a context's shape or its usual name, which counts only inside an operation. */
export type Verdict = 'yes' | 'likely' | 'unknown' | 'no';

const MEMBERS: ReadonlySet<string | undefined> = new Set(Object.getOwnPropertyNames(OperationContext.prototype));
const PLAIN_DATA = /^TS((String|Number|Boolean|BigInt|Symbol)Keyword|(Array|Tuple|Literal|Function)Type)$/;

function byMembers(names: readonly (string | undefined)[]): Verdict {
  if (names.length === 0) return 'unknown';
  return names.every((name) => MEMBERS.has(name)) ? 'likely' : 'no';
}

const bestOf = (verdicts: readonly Verdict[]): Verdict =>
  (['yes', 'likely', 'unknown'] as const).find((verdict) => verdicts.includes(verdict)) ?? 'no';

function byType({ checker }: Types, declared: ts.Type): Verdict {
  const type = checker.getNonNullableType(checker.getBaseConstraintOfType(declared) ?? declared);
  return bestOf(
    alternativesOf(type).map((each) => {
      const properties = checker.getApparentType(each).getProperties();
      const isOurs = (property: ts.Symbol): boolean =>
        nameIfOurs(property) !== undefined &&
        (property.declarations?.[0]?.parent as ts.ClassDeclaration).name?.text === 'OperationContext';
      return properties.some(isOurs) ? 'yes' : byMembers(properties.map(({ name }) => name));
    }),
  );
}

function byAnnotation(source: Source, type: Node, seen: readonly Node[] = []): Verdict {
  if (seen.includes(type)) return 'unknown';
  const through = (next: Node): Verdict => byAnnotation(source, next, [...seen, type]);
  switch (type.type) {
    case 'TSTypeReference': {
      if (ourExport(source, type.typeName) === 'OperationContext') return 'yes';
      const declared = variableOf(source, type.typeName)?.defs[0]?.node;
      return declared ? through(declared) : 'unknown';
    }
    case 'TSTypeAliasDeclaration':
      return through(type.typeAnnotation);
    case 'TSUnionType':
    case 'TSIntersectionType':
      return bestOf(type.types.filter((each) => !/^TS(Undefined|Null)Keyword$/.test(each.type)).map(through));
    case 'TSTypeLiteral':
      return byMembers(type.members.map(keyOf));
    case 'TSInterfaceDeclaration':
      return type.extends.length > 0 ? 'unknown' : byMembers(type.body.body.map(keyOf));
    case 'ClassDeclaration':
      return type.superClass ? 'unknown' : byMembers(type.body.body.map(keyOf));
    default:
      return PLAIN_DATA.test(type.type) ? 'no' : 'unknown';
  }
}

function byName(pattern: Node): Verdict {
  if (pattern.type === 'Identifier') return /^_?(ctx|context)$/.test(pattern.name) ? 'likely' : 'unknown';
  if (pattern.type !== 'ObjectPattern') return 'unknown';
  return byMembers(pattern.properties.map(keyOf).filter((key) => key !== undefined));
}

export function isContext(source: Source, parameter: Node): Verdict {
  if (parameter.type === 'RestElement') return 'unknown';
  const pattern = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  const annotation = (pattern as TSESTree.Identifier).typeAnnotation?.typeAnnotation;
  const types = typesOf(source);
  let verdict = annotation ? byAnnotation(source, annotation) : 'unknown';
  if (verdict === 'unknown' && types) verdict = byType(types, types.typeOf(annotation ?? pattern));
  return verdict === 'unknown' ? byName(pattern) : verdict;
}

export const parametersOf = ({ params }: FunctionNode): Node[] =>
  params.filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this');

/** For a method of an operation: whether its first parameter is, or looks like, the context. */
export function takesContext(source: Source, method: FunctionNode): boolean {
  const [first] = parametersOf(method);
  return first !== undefined && /^(yes|likely)$/.test(isContext(source, first));
}

function receivesContext(source: Source, owner: FunctionNode, parameter: Node): boolean {
  const verdict = isContext(source, parameter);
  const { parent } = owner;
  if (verdict === 'yes' || verdict === 'no' || parent.type !== 'MethodDefinition') return verdict === 'yes';
  const { own, isOperation } = outlineOf(source, parent.parent.parent);
  const method = own.find(({ node }) => node === parent);
  if (!method || method.role === 'service') return false;
  return isInPlan(method) ? parameter === parametersOf(owner)[0] : isOperation && verdict === 'likely';
}

/** Finds each call of one method of a context, in steps and in helpers, however it was destructured. */
export function onContextCall(
  source: Source,
  member: string,
  found: (call: TSESTree.CallExpression) => void,
): TSESLint.RuleListener {
  const callsAmong = (uses: Node[]): TSESTree.CallExpression[] =>
    usesOfMember(source, uses, member).flatMap((use) => callOf(use) ?? []);
  if (!source.text.includes(member)) return {};
  return {
    ':function'(owner: FunctionNode) {
      for (const parameter of owner.params) {
        const calls = callsAmong(usesOfPattern(source, parameter));
        if (calls.length > 0 && receivesContext(source, owner, parameter)) calls.forEach(found);
      }
    },
    'CallExpression[arguments.length=0]'(call: TSESTree.CallExpression) {
      const calls = callsAmong(usesOfExpression(source, call));
      if (calls.length > 0 && ourExport(source, call.callee) === 'currentContext') calls.forEach(found);
    },
  };
}
