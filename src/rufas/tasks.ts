import schema from '../../schemas/rufas-tasks.schema.json';
import { readSettings } from '../files/json/schema.js';

/**
 * What Driftgate reads of a RuFaS task file.
 * @schema rufas-tasks
 * @additionalProperties true
 */
export interface TaskFile {
  tasks: Task[];
}

/** @asType integer */
type TaskSeed = number;

/** @additionalProperties true */
export interface Task {
  output_prefix?: string;
  filters_directory?: string;
  json_output_directory?: string;
  convert_variable_table_path?: string | null;
  random_seeds?: TaskSeed[] | null;
  use_accepted_ranges?: boolean;
}

export const readTasks = (path: string): Task[] => (readSettings(path, schema).value as TaskFile).tasks;
