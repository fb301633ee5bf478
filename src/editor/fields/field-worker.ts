import { serveTasks } from '../workers/serve.ts';
import { TASKS } from './tasks.ts';

serveTasks(TASKS);
