import * as z from 'zod';
import type { Call } from './call.js';

/** `adds` never takes away what is there. `changes` may. */
export type Effect = 'reads' | 'adds' | 'changes';

export interface Tool {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly effect: Effect;
  readonly input: z.ZodObject;
  readonly output: z.ZodObject;
  /** `input` has passed the schema. */
  run(input: unknown, call: Call): Promise<Record<string, unknown>>;
}

interface Definition<In extends z.ZodRawShape, Out extends z.ZodRawShape>
  extends Omit<Tool, 'input' | 'output' | 'run'> {
  readonly input: In;
  readonly output: Out;
  run(input: z.output<z.ZodObject<In>>, call: Call): Promise<z.input<z.ZodObject<Out>>>;
}

/** An unknown parameter is refused, since a misspelt `locale` or `dryRun` would otherwise widen what a call does. */
export function tool<In extends z.ZodRawShape, Out extends z.ZodRawShape>(definition: Definition<In, Out>): Tool {
  return { ...definition, input: z.strictObject(definition.input), output: z.object(definition.output) };
}
