import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';

const fileOf = (name: string) => ({ name, content: readFileSync(name, 'utf8') });
const workflowsIn = (folder: string) => readdirSync(folder).map((name) => `${folder}/${name}`);
const action = parse(fileOf('action.yml').content);

it("action.yml is valid to GitHub's own parser", () => {
  expect(parseAction(fileOf('action.yml'), new NoOperationTraceWriter()).context.errors.getErrors()).toEqual([]);
  expect(action.runs).toEqual({ using: 'node24', main: 'dist/action.js' });
});

describe.each([...workflowsIn('src/setup/workflows'), ...workflowsIn('.github/workflows')])('%s', (name) => {
  const workflow = parse(fileOf(name).content);
  const isOurs = ({ uses }: any) => uses === './' || uses?.startsWith('driftgate/');

  it("is valid to GitHub's own parser", async () => {
    const { context, value } = parseWorkflow(fileOf(name), new NoOperationTraceWriter());
    const { errors = [] } = await convertWorkflowTemplate(context, value!);
    expect([...context.errors.getErrors(), ...errors]).toEqual([]);
  });

  it('uses only inputs and outputs that the action has, and states its permissions', () => {
    const steps = Object.values<any>(workflow.jobs).flatMap((job) => job.steps.filter(isOurs));
    expect(Object.keys(action.inputs)).toEqual(
      expect.arrayContaining(steps.flatMap((step) => Object.keys(step.with ?? {}))),
    );
    const used = Array.from(
      fileOf(name).content.matchAll(/steps\.driftgate\.outputs\.([\w-]+)/g),
      ([, output]) => output,
    );
    expect(Object.keys(action.outputs)).toEqual(expect.arrayContaining(used));
    expect(workflow.permissions).toBeTypeOf('object');
  });
});

it('gives no job that runs a model on a command a token that can write', () => {
  const { jobs } = parse(fileOf('src/setup/workflows/driftgate-commands.yml').content);
  const running = Object.values<any>(jobs).filter(({ steps }) =>
    steps.some((step: any) => ['update', 'check'].includes(step.with?.mode)),
  );
  expect(running.map(({ permissions }) => permissions)).toEqual([{ contents: 'read' }, { contents: 'read' }]);
  expect(fileOf('src/setup/workflows/driftgate-forks.yml').content).not.toContain('actions/checkout');
});

it("holds the stand-in's routes and shapes to GitHub's published API description", () => {
  const options = {
    strict: true,
    skipLibCheck: true,
    types: ['node'],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const program = ts.createProgram(['test/support/github.ts'], options);
  const faults = program.getSemanticDiagnostics(program.getSourceFile('test/support/github.ts'));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
