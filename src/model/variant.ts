/** One way in which a message branches. */
export type Axis = 'device' | 'plural' | 'substitutions' | 'item';

export interface Step {
  readonly axis: Axis;
  readonly name: string;
}

/**
 * Where a form sits in its message. `path` is for people and for comparing. It is never taken apart, since a
 * substitution's name may itself hold dots.
 */
export interface Variant {
  /** `plural.one`, `device.mac.plural.other`, `substitutions.count.plural.few`, `item.2`, or empty. */
  readonly path: string;
  readonly steps: readonly Step[];
  readonly device?: string;
  readonly plural?: string;
  readonly substitutions?: string;
  readonly item?: string;
}

export const PLAIN: Variant = { path: '', steps: [] };

export function branch(parent: Variant, axis: Axis, name: string): Variant {
  return {
    ...parent,
    path: parent.path === '' ? `${axis}.${name}` : `${parent.path}.${axis}.${name}`,
    steps: [...parent.steps, { axis, name }],
    [axis]: name,
  };
}

/** The variant that this one branches from. */
export function stem(variant: Variant): Variant {
  return variant.steps.slice(0, -1).reduce((parent, { axis, name }) => branch(parent, axis, name), PLAIN);
}
