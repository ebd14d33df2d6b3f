// Plain assignability would forbid what a release may do, such as adding a pattern to those that a report can have.
import ts from 'typescript';

/** Whether the user gives a value or gets it. An exported type may serve for either. */
type Flow = 'given' | 'got' | 'either';
const REVERSED = { given: 'got', got: 'given', either: 'either' } as const;

/** The places where a module no longer has the types that it had. New exports, keys and choices are no break. */
export function brokenTypes(releasedPath: string, currentPath: string, overrides: ts.CompilerOptions = {}): string[] {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram([releasedPath, currentPath], { ...options, ...overrides });
  const checker = program.getTypeChecker();

  function exportsOf(path: string) {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!);
    const resolved = (symbol: ts.Symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return new Map(symbols.map((symbol) => [symbol.name, resolved(symbol)]));
  }

  const optionsOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
  const isObject = (type: ts.Type) => Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
  const isOptional = (symbol: ts.Symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
  const mayLack = (type: ts.Type) =>
    optionsOf(type).some(({ flags }) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null));
  const isBuiltIn = ({ symbol }: ts.Type) =>
    symbol?.flags & ts.SymbolFlags.Interface &&
    symbol.declarations!.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
  const entered: [ts.Type, ts.Type][] = [];

  function compare(was: ts.Type, now: ts.Type, place: string, flow: Flow): string[] {
    if (was === now || entered.some(([a, b]) => a === was && b === now)) return [];
    if (flow === 'got' && mayLack(now) && !mayLack(was)) return [`${place} may now be missing`];
    entered.push([was, now]);
    const kept = optionsOf(flow === 'got' && mayLack(was) ? checker.getNonNullableType(was) : was);
    const breaks = kept.flatMap((option) => {
      const attempts = optionsOf(now).map((candidate) => compareOne(option, candidate, place, flow));
      return attempts.some((attempt) => attempt.length === 0) ? [] : attempts.at(-1)!;
    });
    entered.pop();
    return breaks;
  }

  function compareOne(was: ts.Type, now: ts.Type, place: string, flow: Flow): string[] {
    const lost = () => [`${place} is no longer ${checker.typeToString(was)}`];
    // What depends on a type parameter has no shape until it is used.
    if (was.flags & now.flags & ts.TypeFlags.Instantiable) return [];
    if (!isObject(was) || !isObject(now)) return checker.isTypeAssignableTo(was, now) ? [] : lost();
    if (isBuiltIn(was) || checker.isTupleType(was)) {
      const [before, after] = [was, now].map((type) => checker.getTypeArguments(type as ts.TypeReference));
      const isWidened = flow !== 'got' && checker.isArrayType(was) && now.symbol?.name === 'ReadonlyArray';
      if ((was.symbol !== now.symbol && !isWidened) || before.length !== after.length) return lost();
      return before.flatMap((type, index) => compare(type, after[index], `${place}[]`, flow));
    }
    return [...compareKeys(was, now, place, flow), ...compareCalls(was, now, place, flow)];
  }

  function compareKeys(was: ts.Type, now: ts.Type, place: string, flow: Flow): string[] {
    const keys = was.getProperties().filter(({ name }) => !name.startsWith('#'));
    const breaks = keys.flatMap((key) => {
      const current = now.getProperty(key.name);
      if (!current) return [`${place}.${key.name} is gone`];
      return compare(checker.getTypeOfSymbol(key), checker.getTypeOfSymbol(current), `${place}.${key.name}`, flow);
    });
    const demanded = now.getProperties().filter((key) => !isOptional(key) && !was.getProperty(key.name));
    if (flow === 'given') breaks.push(...demanded.map(({ name }) => `${place}.${name} is now required`));

    const [before, after] = [was, now].map((type) => type.getStringIndexType() ?? type.getNumberIndexType());
    if (before) breaks.push(...(after ? compare(before, after, `${place}.*`, flow) : [`${place}.* is gone`]));
    return breaks;
  }

  function compareCalls(was: ts.Type, now: ts.Type, place: string, flow: Flow): string[] {
    const [before, after] = [was, now].map((type) => type.getCallSignatures()[0] ?? type.getConstructSignatures()[0]);
    if (!before) return [];
    if (!after) return [`${place} is no longer a function`];
    const typeAt = (signature: ts.Signature, index: number) => signature.getTypeParameterAtPosition(index);
    const breaks = before.parameters.flatMap(({ name }, index) =>
      index < after.parameters.length
        ? compare(typeAt(before, index), typeAt(after, index), `${place}(${name})`, REVERSED[flow])
        : [`${place}(${name}) is gone`],
    );
    const demanded = after.parameters
      .slice(before.parameters.length)
      .filter(({ valueDeclaration }) => !checker.isOptionalParameter(valueDeclaration as ts.ParameterDeclaration));
    if (flow === 'got') breaks.push(...demanded.map(({ name }) => `${place}(${name}) is now required`));
    return [...breaks, ...compare(before.getReturnType(), after.getReturnType(), `${place}()`, flow)];
  }

  const current = exportsOf(currentPath);
  return [...exportsOf(releasedPath)].flatMap(([name, was]) => {
    const now = current.get(name);
    if (!now) return [`${name} is gone`];
    return was.flags & ts.SymbolFlags.Value
      ? compare(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(now), name, 'got')
      : compare(checker.getDeclaredTypeOfSymbol(was), checker.getDeclaredTypeOfSymbol(now), name, 'either');
  });
}
