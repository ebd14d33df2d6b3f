// Workflow files as GitHub's own parser reads them, and their expressions as its own evaluator computes them.
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';

class Expression {
  constructor(readonly text: string) {}
}

export interface Scope {
  contexts: Record<string, unknown>;
  status: { success: boolean; failure: boolean; cancelled: boolean };
}

function plain(token: any): any {
  if (token.isExpression) return new Expression(token.expression);
  if (token.isScalar) return token.value ?? null;
  if (token.typeName() === 'SequenceToken') return Array.from(token, plain);
  return Object.fromEntries(Array.from(token, ({ key, value }: any) => [key.value, plain(value)]));
}

const reader = (parse: typeof parseWorkflow | typeof parseAction) => (name: string, content: string) => {
  const { context, value } = parse({ name, content }, new NoOperationTraceWriter());
  const [fault] = context.errors.getErrors();
  if (fault) throw new Error(fault.message);
  return plain(value);
};

export const readWorkflow = reader(parseWorkflow);
export const readAction = reader(parseAction);

function evaluate(text: string, { contexts, status }: Scope) {
  const functions = Object.entries({ ...status, always: true }).map(([name, value]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(value),
  }));
  const tree = new Parser(new Lexer(text).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return new Evaluator(tree, values, new Map(functions.map((each) => [each.name, each]))).evaluate();
}

/** A part of a workflow, with a value in place of each expression. */
export function resolved(part: any, scope: Scope): any {
  if (part instanceof Expression) return JSON.parse(evaluate(`toJSON(${part.text})`, scope).coerceString());
  if (Array.isArray(part)) return part.map((item) => resolved(item, scope));
  if (typeof part !== 'object' || part === null) return part;
  return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, resolved(value, scope)]));
}

/** Inputs and outputs are always text. */
export const resolvedTexts = (part: object | undefined, scope: Scope): Record<string, string> =>
  Object.fromEntries(Object.entries(resolved(part ?? {}, scope)).map(([key, value]) => [key, String(value ?? '')]));

/** An `if` that calls no status function also asks for success. */
export function holds(condition: Expression | string | undefined, scope: Scope): boolean {
  const text = condition instanceof Expression ? condition.text : (condition ?? 'true');
  const whole = /\b(success|failure|cancelled|always)\(/.test(text) ? text : `success() && (${text})`;
  return evaluate(`!!(${whole})`, scope).coerceString() === 'true';
}
