import { type Command, Option } from 'commander';
import { withEditFlags } from '../editing.js';
import { withSettings } from '../flags.js';
import type { SetFlags } from '../setting.js';

export function addSet(program: Command): void {
  const command = program
    .command('set')
    .description('add or change a text, a state or a comment; without --key, read many as YAML or JSON from stdin')
    .argument('[catalog]', 'the catalog, which is created if need be (default: the only one)')
    .option('--key <key>', 'the key')
    .option('--locale <locale>', 'the locale (default: the source)')
    .option('--variant <variant>', 'one form, such as plural.one, device.mac or item.0')
    .option('--text <text>', 'the text, as the app shows it')
    .addOption(
      new Option('--state <state>', 'the state').choices(['translated', 'needs_review', 'machine_translated', 'new']),
    )
    .option('--comment <text>', 'the comment for translators; an empty one removes it')
    .option('--extraction-state <state>', 'manual, stale, migrated or extracted_with_value; an empty one removes it')
    .option('--should-translate <answer>', 'false for "do not translate", or true')
    .option('--add-locale', 'take a locale that the catalog does not have yet')
    .option('-i, --interactive', 'edit the key, or the whole catalog, in $EDITOR');
  withEditFlags(withSettings(command, [], '--key cart.empty --locale de --text "Der Warenkorb ist leer"')).action(
    async (catalog: string | undefined, flags: SetFlags) =>
      (await import('../setting.js')).runSet(catalog, flags, command),
  );
}
