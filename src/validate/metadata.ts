import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import schema from '../../schemas/rufas-metadata.schema.json';
import { nearbyName } from '../files/file-error.js';
import { readJsonDocument, type JsonDocument } from '../files/json/document.js';
import { schemaProblems } from '../files/json/schema.js';
import type { JsonObject, JsonPath } from '../files/json/value.js';
import { displayPath } from '../files/paths.js';
import { throwIfAny, type Problem } from '../files/problems.js';
import { RULE_KEYS } from './cross/rule-file.js';
import type { InputSettings } from './inputs.js';

/**
 * A RuFaS metadata file.
 * @schema rufas-metadata
 * @additionalProperties true
 */
export interface MetadataFile {
  files: Record<string, MetadataEntry>;
  /** Files of cross-validation rules. */
  cross_validation_file_paths?: FilePath[] | null;
}

export interface MetadataEntry {
  type: 'json' | 'csv';
  /**
   * The group of properties that the file must have.
   * @minLength 1
   */
  properties: string;
  path?: FilePath;
  /** @minItems 1 */
  paths?: FilePath[];
  title?: string;
  description?: string;
}

/** @minLength 1 */
export type FilePath = string;

export interface Metadata {
  /** Without its lists of rule files, so that all rules left in it are blocks. */
  document: JsonDocument;
  /** With absolute paths. The entry that names the properties files is not among them. */
  entries: Map<string, MetadataEntry>;
  propertiesFiles: string[];
  ruleFiles: string[];
}

/** Where a RuFaS whose metadata names no properties keeps them. */
const RUFAS_PROPERTIES = ['default', 'tasks_properties', 'commodity_properties'].map(
  (name) => `RUFAS/input/metadata/properties/${name}.json`,
);

export function readMetadata({ metadata, root = '.', properties }: InputSettings): Metadata {
  const document = readJsonDocument(metadata);
  throwIfAny(schemaProblems(document, schema));
  const problems: Problem[] = [];
  const entries = new Map<string, MetadataEntry>();
  const located = (path: string, way: JsonPath) => {
    const absolute = resolve(root, path);
    const remedy = () =>
      nearbyName(absolute) ??
      `Paths are relative to the input root, now "${displayPath(root)}"; set another with --root.`;
    if (!existsSync(absolute))
      problems.push({
        ...document.placeOf(way),
        message: `There is no file "${path}".`,
        remedy: remedy(),
      });
    return absolute;
  };

  for (const [name, entry] of Object.entries((document.value as unknown as MetadataFile).files)) {
    if (name === 'properties' && properties?.length) continue;
    if (!entry.path && !entry.paths)
      problems.push({
        ...document.placeOf(['files', name]),
        message: 'The entry names no file.',
        remedy: 'Add "path".',
      });
    entries.set(name, {
      ...entry,
      path: entry.path && located(entry.path, ['files', name, 'path']),
      paths: entry.paths?.map((path, index) => located(path, ['files', name, 'paths', index])),
    });
  }

  const named = entries.get('properties');
  entries.delete('properties');
  const usual = () => RUFAS_PROPERTIES.map((path) => resolve(root, path)).filter((path) => existsSync(path));
  const propertiesFiles = properties?.length ? properties : (named?.paths ?? (named?.path ? [named.path] : usual()));
  if (propertiesFiles.length === 0 && !named) {
    const remedy = 'Name them with --properties, or with "properties" in the scenario\'s "inputs".';
    problems.push({ ...document.placeOf(['files']), message: 'The metadata names no properties files.', remedy });
  }
  if (entries.size === 0)
    problems.push({
      ...document.placeOf(['files']),
      message: 'It lists nothing to validate.',
      remedy: 'Add an entry.',
    });
  const { lists, rest } = splitOffRuleLists(document.value as JsonObject);
  const ruleFiles = lists.flatMap(([key, paths]) => paths.map((path, index) => located(path, [key, index])));
  throwIfAny(problems);
  return { document: { ...document, value: rest }, entries, propertiesFiles, ruleFiles };
}

/** The keys that hold rules may list the paths of rule files in their place. */
function splitOffRuleLists(metadata: JsonObject): { lists: [key: string, paths: string[]][]; rest: JsonObject } {
  const keys: string[] = [...RULE_KEYS, 'cross_validation_file_paths'];
  const isList = (member: [string, unknown]): member is [string, string[]] => {
    const [key, value] = member;
    return keys.includes(key) && Array.isArray(value) && value.every((path) => typeof path === 'string');
  };
  const members = Object.entries(metadata);
  return { lists: members.filter(isList), rest: Object.fromEntries(members.filter((member) => !isList(member))) };
}
